#include "ui/views/column/diagrams/diagram_controls.h"

#include "ui/kit/document/document.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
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

QWidget* makePlaneChoice(DiagramOptions& options) {
    auto* box =
        described(new QComboBox, "plane", DiagramControls::tr("Plane of bending"),
                  DiagramControls::tr("The plane that governs the selected combination, or one of your choice"));
    box->addItems(
        {DiagramControls::tr("Governing plane"), DiagramControls::tr("About x"), DiagramControls::tr("About y")});
    static constexpr std::array<std::optional<Axis>, 3> planes{std::nullopt, Axis::X, Axis::Y};
    const auto show = [&options, box] {
        box->setCurrentIndex(static_cast<int>(std::ranges::find(planes, options.choices().plane) - planes.begin()));
    };
    show();
    QObject::connect(&options, &DiagramOptions::changed, box, show);
    QObject::connect(box, &QComboBox::activated, &options,
                     [&options](int index) { options.set(&DiagramChoices::plane, planes.at(index)); });
    return box;
}

DiagramControls::DiagramControls(Document& document, DiagramTab tab, FigureView& view)
    : m_document(document), m_options(DiagramOptions::of(document)), m_row(new QHBoxLayout(this)) {
    m_row->setContentsMargins(4, 2, 2, 2);
    m_row->setSpacing(5);
    if (tab == DiagramTab::Plane) {
        m_row->addWidget(makePlaneChoice(m_options));
    }
    addStrengths();
    if (tab == DiagramTab::Plane) {
        addFourCurves();
        addSwitch("reduced", &DiagramChoices::reducedEnvelope, tr("Reduced"),
                  tr("Draw the slender column's reduced envelope: the first-order forces that it just carries."));
    }
    if (tab == DiagramTab::Plane || tab == DiagramTab::Cut) {
        addSwitch("whole", &DiagramChoices::whole, tr("Whole"), tr("Show both senses of the moment, and tension."));
    }
    if (tab == DiagramTab::Cut || tab == DiagramTab::Surface) {
        addCutAngle();
    } else {
        m_row->addStretch(1);
        addLoadButton();
    }
    m_row->addWidget(view.makeMenuButton());
}

void DiagramControls::addLabel(const QString& text, QWidget& field, QHBoxLayout& row) {
    auto* label = new QLabel(text);
    label->setBuddy(&field);
    label->setToolTip(field.toolTip());
    row.addSpacing(4);
    row.addWidget(label);
    row.addWidget(&field);
}

void DiagramControls::addStrengths() {
    auto* box = new QComboBox;
    box->setObjectName(QStringLiteral("strengths"));
    box->addItems({tr("Design"), tr("Unfactored")}); // in the order of Strengths
    box->setAccessibleName(tr("Strengths"));
    box->setToolTip(tr("Draw the strength with the code's partial factors or φ, or without them. The loads and the "
                       "verdict stay those of the design."));
    const auto show = [this, box] { box->setCurrentIndex(static_cast<int>(m_options.choices().strengths)); };
    show();
    connect(&m_options, &DiagramOptions::changed, box, show);
    connect(box, &QComboBox::activated, this,
            [this](int index) { m_options.set(&DiagramChoices::strengths, static_cast<Strengths>(index)); });
    m_row->addWidget(box);
}

void DiagramControls::addFourCurves() {
    m_fourCurves = described(new QCheckBox(tr("Four curves")), "four-curves", tr("Four curves"),
                             tr("Draw P–M(L), P–M(NL) and NBR 6118's curvature and stiffness formulas in this plane. "
                                "Without them, each method of the column's code is drawn."));
    connect(m_fourCurves, &QCheckBox::clicked, this,
            [this](bool on) { m_options.set(&DiagramChoices::fourCurves, on); });
    m_row->addWidget(m_fourCurves);

    auto* field = new NumberField(m_document, Dimension::None);
    field->setObjectName(QStringLiteral("ei-factor"));
    field->describe(tr("Factor on EI"),
                    tr("P–M(NL) takes this factor times Eci·Ic, from 0.05 to 2. No check uses it."));
    field->setFixedWidth(field->fontMetrics().horizontalAdvance(QStringLiteral("00000")) + 8);
    const auto show = [this, field] { field->setValue(m_options.choices().stiffnessFactor); };
    show();
    connect(&m_options, &DiagramOptions::changed, field, show);
    connect(field, &NumberField::edited, this, [this](std::optional<double> factor) {
        constexpr Range range = DiagramSettings::stiffnessFactors;
        m_options.set(&DiagramChoices::stiffnessFactor, std::clamp(factor.value_or(1.0), range.low, range.high));
    });
    m_stiffness = new QWidget;
    auto* row = new QHBoxLayout(m_stiffness);
    row->setContentsMargins({});
    addLabel(tr("EI ×"), *field, *row);
    m_row->addWidget(m_stiffness);
}

void DiagramControls::showFourCurves(bool drawn) {
    m_fourCurves->setChecked(drawn);
    m_stiffness->setVisible(drawn);
}

void DiagramControls::addSwitch(const char* id, bool DiagramChoices::* choice, const QString& text,
                                const QString& tip) {
    auto* box = described(new QCheckBox(text), id, text, tip);
    const auto show = [this, box, choice] { box->setChecked(m_options.choices().*choice); };
    show();
    connect(&m_options, &DiagramOptions::changed, box, show);
    connect(box, &QCheckBox::clicked, this, [this, choice](bool on) { m_options.set(choice, on); });
    m_row->addWidget(box);
}

void DiagramControls::addLoadButton() {
    auto* button = new QToolButton;
    button->setIcon(icon(QStringLiteral("plus-lg")));
    button->setAutoRaise(true);
    button->setAccessibleName(tr("Add a factored load"));
    button->setToolTip(
        tr("Add a factored load, then drag it into place. A double click on the diagram adds one there."));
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
            [this](std::optional<double> angle) { m_options.set(&DiagramChoices::cutAngle, angle); });
    addLabel(QStringLiteral("θ"), *m_angle, *m_row);

    m_slider = new QSlider(Qt::Horizontal);
    m_slider->setRange(0, 359);
    m_slider->setPageStep(15);
    m_slider->setAccessibleName(tr("Angle of the cut, in degrees"));
    m_slider->setToolTip(meaning);
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int degrees) { m_options.set(&DiagramChoices::cutAngle, degrees * radiansPerDegree); });
    m_row->addWidget(m_slider, 1);

    auto* follows = new QCheckBox(tr("Follow the load"));
    follows->setAccessibleName(follows->text());
    follows->setToolTip(tr("Keep the cut through the worst section of the selected load."));
    const auto show = [this, follows] { follows->setChecked(!m_options.choices().cutAngle); };
    show();
    connect(&m_options, &DiagramOptions::changed, follows, show);
    connect(follows, &QCheckBox::clicked, this, [this](bool on) {
        m_options.set(&DiagramChoices::cutAngle, on ? std::nullopt : std::optional(m_angle->value().value_or(0.0)));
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
