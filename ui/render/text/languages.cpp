#include "ui/render/text/languages.h"

#include "ui/render/text/qt_wording.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>
#include <algorithm>
#include <memory>

namespace prumo::ui {
namespace {

constexpr std::array languages{Language{"en", "English", '.'}, Language{"pt_BR", "Português (Brasil)", ','}};

QString catalogueOf(const Language& language) {
    return QStringLiteral(":/i18n/prumo_%1.qm").arg(toQt(language.id));
}

} // namespace

std::span<const Language> allLanguages() {
    return languages;
}

Language languageOrEnglish(std::string_view id) {
    const auto found = std::ranges::find(languages, id, &Language::id);
    return found != languages.end() ? *found : languages.front();
}

Language languageFor(const QLocale& locale) {
    for (const QString& name : locale.uiLanguages()) {
        for (const Language& language : languages) {
            if (QLocale(toQt(language.id)).language() == QLocale(name).language()) {
                return language;
            }
        }
    }
    return languages.front();
}

Wording wordingFor(const Language& language, UnitSystem units) {
    Wording wording{units, language.decimalMark};
    if (const auto translator = std::make_shared<QTranslator>(); translator->load(catalogueOf(language))) {
        translator->moveToThread(nullptr); // whichever thread holds the last copy deletes it
        wording.translate = [translator](const char* source) {
            const QString translated = translator->translate("core", source);
            return translated.isEmpty() ? std::string(source) : translated.toStdString();
        };
    }
    return wording;
}

void installLanguage(const Language& language) {
    const QString name = QStringLiteral("installedLanguage");
    qDeleteAll(qApp->findChildren<QTranslator*>(name));
    const auto install = [&](const QString& file, const QString& folder) {
        auto* translator = new QTranslator(qApp);
        translator->setObjectName(name);
        if (translator->load(file, folder)) {
            QCoreApplication::installTranslator(translator);
        }
    };
    install("qtbase_" + toQt(language.id), QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install(catalogueOf(language), {});
    // The system's own regional formats stay where it speaks this language.
    const QLocale own(toQt(language.id));
    QLocale::setDefault(QLocale::system().language() == own.language() ? QLocale::system() : own);
    qApp->setProperty("language", toQt(language.id));
}

Language installedLanguage() {
    return languageOrEnglish(qApp->property("language").toString().toStdString());
}

} // namespace prumo::ui
