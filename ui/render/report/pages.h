#pragma once

#include "ui/render/report/report.h"

#include <QHash>

class QPagedPaintDevice;
class QPageLayout;

namespace prumo::ui::report {

struct Location {
    int page = 0; ///< from 0
    QRectF area;
};

/// A report laid out on paper. Each page's origin is its top left corner.
struct Pages {
    QSizeF size;
    std::vector<typeset::Box> pages;
    QHash<QString, Location> anchors; ///< the first place that has each name
};

/// Any thread may call these. They throw RunCancelled.
[[nodiscard]] Pages paginate(const Report& report, const Progress& progress = {});

/// The paper with no margins.
[[nodiscard]] QPageLayout pageLayoutOf(Paper paper);

/// Paints pages, counted from 0, scaled to a printer's or a PDF's paper, which `painter` has begun on. False if the
/// device refuses.
[[nodiscard]] bool paintPages(const Pages& pages, const std::vector<int>& numbers, QPagedPaintDevice& device,
                              QPainter& painter, const Progress& progress);

[[nodiscard]] QByteArray toPdf(const Report& report, const Progress& progress = {});

} // namespace prumo::ui::report
