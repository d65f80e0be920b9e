#include "core/base/polygon.h"
#include "core/model/section/shapes.h"
#include "ui/render/section/section_sheet.h"
#include "ui/render/text/qt_wording.h"

namespace prumo::ui {
namespace {

constexpr double dimensionTier = 19.0;

/// From `from` to `to` along the painter's x, at `y`, with its text on the side of −y where it fits.
void drawDimension(const SectionSheet& sheet, double from, double to, double y, const QString& text) {
    sheet.painter.setPen(QPen(sheet.style.faint, 0.8));
    sheet.painter.drawLine(QLineF(from, y, to, y));
    for (const double x : {from, to}) {
        sheet.painter.drawLine(QLineF(x, y - 5.0, x, y + 5.0));
        sheet.painter.drawLine(QLineF(x - 2.5, y + 2.5, x + 2.5, y - 2.5));
    }
    if (!text.isEmpty()) {
        sheet.write({(from + to) / 2.0, y}, Qt::AlignHCenter | Qt::AlignBottom, text, sheet.style.ink);
    }
}

/// The steps and then the whole, outward from `face`. `zero` is the painter's x of the coordinate 0.
void drawDimensionTiers(const SectionSheet& sheet, double Point::* coordinate, double zero, double face, double tier) {
    const Section& section = sheet.figure.section;
    const auto at = [&](double value) { return zero + sheet.viewport.scale * value; };
    const std::vector<double> steps = dimensionSteps(section.shape, coordinate);
    double y = face + tier + (tier > 0.0 ? 3.0 : 7.0);
    for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
        const QString text = sheet.number(steps[i + 1] - steps[i], Dimension::Length);
        const bool fits = sheet.painter.fontMetrics().horizontalAdvance(text) < at(steps[i + 1]) - at(steps[i]);
        drawDimension(sheet, at(steps[i]), at(steps[i + 1]), y, fits ? text : QString());
    }
    y += steps.empty() ? 0.0 : tier;
    const Box box = propertiesOf(section).box;
    const Profile* profile = profileOf(section);
    const bool isRing = profile != nullptr && profile->kind == Profile::Kind::Annulus;
    const double size = isRing ? profile->b : box.high.*coordinate - box.low.*coordinate;
    const std::string length = sheet.wording.quantity({size, Dimension::Length});
    drawDimension(sheet, at(box.low.*coordinate), at(box.high.*coordinate), y,
                  toQt(isRound(section) ? sheet.wording.asDiameter(length) : length));
}

void drawAxis(const SectionSheet& sheet, QPointF from, QPointF to, QPointF direction) {
    sheet.painter.setPen(QPen(translucent(sheet.style.faint, 0.7), 0.8, Qt::DashDotLine));
    sheet.painter.drawLine(from, to);
    const QPointF across(direction.y(), -direction.x());
    sheet.painter.setPen(Qt::NoPen);
    sheet.painter.setBrush(sheet.style.faint);
    sheet.painter.drawPolygon(QPolygonF{to, to - 6.0 * direction + 2.5 * across, to - 6.0 * direction - 2.5 * across});
}

} // namespace

std::vector<double> dimensionSteps(const Shape& shape, double Point::* coordinate) {
    constexpr std::size_t mostSteps = 7;
    const Polygon polygon = toPolygon(shape);
    std::set<double> values;
    const auto add = [&](const Ring& ring) {
        for (const Point vertex : ring) {
            if (std::isfinite(vertex.*coordinate)) {
                values.insert(tidied(vertex).*coordinate);
            }
        }
    };
    add(polygon.outline);
    std::ranges::for_each(polygon.holes, add);
    return values.size() > 2 && values.size() <= mostSteps ? std::vector(values.begin(), values.end())
                                                           : std::vector<double>{};
}

void drawSectionDimensions(const SectionSheet& sheet) {
    const QRectF box = sheet.concreteBox();
    drawDimensionTiers(sheet, &Point::x, sheet.viewport.origin.x(), box.bottom(), dimensionTier);
    if (!isRound(sheet.figure.section)) {
        sheet.painter.save();
        sheet.painter.rotate(-90.0);
        drawDimensionTiers(sheet, &Point::y, -sheet.viewport.origin.y(), box.left(), -dimensionTier);
        sheet.painter.restore();
    }
}

void drawSectionAxes(const SectionSheet& sheet) {
    constexpr double overhang = 18.0;
    const QRectF box = sheet.concreteBox();
    const QPointF centre = sheet.viewport.toScreen(propertiesOf(sheet.figure.section).centroid);
    if (!box.contains(centre)) { // a ring that crosses itself has no centroid
        return;
    }
    const QPointF right(box.right() + overhang, centre.y());
    const QPointF top(centre.x(), box.top() - overhang);
    drawAxis(sheet, {box.left() - 4.0, centre.y()}, right, {1.0, 0.0});
    drawAxis(sheet, {centre.x(), box.bottom() + 4.0}, top, {0.0, -1.0});
    sheet.write(right + QPointF(0.0, 2.0), Qt::AlignRight | Qt::AlignTop, QStringLiteral("x"), sheet.style.faint);
    sheet.write(top + QPointF(6.0, 1.0), Qt::AlignLeft | Qt::AlignVCenter, QStringLiteral("y"), sheet.style.faint);
}

} // namespace prumo::ui
