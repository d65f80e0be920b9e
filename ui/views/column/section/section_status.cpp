#include "ui/views/column/section/section_status.h"

#include "ui/kit/widgets/theme.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/section/section_canvas.h"

#include <QLabel>

namespace prumo::ui {
namespace {

QString cutToThreeLines(const QString& text, const QLabel& label) {
    const QFontMetrics metrics = label.fontMetrics();
    QString shown = text;
    for (int room = 3 * label.width(); room > 0; room -= 20) {
        if (metrics.boundingRect(0, 0, label.width(), 0, Qt::TextWordWrap, shown).height() < 3.5 * metrics.height()) {
            break;
        }
        shown = metrics.elidedText(text, Qt::ElideRight, room);
    }
    return shown;
}

} // namespace

SectionStatus::SectionStatus(const SectionEditor& editor, const SectionCanvas& canvas, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_canvas(canvas), m_steel(new QLabel(this)), m_message(new QLabel(this)) {
    m_steel->setObjectName(QStringLiteral("sectionSteel"));
    m_steel->setToolTip(tr("The area of the bars, and its ratio to the gross area of the section"));
    QFont bold = font();
    bold.setBold(true);
    m_steel->setFont(bold);
    m_message->setObjectName(QStringLiteral("sectionMessage"));
    m_message->setTextFormat(Qt::PlainText);
    m_message->setWordWrap(true);
    m_message->setFont(SectionStyle::light().font);
    m_message->setAlignment(Qt::AlignTop);
    setFixedHeight(m_steel->fontMetrics().height() + 3 * m_message->fontMetrics().height() + 2);
    connect(&canvas, &SectionCanvas::shownChanged, this, &SectionStatus::refresh);
}

void SectionStatus::setStateCaption(const QString& caption) {
    m_stateCaption = caption;
    refresh();
}

/// With a layout, each new text would have the whole window laid out and painted again.
void SectionStatus::resizeEvent(QResizeEvent* /*event*/) {
    const int line = m_steel->fontMetrics().height();
    m_steel->setGeometry(0, 0, width(), line);
    m_message->setGeometry(0, line, width(), height() - line);
    refresh();
}

void SectionStatus::refresh() {
    m_steel->setText(steelText());
    const QString problem = problemText();
    QString text;
    for (const QString& candidate : {problem, toolHint(), selectionText(), m_stateCaption}) {
        text = text.isEmpty() ? candidate : text;
    }
    setTone(*m_message, problem.isEmpty() ? Tone::Muted : Tone::Bad, *this);
    m_message->setText(cutToThreeLines(text, *m_message));
    m_message->setToolTip(asRichText(text));
}

QString SectionStatus::steelText() const {
    const SectionFigure& figure = m_canvas.figure();
    const Wording& wording = m_editor.document().wording();
    const SectionProperties properties = propertiesOf(figure.section);
    const auto shown = [&](double value, Dimension dimension) {
        const bool isMeaningful = std::isfinite(value) && value >= 0.0;
        return isMeaningful ? toQt(wording.quantity({value, dimension})) : QStringLiteral("–");
    };
    const bool hasArea = std::ranges::none_of(figure.problems, [](const InputProblem& p) { return p.bars.empty(); });
    return QStringLiteral("%1 = %2   %3 = %4")
        .arg(plainSymbol("A_s", wording), shown(properties.steelArea, Dimension::Area), plainSymbol("ρ", wording),
             shown(hasArea ? properties.steelRatio() : NAN, Dimension::Percent));
}

QString SectionStatus::problemText() const {
    if (m_editor.refusal()) {
        return tr("Not added: %1").arg(toQt(m_editor.document().wording().text(*m_editor.refusal())));
    }
    const std::vector<InputProblem>& problems = m_canvas.figure().problems;
    if (problems.empty() || (m_editor.tool() != SectionTool::Select && m_editor.tool() != SectionTool::AddBar)) {
        return {};
    }
    const InputProblem& first = problems.front();
    const QString cause = toQt(m_editor.document().wording().text(first.message));
    QString text = toQt(describeProblem(first, {}, m_editor.document().wording()));
    if (!first.bars.empty()) {
        text = tr("Bar %1: %2").arg(first.bars.back() + 1).arg(cause);
    } else if (first.place) {
        text = tr("Shape: %1").arg(cause);
    }
    return problems.size() == 1 ? text : tr("%1 (1 of %2 problems)").arg(text).arg(problems.size());
}

QString SectionStatus::toolHint() const {
    const std::optional<Point> pointer = m_canvas.pointer();
    const QString place = pointer ? placeText(pointer->x, pointer->y) + QLatin1Char('\n') : QString();
    switch (m_editor.tool()) {
    case SectionTool::Select:
        break;
    case SectionTool::AddBar:
        return place + tr("Click to add a bar. Alt turns snapping off.");
    case SectionTool::CrossTies:
        if (!m_editor.selectedBars().empty()) {
            return tr("Click the bar at the other end.");
        }
        return tr("Click two bars to add a cross-tie, or a cross-tie to remove it.") +
               (m_editor.hasCrossTiesByHand() ? u' ' + tr("The right button returns to automatic.") : QString());
    case SectionTool::DrawRectangle:
        return tr("Drag from one corner to the opposite one.");
    case SectionTool::DrawOutline:
    case SectionTool::DrawHole:
        return place + tr("Click each vertex, then the first one or Enter.");
    }
    return {};
}

QString SectionStatus::selectionText() const {
    const BarIndices& bars = m_canvas.figure().selectedBars;
    const Section& section = m_canvas.figure().section;
    if (bars.size() == 1) {
        const Bar& bar = section.bars.at(*bars.begin());
        return tr("Bar %1: %2").arg(*bars.begin() + 1).arg(placeText(bar.x, bar.y));
    }
    if (m_editor.selectedVertex()) {
        for (const ShapeHandle& handle : handlesOf(section)) {
            if (handle.vertex == m_editor.selectedVertex()) {
                return tr("Vertex %1: %2. Double-click an edge to add one.")
                    .arg(handle.vertex->vertex + 1)
                    .arg(placeText(handle.position.x, handle.position.y));
            }
        }
    }
    return bars.empty() ? QString() : tr("%1 of %2 bars are selected.").arg(bars.size()).arg(section.bars.size());
}

QString SectionStatus::placeText(double x, double y) const {
    const Wording& wording = m_editor.document().wording();
    return QStringLiteral("x = %1; y = %2")
        .arg(toQt(wording.quantity({x, Dimension::Length})), toQt(wording.quantity({y, Dimension::Length})));
}

} // namespace prumo::ui
