#pragma once

#include "core/base/progress.h"
#include "core/design/comparison/comparison.h"
#include "core/studies/reliability/monte_carlo.h"
#include "core/studies/reliability/random_column.h"

namespace prumo {

/// Where the sampled β lies against the target.
enum class Attainment : std::uint8_t {
    Unknown,
    Below,
    Borderline,
    Reached,
    Partial, ///< above it, but the column's worst loads are not those that were sampled
};

/// A column's short-term reliability under gravity loads.
struct Reliability {
    /// What only a full analysis gives.
    struct Sampled {
        Simulation simulation;
        TailEstimate tail; ///< by importance sampling, or by subset simulation where FORM failed
        std::vector<std::vector<PathPoint>> curves; ///< of the first samples
        std::vector<PathPoint> meanCurve;           ///< with every variable at its mean
        std::vector<PathPoint> designPointCurve;
    };

    GravityCase gravity;
    ColumnVariables variables;
    std::vector<Correlation> correlations;
    double target = defaultTargetIndex;
    SamplingPlan plan;
    std::vector<DesignPoint> designPoints; ///< the nearest first; empty where FORM did not converge
    std::optional<Sampled> sampled;
    /// Why this β does not speak for the column: what governs its strength is not what was sampled.
    std::optional<Message> blindSpot;

    [[nodiscard]] std::optional<double> betaForm() const;
    /// Borderline while the target is within the confidence interval.
    [[nodiscard]] Attainment attainment() const;
    /// What the model leaves out, and what went wrong in the analysis.
    [[nodiscard]] std::vector<Message> notes() const;
};

// The column is valid. These throw InputError where its loads or its reliability settings cannot be used.

/// FORM alone: as a rule quick enough to follow an edit. Throws RunCancelled.
[[nodiscard]] Reliability firstOrderReliability(const Column& column, const Progress& progress = {});

/// FORM, Monte Carlo and the sampled tail, on every core. Throws RunCancelled.
[[nodiscard]] Reliability fullReliability(const Column& column, const Progress& progress);

/// FORM's β; empty where there is none, for whatever reason. Throws RunCancelled.
[[nodiscard]] std::optional<double> betaByForm(const Column& column, const Progress& progress = {});

/// FORM's design points, the nearest first. Throws RunCancelled.
[[nodiscard]] std::vector<DesignPoint> designPointsOf(const RandomColumn& column, const Progress& progress);

/// The parts of a full analysis. Each advances `progress` by the plan's samples.
[[nodiscard]] Simulation simulate(const RandomColumn& column, const SamplingPlan& plan, const Progress& progress);
[[nodiscard]] TailEstimate sampleTail(const RandomColumn& column, std::span<const DesignPoint> designPoints,
                                      SamplingPlan plan, const Progress& progress);

template <>
struct Names<Attainment> {
    static constexpr auto all = std::to_array<Named<Attainment>>({
        {Attainment::Unknown, "unknown", PRUMO_TEXT("core", "Not measured")},
        {Attainment::Below, "below", PRUMO_TEXT("core", "Below the target")},
        {Attainment::Borderline, "borderline", PRUMO_TEXT("core", "Too near the target to tell")},
        {Attainment::Reached, "reached", PRUMO_TEXT("core", "Reaches the target")},
        {Attainment::Partial, "partial", PRUMO_TEXT("core", "Leaves out the loads that govern")},
    });
};

template <>
struct Names<TailEstimate::Kind> {
    static constexpr auto all = std::to_array<Named<TailEstimate::Kind>>({
        {TailEstimate::Kind::Importance, "importance-sampling", PRUMO_TEXT("core", "Importance sampling")},
        {TailEstimate::Kind::Subset, "subset-simulation", PRUMO_TEXT("core", "Subset simulation")},
    });
};

/// Sets each case's `designIndex`, after `findRequiredSteel`. Throws RunCancelled.
void findDesignIndices(Comparison& comparison, const Progress& progress);

} // namespace prumo
