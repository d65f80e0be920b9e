#include "core/codes/combining/sums.h"
#include "core/base/traced.h"
#include "core/base/wording.h"
#include "core/codes/combining/load_sums.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

MomentDiagram asItActs(const MomentDiagram& moments, const Load& load, double sign) {
    if (!load.isSpectrum()) {
        return moments;
    }
    return MomentDiagram{std::abs(moments.top), std::abs(moments.bottom),
                         moments.mid ? std::optional(std::abs(*moments.mid)) : std::nullopt}
        .scaled(sign);
}

/// The shears of several loads, which a load gives or its moments imply.
class ShearSum {
public:
    ShearSum(const Column& column, Axis axis) : m_column(column), m_axis(axis) {}

    void add(const FactoredLoad& each) {
        const Load& load = m_column.loads[each.index];
        const std::optional<double> shear = givenShear(load, m_axis);
        if (load.isSpectrum()) {
            m_spectrumSign = each.signs.onMoments(m_axis);
            m_spectrumShear += std::abs(each.factor * shear.value_or(0.0));
            m_spectrumRise += shear ? 0.0 : std::abs(each.factor) * steepestRise(load, m_axis);
        } else if (shear) {
            m_given = m_given.value_or(0.0) + each.factor * *shear;
        } else {
            m_rest = m_rest + load.totalMoments(m_axis).scaled(each.factor);
        }
    }

    /// Empty where the summed moments tell it, or where it needs a length that the column lacks.
    [[nodiscard]] std::optional<double> unlessImplied() const {
        if ((!m_given && !m_spectrumSign) || (!m_column.member && rise() > 0.0)) {
            return std::nullopt;
        }
        return std::copysign(magnitude(), m_spectrumSign.value_or(m_given.value_or(1.0)));
    }

    /// A typed shear's sign may follow any convention, so the parts add as magnitudes.
    [[nodiscard]] double magnitude() const {
        return std::abs(m_given.value_or(0.0)) + m_spectrumShear +
               (m_column.member ? rise() / m_column.member->length : 0.0);
    }

private:
    [[nodiscard]] double rise() const { return steepestRise(m_rest) + m_spectrumRise; }

    const Column& m_column;
    Axis m_axis;
    std::optional<double> m_given;
    MomentDiagram m_rest;
    std::optional<double> m_spectrumSign;
    double m_spectrumShear = 0.0;
    double m_spectrumRise = 0.0;
};

double combinedTorque(const Column& column, std::span<const FactoredLoad> loads) {
    double signedSum = 0.0;
    double magnitudes = 0.0;
    for (const FactoredLoad& each : loads) {
        const Load& load = column.loads[each.index];
        if (load.isSpectrum()) {
            magnitudes += std::abs(each.factor * load.torque);
        } else {
            signedSum += each.factor * load.torque;
        }
    }
    return std::abs(signedSum) + magnitudes;
}

/// " (N+ Mx− My+)"
std::string suffixOf(SpectrumSigns signs) {
    const auto sign = [](bool isReversed) { return isReversed ? "−" : "+"; };
    return fmt::format(" (N{} Mx{} My{})", sign(signs.pulls), sign(signs.reversesX), sign(signs.reversesY));
}

} // namespace

std::string loadName(const Column& column, std::size_t index) {
    return column.loads[index].name.empty() ? fmt::format("#{}", index + 1) : column.loads[index].name;
}

Combination designCombination(const Column& column, std::size_t index) {
    const Load& load = column.loads[index];
    Actions actions = sumOf(column, std::array{FactoredLoad{index}});
    actions.sustainedRatio = load.sustainedRatio.value_or(Load::defaultSustainedRatio);
    return {loadName(column, index), {{load.id}}, true, actions};
}

std::vector<Combination> designCombinations(const Column& column) {
    std::vector<Combination> combinations;
    for (std::size_t index = 0; index < column.loads.size(); ++index) {
        if (column.loads[index].isFactored() && !isSwitchedOff(column, std::array{FactoredLoad{index}})) {
            combinations.push_back(designCombination(column, index));
        }
    }
    return combinations;
}

MomentDiagram swayPartOf(const Load& load, Axis axis) {
    const bool allSways = !load.givesSway(axis) && (load.isFactored() || load.traits().isLateral);
    const MomentDiagram moments = allSways ? load.totalMoments(axis) : load.swayMoments[axis];
    return {moments.top, moments.bottom};
}

double steepestRise(const MomentDiagram& moments) {
    const double sag = moments.middle() - (moments.top + moments.bottom) / 2.0;
    return std::abs(moments.top - moments.bottom) + 4.0 * std::abs(sag);
}

double steepestRise(const Load& load, Axis axis) {
    const MomentDiagram moments = load.totalMoments(axis);
    return load.isSpectrum() ? std::abs(moments.top) + std::abs(moments.bottom) : steepestRise(moments);
}

std::vector<SpectrumSigns> spectrumSignsOf(std::span<const Load> loads) {
    std::vector<SpectrumSigns> sets(1);
    const auto reverse = [&](bool SpectrumSigns::* sign, auto forceOf) {
        if (std::ranges::any_of(loads, [&](const Load& load) { return load.isSpectrum() && forceOf(load) != 0.0; })) {
            for (SpectrumSigns reversed : std::vector(sets)) {
                reversed.*sign = true;
                sets.push_back(reversed);
            }
        }
    };
    reverse(&SpectrumSigns::reversesY, [](const Load& load) { return load.totalMoments(Axis::Y).largest(); });
    reverse(&SpectrumSigns::reversesX, [](const Load& load) { return load.totalMoments(Axis::X).largest(); });
    reverse(&SpectrumSigns::pulls, [](const Load& load) { return load.n; });
    return sets;
}

MemberForces forcesOf(const Column& column, std::span<const FactoredLoad> loads, double FactoredLoad::* factor) {
    MemberForces sum;
    for (const FactoredLoad& each : loads) {
        const Load& load = column.loads[each.index];
        sum.n += each.*factor * (load.isSpectrum() ? each.signs.onForce() * std::abs(load.n) : load.n);
        for (const Axis axis : bothAxes) {
            sum.moments[axis] =
                sum.moments[axis] +
                asItActs(load.totalMoments(axis), load, each.signs.onMoments(axis)).scaled(each.*factor);
        }
    }
    return sum;
}

Actions sumOf(const Column& column, std::span<const FactoredLoad> loads) {
    const MemberForces forces = forcesOf(column, loads, &FactoredLoad::factor);
    Actions sum{.n = forces.n, .moments = forces.moments, .torque = combinedTorque(column, loads)};
    for (const Axis axis : bothAxes) {
        ShearSum ofAll(column, axis);
        ShearSum ofEarthquake(column, axis);
        for (const FactoredLoad& each : loads) {
            const Load& load = column.loads[each.index];
            sum.swayPart[axis] = sum.swayPart[axis] +
                                 asItActs(swayPartOf(load, axis), load, each.signs.onMoments(axis)).scaled(each.factor);
            ofAll.add(each);
            if (load.isSeismic()) {
                ofEarthquake.add(each);
            }
            if (load.isOfEarthquake()) {
                sum.situation = Situation::Seismic;
            }
        }
        sum.shear[axis] = ofAll.unlessImplied();
        sum.earthquakeShear[axis] = ofEarthquake.magnitude();
    }
    return sum;
}

Combination namedCombination(const Column& column, std::vector<FactoredLoad> loads, const Actions& actions,
                             Naming naming) {
    std::ranges::sort(loads, {},
                      [&](const FactoredLoad& each) { return std::pair(column.loads[each.index].kind, each.index); });
    Combination combination{.actions = actions};
    combination.terms.reserve(loads.size());
    for (const FactoredLoad& each : loads) {
        combination.terms.push_back({column.loads[each.index].id, each.factor, each.signs});
    }
    if (naming == Naming::Worded) {
        for (const FactoredLoad& each : loads) {
            combination.sum.push_back({each.factor, loadName(column, each.index)});
        }
        if (!loads.empty() && column.loads[loads.back().index].isSpectrum()) { // the seismic loads come last
            combination.sum.back().name += suffixOf(loads.back().signs);
        }
        combination.name = Wording().sum(combination.sum);
    }
    return combination;
}

double largestResultantMoment(const MemberForces& forces) {
    const auto& [x, y] = forces.moments;
    const int intervals = x.mid || y.mid ? 32 : 1; // straight diagrams are largest at an end
    double largest = 0.0;
    for (int i = 0; i <= intervals; ++i) {
        const double height = static_cast<double>(i) / intervals;
        largest = maxOf(largest, squared(x.at(height)) + squared(y.at(height)));
    }
    return std::sqrt(largest);
}

double sustainedShare(double sustained, double whole) {
    if (sustained <= 0.0 || whole < 0.0) {
        return 0.0;
    }
    return sustained < whole ? sustained / whole : 1.0;
}

} // namespace prumo
