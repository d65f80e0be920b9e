#pragma once

#include "core/formats/tables/table.h"
#include "core/model/case_names.h"

#include <map>
#include <set>

namespace prumo {

/// "LinRespSpec", "Response Spectrum"
[[nodiscard]] bool isSpectrumType(std::string_view type);

/// What the other sheets of an ETABS or SAP2000 export say of earthquakes: the types of load patterns and cases, and
/// the terms of combinations.
class CaseDefinitions {
public:
    /// The sheets must outlive this object.
    explicit CaseDefinitions(std::span<const Table> sheets);

    /// Whether an unfactored case is an earthquake. Untold where it is not defined.
    [[nodiscard]] Holds ofCase(std::string_view name) const;
    [[nodiscard]] bool isSpectrum(std::string_view name) const { return m_spectra.contains(name); }
    /// Maybe for an envelope of seismic and other combinations, or where a term may be an earthquake. Untold where the
    /// combination or one of its terms is not known.
    [[nodiscard]] Holds ofCombination(std::string_view name) const { return ofCombination(name, 0); }

private:
    struct Definition {
        bool isEnvelope = false;
        std::vector<std::string_view> terms; ///< those whose factor is not zero
    };

    void readTypes(const Table& sheet, std::size_t header);
    void readCombinations(const Table& sheet, std::size_t header);
    [[nodiscard]] Holds ofCombination(std::string_view name, int depth) const;
    [[nodiscard]] Holds ofTerm(std::string_view name, int depth) const;

    std::map<std::string_view, Holds> m_cases;
    std::set<std::string_view> m_spectra;
    std::map<std::string_view, Definition> m_combinations;
    mutable std::map<std::string_view, Holds> m_verdicts; ///< on combinations, each worked out once
};

} // namespace prumo
