#pragma once

#include "core/codes/combination.h"
#include "core/codes/common/load_patterns.h"
#include "core/model/column.h"

#include <functional>

namespace prumo {

/// The column's design loads, each a combination as it stands.
[[nodiscard]] std::vector<Combination> designCombinations(const Column& column);

/// The largest shear that goes with these moments, times the member's length.
[[nodiscard]] double steepestRise(const MomentDiagram& moments);

/// The sum of these factored loads. Its sustained ratio is left at the default.
[[nodiscard]] Actions sumOf(const Column& column, std::span<const FactoredLoad> loads);

/// Adds the named sum of these loads, less those with no factor, unless it is empty or the list has it already.
void addCombination(std::vector<Combination>& combinations, const Column& column, std::vector<FactoredLoad> loads,
                    double sustainedRatio);

/// A share of a whole, within 0 and 1; 0 where the whole is not positive.
[[nodiscard]] double sustainedShare(double sustained, double whole);

/// The factors of γG·G + γQ·(Q1 + Σψ0·Qj), and of the quasi-permanent G + Σψ2·Qj.
struct LeadingActionRules {
    struct Psi {
        double combination = 1.0;    ///< ψ0
        double quasiPermanent = 0.0; ///< ψ2
    };

    double unfavourable = 1.0;
    double favourable = 1.0;
    double variable = 1.0;
    std::function<Psi(const VariableAction&)> psi;
    std::function<double(const Actions& design, const Actions& quasiPermanent)> sustainedRatio;
};

/// The design loads, and then each pattern of characteristic loads with each of its actions leading in turn.
[[nodiscard]] std::vector<Combination> combineWithLeadingAction(const Column& column, const LeadingActionRules& rules);

} // namespace prumo
