#include "ui/render/figure/figure_look.h"

#include <QPalette>

namespace prumo::ui {

FigureLook FigureLook::onScreen(const QPalette& palette, const QFont& font) {
    return {.background = palette.color(QPalette::Active, QPalette::Base),
            .ink = palette.color(QPalette::Active, QPalette::Text),
            .font = font,
            .paper = false};
}

QColor FigureLook::colour(Hue hue) const {
    const bool dark = background.lightness() < 128;
    switch (hue) { // the palette of Okabe and Ito, lightened for a dark ground
    case Hue::Ink:
        return ink;
    case Hue::Grey:
        return tint(0.55);
    case Hue::Blue:
        return dark ? 0x4DA3E8 : 0x0072B2;
    case Hue::Orange:
        return dark ? 0xF5B335 : 0xD98E00;
    case Hue::Green:
        return dark ? 0x2FCB9F : 0x009E73;
    case Hue::Purple:
        return dark ? 0xE39AC3 : 0xC2639A;
    case Hue::Sky:
        return dark ? 0xA5DEFF : 0x45A8E0;
    case Hue::Red:
        return dark ? 0xFF7547 : 0xD04400;
    case Hue::Gold:
        return dark ? 0xF0E442 : 0x8F8400;
    }
    return ink;
}

QColor FigureLook::textColour(Hue hue) const {
    if (hue == Hue::Grey) {
        return tint(0.72);
    }
    return background.lightness() < 128 ? colour(hue) : colour(hue).darker(130);
}

QColor blended(const QColor& background, const QColor& full, double strength) {
    const auto mix = [strength](int from, int to) { return qRound(from + strength * (to - from)); };
    return {mix(background.red(), full.red()), mix(background.green(), full.green()),
            mix(background.blue(), full.blue())};
}

QColor FigureLook::tint(double strength, Hue hue) const {
    return blended(background, colour(hue), strength);
}

QFont FigureLook::textFont() const {
    QFont result(font.family());
    result.setPixelSize(fontSize);
    if (paper) {
        result.setHintingPreference(QFont::PreferNoHinting); // so that widths hold at any scale
    }
    return result;
}

QFont FigureLook::smallFont() const {
    QFont result = textFont();
    result.setPixelSize(fontSize - 1);
    return result;
}

} // namespace prumo::ui
