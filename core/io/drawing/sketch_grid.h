#pragma once

#include "core/io/drawing/sketch.h"

namespace prumo::cad {

/// One line of text; nothing for an empty one.
[[nodiscard]] Sketch label(const std::string& text);

/// Each text starts a line, and long ones are broken between words.
[[nodiscard]] Sketch paragraphs(const std::vector<std::string>& texts, double height);

/// A ruled table with each sketch centred in its cell. Rows may differ in length.
[[nodiscard]] Sketch gridOf(const std::vector<std::vector<Sketch>>& rows);

} // namespace prumo::cad
