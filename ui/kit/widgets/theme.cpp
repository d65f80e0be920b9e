#include "ui/kit/widgets/theme.h"

#include <QApplication>
#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QToolTip>
#include <QWidget>

namespace prumo::ui {
namespace {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

/// Fusion is the one style that obeys the palette on every platform. It outlines a check box in a darker shade of the
/// window, which cannot be seen in a dark one.
class OutlinedFusion final : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle(QStringLiteral("fusion")) {}

    /// Without the focus, Windows' selection is as pale as the window, and hides an icon in the selection's colour.
    void polish(QPalette& palette) override {
        QProxyStyle::polish(palette);
        for (const auto role : {QPalette::Highlight, QPalette::HighlightedText}) {
            palette.setBrush(QPalette::Inactive, role, palette.brush(QPalette::Active, role));
        }
    }
    using QProxyStyle::polish;

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool isCheckBox = element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck;
        if (isCheckBox && isDark(option->palette) && !option->state.testFlag(State_HasFocus)) {
            painter->save();
            painter->setPen(option->palette.color(QPalette::PlaceholderText));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
            painter->restore();
        }
    }
};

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
    if (dynamic_cast<OutlinedFusion*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new OutlinedFusion);
    }
    QApplication::setPalette(paletteOf(theme));
    QToolTip::setPalette(QApplication::palette());
}

void setTone(QWidget& label, Tone tone, const QWidget& around) {
    QPalette colours = around.palette();
    colours.setColor(QPalette::WindowText, toneColour(tone, colours));
    label.setPalette(colours);
}

QColor toneColour(Tone tone, const QPalette& palette) {
    const bool dark = isDark(palette);
    switch (tone) {
    case Tone::Good:
        return dark ? 0x4cc79a : 0x00754f;
    case Tone::Bad:
        return dark ? 0xff8566 : 0xc02f0c;
    case Tone::Caution:
        return dark ? 0xedb84a : 0x946200;
    case Tone::Accent:
        return dark ? 0x6cb6f5 : 0x0072b2;
    case Tone::Plain:
    case Tone::Total:
        return palette.color(QPalette::Text);
    case Tone::Muted:
        break;
    }
    return dark ? 0x9da4ae : 0x636b76;
}

namespace {

class TintedIconEngine final : public QIconEngine {
public:
    TintedIconEngine(QString name, const QColor& colour) : m_name(std::move(name)), m_colour(colour) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIconEngine(m_name, m_colour); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QString colour = colourFor(mode).name();
        const QString key = QStringLiteral("icon/%1%2/%3x%4").arg(m_name, colour).arg(size.width()).arg(size.height());
        QPixmap picture;
        if (!size.isEmpty() && !QPixmapCache::find(key, &picture)) {
            picture = render(size, colour);
            QPixmapCache::insert(key, picture);
        }
        return picture;
    }

private:
    [[nodiscard]] QColor colourFor(QIcon::Mode mode) const {
        const QPalette palette = QGuiApplication::palette();
        if (mode == QIcon::Disabled) {
            return palette.color(QPalette::Disabled, QPalette::WindowText);
        }
        if (mode == QIcon::Selected) {
            return palette.color(QPalette::HighlightedText);
        }
        return m_colour.isValid() ? m_colour : palette.color(QPalette::Active, QPalette::WindowText);
    }

    [[nodiscard]] QPixmap render(const QSize& size, const QString& colour) const {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QFile file(QStringLiteral(":/icons/%1.svg").arg(m_name));
        if (file.open(QIODevice::ReadOnly)) {
            QPainter painter(&picture);
            QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1())).render(&painter);
        } else {
            qWarning("There is no icon %s", qUtf8Printable(file.fileName()));
        }
        return picture;
    }

    QString m_name;
    QColor m_colour;
};

} // namespace

QIcon icon(const QString& name, const QColor& colour) {
    return QIcon(new TintedIconEngine(name, colour));
}

} // namespace prumo::ui
