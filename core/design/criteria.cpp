#include "core/design/criteria.h"

#include "core/base/inch_bars.h"
#include "core/base/input_error.h"
#include "core/codes/code.h"
#include "core/codes/registry/registry.h"
#include "core/model/fields.h"
#include "core/model/validation.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo {
namespace {

std::vector<double> usualDiameters(const std::vector<CatalogueBar>& catalogue, const CodeInfo& info) {
    std::vector<double> diameters;
    for (const CatalogueBar& bar : catalogue) {
        if (std::ranges::count(info.seldomStocked, bar.name) == 0) {
            diameters.push_back(bar.diameter);
        }
    }
    return diameters;
}

/// An office may stock a size that the catalogue lacks. One that the catalogue has, but for rounding, is that one.
std::vector<CatalogueBar> stockOf(const std::vector<double>& diameters, const std::vector<CatalogueBar>& catalogue) {
    constexpr double rounding = 0.051;
    std::vector<CatalogueBar> stock;
    for (const double diameter : diameters) {
        const auto listed = std::ranges::find_if(
            catalogue, [&](const CatalogueBar& bar) { return std::abs(bar.diameter - diameter) < rounding; });
        stock.push_back(listed != catalogue.end() ? *listed : CatalogueBar{{}, diameter, listedAreaOf(diameter)});
    }
    std::ranges::sort(stock, {}, &CatalogueBar::diameter);
    const auto repeats = std::ranges::unique(stock, {}, &CatalogueBar::diameter);
    stock.erase(repeats.begin(), repeats.end());
    return stock.empty() ? catalogue : stock;
}

void requireCriterionIn(const FieldSpec::Measure& measure, std::string_view key, double value) {
    if (!(value >= measure.low && value <= measure.high)) {
        const Dimension inFile = measure.dimension == Dimension::Percent ? Dimension::None : measure.dimension;
        throw InputError({.field = fmt::format("design_criteria.{}", key)},
                         outOfRange({value, inFile}, measure.low, measure.high));
    }
}

} // namespace

DesignCriteria usualCriteria(const Column& column) {
    constexpr double roomForConcrete = 40.0; // beside a lapped bar, with the usual aggregate
    const Code& code = codeOf(column);
    const RoundSteps steps = code.steps(column);
    return {.barDiameters = usualDiameters(code.info().bars, code.info()),
            .tieDiameters = usualDiameters(code.info().ties, code.info()),
            .tieSpacingStep = steps.tieSpacing,
            .leastClearSpacing = roundedDown(roomForConcrete, steps.cover),
            .largestUtilisation = 1.0};
}

DesignCriteria criteriaForOtherCode(DesignCriteria criteria, const Column& before, const Column& after) {
    const DesignCriteria was = usualCriteria(before);
    const DesignCriteria is = usualCriteria(after);
    const auto follow = [&](auto member) {
        criteria.*member = criteria.*member == was.*member ? is.*member : criteria.*member;
    };
    follow(&DesignCriteria::barDiameters);
    follow(&DesignCriteria::tieDiameters);
    follow(&DesignCriteria::tieSpacingStep);
    follow(&DesignCriteria::leastClearSpacing);
    return criteria;
}

void requireUsable(const DesignCriteria& criteria) {
    constexpr FieldSpec::Measure size{Dimension::Diameter, 3.0, 100.0};
    for (const double diameter : criteria.barDiameters) {
        requireCriterionIn(size, "bar_diameters_mm", diameter);
    }
    for (const double diameter : criteria.tieDiameters) {
        requireCriterionIn(size, "tie_diameters_mm", diameter);
    }
    for (const Field<DesignCriteria>& field : fieldsOf<DesignCriteria>()) {
        if (const std::optional<double> value = numberIn(field.get(criteria))) {
            requireCriterionIn(field.measure, field.key, *value);
        }
    }
}

std::vector<CatalogueBar> barsInStock(const Column& column, const DesignCriteria& criteria) {
    return stockOf(criteria.barDiameters, codeOf(column).info().bars);
}

std::vector<CatalogueBar> tiesInStock(const Column& column, const DesignCriteria& criteria) {
    return stockOf(criteria.tieDiameters, codeOf(column).info().ties);
}

double spacingStep(const Column& column, const DesignCriteria& criteria) {
    const RoundSteps steps = codeOf(column).steps(column);
    const bool isSpiral = column.section.ties && column.section.ties->spiral;
    return isSpiral ? steps.spiralPitch : criteria.tieSpacingStep.value_or(steps.tieSpacing);
}

std::string describeSizes(std::span<const double> diameters, const Wording& wording) {
    std::vector<std::string> names;
    for (const double diameter : diameters) {
        names.push_back(listedAreaOf(diameter) ? std::string(inchBarOf(diameter)->name)
                                               : fmt::format("Ø{}", wording.trimmed(diameter, 1)));
    }
    return fmt::format("{}", fmt::join(names, wording.decimalMark == ',' ? "; " : ", "));
}

} // namespace prumo
