#include "core/codes/nbr6118/fire.h"

#include "core/codes/detailing/bar_faces.h"
#include "core/codes/fire/fire_combinations.h"
#include "core/codes/fire/tabulated.h"
#include "core/codes/nbr6118/wall.h"

namespace prumo::nbr6118 {

FireRules fireRules(const CombinationRules& cold, const Column& column) {
    const FireLine line{[factorsOf = cold.partialFactors](const Load& load) {
        return 0.7 * factorsOf(load).psi->quasiPermanent; // 8.1
    }};
    Untraced sheet;
    FireRules rules{.standard = "NBR 15200",
                    .advancedClause = advancedFireClause,
                    .combinations = combinationsInFire(1.2, 1.0, std::span(&line, 1)),
                    .extraFactor = thinColumnFactor(sheet, leastThickness(column.section.shape)).value_or(1.0),
                    .driftIsInTheLoads = true};
    rules.combinations.withDrift = cold.withDrift;
    addTabulatedMethod(rules,
                       {.clauses = {.loads = "NBR 15200 8.1",
                                    .formula = "NBR 15200 8.3",
                                    .table = "NBR 15200 Tab.\u00a012",
                                    .wall = "NBR 15200 Tab.\u00a013"},
                        .symbols = {.axisDistance = "c_1",
                                    .length = "l_{ef,fi}",
                                    .force = "N_{Sd,fi}",
                                    .moment = "M_{0Sd,fi}",
                                    .resistance = "TRF",
                                    .required = "TRRF"},
                        .wallAspect = wallAspect,
                        .largestGammaZ = 1.3,
                        .leastWidth = 190.0,
                        .takesLongSections = true,
                        .highestClass = 180.0},
                       column);
    return rules;
}

} // namespace prumo::nbr6118
