#pragma once

#include "core/mechanics/ultimate_section.h"
#include "core/model/names.h"

namespace prumo {

/// The four curves of Leite (2019). The first two are for understanding, not code checks.
enum class Curve : std::uint8_t { Linear, Secant, Curvature, Stiffness };

/// A pinned column under a force that grows at one eccentricity, the same at both ends.
struct CurveInput {
    Axis axis = Axis::X;
    double eccentricity = 0.0; ///< its sign is the moment's
    double effectiveLength = 0.0;
    double fck = 0.0;             ///< gives Eci
    double fcd = 0.0;             ///< gives ν: fck itself where there are no partial factors
    double stiffnessFactor = 1.0; ///< on Eci·Ic, for the secant formula
};

/// The moment that the column feels as the force grows, by each curve, and where each meets the section's strength.
/// The section may be of any code. It must outlive this object.
class FourCurves {
public:
    FourCurves(const UltimateSection& section, const CurveInput& input);

    /// At a compression `n`, with the eccentricity's sign. Empty at and past the secant formula's buckling load.
    [[nodiscard]] std::optional<double> moment(Curve curve, double n) const;

    /// Where the curve meets the interaction diagram. With no eccentricity the secant curve may end inside it, at
    /// the buckling load. Empty where the section carries no such load or the solver did not converge.
    [[nodiscard]] std::optional<Forces> capacity(Curve curve) const;

    [[nodiscard]] double slenderness() const;
    [[nodiscard]] double bucklingLoad() const { return m_bucklingLoad; }

    /// Above it, P–M(L) is unsafe.
    static constexpr double linearSlendernessLimit = 35.0;
    /// Whether the column lies where few tests support any of the curves: fc ≥ 75 MPa with e/d < 0.3.
    [[nodiscard]] bool hasFewTests() const;

private:
    [[nodiscard]] std::optional<Forces> capacityOnBranch(Curve curve) const;
    [[nodiscard]] std::optional<Forces> capacityByRatio(Curve curve) const;
    [[nodiscard]] Forces forcesAt(double n, double moment) const;

    const UltimateSection& m_section;
    CurveInput m_input;
    double m_sense;
    double m_bucklingLoad;
};

template <>
struct Names<Curve> {
    static constexpr auto all = std::to_array<Named<Curve>>({
        {Curve::Linear, "linear", PRUMO_TEXT("core", "P–M(L)")},
        {Curve::Secant, "secant", PRUMO_TEXT("core", "P–M(NL)")},
        {Curve::Curvature, "curvature", PRUMO_TEXT("core", "Curvature")},
        {Curve::Stiffness, "stiffness", PRUMO_TEXT("core", "Stiffness")},
    });
};

} // namespace prumo
