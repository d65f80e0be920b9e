#pragma once

#include "core/codes/detailing/cross_ties.h"
#include "core/codes/detailing/inspection.h"

#include <algorithm>

namespace prumo {

[[nodiscard]] DetailingLimits limitsFrom(const DetailingBounds<double>& bounds, double tieDiameter);

/// The detailing of a code, from its formulas. `Rules` is made from the code's parameters, and has, for either sheet:
/// - `leastSteel(sheet, column, compression, area)` and `lapLength(sheet, column, diameter, stress, share)`, as
/// `Bound`s;
/// - `barRules(column, diameter, stress, lap)`;
/// - `bounds(sheet, column, symbols)`, which writes no line, `crossTieRule(tieDiameter)` and
/// `largestHeldSpacing(column)`;
/// - `checkDimensions(inspection)` and, for laps that are given, `checkLaps(inspection)`.
template <typename Rules, typename Parameters>
class DetailingBy final : public Detailing {
public:
    /// It refers to the table.
    explicit DetailingBy(const ParameterTable<Parameters>& table) : m_table(table) {}

    [[nodiscard]] double minimumSteel(const Column& column, double largestCompression) const override {
        Untraced sheet;
        return rulesOf(column).leastSteel(sheet, column, largestCompression, propertiesOf(column.section).area).value;
    }

    [[nodiscard]] DetailingLimits limits(const Column& column, const BarSizes& sizes) const override {
        Untraced sheet;
        const auto symbols =
            detailingSymbols(sheet, column, propertiesOf(column.section), leastThickness(column.section.shape), sizes);
        return limitsFrom(rulesOf(column).bounds(sheet, column, symbols), sizes.tie);
    }

    [[nodiscard]] TieLayout tieLayout(const Column& column, const CageDemands& cage) const override {
        const Section& section = column.section;
        if (!section.ties) {
            return {};
        }
        const BarFaces faces = barFacesOf(section);
        CrossTieRule rule = crossTieRule(column);
        rule.holdsEveryBar = rule.holdsEveryBar || cage.holdsEveryBar;
        TieLayout layout = layOutTies(section, faces, rule);
        addCrossTies(layout, section, faces, cage.heldForShear);
        return layout;
    }

    [[nodiscard]] double lapLength(const Column& column, double diameter, BarStress stress) const override {
        Untraced sheet;
        return rulesOf(column).lapLength(sheet, column, diameter, stress, lappedShare(column)).value;
    }

    [[nodiscard]] BarRules barRules(const Column& column, double diameter, BarStress stress,
                                    double share) const override {
        Untraced sheet;
        const Rules rules = rulesOf(column);
        BarRules bar =
            rules.barRules(column, diameter, stress, rules.lapLength(sheet, column, diameter, stress, share).value);
        if (stress == BarStress::Compression) {
            bar.bentDepth = bar.anchorage;
        }
        return bar;
    }

    [[nodiscard]] CrossTieRule crossTieRule(const Column& column) const override {
        const std::optional<Ties>& ties = column.section.ties;
        const Rules rules = rulesOf(column);
        CrossTieRule rule = rules.crossTieRule(ties ? ties->diameter : 0.0);
        rule.holdsEveryBar = ties && ties->everyBar;
        rule.largestHeldSpacing = rules.largestHeldSpacing(column);
        return rule;
    }

private:
    [[nodiscard]] Rules rulesOf(const Column& column) const { return {m_table.resolve(column)}; }

    const ParameterTable<Parameters>& m_table;
};

/// The check of dimensions, steel, bars, cover, ties and laps. With no ties it can fail, but not pass.
template <typename Rules>
[[nodiscard]] CheckResult checkDetailingBy(const Rules& rules, const DetailedColumn& detailed, Trace* trace) {
    CheckResult result = inspect("detailing", PRUMO_TEXT("core", "Detailing"), detailed, trace, [&](auto& inspection) {
        auto& sheet = inspection.sheet;
        const Column& column = detailed.column;
        const auto bounds = rules.bounds(sheet, column, inspection.symbols);
        const auto compression = sheet.input("N_{d,max}", detailed.largestCompression(), Dimension::Force);

        rules.checkDimensions(inspection);
        inspection.checkSteel(bounds, rules.leastSteel(sheet, column, compression, inspection.symbols.area));
        inspection.checkBars(bounds);
        inspection.checkCover(bounds);
        inspection.checkTies(bounds);
        inspection.remarks.cage.isPulled = std::ranges::any_of(
            detailed.combinations, [](const AnalysedCombination& each) { return each.combination.actions.n < 0.0; });
        if (!column.section.laps || column.section.laps->share > 0.0) {
            const BarStress stress = inspection.stressAtLaps();
            inspection.remarks.cage.atLaps = stress;
            inspection.checkLaps(
                bounds, rules.lapLength(sheet, column, inspection.symbols.thickest, stress, lappedShare(column)));
            if (column.section.laps) {
                rules.checkLaps(inspection);
            }
        }
        inspection.checkBarsFromBelow(bounds);
    });
    if (result.status == CheckStatus::Pass && !detailed.column.section.ties) {
        result.status = CheckStatus::NotChecked;
    }
    return result;
}

} // namespace prumo
