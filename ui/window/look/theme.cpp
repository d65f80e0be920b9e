#include "ui/window/look/theme.h"

#include <QApplication>
#include <QStyle>
#include <QToolTip>

namespace prumo::ui {
namespace {

struct ThemeColours {
    QColor window;
    QColor base;
    QColor alternateBase;
    QColor button;
    QColor text;
    QColor faintText;
    QColor highlight;
    QColor link;
};

QPalette paletteOf(const ThemeColours& colours) {
    QPalette palette(colours.button, colours.window);
    palette.setColor(QPalette::Base, colours.base);
    palette.setColor(QPalette::AlternateBase, colours.alternateBase);
    palette.setColor(QPalette::ToolTipBase, colours.base);
    palette.setColor(QPalette::PlaceholderText, colours.faintText);
    palette.setColor(QPalette::Highlight, colours.highlight);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colours.link);
    palette.setColor(QPalette::Disabled, QPalette::Base, colours.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.faintText);
    }
    return palette;
}

QPalette paletteOf(Theme theme) {
    switch (theme) {
    case Theme::Light:
        return paletteOf({0xf2f3f5, 0xffffff, 0xf6f8fa, 0xf2f3f5, 0x1c2128, 0x767e89, 0x1f6fb2, 0x0b5c97});
    case Theme::Dark:
        return paletteOf({0x2b2e33, 0x1d1f23, 0x24272c, 0x383c43, 0xe3e6ea, 0x8d949e, 0x2a6fad, 0x6cb6f5});
    case Theme::System:
        break;
    }
    return {}; // a palette with no role set leaves every colour to the platform
}

} // namespace

void applyTheme(Theme theme) {
    // Fusion is the one style that obeys the palette on every platform.
    if (QApplication::style()->name() != u"fusion") {
        QApplication::setStyle(QStringLiteral("fusion"));
    }
    QApplication::setPalette(paletteOf(theme));
    QToolTip::setPalette(QApplication::palette());
}

QColor toneColour(Tone tone, const QPalette& palette) {
    const bool dark = palette.color(QPalette::Window).lightness() < 128;
    switch (tone) {
    case Tone::Good:
        return dark ? 0x4cc79a : 0x00754f;
    case Tone::Bad:
        return dark ? 0xff8566 : 0xc02f0c;
    case Tone::Caution:
        return dark ? 0xedb84a : 0x946200;
    case Tone::Accent:
        return dark ? 0x6cb6f5 : 0x0072b2;
    case Tone::Muted:
        break;
    }
    return dark ? 0x9da4ae : 0x636b76;
}

} // namespace prumo::ui
