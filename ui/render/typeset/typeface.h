#pragma once

#include "ui/render/typeset/box.h"

#include <QFont>

namespace prumo::ui::typeset {

/// The bundled STIX face, unhinted and unkerned, so that text is as wide on paper as on any screen.
[[nodiscard]] QFont paperFont(int pixelSize, bool bold = false, bool italic = false);

[[nodiscard]] double textWidth(const QString& text, const TextStyle& style);

} // namespace prumo::ui::typeset
