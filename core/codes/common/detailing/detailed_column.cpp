#include "core/codes/common/detailing/inspection.h"

#include <algorithm>

namespace prumo {

DetailedColumn::DetailedColumn(const Column& detailed, std::span<const AnalysedCombination> analysed)
    : column(detailed), combinations(analysed), properties(propertiesOf(detailed.section)),
      faces(barFacesOf(detailed.section)) {
    const std::vector<Bar>& bars = column.section.bars;
    sizes = {DetailingLimits::none, 0.0, column.section.ties ? column.section.ties->diameter : 0.0};
    barCover = leastBarCover(column.section);
    for (std::size_t i = 0; i < bars.size(); ++i) {
        sizes.thinnest = std::min(sizes.thinnest, bars[i].diameter);
        sizes.thickest = std::max(sizes.thickest, bars[i].diameter);
        for (std::size_t j = 0; j < i; ++j) {
            const double radii = (bars[i].diameter + bars[j].diameter) / 2.0;
            clearSpacing = std::min(clearSpacing, distanceBetween(bars[i], bars[j]) - radii);
        }
    }
}

double DetailedColumn::largestTension(const AnalysedCombination& analysed) const {
    if (analysed.response.equilibrium != Equilibrium::Stable) {
        return DetailingLimits::none;
    }
    const SectionProperties& p = properties;
    const double determinant = p.inertia.x * p.inertia.y - p.productOfInertia * p.productOfInertia;
    double largest = -DetailingLimits::none;
    for (const Demand& demand : analysed.response.demands) {
        const Forces& forces = demand.forces;
        const double slopeY = (forces.mx * p.inertia.y - forces.my * p.productOfInertia) / determinant;
        const double slopeX = (forces.my * p.inertia.x - forces.mx * p.productOfInertia) / determinant;
        // At the corner of the box around the section, which errs towards tension.
        const double alongY = std::max(slopeY * (p.centroid.y - p.box.low.y), slopeY * (p.centroid.y - p.box.high.y));
        const double alongX = std::max(slopeX * (p.centroid.x - p.box.low.x), slopeX * (p.centroid.x - p.box.high.x));
        const double bending = faces.round || demand.isEllipse ? std::hypot(alongX, alongY) : alongX + alongY;
        largest = std::max(largest, bending - forces.n / p.area);
    }
    return largest;
}

bool DetailedColumn::isWall(double aspect) const {
    return !faces.round && properties.longestSide() > aspect * leastThickness(column.section.shape);
}

double DetailedColumn::largestCompression() const {
    double largest = 0.0;
    for (const AnalysedCombination& analysed : combinations) {
        largest = std::max({largest, analysed.response.n, analysed.combination.actions.n});
    }
    return largest;
}

} // namespace prumo
