#include "core/codes/seismic/seismic_result.h"
#include "core/output/check_wording.h"
#include "core/output/result_tables.h"
#include "ui/render/memorial/chapters.h"
#include "ui/render/memorial/fire_chapter.h"
#include "ui/render/memorial/seismic_chapter.h"
#include "ui/render/report/logo.h"

#include <algorithm>
#include <set>

namespace prumo::ui::report {

void writeTitleBlock(Writer& out, const TitleBlock& block, bool compact) {
    const Text subtitle = compact ? PRUMO_TEXT("core", "Reinforced-concrete column, short form")
                                  : PRUMO_TEXT("core", "Reinforced-concrete columns at the ultimate limit state");
    out.add(Title{out.text(PRUMO_TEXT("core", "Calculation memorial")).plain(), out.text(subtitle).plain(),
                  logoOf(block), compact});
    const auto entry = [&](Text label, const std::string& value) {
        return std::pair(out.text(label), Writer::literal(value.empty() ? "–" : value).emboldened());
    };
    std::vector facts{entry(PRUMO_TEXT("core", "Project"), block.project),
                      entry(PRUMO_TEXT("core", "Client"), block.client),
                      entry(PRUMO_TEXT("core", "Engineer"), block.engineer),
                      entry(PRUMO_TEXT("core", "Registration"), block.registration),
                      entry(PRUMO_TEXT("core", "Revision"), block.revision),
                      entry(PRUMO_TEXT("core", "Date"), block.date)};
    if (const Text filing = PRUMO_TEXT("core", "Filing no.");
        !block.filing.empty() || out.wording().hasOwnTermFor(filing)) {
        facts.insert(facts.begin() + 4, entry(filing, block.filing));
    }
    out.add(Writer::facts(facts));
}

void writePassCount(Writer& out, std::span<const CheckedColumn> columns) {
    const auto passing = std::ranges::count_if(columns, &CheckedColumn::passes);
    out.add(Paragraph{.text = out.text(PRUMO_TEXT("core", "Columns that pass: {passing} of {all}."),
                                       {{"passing", std::to_string(passing)}, {"all", std::to_string(columns.size())}}),
                      .tone = passing == std::ssize(columns) ? Tone::Plain : Tone::Bad,
                      .keepWithNext = true});
}

void writeSummary(Writer& out, std::span<const CheckedColumn> columns) {
    out.heading(2, out.text(PRUMO_TEXT("core", "Summary")));

    writePassCount(out, columns);
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Column"))},
                                  {out.text(PRUMO_TEXT("core", "Verdict"))},
                                  {out.text(PRUMO_TEXT("core", "Utilisation")), Dimension::None},
                                  {out.text(PRUMO_TEXT("core", "Code and method"))},
                                  {out.text(PRUMO_TEXT("core", "Governed by"))},
                                  {out.text(PRUMO_TEXT("core", "Not checked"))}});
    table.alignments[2] = Qt::AlignHCenter;
    for (const CheckedColumn& each : columns) {
        TableBlock::Row row{{Writer::literal(each.column.name).emboldened(), verdictWord(out, each).emboldened()},
                            each.passes() ? Tone::Plain : Tone::Bad};
        if (const auto& result = each.result) {
            if (each.passes() && result->hasWarnings()) {
                row.cells.back() = row.cells.back() + Writer::literal(", ") +
                                   (result->assumptions.empty()
                                        ? out.text(PRUMO_TEXT("core", "with warnings"))
                                        : out.text(PRUMO_TEXT("core", "only with {assumptions}"),
                                                   {{"assumptions", assumptionsText(*result, out.wording())}}));
                row.tone = Tone::Caution;
            }
            row.cells.insert(row.cells.end(), {out.ratio(result->utilisation) + largerRatios(out, each),
                                               Writer::literal(result->code->info().name) + Writer::literal(", ") +
                                                   out.text(namesOf(result->method).label),
                                               out.text(describeReason(*result)), uncheckedLabels(out, *result)});
            const Wording own = result->code->info().inOwnTerms(out.wording());
            for (const CheckResult* check : occasionalChecksOf(*result)) {
                row.cells[3] =
                    row.cells[3] + Writer::literal(". " + own.text(check->label) + ": " + outcomeText(*check, own));
            }
            if (result->fire) {
                row.cells[3] = row.cells[3] + Writer::literal(". ") + fireLine(out, *result);
            }
            for (const auto& [item, note] : result->checkedElsewhere) {
                RichText& items = row.cells.back();
                items = items + Writer::literal(items.isEmpty() ? "" : "; ") +
                        out.text(PRUMO_TEXT("core", "{item} (checked elsewhere)"), {{"item", item.label}});
            }
        }
        table.rows.push_back(std::move(row));
    }
    out.add(std::move(table));
}

void writeBasis(Writer& out, std::span<const CheckedColumn> columns) {
    constexpr Text barsOfSpecialFrame = PRUMO_TEXT("core", "The standard for the bars of a special frame");
    out.heading(2, out.text(PRUMO_TEXT("core", "Standards relied on")));
    std::set<QString> listed;
    const auto list = [&](RichText text) {
        if (listed.insert(text.plain()).second) {
            out.add(Paragraph{.text = std::move(text), .bullet = true});
        }
    };
    for (const CheckedColumn& each : columns) {
        if (!each.result) {
            continue;
        }
        const CodeInfo& code = each.result->code->info();
        const Argument name{"code", std::string(code.name)};
        for (const Text standard : code.standards) {
            list(out.text(standard, {name}));
        }
        if (const Writer own(code.inOwnTerms(out.wording()));
            each.column.seismic.frame == SeismicFrame::Special && own.wording().hasOwnTermFor(barsOfSpecialFrame)) {
            list(own.text(barsOfSpecialFrame));
        }
        if (each.result->findCheck(seismicCheckId) != nullptr) {
            list(seismicStandard(out, *each.result));
        }
        if (each.column.fire) {
            std::ranges::for_each(fireStandards(out, each.column, *each.result->code), list);
        }
        if (const OptionSpec::Choice* annex = code.annexOf(each.column)) {
            list(out.text(PRUMO_TEXT("core",
                                     "National annex to {code} and EN 1990: {country}. Its values come from secondary "
                                     "sources, and are listed among the parameters for the engineer to confirm"),
                          {name, {"country", annex->label}}));
        }
    }
    writeExclusions(out);
    writeUnitOfForce(out);
}

void writeExclusions(Writer& out) {
    out.remark(out.text(PRUMO_TEXT("core", "Not checked in any column: joints with beams and slabs, the anchorage of "
                                           "bars, drift and other limits in service, and fatigue. Prestress and "
                                           "lightweight concrete are not covered.")));
}

void writeUnitOfForce(Writer& out) {
    if (out.wording().unit(Dimension::Force).size == unit::tonneForce) {
        out.remark(out.text(
            PRUMO_TEXT("core", "A tonne-force is taken at its exact value, 1 tf = {value} kN, and not as 10 kN."),
            {{"value", out.wording().trimmed(unit::tonneForce / unit::kilonewton, 5)}}));
    }
}

void writeReadingGuide(Writer& out) {
    out.heading(2, out.text(PRUMO_TEXT("core", "How to read this memorial")));
    for (const Text item : {
             PRUMO_TEXT("core", "Each line gives a formula, the numbers put into it, the result and the clause of the "
                                "column's code. Numbers carry their units, except in a line that names them in "
                                "brackets, whose formula holds in those units alone."),
             PRUMO_TEXT("core",
                        "The utilisation is 1/k_u, where k_u times the loads, with second-order effects computed "
                        "again, is the most that the column carries. A column passes if it is at most 1, every "
                        "requirement is met and the method applies. Where a code's limit on second-order moments "
                        "comes first, the same ratio to that limit follows it, and must be at most 1 too."),
             PRUMO_TEXT("core", "The governing combination is worked in full; the others are checked in the same way "
                                "and listed. Whatever is marked as not checked is outside the verdict and remains for "
                                "the engineer to verify."),
         }) {
        out.add(Paragraph{.text = out.text(item), .bullet = true});
    }
}

void writeContents(Writer& out) {
    out.heading(2, out.text(PRUMO_TEXT("core", "Contents")));
    out.add(Contents{});
}

void writeSignature(Writer& out, const TitleBlock& block) {
    RichText signer =
        block.engineer.empty() ? out.text(PRUMO_TEXT("core", "Responsible engineer")) : Writer::literal(block.engineer);
    if (!block.registration.empty()) {
        signer = signer + Writer::literal(", " + block.registration);
    }
    if (!block.filing.empty()) {
        signer = signer + Writer::literal(", ") + out.text(PRUMO_TEXT("core", "Filing no.")) +
                 Writer::literal(" " + block.filing);
    }
    out.add(Signature{
        {signer, out.text(PRUMO_TEXT("core", "Checked by")), out.text(PRUMO_TEXT("core", "Place and date"))}});
}

} // namespace prumo::ui::report
