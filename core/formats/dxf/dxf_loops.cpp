#include "core/formats/dxf/dxf_loops.h"

#include "core/base/polygon.h"
#include "core/formats/limits.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace prumo::dxf {
namespace {

/// Ends meet within this share of the shorter curve's length, whatever the drawing's unit.
constexpr double meetingShare = 1e-3;

double lengthAlong(const Curve& curve) {
    double length = 0.0;
    for (std::size_t i = 1; i < curve.points.size(); ++i) {
        length += lengthOf(curve.points[i] - curve.points[i - 1]);
    }
    return length;
}

Point middleOf(const Curve& curve) {
    return 0.5 * (curve.points[curve.points.size() / 2] + curve.points[(curve.points.size() - 1) / 2]);
}

/// The curves as the edges of a graph, whose joints are where their ends meet.
class CurveNet {
public:
    explicit CurveNet(std::vector<LayerCurve> curves) {
        for (LayerCurve& each : curves) {
            add(std::move(each));
        }
    }

    [[nodiscard]] Loops loops() {
        Loops found;
        dropDeadEnds();
        dropCrosses();
        for (std::size_t edge = 0; edge < m_edges.size(); ++edge) {
            if (m_edges[edge].state == State::Waiting) {
                walkFrom(edge, found);
            }
        }
        for (Edge& edge : m_edges) {
            if (edge.state == State::Loose) {
                found.loose.push_back(std::move(edge.line));
            }
        }
        return found;
    }

private:
    enum class State : std::uint8_t { Waiting, Joined, Loose };

    struct Joint {
        Point at;
        double reach = 0.0;
        std::set<std::size_t> edges;
    };

    struct Edge {
        LayerCurve line;
        std::array<std::size_t, 2> ends{};
        State state = State::Waiting;
    };

    void add(LayerCurve line) {
        const double reach = meetingShare * lengthAlong(line.curve);
        if (reach == 0.0) {
            return;
        }
        const std::array ends{jointAt(line.curve.points.front(), reach), jointAt(line.curve.points.back(), reach)};
        std::vector<std::size_t>& known = m_edgesBetween[std::minmax(ends[0], ends[1])];
        const auto isTheSame = [&](std::size_t edge) {
            return lengthOf(middleOf(m_edges[edge].line.curve) - middleOf(line.curve)) <= reach;
        };
        // Three between two joints are a net already, so further ones need not be compared.
        if (known.size() < 3 && std::ranges::any_of(known, isTheSame)) {
            return;
        }
        known.push_back(m_edges.size());
        for (const std::size_t joint : ends) {
            m_joints[joint].edges.insert(m_edges.size());
        }
        m_edges.push_back({std::move(line), ends});
    }

    /// Joints are sorted along a slanted line, on which the corners of an upright drawing rarely fall together.
    std::size_t jointAt(Point point, double reach) {
        constexpr Point slant{0.8, 0.6};
        const double place = dotProduct(point, slant);
        for (auto each = m_sorted.lower_bound(place - reach); each != m_sorted.end() && each->first <= place + reach;
             ++each) {
            const Joint& joint = m_joints[each->second];
            if (lengthOf(joint.at - point) <= std::min(reach, joint.reach)) {
                return each->second;
            }
        }
        m_sorted.emplace(place, m_joints.size());
        m_joints.push_back({point, reach});
        return m_joints.size() - 1;
    }

    [[nodiscard]] std::size_t farEnd(std::size_t edge, std::size_t joint) const {
        const auto [start, end] = m_edges[edge].ends;
        return start == joint ? end : start;
    }

    void dropDeadEnds() {
        for (std::size_t first = 0; first < m_joints.size(); ++first) {
            for (std::size_t joint = first; m_joints[joint].edges.size() == 1;) {
                const std::size_t edge = *m_joints[joint].edges.begin();
                const std::size_t next = farEnd(edge, joint);
                if (next == joint) {
                    break; // it closes on itself
                }
                m_edges[edge].state = State::Loose;
                m_joints[joint].edges.clear();
                m_joints[next].edges.erase(edge);
                joint = next;
            }
        }
    }

    /// An opening is often marked by its two diagonals. No side of a figure crosses another, so they are not sides.
    void dropCrosses() {
        constexpr std::size_t mostDiagonals = 2 * limits::vertices;
        const auto branches = [this](std::size_t joint) { return m_joints[joint].edges.size() > 2; };
        std::vector<std::size_t> chords;
        for (std::size_t edge = 0; edge < m_edges.size() && chords.size() < mostDiagonals; ++edge) {
            const auto& [line, ends, state] = m_edges[edge];
            if (state == State::Waiting && line.curve.points.size() == 2 && std::ranges::all_of(ends, branches)) {
                chords.push_back(edge);
            }
        }
        for (const std::size_t edge : chords) {
            const auto crossesIt = [&](std::size_t other) { return parts(edge, other) && parts(other, edge); };
            if (std::ranges::any_of(chords, crossesIt)) {
                m_edges[edge].state = State::Loose;
                std::ranges::for_each(m_edges[edge].ends, [&](std::size_t end) { m_joints[end].edges.erase(edge); });
            }
        }
        dropDeadEnds();
    }

    /// Whether the line of a straight edge has one end of another on each side.
    [[nodiscard]] bool parts(std::size_t edge, std::size_t other) const {
        const Point from = m_joints[m_edges[edge].ends[0]].at;
        const Point along = m_joints[m_edges[edge].ends[1]].at - from;
        const auto sideOf = [&](std::size_t joint) { return crossProduct(along, m_joints[joint].at - from); };
        return sideOf(m_edges[other].ends[0]) * sideOf(m_edges[other].ends[1]) < 0.0;
    }

    void walkFrom(std::size_t first, Loops& found) {
        LayerCurve loop{m_edges[first].line.layer, {.closed = true, .curved = true}};
        std::vector<std::size_t> walked;
        const std::size_t start = m_edges[first].ends[0];
        std::size_t joint = start;
        for (std::size_t edge = first; m_edges[edge].state == State::Waiting;) {
            m_edges[edge].state = State::Loose;
            walked.push_back(edge);
            append(loop.curve, m_edges[edge], joint);
            joint = farEnd(edge, joint);
            const std::set<std::size_t>& onward = m_joints[joint].edges;
            if (onward.size() > 2) {
                return;
            }
            edge = *onward.begin() == edge ? *onward.rbegin() : *onward.begin();
        }
        if (joint == start) {
            std::ranges::for_each(walked, [this](std::size_t edge) { m_edges[edge].state = State::Joined; });
            found.closed.push_back(std::move(loop));
        }
    }

    /// All but its far end, which the next edge begins with.
    void append(Curve& loop, const Edge& edge, std::size_t from) const {
        std::vector<Point> points = edge.line.curve.points;
        if (edge.ends[0] != from) {
            std::ranges::reverse(points);
        }
        points.front() = m_joints[from].at;
        loop.points.insert(loop.points.end(), points.begin(), points.end() - 1);
        loop.curved = loop.curved && edge.line.curve.curved;
    }

    std::vector<Joint> m_joints;
    std::vector<Edge> m_edges;
    std::multimap<double, std::size_t> m_sorted;
    std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> m_edgesBetween;
};

} // namespace

Loops joinLoops(std::vector<LayerCurve> open) {
    return CurveNet(std::move(open)).loops();
}

} // namespace prumo::dxf
