#pragma once

#include "core/model/case_names.h"
#include "core/project/import/force_import.h"
#include "core/project/import/force_rows.h"

namespace prumo {

/// A row's load, taken apart: "U05 MIN" is the Min row of the case "U05".
struct CaseName {
    std::string ofCase;
    std::string ofLoad; ///< with Max, Min or the step
    bool isEnvelope = false;

    CaseName(std::string_view load, const ForceRows& rows, std::size_t row);
};

/// Decides the kind of each case of a table, or that it is left out.
class CaseKinds {
public:
    CaseKinds(const ForceRows& rows, const ImportSettings& settings) : m_rows(rows), m_settings(settings) {}

    /// Returns the index of the row's case in `cases()`.
    std::size_t add(const CaseName& names, std::size_t row);
    /// Call it once every row is added, since one case's fate depends on the others.
    void decide();

    [[nodiscard]] const std::vector<LoadCase>& cases() const { return m_cases; }
    [[nodiscard]] std::vector<LoadCase>& cases() { return m_cases; }
    [[nodiscard]] CaseHint hintOf(std::size_t index) const { return m_hints[index]; }
    /// Whether the case is a design load only because nothing says otherwise.
    [[nodiscard]] bool isFactoredByDefault(std::size_t index) const;
    void addNotesAndQuestions(ImportedForces& imported) const;

private:
    /// What the cases say together, once the user's answers are in.
    struct Evidence {
        bool hasCombinations = false; ///< ultimate ones, beside which unfactored cases are redundant
        bool hasCharacteristic = false;
        bool allLookUnfactored = false; ///< the force is headed Nk, or the stated kinds lack a permanent load
        bool namesAreCases = false;     ///< "Wind" is a case here, and not a combination named for its wind
    };

    [[nodiscard]] LoadCase classify(const std::string& name, std::size_t row) const;
    void applyAnswers();
    [[nodiscard]] Evidence gatherEvidence(const std::vector<LoadCase>& asStated) const;
    [[nodiscard]] bool mayBeUnfactored(std::size_t index) const;
    [[nodiscard]] LoadCase asOpen(std::size_t index) const;

    const ForceRows& m_rows;
    const ImportSettings& m_settings;
    std::vector<LoadCase> m_cases;
    std::vector<CaseHint> m_hints;
    std::vector<std::string> m_loadNames; ///< of each case's first load
    Evidence m_evidence;
    std::map<std::pair<std::string, std::string>, std::size_t> m_indices; ///< by name and what is stated
};

} // namespace prumo
