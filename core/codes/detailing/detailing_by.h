#pragma once

#include "core/codes/detailing/cross_ties.h"
#include "core/codes/detailing/shear.h"

#include <algorithm>

namespace prumo {

[[nodiscard]] DetailingLimits limitsFrom(const DetailingBounds<double>& bounds, double tieDiameter);

/// The detailing of a code, from its formulas. For either sheet, `Rules` has:
/// - `leastSteel(sheet, column, compression, area)` and `lapLength(sheet, column, diameter, stress)`, each a `Bound`;
/// - `bounds(sheet, column, symbols)`, which writes no line, and `crossTieRule(tieDiameter)`;
/// - `checkDimensions(inspection)`, `checkShear(inspection, layout)` and, for laps that are given,
///   `checkLaps(inspection, layout)`.
template <typename Rules>
class DetailingBy final : public Detailing {
public:
    explicit DetailingBy(Rules rules) : m_rules(rules) {}

    [[nodiscard]] double minimumSteel(const Column& column, double largestCompression) const override {
        Untraced sheet;
        return m_rules.leastSteel(sheet, column, largestCompression, propertiesOf(column.section).area).value;
    }

    [[nodiscard]] DetailingLimits limits(const Column& column, const BarSizes& sizes) const override {
        Untraced sheet;
        const auto symbols = detailingSymbols(sheet, column, propertiesOf(column.section), sizes);
        return limitsFrom(m_rules.bounds(sheet, column, symbols), sizes.tie);
    }

    [[nodiscard]] TieLayout tieLayout(const Column& column, const CageDemands& cage) const override {
        const Section& section = column.section;
        if (!section.ties) {
            return {};
        }
        const BarFaces faces = barFacesOf(section);
        TieLayout layout = layOutTies(section, faces, m_rules.crossTieRule(section.ties->diameter));
        addCrossTies(layout, section, faces, cage.heldForShear);
        return layout;
    }

    [[nodiscard]] double lapLength(const Column& column, double diameter, BarStress stress) const override {
        Untraced sheet;
        return m_rules.lapLength(sheet, column, diameter, stress).value;
    }

    void check(const Column& column, std::span<const AnalysedCombination> combinations, Remarks& remarks,
               Trace* trace) const override {
        if (column.section.bars.empty()) { // it fails for that alone
            return;
        }
        const DetailedColumn detailed(column, combinations);
        withSheet(trace, [&](auto& sheet) {
            sheet.enter(Chapter::Detailing);
            Inspection inspection(sheet, detailed, remarks);
            inspect(inspection);
        });
    }

private:
    template <typename Sheet>
    void inspect(Inspection<Sheet>& inspection) const {
        Sheet& sheet = inspection.sheet;
        const DetailedColumn& detailed = inspection.detailed;
        const Column& column = detailed.column;
        const auto bounds = m_rules.bounds(sheet, column, inspection.symbols);
        const CrossTieRule rule = m_rules.crossTieRule(detailed.sizes.tie);
        const TieLayout layout = column.section.ties ? layOutTies(column.section, detailed.faces, rule) : TieLayout{};
        const auto compression = sheet.input("N_{d,max}", detailed.largestCompression(), Dimension::Force);

        m_rules.checkDimensions(inspection);
        inspection.checkSteel(bounds, m_rules.leastSteel(sheet, column, compression, inspection.symbols.area));
        inspection.checkBars(bounds);
        inspection.checkCover(bounds);
        inspection.checkTies(bounds, rule, layout);
        if (!column.section.laps || column.section.laps->share > 0.0) {
            const BarStress stress = inspection.stressAtLaps();
            inspection.remarks.cage.atLaps = stress;
            inspection.checkLaps(bounds, m_rules.lapLength(sheet, column, inspection.symbols.thickest, stress));
            if (column.section.laps) {
                m_rules.checkLaps(inspection, layout);
            }
        }
        inspection.checkBarsFromBelow(bounds);
        m_rules.checkShear(inspection, layout);
    }

    Rules m_rules;
};

} // namespace prumo
