#include "core/project/import/merge_notes.h"

#include "core/check/import_review.h"
#include "core/codes/parameters.h"
#include "core/formats/text.h"
#include "core/model/provenance.h"
#include "core/model/validation.h"
#include "core/project/import/column_answers.h"

#include <algorithm>
#include <set>

namespace prumo {
namespace {

std::set<ColumnId> idsOfChangedColumns(const MergedLoads& merged) {
    std::set<ColumnId> changed;
    for (const ColumnChange& change : merged.changes) {
        changed.insert(change.id);
    }
    return changed;
}

} // namespace

void noteEditsAndSections(MergedLoads& merged, const MergeSettings& settings) {
    std::set<ColumnId> unconfirmed;
    for (const Column& column : merged.project.columns) {
        if (awaitsConfirmation(column)) {
            unconfirmed.insert(column.id);
        }
    }
    std::vector<std::string> added;
    std::vector<std::string> drawn;
    for (const ColumnChange& change : merged.changes) {
        if (!change.replacedEdits.empty()) {
            merged.notes.push_back(
                {{.column = change.name},
                 {"import.replaces-edits",
                  PRUMO_TEXT("core", "the table replaces what was done by hand to these loads: {loads}."),
                  {{"loads", someOfNames(change.replacedEdits)}}}});
        }
        if (change.isNew && unconfirmed.contains(change.id)) {
            added.push_back(change.name);
        }
        if (change.geometry.keptPolygon) {
            drawn.push_back(change.name);
        }
    }
    if (!drawn.empty()) {
        merged.notes.push_back(
            {{},
             {"import.kept-polygons",
              PRUMO_TEXT("core",
                         "these columns keep the sections that were drawn for them, and not the table's: {names}."),
              {{"names", someOfNames(drawn)}}}});
    }
    if (!added.empty()) {
        merged.notes.push_back(
            {{},
             {"import.assumed-sections",
              settings.storeys
                  ? PRUMO_TEXT("core", "the table does not settle the section or the length of these columns, which "
                                       "need input until both are given or confirmed: {names}.")
                  : PRUMO_TEXT("core", "sections are not read from the table, so these columns need input until their "
                                       "sections and lengths are given or confirmed: {names}."),
              {{"names", someOfNames(added)}}}});
    }
}

void askAboutChangedColumns(MergedLoads& merged) {
    const std::set<ColumnId> changed = idsOfChangedColumns(merged);
    std::vector<std::string> twisted;
    std::vector<std::string> withoutSds;
    bool assumesBraced = false;
    for (const Column& column : merged.project.columns) {
        const auto bears = [&](const ImportDoubt& each) {
            return each.kind == ImportDoubt::Kind::AssumedBraced && bearsOn(each, column);
        };
        assumesBraced =
            assumesBraced || (changed.contains(column.id) && std::ranges::any_of(column.importDoubts, bears));
        if (changed.contains(column.id) && column.hasTorque() && statedTorsion(column).empty()) {
            twisted.push_back(column.name);
        }
        if (changed.contains(column.id) && needsSds(column) && !column.seismic.sds) {
            withoutSds.push_back(column.name);
        }
    }
    if (!twisted.empty()) {
        merged.questions.push_back(torsionQuestion(twisted));
    }
    if (assumesBraced) {
        merged.questions.push_back(
            {ImportQuestion::Topic::Sway,
             {},
             {"import.needs-sway",
              PRUMO_TEXT("core",
                         "the table may have wind or earthquake loads, and nothing says whether the frame sways.")}});
    }
    if (!withoutSds.empty()) {
        merged.notes.push_back(
            {{},
             {needsSdsId,
              PRUMO_TEXT("core", "the seismic combinations of ACI 318 need SDS, so these columns need input until it "
                                 "is given: {names}."),
              {{"names", someOfNames(withoutSds)}}}});
    }
}

void noteIdleSds(MergedLoads& merged) {
    const std::set<ColumnId> changed = idsOfChangedColumns(merged);
    std::vector<std::string> ofOtherCodes;
    std::vector<std::string> withoutCases;
    for (const Column& column : merged.project.columns) {
        if (changed.contains(column.id) && !needsSds(column)) {
            (codeReadsSds(column) ? withoutCases : ofOtherCodes).push_back(column.name);
        }
    }
    const auto note = [&](std::string_view id, Text text, const std::vector<std::string>& names) {
        if (!names.empty()) {
            merged.notes.push_back({{}, {id, text, {{"names", someOfNames(names)}}}});
        }
    };
    note("import.sds-of-other-code",
         PRUMO_TEXT("core", "only ACI 318 reads SDS, so these columns do not take it: {names}."), ofOtherCodes);
    note("import.idle-sds",
         PRUMO_TEXT("core", "SDS changes no load of these columns, which have no seismic case to combine. Factored "
                            "combinations must already hold the vertical earthquake: {names}."),
         withoutCases);
}

void noteDoubts(MergedLoads& merged) {
    const std::set<ColumnId> changed = idsOfChangedColumns(merged);
    using enum ImportDoubt::Kind;
    std::set noted{LongerMember, UndefinedSection, UsualConcrete, Unfactored,
                   AssumedBraced}; // these have notes of their own
    for (const Column& column : merged.project.columns) {
        if (!changed.contains(column.id) || column.importDoubts.empty() || !validate(column.section).empty()) {
            continue;
        }
        for (const ImportDoubt& doubt : column.importDoubts) {
            if (!noted.contains(doubt.kind) && bearsOn(doubt, column)) {
                noted.insert(doubt.kind);
                merged.notes.push_back({{.column = column.name}, describeDoubt(doubt)});
            }
        }
    }
}

} // namespace prumo
