#include "ui/render/memorial/chapters.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace prumo::ui::report {
namespace {

/// Orders the cases of one rule: a breach is worse than any other, and then the one nearest to its limit.
std::pair<bool, double> severityOfLine(const TraceLine& line) {
    const bool isCeiling = line.relation == Relation::Less || line.relation == Relation::AtMost;
    const double demand = (isCeiling ? line.formula : line.limit).value();
    const double capacity = (isCeiling ? line.limit : line.formula).value();
    return {!line.satisfied, capacity > 0.0 ? demand / capacity : std::numeric_limits<double>::infinity()};
}

std::vector<const TraceLine*> worstOfEachRule(std::span<const TraceLine* const> lines) {
    std::vector<const TraceLine*> rules;
    for (const TraceLine* line : lines) {
        if (line->kind != TraceLine::Kind::Requirement) {
            continue;
        }
        const auto known =
            std::ranges::find(rules, line->info.title, [](const TraceLine* each) { return each->info.title; });
        if (known == rules.end()) {
            rules.push_back(line);
        } else if (severityOfLine(*line) > severityOfLine(**known)) {
            *known = line;
        }
    }
    return rules;
}

TableBlock::Row rowOfRule(const Writer& out, const TraceLine& line) {
    const Dimension dimension = line.info.dimension;
    const auto number = [&](const Traced& side, int extra) { return out.number(side.value(), dimension, extra); };
    constexpr int mostExtraDecimals = 6;
    int extra = 0; // a breach never reads as equal to its limit
    while (!line.satisfied && extra < mostExtraDecimals &&
           number(line.formula, extra).plain() == number(line.limit, extra).plain()) {
        ++extra;
    }
    const auto quantity = [&](const Traced& side) {
        const std::string symbol(out.wording().unit(dimension).symbol);
        return line.satisfied ? out.quantity(side.value(), dimension)
                              : number(side, extra) + Writer::literal(symbol.empty() ? "" : "\u00a0" + symbol);
    };
    const QChar sign = QStringView(u"<≤≥>")[static_cast<qsizetype>(line.relation)];
    return {{out.text(line.info.title), Writer::literal(line.axis ? nameOf(*line.axis) : ""), quantity(line.formula),
             RichText(sign + QStringLiteral("\u00a0")) + quantity(line.limit), Writer::literal(line.info.clause),
             out.text(line.satisfied ? PRUMO_TEXT("core", "met") : PRUMO_TEXT("core", "NOT MET"))},
            line.satisfied ? Tone::Plain : Tone::Bad};
}

} // namespace

bool isBreach(const TraceLine& line, const ColumnResult& result) {
    if (line.kind != TraceLine::Kind::Note) {
        return line.kind == TraceLine::Kind::Requirement && !line.satisfied;
    }
    return std::ranges::any_of(result.findings, [&](const Finding& finding) {
        return finding.severity == Severity::Failure && finding.message.id == line.info.id &&
               finding.message.text == line.info.title;
    });
}

void writeRuleTable(Writer& out, std::span<const TraceLine* const> lines, const ColumnResult& result) {
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Rule"))},
                                  {out.text(PRUMO_TEXT("core", "About"))},
                                  {out.text(PRUMO_TEXT("core", "Value")), Dimension::None},
                                  {out.text(PRUMO_TEXT("core", "Limit")), Dimension::None},
                                  {out.text(PRUMO_TEXT("core", "Clause")), Dimension::None},
                                  {out.text(PRUMO_TEXT("core", "Result")), Dimension::None}});
    table.alignments[1] = Qt::AlignHCenter;
    const std::vector<const TraceLine*> rules = worstOfEachRule(lines);
    for (const TraceLine* line : rules) {
        table.rows.push_back(rowOfRule(out, *line));
    }
    for (const TraceLine* line : lines) {
        if (line->kind == TraceLine::Kind::Note && isBreach(*line, result)) {
            table.rows.push_back({{out.text(line->info.title),
                                   {},
                                   {},
                                   {},
                                   Writer::literal(line->info.clause),
                                   out.text(PRUMO_TEXT("core", "NOT MET"))},
                                  Tone::Bad});
        }
    }
    if (table.rows.empty()) {
        return;
    }
    if (std::ranges::none_of(rules, [](const TraceLine* line) { return line->axis.has_value(); })) {
        table.alignments.erase(table.alignments.begin() + 1);
        table.headers.front().erase(table.headers.front().begin() + 1);
        for (TableBlock::Row& row : table.rows) {
            row.cells.erase(row.cells.begin() + 1);
        }
    }
    out.add(std::move(table));
    if (std::ranges::count(lines, TraceLine::Kind::Requirement, &TraceLine::kind) > std::ssize(rules)) {
        out.remark(
            out.text(PRUMO_TEXT("core", "The table has the worst case of each rule. The lines below work them all.")));
    }
}

} // namespace prumo::ui::report
