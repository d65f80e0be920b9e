#include "ui/views/project/project_settings_dialog.h"

#include "core/codes/code.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/design/comparison/comparison.h"
#include "core/design/criteria.h"
#include "core/model/names.h"
#include "ui/kit/frame/new_project.h"
#include "ui/kit/widgets/code_lists.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/languages.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/properties/column_form.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

#include <algorithm>

namespace prumo::ui {
namespace {

ProjectDefaults defaultsToEdit(const Document& document) {
    const Project& project = document.project();
    ProjectDefaults defaults = project.defaults.value_or(sharedDefaults(project.columns));
    defaults.units = defaults.units.value_or(document.wording().units);
    return defaults;
}

/// It has a load of each sort that brings inputs of its own to the project's columns.
Column columnToEdit(const ProjectDefaults& defaults, const Project& project) {
    Column column = starterColumn({}, defaults);
    const auto hasSeismicLoad = [](const Column& each) { return std::ranges::any_of(each.loads, &Load::isSeismic); };
    if (std::ranges::any_of(project.columns, hasSeismicLoad)) {
        column.loads.push_back({.kind = LoadKind::Seismic, .direction = Axis::X});
    }
    if (std::ranges::any_of(project.columns, &Column::hasTorque)) {
        column.loads.push_back({.torque = 1.0});
    }
    return column;
}

std::string chosenId(const QComboBox& list) {
    return list.currentData().toString().toStdString();
}

} // namespace

ProjectSettingsDialog::ProjectSettingsDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_before(defaultsToEdit(document)),
      m_isNew(holdsOnlyTheStarter(document.project())), m_note(new QLabel), m_area(new QScrollArea) {
    setWindowTitle(tr("Project settings"));
    m_scratch.reset({.columns = {columnToEdit(m_before, document.project())}});
    m_scratch.setUnits(*m_before.units);
    m_area->setWidgetResizable(true);
    m_area->setFocusPolicy(Qt::NoFocus);
    m_note->setObjectName("settings-note");
    m_note->setTextFormat(Qt::PlainText);
    m_note->setWordWrap(true);

    auto* choices = new QFormLayout;
    addChoices(*choices);
    auto* stack = new QVBoxLayout(this);
    stack->addLayout(choices);
    stack->addWidget(m_area, 1);
    stack->addLayout(makeFoot());

    connect(&m_scratch, &Document::currentChanged, this, &ProjectSettingsDialog::showValues);
    followChoices();
    resize(QSize(fontMetrics().horizontalAdvance(u'0') * 72, fontMetrics().height() * 42)
               .boundedTo(screen()->availableSize() * 0.9));
}

ProjectSettingsDialog::~ProjectSettingsDialog() {
    m_form = nullptr;
    delete m_area; // its fields refer to the scratch document
}

void ProjectSettingsDialog::addChoices(QFormLayout& form) {
    const auto add = [&](const char* id, const QString& name, const QString& tip) {
        auto* list = described(new ChoiceField, id, name, tip);
        form.addRow(name, list);
        return list;
    };
    m_code = add("project-code", tr("Code"), tr("The design code of the project's columns"));
    listCodes(*m_code);
    m_units = add("project-units", tr("Units"), tr("Of the window, the documents and the command line"));
    listUnits(*m_units);
    m_language = add("project-language", tr("Language"),
                     tr("Of the documents and the command line, and of the window unless you have chosen its own"));
    m_language->addItem(tr("The reader's"), QString());
    for (const Language& language : allLanguages()) {
        m_language->addItem(toQt(language.ownName), toQt(language.id));
    }
    m_paper = add("project-paper", tr("Paper"), tr("The size of the memorial's pages"));
    m_paper->addItem(tr("The reader's"), QString());
    for (const Named<PaperSize>& paper : Names<PaperSize>::all) {
        m_paper->addItem(toQt(m_scratch.wording().text(paper.label)), toQt(paper.id));
    }
    const auto show = [](QComboBox* list, std::string_view id) {
        list->setCurrentIndex(std::max(list->findData(toQt(id)), 0));
    };
    show(m_code, m_before.code);
    show(m_units, idOf(*m_before.units));
    show(m_language, m_before.language);
    show(m_paper, m_before.paper ? namesOf(*m_before.paper).id : "");
    for (const QComboBox* list : {m_code, m_units}) {
        connect(list, &QComboBox::currentIndexChanged, this, &ProjectSettingsDialog::followChoices);
    }

    const FieldSpec& wind = *findField(fieldsOf<ProjectDefaults>(), "wind_at_strength_level");
    const QString name = toQt(m_scratch.wording().text(wind.label));
    m_strengthLevel =
        described(new QCheckBox(name), "project-strength-level", name, toQt(m_scratch.wording().text(wind.help)));
    m_strengthLevel->setChecked(m_before.windAtStrengthLevel);
    form.addRow(QString(), m_strengthLevel);
}

QLayout* ProjectSettingsDialog::makeFoot() {
    const auto count = std::ranges::count_if(m_document.project().columns,
                                             [this](const Column& column) { return overridesAny(column, m_before); });
    const QString name = tr("Also replace the values of the columns that have their own (%1)").arg(count);
    m_dropOverrides = described(new QCheckBox(name, this), "project-drop-overrides", name,
                                tr("Every column then has the project's code, materials and options"));
    m_dropOverrides->setVisible(count > 0);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    QPushButton* save = buttons->addButton(tr("Save as the office's &template"), QDialogButtonBox::ResetRole);
    described(save, "save-template", tr("Save as the office's template"),
              tr("New projects start with these settings, and with this project's rates, design criteria, engineer and "
                 "logo"));
    connect(save, &QPushButton::clicked, this, &ProjectSettingsDialog::saveAsTemplate);

    auto* foot = new QVBoxLayout;
    foot->addWidget(m_dropOverrides);
    foot->addWidget(m_note);
    foot->addWidget(buttons);
    return foot;
}

void ProjectSettingsDialog::followChoices() {
    const Code& code = *findCode(chosenId(*m_code));
    const UnitSystem units = unitSystemFromId(chosenId(*m_units)).value();
    const Code* former = findCode(m_scratch.current()->code);
    const bool leavesFamily = former == nullptr || former->info().family != code.info().family;
    const bool changesSystem = (units == UnitSystem::Us) != (m_scratch.wording().units == UnitSystem::Us);
    const ProjectDefaults usual = usualDefaults(code, units);
    if (changesSystem && units == UnitSystem::Us) {
        m_paper->setCurrentIndex(m_paper->findData(toQt(namesOf(PaperSize::Letter).id)));
    }
    QStringList lost;
    for (const Message& each :
         former != nullptr ? optionsLeftBehind(*m_scratch.current(), code) : std::vector<Message>()) {
        lost << toQt(m_scratch.wording().text(each));
    }
    say(lost.isEmpty() ? Tone::Plain : Tone::Caution,
        lost.isEmpty() ? tr("Columns follow these values until you give them their own.") : lost.join(u' '));
    m_form = nullptr;
    m_scratch.setUnits(units);
    m_scratch.editCurrent({}, [&](Column& column) {
        changeCode(column, code);
        if (m_isNew && (leavesFamily || (changesSystem && !code.info().inUsUnits.empty()))) {
            column = starterColumn({}, usual);
            m_strengthLevel->setChecked(usual.windAtStrengthLevel);
        } else if (leavesFamily || changesSystem) {
            suitUnits(column, units);
        }
    });
    m_strengthLevel->setVisible(code.info().reads("strength_level", LoadKind::Wind));
    rebuildForm();
}

void ProjectSettingsDialog::say(Tone tone, const QString& text) {
    setTone(*m_note, tone, *this);
    m_note->setText(text);
}

void ProjectSettingsDialog::rebuildForm() {
    m_form = new ColumnForm(m_scratch, FormSubject::Project);
    m_form->addInputs();
    m_form->addOptions(codeOf(*m_scratch.current()).info());
    auto* page = new QWidget;
    auto* stack = new QVBoxLayout(page);
    stack->addWidget(m_form);
    stack->addStretch();
    m_area->setWidget(page);
    showValues();

    QWidget* previous = m_strengthLevel;
    for (QWidget* control : m_form->findChildren<QWidget*>()) {
        if (control->focusPolicy() != Qt::NoFocus && control->window() == this) {
            setTabOrder(std::exchange(previous, control), control);
        }
    }
}

void ProjectSettingsDialog::showValues() {
    if (m_form != nullptr) {
        m_form->display(*m_scratch.current());
        m_form->markProblems(inputProblems(*m_scratch.current()));
    }
}

std::optional<ProjectDefaults> ProjectSettingsDialog::entered() {
    for (NumberField* field : m_form->findChildren<NumberField*>()) {
        emit field->editingFinished();
        if (field->isMarked()) {
            field->setFocus();
            m_area->ensureWidgetVisible(field);
        }
    }
    const Column& column = *m_scratch.current();
    if (const std::vector<InputProblem> problems = inputProblems(column); !problems.empty()) {
        say(Tone::Bad, toQt(describeProblem(problems.front(), column, m_scratch.wording())));
        return std::nullopt;
    }
    if (std::ranges::any_of(m_form->findChildren<NumberField*>(), &NumberField::isMarked)) {
        return std::nullopt;
    }
    ProjectDefaults defaults = withValuesOf(column, m_before);
    defaults.windAtStrengthLevel = m_strengthLevel->isChecked() && !m_strengthLevel->isHidden();
    defaults.units = m_scratch.wording().units;
    defaults.language = chosenId(*m_language);
    defaults.paper = fromId<PaperSize>(chosenId(*m_paper));
    return defaults;
}

std::optional<DesignCriteria> ProjectSettingsDialog::criteriaUnder(const ProjectDefaults& defaults) const {
    const std::optional<DesignCriteria>& own = m_document.project().designCriteria;
    const bool hasCode = findCode(m_before.code) != nullptr;
    return own && hasCode ? criteriaForOtherCode(*own, columnWith(m_before), columnWith(defaults)) : own;
}

void ProjectSettingsDialog::saveAsTemplate() {
    if (const std::optional<ProjectDefaults> defaults = entered()) {
        const Project& project = m_document.project();
        try {
            saveOfficeTemplate({.titleBlock = project.titleBlock,
                                .rates = project.rates,
                                .defaults = defaults,
                                .designCriteria = criteriaUnder(*defaults)});
            say(Tone::Good, tr("Saved. File ▸ New now starts with these settings."));
        } catch (const InputError& error) {
            say(Tone::Bad, toQt(describe(error, m_scratch.wording())));
        }
    }
}

void ProjectSettingsDialog::accept() {
    const std::optional<ProjectDefaults> defaults = entered();
    if (!defaults) {
        return;
    }
    m_document.editProject(tr("Change the project's settings"), [&](Project& project) {
        project.designCriteria = criteriaUnder(*defaults);
        changeDefaults(project, m_before, *defaults,
                       m_dropOverrides->isChecked() ? Overrides::Dropped : Overrides::Kept);
        if (m_isNew) {
            project.columns = {starterColumn(numberedColumnName(1, defaults), defaults)};
        }
    });
    QDialog::accept();
}

} // namespace prumo::ui
