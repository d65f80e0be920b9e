#include "core/base/polygon.h"
#include "core/model/section/offset.h"
#include "ui/render/section/section_sheet.h"

#include <QPainterPath>

namespace prumo::ui {
namespace {

/// A tie is bent round its bars, so each corner is cut by an arc.
QPainterPath bentPath(const SectionViewport& viewport, const Ring& ring, double radius) {
    constexpr double arcPull = 0.55; // a cubic with this pull is a quarter circle
    QPainterPath path;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const auto towards = [&](std::size_t neighbour) {
            const Point edge = ring[neighbour % ring.size()] - ring[i];
            return std::min(radius / lengthOf(edge), 0.5) * edge;
        };
        const Point back = towards(i + ring.size() - 1);
        const Point on = towards(i + 1);
        if (i == 0) {
            path.moveTo(viewport.toScreen(ring[i] + back));
        }
        path.lineTo(viewport.toScreen(ring[i] + back));
        path.cubicTo(viewport.toScreen(ring[i] + (1.0 - arcPull) * back),
                     viewport.toScreen(ring[i] + (1.0 - arcPull) * on), viewport.toScreen(ring[i] + on));
    }
    path.closeSubpath();
    return path;
}

/// They run into the core from each side of the first corner's bar, and tell overlapping ties apart.
void drawHooks(const SectionSheet& sheet, const Ring& ring, double radius, double length) {
    const auto unit = [](Point vector) { return 1.0 / lengthOf(vector) * vector; };
    const Point side = unit(ring[1] - ring[0]);
    const Point inwards = unit(side + unit(ring.back() - ring[0]));
    const Point bar = ring[0] + radius / std::abs(crossProduct(side, inwards)) * inwards;
    for (const double sense : {-radius, radius}) {
        const Point start = bar + sense * Point{-inwards.y, inwards.x};
        sheet.painter.drawLine(sheet.viewport.toScreen(start), sheet.viewport.toScreen(start + length * inwards));
    }
}

/// A leg beside its two bars, with a hook round each.
void drawCrossTie(const SectionSheet& sheet, const CrossTie& tie, double radius) {
    const QLineF line(sheet.viewport.toScreen(tie.from), sheet.viewport.toScreen(tie.to));
    QPainterPath path;
    path.moveTo(1.5 * radius, -radius);
    path.arcTo(QRectF(-radius, -radius, 2.0 * radius, 2.0 * radius), 90.0, 180.0);
    path.arcTo(QRectF(line.length() - radius, -radius, 2.0 * radius, 2.0 * radius), 270.0, 180.0);
    path.lineTo(line.length() - 1.5 * radius, -radius);
    sheet.painter.drawPath(QTransform::fromTranslate(line.x1(), line.y1()).rotate(-line.angle()).map(path));
}

void drawTies(const SectionSheet& sheet) {
    const Section& section = sheet.figure.section;
    if (!section.ties || !(section.ties->diameter > 0.0)) {
        return;
    }
    const double tie = section.ties->diameter;
    const double scale = sheet.viewport.scale;
    const double bar = section.bars.empty() ? 2.0 * tie : std::ranges::min(section.bars, {}, &Bar::diameter).diameter;
    sheet.painter.setBrush(Qt::NoBrush);
    const auto usePen = [&](const QColor& colour) {
        sheet.painter.setPen(QPen(colour, std::max(tie * scale, 1.0), Qt::SolidLine, Qt::FlatCap));
    };
    usePen(sheet.style.tie);
    for (const Ring& ring : sheet.figure.ties) {
        sheet.painter.drawPath(bentPath(sheet.viewport, ring, (bar + tie) / 2.0));
        if (sheet.figure.ties.size() > 1 && cornersOf(ring).size() == ring.size()) {
            drawHooks(sheet, ring, (bar + tie) / 2.0, 6.0 * tie);
        }
    }
    for (std::size_t i = 0; i < sheet.figure.crossTies.size(); ++i) {
        const CrossTie& crossTie = sheet.figure.crossTies[i];
        usePen(i == sheet.figure.pointedCrossTie ? sheet.style.selection : sheet.style.tie);
        drawCrossTie(sheet, crossTie, (section.bars.at(crossTie.bar).diameter + tie) / 2.0 * scale);
    }
    sheet.painter.setPen(QPen(sheet.style.fault, 1.2));
    for (const Point place : sheet.figure.missingBars) {
        const double radius = std::max(bar / 2.0 * scale, 3.0);
        sheet.painter.drawEllipse(sheet.viewport.toScreen(place), radius, radius);
    }
}

/// A crossed circle, so that a fault shows without its colour.
void markFault(const SectionSheet& sheet, QPointF centre, double radius) {
    sheet.painter.setBrush(Qt::NoBrush);
    sheet.painter.setPen(QPen(sheet.style.fault, 1.6));
    sheet.painter.drawEllipse(centre, radius, radius);
    for (const QPointF arm : {QPointF(0.7, 0.7), QPointF(0.7, -0.7)}) {
        sheet.painter.drawLine(centre - radius * arm, centre + radius * arm);
    }
}

void drawBar(const SectionSheet& sheet, std::size_t index, bool isInvalid) {
    const Bar& bar = sheet.figure.section.bars[index];
    if (!std::isfinite(bar.x + bar.y + bar.diameter)) {
        return;
    }
    const QPointF centre = sheet.viewport.toScreen({bar.x, bar.y});
    const double radius = std::max(bar.diameter / 2.0 * sheet.viewport.scale, 1.5);
    const bool isSelected = sheet.figure.selectedBars.contains(index);
    const QColor colour = isInvalid ? sheet.style.fault : (isSelected ? sheet.style.selection : sheet.style.ink);
    sheet.painter.setPen(Qt::NoPen);
    if (isSelected) {
        sheet.painter.setBrush(translucent(sheet.style.selection, 0.35));
        sheet.painter.drawEllipse(centre, radius + 4.0, radius + 4.0);
    }
    sheet.painter.setBrush(colour);
    sheet.painter.drawEllipse(centre, radius, radius);
    if (isInvalid) {
        markFault(sheet, centre, radius + 4.0);
    }
    if (isInvalid || sheet.figure.barNumbers) {
        const QPointF inward = sheet.concreteBox().center() - centre;
        const QPointF side(inward.x() < 0.0 ? -1.0 : 1.0, inward.y() < 0.0 ? -1.0 : 1.0);
        sheet.write(centre + (0.7 * radius + (isInvalid ? 9.0 : 6.0)) * side, Qt::AlignCenter,
                    QString::number(index + 1), colour);
    }
}

} // namespace

void drawReinforcement(const SectionSheet& sheet) {
    drawTies(sheet);
    BarIndices invalid;
    for (const InputProblem& problem : sheet.figure.problems) {
        invalid.insert(problem.bars.begin(), problem.bars.end());
        if (problem.place) {
            markFault(sheet, sheet.viewport.toScreen(*problem.place), 9.0);
        }
    }
    for (std::size_t i = 0; i < sheet.figure.section.bars.size(); ++i) {
        drawBar(sheet, i, invalid.contains(i));
    }
}

} // namespace prumo::ui
