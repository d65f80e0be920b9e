#include "ui/render/section/section_figure.h"

#include "core/base/polygon.h"
#include "core/check/prepared_column.h"
#include "core/codes/registry/registry.h"
#include "core/design/tie_editing.h"
#include "core/model/section/bar_pattern.h"

#include <algorithm>

namespace prumo::ui {
namespace {

/// The middle of the face that lies farthest along `direction`, or the vertex that does.
Point farthestFibre(const Ring& outline, Point direction) {
    constexpr double level = 1e-6;
    const auto reach = [&](Point point) { return dotProduct(point, direction); };
    const double farthest = reach(std::ranges::max(outline, {}, reach));
    Ring touching;
    std::ranges::copy_if(outline, std::back_inserter(touching), [&](Point p) { return reach(p) > farthest - level; });
    return 0.5 * (touching.front() + touching.back());
}

} // namespace

SectionFigure sectionFigure(const Column& column, const CageDemands& cage) {
    SectionFigure figure{column.section, tiePaths(column.section), crossTiesOf(column, cage), validate(column.section)};
    if (inputProblems(column).empty()) {
        if (!figure.ties.empty()) {
            figure.missingBars = codeOf(column).tieLayout(column).emptyTieCorners;
        }
        for (const CrossTie& tie : figure.crossTies) {
            if (!tie.oppositeBar) {
                figure.missingBars.push_back(tie.to);
            }
        }
        figure.strips = PreparedColumn(column).stripOutlines();
    }
    return figure;
}

StateFigure stateFigure(const Section& section, const UltimateSection& ultimate, const UltimateState& state) {
    constexpr int steps = 160; // fine enough for a block's edge to look square
    const Ring outline = toPolygon(section.shape).outline;
    StateFigure figure;
    figure.up = {-std::sin(state.angle), std::cos(state.angle)};
    figure.edge = farthestFibre(outline, figure.up);
    const auto depthOf = [&](Point point) { return dotProduct(figure.edge - point, figure.up); };
    const double height = depthOf(farthestFibre(outline, -1.0 * figure.up));
    const double fall = std::max(state.edgeStrain - state.farEdgeStrain, 0.0);
    figure.neutralDepth = neutralAxisDepth(state).value_or(std::copysign(INFINITY, state.edgeStrain));
    for (int i = 0; i <= steps; ++i) {
        const double strain = state.edgeStrain - fall * i / steps;
        figure.concrete.push_back({height * i / steps, strain, ultimate.concreteStress(state, strain)});
    }
    for (const StateBreakdown::BarState& bar : ultimate.breakdown(state).bars) {
        figure.bars.push_back({depthOf(bar.position + ultimate.properties().centroid), bar.strain, bar.stress});
    }
    std::ranges::sort(figure.bars, {}, &StateFigure::Sample::depth);
    return figure;
}

StateFigure stateFigure(const Column& column, const UltimateState& state) {
    const UltimateSection ultimate(column.section, codeOf(column).strength(column, Strengths::Design, nullptr));
    return stateFigure(column.section, ultimate, state);
}

} // namespace prumo::ui
