#pragma once

#include "core/codes/nbr6118/first_order.h"

namespace prumo::nbr6118 {

/// Curvature where it applies, and otherwise the general method.
[[nodiscard]] Method automaticMethod(const Column& column);

/// A method prepared for a column, which says what keeps it from applying whenever the column is in compression.
class ScopedMember : public MemberAnalysis {
public:
    ScopedMember(const MemberData& data, Method method);

    void review(const Combination& combination, const MemberResponse& response, Remarks& remarks) const override;

protected:
    [[nodiscard]] const MemberData& data() const { return m_data; }

private:
    MemberData m_data;
    Method m_method;
    Remarks m_wall;
    Remarks m_scope;
};

} // namespace prumo::nbr6118
