#pragma once

#include "core/model/load.h"

namespace prumo {

/// Factored forces that act together: a design load as it stands, or a sum of characteristic loads.
struct Combination {
    struct Term {
        LoadId load = 0;
        double factor = 1.0; ///< negative for a reversed load

        bool operator==(const Term&) const = default;
    };

    std::string name; ///< the design load's, or such as "1.4 G + 1.4 Q − 0.84 W"
    std::vector<Term> terms;
    bool isDesignLoad = false;

    /// The numbers, apart so that a search can scale them cheaply.
    struct Actions {
        double n = 0.0;
        PerAxis<MomentDiagram> moments;
        PerAxis<MomentDiagram> swayPart; ///< of `moments`, at the ends
        /// The shear that goes with the moments about each axis, where a load gave one: Vy for x, and Vx for y.
        PerAxis<std::optional<double>> shear;
        double sustainedRatio = Load::defaultSustainedRatio;
        double scale = 1.0; ///< what `scaled` has multiplied them by; the rest of the storey's loads grow alike

        [[nodiscard]] Actions scaled(double factor) const;
        bool operator==(const Actions&) const = default;
    } actions;

    bool operator==(const Combination&) const = default;
};

using Actions = Combination::Actions;

} // namespace prumo
