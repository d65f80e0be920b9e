#include "core/codes/aci318/edition.h"

#include "core/codes/aci318/detailing.h"

namespace prumo::aci318 {

ParameterTable<Parameters> parameterTable(const Edition& edition) {
    ParameterTable table{Parameters(edition)};
    table.add<SharedParameters>({exposureRow(), torsionRow()});
    table.add(
        {{&Parameters::stiffnessFormula,
          {.key = "aci_stiffness",
           .label = PRUMO_TEXT("core", "Stiffness EI"),
           .help = PRUMO_TEXT("core", "The formula of 6.6.4.4.4 for the stiffness in the critical load"),
           .choices = {{"a", PRUMO_TEXT("core", "(a) 0.4 Ec Ig")},
                       {"b", PRUMO_TEXT("core", "(b) 0.2 Ec Ig + Es Ise")},
                       {"c", PRUMO_TEXT("core", "(c) Ec I, from the loads")}}}},
         {&Parameters::constants,
          {.key = Parameters::constantsKey,
           .label = PRUMO_TEXT("core", "Constants"),
           .help = PRUMO_TEXT("core", "The printing of the code that gives the constants of every formula and limit"),
           .choices = {{"metric", PRUMO_TEXT("core", "Metric")},
                       {Parameters::inchPound, PRUMO_TEXT("core", "Inch-pound")}}}},
         {&Parameters::reducesLive,
          {.key = "aci_reduced_live",
           .label = PRUMO_TEXT("core", "0.5 L as a companion"),
           .help = PRUMO_TEXT("core", "Halve a companion live load by 5.3.3, except in assembly areas and storage. "
                                      "It is not allowed in garages or above 100 psf (4.8 kN/m²).")}},
         {&Parameters::realEndRatio,
          {.key = Parameters::realEndRatioKey,
           .label = PRUMO_TEXT("core", "Real M1/M2 in the limit"),
           .help = PRUMO_TEXT("core", "Take the slenderness limit of 6.2.5 from the real end moments, even where "
                                      "they are below M2,min")}}});
    table.add(sectionModelRows());
    return table;
}

} // namespace prumo::aci318
