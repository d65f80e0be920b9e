#pragma once

#include "ui/render/figure/figure_geometry.h"
#include "ui/render/figure/figure_look.h"

class QCPPainter;

namespace prumo::ui {

/// The names in a figure's legend, each once, in the order of its series.
[[nodiscard]] std::vector<std::string> legendNames(const Figure& figure);

/// A figure's title, and its legend and notes, which flow in rows under the plot so that they never cover data.
class Captions {
public:
    struct Entry {
        std::string name;
        QRect rect;
    };

    Captions() = default;
    Captions(const Figure& figure, QSize size, const FigureLook& look);

    [[nodiscard]] int topHeight() const { return m_title.height(); }
    [[nodiscard]] int bottomHeight() const { return m_bottomHeight; }
    [[nodiscard]] const std::vector<Entry>& entries() const { return m_entries; }
    [[nodiscard]] const Entry* entryAt(QPoint pixel) const;

    void draw(QCPPainter& painter, const Figure& figure, const HiddenSeries& hidden, const FigureLook& look) const;

private:
    QRect m_title;
    QRect m_scale;
    std::vector<Entry> m_entries;
    QRect m_notes;
    int m_bottomHeight = 0;
};

} // namespace prumo::ui
