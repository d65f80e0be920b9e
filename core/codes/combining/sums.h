#pragma once

#include "core/codes/combining/combination.h"
#include "core/model/column.h"

#include <cmath>
#include <span>

namespace prumo {

struct FactoredLoad {
    std::size_t index = 0; ///< among the column's loads
    double factor = 1.0;   ///< negative where it is reversed
    double lasting = 0.0;  ///< the factor of the part that lasts
    SpectrumSigns signs;   ///< of a load from a spectrum, whose factor is positive

    auto operator<=>(const FactoredLoad&) const = default;
};

/// Its own, or "#3" for the third if it has none.
[[nodiscard]] std::string loadName(const Column& column, std::size_t index);

/// A design load as a combination, as it stands.
[[nodiscard]] Combination designCombination(const Column& column, std::size_t index);
/// All of the column's that are not switched off.
[[nodiscard]] std::vector<Combination> designCombinations(const Column& column);

/// The end moments of a load that the storey's drift magnifies: those that it gives as sway. Where it gives none, all
/// of a design load's or a wind's, and none of a gravity load's.
[[nodiscard]] MomentDiagram swayPartOf(const Load& load, Axis axis);

/// The largest shear that goes with these moments, times the member's length.
[[nodiscard]] double steepestRise(const MomentDiagram& moments);
/// Likewise of a load. The end moments of a spectrum have lost their signs, and are taken as double curvature.
[[nodiscard]] double steepestRise(const Load& load, Axis axis);

/// The sets of signs that the column's spectra can take, the positive one first. A force that none of them has takes
/// no other sign, so a column with no spectrum has that one set.
[[nodiscard]] std::vector<SpectrumSigns> spectrumSignsOf(std::span<const Load> loads);

/// The shear that a load gives with its moments about an axis, with that of its lateral forces.
[[nodiscard]] inline std::optional<double> givenShear(const Load& load, Axis axis) {
    const std::optional<double>& typed = axis == Axis::X ? load.vy : load.vx;
    return typed ? std::optional(*typed + std::copysign(load.lateral[axis].shear, *typed)) : std::nullopt;
}

/// The sum of these loads, each times its `factor` or its `lasting`.
[[nodiscard]] MemberForces forcesOf(const Column& column, std::span<const FactoredLoad> loads,
                                    double FactoredLoad::* factor);

/// The sum of these factored loads. What lasts of it is left unknown.
[[nodiscard]] Actions sumOf(const Column& column, std::span<const FactoredLoad> loads);

/// Wording a name costs more than summing the loads, and a combination that is never shown needs none.
enum class Naming : std::uint8_t { Worded, None };

/// A combination of these loads, named such as "1.4 G + 1.4 Q − 0.84 W".
[[nodiscard]] Combination namedCombination(const Column& column, std::vector<FactoredLoad> loads,
                                           const Actions& actions, Naming naming = Naming::Worded);

/// A share of a whole, within 0 and 1.
[[nodiscard]] double sustainedShare(double sustained, double whole);

/// Anywhere along the member, of the moments about both axes together.
[[nodiscard]] double largestResultantMoment(const MemberForces& forces);

} // namespace prumo
