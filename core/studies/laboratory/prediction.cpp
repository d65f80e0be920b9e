#include "core/studies/laboratory/prediction.h"

#include "core/base/parallel.h"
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

/// Each plane's moment follows its own curve, and the two act together on the section.
std::optional<double> biaxialCurveLoad(const UltimateSection& section, const FourCurves& aboutX,
                                       const FourCurves& aboutY, Curve curve) {
    const SectionProperties& properties = section.properties();
    double highest =
        1.01 * (properties.area * section.model().peakStress + properties.steelArea * section.model().yieldStress);
    if (curve == Curve::Secant) {
        highest = std::min(highest, std::min(aboutX.bucklingLoad(), aboutY.bucklingLoad()) * (1.0 - 1e-9));
    }
    bool converged = true;
    const auto excess = [&](double n) {
        const std::optional<double> ratio =
            sectionRatio(section, {n, *aboutX.moment(curve, n), *aboutY.moment(curve, n)}).value;
        converged = converged && ratio;
        return std::min(ratio.value_or(1.0), 10.0) - 1.0;
    };
    const std::optional<double> load = findRoot(excess, 1e-6 * highest, highest, 1e-6);
    return converged ? load : std::nullopt;
}

Prediction predictByCurve(const Specimen& specimen, Curve curve, const nbr6118::Materials& materials) {
    const UltimateSection section({specimen.shape, specimen.bars}, laboratoryStrength(materials));
    const auto curvesAbout = [&](Axis axis) {
        return FourCurves(section, {axis, specimen.eccentricity[axis], specimen.length, specimen.fc, materials.fcd()});
    };
    Prediction prediction;
    if (specimen.isBiaxial()) {
        prediction.load = biaxialCurveLoad(section, curvesAbout(Axis::X), curvesAbout(Axis::Y), curve);
    } else if (const std::optional<Forces> capacity = curvesAbout(specimen.mainAxis()).capacity(curve)) {
        prediction.load = capacity->n;
    }
    for (const Axis axis : bothAxes) {
        if (prediction.load && (specimen.isBiaxial() || axis == specimen.mainAxis())) {
            const double moment = curvesAbout(axis).moment(curve, *prediction.load).value_or(0.0);
            prediction.deflection[axis] =
                std::max(std::abs(moment) / *prediction.load - std::abs(specimen.eccentricity[axis]), 0.0);
        }
    }
    return prediction;
}

Prediction predictByMeanBehaviour(const Specimen& specimen, const nbr6118::Materials& materials) {
    MeanColumn column = meanColumnOf(specimen);
    column.material = meanMaterial(materials.fcd(), materials.fyd());
    const std::optional<LayeredColumn> layered = heldInPlane(column);
    const PeakLoad peak = layered ? peakLoad(*layered) : biaxialPeakLoad(column);
    return {peak.load, {std::abs(peak.deflection.x), std::abs(peak.deflection.y)}, peak.kind};
}

} // namespace

std::optional<double> PredictedSpecimen::ratio(Predictor predictor) const {
    const std::optional<double> predicted = by(predictor).load;
    return specimen.testLoad && predicted ? std::optional(*specimen.testLoad / *predicted) : std::nullopt;
}

Prediction predict(const Specimen& specimen, Predictor predictor, Strengths strengths) {
    const nbr6118::Materials materials = materialsOfSpecimen(specimen, strengths);
    const std::optional<Curve> curve = fromId<Curve>(namesOf(predictor).id);
    return curve ? predictByCurve(specimen, *curve, materials) : predictByMeanBehaviour(specimen, materials);
}

std::vector<PredictedSpecimen> predictAll(std::span<const Specimen> specimens, Strengths strengths,
                                          std::span<const Predictor> predictors, const Progress& progress) {
    std::vector<PredictedSpecimen> results(specimens.size());
    progress.expect(specimens.size());
    forEachInParallel(specimens.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        results[i] = {specimens[i], traitsOf(specimens[i])};
        for (const Predictor predictor : predictors) {
            results[i].predictions.at(static_cast<std::size_t>(predictor)) =
                predict(specimens[i], predictor, strengths);
        }
        progress.advance();
    });
    return results;
}

} // namespace prumo
