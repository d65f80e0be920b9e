#include "core/design/layouts.h"

#include "core/base/wording.h"
#include "core/codes/detailing/bar_faces.h"
#include "core/codes/registry/registry.h"
#include "core/design/criteria.h"
#include "core/design/tie_editing.h"
#include "core/model/section/bar_pattern.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

constexpr int mostBarsOnFace = 40;
constexpr int mostBarsOnPerimeter = 200;

struct SizedPattern {
    double area = 0.0;
    BarPattern pattern;
};

/// The counts that a face can hold, judged generously: the check has the last word.
std::pair<int, int> countsOnFace(double side, const DetailingLimits& limits, double diameter, double inset) {
    const double span = side - 2.0 * inset;
    const double generous = span - 30.0; // thicker ties bring the corners closer
    return {std::max(2, 1 + static_cast<int>(std::ceil(generous / limits.largestBarSpacing))),
            std::min(mostBarsOnFace, 1 + static_cast<int>(span / (diameter + limits.leastClearSpacing) + 1e-9))};
}

void addRectangleLayouts(std::vector<SizedPattern>& layouts, const Rectangle& shape, BarPattern pattern,
                         const DetailingLimits& limits, double cover) {
    const double inset = cover + pattern.diameter / 2.0;
    const auto [leastB, mostB] = countsOnFace(shape.b, limits, pattern.diameter, inset);
    const auto [leastH, mostH] = countsOnFace(shape.h, limits, pattern.diameter, inset);
    pattern.kind = BarPattern::Kind::PerFace;
    for (pattern.alongB = leastB; pattern.alongB <= mostB; ++pattern.alongB) {
        for (pattern.alongH = leastH; pattern.alongH <= mostH; ++pattern.alongH) {
            pattern.total = 2 * (pattern.alongB + pattern.alongH) - 4;
            layouts.push_back({steelAreaOf(pattern), pattern});
        }
    }
}

void addPerimeterLayouts(std::vector<SizedPattern>& layouts, const Section& section, BarPattern pattern,
                         const DetailingLimits& limits) {
    const Polygon polygon = toPolygon(section.shape);
    const double room = propertiesOf(section).perimeter * (polygon.holes.empty() ? 1.0 : 2.0) /
                        (pattern.diameter + limits.leastClearSpacing);
    pattern.kind = BarPattern::Kind::Perimeter;
    pattern.total = 4;
    const int corners = static_cast<int>(placeBars(section, pattern).size());
    for (pattern.total = std::max(corners, 4); pattern.total <= std::min<double>(room, mostBarsOnPerimeter);
         pattern.total += 2) {
        layouts.push_back({steelAreaOf(pattern), pattern});
    }
}

/// Ties take the grade of a size that is made in only one, and lose it with that size.
void takeGradeOf(const CatalogueBar& tie, Column& column) {
    Ties& ties = *column.section.ties;
    const std::vector<CatalogueBar>& catalogue = codeOf(column).info().ties;
    const auto present = std::ranges::find(catalogue, ties.diameter, &CatalogueBar::diameter);
    if (tie.onlyGrade || (present != catalogue.end() && present->onlyGrade == ties.fyk)) {
        ties.fyk = tie.onlyGrade;
    }
}

/// An office that asks for room between its bars also wants the code's own beside a lapped bar.
bool leavesRoom(const Section& section, const DetailingLimits& limits, const DesignCriteria& criteria) {
    const bool isLapped = section.laps && section.laps->share > 0.0;
    const double atLaps = isLapped ? limits.leastClearSpacing + section.pattern->diameter : 0.0;
    return !criteria.leastClearSpacing ||
           leastClearSpacing(section.bars) >= std::max(*criteria.leastClearSpacing, atLaps) - 1e-6;
}

/// A code may credit a spiral with more strength, but only at a close enough pitch.
void closeUpSpiral(Column& column) {
    const auto axialCap = [&] { return codeOf(column).strength(column, Strengths::Design, nullptr).axialCap; };
    double& pitch = column.section.ties->spacing;
    const double widest = pitch;
    const double plainCap = axialCap();
    const RoundSteps steps = codeOf(column).steps(column);
    while (pitch - steps.spiralPitch >= steps.closestSpiral - 1e-9) {
        pitch = roundedDown(pitch - steps.spiralPitch / 2.0, steps.spiralPitch);
        if (axialCap() > plainCap) {
            return;
        }
    }
    pitch = widest;
}

} // namespace

std::vector<BarPattern> candidateLayouts(const Column& column, double leastSteel, const DesignCriteria& criteria) {
    const Code& code = codeOf(column);
    std::vector<SizedPattern> layouts;
    for (const CatalogueBar& bar : barsInStock(column, criteria)) {
        DetailingLimits limits = code.limits(column, {bar.diameter, bar.diameter, code.info().ties.front().diameter});
        if (bar.diameter < limits.leastBarDiameter || bar.diameter > limits.largestBarDiameter) {
            continue;
        }
        limits.leastClearSpacing = std::max(limits.leastClearSpacing, criteria.leastClearSpacing.value_or(0.0));
        const BarPattern pattern{.diameter = bar.diameter, .listedArea = bar.listedArea};
        std::vector<SizedPattern> ofSize;
        if (const auto* rectangle = std::get_if<Rectangle>(&column.section.shape)) {
            addRectangleLayouts(ofSize, *rectangle, pattern, limits, column.section.cover.value_or(0.0));
            std::erase_if(ofSize, [&](const SizedPattern& each) {
                return criteria.equalFaces && each.pattern.alongB != each.pattern.alongH;
            });
        } else {
            addPerimeterLayouts(ofSize, column.section, pattern, limits);
        }
        std::ranges::copy_if(ofSize, std::back_inserter(layouts), [&](const SizedPattern& each) {
            return each.area >= leastSteel * (1.0 - 1e-9) && each.area <= limits.largestSteel * (1.0 + 1e-9);
        });
    }
    std::ranges::stable_sort(layouts, {}, &SizedPattern::area);
    std::vector<BarPattern> patterns;
    std::ranges::transform(layouts, std::back_inserter(patterns), &SizedPattern::pattern);
    return patterns;
}

std::optional<Column> withLayout(Column column, const BarPattern& pattern, const CatalogueBar& tie,
                                 const DesignCriteria& criteria) {
    Section& section = column.section;
    section.ties = section.ties.value_or(Ties{});
    if (!criteria.tieDiameters.empty()) {
        takeGradeOf(tie, column);
    }
    section.ties->diameter = tie.diameter;
    section.ties->crossTies = true;
    section.ties->placed.clear();
    const DetailingLimits limits = codeOf(column).limits(column, {pattern.diameter, pattern.diameter, tie.diameter});
    if (tie.diameter < limits.leastTieDiameter) {
        return std::nullopt;
    }
    const RoundSteps steps = codeOf(column).steps(column);
    if (!(section.cover >= limits.leastCover - 1e-9)) {
        section.cover = roundedUp(std::max(limits.leastCover, section.cover ? 0.0 : assumedCover), steps.cover);
    }
    const double atEnds = section.ties->endSpacing.value_or(DetailingLimits::none);
    setSpacings(*section.ties, roundedDown(limits.largestTieSpacing, spacingStep(column, criteria)), atEnds);
    if (section.laps) {
        section.laps->length.reset(); // that of other bars
    }
    section.pattern = pattern;
    section.bars = placeBars(section, pattern);
    if (section.bars.empty() || !validate(section).empty() || !leavesRoom(section, limits, criteria)) {
        return std::nullopt;
    }
    if (section.ties->spiral) {
        closeUpSpiral(column);
        setSpacings(*section.ties, section.ties->spacing, atEnds);
    }
    return column;
}

std::string describeBarSize(const Column& column, double diameter, char decimalMark) {
    const CodeInfo& info = codeOf(column).info();
    for (const auto* catalogue : {&info.bars, &info.ties}) {
        for (const CatalogueBar& bar : *catalogue) {
            if (bar.name.starts_with('#') && std::abs(bar.diameter - diameter) < 0.05) {
                return std::string(bar.name);
            }
        }
    }
    return fmt::format("Ø{}", Wording{.decimalMark = decimalMark}.trimmed(diameter, 1));
}

std::string describeBars(const Column& column, char decimalMark) {
    std::map<double, int, std::greater<>> counts;
    for (const Bar& bar : column.section.bars) {
        ++counts[bar.diameter];
    }
    std::vector<std::string> parts;
    for (const auto& [diameter, count] : counts) {
        parts.push_back(fmt::format("{} {}", count, describeBarSize(column, diameter, decimalMark)));
    }
    return fmt::format("{}", fmt::join(parts, " + "));
}

Argument barsArgument(const Column& column) {
    return {.name = "bars", .value = describeBars(column), .hasDecimals = true};
}

} // namespace prumo
