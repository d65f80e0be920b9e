#include "ui/render/section/section_sheet.h"

#include "ui/render/text/qt_wording.h"

namespace prumo::ui {

void SectionSheet::write(QPointF anchor, Qt::Alignment alignment, const QString& text, const QColor& colour) const {
    painter.setPen(colour);
    painter.drawText(QRectF(anchor, QSizeF(0, 0)), static_cast<int>(alignment) | Qt::TextDontClip, text);
}

QString SectionSheet::number(double value, Dimension dimension, int fewerDecimals) const {
    const Unit unit = wording.unit(dimension);
    return toQt(wording.trimmed(unit.fromInternal(value), std::max(unit.decimals - fewerDecimals, 0)));
}

QRectF SectionSheet::concreteBox() const {
    const Box box = propertiesOf(figure.section).box;
    return QRectF(viewport.toScreen(box.low), viewport.toScreen(box.high)).normalized();
}

void SectionSheet::markEdge(QPointF tip, QPointF outward) const {
    const QPointF across(outward.y(), -outward.x());
    painter.setPen(Qt::NoPen);
    painter.setBrush(style.compression);
    painter.drawPolygon(QPolygonF{tip, tip + 8.0 * outward + 5.0 * across, tip + 8.0 * outward - 5.0 * across});
}

} // namespace prumo::ui
