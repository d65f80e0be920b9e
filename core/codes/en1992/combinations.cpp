#include "core/codes/en1992/combinations.h"

#include "core/codes/combining/sums.h"
#include "core/codes/fire/fire_combinations.h"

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
    case LoadKind::Seismic:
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

/// 5.8.4 compares moments; that of the imperfection follows the axial force.
double sustainedRatioOf(const MemberForces& design, const MemberForces& lasting) {
    return maxOf(sustainedForceRatio(design, lasting),
                 sustainedShare(largestResultantMoment(lasting), largestResultantMoment(design)));
}

LeadingActionFactors factorsOf(const Parameters& parameters, const Column& column) {
    using enum LeadingActionFactors::Lines;
    Annex::LivePsi0 live{parameters.psi0Live, parameters.psi0Live, parameters.psi0Live};
    if (!column.options.contains(Parameters::psi0LiveKey)) {
        live = parameters.annex().livePsi0.value_or(live);
    }
    return {.unfavourable = parameters.gammaG,
            .favourable = parameters.gammaGFavourable,
            .variable = parameters.gammaQ,
            .psi = [parameters, live](const VariableAction& action) { return psiOf(parameters, live, action); },
            .lines = parameters.combination == "6.10"     ? One
                     : parameters.combination == "6.10ab" ? Two
                                                          : TwoWithPermanentAlone,
            .xi = parameters.xi,
            .consequence = parameters.consequenceFactor};
}

/// ψ1 of Table A1.1. A snow whose other factors are above the usual ones is that of high or Nordic ground.
double frequentFactor(const VariableAction& action, const Psi& psi) {
    if (action.kind == LoadKind::Wind) {
        return 0.2;
    }
    if (action.kind == LoadKind::Snow) {
        return psi.combination > 0.5 || psi.quasiPermanent > 0.0 ? 0.5 : 0.2;
    }
    switch (action.category) {
    case LiveCategory::Residential:
    case LiveCategory::Office:
        return 0.5;
    case LiveCategory::Assembly:
    case LiveCategory::Shop:
        return 0.7;
    case LiveCategory::Storage:
        return 0.9;
    case LiveCategory::Roof:
        break;
    }
    return 0.0;
}

/// A load's own ψ2 takes ψ1 with it. For every floor of the table, ψ1 is at most 0.2 above ψ2 and never above ψ0.
double leadingFactorInFire(const Load& load, const Psi& psi) {
    const double ofOwn = load.psi2 ? minOf(psi.quasiPermanent + 0.2, psi.combination) : 0.0;
    return std::max({frequentFactor(actionOf(load), psi), psi.quasiPermanent, ofOwn});
}

} // namespace

CombinationRules combinationRules(const Parameters& parameters, const Column& column) {
    const LeadingActionFactors factors = factorsOf(parameters, column);
    CombinationRules rules = leadingActionRules(column.loads, factors);
    rules.sustainedRatio = sustainedRatioOf;
    addSeismicRow(rules, column, 1.0, [lasting = rules.lastingFactor](const Load& load, bool) { // EN 1990 6.12b
        return LoadFactors{lasting(load, 1.0), lasting(load, 1.0)};
    });
    return rules;
}

CombinationRules fireCombinations(const Parameters& parameters, const Column& column) {
    const LeadingActionFactors factors = factorsOf(parameters, column);
    std::vector<FireLine> lines{{[](const Load&) { return 0.0; }}};
    for (const VariableAction& leader : variableActions(column.loads)) {
        lines.push_back({[factors, leader](const Load& load) {
                             const Psi psi = *factors.of(load).psi;
                             return actionOf(load) == leader ? leadingFactorInFire(load, psi) : psi.quasiPermanent;
                         },
                         leader});
    }
    return combinationsInFire(1.0, 1.0, lines);
}

} // namespace prumo::en1992
