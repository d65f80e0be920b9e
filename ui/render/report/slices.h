#pragma once

#include "ui/render/report/report.h"

#include <memory>

namespace prumo::ui::report {

/// A strip of a page that is never cut: a line of text, a row of a table, a step.
struct Slice {
    typeset::Box box;
    double spaceBefore = 0.0; ///< dropped at the top of a page
    bool keepWithNext = false;
    std::optional<PageBreak> pageBreak;
    std::shared_ptr<const typeset::Box> header; ///< goes above it at the top of a page
    QStringList anchors;
    QString pageNumberOf; ///< an anchor whose page is printed at the right
    QString runningTitle; ///< for the header, from here on
};

[[nodiscard]] std::vector<Slice> slicesOf(const Block& block, const Report& report);
[[nodiscard]] std::vector<Slice> tableSlices(const TableBlock& table, double width);

} // namespace prumo::ui::report
