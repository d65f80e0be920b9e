#pragma once

#include "core/mechanics/mean/laws.h"

#include <type_traits>

namespace prumo::mean {

/// The equilibrium equations of a member, linearised. With levers measured in intervals between stations, Numerov's
/// rule for M″ = −P·κ reads −z[i−1] + 2·z[i] − z[i+1] = P·κ[i], where z = M − P·e + P·κ/12. Once the axial strains
/// are eliminated that is one tridiagonal system, whose pivots also tell whether the state is stable.
///
/// The last station is a pin. In each plane the first is a pin too, or has no slope: the foot of a cantilever or the
/// middle of a symmetric column.
template <typename Section, int Stations>
class MemberEquations {
public:
    using Vector = typename Section::Vector;
    using Matrix = MatrixOf<Vector>;
    using Field = Strains<Vector, Stations>;
    using Vectors = std::array<Vector, Stations>;

    struct State {
        Field strains;
        Field tangent; ///< the strains' change for a unit of load
        double load;
        bool stable;
    };

    /// `noSlope` is 1 in a plane whose first station has no slope, and 0 where it is a pin.
    MemberEquations(const Section& section, const Laws& laws, const Vectors& eccentricity, Vector noSlope)
        : m_eccentricity(eccentricity), m_section(section), m_laws(laws), m_noSlope(noSlope) {
        m_deflects.fill(ones<Vector>);
        m_deflects.front() = noSlope;
        m_deflects.back() = Vector{};
    }

    [[nodiscard]] const Section& section() const { return m_section; }
    [[nodiscard]] const Laws& laws() const { return m_laws; }

    /// Sets the state under no load, in which every station responds alike.
    PRUMO_VECTORISED void unload(State& state) const {
        Response<Vector, 1> one;
        m_section.respond(m_laws, Strains<Vector, 1>{}, one);
        Response<Vector, Stations> all;
        all.force.fill(one.force[0]);
        all.moment.fill(one.moment[0]);
        all.axialStiffness.fill(one.axialStiffness[0]);
        all.coupling.fill(one.coupling[0]);
        all.bendingStiffness.fill(one.bendingStiffness[0]);
        state.strains = {};
        state.load = 0.0;
        Field correction;
        solve(all, state, correction);
    }

    /// Sets the state's tangent and stability, and gives Newton's correction at constant load.
    PRUMO_VECTORISED void linearise(State& state, Field& correction) const {
        Response<Vector, Stations> response;
        m_section.respond(m_laws, state.strains, response);
        solve(response, state, correction);
    }

    /// The same for a state that is not stable, with as little of the cracked concrete's softening left out of the
    /// tangents as makes them stable: the correction then leads downhill in energy. Returns false if even tangents
    /// with no softening are unstable. `leastShare` is the first share of it that is left out.
    bool lineariseStiffened(State& state, Field& correction, double leastShare) const {
        Response<Vector, Stations> stiff;
        respond(m_laws.withoutSoftening(), state.strains, stiff);
        state.stable = false;
        if (!isStable(stiff, state.strains, state.load)) {
            return false;
        }
        Response<Vector, Stations> response;
        respond(m_laws, state.strains, response);
        for (double share = leastShare, before = 0.0; share <= 1.0 && !state.stable; before = share, share *= 2.0) {
            solveBlend(response, stiff, (share - before) / (1.0 - before), state, correction);
        }
        return state.stable;
    }

    /// Whether these strains would be stable under this load if cracked concrete did not soften.
    [[nodiscard]] bool isStableWithoutSoftening(const Field& strains, double load) const {
        Response<Vector, Stations> stiff;
        respond(m_laws.withoutSoftening(), strains, stiff);
        return isStable(stiff, strains, load);
    }

    /// The deflection of largest magnitude in each plane, in intervals.
    [[nodiscard]] Vector largestDeflection(const Field& strains) const {
        const Vectors& curvature = strains.curvature;
        Vectors shape{};
        shape[1] = (-1.0 / 12.0) * (5.0 * curvature[0] + curvature[1]);
        for (int i = 1; i < last; ++i) {
            shape[i + 1] = 2.0 * shape[i] - shape[i - 1] -
                           (1.0 / 12.0) * (curvature[i - 1] + 10.0 * curvature[i] + curvature[i + 1]);
        }
        Vector largest{};
        for (int i = 0; i < last; ++i) {
            const Vector chord = m_noSlope + (i * (1.0 / last)) * (ones<Vector> - m_noSlope);
            largest = larger(largest, shape[i] - times(chord, shape[last]));
        }
        return largest;
    }

private:
    static constexpr int last = Stations - 1;

    /// One of the two right-hand sides: the unbalanced forces, or a unit of load.
    struct alignas(64) Side {
        Vectors held;   ///< z if the curvature did not change
        Vectors source; ///< becomes the new z
    };

    struct alignas(64) System {
        std::array<double, Stations> axialFlexibility;
        Vectors centroid; ///< of the tangent stiffness
        std::array<Matrix, Stations> flexibility;
        std::array<Matrix, Stations> pivot;
        Side unbalanced;
        Side unit;
    };

    PRUMO_VECTORISED void respond(const Laws& laws, const Field& strains, Response<Vector, Stations>& out) const {
        m_section.respond(laws, strains, out);
    }

    [[nodiscard]] PRUMO_VECTORISED bool isStable(const Response<Vector, Stations>& response, const Field& strains,
                                                 double load) const {
        System system;
        const bool sectionsAreStable = assemble(response, strains, load, system);
        return eliminate(system) && sectionsAreStable;
    }

    /// Moves the response's tangents this share of the way to another's, and solves.
    PRUMO_VECTORISED void solveBlend(Response<Vector, Stations>& response, const Response<Vector, Stations>& towards,
                                     double share, State& state, Field& correction) const {
        const auto blend = [share](auto& value, auto other) { value = value + share * (other - value); };
        PRUMO_EACH_STATION
        for (int i = 0; i < Stations; ++i) {
            blend(response.axialStiffness[i], towards.axialStiffness[i]);
            blend(response.coupling[i], towards.coupling[i]);
            blend(response.bendingStiffness[i], towards.bendingStiffness[i]);
        }
        solve(response, state, correction);
    }

    void solve(const Response<Vector, Stations>& response, State& state, Field& correction) const {
        System system;
        const double load = state.load;
        const bool sectionsAreStable = assemble(response, state.strains, load, system);
        addEnds(state, system);
        state.stable = sectionsAreStable;
        state.stable &= eliminate(system);
        PRUMO_EACH_STATION
        for (int i = 0; i < Stations; ++i) {
            const Vector change = system.flexibility[i] * (system.unbalanced.source[i] - system.unbalanced.held[i]);
            const Vector rate = system.flexibility[i] * (system.unit.source[i] - system.unit.held[i]);
            correction.curvature[i] = change;
            correction.axial[i] =
                system.axialFlexibility[i] * (load - response.force[i]) - dot(system.centroid[i], change);
            state.tangent.curvature[i] = rate;
            state.tangent.axial[i] = system.axialFlexibility[i] - dot(system.centroid[i], rate);
        }
    }

    /// Returns whether every section, taken alone, is stable.
    bool assemble(const Response<Vector, Stations>& response, const Field& strains, double load, System& system) const {
        long long unstable = 0; // as wide as a double, or the loop would take narrower vectors
        PRUMO_EACH_STATION
        for (int i = 0; i < Stations; ++i) {
            const Vector curvature = strains.curvature[i];
            const Vector share = (1.0 / 12.0) * m_deflects[i];
            const double axialFlexibility = 1.0 / response.axialStiffness[i];
            const Vector centroid = axialFlexibility * response.coupling[i];
            // Times the axial stiffness, so that neither division waits for the other.
            const Matrix stiffness =
                response.axialStiffness[i] * (response.bendingStiffness[i] + diagonal(load * share)) -
                outer(response.coupling[i], response.coupling[i]);
            const Matrix flexibility = response.axialStiffness[i] * inverse(stiffness);
            const Vector offset = times(share, curvature) - m_eccentricity[i];
            const Vector held = response.moment[i] + load * offset + (load - response.force[i]) * centroid;
            system.axialFlexibility[i] = axialFlexibility;
            system.centroid[i] = centroid;
            system.flexibility[i] = flexibility;
            system.pivot[i] = diagonal(2.0 * ones<Vector>) - load * flexibility;
            system.unbalanced.held[i] = held;
            system.unbalanced.source[i] = load * (curvature - flexibility * held);
            system.unit.held[i] = centroid + offset;
            system.unit.source[i] = curvature - load * (flexibility * (centroid + offset));
            unstable += (axialFlexibility > 0.0 ? 0LL : 1LL) + (isPositive(stiffness) ? 0LL : 1LL);
        }
        return unstable == 0;
    }

    /// A pin's curvature acts on its neighbour. Where only one plane is pinned, the other's change of moment is left
    /// out of that small term, which slows convergence a little and does not alter the solution.
    void addEnds(const State& state, System& system) const {
        const auto addPin = [&](int end, int neighbour, Vector pinned) {
            const auto bent = [&](const Side& side) {
                return state.load * (system.flexibility[end] * times(pinned, side.held[end]));
            };
            const Vector curvature = state.strains.curvature[end];
            Vector& unbalanced = system.unbalanced.source[neighbour];
            Vector& unit = system.unit.source[neighbour];
            unbalanced = unbalanced + times((1.0 / 12.0) * pinned, state.load * curvature - bent(system.unbalanced));
            unit = unit + times((1.0 / 12.0) * pinned, curvature - bent(system.unit));
        };
        addPin(0, 1, ones<Vector> - m_noSlope);
        addPin(last, last - 1, ones<Vector>);
    }

    /// In one plane the recurrence can be run from the first station, with no division on the way: the unloaded
    /// solution is Sturm's sequence, whose changes of sign count the negative pivots. Returns whether there are none.
    bool eliminate(System& system) const
        requires std::is_same_v<Vector, double>
    {
        Vectors& first = system.unbalanced.source;
        Vectors& second = system.unit.source;
        Vectors free{m_noSlope, m_noSlope * 0.5 * system.pivot[0] + (1.0 - m_noSlope)};
        Vectors forcedByFirst{0.0, -0.5 * m_noSlope * first[0]};
        Vectors forcedBySecond{0.0, -0.5 * m_noSlope * second[0]};
        double least = free[1];
        for (int i = 1; i < last; ++i) {
            free[i + 1] = system.pivot[i] * free[i] - free[i - 1];
            forcedByFirst[i + 1] = system.pivot[i] * forcedByFirst[i] - (forcedByFirst[i - 1] + first[i]);
            forcedBySecond[i + 1] = system.pivot[i] * forcedBySecond[i] - (forcedBySecond[i - 1] + second[i]);
            least = lesser(least, free[i + 1]);
        }
        const double perEnd = 1.0 / free[last];
        PRUMO_EACH_STATION
        for (int i = 0; i < Stations; ++i) {
            first[i] = forcedByFirst[i] - (forcedByFirst[last] * free[i]) * perEnd;
            second[i] = forcedBySecond[i] - (forcedBySecond[last] * free[i]) * perEnd;
        }
        return least > 0.0;
    }

    /// Thomas's algorithm, in blocks. Returns whether every pivot is positive.
    bool eliminate(System& system) const
        requires std::is_same_v<Vector, Biaxial>
    {
        Vectors& first = system.unbalanced.source;
        Vectors& second = system.unit.source;
        // A station with no slope has half an equation; a pin has none.
        const Matrix foot = masked(0.5 * system.pivot[0], m_noSlope) + diagonal(ones<Vector> - m_noSlope);
        bool positive = isPositive(foot);
        system.pivot[0] = masked(inverse(foot), m_noSlope);
        first[0] = system.pivot[0] * (0.5 * first[0]);
        second[0] = system.pivot[0] * (0.5 * second[0]);
        for (int i = 1; i < last; ++i) {
            const Matrix pivot = system.pivot[i] - system.pivot[i - 1];
            positive &= isPositive(pivot);
            system.pivot[i] = inverse(pivot);
            first[i] = system.pivot[i] * (first[i] + first[i - 1]);
            second[i] = system.pivot[i] * (second[i] + second[i - 1]);
        }
        first[last] = second[last] = Vector{};
        for (int i = last - 2; i >= 0; --i) {
            first[i] = first[i] + system.pivot[i] * first[i + 1];
            second[i] = second[i] + system.pivot[i] * second[i + 1];
        }
        return positive;
    }

    alignas(64) Vectors m_eccentricity;
    alignas(64) Vectors m_deflects; ///< 0 at a pin, otherwise 1
    const Section& m_section;
    Laws m_laws;
    Vector m_noSlope;
};

} // namespace prumo::mean
