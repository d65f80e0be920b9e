#pragma once

#include "core/mechanics/boundary.h"

#include <vector>

namespace prumo {

/// A section's edges and bars, four to a vector of the processor. It serves the solvers, which ask for one strain plane
/// at a time, each at another angle; `TurnedSection` serves many planes at one angle.
class PackedSection {
public:
    /// The direction in which strain grows, as in `UltimateState::angle`.
    struct Direction {
        double sine = 0.0;
        double cosine = 1.0;
    };
    /// Not in a view's order: copied there two at a time, just after being stored one by one, they stall the processor.
    struct Levels {
        double top = 0.0;
        double lowestBar = 0.0;
        double bottom = 0.0;
    };
    /// Strain is centre + slope·level.
    struct Strain {
        Direction direction;
        double centre = 0.0;
        double slope = 0.0;
    };

    explicit PackedSection(const Boundary& boundary);
    void addBar(Point place, double area);

    /// There must be a bar.
    [[nodiscard]] Levels levels(Direction direction) const;
    /// Of a unit stress from the strain `zones.plateauFrom`, and of a parabola that rises to it from zero strain where
    /// `zones.curveFrom` is less.
    [[nodiscard]] edges::Sums concrete(const Strain& strain, const StressZones& zones) const;
    /// Of elastic-plastic steel.
    [[nodiscard]] Forces steel(const StrainPlane& plane, double modulus, double yield) const;

private:
    static constexpr std::size_t lanes = 4;
    using Lanes = std::array<double, lanes>;

    /// Spare lanes hold edges of no length and bars of no area, in the place of a real one.
    struct alignas(32) Edges {
        Lanes x{};
        Lanes y{};
        Lanes runX{};
        Lanes runY{};
    };
    struct alignas(32) Bars {
        Lanes x{};
        Lanes y{};
        Lanes area{};
    };

    [[nodiscard]] Levels findLevels(Direction direction) const;
    [[nodiscard]] edges::Sums sumConcrete(const Strain& strain, const StressZones& zones) const;
    [[nodiscard]] Forces sumSteel(const StrainPlane& plane, double modulus, double yield) const;

    std::vector<Edges> m_edges;
    std::vector<Bars> m_bars;
    std::size_t m_barCount = 0;
};

} // namespace prumo
