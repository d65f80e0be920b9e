#pragma once

#include "ui/render/figure/figure_look.h"

#include <QImage>
#include <QRectF>

class QPainter;

namespace prumo::ui {

// Drawing needs a QApplication, but no display. On another thread it waits for the application's own to lay the figure
// out, so that one must be handling events. CSV needs neither.

inline constexpr QSize defaultFigureSize{800, 560};

/// Draws a figure as vectors and real text: it is laid out `size` pixels large, then scaled to fill `target`.
void drawFigure(QPainter& painter, const QRectF& target, const Figure& figure, QSize size, const FigureLook& look = {});

/// `scale` times as many pixels across as `size`.
[[nodiscard]] QImage figureImage(const Figure& figure, QSize size = defaultFigureSize, double scale = 2.0,
                                 const FigureLook& look = {});

/// One row for each point, in display units. With a decimal comma, semicolons part the cells.
[[nodiscard]] std::string figureCsv(const Figure& figure);

/// Writes PNG, SVG, PDF or CSV, by the path's ending. Throws InputError for another ending or a path that cannot be
/// written, and then leaves an older file whole.
void exportFigure(const Figure& figure, const QString& path, QSize size = defaultFigureSize);

} // namespace prumo::ui
