#include "ui/views/drawings/sheet_canvas.h"

#include "ui/render/sheets/sheet_painter.h"

#include <QKeyEvent>
#include <QWheelEvent>
#include <algorithm>
#include <cmath>

namespace prumo::ui {

SheetCanvas::SheetCanvas() {
    setObjectName("drawings-canvas");
    setAccessibleName(tr("The sheet"));
    setAccessibleDescription(tr("Zoom with the wheel, or with + and −. Drag or use the arrows to move."));
    setScene(new QGraphicsScene(this));
    setFrameShape(QFrame::NoFrame);
    setDragMode(ScrollHandDrag);
    setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setMouseTracking(true);
}

void SheetCanvas::showSheet(std::shared_ptr<const SheetSet> set, std::size_t sheet) {
    constexpr double margin = 5.0;
    const QRectF area(-margin, -margin, set->paper.x + 2.0 * margin, set->paper.y + 2.0 * margin);
    m_set = std::move(set);
    m_sheet = sheet;
    m_message.clear();
    if (area != sceneRect()) {
        setSceneRect(area);
        fitSheet();
    }
    viewport()->update();
}

void SheetCanvas::showMessage(const QString& message) {
    m_set.reset();
    m_message = message;
    viewport()->update();
}

double SheetCanvas::fittingScale() const {
    return std::min(viewport()->width() / sceneRect().width(), viewport()->height() / sceneRect().height());
}

void SheetCanvas::fitSheet() {
    m_isFitted = true;
    if (!sceneRect().isEmpty()) {
        setTransform(QTransform::fromScale(fittingScale(), fittingScale()));
    }
}

void SheetCanvas::zoomBy(double factor) {
    constexpr double mostPixelsToAMillimetre = 30.0;
    if (m_set == nullptr) {
        return;
    }
    const double wanted = std::min(transform().m11() * factor, mostPixelsToAMillimetre);
    if (wanted <= fittingScale()) {
        fitSheet();
        return;
    }
    m_isFitted = false;
    setTransform(QTransform::fromScale(wanted, wanted));
}

void SheetCanvas::setOutOfDate(bool outOfDate) {
    m_isOutOfDate = outOfDate;
    viewport()->update();
}

void SheetCanvas::drawBackground(QPainter* painter, const QRectF& visible) {
    painter->fillRect(visible, palette().color(m_set != nullptr ? QPalette::Mid : QPalette::Window));
    if (m_set != nullptr) {
        constexpr double faintestLine = 0.6; // pixels
        const SheetPainter sheets(*m_set);
        painter->fillRect(sheets.paper(), Qt::white);
        sheets.paint(*painter, m_sheet, visible, faintestLine / transform().m11());
    }
}

void SheetCanvas::drawForeground(QPainter* painter, const QRectF& /*visible*/) {
    painter->save();
    painter->resetTransform();
    if (m_isOutOfDate) {
        QColor veil = palette().color(QPalette::Window);
        veil.setAlphaF(0.7F);
        painter->fillRect(viewport()->rect(), veil);
    }
    const int margin = 4 * fontMetrics().height();
    painter->setPen(palette().color(QPalette::WindowText));
    painter->drawText(viewport()->rect().adjusted(margin, 0, -margin, 0), Qt::AlignCenter | Qt::TextWordWrap,
                      m_message);
    painter->restore();
}

void SheetCanvas::wheelEvent(QWheelEvent* event) {
    constexpr double oneNotch = 120.0;
    setTransformationAnchor(AnchorUnderMouse);
    zoomBy(std::pow(1.25, event->angleDelta().y() / oneNotch));
    setTransformationAnchor(AnchorViewCenter);
    event->accept();
}

void SheetCanvas::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal) {
        zoomBy(1.25);
    } else if (event->key() == Qt::Key_Minus) {
        zoomBy(0.8);
    } else if (event->key() == Qt::Key_Home) {
        fitSheet();
    } else {
        QGraphicsView::keyPressEvent(event);
    }
}

void SheetCanvas::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    if (m_isFitted) {
        fitSheet();
    }
}

} // namespace prumo::ui
