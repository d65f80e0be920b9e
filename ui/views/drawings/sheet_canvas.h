#pragma once

#include "core/output/drawings/sheet_set.h"

#include <QGraphicsView>
#include <memory>

namespace prumo::ui {

/// One sheet of a set, to zoom with the wheel and pan by dragging. It shows the whole sheet until it is zoomed.
class SheetCanvas final : public QGraphicsView {
    Q_OBJECT
public:
    SheetCanvas();

    void showSheet(std::shared_ptr<const SheetSet> set, std::size_t sheet);
    /// In place of a sheet.
    void showMessage(const QString& message);
    [[nodiscard]] const QString& message() const { return m_message; }

    void zoomBy(double factor);
    void fitSheet();
    void setOutOfDate(bool outOfDate);

protected:
    void drawBackground(QPainter* painter, const QRectF& visible) override;
    void drawForeground(QPainter* painter, const QRectF& visible) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] double fittingScale() const;

    std::shared_ptr<const SheetSet> m_set;
    std::size_t m_sheet = 0;
    QString m_message;
    bool m_isFitted = true;
    bool m_isOutOfDate = false;
};

} // namespace prumo::ui
