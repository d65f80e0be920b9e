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

/// `rise` and `fall` are the slopes, times the distance between the points; `difference` is that of the loads. On a
/// parabola the two tangents meet half way: near there the peak is that of Hermite's cubic, and elsewhere a corner.
[[nodiscard]] inline PeakEstimate estimatePeak(double rise, double fall, double difference) {
    constexpr double smoothFrom = 0.4;
    constexpr double smoothUpTo = 0.6;
    const double meeting = (difference - fall) / (rise - fall);
    if (meeting < smoothFrom || meeting > smoothUpTo) {
        const bool meetBetween = meeting > 0.0 && meeting < 1.0;
        return {.share = meetBetween ? meeting : 0.5, .gain = rise * (meetBetween ? meeting : 1.0), .smooth = false};
    }
    const double square = 3.0 * difference - 2.0 * rise - fall;
    const double cube = rise + fall - 2.0 * difference;
    const double share = rise / (std::sqrt(square * square - 3.0 * cube * rise) - square);
    return {.share = share, .gain = share * (rise + share * (square + share * cube)), .smooth = true};
}

enum class Pace : std::uint8_t {
    Quick,   ///< long steps, converged only near a peak and soon given up
    Careful, ///< short steps, each converged
    Plotted, ///< the same, and short enough to draw; the curve is kept
};

/// Raises the load on a member through stable equilibria only, until it crushes or no higher one is left.
///
/// The path keeps its highest stable state, the top, and steps on from it along the tangent. A step ends in one of
/// three ways. A higher stable state becomes the top. An unstable state on the same branch is kept as the one beyond:
/// the peak then lies between the two, and the next steps aim at it. Anything else has failed, and caps the steps that
/// follow. The climb ends when the concrete crushes, or when the load left to find is within the tolerance. A peak
/// need not be the capacity, since a member that softens as it cracks may stiffen again on its bars: so a slightly
/// higher load is put on it, and if it snaps through to a stable state, the climb goes on from there.
template <typename Section, int Stations>
class Path {
public:
    using Steps = Stepper<Section, Stations>;
    using Vector = typename Steps::Vector;
    using State = typename Steps::State;
    using Curve = std::vector<std::pair<double, Vector>>;

    /// `tolerance` is relative, on the load.
    Path(const MemberEquations<Section, Stations>& member, double tolerance, Pace pace)
        : m_member(member), m_steps(member, pace == Pace::Quick), m_tolerance(tolerance),
          m_accuracy(accuracyFactor * std::sqrt(tolerance)), m_pace(pace) {}
    Path(const Path&) = delete;
    Path& operator=(const Path&) = delete;

    /// Returns whether `top()` is the capacity.
    [[nodiscard]] bool follow() {
        m_member.unload(*m_top);
        record(*m_top);
        for (int snaps = 0; snaps < mostSnaps; ++snaps) {
            const Ending ending = reachNextPeak();
            if (ending != Ending::Snapped) {
                return ending != Ending::Lost && m_topIs == Known::Closely;
            }
        }
        return false;
    }

    /// Adds the falling branch to the curve, down to half the capacity or to the limit strain.
    [[gnu::cold]] void followPastPeak() {
        constexpr int mostPoints = 150;
        constexpr double longestStride = 0.06; // of the strains
        constexpr double shortestStride = 1e-3;
        State state = *m_top;
        const Fibre fibre = leadingFibre();
        const double sense = std::copysign(1.0, fibre.strain(m_top->tangent));
        double stride = longestStride;
        for (int step = 0;
             step < mostPoints && stride > shortestStride && state.load > 0.5 * m_top->load && !isCrushed(state);
             ++step) {
            State next;
            const double strain = sense * stride * m_steps.sizeOf(state.strains);
            const bool converged =
                m_steps.advance(state, {fibre, strain / fibre.strain(state.tangent)}, m_accuracy, next);
            if (converged && next.load <= m_top->load) {
                state = next;
                record(state);
                stride = lesser(2.0 * stride, longestStride);
            } else {
                stride /= 2.0;
            }
        }
    }

    [[nodiscard]] const State& top() const { return *m_top; }
    [[nodiscard]] const Curve& curve() const { return m_curve; }
    [[nodiscard]] double topStrain() const { return m_steps.extreme(m_top->strains); }
    [[nodiscard]] bool isPartlyWideOpen() const { return m_steps.isPartlyWideOpen(m_top->strains); }
    /// Whether cracks have opened abruptly, so that the curvature jumps between two stations.
    [[nodiscard]] bool hasCrackFront() const { return m_hasSnapped || m_steps.hasCrackFront(m_top->strains); }

private:
    using Fibre = typename Steps::Fibre;
    using Field = typename Steps::Field;
    using Snap = typename Steps::Snap;
    using Step = typename Steps::Step;

    static constexpr int mostSteps = 3000;
    static constexpr int mostSnaps = 200;
    /// Near a peak the load's error is the square of the strains', so their accuracy is this times √tolerance.
    static constexpr double accuracyFactor = 0.3;
    /// The accuracy of the states on the way, which only lead to the next.
    static constexpr double passingAccuracy = 0.05;

    enum class Ending : std::uint8_t { Crushed, Peaked, Snapped, Lost };

    /// How well a state is known: to the passing accuracy, or to the path's own.
    enum class Known : std::uint8_t { Not, Roughly, Closely };

    /// The most strain that a step may add. A failed step halves it; from the second good step on, each doubles it.
    struct StrainCap {
        static constexpr double none = 1.0;
        double strain = none;
        double growth = 1.0;

        [[nodiscard]] bool isSet() const { return strain < none; }
        void relax() {
            strain *= isSet() ? growth : 1.0;
            growth = 2.0;
        }
    };

    /// The top before this one.
    struct Below {
        double load = 0.0;
        double compliance = 0.0; ///< the size of its tangent
    };

    struct Attempt {
        Step step;
        double gain;             ///< the most load that may be left to find
        bool fromBeyond = false; ///< otherwise the step starts at the top
    };

    /// Finds the next peak roughly and tries to snap well past it; failing that, finds it finely and tries again.
    Ending reachNextPeak() {
        struct Round {
            double tolerance;
            double overload; ///< of the snap, over the peak's load
        };
        constexpr double roughTolerance = 2e-3;
        constexpr double snapAccuracy = 0.1; // of the path's own
        const Round rough{.tolerance = greater(m_tolerance, roughTolerance), .overload = 1.02};
        const Round fine{.tolerance = m_tolerance, .overload = 1.001};
        forgetBeyond();
        m_cap = {};
        Snap snap = Snap::NearlyCaught;
        for (const Round& round : {rough, fine}) {
            if (const Ending ending = climb(round.tolerance); ending != Ending::Peaked) {
                return ending;
            }
            const bool beyondIsFar = hasBeyond() && distanceFromTop(*m_beyond) > m_steps.sizeOf(m_top->strains);
            // With no state beyond, the steps have only stalled, and a smaller overload may yet pass the place.
            if (!(m_mayRecover || beyondIsFar) || (snap == Snap::Collapsed && hasBeyond())) {
                continue;
            }
            *m_next = *m_top;
            snap = m_steps.snapThrough(*m_next, round.overload * m_top->load, snapAccuracy * m_accuracy);
            if (snap == Snap::Settled) {
                acceptNext(Known::Closely);
                m_hasSnapped = true;
                return Ending::Snapped;
            }
        }
        return snap == Snap::Undecided ? Ending::Lost : Ending::Peaked;
    }

    PRUMO_VECTORISED Ending climb(double tolerance) {
        while (m_stepsLeft > 0) {
            --m_stepsLeft;
            const bool crushed = isCrushed(*m_top);
            if (crushed && m_topIs == Known::Closely) {
                return Ending::Crushed;
            }
            if (hasBeyond() && !liesAhead(*m_beyond)) {
                retreatFrom(distanceFromTop(*m_beyond));
            }
            const Attempt attempt = hasBeyond() ? towardsPeak(tolerance) : onwards();
            if (attempt.gain > tolerance * m_top->load && !crushed) {
                take(attempt);
            } else if (m_topIs == Known::Closely) {
                return Ending::Peaked;
            } else if (!convergeTop(crushed)) {
                break;
            }
        }
        return Ending::Lost;
    }

    /// The share of the longest step that the pace allows.
    [[nodiscard]] double stride() const {
        constexpr double careful = 0.3;
        constexpr double plotted = 0.12;
        if (m_pace == Pace::Quick) {
            return 1.0;
        }
        return m_pace == Pace::Careful ? careful : plotted;
    }

    /// The next step while no peak is in sight.
    [[nodiscard]] Attempt onwards() const {
        Step longest = m_steps.longestStep(*m_top, stride());
        longest.load = justPastPeak(longest.load);
        if (!m_cap.isSet()) {
            return {.step = longest, .gain = m_top->load + longest.load};
        }
        const double allowed = m_cap.strain / m_steps.sizeOf(m_top->tangent);
        return {.step = allowed < longest.load ? Step{leadingFibre(), allowed} : longest, .gain = 2.0 * allowed};
    }

    /// Shortens a step that would go far past the peak of a parabola with the last two slopes, since Newton's method
    /// converges slowly there. Under small strains, a falling slope tells only of cracking.
    [[nodiscard]] double justPastPeak(double load) const {
        constexpr double overshoot = 1.3;
        constexpr double leastShare = 1.0 / 3.0; // of the step
        constexpr double smallStrain = 1.5e-3;
        const double slopes = m_below.compliance / m_steps.sizeOf(m_top->tangent);
        if (!(slopes < 1.0) || topStrain() < smallStrain) {
            return load;
        }
        const double toPeak = 2.0 * (m_top->load - m_below.load) * slopes * slopes / (1.0 - slopes * slopes);
        return within(overshoot * toPeak, leastShare * load, load);
    }

    /// The next step while the peak lies between the top and the state beyond.
    [[nodiscard]] Attempt towardsPeak(double tolerance) const {
        constexpr double shortOfPeak = 0.2; // of the tolerance, so as to land on the stable side
        constexpr int creepingOvershoots = 2;
        const Fibre fibre = leadingFibre();
        const double distance = fibre.strain(m_beyond->strains) - fibre.strain(m_top->strains);
        const double rise = distance / fibre.strain(m_top->tangent);
        const double fall = distance / fibre.strain(m_beyond->tangent);
        const Step halfWay{fibre, 0.5 * rise};
        if (!(fall < 0.0)) { // a bifurcation, or a path that turns back
            return {.step = halfWay, .gain = rise};
        }
        const double difference = m_beyond->load - m_top->load;
        if (m_beyondIs == Known::Roughly && difference > rise) { // it contradicts the top's tangent: converge it
            return {.step = {fibre, 0.0}, .gain = difference, .fromBeyond = true};
        }
        const PeakEstimate peak = estimatePeak(rise, fall, difference);
        const double shortfall = shortOfPeak * lesser(tolerance, m_tolerance) * m_top->load / peak.gain;
        const double share = peak.share * (1.0 - lesser(peak.smooth ? std::sqrt(shortfall) : shortfall, 0.5));
        const double gain = greater(peak.gain, difference);
        const bool isNearerBeyond = share > 0.5;
        if (isNearerBeyond && peak.smooth) {
            return {.step = {fibre, (share - 1.0) * fall}, .gain = gain, .fromBeyond = true};
        }
        if (isNearerBeyond && m_overshoots >= creepingOvershoots) {
            return {.step = halfWay, .gain = gain};
        }
        return {.step = {fibre, share * rise}, .gain = gain};
    }

    void take(const Attempt& attempt) {
        constexpr double leastOverRoughTop = 0.999; // whose load may be a little too high
        const bool closely = m_pace != Pace::Quick || hasBeyond() || m_cap.isSet();
        const Known known = closely ? Known::Closely : Known::Roughly;
        const bool converged = m_steps.advance(attempt.fromBeyond ? *m_beyond : *m_top, attempt.step,
                                               closely ? m_accuracy : passingAccuracy, *m_next);
        const State& next = *m_next;
        const double leastLoad = m_top->load * (m_topIs == Known::Closely ? 1.0 : leastOverRoughTop);
        if (converged && next.stable && next.load > leastLoad) {
            acceptNext(known);
            m_cap.relax();
        } else if (converged && !next.stable && bracketsBetter(next, attempt)) {
            keepNextAsBeyond(known);
        } else {
            retreatFrom(attempt.fromBeyond ? distanceFromTop(*m_beyond)
                                           : attempt.step.load * m_steps.sizeOf(m_top->tangent));
        }
    }

    /// Caps the next steps short of a strain at which the path was not found. The cap never widens here, since a
    /// state may converge well beyond it, and the same steps would then go round and round.
    void retreatFrom(double distance) {
        m_cap = {.strain = 0.5 * lesser(distance, m_cap.strain)};
        forgetBeyond();
    }

    /// Whether an unstable state is the first past the peak, the same one better converged, or a nearer one.
    [[nodiscard]] bool bracketsBetter(const State& state, const Attempt& attempt) const {
        return liesAhead(state) &&
               (!hasBeyond() || attempt.step.load == 0.0 || distanceFromTop(state) < distanceFromTop(*m_beyond));
    }

    /// The fibre whose strain the top's tangent changes most.
    [[nodiscard]] Fibre leadingFibre() const { return m_steps.fastestFibre(m_top->tangent); }

    [[nodiscard]] PRUMO_VECTORISED double distanceFromTop(const State& state) const {
        Field difference;
        difference.setSum(state.strains, -1.0, m_top->strains);
        return m_steps.sizeOf(difference);
    }

    /// Whether a state lies roughly along the top's tangent. Newton's method also finds unstable states on other
    /// branches, which say nothing about this one.
    [[nodiscard]] bool liesAhead(const State& state) const {
        // How far it may lie aside, over its distance. Past a peak the path has turned more than before it.
        constexpr double asideIfRising = 0.2;
        constexpr double asideIfFalling = 0.8;
        const Fibre fibre = leadingFibre();
        const double load = (fibre.strain(state.strains) - fibre.strain(m_top->strains)) / fibre.strain(m_top->tangent);
        const bool rises = fibre.strain(state.tangent) * fibre.strain(m_top->tangent) > 0.0;
        Field aside;
        aside.setSum(state.strains, -1.0, m_top->strains);
        const double distance = m_steps.sizeOf(aside);
        aside.add(-load, m_top->tangent);
        return load > 0.0 && m_steps.sizeOf(aside) < (rises ? asideIfRising : asideIfFalling) * distance;
    }

    /// Returns whether the top is still stable once it is known closely.
    bool convergeTop(bool crushed) {
        const Fibre fibre = crushed ? m_steps.crushedFibre(m_top->strains) : leadingFibre();
        const bool converged = m_steps.advance(*m_top, {fibre, 0.0}, m_accuracy, *m_top);
        m_topIs = converged && m_top->stable ? Known::Closely : Known::Roughly;
        return m_topIs == Known::Closely;
    }

    void acceptNext(Known known) {
        m_below = {.load = m_top->load, .compliance = m_steps.sizeOf(m_top->tangent)};
        std::swap(m_top, m_next);
        m_topIs = known;
        m_overshoots = 0;
        record(*m_top);
    }

    [[nodiscard]] bool hasBeyond() const { return m_beyondIs != Known::Not; }

    void keepNextAsBeyond(Known known) {
        if (!hasBeyond()) {
            m_mayRecover = m_steps.mayRecover(*m_next, greater(m_top->load, m_next->load));
        }
        std::swap(m_beyond, m_next);
        m_beyondIs = known;
        ++m_overshoots;
    }

    void forgetBeyond() {
        m_beyondIs = Known::Not;
        m_mayRecover = true;
    }

    void record(const State& state) {
        if (m_pace == Pace::Plotted) {
            m_curve.emplace_back(state.load, m_member.largestDeflection(state.strains));
        }
    }

    [[nodiscard]] bool isCrushed(const State& state) const {
        return m_steps.extreme(state.strains) >= m_steps.limitStrain() * (1.0 - strainNoise);
    }

    std::array<State, 3> m_states;  ///< which change roles, and so are not copied
    State* m_top = &m_states[0];    ///< the highest stable state so far
    State* m_beyond = &m_states[1]; ///< an unstable state just past it
    State* m_next = &m_states[2];   ///< where the step being taken ends
    const MemberEquations<Section, Stations>& m_member;
    Steps m_steps;
    double m_tolerance;
    double m_accuracy;
    Curve m_curve;
    Below m_below;
    StrainCap m_cap;
    int m_stepsLeft = mostSteps;
    int m_overshoots = 0; ///< in a row
    Pace m_pace;
    Known m_topIs = Known::Roughly;
    Known m_beyondIs = Known::Not;
    bool m_mayRecover = true; ///< false once the first state past the peak has shown that no snap can settle
    bool m_hasSnapped = false;
};

} // namespace prumo::mean
