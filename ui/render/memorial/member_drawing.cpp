#include "ui/render/memorial/member_drawing.h"

#include "ui/render/report/house_style.h"

#include <QPainter>

namespace prumo::ui::report {
namespace {

using typeset::Box;

constexpr QSizeF memberCanvas(250.0, 190.0);
constexpr double memberTop = 36.0;
constexpr double memberBottom = 150.0;
constexpr double thinPen = 0.5;

void putLabel(Box& canvas, const RichText& text, QPointF at, Qt::Alignment alignment = Qt::AlignHCenter) {
    constexpr double room = 110.0;
    const double left = alignment == Qt::AlignLeft ? 0.0 : alignment == Qt::AlignRight ? room : room / 2.0;
    canvas.place(typeset::textBlock(text, {8.0}, room, alignment), at - QPointF(left, 0.0));
}

QPainterPath closedPath(const QPolygonF& points) {
    QPainterPath path;
    path.addPolygon(points);
    path.closeSubpath();
    return path;
}

/// A hatched line from `from`; the hatching lies towards `outwards`.
void drawGround(Box& canvas, QPointF from, QPointF along, QPointF outwards) {
    constexpr int strokes = 5;
    canvas.rule(from, from + along, inkColour, 0.8);
    for (int index = 1; index <= strokes; ++index) {
        const QPointF start = from + along * index / strokes;
        canvas.rule(start, start + outwards - along / strokes, inkColour, thinPen);
    }
}

void drawSupports(Box& canvas, double x, Support support) {
    if (support == Support::Braced) {
        canvas.stroke(closedPath({{x, memberBottom}, {x - 5, memberBottom + 7}, {x + 5, memberBottom + 7}}), inkColour,
                      0.7);
        drawGround(canvas, {x - 9, memberBottom + 7}, {18, 0}, {0, 3.5});
        canvas.stroke(closedPath({{x, memberTop}, {x - 7, memberTop - 5}, {x - 7, memberTop + 5}}), inkColour, 0.7);
        drawGround(canvas, {x - 9.5, memberTop - 9}, {0, 18}, {-3.5, 0});
    } else if (support == Support::Cantilever) {
        drawGround(canvas, {x - 11, memberBottom}, {22, 0}, {0, 4});
    } else { // the beams of a frame, and its drift
        for (const double y : {memberTop, memberBottom}) {
            canvas.rule({x - 14, y}, {x + 14, y}, inkColour, 1.6);
        }
        putLabel(canvas, QStringLiteral("↔"), {x - 11, memberTop - 4});
    }
}

void drawForce(Box& canvas, const Writer& out, double x, double n) {
    const double tail = n >= 0.0 ? memberTop - 24.0 : memberTop - 3.0;
    const double tip = n >= 0.0 ? memberTop - 3.0 : memberTop - 24.0;
    const double barb = tip + (n >= 0.0 ? -6.0 : 6.0);
    canvas.rule({x, tail}, {x, barb}, inkColour, 1.0);
    canvas.stroke(closedPath({{x, tip}, {x - 2.4, barb}, {x + 2.4, barb}}), inkColour, 0.0);
    putLabel(canvas, out.quantity(n, Dimension::Force), {x, memberTop - 28.0});
}

void drawMoments(Box& canvas, const Writer& out, double x, const MomentDiagram& moments, double scale) {
    constexpr int segments = 24;
    const auto pointAt = [&](double height) {
        return QPointF(x + scale * moments.at(height), memberBottom + height * (memberTop - memberBottom));
    };
    QPolygonF outline{{x, memberTop}, {x, memberBottom}};
    for (int index = 0; index <= segments; ++index) {
        outline << pointAt(static_cast<double>(index) / segments);
    }
    canvas.stroke(closedPath(outline), 0xffdbe3ee, 0.0);
    canvas.stroke(closedPath(outline), accentColour, thinPen);
    const auto label = [&](double height, double drop) {
        const double moment = moments.at(height);
        if (moment != 0.0) {
            putLabel(canvas, out.number(moment, Dimension::Moment),
                     pointAt(height) + QPointF(moment > 0.0 ? 3.0 : -3.0, drop),
                     moment > 0.0 ? Qt::AlignLeft : Qt::AlignRight);
        }
    };
    label(0.0, -3.0);
    label(1.0, moments.top > 0.0 ? 8.0 : 18.0);
    if (moments.mid) {
        label(0.5, 3.0);
    }
}

void drawLength(Box& canvas, const Writer& out, double length) {
    const double x = memberCanvas.width() / 2.0;
    const double middle = 0.35 * memberTop + 0.65 * memberBottom;
    canvas.rule({x, memberTop}, {x, middle - 9.0}, quietColour, thinPen);
    canvas.rule({x, middle + 4.0}, {x, memberBottom}, quietColour, thinPen);
    for (const double y : {memberTop, memberBottom}) {
        canvas.rule({x - 4.0, y}, {x + 4.0, y}, quietColour, thinPen);
        canvas.rule({x - 2.5, y + 2.5}, {x + 2.5, y - 2.5}, quietColour, 0.8);
    }
    putLabel(canvas, out.quantity(length, Dimension::MemberLength), {x, middle});
}

} // namespace

typeset::PaintPicture memberDrawing(const Writer& out, const Member& member, const Actions& actions) {
    constexpr double widestMoment = 26.0;
    const double largest = std::max(std::abs(actions.moments.x.largest()), std::abs(actions.moments.y.largest()));
    Box canvas;
    for (const Axis axis : bothAxes) {
        const double x = memberCanvas.width() * (axis == Axis::X ? 0.235 : 0.765);
        drawMoments(canvas, out, x, actions.moments[axis], largest > 0.0 ? widestMoment / largest : 0.0);
        canvas.rule({x, memberTop}, {x, memberBottom}, inkColour, 2.0);
        drawSupports(canvas, x, member.support[axis]);
        drawForce(canvas, out, x, actions.n);
        putLabel(canvas,
                 Writer::symbol("M_" + std::string(nameOf(axis))) +
                     Writer::literal(" (" + std::string(out.wording().unit(Dimension::Moment).symbol) + ")"),
                 {x, memberBottom + 23.0});
        putLabel(canvas, out.equality("l_e", member.effectiveLength(axis), Dimension::MemberLength),
                 {x, memberBottom + 34.0});
    }
    drawLength(canvas, out, member.length);
    return [canvas = std::move(canvas)](QPainter& painter, const QRectF& area) {
        const double scale = std::min(area.width() / memberCanvas.width(), area.height() / memberCanvas.height());
        painter.translate(area.center());
        painter.scale(scale, scale);
        painter.translate(-memberCanvas.width() / 2.0, -memberCanvas.height() / 2.0);
        typeset::paint(painter, canvas);
    };
}

} // namespace prumo::ui::report
