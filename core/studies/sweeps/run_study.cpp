#include "core/studies/sweeps/run_study.h"

#include "core/base/input_error.h"
#include "core/base/parallel.h"
#include "core/check/check.h"
#include "core/codes/nbr6118/materials.h"
#include "core/codes/registry/registry.h"

#include "core/check/prepared_column.h"
#include "core/design/comparison/comparison.h"
#include "core/design/quantities.h"
#include "core/design/required_steel.h"
#include "core/model/fire_edits.h"
#include "core/studies/reliability/reliability.h"
#include "core/studies/sweeps/variation.h"

namespace prumo {
namespace {

/// Computes one row, and only what its outputs need. They are all of normal temperature.
class RowAnalysis {
public:
    RowAnalysis(const Study& study, StudyRow& row, Progress progress)
        : m_study(study), m_row(row), m_progress(std::move(progress)), m_approach(study.approaches[row.approach]),
          m_column(underCode(withoutFire(study.columns[row.column]), *findCode(m_approach.code))),
          m_axis(study.axis.value_or(mainAxisOf(m_column))) {}

    void run() {
        vary();
        if (m_approach.curve) {
            addCurve(*m_approach.curve);
            return;
        }
        const bool hasSteel = addSteel();
        addCheck(hasSteel);
        if (hasSteel && wants(StudyOutput::Cost)) {
            put(StudyOutput::Cost, quantitiesOf(m_column, m_study.rates).cost);
        }
        if (hasSteel) {
            addReliability();
        }
    }

private:
    [[nodiscard]] bool wants(StudyOutput output) const { return std::ranges::count(m_study.outputs, output) > 0; }

    void put(StudyOutput output, std::optional<double> value) {
        for (std::size_t i = 0; i < m_study.outputs.size(); ++i) {
            m_row.values[i] = m_study.outputs[i] == output ? value : m_row.values[i];
        }
    }

    void vary() {
        m_column.method = m_approach.curve ? Method::Section : m_approach.method;
        for (const Named<StudyParameter>& named : Names<StudyParameter>::all) {
            for (std::size_t i = 0; i < m_study.parameters.size(); ++i) {
                if (m_study.parameters[i] == named.value) {
                    setParameter(m_column, named.value, m_study.points[m_row.point].values[i], m_axis);
                }
            }
        }
        if (const std::vector<InputProblem> problems = inputProblems(m_column); !problems.empty()) {
            throw InputError({}, problems.front().message);
        }
    }

    /// False where the column was to be designed, and cannot be.
    bool addSteel() {
        if (!m_study.designsSteel && !wants(StudyOutput::RequiredSteel) && !wants(StudyOutput::DesignSteel)) {
            return true;
        }
        const RequiredSteel steel = requiredSteel(m_column);
        if (!steel.required) {
            m_row.remarks.push_back({"study.no-steel", PRUMO_TEXT("core", "No amount of steel is enough.")});
            return !m_study.designsSteel;
        }
        const double area = std::max(*steel.required, steel.minimum);
        put(StudyOutput::RequiredSteel, steel.required);
        put(StudyOutput::DesignSteel, area);
        if (m_study.designsSteel) {
            setParameter(m_column, StudyParameter::SteelArea, area, m_axis);
        }
        return true;
    }

    /// The check is made whatever the outputs, since it tells the method's scope.
    void addCheck(bool hasSteel) {
        const ColumnResult result = check(m_column, verdictAlone);
        m_row.inScope = result.verdict != Verdict::OutOfScope;
        if (!m_row.inScope && !result.findings.empty()) {
            m_row.remarks.push_back(result.findings.front().message);
        }
        if (!hasSteel || result.governing() == nullptr) {
            return;
        }
        std::optional<double> moment = 0.0;
        for (const CombinationResult& each : result.combinations) {
            const std::optional<double>& total = each.response.planes[m_axis].total;
            moment = moment && total ? std::max(moment, total) : std::nullopt;
        }
        if (!moment && wants(StudyOutput::TotalMoment)) {
            m_row.remarks.push_back(noEquilibrium());
        }
        put(StudyOutput::TotalMoment, moment);
        put(StudyOutput::Utilisation, result.utilisation);
        if (result.utilisation > 0.0) {
            put(StudyOutput::Capacity, result.governing()->combination.actions.n / *result.utilisation);
        }
    }

    /// At the eccentricity of the combination with the most compression.
    void addCurve(Curve curve) {
        const PreparedColumn prepared(m_column);
        const std::vector<Combination> combinations = prepared.code().combine(m_column);
        const auto heaviest =
            std::ranges::max_element(combinations, {}, [](const auto& each) { return each.actions.n; });
        if (!m_column.member || heaviest == combinations.end() || heaviest->actions.n <= 0.0) {
            throw InputError({},
                             {"study.no-curve", PRUMO_TEXT("core", "The four curves need a length and compression.")});
        }
        if (m_column.hasEarthquakeLoads()) {
            m_row.remarks.push_back(
                {"study.one-combination",
                 PRUMO_TEXT("core", "The curve is for {load} alone, which compresses the column most."),
                 {heaviest->label()}});
        }
        const Actions actions = prepared.inPrincipalAxes(heaviest->actions);
        const PreparedColumn& loaded = prepared.in(actions.situation);
        const FourCurves curves(loaded.section(),
                                {m_axis, actions.moments[m_axis].largest() / actions.n,
                                 prepared.column().member->effectiveLength(m_axis), m_column.concrete.fck,
                                 nbr6118::designStrengthOf(loaded.column(), Strengths::Design)});
        if (const std::optional<double> moment = curves.moment(curve, actions.n)) {
            put(StudyOutput::TotalMoment, std::abs(*moment));
        } else if (wants(StudyOutput::TotalMoment)) {
            m_row.remarks.push_back(noEquilibrium());
        }
        if (const std::optional<Forces> capacity = curves.capacity(curve)) {
            put(StudyOutput::Capacity, capacity->n);
            put(StudyOutput::Utilisation, actions.n / capacity->n);
        }
    }

    void addReliability() {
        const bool simulates = wants(StudyOutput::BetaNormal) || wants(StudyOutput::BetaIntegral);
        const bool searches = wants(StudyOutput::BetaForm) || wants(StudyOutput::BetaSampling);
        if (!simulates && !searches) {
            return;
        }
        const RandomColumn random(m_column);
        std::ranges::copy_if(random.gravity().notes, std::back_inserter(m_row.remarks),
                             [](const Message& note) { return note.id == "reliability.earthquake-left-out"; });
        // Along a sweep the points share their random numbers, so that neighbours differ by their parameters and not
        // by chance. Against published values each has its own, so that errors cancel in the mean difference.
        const std::size_t offset = m_study.published.empty() ? 0 : m_row.point;
        const SamplingPlan plan{static_cast<std::size_t>(m_study.samples),
                                static_cast<std::uint64_t>(m_study.seed) + offset};
        std::size_t unsolved = 0;
        if (simulates) {
            const Simulation simulation = simulate(random, plan, m_progress);
            put(StudyOutput::BetaNormal, simulation.betaNormal());
            put(StudyOutput::BetaIntegral, simulation.betaIntegral());
            unsolved += simulation.unsolved;
        }
        const auto points = searches ? designPointsOf(random, m_progress) : std::vector<DesignPoint>();
        if (!points.empty()) {
            put(StudyOutput::BetaForm, points.front().beta);
        } else if (searches) {
            m_row.remarks.push_back({"study.form-failed", PRUMO_TEXT("core", "FORM did not converge.")});
        }
        if (wants(StudyOutput::BetaSampling)) {
            const TailEstimate tail = sampleTail(random, points, plan, m_progress);
            put(StudyOutput::BetaSampling, tail.beta);
            unsolved += tail.unsolved;
        }
        if (unsolved > 0) {
            m_row.remarks.push_back({"study.unsolved-samples",
                                     PRUMO_TEXT("core", "Samples that could not be solved: {count}."),
                                     {{"count", std::to_string(unsolved)}}});
        }
    }

    static Message noEquilibrium() {
        return {"study.no-equilibrium", PRUMO_TEXT("core", "There is no stable equilibrium under the load.")};
    }

    const Study& m_study;
    StudyRow& m_row;
    Progress m_progress;
    const Approach& m_approach;
    Column m_column;
    Axis m_axis;
};

std::vector<StudyRow> emptyRowsOf(const Study& study) {
    std::vector<StudyRow> rows;
    for (std::size_t column = 0; column < study.columns.size(); ++column) {
        for (std::size_t approach = 0; approach < study.approaches.size(); ++approach) {
            for (std::size_t point = 0; point < study.points.size(); ++point) {
                const StudyPoint& at = study.points[point];
                if ((at.code.empty() || at.code == study.approaches[approach].code) &&
                    (at.column.empty() || at.column == study.columns[column].name)) {
                    rows.push_back({column, approach, point, std::vector<std::optional<double>>(study.outputs.size())});
                }
            }
        }
    }
    return rows;
}

std::optional<double> valueFor(StudyOutput output, std::span<const StudyOutput> outputs,
                               std::span<const std::optional<double>> values) {
    const auto index = static_cast<std::size_t>(std::ranges::find(outputs, output) - outputs.begin());
    return index < values.size() ? values[index] : std::nullopt;
}

} // namespace

std::optional<double> StudyResult::value(const StudyRow& row, StudyOutput output) const {
    return valueFor(output, study.outputs, row.values);
}

std::optional<double> StudyResult::published(const StudyRow& row, StudyOutput output) const {
    return valueFor(output, study.published, study.points[row.point].published);
}

StudyResult runStudy(Study study, const Progress& progress) {
    requireRunnable(study);
    std::vector<StudyRow> rows = emptyRowsOf(study);
    progress.expect(rows.size());
    forEachInParallel(rows.size(), [&](std::size_t index) {
        progress.throwIfCancelled();
        try {
            RowAnalysis(study, rows[index], progress.part()).run();
        } catch (const InputError& error) {
            rows[index].remarks.push_back(error.message());
        }
        if (const std::string& remark = study.points[rows[index].point].remark; !remark.empty()) {
            rows[index].remarks.push_back({"study.own-remark", Text{"{remark}"}, {{"remark", remark}}});
        }
        progress.advance(1);
    });
    return {std::move(study), std::move(rows)};
}

} // namespace prumo
