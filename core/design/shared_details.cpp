#include "core/design/shared_details.h"

#include "core/base/parallel.h"
#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/design/bar_schedule.h"
#include "core/design/building_design.h"
#include "core/design/frame_rules.h"
#include "core/design/line_steel.h"
#include "core/model/storey_levels.h"

#include <algorithm>
#include <fmt/format.h>
#include <numeric>

namespace prumo {
namespace {

struct WeighedLine {
    Stack stack;
    std::vector<double> masses; ///< of each storey, roughly: on its own, and lapped as in compression

    [[nodiscard]] double mass() const { return std::reduce(masses.begin(), masses.end()); }
};
using LineSet = std::vector<WeighedLine>;

double largestPremium(const Project& project) {
    return project.designCriteria.value_or(DesignCriteria{})
        .sharingPremium.value_or(DesignCriteria::usualSharingPremium);
}

template <typename Same>
bool storeyByStorey(const Project& project, const Stack& one, const Stack& other, Same same) {
    return std::ranges::equal(one.rows, other.rows, [&](std::size_t a, std::size_t b) {
        return same(project.columns[a], project.columns[b]);
    });
}

/// All but the size that their length, and the rules within them, depend on.
bool haveLikeEndZones(const Column& one, const Column& other) {
    return one.seismic.frame == other.seismic.frame &&
           (!one.seismic.frame ||
            (checkedClearHeight(one) == checkedClearHeight(other) && one.seismic.level == other.seismic.level));
}

bool areBuiltAlike(const Column& one, const Column& other) {

    return one.storey == other.storey && one.code == other.code && one.section.shape == other.section.shape &&
           one.section.cover == other.section.cover && one.section.laps == other.section.laps &&
           one.concrete.fck == other.concrete.fck && one.steel.fyk == other.steel.fyk &&
           one.section.ties->spiral == other.section.ties->spiral && haveLikeEndZones(one, other);
}

bool areOfAKind(const Project& project, const WeighedLine& one, const WeighedLine& other) {
    return one.stack.spans == other.stack.spans && storeyByStorey(project, one.stack, other.stack, areBuiltAlike);
}

/// The lines by their details, in the order in which these first appear.
std::vector<LineSet> byDetail(const Project& project, const LineSet& lines) {
    const auto sameCage = [](const Column& one, const Column& other) {
        return one.section.bars == other.section.bars && one.section.ties == other.section.ties;
    };
    std::vector<LineSet> details;
    for (const WeighedLine& line : lines) {
        const auto same = std::ranges::find_if(details, [&](const LineSet& each) {
            return areOfAKind(project, each.front(), line) &&
                   storeyByStorey(project, each.front().stack, line.stack, sameCage);
        });
        (same != details.end() ? *same : details.emplace_back()).push_back(line);
    }
    return details;
}

/// What sharing would add if each storey took the heaviest cage that any of the lines has there.
double roughPremium(const LineSet& lines) {
    std::vector<double> heaviest(lines.front().masses.size());
    double own = 0.0;
    for (const WeighedLine& line : lines) {
        std::ranges::transform(heaviest, line.masses, heaviest.begin(), std::ranges::max);
        own += line.mass();
    }
    return static_cast<double>(lines.size()) * std::reduce(heaviest.begin(), heaviest.end()) / own - 1.0;
}

/// From the heaviest detail down, the lines of each join the set that they add least to, if the premium allows.
std::vector<LineSet> likelySets(const Project& project) {
    const auto isFree = [&](std::size_t row) {
        const Column& column = project.columns[row];
        return isInLine(column) && column.group.empty() && column.section.ties && !column.section.bars.empty() &&
               inputProblems(column).empty();
    };
    LineSet lines;
    for (Stack& stack : stacksOf(project)) {
        if (std::ranges::all_of(stack.rows, isFree) && stackingProblems(project, stack).empty()) {
            WeighedLine& line = lines.emplace_back(WeighedLine{std::move(stack)});
            std::ranges::transform(line.stack.rows, std::back_inserter(line.masses),
                                   [&](std::size_t row) { return quantitiesOf(project.columns[row]).steelMass(); });
        }
    }
    std::ranges::stable_sort(lines, std::greater{}, &WeighedLine::mass);
    std::vector<LineSet> sets;
    for (const LineSet& equals : byDetail(project, lines)) {
        LineSet* best = nullptr;
        double least = largestPremium(project) + 1e-9;
        for (LineSet& set : sets) {
            if (!areOfAKind(project, set.front(), equals.front())) {
                continue;
            }
            std::ranges::copy(equals, std::back_inserter(set));
            if (const double premium = roughPremium(set); premium < least) {
                least = premium;
                best = &set;
            }
            set.resize(set.size() - equals.size());
        }
        std::ranges::copy(equals, std::back_inserter(best != nullptr ? *best : sets.emplace_back()));
    }
    std::erase_if(sets, [&](const LineSet& set) { return byDetail(project, set).size() < 2; });
    return sets;
}

struct SteelPrice {
    double mass = 0.0;
    double cost = 0.0;

    void add(const Quantities& quantities) {
        mass += quantities.steelMass();
        cost += quantities.cost;
    }
};

class DetailPricer {
public:
    DetailPricer(const Project& project, std::span<const Design> designs, const Progress& progress)
        : m_project(project), m_index(project), m_designs(designs), m_progress(progress) {}

    /// The lightest quarter of the details leave the set, again and again, until its true price is within the premium.
    [[nodiscard]] std::optional<SharedDetail> offerFor(const LineSet& likely) const {
        LineSet lines;
        std::vector<SteelPrice> present;
        for (const WeighedLine& line : likely) {
            if (const std::optional<SteelPrice> price = presentPrice(line.stack)) {
                lines.push_back(line);
                present.push_back(*price);
            }
        }
        for (std::vector<LineSet> details = byDetail(m_project, lines); details.size() > 1;) {
            std::optional<SharedDetail> offer = designedAsOne(lines, present);
            if (offer && offer->premium() <= largestPremium(m_project)) {
                return offer;
            }
            for (const std::size_t kept = details.size() * 3 / 4; details.size() > kept; details.pop_back()) {
                lines.resize(lines.size() - details.back().size());
            }
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] std::string groupName(const std::string& line, const std::string& storey) const {
        std::string name = fmt::format("{} {}", line, storey);
        while (!m_index.group(name).empty()) {
            name += '\'';
        }
        return name;
    }

    [[nodiscard]] std::optional<SharedDetail> designedAsOne(const LineSet& lines,
                                                            std::span<const SteelPrice> present) const {
        SharedDetail offer{.details = static_cast<int>(byDetail(m_project, lines).size())};
        for (const WeighedLine& line : lines) {
            offer.lines.push_back(line.stack.name);
            std::ranges::copy(line.stack.rows, std::back_inserter(offer.rows));
        }
        std::ranges::sort(offer.lines, comesBefore);
        const Stack& first = lines.front().stack;
        Project joint{.rates = m_project.rates,
                      .defaults = m_project.defaults,
                      .baseLevel = first.spans.front().foot,
                      .designCriteria = criteriaForSharing(m_project)};
        for (std::size_t level = 0; level < first.rows.size(); ++level) {
            joint.storeys.push_back({.name = m_project.columns[first.rows[level]].storey,
                                     .level = first.spans[level].top,
                                     .beamDepth = first.spans[level].beamDepth});
        }
        for (const std::size_t row : offer.rows) {
            Column& column = joint.columns.emplace_back(m_project.columns[row]);
            column.group = groupName(offer.lines.front(), column.storey);
        }
        const auto isCancelled = [this] { return m_progress.isCancelled(); };
        std::vector<Design> designs = designBuilding(
            std::move(joint),
            {.each = {.mostProposals = 1, .rates = m_project.rates, .advises = false, .isCancelled = isCancelled},
             .keepsCombinations = false,
             .findsRequiredSteel = false});
        m_progress.throwIfCancelled();
        SteelPrice shared;
        for (Design& design : designs) {
            if (design.proposals.empty()) {
                return std::nullopt;
            }
            shared.add(design.proposals.front().quantities);
            Column& column = offer.columns.emplace_back(std::move(design.proposals.front().column));
            column.below.reset();
            column.place = {};
        }
        offer.extraCost = shared.cost;
        for (const SteelPrice& each : present.first(lines.size())) {
            offer.mass += each.mass;
            offer.extraCost -= each.cost;
        }
        offer.extraMass = shared.mass - offer.mass;
        return offer;
    }

    /// Empty for a line that does not pass.
    [[nodiscard]] std::optional<SteelPrice> presentPrice(const Stack& stack) const {
        SteelPrice price;
        if (!m_designs.empty() &&
            std::ranges::none_of(stack.rows, [&](std::size_t row) { return m_designs[row].proposals.empty(); })) {
            std::ranges::for_each(stack.rows,
                                  [&](std::size_t row) { price.add(m_designs[row].proposals.front().quantities); });
            return price;
        }
        std::vector<StackedColumn> line;
        for (const std::size_t row : stack.rows) {
            Column column = m_project.columns[row];
            column.below = m_index.barsBelow(m_project, column);
            const ColumnResult result = check(column, inSearch);
            if (result.verdict != Verdict::Pass) {
                return std::nullopt;
            }
            line.push_back({&m_project.columns[row], result.cage, stack.spans[line.size()]});
        }
        const std::vector<BarSchedule> schedules = lineSchedules(line);
        for (std::size_t level = 0; level < line.size(); ++level) {
            price.add(quantitiesWith(schedules[level], *line[level].column, m_project.rates, m_project.designCriteria));
        }
        return price;
    }

    const Project& m_project;
    BuildingIndex m_index;
    std::span<const Design> m_designs;
    const Progress& m_progress;
};

} // namespace

std::vector<SharedDetail> sharedDetails(const Project& project, const Progress& progress,
                                        std::span<const Design> designs) {
    const std::vector<LineSet> sets = likelySets(project);
    progress.expect(sets.size());
    const DetailPricer pricer(project, designs, progress);
    std::vector<std::optional<SharedDetail>> found(sets.size());
    forEachInParallel(sets.size(), [&](std::size_t set) {
        progress.throwIfCancelled();
        found[set] = pricer.offerFor(sets[set]);
        progress.advance(1);
    });
    std::vector<SharedDetail> offers;
    for (std::optional<SharedDetail>& offer : found) {
        if (offer) {
            offers.push_back(std::move(*offer));
        }
    }
    std::ranges::sort(offers, comesBefore,
                      [](const SharedDetail& each) { return std::string_view(each.lines.front()); });
    return offers;
}

DesignCriteria criteriaForSharing(const Project& project) {
    return project.designCriteria.value_or(DesignCriteria{.labourPerBar = 0.0, .labourPerTie = 0.0});
}

bool hasLinesAlike(const Project& project) {
    return !likelySets(project).empty();
}

} // namespace prumo
