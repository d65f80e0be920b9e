#pragma once

#include "core/base/plain_text.h"
#include "core/base/wording.h"

#include <QByteArray>
#include <QString>

namespace prumo {
struct Column;
}

namespace prumo::ui {

/// The wording of the window: the application's translators and the default locale's decimal mark.
[[nodiscard]] Wording applicationWording(UnitSystem units);

/// In the terms of the column's code, or in the shared ones if that is unknown.
[[nodiscard]] Wording inTermsOf(const Column& column, Wording wording);
/// In the terms that all codes share, as spreadsheets and scripts expect them.
[[nodiscard]] Wording inSharedTerms(Wording wording);

/// What the code's users write for a shared symbol such as "f_{ck}", on one line: "fck" or "f′c".
[[nodiscard]] QString plainSymbol(std::string_view shared, const Wording& wording);
/// "N", or "P".
[[nodiscard]] std::string axialLetter(const Wording& wording);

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
