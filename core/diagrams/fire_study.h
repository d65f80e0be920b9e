#pragma once

#include "core/base/progress.h"
#include "core/codes/fire/fire_result.h"
#include "core/mechanics/fire/mesh.h"
#include "core/mechanics/forces.h"

#include <memory>

namespace prumo {

class TemperatureField;

/// The member at one time, under the combination that governs in fire.
struct FireSample {
    double minutes = 0.0;
    /// The multiple of the combination that it carries with these temperatures. Empty where none was found.
    std::optional<double> loadFactor;
    std::optional<PerAxis<HotPlane>> planes; ///< empty after failure
};

/// The section at one time.
struct FireInstant {
    double minutes = 0.0;
    double gasTemperature = 0.0;
    std::vector<float> temperatures; ///< at the mesh's nodes
    std::vector<double> barTemperatures;
    /// What the hot section carries in bending about each principal axis, with no factors, as a closed curve.
    PerAxis<std::vector<Forces>> diagram;
    /// The axial force and the largest total moments, with their senses. Empty after failure.
    std::optional<Forces> demand;
};

/// A column through a fire, by the advanced method, whichever method its verdict rests on. It is immutable.
struct FireStudy {
    double required = 0.0;
    double resistance = 0.0; ///< `FireResult::longestTime` means "at least"
    double lastTime = 0.0;   ///< of the samples and the instants: somewhat past both of those
    Combination governing;   ///< about x and y
    double principalAngle = 0.0;
    std::vector<FireSample> samples; ///< from time 0, with one at the resistance

    // What `at` draws on.
    struct Frame {
        PerAxis<std::vector<Forces>> diagram;
        double minutes = 0.0;
    };
    std::shared_ptr<const TemperatureField> field;
    FireCurve curve = FireCurve::Iso834;
    std::vector<MeshProbe> bars;
    std::vector<Frame> frames;
    std::vector<std::pair<double, Forces>> demands; ///< by the minutes, up to the resistance

    [[nodiscard]] const Mesh& mesh() const;
    /// It only interpolates, so a slider can call it on the window's thread.
    [[nodiscard]] FireInstant at(double minutes) const;
};

/// Of a valid column that has a fire: the study, or why there is none. Throws RunCancelled.
[[nodiscard]] std::variant<FireStudy, Message> studyFire(const Column& column, const Progress& progress = {});

} // namespace prumo
