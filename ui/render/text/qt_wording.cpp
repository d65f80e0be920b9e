#include "ui/render/text/qt_wording.h"

#include "core/codes/code.h"
#include "core/codes/registry/registry.h"

#include <QCoreApplication>
#include <QLocale>

namespace prumo::ui {

Wording applicationWording(UnitSystem units) {
    return {units, QLocale().decimalPoint() == u',' ? ',' : '.',
            [](const char* source) { return QCoreApplication::translate("core", source).toStdString(); }};
}

Wording inTermsOf(const Column& column, Wording wording) {
    const Code* code = findCode(column.code);
    return code != nullptr ? code->info().inOwnTerms(std::move(wording)) : inSharedTerms(std::move(wording));
}

Wording inSharedTerms(Wording wording) {
    wording.terms = nullptr;
    return wording;
}

QString plainSymbol(std::string_view shared, const Wording& wording) {
    return toQt(wording.symbol(shared)).remove(u'_').remove(u'{').remove(u'}').replace(u'\'', u'′');
}

std::string axialLetter(const Wording& wording) {
    return wording.text(Text{"N"});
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
