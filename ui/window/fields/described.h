#pragma once

#include <QString>

namespace prumo::ui {

/// Sets a control's object name, accessible name and tooltip.
template <typename Control>
Control* described(Control* control, const char* id, const QString& name, const QString& tip) {
    control->setObjectName(id);
    control->setAccessibleName(name);
    control->setToolTip(tip);
    return control;
}

} // namespace prumo::ui
