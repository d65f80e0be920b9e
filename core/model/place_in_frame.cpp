#include "core/model/place_in_frame.h"

#include <algorithm>
#include <memory>

namespace prumo {
namespace {

Neighbour neighbourAt(ColumnEnd end, const Column& column, const Column* other) {
    const bool isCountedOn = std::ranges::any_of(column.seismic.joints, [&](const SeismicJoint& joint) {
        return joint.end == end && joint.otherColumn.value_or(0.0) > 0.0;
    });
    if (other == nullptr || !isCountedOn) {
        return {};
    }
    Column alone = *other;
    alone.below.reset();
    alone.place = {};
    return {std::make_shared<const Column>(std::move(alone))};
}

} // namespace

PlaceInFrame placeInFrame(const Project& project, const BuildingIndex& index, const Column& column,
                          std::optional<double> heightUnderBeams) {
    if (!column.seismic.frame) {
        return {};
    }
    if (!isInLine(column)) {
        return {.clearHeight = heightUnderBeams};
    }
    const int own = index.levelOf(column.storey);
    int level = 1;
    const Column* under = nullptr;
    const Column* above = nullptr;
    for (const std::size_t row : index.line(column.line)) {
        const Column& other = project.columns[row];
        const int storey = index.levelOf(other.storey);
        if (storey > own) {
            above = &other;
            break;
        }
        if (storey < own && (under == nullptr || under->storey != other.storey)) {
            under = &other;
            ++level;
        }
    }
    return {.clearHeight = heightUnderBeams,
            .level = level,
            .above = neighbourAt(ColumnEnd::Top, column, above),
            .under = neighbourAt(ColumnEnd::Bottom, column, under)};
}

} // namespace prumo
