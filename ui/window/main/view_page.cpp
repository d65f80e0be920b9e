#include "ui/window/main/view_page.h"

#include <QVBoxLayout>

namespace prumo::ui {

ViewPage::ViewPage(MainWindow& window, ViewSpec spec) : m_window(window), m_spec(std::move(spec)) {
    (new QVBoxLayout(this))->setContentsMargins({});
}

QWidget* ViewPage::view() {
    if (m_view == nullptr) {
        m_view = m_spec.make(m_window);
        m_view->setObjectName(m_spec.id);
        if (m_view->accessibleName().isEmpty()) {
            m_view->setAccessibleName(m_spec.title);
        }
        layout()->addWidget(m_view);
        m_view->show();
    }
    return m_view;
}

void ViewPage::setVisible(bool visible) {
    if (visible) {
        view();
    }
    QWidget::setVisible(visible);
}

} // namespace prumo::ui
