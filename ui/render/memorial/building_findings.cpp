#include "ui/render/memorial/building_chapters.h"
#include "ui/render/text/field_names.h"

#include <algorithm>

namespace prumo::ui::report {
namespace {

void addFindingsOf(const CheckedColumn& checked, std::size_t place, const Wording& wording, Statements& all) {
    Writer own(wording);
    own.useTermsOf(termsFor(checked));
    for (const InputProblem& problem : checked.problems) {
        all.add({{own.text(PRUMO_TEXT("core", "Bad input")),
                  Writer::literal(describeProblem(problem, checked.column, own.wording())),
                  {}},
                 Tone::Bad},
                place);
    }
    if (checked.result) {
        for (const Finding& finding : checked.result->findings) {
            all.add({{own.text(finding.kind()), own.text(finding.message), Writer::literal(finding.clause)},
                     toneOf(finding.severity)},
                    place);
        }
    }
}

TableBlock findingsTable(const Writer& out, Text subject, Text where) {
    TableBlock table =
        out.table({{out.text(subject)}, {}, {out.text(PRUMO_TEXT("core", "Clause"))}, {out.text(where)}});
    table.shares = {0.12, 0.56, 0.11, 0.21};
    return table;
}

} // namespace

std::string BuildingFindings::numbersFor(std::size_t place) const {
    std::string numbers;
    for (std::size_t index = 0; index < shared.size(); ++index) {
        if (std::ranges::count(shared[index].places, place) > 0) {
            numbers.append(numbers.empty() ? "" : ", ").append(std::to_string(index + 1));
        }
    }
    return numbers;
}

BuildingFindings findingsOf(const Writer& out, const Building& building) {
    Statements all;
    std::vector<const Places*> tableOf(building.columns().size());
    for (const Building::Line& line : building.lines()) {
        for (const Places& table : line.tables) {
            for (const std::size_t place : table) {
                tableOf[place] = &table;
                addFindingsOf(building.at(place), place, out.wording(), all);
            }
        }
    }
    BuildingFindings findings;
    for (const Statements::Statement& each : all.all()) {
        const bool isOfSeveralTables = tableOf[each.places.front()] != tableOf[each.places.back()];
        const bool isOfMost = 2 * each.places.size() > building.columns().size();
        if (isOfSeveralTables && each.row.tone == Tone::Caution) {
            findings.shared.push_back(each);
        } else if (isOfSeveralTables && isOfMost && each.row.tone == toneOf(Severity::Note)) {
            findings.notes.push_back(each);
        } else {
            findings.others.push_back(each);
        }
    }
    std::ranges::stable_sort(findings.others, std::greater{},
                             [](const Statements::Statement& each) { return each.row.tone; });
    return findings;
}

void writeSharedWarnings(Writer& out, const Building& building, const BuildingFindings& findings) {
    if (findings.shared.empty()) {
        return;
    }
    out.heading(3, out.text(PRUMO_TEXT("core", "Warnings that several columns share")));
    TableBlock table = findingsTable(out, PRUMO_TEXT("core", "Warning"), PRUMO_TEXT("core", "Columns"));
    table.shares = {0.1, 0.49, 0.11, 0.3};
    for (std::size_t index = 0; index < findings.shared.size(); ++index) {
        const auto& [row, places] = findings.shared[index];
        TableBlock::Row numbered = row;
        numbered.cells.front() = RichText(QString::number(index + 1)).emboldened();
        addRowWithNames(table, std::move(numbered), building.namesAmong(places, building.all(), out.wording()));
    }
    out.add(std::move(table));
}

void writeSharedNotes(Writer& out, const Building& building, const BuildingFindings& findings) {
    if (findings.notes.empty()) {
        return;
    }
    out.heading(3, out.text(PRUMO_TEXT("core", "Notes on most columns")));
    TableBlock table = findingsTable(out, PRUMO_TEXT("core", "Finding"), PRUMO_TEXT("core", "Columns"));
    for (const auto& [row, places] : findings.notes) {
        addRowWithNames(table, row, building.namesAmong(places, building.all(), out.wording()));
    }
    out.add(std::move(table));
}

void writeFindingsOfTable(Writer& out, const Building& building, const Building::Line& line, const Places& places,
                          const BuildingFindings& findings) {
    TableBlock table = findingsTable(out, PRUMO_TEXT("core", "Finding"),
                                     line.name.empty() ? PRUMO_TEXT("core", "Columns") : PRUMO_TEXT("core", "Storeys"));
    for (const Statements::Statement& each : findings.others) {
        Places own;
        std::ranges::copy_if(places, std::back_inserter(own),
                             [&](std::size_t place) { return std::ranges::count(each.places, place) > 0; });
        if (!own.empty()) {
            addRowWithNames(table, each.row, building.namesIn(line, own, out.wording()));
        }
    }
    if (!table.rows.empty()) {
        out.add(std::move(table));
    }
}

} // namespace prumo::ui::report
