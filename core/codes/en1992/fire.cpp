#include "core/codes/en1992/fire.h"

#include "core/codes/en1992/combinations.h"
#include "core/codes/en1992/materials.h"
#include "core/codes/fire/tabulated.h"

namespace prumo::en1992 {

FireRules fireRules(const Parameters& parameters, const Column& column) {
    FireRules rules{.standard = "EN 1992-1-2:2004",
                    .advancedClause = advancedFireClause,
                    .combinations = fireCombinations(parameters, column)};
    const Materials materials = materialsOf(parameters, column);
    const bool isSecondGeneration = parameters.edition->isSecondGeneration;
    addTabulatedMethod(
        rules,
        {.clauses = {.loads = "EN 1992-1-2 2.4.2",
                     .formula = "EN 1992-1-2 5.3.2",
                     .table = "EN 1992-1-2 Tab.\u00a05.2a",
                     .wall = "EN 1992-1-2 Tab.\u00a05.4"},
         .symbols = {.axisDistance = "a",
                     .length = "l_{0,fi}",
                     .force = "N_{Ed,fi}",
                     .moment = "M_{0Ed,fi}",
                     .resistance = "R",
                     .required = "R_{req}"},
         .wallAspect = 4.0,
         .steelToItsLimit = Relation::Less,
         .eccentricityGoesByDepth = true,
         .lengthOverBow = 400.0,
         .leastWidth = 200.0,
         .leastLength = 2.0 * unit::metre,
         .strengths = TabulatedMethod::DesignStrengths{materials.fcd(), materials.fyd(), materials.longTerm,
                                                       isSecondGeneration ? "(η_{cc}·k_{tc})" : "α_{cc}"},
         .hasTableForAnyFaces = true,
         .highestClass = 240.0},
        column);
    if (isSecondGeneration) {
        rules.notes.push_back(
            {Severity::Note,
             "",
             {"en.fire-of-2004",
              PRUMO_TEXT("core", "The rules in fire are those of EN 1992-1-2:2004. Prumo does not have that part's "
                                 "edition of 2023.")}});
    }
    return rules;
}

} // namespace prumo::en1992
