#include "core/codes/options.h"

namespace prumo::options {

void addPartialFactors(std::vector<OptionSpec>& specs, const PartialFactors& defaults) {
    specs.push_back({gammaC, PRUMO_TEXT("core", "γc, concrete"),
                     PRUMO_TEXT("core", "Partial factor on the strength of concrete"), defaults.concrete, 1.0, 3.0});
    specs.push_back({gammaS, PRUMO_TEXT("core", "γs, steel"),
                     PRUMO_TEXT("core", "Partial factor on the strength of steel"), defaults.steel, 1.0, 2.0});
    specs.push_back({gammaG, PRUMO_TEXT("core", "γg, unfavourable"),
                     PRUMO_TEXT("core", "Partial factor on permanent loads that do harm"), defaults.permanent, 1.0,
                     3.0});
    specs.push_back({gammaGFavourable, PRUMO_TEXT("core", "γg, favourable"),
                     PRUMO_TEXT("core", "Partial factor on permanent loads that help"), 1.0, 0.5, 1.2});
    specs.push_back({gammaQ, PRUMO_TEXT("core", "γq, variable"),
                     PRUMO_TEXT("core", "Partial factor on live, wind and snow loads"), defaults.variable, 1.0, 3.0});
}

void addSectionModel(std::vector<OptionSpec>& specs, ConcreteLaw law, bool displaces) {
    specs.push_back({.key = concreteLaw,
                     .label = PRUMO_TEXT("core", "Concrete law"),
                     .help = PRUMO_TEXT("core", "The shape of the concrete's stress at the ultimate limit state"),
                     .defaultValue = std::string(law == ConcreteLaw::Block ? "block" : "parabola-rectangle"),
                     .choices = {{"parabola-rectangle", PRUMO_TEXT("core", "Parabola-rectangle")},
                                 {"block", PRUMO_TEXT("core", "Rectangular block")}}});
    specs.push_back({barsDisplaceConcrete, PRUMO_TEXT("core", "Bars displace concrete"),
                     PRUMO_TEXT("core", "Deduct the concrete that the bars take the place of"), displaces});
}

void applySectionModel(StrengthModel& model, const CodeInfo& info, const Column& column) {
    model.law = info.word(column, concreteLaw) == "block" ? ConcreteLaw::Block : ConcreteLaw::ParabolaRectangle;
    model.barsDisplaceConcrete = info.flag(column, barsDisplaceConcrete);
}

} // namespace prumo::options
