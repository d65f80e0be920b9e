#pragma once

#include "core/mechanics/mean/member.h"

#include <cstdint>

namespace prumo::mean {

/// The share of a strain that is only rounding.
inline constexpr double strainNoise = 1e-9;

/// Moves a member from one equilibrium to another.
///
/// At a peak no higher load has an equilibrium, but one fibre's strain still grows. So `advance` goes along the
/// tangent, and returns to equilibrium by Newton's method with that strain held and the load unknown: each correction
/// is the one at constant load, plus as much of the tangent as restores the strain. `snapThrough` holds the load
/// instead, and lets the member fall to the next stable state, if it has one.
template <typename Section, int Stations>
class Stepper {
public:
    using Equations = MemberEquations<Section, Stations>;
    using Vector = typename Equations::Vector;
    using Field = typename Equations::Field;
    using State = typename Equations::State;

    /// A point of one station whose strain is held while the load is solved for.
    struct Fibre {
        int station;
        Vector lever;

        [[nodiscard]] double strain(const Field& field) const {
            return field.axial[station] + dot(lever, field.curvature[station]);
        }
    };

    struct Step {
        Fibre fibre;
        double load; ///< the increase, along the tangent
    };

    enum class Snap : std::uint8_t {
        Settled,      ///< in a stable equilibrium
        Collapsed,    ///< with no stiffness regained on the way
        NearlyCaught, ///< collapsed, but a lower load might settle
        Undecided,
    };

    /// An impatient one gives a step up once a correction is large or grows, since a shorter step then costs less.
    Stepper(const Equations& member, bool impatient)
        : m_member(member), m_section(member.section()), m_impatient(impatient) {}

    /// The largest compressive strain; with `sense` −1, the largest tensile strain.
    [[nodiscard]] double extreme(const Field& field, double sense = 1.0) const {
        return largestOf([&](int i) { return faceStrain(field, i, sense); });
    }

    /// A bound on the magnitude of every strain.
    [[nodiscard]] double sizeOf(const Field& field) const {
        return largestOf([&](int i) { return std::abs(field.axial[i]) + m_section.bound(field.curvature[i]); });
    }

    [[nodiscard]] Fibre fastestFibre(const Field& rate) const {
        return extremeFibre(rate, extreme(rate, 1.0) >= extreme(rate, -1.0) ? 1.0 : -1.0);
    }

    [[nodiscard]] Fibre crushedFibre(const Field& strains) const { return extremeFibre(strains, 1.0); }

    /// The longest step from a stable state that keeps every face's change of strain moderate. It stops at the first
    /// crack, where the load may peak, and at the limit strain.
    [[nodiscard]] Step longestStep(const State& state, double stride) const {
        constexpr double mostShortening = 0.9e-3;
        constexpr double mostStretching = 0.3e-3; // once cracked, on top of doubling the face's strain
        constexpr double pastCrushing = 1.001;    // of the limit strain, to which `advance` then returns
        constexpr double shortOfCracking = 0.99;  // of the cracking strain
        constexpr double nearCracking = 0.8;      // from here on, a step may pass the first crack
        const double cracking = m_member.laws().crackingStrain();
        const bool uncracked = extreme(state.strains, -1.0) < nearCracking * cracking;
        std::array<double, Stations> shortening;
        std::array<double, Stations> stretching;
        PRUMO_EACH_STATION
        for (int i = 0; i < Stations; ++i) {
            const double tension = faceStrain(state.strains, i, -1.0);
            const double toCrushing = pastCrushing * limitStrain() - faceStrain(state.strains, i, 1.0);
            const double onceCracked = stride * (mostStretching + std::abs(tension));
            shortening[i] = faceStrain(state.tangent, i, 1.0) / lesser(stride * mostShortening, toCrushing);
            stretching[i] =
                faceStrain(state.tangent, i, -1.0) / (uncracked ? shortOfCracking * cracking - tension : onceCracked);
        }
        const int station = indexOfLargest([&](int i) { return greater(shortening[i], stretching[i]); });
        const double sense = shortening[station] >= stretching[station] ? 1.0 : -1.0;
        return {{station, m_section.farthest(sense * state.tangent.curvature[station])},
                1.0 / greater(shortening[station], stretching[station])};
    }

    /// Sets `state` by going along the tangent of `from` and back to equilibrium at the strain that the fibre then has,
    /// or at the limit strain if that comes first. `accuracy` is the last correction over the strains. Returns whether
    /// it converged.
    [[nodiscard]] PRUMO_VECTORISED bool advance(const State& from, const Step& step, double accuracy,
                                                State& state) const {
        constexpr int mostIterations = 10;
        state.strains.setSum(from.strains, step.load, from.tangent);
        state.load = from.load + step.load;
        Fibre fibre = step.fibre;
        double target = fibre.strain(state.strains);
        const double scale = sizeOf(state.strains);
        const double divergence = (m_impatient ? 0.5 : 2.0) * scale;
        double largest = divergence; // of the next correction
        bool converged = false;
        for (int iteration = 0; iteration < mostIterations; ++iteration) {
            if ((iteration == 0 || converged) && extreme(state.strains) > limitStrain() * (1.0 + strainNoise)) {
                fibre = crushedFibre(state.strains);
                target = limitStrain();
                largest = divergence;
            } else if (converged) {
                return state.load > 0.0;
            }
            Field change;
            m_member.linearise(state, change);
            const double load =
                (target - fibre.strain(state.strains) - fibre.strain(change)) / fibre.strain(state.tangent);
            change.add(load, state.tangent);
            state.strains.add(1.0, change);
            state.load += load;
            const double size = sizeOf(change);
            if (!(size < largest) || !std::isfinite(load)) {
                return false;
            }
            largest = m_impatient ? size : divergence;
            converged = size <= accuracy * lesser(scale, limitStrain());
        }
        return false;
    }

    /// Puts a dead load above a peak on the member and lets it snap through, always downhill in energy, as it does
    /// when it cracks. It has collapsed once even tangents without softening cannot hold it. The steps are kept within
    /// a length that grows while they go one way, and is halved when they turn back.
    [[nodiscard]] Snap snapThrough(State& state, double load, double accuracy) const {
        constexpr int mostIterations = 400;
        constexpr int mostRetreats = 6;
        constexpr double widestShare = 0.3;    // of the strains
        constexpr double leastStrain = 0.2e-3; // added to them, so that a barely strained member moves too
        constexpr double growth = 1.5;
        constexpr double leastStiffening = 1.0 / 32.0;
        enum class Phase : std::uint8_t { Stiff, Softened, Recovered };
        const auto widest = [&] { return widestShare * (leastStrain + sizeOf(state.strains)); };
        double longest = widest();
        state.strains.add(lesser(load - state.load, longest / sizeOf(state.tangent)), state.tangent);
        state.load = load;
        Field step{};
        int retreats = 0;
        Phase phase = Phase::Stiff;
        for (int iteration = 0; iteration < mostIterations; ++iteration) {
            Field correction;
            m_member.linearise(state, correction);
            const bool stable = state.stable;
            if (extreme(state.strains) > limitStrain() ||
                (!stable && !m_member.lineariseStiffened(state, correction, leastStiffening))) {
                if (phase != Phase::Recovered || retreats == mostRetreats) {
                    return phase == Phase::Softened ? Snap::Collapsed : Snap::NearlyCaught;
                }
                ++retreats;
                step.add(-0.5, Field(step)); // the step may have passed over the equilibrium
                state.strains.add(-1.0, step);
                longest = sizeOf(step);
                continue;
            }
            const double size = sizeOf(correction);
            if (size <= (stable ? accuracy : strainNoise) * lesser(sizeOf(state.strains), limitStrain())) {
                state.strains.add(1.0, correction);
                return stable && extreme(state.strains) <= limitStrain() ? Snap::Settled : Snap::NearlyCaught;
            }
            if (phase == Phase::Stiff && !stable) {
                phase = Phase::Softened;
            } else if (phase == Phase::Softened && stable) {
                phase = Phase::Recovered;
            }
            longest = turnsBack(step, correction) ? 0.5 * sizeOf(step) : lesser(growth * longest, widest());
            step = {};
            step.add(lesser(1.0, longest / size), correction);
            state.strains.add(1.0, step);
        }
        return Snap::Undecided;
    }

    /// Whether a state past a peak may stiffen again, and hold this load, once its cracks have opened.
    [[nodiscard]] bool mayRecover(const State& past, double load) const {
        return extreme(past.strains, -1.0) >= m_member.laws().crackingStrain() &&
               m_member.isStableWithoutSoftening(past.strains, load);
    }

    /// Whether some stations are cracked wide open and others not at all.
    [[nodiscard]] bool isPartlyWideOpen(const Field& strains) const {
        constexpr double wideOpen = 10.0; // times the cracking strain
        const double cracking = m_member.laws().crackingStrain();
        return extreme(strains, -1.0) > wideOpen * cracking &&
               -largestOf([&](int i) { return -faceStrain(strains, i, -1.0); }) < cracking;
    }

    /// Whether an uncracked station has a neighbour with wide cracks.
    [[nodiscard]] bool hasCrackFront(const Field& strains) const {
        constexpr double wide = 5.0; // times the cracking strain
        const double cracking = m_member.laws().crackingStrain();
        for (int i = 1; i < Stations; ++i) {
            const double before = faceStrain(strains, i - 1, -1.0);
            const double after = faceStrain(strains, i, -1.0);
            if (lesser(before, after) < cracking && greater(before, after) > wide * cracking) {
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] double limitStrain() const { return m_member.laws().material().limitStrain; }

private:
    /// Taken in eight lanes and then by pairs, so that it becomes vector instructions.
    template <typename Value>
    [[nodiscard]] static double largestOf(Value value) {
        std::array<double, Stations> values;
        PRUMO_EACH_STATION
        for (int i = 0; i < Stations; ++i) {
            values[i] = value(i);
        }
        for (int i = 8; i < Stations; ++i) {
            values[i % 8] = greater(values[i % 8], values[i]);
        }
        return greater(greater(greater(values[0], values[4]), greater(values[2], values[6])),
                       greater(greater(values[1], values[5]), greater(values[3], values[7])));
    }

    /// The first of those that tie, so that rounding does not choose between the halves of a symmetric member.
    template <typename Value>
    [[nodiscard]] static int indexOfLargest(Value value) {
        constexpr double tie = 1e-12;
        const double largest = largestOf(value);
        int index = 0;
        while (index < Stations - 1 && value(index) < largest - tie * std::abs(largest)) {
            ++index;
        }
        return index;
    }

    [[nodiscard]] double faceStrain(const Field& field, int station, double sense) const {
        return sense * field.axial[station] + m_section.reach(sense * field.curvature[station]);
    }

    [[nodiscard]] Fibre extremeFibre(const Field& field, double sense) const {
        const int station = indexOfLargest([&](int i) { return faceStrain(field, i, sense); });
        return {station, m_section.farthest(sense * field.curvature[station])};
    }

    [[nodiscard]] static bool turnsBack(const Field& step, const Field& next) {
        double product = 0.0;
        for (int i = 0; i < Stations; ++i) {
            product += dot(step.curvature[i], next.curvature[i]);
        }
        return product < 0.0;
    }

    const Equations& m_member;
    const Section& m_section;
    bool m_impatient;
};

} // namespace prumo::mean
