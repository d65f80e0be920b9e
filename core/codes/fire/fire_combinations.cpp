#include "core/codes/fire/fire_combinations.h"

namespace prumo {

CombinationRules combinationsInFire(double unfavourable, double favourable, std::span<const FireLine> lines) {
    CombinationRules rules{.sustainedRatio = sustainedForceRatio,
                           .lastingFactor = [](const Load&, double factor) { return factor; }};
    const int rows = favourable == unfavourable ? 1 : 2;
    for (int row = 0; row < rows; ++row) {
        for (const FireLine& line : lines) {
            LoadScheme scheme{row, [=](const Load& load, bool isFavourable) -> LoadFactors {
                                  const bool helps = load.independent ? isFavourable : row == 1;
                                  const double onPermanent = helps ? favourable : unfavourable;
                                  const double factor = load.isPermanent() ? onPermanent : line.variableFactor(load);
                                  return {factor, factor};
                              }};
            if (line.leader) {
                scheme.needs.emplace_back(
                    [leader = line.leader](const Load& load) { return actionOf(load) == leader; });
            }
            rules.schemes.push_back(std::move(scheme));
        }
    }
    return rules;
}

} // namespace prumo
