#pragma once

#include "core/base/plain_text.h"

#include <QByteArray>

namespace prumo::ui {

/// QSvgGenerator escapes markup in text, but copies the control characters that XML cannot hold.
[[nodiscard]] inline QByteArray wellFormedSvg(const QByteArray& svg) {
    return QByteArray::fromStdString(plainText(svg.toStdString(), LineBreaks::Kept));
}

} // namespace prumo::ui
