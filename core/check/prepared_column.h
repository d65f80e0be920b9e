#pragma once

#include "core/check/result.h"
#include "core/mechanics/ultimate_section.h"

#include <mutex>

namespace prumo {

/// The same moments about axes turned anticlockwise by this angle.
[[nodiscard]] Forces turnedForces(const Forces& forces, double angle);

/// A valid column in its principal axes, with its section and its method ready for the combinations of one
/// situation: the persistent one, from which `in` gives the others.
class PreparedColumn {
public:
    /// `column` must outlive it. A method that the code lacks falls back on the section alone.
    explicit PreparedColumn(const Column& column, Situation situation = Situation::Persistent);
    PreparedColumn(const PreparedColumn&) = delete;
    PreparedColumn& operator=(const PreparedColumn&) = delete;

    [[nodiscard]] const Code& code() const { return m_code; }
    [[nodiscard]] const Column& given() const { return m_given; }
    /// In the principal axes, and so are `section` and `member`.
    [[nodiscard]] const Column& column() const { return m_column; }
    [[nodiscard]] const UltimateSection& section() const { return m_section; }
    [[nodiscard]] const MemberAnalysis& member() const { return *m_member; }
    /// Never Method::Auto.
    [[nodiscard]] Method method() const { return m_method; }
    [[nodiscard]] double principalAngle() const { return m_angle; }

    /// The same column with that situation's material factors. It is made on first use, by any thread.
    [[nodiscard]] const PreparedColumn& in(Situation situation) const;
    /// Both take actions in the principal axes, and use the member of their situation.
    [[nodiscard]] MemberResponse respond(const Actions& actions, Trace* trace = nullptr) const;
    void review(const Combination& combination, const MemberResponse& response, Remarks& remarks) const;

    /// Of a wall-column, each to be checked as a column.
    [[nodiscard]] const std::vector<Strip>& strips() const { return m_strips; }
    [[nodiscard]] const PreparedColumn& preparedStrip(std::size_t index) const { return *m_preparedStrips[index]; }

    [[nodiscard]] Actions inPrincipalAxes(const Actions& actions) const;
    [[nodiscard]] SectionRatio inGivenAxes(SectionRatio ratio) const;
    [[nodiscard]] std::vector<Ring> stripOutlines() const;

private:
    struct InSituation {
        std::once_flag made;
        std::unique_ptr<PreparedColumn> column;
    };

    const Column& m_given;
    Situation m_situation;
    const Code& m_code;
    double m_angle;
    Point m_centroid;
    std::optional<Column> m_adapted; ///< where it differs from the given one
    const Column& m_column;
    Method m_method;
    UltimateSection m_section;
    std::unique_ptr<MemberAnalysis> m_member;
    std::vector<Strip> m_strips;
    std::vector<std::unique_ptr<PreparedColumn>> m_preparedStrips;
    mutable std::array<InSituation, situationCount> m_situations;
};

} // namespace prumo
