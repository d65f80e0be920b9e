#include "core/mechanics/mean/mean_column.h"

#include <algorithm>
#include <cmath>

namespace prumo {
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
