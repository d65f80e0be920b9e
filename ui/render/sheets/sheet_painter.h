#pragma once

#include "core/output/drawings/sheet_set.h"

#include <QImage>
#include <QRectF>

class QPainter;

namespace prumo::ui {

/// Paints a set's sheets as they print. It refers to the set. Any thread may use one.
class SheetPainter {
public:
    explicit SheetPainter(const SheetSet& set);

    /// The painter's unit is a millimetre of paper, from its top left corner. What lies outside `visible` is skipped.
    /// No line is thinner than `thinnest`.
    void paint(QPainter& painter, std::size_t sheet, const QRectF& visible, double thinnest = 0.0) const;
    [[nodiscard]] QRectF paper() const { return {0.0, 0.0, m_set.paper.x, m_set.paper.y}; }

private:
    const SheetSet& m_set;
    QImage m_logo;
};

/// Writes PDF or DXF by the path's ending, atomically. Throws InputError for a path that cannot be written, and
/// RunCancelled.
void writeSheets(const std::string& path, const SheetSet& set, const Progress& progress = {});

} // namespace prumo::ui
