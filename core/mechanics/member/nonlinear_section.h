#pragma once

#include "core/mechanics/boundary.h"
#include "core/mechanics/forces.h"
#include "core/mechanics/strength_model.h"
#include "core/model/section/geometry.h"

#include <array>
#include <limits>

namespace prumo {

/// The stress–strain laws that a design code gives for deformations. Concrete carries no tension and steel is
/// elastic-plastic. Strains and stresses are positive.
struct DeformationLaw {
    enum class Curve : std::uint8_t {
        Parabola, ///< peak·[1 − (1 − η)^shape] up to η = ε/εpeak = 1, and then the peak
        Sargin,   ///< peak·(shape·η − η²)/[1 + (shape − 2)·η], which falls past the peak
    };

    Curve curve = Curve::Parabola;
    double peakStress = 0.0;
    double peakStrain = 2.0e-3;
    double ultimateStrain = 3.5e-3;
    double shape = 2.0;
    double yieldStress = 0.0;
    double steelModulus = 0.0;
    double steelStrainLimit = std::numeric_limits<double>::infinity(); ///< ends a moment–curvature curve
    bool barsDisplaceConcrete = false;

    /// Creep: every strain of the concrete's law times this factor.
    [[nodiscard]] DeformationLaw stretched(double factor) const;
};

/// The parabola-rectangle law and the steel of a model of strength.
[[nodiscard]] DeformationLaw parabolaOf(const StrengthModel& model);

/// A symmetric matrix whose rows and columns stand for N, Mx and My, or for their strains.
struct Symmetric3 {
    double nn = 0.0;
    double nx = 0.0;
    double ny = 0.0;
    double xx = 0.0;
    double xy = 0.0;
    double yy = 0.0;
};

struct SectionTangent {
    Forces forces;
    Symmetric3 stiffness;
    double edgeStrain = 0.0; ///< at the most compressed fibre
};

/// A section's forces and tangent stiffness under any strain plane. It is immutable, so any thread may use it.
class NonlinearSection {
public:
    explicit NonlinearSection(const Section& section);

    [[nodiscard]] SectionTangent evaluate(const DeformationLaw& law, const StrainPlane& plane) const;

    [[nodiscard]] const SectionProperties& properties() const { return m_properties; }
    /// The largest strain of the concrete, and the least of the bars, or of the concrete where there are none.
    [[nodiscard]] double largestStrain(const StrainPlane& plane) const;
    [[nodiscard]] double leastBarStrain(const StrainPlane& plane) const;

private:
    struct PointBar {
        double x = 0.0;
        double y = 0.0;
        double area = 0.0;
    };

    SectionProperties m_properties;
    Boundary m_boundary; ///< from the centroid
    std::vector<PointBar> m_bars;
    Symmetric3 m_barMoments; ///< of their areas: their stiffness for a unit modulus
};

} // namespace prumo
