#pragma once

#include "ui/render/report/pages.h"

#include <QAbstractScrollArea>
#include <QCache>

namespace prumo::ui {

/// Shows pages one under another. Only those in sight are drawn.
class PageView final : public QAbstractScrollArea {
    Q_OBJECT
public:
    explicit PageView(QWidget* parent = nullptr);

    /// Keeps the place that is scrolled to.
    void setPages(std::shared_ptr<const report::Pages> pages);
    [[nodiscard]] const report::Pages* pages() const { return m_pages.get(); }
    /// Greys the pages, and says that they are out of date.
    void setOutOfDate(bool outOfDate);

    /// Scrolls to a place and marks it.
    void reveal(const report::Location& location);
    [[nodiscard]] const std::optional<report::Location>& marked() const { return m_marked; }
    [[nodiscard]] int currentPage() const;

    /// Pixels to a point. With none, the page follows the view's width.
    void setZoom(std::optional<double> zoom);
    [[nodiscard]] double zoom() const;
    void zoomBy(double factor) { setZoom(zoom() * factor); }

signals:
    /// The zoom, the current page or the number of pages may have changed.
    void moved();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    [[nodiscard]] int pageCount() const { return m_pages ? static_cast<int>(m_pages->pages.size()) : 0; }
    [[nodiscard]] QSize pageSize() const;
    [[nodiscard]] QRect areaOf(int page) const;
    [[nodiscard]] QPixmap pictureOf(int page);
    void updateRanges();

    std::shared_ptr<const report::Pages> m_pages;
    std::optional<double> m_zoom;
    std::optional<report::Location> m_marked;
    bool m_isOutOfDate = false;
    int m_pitch = 1; ///< from one page's top to the next's
    QCache<int, QPixmap> m_pictures{4};
};

} // namespace prumo::ui
