#include "core/design/line_search.h"

#include "core/codes/detailing/inspection.h"
#include "core/codes/registry/registry.h"
#include "core/design/bar_schedule.h"
#include "core/design/continuity.h"
#include "core/design/layouts.h"
#include "core/design/line_steel.h"

#include <algorithm>

namespace prumo {
namespace {

/// In kilograms. Each outweighs any sum of the lesser ones that a real line can have.
namespace penalty {
constexpr double thickens = 1e6;
constexpr double breaks = 2e6;
constexpr double changesSize = 1e7; ///< where laps are at mid-height
constexpr double turns = 1e8;
constexpr double leftOut = 1e11;
constexpr double leftOutLower = 1e8; ///< for each storey above it: of two that crowd a lap, the upper one gives way
constexpr double crowded = 1e13;     ///< only between storeys that are settled already
} // namespace penalty

double penaltyOf(Continuity continuity) {
    switch (continuity) {
    case Continuity::Carries:
        break;
    case Continuity::Thickens:
        return penalty::thickens;
    case Continuity::Breaks:
        return penalty::breaks;
    case Continuity::Turns:
        return penalty::turns;
    }
    return 0.0;
}

/// The cheapest way up to one choice in one storey.
struct ChainLink {
    LayoutChoice choice;
    double total = 0.0;
    std::size_t from = 0; ///< among the links of the storey below
};

std::vector<ChainLink> linksOf(const LineStorey& storey, std::size_t storeysAbove) {
    if (storey.settled) {
        return {{*storey.settled}};
    }
    std::vector<ChainLink> links{
        {std::nullopt, penalty::leftOut + penalty::leftOutLower * static_cast<double>(storeysAbove)}};
    const std::vector<StoreyOptions::Option>& options = storey.options->all();
    for (std::size_t i = 0; i < options.size(); ++i) {
        if (options[i].stage != StoreyOptions::Stage::Struck) {
            links.push_back({i, options[i].effort * static_cast<double>(storey.options->members().size())});
        }
    }
    return links;
}

/// Between two storeys.
class FloorJoint {
public:
    FloorJoint(const StoreyOptions& lower, const StoreyOptions& upper)
        : m_lower(lower), m_upper(upper), m_layouts(lower.members().front().section, upper.members().front().section),
          m_presentArea(steelAreaOf(lower.members().front().section)) {}

    /// `below` are in order of their totals.
    void join(ChainLink& link, const std::vector<ChainLink>& below) {
        double least = std::numeric_limits<double>::infinity();
        for (std::size_t i = 0; i < below.size() && below[i].total < least; ++i) {
            if (const double total = below[i].total + costBetween(below[i].choice, link.choice); total < least) {
                least = total;
                link.from = i;
            }
        }
        link.total += least;
    }

private:
    double costBetween(LayoutChoice lower, LayoutChoice upper) {
        if (!upper) {
            return 0.0;
        }
        const BarPattern& over = m_upper.all()[*upper].pattern;
        const BarPattern* under = lower ? &m_lower.all()[*lower].pattern : nullptr;
        if (m_upper.crowds(over, under != nullptr ? steelAreaOf(*under) : m_presentArea, m_lower)) {
            return penalty::crowded;
        }
        if (under == nullptr) {
            return 0.0;
        }
        const double laps = m_lower.all()[*lower].lapMass * over.total * static_cast<double>(m_lower.members().size());
        const bool changesSize = m_upper.wantsSameBarsBelow() && under->diameter != over.diameter;
        return laps + penaltyOf(m_layouts.continuity(*under, over)) + (changesSize ? penalty::changesSize : 0.0);
    }

    const StoreyOptions& m_lower;
    const StoreyOptions& m_upper;
    LayoutsInLine m_layouts;
    double m_presentArea;
};

std::vector<LayoutChoice> shortestChain(std::span<const LineStorey> line, std::span<FloorJoint> joints) {
    std::vector<std::vector<ChainLink>> storeys;
    for (std::size_t level = 0; level < line.size(); ++level) {
        std::vector<ChainLink> links = linksOf(line[level], line.size() - level - 1);
        for (ChainLink& link : links) {
            if (level > 0) {
                joints[level - 1].join(link, storeys.back());
            }
        }
        std::ranges::stable_sort(links, {}, &ChainLink::total);
        storeys.push_back(std::move(links));
    }
    std::vector<LayoutChoice> chain(line.size());
    std::size_t link = 0;
    for (std::size_t level = line.size(); level-- > 0;) {
        chain[level] = storeys[level][link].choice;
        link = storeys[level][link].from;
    }
    return chain;
}

} // namespace

void StoreyOptions::open(bool isLowest) {
    m_isLowest = isLowest;
    m_search.emplace(m_members, m_settings);
    m_search->setHasty(m_isHasty);
    if (std::ranges::any_of(m_members, [](const Column& each) { return each.loads.empty(); })) {
        return;
    }
    const Column& first = m_members.front();
    const double length = first.member ? first.member->length : unit::metre;
    const double labour = m_settings.criteria.value().labourPerBar.value_or(DesignCriteria::usualLabourPerBar);
    for (const BarPattern& pattern : m_search->hardestTrial().candidates(m_settings.leastSteel)) {
        m_options.push_back({pattern, steelAreaOf(pattern) * length * steelDensity + labour * pattern.total});
    }
    if (const LayoutChoice own = cheapest([](std::size_t) { return true; })) {
        const Section& section = *m_options[*own].section;
        const double bar = section.pattern->diameter;
        m_wantsSameBarsBelow =
            m_search->hardestTrial().frame().lapsAtMidHeight && section.laps && section.laps->midHeight;
        m_largestAtLaps = codeOf(first).limits(first, {bar, bar, section.ties->diameter}).largestSteelAtLaps;
    }
}

bool StoreyOptions::refine(std::size_t option) {
    Option& each = m_options[option];
    if (each.stage == Stage::Passing || each.stage == Stage::Struck) {
        return false;
    }
    const bool isPromised = each.stage == Stage::Promising;
    std::optional<Quantities> found;
    double starters = 0.0;
    if (!isPromised) {
        found = m_search->hardestTrial().promise(each.pattern);
    } else if (!m_search->hardestTrial().isHopeless()) {
        if (std::optional<LayoutTrial::Passing> common = m_search->inCommon(each.pattern)) {
            found = quantitiesForRanking(common->column, common->cage, {}, m_settings.criteria);
            starters = effortOfStarters(*common);
            each.section = std::make_unique<Section>(std::move(common->column.section));
        }
    }
    if (!found) {
        each.stage = Stage::Struck;
        return true;
    }
    const double laps = std::max(found->barMass - steelAreaOf(each.pattern) * found->length * steelDensity, 0.0);
    each.stage = isPromised ? Stage::Passing : Stage::Promising;
    each.effort = found->effort() - laps + starters;
    each.lapMass = laps / each.pattern.total;
    return true;
}

double StoreyOptions::effortOfStarters(const LayoutTrial::Passing& passing) const {
    const Column& column = passing.column;
    if (!m_isLowest || !column.member) {
        return 0.0;
    }
    const std::array alone{StackedColumn{&column, passing.cage, {0.0, column.member->length}}};
    BarSchedule starters = std::move(lineSchedules(alone).front());
    std::erase_if(starters.bars, [](const ScheduledBar& bar) { return bar.role != ScheduledBar::Role::Starter; });
    return quantitiesWith(starters, column, {}, m_settings.criteria).effort();
}

void StoreyOptions::strike(std::size_t option) {
    if (!m_isHasty) {
        m_options[option].stage = Stage::Struck;
        return;
    }
    m_isHasty = false;
    m_search->setHasty(false);
    for (Option& each : m_options) {
        each.stage = each.stage == Stage::Passing ? Stage::Promising : each.stage;
    }
}

std::optional<std::size_t> StoreyOptions::cheapest(const std::function<bool(std::size_t)>& suits) {
    std::vector<std::size_t> left;
    for (std::size_t i = 0; i < m_options.size(); ++i) {
        if (m_options[i].stage != Stage::Struck && suits(i)) {
            left.push_back(i);
        }
    }
    while (!left.empty() && !m_settings.wasCancelled()) {
        const auto best = std::ranges::min_element(left, {}, [this](std::size_t i) {
            return m_options[i].effort + m_options[i].lapMass * m_options[i].pattern.total;
        });
        if (!refine(*best)) {
            return *best;
        }
        if (m_options[*best].stage == Stage::Struck) {
            left.erase(best);
        }
    }
    return std::nullopt;
}

bool StoreyOptions::crowds(const BarPattern& pattern, double areaBelow, const StoreyOptions& below) const {
    const std::optional<Laps>& laps = below.m_members.front().section.laps;
    const double share = laps ? laps->share : 1.0;
    return share > 0.0 && lappedSteel(steelAreaOf(pattern), areaBelow, share) > m_largestAtLaps;
}

std::vector<LayoutChoice> bestChain(std::span<const LineStorey> line, const DesignSettings& settings) {
    std::vector<FloorJoint> joints;
    for (std::size_t level = 1; level < line.size(); ++level) {
        joints.emplace_back(*line[level - 1].options, *line[level].options);
    }
    while (!settings.wasCancelled()) {
        std::vector<LayoutChoice> chain = shortestChain(line, joints);
        // The cheap refinement comes first in every storey, since it may rule the path out.
        const auto refineAll = [&](StoreyOptions::Stage stage) {
            bool any = false;
            for (std::size_t level = 0; level < line.size(); ++level) {
                StoreyOptions& options = *line[level].options;
                if (chain[level] && options.all()[*chain[level]].stage == stage) {
                    any = options.refine(*chain[level]);
                    if (options.all()[*chain[level]].stage == StoreyOptions::Stage::Struck &&
                        stage == StoreyOptions::Stage::Promising) {
                        break;
                    }
                }
            }
            return any;
        };
        if (!refineAll(StoreyOptions::Stage::Untried) && !refineAll(StoreyOptions::Stage::Promising)) {
            return chain;
        }
    }
    return std::vector<LayoutChoice>(line.size());
}

} // namespace prumo
