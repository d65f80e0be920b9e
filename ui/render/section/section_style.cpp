#include "ui/render/section/section_style.h"

#include <QPalette>

namespace prumo::ui {
namespace {

QFont labelFont() {
    QFont font;
    font.setPixelSize(11);
    return font;
}

} // namespace

SectionStyle SectionStyle::light() {
    return {.background = Qt::white,
            .ink = QColor(0x22272e),
            .faint = QColor(0x646c77),
            .concrete = QColor(0xe9eaec),
            .tie = QColor(0x00805e),
            .compression = QColor(0x0072b2),
            .tension = QColor(0xa86400),
            .fault = QColor(0xd01c1c),
            .selection = QColor(0xb03fc0),
            .font = labelFont()};
}

SectionStyle SectionStyle::dark() {
    return {.background = QColor(0x1e2024),
            .ink = QColor(0xe8eaed),
            .faint = QColor(0xa2a9b3),
            .concrete = QColor(0x3c4047),
            .tie = QColor(0x3cc79f),
            .compression = QColor(0x62b8ee),
            .tension = QColor(0xf0ae3c),
            .fault = QColor(0xff6b61),
            .selection = QColor(0xe490f0),
            .font = labelFont()};
}

SectionStyle SectionStyle::print() {
    SectionStyle style = light();
    style.ink = Qt::black;
    style.faint = QColor(0x404040);
    style.concrete = QColor(0xf3f3f3);
    style.tie = QColor(0x606060);
    return style;
}

SectionStyle SectionStyle::onScreen(const QPalette& palette) {
    const QColor base = palette.color(QPalette::Base);
    SectionStyle style = base.lightnessF() < 0.5F ? dark() : light();
    style.background = base;
    return style;
}

QColor translucent(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

} // namespace prumo::ui
