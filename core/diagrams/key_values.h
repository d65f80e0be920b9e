#pragma once

#include "core/check/prepared_column.h"
#include "core/check/result.h"

namespace prumo {

struct KeyValue {
    std::string_view symbol; ///< the code's own, as a trace writes it
    Text meaning;
    Quantity value;
};

/// What engineers look up of one combination in one principal plane, in the order of the calculation.
[[nodiscard]] std::vector<KeyValue> keyValues(const PreparedColumn& column, const CombinationResult& combination,
                                              Axis axis);

} // namespace prumo
