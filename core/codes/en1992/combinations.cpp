#include "core/codes/en1992/combinations.h"

#include "core/codes/combining/sums.h"

#include <stdexcept>

namespace prumo::en1992 {
namespace {

/// EN 1990 Table A1.1.
Psi psiOf(const Parameters& parameters, const Annex::LivePsi0& live, const VariableAction& action) {
    switch (action.kind) {
    case LoadKind::Wind:
        return {parameters.psi0Wind, 0.0};
    case LoadKind::Snow:
        return {parameters.psi0Snow, parameters.psi2Snow};
    case LoadKind::Design:
    case LoadKind::Permanent:
        throw std::logic_error("only a variable load has a ψ");
    case LoadKind::Live:
        break;
    }
    if (action.category == LiveCategory::Storage) {
        return {1.0, 0.8};
    }
    if (action.category == LiveCategory::Roof) {
        return {parameters.annex().roofPsi0.value_or(parameters.edition->roofPsi0), 0.0};
    }
    if (action.category == LiveCategory::Assembly || action.category == LiveCategory::Shop) {
        return {live.crowds, 0.6};
    }
    return {action.category == LiveCategory::Office ? live.offices : live.homes, 0.3};
}

double largestResultantMoment(const MemberForces& forces) {
    const auto& [x, y] = forces.moments;
    const int intervals = x.mid || y.mid ? 32 : 1; // straight diagrams are largest at an end
    double largest = 0.0;
    for (int i = 0; i <= intervals; ++i) {
        const double height = static_cast<double>(i) / intervals;
        largest = maxOf(largest, squared(x.at(height)) + squared(y.at(height)));
    }
    return std::sqrt(largest);
}

/// 5.8.4 compares moments; that of the imperfection follows the axial force.
double sustainedRatioOf(const MemberForces& design, const MemberForces& lasting) {
    return maxOf(sustainedForceRatio(design, lasting),
                 sustainedShare(largestResultantMoment(lasting), largestResultantMoment(design)));
}

} // namespace

CombinationRules combinationRules(const Parameters& parameters, const Column& column) {
    using enum LeadingActionFactors::Lines;
    Annex::LivePsi0 live{parameters.psi0Live, parameters.psi0Live, parameters.psi0Live};
    if (!column.options.contains(Parameters::psi0LiveKey)) {
        live = parameters.annex().livePsi0.value_or(live);
    }
    CombinationRules rules = leadingActionRules(
        column.loads,
        {.unfavourable = parameters.gammaG,
         .favourable = parameters.gammaGFavourable,
         .variable = parameters.gammaQ,
         .psi = [parameters, live](const VariableAction& action) { return psiOf(parameters, live, action); },
         .lines = parameters.combination == "6.10"     ? One
                  : parameters.combination == "6.10ab" ? Two
                                                       : TwoWithPermanentAlone,
         .xi = parameters.xi,
         .consequence = parameters.consequenceFactor});
    rules.sustainedRatio = sustainedRatioOf;
    return rules;
}

} // namespace prumo::en1992
