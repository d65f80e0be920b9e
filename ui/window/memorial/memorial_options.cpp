#include "ui/window/memorial/memorial_options.h"

#include <QLocale>
#include <QSettings>

namespace prumo::ui {

MemorialOptions savedMemorialOptions(const Document& document) {
    const QSettings settings;
    const auto word = [&](const char* key) { return settings.value(key).toString().toStdString(); };
    const bool usesLetter = QLocale::system().measurementSystem() == QLocale::ImperialUSSystem;
    const bool isLetter = word(memorialKey::paper).empty() ? usesLetter : word(memorialKey::paper) == "letter";
    return {
        .language =
            word(memorialKey::language).empty() ? installedLanguage() : languageOrEnglish(word(memorialKey::language)),
        .units = unitSystemFromId(word(memorialKey::units)).value_or(document.wording().units),
        .paper = isLetter ? report::Paper::Letter : report::Paper::A4,
        .shortForm = word(memorialKey::form) == "short",
        .comparison = word(memorialKey::form) == "comparison",
    };
}

} // namespace prumo::ui
