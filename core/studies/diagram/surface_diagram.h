#pragma once

#include "core/studies/diagram/cut.h"
#include "core/studies/diagram/diagram.h"

namespace prumo {

/// The whole N–Mx–My surface, with two cuts through it.
struct SurfaceDiagram : Diagram {
    static constexpr int meridians = 40;
    static constexpr int stages = 22;

    std::vector<Forces> mesh; ///< meridian after meridian, each from tension to compression
    Cut cut;
    std::vector<UltimateState> cutLoop;
    std::vector<UltimateState> contour; ///< at the shown load's axial force
};

[[nodiscard]] SurfaceDiagram surfaceDiagram(const Column& column, const ColumnResult& result,
                                            const DiagramSettings& settings = {});

} // namespace prumo
