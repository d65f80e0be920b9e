#include "core/codes/parameters.h"

namespace prumo {

OptionSpec numberOption(std::string_view key, Text label, Text help, Range range, Dimension dimension) {
    return {.key = key, .label = label, .help = help, .low = range.low, .high = range.high, .dimension = dimension};
}

std::vector<ParameterRow<SharedParameters>> partialFactorRows() {
    return {{&SharedParameters::gammaC,
             numberOption(SharedParameters::gammaCKey, PRUMO_TEXT("core", "γc, concrete"),
                          PRUMO_TEXT("core", "Partial factor on the strength of concrete"), {1.0, 3.0})},
            {&SharedParameters::gammaS,
             numberOption(SharedParameters::gammaSKey, PRUMO_TEXT("core", "γs, steel"),
                          PRUMO_TEXT("core", "Partial factor on the strength of steel"), {1.0, 2.0})},
            {&SharedParameters::gammaG,
             numberOption("gamma_g", PRUMO_TEXT("core", "γg, unfavourable"),
                          PRUMO_TEXT("core", "Partial factor on permanent loads that do harm"), {1.0, 3.0})},
            {&SharedParameters::gammaGFavourable,
             numberOption("gamma_g_favourable", PRUMO_TEXT("core", "γg, favourable"),
                          PRUMO_TEXT("core", "Partial factor on permanent loads that help"), {0.5, 1.2})},
            {&SharedParameters::gammaQ,
             numberOption("gamma_q", PRUMO_TEXT("core", "γq, variable"),
                          PRUMO_TEXT("core", "Partial factor on live, wind and snow loads"), {1.0, 3.0})}};
}

std::vector<ParameterRow<SharedParameters>> sectionModelRows() {
    return {{&SharedParameters::concreteLaw,
             {.key = "concrete_law",
              .label = PRUMO_TEXT("core", "Concrete law"),
              .help = PRUMO_TEXT("core", "The shape of the concrete's stress at the ultimate limit state"),
              .choices = {{"parabola-rectangle", PRUMO_TEXT("core", "Parabola-rectangle")},
                          {"block", PRUMO_TEXT("core", "Rectangular block")}}}},
            {&SharedParameters::barsDisplaceConcrete,
             {.key = "bars_displace_concrete",
              .label = PRUMO_TEXT("core", "Bars displace concrete"),
              .help = PRUMO_TEXT("core", "Deduct the concrete that the bars take the place of")}}};
}

ParameterRow<SharedParameters> torsionRow() {
    return {&SharedParameters::torsion,
            {.key = SharedParameters::torsionKey,
             .label = PRUMO_TEXT("core", "Torsion"),
             .help = PRUMO_TEXT("core", "Whether the structure needs the torque to stand, or would shed it as the "
                                        "column cracks"),
             .choices = {{"equilibrium", PRUMO_TEXT("core", "Needed for equilibrium")},
                         {"compatibility", PRUMO_TEXT("core", "Compatibility only")}},
             .concerns = [](const Column& column) { return column.hasTorque(); }}};
}

SituationOptions materialFactorsIn(Situation situation, double gammaC, double gammaS) {
    return {situation,
            {{std::string(SharedParameters::gammaCKey), gammaC}, {std::string(SharedParameters::gammaSKey), gammaS}}};
}

} // namespace prumo
