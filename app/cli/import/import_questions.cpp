#include "app/cli/import/import_questions.h"

#include "core/io/files/text.h"
#include "core/io/loads/reading/bound_columns.h"
#include "core/io/tables/table_numbers.h"

#include <algorithm>

namespace prumo::cli {
namespace {

Text howToAnswer(ImportQuestion::Topic topic) {
    switch (topic) {
    case ImportQuestion::Topic::UnusedColumns:
        return PRUMO_TEXT("core",
                          "{question} Give each its field with --map FIELD=HEADING, such as --map mx=M3, or leave "
                          "it out with --ignore HEADING.");
    case ImportQuestion::Topic::Compression:
        return PRUMO_TEXT("core", "{question} Give it with --compression.");
    case ImportQuestion::Topic::SharedName:
        return PRUMO_TEXT("core", "{question} Tell them apart with --map member=HEADING, storey=HEADING or "
                                  "load=HEADING, or check one column for the loads of each with --join-members.");
    case ImportQuestion::Topic::Kinds:
        break;
    }
    return PRUMO_TEXT("core",
                      "{question} Give each its kind with --kind CASE=KIND: permanent, live, wind, snow, design "
                      "or skip. The case * stands for all that remain.");
}

ImportedForces importOrAskForNumbers(const Table& table, const TableMapping& mapping, const ImportSettings& settings,
                                     const Wording& wording) {
    try {
        return importForces(table, mapping, settings);
    } catch (const InputError& error) {
        const std::string_view id = error.message().id;
        if (id != needsUnitsId && id != TableNumbers::ambiguousId) {
            throw;
        }
        const std::string options = id == needsUnitsId ? "--force-unit, --length-unit" : "--decimal-mark";
        throw InputError(error.place(), {id,
                                         PRUMO_TEXT("core", "{question} Use {options}."),
                                         {{"question", wording.text(error.message())}, {"options", options}}});
    }
}

void requireAnsweredCasesExist(const ImportedForces& imported, const ImportSettings& settings, const Place& place) {
    std::vector<std::string_view> names;
    for (const LoadCase& each : imported.cases) {
        names.emplace_back(each.name);
    }
    for (const auto& [name, kind] : settings.kinds) {
        if (name != ImportSettings::openCases && std::ranges::find(names, name) == names.end()) {
            throw InputError(place,
                             {"import.no-such-case",
                              PRUMO_TEXT("core", "no case is named \"{name}\". The nearest name is \"{nearest}\"."),
                              {{"name", name}, {"nearest", std::string(nearestWord(name, names))}}});
        }
    }
}

} // namespace

ImportedForces importOrAsk(const Table& table, const TableMapping& mapping, const ImportSettings& settings,
                           const Invocation& invocation) {
    const Wording& wording = invocation.wording();
    ImportedForces imported = importOrAskForNumbers(table, mapping, settings, wording);
    std::vector<InputError> unanswered;
    for (const ImportQuestion& question : imported.questions) {
        Message message{
            question.message.id, howToAnswer(question.topic), {{"question", wording.text(question.message)}}};
        if (invocation.has("--into")) {
            unanswered.emplace_back(question.place, std::move(message));
        } else {
            imported.notes.push_back({question.place, std::move(message)});
        }
    }
    invocation.warn(imported.notes);
    requireAnsweredCasesExist(imported, settings, table.place());
    if (!unanswered.empty()) {
        throw InputErrors(std::move(unanswered));
    }
    if (imported.members.empty()) {
        throw InputError(table.place(),
                         {"import.nothing-left", PRUMO_TEXT("core", "every row of the table was left out.")});
    }
    return imported;
}

} // namespace prumo::cli
