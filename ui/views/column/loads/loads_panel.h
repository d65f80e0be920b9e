#pragma once

#include "ui/kit/document/results.h"

#include <QWidget>

namespace prumo::ui {

/// Shows the axes, the faces that positive moments compress, and that equal signs mean single curvature.
class SignSketch final : public QWidget {
    Q_OBJECT
public:
    SignSketch();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintPlan(QPainter& painter) const;
    void paintElevation(QPainter& painter) const;
};

/// The loads and the combinations made from them, with a sketch of the signs: beside them where there is room, and
/// behind a button.
class LoadsPanel final : public QWidget {
    Q_OBJECT
public:
    LoadsPanel(Document& document, Results& results);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    SignSketch* m_sketch;
};

} // namespace prumo::ui
