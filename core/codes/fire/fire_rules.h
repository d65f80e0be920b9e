#pragma once

#include "core/base/trace.h"
#include "core/codes/combining/rules.h"
#include "core/codes/fire/fire_result.h"

namespace prumo {

struct FireCase;

/// What a fire standard asks of one column.
struct FireRules {
    /// Sets the tabulated numbers of the result, or else adds the finding that puts the column out of scope.
    using Tabulated = std::function<void(const FireCase&, FireResult&, Remarks&, Trace*)>;

    std::string_view standard; ///< "NBR 15200"
    std::string_view tabulatedClause;
    std::string_view advancedClause;
    CombinationRules combinations; ///< of characteristic loads
    double designLoadFactor = 0.7; ///< unless the column gives one
    FireCurve curve = FireCurve::Iso834;
    bool tablesReadLoads = true;
    double extraFactor = 1.0;       ///< on the loads of the advanced method, such as γn
    bool driftIsInTheLoads = false; ///< the combinations already hold a sway storey's drift
    Tabulated tabulated;
    std::vector<Finding> notes; ///< whatever the outcome
};

/// μfi: the utilisation of a combination in fire, checked as a design load at normal temperature.
struct LoadLevel {
    std::size_t combination = 0;
    std::optional<double> value; ///< empty where that check does not converge
};

/// A column that has a fire and a member, made ready for either method.
struct FireCase {
    const Column& given;
    /// In its principal axes, with the fire's effective lengths in its member.
    const Column& column;
    double principalAngle = 0.0;
    const FireRules& rules;
    std::span<const Combination> combinations; ///< in the principal axes
    /// Of them all; one that does not converge counts as the highest. Each call is an analysis.
    std::function<LoadLevel()> highestLoadLevel;
    double steelModulus = 0.0; ///< when cold

    [[nodiscard]] const Fire& fire() const { return *given.fire; }
};

} // namespace prumo
