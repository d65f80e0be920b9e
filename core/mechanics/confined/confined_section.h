#pragma once

#include "core/mechanics/confined/mander.h"
#include "core/model/section/section.h"

#include <vector>

namespace prumo {

/// Bars are elastic-plastic, with no hardening, and displace the core's concrete.
struct ConfinedMaterials {
    Confinement concrete;
    double yieldStress = 0.0;
    double steelModulus = 0.0;
    double steelUltimateStrain = 0.0;
};

/// A solid rectangle or circle with a confined core, bent with its neutral axis at one angle (as in `UltimateState`).
/// Strains are positive in compression, and depths run from the most compressed fibre: the face.
///
/// The concrete is the cover's law over the whole outline, plus the core's law less the cover's over the core. Each is
/// integrated over the depth by Gauss's rule, between the depths at which the width or the law has a corner.
class ConfinedSection {
public:
    struct Resultant {
        double n = 0.0;
        double moment = 0.0; ///< about the neutral axis's direction, through the centroid
    };

    /// The section has bars, and the core lies within it.
    ConfinedSection(const Section& section, const HoopedCore& core, const ConfinedMaterials& materials, double angle);

    [[nodiscard]] Resultant forces(double faceStrain, double curvature) const;

    [[nodiscard]] const ConfinedMaterials& materials() const { return m_materials; }
    [[nodiscard]] double depth() const { return 2.0 * m_outline.reach; }
    [[nodiscard]] double coreDepth() const { return m_core.middle - m_core.reach; } ///< of its nearer edge
    [[nodiscard]] double farthestBarDepth() const;
    /// That of all the bars at yield.
    [[nodiscard]] double tensileStrength() const;

private:
    /// A circle, or a rectangle at an angle, whose width is constant near its middle and falls linearly from there.
    struct Region {
        bool isRound = false;
        double middle = 0.0; ///< its depth
        double reach = 0.0;  ///< from there to either end
        double flat = 0.0;   ///< the same, to the ends of the constant width
        double width = 0.0;
    };
    struct Layer {
        double depth = 0.0;
        double area = 0.0;
    };

    [[nodiscard]] static Region regionOf(bool isRound, PerAxis<double> size, double angle);
    [[nodiscard]] Resultant forcesOf(const Region& region, const ManderLaw& law, double faceStrain,
                                     double curvature) const;

    ConfinedMaterials m_materials;
    Region m_outline;
    Region m_core;
    std::vector<Layer> m_bars;
};

} // namespace prumo
