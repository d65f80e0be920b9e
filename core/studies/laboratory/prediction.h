#pragma once

#include "core/base/progress.h"
#include "core/mechanics/mean/peak_load.h"
#include "core/studies/laboratory/specimen.h"

namespace prumo {

/// The four curves, the general method with mean behaviour, and the codes' other approximate methods.
enum class Predictor : std::uint8_t {
    Linear,
    Secant,
    Curvature,
    Stiffness,
    General,
    Coupled,
    Aci,
    EnCurvature,
    EnStiffness
};

inline constexpr std::array allPredictors{Predictor::Linear,    Predictor::Secant,      Predictor::Curvature,
                                          Predictor::Stiffness, Predictor::General,     Predictor::Coupled,
                                          Predictor::Aci,       Predictor::EnCurvature, Predictor::EnStiffness};

struct PredictionSettings {
    /// Design strengths are the measured ones with the partial factors or φ of the method's code, or else NBR 6118's.
    Strengths strengths = Strengths::Unfactored;
    double stiffnessFactor = 1.0; ///< on Eci·Ic, for P–M(NL)
};

struct Prediction {
    std::optional<double> load;   ///< empty if it was not solved, or not asked for
    PerAxis<double> deflection;   ///< the second-order eccentricity at that load, as a magnitude
    std::optional<PeakKind> kind; ///< by the general method
    /// The same under the test load, where the deflection was measured and the method has an equilibrium there.
    std::optional<PerAxis<double>> deflectionAtTest;
};

struct PredictedSpecimen {
    Specimen specimen;
    Traits traits;
    std::array<Prediction, allPredictors.size()> predictions;

    [[nodiscard]] const Prediction& by(Predictor predictor) const {
        return predictions.at(static_cast<std::size_t>(predictor));
    }
    /// ξ = test / predicted. Below 1 the prediction is unsafe.
    [[nodiscard]] std::optional<double> ratio(Predictor predictor) const;
};

/// A specimen loaded in one plane is held in it. A code's method keeps its imperfection and minimum moment.
[[nodiscard]] Prediction predict(const Specimen& specimen, Predictor predictor,
                                 const PredictionSettings& settings = {});

/// On every core, in the given order. Throws RunCancelled.
[[nodiscard]] std::vector<PredictedSpecimen> predictAll(std::span<const Specimen> specimens,
                                                        const PredictionSettings& settings = {},
                                                        std::span<const Predictor> predictors = allPredictors,
                                                        const Progress& progress = {});

template <>
struct Names<Predictor> {
    static constexpr auto all = std::to_array<Named<Predictor>>({
        {Predictor::Linear, "linear", PRUMO_TEXT("core", "P–M(L)")},
        {Predictor::Secant, "secant", PRUMO_TEXT("core", "P–M(NL)")},
        {Predictor::Curvature, "curvature", PRUMO_TEXT("core", "Curvature")},
        {Predictor::Stiffness, "stiffness", PRUMO_TEXT("core", "Stiffness")},
        {Predictor::General, "general", PRUMO_TEXT("core", "General")},
        {Predictor::Coupled, "coupled", PRUMO_TEXT("core", "NBR coupled")},
        {Predictor::Aci, "aci", PRUMO_TEXT("core", "ACI magnifier")},
        {Predictor::EnCurvature, "en-curvature", PRUMO_TEXT("core", "EN curvature")},
        {Predictor::EnStiffness, "en-stiffness", PRUMO_TEXT("core", "EN stiffness")},
    });
};

template <>
struct Names<PeakKind> {
    static constexpr auto all = std::to_array<Named<PeakKind>>({
        {PeakKind::NotSolved, "not-solved", PRUMO_TEXT("core", "not solved")},
        {PeakKind::Crushing, "crushing", PRUMO_TEXT("core", "crushing")},
        {PeakKind::Instability, "instability", PRUMO_TEXT("core", "instability")},
    });
};

} // namespace prumo
