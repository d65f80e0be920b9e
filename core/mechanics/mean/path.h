#pragma once

#include "core/mechanics/mean/peak_load.h"
#include "core/mechanics/mean/stepper.h"

namespace prumo::mean {

/// Where the load peaks between a rising and a falling point, as a function of a strain.
struct PeakEstimate {
    double share; ///< of the way from the rising point
    double gain;  ///< of load over the rising point
    bool smooth;  ///< otherwise it is a corner, where a bar yields or the concrete cracks
};

/// `rise` and `fall` are the slopes, times the distance between the points; `difference` is that of the loads.
[[nodiscard]] inline PeakEstimate estimatePeak(double rise, double fall, double difference) {
    const double meeting = (difference - fall) / (rise - fall); // of the two tangents: 1/2 on a parabola
    if (meeting < 0.4 || meeting > 0.6) {
        const double share = meeting > 0.0 && meeting < 1.0 ? meeting : 0.5;
        return {share, rise * (share == meeting ? share : 1.0), false};
    }
    const double square = 3.0 * difference - 2.0 * rise - fall;
    const double cube = rise + fall - 2.0 * difference;
    const double share = rise / (std::sqrt(square * square - 3.0 * cube * rise) - square);
    return {share, share * (rise + share * (square + share * cube)), true};
}

/// Raises the load on a member through stable equilibria only, until it crushes or no higher one is left.
template <typename Section, int Stations>
class Path {
public:
    using Steps = Stepper<Section, Stations>;
    using Vector = typename Steps::Vector;
    using State = typename Steps::State;
    using Curve = std::vector<std::pair<double, Vector>>;

    /// A careful path takes short steps and converges fully at each. `curve` may be null.
    Path(const Member<Section, Stations>& member, double tolerance, bool careful, Curve* curve)
        : m_member(member), m_steps(member), m_tolerance(tolerance), m_accuracy(0.3 * std::sqrt(tolerance)),
          m_careful(careful), m_stride(curve != nullptr ? 0.12
                                       : careful        ? 0.3
                                                        : 1.0),
          m_curve(curve) {}

    /// Returns whether `top()` is the capacity.
    [[nodiscard]] bool follow() {
        typename Steps::Field correction;
        m_member.linearise(m_top, correction);
        record(m_top);
        for (int snaps = 0; snaps < 200; ++snaps) {
            const Ending ending = reachNextPeak();
            if (ending != Ending::Snapped) {
                return ending != Ending::Lost && m_topIsConverged;
            }
        }
        return false;
    }

    /// Adds the falling branch to the curve, down to half the capacity or to the limit strain.
    void followPastPeak() {
        State state = m_top;
        const auto fibre = m_steps.fastestFibre(m_top.tangent);
        const double sense = std::copysign(1.0, fibre.strain(m_top.tangent));
        double stride = 0.06;
        for (int step = 0; step < 150 && stride > 1e-3 && state.load > 0.5 * m_top.load && !isCrushed(state); ++step) {
            State next = state;
            const double strain = sense * stride * m_steps.sizeOf(state.strains);
            if (m_steps.advance(next, {fibre, strain / fibre.strain(state.tangent)}, m_accuracy) &&
                next.load <= m_top.load) {
                record(state = next);
                stride = lesser(2.0 * stride, 0.06);
            } else {
                stride /= 2.0;
            }
        }
    }

    [[nodiscard]] const State& top() const { return m_top; }
    [[nodiscard]] double topStrain() const { return m_steps.extreme(m_top.strains); }
    [[nodiscard]] bool isPartlyWideOpen() const { return m_steps.isPartlyWideOpen(m_top.strains); }
    /// Whether cracks have opened abruptly, so that the curvature jumps between two stations.
    [[nodiscard]] bool hasCrackFront() const { return m_snapped || m_steps.hasCrackFront(m_top.strains); }

private:
    using Snap = typename Steps::Snap;
    using Step = typename Steps::Step;

    enum class Ending : std::uint8_t { Crushed, Peaked, Snapped, Lost };

    /// The accuracy of the states on the way, which only lead to the next.
    static constexpr double passingAccuracy = 0.05;

    /// Finds the next peak roughly and tries to snap well past it; failing that, finds it finely and tries again.
    Ending reachNextPeak() {
        m_hasBeyond = false;
        m_mayRecover = true;
        m_longestStrain = 1.0;
        Snap snap = Snap::NearlyCaught;
        for (const auto& [tolerance, overload] : {std::pair{greater(m_tolerance, 2e-3), 1.02}, {m_tolerance, 1.001}}) {
            if (const Ending ending = climb(tolerance); ending != Ending::Peaked) {
                return ending;
            }
            const bool beyondIsFar = m_hasBeyond && distanceFromTop(m_beyond) > m_steps.sizeOf(m_top.strains);
            if (!(m_mayRecover || beyondIsFar) || snap == Snap::Collapsed) {
                continue;
            }
            State next = m_top;
            snap = m_steps.snapThrough(next, overload * m_top.load, 0.1 * m_accuracy);
            if (snap == Snap::Settled) {
                accept(next, true);
                m_snapped = true;
                return Ending::Snapped;
            }
        }
        return snap == Snap::Undecided ? Ending::Lost : Ending::Peaked;
    }

    PRUMO_VECTORISED Ending climb(double tolerance) {
        while (m_budget-- > 0) {
            if (m_topIsConverged && isCrushed(m_top)) {
                return Ending::Crushed;
            }
            if (m_hasBeyond && !liesAhead(m_beyond)) {
                m_hasBeyond = false;
                m_mayRecover = true;
            }
            const Attempt attempt = m_hasBeyond ? towardsPeak(tolerance) : onwards();
            if (attempt.gain > tolerance * m_top.load && !isCrushed(m_top)) {
                take(attempt);
            } else if (m_topIsConverged) {
                return Ending::Peaked;
            } else if (!convergeTop()) {
                break;
            }
        }
        return Ending::Lost;
    }

    struct Attempt {
        Step step;
        double gain; ///< the most load that may be left to find
        bool fromBeyond = false;
    };

    [[nodiscard]] Attempt onwards() const {
        Step step = m_steps.longestStep(m_top, m_stride);
        if (m_longestStrain >= 1.0) {
            return {step, m_top.load + step.load};
        }
        const double allowed = m_longestStrain / m_steps.sizeOf(m_top.tangent);
        if (allowed < step.load) {
            step = {m_steps.fastestFibre(m_top.tangent), allowed};
        }
        return {step, 2.0 * allowed};
    }

    [[nodiscard]] Attempt towardsPeak(double tolerance) const {
        const auto fibre = m_steps.fastestFibre(m_top.tangent);
        const double distance = fibre.strain(m_beyond.strains) - fibre.strain(m_top.strains);
        const double rise = distance / fibre.strain(m_top.tangent);
        const double fall = distance / fibre.strain(m_beyond.tangent);
        if (!(fall < 0.0)) { // a bifurcation, or a path that turns back
            return {{fibre, 0.5 * rise}, rise};
        }
        const PeakEstimate peak = estimatePeak(rise, fall, m_beyond.load - m_top.load);
        // Aim a little short, so as to land on the stable side.
        const double shortfall = 0.2 * lesser(tolerance, m_tolerance) * m_top.load / peak.gain;
        const double share = peak.share * (1.0 - lesser(peak.smooth ? std::sqrt(shortfall) : shortfall, 0.5));
        if (!m_beyondIsConverged && m_beyond.load - m_top.load > rise) { // it contradicts the top's tangent
            return {{fibre, 0.0}, m_beyond.load - m_top.load, true};
        }
        const double gain = greater(peak.gain, m_beyond.load - m_top.load);
        if (m_overshoots >= 2 && share > 0.5 && !peak.smooth) { // the estimate creeps
            return {{fibre, 0.5 * rise}, gain};
        }
        if (peak.smooth && share > 0.5) {
            return {{fibre, (share - 1.0) * fall}, gain, true};
        }
        return {{fibre, share * rise}, gain};
    }

    void take(const Attempt& attempt) {
        const bool closely = m_careful || m_hasBeyond || m_longestStrain < 1.0;
        State next = attempt.fromBeyond ? m_beyond : m_top;
        const bool converged = m_steps.advance(next, attempt.step, closely ? m_accuracy : passingAccuracy);
        if (converged && next.stable && next.load > m_top.load * (m_topIsConverged ? 1.0 : 0.999)) {
            accept(next, closely);
            m_longestStrain *= m_longestStrain < 1.0 && !m_justFailed ? 2.0 : 1.0;
            m_justFailed = false;
        } else if (converged && !next.stable && liesAhead(next) &&
                   (!m_hasBeyond || attempt.step.load == 0.0 || distanceFromTop(next) < distanceFromTop(m_beyond))) {
            m_mayRecover = m_mayRecover && (m_hasBeyond || m_steps.mayRecover(next, greater(m_top.load, next.load)));
            m_beyond = next;
            m_hasBeyond = true;
            m_beyondIsConverged = closely;
            ++m_overshoots;
        } else {
            const double tried =
                attempt.fromBeyond ? distanceFromTop(m_beyond) : attempt.step.load * m_steps.sizeOf(m_top.tangent);
            m_longestStrain = 0.5 * tried;
            m_hasBeyond = false;
            m_mayRecover = m_justFailed = true;
        }
    }

    [[nodiscard]] double distanceFromTop(const State& state) const {
        typename Steps::Field difference = state.strains;
        difference.add(-1.0, m_top.strains);
        return m_steps.sizeOf(difference);
    }

    /// Whether a state lies roughly along the top's tangent. Newton's method also finds unstable states on other
    /// branches, which say nothing about this one.
    [[nodiscard]] bool liesAhead(const State& state) const {
        const auto fibre = m_steps.fastestFibre(m_top.tangent);
        const double load = (fibre.strain(state.strains) - fibre.strain(m_top.strains)) / fibre.strain(m_top.tangent);
        const double distance = distanceFromTop(state);
        const bool rises = fibre.strain(state.tangent) * fibre.strain(m_top.tangent) > 0.0;
        typename Steps::Field aside = state.strains;
        aside.add(-1.0, m_top.strains);
        aside.add(-load, m_top.tangent);
        return load > 0.0 && m_steps.sizeOf(aside) < (rises ? 0.2 : 0.8) * distance;
    }

    bool convergeTop() {
        const auto fibre = isCrushed(m_top) ? m_steps.crushedFibre(m_top.strains) : m_steps.fastestFibre(m_top.tangent);
        m_topIsConverged = m_steps.advance(m_top, {fibre, 0.0}, m_accuracy) && m_top.stable;
        return m_topIsConverged;
    }

    void accept(const State& state, bool converged) {
        m_top = state;
        m_overshoots = 0;
        m_topIsConverged = converged;
        record(state);
    }

    void record(const State& state) {
        if (m_curve != nullptr) {
            m_curve->emplace_back(state.load, m_member.largestDeflection(state.strains));
        }
    }

    [[nodiscard]] bool isCrushed(const State& state) const {
        return m_steps.extreme(state.strains) >= m_steps.limitStrain() * (1.0 - 1e-9);
    }

    State m_top{};  ///< the highest stable state so far
    State m_beyond; ///< an unstable state just past it
    const Member<Section, Stations>& m_member;
    Steps m_steps;
    double m_tolerance;
    double m_accuracy;
    bool m_careful;
    double m_stride;
    Curve* m_curve;
    double m_longestStrain = 1.0; ///< of the next step; below 1 only after a step has failed
    int m_budget = 3000;          ///< steps
    int m_overshoots = 0;         ///< in a row
    bool m_topIsConverged = false;
    bool m_hasBeyond = false;
    bool m_beyondIsConverged = false;
    bool m_mayRecover = true;
    bool m_justFailed = false;
    bool m_snapped = false;
};

} // namespace prumo::mean
