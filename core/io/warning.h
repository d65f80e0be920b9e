#pragma once

#include "core/base/input_error.h"

namespace prumo {

/// Something that a reader went on past, and that the user should hear of. `describe(place, message, …)` words it.
struct InputWarning {
    Place place;
    Message message;
};

} // namespace prumo
