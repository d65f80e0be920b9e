#include "core/model/provenance.h"
#include "ui/render/memorial/building_chapters.h"
#include "ui/render/memorial/seismic_chapter.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace prumo::ui::report {
namespace {

constexpr std::size_t mostFactoredLoadsListed = 8;

double largestMomentOfLoad(const Load& load, Axis axis) {
    const MomentDiagram moments = load.totalMoments(axis);
    return std::max({std::abs(moments.top), std::abs(moments.bottom), std::abs(moments.mid.value_or(0.0))});
}

/// All of them; but of many factored loads, only the governing, the extreme and the edited ones.
std::vector<const Load*> loadsToList(const Column& column, const ColumnResult& result) {
    std::vector<const Load*> loads;
    std::vector<const Load*> factored;
    for (const Load& load : column.loads) {
        loads.push_back(&load);
        if (load.isFactored()) {
            factored.push_back(&load);
        }
    }
    if (factored.size() <= mostFactoredLoadsListed) {
        return loads;
    }
    const auto [least, most] = std::ranges::minmax(factored, {}, &Load::n);
    std::set<const Load*> extremes{least, most};
    for (const Axis axis : bothAxes) {
        extremes.insert(
            std::ranges::max(factored, {}, [axis](const Load* load) { return largestMomentOfLoad(*load, axis); }));
    }
    if (column.hasTorque()) {
        extremes.insert(std::ranges::max(factored, {}, [](const Load* load) { return std::abs(load->torque); }));
    }
    std::erase_if(loads, [&](const Load* load) {
        const bool governs =
            result.governing() != nullptr &&
            std::ranges::count(result.governing()->combination.terms, load->id, &Combination::Term::load) > 0;
        return load->isFactored() && !extremes.contains(load) && !governs && !isEditedSinceImport(*load);
    });
    return loads;
}

struct ListedLoad {
    const Column* column = nullptr;
    const Load* load = nullptr;
    RichText notes;
};

void writeListedLoads(Writer& out, const std::vector<ListedLoad>& listed) {
    const bool withMiddle =
        std::ranges::any_of(listed, [](const ListedLoad& each) { return hasMiddleMoment(*each.load); });
    const bool withNotes = std::ranges::any_of(listed, [&](const ListedLoad& each) {
        return each.notes.plain() != listed.front().notes.plain() || loadRows(out, *each.load, {}, false).size() > 1;
    });
    std::vector<TableColumn> columns = actionColumns(out, withMiddle);
    if (withNotes) {
        columns.insert(columns.begin(), {out.text(PRUMO_TEXT("core", "Kind"))});
    } else {
        out.introduce(out.text(PRUMO_TEXT("core", "Kind of every load:")) + Writer::literal(" ") +
                      listed.front().notes + Writer::literal("."));
    }
    columns.insert(columns.begin(), {{out.text(PRUMO_TEXT("core", "Column"))}, {out.text(PRUMO_TEXT("core", "Load"))}});
    std::vector<const Field<Load>*> shears;
    for (const auto& [key, symbol] : {std::pair("vx_kn", "V_x"), std::pair("vy_kn", "V_y")}) {
        const Field<Load>* field = findField(fieldsOf<Load>(), key);
        if (std::ranges::any_of(listed, [field](const ListedLoad& each) { return isGiven(field->get(*each.load)); })) {
            shears.push_back(field);
            columns.push_back({Writer::symbol(symbol), Dimension::Force});
        }
    }

    const bool withTorque =
        std::ranges::any_of(listed, [](const ListedLoad& each) { return each.load->torque != 0.0; });
    if (withTorque) {
        columns.push_back({Writer::symbol("T"), Dimension::Moment});
    }

    TableBlock table = out.table(columns);
    const Column* last = nullptr;
    for (const ListedLoad& each : listed) {
        std::vector<TableBlock::Row> rows = loadRows(out, *each.load, each.notes, withMiddle);
        for (const Field<Load>* shear : shears) {
            rows.front().cells.push_back(out.number(numberIn(shear->get(*each.load)), Dimension::Force));
        }
        if (withTorque) {
            rows.front().cells.push_back(out.number(each.load->torque, Dimension::Moment));
        }
        for (TableBlock::Row& row : rows) {
            if (!withNotes) {
                row.cells.erase(row.cells.begin() + 1);
            }
            const bool isFirst = std::exchange(last, each.column) != each.column;
            const RichText name = Writer::literal(each.column->name);
            row.cells.insert(row.cells.begin(), isFirst ? name.emboldened() : name);
            row.cellTones = {isFirst ? Tone::Plain : Tone::Muted};
            table.rows.push_back(std::move(row));
        }
    }
    out.add(std::move(table));
}

void writeJointsOfColumns(Writer& out, const Building& building, const Places& places) {
    TableBlock all;
    for (const std::size_t place : places) {
        if (const CheckedColumn& each = building.at(place); each.result) {
            TableBlock own = jointTable(out, each.column, each.result->code->info());
            for (TableBlock::Row& row : own.rows) {
                row.cells.insert(row.cells.begin(), Writer::literal(each.column.name));
                all.rows.push_back(std::move(row));
            }
            all.headers = std::move(own.headers);
            all.alignments = std::move(own.alignments);
        }
    }
    if (all.rows.empty()) {
        return;
    }
    all.alignments.insert(all.alignments.begin(), Qt::AlignLeft);
    all.headers.front().insert(all.headers.front().begin(), out.text(PRUMO_TEXT("core", "Column")));
    all.headers.back().insert(all.headers.back().begin(), RichText());
    out.introduce(out.text(PRUMO_TEXT("core", "Strengths at the joints, as the engineer states them.")));
    out.add(std::move(all));
}

void writeLoadsUnderCode(Writer& out, const Building& building, const Building::UnderCode& group) {
    std::vector<ListedLoad> listed;
    std::size_t all = 0;
    for (const std::size_t place : group.places) {
        out.throwIfCancelled();
        const CheckedColumn& each = building.at(place);
        all += each.column.loads.size();
        for (const Load* load : loadsToList(each.column, *each.result)) {
            listed.push_back({&each.column, load, loadNotes(out, *load, *group.code, false)});
        }
    }
    writeOnce(out, building, group.places, [](Writer& own, const Column& column, const ColumnResult&) {
        writeLoadSources(own, column.loads);
        writeOwnCombinations(own, column);
        writeSwitchedOff(own, column);
    });
    if (listed.size() < all) {
        out.introduce(out.text(
            PRUMO_TEXT("core",
                       "All {all} loads were checked, and {listed} are listed. Of a column with more than {most} "
                       "factored loads, those are listed that govern, that were edited, or that have the largest "
                       "or least axial force, the largest moment about an axis or the largest torque."),
            {{"all", std::to_string(all)},
             {"listed", std::to_string(listed.size())},
             {"most", std::to_string(mostFactoredLoadsListed)}}));
    }
    if (listed.empty()) {
        out.remark(out.text(PRUMO_TEXT("core", "none")));
    } else {
        writeListedLoads(out, listed);
    }
}

} // namespace

void writeBuildingLoads(Writer& out, const Building& building) {
    if (building.codes().empty()) {
        return;
    }
    out.add(PageBreak{});
    out.heading(1, out.text(PRUMO_TEXT("core", "Loads")));
    for (const Building::UnderCode& group : building.codes()) {
        out.useTermsOf(group.code);
        if (building.codes().size() > 1) {
            out.heading(2, Writer::literal(group.code->name));
        }
        writeLoadsUnderCode(out, building, group);
        writeJointsOfColumns(out, building, group.places);
    }
    out.useTermsOf(building.commonTerms());
}

} // namespace prumo::ui::report
