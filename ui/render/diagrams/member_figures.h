#pragma once

#include "core/diagrams/member_study.h"
#include "ui/render/figure/figure.h"

namespace prumo::ui {

[[nodiscard]] Figure curvatureFigure(const CurvatureStudy& study, const Wording& wording);

[[nodiscard]] Figure deflectedShapeFigure(const MemberStudy& study, Axis axis, const Wording& wording);
[[nodiscard]] Figure momentsAlongFigure(const MemberStudy& study, Axis axis, const Wording& wording);
[[nodiscard]] Figure loadPathFigure(const MemberStudy& study, Axis axis, const Wording& wording);

/// The utilisation and what sets it, which analysis is drawn, and a cantilever's drift and footing forces.
[[nodiscard]] std::string memberSummary(const MemberStudy& study, Axis axis, const Wording& wording);

} // namespace prumo::ui
