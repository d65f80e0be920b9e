#include "ui/render/memorial/memorial.h"

#include "core/base/input_error.h"
#include "core/base/version.h"
#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/formats/files.h"
#include "ui/render/memorial/chapters.h"
#include "ui/render/memorial/figures.h"
#include "ui/render/report/docx/docx.h"
#include "ui/render/report/pages.h"
#include "ui/render/text/qt_wording.h"

namespace prumo::ui {
namespace {

using report::CheckedColumn;
using report::Writer;

CheckedColumn checkForMemorial(const Column& column) {
    CheckedColumn checked{.column = column, .problems = inputProblems(column)};
    if (checked.problems.empty()) {
        checked.result = check(column);
    }
    return checked;
}

void writeFrontMatter(Writer& out, const TitleBlock& titleBlock, std::span<const CheckedColumn> columns) {
    out.listHeadingsDownTo(0);
    writeTitleBlock(out, titleBlock, false);
    writeSummary(out, columns);
    writeSignature(out, titleBlock);
    writeReadingGuide(out);
    out.heading(2, out.text(PRUMO_TEXT("core", "Contents")));
    out.add(report::Contents{});
    constexpr std::size_t mostColumnsListedInDetail = 3;
    out.listHeadingsDownTo(columns.size() <= mostColumnsListedInDetail ? 2 : 1);
}

void writeInFull(Writer& out, const CheckedColumn& checked, const MemorialOptions& options) {
    writeVerdict(out, checked);
    if (!checked.result) {
        return;
    }
    const ColumnResult& result = *checked.result;
    writeFindings(out, result, result.findings.size());
    writeNotChecked(out, result);
    writeInputs(out, checked.column, result);
    writeAssumptions(out, checked.column, result);
    writeCalculation(out, checked.column, result);
    writeDiagrams(out, checked.column, result);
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
        writeInputFacts(out, checked.column, *result);
        out.add(sectionAndDiagram(out, checked.column, *result));
        if (result->governing() != nullptr) {
            writeCombinationForces(out, *result, true);
            writePlanes(out, *result->governing());
        }
    }
    writeSignature(out, titleBlock);
}

} // namespace

Memorial buildMemorial(const TitleBlock& titleBlock, std::span<const Column> columns, const MemorialOptions& options,
                       const report::Progress& progress) {
    Memorial memorial;
    std::vector<CheckedColumn> checked;
    for (const Column& column : columns) {
        report::advance(progress, checked.size(), 2 * columns.size());
        checked.push_back(checkForMemorial(column));
        memorial.allPass = memorial.allPass && toneOf(checked.back()) == Tone::Good;
    }

    Writer out(wordingFor(options.language, options.units), options.run);
    if (!options.shortForm || columns.empty()) {
        writeFrontMatter(out, titleBlock, checked);
    }
    for (std::size_t index = 0; index < checked.size(); ++index) {
        report::advance(progress, checked.size() + index, 2 * checked.size());
        out.add(report::PageBreak{options.shortForm});
        if (options.shortForm) {
            writeInShort(out, checked[index], titleBlock);
        } else {
            writeInFull(out, checked[index], options);
        }
    }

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

void saveReport(const report::Report& document, const std::string& path, const report::Progress& progress) {
    const std::string ending = extensionOf(path);
    if (ending != "pdf" && ending != "docx") {
        throw InputError({.file = path},
                         {"memorial-format", PRUMO_TEXT("core", "the name of a memorial must end in .pdf or .docx.")});
    }
    const QByteArray bytes = ending == "pdf" ? toPdf(document, progress) : toDocx(document, progress);
    writeFileAtomically(path, {bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

} // namespace prumo::ui
