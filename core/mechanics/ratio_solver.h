#pragma once

#include "core/mechanics/ray_newton.h"

#include <vector>

namespace prumo {

/// The functions of section_ratio.h for a run of similar loads on one section: each solution starts from the nearest
/// of the earlier ones. One thread uses it at a time.
class RatioSolver {
public:
    /// The shares of a ratio by which an estimate may miss it.
    static constexpr double fineError = 3e-5;
    static constexpr double roughError = 3e-3;

    explicit RatioSolver(const UltimateSection& section) : m_section(section), m_newton(section) {}

    [[nodiscard]] const UltimateSection& section() const { return m_section; }

    /// `hint` serves where no earlier solution is near.
    [[nodiscard]] SectionRatio ratio(const Forces& load, const UltimateState* hint = nullptr);
    [[nodiscard]] std::optional<double> estimate(const Forces& load, double error = fineError);
    /// A fine estimate; or, where the ratio is well below `level`, a rough one that is not less than the ratio.
    [[nodiscard]] std::optional<double> estimateFrom(const Forces& load, double level);
    [[nodiscard]] std::optional<UltimateState> momentCapacity(const Forces& load);

private:
    struct Foothold {
        Forces place;
        SurfacePatch patch;
    };
    struct Meeting {
        double angle = 0.0;
        double stage = 0.0;
        double distance = 0.0;
    };

    [[nodiscard]] std::optional<UltimateState> stateOn(const Forces& ray, const UltimateState* hint);
    [[nodiscard]] std::optional<Meeting> byNewton(const Forces& ray, double tolerance, const UltimateState* hint);
    [[nodiscard]] Foothold* nearestTo(const Forces& place, double within);
    /// Whether the design surface is the nominal one times a constant, and has no ridge.
    [[nodiscard]] bool isPlain() const;

    const UltimateSection& m_section;
    RayNewton m_newton;
    std::vector<Foothold> m_footholds;
};

} // namespace prumo
