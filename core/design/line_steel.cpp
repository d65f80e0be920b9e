#include "core/design/line_steel.h"

#include "core/design/storey_steel.h"

#include <algorithm>
#include <cmath>

// The floors are taken from the bottom up. At each, every bar above gets a partner that comes through the floor: a bar
// from below, straight or cranked, or else a dowel or a starter. The bars from below that are left over are anchored.

namespace prumo {
namespace {

constexpr double couplerHeight = 600.0; ///< above the floor, within a fixer's reach
constexpr double clearOfTheTop = 150.0; ///< a lap ends this far under the next floor, where the bar may be bent

/// How a bar above is joined to its partner.
struct Splice {
    double lap = 0.0;   ///< 0 for a coupler
    double start = 0.0; ///< of the bar above, over the floor
};

/// The floor between two storeys, or a footing, where `below` is null.
class FloorSplices {
public:
    FloorSplices(StoreySteel* below, StoreySteel& above)
        : m_below(below), m_above(above), m_laps(below != nullptr ? below->laps() : above.laps()),
          m_share(std::max(m_laps.share, above.laps().share)),
          m_isAtMidHeight(m_laps.midHeight || above.laps().midHeight) {}

    void join() {
        std::vector<std::optional<BarMatch>> matches(m_above.bars().size());
        if (m_below != nullptr) {
            matches = matchBars(m_below->bars(), m_below->space(), m_above.bars(), m_above.space(),
                                [this](std::size_t from, std::size_t to) { return reachOf(from, to); });
        }
        std::vector<Splice> splices = splicesFor(matches);
        settleLevel(splices, matches);
        const bool fit = std::ranges::all_of(splices, [this](const Splice& splice) {
            return splice.start + splice.lap <= m_above.height() - clearOfTheTop;
        });
        if (!fit && (m_below == nullptr || m_laps.share >= 1.0)) {
            reachDown();
        } else {
            if (!fit) {
                m_above.note({"steel.laps-do-not-fit",
                              PRUMO_TEXT("core", "The staggered laps do not fit in the storey. Use couplers or thinner "
                                                 "bars, or lap more of them at one level.")},
                             true);
            }
            if (m_laps.share > 0.0 && m_laps.share < 1.0) {
                m_above.note(
                    {"steel.staggered",
                     PRUMO_TEXT("core",
                                "The laps at its foot are staggered: take their levels in turn, round the section.")});
            }
            for (std::size_t index = 0; index < splices.size(); ++index) {
                splice(index, matches[index], splices[index]);
            }
        }
        if (m_below != nullptr) {
            anchorTheRest();
            judgeCrowding();
            judgeTies();
        }
    }

private:
    /// The lap lies in the concrete above, and is sized there by the thicker bar. It is never shorter than what the
    /// storey below needs for its own.
    [[nodiscard]] double lapOf(double lower, double upper, double share) {
        const double above = m_above.rules(std::max(lower, upper), share).lap;
        return m_above.roundUp(std::max(above, m_below != nullptr ? m_below->rules(lower, share).lap : 0.0));
    }

    [[nodiscard]] bool isCoupled(double lower, double upper) {
        return m_laps.share <= 0.0 || !m_above.rules(upper).mayLap ||
               (m_below != nullptr && !m_below->rules(lower).mayLap);
    }

    [[nodiscard]] SpliceReach reachOf(std::size_t from, std::size_t to) {
        const double lower = m_below->bars()[from].diameter;
        const double upper = m_above.bars()[to].diameter;
        const double reach = std::min(m_below->rules(lower).lapReach, m_above.rules(upper).lapReach);
        return {isCoupled(lower, upper) ? 0.0 : reach, m_below->largestCrank(m_below->rods[from])};
    }

    [[nodiscard]] std::vector<Splice> splicesFor(const std::vector<std::optional<BarMatch>>& matches) {
        const std::vector<Bar>& bars = m_above.bars();
        std::vector<Splice> splices;
        double longest = 0.0;
        double pitch = 0.0;
        for (std::size_t index = 0; index < bars.size(); ++index) {
            const double upper = bars[index].diameter;
            const double lower = matches[index] ? m_below->bars()[matches[index]->below].diameter : upper;
            if (isCoupled(lower, upper)) {
                splices.push_back({.start = m_above.roundUp(std::min(couplerHeight, m_above.soffit() / 2.0))});
                continue;
            }
            const double lap = std::max(lapOf(lower, upper, m_share), m_laps.length.value_or(0.0));
            splices.push_back({.lap = lap});
            longest = std::max(longest, lap);
            pitch = std::max(pitch, m_above.roundUp((1.0 + m_above.rules(upper, m_share).staggerGap) * lap));
        }
        if (m_laps.length && longest > m_above.roundUp(*m_laps.length)) {
            m_above.note({"steel.lap-lengthened",
                          PRUMO_TEXT("core", "The laps at its foot are given as {given}, and drawn as the {needed} "
                                             "that both storeys need."),
                          {{"given", Quantity{*m_laps.length, Dimension::Length}},
                           {"needed", Quantity{longest, Dimension::Length}}}});
        }
        const auto count = static_cast<double>(bars.size());
        const double atOneLevel = std::max(std::floor(m_laps.share * count + 1e-6), 1.0);
        const auto levels = static_cast<std::size_t>(std::ceil(count / atOneLevel));
        const std::vector<std::size_t> order = roundTheSection();
        for (std::size_t turn = 0; turn < order.size(); ++turn) {
            if (Splice& each = splices[order[turn]]; each.lap > 0.0) {
                each.start = static_cast<double>(turn % levels) * pitch;
            }
        }
        return splices;
    }

    /// Lifts the splices to mid-height where they belong there, and tells the storey what it has at its foot.
    void settleLevel(std::vector<Splice>& splices, const std::vector<std::optional<BarMatch>>& matches) {
        double band = 0.0;
        for (const Splice& each : splices) {
            band = each.lap > 0.0 ? std::max(band, each.start + each.lap) : band;
        }
        std::optional<Laps> laps;
        if (band > 0.0) {
            laps = Laps{.share = m_laps.share, .midHeight = m_isAtMidHeight};
        }
        if (m_above.hasEndZones() && std::ranges::count(splices, 0.0, &Splice::lap) > 0) {
            m_above.note(
                {"steel.seismic-couplers", PRUMO_TEXT("core", "Its couplers must be of a type that is approved for a "
                                                              "seismic frame, at the level where they are drawn.")});
        }
        std::vector<double> areas;
        if (m_isAtMidHeight) {
            const auto startOf = [&](double length) {
                return startOfMidHeightLaps(m_above.column(), m_above.soffit(), length);
            };
            for (std::size_t index = 0; index < splices.size(); ++index) {
                Splice& each = splices[index];
                each.start = each.lap > 0.0 ? each.start + startOf(band) : startOf(0.0);
                areas.push_back(
                    (matches[index] ? m_below->bars()[matches[index]->below] : m_above.bars()[index]).area());
            }
            if (laps) {
                laps->length = band;
            }
        }
        m_above.setFoot(std::move(laps), std::move(areas));
    }

    /// The bars above by their angle about their middle, so that neighbours lap at different levels.
    [[nodiscard]] std::vector<std::size_t> roundTheSection() const {
        const std::vector<Bar>& bars = m_above.bars();
        std::vector<std::size_t> order;
        if (m_laps.share >= 1.0) {
            return order;
        }
        Point middle;
        for (const Bar& bar : bars) {
            middle = middle + 1.0 / static_cast<double>(bars.size()) * Point{bar.x, bar.y};
            order.push_back(order.size());
        }
        std::ranges::stable_sort(order, {}, [&](std::size_t index) {
            return std::atan2(bars[index].y - middle.y, bars[index].x - middle.x);
        });
        return order;
    }

    void splice(std::size_t index, const std::optional<BarMatch>& match, const Splice& how) {
        StoreySteel& owner = m_below != nullptr ? *m_below : m_above;
        const double floor = m_below != nullptr ? m_below->height() : 0.0;
        if (!match) {
            Rod added{.size = m_above.rods[index].size, .at = m_above.rods[index].at};
            if (m_below == nullptr) {
                added.role = ScheduledBar::Role::Starter;
                m_above.standInFooting(added);
            } else {
                added.role = ScheduledBar::Role::Dowel;
                added.at = placeInStoreyBelow(added, how.lap > 0.0);
                added.start = floor - depthInStoreyBelow(added);
            }
            owner.rods.push_back(std::move(added));
        }
        Rod& partner = match ? m_below->rods[match->below] : owner.rods.back();
        owner.rise(partner, match ? match->at : partner.at, floor + how.start + how.lap);
        partner.head = how.lap > 0.0 ? ScheduledBar::Head::Lapped : ScheduledBar::Head::Coupled;
        Rod& rod = m_above.rods[index];
        rod.lappedUpTo = partner.rest.back().y - floor;
        rod.start = how.lap > 0.0 ? how.start : rod.lappedUpTo;
        partner.lap = rod.lappedUpTo - rod.start;
    }

    /// In a storey too low for a lap, the bars themselves start in the footing, or lap in the storey below.
    void reachDown() {
        for (Rod& rod : m_above.rods) {
            if (m_below == nullptr) {
                m_above.standInFooting(rod);
                continue;
            }
            const double diameter = rod.size->diameter;
            if (!m_below->space().holds(rod.at, diameter) || isCoupled(diameter, diameter)) {
                noteOverhang();
            }
            rod.start = -depthInStoreyBelow(rod);
            m_below->lappedFrom = std::min(m_below->lappedFrom, m_below->height() + rod.start);
            m_below->note({"steel.reach-down",
                           PRUMO_TEXT("core", "The storey above is too low for a lap, so its bars lap in this one. Fix "
                                              "them before casting it.")});
        }
    }

    void noteOverhang() {
        m_above.note({"steel.overhang", PRUMO_TEXT("core", "Some bars cannot be anchored in the column below. The "
                                                           "change of section needs a detail of its own.")},
                     true);
    }

    [[nodiscard]] Point placeInStoreyBelow(const Rod& dowel, bool isLapped) {
        const double diameter = dowel.size->diameter;
        const Point at = m_below->space().drawnIn(dowel.at, diameter);
        const double reach = isLapped ? m_above.rules(diameter).lapReach : 0.0;
        if (lengthOf(at - dowel.at) <= reach && m_below->space().holds(at, diameter) &&
            m_above.space().holds(at, diameter)) {
            return at;
        }
        noteOverhang();
        return dowel.at;
    }

    /// Enough to lap with the nearest bar below, which may end under the floor's cover and be bent there.
    [[nodiscard]] double depthInStoreyBelow(const Rod& rod) {
        const std::span<const Rod> mains(m_below->rods.data(), m_below->bars().size());
        const auto nearest =
            std::ranges::min_element(mains, {}, [&](const Rod& each) { return lengthOf(each.at - rod.at); });
        const double own = rod.size->diameter;
        const double thicker = std::max(own, nearest == mains.end() ? 0.0 : nearest->size->diameter);
        const double lap = std::max(lapOf(thicker, own, 1.0), m_laps.length.value_or(0.0));
        const double apart = nearest == mains.end() ? 0.0 : lengthOf(nearest->at - rod.at);
        const bool isFar = apart > m_below->rules(thicker).lapReach;
        if (isFar) {
            m_below->note(
                {"steel.far-dowels",
                 PRUMO_TEXT("core",
                            "Some bars for the storey above are too far from this storey's bars for an ordinary "
                            "lap, so they are drawn longer. Set them as deep as drawn. The engineer must check the "
                            "ties along them.")});
        }
        const double depth =
            m_below->roundUp(lap + (isFar ? apart : 0.0) + m_below->cover() + thicker / 2.0) + m_below->roundUp(1.0);
        if (depth > m_below->height() - (nearest == mains.end() ? 0.0 : nearest->start)) {
            m_above.note({"steel.no-room-below",
                          PRUMO_TEXT("core", "The storey below is too low to anchor the bars that start in it.")},
                         true);
        }
        return depth;
    }

    /// The check counts the bars of the two storeys, but not dowels, nor bars that end in the storey above.
    void judgeCrowding() {
        const double floor = m_below->height();
        const auto steelAt = [&](double level) {
            double area = 0.0;
            for (const Rod& rod : m_below->rods) {
                area += rod.start - floor <= level && level < rod.rest.back().y - floor ? rod.size->area() : 0.0;
            }
            for (const Rod& rod : m_above.rods) {
                area += rod.start <= level ? rod.size->area() : 0.0;
            }
            return area;
        };
        const auto judge = [&](StoreySteel& storey, double level) {
            const double limit = storey.limits(storey.bars().front().diameter).largestSteelAtLaps;
            if (const double area = steelAt(level); area > limit * (1.0 + 1e-9)) {
                storey.note(
                    {"steel.crowded-dowels",
                     PRUMO_TEXT("core",
                                "With the dowels, {steel} of steel stand at one level, where the code allows {limit}."),
                     {{"steel", Quantity{area, Dimension::Area}}, {"limit", Quantity{limit, Dimension::Area}}}},
                    true);
            }
        };
        if (std::ranges::count(m_below->rods, ScheduledBar::Role::Dowel, &Rod::role) > 0 && !m_below->bars().empty()) {
            judge(*m_below, m_below->soffit() - floor);
            judge(m_above, 1.0);
        }
    }

    void judgeTies() {
        const std::optional<Ties>& ties = m_above.column().section.ties;
        double thickest = 0.0;
        for (const Rod& rod : m_below->rods) {
            thickest = std::max(thickest, rod.head == ScheduledBar::Head::Lapped ? rod.size->diameter : 0.0);
        }
        const double least = ties && thickest > 0.0 ? m_above.limits(thickest).leastTieDiameter : 0.0;
        if (ties && ties->diameter < least - 1e-6) {
            m_above.note(
                {"steel.thin-ties",
                 PRUMO_TEXT("core", "Bars of {bar} lap into it from below, and ask for ties of at least {tie}. Check "
                                    "the ties along that lap."),
                 {{"bar", Quantity{thickest, Dimension::Diameter}}, {"tie", Quantity{least, Dimension::Diameter}}}});
        }
    }

    void anchorTheRest() {
        for (Rod& rod : m_below->rods) {
            if (rod.rest.empty()) {
                m_below->anchor(rod, &m_above);
            }
        }
        if (m_below->column().section.shape != m_above.column().section.shape) {
            m_above.note({"steel.alignment",
                          PRUMO_TEXT("core", "Its place on the section below is assumed, as drawn. Check it against "
                                             "the formwork plan before bending the bars.")});
        }
    }

    StoreySteel* m_below;
    StoreySteel& m_above;
    Laps m_laps;          ///< those of the storey below, whose bars rise into this one
    double m_share;       ///< that sizes the laps
    bool m_isAtMidHeight; ///< of the storey above
};

bool standsOn(const StackedColumn& above, const StackedColumn& below) {
    return std::abs(above.span.foot - below.span.top) < 1.0;
}

} // namespace

std::vector<BarSchedule> lineSchedules(std::span<const StackedColumn> stack) {
    if (stack.size() == 1 && !isInLine(*stack.front().column)) {
        return {barSchedule(*stack.front().column, stack.front().cage)};
    }
    std::vector<StoreySteel> storeys;
    storeys.reserve(stack.size());
    for (std::size_t index = 0; index < stack.size(); ++index) {
        StoreySteel* below = index > 0 && standsOn(stack[index], stack[index - 1]) ? &storeys.back() : nullptr;
        const Point origin = below == nullptr ? Point{}
                                              : below->origin() + originOver(below->column().section.shape,
                                                                             stack[index].column->section.shape);
        FloorSplices(below, storeys.emplace_back(stack[index], origin)).join();
    }
    std::vector<BarSchedule> schedules;
    for (StoreySteel& storey : storeys) {
        for (Rod& rod : storey.rods) {
            if (rod.rest.empty()) {
                storey.anchor(rod, nullptr);
            }
        }
        schedules.push_back(storey.finish());
    }
    return schedules;
}

} // namespace prumo
