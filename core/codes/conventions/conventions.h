#pragma once

#include "core/codes/code_info.h"

namespace prumo {

/// A choice that a code leaves open and that affects the results of these methods.
struct Convention {
    std::vector<Method> methods;
    Text text;
};

/// What the memorial states for a column checked by this code and method.
[[nodiscard]] std::vector<Text> conventionsOf(const CodeInfo& code, Method method);

} // namespace prumo
