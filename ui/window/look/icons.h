#pragma once

#include <QColor>
#include <QIcon>

namespace prumo::ui {

/// The picture `resources/icons/NAME.svg`, sharp at any scale. Its `currentColor` becomes `colour` or, without one,
/// the text colour of whichever theme is in use when it is painted.
[[nodiscard]] QIcon icon(const QString& name, const QColor& colour = {});

} // namespace prumo::ui
