#pragma once

#include "core/base/wording.h"

#include <span>

class QLocale;

namespace prumo::ui {

/// Adding a language takes a row in `allLanguages` and translations/prumo_ID.ts.
struct Language {
    std::string_view id;      ///< "pt_BR": a locale's name, as given to `--lang`
    std::string_view ownName; ///< what its speakers call it
    char decimalMark = '.';

    bool operator==(const Language&) const = default;
};

/// English comes first.
[[nodiscard]] std::span<const Language> allLanguages();
[[nodiscard]] Language languageOrEnglish(std::string_view id);
/// The first of the locale's languages that Prumo speaks; otherwise English.
[[nodiscard]] Language languageFor(const QLocale& locale);

/// Wording that does not depend on the window's language. Any thread may use it.
[[nodiscard]] Wording wordingFor(const Language& language, UnitSystem units);

/// Makes this the language of `tr`, of Qt's own dialogs and of the default locale. Widgets keep the text they have.
void installLanguage(const Language& language);
[[nodiscard]] Language installedLanguage();

} // namespace prumo::ui
