#include "core/mechanics/mean/mean_column.h"

#include "core/base/units.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace prumo {
namespace {

struct StrainRow {
    double fcm;
    double peak;  ///< ‰
    double limit; ///< ‰
};

/// Model Code 2010 Table 5.1-8, by fcm = fck + 8.
constexpr std::array<StrainRow, 17> strainTable{{
    {20, 1.9, 3.5},
    {24, 2.0, 3.5},
    {28, 2.1, 3.5},
    {33, 2.2, 3.5},
    {38, 2.3, 3.5},
    {43, 2.3, 3.5},
    {48, 2.4, 3.5},
    {53, 2.5, 3.5},
    {58, 2.6, 3.4},
    {63, 2.6, 3.4},
    {68, 2.7, 3.3},
    {78, 2.7, 3.2},
    {88, 2.8, 3.1},
    {98, 2.9, 3.0},
    {108, 3.0, 3.0},
    {118, 3.0, 3.0},
    {128, 3.0, 3.0},
}};

} // namespace

MeanMaterial meanMaterial(double fc, double fy) {
    const auto above = std::find_if(strainTable.begin() + 1, strainTable.end() - 1,
                                    [fc](const StrainRow& row) { return fc <= row.fcm; });
    const StrainRow& below = *(above - 1);
    const double share = std::clamp((fc - below.fcm) / (above->fcm - below.fcm), 0.0, 1.0);
    return {
        .fc = fc,
        .fct = fc > 58.0 ? 2.12 * std::log(1.0 + 0.1 * fc) : 0.3 * std::pow(std::max(fc - 8.0, 4.0), 2.0 / 3.0),
        .concreteModulus = 21500.0 * std::cbrt(fc / 10.0),
        .peakStrain = (below.peak + share * (above->peak - below.peak)) * unit::perMille,
        .limitStrain = (below.limit + share * (above->limit - below.limit)) * unit::perMille,
        .fy = fy,
    };
}

namespace {

/// Bars closer than this across the depth share a layer, in mm.
constexpr double layerTolerance = 1e-6;

double depthOf(const Rectangle& rectangle, Axis axis) {
    return axis == Axis::X ? rectangle.h : rectangle.b;
}

double leverOf(const Bar& bar, Axis axis) {
    return axis == Axis::X ? bar.y : bar.x;
}

double lengthOverDepth(const MeanColumn& column, Axis axis) {
    return column.planes[axis].effectiveLength / depthOf(std::get<Rectangle>(column.section.shape), axis);
}

/// Whether the layer's steel is centred on the plane of bending, within a thousandth of the width.
bool isCentred(const BarLayer& layer, const std::vector<Bar>& bars, Axis axis, double width) {
    double moment = 0.0;
    for (const Bar& bar : bars) {
        if (std::abs(leverOf(bar, axis) - layer.position) <= layerTolerance) {
            moment += bar.area() * leverOf(bar, other(axis));
        }
    }
    return std::abs(moment) <= 1e-3 * width * layer.area;
}

} // namespace

std::optional<LayeredColumn> heldInPlane(const MeanColumn& column) {
    const auto* rectangle = std::get_if<Rectangle>(&column.section.shape);
    const bool bendsAboutX = column.planes.x.eccentricity.largest() != 0.0;
    const bool bendsAboutY = column.planes.y.eccentricity.largest() != 0.0;
    if (rectangle == nullptr || (bendsAboutX && bendsAboutY)) {
        return std::nullopt;
    }
    const bool weakerAboutY = lengthOverDepth(column, Axis::Y) > lengthOverDepth(column, Axis::X);
    const Axis axis = bendsAboutY || (!bendsAboutX && weakerAboutY) ? Axis::Y : Axis::X;

    LayeredColumn layered{
        column.material, depthOf(*rectangle, other(axis)), depthOf(*rectangle, axis), {}, column.planes[axis], axis};
    layered.layers.reserve(column.section.bars.size());
    for (const Bar& bar : column.section.bars) {
        const auto layer = std::ranges::find_if(layered.layers, [&](const BarLayer& known) {
            return std::abs(known.position - leverOf(bar, axis)) <= layerTolerance;
        });
        if (layer == layered.layers.end()) {
            layered.layers.push_back({leverOf(bar, axis), bar.area()});
        } else {
            layer->area += bar.area();
        }
    }
    const bool centred = std::ranges::all_of(layered.layers, [&](const BarLayer& layer) {
        return isCentred(layer, column.section.bars, axis, layered.width);
    });
    return centred ? std::optional(std::move(layered)) : std::nullopt;
}

std::optional<LayeredColumn> stayingInPlane(const MeanColumn& column) {
    std::optional<LayeredColumn> layered = heldInPlane(column);
    if (layered && lengthOverDepth(column, other(layered->axis)) > lengthOverDepth(column, layered->axis) * 1.000001) {
        return std::nullopt;
    }
    return layered;
}

} // namespace prumo
