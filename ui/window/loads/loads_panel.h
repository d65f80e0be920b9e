#pragma once

#include "ui/window/document/results.h"

#include <QWidget>

namespace prumo::ui {

/// The loads and the combinations made from them, beside a sketch of the signs.
class LoadsPanel final : public QWidget {
    Q_OBJECT
public:
    LoadsPanel(Document& document, Results& results);
};

} // namespace prumo::ui
