#pragma once

#include "ui/kit/document/document.h"
#include "ui/views/column/properties/helper_dialog.h"

#include <QAbstractTableModel>

class QCheckBox;
class QTableView;

namespace prumo::ui {

class FloorsModel;

/// A building's floors in the document's display units. An empty row always follows the last.
class FloorsModel final : public QAbstractTableModel {
    Q_OBJECT
public:
    FloorsModel(const Document& document, QObject* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Empty text clears the cell.
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;

    /// Cells from a spreadsheet, less any headings above them and names before them. Whole rows start at the first
    /// column. Nothing changes if they are refused.
    void paste(const QString& text, int row, int column);

    /// Empty if a row is filled in part.
    [[nodiscard]] std::optional<std::vector<Floor>> floors() const;
    void setFloors(std::span<const Floor> floors);

signals:
    void changed();
    void refused(const QString& cause);

private:
    static constexpr int width = 4;
    using Row = std::array<std::optional<double>, width>;

    [[nodiscard]] Unit unitAt(int column) const;

    const Document& m_document;
    std::vector<Row> m_rows{1};
};

/// γz and the stability index Q, from a table of the floors' forces and displacements.
class StabilityDialog final : public HelperDialog {
    Q_OBJECT
public:
    StabilityDialog(Document& document, Axis axis, QWidget* parent);

private:
    void prepare(const Column& column) override;
    [[nodiscard]] std::optional<QString> fillIn(Column& column) const override;
    [[nodiscard]] bool alsoGoesTo(const Column& other) const override;
    void paste();
    void clearSelection();

    FloorsModel* m_floors;
    QTableView* m_table;
    QCheckBox* m_everyColumn;
};

} // namespace prumo::ui
