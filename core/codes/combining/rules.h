#pragma once

#include "core/codes/combining/combination.h"
#include "core/model/column.h"
#include "core/model/load.h"

#include <functional>
#include <span>

namespace prumo {

/// One way in which a characteristic load acts.
struct ActingLoad {
    std::size_t index = 0;   ///< among the column's loads
    double sense = 1.0;      ///< −1 where it is reversed
    bool favourable = false; ///< an independent permanent load at its lower factor
};

/// Alternatives, exactly one of which holds, whatever the other choices are. Variable loads have an empty one first,
/// in which they are absent.
using LoadChoice = std::vector<std::optional<ActingLoad>>;

/// A choice for each group, and one for each load that is in none. The variable loads come first.
[[nodiscard]] std::vector<LoadChoice> loadChoices(std::span<const Load> loads);

/// Variable loads that lead together when they are present: the live loads of one category, the winds, or the snows.
struct VariableAction {
    LoadKind kind = LoadKind::Live;
    LiveCategory category = LiveCategory::Residential;

    bool operator==(const VariableAction&) const = default;
};

[[nodiscard]] VariableAction actionOf(const Load& variable);

/// In the order of their first loads.
[[nodiscard]] std::vector<VariableAction> variableActions(std::span<const Load> loads);

struct LoadFactors {
    double design = 0.0; ///< 0 leaves the load out
    double lasting = 0.0;
};

/// One way to factor whichever loads act: a row of the code's table, with its leading action chosen. A load's factor
/// depends on that load alone.
struct LoadScheme {
    int row = 0; ///< schemes of one row are listed together
    std::function<LoadFactors(const Load& load, bool favourable)> factorsOf;
    /// Each needs a load that acts. Without one, another scheme covers this one.
    std::vector<std::function<bool(const Load&)>> needs;
    Situation situation = Situation::Persistent;
};

/// How a code combines one column's characteristic loads.
struct CombinationRules {
    std::vector<LoadScheme> schemes; ///< row by row
    std::function<double(const MemberForces& design, const MemberForces& lasting)> sustainedRatio;
    std::optional<Column> withDrift; ///< where the code puts the storey's drift into the loads themselves
};

/// The share of the axial force that lasts.
[[nodiscard]] double sustainedForceRatio(const MemberForces& design, const MemberForces& lasting);

/// The factors of γG·G + γQ·(Q1 + Σψ0·Qj), and of the quasi-permanent G + Σψ2·Qj.
struct LeadingActionFactors {
    struct Psi {
        double combination = 1.0;    ///< ψ0
        double quasiPermanent = 0.0; ///< ψ2
    };

    double unfavourable = 1.0;
    double favourable = 1.0;
    double variable = 1.0;
    std::function<Psi(const VariableAction&)> psi;
};

/// A row for each factor on the permanent loads: those loads alone, and then each variable action leading in turn.
[[nodiscard]] std::vector<LoadScheme> leadingActionSchemes(std::span<const Load> loads,
                                                           const LeadingActionFactors& factors);

} // namespace prumo
