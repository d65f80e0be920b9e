#pragma once

#include "core/mechanics/boundary.h"
#include "core/mechanics/strength_model.h"
#include "core/mechanics/ultimate_state.h"
#include "core/model/section/geometry.h"

namespace prumo {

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

    /// Whether less moment about this axis, in either sense, can be passed over. With unequal faces it cannot. Nor on
    /// an irregular outline with a varying φ, where a moment that turns the neutral axis can raise φ.
    [[nodiscard]] bool lessMomentIsSafer(Axis axis) const { return m_symmetric[axis] && !m_irregularReduction; }
    /// Whether the strength changes with the angle by more than the geometry explains: the block's cut on a rectangle.
    [[nodiscard]] bool hasAngleDependentCut() const { return m_rectangleAngle.has_value(); }
    [[nodiscard]] double sideAngle() const { return m_rectangleAngle.value_or(0.0); }

    /// The section seen along one angle; it serves every stage.
    struct View {
        double angle = 0.0;
        double sine = 0.0;
        double cosine = 1.0;
        double top = 0.0; ///< levels along the direction in which strain grows, from the centroid
        double bottom = 0.0;
        double lowestBar = 0.0;
        double blockStress = 0.0;
    };
    [[nodiscard]] View view(double angle) const;

    [[nodiscard]] double firstStage() const { return m_model.steelStrainLimit ? -1.0 : -0.5; }
    [[nodiscard]] UltimateState state(const View& view, double stage) const;
    /// The resultant alone, before φ and the cap, which only scale it.
    [[nodiscard]] Forces nominalForces(const View& view, double stage) const;
    /// The stage at which the compressed edge and the farthest bar have these strains, or any multiple of them.
    [[nodiscard]] static double stageOf(const View& view, double edgeStrain, double barStrain);
    [[nodiscard]] UltimateState state(double angle, double stage) const;
    /// The state whose farthest bar has this strain, negative in tension, with the compressed edge at εcu.
    [[nodiscard]] UltimateState stateWithBarStrain(double angle, double barStrain) const;

    [[nodiscard]] StateBreakdown breakdown(const UltimateState& state) const;
    /// The concrete's stress at a strain of this state, for drawing.
    [[nodiscard]] double concreteStress(const UltimateState& state, double strain) const;

private:
    /// Strain as centre + slope·level.
    struct Profile {
        double centre = 0.0;
        double slope = 0.0;

        [[nodiscard]] double at(double level) const { return centre + slope * level; }
        [[nodiscard]] StrainPlane plane(const View& view) const {
            return {centre, slope * view.cosine, -slope * view.sine};
        }
    };
    struct LumpedBar {
        double x = 0.0;
        double y = 0.0;
        double area = 0.0;
        double radius = 0.0;
    };

    [[nodiscard]] Profile profile(const View& view, double stage) const;
    [[nodiscard]] Forces concreteForces(const View& view, const Profile& strain) const;
    [[nodiscard]] Forces displacedForces(const View& view, const Profile& strain) const;
    [[nodiscard]] Forces steelForces(const View& view, const Profile& strain) const;
    [[nodiscard]] double steelStress(double strain) const;
    [[nodiscard]] double parabolaStress(double strain) const;

    std::vector<LumpedBar> m_bars;
    std::size_t m_realBars = 0;
    std::optional<double> m_rectangleAngle;
    StrengthModel m_model;
    SectionProperties m_properties;
    Boundary m_boundary; ///< from the centroid
    PerAxis<bool> m_symmetric;
    bool m_irregularReduction;
};

} // namespace prumo
