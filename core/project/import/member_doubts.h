#pragma once

#include "core/project/import/member_rows.h"

namespace prumo {

/// The unfactored cases that were left out, and that the member's design `loads` cannot include: ultimate combinations
/// exceed the permanent cases with any one other, in compression, in uplift and in each moment.
[[nodiscard]] std::vector<std::string> casesBeyondCombinations(const ForceRows& rows, const CaseKinds& kinds,
                                                               const MemberRows& member, std::span<const Load> loads);

/// Finds what a table leaves in doubt about each member. Whether a doubt matters depends on the column, and is judged
/// by each check.
class MemberDoubts {
public:
    /// The arguments must outlive this object.
    MemberDoubts(const ForceRows& rows, const CaseKinds& kinds, std::span<const MemberRows> members,
                 const ImportSettings& settings);

    /// `loads` were made of `member`.
    [[nodiscard]] std::vector<ImportDoubt> of(const MemberRows& member, std::span<const Load> loads) const;
    /// Says so where a member's torque is in a column that is neither mapped nor left out by choice.
    void noteUnusedTorque(ImportedForces& imported) const;

private:
    [[nodiscard]] bool isImported(const LoadRows& load) const;
    [[nodiscard]] bool isUpsideDown(const MemberRows& member) const;
    [[nodiscard]] bool lacksAnEnd(const LoadRows& load) const;
    [[nodiscard]] bool hasEmptyMomentUnderAnother(const LoadRows& load) const;
    [[nodiscard]] bool hasTorque(const LoadRows& load) const;
    [[nodiscard]] bool isHidden(const LoadRows& load) const;
    [[nodiscard]] std::vector<std::string> missingCases(const MemberRows& member) const;

    const ForceRows& m_rows;
    const CaseKinds& m_kinds;
    const ImportSettings& m_settings;
    std::optional<bool> m_isSeenFromBelow;
    std::vector<std::size_t> m_torsionColumns; ///< that are not mapped
    std::string m_earthquake;                  ///< the name of a seismic case, a vertical one first
    std::vector<std::size_t> m_usualCases;     ///< those that at least half of the members have
};

} // namespace prumo
