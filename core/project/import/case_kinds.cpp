#include "core/project/import/case_kinds.h"

#include "core/formats/text.h"

#include <algorithm>

namespace prumo {
namespace {

using Basis = LoadCase::Basis;

std::vector<std::string> namesOfCases(const std::vector<LoadCase>& cases, auto isWanted) {
    std::vector<std::string> names;
    for (std::size_t index = 0; index < cases.size(); ++index) {
        if (isWanted(index)) {
            names.push_back(cases[index].name);
        }
    }
    return names;
}

std::string withoutNumber(std::string_view name) {
    std::string stem = foldedName(name);
    stem.erase(stem.find_last_not_of("0123456789") + 1);
    return stem;
}

/// "LC1" and "Load case 2" name cases as often as combinations.
bool isNumberedCase(std::string_view name) {
    return isAmong(withoutNumber(name), "lc lf case loadcase caso casodecarga lastfall");
}

struct SignedState {
    std::string_view name;
    bool isMax = false;
};

/// Robot's "ULS+" and "ULS-" are the envelope of a limit state. "Wind X+" and "ULS 3-" are loads of their own.
std::optional<SignedState> signedStateIn(std::string_view load) {
    constexpr std::string_view combinationMark = "(C)";
    load = trimBlanks(load.substr(0, load.size() - (load.ends_with(combinationMark) ? combinationMark.size() : 0)));
    for (const std::string_view sign : {"+", "-", "−", "–"}) {
        if (load.ends_with(sign) && namesWholeLimitState(load.substr(0, load.size() - sign.size()))) {
            return SignedState{trimBlanks(load.substr(0, load.size() - sign.size())), sign == "+"};
        }
    }
    return std::nullopt;
}

bool isCharacteristicCase(const LoadCase& each) {
    return (each.basis == Basis::Stated || each.basis == Basis::Chosen) && each.kind && each.kind != LoadKind::Design;
}

} // namespace

CaseName::CaseName(std::string_view load, const ForceRows& rows, std::size_t row) : ofCase(load), ofLoad(load) {
    const std::string_view step = rows.text(row, TableField::Step);
    const std::string_view number = rows.text(row, TableField::StepNumber);
    const std::size_t suffix = load.find_last_of(" _-/(");
    if (!step.empty() || !number.empty()) {
        isEnvelope = isExtremeWord(step);
        ofLoad.append(" ").append(isEnvelope || number.empty() ? step : number);
    } else if (const std::optional<SignedState> state = signedStateIn(load); state && rows.hasStations()) {
        isEnvelope = true;
        ofCase = state->name;
        ofLoad = ofCase + (state->isMax ? " Max" : " Min");
    } else if (suffix != std::string_view::npos && isExtremeWord(load.substr(suffix + 1))) {
        // In a table made by hand, "N max" is a set of forces that do act together.
        isEnvelope = rows.hasStations() || foldedName(load).starts_with("env");
        ofCase = isEnvelope ? trimBlanks(load.substr(0, suffix)) : load;
    }
}

LoadCase CaseKinds::classify(const std::string& name, std::size_t row) const {
    const std::string_view type = m_rows.text(row, TableField::Kind);
    const bool isMode = isAmong(foldedName(type), "linmodeigen linmodritz linmodal modal linbuckling") ||
                        foldedName(m_rows.text(row, TableField::Step)) == "mode" ||
                        (type.empty() && isAmong(withoutNumber(name), "modal mode"));
    if (isMode) {
        return {name, std::nullopt, Basis::Modal};
    }
    const std::optional<LoadKind> stated = m_rows.hasStations() ? loadKindNamed(type) : m_rows.statedKind(row);
    // An analysis program's word for an earthquake tells neither its direction nor whether it has signs.
    if (stated && !(m_rows.hasStations() && stated == LoadKind::Seismic)) {
        return {name, stated, Basis::Stated};
    }
    if (type.empty() && name.ends_with("(C)")) { // Robot's mark of a combination
        return {name, LoadKind::Design, Basis::Stated};
    }
    return type.empty() ? LoadCase{name, LoadKind::Design, Basis::Assumed}
                        : LoadCase{name, std::nullopt, Basis::Unknown};
}

std::size_t CaseKinds::add(const CaseName& names, std::size_t row) {
    const std::string& name = names.ofCase;
    const std::string_view type = m_rows.text(row, TableField::Kind);
    const std::optional<LoadKind> stated = loadKindNamed(type); // however it is spelt
    std::string statement(stated ? namesOf(*stated).id : type);
    for (const auto& [key, column] : m_rows.columns().loadKeys) {
        if (isAmong(key, "direction unsigned earthquake")) {
            statement.append("|").append(foldedName(m_rows.table().text(row, column)));
        }
    }
    const auto [found, isNew] = m_indices.try_emplace({name, statement}, m_cases.size());
    if (isNew) {
        m_cases.push_back(classify(name, row));
        m_loadNames.push_back(names.ofLoad);
    }
    return found->second;
}

void CaseKinds::applyAnswers() {
    const auto& earlierKinds = m_settings.earlierKinds;
    for (std::size_t index = 0; index < m_cases.size(); ++index) {
        LoadCase& each = m_cases[index];
        const auto chosen = m_settings.kinds.find(each.name);
        // The steps of a lateral case share no group that would have its name.
        const auto earlier = earlierKinds.find(earlierKinds.contains(each.name) ? each.name : m_loadNames[index]);
        const bool isUnstated = each.basis == Basis::Unknown || each.basis == Basis::Assumed;
        if (chosen != m_settings.kinds.end() && each.basis != Basis::Modal) {
            each = {each.name, chosen->second, Basis::Chosen};
        } else if (earlier != earlierKinds.end() && isUnstated) {
            each = {each.name, earlier->second, Basis::Chosen};
        }
    }
}

CaseKinds::Evidence CaseKinds::gatherEvidence(const std::vector<LoadCase>& asStated) const {
    Evidence evidence{.hasCharacteristic = std::ranges::any_of(m_cases, isCharacteristicCase)};
    for (std::size_t index = 0; index < m_cases.size(); ++index) {
        const bool isStatedOnly = asStated[index].basis == Basis::Stated && m_hints[index] == CaseHint::None;
        if (m_cases[index].kind == LoadKind::Design && (isStatedOnly || m_hints[index] == CaseHint::Combination)) {
            evidence.hasCombinations = true;
        }
    }
    const bool lacksPermanent = std::ranges::any_of(asStated, isCharacteristicCase) &&
                                std::ranges::count(asStated, LoadKind::Permanent, &LoadCase::kind) == 0;
    evidence.allLookUnfactored = m_rows.isHeadedAsCharacteristic() || lacksPermanent;
    const bool mayNameCombinations = !m_rows.hasStations() && !evidence.hasCharacteristic &&
                                     std::ranges::count(m_hints, CaseHint::Permanent) == 0 &&
                                     (evidence.hasCombinations || m_rows.isHeadedAsDesign());
    evidence.namesAreCases = !mayNameCombinations && std::ranges::any_of(m_hints, isUnfactored);
    return evidence;
}

bool CaseKinds::mayBeUnfactored(std::size_t index) const {
    const CaseHint hint = m_hints[index];
    if (m_evidence.allLookUnfactored) {
        return true;
    }
    if (hint != CaseHint::None) {
        return isUnfactored(hint) && m_evidence.namesAreCases;
    }
    const bool isAmongCases = m_evidence.hasCharacteristic || m_evidence.namesAreCases;
    if (!m_rows.hasStations()) {
        return isAmongCases;
    }
    // An analysis program lists cases and combinations alike.
    return !m_evidence.hasCombinations &&
           (isAmongCases || (!m_rows.isHeadedAsDesign() && !m_cases[index].name.empty()));
}

LoadCase CaseKinds::asOpen(std::size_t index) const {
    const std::string& name = m_cases[index].name;
    if (const auto answer = m_settings.kinds.find(ImportSettings::openCases); answer != m_settings.kinds.end()) {
        return {name, answer->second, Basis::Chosen};
    }
    const bool isAmongCases = m_evidence.hasCharacteristic || m_evidence.namesAreCases;
    if (m_settings.factor && !isUnfactored(m_hints[index]) && (m_hints[index] != CaseHint::None || !isAmongCases)) {
        return {name, LoadKind::Design, Basis::Chosen};
    }
    const std::optional<LoadKind> guess = kindOf(m_hints[index]);
    return {name, guess.value_or(LoadKind::Live), guess ? Basis::Guessed : Basis::Unknown};
}

void CaseKinds::decide() {
    const std::vector<LoadCase> asStated = m_cases;
    std::vector<std::string_view> names;
    for (const LoadCase& each : asStated) {
        names.emplace_back(each.name);
    }
    m_hints = hintsOfNames(names);
    applyAnswers();
    m_evidence = gatherEvidence(asStated);
    for (std::size_t index = 0; index < m_cases.size(); ++index) {
        LoadCase& each = m_cases[index];
        const bool isUntyped = each.basis == Basis::Assumed;
        if (each.basis != Basis::Unknown && !(isUntyped && mayBeUnfactored(index))) {
            continue;
        }
        // A nonlinear analysis is a case by its type, and may well be a combination by its name.
        const bool isKnownCase = isUntyped ? isUnfactored(m_hints[index]) : m_hints[index] != CaseHint::Combination;
        const bool isRedundant =
            m_rows.hasStations() && m_evidence.hasCombinations && isKnownCase && !m_rows.isHeadedAsCharacteristic();
        each = isRedundant ? LoadCase{each.name, std::nullopt, Basis::Unfactored} : asOpen(index);
    }
}

bool CaseKinds::isFactoredByDefault(std::size_t index) const {
    if (m_cases[index].basis != Basis::Assumed || m_hints[index] != CaseHint::None || m_evidence.hasCombinations ||
        m_settings.factor) {
        return false;
    }
    // Under Prumo's own headings, a load with no kind is a design load by definition.
    const BoundColumns::Source* load = m_rows.columns().find(TableField::Load);
    const bool isOwnLayout = m_rows.columns().isOwnLayout() ||
                             (m_settings.isPaste && (load == nullptr || !m_rows.columns().headerRow ||
                                                     fieldNamed(Heading(load->heading)) == TableField::Member));
    return (!isOwnLayout || isNumberedCase(m_cases[index].name)) && !m_rows.isHeadedAsDesign();
}

void CaseKinds::addNotesAndQuestions(ImportedForces& imported) const {
    const Place place = m_rows.table().place();
    const auto note = [&](Message message, Basis basis, auto isWanted) {
        const std::vector<std::string> names =
            namesOfCases(m_cases, [&](std::size_t index) { return m_cases[index].basis == basis && isWanted(index); });
        if (!names.empty()) {
            message.arguments.push_back({"cases", someOfNames(names)});
            imported.notes.push_back({place, std::move(message)});
        }
    };
    const auto any = [](std::size_t /*index*/) { return true; };
    note({"import.modal", PRUMO_TEXT("core", "modal rows are shapes, not loads, and were left out: {cases}.")},
         Basis::Modal, any);
    note({"import.vertical",
          PRUMO_TEXT("core",
                     "Prumo combines only horizontal earthquakes, so these vertical ones were left out: {cases}.")},
         Basis::Vertical, any);
    note({"import.unfactored",
          PRUMO_TEXT("core", "unfactored cases were left out, since the table has combinations: {cases}.")},
         Basis::Unfactored, any);
    note({"import.assumed-factored",
          PRUMO_TEXT("core", "the table does not say whether these loads are factored, and they were taken as design "
                             "loads, with no further factor: {cases}.")},
         Basis::Assumed, [&](std::size_t index) {
             return !m_settings.factor && (m_rows.hasStations() || isUnfactored(m_hints[index]));
         });
    for (const Named<LoadKind>& kind : Names<LoadKind>::all) {
        note({"import.guessed-kind",
              PRUMO_TEXT("core", "these cases are unfactored, and their kind was guessed to be \"{kind}\": {cases}. "
                                 "Confirm or change it."),
              {{"kind", kind.label}}},
             Basis::Guessed, [&](std::size_t index) { return m_cases[index].kind == kind.value; });
    }
    note({"import.unknown-kind",
          PRUMO_TEXT("core", "these cases are shown as live loads only until their kind is given: {cases}.")},
         Basis::Unknown, any);

    const std::vector<std::string> open =
        namesOfCases(m_cases, [&](std::size_t index) { return m_cases[index].isOpen(); });
    if (!open.empty()) {
        imported.questions.push_back(
            {ImportQuestion::Topic::Kinds,
             place,
             {"import.needs-kinds",
              PRUMO_TEXT("core", "these cases may be unfactored, and the table does not give their kinds: {cases}."),
              {{"cases", someOfNames(open)}}},
             open});
    }
}

} // namespace prumo
