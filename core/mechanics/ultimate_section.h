#pragma once

#include "core/mechanics/forces.h"
#include "core/mechanics/strength_model.h"
#include "core/model/geometry.h"

namespace prumo {

/// A strain plane that just reaches a strain limit, and the forces that it carries.
struct UltimateState {
    /// The direction in which strain grows, anticlockwise from +y: 0 compresses the +y face and −π/2 the +x face.
    double angle = 0.0;
    /// From `UltimateSection::firstStage()`, uniform tension, to 1, uniform compression. At 0.5 the far face is at
    /// zero strain.
    double stage = 0.0;
    StrainPlane plane;
    double edgeStrain = 0.0;    ///< at the most compressed fibre
    double farEdgeStrain = 0.0; ///< at the least compressed fibre
    double barStrain = 0.0;     ///< at the bar farthest from the compressed edge
    double reduction = 1.0;     ///< φ
    bool capped = false;        ///< the axial cap, not the plane, limits `forces`
    Forces forces;              ///< design strength: φ times the plane's resultant, scaled down to the cap
};

/// The angle that a moment about this axis compresses towards; `sense` is its sign.
[[nodiscard]] constexpr double bendingAngle(Axis axis, double sense) {
    constexpr double quarter = std::numbers::pi / 2.0;
    if (axis == Axis::X) {
        return sense >= 0.0 ? 0.0 : 2.0 * quarter;
    }
    return sense >= 0.0 ? -quarter : quarter;
}

/// The concrete's and each bar's share of an ultimate state, before φ and the cap.
struct StateBreakdown {
    struct BarState {
        Point position; ///< from the centroid
        double area = 0.0;
        double strain = 0.0;
        double stress = 0.0;
        Forces forces;
    };

    Forces concrete; ///< less what the bars displace
    std::vector<BarState> bars;
    Forces total;
    double blockStress = 0.0; ///< after any cut; 0 for the parabola
};

/// A section with its materials, ready to give the forces of any ultimate strain plane. Concrete is integrated
/// exactly along the polygon's edges. It is immutable, so any thread may use it.
class UltimateSection {
public:
    /// The section must be valid.
    UltimateSection(const Section& section, const StrengthModel& model);

    [[nodiscard]] const StrengthModel& model() const { return m_model; }
    [[nodiscard]] const SectionProperties& properties() const { return m_properties; }
    /// Whether mirroring the section across this axis leaves concrete and bars exactly where they are.
    [[nodiscard]] bool isSymmetricAbout(Axis axis) const { return m_symmetric[axis]; }

    [[nodiscard]] double firstStage() const { return m_model.steelStrainLimit ? -1.0 : -0.5; }
    [[nodiscard]] UltimateState state(double angle, double stage) const;
    /// The state whose farthest bar has this strain, negative in tension, with the compressed edge at εcu.
    [[nodiscard]] UltimateState stateWithBarStrain(double angle, double barStrain) const;

    [[nodiscard]] StateBreakdown breakdown(const UltimateState& state) const;
    /// The concrete's stress at a strain of this state, for drawing.
    [[nodiscard]] double concreteStress(const UltimateState& state, double strain) const;

private:
    StrengthModel m_model;
    SectionProperties m_properties;
    PerAxis<bool> m_symmetric;
};

} // namespace prumo
