#pragma once

#include <QTableView>

namespace prumo::ui {

/// A table whose first column stays in sight, and can be edited, while the others scroll under it.
class PinnedTable : public QTableView {
    Q_OBJECT
public:
    PinnedTable();

    [[nodiscard]] QRect visualRect(const QModelIndex& index) const override;
    [[nodiscard]] QModelIndex indexAt(const QPoint& point) const override;
    void scrollTo(const QModelIndex& index, ScrollHint hint) override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    [[nodiscard]] QRegion visualRegionForSelection(const QItemSelection& selection) const override;
};

} // namespace prumo::ui
