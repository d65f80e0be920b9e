#pragma once

#include <QString>
#include <QUrl>

namespace prumo::ui {

/// The address of a file of the manual, given by its path in the source tree, such as `docs/window.md`.
[[nodiscard]] QUrl manualUrl(const QString& path);

/// Empty if there is no such page.
[[nodiscard]] QString markdownOf(const QUrl& page);

/// "Lines and laps" is linked to as `#lines-and-laps`.
[[nodiscard]] QString anchorOf(const QString& heading);

/// The same place in the page's translation into the window's language. A page that has none stays as it is.
[[nodiscard]] QUrl inWindowLanguage(const QUrl& page);

} // namespace prumo::ui
