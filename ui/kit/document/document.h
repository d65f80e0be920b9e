#pragma once

#include "core/base/input_error.h"
#include "core/base/wording.h"
#include "core/model/building_index.h"

#include <QObject>
#include <QUndoStack>
#include <memory>
#include <set>
#include <unordered_map>

namespace prumo {
class Code;
}

namespace prumo::ui {

class StorageGuard;

/// Edits that share a gesture other than `noGesture`, one after another, are one undo step: a drag.
using GestureId = std::uint64_t;
inline constexpr GestureId noGesture = 0;

/// What is selected, everywhere in the window.
struct Selection {
    ColumnId column = 0; ///< 0 only in a project with no columns
    std::set<std::size_t> bars;
    std::optional<LoadId> load;
    /// An index into the combinations of the column's newest outcome; `Results` moves it when that is replaced. With
    /// neither this nor a load, views show the governing one.
    std::optional<std::size_t> combination;

    bool operator==(const Selection&) const = default;
};

/// The project being edited, with its undo history, the selection and the display units. It may hold invalid
/// input, so that nothing typed is lost; results then say what is wrong.
class Document final : public QObject {
    Q_OBJECT
public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    [[nodiscard]] const Project& project() const { return m_project; }
    /// Null if there is none. The pointer lasts until the next edit.
    [[nodiscard]] const Column* column(ColumnId id) const;
    [[nodiscard]] const Column* current() const { return column(m_selection.column); }
    /// The project's storeys, lines and groups. It too lasts until the next edit.
    [[nodiscard]] const BuildingIndex& building() const { return m_building; }
    /// A copy of one of its columns with the bars that rise into it. Whatever gives a verdict starts from this.
    [[nodiscard]] Column toCheck(const Column& column) const;
    /// The column and, after it, the others that share its reinforcement, each as `toCheck` gives it.
    [[nodiscard]] std::vector<Column> groupOf(const Column& column) const;

    /// Replaces the project, gives its columns and loads their ids, and clears the history.
    void reset(Project project);

    /// Every edit is one undo step named `text`; one that changes nothing leaves no step. One that would make a project
    /// that cannot be opened again is refused: it gives false, changes nothing and emits `editRefused`.
    bool editCurrent(const QString& text, const std::function<void(Column&)>& change, GestureId gesture = noGesture);
    /// Replaces the columns that have these ids. A new section also goes to the rest of its column's group, and the
    /// helpers' values follow.
    bool replaceColumns(const QString& text, std::vector<Column> columns, GestureId gesture = noGesture);
    /// For adding, removing and ordering columns, and for the title block. New columns and loads may have id 0.
    bool editProject(const QString& text, const std::function<void(Project&)>& change);
    /// Gives a column another code, with the options that the project states for it or that suit the units.
    void giveCode(Column& column, const Code& code) const;
    /// `editCurrent` takes its edits only while the column that it began on is current.
    [[nodiscard]] GestureId beginGesture();
    /// Whether the edit that is now being announced is a step of a drag.
    [[nodiscard]] bool isInGesture() const { return m_isInGesture; }
    [[nodiscard]] QUndoStack& undoStack() { return m_undoStack; }

    [[nodiscard]] const Selection& selection() const { return m_selection; }
    void selectColumn(ColumnId id);
    void selectBars(std::set<std::size_t> bars);
    void selectLoad(std::optional<LoadId> load);
    void selectCombination(std::optional<std::size_t> index);

    /// In the terms of the current column's code.
    [[nodiscard]] const Wording& wording() const { return m_wording; }
    /// A project that states its units sets them when it is opened, and whenever they change.
    void setUnits(UnitSystem units);

signals:
    /// These columns have new inputs, or are new.
    void columnsChanged(const std::vector<prumo::ColumnId>& ids);
    /// The list of columns or the title block has changed. It comes before `columnsChanged`.
    void projectChanged();
    /// The current column has new inputs, or another has become current.
    void currentChanged();
    /// Which columns are in which line, storey or group may have changed. It comes before `columnsChanged`.
    void buildingChanged();
    /// Another project has taken its place.
    void wasReset();
    void selectionChanged();
    /// The units, the decimal mark or the terms have changed. It comes after `currentChanged`.
    void wordingChanged();
    void editRefused(const QString& reason);

private:
    class SwapColumns;
    class SwapProject;

    void swapColumns(std::vector<Column>& columns);
    void swapProject(Project& project);
    void reindex();
    void completeEdit(Column& edited);
    void shareSections(std::vector<Column>& edited) const;
    void refuse(const InputError& error, std::span<const Column> edited);
    void followBars(const std::vector<Bar>& before);
    /// `units` are those that the project has just been given, if any.
    void announce(const std::vector<ColumnId>& changed, bool listChanged, const std::vector<Bar>& barsBefore,
                  std::optional<UnitSystem> units = {});
    /// Says whether the wording is another now.
    bool followWording(UnitSystem units);
    void setSelection(Selection selection);
    /// Says whether what that column takes from the building has changed since it last looked.
    bool followBuilding(const Column& column);
    /// Gives them and their loads ids, what they inherit, and their helpers' values.
    void completeColumns(Project& project);

    Project m_project;
    BuildingIndex m_building;
    std::vector<std::optional<double>> m_heightsUnderBeams; ///< by row
    /// To tell when an edit of a neighbour or a storey bears on a column.
    std::unordered_map<ColumnId, std::pair<std::optional<BarsBelow>, PlaceInFrame>> m_fromBuilding;
    std::unordered_map<ColumnId, std::size_t> m_rows;
    Selection m_selection;
    Wording m_wording;
    QUndoStack m_undoStack;
    std::unique_ptr<StorageGuard> m_storage;
    std::unordered_map<ColumnId, Member> m_membersAside; ///< of columns whose length has been emptied
    bool m_isInGesture = false;
    GestureId m_lastGesture = noGesture;
    ColumnId m_gestureColumn = 0;
    ColumnId m_lastColumnId = 0;
};

} // namespace prumo::ui
