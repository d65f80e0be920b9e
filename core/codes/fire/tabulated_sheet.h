#pragma once

#include "core/codes/fire/size_tables.h"
#include "core/codes/fire/tabulated.h"
#include "core/codes/fire/tabulated_section.h"

namespace prumo {

/// What the formula and the tables read of a column.
struct TabulatedColumn {
    const TabulatedMethod& method;
    const FireCase& given;
    TabulatedSection section;
};

[[nodiscard]] inline bool isWallInFire(const TabulatedMethod& method, const TabulatedSection& section) {
    return section.longestSide > method.wallAspect * section.leastSide;
}

/// The limits and the rules of the tabulated method, on one sheet. A limit that is broken leaves a finding.
template <typename Sheet>
class TabulatedSheet {
public:
    using Number = NumberOf<Sheet>;

    /// It writes the sizes, and the limits that hold for every rule.
    TabulatedSheet(Sheet& sheet, const TabulatedColumn& column);

    /// The rule's own limits, but for that on the load level.
    void limit(TabulatedRule rule);
    /// The minutes that the rule gives; empty where any limit is broken.
    std::optional<Number> resistance(TabulatedRule rule, const LoadLevel& level);

    [[nodiscard]] const std::vector<Finding>& broken() const { return m_broken; }

private:
    /// A limit in words, either way. The finding begins with the second.
    struct Limit {
        std::string_view id;
        Text met;
        Text broken;
        Dimension dimension = Dimension::None;
    };

    bool meets(const Limit& limit, const Number& value, Relation relation, const Number& bound,
               const Combination* under = nullptr);
    void refuse(Message message);
    void limitSupports();
    bool limitTension();
    void limitEccentricity();
    void limitBars();
    void limitFormula();
    [[nodiscard]] Number loadLevelOf(const LoadLevel& level);
    [[nodiscard]] Number byFormula(const Number& loadLevel);
    [[nodiscard]] Number byTable(const SizeColumn& sizes);
    void compareWith(const SizeCell& cell);
    [[nodiscard]] Number barCount() const;

    Sheet& m_sheet;
    const TabulatedMethod& m_method;
    const FireCase& m_given;
    const TabulatedSection& m_section;
    std::string_view m_clause;        ///< of the rule at hand
    std::size_t m_barsAlongFaces = 0; ///< the rules reward bars between the corners, and not one in the core
    Number m_side{};
    Number m_longSide{};
    Number m_axisDistance{};
    Number m_length{};
    Number m_width{}; ///< the formula's b′
    std::vector<Finding> m_broken;
};

extern template class TabulatedSheet<Trace>;
extern template class TabulatedSheet<Untraced>;

} // namespace prumo
