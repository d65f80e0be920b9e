#include "ui/views/column/properties/properties_panel.h"

#include "core/codes/registry/registry.h"
#include "ui/views/column/properties/column_form.h"

#include <QVBoxLayout>

namespace prumo::ui {

namespace {

QWidgetList controlsIn(const ColumnForm& form) {
    QWidgetList controls = form.findChildren<QWidget*>();
    controls.removeIf(
        [&](const QWidget* each) { return each->focusPolicy() == Qt::NoFocus || each->window() != form.window(); });
    return controls;
}

} // namespace

PropertiesPanel::PropertiesPanel(Document& document, Results& results)
    : m_document(document), m_results(results), m_inputs(new ColumnForm(document)) {
    m_inputs->addInputs();

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(2, 0, 4, 6);
    column->setSpacing(3);
    column->addWidget(m_inputs);
    column->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);

    connect(&document, &Document::currentChanged, this, &PropertiesPanel::refresh);
    connect(&document, &Document::unitsChanged, this, &PropertiesPanel::markProblems);
    connect(&results, &Results::currentChanged, this, &PropertiesPanel::markProblems);
    refresh();
    markProblems();
}

void PropertiesPanel::refresh() {
    const Column* column = m_document.current();
    widget()->setEnabled(column != nullptr);
    if (column == nullptr) {
        return;
    }
    if (const Code* code = findCode(column->code); code != m_optionsCode) {
        rebuildOptions(code);
    }
    m_inputs->display(*column);
    if (m_options != nullptr) {
        m_options->display(*column);
    }
}

void PropertiesPanel::rebuildOptions(const Code* code) {
    m_optionsCode = code;
    if (ColumnForm* old = std::exchange(m_options, nullptr)) {
        // One of its fields may be handling the very key that caused this, such as Undo.
        old->setParent(nullptr);
        old->deleteLater();
        connect(this, &QObject::destroyed, old, [old] { delete old; });
    }
    if (code != nullptr) {
        m_options = new ColumnForm(m_document);
        m_options->addOptions(code->info());
        static_cast<QVBoxLayout*>(widget()->layout())->insertWidget(1, m_options);
        QWidget* previous = controlsIn(*m_inputs).last();
        for (QWidget* control : controlsIn(*m_options)) {
            setTabOrder(std::exchange(previous, control), control);
        }
    }
}

void PropertiesPanel::markProblems() {
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    const auto problems = outcome ? std::span(outcome->problems) : std::span<const InputProblem>();
    m_inputs->markProblems(problems);
    if (m_options != nullptr) {
        m_options->markProblems(problems);
    }
}

} // namespace prumo::ui
