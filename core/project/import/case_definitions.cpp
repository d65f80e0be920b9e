#include "core/project/import/case_definitions.h"

#include "core/base/plain_text.h"
#include "core/formats/tables/table_numbers.h"

#include <algorithm>
#include <array>

namespace prumo {

bool isSpectrumType(std::string_view type) {
    return isAmong(foldedName(type), "linrespspec respspec responsespectrum spectrum espectro");
}

CaseDefinitions::CaseDefinitions(std::span<const Table> sheets) {
    for (const Table& sheet : sheets) {
        if (sheet.isHidden || sheet.sheet.empty() || sheet.rowCount() < 2) {
            continue;
        }
        const bool hasTitle = lowerCase(sheet.text(0, 0)).starts_with("table:");
        const std::string title = foldedName(hasTitle ? sheet.text(0, 0) : std::string_view(sheet.sheet));
        const auto isTitled = [&](std::string_view words) { return title.find(words) != std::string::npos; };
        if (isTitled("combinationdefinitions") || isTitled("loadcombinations")) {
            readCombinations(sheet, hasTitle ? 1 : 0);
        } else if (isTitled("loadpattern") || isTitled("loadcase")) {
            readTypes(sheet, hasTitle ? 1 : 0);
        }
    }
}

void CaseDefinitions::readTypes(const Table& sheet, std::size_t header) {
    const std::optional<std::size_t> names = sheet.findColumn(header, {"Name", "LoadPat", "Case"});
    const std::array types{sheet.findColumn(header, {"Type"}), sheet.findColumn(header, {"DesignType"})};
    for (std::size_t row = header + 1; names && row < sheet.rowCount(); ++row) {
        const std::string_view name = sheet.text(row, *names);
        for (const std::optional<std::size_t> column : types) {
            const std::string type = column ? foldedName(sheet.text(row, *column)) : std::string();
            if (isSpectrumType(type)) {
                m_spectra.insert(name);
            }
            if (isSpectrumType(type) || isAmong(type, "seismic quake")) {
                m_cases[name] = Holds::Yes;
            } else if (isAmong(type, "dead superdead live reduciblelive reducelive rooflive wind snow notional "
                                     "temperature")) {
                m_cases.try_emplace(name, Holds::No);
            }
        }
    }
}

void CaseDefinitions::readCombinations(const Table& sheet, std::size_t header) {
    const std::optional<std::size_t> names = sheet.findColumn(header, {"Name", "ComboName"});
    const std::optional<std::size_t> types = sheet.findColumn(header, {"Type", "ComboType"});
    const std::optional<std::size_t> terms = sheet.findColumn(header, {"Load Name", "CaseName", "Load Case/Combo"});
    const std::optional<std::size_t> factors = sheet.findColumn(header, {"SF", "Scale Factor"});
    if (!names || !types || !terms || !factors) {
        return;
    }
    std::string_view name;
    for (std::size_t row = header + 1; row < sheet.rowCount(); ++row) {
        name = sheet.text(row, *names).empty() ? name : sheet.text(row, *names);
        const std::string_view term = sheet.text(row, *terms);
        const std::string_view factor = sheet.text(row, *factors);
        if (name.empty() || term.empty()) {
            continue;
        }
        Definition& definition = m_combinations[name];
        definition.isEnvelope = definition.isEnvelope || foldedName(sheet.text(row, *types)) == "envelope";
        if (numberWithMark(factor, '.') != 0.0 && numberWithMark(factor, ',') != 0.0) {
            definition.terms.push_back(term);
        }
    }
}

Holds CaseDefinitions::ofCase(std::string_view name) const {
    const auto found = m_cases.find(name);
    return found != m_cases.end() ? found->second : Holds::Untold;
}

Holds CaseDefinitions::ofTerm(std::string_view name, int depth) const {
    if (m_combinations.contains(name)) {
        return ofCombination(name, depth + 1);
    }
    if (const Holds defined = ofCase(name); defined != Holds::Untold) {
        return defined;
    }
    if (readEarthquakeName(name).isEarthquake) {
        return earthquakeInCombination(std::string("ULS ").append(name)); // its words must leave no doubt
    }
    return kindOf(hintsOfNames(std::array{name}).front()) ? Holds::No : Holds::Untold;
}

Holds CaseDefinitions::ofCombination(std::string_view name, int depth) const {
    constexpr int deepest = 20;
    const auto found = m_combinations.find(name);
    if (found == m_combinations.end() || depth > deepest) {
        return Holds::Untold;
    }
    // It is entered before its terms are, which ends a definition that leads back to itself.
    const auto [verdict, isNew] = m_verdicts.try_emplace(found->first, Holds::Untold);
    if (!isNew) {
        return verdict->second;
    }
    std::set<Holds> terms;
    for (const std::string_view term : found->second.terms) {
        terms.insert(ofTerm(term, depth));
    }
    if (terms.contains(Holds::Yes) && (terms.size() == 1 || !found->second.isEnvelope)) {
        verdict->second = Holds::Yes;
    } else if (terms.contains(Holds::Yes) || terms.contains(Holds::Maybe)) {
        verdict->second = Holds::Maybe;
    } else if (!terms.contains(Holds::Untold)) {
        verdict->second = Holds::No;
    }
    return verdict->second;
}

} // namespace prumo
