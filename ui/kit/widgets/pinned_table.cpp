#include "ui/kit/widgets/pinned_table.h"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>

namespace prumo::ui {
namespace {

class PinnedHeader final : public QHeaderView {
public:
    PinnedHeader() : QHeaderView(Qt::Horizontal) { setSectionsClickable(true); }

protected:
    void paintEvent(QPaintEvent* event) override {
        QHeaderView::paintEvent(event);
        if (offset() > 0) {
            QPainter painter(viewport());
            paintSection(&painter, {0, 0, sectionSize(0), height()}, 0);
        }
    }
};

} // namespace

PinnedTable::PinnedTable() {
    setHorizontalHeader(new PinnedHeader);
}

QRect PinnedTable::visualRect(const QModelIndex& index) const {
    return QTableView::visualRect(index).translated(index.column() == 0 ? horizontalOffset() : 0, 0);
}

QModelIndex PinnedTable::indexAt(const QPoint& point) const {
    return QTableView::indexAt(point - QPoint(point.x() < columnWidth(0) ? horizontalOffset() : 0, 0));
}

void PinnedTable::scrollTo(const QModelIndex& index, ScrollHint hint) {
    QScrollBar& bar = *horizontalScrollBar();
    const int before = bar.value();
    QTableView::scrollTo(index, hint);
    if (index.column() == 0) {
        bar.setValue(before);
    } else if (const int covered = columnWidth(0) - visualRect(index).left(); index.isValid() && covered > 0) {
        bar.setValue(bar.value() - covered);
    }
}

void PinnedTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (horizontalOffset() == 0) {
        return;
    }
    QPainter painter(viewport());
    painter.setPen(palette().color(QPalette::Mid));
    for (int row = std::max(rowAt(0), 0); row < model()->rowCount() && rowViewportPosition(row) < height(); ++row) {
        const QModelIndex index = model()->index(row, 0);
        QStyleOptionViewItem option;
        initViewItemOption(&option);
        option.rect = visualRect(index);
        option.state.setFlag(QStyle::State_Selected, selectionModel()->isSelected(index));
        painter.fillRect(option.rect, palette().base());
        itemDelegate()->paint(&painter, option, index);
        painter.drawRect(option.rect.adjusted(-1, -1, 0, 0));
    }
}

void PinnedTable::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    if (dx != 0) { // the pinned column's pixels have moved with the rest
        viewport()->update();
        horizontalHeader()->viewport()->update();
        updateEditorGeometries();
    }
}

QRegion PinnedTable::visualRegionForSelection(const QItemSelection& /*selection*/) const {
    return viewport()->rect();
}

} // namespace prumo::ui
