#pragma once

#include "core/base/table.h"
#include "core/project/import/force_import.h"

namespace prumo {

/// Each member's section, concrete and lengths, as the table gives them.
[[nodiscard]] DataTable geometryTable(std::span<const ImportedMember> members);

} // namespace prumo
