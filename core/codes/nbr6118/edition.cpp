#include "core/codes/nbr6118/edition.h"

#include "core/codes/nbr6118/detailing.h"

namespace prumo::nbr6118 {

ParameterTable<Parameters> parameterTable(const Edition& edition) {
    ParameterTable table{Parameters(edition)};
    table.add<SharedParameters>({exposureRow(), torsionRow()});
    table.add(partialFactorRows());
    table.add(sectionModelRows());
    table.add(
        {{&Parameters::imperfection,
          {.key = "nbr_imperfection",
           .label = PRUMO_TEXT("core", "Imperfections"),
           .help =
               PRUMO_TEXT("core", "Check the envelope of minimum moments apart from the applied moments, or add the "
                                  "accidental eccentricity to them, which is more conservative"),
           .choices = {{Parameters::minimumEnvelope, PRUMO_TEXT("core", "Minimum envelope")},
                       {"eccentricity", PRUMO_TEXT("core", "Added eccentricity")}}}},
         {&Parameters::minimumAlone,
          {.key = Parameters::minimumAloneKey,
           .label = PRUMO_TEXT("core", "Minimum moment alone"),
           .help = PRUMO_TEXT("core", "Let the minimum envelope stand for a braced column's imperfection, as "
                                      "11.3.3.4.3 allows, with no N·ea beside it")}},
         {&Parameters::shearModel,
          {.key = "nbr_shear_model",
           .label = PRUMO_TEXT("core", "Shear model"),
           .help = PRUMO_TEXT(
               "core", "Model I has struts at 45°. Model II takes the angle from 30° to 45° that carries the most"),
           .choices = {{"I", PRUMO_TEXT("core", "Model I")}, {"II", PRUMO_TEXT("core", "Model II")}},
           .fileVersion = 2}}});
    return table;
}

} // namespace prumo::nbr6118
