#include "ui/views/memorial/page_view.h"

#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

namespace prumo::ui {
namespace {

constexpr int gapBetweenPages = 14;
constexpr double leastZoom = 0.4;
constexpr double greatestZoom = 4.0;
constexpr double greatestFittedZoom = 1.7;

} // namespace

PageView::PageView(QWidget* parent) : QAbstractScrollArea(parent) {
    setObjectName("memorial-pages");
    setAccessibleName(tr("Pages of the memorial"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(40);
    horizontalScrollBar()->setSingleStep(40);
}

void PageView::setPages(std::shared_ptr<const report::Pages> pages) {
    m_pages = std::move(pages);
    m_marked.reset();
    m_pictures.clear();
    updateRanges();
}

void PageView::setOutOfDate(bool outOfDate) {
    if (std::exchange(m_isOutOfDate, outOfDate) != outOfDate) {
        viewport()->update();
    }
}

void PageView::reveal(const report::Location& location) {
    m_marked = location;
    verticalScrollBar()->setValue(location.page * m_pitch + qRound(location.area.top() * zoom()) -
                                  viewport()->height() / 4);
    viewport()->update();
}

int PageView::currentPage() const {
    return std::min((verticalScrollBar()->value() + viewport()->height() / 3) / m_pitch, std::max(pageCount() - 1, 0));
}

void PageView::setZoom(std::optional<double> zoom) {
    m_zoom = zoom ? std::optional(std::clamp(*zoom, leastZoom, greatestZoom)) : std::nullopt;
    updateRanges();
}

double PageView::zoom() const {
    const double fitted = m_pages ? (viewport()->width() - 2 * gapBetweenPages) / m_pages->size.width() : 1.0;
    return m_zoom.value_or(std::clamp(fitted, leastZoom, greatestFittedZoom));
}

QSize PageView::pageSize() const {
    return m_pages ? (m_pages->size * zoom()).toSize() : QSize(0, 0);
}

QRect PageView::areaOf(int page) const {
    const int left = std::max((viewport()->width() - pageSize().width()) / 2, gapBetweenPages);
    return {
        QPoint(left - horizontalScrollBar()->value(), gapBetweenPages + page * m_pitch - verticalScrollBar()->value()),
        pageSize()};
}

void PageView::updateRanges() {
    const double place = verticalScrollBar()->value() / static_cast<double>(m_pitch);
    m_pitch = pageSize().height() + gapBetweenPages;
    verticalScrollBar()->setRange(0, std::max(0, pageCount() * m_pitch + gapBetweenPages - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setValue(qRound(place * m_pitch));
    horizontalScrollBar()->setRange(0, std::max(0, pageSize().width() + 2 * gapBetweenPages - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    viewport()->update();
    emit moved();
}

QPixmap PageView::pictureOf(int page) {
    const QSize pixels = pageSize() * devicePixelRatioF();
    if (const QPixmap* kept = m_pictures.object(page); kept != nullptr && kept->size() == pixels) {
        return *kept;
    }
    QPixmap picture(pixels);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.scale(zoom() * devicePixelRatioF(), zoom() * devicePixelRatioF());
    typeset::paint(painter, m_pages->pages[static_cast<std::size_t>(page)]);
    painter.end();
    picture.setDevicePixelRatio(devicePixelRatioF());
    m_pictures.insert(page, new QPixmap(picture));
    return picture;
}

void PageView::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().color(QPalette::Window).darker(125));
    for (int page = verticalScrollBar()->value() / m_pitch;
         page < pageCount() && areaOf(page).top() < viewport()->height(); ++page) {
        const QRect area = areaOf(page);
        painter.fillRect(area.adjusted(-1, -1, 2, 2), QColor(0, 0, 0, 50));
        painter.drawPixmap(area.topLeft(), pictureOf(page));
        if (m_marked && m_marked->page == page) {
            const QRectF mark(area.topLeft() + zoom() * m_marked->area.topLeft(), zoom() * m_marked->area.size());
            painter.setPen(QPen(QColor(230, 150, 0), 2.0));
            painter.setBrush(QColor(255, 200, 0, 40));
            painter.drawRect(mark.adjusted(-4, -1, 4, 1));
        }
    }
    if (m_isOutOfDate) {
        painter.fillRect(viewport()->rect(), QColor(128, 128, 128, 110));
        const QString text = tr("Updating…");
        QRect badge = fontMetrics().boundingRect(text).adjusted(-12, -6, 12, 6);
        badge.moveCenter({viewport()->width() / 2, badge.height()});
        painter.fillRect(badge, palette().window());
        painter.setPen(palette().color(QPalette::WindowText));
        painter.drawText(badge, Qt::AlignCenter, text);
    }
}

void PageView::resizeEvent(QResizeEvent* event) {
    QAbstractScrollArea::resizeEvent(event);
    updateRanges();
}

void PageView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomBy(std::pow(1.001, event->angleDelta().y()));
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void PageView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End) {
        verticalScrollBar()->setValue(event->key() == Qt::Key_Home ? 0 : verticalScrollBar()->maximum());
    } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus) {
        zoomBy(event->key() == Qt::Key_Plus ? 1.25 : 0.8);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void PageView::scrollContentsBy(int, int) {
    viewport()->update();
    emit moved();
}

} // namespace prumo::ui
