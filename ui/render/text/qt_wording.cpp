#include "ui/render/text/qt_wording.h"

#include <QCoreApplication>
#include <QLocale>

namespace prumo::ui {

Wording applicationWording(UnitSystem units) {
    return {units, QLocale().decimalPoint() == u',' ? ',' : '.',
            [](const char* source) { return QCoreApplication::translate("core", source).toStdString(); }};
}

QString asRichText(const QString& plain) {
    return QStringLiteral("<qt>%1</qt>").arg(plain.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
}

} // namespace prumo::ui
