#include "app/cli/commands/commands.h"
#include "app/cli/commands/import_options.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/design/criteria.h"
#include "core/formats/files.h"
#include "core/model/fields.h"
#include "core/project/import/case_choices.h"
#include "core/project/import/column_answers.h"
#include "core/project/import/geometry_cells.h"
#include "core/project/import/geometry_table.h"
#include "core/project/import/load_merge.h"
#include "core/project/import/unfactored_combinations.h"
#include "core/project/mapping/last_mapping.h"
#include "core/project/project_file.h"

#include <algorithm>
#include <fmt/format.h>
#include <functional>

namespace prumo::cli {
namespace {

Json namesJson(const std::vector<std::string>& names) {
    return Json::Array(names.begin(), names.end());
}

Json shapeJson(const Shape& shape) {
    if (const auto* sides = std::get_if<Rectangle>(&shape)) {
        return Json::Object{
            {"shape", "rectangle"}, {"b_mm", Json::scaled(sides->b, 0)}, {"h_mm", Json::scaled(sides->h, 0)}};
    }
    return Json::Object{{"shape", "circle"}, {"d_mm", Json::scaled(std::get<Circle>(shape).diameter, 0)}};
}

Json memberJson(const ImportedMember& member) {
    Json json = Json::Object{{"name", member.name}};
    if (!member.storey.empty()) {
        json.set("line", member.line).set("storey", member.storey);
    }
    const MemberGeometry& geometry = member.geometry;
    if (geometry.shape) {
        json.set("section", shapeJson(*geometry.shape));
    }
    if (!geometry.sectionName.empty()) {
        json.set("section_name", geometry.sectionName);
    }
    for (const auto& [key, value] :
         {std::pair("length_mm", geometry.length ? geometry.length : member.length),
          std::pair("clear_length_mm", geometry.clearLength), std::pair("fck_mpa", geometry.fck)}) {
        if (value) {
            json.set(key, Json::scaled(*value, 0));
        }
    }
    json.set("loads", Json::arrayOf(member.loads, loadJson));
    return json;
}

Json changeJson(const ColumnChange& change, const Wording& wording) {
    return Json::Object{{"name", change.name},
                        {"new", change.isNew},
                        {"added", namesJson(change.added)},
                        {"changed", namesJson(change.changed)},
                        {"removed", namesJson(change.removed)},
                        {"replaced_edits", namesJson(change.replacedEdits)},
                        {"geometry", namesJson(change.geometry.phrases(wording))}};
}

Json importJson(const Wording& wording, TableFormat format, const std::string& encoding, const ImportedForces& imported,
                const std::optional<MergedLoads>& merged) {
    const auto noteJson = [&](const InputWarning& note) {
        Place place = note.place;
        place.file.clear();
        return Json::Object{{"id", note.message.id}, {"message", describe(place, note.message, wording)}};
    };
    Json json;
    json.set("table", namesOf(format).id)
        .set("members", Json::arrayOf(imported.members, memberJson))
        .set("notes", Json::arrayOf(imported.notes, noteJson));
    if (merged) {
        json.set("changes",
                 Json::arrayOf(merged->changes, [&](const ColumnChange& each) { return changeJson(each, wording); }))
            .set("not_in_project", namesJson(merged->notInProject))
            .set("not_in_table", namesJson(merged->notInTable));
    }
    json.set("encoding", encoding.empty() ? Json() : Json(encoding));
    return json;
}

/// "ETABS column forces: n = -P, mx = M3, …"
void printMapping(const Invocation& invocation, const RecognisedTable& table) {
    const TableMapping& mapping = table.mapping;
    std::vector<std::string> parts;
    for (const auto& [field, heading] : mapping.headings) {
        const MappedField target = targetOf(field, mapping);
        parts.push_back(fmt::format("{} = {}{}", namesOf(target.field).id, target.isNegated ? "-" : "", heading));
    }
    for (const auto& [field, heading] :
         invocation.has("--geometry") ? mapping.geometry : decltype(mapping.geometry)()) {
        parts.push_back(fmt::format("{} = {}", namesOf(field).id, heading));
    }
    invocation.printLine(
        fmt::format("{}: {}", invocation.wording().text(namesOf(table.format).label), fmt::join(parts, ", ")));
}

void printMembers(const Invocation& invocation, const ImportedForces& imported) {
    if (invocation.wantsJson()) {
        return;
    }
    DataTable table;
    for (const TableField field : {TableField::Member, TableField::Load, TableField::Kind, TableField::N,
                                   TableField::MxTop, TableField::MxBottom, TableField::MyTop, TableField::MyBottom}) {
        table.columns.push_back({.heading = namesOf(field).label, .dimension = dimensionOf(field)});
    }
    const bool hasTorque = std::ranges::any_of(imported.members, &ImportedMember::hasTorque);
    if (hasTorque) {
        table.columns.push_back({.heading = namesOf(TableField::T).label, .dimension = Dimension::Moment});
    }
    for (const ImportedMember& member : imported.members) {
        for (const Load& load : member.loads) {
            table.rows.push_back({{member.name, load.name, kindLabelOf(load), load.n, load.moments.x.top,
                                   load.moments.x.bottom, load.moments.y.top, load.moments.y.bottom}});
            if (hasTorque) {
                table.rows.back().cells.emplace_back(load.torque);
            }
        }
    }
    invocation.printTable(table);
    if (imported.storeys) {
        invocation.printLine();
        invocation.printTable(geometryTable(imported.members));
    }
}

void printChanges(const Invocation& invocation, const MergedLoads& merged) {
    const auto list = [&](const std::string& column, Text text, const std::vector<std::string>& names) {
        if (!names.empty()) {
            invocation.print({"import.change", text, {{"column", column}, {"names", someOfNames(names)}}});
        }
    };
    std::vector<std::string> unchanged;
    for (const ColumnChange& change : merged.changes) {
        list(change.name,
             change.isNew ? PRUMO_TEXT("core", "{column}: new column, with {names}")
                          : PRUMO_TEXT("core", "{column}: added {names}"),
             change.added);
        list(change.name, PRUMO_TEXT("core", "{column}: changed {names}"), change.changed);
        list(change.name, PRUMO_TEXT("core", "{column}: removed {names}"), change.removed);
        for (const std::string& phrase : change.geometry.phrases(invocation.wording())) {
            invocation.printLine(change.name + ": " + phrase);
        }
        if (change.takesAnswers && !change.isNew) {
            invocation.print({"import.answers",
                              PRUMO_TEXT("core", "{column}: takes the answer on torsion, sway, SDS or the frame"),
                              {{"column", change.name}}});
        }
        if (change.isEmpty()) {
            unchanged.push_back(change.name);
        }
    }
    list({}, PRUMO_TEXT("core", "Unchanged: {names}"), unchanged);
    list({}, PRUMO_TEXT("core", "Not in the table, so keeping their loads: {names}"), merged.notInTable);
    list({}, PRUMO_TEXT("core", "Not in the project, so left out (see --add-like): {names}"), merged.notInProject);
}

void printImport(const Invocation& invocation, const RecognisedTable& table, const std::string& encoding,
                 const ImportedForces& imported, const std::optional<MergedLoads>& merged) {
    if (invocation.wantsJson()) {
        invocation.printJson(importJson(invocation.wording(), table.format, encoding, imported, merged));
        return;
    }
    printMapping(invocation, table);
    if (!encoding.empty()) {
        invocation.print({"import.encoding", PRUMO_TEXT("core", "Encoding: {encoding}"), {{"encoding", encoding}}});
    }
    invocation.printLine();
    if (merged) {
        printChanges(invocation, *merged);
    } else {
        printMembers(invocation, imported);
    }
}

/// A forgotten --swap-axes would turn every moment, and the project would then forget it too.
void doubtForgottenSigns(ImportedForces& imported, const Invocation& invocation) {
    if (!invocation.has("--swap-axes") && !invocation.has("--flip") && !invocation.has("--mapping")) {
        for (ImportedMember& member : imported.members) {
            member.doubts.push_back({ImportDoubt::Kind::OtherSigns});
        }
    }
}

std::optional<double> givenConcrete(const Invocation& invocation) {
    const std::optional<double> fck = invocation.number("--fck-mpa");
    if (fck && !(*fck >= extents::strength.least && *fck <= extents::strength.most)) {
        throw InputError({.field = "--fck-mpa"},
                         outOfRange({*fck, Dimension::Stress}, extents::strength.least, extents::strength.most));
    }
    return fck;
}

std::optional<double> givenSds(const Invocation& invocation) {
    const std::optional<double> sds = invocation.number("--sds");
    const FieldSpec::Measure& range = findField(fieldsOf<Seismic>(), "sds")->measure;
    if (sds && !(*sds >= range.low && *sds <= range.high)) {
        throw InputError({.field = "--sds"}, outOfRange({*sds, Dimension::None}, range.low, range.high));
    }
    return sds;
}

Project projectForTable(const Invocation& invocation) {
    const Code& code = codeOf({.code = invocation.text("--code").value_or(Column{}.code)});
    ProjectDefaults defaults = usualDefaults(code, invocation.wording().units);
    defaults.concrete.fck = givenConcrete(invocation).value_or(defaults.concrete.fck);
    defaults.paper = defaults.units == UnitSystem::Us ? std::optional(PaperSize::Letter) : std::nullopt;
    return {.defaults = defaults, .designCriteria = usualCriteria(plainColumn(defaults))};
}

MergedLoads mergeInto(const Project& project, const ImportedForces& imported, const Invocation& invocation) {
    MergeSettings settings{.keepOtherLoads = invocation.has("--keep-loads"),
                           .source = invocation.input(),
                           .confirmsSections = invocation.has("--confirm-sections"),
                           .storeys = imported.storeys,
                           .doubtsConcrete = !invocation.has("--into") && !invocation.has("--fck-mpa"),
                           .sds = givenSds(invocation),
                           .frame = fromId<SeismicFrame>(invocation.text("--frame").value_or("")),
                           .sway = fromId<FrameSway>(invocation.text("--sway").value_or("")),
                           .hasLateralLoads = imported.hasLateralLoads};
    const Place place{.file = invocation.text("--into").value_or("")};
    if (const std::optional<std::string> model = invocation.text("--add-like")) {
        const auto found = std::ranges::find(project.columns, *model, &Column::name);
        if (found == project.columns.end()) {
            throw InputError(
                place, {"import.no-model", PRUMO_TEXT("core", "no column is named \"{name}\"."), {{"name", *model}}});
        }
        settings.newColumn = *found;
    } else if (imported.storeys) {
        settings.newColumn = plainColumn(project.defaults ? *project.defaults : sharedDefaults(project.columns));
    }
    if (const std::optional<double> fck = givenConcrete(invocation); fck && settings.newColumn) {
        settings.newColumn->concrete.fck = *fck;
        std::erase_if(settings.newColumn->importDoubts, std::mem_fn(&ImportDoubt::concernsConcrete));
    }
    MergedLoads merged = mergeLoads(project, imported.members, settings);
    if (merged.changes.empty()) {
        throw InputError(place, {"import.no-match",
                                 PRUMO_TEXT("core", "no column has the name of a member of the table, such as "
                                                    "\"{name}\". Rename the columns, or add the members with "
                                                    "--add-like COLUMN."),
                                 {{"name", imported.members.front().name}}});
    }
    std::vector<InputError> errors = projectErrors(merged.project, invocation.input());
    std::erase_if(errors, [](const InputError& error) { return !error.place().field.starts_with("loads"); });
    if (!errors.empty()) {
        throw InputErrors(std::move(errors));
    }
    return merged;
}

void requireUsefulOptions(const Invocation& invocation, bool makesProject) {
    const bool into = invocation.has("--into");
    const auto require = [&](bool holds, std::initializer_list<const char*> options, Text text) {
        for (const char* option : options) {
            if (invocation.has(option) && !holds) {
                throw InputError({.field = option}, {"import.needs-into", text});
            }
        }
    };
    require(into, {"--add-like", "--keep-loads"}, PRUMO_TEXT("core", "this option needs --into."));
    require(into || makesProject,
            {"--output", "--confirm-sections", "--fck-mpa", "--sds", "--frame", "--torsion", "--sway"},
            PRUMO_TEXT("core", "this option needs --into, or --geometry with -o."));
    require(makesProject, {"--code"},
            PRUMO_TEXT("core", "this option is for a new project, which --geometry with -o and no --into makes."));
}

ExitStatus runImportLoads(Invocation& invocation) {
    const std::optional<std::string> into = invocation.text("--into");
    const bool makesProject = !into && invocation.has("--geometry") && invocation.has("--output");
    requireUsefulOptions(invocation, makesProject);
    invocation.requireOutputEnding({"prumo"});
    const std::vector<Table> sheets = readTables(invocation.input(), invocation.text("--encoding").value_or(""));
    const RecognisedTable chosen = chooseTable(sheets, invocation);
    const Table& table = sheets[chosen.sheet];
    LoadedProject loaded = into ? readProject(*into) : LoadedProject{};
    if (makesProject) {
        loaded.project = projectForTable(invocation);
    }
    invocation.follow(loaded.project);
    invocation.warn(loaded.warnings);

    ImportSettings settings = importSettings(sheets, chosen, invocation);
    settings.earlierKinds = characteristicKinds(loaded.project);
    settings.earlierEarthquakes = earthquakesOf(loaded.project);
    settings.earlierFactored = factoredCasesOf(loaded.project);
    ImportedForces imported = importOrAsk(table, chosen.mapping, settings, invocation);
    if (const std::optional<Message> caution = cautionAbout(chosen.format)) {
        invocation.warn(std::array{imported.notes.emplace_back(InputWarning{table.place(), *caution})});
    }
    std::optional<MergedLoads> merged;
    if (into || makesProject) {
        const std::optional<TableMapping> last = rememberedMapping(loaded.project, table);
        const bool hasOtherSigns = last && !haveSameAxesAndSigns(*last, chosen.mapping);
        if (hasOtherSigns) {
            doubtForgottenSigns(imported, invocation);
        }
        merged = mergeInto(loaded.project, imported, invocation);
        if (hasOtherSigns) {
            merged->notes.push_back(
                {{.file = into.value_or("")},
                 {"import.other-signs",
                  PRUMO_TEXT("core", "the axes or signs differ from those of the project's last import.")}});
        }
        addOptionsToNotes(merged->notes, invocation);
        for (const ImportQuestion& question : merged->questions) {
            merged->notes.push_back(withHowToAnswer(question, invocation.wording()));
        }
        rememberMapping(merged->project, table, chosen.mapping);
        invocation.warn(merged->notes);
        std::ranges::copy(merged->notes, std::back_inserter(imported.notes));
    }
    if (const std::optional<std::string> preset = invocation.text("--save-mapping")) {
        writeFileAtomically(*preset, mappingText(chosen.mapping));
    }
    if (const std::optional<std::string> output = invocation.text("--output")) {
        writeProject(*output, merged->project);
    } else if (into) {
        invocation.progress(
            {"import.dry-run", PRUMO_TEXT("core", "Nothing was written. Save the result with -o FILE.")});
    }
    printImport(invocation, chosen, table.encoding, imported, merged);
    return ExitStatus::Passed;
}

} // namespace

Command importLoadsCommand() {
    return {.name = "import-loads",
            .summary = PRUMO_TEXT("core", "Read a force table, and put its loads in a project"),
            .inputName = "TABLE",
            .inputHelp = PRUMO_TEXT("core", "CSV, TSV, XLSX, S2K or printed text"),
            .parameters = importParameters(),
            .run = runImportLoads};
}

} // namespace prumo::cli
