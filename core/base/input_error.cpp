#include "core/base/input_error.h"

#include <fmt/format.h>

namespace prumo {

InputError::InputError(Place place, Message message)
    : std::runtime_error(describe(place, message, Wording{})), m_place(std::move(place)),
      m_message(std::move(message)) {}

std::string describe(const Place& place, const Message& message, const Wording& wording) {
    std::vector<std::string> parts;
    if (!place.file.empty()) {
        parts.push_back(place.file);
    }
    if (place.line > 0) {
        parts.push_back(
            wording.text({"place.line", PRUMO_TEXT("core", "line {line}"), {{"line", std::to_string(place.line)}}}));
    }
    if (!place.column.empty()) {
        parts.push_back(
            wording.text({"place.column", PRUMO_TEXT("core", "column \"{name}\""), {{"name", place.column}}}));
    }
    if (!place.field.empty()) {
        parts.push_back(place.field);
    }
    return parts.empty() ? wording.text(message) : fmt::format("{}: {}", fmt::join(parts, ", "), wording.text(message));
}

std::string describe(const InputError& error, const Wording& wording) {
    return describe(error.place(), error.message(), wording);
}

} // namespace prumo
