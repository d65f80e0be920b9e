#pragma once

#include "core/base/plain_text.h"
#include "core/base/wording.h"

#include <QByteArray>
#include <QString>

namespace prumo::ui {

/// The wording of the window: the application's translators and the default locale's decimal mark.
[[nodiscard]] Wording applicationWording(UnitSystem units);

[[nodiscard]] inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// The message of an input error, which starts in lower case, as a sentence of its own.
[[nodiscard]] QString asSentence(const Message& message, const Wording& wording);

/// Text for a label or tooltip that would otherwise take a user's `<b>` for markup.
[[nodiscard]] QString asRichText(const QString& plain);

/// QSvgGenerator escapes markup in text, but copies the control characters that XML cannot hold.
[[nodiscard]] inline QByteArray wellFormedSvg(const QByteArray& svg) {
    return QByteArray::fromStdString(plainText(svg.toStdString(), LineBreaks::Kept));
}

} // namespace prumo::ui
