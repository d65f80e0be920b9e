#pragma once

#include "core/check/prepared_column.h"
#include "core/codes/fire/fire_rules.h"

namespace prumo {

/// A valid column that has a fire and a member, with its code's rules and its combinations in fire.
class PreparedFire {
public:
    /// `column` must outlive it.
    explicit PreparedFire(const Column& column);

    [[nodiscard]] const FireRules& rules() const { return m_rules; }
    /// About x and y.
    [[nodiscard]] const std::vector<Combination>& combinations() const { return m_combinations; }
    /// Whether the loads act in too many ways to list, so that these are their extremes.
    [[nodiscard]] bool isSelection() const { return m_isSelection; }
    /// It refers to this object.
    [[nodiscard]] FireCase asCase() const;

private:
    [[nodiscard]] LoadLevel highestLoadLevel() const;

    const Column& m_given;
    Column m_cold; ///< as a member, with none of the engineer's combinations
    Column m_hot;  ///< with the fire's effective lengths

    PreparedColumn m_preparedHot;
    FireRules m_rules;
    std::vector<Combination> m_combinations;
    std::vector<Combination> m_inPrincipalAxes;
    bool m_isSelection = false;
};

} // namespace prumo
