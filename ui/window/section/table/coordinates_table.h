#pragma once

#include "ui/window/section/table/coordinates_model.h"

#include <QTableView>

namespace prumo::ui {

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
