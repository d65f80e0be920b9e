#include "core/studies/laboratory/specimen.h"

#include "core/codes/nbr6118/edition.h"
#include "core/model/section/geometry.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

MomentDiagram eccentricitiesOf(const Specimen& specimen, Axis axis) {
    const double top = specimen.eccentricity[axis];
    return {top, specimen.endRatio * top};
}

} // namespace

Axis Specimen::mainAxis() const {
    const double aboutX = std::abs(eccentricity.x) / shape.h;
    const double aboutY = std::abs(eccentricity.y) / shape.b;
    return aboutY > aboutX || (aboutY == aboutX && shape.b < shape.h) ? Axis::Y : Axis::X;
}

Dimension dimensionOf(Trait trait) {
    constexpr std::array dimensions{Dimension::Slenderness, Dimension::Stress, Dimension::None, Dimension::Percent,
                                    Dimension::Percent};
    return dimensions.at(static_cast<std::size_t>(trait));
}

std::optional<double> Traits::operator[](Trait trait) const {
    if (trait == Trait::TieRatio) {
        return tieRatio;
    }
    return std::array{slenderness, strength, eccentricity, steelRatio}.at(static_cast<std::size_t>(trait));
}

Traits traitsOf(const Section& section, Axis axis, double effectiveLength, double eccentricity, double fc) {
    const SectionProperties properties = propertiesOf(section);
    const Point face = eccentricity < 0.0 ? properties.box.low : properties.box.high;
    double effectiveDepth = properties.depth[axis] / 2.0;
    for (const Bar& bar : section.bars) {
        effectiveDepth = std::max(effectiveDepth, std::abs(axis == Axis::X ? face.y - bar.y : face.x - bar.x));
    }
    return {effectiveLength / properties.radiusOfGyration(axis), fc, std::abs(eccentricity) / effectiveDepth,
            properties.steelRatio()};
}

Traits traitsOf(const Specimen& specimen) {
    const Axis axis = specimen.mainAxis();
    Traits traits =
        traitsOf({specimen.shape, specimen.bars}, axis, specimen.length, specimen.eccentricity[axis], specimen.fc);
    traits.tieRatio = specimen.tieRatio;
    return traits;
}

MeanColumn meanColumnOf(const Specimen& specimen) {
    MeanColumn column{meanMaterial(specimen.fc, specimen.fy), {specimen.shape, specimen.bars}};
    for (const Axis axis : bothAxes) {
        column.planes[axis] = {specimen.length, eccentricitiesOf(specimen, axis)};
    }
    return column;
}

Column columnOf(const Specimen& specimen, Strengths strengths) {
    const double n = specimen.testLoad.value_or(0.3 * specimen.fc * specimen.shape.b * specimen.shape.h);
    Load load{.name = "P", .n = n, .sustainedRatio = 0.0};
    for (const Axis axis : bothAxes) {
        load.moments[axis] = eccentricitiesOf(specimen, axis).scaled(n);
    }
    Column column{.name = specimen.id,
                  .code = std::string(nbr6118::of2014.id),
                  .section = {specimen.shape, specimen.bars},
                  .concrete = {.fck = specimen.fc, .creepCoefficient = 0.0},
                  .steel = {.fyk = specimen.fy},
                  .member = Member{specimen.length},
                  .loads = {load}};
    if (strengths == Strengths::Unfactored) {
        column.options.emplace(SharedParameters::gammaCKey, 1.0);
        column.options.emplace(SharedParameters::gammaSKey, 1.0);
    }
    return column;
}

} // namespace prumo
