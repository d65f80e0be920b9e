#include "ui/render/memorial/figures.h"

#include "ui/render/diagrams/diagram_figures.h"
#include "ui/render/figure/figure_export.h"
#include "ui/render/memorial/member_drawing.h"
#include "ui/render/section/section_drawing.h"
#include "ui/render/typeset/box.h"

#include <QPainter>

namespace prumo::ui::report {
namespace {

/// Figures are designed in a screen's pixels, with text 12 of them high: on paper that makes 8 points.
constexpr double pointsPerPixel = 2.0 / 3.0;
constexpr int figureTextPixels = 12;

/// `extent`, if given, is what the area must hold: the section then has that scale, and is centred.
typeset::PaintPicture sectionPainter(const Writer& out, SectionFigure figure, std::optional<QSizeF> extent = {}) {
    return [figure = std::move(figure), extent, wording = out.wording()](QPainter& painter, const QRectF& area) {
        SectionStyle style = SectionStyle::print();
        style.font = typeset::paperFont(figureTextPixels);
        painter.translate(area.topLeft());
        painter.scale(pointsPerPixel, pointsPerPixel);
        const QRectF room({}, area.size() / pointsPerPixel);
        if (!extent) {
            drawSection(painter, room, figure, style, wording);
            return;
        }
        constexpr double margin = 4.0;
        const double scale =
            std::min((room.width() - margin) / extent->width(), (room.height() - margin) / extent->height());
        const Box box = propertiesOf(figure.section).box;
        const Point middle = 0.5 * (box.low + box.high);
        drawSection(painter, room, {scale, room.center() - scale * QPointF(middle.x, -middle.y)}, figure, style,
                    wording);
    };
}

Picture dimensionedSection(const Writer& out, const Column& column, const ColumnResult& result, double share) {
    SectionFigure figure = sectionFigure(column, result.cage);
    figure.barNumbers = true;
    figure.strips = result.strips;
    RichText caption = out.text(PRUMO_TEXT("core", "Section, with its bars numbered"));
    if (const RichText ends = endZoneText(out, column, result); !ends.isEmpty()) {
        const std::optional<Laps>& laps = column.section.laps;
        const Text words = !laps || laps->share == 0.0 ? PRUMO_TEXT("core", "Ties at each end: {ends}")
                           : laps->midHeight
                               ? PRUMO_TEXT("core", "Ties at each end: {ends}; and along the laps, at mid-height")
                               : PRUMO_TEXT("core", "Ties at each end: {ends}; and along the laps, at the floor");
        caption = caption + Writer::literal(". ") + out.text(words, {{"ends", ends.plain().toStdString()}});
    }
    return {sectionPainter(out, std::move(figure)), share, std::move(caption)};
}

/// What is signed shows the method that it rests on, and other curves only when they are asked for.
PlaneDiagram signedDiagram(const Column& column, const ColumnResult& result, Axis axis, bool allCurves) {
    PlaneDiagram diagram = planeDiagram(column, result, axis,
                                        {.stiffnessFactor = DiagramSettings::stiffnessFactorOfLeite,
                                         .fourCurves = allCurves,
                                         .otherMethods = allCurves ? OtherMethods::General : OtherMethods::None,
                                         .loadedSide = true,
                                         .principalAxes = true});
    // Paper has no tooltips, so a letter stays only where the table of control points explains it.
    std::erase_if(diagram.points, [&](const LocatedPoint& point) {
        const std::string_view letter(point.label.source, 2); // with its colon
        return std::ranges::none_of(result.code->info().controlPoints, [letter](const ControlPoint& listed) {
            return std::string_view(listed.label.source).starts_with(letter);
        });
    });
    return diagram;
}

RichText planeCaption(const Writer& out, const PlaneDiagram& diagram) {
    return out.text(PRUMO_TEXT("core", "Interaction diagram about {axis}, with the governing combination as it grows"),
                    {{"axis", diagram.axisName()}});
}

} // namespace

typeset::PaintPicture figurePainter(Figure figure) {
    return [figure = std::make_shared<const Figure>(std::move(figure))](QPainter& painter, const QRectF& area) {
        drawFigure(painter, area, *figure, (area.size() / pointsPerPixel).toSize(),
                   {.font = typeset::paperFont(figureTextPixels), .fontSize = figureTextPixels});
    };
}

Pictures sectionAndMember(const Writer& out, const Column& column, const ColumnResult& result) {
    Pictures row{{dimensionedSection(out, column, result, 0.48)}, 185.0};
    if (column.member) {
        const Actions actions = result.governing() != nullptr ? result.governing()->combination.actions : Actions();
        row.pictures.push_back(
            {memberDrawing(out, *column.member, actions), 0.52,
             out.text(PRUMO_TEXT("core", "Member, with the first-order forces of the governing combination"))});
    }
    return row;
}

Pictures sectionsToScale(const Writer& out, std::span<const CheckedColumn* const> columns, double share) {
    QSizeF extent(0.0, 0.0);
    for (const CheckedColumn* each : columns) {
        if (each->result) {
            const PerAxis<double> depth = propertiesOf(each->column.section).depth;
            extent = extent.expandedTo({depth.y, depth.x});
        }
    }
    Pictures row{.height = 72.0, .keepWithNext = true};
    for (const CheckedColumn* each : columns) {
        Picture& picture = row.pictures.emplace_back(Picture{.share = share});
        if (each->result) {
            SectionFigure figure = sectionFigure(each->column, each->result->cage);
            figure.dimensions = false;
            figure.axes = false;
            picture.paint = sectionPainter(out, std::move(figure), extent);
        }
    }
    return row;
}

Pictures sectionAndDiagram(const Writer& out, const Column& column, const ColumnResult& result) {
    const Axis axis = result.criticalPlane();
    const PlaneDiagram diagram = signedDiagram(column, result, axis, false);
    return {{dimensionedSection(out, column, result, 0.36),
             {figurePainter(planeFigure(diagram, out.wording())), 0.64, planeCaption(out, diagram)}},
            170.0};
}

Pictures stateOfSection(const Writer& out, const Column& column, const ColumnResult& result,
                        const UltimateState& state) {
    SectionFigure figure = sectionFigure(column, result.cage);
    figure.state = stateFigure(column, state);
    figure.barNumbers = true;
    figure.dimensions = false;
    return {{{sectionPainter(out, std::move(figure)), 0.8,
              out.text(PRUMO_TEXT("core",
                                  "The governing check at its ultimate state: neutral axis, strains and stresses"))}},
            165.0};
}

void writeDiagrams(Writer& out, const Column& column, const ColumnResult& result, bool fourCurves) {
    constexpr double height = 280.0;
    out.heading(2, out.text(PRUMO_TEXT("core", "Interaction diagrams")));
    const Axis governing = result.criticalPlane();
    for (const Axis axis : {governing, other(governing)}) {
        const PlaneDiagram diagram = signedDiagram(column, result, axis, fourCurves);
        out.add(
            Pictures{{{figurePainter(planeFigure(diagram, out.wording())), 1.0, planeCaption(out, diagram)}}, height});
        if (axis == governing) {
            out.add(out.print(controlPointTable(diagram)));
        }
    }
    out.add(
        Pictures{{{figurePainter(contourFigure(contourDiagram(column, result), out.wording())), 1.0,
                   out.text(PRUMO_TEXT("core", "Biaxial bending at the axial force of the governing combination"))}},
                 height});
}

} // namespace prumo::ui::report
