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

/// A choice for each group, and one for each load that is in none. The variable loads come first. Each direction of
/// the earthquake has a choice too, whose loads are never absent: only a scheme leaves them out.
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
    Situation situation = Situation::Persistent; ///< seismic loads act in the seismic one alone
    SpectrumSigns signs;                         ///< that it gives the loads from a spectrum
};

struct Psi {
    double combination = 1.0;    ///< ψ0
    double quasiPermanent = 0.0; ///< ψ2
};

/// What a code that combines by γ and ψ gives one load, with the load's own values.
struct PartialFactors {
    double unfavourable = 1.0;
    std::optional<double> favourable; ///< of a permanent load
    std::optional<Psi> psi;           ///< of a variable one
    double xi = 1.0;                  ///< on a permanent load, in the line with a leading variable one
    double consequence = 1.0;         ///< already in `unfavourable`
};

/// How a code combines one column's characteristic loads.
struct CombinationRules {
    std::vector<LoadScheme> schemes; ///< row by row
    std::function<double(const MemberForces& design, const MemberForces& lasting)> sustainedRatio;
    std::optional<Column> withDrift; ///< where the code puts the storey's drift into the loads themselves
    /// The factor of the part of a load that lasts, in a combination where the load has this factor, a magnitude.
    std::function<double(const Load& load, double factor)> lastingFactor;
    std::function<PartialFactors(const Load&)> partialFactors; ///< empty for a code that has a table instead
};

/// Adds a row of seismic combinations, with each direction leading in turn and each set of a spectrum's signs.
/// `others` gives the factors of the permanent and variable loads; a wind never joins. A column with no seismic load
/// gets none.
void addSeismicRow(CombinationRules& rules, const Column& column, double onEarthquake,
                   const std::function<LoadFactors(const Load& load, bool favourable)>& others);

/// The share of the axial force that lasts.
[[nodiscard]] double sustainedForceRatio(const MemberForces& design, const MemberForces& lasting);

/// The factors of γG·G + γQ·(Q1 + Σψ0·Qj), and of the quasi-permanent G + Σψ2·Qj.
struct LeadingActionFactors {
    enum class Lines : std::uint8_t {
        One,
        Two,                   ///< EN 1990 6.10a with no leader, and 6.10b with ξ on the permanent loads
        TwoWithPermanentAlone, ///< the same, but the first has no variable load
    };

    double unfavourable = 1.0;
    double favourable = 1.0;
    double variable = 1.0;
    std::function<Psi(const VariableAction&)> psi;
    Lines lines = Lines::One;
    double xi = 1.0;
    double consequence = 1.0; ///< on every unfavourable factor

    [[nodiscard]] PartialFactors of(const Load& load) const;
};

/// A row for each line and each factor on the permanent loads: those with no leader, and then each variable action
/// leading in turn. The sustained ratio is that of the axial force.
[[nodiscard]] CombinationRules leadingActionRules(std::span<const Load> loads, const LeadingActionFactors& factors);

} // namespace prumo
