#pragma once

#include "core/codes/fire/fire_rules.h"

namespace prumo {

/// Every code takes the advanced method from the Eurocode.
inline constexpr std::string_view advancedFireStandard = "EN 1992-1-2:2004";
inline constexpr std::string_view advancedFireClause = "EN 1992-1-2 4.3";

/// NBR 15200 and EN 1992-1-2 share a formula and tables of least sizes. This is all that differs between them.
struct TabulatedMethod {
    struct Clauses {
        std::string_view loads;
        std::string_view formula;
        std::string_view table;
        std::string_view wall;
    } clauses;

    struct Symbols {
        std::string_view axisDistance;
        std::string_view length; ///< effective, in fire
        std::string_view force;
        std::string_view moment;
        std::string_view resistance;
        std::string_view required;
    } symbols;

    double wallAspect = 0.0;             ///< a longer section takes the table for walls, and no other rule
    std::optional<double> largestGammaZ; ///< where a sway storey is admitted
    Relation steelToItsLimit = Relation::AtMost;
    bool eccentricityGoesByDepth = false; ///< in its own plane; otherwise by the least side
    std::optional<double> lengthOverBow;  ///< of an imperfection that adds to the eccentricity

    // Of the formula.
    double leastWidth = 0.0;           ///< b′
    bool takesLongSections = false;    ///< beyond h = 1.5·b, as b′ = 1.2·b
    std::optional<double> leastLength; ///< a shorter one counts as this
    /// With these, the load level is brought to that of a concrete with αcc = 0.85.
    struct DesignStrengths {
        double concrete = 0.0;
        double steel = 0.0;
        double longTerm = 1.0;
        std::string_view longTermSymbol;
    };
    std::optional<DesignStrengths> strengths;

    // Of the tables.
    bool hasTableForAnyFaces = false;
    double highestClass = 0.0;
};

/// Gives the rules that method, and its clause for this column.
void addTabulatedMethod(FireRules& rules, const TabulatedMethod& method, const Column& column);

} // namespace prumo
