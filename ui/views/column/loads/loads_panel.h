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

/// The loads and the combinations made from them, beside a sketch of the signs.
class LoadsPanel final : public QWidget {
    Q_OBJECT
public:
    LoadsPanel(Document& document, Results& results);
};

} // namespace prumo::ui
