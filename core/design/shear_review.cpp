#include "core/design/shear_review.h"

#include "core/codes/common/combining/sums.h"
#include "core/model/geometry.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

/// The given shears that go with the moments about one axis.
class GivenShears {
public:
    GivenShears(const Column& column, Axis axis, Remarks& remarks)
        : m_column(column), m_axis(axis), m_remarks(remarks), m_length(column.member->length) {
        constexpr double harmlessStress = 0.2; // MPa on the gross section, which any concrete carries
        const SectionProperties gross = propertiesOf(column.section);
        m_harmlessShear = harmlessStress * gross.area;
        m_harmlessMoment = m_harmlessShear * gross.depth[axis];
    }

    /// A 0 left in a shear's cell would switch the check off.
    void reviewLow() const {
        constexpr double leastShare = 0.5; // the ends may be farther apart than the clear length
        const Load* low = firstWhere([&](const Load& load, double shear) {
            return implied(load) > m_harmlessShear && std::abs(shear) < leastShare * implied(load);
        });
        if (low != nullptr) {
            warn("shear-below-moments",
                 PRUMO_TEXT("core", "{load} gives a shear of {given} along {axis}, but its moments imply "
                                    "{implied}. The given one is checked."),
                 *low, {"implied", Quantity{implied(*low), Dimension::Force}});
        }
    }

    /// A lateral force typed as a shear alone would bend nothing.
    void reviewHigh() const {
        const Load* high = firstWhere([&](const Load& load, double shear) {
            // A spread load gives a cantilever V·L/2, and a member that is fixed at both ends V·L/6.
            const double arms = m_column.member->support[m_axis] == Support::Cantilever ? 2.5 : 7.0;
            // The forces of an envelope, and of a variant such as "U1 [Mx max]", come from different places.
            const bool isConcurrent = !load.envelope && !load.name.ends_with(']');
            return isConcurrent && std::abs(shear) * m_length > arms * largestMoment(load) + m_harmlessMoment;
        });
        if (high != nullptr) {
            warn("shear-above-moments",
                 PRUMO_TEXT("core", "{load} gives a shear of {given} along {axis}, but a moment of only {moment} with "
                                    "it. A shear adds no moment: give the moments that it causes."),
                 *high, {"moment", Quantity{largestMoment(*high), Dimension::Moment}});
        }
    }

    /// Shears from two conventions of sign would cancel where their moments add.
    void reviewSigns() const {
        const auto firstOfSigns = [&](double ofShear, double ofSlope) {
            return firstWhere([&](const Load& load, double shear) {
                const MomentDiagram moments = load.totalMoments(m_axis);
                const double least = m_harmlessShear / 2.0;
                return load.kind != LoadKind::Design && ofShear * shear > least &&
                       ofSlope * (moments.top - moments.bottom) / m_length > least;
            });
        };
        for (const double slope : {1.0, -1.0}) {
            const Load* positive = firstOfSigns(1.0, slope);
            const Load* negative = firstOfSigns(-1.0, slope);
            if (positive != nullptr && negative != nullptr) {
                warn("shear-signs",
                     PRUMO_TEXT("core",
                                "The shears of {load} and {other} along {axis} have opposite signs, and cancel, "
                                "though their moments add. Check the signs."),
                     *positive, {"other", negative->name});
            }
        }
    }

private:
    template <typename Test>
    [[nodiscard]] const Load* firstWhere(Test test) const {
        const auto found = std::ranges::find_if(m_column.loads, [&](const Load& load) {
            const std::optional<double>& shear = givenShear(load, m_axis);
            return shear && test(load, *shear);
        });
        return found != m_column.loads.end() ? &*found : nullptr;
    }

    [[nodiscard]] double implied(const Load& load) const { return steepestRise(load.totalMoments(m_axis)) / m_length; }
    [[nodiscard]] double largestMoment(const Load& load) const { return std::abs(load.totalMoments(m_axis).largest()); }

    void warn(std::string_view id, Text text, const Load& load, const Argument& further) const {
        const Quantity given{std::abs(givenShear(load, m_axis).value_or(0.0)), Dimension::Force};
        m_remarks.findings.push_back(
            {Severity::Warning,
             "",
             {id,
              text,
              {{"load", load.name}, {"axis", std::string(nameOf(other(m_axis)))}, {"given", given}, further}}});
    }

    const Column& m_column;
    Axis m_axis;
    Remarks& m_remarks;
    double m_length;
    double m_harmlessShear = 0.0;
    double m_harmlessMoment = 0.0;
};

} // namespace

void reviewGivenShears(const Column& column, Remarks& remarks) {
    for (const Axis axis : bothAxes) {
        const GivenShears shears(column, axis, remarks);
        shears.reviewLow();
        shears.reviewHigh();
        shears.reviewSigns();
    }
}

} // namespace prumo
