#include "ui/views/fire/fire_view.h"

#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/figure/figure_plot.h"
#include "ui/render/fire/fire_figures.h"
#include "ui/render/text/qt_wording.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>
#include <QStackedWidget>
#include <cmath>

namespace prumo::ui {
namespace {

QLabel* wrappedFireLabel(const char* id) {
    auto* label = new QLabel;
    label->setObjectName(id);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

FigureView* fireFigureView(const char* id, const QString& name) {
    auto* view = new FigureView;
    view->setObjectName(id);
    view->setAccessibleName(name);
    view->setExportTitle(name.toStdString());
    view->setMinimumSize(120, 90); // four of them must not make the window grow
    return view;
}

} // namespace

FireView::FireView(Document& document, Results& results)
    : m_document(document), m_results(results),
      m_live(new LiveResult(*this, LiveResult::Pace::AtRest, [this] { refresh(); })),
      m_time(described(new QSlider(Qt::Horizontal), "fire-time", tr("Time"), tr("Minutes since the fire began"))),
      m_clock(new QLabel), m_axis(described(new ChoiceField, "fire-axis", tr("Axis of bending"),
                                            tr("The plane to draw; both are always analysed together"))),
      m_summary(wrappedFireLabel("fire-summary")), m_section(fireFigureView("fire-section", tr("Temperatures"))),
      m_diagram(fireFigureView("fire-diagram", tr("Interaction diagram in fire"))),
      m_capacity(fireFigureView("fire-capacity", tr("Capacity against time"))),
      m_deflection(fireFigureView("fire-deflection", tr("Deflection against time"))),
      m_message(wrappedFireLabel("fire-message")), m_pages(new QStackedWidget) {
    m_message->setAlignment(Qt::AlignCenter);
    m_message->setMargin(24);
    m_pages->addWidget(m_message);
    m_pages->addWidget(makePlots());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_pages);

    m_live->followOutcome(results);
    m_live->greys(m_section, m_diagram, m_capacity, m_deflection, m_summary, m_message);
    connect(m_live, &LiveResult::failed, this, &FireView::showMessage);
    m_live->follow(document, &Document::wordingChanged);
    connect(m_time, &QSlider::valueChanged, this, &FireView::drawInstant);
    connect(m_axis, &QComboBox::currentIndexChanged, this, &FireView::drawInstant);
}

QLayout* FireView::makeControls() {
    m_time->setPageStep(15);
    m_time->setTickInterval(30);
    m_time->setTickPosition(QSlider::TicksBelow);
    m_clock->setObjectName("fire-clock");
    QFont bold = font();
    bold.setBold(true);
    m_clock->setFont(bold);
    // Of a fixed size, so that its text moves nothing.
    m_clock->setFixedSize(QFontMetrics(bold).size(0, tr("%1, gas at %2").arg("0000 min", "00000 °C")));
    m_axis->addItems({tr("Governing axis"), tr("About x"), tr("About y")});
    m_axis->setMinimumWidth(fontMetrics().horizontalAdvance(m_axis->itemText(0)) + 36);

    auto* controls = new QHBoxLayout;
    controls->setContentsMargins(6, 3, 6, 2);
    controls->setSpacing(8);
    controls->addWidget(m_clock);
    controls->addWidget(m_time, 1);
    controls->addWidget(m_axis);
    return controls;
}

QWidget* FireView::makePlots() {
    auto* page = new QWidget;
    auto* stack = new QVBoxLayout(page);
    stack->setContentsMargins({});
    stack->setSpacing(0);
    stack->addLayout(makeControls());
    auto* plots = new QGridLayout;
    stack->addLayout(plots, 1);
    plots->addWidget(m_section, 0, 0, 2, 1);
    plots->addWidget(m_diagram, 0, 1, 2, 1);
    plots->addWidget(m_capacity, 0, 2);
    plots->addWidget(m_deflection, 1, 2);
    plots->setColumnStretch(0, 37);
    plots->setColumnStretch(1, 32);
    plots->setColumnStretch(2, 31);
    m_summary->setContentsMargins(6, 2, 6, 4);
    stack->addWidget(m_summary);
    return page;
}

void FireView::refresh() {
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    if (!outcome || !outcome->result || !outcome->column.fire) {
        m_live->cancel();
        showMessage(!outcome           ? QString()
                    : !outcome->result ? tr("There is no diagram until the input is mended.")
                                       : tr("Give the column a required time, under Fire in the side bar."));
        return;
    }
    if (m_shown && m_shown->column == outcome->column) {
        m_live->cancel();
        drawStudy();
        return;
    }
    if (!m_shown && m_message->text().isEmpty()) {
        showMessage(tr("Updating…"));
    }
    m_live->compute([outcome](const Progress& progress) { return studyFire(outcome->column, progress); },
                    [this, outcome](std::variant<FireStudy, Message> found) {
                        if (const auto* reason = std::get_if<Message>(&found)) {
                            showMessage(toQt(m_document.wording().text(*reason)));
                        } else {
                            accept({outcome->column, std::get<FireStudy>(std::move(found))});
                        }
                    });
}

void FireView::accept(Studied studied) {
    m_shown = std::move(studied);
    const FireStudy& study = m_shown->study;
    m_governingAxis = governingAxisInFire(study);
    const QSignalBlocker blocker(m_time);
    m_time->setMaximum(static_cast<int>(std::ceil(study.lastTime)));
    if (const std::pair subject(m_shown->column.id, study.required); subject != m_timeSetFor) {
        m_timeSetFor = subject;
        m_time->setValue(static_cast<int>(std::ceil(study.required)));
        for (FigureView* view : {m_section, m_diagram, m_capacity, m_deflection}) {
            view->resetView();
        }
    }
    drawStudy();
    m_pages->setCurrentIndex(1);
}

void FireView::showMessage(const QString& text) {
    m_shown.reset();
    m_message->setText(text);
    m_pages->setCurrentWidget(m_message);
}

void FireView::drawStudy() {
    const FireStudy& study = m_shown->study;
    m_capacity->setFigure(capacityInFireFigure(study, m_document.wording()));
    m_deflection->setFigure(deflectionInFireFigure(study, m_document.wording()));
    m_summary->setText(summary());
    const Tone ofFailure = m_shown->column.fire->isAdvanced() ? Tone::Bad : Tone::Caution;
    setTone(*m_summary, study.resistance < study.required ? ofFailure : Tone::Plain, *this);
    drawInstant();
}

void FireView::drawInstant() {
    if (!m_shown) {
        return;
    }
    const auto& [column, study] = *m_shown;
    const Wording& wording = m_document.wording();
    const FireInstant instant = study.at(std::min<double>(m_time->value(), study.lastTime));
    const QString clock = tr("%1, gas at %2")
                              .arg(toQt(minutesText(instant.minutes, wording)),
                                   toQt(wording.quantity({instant.gasTemperature, Dimension::Temperature})));
    m_clock->setText(clock);
    m_section->setExportTitle(clock.toStdString());
    m_section->setFigure(temperatureFigure(column, study, instant, wording));
    const std::array axes{m_governingAxis, Axis::X, Axis::Y};
    m_diagram->setFigure(hotDiagramFigure(study, instant, axes.at(m_axis->currentIndex()), wording));
    m_capacity->plot().setCursorLine(instant.minutes);
    m_deflection->plot().setCursorLine(instant.minutes);
}

QString FireView::summary() const {
    const FireStudy& study = m_shown->study;
    const Wording& wording = m_document.wording();
    const QString outcome =
        (study.resistance < FireResult::longestTime ? tr("%1: the column stands %2, of %3 required.")
                                                    : tr("%1: the column stands over %2, of %3 required."))
            .arg(toQt(wording.argument(study.governing.label())), toQt(minutesText(study.resistance, wording)),
                 toQt(minutesText(study.required, wording)));
    return m_shown->column.fire->isAdvanced()
               ? outcome
               : tr("The advanced method, as a second opinion; the verdict rests on the tables.") + u' ' + outcome;
}

} // namespace prumo::ui
