#pragma once

#include "core/base/input_error.h"

#include <QTest>

namespace prumo::testing {

/// The text of the InputError that `action` throws, or "accepted".
template <typename Action>
[[nodiscard]] std::string refusalOf(Action action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

} // namespace prumo::testing

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const std::string prumoText(text);                                                                             \
        QVERIFY2(prumoText.find(part) != std::string::npos, prumoText.c_str());                                        \
    } while (false)

/// Fails unless the expression throws an InputError whose text holds `part`.
#define VERIFY_REFUSED(expression, part)                                                                               \
    VERIFY_CONTAINS(::prumo::testing::refusalOf([&] { static_cast<void>(expression); }), part)
