#pragma once

#include "core/base/axis.h"

namespace prumo {
struct CodeInfo;
struct Wording;
} // namespace prumo

namespace prumo::ui {

class ColumnForm;

void addIdentityRows(ColumnForm& form);
void addMaterialRows(ColumnForm& form);
void addMemberRows(ColumnForm& form);
/// Those of a sway frame's storey; `addMemberRows` includes them.
void addSwayRows(ColumnForm& form, Axis axis);
void addLapRows(ColumnForm& form);
/// One row for each option that the code declares.
void addOptionRows(ColumnForm& form, const CodeInfo& code, const Wording& wording);

} // namespace prumo::ui
