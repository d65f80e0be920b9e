#include "core/design/size_search.h"

#include "core/base/input_error.h"
#include "core/check/fire_cures.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/design/layouts.h"
#include "core/model/section/geometry.h"

#include <cmath>

namespace prumo {
namespace {

std::vector<double> valuesIn(const std::optional<Range>& range, double own, double step, const char* field) {
    if (!range) {
        return {own};
    }
    constexpr double mostSteps = 60.0;
    if (!(range->low > 0.0 && range->high >= range->low && range->high - range->low <= mostSteps * step)) {
        throw InputError(
            {.field = field},
            {"input.search-range",
             PRUMO_TEXT(
                 "core",
                 "the range must start above zero, end no lower than it starts, and span at most {steps} steps."),
             {{"steps", Quantity{mostSteps, Dimension::Count}}}});
    }
    std::vector<double> values{range->low};
    while (values.back() < range->high - 1e-6) {
        values.push_back(std::min(range->high, (std::floor(values.back() / step + 1e-3) + 1.0) * step));
    }
    return values;
}

/// Every size in the ranges, the largest last.
std::vector<TrialSize> sizesIn(const Column& column, const SizeSearch& search) {
    const PerAxis<double> depth = propertiesOf(column.section).depth;
    const bool isRectangle = std::holds_alternative<Rectangle>(column.section.shape);
    const bool isPolygon = std::holds_alternative<Polygon>(column.section.shape);
    const RoundSteps round = codeOf(column).steps(column);
    std::vector<TrialSize> sizes;
    for (const double b : valuesIn(isPolygon ? std::nullopt : search.b, depth.y, round.side, "b")) {
        for (const double h : valuesIn(isRectangle ? search.h : std::nullopt, depth.x, round.side, "h")) {
            for (const double fck : valuesIn(search.fck, column.concrete.fck, round.strength, "fck")) {
                sizes.push_back({b, h, search.fck ? std::optional(fck) : std::nullopt});
            }
        }
    }
    return sizes;
}

/// The least growth of one side, or of both, with which a layout fits.
std::optional<Message> largerSection(const Column& column, const LightestAt& lightestAt) {
    constexpr int mostGrowthSteps = 12;
    const PerAxis<double> depth = propertiesOf(column.section).depth;
    const bool isRectangle = std::holds_alternative<Rectangle>(column.section.shape);
    for (int steps = 1; steps <= mostGrowthSteps && !std::holds_alternative<Polygon>(column.section.shape); ++steps) {
        const double growth = steps * codeOf(column).steps(column).side;
        const Point one = depth.y <= depth.x ? Point{growth, 0.0} : Point{0.0, growth};
        for (const Point by :
             isRectangle ? std::vector{one, Point{one.y, one.x}, Point{growth, growth}} : std::vector{one}) {
            if (const auto found = lightestAt({depth.y + by.x, depth.x + by.y})) {
                return Message{"design.enlarge",
                               isRectangle
                                   ? PRUMO_TEXT("core", "Enlarge the section: {b} × {h} passes with {bars}.")
                                   : PRUMO_TEXT("core", "Enlarge the section: a diameter of {b} passes with {bars}."),
                               {{"b", Quantity{depth.y + by.x, Dimension::Length}},
                                {"h", Quantity{depth.x + by.y, Dimension::Length}},
                                barsArgument(found->column)}};
            }
        }
    }
    return std::nullopt;
}

std::optional<Message> strongerConcrete(const Column& column, const LightestAt& lightestAt) {
    constexpr double strongestAdvised = 90.0;
    const double strongest = std::min(codeOf(column).info().concreteStrength.high, strongestAdvised);
    const double step = codeOf(column).steps(column).strength;
    TrialSize size = largestSize(column, {});
    for (double fck = column.concrete.fck; fck < strongest;) {
        fck = (std::floor(fck / step + 1e-3) + 1.0) * step;
        size.fck = fck;
        if (const auto found = lightestAt(size)) {
            return Message{"design.strengthen",
                           PRUMO_TEXT("core", "Use stronger concrete: {fck} passes with {bars}."),
                           {{"fck", Quantity{fck, Dimension::Stress}}, barsArgument(found->column)}};
        }
    }
    return std::nullopt;
}

} // namespace

Column resized(Column column, const TrialSize& size) {
    const Shape before = column.section.shape;
    if (std::holds_alternative<Rectangle>(column.section.shape)) {
        column.section.shape = Rectangle{size.b, size.h};
    } else if (std::holds_alternative<Circle>(column.section.shape)) {
        column.section.shape = Circle{size.b};
    }
    column.concrete.fck = size.fck.value_or(column.concrete.fck);
    column.section.isAssumed = column.section.isAssumed && column.section.shape == before;
    workOut(column);
    return column;
}

std::vector<Proposal> cheapestSizes(const Column& column, const DesignSettings& settings,
                                    const LightestAt& lightestAt) {
    struct PricedSize {
        TrialSize size;
        double bareCost = 0.0;
    };
    std::vector<PricedSize> sizes;
    for (const TrialSize& size : sizesIn(column, settings.search)) {
        Column bare = resized(column, size);
        bare.section.bars.clear();
        bare.section.ties.reset();
        sizes.push_back({size, quantitiesOf(bare, settings.rates).cost});
    }
    std::ranges::stable_sort(sizes, {}, &PricedSize::bareCost);

    const auto cost = [](const Proposal& each) { return each.quantities.cost; };
    std::vector<Proposal> best;
    for (const auto& [size, bareCost] : sizes) {
        if (settings.wasCancelled() || (best.size() == settings.mostProposals && bareCost >= cost(best.back()))) {
            break;
        }
        if (std::optional<Proposal> found = lightestAt(size)) {
            keepBest(best, std::move(*found), settings.mostProposals, cost);
        }
    }
    return best;
}

TrialSize largestSize(const Column& column, const SizeSearch& search) {
    return sizesIn(column, search).back();
}

std::vector<Message> remediesFor(const Column& column, const LightestAt& lightestAt,
                                 std::span<const Message> obstacles) {
    const bool isOutsideTables = std::ranges::any_of(obstacles, isLimitOfFireTables);
    const LightestAt withinReason = [&](const TrialSize& size) {
        return isOutsideTables && !isModestChange(column, resized(column, size)) ? std::nullopt : lightestAt(size);
    };
    std::vector<Message> remedies;
    for (const auto& remedy : {largerSection(column, withinReason), strongerConcrete(column, lightestAt)}) {
        if (remedy) {
            remedies.push_back(*remedy);
        }
    }
    return remedies;
}

} // namespace prumo
