#pragma once

#include "ui/render/figure/figure.h"

#include <QColor>
#include <QFont>

class QPalette;

namespace prumo::ui {

/// The colours and the type that a figure is drawn in.
struct FigureLook {
    QColor background = Qt::white;
    QColor ink = Qt::black;
    QFont font;        ///< the family alone counts
    int fontSize = 12; ///< in the figure's own pixels
    bool paper = true; ///< lines take their `paperDash` and bars a hatching, so that they differ in greyscale

    [[nodiscard]] static FigureLook onScreen(const QPalette& palette, const QFont& font);

    [[nodiscard]] QColor colour(Hue hue) const;
    /// Nearer to the ink, since small text needs more contrast than a line.
    [[nodiscard]] QColor textColour(Hue hue) const;
    /// A colour thinned with the background: 0 is the background.
    [[nodiscard]] QColor tint(double strength, Hue hue = Hue::Ink) const;
    [[nodiscard]] QFont textFont() const;
    [[nodiscard]] QFont smallFont() const;
};

/// The opaque colour that `full` gives over `background` at this opacity.
[[nodiscard]] QColor blended(const QColor& background, const QColor& full, double strength);

} // namespace prumo::ui
