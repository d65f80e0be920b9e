#pragma once

#include "core/model/building_index.h"

namespace prumo {

/// For a column of the project, with its entry of `heightsUnderBeams`. One with no seismic frame learns nothing.
[[nodiscard]] PlaceInFrame placeInFrame(const Project& project, const BuildingIndex& index, const Column& column,
                                        std::optional<double> heightUnderBeams);

} // namespace prumo
