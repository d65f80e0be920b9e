#pragma once

#include "core/base/tone.h"

#include <QColor>
#include <QIcon>
#include <QPalette>
#include <cstdint>

class QWidget;

namespace prumo::ui {

enum class Theme : std::uint8_t { System, Light, Dark };

/// Sets the application's style and palette.
void applyTheme(Theme theme);

/// A colour that can be read as text on this palette's background, whether light or dark.
[[nodiscard]] QColor toneColour(Tone tone, const QPalette& palette);
/// Gives a label that colour for its text, and otherwise the palette of what is `around` it.
void setTone(QWidget& label, Tone tone, const QWidget& around);

/// The picture `resources/icons/NAME.svg`, sharp at any scale. Its `currentColor` becomes `colour` or, without one,
/// the text colour of whichever theme is in use when it is painted.
[[nodiscard]] QIcon icon(const QString& name, const QColor& colour = {});

} // namespace prumo::ui
