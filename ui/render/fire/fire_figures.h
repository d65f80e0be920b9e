#pragma once

#include "core/diagrams/fire_study.h"
#include "ui/render/figure/figure.h"

/// The figures of a column in fire. An instant is `study.at(minutes)`. A figure keeps nothing that it was made from,
/// and any thread may make one. None has a title.
namespace prumo::ui {

/// The section as bands of colour on a fixed scale, with its isotherms, its bars' temperatures and arrows on its heated
/// faces. `study` is that of `column`. It reads well from about 280 by 280 pixels.
[[nodiscard]] Figure temperatureFigure(const Column& column, const FireStudy& study, const FireInstant& instant,
                                       const Wording& wording);

/// The hot section's N–M diagram inside that of time 0, with the load. Its ranges are the same at every instant.
[[nodiscard]] Figure hotDiagramFigure(const FireStudy& study, const FireInstant& instant, Axis axis,
                                      const Wording& wording);

/// What the member carries against time, with the load, the required time and the failure.
[[nodiscard]] Figure capacityInFireFigure(const FireStudy& study, const Wording& wording);
/// Its largest deflection in each plane against time, with the same two times.
[[nodiscard]] Figure deflectionInFireFigure(const FireStudy& study, const Wording& wording);

/// The principal axis about which the last moment is the larger share of what the section carried at first.
[[nodiscard]] Axis governingAxisInFire(const FireStudy& study);
/// "x", or "x′" where the principal axes are turned.
[[nodiscard]] std::string axisNameInFire(const FireStudy& study, Axis axis);

/// "97.3 min", never rounded up.
[[nodiscard]] std::string minutesText(double minutes, const Wording& wording);

} // namespace prumo::ui
