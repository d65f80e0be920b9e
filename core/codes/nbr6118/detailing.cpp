#include "core/codes/nbr6118/detailing.h"

#include <algorithm>

namespace prumo::nbr6118 {
namespace {

/// Writes a limit on the sheet, and a finding if it is broken.
template <typename Sheet>
void requireLimit(Sheet& sheet, Remarks& remarks, const StepInfo& info, const NumberOf<Sheet>& value, Relation relation,
                  const NumberOf<Sheet>& limit) {
    if (!sheet.require(info, value, relation, limit)) {
        remarks.findings.push_back(
            {Severity::Failure,
             info.clause,
             {info.id,
              relation == Relation::AtLeast ? PRUMO_TEXT("core", "{rule}: {value} is below the least allowed, {limit}.")
                                            : PRUMO_TEXT("core", "{rule}: {value} is above the most allowed, {limit}."),
              {{"rule", info.title},
               {"value", Quantity{valueOf(value), info.dimension}},
               {"limit", Quantity{valueOf(limit), info.dimension}}}}});
    }
}

} // namespace

void checkDetailing(Edition edition, const Column& column, std::span<const AnalysedCombination> combinations,
                    Remarks& remarks, Trace* trace) {
    const SectionProperties gross = propertiesOf(column.section);
    double compression = 0.0;
    for (const AnalysedCombination& each : combinations) {
        compression = std::max(compression, each.response.n);
    }
    withSheet(trace, [&](auto& sheet) {
        sheet.enter(Chapter::Detailing);
        const auto side = sheet.input("b_{min}", gross.leastSide(), Dimension::Length);
        const auto area = sheet.input("A_c", gross.area, Dimension::Area);
        const auto steel = sheet.input("A_s", gross.steelArea, Dimension::Area);
        requireLimit(sheet, remarks,
                     {"nbr.least-side", "", PRUMO_TEXT("core", "Least side"), "13.2.3", Dimension::Length}, side,
                     Relation::AtLeast, sheet.constant(140.0, Dimension::Length));
        requireLimit(sheet, remarks,
                     {"nbr.least-area", "", PRUMO_TEXT("core", "Area of the section"), "13.2.3", Dimension::Area}, area,
                     Relation::AtLeast, sheet.constant(36000.0, Dimension::Area));
        requireLimit(sheet, remarks,
                     {"nbr.least-steel", "", PRUMO_TEXT("core", "Longitudinal steel"), "17.3.5.3.1", Dimension::Area},
                     steel, Relation::AtLeast,
                     minimumSteel(sheet.input("N_d", compression, Dimension::Force),
                                  sheet.input("f_{yd}", materialsOf(edition, column).fyd(), Dimension::Stress), area));
        requireLimit(sheet, remarks,
                     {"nbr.most-steel", "", PRUMO_TEXT("core", "Longitudinal steel"), "17.3.5.3.2", Dimension::Area},
                     steel, Relation::AtMost, 0.08 * area);
        if (!column.section.bars.empty()) {
            const auto [thinnest, thickest] = std::ranges::minmax(column.section.bars, {}, &Bar::diameter);
            requireLimit(sheet, remarks,
                         {"nbr.least-bar", "", PRUMO_TEXT("core", "Bar diameter"), "18.4.2.1", Dimension::Diameter},
                         sheet.input("Ø_{min}", thinnest.diameter, Dimension::Diameter), Relation::AtLeast,
                         sheet.constant(10.0, Dimension::Diameter));
            requireLimit(sheet, remarks,
                         {"nbr.most-bar", "", PRUMO_TEXT("core", "Bar diameter"), "18.4.2.1", Dimension::Diameter},
                         sheet.input("Ø_{max}", thickest.diameter, Dimension::Diameter), Relation::AtMost, side / 8.0);
        }
    });
    remarks.notChecked.push_back({"bar-spacing", PRUMO_TEXT("core", "bar spacing"),
                                  PRUMO_TEXT("core", "The spacing of the bars is not checked.")});
}

} // namespace prumo::nbr6118
