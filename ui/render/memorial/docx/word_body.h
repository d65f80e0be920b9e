#pragma once

#include "ui/render/memorial/docx/word_pictures.h"

namespace prumo::ui::report::word {

/// The paragraphs and tables of a report's blocks.
[[nodiscard]] QString bodyOf(const Report& report, Media& media, const Progress& progress);

} // namespace prumo::ui::report::word
