#include "core/output/result_tables.h"
#include "ui/render/memorial/chapters.h"

#include <algorithm>

namespace prumo::ui::report {

std::vector<TableColumn> actionColumns(const Writer& out, bool withMiddle) {
    std::vector<TableColumn> columns{{Writer::symbol("N"), Dimension::Force}};
    for (const char* moment : {"M_x ", "M_y "}) {
        for (const Station station : {Station::Top, Station::Span, Station::Bottom}) {
            if (station != Station::Span || withMiddle) {
                const Text label = station == Station::Span ? PRUMO_TEXT("core", "middle") : namesOf(station).label;
                columns.push_back({Writer::symbol(moment) + out.text(label), Dimension::Moment});
            }
        }
    }
    return columns;
}

std::vector<RichText> actionCells(const Writer& out, double n, const PerAxis<MomentDiagram>& moments, bool withMiddle) {
    std::vector<RichText> cells{out.number(n, Dimension::Force)};
    for (const Axis axis : bothAxes) {
        cells.push_back(out.number(moments[axis].top, Dimension::Moment));
        if (withMiddle) {
            cells.push_back(out.number(moments[axis].mid, Dimension::Moment));
        }
        cells.push_back(out.number(moments[axis].bottom, Dimension::Moment));
    }
    return cells;
}

void writeCombinationForces(Writer& out, const ColumnResult& result, bool governingAlone) {
    const bool withMiddle = std::ranges::any_of(result.combinations, [](const CombinationResult& each) {
        return each.combination.actions.moments.x.mid || each.combination.actions.moments.y.mid;
    });
    std::vector<TableColumn> columns = actionColumns(out, withMiddle);
    columns.insert(columns.begin(),
                   {{Writer::literal("#"), Dimension::Count}, {out.text(PRUMO_TEXT("core", "Combination"))}});
    columns.push_back({out.text(PRUMO_TEXT("core", "Sustained")), Dimension::None});
    TableBlock table = out.table(columns);
    for (std::size_t index = 0; index < result.combinations.size(); ++index) {
        const bool governs = index == result.governingCombination;
        if (governs || !governingAlone) {
            const Combination& combination = result.combinations[index].combination;
            const Actions& actions = combination.actions;
            std::vector<RichText> cells = actionCells(out, actions.n, actions.moments, withMiddle);
            cells.push_back(out.number(actions.sustainedRatio, Dimension::None));
            cells.insert(cells.begin(), {QString::number(index + 1), out.text(combinationLabel(combination))});
            table.rows.push_back({std::move(cells), governs && !governingAlone ? Tone::Total : Tone::Plain});
        }
    }
    out.add(std::move(table));
}

void writeCombinationResults(Writer& out, const ColumnResult& result) {
    TableBlock table = out.print(combinationTable(result).only(
        {"number", "label", "n", "m_total_x", "m_total_y", "section_utilisation", "utilisation", "standing"}));
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        table.rows[index].anchors = {anchor::combination(result.id, index)};
        if (!result.combinations[index].holds()) {
            table.rows[index].tone = Tone::Bad;
        }
    }
    out.add(std::move(table));
    out.add(Paragraph{
        .text = out.text(PRUMO_TEXT(
            "core", "Each total is the largest about its axis. The two need not act together: they may lie at "
                    "different sections, and an imperfection or minimum moment acts about one axis at a time.")),
        .tone = Tone::Muted});
}

void writePlanes(Writer& out, const CombinationResult& combination) {
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Bending"))},
                                  {out.text(PRUMO_TEXT("core", "Slenderness")), Dimension::Slenderness},
                                  {out.text(PRUMO_TEXT("core", "Limit")), Dimension::Slenderness},
                                  {out.text(PRUMO_TEXT("core", "First order")), Dimension::Moment},
                                  {out.text(PRUMO_TEXT("core", "Imperfection")), Dimension::Moment},
                                  {out.text(PRUMO_TEXT("core", "Second order")), Dimension::Moment},
                                  {out.text(PRUMO_TEXT("core", "Total")), Dimension::Moment}});
    for (const Axis axis : bothAxes) {
        const PlaneResult& plane = combination.response.planes[axis];
        const auto ifSolved = [&](double moment) {
            return out.number(plane.total ? std::optional(moment) : std::nullopt, Dimension::Moment);
        };
        table.rows.push_back({{out.text(PRUMO_TEXT("core", "About {axis}"), {{"axis", std::string(nameOf(axis))}}),
                               out.number(plane.slenderness, Dimension::Slenderness),
                               out.number(plane.slendernessLimit, Dimension::Slenderness),
                               out.number(plane.firstOrder, Dimension::Moment), ifSolved(plane.imperfection),
                               ifSolved(plane.secondOrder), out.number(plane.total, Dimension::Moment).emboldened()}});
    }
    out.add(std::move(table));
}

} // namespace prumo::ui::report
