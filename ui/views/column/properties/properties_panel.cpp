#include "ui/views/column/properties/properties_panel.h"

#include "core/codes/code.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/properties/column_form.h"

#include <QAction>
#include <QToolButton>
#include <QVBoxLayout>

namespace prumo::ui {

namespace {

const Code* projectsCodeOf(const Document& document) {
    return document.project().defaults ? findCode(document.project().defaults->code) : nullptr;
}

QWidgetList controlsIn(const ColumnForm& form) {
    QWidgetList controls = form.findChildren<QWidget*>();
    controls.removeIf(
        [&](const QWidget* each) { return each->focusPolicy() == Qt::NoFocus || each->window() != form.window(); });
    return controls;
}

} // namespace

PropertiesPanel::PropertiesPanel(Document& document, Results& results)
    : m_document(document), m_results(results), m_inputs(new ColumnForm(document)),
      m_projectsCode(buttonFor(new QAction(icon("arrow-counterclockwise"), tr("Take the project's code"), this))) {
    m_projectsCode->setObjectName("code-revert");
    m_projectsCode->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_projectsCode->setIconSize({11, 11});
    m_projectsCode->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(m_projectsCode, &QToolButton::triggered, this, [this](const QAction* action) {
        const Code& code = *projectsCodeOf(m_document);
        m_document.editCurrent(action->text(), [&](Column& column) {
            m_document.giveCode(column, code);
            dropOwnCode(column, *m_document.project().defaults);
        });
    });
    m_inputs->addInputs();

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(2, 0, 4, 6);
    column->setSpacing(3);
    column->addWidget(m_projectsCode);
    column->addWidget(m_inputs);
    column->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);

    for (const auto change : {&Document::currentChanged, &Document::projectChanged, &Document::wordingChanged}) {
        connect(&document, change, this, &PropertiesPanel::refresh);
    }
    connect(&document, &Document::wordingChanged, this, &PropertiesPanel::markProblems);
    connect(&results, &Results::currentChanged, this, &PropertiesPanel::markProblems);
    refresh();
    markProblems();
}

void PropertiesPanel::refresh() {
    const Column* column = m_document.current();
    widget()->setEnabled(column != nullptr);
    const Code* projectsCode = projectsCodeOf(m_document);
    m_projectsCode->setVisible(column != nullptr && projectsCode != nullptr &&
                               overridesCode(*column, *m_document.project().defaults));
    if (!m_projectsCode->isHidden()) {
        m_projectsCode->setText(tr("Project: %1").arg(toQt(projectsCode->info().name)));
        m_projectsCode->setToolTip(tr("This column has its own code. Click to take the project's"));
    }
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
        static_cast<QVBoxLayout*>(widget()->layout())->insertWidget(2, m_options);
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
