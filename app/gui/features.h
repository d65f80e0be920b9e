#pragma once

#include "ui/kit/frame/view_spec.h"

namespace prumo::ui {

/// Every view and command of the program.
[[nodiscard]] Features allFeatures();

} // namespace prumo::ui
