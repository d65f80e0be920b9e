#pragma once

#include <QColor>
#include <QFont>

class QPalette;

namespace prumo::ui {

/// The colours and the type of a section's drawing. Its sizes suit pixels: scale the painter for paper.
struct SectionStyle {
    QColor background;
    QColor ink;
    QColor faint; ///< dimensions and axes
    QColor concrete;
    QColor tie;
    QColor compression;
    QColor tension;
    QColor fault;
    QColor selection;
    QFont font;

    [[nodiscard]] static SectionStyle light();
    [[nodiscard]] static SectionStyle dark();
    /// Legible in greyscale.
    [[nodiscard]] static SectionStyle print();
    [[nodiscard]] static SectionStyle onScreen(const QPalette& palette);
};

/// The colour with this opacity.
[[nodiscard]] QColor translucent(QColor colour, double opacity);

} // namespace prumo::ui
