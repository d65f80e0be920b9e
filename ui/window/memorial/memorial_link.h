#pragma once

#include "ui/render/memorial/anchors.h"

class QWidget;

namespace prumo::ui {

/// Brings the memorial of a widget's window to the front, at the first of these anchors that it has.
void showInMemorial(QWidget& from, QStringList anchors);

} // namespace prumo::ui
