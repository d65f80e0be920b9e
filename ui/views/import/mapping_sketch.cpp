#include "ui/views/import/mapping_sketch.h"

#include "core/project/mapping/vocabulary.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QPainter>
#include <QPainterPath>

namespace prumo::ui {
namespace {

constexpr QSize mappingSketchSize{340, 162};

/// There is no room for it beside the section.
QString withoutItsUnit(const QString& heading) {
    const QString unit = toQt(Heading(heading.toStdString()).unit);
    return unit.isEmpty() ? heading : heading.left(heading.lastIndexOf(unit) - 1).trimmed();
}

void drawMappingArrow(QPainter& painter, QPointF from, QPointF to) {
    painter.drawLine(from, to);
    for (const double turn : {-25.0, 25.0}) {
        painter.drawLine(QLineF::fromPolar(6.0, QLineF(to, from).angle() + turn).translated(to));
    }
}

} // namespace

MappingSketch::MappingSketch() {
    setObjectName("mapping-sketch");
    setAccessibleName(tr("The table's axes and signs"));
    setMinimumSize(mappingSketchSize);
}

void MappingSketch::setMapping(const TableMapping& mapping) {
    m_mapping = mapping;
    const auto sign = [](bool flipped) { return flipped ? QStringLiteral("−") : QStringLiteral("+"); };
    setAccessibleDescription(QStringLiteral("N = %1%2, Mx = %3%4, My = %5%6")
                                 .arg(sign(mapping.compressionNegative), heading({TableField::N}), sign(mapping.flipMx),
                                      momentHeading(Axis::X), sign(mapping.flipMy), momentHeading(Axis::Y)));
    if (const QString view = viewpoint(); !view.isEmpty()) {
        setAccessibleDescription(accessibleDescription() + QStringLiteral("; ") + view);
    }
    setToolTip(asRichText(accessibleDescription()));
    update();
}

QString MappingSketch::heading(std::initializer_list<TableField> fields) const {
    const auto* found = std::ranges::find_if(fields, [this](TableField field) { return m_mapping.has(field); });
    return found == fields.end() ? QStringLiteral("?") : toQt(m_mapping.headings.at(*found));
}

QString MappingSketch::momentHeading(Axis axis) const {
    using enum TableField;
    return (axis == Axis::X) != m_mapping.swapAxes ? heading({Mx, MxTop, MxBottom}) : heading({My, MyTop, MyBottom});
}

QString MappingSketch::viewpoint() const {
    const std::optional<bool> fromBelow = isSeenFromBelow(m_mapping);
    if (!fromBelow) {
        return {};
    }
    return *fromBelow ? tr("the section is seen from below: its plan, mirrored")
                      : tr("the section is seen from above, as in plan");
}

void MappingSketch::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate((width() - mappingSketchSize.width()) / 2.0, 0.0);
    QFont smallFont = font();
    smallFont.setPixelSize(11);
    painter.setFont(smallFont);
    paintPlan(painter);
    paintElevation(painter);
}

void MappingSketch::write(QPainter& painter, QPointF centre, const QString& text, const QColor& colour,
                          int width) const {
    painter.setPen(colour);
    painter.drawText(QRectF(centre, centre), Qt::AlignCenter | Qt::TextDontClip,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, width));
}

void MappingSketch::paintPlan(QPainter& painter) const {
    const QColor ink = palette().color(QPalette::WindowText);
    const QColor aboutX = toneColour(Tone::Accent, palette());
    const QColor aboutY = toneColour(Tone::Caution, palette());
    const QRectF section(62.5, 28.5, 80.0, 70.0);
    const QPointF centre = section.center();
    painter.setPen(ink);
    painter.setBrush(palette().base());
    painter.drawRect(section);
    drawMappingArrow(painter, centre, centre + QPointF(28.0, 0.0));
    drawMappingArrow(painter, centre, centre - QPointF(0.0, 24.0));
    write(painter, centre + QPointF(24.0, 10.0), QStringLiteral("x"), ink);
    write(painter, centre + QPointF(-10.0, -20.0), QStringLiteral("y"), ink);
    const QColor muted = toneColour(Tone::Muted, palette());
    write(painter, {centre.x(), section.bottom() - 12.0}, QStringLiteral("b"), muted);
    write(painter, {section.left() + 12.0, centre.y()}, QStringLiteral("h"), muted);

    const double up = m_mapping.flipMx ? 1.0 : -1.0;
    const double right = m_mapping.flipMy ? -1.0 : 1.0;
    painter.fillRect(QRectF(section.left(), centre.y() + up * 33.0 - 2.5, section.width(), 5.0), aboutX);
    painter.fillRect(QRectF(centre.x() + right * 38.0 - 2.5, section.top(), 5.0, section.height()), aboutY);
    write(painter, centre + QPointF(0.0, up * 46.0), u'+' + withoutItsUnit(momentHeading(Axis::X)), aboutX);
    write(painter, centre + QPointF(right * 72.0, 0.0), u'+' + withoutItsUnit(momentHeading(Axis::Y)), aboutY, 62);
    write(painter, {centre.x(), 138.0}, tr("faces that they compress"), muted, 190);
    const Tone tone = isSeenFromBelow(m_mapping).value_or(false) ? Tone::Caution : Tone::Muted;
    write(painter, {mappingSketchSize.width() / 2.0, 154.0}, viewpoint(), toneColour(tone, palette()),
          mappingSketchSize.width());
}

void MappingSketch::paintElevation(QPainter& painter) const {
    const QColor ink = palette().color(QPalette::WindowText);
    const QColor muted = toneColour(Tone::Muted, palette());
    const QPointF top(262.0, 46.0);
    const QPointF bottom(262.0, 120.0);
    painter.setPen(QPen(muted, 1.0, Qt::DotLine));
    painter.drawLine(top, bottom);
    QPainterPath bowed(top);
    bowed.cubicTo(top + QPointF(-18.0, 25.0), bottom + QPointF(m_mapping.flipBottom ? 18.0 : -18.0, -25.0), bottom);
    painter.strokePath(bowed, QPen(ink, 2.5, Qt::SolidLine, Qt::RoundCap));
    painter.setPen(ink);
    drawMappingArrow(painter, top - QPointF(0.0, 26.0), top - QPointF(0.0, 5.0));
    write(painter, top - QPointF(0.0, 35.0), (m_mapping.compressionNegative ? u'−' : u'+') + heading({TableField::N}),
          ink);
    if (m_mapping.has(TableField::Station)) {
        write(painter, (m_mapping.stationsFromTop ? top : bottom) + QPointF(42.0, 0.0), tr("station 0"), muted, 70);
    }
    write(painter, {268.0, 138.0}, tr("equal signs at the ends"), muted, 144);
}

} // namespace prumo::ui
