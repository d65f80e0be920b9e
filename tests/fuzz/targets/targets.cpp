#include "tests/fuzz/targets/targets.h"

#include "core/formats/text.h"
#include "core/project/dxf_section.h"
#include "core/project/import/load_merge.h"
#include "core/project/import/pasted_loads.h"
#include "core/project/mapping/recognition.h"
#include "core/project/project_file.h"
#include "core/studies/laboratory/specimen_file.h"
#include "tests/fuzz/targets/workbook.h"

namespace prumo::testing {
namespace {

/// Whatever was read can be saved, and the saved text reads back as itself.
void requireSavable(const Project& project) {
    const std::string text = projectText(project);
    try {
        if (projectText(parseProject(text).project) != text) {
            throw std::logic_error("a saved project changes when it is read");
        }
    } catch (const InputError& error) {
        throw std::logic_error(error.what());
    }
}

void fuzzProject(std::string_view bytes) {
    const Project project = parseProject(bytes).project;
    requireSavable(project);
    std::ignore = projectErrors(project);
}

void fuzzTable(std::string_view bytes) {
    const std::vector<Table> sheets = parseTables(bytes);
    if (sheets.empty()) {
        return;
    }
    RecognisedTable found = recogniseTables(sheets);
    found.mapping.forceUnit = "tf";
    found.mapping.lengthUnit = "m";
    const ImportedForces imported = importForces(sheets[found.sheet], found.mapping);
    const Project project = mergeLoads({}, imported.members, {.newColumn = Column{}}).project;
    requireSavable(mergeLoads(project, imported.members).project);
    found.mapping.sectionUnit = "cm";
    const ImportedForces whole =
        importForces(sheets[found.sheet], found.mapping, {.takesGeometry = true, .workbook = sheets});
    requireSavable(mergeLoads(project, whole.members, {.storeys = whole.storeys}).project);
}

/// A mutated ZIP rarely passes its checksums, so this one takes the XML within: the sheet, a NUL, the shared strings.
void fuzzSheet(std::string_view bytes) {
    const std::size_t split = bytes.find('\0');
    fuzzTable(workbookOf(bytes.substr(0, split), split == std::string_view::npos ? "<sst/>" : bytes.substr(split + 1)));
}

void fuzzPaste(std::string_view bytes) {
    const PastedTable pasted = recognisePaste(decodeText(bytes).text, UnitSystem::TonneForce);
    for (const ImportedMember& member : importPaste(pasted.table, pasted.mapping, pasted.settings).members) {
        requireSavable({.columns = {withPastedLoads({}, member, true)}});
    }
}

void fuzzMapping(std::string_view bytes) {
    const TableMapping mapping = parseMapping(decodeText(bytes).text);
    if (parseMapping(mappingText(mapping)) != mapping) {
        throw std::logic_error("a saved mapping changes when it is read");
    }
    std::ignore = importForces(parseDelimited("Title\nPilar;Caso;z;N;Mx;My\nP1;A;0;1,5;2;3\nP1;A;3;4;5;6\n"), mapping);
}

void fuzzDxf(std::string_view bytes) {
    const DxfDrawing drawing = parseDxf(bytes);
    Section section;
    importDxf(section, drawing, drawing.unit.value_or(1.0));
}

void fuzzLaboratory(std::string_view bytes) {
    std::ignore = parseSpecimens(bytes);
}

} // namespace

bool FuzzTarget::accepts(std::string_view bytes) const {
    try {
        read(bytes);
    } catch (const InputError&) {
        return false;
    }
    return true;
}

std::span<const FuzzTarget> fuzzTargets() {
    static constexpr auto targets = std::to_array<FuzzTarget>({
        {"project", fuzzProject},
        {"table", fuzzTable},
        {"sheet", fuzzSheet},
        {"paste", fuzzPaste},
        {"mapping", fuzzMapping},
        {"dxf", fuzzDxf},
        {"laboratory", fuzzLaboratory},
    });
    return targets;
}

} // namespace prumo::testing
