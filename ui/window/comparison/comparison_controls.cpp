#include "ui/window/comparison/comparison_controls.h"

#include "core/codes/registry.h"
#include "ui/render/text/qt_wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>

namespace prumo::ui {

ComparisonControls::ComparisonControls() {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 3, 4, 3);
    for (const Code* code : allCodes()) {
        const QString name = toQt(code->info().name);
        m_codes.push_back(addBox(toQt(code->info().id), name,
                                 tr("Check the column by %1 too. Its own code is always the reference.").arg(name)));
        connect(m_codes.back(), &QCheckBox::pressed, this, [this] { m_userChoseCodes = true; });
    }
    row->addStretch(1);
    m_everyMethod = addBox(QStringLiteral("every-method"), tr("Every method"),
                           tr("Compare each method of each code, not only the column's own or the automatic one."));
    m_dimensionless = addBox(QStringLiteral("dimensionless"), QStringLiteral("ν–μ"),
                             tr("Divide forces by Ac·fck and moments by Ac·h·fck, the same for every code."));
    m_axis = new QComboBox;
    m_axis->setObjectName(QStringLiteral("comparison-axis"));
    m_axis->addItems({tr("Governing"), tr("About x"), tr("About y")});
    m_axis->setAccessibleName(tr("Plane of bending"));
    m_axis->setToolTip(tr("The plane of bending that the plots and the table show."));
    connect(m_axis, &QComboBox::activated, this, &ComparisonControls::changed);
    row->addWidget(m_axis);
}

QCheckBox* ComparisonControls::addBox(const QString& name, const QString& text, const QString& tip) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setAccessibleName(text);
    box->setToolTip(tip);
    connect(box, &QCheckBox::clicked, this, &ComparisonControls::changed);
    layout()->addWidget(box);
    return box;
}

void ComparisonControls::follow(const Column& column) {
    const std::vector<const Code*> usual = usualCodes(column);
    for (std::size_t index = 0; index < m_codes.size(); ++index) {
        const Code* code = allCodes()[index];
        const bool isOwn = code == usual.front();
        m_codes[index]->setEnabled(!isOwn);
        if (isOwn || !m_userChoseCodes) {
            m_codes[index]->setChecked(std::ranges::count(usual, code) > 0);
        }
    }
}

ComparisonSettings ComparisonControls::settings() const {
    ComparisonSettings settings{.everyMethod = m_everyMethod->isChecked()};
    for (std::size_t index = 0; index < m_codes.size(); ++index) {
        if (m_codes[index]->isChecked()) {
            settings.codes.push_back(allCodes()[index]);
        }
    }
    return settings;
}

std::optional<Axis> ComparisonControls::axis() const {
    const int index = m_axis->currentIndex();
    return index == 0 ? std::nullopt : std::optional(index == 1 ? Axis::X : Axis::Y);
}

bool ComparisonControls::isDimensionless() const {
    return m_dimensionless->isChecked();
}

} // namespace prumo::ui
