#pragma once

#include "core/io/loads/force_import.h"
#include "core/io/loads/reading/force_rows.h"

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
    std::size_t add(const std::string& name, std::size_t row);
    /// Call it once every row is added, since one case's fate depends on the others.
    void decide();

    [[nodiscard]] const std::vector<LoadCase>& cases() const { return m_cases; }
    void addNotes(const Place& place, std::vector<InputWarning>& notes) const;

private:
    [[nodiscard]] LoadCase classify(const std::string& name, std::size_t row) const;
    /// The force is headed Nk; or the stated kinds lack a permanent load; or every case is named like Dead and Live.
    [[nodiscard]] bool assumedCasesLookUnfactored() const;

    const ForceRows& m_rows;
    const ImportSettings& m_settings;
    std::vector<LoadCase> m_cases;
    std::map<std::pair<std::string, std::string_view>, std::size_t> m_indices; ///< by name and stated kind
};

} // namespace prumo
