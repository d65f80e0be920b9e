#include "core/studies/laboratory/prediction.h"

#include "core/base/parallel.h"
#include "core/check/prepared_column.h"
#include "core/codes/nbr6118/materials.h"
#include "core/diagrams/four_curves.h"
#include "core/mechanics/root_finding.h"
#include "core/mechanics/section_ratio.h"

namespace prumo {
namespace {

nbr6118::Materials materialsOfSpecimen(const Specimen& specimen, Strengths strengths) {
    return nbr6118::materialsOf(nbr6118::Parameters(nbr6118::of2014), columnOf(specimen, strengths), strengths);
}

/// As Leite (2019) takes it: the 2014 block, displaced concrete, and εcu at the compressed face throughout.
StrengthModel laboratoryStrength(const nbr6118::Materials& materials) {
    StrengthModel model = nbr6118::strengthModel(materials, ConcreteLaw::Block);
    model.barsDisplaceConcrete = true;
    model.pivotC = false;
    model.steelStrainLimit.reset();
    return model;
}

/// The force under which these moments just fit the section. Where there are none, the column has buckled.
template <typename ForcesUnder>
std::optional<double> loadOnSection(const UltimateSection& section, ForcesUnder forcesUnder) {
    const SectionProperties& properties = section.properties();
    const double highest = 1.01 * (properties.area * std::max(section.model().peakStress, section.model().blockStress) +
                                   properties.steelArea * section.model().yieldStress);
    constexpr double farOutside = 10.0;
    bool converged = true;
    const auto excess = [&](double n) {
        const std::optional<Forces> forces = forcesUnder(n);
        const std::optional<double> ratio = forces ? sectionRatio(section, *forces).value : farOutside;
        converged = converged && ratio;
        return std::min(ratio.value_or(1.0), farOutside) - 1.0;
    };
    const std::optional<double> load = findRoot(excess, 1e-6 * highest, highest, 1e-6);
    return converged ? load : std::nullopt;
}

/// Completes a prediction from what gives the second-order eccentricities under a load.
template <typename DeflectionUnder>
Prediction withDeflections(std::optional<double> load, const Specimen& specimen, DeflectionUnder deflectionUnder) {
    Prediction prediction{load};
    if (load) {
        prediction.deflection = deflectionUnder(*load).value_or(PerAxis<double>{});
    }
    if (specimen.hasMeasuredDeflection()) {
        prediction.deflectionAtTest = deflectionUnder(*specimen.testLoad);
    }
    return prediction;
}

Prediction predictByCurve(const Specimen& specimen, Curve curve, const PredictionSettings& settings) {
    const nbr6118::Materials materials = materialsOfSpecimen(specimen, settings.strengths);
    const UltimateSection section({specimen.shape, specimen.bars}, laboratoryStrength(materials));
    const auto curvesAbout = [&](Axis axis) {
        return FourCurves(section, {axis, specimen.eccentricity[axis], specimen.length, specimen.fc, materials.fcd(),
                                    settings.stiffnessFactor});
    };
    const auto forcesUnder = [&](double n) -> std::optional<Forces> { // each plane follows its own curve
        Forces forces{n};
        for (const Axis axis : bothAxes) {
            const std::optional<double> moment = specimen.bendsAbout(axis) ? curvesAbout(axis).moment(curve, n) : 0.0;
            if (!moment) {
                return std::nullopt;
            }
            forces.moment(axis) = *moment;
        }
        return forces;
    };
    std::optional<double> load;
    if (specimen.isBiaxial()) {
        load = loadOnSection(section, forcesUnder);
    } else if (const std::optional<Forces> capacity = curvesAbout(specimen.mainAxis()).capacity(curve)) {
        load = capacity->n;
    }
    return withDeflections(load, specimen, [&](double n) {
        const std::optional<Forces> forces = forcesUnder(n);
        const auto added = [&](Axis axis) {
            return std::max(std::abs(forces->moment(axis)) / n - std::abs(specimen.eccentricity[axis]), 0.0);
        };
        return forces ? std::optional(PerAxis{added(Axis::X), added(Axis::Y)}) : std::nullopt;
    });
}

Prediction predictByCode(const Specimen& specimen, std::string_view code, Method method, Strengths strengths) {
    Column column = columnOf(specimen, strengths);
    column.code = code;
    column.method = method;
    for (const Axis axis : bothAxes) {
        if (!specimen.bendsAbout(axis)) {
            column.member->typedEffectiveLength[axis] = std::min(specimen.shape.b, specimen.shape.h);
        }
    }
    const PreparedColumn prepared(column);
    const UltimateSection section(column.section, prepared.code().strength(column, strengths, nullptr));
    const Load& given = column.loads.front();
    const Actions actions{.n = given.n, .moments = given.moments, .sustainedRatio = 0.0};
    const double designForce =
        prepared.respond(actions).n; // a specimen is thin, and NBR's γn is no part of a prediction
    const auto responseUnder = [&](double n) {
        MemberResponse response = prepared.respond(actions.scaled(n / designForce));
        const bool isStable =
            std::ranges::all_of(bothAxes, [&](Axis axis) { return response.planes[axis].total.has_value(); });
        return isStable ? std::optional(std::move(response)) : std::nullopt;
    };
    const auto forcesUnder = [&](double n) {
        const std::optional<MemberResponse> response = responseUnder(n);
        const auto moment = [&](Axis axis) {
            return specimen.bendsAbout(axis) ? response->planes[axis].sense * *response->planes[axis].total : 0.0;
        };
        return response ? std::optional(Forces{n, moment(Axis::X), moment(Axis::Y)}) : std::nullopt;
    };
    return withDeflections(loadOnSection(section, forcesUnder), specimen, [&](double n) {
        const std::optional<MemberResponse> response = responseUnder(n);
        return response ? std::optional(PerAxis{response->planes.x.secondOrder / n, response->planes.y.secondOrder / n})
                        : std::nullopt;
    });
}

/// Where the path first gets to this load.
std::optional<PerAxis<double>> deflectionOnPath(std::span<const PathPoint> path, double load) {
    const auto before = std::ranges::adjacent_find(
        path, [load](const PathPoint& a, const PathPoint& b) { return a.load < load && load <= b.load; });
    if (before == path.end()) {
        return std::nullopt;
    }
    const PathPoint& after = *std::next(before);
    const auto between = [&](Axis axis) {
        return std::abs(std::lerp(before->deflection[axis], after.deflection[axis],
                                  (load - before->load) / (after.load - before->load)));
    };
    return PerAxis{between(Axis::X), between(Axis::Y)};
}

Prediction predictByMeanBehaviour(const Specimen& specimen, Strengths strengths) {
    const nbr6118::Materials materials = materialsOfSpecimen(specimen, strengths);
    MeanColumn column = meanColumnOf(specimen);
    column.material = meanMaterial(materials.fcd(), materials.fyd());
    const std::optional<LayeredColumn> layered = heldInPlane(column);
    const auto solve = [&](const PeakOptions& options) {
        return layered ? peakLoad(*layered, options) : biaxialPeakLoad(column, options);
    };
    const PeakLoad peak = solve({});
    return {peak.load,
            {std::abs(peak.deflection.x), std::abs(peak.deflection.y)},
            peak.kind,
            specimen.hasMeasuredDeflection() ? deflectionOnPath(solve({.curve = true}).curve, *specimen.testLoad)
                                             : std::nullopt};
}

} // namespace

std::optional<double> PredictedSpecimen::ratio(Predictor predictor) const {
    const std::optional<double> predicted = by(predictor).load;
    return specimen.testLoad && predicted ? std::optional(*specimen.testLoad / *predicted) : std::nullopt;
}

Prediction predict(const Specimen& specimen, Predictor predictor, const PredictionSettings& settings) {
    switch (predictor) {
    case Predictor::General:
        return predictByMeanBehaviour(specimen, settings.strengths);
    case Predictor::Coupled:
        return predictByCode(specimen, nbr6118::of2014.id, Method::Coupled, settings.strengths);
    case Predictor::Aci:
        return predictByCode(specimen, "aci318-19", Method::Magnifier, settings.strengths);
    case Predictor::EnCurvature:
        return predictByCode(specimen, "en1992-2004", Method::Curvature, settings.strengths);
    case Predictor::EnStiffness:
        return predictByCode(specimen, "en1992-2004", Method::Stiffness, settings.strengths);
    default:
        return predictByCurve(specimen, fromId<Curve>(namesOf(predictor).id).value(), settings);
    }
}

std::vector<PredictedSpecimen> predictAll(std::span<const Specimen> specimens, const PredictionSettings& settings,
                                          std::span<const Predictor> predictors, const Progress& progress) {
    std::vector<PredictedSpecimen> results(specimens.size());
    progress.expect(specimens.size());
    forEachInParallel(specimens.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        results[i] = {specimens[i], traitsOf(specimens[i])};
        for (const Predictor predictor : predictors) {
            results[i].predictions.at(static_cast<std::size_t>(predictor)) = predict(specimens[i], predictor, settings);
        }
        progress.advance();
    });
    return results;
}

} // namespace prumo
