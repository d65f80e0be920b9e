// Each face seeds a leg. The leg starts as all that lies behind that face, and is cut back by the faces that still
// reach into it, the nearest first, until none does. Of these legs a few are kept that run along every face.
#include "core/model/section/tie_legs.h"

#include "core/model/section/geometry.h"
#include "core/model/section/offset.h"

#include <algorithm>
#include <array>
#include <limits>
#include <numbers>
#include <optional>

namespace prumo {
namespace {

constexpr std::size_t mostLegs = 16;
constexpr std::size_t mostLegFaces = 128;
/// Seats that are nearer than this are one.
constexpr double sameSeat = 0.5;

/// A straight line with the concrete on its left.
struct LegSide {
    Point from;
    Point to;
    Point along;
    double length = 0.0;

    LegSide(Point start, Point end) : from(start), to(end), length(lengthOf(end - start)) {
        along = 1.0 / length * (end - start);
    }
    [[nodiscard]] double depthOf(Point point) const { return crossProduct(along, point - from); }
};

LegSide sideOfRing(const Ring& ring, std::size_t index) {
    return {ring[index % ring.size()], ring[(index + 1) % ring.size()]};
}

/// Positive to the left.
double turnBetween(Point in, Point out) {
    return std::atan2(crossProduct(in, out), dotProduct(in, out));
}

std::optional<Point> crossingOf(Point a, Point b, Point c, Point d) {
    const double determinant = crossProduct(b - a, d - c);
    if (std::abs(determinant) <= 1e-4 * std::abs(dotProduct(b - a, d - c))) {
        return std::nullopt;
    }
    const double first = crossProduct(c - a, d - c) / determinant;
    const double second = crossProduct(c - a, b - a) / determinant;
    const bool meet = first >= 0.0 && first <= 1.0 && second >= 0.0 && second <= 1.0;
    return meet ? std::optional(a + first * (b - a)) : std::nullopt;
}

/// The nearest points of two segments that do not cross: one on `a`–`b`, and one on `c`–`d`.
std::pair<Point, Point> nearestPair(Point a, Point b, Point c, Point d) {
    return std::ranges::min({std::pair(a, nearestOnSegment(c, d, a)), std::pair(b, nearestOnSegment(c, d, b)),
                             std::pair(nearestOnSegment(a, b, c), c), std::pair(nearestOnSegment(a, b, d), d)},
                            {}, [](const std::pair<Point, Point>& pair) {
                                return dotProduct(pair.second - pair.first, pair.second - pair.first);
                            });
}

/// What is left of a convex ring at least `depth` behind a side.
Ring behindSide(const Ring& ring, const LegSide& side, double depth) {
    Ring kept;
    kept.reserve(ring.size() + 1);
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point next = ring[(i + 1) % ring.size()];
        const double here = side.depthOf(ring[i]) - depth;
        const double there = side.depthOf(next) - depth;
        if (here >= 0.0) {
            kept.push_back(ring[i]);
        }
        if ((here < 0.0) != (there < 0.0)) {
            kept.push_back(ring[i] + here / (here - there) * (next - ring[i]));
        }
    }
    return kept;
}

/// Without the vertices that lie on the line between their neighbours.
Ring withoutIdleVertices(Ring ring) {
    for (std::size_t i = 0; i < ring.size() && ring.size() >= 3;) {
        const Point before = ring[(i + ring.size() - 1) % ring.size()];
        const Point off = nearestOnSegment(before, ring[(i + 1) % ring.size()], ring[i]) - ring[i];
        if (dotProduct(off, off) < 1e-4) {
            ring.erase(ring.begin() + static_cast<std::ptrdiff_t>(i));
        } else {
            ++i;
        }
    }
    return ring.size() >= 3 ? ring : Ring{};
}

/// The part of a face that lies inside all these sides.
std::optional<std::pair<Point, Point>> partWithin(const LegSide& face, const std::vector<LegSide>& sides) {
    double first = 0.0;
    double last = 1.0;
    for (const LegSide& side : sides) {
        const double start = side.depthOf(face.from) - placingTolerance;
        const double end = side.depthOf(face.to) - placingTolerance;
        if (start <= 0.0 && end <= 0.0) {
            return std::nullopt;
        }
        if (start < 0.0) {
            first = std::max(first, start / (start - end));
        } else if (end < 0.0) {
            last = std::min(last, start / (start - end));
        }
    }
    const Point edge = face.to - face.from;
    return first < last ? std::optional(std::pair(face.from + first * edge, face.from + last * edge)) : std::nullopt;
}

/// The side that cuts the nearest intruding face out of a leg, and leaves the seed whole: that face itself where it
/// can, and otherwise a line through its nearest point.
std::optional<LegSide> nextCut(const LegSide& seed, const std::vector<LegSide>& faces,
                               const std::vector<LegSide>& sides) {
    constexpr double preference = 1.0; // for a face of the concrete over a line through it
    std::optional<LegSide> cut;
    double nearest = std::numeric_limits<double>::infinity();
    for (const LegSide& face : faces) {
        const auto part = partWithin(face, sides);
        if (!part) {
            continue;
        }
        const auto [onSeed, onFace] = nearestPair(seed.from, seed.to, part->first, part->second);
        const Point away = onFace - onSeed;
        const bool sparesSeed = std::min(face.depthOf(seed.from), face.depthOf(seed.to)) > -placingTolerance;
        if (const double rank = lengthOf(away) - (sparesSeed ? preference : 0.0); rank < nearest - 1e-3) {
            nearest = rank;
            cut = sparesSeed ? face : LegSide(onFace, onFace + Point{-away.y, away.x});
        }
    }
    return cut;
}

Ring legFrom(const LegSide& seed, const std::vector<LegSide>& faces, Ring leg) {
    std::vector<LegSide> sides;
    for (std::optional<LegSide> cut = seed; cut; cut = nextCut(seed, faces, sides)) {
        if (sides.size() > faces.size()) {
            return {};
        }
        sides.push_back(*cut);
        leg = behindSide(leg, *cut, 0.0);
    }
    return withoutIdleVertices(std::move(leg));
}

/// A face needs a tie along it unless it is part of a fillet, which only adds concrete to a re-entrant corner.
struct LegFaces {
    std::vector<LegSide> all;
    std::vector<LegSide> seeds;

    void add(const Ring& given, double shortest) {
        const Ring ring = withoutIdleVertices(given);
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const LegSide face = sideOfRing(ring, i);
            const bool isHollowed = crossProduct(sideOfRing(ring, i + ring.size() - 1).along, face.along) < 0.0 &&
                                    crossProduct(face.along, sideOfRing(ring, i + 1).along) < 0.0;
            all.push_back(face);
            if (!isHollowed || face.length >= shortest || ring.size() <= 4) {
                seeds.push_back(face);
            }
        }
    }
};

bool runsAlong(const Ring& leg, const LegSide& face) {
    return std::ranges::all_of(std::array{face.from, 0.5 * (face.from + face.to), face.to},
                               [&](Point point) { return std::abs(depthInLeg(leg, point)) < sameSeat; });
}

/// The longest faces seed first. A leg too thin for a cage is passed over where it is only a nib.
std::vector<Ring> legsAlongFaces(LegFaces faces, const Ring& box, double inset, double leastGap) {
    std::ranges::stable_sort(faces.seeds, std::greater{},
                             [](const LegSide& face) { return std::round(face.length + 0.25); });
    std::vector<Ring> legs;
    const auto legsAlong = [&](const LegSide& face) {
        return std::ranges::count_if(legs, [&](const Ring& leg) { return runsAlong(leg, face); });
    };
    for (const LegSide& seed : faces.seeds) {
        if (legsAlong(seed) > 0) {
            continue;
        }
        Ring leg = legFrom(seed, faces.all, box);
        if (!lineInLeg(leg, inset).empty() && legs.size() < mostLegs) {
            legs.push_back(std::move(leg));
        } else if (seed.length >= 2.0 * inset + leastGap || legs.size() == mostLegs) {
            return {};
        }
    }
    for (std::size_t i = legs.size(); i-- > 0;) {
        if (std::ranges::none_of(
                faces.seeds, [&](const LegSide& face) { return runsAlong(legs[i], face) && legsAlong(face) == 1; })) {
            legs.erase(legs.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    return legs;
}

/// Whether the ties make one cage, each overlapping another.
bool areInterlocked(const std::vector<Ring>& lines) {
    std::vector<std::size_t> joined{0};
    for (std::size_t next = 0; next < joined.size(); ++next) {
        for (std::size_t other = 0; other < lines.size(); ++other) {
            if (std::ranges::count(joined, other) > 0) {
                continue;
            }
            Ring shared = lines[joined[next]];
            for (std::size_t i = 0; i < lines[other].size(); ++i) {
                shared = behindSide(shared, sideOfRing(lines[other], i), 0.0);
            }
            if (signedArea(shared) > 1.0) {
                joined.push_back(other);
            }
        }
    }
    return joined.size() == lines.size();
}

std::vector<Ring> linesInLegs(const std::vector<Ring>& legs, double inset) {
    std::vector<Ring> lines;
    std::ranges::transform(legs, std::back_inserter(lines), [inset](const Ring& leg) { return lineInLeg(leg, inset); });
    return lines;
}

std::vector<TieSeat> seatsOnLines(const std::vector<Ring>& lines) {
    std::vector<TieSeat> seats;
    const auto add = [&](const TieSeat& seat) {
        if (std::ranges::none_of(seats, [&](const TieSeat& old) {
                return dotProduct(old.at - seat.at, old.at - seat.at) < sameSeat * sameSeat;
            })) {
            seats.push_back(seat);
        }
    };
    for (std::size_t leg = 0; leg < lines.size(); ++leg) {
        const Ring& line = lines[leg];
        for (std::size_t i = 0; i < line.size(); ++i) {
            add({line[i], leg, leg,
                 dotProduct(sideOfRing(line, i + line.size() - 1).along, sideOfRing(line, i).along)});
        }
    }
    const auto addCrossings = [&](std::size_t leg, std::size_t otherLeg) {
        const Ring& first = lines[leg];
        const Ring& second = lines[otherLeg];
        for (std::size_t i = 0; i < first.size(); ++i) {
            for (std::size_t j = 0; j < second.size(); ++j) {
                const auto at =
                    crossingOf(first[i], first[(i + 1) % first.size()], second[j], second[(j + 1) % second.size()]);
                if (at &&
                    std::ranges::none_of(lines, [&](const Ring& line) { return depthInLeg(line, *at) > sameSeat; })) {
                    add({tidied(*at), leg, otherLeg,
                         dotProduct(sideOfRing(first, i).along, sideOfRing(second, j).along)});
                }
            }
        }
    };
    for (std::size_t leg = 0; leg < lines.size(); ++leg) {
        for (std::size_t otherLeg = 0; otherLeg < leg; ++otherLeg) {
            addCrossings(leg, otherLeg);
        }
    }
    return seats;
}

bool haveRoomForBars(const std::vector<TieSeat>& seats, double leastGap) {
    for (std::size_t i = 0; i < seats.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (lengthOf(seats[i].at - seats[j].at) < leastGap - 0.01) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

bool isConvex(const Ring& ring) {
    constexpr double noise = 3.0 * std::numbers::pi / 180.0;
    double left = 0.0;
    double right = 0.0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point next = ring[(i + 1) % ring.size()];
        const double turn = turnBetween(next - ring[i], ring[(i + 2) % ring.size()] - next);
        (turn > 0.0 ? left : right) += std::abs(turn);
    }
    return std::min(left, right) < noise;
}

std::vector<Ring> legsOf(const Polygon& polygon, double inset, double leastGap) {
    const auto isCurve = [](const Ring& ring) { return cornersOf(ring).empty(); };
    if ((polygon.holes.empty() && isConvex(polygon.outline)) || polygon.vertexCount() > mostLegFaces ||
        isCurve(polygon.outline) || std::ranges::any_of(polygon.holes, isCurve) || !std::isfinite(inset + leastGap)) {
        return {};
    }
    LegFaces faces;
    faces.add(polygon.outline, 2.0 * inset);
    for (const Ring& hole : polygon.holes) {
        faces.add(hole, 0.0);
    }
    const auto [left, right] = std::ranges::minmax(polygon.outline, {}, &Point::x);
    const auto [low, high] = std::ranges::minmax(polygon.outline, {}, &Point::y);
    const Ring box{{left.x, low.y}, {right.x, low.y}, {right.x, high.y}, {left.x, high.y}};
    std::vector<Ring> legs = legsAlongFaces(std::move(faces), box, inset, leastGap);
    const std::vector<Ring> lines = linesInLegs(legs, inset);
    const auto hasCurve = [](const Ring& line) { return cornersOf(line).size() < line.size(); };
    if (legs.empty() || std::ranges::any_of(lines, hasCurve) || !areInterlocked(lines) ||
        !haveRoomForBars(seatsOnLines(lines), leastGap)) {
        return {};
    }
    return legs;
}

Ring lineInLeg(const Ring& leg, double distance) {
    Ring line = leg;
    for (std::size_t i = 0; i < leg.size(); ++i) {
        line = behindSide(line, sideOfRing(leg, i), distance);
    }
    line = withoutIdleVertices(std::move(line));
    std::ranges::transform(line, line.begin(), tidied);
    std::ranges::rotate(line, std::ranges::min_element(line, {}, [](Point p) { return std::pair(p.y, p.x); }));
    return line;
}

double depthInLeg(const Ring& leg, Point point) {
    double depth = leg.empty() ? 0.0 : std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < leg.size(); ++i) {
        const Point side = leg[(i + 1) % leg.size()] - leg[i];
        depth = std::min(depth, crossProduct(side, point - leg[i]) / std::sqrt(dotProduct(side, side)));
    }
    return depth;
}

std::vector<TieSeat> seatsIn(const std::vector<Ring>& legs, double inset) {
    return seatsOnLines(linesInLegs(legs, inset));
}

double clearanceOf(const Polygon& polygon, Point from, Point to) {
    double least = std::numeric_limits<double>::infinity();
    const auto measure = [&](const Ring& ring) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point next = ring[(i + 1) % ring.size()];
            const auto [onLine, onFace] = nearestPair(from, to, ring[i], next);
            least = std::min(least, crossingOf(from, to, ring[i], next) ? 0.0 : lengthOf(onFace - onLine));
        }
    };
    measure(polygon.outline);
    std::ranges::for_each(polygon.holes, measure);
    return least;
}

} // namespace prumo
