#pragma once

#include "core/base/message.h"
#include "core/model/load.h"

namespace prumo {

/// The design situation that forces arise in. Each has material factors of its own, and so a section of its own.
enum class Situation : std::uint8_t { Persistent, Accidental, Seismic };
inline constexpr std::size_t situationCount = 3;

/// A response spectrum gives magnitudes, so its force and each of its moments may act in either sense.
struct SpectrumSigns {
    bool pulls = false;
    bool reversesX = false;
    bool reversesY = false;

    [[nodiscard]] double onForce() const { return pulls ? -1.0 : 1.0; }
    [[nodiscard]] double onMoments(Axis axis) const { return (axis == Axis::X ? reversesX : reversesY) ? -1.0 : 1.0; }
    auto operator<=>(const SpectrumSigns&) const = default;
};

/// An axial force and the first-order moments that go with it.
struct MemberForces {
    double n = 0.0;
    PerAxis<MomentDiagram> moments;

    [[nodiscard]] MemberForces scaled(double factor) const;
    bool operator==(const MemberForces&) const = default;
};

/// Factored forces that act together: a design load as it stands, or a sum of characteristic loads.
struct Combination {
    struct Term {
        LoadId load = 0;
        double factor = 1.0; ///< negative for a reversed load
        SpectrumSigns signs; ///< of a load from a spectrum

        bool operator==(const Term&) const = default;
    };

    std::string name; ///< the design load's, or such as "1.4 G + 1.4 Q − 0.84 W"
    std::vector<Term> terms;
    bool isDesignLoad = false;

    /// The numbers, apart so that a search can scale them cheaply.
    struct Actions {
        double n = 0.0;
        PerAxis<MomentDiagram> moments;
        PerAxis<MomentDiagram> swayPart; ///< of `moments`, at the ends
        /// The shear that goes with the moments about each axis, where a load gave one: Vy for x, and Vx for y.
        PerAxis<std::optional<double>> shear;
        double sustainedRatio = Load::defaultSustainedRatio;
        double scale = 1.0; ///< what `scaled` has multiplied them by; the rest of the storey's loads grow alike
        /// The part that lasts, as the code counts it. A design load does not tell it.
        std::optional<MemberForces> lasting;
        /// Where the code has put the storey's drift into the loads themselves, the same forces without it.
        std::optional<MemberForces> beforeDrift;
        Situation situation = Situation::Persistent;
        double torque = 0.0;             ///< a magnitude
        PerAxis<double> earthquakeShear; ///< the magnitude of what the seismic loads alone add to the shear

        [[nodiscard]] Actions scaled(double factor) const;
        bool operator==(const Actions&) const = default;
    } actions;

    std::vector<Addend> sum; ///< what `name` was worded from; empty for a design load
    bool isOwn = false;      ///< the engineer wrote it
    std::string title;       ///< the engineer's name for it, if any

    /// Its name for a message, in which the factors take the reader's decimal mark.
    [[nodiscard]] Argument label(std::string_view placeholder = "load") const {
        return {placeholder, name, sum, title};
    }
    bool operator==(const Combination&) const = default;
};

using Actions = Combination::Actions;

} // namespace prumo
