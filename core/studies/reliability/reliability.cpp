#include "core/studies/reliability/reliability.h"

#include "core/base/input_error.h"
#include "core/base/parallel.h"
#include "core/check/check.h"
#include "core/model/fire_edits.h"
#include "core/model/section/stretch.h"

#include <map>

namespace prumo {
namespace {

constexpr std::size_t sampleCurves = 30;
/// With fewer, the confidence interval could not be trusted.
constexpr std::size_t fewestTailSamples = 1000;

std::optional<Message> blindSpotOf(const Column& column) {
    const ColumnResult result = check(withoutFire(column), verdictAlone);
    const CombinationResult* governing = result.governing();
    const auto isSampled = [&](const Combination::Term& term) {
        const auto load = std::ranges::find(column.loads, term.load, &Load::id);
        return load != column.loads.end() && isGravityLoad(*load);
    };
    if (governing == nullptr ||
        (governing->response.n > 0.0 && std::ranges::all_of(governing->combination.terms, isSampled))) {
        return std::nullopt;
    }
    return Message{
        "reliability.governing-left-out",
        PRUMO_TEXT(
            "core",
            "{load} governs the column, and this β leaves it out. It does not show that the column is reliable."),
        {governing->combination.label()}};
}

Reliability firstOrderOf(const Column& column, const RandomColumn& random, const Progress& progress) {
    const ReliabilitySettings& settings = column.reliability;
    return {.gravity = random.gravity(),
            .variables = random.variables(),
            .correlations = correlationsOf(settings),
            .target = settings.target.value_or(defaultTargetIndex),
            .plan = {static_cast<std::size_t>(settings.samples.value_or(defaultSamples)),
                     static_cast<std::uint64_t>(settings.seed.value_or(defaultSeed))},
            .designPoints = designPointsOf(random, progress),
            .blindSpot = blindSpotOf(column)};
}

void addCurves(Reliability::Sampled& sampled, const Reliability& reliability, const RandomColumn& random) {
    const auto curveAt = [&](const Coordinates& values) { return random.peak(values, {.curve = true}).curve; };
    const RandomSpace& space = random.space();
    sampled.curves.resize(std::min(sampleCurves, reliability.plan.samples));
    forEachInParallel(sampled.curves.size(), [&](std::size_t sample) {
        sampled.curves[sample] = curveAt(space.values(space.draw(reliability.plan.seed, crudeStage, sample)));
    });
    Coordinates means{};
    std::ranges::transform(reliability.variables, means.begin(), &ColumnVariable::mean);
    sampled.meanCurve = curveAt(means);
    if (!reliability.designPoints.empty()) {
        sampled.designPointCurve = curveAt(reliability.designPoints.front().values);
    }
}

void addSamplingNotes(std::vector<Message>& notes, const Reliability::Sampled& sampled) {
    const auto counts = [](std::size_t unsolved, std::size_t all) {
        return std::vector<Argument>{{"unsolved", std::to_string(unsolved)}, {"all", std::to_string(all)}};
    };
    if (sampled.simulation.unsolved > 0) {
        notes.push_back({"reliability.unsolved-samples",
                         PRUMO_TEXT("core", "{unsolved} of {all} Monte Carlo samples could not be solved. They are not "
                                            "in the mean and the deviation."),
                         counts(sampled.simulation.unsolved, sampled.simulation.samples)});
    }
    if (sampled.tail.unsolved > 0) {
        notes.push_back({"reliability.unsolved-tail",
                         PRUMO_TEXT("core", "{unsolved} of {all} samples near failure could not be solved. They count "
                                            "as failures, which lowers the sampled β."),
                         counts(sampled.tail.unsolved, sampled.tail.evaluations)});
    }
    if (!sampled.tail.beta) {
        notes.push_back({"reliability.not-measured",
                         PRUMO_TEXT("core", "Either no sample failed or all did, so β could not be measured.")});
    }
}

} // namespace

std::optional<double> Reliability::betaForm() const {
    return designPoints.empty() ? std::nullopt : std::optional(designPoints.front().beta);
}

Attainment Reliability::attainment() const {
    if (!sampled || !sampled->tail.beta) {
        return sampled && sampled->tail.probability > 0.5 ? Attainment::Below : Attainment::Unknown;
    }
    const TailEstimate& tail = sampled->tail;
    if (tail.betaLow && *tail.betaLow >= target) {
        return blindSpot ? Attainment::Partial : Attainment::Reached;
    }
    return tail.betaHigh && *tail.betaHigh < target ? Attainment::Below : Attainment::Borderline;
}

std::vector<Message> Reliability::notes() const {
    std::vector<Message> all{
        {"reliability.scope",
         PRUMO_TEXT("core", "This is a short-term β for the gravity loads {loads}, which grow at a constant "
                            "eccentricity. Creep, imperfections, shear and detailing are left out."),
         {{"loads", gravity.name}}}};
    if (blindSpot) {
        all.insert(all.begin(), *blindSpot);
    }
    all.insert(all.end(), gravity.notes.begin(), gravity.notes.end());
    if (designPoints.empty()) {
        all.push_back({"reliability.form-failed",
                       PRUMO_TEXT("core", "FORM did not converge, so subset simulation measures β instead of "
                                          "importance sampling.")});
    } else if (designPoints.size() > 1) {
        all.push_back({"reliability.second-design-point",
                       PRUMO_TEXT("core", "There is a second design point, at β = {beta}. FORM counts the nearer one "
                                          "alone; sampling counts both."),
                       {{"beta", Quantity{std::round(designPoints[1].beta * 100.0) / 100.0}}}});
    }
    if (sampled) {
        addSamplingNotes(all, *sampled);
    }
    return all;
}

std::vector<DesignPoint> designPointsOf(const RandomColumn& column, const Progress& progress) {
    return findDesignPoints(column.space(), [&progress, margin = column.smoothLimitState()](const Coordinates& values) {
        progress.throwIfCancelled();
        return margin(values);
    });
}

Reliability firstOrderReliability(const Column& column, const Progress& progress) {
    return firstOrderOf(column, RandomColumn(column), progress);
}

Reliability fullReliability(const Column& column, const Progress& progress) {
    const RandomColumn random(column);
    Reliability reliability = firstOrderOf(column, random, progress);
    progress.expect(2 * reliability.plan.samples);
    Reliability::Sampled sampled{simulate(random, reliability.plan, progress),
                                 sampleTail(random, reliability.designPoints, reliability.plan, progress)};
    addCurves(sampled, reliability, random);
    reliability.sampled = std::move(sampled);
    return reliability;
}

std::optional<double> betaByForm(const Column& column, const Progress& progress) {
    try {
        const std::vector<DesignPoint> points = designPointsOf(RandomColumn(column), progress);
        return points.empty() ? std::nullopt : std::optional(points.front().beta);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

Simulation simulate(const RandomColumn& column, const SamplingPlan& plan, const Progress& progress) {
    const auto evaluate = [&](const Coordinates& values) {
        return ResistanceAndLoad{column.resistance(values), column.load(values)};
    };
    return simulate(column.space(), evaluate, plan, progress);
}

TailEstimate sampleTail(const RandomColumn& column, std::span<const DesignPoint> designPoints, SamplingPlan plan,
                        const Progress& progress) {
    if (plan.samples < fewestTailSamples) {
        progress.expect(fewestTailSamples - plan.samples);
        plan.samples = fewestTailSamples;
    }
    return designPoints.empty() ? simulateSubsets(column.space(), column.limitState(), plan, progress)
                                : sampleAround(designPoints, column.space(), column.limitState(), plan, progress);
}

void findDesignIndices(Comparison& comparison, const Progress& progress) {
    // β knows no code, so cases that ask for the same steel share one analysis.
    std::map<double, std::vector<ComparedCase*>> casesBySteel;
    for (ComparedCase& compared : comparison.cases) {
        if (compared.requiredSteel && compared.isInScopeWhenCold()) {
            casesBySteel[std::max(*compared.requiredSteel, compared.minimumSteel)].push_back(&compared);
        }
    }
    const std::vector<std::pair<double, std::vector<ComparedCase*>>> designs(casesBySteel.begin(), casesBySteel.end());
    progress.expect(designs.size());
    forEachInParallel(designs.size(), [&](std::size_t index) {
        const auto& [steel, cases] = designs[index];
        Column designed = cases.front()->column;
        scaleSteelTo(designed.section, steel);
        const std::optional<double> beta = betaByForm(designed, progress);
        for (ComparedCase* compared : cases) {
            compared->designIndex = beta;
        }
        progress.advance(1);
    });
}

} // namespace prumo
