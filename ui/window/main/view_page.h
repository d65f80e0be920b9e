#pragma once

#include "ui/window/main/features.h"

#include <QWidget>

namespace prumo::ui {

/// Stands in a tab for a view, and builds it when it is first shown.
class ViewPage final : public QWidget {
    Q_OBJECT
public:
    ViewPage(MainWindow& window, ViewSpec spec);

    [[nodiscard]] const ViewSpec& spec() const { return m_spec; }
    /// Builds the view if need be.
    QWidget* view();

    void setVisible(bool visible) override;

private:
    MainWindow& m_window;
    ViewSpec m_spec;
    QWidget* m_view = nullptr;
};

} // namespace prumo::ui
