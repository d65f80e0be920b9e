#pragma once

#include "core/mechanics/boundary.h"
#include "core/mechanics/forces.h"
#include "core/mechanics/strength_model.h"
#include "core/mechanics/turned_section.h"
#include "core/model/section/geometry.h"

#include <array>
#include <limits>

namespace prumo {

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

    /// For many planes whose neutral axis has this direction. Empty where `evaluate` is as fast.
    [[nodiscard]] std::optional<TurnedSection> turned(double sine, double cosine) const;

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
