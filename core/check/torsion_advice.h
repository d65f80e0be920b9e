#pragma once

#include "core/check/prepared_column.h"
#include "core/check/result.h"

namespace prumo {

/// An analysis gives almost every column a little torque. Where torsion alone fails a column, and would not if that
/// torque came from compatibility, this adds a warning that names the option to that check. `ofColumn` holds the
/// remarks that belong to no check.
void adviseOnTorque(const PreparedColumn& column, std::span<const AnalysedCombination> analysed,
                    const Remarks& ofColumn, ColumnResult& result);

} // namespace prumo
