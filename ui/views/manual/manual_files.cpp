#include "ui/views/manual/manual_files.h"

#include "ui/render/text/languages.h"
#include "ui/render/text/qt_wording.h"

#include <QFile>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

namespace prumo::ui {
namespace {

QStringList anchorsOfPage(const QUrl& page) {
    QTextDocument document;
    document.setMarkdown(markdownOf(page));
    QStringList anchors;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0) {
            anchors.append(anchorOf(block.text()));
        }
    }
    return anchors;
}

} // namespace

QUrl manualUrl(const QString& path) {
    return {QStringLiteral("qrc:/manual/") + path};
}

QString markdownOf(const QUrl& page) {
    QFile file(u':' + page.path());
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(QStringLiteral("[^\\w -]"),
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

QUrl inWindowLanguage(const QUrl& page) {
    static const QRegularExpression original(QStringLiteral("^/manual/(docs/)?[^/]+\\.md$"));
    const QString folder = toQt(installedLanguage().id).replace(u'_', u'-');
    QUrl translation = manualUrl(QStringLiteral("docs/%1/%2").arg(folder, page.fileName()));
    if (!original.match(page.path()).hasMatch() || !QFile::exists(u':' + translation.path())) {
        return page;
    }
    if (page.hasFragment()) { // translations/manual.py holds the two to the same headings, in the same order
        translation.setFragment(anchorsOfPage(translation).value(anchorsOfPage(page).indexOf(page.fragment())));
    }
    return translation;
}

} // namespace prumo::ui
