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

/// That of the first column, if all are under one family of codes; otherwise null.
const CodeInfo* commonCode(std::span<const Column> columns) {
    const Code* first = columns.empty() ? nullptr : findCode(columns.front().code);
    const auto isAkin = [first](const Column& column) {
        const Code* code = findCode(column.code);
        return code != nullptr && code->info().family == first->info().family;
    };
    return first != nullptr && std::ranges::all_of(columns, isAkin) ? &first->info() : nullptr;
}

void writeFrontMatter(Writer& out, const TitleBlock& titleBlock, std::span<const CheckedColumn> columns) {
    out.listHeadingsDownTo(0);
    writeTitleBlock(out, titleBlock, false);
    writeSummary(out, columns);
    writeSignature(out, titleBlock);
    writeBasis(out, columns);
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
    writeCheckedElsewhere(out, result);
    writeInputs(out, checked.column, result);
    writeAssumptions(out, checked.column, result);
    writeCalculation(out, checked.column, result);
    writeDiagrams(out, checked.column, result, options.fourCurves);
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
        writeUnitOfForce(out);
        out.add(sectionAndDiagram(out, checked.column, *result));
        if (result->governing() != nullptr) {
            writeCombinationForces(out, *result, true);
            writePlanes(out, *result, false);
        }
    }
    writeSignature(out, titleBlock);
}

} // namespace

Memorial buildMemorial(const TitleBlock& titleBlock, std::span<const Column> columns, const MemorialOptions& options,
                       const Progress& progress) {
    Memorial memorial;
    std::vector<CheckedColumn> checked;
    progress.expect(2 * columns.size()); // each is checked, and then written
    for (const Column& column : columns) {
        progress.throwIfCancelled();
        checked.push_back(checkForMemorial(column));
        memorial.allPass = memorial.allPass && toneOf(checked.back()) == Tone::Good;
        progress.advance();
    }

    Writer out(wordingFor(options.language, options.units), progress);
    out.useTermsOf(commonCode(columns));
    if (!options.shortForm || columns.empty()) {
        writeFrontMatter(out, titleBlock, checked);
    }
    for (const CheckedColumn& column : checked) {
        progress.throwIfCancelled();
        out.useTermsOf(commonCode(std::span(&column.column, 1)));
        out.add(report::PageBreak{options.shortForm});
        if (options.shortForm) {
            writeInShort(out, column, titleBlock);
        } else {
            writeInFull(out, column, options);
        }
        progress.advance();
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

bool writeMemorial(const std::string& path, const TitleBlock& titleBlock, std::span<const Column> columns,
                   const MemorialOptions& options, const Progress& progress) {
    const std::string ending = extensionOf(path);
    if (ending != "pdf" && ending != "docx") {
        throw InputError({.file = path},
                         {"memorial-format", PRUMO_TEXT("core", "the name of a memorial must end in .pdf or .docx.")});
    }
    constexpr double buildingShare = 0.25; // of the time
    const Memorial memorial = buildMemorial(titleBlock, columns, options, progress.part(buildingShare));
    const Progress writing = progress.part(1.0 - buildingShare);
    const QByteArray bytes = ending == "pdf" ? toPdf(memorial.report, writing) : toDocx(memorial.report, writing);
    progress.throwIfCancelled();
    writeFileAtomically(path, {bytes.constData(), static_cast<std::size_t>(bytes.size())});
    return memorial.allPass;
}

} // namespace prumo::ui
