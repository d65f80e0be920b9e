#include "ui/views/column/diagrams/member_views.h"

#include "core/check/ductility.h"
#include "core/diagrams/diagram.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/diagrams/confined_figure.h"
#include "ui/render/diagrams/member_figures.h"
#include "ui/render/text/qt_wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>

namespace prumo::ui {

StudyView::StudyView(Document& document, Results& results)
    : m_document(document), m_results(results),
      m_live(new LiveResult(*this, LiveResult::Pace::EveryStep, [this] { refresh(); })) {
    m_live->followOutcome(results);
    m_live->follow(document, &Document::selectionChanged, &Document::wordingChanged);
    connect(m_live, &LiveResult::failed, this, [this](const QString& reason) { clear(reason); });
}

void StudyView::refresh() {
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    if (const CombinationResult* shown = outcome ? shownCombination(*outcome, m_document.selection()) : nullptr) {
        study(outcome, *shown);
        return;
    }
    m_live->cancel();
    if (outcome) {
        clear(outcome->result ? tr("Give the column a load.") : tr("There is no diagram until the input is mended."));
    } else {
        clear({});
    }
}

CurvatureView::CurvatureView(Document& document, Results& results)
    : StudyView(document, results), m_axis(new ChoiceField), m_angle(new NumberField(document, Dimension::Angle)),
      m_force(new NumberField(document, Dimension::Force)), m_confined(new QCheckBox(tr("Confined"))),
      m_view(new FigureView) {
    m_axis->setObjectName("curvature-axis");
    m_axis->addItems({tr("Governing axis"), tr("About x"), tr("About y"), tr("At an angle")});
    m_axis->setAccessibleName(tr("Axis of bending"));
    m_axis->setToolTip(tr("The axis that the section is bent about"));
    m_angle->describe(tr("Angle"), tr("Of the neutral axis, anticlockwise from x; 0 compresses the +y face"));
    m_force->setObjectName("curvature-force");
    m_force->setOptional();
    m_force->describe(tr("Axial force"), tr("The factored axial force; leave it empty for that of the selected load, "
                                            "or with Confined for the largest seismic one"));
    m_confined->setObjectName("curvature-confined");
    m_confined->setAccessibleName(m_confined->text());
    m_confined->setToolTip(tr("Show the ductility that the ties give, by Mander's law and with unfactored strengths. "
                              "It changes no verdict."));
    m_view->setAccessibleName(tr("Moment against curvature"));

    auto* controls = new QHBoxLayout;
    controls->setContentsMargins(6, 3, 6, 0);
    controls->setSpacing(6);
    controls->addWidget(m_axis, 2);
    controls->addWidget(m_angle, 1);
    controls->addSpacing(8);
    auto* letter = new QLabel(toQt(axialLetter(document.wording())));
    connect(&document, &Document::wordingChanged, letter,
            [letter, &document] { letter->setText(toQt(axialLetter(document.wording()))); });
    controls->addWidget(letter);
    controls->addWidget(m_force, 1);
    controls->addSpacing(8);
    controls->addWidget(m_confined);
    controls->addStretch(1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(controls);
    layout->addWidget(m_view, 1);

    live().greys(m_view);
    live().follow(*m_axis, &QComboBox::currentIndexChanged);
    live().follow(*m_force, &NumberField::edited);
    live().follow(*m_confined, &QCheckBox::clicked);
    connect(m_angle, &NumberField::edited, this, [this] {
        const QSignalBlocker blocker(m_axis);
        m_axis->setCurrentIndex(BendingAtAngle);
        live().invalidate();
    });
}

void CurvatureView::study(const std::shared_ptr<const Outcome>& outcome, const CombinationResult& combination) {
    if (const int choice = m_axis->currentIndex(); choice != BendingAtAngle) {
        const Axis axis = choice == GoverningBending ? combination.governingAxis
                          : choice == BendingAboutX  ? Axis::X
                                                     : Axis::Y;
        m_angle->setValue(bendingAngle(axis, combination.response.planes[axis].sense));
    }
    if (outcome->column.seismic.ductility != m_reportsDuctility) {
        m_reportsDuctility = outcome->column.seismic.ductility;
        m_confined->setChecked(m_reportsDuctility);
    }
    if (m_confined->isChecked()) {
        studyConfined(outcome);
        return;
    }
    m_force->setOptional(combination.response.n);
    live().compute(
        [column = columnUnder(outcome->column, combination.combination),
         n = m_force->value().value_or(combination.response.n),
         angle = m_angle->value().value_or(0.0)](const Progress&) { return curvatureStudy(column, n, angle); },
        [this](const CurvatureStudy& found) { m_view->setFigure(curvatureFigure(found, document().wording())); });
}

void CurvatureView::studyConfined(const std::shared_ptr<const Outcome>& outcome) {
    struct Found {
        double usualForce = 0.0;
        std::variant<ConfinedBending, Message> bending;
    };
    live().compute(
        [outcome, typed = m_force->value(), angle = m_angle->value().value_or(0.0)](const Progress&) {
            const double usual = forceForDuctility(*outcome->result);
            return Found{usual, confinedBending(outcome->column, outcome->result->cage, typed.value_or(usual), angle)};
        },
        [this](const Found& found) {
            m_force->setOptional(found.usualForce);
            if (const auto* reason = std::get_if<Message>(&found.bending)) {
                clear(toQt(document().wording().text(*reason)));
            } else {
                m_view->setFigure(confinedFigure(std::get<ConfinedBending>(found.bending), document().wording()));
            }
        });
}

void CurvatureView::clear(const QString& text) {
    m_view->setFigure({.emptyText = text.toStdString()});
}

MemberView::MemberView(Document& document, Results& results)
    : StudyView(document, results), m_axis(new ChoiceField), m_content(new ChoiceField), m_summary(new QLabel),
      m_shape(new FigureView), m_moments(new FigureView), m_path(new FigureView) {
    m_axis->addItems({tr("Governing axis"), tr("About x"), tr("About y")});
    m_axis->setAccessibleName(tr("Axis of bending"));
    m_axis->setToolTip(tr("The plane to draw; both are always analysed together"));
    m_content->setObjectName("member-content");
    m_content->addItems({tr("Shape and moments"), tr("Load against deflection")});
    m_content->setAccessibleName(tr("Diagrams to show"));
    m_content->setToolTip(tr("The member along its height, or its path as the load grows"));
    m_summary->setObjectName("member-summary");
    m_summary->setTextFormat(Qt::PlainText);
    m_summary->setWordWrap(true);
    m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_summary->setContentsMargins(6, 2, 6, 4);
    m_shape->setAccessibleName(tr("Deflected shape"));
    m_moments->setAccessibleName(tr("Moments along the height"));
    m_path->setAccessibleName(tr("Load against deflection"));
    m_path->hide();

    auto* controls = new QHBoxLayout;
    controls->setContentsMargins(6, 3, 6, 0);
    controls->setSpacing(6);
    controls->addWidget(m_axis, 2);
    controls->addWidget(m_content, 3);
    controls->addStretch(1);
    auto* plots = new QHBoxLayout;
    for (FigureView* view : {m_shape, m_moments, m_path}) {
        plots->addWidget(view, 1);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(controls);
    layout->addLayout(plots, 1);
    layout->addWidget(m_summary);

    live().greys(m_shape, m_moments, m_path, m_summary);
    connect(m_axis, &QComboBox::currentIndexChanged, this, &MemberView::draw);
    connect(m_content, &QComboBox::currentIndexChanged, this, &MemberView::draw);
}

void MemberView::study(const std::shared_ptr<const Outcome>& outcome, const CombinationResult& combination) {
    live().compute(
        [outcome, loads = combination.combination](const Progress&) { return memberStudy(outcome->column, loads); },
        [this](std::variant<MemberStudy, Message> found) {
            if (const auto* reason = std::get_if<Message>(&found)) {
                clear(toQt(document().wording().text(*reason)));
            } else {
                m_study = std::get<MemberStudy>(std::move(found));
                draw();
            }
        });
}

void MemberView::draw() {
    if (!m_study) {
        return;
    }
    const Wording& wording = document().wording();
    const Axis axis = m_axis->currentIndex() == 0   ? m_study->governingAxis
                      : m_axis->currentIndex() == 1 ? Axis::X
                                                    : Axis::Y;
    const bool showsPath = m_content->currentIndex() == 1;
    m_shape->setVisible(!showsPath);
    m_moments->setVisible(!showsPath);
    m_path->setVisible(showsPath);
    if (showsPath) {
        m_path->setFigure(loadPathFigure(*m_study, axis, wording));
    } else {
        m_shape->setFigure(deflectedShapeFigure(*m_study, axis, wording));
        m_moments->setFigure(momentsAlongFigure(*m_study, axis, wording));
    }
    m_summary->setText(toQt(memberSummary(*m_study, axis, wording)));
}

void MemberView::clear(const QString& text) {
    m_study.reset();
    m_shape->hide();
    m_moments->hide();
    m_path->show();
    m_path->setFigure({.emptyText = text.toStdString()});
    m_summary->clear();
}

} // namespace prumo::ui
