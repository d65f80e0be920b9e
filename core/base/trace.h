#pragma once

#include "core/base/axis.h"
#include "core/base/message.h"
#include "core/base/traced.h"

#include <functional>
#include <optional>

namespace prumo {

/// The parts of a calculation.
enum class Chapter : std::uint8_t {
    Materials,
    Combinations,
    Slenderness,   ///< I
    Imperfections, ///< II
    SecondOrder,   ///< III
    EndSections,   ///< IV
    SpanSection,   ///< V
    Detailing,     ///< VI, shear included
    Fire,          ///< VII
    Torsion,
    Seismic,
};

enum class Relation : std::uint8_t { Less, AtMost, AtLeast, Greater };

[[nodiscard]] constexpr bool holds(double left, Relation relation, double right) {
    switch (relation) {
    case Relation::Less:
        return left < right;
    case Relation::AtMost:
        return left <= right;
    case Relation::AtLeast:
        return left >= right;
    case Relation::Greater:
        return left > right;
    }
    return false;
}

/// What a step is, apart from its formula. Every text is a literal.
struct StepInfo {
    std::string_view id;     ///< stable, such as "nbr.minimum-moment"
    std::string_view symbol; ///< of the result; empty for a condition or a note
    Text title;
    std::string_view clause; ///< "11.3.3.4.3"; another standard is named: "EN 1990 6.10"
    Dimension dimension = Dimension::None;
    /// The units of the formula do not balance (5600·√fck): it prints in N, mm and MPa, and its result is converted.
    bool empirical = false;
    Text otherwise; ///< a condition's title where it does not hold
};

/// A condition, with its result in words for either outcome.
[[nodiscard]] constexpr StepInfo conditionStep(std::string_view id, Text ifItHolds, Text otherwise,
                                               std::string_view clause, Dimension dimension = Dimension::None) {
    return {id, "", ifItHolds, clause, dimension, false, otherwise};
}

struct TraceLine {
    enum class Kind : std::uint8_t {
        Value,       ///< symbol = formula; a bare constant is a given value or a solver's result
        Condition,   ///< formula, relation, limit: chooses a branch, so either outcome is fine
        Requirement, ///< the same, but the column does not pass unless it holds
        Note,        ///< the title alone
    };

    Kind kind = Kind::Value;
    StepInfo info;
    Chapter chapter = Chapter::Materials;
    std::optional<Axis> axis;
    Traced formula;
    Relation relation = Relation::AtMost;
    Traced limit;
    bool satisfied = true;
};

/// The sheet that a rule writes on when it is being shown. Rules are templates on their sheet.
class Trace {
public:
    using Number = Traced;

    /// Files the lines that follow under this chapter and plane.
    void enter(Chapter chapter, std::optional<Axis> axis = std::nullopt);

    /// A named value for use in formulas. It writes no line.
    [[nodiscard]] static Traced input(std::string_view symbol, double value, Dimension dimension = Dimension::None);
    [[nodiscard]] static Traced constant(double value, Dimension dimension);

    /// Writes a line and returns its result as a symbol.
    Traced step(const StepInfo& info, const Traced& formula);
    bool condition(const StepInfo& info, const Traced& left, Relation relation, const Traced& right);
    bool require(const StepInfo& info, const Traced& left, Relation relation, const Traced& right);
    void note(const StepInfo& info);
    /// Gives the lines so far the clause numbers of another edition.
    void renumber(const std::function<std::string_view(std::string_view)>& clauseFor);

    [[nodiscard]] const std::vector<TraceLine>& lines() const { return m_lines; }
    /// A chapter's lines as they are read: each plane's together, after those that both planes rest on.
    [[nodiscard]] std::vector<const TraceLine*> linesOf(Chapter chapter) const;
    /// The first line with this id in this plane, or null.
    [[nodiscard]] const TraceLine* find(std::string_view id, std::optional<Axis> axis = std::nullopt) const;

private:
    bool compare(TraceLine::Kind kind, const StepInfo& info, const Traced& left, Relation relation,
                 const Traced& right);

    std::vector<TraceLine> m_lines;
    Chapter m_chapter = Chapter::Materials;
    std::optional<Axis> m_axis;
};

/// The sheet that records nothing, and compiles to bare arithmetic.
struct Untraced {
    using Number = double;

    static constexpr void enter(Chapter, std::optional<Axis> = std::nullopt) {}
    static constexpr double input(std::string_view, double value, Dimension = Dimension::None) { return value; }
    static constexpr double constant(double value, Dimension) { return value; }
    static constexpr double step(const StepInfo&, double value) { return value; }
    static constexpr bool condition(const StepInfo&, double left, Relation relation, double right) {
        return holds(left, relation, right);
    }
    static constexpr bool require(const StepInfo&, double left, Relation relation, double right) {
        return holds(left, relation, right);
    }
    static constexpr void note(const StepInfo&) {}
};

template <typename Sheet>
using NumberOf = typename Sheet::Number;

/// Calls `rules(sheet)` with the trace if there is one, and with `Untraced` otherwise.
template <typename Rules>
auto withSheet(Trace* trace, Rules&& rules) {
    Untraced untraced;
    return trace != nullptr ? rules(*trace) : rules(untraced);
}

} // namespace prumo
