#pragma once

#include "core/base/units.h"
#include "core/io/warning.h"
#include "core/model/load.h"

namespace prumo {

struct PastedLoads {
    std::vector<Load> loads; ///< with no ids; a name is empty where the text gives none
    std::vector<InputWarning> warnings;
};

/// Reads loads copied from a spreadsheet, in the display units unless a heading gives its own ("N (tf)", "n_kn").
/// Headings may come in any order, in English or Portuguese. With no headings a row is an optional name, an optional
/// kind, and then N; or N, Mx, My; or N, Mx top, Mx bottom, My top, My bottom.
/// Throws InputError. For the id `TableNumbers::ambiguousId`, ask the user and call again with `decimalMark`.
[[nodiscard]] PastedLoads parsePastedLoads(std::string_view text, UnitSystem units, char decimalMark = 0);

} // namespace prumo
