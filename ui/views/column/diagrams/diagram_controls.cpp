#include "ui/views/column/diagrams/diagram_controls.h"

#include "ui/kit/document/document.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace prumo::ui {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180.0;

} // namespace

DiagramOptions& DiagramOptions::of(Document& document) {
    auto* options = document.findChild<DiagramOptions*>({}, Qt::FindDirectChildrenOnly);
    return options != nullptr ? *options : *new DiagramOptions(&document);
}

DiagramControls::DiagramControls(Document& document, DiagramKind kind, FigureView& view)
    : m_document(document), m_options(DiagramOptions::of(document)), m_row(new QHBoxLayout(this)) {
    m_row->setContentsMargins(4, 2, 2, 2);
    m_row->setSpacing(5);
    addStrengths();
    if (kind == DiagramKind::AboutX || kind == DiagramKind::AboutY) {
        addStiffnessFactor();
        addSwitch(&DiagramSettings::generalCurve, tr("General"),
                  tr("Also draw the curve of the general method, where the code has one."));
        addSwitch(&DiagramSettings::reducedEnvelope, tr("Reduced"),
                  tr("Draw the slender column's reduced envelope: the first-order forces that it just carries."));
    }
    if (kind == DiagramKind::Cut || kind == DiagramKind::Surface) {
        addCutAngle();
    } else {
        m_row->addStretch(1);
        addLoadButton();
    }
    m_row->addWidget(view.makeMenuButton());
}

void DiagramControls::addLabel(const QString& text, QWidget& field) {
    auto* label = new QLabel(text);
    label->setBuddy(&field);
    label->setToolTip(field.toolTip());
    m_row->addSpacing(4);
    m_row->addWidget(label);
    m_row->addWidget(&field);
}

void DiagramControls::addStrengths() {
    auto* box = new QComboBox;
    box->setObjectName(QStringLiteral("strengths"));
    box->addItems({tr("Design"), tr("Unfactored")}); // in the order of Strengths
    box->setAccessibleName(tr("Strengths"));
    box->setToolTip(tr("Draw the strength with the code's partial factors or φ, or without them. The loads and the "
                       "verdict stay those of the design."));
    const auto show = [this, box] { box->setCurrentIndex(static_cast<int>(m_options.settings().strengths)); };
    show();
    connect(&m_options, &DiagramOptions::changed, box, show);
    connect(box, &QComboBox::activated, this,
            [this](int index) { m_options.set(&DiagramSettings::strengths, static_cast<Strengths>(index)); });
    m_row->addWidget(box);
}

void DiagramControls::addStiffnessFactor() {
    auto* field = new NumberField(m_document, Dimension::None);
    field->setObjectName(QStringLiteral("ei-factor"));
    field->describe(tr("Factor on EI"),
                    tr("P–M(NL) takes this factor times Eci·Ic, from 0.05 to 2. No check uses it."));
    field->setFixedWidth(field->fontMetrics().horizontalAdvance(QStringLiteral("000000")) + 8);
    const auto show = [this, field] { field->setValue(m_options.settings().stiffnessFactor); };
    show();
    connect(&m_options, &DiagramOptions::changed, field, show);
    connect(field, &NumberField::edited, this, [this](std::optional<double> factor) {
        constexpr Range range = DiagramSettings::stiffnessFactors;
        m_options.set(&DiagramSettings::stiffnessFactor, std::clamp(factor.value_or(1.0), range.low, range.high));
    });
    addLabel(tr("EI ×"), *field);
}

void DiagramControls::addSwitch(bool DiagramSettings::* setting, const QString& text, const QString& tip) {
    auto* box = new QCheckBox(text);
    box->setAccessibleName(text);
    box->setToolTip(tip);
    const auto show = [this, box, setting] { box->setChecked(m_options.settings().*setting); };
    show();
    connect(&m_options, &DiagramOptions::changed, box, show);
    connect(box, &QCheckBox::clicked, this, [this, setting](bool on) { m_options.set(setting, on); });
    m_row->addWidget(box);
}

void DiagramControls::addLoadButton() {
    auto* button = new QToolButton;
    button->setIcon(icon(QStringLiteral("plus-lg")));
    button->setAutoRaise(true);
    button->setAccessibleName(tr("Add a design load"));
    button->setToolTip(tr("Add a design load, then drag it into place. A double click on the diagram adds one there."));
    connect(button, &QToolButton::clicked, this, &DiagramControls::loadRequested);
    m_row->addWidget(button);
}

void DiagramControls::addCutAngle() {
    const QString meaning = tr("The angle of the N–M cut, from +Mx towards +My.");
    m_angle = new NumberField(m_document, Dimension::Angle);
    m_angle->setObjectName(QStringLiteral("cut-angle"));
    m_angle->describe(tr("Angle of the cut"), meaning);
    m_angle->setFixedWidth(m_angle->fontMetrics().horizontalAdvance(QStringLiteral("00000000")) + 8);
    connect(m_angle, &NumberField::edited, this,
            [this](std::optional<double> angle) { m_options.set(&DiagramSettings::cutAngle, angle); });
    addLabel(QStringLiteral("θ"), *m_angle);

    m_slider = new QSlider(Qt::Horizontal);
    m_slider->setRange(0, 359);
    m_slider->setPageStep(15);
    m_slider->setAccessibleName(tr("Angle of the cut, in degrees"));
    m_slider->setToolTip(meaning);
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int degrees) { m_options.set(&DiagramSettings::cutAngle, degrees * radiansPerDegree); });
    m_row->addWidget(m_slider, 1);

    auto* follows = new QCheckBox(tr("Follow the load"));
    follows->setAccessibleName(follows->text());
    follows->setToolTip(tr("Keep the cut through the worst section of the selected load."));
    const auto show = [this, follows] { follows->setChecked(!m_options.settings().cutAngle); };
    show();
    connect(&m_options, &DiagramOptions::changed, follows, show);
    connect(follows, &QCheckBox::clicked, this, [this](bool on) {
        m_options.set(&DiagramSettings::cutAngle, on ? std::nullopt : std::optional(m_angle->value().value_or(0.0)));
    });
    m_row->addWidget(follows);
}

void DiagramControls::showCutAngle(double angle) {
    const QSignalBlocker quiet(m_slider);
    if (!m_slider->isSliderDown()) {
        m_slider->setValue(qRound(angle / radiansPerDegree) % 360);
    }
    m_angle->setValue(qRound(10.0 * angle / radiansPerDegree) / 10.0 * radiansPerDegree);
}

} // namespace prumo::ui
