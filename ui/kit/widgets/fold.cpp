#include "ui/kit/widgets/fold.h"

#include "ui/kit/widgets/text_fields.h"

#include <QSettings>
#include <QToolButton>
#include <QVBoxLayout>

namespace prumo::ui {

Fold::Fold(const QString& id, const QString& title)
    : m_heading(described(new QToolButton, qPrintable("fold-" + id), title, tr("Show or hide these fields"))),
      m_content(new QWidget) {
    QFont bold = font();
    bold.setBold(true);
    m_heading->setFont(bold);
    m_heading->setText(title);
    m_heading->setAutoRaise(true);
    m_heading->setIconSize({9, 9});
    m_heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* stack = new QVBoxLayout(this);
    stack->setContentsMargins({});
    stack->setSpacing(0);
    stack->addWidget(m_heading);
    stack->addWidget(m_content);

    const QString key = "folds/" + id;
    const auto show = [this](bool isOpen) {
        m_heading->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        m_content->setVisible(isOpen);
    };
    show(QSettings().value(key, true).toBool());
    connect(m_heading, &QToolButton::clicked, this, [this, show, key] {
        show(m_content->isHidden());
        QSettings().setValue(key, !m_content->isHidden());
    });
}

void Fold::open() {
    if (m_content->isHidden()) {
        m_heading->click();
    }
}

} // namespace prumo::ui
