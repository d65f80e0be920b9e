#pragma once

#include "core/codes/combining/combination.h"
#include "core/model/column.h"
#include "ui/render/memorial/writer.h"

namespace prumo::ui::report {

/// The member in each plane: its supports and length, with a combination's force and first-order moments.
[[nodiscard]] typeset::PaintPicture memberDrawing(const Writer& out, const Member& member, const Actions& actions);

} // namespace prumo::ui::report
