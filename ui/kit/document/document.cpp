#include "ui/kit/document/document.h"

#include "core/codes/combining/load_sums.h"
#include "core/codes/registry/fire_inputs.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/design/building_design.h"
#include "core/model/fields.h"
#include "core/model/place_in_frame.h"
#include "core/model/provenance.h"
#include "core/model/storey_levels.h"
#include "ui/kit/document/storage_guard.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"

#include <QScopedValueRollback>
#include <tuple>
#include <unordered_set>
#include <utility>

namespace prumo::ui {
namespace {

void giveLoadIds(Column& column) {
    std::set<LoadId> seen;
    LoadId next = nextId(column.loads);
    for (Load& load : column.loads) {
        if (load.id == 0 || !seen.insert(load.id).second) {
            load.id = next++;
        }
    }
}

} // namespace

/// Swaps the inputs of some columns. Results are computed again, never stored for undo.
class Document::SwapColumns final : public QUndoCommand {
public:
    SwapColumns(Document& document, const QString& text, std::vector<Column> columns, GestureId gesture)
        : QUndoCommand(text), m_document(document), m_other(std::move(columns)), m_gesture(gesture) {}

    /// Undo and Redo show the column that they change.
    void redo() override {
        m_document.swapColumns(m_other);
        const auto isCurrent = [this](const Column& each) { return each.id == m_document.selection().column; };
        if (m_wasDone && std::ranges::none_of(m_other, isCurrent)) {
            m_document.selectColumn(m_other.front().id);
        }
        m_wasDone = true;
    }
    void undo() override { redo(); }
    [[nodiscard]] int id() const override { return m_gesture == noGesture ? -1 : 1; }
    bool mergeWith(const QUndoCommand* next) override {
        const auto& edit = static_cast<const SwapColumns&>(*next);
        if (edit.m_gesture != m_gesture || !std::ranges::equal(m_other, edit.m_other, {}, &Column::id, &Column::id)) {
            return false;
        }
        setObsolete(std::ranges::all_of( // dragged back to where it began
            m_other, [this](const Column& before) { return *m_document.column(before.id) == before; }));
        return true;
    }

private:
    Document& m_document;
    std::vector<Column> m_other;
    GestureId m_gesture;
    bool m_wasDone = false;
};

class Document::SwapProject final : public QUndoCommand {
public:
    SwapProject(Document& document, const QString& text, Project project)
        : QUndoCommand(text), m_document(document), m_other(std::move(project)) {}

    /// A current column that goes is current again when it comes back.
    void redo() override {
        const ColumnId current = m_document.selection().column;
        m_document.swapProject(m_other);
        m_document.selectColumn(m_gone);
        m_gone = m_document.column(current) == nullptr ? current : 0;
    }
    void undo() override { redo(); }

private:
    Document& m_document;
    Project m_other;
    ColumnId m_gone = 0;
};

Document::Document(QObject* parent)
    : QObject(parent), m_wording(applicationWording(UnitSystem::SiMm)), m_storage(std::make_unique<StorageGuard>()) {}

Document::~Document() = default;

const Column* Document::column(ColumnId id) const {
    const auto found = m_rows.find(id);
    return found == m_rows.end() ? nullptr : &m_project.columns[found->second];
}

Column Document::toCheck(const Column& column) const {
    Column copy = column;
    std::tie(copy.below, copy.place) = m_fromBuilding.at(column.id);
    return copy;
}

bool Document::followBuilding(const Column& column) {
    std::pair now(m_building.barsBelow(m_project, column),
                  placeInFrame(m_project, m_building, column, m_heightsUnderBeams[m_rows.at(column.id)]));
    const bool changed = now != m_fromBuilding[column.id];
    m_fromBuilding[column.id] = std::move(now);
    return changed;
}

std::vector<Column> Document::groupOf(const Column& column) const {
    std::vector<Column> members;
    for (const std::size_t row : rowsSharing(m_project, m_building.group(column.group), m_rows.at(column.id))) {
        members.push_back(toCheck(m_project.columns[row]));
    }
    return members;
}

void Document::reset(Project project) {
    for (Column& column : project.columns) {
        column.id = 0;
    }
    completeColumns(project);
    m_undoStack.clear();
    m_storage = std::make_unique<StorageGuard>();
    m_project.defaults.reset(); // so that the new one's units are taken even where they are the old one's
    swapProject(project);
    emit wasReset();
}

GestureId Document::beginGesture() {
    m_gestureColumn = m_selection.column;
    return ++m_lastGesture;
}

bool Document::editCurrent(const QString& text, const std::function<void(Column&)>& change, GestureId gesture) {
    if (current() == nullptr || (gesture != noGesture && m_gestureColumn != m_selection.column)) {
        return false;
    }
    Column edited = *current();
    change(edited);
    edited.id = m_selection.column;
    return replaceColumns(text, {std::move(edited)}, gesture);
}

bool Document::replaceColumns(const QString& text, std::vector<Column> columns, GestureId gesture) {
    for (Column& edited : columns) {
        edited.below.reset(); // a proposal comes from a copy that was checked
        edited.place = {};
        if (m_project.defaults) {
            inherit(edited, *m_project.defaults);
        }
    }
    std::erase_if(columns, [this](const Column& edited) {
        const Column* old = column(edited.id);
        return old == nullptr || *old == edited;
    });
    if (columns.empty()) {
        return true;
    }
    for (Column& edited : columns) {
        completeEdit(edited);
    }
    shareSections(columns);
    for (Column& edited : columns) {
        followInFire(*column(edited.id), edited);
        workOut(edited);
    }
    try {
        m_storage->admit(m_project, columns);
    } catch (const InputError& error) {
        refuse(error, columns);
        return false;
    }
    const QScopedValueRollback dragging(m_isInGesture, gesture != noGesture);
    m_undoStack.push(new SwapColumns(*this, text, std::move(columns), gesture));
    return true;
}

void Document::completeEdit(Column& edited) {
    const Column& before = *column(edited.id);
    followRenamedLoads(before, edited); // first, since new loads may get the ids of those that they replace
    giveLoadIds(edited);
    recordEdit(before, edited);
    const auto aside = m_membersAside.find(edited.id);
    if (before.member && !edited.member) {
        m_membersAside[edited.id] = *before.member;
    } else if (!before.member && edited.member && aside != m_membersAside.end() &&
               *edited.member == Member{edited.member->length}) {
        const double length = edited.member->length; // a length typed again brings the supports back with it
        edited.member = aside->second;
        findField(fieldsOf<Member>(), "length_mm")->set(*edited.member, length);
    }
}

bool Document::editProject(const QString& text, const std::function<void(Project&)>& change) {
    Project edited = m_project;
    change(edited);
    if (edited == m_project) {
        return true;
    }
    for (Column& each : edited.columns) {
        if (const Column* before = column(each.id)) {
            followInFire(*before, each);
        }
    }
    completeColumns(edited);
    try {
        m_storage->admit(m_project, edited);
    } catch (const InputError& error) {
        refuse(error, edited.columns);
        return false;
    }
    m_undoStack.push(new SwapProject(*this, text, std::move(edited)));
    return true;
}

void Document::giveCode(Column& column, const Code& code) const {
    changeCode(column, code);
    if (m_project.defaults) {
        inherit(column, *m_project.defaults);
    }
    suitUnits(column, m_wording.units);
}

void Document::refuse(const InputError& error, std::span<const Column> edited) {
    emit editRefused(toQt(describeByName(error, edited, m_wording)));
}

void Document::selectColumn(ColumnId id) {
    if (id != m_selection.column && column(id) != nullptr) {
        m_selection = {id};
        const bool isReworded = followWording(m_wording.units);
        emit currentChanged();
        emit selectionChanged();
        if (isReworded) {
            emit wordingChanged();
        }
    }
}

void Document::selectBars(std::set<std::size_t> bars) {
    bars.erase(bars.lower_bound(current() != nullptr ? current()->section.bars.size() : 0), bars.end());
    setSelection({m_selection.column, std::move(bars), m_selection.load, m_selection.combination});
}

void Document::selectLoad(std::optional<LoadId> load) {
    if (load && (current() == nullptr || std::ranges::count(current()->loads, *load, &Load::id) == 0)) {
        return;
    }
    setSelection({m_selection.column, m_selection.bars, load, std::nullopt});
}

void Document::selectCombination(std::optional<std::size_t> index) {
    setSelection({m_selection.column, m_selection.bars, std::nullopt, index});
}

void Document::setUnits(UnitSystem units) {
    if (followWording(units)) {
        emit wordingChanged();
    }
}

bool Document::followWording(UnitSystem units) {
    Wording next = current() != nullptr ? inTermsOf(*current(), applicationWording(units)) : applicationWording(units);
    const bool isOther =
        units != m_wording.units || next.decimalMark != m_wording.decimalMark || next.terms != m_wording.terms;
    m_wording = std::move(next);
    return isOther;
}

void Document::swapColumns(std::vector<Column>& columns) {
    const std::vector<Bar> bars = current() != nullptr ? current()->section.bars : std::vector<Bar>();
    std::vector<ColumnId> changed;
    std::set<std::string> lines;
    bool moved = false;
    bool hasOtherLength = false; // a storey with no level is as high as its columns
    for (Column& other : columns) {
        Column& own = m_project.columns[m_rows.at(other.id)];
        moved = moved || own.line != other.line || own.storey != other.storey || own.group != other.group;
        hasOtherLength = hasOtherLength || own.member.has_value() != other.member.has_value() ||
                         (own.member && own.member->length != other.member->length);
        std::swap(own, other);
        changed.push_back(own.id);
        lines.insert(own.line);
    }
    const auto link = [&](std::size_t row) {
        if (followBuilding(m_project.columns[row])) {
            changed.push_back(m_project.columns[row].id);
        }
    };
    if (moved) {
        reindex();
        for (std::size_t row = 0; row < m_project.columns.size(); ++row) {
            link(row);
        }
        emit buildingChanged();
    } else {
        if (hasOtherLength) {
            const std::vector<std::optional<double>> before =
                std::exchange(m_heightsUnderBeams, heightsUnderBeams(m_project, m_building));
            for (std::size_t row = 0; row < before.size(); ++row) {
                if (before[row] != m_heightsUnderBeams[row]) {
                    link(row);
                }
            }
        }
        for (const Column& each : columns) { // one that is in no line may have been given a frame
            followBuilding(*column(each.id));
        }
        for (const std::string& line : lines) {
            std::ranges::for_each(m_building.line(line), link);
        }
    }
    announce(changed, false, bars);
}

void Document::reindex() {
    m_building = BuildingIndex(m_project);
    m_heightsUnderBeams = heightsUnderBeams(m_project, m_building);
    m_rows.clear();
    for (const Column& each : m_project.columns) {
        m_rows.emplace(each.id, m_rows.size());
    }
}

void Document::shareSections(std::vector<Column>& edited) const {
    std::unordered_map<ColumnId, std::size_t> places;
    for (const Column& each : edited) {
        places.emplace(each.id, places.size());
    }
    std::unordered_set<ColumnId> served;
    for (std::size_t place = 0, count = edited.size(); place < count; ++place) {
        const Column& old = *column(edited[place].id);
        if (old.group != edited[place].group || old.section == edited[place].section || served.contains(old.id)) {
            continue;
        }
        for (const std::size_t row : rowsSharing(m_project, m_building.group(old.group), m_rows.at(old.id))) {
            const Column& member = m_project.columns[row];
            const auto [entry, isNew] = places.emplace(member.id, edited.size());
            if (isNew) {
                edited.push_back(member);
            }
            if (edited[entry->second].group == old.group) {
                edited[entry->second].section = edited[place].section;
            }
            served.insert(member.id);
        }
    }
}

void Document::swapProject(Project& project) {
    const std::vector<Bar> bars = current() != nullptr ? current()->section.bars : std::vector<Bar>();
    std::swap(m_project, project);
    reindex();
    std::unordered_map<ColumnId, const Column*> before;
    for (const Column& column : project.columns) {
        before.emplace(column.id, &column);
    }
    std::vector<ColumnId> changed;
    for (const Column& column : m_project.columns) {
        const auto old = before.find(column.id);
        const bool hasOtherNeighbours = followBuilding(column);
        if (hasOtherNeighbours || old == before.end() || *old->second != column) {
            changed.push_back(column.id);
        }
    }
    const auto unitsIn = [](const Project& each) { return each.defaults ? each.defaults->units : std::nullopt; };
    announce(changed, true, bars, unitsIn(m_project) != unitsIn(project) ? unitsIn(m_project) : std::nullopt);
}

/// Bars that only move keep their places in the list. Where some come or go, an index would point at another bar.
void Document::followBars(const std::vector<Bar>& before) {
    const std::vector<Bar>& bars = current()->section.bars;
    if (bars.size() == before.size()) {
        return;
    }
    std::set<std::size_t> followed;
    for (const std::size_t index : m_selection.bars) {
        if (const auto same = std::ranges::find(bars, before.at(index)); same != bars.end()) {
            followed.insert(static_cast<std::size_t>(same - bars.begin()));
        }
    }
    m_selection.bars = std::move(followed);
}

void Document::announce(const std::vector<ColumnId>& changed, bool listChanged, const std::vector<Bar>& barsBefore,
                        std::optional<UnitSystem> units) {
    m_storage->forget(changed);
    // The selection is mended first, so that no listener sees a column, bar or load that has gone.
    const Selection before = m_selection;
    if (current() == nullptr) {
        m_selection = {m_project.columns.empty() ? 0 : m_project.columns.front().id};
    }
    if (const Column* shown = current()) {
        followBars(barsBefore);
        if (m_selection.load && std::ranges::count(shown->loads, *m_selection.load, &Load::id) == 0) {
            m_selection.load.reset();
        }
    }
    const bool isReworded = followWording(units.value_or(m_wording.units));
    if (listChanged) {
        emit projectChanged();
        emit buildingChanged();
    }
    emit columnsChanged(changed);
    if (before.column != m_selection.column || std::ranges::count(changed, m_selection.column) > 0) {
        emit currentChanged();
    }
    if (before != m_selection) {
        emit selectionChanged();
    }
    if (isReworded) {
        emit wordingChanged();
    }
}

void Document::setSelection(Selection selection) {
    if (selection != m_selection) {
        m_selection = std::move(selection);
        emit selectionChanged();
    }
}

void Document::completeColumns(Project& project) {
    std::set<ColumnId> seen;
    for (Column& column : project.columns) {
        if (column.id == 0 || column.id > m_lastColumnId || !seen.insert(column.id).second) {
            column.id = 0;
        }
    }
    for (Column& column : project.columns) {
        if (column.id == 0) {
            column.id = ++m_lastColumnId; // never reused, so an old result cannot be taken for a new column's
        }
        column.below.reset(); // a design comes from a copy that was checked
        column.place = {};
        giveLoadIds(column);
        if (project.defaults) {
            inherit(column, *project.defaults);
        }
        workOut(column);
    }
}

} // namespace prumo::ui
