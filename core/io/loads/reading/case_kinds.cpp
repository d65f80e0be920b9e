#include "core/io/loads/reading/case_kinds.h"

#include "core/io/files/text.h"
#include "core/io/loads/mapping/vocabulary.h"

#include <algorithm>

namespace prumo {
namespace {

using Basis = LoadCase::Basis;

bool isExtremeWord(std::string_view word) {
    const std::string folded = foldedName(word);
    return folded == "max" || folded == "min";
}

std::string namesOfCases(const std::vector<LoadCase>& cases, auto isWanted) {
    constexpr std::size_t mostNames = 8;
    std::vector<std::string_view> names;
    for (const LoadCase& each : cases) {
        if (isWanted(each) && names.size() <= mostNames) {
            names.push_back(names.size() < mostNames ? std::string_view(each.name) : "…");
        }
    }
    return listOfWords(names);
}

} // namespace

CaseName::CaseName(std::string_view load, const ForceRows& rows, std::size_t row) : ofCase(load), ofLoad(load) {
    const std::string_view step = rows.text(row, TableField::Step);
    const std::string_view number = rows.text(row, TableField::StepNumber);
    const std::size_t space = load.rfind(' ');
    if (!step.empty() || !number.empty()) {
        isEnvelope = isExtremeWord(step);
        ofLoad.append(" ").append(isEnvelope || number.empty() ? step : number);
    } else if (rows.columns().find(TableField::Station) != nullptr && space != std::string_view::npos &&
               isExtremeWord(load.substr(space + 1))) {
        isEnvelope = true;
        ofCase = trimBlanks(load.substr(0, space));
    }
}

LoadCase CaseKinds::classify(const std::string& name, std::size_t row) const {
    const std::string_view typeText = m_rows.text(row, TableField::Kind);
    const std::string type = foldedName(typeText);
    const bool isAnalysisOutput = m_rows.columns().find(TableField::Station) != nullptr;
    std::string stem = foldedName(name);
    stem.erase(stem.find_last_not_of("0123456789") + 1);
    const bool isMode = type == "linmodeigen" || type == "linmodritz" || type == "linmodal" || type == "modal" ||
                        type == "linbuckling" || foldedName(m_rows.text(row, TableField::Step)) == "mode" ||
                        (type.empty() && (stem == "modal" || stem == "mode"));
    if (isMode) {
        return {name, std::nullopt, Basis::Modal};
    }
    const std::optional<LoadKind> stated = isAnalysisOutput ? loadKindNamed(typeText) : m_rows.statedKind(row);
    if (stated) {
        return {name, stated, Basis::Stated};
    }
    const std::optional<LoadKind> guessed = kindOfCaseNamed(name);
    if (!type.empty() || (guessed && isAnalysisOutput)) {
        return {name, guessed.value_or(LoadKind::Live), Basis::Guessed}; // live loads take the largest factors
    }
    return {name, LoadKind::Design, Basis::Assumed};
}

std::size_t CaseKinds::add(const std::string& name, std::size_t row) {
    const auto [found, isNew] = m_indices.try_emplace({name, m_rows.text(row, TableField::Kind)}, m_cases.size());
    if (isNew) {
        m_cases.push_back(classify(name, row));
    }
    return found->second;
}

bool CaseKinds::assumedCasesLookUnfactored() const {
    const auto isPermanent = [](const LoadCase& each) { return each.kind == LoadKind::Permanent; };
    const auto isVariable = [&](const LoadCase& each) {
        return each.basis == Basis::Stated && each.kind != LoadKind::Design && !isPermanent(each);
    };
    const auto hasCaseName = [](const LoadCase& each) { return kindOfCaseNamed(each.name).has_value(); };
    const auto isNamedPermanent = [](const LoadCase& each) {
        return kindOfCaseNamed(each.name) == LoadKind::Permanent;
    };
    return m_rows.isHeadedAsCharacteristic() ||
           (std::ranges::any_of(m_cases, isVariable) && std::ranges::none_of(m_cases, isPermanent)) ||
           (std::ranges::all_of(m_cases, hasCaseName) && std::ranges::any_of(m_cases, isNamedPermanent));
}

void CaseKinds::decide() {
    const bool looksUnfactored = assumedCasesLookUnfactored();
    const bool hasCombinations = std::ranges::count(m_cases, LoadKind::Design, &LoadCase::kind) > 0;
    for (LoadCase& each : m_cases) {
        const auto chosen = m_settings.kinds.find(each.name);
        const auto earlier = m_settings.earlierKinds.find(each.name);
        const bool isOpen = each.basis == Basis::Guessed || each.basis == Basis::Assumed;
        if (chosen != m_settings.kinds.end() && each.basis != Basis::Modal) {
            each = {each.name, chosen->second, Basis::Chosen};
        } else if (earlier != m_settings.earlierKinds.end() && isOpen) {
            each = {each.name, earlier->second, Basis::Chosen};
        } else if (each.basis == Basis::Assumed && looksUnfactored) {
            each = {each.name, kindOfCaseNamed(each.name).value_or(LoadKind::Live), Basis::Guessed};
        } else if (each.basis == Basis::Guessed && hasCombinations && !m_rows.isHeadedAsCharacteristic()) {
            each = {each.name, std::nullopt, Basis::Unfactored};
        }
    }
}

void CaseKinds::addNotes(const Place& place, std::vector<InputWarning>& notes) const {
    const auto note = [&](std::string_view id, Text text, Basis basis, auto isWanted) {
        const std::string names =
            namesOfCases(m_cases, [&](const LoadCase& each) { return each.basis == basis && isWanted(each); });
        if (!names.empty()) {
            notes.push_back({place, {id, text, {{"cases", names}}}});
        }
    };
    const auto any = [](const LoadCase& /*each*/) { return true; };
    note("import.modal", PRUMO_TEXT("core", "modal rows are shapes, not loads, and were left out: {cases}."),
         Basis::Modal, any);
    note("import.unfactored",
         PRUMO_TEXT("core", "unfactored cases were left out, since the table has combinations: {cases}."),
         Basis::Unfactored, any);
    const bool isAnalysisOutput = m_rows.columns().find(TableField::Station) != nullptr;
    note("import.assumed-factored",
         PRUMO_TEXT("core", "the table does not say whether these loads are factored, and they were taken as design "
                            "loads, with no further factor: {cases}."),
         Basis::Assumed, [&](const LoadCase& each) { return isAnalysisOutput || kindOfCaseNamed(each.name); });
    for (const Named<LoadKind>& kind : Names<LoadKind>::all) {
        const std::size_t before = notes.size();
        note("import.guessed-kind",
             PRUMO_TEXT("core", "these cases are unfactored, and their kind was guessed to be \"{kind}\": {cases}. "
                                "Confirm or change it."),
             Basis::Guessed, [&](const LoadCase& each) { return each.kind == kind.value; });
        if (notes.size() > before) {
            notes.back().message.arguments.push_back({"kind", kind.label});
        }
    }
}

} // namespace prumo
