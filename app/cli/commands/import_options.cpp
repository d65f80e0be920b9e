#include "app/cli/commands/import_options.h"

#include "core/formats/tables/table_numbers.h"
#include "core/formats/text.h"
#include "core/model/validation.h"
#include "core/project/import/bound_columns.h"
#include "core/project/import/column_answers.h"
#include "core/project/import/geometry_cells.h"
#include "core/project/import/load_merge.h"
#include "core/project/import/unfactored_combinations.h"
#include "core/project/mapping/vocabulary.h"

#include <algorithm>

namespace prumo::cli {
namespace {

template <typename Enum>
std::string idsOf() {
    std::vector<std::string_view> ids;
    for (const Named<Enum>& named : Names<Enum>::all) {
        ids.push_back(named.id);
    }
    return listOfWords(ids);
}

InputError badPair(std::string_view option, const std::string& text, std::string_view form, std::string choices) {
    return {{.field = std::string(option)},
            {"import.bad-pair",
             PRUMO_TEXT("core", "\"{text}\" is not of the form {form}, with one of: {choices}."),
             {{"text", text}, {"form", std::string(form)}, {"choices", std::move(choices)}}}};
}

/// "My" means "My [kNm]" too, but "N (tf)" does not mean "N (kN)".
void unmapHeading(TableMapping& mapping, const std::string& heading) {
    const Heading wanted(heading);
    const auto isThat = [&](const auto& each) {
        return lowerCase(each.second) == lowerCase(heading) ||
               (wanted.unit.empty() && !wanted.name.empty() && Heading(each.second).name == wanted.name);
    };
    std::erase_if(mapping.headings, isThat);
    std::erase_if(mapping.geometry, isThat);
}

void applyHeadings(TableMapping& mapping, const Invocation& invocation) {
    for (const std::string& pair : invocation.all("--map")) {
        const std::size_t equals = pair.find('=');
        const std::optional<TableField> field = fromId<TableField>(lowerCase(pair.substr(0, equals)));
        const std::optional<GeometryField> ofGeometry = fromId<GeometryField>(lowerCase(pair.substr(0, equals)));
        if (equals == std::string::npos || (!field && !ofGeometry)) {
            throw badPair("--map", pair, "FIELD=HEADING", idsOf<TableField>() + ", " + idsOf<GeometryField>());
        }
        const std::string heading = pair.substr(equals + 1);
        if (!field) {
            mapping.geometry.erase(*ofGeometry);
            if (!heading.empty()) {
                unmapHeading(mapping, heading);
                mapping.geometry[*ofGeometry] = heading;
            }
        } else if (!heading.empty()) {
            unmapHeading(mapping, heading);
            mapping.headings[*field] = heading;
        } else if (const auto unmapped = mapping.headings.extract(*field); unmapped && *field >= TableField::N) {
            mapping.ignored.push_back(unmapped.mapped());
        }
    }
    for (const std::string& heading : invocation.all("--ignore")) {
        unmapHeading(mapping, heading);
        mapping.ignored.push_back(heading);
    }
}

void applyConventions(TableMapping& mapping, const Invocation& invocation) {
    if (const std::optional<std::string> sign = invocation.text("--compression")) {
        mapping.compressionNegative = *sign == "negative";
    }
    const std::vector<std::string> flips = invocation.all("--flip");
    const auto flipped = [&](std::string_view what) { return std::ranges::find(flips, what) != flips.end(); };
    mapping.swapAxes = mapping.swapAxes || invocation.has("--swap-axes");
    mapping.flipMx = mapping.flipMx || flipped("mx");
    mapping.flipMy = mapping.flipMy || flipped("my");
    mapping.flipBottom = mapping.flipBottom || flipped("bottom");
    mapping.stationsFromTop = mapping.stationsFromTop || flipped("stations");
    mapping.endForces = mapping.endForces || flipped("far-end");
    mapping.stationsAreNodes = mapping.stationsAreNodes || invocation.has("--nodes");
    mapping.sectionUnit = invocation.text("--section-unit").value_or(mapping.sectionUnit);
    mapping.forceUnit = invocation.text("--force-unit").value_or(mapping.forceUnit);
    mapping.lengthUnit = invocation.text("--length-unit").value_or(mapping.lengthUnit);
    if (const std::optional<std::string> mark = invocation.text("--decimal-mark")) {
        mapping.decimalMark = *mark == "comma" || *mark == "," ? ',' : '.';
    }
}

/// Each CASE=WORD of an option, where the word is one of two.
template <typename Value>
void readEarthquakeAnswers(ImportSettings& settings, const Invocation& invocation, std::string_view option,
                           std::optional<Value> EarthquakeAnswer::* answer,
                           const std::array<std::pair<std::string_view, Value>, 2>& words) {
    for (const std::string& pair : invocation.all(option)) {
        const std::size_t equals = pair.rfind('=');
        const std::string word = lowerCase(pair.substr(equals + 1));
        const auto* found = std::ranges::find(words, word, &std::pair<std::string_view, Value>::first);
        if (equals == std::string::npos || found == words.end()) {
            throw badPair(option, pair, "CASE=WORD", listOfWords(std::vector{words.front().first, words.back().first}));
        }
        settings.earthquakes[pair.substr(0, equals)].*answer = found->second;
    }
}

std::optional<std::size_t> namedSheet(std::span<const Table> sheets, const Invocation& invocation) {
    const std::optional<std::string> wanted = invocation.text("--sheet");
    std::vector<std::string_view> names;
    for (const Table& sheet : sheets) {
        if (wanted && lowerCase(sheet.sheet) == lowerCase(*wanted)) {
            return names.size();
        }
        names.emplace_back(sheet.sheet);
    }
    if (wanted) {
        throw InputError({.file = invocation.input()},
                         {"import.no-such-sheet",
                          PRUMO_TEXT("core", "no sheet is named \"{name}\". There are: {names}."),
                          {{"name", *wanted}, {"names", listOfWords(names)}}});
    }
    const std::optional<std::size_t> piers = invocation.has("--piers") ? sheetOfPiers(sheets) : std::nullopt;
    if (invocation.has("--piers") && !piers) {
        throw InputError({.file = invocation.input()},
                         {"import.no-piers", PRUMO_TEXT("core", "there is no table of ETABS's pier forces.")});
    }
    return piers;
}

void warnOfOtherSheets(const UnreadSheets& unread, const Invocation& invocation) {
    const auto warn = [&](const std::string& names, std::string_view id, Text text) {
        if (!names.empty()) {
            invocation.warn(std::array{InputWarning{{.file = invocation.input()}, {id, text, {{"names", names}}}}});
        }
    };
    warn(unread.visible, "import.other-sheets",
         PRUMO_TEXT("core", "other sheets hold forces too, and were not read: {names}. Choose one with --sheet."));
    warn(invocation.has("--piers") ? "" : unread.otherMembers, "import.piers",
         PRUMO_TEXT("core", "the piers were not read: {names}. Read them with --piers."));
    warn(unread.hidden, "import.hidden-sheets",
         PRUMO_TEXT("core",
                    "hidden sheets hold forces, and were not read: {names}. To read one, name it with --sheet."));
}

} // namespace

std::vector<Parameter> importParameters() {
    Parameter code = codeParameter();
    code.help = PRUMO_TEXT("core", "The code of a new project");
    return {
        {"--into", "FILE", PRUMO_TEXT("core", "Give the loads to this project's columns of the same names")},
        outputParameter(PRUMO_TEXT("core", "Write the project with its new loads"), false),
        {"--geometry", "",
         PRUMO_TEXT("core", "Also take sections, lengths and concrete from the table or its workbook, and add the "
                            "members that the project lacks. With -o and no --into, make a new project")},
        {"--piers", "", PRUMO_TEXT("core", "Read ETABS's Pier Forces where the workbook also has columns")},
        code,
        {"--fck-mpa", "MPA", PRUMO_TEXT("core", "The concrete of new columns, where the table gives none")},
        {"--add-like", "COLUMN",
         PRUMO_TEXT("core", "Add the members that the project lacks, as copies of this column")},
        {"--confirm-sections", "",
         PRUMO_TEXT("core",
                    "Take the sections and lengths of the table's members as right, though --add-like chose them")},
        {"--keep-loads", "", PRUMO_TEXT("core", "Keep a column's loads that the table does not have")},
        {"--force-unit", "UNIT", PRUMO_TEXT("core", "For a table with no units: kN, tf, kgf, N, MN, kip or lbf")},
        {"--length-unit", "UNIT", PRUMO_TEXT("core", "For a table with no units: m, cm, mm, ft or in")},
        {"--section-unit", "UNIT", PRUMO_TEXT("core", "For sides with no unit: m, cm, mm, ft or in")},
        {"--decimal-mark", "MARK", PRUMO_TEXT("core", "Where the numbers do not tell"), {"point", "comma", ".", ","}},
        {"--encoding", "NAME",
         PRUMO_TEXT("core", "A text file's encoding, such as UTF-8 or windows-1250, where the one shown is wrong")},
        {"--sheet", "NAME", PRUMO_TEXT("core", "The workbook's sheet")},
        {.names = "--kind",
         .valueName = "CASE=KIND",
         .help = PRUMO_TEXT(
             "core", "A case's kind: permanent, live, wind, snow, seismic, design or skip. The case * is every one "
                     "in doubt; may be repeated"),
         .repeatable = true},
        {.names = "--direction",
         .valueName = "CASE=x|y",
         .help = PRUMO_TEXT("core", "The direction of a seismic case in the building; may be repeated"),
         .repeatable = true},
        {.names = "--spectrum",
         .valueName = "CASE=yes|no",
         .help = PRUMO_TEXT("core",
                            "Whether a seismic case holds the magnitudes from a response spectrum; may be repeated"),
         .repeatable = true},
        {.names = "--earthquake",
         .valueName = "CASE=yes|no",
         .help = PRUMO_TEXT("core", "Whether a factored combination holds an earthquake; may be repeated"),
         .repeatable = true},
        {"--sds", "G", PRUMO_TEXT("core", "SDS, for the columns that get seismic loads under ACI 318")},
        {"--frame",
         "FRAME",
         PRUMO_TEXT("core",
                    "The seismic frame of the table's columns. Under EN 1998-1 the first three are DCL, DCM and DCH"),
         {"ordinary", "intermediate", "special", "gravity"}},
        {"--torsion",
         "NEED",
         PRUMO_TEXT("core", "Whether the table's torque is needed for equilibrium, or only for compatibility"),
         {"equilibrium", "compatibility"}},
        {"--sway",
         "FRAME",
         PRUMO_TEXT("core",
                    "Whether the frame is braced, or sways with forces of second order (P-Δ) or of first order"),
         {"braced", "second-order", "first-order"}},
        {"--factor", "FACTOR",
         PRUMO_TEXT("core",
                    "Multiply characteristic combinations, as by 1.4. With 1, they are design loads as they stand")},
        {"--join-members", "", PRUMO_TEXT("core", "Give a column the loads of every member that has its name")},
        {"--no-extremes", "", PRUMO_TEXT("core", "Do not add the combinations of the extremes of Max and Min rows")},
        {"--mapping", "FILE", PRUMO_TEXT("core", "A saved mapping of columns, axes and signs")},
        {"--save-mapping", "FILE", PRUMO_TEXT("core", "Save the mapping that was used")},
        {.names = "--map",
         .valueName = "FIELD=HEADING",
         .help = PRUMO_TEXT("core", "The column that holds a field, such as n=Nd or mx_top=#4; may be repeated"),
         .repeatable = true},
        {.names = "--ignore",
         .valueName = "HEADING",
         .help = PRUMO_TEXT("core", "Leave out a column that may hold forces, such as torsion; may be repeated"),
         .repeatable = true},
        {"--compression", "SIGN", PRUMO_TEXT("core", "The sign of compression in the table"), {"positive", "negative"}},
        {"--member-axis",
         "AXIS",
         PRUMO_TEXT("core",
                    "The table's x runs along the member: its Mx is torsion, and its My and Mz are Prumo's Mx and My"),
         {"x"}},
        {"--nodes", "", PRUMO_TEXT("core", "The stations are the names of each member's two nodes")},
        {"--swap-axes", "", PRUMO_TEXT("core", "The table's Mx bends along x, so it is Prumo's My")},
        {.names = "--flip",
         .valueName = "WHAT",
         .help = PRUMO_TEXT("core", "Reverse a moment, the moments at the bottom, the stations, or every force at the "
                                    "far end; may be repeated"),
         .choices = {"mx", "my", "bottom", "stations", "far-end"},
         .repeatable = true},
    };
}

RecognisedTable chooseTable(std::span<const Table> sheets, const Invocation& invocation) {
    const std::optional<std::size_t> named = namedSheet(sheets, invocation);
    RecognisedTable chosen = named ? recogniseTable(sheets[*named]) : recogniseTables(sheets);
    chosen.sheet = named.value_or(chosen.sheet);
    if (!named && !chosen.mapping.has(TableField::N) && !invocation.has("--mapping")) { // before any refusal below
        warnOfOtherSheets({.hidden = unreadSheets(sheets, chosen).hidden}, invocation);
    }
    if (chosen.headings.empty()) {
        throw InputError({.file = invocation.input()}, {"import.empty", PRUMO_TEXT("core", "the table is empty.")});
    }
    if (const std::optional<std::string> preset = invocation.text("--mapping")) {
        chosen.mapping = readMapping(*preset);
        chosen.format = TableFormat::Unknown;
        const auto fits = [&](const Table& sheet) { return !sheet.isHidden && headerRowOf(sheet, chosen.mapping); };
        if (const auto found = std::ranges::find_if(sheets, fits); !named && found != sheets.end()) {
            chosen.sheet = static_cast<std::size_t>(found - sheets.begin());
        }
        if (chosen.mapping.geometry.empty()) {
            chosen.mapping.geometry = recogniseTable(sheets[chosen.sheet]).mapping.geometry;
        }
    } else if (chosen.format == TableFormat::Unknown && !invocation.has("--compression") &&
               !(invocation.has("--geometry") &&
                 chosen.mapping.has(TableField::Storey))) { // a building may show its sign
        const std::vector<std::string_view> headings(chosen.headings.begin(), chosen.headings.end());
        throw InputError(
            sheets[chosen.sheet].place(),
            {"import.needs-mapping",
             PRUMO_TEXT("core", "this is neither an ETABS or SAP2000 table of forces nor a plain one, with "
                                "name, load, n_kn, mx_top_knm and so on. Give its signs with --compression "
                                "and its columns with --map, or use --mapping. Its headings are: {headings}."),
             {{"headings", listOfWords(headings)}}});
    }
    if (invocation.has("--member-axis") && !takeXAsMemberAxis(chosen.mapping, chosen.headings)) {
        throw InputError(
            sheets[chosen.sheet].place(),
            {"import.no-member-axis", PRUMO_TEXT("core", "--member-axis needs columns headed My and Mz.")});
    }
    applyHeadings(chosen.mapping, invocation);
    applyConventions(chosen.mapping, invocation);
    return chosen;
}

ImportSettings importSettings(std::span<const Table> sheets, const RecognisedTable& chosen,
                              const Invocation& invocation) {
    ImportSettings settings{.addExtremes = !invocation.has("--no-extremes"),
                            .joinMembers = invocation.has("--join-members"),
                            .knowsCompression = chosen.format != TableFormat::Unknown ||
                                                invocation.has("--compression") || invocation.has("--mapping"),
                            .takesGeometry = invocation.has("--geometry"),
                            .workbook = sheets};
    if (!invocation.has("--sheet")) {
        const UnreadSheets unread = unreadSheets(sheets, chosen);
        warnOfOtherSheets(unread, invocation);
        settings.unreadSheets = unread.visible;
    }
    for (const std::string& pair : invocation.all("--kind")) {
        const std::size_t equals = pair.rfind('=');
        const std::string word = lowerCase(pair.substr(equals + 1));
        if (equals == std::string::npos || (word != "skip" && !fromId<LoadKind>(word))) {
            throw badPair("--kind", pair, "CASE=KIND", idsOf<LoadKind>().append(", skip"));
        }
        settings.kinds[pair.substr(0, equals)] = fromId<LoadKind>(word);
    }
    constexpr std::array<std::pair<std::string_view, Axis>, 2> axes{{{"x", Axis::X}, {"y", Axis::Y}}};
    constexpr std::array<std::pair<std::string_view, bool>, 2> truths{{{"yes", true}, {"no", false}}};
    readEarthquakeAnswers(settings, invocation, "--direction", &EarthquakeAnswer::direction, axes);
    readEarthquakeAnswers(settings, invocation, "--spectrum", &EarthquakeAnswer::isSpectrum, truths);
    readEarthquakeAnswers(settings, invocation, "--earthquake", &EarthquakeAnswer::isInCombination, truths);
    settings.torsion = invocation.text("--torsion").value_or("");
    settings.factor = invocation.number("--factor");
    if (settings.factor && !(*settings.factor >= leastImportFactor && *settings.factor <= largestImportFactor)) {
        throw InputError({.field = "--factor"},
                         outOfRange({*settings.factor, Dimension::None}, leastImportFactor, largestImportFactor));
    }
    settings.expectsEarthquake = invocation.has("--sds") || invocation.has("--frame");
    return settings;
}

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
    case ImportQuestion::Topic::Direction:
        return PRUMO_TEXT("core", "{question} Use --direction CASE=x or CASE=y, or --kind CASE=skip.");
    case ImportQuestion::Topic::MixedSpectra:
        return PRUMO_TEXT("core", "{question} Leave one set out with --kind CASE=skip, or take them all as magnitudes "
                                  "with --spectrum '*=yes'.");
    case ImportQuestion::Topic::Marks:
        return PRUMO_TEXT(
            "core", "{question} They are not marked as seismic, so they keep the ordinary factors on the "
                    "materials. Answer with --earthquake CASE=yes or CASE=no; the case * stands for all of them.");
    case ImportQuestion::Topic::Torsion:
        return PRUMO_TEXT("core", "{question} It is checked as if it were, which may fail a sound column. Answer with "
                                  "--torsion equilibrium or --torsion compatibility.");
    case ImportQuestion::Topic::Factor:
        return PRUMO_TEXT("core", "{question} Their columns will need input. Multiply characteristic combinations with "
                                  "--factor, such as --factor 1.4, or take them as design loads with --factor 1.");
    case ImportQuestion::Topic::Sway:
        return PRUMO_TEXT("core", "{question} New columns are taken as braced, and keep a warning. Answer with --sway "
                                  "braced, --sway second-order if the forces include P-Δ, or --sway first-order.");
    case ImportQuestion::Topic::Kinds:
        break;
    }
    return PRUMO_TEXT(
        "core", "{question} Give each its kind with --kind CASE=KIND: permanent, live, wind, snow, seismic, design "
                "or skip. The case * stands for all that remain.");
}

ImportedForces importOrAskForNumbers(const Table& table, const TableMapping& mapping, const ImportSettings& settings,
                                     const Wording& wording) {
    try {
        return importForces(table, mapping, settings);
    } catch (const InputError& error) {
        const std::string_view id = error.message().id;
        const std::map<std::string_view, std::string> answers{{needsUnitsId, "--force-unit, --length-unit"},
                                                              {needsSectionUnitId, "--section-unit"},
                                                              {TableNumbers::ambiguousId, "--decimal-mark"}};
        if (!answers.contains(id)) {
            throw;
        }
        const std::string& options = answers.at(id);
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
    std::vector<std::string> answered;
    for (const auto& [name, kind] : settings.kinds) {
        answered.push_back(name);
    }
    for (const auto& [name, answer] : settings.earthquakes) {
        answered.push_back(name);
    }
    for (const std::string& name : answered) {
        if (name != ImportSettings::openCases && std::ranges::find(names, name) == names.end()) {
            throw InputError(place,
                             {"import.no-such-case",
                              PRUMO_TEXT("core", "no case is named \"{name}\". The nearest name is \"{nearest}\"."),
                              {{"name", name}, {"nearest", std::string(nearestWord(name, names))}}});
        }
    }
}

} // namespace

InputWarning withHowToAnswer(const ImportQuestion& question, const Wording& wording) {
    return {question.place,
            {question.message.id, howToAnswer(question.topic), {{"question", wording.text(question.message)}}}};
}

void addOptionsToNotes(std::vector<InputWarning>& notes, const Invocation& invocation) {
    const std::map<std::string_view, std::string> options{{assumedConcreteId, "--fck-mpa"},
                                                          {needsSdsId, "--sds"},
                                                          {unusedTorqueId, "--map t=HEADING"},
                                                          {unmarkedNoteId, "--earthquake CASE=yes"},
                                                          {markedNoteId, "--earthquake CASE=no"}};
    for (InputWarning& note : notes) {
        const std::string_view id = note.message.id;
        if (!options.contains(id) || (id == assumedConcreteId && invocation.has("--fck-mpa"))) {
            continue;
        }
        const bool corrects = id == markedNoteId || id == unmarkedNoteId || id == unusedTorqueId;
        note.message = {id,
                        corrects ? PRUMO_TEXT("core", "{question} To change that, use {options}.")
                                 : PRUMO_TEXT("core", "{question} Use {options}."),
                        {{"question", invocation.wording().text(note.message)}, {"options", options.at(id)}}};
    }
}

ImportedForces importOrAsk(const Table& table, const TableMapping& mapping, const ImportSettings& settings,
                           const Invocation& invocation) {
    const Wording& wording = invocation.wording();
    ImportedForces imported = importOrAskForNumbers(table, mapping, settings, wording);
    addOptionsToNotes(imported.notes, invocation);
    std::vector<InputError> unanswered;
    for (const ImportQuestion& question : imported.questions) {
        InputWarning asked = withHowToAnswer(question, wording);
        if (question.topic == ImportQuestion::Topic::Kinds && mayBeCombinations(imported.cases)) {
            asked.message = {asked.message.id,
                             PRUMO_TEXT("core",
                                        "{question} If they are characteristic combinations, multiply them with "
                                        "--factor, such as --factor 1.4."),
                             {{"question", wording.text(asked.message)}}};
        }
        const auto isAboutZ = [](const std::string& heading) { return Heading(heading).name.starts_with("mz"); };
        if (question.topic == ImportQuestion::Topic::UnusedColumns && std::ranges::any_of(question.names, isAboutZ)) {
            asked.message = {
                asked.message.id,
                PRUMO_TEXT("core", "{question} If x runs along the member, as in the Eurocodes, use --member-axis x."),
                {{"question", wording.text(asked.message)}}};
        }
        if ((invocation.has("--into") || invocation.has("--output")) && !question.hasSafeDefault()) {
            unanswered.emplace_back(asked.place, std::move(asked.message));
        } else {
            imported.notes.push_back(std::move(asked));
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
