#pragma once

#include "core/mechanics/member/nonlinear_section.h"

namespace prumo {

struct CurvaturePoint {
    double curvature = 0.0;
    double moment = 0.0; ///< about the neutral axis's direction, through the centroid
    StrainPlane plane;
};

/// The M–N–1/r relation of a section at one axial force, with the neutral axis held at one angle (as in
/// `UltimateState`). It refers to the section, which must outlive it.
class MomentCurvature {
public:
    MomentCurvature(const NonlinearSection& section, const DeformationLaw& law, double n, double angle);

    /// From no curvature to the first strain limit, in even steps. Empty where the section cannot carry the force.
    [[nodiscard]] std::vector<CurvaturePoint> curve(int points = 100) const;

    /// The first point that reaches this moment, if one does.
    [[nodiscard]] std::optional<CurvaturePoint> atMoment(double moment) const;

private:
    struct Solved {
        CurvaturePoint point;
        double strainPerCurvature = 0.0; ///< how the centre's strain moves along the curve
    };

    /// What the section carries under a trial plane, and how that changes with the centre's strain.
    struct Trial {
        double force = 0.0;
        double moment = 0.0;
        double stiffness = 0.0;
        double coupling = 0.0;
    };

    [[nodiscard]] StrainPlane planeOf(double centre, double curvature) const;
    [[nodiscard]] bool isBalanced(const Trial& trial) const;
    [[nodiscard]] Solved completed(const Trial& trial, double curvature, double centre) const;
    [[nodiscard]] std::optional<Solved> solve(double curvature, double centre) const;
    [[nodiscard]] std::optional<double> ultimateCurvature() const;
    [[nodiscard]] std::vector<CurvaturePoint> pointsInTurn(double step, std::size_t count) const;
    [[nodiscard]] std::optional<std::vector<CurvaturePoint>> pointsAbreast(double step, std::size_t count) const;

    const NonlinearSection& m_section;
    DeformationLaw m_law;
    double m_n;
    double m_sine;
    double m_cosine;
    double m_top; ///< levels from the centroid, along the direction in which strain grows
    double m_lowestBar;
    double m_forceScale;
};

} // namespace prumo
