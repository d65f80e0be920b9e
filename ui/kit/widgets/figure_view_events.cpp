// How a FigureView answers the mouse and the keyboard.
#include "ui/kit/widgets/figure_view.h"
#include "ui/render/figure/figure_plot.h"
#include "ui/render/text/qt_wording.h"

#include <QMenu>
#include <QMouseEvent>
#include <QToolTip>
#include <cmath>

namespace prumo::ui {
namespace {

constexpr double zoomStep = 1.25;
constexpr double pixelsPerKeyTurn = 15.0;
constexpr double dragThreshold = 3.0;

QRectF shrunkAbout(const QRectF& rect, QPointF centre, double factor) {
    return {centre + (rect.topLeft() - centre) / factor, rect.size() / factor};
}

} // namespace

bool FigureView::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        m_plot->setLook(FigureLook::onScreen(palette(), font()));
    } else if (event->type() == QEvent::Leave) {
        m_plot->setHoverMark(std::nullopt);
    } else if (event->type() == QEvent::ToolTip && !tipAt(static_cast<QHelpEvent*>(event)->pos()).isEmpty()) {
        return true; // `hover` has shown it
    } else if (event->type() == QEvent::ShortcutOverride &&
               static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy)) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void FigureView::resizeEvent(QResizeEvent* event) {
    m_plot->resize(event->size());
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton) {
        return;
    }
    if (const Captions::Entry* entry = m_plot->captions().entryAt(event->pos())) {
        const std::string name = entry->name;
        setSeriesHidden(name, !m_plot->hidden().contains(name));
        return;
    }
    m_gesture = Gesture::Pressed;
    m_lastPixel = event->position();
    m_pressed.reset();
    if (event->button() == Qt::LeftButton) {
        m_pressed = hitAt(figure(), m_plot->hidden(), m_plot->frame(), m_lastPixel);
    }
    const Series* series = m_pressed ? &figure().series[m_pressed->series] : nullptr;
    m_pressedIsDraggable = series != nullptr && series->draggable;
    if (series != nullptr && (series->kind == Series::Kind::Line || series->kind == Series::Kind::Area)) {
        m_pressed.reset();
    }
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixel = event->position();
    if (m_gesture == Gesture::Pressed && (pixel - m_lastPixel).manhattanLength() > dragThreshold) {
        m_gesture = m_pressed && m_pressedIsDraggable ? Gesture::Drag : Gesture::Pan;
        QToolTip::hideText();
        m_plot->setHoverMark(std::nullopt);
        setCursor(Qt::ClosedHandCursor);
        if (m_gesture == Gesture::Drag) {
            m_plot->holdStill(true);
            emit dragStarted(*m_pressed);
        }
    }
    if (m_gesture == Gesture::Drag) {
        emit dragMoved(valueAt(pixel));
    } else if (m_gesture == Gesture::Pan && m_turnable && event->buttons() == Qt::LeftButton &&
               !event->modifiers().testFlag(Qt::ShiftModifier)) {
        emit turned(pixel - std::exchange(m_lastPixel, pixel));
    } else if (m_gesture == Gesture::Pan) {
        m_plot->zoomTo(m_plot->frame().rect.translated(std::exchange(m_lastPixel, pixel) - pixel));
    } else if (m_gesture == Gesture::None) {
        hover(event->pos());
    }
}

void FigureView::hover(QPoint pixel) {
    const std::optional<FigureHit> hit = hitAt(figure(), m_plot->hidden(), m_plot->frame(), pixel);
    const Series* series = hit ? &figure().series[hit->series] : nullptr;
    const QString tip = tipAt(pixel);
    const bool ringed = hit && !tip.isEmpty() && series->kind != Series::Kind::StackedBars;
    m_plot->setHoverMark(ringed ? std::optional(QPointF(hit->point.x, hit->point.y)) : std::nullopt);
    if (series != nullptr && series->draggable) {
        setCursor(Qt::OpenHandCursor);
    } else if (m_plot->captions().entryAt(pixel) != nullptr) {
        setCursor(Qt::PointingHandCursor);
    } else {
        unsetCursor();
    }
    // The tooltip keeps the lines as they are, where Qt would wrap rich text narrowly.
    const QString unwrapped = QStringLiteral("<div style='white-space:pre'>%1</div>").arg(tip.toHtmlEscaped());
    QToolTip::showText(mapToGlobal(pixel), tip.isEmpty() ? QString() : unwrapped, this);
}

void FigureView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    const Gesture ended = std::exchange(m_gesture, Gesture::None);
    unsetCursor();
    if (ended == Gesture::Drag) {
        m_plot->holdStill(false);
        emit dragFinished();
    } else if (ended == Gesture::Pressed && m_pressed) {
        emit pointClicked(*m_pressed);
    }
}

void FigureView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!m_plot->frame().rect.contains(event->position())) {
        mousePressEvent(event);
    } else if (event->button() == Qt::LeftButton) {
        emit doubleClicked(valueAt(event->position()));
    }
}

void FigureView::wheelEvent(QWheelEvent* event) {
    constexpr double notch = 120.0;
    if (m_gesture == Gesture::None) {
        const double factor = std::pow(zoomStep, event->angleDelta().y() / notch);
        m_plot->zoomTo(shrunkAbout(m_plot->frame().rect, event->position(), factor));
    }
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    const QRectF rect = m_plot->frame().rect;
    const auto pan = [&](double x, double y) {
        if (m_turnable && !event->modifiers().testFlag(Qt::ShiftModifier)) {
            emit turned(QPointF(x, y) * pixelsPerKeyTurn);
        } else {
            m_plot->zoomTo(rect.translated(0.1 * x * rect.width(), 0.1 * y * rect.height()));
        }
    };
    if (event->matches(QKeySequence::Copy)) {
        return copy();
    }
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return m_plot->zoomTo(shrunkAbout(rect, rect.center(), zoomStep));
    case Qt::Key_Minus:
        return m_plot->zoomTo(shrunkAbout(rect, rect.center(), 1.0 / zoomStep));
    case Qt::Key_Left:
        return pan(-1.0, 0.0);
    case Qt::Key_Right:
        return pan(1.0, 0.0);
    case Qt::Key_Up:
        return pan(0.0, -1.0);
    case Qt::Key_Down:
        return pan(0.0, 1.0);
    case Qt::Key_Home:
        return resetView();
    default:
        QWidget::keyPressEvent(event);
    }
}

void FigureView::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu(this);
    emit menuRequested(&menu, valueAt(event->pos()));
    menu.addSeparator();
    fillMenu(menu);
    menu.exec(event->globalPos());
}

} // namespace prumo::ui
