#include "ui/window/memorial/memorial_options.h"

#include "ui/render/reliability/reliability_chapter.h"

#include <QLocale>
#include <QSettings>

namespace prumo::ui {

MemorialOptions savedMemorialOptions(const Document& document) {
    const QSettings settings;
    const auto word = [&](const char* key) { return settings.value(key).toString().toStdString(); };
    const bool usesLetter = QLocale::system().measurementSystem() == QLocale::ImperialUSSystem;
    const bool isLetter = word(memorialKey::paper).empty() ? usesLetter : word(memorialKey::paper) == "letter";
    MemorialOptions options{
        .language =
            word(memorialKey::language).empty() ? installedLanguage() : languageOrEnglish(word(memorialKey::language)),
        .units = unitSystemFromId(word(memorialKey::units)).value_or(document.wording().units),
        .paper = isLetter ? report::Paper::Letter : report::Paper::A4,
        .shortForm = word(memorialKey::form) == "short",
        .comparison = word(memorialKey::form) == "comparison",
    };
    if (word(memorialKey::reliability) == "included") {
        options.extraChapters.emplace_back(report::writeReliability);
    }
    return options;
}

} // namespace prumo::ui
