#pragma once

#include "ui/kit/document/results.h"

#include <QAbstractTableModel>
#include <QWidget>
#include <unordered_map>

class QTableView;

namespace prumo::ui {

class MainWindow;

/// The project's columns, each with its verdict and utilisation. Editing a name is an undo step.
class ColumnListModel final : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Field { Name, Judgement, Utilisation, FieldCount };

    ColumnListModel(Document& document, Results& results, QObject* parent);

    [[nodiscard]] ColumnId idAt(int row) const { return m_ids.at(row); }
    /// Invalid for an unknown id.
    [[nodiscard]] QModelIndex indexOf(ColumnId id) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void readColumns();
    void refreshRow(ColumnId id);
    [[nodiscard]] QString summary(const Column& column, const Outcome* outcome) const;

    Document& m_document;
    Results& m_results;
    std::vector<ColumnId> m_ids;
    std::unordered_map<ColumnId, int> m_rows;
};

/// The side bar's list of columns, under buttons for the Column menu's commands.
class ColumnList final : public QWidget {
    Q_OBJECT
public:
    explicit ColumnList(MainWindow& window);

    /// Opens the current column's name for typing.
    void rename();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Where names would be cut, the verdict's word gives way: its icon says the same.
    void makeRoomForNames();

    const Document& m_document;
    QTableView* m_table;
    int m_verdictWidth = 0;
};

} // namespace prumo::ui
