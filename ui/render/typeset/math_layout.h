#pragma once

#include "ui/render/typeset/box.h"
#include "ui/render/typeset/math_tree.h"

namespace prumo::ui {

[[nodiscard]] typeset::Box mathBox(const Math& math, const typeset::TextStyle& style);

/// The formula as lines no wider than `width`, broken at its outermost operators. Lines after the first leave room
/// for `indent`. A fraction or a root that is too wide is rewritten with a slash or a power, so that it can break.
[[nodiscard]] std::vector<Math> breakIntoLines(const Math& math, const typeset::TextStyle& style, double width,
                                               double indent);

} // namespace prumo::ui
