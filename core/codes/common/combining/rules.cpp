#include "core/codes/common/combining/rules.h"

#include "core/codes/common/combining/sums.h"

namespace prumo {
namespace {

LoadScheme schemeLedBy(std::optional<VariableAction> leader, int row, double shared,
                       const LeadingActionFactors& factors) {
    LoadScheme scheme{row, [=](const Load& load, bool favourable) -> LoadFactors {
                          if (load.kind == LoadKind::Permanent) {
                              const double own = favourable ? factors.favourable : factors.unfavourable;
                              return {load.independent ? own : shared, 1.0};
                          }
                          if (!leader) {
                              return {};
                          }
                          const LeadingActionFactors::Psi psi = factors.psi(actionOf(load));
                          const double share = actionOf(load) == leader ? 1.0 : psi.combination;
                          return {factors.variable * share, psi.quasiPermanent};
                      }};
    if (leader) {
        scheme.needs.emplace_back([leader](const Load& load) { return actionOf(load) == leader; });
    }
    return scheme;
}

} // namespace

double sustainedForceRatio(const MemberForces& design, const MemberForces& lasting) {
    return sustainedShare(lasting.n, design.n);
}

std::vector<LoadScheme> leadingActionSchemes(std::span<const Load> loads, const LeadingActionFactors& factors) {
    std::vector<LoadScheme> schemes;
    int row = 0;
    for (const double shared : {factors.unfavourable, factors.favourable}) {
        schemes.push_back(schemeLedBy(std::nullopt, row, shared, factors));
        for (const VariableAction& leader : variableActions(loads)) {
            schemes.push_back(schemeLedBy(leader, row, shared, factors));
        }
        ++row;
    }
    return schemes;
}

} // namespace prumo
