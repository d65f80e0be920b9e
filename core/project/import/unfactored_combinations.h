#pragma once

#include "core/model/project.h"
#include "core/project/import/member_rows.h"

// Tables of characteristic or service combinations: how they show, and the factor that makes design loads of them.
namespace prumo {

/// The range of `ImportSettings::factor`.
inline constexpr double leastImportFactor = 1.0;
inline constexpr double largestImportFactor = 3.0;

/// Whether the cases that await a kind may be characteristic combinations, since none is named like a single action.
[[nodiscard]] bool mayBeCombinations(std::span<const LoadCase> cases);

class UnfactoredCombinations {
public:
    /// The kinds must be decided, and the earthquakes settled.
    UnfactoredCombinations(const ForceRows& rows, const CaseKinds& kinds, const ImportSettings& settings);

    /// Where some of the member's combinations seem unfactored, and none is left to be an ultimate one.
    [[nodiscard]] std::optional<ImportDoubt> doubtAbout(const MemberRows& member) const;
    /// Asks if a member has that doubt, and notes the factor.
    void review(ImportedForces& imported, const Place& place) const;

private:
    enum class Look : std::uint8_t { Irrelevant, Unfactored, Untold, Ultimate };

    const ForceRows& m_rows;
    std::vector<Look> m_looks; ///< by case
    std::vector<std::string> m_names;
    std::optional<double> m_factor;
};

/// Multiplies the forces of a load of that case, and says so in its name: "1.4 × (G+Q) [N min]".
void applyFactor(Load& load, double factor, const std::string& caseName, char decimalMark);

/// For `ImportSettings::earlierFactored`: the cases that an import multiplied, so that the next does not forget to.
[[nodiscard]] std::set<std::string, std::less<>> factoredCasesOf(const Project& project);

} // namespace prumo
