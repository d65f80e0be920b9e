#include "core/base/polygon.h"
#include "ui/render/section/section_sheet.h"

#include <QPainterPath>

namespace prumo::ui {
namespace {

bool isDrawable(Point point) {
    constexpr double farthest = 1e9;
    return std::abs(point.x) < farthest && std::abs(point.y) < farthest;
}

bool isDrawable(const Polygon& polygon) {
    const auto whole = [](const Ring& ring) {
        return std::ranges::all_of(ring, [](Point p) { return isDrawable(p); });
    };
    return !polygon.outline.empty() && whole(polygon.outline) && std::ranges::all_of(polygon.holes, whole);
}

QPainterPath concretePath(const SectionViewport& viewport, const Polygon& polygon) {
    QPainterPath path;
    const auto add = [&](const Ring& ring) {
        QPolygonF line;
        for (const Point vertex : ring) {
            line << viewport.toScreen(vertex);
        }
        path.addPolygon(line);
        path.closeSubpath();
    };
    add(polygon.outline);
    std::ranges::for_each(polygon.holes, add);
    return path;
}

/// The part of a ring that is shallower than the neutral axis. Parts of a concave ring stay joined by edges of no
/// width, which a fill does not show.
Ring compressedPart(const Ring& ring, const StateFigure& state) {
    const auto excess = [&](Point point) { return dotProduct(state.edge - point, state.up) - state.neutralDepth; };
    Ring part;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point a = ring[i];
        const Point b = ring[(i + 1) % ring.size()];
        if (excess(a) <= 0.0) {
            part.push_back(a);
        }
        if ((excess(a) <= 0.0) != (excess(b) <= 0.0)) {
            part.push_back(a + excess(a) / (excess(a) - excess(b)) * (b - a));
        }
    }
    return part;
}

void drawCompressedZone(const SectionSheet& sheet, const Polygon& polygon) {
    const StateFigure& state = *sheet.figure.state;
    Polygon zone{compressedPart(polygon.outline, state), {}};
    for (const Ring& hole : polygon.holes) {
        zone.holes.push_back(compressedPart(hole, state));
    }
    sheet.painter.fillPath(concretePath(sheet.viewport, zone), translucent(sheet.style.compression, 0.25));
    sheet.markEdge(sheet.viewport.toScreen(state.edge), {state.up.x, -state.up.y});
    if (state.neutralDepth <= 0.0 || state.neutralDepth >= state.concrete.back().depth) {
        return;
    }
    const Point along{state.up.y, -state.up.x};
    const Point foot = state.edge - state.neutralDepth * state.up;
    std::vector<double> crossings;
    for (const Point vertex : zone.outline) {
        if (std::abs(dotProduct(vertex - foot, state.up)) < 1e-6) {
            crossings.push_back(dotProduct(vertex - foot, along));
        }
    }
    if (!crossings.empty()) {
        const auto [first, last] = std::ranges::minmax(crossings);
        const double overhang = 10.0 / sheet.viewport.scale;
        sheet.painter.setPen(QPen(sheet.style.compression, 1.5, Qt::DashLine));
        sheet.painter.drawLine(sheet.viewport.toScreen(foot + (first - overhang) * along),
                               sheet.viewport.toScreen(foot + (last + overhang) * along));
    }
}

void drawStrips(const SectionSheet& sheet) {
    const QRectF whole = sheet.concreteBox();
    for (std::size_t i = 0; i < sheet.figure.strips.size(); ++i) {
        const QPainterPath path = concretePath(sheet.viewport, {sheet.figure.strips[i], {}});
        const QRectF box = path.boundingRect();
        if (i % 2 == 1) {
            sheet.painter.fillPath(path, translucent(sheet.style.ink, 0.12));
        }
        sheet.painter.strokePath(path, QPen(sheet.style.ink, 0.8, Qt::DashLine));
        // A wall is too thin on the page to hold a label, so it goes beside the strip, clear of the axes.
        const bool liesFlat = whole.width() > whole.height();
        sheet.write(liesFlat ? QPointF(box.left() + 2.0, box.top() - 3.0)
                             : QPointF(box.right() + 5.0, box.bottom() - 3.0),
                    Qt::AlignLeft | Qt::AlignBottom, QString::number(i + 1), sheet.style.faint);
    }
}

void drawConcrete(const SectionSheet& sheet, const Polygon& polygon) {
    const QPainterPath path = concretePath(sheet.viewport, polygon);
    sheet.painter.fillPath(path, sheet.style.concrete);
    if (sheet.figure.state) {
        drawCompressedZone(sheet, polygon);
    }
    drawStrips(sheet);
    const bool isFaulty =
        std::ranges::any_of(sheet.figure.problems, [](const InputProblem& p) { return p.place.has_value(); });
    sheet.painter.strokePath(
        path, QPen(isFaulty ? sheet.style.fault : sheet.style.ink, 1.4, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    if (sheet.figure.axes) {
        drawSectionAxes(sheet);
    }
    if (sheet.figure.dimensions) {
        drawSectionDimensions(sheet);
    }
}

/// Everything that can be drawn, stray bars and holes included.
Box extentOf(const Section& section) {
    const Polygon polygon = toPolygon(section.shape);
    Ring points = polygon.outline;
    for (const Ring& hole : polygon.holes) {
        points.insert(points.end(), hole.begin(), hole.end());
    }
    for (const Bar& bar : section.bars) {
        points.push_back({bar.x, bar.y});
    }
    std::erase_if(points, [](Point point) { return !isDrawable(point); });
    if (points.empty()) {
        return {};
    }
    const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(points, {}, &Point::y);
    return {{left.x, bottom.y}, {right.x, top.y}};
}

QRectF sectionPart(const QRectF& area, const SectionFigure& figure) {
    return figure.state && figure.diagrams ? besideDiagrams(area) : area;
}

} // namespace

QRectF besideDiagrams(const QRectF& area) {
    constexpr double leastWidth = 320.0;
    constexpr double leastHeight = 130.0;
    if (area.width() < leastWidth || area.height() < leastHeight) {
        return area;
    }
    return area.adjusted(0.0, 0.0, -std::clamp(0.33 * area.width(), 150.0, 240.0), 0.0);
}

SectionViewport fitSection(const QRectF& area, const SectionFigure& figure) {
    constexpr double leastExtent = 50.0;
    const auto dimensionRoom = [&](double Point::* coordinate) {
        if (!figure.dimensions) {
            return 4.0;
        }
        return dimensionSteps(figure.section.shape, coordinate).empty() ? 32.0 : 51.0;
    };
    const bool isBare = !figure.axes && !figure.state;
    const QRectF room =
        area.adjusted(dimensionRoom(&Point::y), isBare ? 4.0 : 32.0, isBare ? -4.0 : -22.0, -dimensionRoom(&Point::x));
    const Box box = extentOf(figure.section);
    const Point size = box.high - box.low;
    const double scale = std::min(std::max(room.width(), 1.0) / std::max(size.x, leastExtent),
                                  std::max(room.height(), 1.0) / std::max(size.y, leastExtent));
    const Point middle = 0.5 * (box.low + box.high);
    return {scale, room.center() - scale * QPointF(middle.x, -middle.y)};
}

void drawSection(QPainter& painter, const QRectF& area, const SectionFigure& figure, const SectionStyle& style,
                 const Wording& wording) {
    drawSection(painter, area, fitSection(sectionPart(area, figure), figure), figure, style, wording);
}

void drawSection(QPainter& painter, const QRectF& area, const SectionViewport& viewport, const SectionFigure& figure,
                 const SectionStyle& style, const Wording& wording) {
    const SectionSheet sheet{painter, viewport, figure, style, wording};
    const QRectF part = sectionPart(area, figure);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(style.font);
    if (part != area) {
        drawStateDiagrams(sheet, QRectF(part.topRight(), area.bottomRight()));
    }
    painter.setClipRect(part, painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    if (const Polygon polygon = toPolygon(figure.section.shape); isDrawable(polygon)) {
        drawConcrete(sheet, polygon);
    }
    drawReinforcement(sheet);
    painter.restore();
}

} // namespace prumo::ui
