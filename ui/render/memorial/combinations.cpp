#include "core/check/prepared_column.h"
#include "core/codes/combining/combiner.h"
#include "core/codes/registry/registry.h"
#include "core/model/names.h"
#include "core/output/result_tables.h"
#include "ui/render/memorial/chapters.h"

#include <algorithm>

namespace prumo::ui::report {

namespace {

void sayIfAxesAreTurned(Writer& out, const ColumnResult& result) {
    if (result.principalAngle != 0.0) {
        out.remark(out.text(
            PRUMO_TEXT("core", "In this table x and y are the principal axes, at {angle} to those of the drawing."),
            {{"angle", Quantity{result.principalAngle, Dimension::Angle}}}));
    }
}

} // namespace

std::vector<TableColumn> actionColumns(const Writer& out, bool withMiddle) {
    std::vector<TableColumn> columns{{out.ownSymbol("N"), Dimension::Force}};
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

Forces governingPair(const CombinationResult& combination, const ColumnResult& result) {
    return turnedForces(combination.governing()->ratio.load, result.principalAngle);
}

void writeCombinationForces(Writer& out, const ColumnResult& result, bool governingAlone) {
    const bool withMiddle = std::ranges::any_of(result.combinations, [](const CombinationResult& each) {
        return each.combination.actions.moments.x.mid || each.combination.actions.moments.y.mid;
    });
    std::vector<TableColumn> columns = actionColumns(out, withMiddle);
    columns.insert(columns.begin(),
                   {{Writer::literal("#"), Dimension::Count}, {out.text(PRUMO_TEXT("core", "Combination"))}});
    const bool withTorque = std::ranges::any_of(
        result.combinations, [](const CombinationResult& each) { return each.combination.actions.torque != 0.0; });
    if (withTorque) {
        columns.push_back({Writer::symbol("T"), Dimension::Moment});
    }
    columns.push_back({out.text(PRUMO_TEXT("core", "Sustained")), Dimension::None});
    TableBlock table = out.table(columns);
    for (std::size_t index = 0; index < result.combinations.size(); ++index) {
        const bool governs = index == result.governingCombination;
        if (governs || !governingAlone) {
            const Combination& combination = result.combinations[index].combination;
            const Actions& actions = combination.actions;
            std::vector<RichText> cells = actionCells(out, actions.n, actions.moments, withMiddle);
            if (withTorque) {
                cells.push_back(out.number(actions.torque, Dimension::Moment));
            }
            cells.push_back(out.number(actions.sustainedRatio, Dimension::None));
            RichText label = out.text(combinationLabel(combination));
            if (combination.isOwn) {
                label = label + Writer::literal(" ") + out.text(PRUMO_TEXT("core", "(the engineer's own)"));
            }
            cells.insert(cells.begin(), {QString::number(index + 1), std::move(label)});
            table.rows.push_back({std::move(cells), governs && !governingAlone ? Tone::Total : Tone::Plain});
        }
    }
    out.add(std::move(table));
}

void writeCombinationResults(Writer& out, const ColumnResult& result) {
    DataTable data = combinationTable(result);
    for (const Axis axis : bothAxes) {
        DataColumn column = DataColumn::numbers({}, Dimension::Moment);
        column.key = axis == Axis::X ? "checked_x" : "checked_y";
        column.symbol = axis == Axis::X ? "M_{Sd,x}" : "M_{Sd,y}";
        data.add(column, result.combinations, [&](const CombinationResult& each) {
            return each.governing() != nullptr ? std::optional(governingPair(each, result).moment(axis)) : std::nullopt;
        });
    }
    TableBlock table = out.print(data.only({"number", "label", "n", "m_total_x", "m_total_y", "checked_x", "checked_y",
                                            "section_utilisation", "utilisation", "standing"}));
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        table.rows[index].anchors = {anchor::combination(result.id, index)};
        if (const std::optional<std::size_t> strip = result.combinations[index].governingStrip) {
            RichText& label = table.rows[index].cells[1];
            label = label + Writer::literal(" ") +
                    out.text(PRUMO_TEXT("core", "(strip {number})"), {{"number", std::to_string(*strip + 1)}});
        }
        if (!result.combinations[index].holds()) {
            table.rows[index].tone = Tone::Bad;
        }
    }
    out.add(std::move(table));
    out.remark(out.text(
        PRUMO_TEXT("core", "Each total is the largest about its axis, and the two need not act together. The pair "
                           "beside them is the one that governs the combination, and gives its section ratio.")));
    if (!result.strips.empty()) {
        out.remark(out.text(PRUMO_TEXT("core", "The forces are the whole wall's. Both ratios also cover its strips, "
                                               "and a strip that is worse than the whole is named.")));
    }
    sayIfAxesAreTurned(out, result);
}

void writePlanes(Writer& out, const ColumnResult& result, bool explained) {
    const CombinationResult& combination = *result.governing();
    const PerAxis<PlaneResult>& planes = combination.response.planes;
    const auto adds = [](const PlaneResult& plane, bool toMinimum) {
        return plane.total && plane.imperfection > 0.0 && plane.minimumGoverns() == toMinimum;
    };
    std::vector<TableColumn> columns{{out.text(PRUMO_TEXT("core", "Bending"))},
                                     {out.text(PRUMO_TEXT("core", "Slenderness")), Dimension::Slenderness},
                                     {out.text(PRUMO_TEXT("core", "Limit")), Dimension::Slenderness},
                                     {out.text(PRUMO_TEXT("core", "First order")), Dimension::Moment}};
    std::vector<bool> additions;
    for (const bool toMinimum : {false, true}) {
        if (adds(planes.x, toMinimum) || adds(planes.y, toMinimum)) {
            additions.push_back(toMinimum);
            columns.push_back({Writer::literal("+ ") + out.text(toMinimum ? PRUMO_TEXT("core", "To the minimum")
                                                                          : PRUMO_TEXT("core", "Imperfection")),
                               Dimension::Moment});
        }
    }
    columns.push_back({Writer::literal("+ ") + out.text(PRUMO_TEXT("core", "Second order")), Dimension::Moment});
    columns.push_back({out.text(PRUMO_TEXT("core", "Total")), Dimension::Moment});
    TableBlock table = out.table(columns);
    for (const Axis axis : bothAxes) {
        const PlaneResult& plane = planes[axis];
        const auto momentIf = [&](bool applies, double moment) {
            return out.number(applies ? std::optional(moment) : std::nullopt, Dimension::Moment);
        };
        std::vector<RichText> cells{out.text(PRUMO_TEXT("core", "About {axis}"), {{"axis", std::string(nameOf(axis))}}),
                                    out.number(plane.slenderness, Dimension::Slenderness),
                                    out.number(plane.slendernessLimit, Dimension::Slenderness),
                                    out.number(plane.firstOrder, Dimension::Moment)};
        for (const bool toMinimum : additions) {
            cells.push_back(momentIf(adds(plane, toMinimum), plane.imperfection));
        }
        cells.push_back(momentIf(plane.total.has_value(), plane.secondOrder));
        cells.push_back(out.number(plane.total, Dimension::Moment).emboldened());
        table.rows.push_back({std::move(cells)});
    }
    out.add(std::move(table));
    sayIfAxesAreTurned(out, result);
    if (explained && (!additions.empty() || planes.x.secondOrder + planes.y.secondOrder > 0.0)) {
        out.remark(
            out.text(PRUMO_TEXT("core", "Each part is what it adds to the largest first-order moment, so it can be "
                                        "less than the moment of that name above, which may act at another section.")));
    }
    if (const SectionCheck* governing = combination.governing()) {
        const Forces pair = governingPair(combination, result);
        const bool areTotals = std::ranges::all_of(bothAxes, [&](Axis axis) {
            const double total = planes[axis].total.value_or(-1.0);
            return std::abs(std::abs(pair.moment(axis)) - total) <= 1e-9 * total + 1e-3;
        });
        out.add(Paragraph{out.text(
            areTotals
                ? PRUMO_TEXT("core", "The two totals act together, and govern: {case}.")
                : PRUMO_TEXT("core", "The two totals need not act together. The pair that governs is {mx} about x "
                                     "with {my} about y: {case}."),
            {{"mx", out.quantity(pair.mx, Dimension::Moment).plain().toStdString()},
             {"my", out.quantity(pair.my, Dimension::Moment).plain().toStdString()},
             {"case", describeDemand(out, governing->demand, combination.response).plain().toStdString()}})});
    }
    if (combination.governingStrip) {
        out.add(Paragraph{out.text(
            PRUMO_TEXT(
                "core",
                "That is for the whole section. Strip {number} of the wall is worse, and gives the utilisation."),
            {{"number", std::to_string(*combination.governingStrip + 1)}})});
    }
}

void writeLoadFactors(Writer& out, const Column& column, const Code& code) {
    const CombinationRules rules = code.combinationRules(column);
    if (!rules.partialFactors || std::ranges::none_of(column.loads, &Load::isCharacteristic)) {
        return;
    }
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "Load"))},
                                  {out.text(PRUMO_TEXT("core", "Kind"))},
                                  {out.text(PRUMO_TEXT("core", "Category"))},
                                  {Writer::symbol("γ"), Dimension::None},
                                  {out.text(PRUMO_TEXT("core", "γ, fav.")), Dimension::None},
                                  {Writer::symbol("ψ_0"), Dimension::None},
                                  {Writer::symbol("ψ_2"), Dimension::None}});
    for (std::size_t index = 0; index < column.loads.size(); ++index) {
        const Load& load = column.loads[index];
        if (!load.isCharacteristic()) {
            continue;
        }
        const PartialFactors factors = rules.partialFactors(load);
        const auto factor = [&](std::optional<double> value, bool isOwn) {
            return Writer::literal(value ? out.wording().trimmed(*value, 4) + (isOwn ? "*" : "") : "–");
        };
        table.rows.push_back(
            {{Writer::literal(loadName(column, index)), out.text(namesOf(load.kind).label),
              load.traits().hasCategory ? out.text(namesOf(actionOf(load).category).label) : Writer::literal("–"),
              factor(factors.unfavourable, load.gamma.has_value()),
              factor(factors.favourable, load.gammaFavourable.has_value()),
              factor(factors.psi ? std::optional(factors.psi->combination) : std::nullopt, load.psi0.has_value()),
              factor(factors.psi ? std::optional(factors.psi->quasiPermanent) : std::nullopt, load.psi2.has_value())}});
    }
    out.introduce(out.text(std::ranges::any_of(column.loads, &Load::hasOwnFactors)
                               ? PRUMO_TEXT("core", "The factors of each characteristic load. A star marks one that "
                                                    "the engineer gave in place of the code's.")
                               : PRUMO_TEXT("core", "The factors of each characteristic load.")));
    out.add(std::move(table));
    const PartialFactors ofPermanent = rules.partialFactors({.kind = LoadKind::Permanent});
    const auto exact = [&](double value) { return out.wording().trimmed(value, 4); };
    if (ofPermanent.consequence != 1.0) {
        out.remark(
            out.text(PRUMO_TEXT("core", "Each γ, the engineer's too, is shown times the consequence factor, {factor}."),
                     {{"factor", exact(ofPermanent.consequence)}}));
    }
    if (ofPermanent.xi != 1.0) {
        out.remark(out.text(
            PRUMO_TEXT(
                "core",
                "There are two lines of combinations. In the first, no variable load leads. In the second one does, "
                "and a permanent load takes ξ·γ, at least 1: with the code's γ, {xi} · {gamma} = {product}."),
            {{"xi", exact(ofPermanent.xi)},
             {"gamma", exact(ofPermanent.unfavourable)},
             {"product", exact(ofPermanent.xi * ofPermanent.unfavourable)}}));
    }
}

void writeOwnCombinations(Writer& out, const Column& column) {
    if (column.ownCombinations.empty()) {
        return;
    }
    const Combiner combiner(column, codeOf(column).combinationRules(column));
    for (const LoadSum& sum : column.ownCombinations) {
        if (const std::optional<Combination> own = combiner.combinationOf(sum)) {
            out.add(
                Paragraph{out.text(PRUMO_TEXT("core", "Combination added by the engineer: {load}"), {own->label()})});
        }
    }
}

void writeSwitchedOff(Writer& out, const Column& column) {
    const Combiner combiner(column, codeOf(column).combinationRules(column));
    for (const LoadSum& sum : column.switchedOff) {
        if (const std::optional<Combination> off = combiner.combinationOf(sum)) {
            out.add(Paragraph{
                out.text(PRUMO_TEXT("core", "Switched off by the engineer, and not checked: {load}"), {off->label()}),
                Tone::Caution});
        }
    }
}

} // namespace prumo::ui::report
