#include "core/project/import/sustained_shares.h"

#include "core/codes/combining/rules.h"
#include "core/codes/combining/sums.h"
#include "core/codes/registry/registry.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <valarray>

namespace prumo {
namespace {

/// N, Mx and My at the stations of some members, in one order for every case.
using ForceSample = std::valarray<double>;

/// A case whose name tells nothing, as "SID" or "MEP" does, may be a weight. Counting it errs on the safe side.
bool isLeftOutWeight(const CaseKinds& kinds, std::size_t index) {
    return kinds.cases()[index].basis == LoadCase::Basis::Unfactored &&
           (kinds.hintOf(index) == CaseHint::Permanent || kinds.hintOf(index) == CaseHint::None);
}

/// By case, and by the load's name, which tells the steps of a case apart.
std::map<std::pair<std::size_t, std::string>, ForceSample> sampleForces(const ForceRows& rows, const CaseKinds& kinds,
                                                                        std::span<const MemberRows> members) {
    constexpr std::size_t mostMembers = 40;
    constexpr std::size_t forcesOfMember = 6; // three at each end
    const std::size_t stride = members.size() / mostMembers + 1;
    std::map<std::pair<std::size_t, std::string>, ForceSample> samples;
    for (std::size_t member = 0; member < members.size(); member += stride) {
        for (const LoadRows& load : members[member].loads) {
            const LoadCase& itsCase = kinds.cases()[load.caseIndex];
            if (load.namesake > 0 || (!itsCase.kind && itsCase.basis != LoadCase::Basis::Unfactored)) {
                continue;
            }
            ForceSample& sample =
                samples.try_emplace({load.caseIndex, load.name.ofLoad}, mostMembers * forcesOfMember).first->second;
            std::size_t place = member / stride * forcesOfMember;
            for (const std::size_t row : {load.rows.front(), load.rows.back()}) {
                const Load forces = rows.load(row);
                for (const double value :
                     {forces.n, forces.moments.x.top / unit::metre, forces.moments.y.top / unit::metre}) {
                    sample[place++] = value;
                }
            }
        }
    }
    return samples;
}

double lengthOfSample(const ForceSample& sample) {
    return std::sqrt((sample * sample).sum());
}

/// Least squares by Gram and Schmidt. With the variable cases projected out of both, what is left of a combination is
/// a multiple of what is left of the weight.
class WeightFit {
public:
    void addVariableCase(const ForceSample& sample) {
        constexpr std::size_t mostCases = 100;
        const ForceSample rest = restOf(sample);
        if (m_basis.size() < mostCases && lengthOfSample(rest) > rounding * lengthOfSample(sample)) {
            m_basis.emplace_back(rest / lengthOfSample(rest));
        }
    }

    /// Nothing where the combination is no sum of the cases, or the weight cannot be told from the others.
    [[nodiscard]] std::optional<double> factorOn(const ForceSample& weight, const ForceSample& combination) const {
        constexpr double largestMisfit = 0.01;
        const ForceSample ofWeight = restOf(weight);
        const ForceSample ofCombination = restOf(combination);
        const double size = lengthOfSample(ofWeight);
        if (size <= rounding * lengthOfSample(weight)) {
            return std::nullopt;
        }
        const double factor = (ofWeight * ofCombination).sum() / (size * size);
        const bool fits = lengthOfSample(ofCombination - factor * ofWeight) <= largestMisfit * size;
        return fits ? std::optional(factor) : std::nullopt;
    }

private:
    static constexpr double rounding = 1e-3;

    [[nodiscard]] ForceSample restOf(ForceSample sample) const {
        for (const ForceSample& direction : m_basis) {
            const double along = (sample * direction).sum();
            sample -= along * direction;
        }
        return sample;
    }

    std::vector<ForceSample> m_basis;
};

} // namespace

std::vector<double> permanentFactorsOf(const ForceRows& rows, const CaseKinds& kinds,
                                       std::span<const MemberRows> members) {
    constexpr double largestUsualFactor = 1.4;
    const std::vector<LoadCase>& cases = kinds.cases();
    bool hasWeight = false;
    for (std::size_t index = 0; index < cases.size(); ++index) {
        hasWeight = hasWeight || isLeftOutWeight(kinds, index);
    }
    if (!hasWeight) {
        return {};
    }
    const auto samples = sampleForces(rows, kinds, members);
    WeightFit fit;
    ForceSample weight(samples.empty() ? 0 : samples.begin()->second.size());
    for (const auto& [key, sample] : samples) {
        if (isLeftOutWeight(kinds, key.first)) {
            weight += sample;
        } else if (cases[key.first].kind != LoadKind::Design) {
            fit.addVariableCase(sample);
        }
    }
    std::map<std::size_t, double> found;
    for (const auto& [key, sample] : samples) {
        if (const LoadCase& each = cases[key.first]; each.kind == LoadKind::Design) {
            const std::optional<double> named = permanentFactorNamed(each.name);
            const double factor = fit.factorOn(weight, sample).value_or(named.value_or(largestUsualFactor));
            found[key.first] = std::max(found[key.first], factor);
        }
    }
    std::vector<double> factors(cases.size(), largestUsualFactor);
    for (const auto& [index, factor] : found) {
        factors[index] = factor;
    }
    return factors;
}

double permanentForceOf(const ForceRows& rows, const CaseKinds& kinds, const MemberRows& member) {
    std::map<std::size_t, double> largest;
    for (const LoadRows& load : member.loads) {
        if (isLeftOutWeight(kinds, load.caseIndex)) {
            for (const std::size_t row : load.rows) {
                largest[load.caseIndex] = std::max(largest[load.caseIndex], rows.load(row).n);
            }
        }
    }
    double sum = 0.0;
    for (const auto& [index, force] : largest) {
        sum += force;
    }
    return sum;
}

bool raiseSustainedRatios(std::span<Load> loads, const ImportedMember& member, const Column& column) {
    const Code* code = findCode(column.code);
    if (code == nullptr || member.permanentForce <= 0.0 || std::ranges::count(member.loadKeys, "sustained_ratio") > 0) {
        return false;
    }
    const CombinationRules rules = code->combinationRules({.code = column.code});
    bool hasRaised = false;
    for (std::size_t index = 0; index < member.permanentFactors.size(); ++index) {
        constexpr double steps = 1000.0;
        Load& load = loads[index];
        const double factor = rules.lastingFactor({.kind = LoadKind::Permanent}, member.permanentFactors[index]);
        const double share = std::round(sustainedShare(factor * member.permanentForce, load.n) * steps) / steps;
        if (load.isFactored() && share > load.sustainedRatio.value_or(Load::defaultSustainedRatio)) {
            load.sustainedRatio = share;
            hasRaised = true;
        }
    }
    return hasRaised;
}

} // namespace prumo
