#include "ui/window/member/curvature_view.h"

#include "ui/render/member/member_figures.h"
#include "ui/window/fields/choice_field.h"
#include "ui/window/fields/number_field.h"
#include "ui/window/plot/figure_view.h"

#include <QBoxLayout>
#include <QLabel>

namespace prumo::ui {

CurvatureView::CurvatureView(Document& document, Results& results)
    : StudyView(document, results), m_axis(new ChoiceField), m_angle(new NumberField(document, Dimension::Angle)),
      m_force(new NumberField(document, Dimension::Force)), m_view(new FigureView) {
    m_axis->setObjectName("curvature-axis");
    m_axis->addItems({tr("Governing axis"), tr("About x"), tr("About y"), tr("At an angle")});
    m_axis->setAccessibleName(tr("Axis of bending"));
    m_axis->setToolTip(tr("The axis that the section is bent about"));
    m_angle->describe(tr("Angle"), tr("Of the neutral axis, anticlockwise from x; 0 compresses the +y face"));
    m_force->setObjectName("curvature-force");
    m_force->setOptional();
    m_force->describe(tr("Axial force"), tr("The design axial force; leave it empty for that of the selected load"));
    m_view->setAccessibleName(tr("Moment against curvature"));

    auto* controls = new QHBoxLayout;
    controls->setContentsMargins(6, 3, 6, 0);
    controls->setSpacing(6);
    controls->addWidget(m_axis, 2);
    controls->addWidget(m_angle, 1);
    controls->addSpacing(8);
    controls->addWidget(new QLabel(QStringLiteral("N")));
    controls->addWidget(m_force, 1);
    controls->addStretch(1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(controls);
    layout->addWidget(m_view, 1);

    connect(m_axis, &QComboBox::currentIndexChanged, this, &CurvatureView::refresh);
    connect(m_force, &NumberField::edited, this, &CurvatureView::refresh);
    connect(m_angle, &NumberField::edited, this, [this] {
        const QSignalBlocker blocker(m_axis);
        m_axis->setCurrentIndex(BendingAtAngle);
        refresh();
    });
}

void CurvatureView::study(const Column& column, const CombinationResult& combination) {
    if (const int choice = m_axis->currentIndex(); choice != BendingAtAngle) {
        const Axis axis = choice == GoverningBending ? combination.governingAxis
                          : choice == BendingAboutX  ? Axis::X
                                                     : Axis::Y;
        m_angle->setValue(bendingAngle(axis, combination.response.planes[axis].sense));
    }
    m_force->setOptional(combination.response.n);
    compute([column, n = m_force->value().value_or(combination.response.n),
             angle = m_angle->value().value_or(0.0)] { return curvatureStudy(column, n, angle); },
            [this](const CurvatureStudy& found) { m_view->setFigure(curvatureFigure(found, document().wording())); });
}

void CurvatureView::clear(const QString& text) {
    m_view->setFigure({.emptyText = text.toStdString()});
}

void CurvatureView::setOutOfDate(bool outOfDate) {
    m_view->setOutOfDate(outOfDate);
}

} // namespace prumo::ui
