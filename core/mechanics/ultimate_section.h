#pragma once

#include "core/mechanics/packed_section.h"
#include "core/mechanics/strength_model.h"
#include "core/mechanics/ultimate_state.h"
#include "core/model/section/geometry.h"

#include <span>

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

    /// Where its resultant acts, from the centroid; empty where it has none.
    [[nodiscard]] std::optional<Point> centreOfConcrete() const {
        return concrete.n > 0.0 ? std::optional(Point{concrete.my / concrete.n, concrete.mx / concrete.n})
                                : std::nullopt;
    }
};

/// A section with its materials, ready to give the forces of any ultimate strain plane. Concrete is integrated
/// exactly along the polygon's edges. It is immutable, so any thread may use it.
///
/// An ultimate plane turns about one of three pivots (NBR 6118 Figure 17.1, EN 1992-1-1:2004 Figure 6.1):
///
///     A  the farthest bar, at its limit in tension    domains 1 and 2; only where the code limits that strain
///     B  the compressed edge, at εcu                  domains 3, 4 and 4a
///     C  the fibre (1 − εc2/εcu)·h deep, at εc2       domain 5; where the code has no such pivot, B goes on
///
/// One number, the stage, runs through them all. It fixes only the ratio of the strains at the two faces; the plane is
/// then scaled until it meets the first pivot, so no border between domains has to be found.
///
///     stage              −1    −0.5    0    0.5    1
///     compressed edge    −1     0      1    1      1
///     far edge           −1    −1     −1    0      1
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

    /// With no pivot A, the bars' strain grows without bound as the compressed zone vanishes, and the stages start
    /// there.
    [[nodiscard]] double firstStage() const { return m_model.steelStrainLimit ? uniformTension : noCompression; }
    [[nodiscard]] UltimateState state(const View& view, double stage) const;
    /// The same for many stages, and several times as fast.
    [[nodiscard]] std::vector<UltimateState> states(const View& view, std::span<const double> stages) const;
    /// The resultant alone, before φ and the cap, which only scale it.
    [[nodiscard]] Forces nominalForces(const View& view, double stage) const;
    /// The nominal axial force with the farthest bar at the strain up to which the reduction is that of compression.
    [[nodiscard]] double balancedForce(const View& view) const;

    /// The stage at which the compressed edge and the farthest bar have these strains, or any multiple of them.
    [[nodiscard]] static double stageOf(const View& view, double edgeStrain, double barStrain);
    [[nodiscard]] UltimateState state(double angle, double stage) const;
    /// The state whose farthest bar has this strain, negative in tension, with the compressed edge at εcu.
    [[nodiscard]] UltimateState stateWithBarStrain(double angle, double barStrain) const;

    [[nodiscard]] StateBreakdown breakdown(const UltimateState& state) const;
    /// The concrete's stress at a strain of this state, for drawing.
    [[nodiscard]] double concreteStress(const UltimateState& state, double strain) const;

private:
    static constexpr double uniformTension = -1.0; ///< stages
    static constexpr double noCompression = -0.5;
    static constexpr double uniformCompression = 1.0;

    /// Strain as centre + slope·level.
    struct StrainLine {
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

    [[nodiscard]] StrainLine limitStrains(const View& view, double stage) const;
    [[nodiscard]] UltimateState designState(const View& view, double stage, const StrainLine& strain,
                                            const Forces& nominal) const;
    [[nodiscard]] Forces concreteForces(const View& view, const StrainLine& strain) const;
    /// Of a unit stress, edge by edge: for a parabola of any degree, and quicker than `m_packed` on a circle.
    [[nodiscard]] Forces walkedForces(const View& view, const StrainLine& strain, const StressZones& zones) const;
    [[nodiscard]] Forces displacedForces(const View& view, const StrainLine& strain) const;
    [[nodiscard]] Forces steelForces(const View& view, const StrainLine& strain) const;
    [[nodiscard]] double steelStress(double strain) const;
    [[nodiscard]] double parabolaStress(double strain) const;

    std::vector<LumpedBar> m_bars;
    std::size_t m_realBars = 0;
    std::optional<double> m_rectangleAngle;
    StrengthModel m_model;
    SectionProperties m_properties;
    Boundary m_boundary; ///< from the centroid
    PackedSection m_packed;
    PerAxis<bool> m_symmetric;
    bool m_irregularReduction;
};

} // namespace prumo
