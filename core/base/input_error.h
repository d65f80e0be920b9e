#pragma once

#include "core/base/wording.h"

#include <stdexcept>

namespace prumo {

/// Where bad input is. Parts that are not known stay empty.
struct Place {
    std::string file;
    std::string column; ///< the column's name
    std::string field;  ///< the key as in the file, such as "section.bars[3]"
    int line = 0;       ///< from 1
};

/// Input that cannot be used. A failed check is a finding, never an exception. `what()` is in English and SI.
class InputError : public std::runtime_error {
public:
    InputError(Place place, Message message);

    [[nodiscard]] const Place& place() const { return m_place; }
    [[nodiscard]] const Message& message() const { return m_message; }

private:
    Place m_place;
    Message m_message;
};

/// `tower.prumo, column "P12", section.bars[3]: …`
[[nodiscard]] std::string describe(const Place& place, const Message& message, const Wording& wording);
[[nodiscard]] std::string describe(const InputError& error, const Wording& wording);

/// Something that a reader went on past, and that the user should hear of. `describe(place, message, …)` words it.
struct InputWarning {
    Place place;
    Message message;
};

} // namespace prumo
