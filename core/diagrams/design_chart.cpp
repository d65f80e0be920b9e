#include "core/diagrams/design_chart.h"

#include "core/base/input_error.h"
#include "core/base/parallel.h"
#include "core/check/prepared_column.h"
#include "core/design/required_steel.h"
#include "core/mechanics/envelopes.h"
#include "core/model/section/stretch.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

/// A load belongs on a biaxial chart whose ν is this near to its own.
constexpr double sameAxialRatio = 0.005;

class ChartMaker {
public:
    ChartMaker(const Column& column, const ChartSettings& settings)
        : m_prepared(column), m_gross(m_prepared.section().properties()), m_chart{.settings = settings} {
        const ChartStrengths strengths = chartStrengthsOf(column);
        m_chart.fcd = strengths.concrete;
        m_chart.fyd = strengths.steel;
        m_chart.mirrored = {m_prepared.section().isSymmetricAbout(Axis::X),
                            m_prepared.section().isSymmetricAbout(Axis::Y)};
    }

    DesignChart make(const ColumnResult& result, const Progress& progress) {
        if (!m_chart.settings.axialRatio) {
            m_chart.settings.axialRatio =
                result.governing() != nullptr ? result.governing()->response.n / force() : 0.0;
        }
        const double own = m_gross.steelArea * m_chart.fyd / force();
        const double step = 0.1 * std::ceil(own);
        m_chart.contours.resize(12);
        forEachInParallel(m_chart.contours.size(), [&](std::size_t i) {
            progress.throwIfCancelled();
            m_chart.contours[i] = contour(i == 11 ? own : step * static_cast<double>(i));
        });
        m_chart.own = std::move(m_chart.contours.back());
        m_chart.contours.pop_back();
        for (const CombinationResult& combination : result.combinations) {
            mark(combination, &combination == result.governing());
        }
        addNotes(result);
        return std::move(m_chart);
    }

private:
    [[nodiscard]] bool isBiaxial() const { return m_chart.settings.kind == ChartSettings::Kind::Biaxial; }
    [[nodiscard]] double force() const { return m_gross.area * m_chart.fcd; }

    [[nodiscard]] Point pointOf(const Forces& forces) const {
        const auto mu = [&](Axis axis) { return forces.moment(axis) / (force() * m_gross.depth[axis]); };
        return isBiaxial() ? Point{mu(Axis::X), mu(Axis::Y)} : Point{mu(m_chart.settings.axis), forces.n / force()};
    }

    [[nodiscard]] DesignChart::Contour contour(double omega) const {
        Column column = m_prepared.column();
        scaleSteelTo(column.section, std::max(omega, 1e-6) * force() / m_chart.fyd);
        const UltimateSection section(column.section, m_prepared.code().strength(column, Strengths::Design, nullptr));
        std::vector<UltimateState> states;
        if (isBiaxial()) {
            states = momentContour(section, *m_chart.settings.axialRatio * force(), 144);
        } else {
            states = interactionBranch(section, m_chart.settings.axis, 1.0, 80);
            const std::vector<UltimateState> back = interactionBranch(section, m_chart.settings.axis, -1.0, 80);
            states.insert(states.end(), back.rbegin(), back.rend());
        }
        DesignChart::Contour line{omega};
        for (std::size_t i = 0; !states.empty() && i <= states.size(); ++i) {
            line.points.push_back(pointOf(states[i % states.size()].forces));
        }
        return line;
    }

    /// On ν–μ the largest moment in that plane; on μx–μy the moments that act together at the governing section.
    void mark(const CombinationResult& combination, bool governs) {
        const SectionCheck* check = combination.governing();
        const PlaneResult& plane = combination.response.planes[m_chart.settings.axis];
        const bool elsewhere =
            std::abs(combination.response.n / force() - *m_chart.settings.axialRatio) > sameAxialRatio;
        if (check == nullptr || !plane.total || (isBiaxial() && elsewhere)) {
            return;
        }
        Forces forces =
            check->demand.isEllipse && m_prepared.principalAngle() == 0.0 ? check->ratio.load : check->demand.forces;
        if (!isBiaxial()) {
            forces.moment(m_chart.settings.axis) = plane.sense * *plane.total;
        }
        for (const Axis axis : bothAxes) {
            forces.moment(axis) = m_chart.mirrored[axis] ? std::abs(forces.moment(axis)) : forces.moment(axis);
        }
        m_chart.loads.push_back({combination.combination.name, pointOf(forces), governs});
    }

    void addNotes(const ColumnResult& result) {
        std::vector<Message>& notes = m_chart.notes;
        if (m_prepared.principalAngle() != 0.0) {
            notes.push_back({"chart.principal-axes", PRUMO_TEXT("core", "x and y are the section's principal axes.")});
        }
        if (result.governing() != nullptr && std::ranges::none_of(m_chart.loads, &DesignChart::Mark::governs)) {
            notes.push_back({"chart.load-not-marked",
                             PRUMO_TEXT("core", "The governing load is not marked: it has another ν, or no stable "
                                                "equilibrium.")});
        }
        if (!isBiaxial() && !m_chart.loads.empty()) {
            notes.push_back({"chart.one-plane",
                             PRUMO_TEXT("core", "Loads are marked with their total moment about this axis alone; a "
                                                "moment about the other asks for more steel.")});
        }
    }

    PreparedColumn m_prepared;
    const SectionProperties& m_gross;
    DesignChart m_chart;
};

} // namespace

DesignChart designChart(const Column& column, const ColumnResult& result, const ChartSettings& settings,
                        const Progress& progress) {
    if (column.section.bars.empty()) {
        throw InputError({}, {"chart.no-bars", PRUMO_TEXT("core", "a design chart needs an arrangement of bars.")});
    }
    return ChartMaker(column, settings).make(result, progress);
}

} // namespace prumo
