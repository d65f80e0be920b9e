#include "core/codes/combining/load_sums.h"

#include "core/base/wording.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace prumo {
namespace {

std::optional<std::size_t> onlyLoadNamed(const Column& column, const std::string& name) {
    std::optional<std::size_t> found;
    for (std::size_t index = 0; index < column.loads.size(); ++index) {
        if (loadName(column, index) == name) {
            if (found) {
                return std::nullopt;
            }
            found = index;
        }
    }
    return found;
}

std::size_t indexOfLoad(const Column& column, LoadId id) {
    return static_cast<std::size_t>(std::ranges::find(column.loads, id, &Load::id) - column.loads.begin());
}

} // namespace

std::optional<std::vector<FactoredLoad>> loadsOfSum(const Column& column, const LoadSum& sum) {
    std::map<std::size_t, double> factors;
    for (const LoadSum::Term& term : sum.terms) {
        const std::optional<std::size_t> index = onlyLoadNamed(column, term.load);
        if (!index) {
            return std::nullopt;
        }
        factors[*index] += term.factor;
    }
    std::vector<FactoredLoad> loads;
    for (const auto& [index, factor] : factors) {
        if (factor != 0.0) {
            loads.push_back({index, factor});
        }
    }
    return loads;
}

bool areSameLoads(std::span<const FactoredLoad> one, std::span<const FactoredLoad> other) {
    constexpr double rounding = 1e-6;
    return std::ranges::is_permutation(one, other, [](const FactoredLoad& a, const FactoredLoad& b) {
        return a.index == b.index && std::abs(a.factor - b.factor) < rounding;
    });
}

bool isSwitchedOff(const Column& column, std::span<const FactoredLoad> loads) {
    return std::ranges::any_of(column.switchedOff, [&](const LoadSum& sum) {
        const auto off = sum.terms.size() == loads.size() ? loadsOfSum(column, sum) : std::nullopt;
        return off && areSameLoads(*off, loads);
    });
}

LoadSum sumOfCombination(const Column& column, const Combination& combination) {
    constexpr double digitsKept = 1e9; // a product such as 1.4·0.6 is saved as it would be typed
    LoadSum sum{combination.title};
    for (const Combination::Term& term : combination.terms) {
        sum.terms.push_back(
            {loadName(column, indexOfLoad(column, term.load)), std::round(term.factor * digitsKept) / digitsKept});
    }
    return sum;
}

Argument labelOf(const LoadSum& sum) {
    Argument label{.name = "load", .value = sum.name, .title = sum.name};
    for (const LoadSum::Term& term : sum.terms) {
        label.sum.push_back({term.factor, term.load});
    }
    label.value = Wording().argument(label);
    return label;
}

void switchOff(Column& column, const LoadSum& sum) {
    switchOn(column, sum);
    column.switchedOff.push_back(sum);
}

void switchOn(Column& column, const LoadSum& sum) {
    const auto loads = loadsOfSum(column, sum);
    std::erase_if(column.switchedOff, [&](const LoadSum& each) {
        const auto off = loadsOfSum(column, each);
        return each.terms == sum.terms || (loads && off && areSameLoads(*loads, *off));
    });
}

void followRenamedLoads(const Column& before, Column& edited) {
    const auto newName = [&](const std::string& name) {
        const std::optional<std::size_t> was = onlyLoadNamed(before, name);
        const std::size_t now = was ? indexOfLoad(edited, before.loads[*was].id) : edited.loads.size();
        return now < edited.loads.size() ? loadName(edited, now) : name;
    };
    for (const auto sums : {&Column::ownCombinations, &Column::switchedOff}) {
        if (edited.*sums != before.*sums) { // the edit has written them itself
            continue;
        }
        for (LoadSum& sum : edited.*sums) {
            for (LoadSum::Term& term : sum.terms) {
                term.load = newName(term.load);
            }
        }
    }
}

} // namespace prumo
