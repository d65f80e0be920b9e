#include "ui/render/text/qt_wording.h"

#include <QCoreApplication>
#include <QLocale>

namespace prumo::ui {

Wording applicationWording(UnitSystem units) {
    return {units, QLocale().decimalPoint() == u',' ? ',' : '.',
            [](const char* source) { return QCoreApplication::translate("core", source).toStdString(); }};
}

QString asSentence(const Message& message, const Wording& wording) {
    const QString text = toQt(wording.text(message));
    const bool startsWithSymbol = std::string_view(message.text.source).starts_with('{');
    return startsWithSymbol ? text : text.left(1).toUpper() + text.mid(1);
}

QString asRichText(const QString& plain) {
    return QStringLiteral("<qt>%1</qt>").arg(plain.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
}

} // namespace prumo::ui
