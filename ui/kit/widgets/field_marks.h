#pragma once

#include <span>
#include <string>

class QWidget;

namespace prumo::ui {

/// Says that a control edits the field with this key.
void offerToMark(QWidget& control, std::string_view key);

/// Brings a window's controls for these fields into sight, and frames them until the next call.
void markFields(QWidget& window, std::span<const std::string> keys);

/// Brings a window's control for this field into sight, and gives it the focus.
void focusField(QWidget& window, std::string_view key);

} // namespace prumo::ui
