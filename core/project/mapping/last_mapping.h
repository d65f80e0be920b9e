#pragma once

#include "core/model/project.h"
#include "core/project/mapping/recognition.h"

// A project remembers how its last table was read, since forgetting a swap of axes would turn every moment.
namespace prumo {

void rememberMapping(Project& project, const Table& table, const TableMapping& mapping);

/// The axes, signs and units of the project's last import, if this table has the same layout.
[[nodiscard]] std::optional<TableMapping> rememberedMapping(const Project& project, const Table& table);

[[nodiscard]] bool haveSameAxesAndSigns(const TableMapping& one, const TableMapping& other);

} // namespace prumo
