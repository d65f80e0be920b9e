#include "ui/render/typeset/typeface.h"

#include <QFontDatabase>
#include <QFontMetricsF>
#include <algorithm>
#include <array>
#include <unordered_map>

namespace prumo::ui::typeset {
namespace {

constexpr int measuringSize = 1000;

QString loadFamily() {
    for (const char* face : {"Regular", "Italic", "Bold", "BoldItalic"}) {
        QFontDatabase::addApplicationFont(QStringLiteral(":/fonts/STIX-%1.otf").arg(QLatin1String(face)));
    }
    return QStringLiteral("STIX");
}

double measureInEms(const QString& text, const TextStyle& style) {
    return QFontMetricsF(paperFont(measuringSize, style.bold, style.italic)).horizontalAdvance(text) / measuringSize;
}

/// Whether a character keeps its width whatever stands beside it.
bool standsAlone(QChar character) {
    return character.script() <= QChar::Script_Cyrillic && !character.isSurrogate() && !character.isMark();
}

} // namespace

QFont paperFont(int pixelSize, bool bold, bool italic) {
    static const QString family = loadFamily();
    QFont font(family);
    font.setPixelSize(pixelSize);
    font.setBold(bold);
    font.setItalic(italic);
    font.setKerning(false);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping); // a ligature would spoil searching in a PDF
    return font;
}

double textWidth(const QString& text, const TextStyle& style) {
    if (!std::ranges::all_of(text, standsAlone)) {
        return measureInEms(text, style) * style.size;
    }
    thread_local std::array<std::unordered_map<char16_t, double>, 4> advancesByFace;
    auto& advances = advancesByFace.at((style.bold ? 2U : 0U) + (style.italic ? 1U : 0U));
    double ems = 0.0;
    for (const QChar character : text) {
        const auto [known, isNew] = advances.try_emplace(character.unicode());
        if (isNew) {
            known->second = measureInEms(character, style);
        }
        ems += known->second;
    }
    return ems * style.size;
}

} // namespace prumo::ui::typeset
