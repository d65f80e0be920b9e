#pragma once

#include "ui/views/building/building_model.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QLineEdit;
class QTableView;

namespace prumo::ui {

class BuildingFilter;

/// The table of every column under its filters. Whenever rows are highlighted, the document's current column, which
/// the side bar edits, is one of them.
class BuildingList final : public QWidget {
    Q_OBJECT
public:
    BuildingList(Document& document, Results& results);

    /// In the order shown.
    [[nodiscard]] std::vector<ColumnId> selected() const;
    [[nodiscard]] bool hasSelection() const;
    void select(const std::vector<ColumnId>& ids);
    /// "12 columns: 10 pass, …"
    [[nodiscard]] QString summary() const;
    /// Puts a command beside the filters and in the table's context menu.
    void addCommand(QAction* action);
    /// The same, behind one button.
    void addMoreCommands(const QList<QAction*>& actions);

signals:
    void selectionChanged();
    void filtered();
    /// The user asks to see the current column.
    void opened();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void setUpFilters();
    void setUpTable();
    void listStoreys();
    void applyFilters();
    void followDocument();
    void followHighlight();
    [[nodiscard]] bool isHighlighted(ColumnId id) const;
    [[nodiscard]] QModelIndex shownIndex(ColumnId id) const;
    [[nodiscard]] ColumnId idAt(const QModelIndex& shown) const;

    Document& m_document;
    BuildingModel* m_model;
    BuildingFilter* m_filter;
    QHBoxLayout* m_bar;
    QLineEdit* m_search;
    QComboBox* m_verdicts;
    QComboBox* m_storeys;
    QTableView* m_table;
    bool m_rowsAreChanging = false; ///< so that a change of the highlight is not the user's
};

} // namespace prumo::ui
