#pragma once

#include "core/model/validation.h"
#include "ui/views/column/section/section_editor.h"

#include <QAbstractTableModel>
#include <QTableView>

namespace prumo::ui {

/// The bars, or the vertices of a free polygon, in display units.
class CoordinatesModel final : public QAbstractTableModel {
    Q_OBJECT
public:
    enum class Content : std::uint8_t { Bars, Vertices };

    CoordinatesModel(SectionEditor& editor, Content content, QObject* parent);

    /// Reads the section again.
    void refresh();
    [[nodiscard]] const std::vector<ShapeHandle>& vertices() const { return m_vertices; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// Typed text was no number, and changed nothing.
    void refused(const QModelIndex& index, const QString& reason);

private:
    [[nodiscard]] Unit unitOfColumn(int column) const;
    [[nodiscard]] double valueAt(const QModelIndex& index) const;
    [[nodiscard]] const InputProblem* problemOf(int row) const;
    void setValue(const QModelIndex& index, double value);

    SectionEditor& m_editor;
    Content m_content;
    std::vector<Bar> m_bars;
    std::vector<ShapeHandle> m_vertices;
    std::vector<InputProblem> m_problems;
};

/// The coordinates of the bars or the vertices, with the editor's selection. It is idle while hidden.
class CoordinatesTable final : public QTableView {
    Q_OBJECT
public:
    CoordinatesTable(SectionEditor& editor, CoordinatesModel::Content content, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void refresh();
    [[nodiscard]] BarIndices selectedRows() const;
    [[nodiscard]] BarIndices rowsOfEditorSelection() const;

    SectionEditor& m_editor;
    CoordinatesModel* m_model;
    bool m_showsBars;
    bool m_isSynchronising = false;
};

} // namespace prumo::ui
