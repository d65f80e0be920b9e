#include "ui/render/section/section_sheet.h"
#include "ui/render/text/qt_wording.h"

namespace prumo::ui {
namespace {

using Sample = StateFigure::Sample;

/// One diagram: depth runs from `edgeY` to `farY`, and compression lies to the right of `zeroX`.
struct DiagramFrame {
    QRectF box;
    double edgeY = 0.0;
    double farY = 0.0;
    double height = 1.0;

    [[nodiscard]] double y(double depth) const { return edgeY + (farY - edgeY) * depth / height; }
    [[nodiscard]] Qt::Alignment beyondEdge() const { return edgeY < farY ? Qt::AlignBottom : Qt::AlignTop; }
    [[nodiscard]] Qt::Alignment beyondFar() const { return edgeY < farY ? Qt::AlignTop : Qt::AlignBottom; }
};

QColor colourOfSign(const SectionStyle& style, double value) {
    return value < 0.0 ? style.tension : style.compression;
}

void fillDiagram(const SectionSheet& sheet, const QPolygonF& outline, const QColor& colour) {
    sheet.painter.setPen(QPen(colour, 1.0));
    sheet.painter.setBrush(translucent(colour, 0.25));
    sheet.painter.drawPolygon(outline);
}

void drawFrame(const SectionSheet& sheet, const DiagramFrame& frame, double zeroX, const char* symbol,
               Dimension dimension) {
    const QString unit = toQt(sheet.wording.unit(dimension).symbol);
    sheet.painter.setPen(QPen(sheet.style.ink, 1.0));
    sheet.painter.drawLine(QLineF(zeroX, frame.edgeY, zeroX, frame.farY));
    sheet.write({frame.box.center().x(), frame.box.top() - 16.0}, Qt::AlignHCenter | Qt::AlignBottom,
                toQt(sheet.wording.symbol(symbol)) + (unit.isEmpty() ? unit : " (" + unit + u')'), sheet.style.ink);
}

void drawStrain(const SectionSheet& sheet, const DiagramFrame& frame) {
    const StateFigure& state = *sheet.figure.state;
    const double edge = state.concrete.front().strain;
    const double farEdge = state.concrete.back().strain;
    const double scale = frame.box.width() / std::max(std::max(edge, 0.0) - std::min(farEdge, 0.0), 1e-9);
    const double zeroX = frame.box.left() - std::min(farEdge, 0.0) * scale;
    const double neutral = std::clamp(state.neutralDepth, 0.0, frame.height);
    const auto fill = [&](double from, double to, const QColor& colour) {
        const auto tip = [&](double depth) {
            return QPointF(zeroX + scale * std::lerp(edge, farEdge, depth / frame.height), frame.y(depth));
        };
        if (to > from) {
            fillDiagram(sheet, QPolygonF{{zeroX, frame.y(from)}, tip(from), tip(to), {zeroX, frame.y(to)}}, colour);
        }
    };
    fill(0.0, neutral, sheet.style.compression);
    fill(neutral, frame.height, sheet.style.tension);
    drawFrame(sheet, frame, zeroX, "ε", Dimension::Strain);
    sheet.write({frame.box.right(), frame.edgeY}, Qt::AlignRight | frame.beyondEdge(),
                QStringLiteral("εc %1").arg(sheet.number(edge, Dimension::Strain)), colourOfSign(sheet.style, edge));
    if (!state.bars.empty()) {
        const Sample& bar = state.bars.back();
        const QPointF tip(zeroX + scale * bar.strain, frame.y(bar.depth));
        sheet.painter.setPen(QPen(sheet.style.ink, 1.0));
        sheet.painter.setBrush(sheet.style.ink);
        sheet.painter.drawLine(QPointF(zeroX, tip.y()), tip);
        sheet.painter.drawEllipse(tip, 2.0, 2.0);
        sheet.write(
            {frame.box.left(), frame.farY}, Qt::AlignLeft | frame.beyondFar(),
            QStringLiteral("%1 %2").arg(toQt(sheet.wording.symbol("εs")), sheet.number(bar.strain, Dimension::Strain)),
            colourOfSign(sheet.style, bar.strain));
    }
}

/// Steel has a scale of its own, as it is some twenty times as strong.
void drawBarStresses(const SectionSheet& sheet, const DiagramFrame& frame) {
    const std::vector<Sample>& bars = sheet.figure.state->bars;
    const double zeroX = frame.box.center().x();
    const double largest = std::max({std::abs(bars.front().stress), std::abs(bars.back().stress), 1e-9});
    for (const Sample& bar : bars) {
        const QPointF tip(zeroX + bar.stress / largest * frame.box.width() / 2.0, frame.y(bar.depth));
        sheet.painter.setPen(QPen(colourOfSign(sheet.style, bar.stress), 1.5));
        sheet.painter.setBrush(colourOfSign(sheet.style, bar.stress));
        sheet.painter.drawLine(QPointF(zeroX, tip.y()), tip);
        sheet.painter.drawEllipse(tip, 1.5, 1.5);
    }
    const auto label = [&](const Sample& bar) { return sheet.number(bar.stress, Dimension::Stress, 2); };
    const bool isCompressed = bars.front().stress >= 0.0;
    sheet.write({zeroX + (isCompressed ? -3.0 : 3.0), frame.y(bars.front().depth)},
                (isCompressed ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter, label(bars.front()),
                colourOfSign(sheet.style, bars.front().stress));
    sheet.write({zeroX, frame.farY}, Qt::AlignHCenter | frame.beyondFar(),
                QStringLiteral("%1 %2").arg(toQt(sheet.wording.symbol("σs")), label(bars.back())),
                colourOfSign(sheet.style, bars.back().stress));
}

void drawStress(const SectionSheet& sheet, const DiagramFrame& frame) {
    const StateFigure& state = *sheet.figure.state;
    const double zeroX = frame.box.center().x();
    const double peak = std::ranges::max(state.concrete, {}, &Sample::stress).stress;
    if (peak > 0.0) {
        QPolygonF outline{{zeroX, frame.edgeY}};
        for (const Sample& sample : state.concrete) {
            outline << QPointF(zeroX + sample.stress / peak * 0.38 * frame.box.width(), frame.y(sample.depth));
            if (sample.stress <= 0.0) {
                break;
            }
        }
        outline << QPointF(zeroX, outline.back().y());
        fillDiagram(sheet, outline, sheet.style.compression);
    }
    drawFrame(sheet, frame, zeroX, "σ", Dimension::Stress);
    sheet.write({zeroX, frame.edgeY}, Qt::AlignHCenter | frame.beyondEdge(),
                QStringLiteral("%1 %2").arg(toQt(sheet.wording.symbol("σc")), sheet.number(peak, Dimension::Stress, 1)),
                sheet.style.compression);
    if (!state.bars.empty()) {
        drawBarStresses(sheet, frame);
    }
}

/// Level with the section where that leaves the diagrams legible and in view.
QRectF diagramBand(const SectionSheet& sheet, const QRectF& area) {
    constexpr double leastHeight = 80.0;
    const QRectF room = area.adjusted(12.0, 32.0, -8.0, -32.0);
    const QRectF box = sheet.concreteBox();
    const double height = std::min(std::max(box.height(), leastHeight), room.height());
    return {room.left(), std::max(room.top(), std::min(box.center().y() - height / 2.0, room.bottom() - height)),
            room.width(), height};
}

} // namespace

void drawStateDiagrams(const SectionSheet& sheet, const QRectF& area) {
    constexpr double gap = 12.0;
    const StateFigure& state = *sheet.figure.state;
    const QRectF band = diagramBand(sheet, area);
    const bool edgeOnTop = state.up.y > -0.5; // upside down only where the section clearly is
    DiagramFrame frame{band, edgeOnTop ? band.top() : band.bottom(), edgeOnTop ? band.bottom() : band.top(),
                       state.concrete.back().depth};
    sheet.markEdge({band.left() - 2.0, frame.edgeY}, {-1.0, 0.0});
    if (state.neutralDepth > 0.0 && state.neutralDepth < frame.height) {
        sheet.painter.setPen(QPen(sheet.style.compression, 1.0, Qt::DashLine));
        sheet.painter.drawLine(
            QLineF(band.left(), frame.y(state.neutralDepth), band.right(), frame.y(state.neutralDepth)));
        const Message depth{"section.neutral-depth",
                            PRUMO_TEXT("core", "neutral axis at {depth}"),
                            {{"depth", Quantity{state.neutralDepth, Dimension::Length}}}};
        sheet.write({band.right() + 2.0, band.bottom() + 16.0}, Qt::AlignRight | Qt::AlignTop,
                    toQt(sheet.wording.text(depth)), sheet.style.faint);
    }
    frame.box.setWidth((band.width() - gap) / 2.0);
    drawStrain(sheet, frame);
    frame.box.moveRight(band.right());
    drawStress(sheet, frame);
}

} // namespace prumo::ui
