#include "ui/render/memorial/memorial.h"

#include "core/base/input_error.h"
#include "core/base/parallel.h"
#include "core/base/version.h"
#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/formats/files.h"
#include "core/model/building_index.h"
#include "ui/render/memorial/building_chapters.h"
#include "ui/render/memorial/chapters.h"
#include "ui/render/memorial/drawing_warnings.h"
#include "ui/render/memorial/ductility_chapter.h"
#include "ui/render/memorial/figures.h"
#include "ui/render/memorial/fire_chapter.h"
#include "ui/render/memorial/seismic_chapter.h"
#include "ui/render/report/docx/docx.h"
#include "ui/render/report/pages.h"
#include "ui/render/text/qt_wording.h"

#include <algorithm>
#include <map>

namespace prumo::ui {
namespace {

using report::CheckedColumn;
using report::CommonMatter;
using report::Writer;

void checkForMemorial(CheckedColumn& checked) {
    checked.problems = inputProblems(checked.column);
    if (checked.problems.empty()) {
        checked.result = check(checked.column);
        checked.combinationCount = checked.result->combinations.size();
    }
}

/// That of the first column, if all are under one family of codes; otherwise null.
const CodeInfo* commonCode(std::span<const Column> columns) {
    const Code* first = columns.empty() ? nullptr : findCode(columns.front().code);
    const auto isAkin = [first](const Column& column) {
        const Code* code = findCode(column.code);
        return code != nullptr && code->info().family == first->info().family;
    };
    return first != nullptr && std::ranges::all_of(columns, isAkin) ? &first->info() : nullptr;
}

void writeFrontMatter(Writer& out, const Project& project, std::span<const CheckedColumn> columns) {
    const TitleBlock& titleBlock = project.titleBlock;
    out.listHeadingsDownTo(0);
    writeTitleBlock(out, titleBlock, false);
    writeSummary(out, columns);
    writeDrawingWarnings(out, report::Building(project, columns, nullptr));
    writeSignature(out, titleBlock);
    writeBasis(out, columns);
    writeReadingGuide(out);
    writeContents(out);
    constexpr std::size_t mostColumnsListedInDetail = 3;
    out.listHeadingsDownTo(columns.size() <= mostColumnsListedInDetail ? 2 : 1);
}

void writeInFull(Writer& out, const CheckedColumn& checked, const MemorialOptions& options, CommonMatter common) {
    writeVerdict(out, checked);
    if (!checked.result) {
        return;
    }
    const ColumnResult& result = *checked.result;
    writeFindings(out, result, result.findings.size());
    if (common == CommonMatter::Given) {
        writeNotChecked(out, result);
        writeCheckedElsewhere(out, result);
        writeInputs(out, checked.column, result, common);
        writeAssumptions(out, checked.column, result);
    } else {
        out.remark(out.text(PRUMO_TEXT("core", "Its parameters, the design values of its materials, its load factors "
                                               "and the assumptions are in the basis of design.")));
        writeInputs(out, checked.column, result, common);
        writeTurnedAxes(out, result);
    }
    writeCalculation(out, checked.column, result, common);
    writeDiagrams(out, checked.column, result, options.fourCurves);
    writeDuctility(out, checked.column, result);
    if (options.comparison) {
        writeComparison(out, checked.column);
    }
    for (const MemorialOptions::ExtraChapter& chapter : options.extraChapters) {
        chapter(out, checked.column, result);
    }
}

void writeInShort(Writer& out, const CheckedColumn& checked, const TitleBlock& titleBlock) {
    writeTitleBlock(out, titleBlock, true);
    writeVerdict(out, checked);
    if (const auto& result = checked.result) {
        constexpr std::size_t mostFindings = 4;
        writeFindings(out, *result, mostFindings);
        writeCheckedElsewhere(out, *result);
        writeInputFacts(out, checked.column, *result);
        if (checked.column.concernsEarthquakes()) {
            writeSeismicInputs(out, checked.column, result->code->info(), false);
        }
        if (result->fire) {
            writeFireInputs(out, checked.column, *result->code, false);
        }
        writeExclusions(out);
        writeUnitOfForce(out);
        out.add(sectionAndDiagram(out, checked.column, *result));
        if (result->governing() != nullptr) {
            writeCombinationForces(out, *result, true);
            writePlanes(out, *result, false);
        }
    }
    writeSignature(out, titleBlock);
}

/// A building's columns keep their governing combination alone, since a thousand whole results would fill the memory.
std::vector<CheckedColumn> checkEveryColumn(std::span<const Column> columns, bool governingAlone,
                                            const Progress& progress) {
    std::vector<CheckedColumn> checked;
    checked.reserve(columns.size());
    for (const Column& column : columns) {
        checked.push_back({column});
    }
    progress.expect(columns.size());
    forEachInParallel(columns.size(), [&](std::size_t index) {
        progress.throwIfCancelled();
        CheckedColumn& each = checked[index];
        checkForMemorial(each);
        if (governingAlone && each.result && each.result->governing() != nullptr) {
            each.result->combinations = std::vector{*each.result->governing()};
            each.result->governingCombination = 0;
        }
        progress.advance();
    });
    return checked;
}

void writeEachColumn(Writer& out, const Project& project, std::span<const CheckedColumn> columns,
                     const MemorialOptions& options, const Progress& progress) {
    if (!options.shortForm || columns.empty()) {
        writeFrontMatter(out, project, columns);
    }
    progress.expect(columns.size());
    for (const CheckedColumn& column : columns) {
        progress.throwIfCancelled();
        out.useTermsOf(report::termsFor(column));
        out.add(report::PageBreak{options.shortForm});
        if (options.shortForm) {
            writeInShort(out, column, project.titleBlock);
        } else {
            writeInFull(out, column, options, CommonMatter::Given);
        }
        progress.advance();
    }
}

/// Gives the columns that it works in full.
std::vector<ColumnId> writeByLine(Writer& out, const Project& project, std::span<const CheckedColumn> columns,
                                  const CodeInfo* common, const MemorialOptions& options, const Progress& progress) {
    const report::Building building(project, columns, common);
    const std::vector<report::WorkedColumn> worked = report::columnsToWork(columns, options.worked);
    const report::BuildingFindings findings = findingsOf(out, building);
    progress.expect(building.lines().size() + worked.size());

    out.listHeadingsDownTo(0);
    writeTitleBlock(out, project.titleBlock, false);
    writeBuildingSummary(out, building, findings, worked);
    writeSignature(out, project.titleBlock);
    writeBasis(out, columns);
    writeBuildingGuide(out);
    if (std::ranges::any_of(columns, [](const CheckedColumn& each) { return each.column.seismic.frame.has_value(); })) {
        out.add(report::Paragraph{
            .text = out.text(PRUMO_TEXT(
                "core", "In a line's table, the shear along x is the sum of the hinges' moments about y over the clear "
                        "height, and likewise along y. The code's overstrength, or the beams listed with the loads, "
                        "may change it, and it is at least that of the combinations.")),
            .bullet = true});
    }
    writeContents(out);
    out.listHeadingsDownTo(1);
    writeCommonMatter(out, building);
    for (const report::Building::Line& line : building.lines()) {
        progress.throwIfCancelled();
        writeLine(out, building, line, findings);
        progress.advance();
    }
    writeBuildingLoads(out, building);

    std::vector<ColumnId> ids;
    for (const report::WorkedColumn& each : worked) {
        progress.throwIfCancelled();
        CheckedColumn whole{columns[each.index].column};
        checkForMemorial(whole);
        out.useTermsOf(report::termsFor(whole));
        out.add(report::PageBreak{});
        writeInFull(out, whole, options, CommonMatter::SaidBefore);
        ids.push_back(whole.column.id);
        progress.advance();
    }
    return ids;
}

} // namespace

bool formsBuilding(std::span<const Column> columns) {
    std::map<std::string_view, std::string_view> firstStoreys;
    return std::ranges::any_of(columns, [&](const Column& column) {
        return isInLine(column) && firstStoreys.try_emplace(column.line, column.storey).first->second != column.storey;
    });
}

bool isWrittenByLine(std::span<const Column> columns, const MemorialOptions& options) {
    const auto isChosen = [&](const Column& column) { return std::ranges::count(options.worked, column.id) > 0; };
    return !options.shortForm && !options.everyColumnInFull &&
           (formsBuilding(columns) || (columns.size() > 1 && std::ranges::any_of(columns, isChosen)));
}

Memorial buildMemorial(const Project& project, std::span<const Column> columns, const MemorialOptions& options,
                       const Progress& progress) {
    const TitleBlock& titleBlock = project.titleBlock;
    const bool isByLine = isWrittenByLine(columns, options);
    const std::vector<CheckedColumn> checked = checkEveryColumn(columns, isByLine, progress.part(0.5));
    Memorial memorial{.allPass = std::ranges::all_of(checked, &CheckedColumn::passes)};

    Writer out(wordingFor(options.language, options.units), progress);
    out.useTermsOf(commonCode(columns));
    if (isByLine) {
        memorial.worked = writeByLine(out, project, checked, commonCode(columns), options, progress.part(0.5));
    } else {
        writeEachColumn(out, project, checked, options, progress.part(0.5));
    }

    out.useTermsOf(commonCode(columns));
    const QString kind = out.text(PRUMO_TEXT("core", "Calculation memorial")).plain();
    QStringList footer{"Prumo " + toQt(version()), toQt(titleBlock.date)};
    if (!titleBlock.revision.empty()) {
        footer << out.text(PRUMO_TEXT("core", "Revision {revision}"), {{"revision", titleBlock.revision}}).plain();
    }
    footer.removeAll(QString());
    memorial.report = {.paper = options.paper,
                       .language = toQt(options.language.id).replace(u'_', u'-'),
                       .title = titleBlock.project.empty() ? kind : kind + " · " + toQt(titleBlock.project),
                       .author = toQt(titleBlock.engineer),
                       .footer = footer.join(" · "),
                       .pageLabel = out.text(PRUMO_TEXT("core", "Page {page} of {pages}")).plain(),
                       .blocks = std::move(out.blocks())};
    return memorial;
}

bool writeMemorial(const std::string& path, const Project& project, std::span<const Column> columns,
                   const MemorialOptions& options, const Progress& progress) {
    const std::string ending = extensionOf(path);
    if (ending != "pdf" && ending != "docx") {
        throw InputError({.file = path},
                         {"memorial-format", PRUMO_TEXT("core", "the name of a memorial must end in .pdf or .docx.")});
    }
    constexpr double buildingShare = 0.25; // of the time
    const Memorial memorial = buildMemorial(project, columns, options, progress.part(buildingShare));
    const Progress writing = progress.part(1.0 - buildingShare);
    const QByteArray bytes = ending == "pdf" ? toPdf(memorial.report, writing) : toDocx(memorial.report, writing);
    progress.throwIfCancelled();
    writeFileAtomically(path, {bytes.constData(), static_cast<std::size_t>(bytes.size())});
    return memorial.allPass;
}

} // namespace prumo::ui
