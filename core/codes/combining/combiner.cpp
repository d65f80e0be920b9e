#include "core/codes/combining/combiner.h"

#include "core/base/wording.h"
#include "core/codes/combining/load_sums.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <ranges>
#include <set>

namespace prumo {

Combiner::Combiner(const Column& column, CombinationRules rules)
    : m_column(column), m_rules(std::move(rules)), m_choices(loadChoices(column.loads)) {
    const auto under = [&](const LoadScheme& scheme, const std::optional<ActingLoad>& acting) -> Alternative {
        const bool acts =
            acting && (scheme.situation == Situation::Seismic || !column.loads[acting->index].isSeismic());
        const LoadFactors factors =
            acts ? scheme.factorsOf(column.loads[acting->index], acting->favourable) : LoadFactors{};
        if (factors.design == 0.0) {
            return {};
        }
        Alternative alternative{{acting->index, acting->sense * factors.design, acting->sense * factors.lasting}};
        if (column.loads[acting->index].isSpectrum()) {
            alternative.load.signs = scheme.signs;
        }
        for (std::size_t need = 0; need < scheme.needs.size(); ++need) {
            alternative.meets |= scheme.needs[need](column.loads[acting->index]) ? 1U << need : 0U;
        }
        return alternative;
    };
    for (const LoadScheme& scheme : m_rules.schemes) {
        auto& ofScheme = m_alternatives.emplace_back();
        for (const LoadChoice& choice : m_choices) {
            auto& ofChoice = ofScheme.emplace_back();
            for (const std::optional<ActingLoad>& acting : choice) {
                ofChoice.push_back(under(scheme, acting));
            }
        }
    }
}

double Combiner::ways() const {
    double ways = 1.0;
    for (std::size_t choice = 0; choice < m_choices.size(); ++choice) {
        ways *= isSeismicChoice(choice) ? 1.0 : static_cast<double>(m_choices[choice].size());
    }
    return ways;
}

double Combiner::seismicArrangements() const {
    double count = 0.0;
    for (std::size_t scheme = 0; scheme < m_alternatives.size(); ++scheme) {
        double ways = isSeismicScheme(scheme) ? 1.0 : 0.0;
        for (const std::vector<Alternative>& choice : m_alternatives[scheme]) {
            ways *= 1.0 +
                    static_cast<double>(std::ranges::count_if(
                        choice | std::views::drop(1), [](const Alternative& each) { return each.load.factor != 0.0; }));
        }
        count += ways;
    }
    return count;
}

double Combiner::mostArrangements() const {
    const auto others =
        std::ssize(m_rules.schemes) - std::ranges::count(m_rules.schemes, Situation::Seismic, &LoadScheme::situation);
    return ways() * static_cast<double>(others) + seismicArrangements();
}

bool Combiner::isValid(const Arrangement& arrangement) const {
    return meetsItsScheme(arrangement) &&
           (m_column.switchedOff.empty() || !isSwitchedOff(m_column, loadsOf(arrangement)));
}

bool Combiner::meetsItsScheme(const Arrangement& arrangement) const {
    bool anyActs = false;
    unsigned met = 0;
    for (std::size_t choice = 0; choice < m_choices.size(); ++choice) {
        const Alternative& taken = m_alternatives[arrangement.scheme][choice][arrangement.taken[choice]];
        anyActs = anyActs || taken.load.factor != 0.0;
        met |= taken.meets;
    }
    return anyActs && met + 1 == 1U << m_rules.schemes[arrangement.scheme].needs.size();
}

Arrangement Combiner::underScheme(Arrangement arrangement, std::size_t scheme) const {
    arrangement.scheme = scheme;
    for (std::size_t choice = 0; choice < m_choices.size(); ++choice) {
        if (m_alternatives[scheme][choice][arrangement.taken[choice]].load.factor == 0.0) {
            arrangement.taken[choice] = 0;
        }
    }
    return arrangement;
}

template <typename Counts>
bool Combiner::advance(Arrangement& arrangement, Counts counts) const {
    for (std::size_t choice = 0; choice < m_choices.size(); ++choice) {
        std::uint32_t& taken = arrangement.taken[choice];
        for (++taken; taken < m_choices[choice].size(); ++taken) {
            if (counts(choice, taken)) {
                return true;
            }
        }
        taken = 0;
    }
    return false;
}

std::vector<Arrangement> Combiner::all() const {
    std::vector<Arrangement> found;
    std::set<std::pair<Situation, std::vector<FactoredLoad>>> known;
    Arrangement counter{0, std::vector<std::uint32_t>(m_choices.size())};
    const auto offer = [&] {
        if (isValid(counter) && known.emplace(m_rules.schemes[counter.scheme].situation, loadsOf(counter)).second) {
            found.push_back(underScheme(counter, counter.scheme));
        }
    };
    do {
        for (counter.scheme = 0; counter.scheme < m_rules.schemes.size(); ++counter.scheme) {
            if (!isSeismicScheme(counter.scheme)) {
                offer();
            }
        }
    } while (advance(counter, [this](std::size_t choice, std::size_t) { return !isSeismicChoice(choice); }));

    // Wind and earthquake exclude each other, so their ways add, and do not multiply.
    const auto acts = [&](std::size_t choice, std::size_t taken) {
        return m_alternatives[counter.scheme][choice][taken].load.factor != 0.0;
    };
    for (counter.scheme = 0; counter.scheme < m_rules.schemes.size(); ++counter.scheme) {
        for (bool goesOn = isSeismicScheme(counter.scheme); goesOn; goesOn = advance(counter, acts)) {
            offer();
        }
    }
    std::ranges::stable_sort(found, {}, [&](const Arrangement& each) { return m_rules.schemes[each.scheme].row; });
    return found;
}

std::vector<double> Combiner::weightsOf(const ForceDirection& direction, SpectrumSigns signs) const {
    std::vector<double> weights;
    weights.reserve(m_column.loads.size());
    for (std::size_t index = 0; index < m_column.loads.size(); ++index) {
        if (m_column.loads[index].isSpectrum()) {
            const Actions acting = sumOf(m_column, std::array{FactoredLoad{.index = index, .signs = signs}});
            weights.push_back(direction({.n = acting.n,
                                         .moments = acting.moments,
                                         .vx = acting.shear.y,
                                         .vy = acting.shear.x,
                                         .torque = acting.torque}));
        } else {
            weights.push_back(direction(m_column.loads[index]));
        }
    }
    return weights;
}

/// The choices are independent and a direction is linear, so within a scheme each choice takes its own best.
std::vector<Arrangement> Combiner::farthest(std::span<const ForceDirection> directions) const {
    struct Best {
        std::optional<Arrangement> arrangement;
        double reach = -std::numeric_limits<double>::infinity();
    };
    std::vector<Arrangement> found;
    std::set<Arrangement> known;
    for (const ForceDirection& direction : directions) {
        SpectrumSigns signs;
        std::vector<double> weights = weightsOf(direction, signs);
        const auto reachOf = [&](const Alternative& each) { return each.load.factor * weights[each.load.index]; };
        std::array<Best, 2> bests; // without an earthquake, and with one
        const auto offer = [&](const Arrangement& arrangement) {
            double reach = 0.0;
            for (std::size_t choice = 0; choice < m_choices.size(); ++choice) {
                reach += reachOf(m_alternatives[arrangement.scheme][choice][arrangement.taken[choice]]);
            }
            if (Best& best = bests.at(isSeismicScheme(arrangement.scheme) ? 1 : 0);
                reach > best.reach && isValid(arrangement)) {
                best = {arrangement, reach};
            }
        };
        for (std::size_t scheme = 0; scheme < m_alternatives.size(); ++scheme) {
            if (m_rules.schemes[scheme].signs != signs) {
                signs = m_rules.schemes[scheme].signs;
                weights = weightsOf(direction, signs);
            }
            Arrangement arrangement{scheme};
            for (const std::vector<Alternative>& choice : m_alternatives[scheme]) {
                const auto taken = std::ranges::max_element(choice, {}, reachOf);
                arrangement.taken.push_back(static_cast<std::uint32_t>(taken - choice.begin()));
            }
            offer(arrangement);
            if (!m_column.switchedOff.empty() && meetsItsScheme(arrangement) && !isValid(arrangement)) {
                for (const Arrangement& other : neighbours(arrangement)) { // the runner-up differs in one choice
                    if (m_rules.schemes[other.scheme].signs == signs) {
                        offer(other);
                    }
                }
            }
        }
        for (Best& best : bests) {
            if (best.arrangement && known.insert(*best.arrangement).second) {
                found.push_back(std::move(*best.arrangement));
            }
        }
    }
    return found;
}

std::vector<Arrangement> Combiner::neighbours(const Arrangement& arrangement) const {
    std::vector<Arrangement> found;
    const auto offer = [&](Arrangement other) {
        if (other != arrangement && isValid(other)) {
            found.push_back(std::move(other));
        }
    };
    for (std::size_t choice = 0; choice < m_choices.size(); ++choice) {
        const std::vector<Alternative>& alternatives = m_alternatives[arrangement.scheme][choice];
        for (std::uint32_t taken = 0; taken < alternatives.size(); ++taken) {
            if (taken == 0 || alternatives[taken].load.factor != 0.0) {
                Arrangement other = arrangement;
                other.taken[choice] = taken;
                offer(std::move(other));
            }
        }
    }
    for (std::size_t scheme = 0; scheme < m_alternatives.size(); ++scheme) {
        offer(underScheme(arrangement, scheme));
    }
    return found;
}

std::vector<FactoredLoad> Combiner::loadsOf(const Arrangement& arrangement) const {
    std::vector<FactoredLoad> loads;
    loads.reserve(m_choices.size());
    for (std::size_t choice = 0; choice < m_choices.size(); ++choice) {
        const FactoredLoad& load = m_alternatives[arrangement.scheme][choice][arrangement.taken[choice]].load;
        if (load.factor != 0.0) {
            loads.push_back(load);
        }
    }
    return loads;
}

Actions Combiner::actionsOf(const Arrangement& arrangement) const {
    Actions actions = actionsOf(loadsOf(arrangement));
    actions.situation = m_rules.schemes[arrangement.scheme].situation;
    return actions;
}

Actions Combiner::actionsOf(std::span<const FactoredLoad> loads) const {
    const Column& loaded = m_rules.withDrift ? *m_rules.withDrift : m_column;
    Actions actions = sumOf(loaded, loads);
    actions.lasting = forcesOf(loaded, loads, &FactoredLoad::lasting);
    actions.sustainedRatio = m_rules.sustainedRatio({actions.n, actions.moments}, *actions.lasting);
    if (m_rules.withDrift) {
        actions.beforeDrift = forcesOf(m_column, loads, &FactoredLoad::factor);
    }
    return actions;
}

std::optional<Combination> Combiner::combinationOf(const LoadSum& sum, SpectrumSigns signs) const {
    std::optional<std::vector<FactoredLoad>> loads = loadsOfSum(m_column, sum);
    if (!loads || loads->empty()) {
        return std::nullopt;
    }
    for (FactoredLoad& each : *loads) {
        const Load& load = m_column.loads[each.index];
        if (load.isFactored()) {
            const bool asItStands = loads->size() == 1 && each.factor == 1.0;
            return asItStands ? std::optional(designCombination(m_column, each.index)) : std::nullopt;
        }
        if (load.isSpectrum()) {
            each = {.index = each.index, .factor = std::abs(each.factor), .signs = signs};
        } else if (!load.isSeismic()) {
            each.lasting = std::copysign(m_rules.lastingFactor(load, std::abs(each.factor)), each.factor);
        }
    }
    Combination combination = namedCombination(m_column, *loads, actionsOf(*loads));
    combination.title = sum.name;
    combination.name = Wording().argument(combination.label());
    return combination;
}

std::vector<Combination> Combiner::signedCombinationsOf(const LoadSum& sum) const {
    std::vector<Combination> sets;
    for (const SpectrumSigns signs : spectrumSignsOf(m_column.loads)) {
        if (std::optional<Combination> set = combinationOf(sum, signs);
            set && (sets.empty() || set->terms != sets.front().terms)) {
            sets.push_back(std::move(*set));
        }
    }
    return sets;
}

std::vector<Combination> Combiner::combinationsOf(std::span<const Arrangement> arrangements, Naming naming) const {
    std::vector<Combination> combinations = designCombinations(m_column);
    combinations.reserve(combinations.size() + m_column.ownCombinations.size() + arrangements.size());
    for (const LoadSum& sum : m_column.ownCombinations) {
        for (Combination& own : signedCombinationsOf(sum)) {
            if (!own.isDesignLoad && !isSwitchedOff(m_column, *loadsOfSum(m_column, sum))) {
                own.isOwn = true;
                combinations.push_back(std::move(own));
            }
        }
    }
    std::set<std::pair<Situation, std::vector<FactoredLoad>>> known;
    for (const Arrangement& arrangement : arrangements) {
        std::vector<FactoredLoad> loads = loadsOf(arrangement);
        if (known.emplace(m_rules.schemes[arrangement.scheme].situation, loads).second) {
            combinations.push_back(namedCombination(m_column, std::move(loads), actionsOf(arrangement), naming));
        }
    }
    return combinations;
}

} // namespace prumo
