#pragma once

#include "core/base/axis.h"
#include "core/base/extras.h"

#include <optional>
#include <vector>

namespace prumo {

/// Names a load within its column while the program runs. It is not saved.
using LoadId = std::uint32_t;

enum class LoadKind : std::uint8_t { Design, Permanent, Live, Wind, Snow, Seismic };
enum class LiveCategory : std::uint8_t { Residential, Office, Assembly, Shop, Storage, Roof };

/// How a kind of load behaves under every code. Rules ask for a trait, or switch over the kinds with no default, so a
/// new kind does not compile until each of them has decided on it.
struct LoadTraits {
    enum class Role : std::uint8_t { Factored, Permanent, Variable, Seismic };

    Role role = Role::Factored;
    bool isLateral = false;  ///< it pushes the storey sideways, so its moments are sway moments unless it gives those
    bool alternates = false; ///< unless told otherwise it reverses, and never acts with another that alternates
    bool hasCategory = false;
    bool hasStrengthLevel = false; ///< it may be given as an ultimate value
};

[[nodiscard]] constexpr LoadTraits traitsOf(LoadKind kind) {
    using enum LoadTraits::Role;
    switch (kind) {
    case LoadKind::Design:
        break;
    case LoadKind::Permanent:
        return {.role = Permanent};
    case LoadKind::Live:
        return {.role = Variable, .hasCategory = true};
    case LoadKind::Wind:
        return {.role = Variable, .isLateral = true, .alternates = true, .hasStrengthLevel = true};
    case LoadKind::Snow:
        return {.role = Variable, .hasStrengthLevel = true};
    case LoadKind::Seismic:
        return {.role = Seismic, .isLateral = true};
    }
    return {.role = Factored};
}

/// First-order moments about one axis. The same sign at both ends means single curvature.
struct MomentDiagram {
    double top = 0.0;
    double bottom = 0.0;
    std::optional<double> mid; ///< at mid-height, under transverse load

    [[nodiscard]] double middle() const { return mid.value_or((top + bottom) / 2.0); }
    /// On the parabola through the three values; `height` is 0 at the bottom and 1 at the top.
    [[nodiscard]] double at(double height) const;
    /// The end moment of larger magnitude, with its sign; the bottom's where they are equal.
    [[nodiscard]] double largerEnd() const;
    [[nodiscard]] double smallerEnd() const;
    /// The moment of largest magnitude anywhere along the member, with its sign.
    [[nodiscard]] double largest() const;
    [[nodiscard]] MomentDiagram scaled(double factor) const;

    bool operator==(const MomentDiagram&) const = default;
};

/// A missing mid-height moment counts as the mean of its ends.
[[nodiscard]] MomentDiagram operator+(const MomentDiagram& a, const MomentDiagram& b);

/// Forces across a column, in one plane of bending. They are positive towards +y in bending about x, and towards +x in
/// bending about y.
struct LateralLoad {
    double topForce = 0.0;
    double lineLoad = 0.0; ///< uniform over the whole height

    // First-order effects, worked out from those two and the member.
    MomentDiagram moments;
    double shear = 0.0; ///< the largest, as a magnitude

    [[nodiscard]] bool acts() const { return topForce != 0.0 || lineLoad != 0.0; }
    bool operator==(const LateralLoad&) const = default;
};

struct Load {
    LoadId id = 0;
    std::string name;
    LoadKind kind = LoadKind::Design;
    double n = 0.0; ///< compression is positive
    PerAxis<MomentDiagram> moments;
    std::optional<double> vx; ///< along x, so it goes with My; by default it follows from the moments
    std::optional<double> vy;
    std::optional<double> sustainedRatio; ///< of a design load

    /// From a Max or Min row of an analysis program: each force is an extreme, and they need not act together.
    bool envelope = false;

    // For characteristic loads.
    std::string group;              ///< loads of one group never act together; winds share one by default
    std::optional<bool> reversible; ///< true by default for wind alone
    bool independent = false;       ///< a permanent load with a factor of its own
    bool strengthLevel = false;     ///< a wind or snow that is already an ultimate value, where the code knows one
    std::optional<LiveCategory> category;

    /// End moments that come from the storey's drift, entered apart: they add to `moments`.
    PerAxis<MomentDiagram> swayMoments;
    Extras extras;
    PerAxis<bool> statesNoSway;   ///< both sway moments are typed as 0, which is not the same as leaving them out
    PerAxis<LateralLoad> lateral; ///< by the axis that they bend the column about; their effects add to the others
    std::string importedFrom;     ///< the file's name; empty for a load that was typed
    std::string importedChecksum; ///< of its kind and forces as they arrived

    // In place of the code's, where it combines loads by γ and ψ.
    std::optional<double> gamma;
    std::optional<double> gammaFavourable; ///< of a permanent load
    std::optional<double> psi0;
    std::optional<double> psi2;

    double torque = 0.0;           ///< about the member's axis
    std::optional<Axis> direction; ///< of a seismic load, in the building. Loads of one direction never act together
    bool isUnsigned = false;       ///< a seismic load whose forces are the magnitudes from a response spectrum
    bool earthquake = false;       ///< a design load that is a seismic combination

    static constexpr double defaultSustainedRatio = 0.6;

    [[nodiscard]] LoadTraits traits() const { return traitsOf(kind); }
    [[nodiscard]] bool isFactored() const { return traits().role == LoadTraits::Role::Factored; }
    [[nodiscard]] bool isPermanent() const { return traits().role == LoadTraits::Role::Permanent; }
    [[nodiscard]] bool isVariable() const { return traits().role == LoadTraits::Role::Variable; }
    [[nodiscard]] bool isSeismic() const { return traits().role == LoadTraits::Role::Seismic; }
    [[nodiscard]] bool isSpectrum() const { return isSeismic() && isUnsigned; }
    /// A seismic load, or a design load that holds one.
    [[nodiscard]] bool isOfEarthquake() const { return isSeismic() || (isFactored() && earthquake); }
    /// Permanent or variable.
    [[nodiscard]] bool isCharacteristic() const { return isPermanent() || isVariable(); }
    [[nodiscard]] bool reverses() const { return reversible.value_or(traits().alternates); }
    [[nodiscard]] bool hasOwnFactors() const {
        return isCharacteristic() && (gamma || gammaFavourable || psi0 || psi2);
    }
    void dropOwnFactors() { gamma = gammaFavourable = psi0 = psi2 = std::nullopt; }
    /// Whether the load itself says how much of its moments comes from drift.
    [[nodiscard]] bool givesSway(Axis axis) const { return statesNoSway[axis] || swayMoments[axis].largerEnd() != 0.0; }
    /// All the first-order moments: sway, non-sway and those of lateral forces.
    [[nodiscard]] MomentDiagram totalMoments(Axis axis) const {
        const MomentDiagram typed = moments[axis] + swayMoments[axis];
        return lateral[axis].acts() ? typed + lateral[axis].moments : typed;
    }
    /// All of them, and the lateral forces behind them.
    void scaleMoments(Axis axis, double factor);
    bool operator==(const Load&) const = default;
};

/// Loads with their factors, as the engineer writes them down. Files have no ids, so it goes by the loads' names.
struct LoadSum {
    struct Term {
        std::string load;
        double factor = 1.0;
        Extras extras;

        bool operator==(const Term&) const = default;
    };

    std::string name;
    std::vector<Term> terms;
    Extras extras;

    bool operator==(const LoadSum&) const = default;
};

} // namespace prumo
