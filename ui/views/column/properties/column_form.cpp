#include "ui/views/column/properties/column_form.h"

#include "core/codes/code.h"
#include "core/codes/code_info.h"
#include "core/codes/registry/code_fields.h"
#include "core/codes/registry/fire_inputs.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/seismic_inputs.h"
#include "ui/kit/widgets/field_marks.h"
#include "ui/kit/widgets/fold.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/properties/creep_dialog.h"
#include "ui/views/column/properties/effective_length_dialog.h"
#include "ui/views/column/properties/fire_controls.h"
#include "ui/views/column/properties/joints_editor.h"
#include "ui/views/column/properties/stability_dialog.h"

#include <QAction>
#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>
#include <cmath>

namespace prumo::ui {
namespace {

/// The first alone, where there is no second.
QWidget* pairOf(QWidget* first, QWidget* second, QBoxLayout::Direction direction = QBoxLayout::LeftToRight) {
    if (second == nullptr) {
        return first;
    }
    auto* holder = new QWidget;
    auto* line = new QBoxLayout(direction, holder);
    line->setContentsMargins({});
    line->setSpacing(1);
    line->addWidget(first);
    line->addWidget(second);
    return holder;
}

/// Of a code that is written in both systems, those that are round in the window's.
std::vector<MaterialClass> classesFor(const Column& column, std::vector<MaterialClass> CodeInfo::* classes,
                                      UnitSystem units) {
    const Code* code = findCode(column.code);
    if (code == nullptr) {
        return {};
    }
    std::vector<MaterialClass> offered = code->info().*classes;
    if (!code->info().inUsUnits.empty()) {
        std::erase_if(offered, [units](const MaterialClass& each) {
            return (each.strength == std::round(each.strength)) == (units == UnitSystem::Us);
        });
    }
    return offered;
}

/// With the words for none, last, where having none is a choice too.
std::vector<Text> listedChoices(const FieldSpec& field) {
    std::vector<Text> choices = field.choices;
    if (field.key == seismicFrameKey) {
        choices.push_back(field.ifEmpty);
    }
    return choices;
}

QString valueText(const FieldSpec& field, const InputValue& value, const Wording& wording) {
    if (const std::optional<double> number = numberIn(value)) {
        return toQt(wording.quantity({*number, field.measure.dimension}));
    }
    if (const auto* flag = std::get_if<bool>(&value)) {
        return toQt(wording.text(*flag ? PRUMO_TEXT("core", "yes") : PRUMO_TEXT("core", "no")));
    }
    const int choice = field.choiceOf(value);
    return toQt(field.worded(choice >= 0 ? field.choices.at(choice) : field.ifEmpty, wording));
}

} // namespace

ColumnForm::ColumnForm(Document& document, FormSubject subject) : m_document(document), m_subject(subject) {
    auto* stack = new QVBoxLayout(this);
    stack->setContentsMargins({});
    stack->setSpacing(3);
    connect(&document, &Document::wordingChanged, this, [this] {
        for (const Row& row : m_rows) {
            word(row);
        }
    });
}

template <typename Widget>
void ColumnForm::addOwnControl(const char* key, Text label) {
    auto* widget = new Widget(m_document);
    widget->setObjectName(key);
    offerToMark(*widget, key);
    Row row{.field = {{.key = key, .label = label, .help = label}},
            .control = {widget, [widget](const Column& column) { widget->display(column); }},
            .form = m_layout,
            .label = new QLabel};
    row.field.get = [](const Column&) { return InputValue(); };
    row.field.appliesTo = Widget::concerns;
    row.label->setWordWrap(true);
    row.holder = pairOf(row.label, widget, QBoxLayout::TopToBottom);
    m_layout->addRow(row.holder);
    word(m_rows.emplace_back(std::move(row)));
}

void ColumnForm::addInputs() {
    Text heading;
    for (const Field<Column>& field : columnFields()) {
        if (!field.shown.inForm || (m_subject == FormSubject::Project && !field.isInherited)) {
            continue;
        }
        if (field.heading != heading) {
            heading = field.heading;
            addFold(QString(heading.source).toLower(), worded(field, heading));
        }
        addField(field);
        if (m_subject == FormSubject::Column && field.key == "fire.method") {
            addOwnControl<ExposedFaces>("fire.exposed", nameOfPart("fire.exposed").value());
        } else if (field.key == "fire.le_about_y_mm") {
            addOwnControl<ShorterLengths>("fire.shorter", shorterLengthCondition);
        } else if (m_subject == FormSubject::Column && field.key == "seismic.level") {
            addOwnControl<JointsButton>("seismic.joints", PRUMO_TEXT("core", "Beams at the joints"));
        }
    }
}

void ColumnForm::addOptions(const CodeInfo& code) {
    addFold("options", tr("Options of %1").arg(toQt(code.name)));
    for (const Field<Column>& field : optionFields(code)) {
        addField(field);
    }
}

bool ColumnForm::isShown(const Field<Column>& field, const Column& column) const {
    if (field.key == seismicFrameKey && m_subject == FormSubject::Column) {
        return isAskedForFrame(column, m_document.project().columns);
    }
    return isRelevant(field, column) && isReadInFire(field, column) && isReadByFrame(field, column);
}

void ColumnForm::display(const Column& column) {
    for (Row& row : m_rows) {
        const bool shown = isShown(row.field, column);
        if (shown != row.shown) {
            row.shown = shown;
            row.form->setRowVisible(row.holder, shown);
        }
        if (shown) {
            row.control.display(column);
            showOverride(row, column);
        }
    }
    for (Fold* fold : m_folds) {
        fold->setVisible(std::ranges::any_of(
            m_rows, [&](const Row& row) { return row.shown && row.form == fold->content().layout(); }));
    }
}

void ColumnForm::markProblems(std::span<const InputProblem> problems) {
    for (const Row& row : m_rows) {
        if (auto* number = qobject_cast<NumberField*>(row.control.widget)) {
            const auto found = std::ranges::find(problems, row.field.key, &InputProblem::field);
            number->setProblem(found == problems.end()
                                   ? QString()
                                   : QStringLiteral("%1: %2").arg(number->accessibleName(),
                                                                  toQt(m_document.wording().text(found->message))));
        }
    }
}

void ColumnForm::addFold(const QString& id, const QString& title) {
    m_folds.push_back(new Fold(m_subject == FormSubject::Project ? "project-" + id : id, title));
    layout()->addWidget(m_folds.back());
    m_layout = new QFormLayout(&m_folds.back()->content());
    m_layout->setContentsMargins(4, 0, 0, 0);
    m_layout->setVerticalSpacing(3);
    m_layout->setHorizontalSpacing(4);
    m_layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void ColumnForm::addField(const Field<Column>& field) {
    Row row{field, makeControl(field), nullptr, m_layout, new QLabel};
    QWidget* control = row.control.widget;
    control->setObjectName(toQt(field.key));
    offerToMark(*control, field.key);
    row.label->setWordWrap(true);
    row.label->setBuddy(control);
    const bool isOfColumn = m_subject == FormSubject::Column;
    if (const std::optional<Helper> helper = isOfColumn ? helperOf(field) : std::nullopt) {
        row.control.beside = makeHelperButton(*helper);
        row.control.beside->setObjectName(control->objectName() + "-helper");
    }
    row.revert = field.isInherited && isOfColumn ? makeRevertButton(field) : nullptr;
    QWidget* caption = pairOf(row.label, row.revert);
    const bool isStacked =
        isOfColumn && qobject_cast<QComboBox*>(row.control.beside) != nullptr; // the side bar is narrow
    row.holder = pairOf(control, row.control.beside, isStacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);

    const int digit = fontMetrics().horizontalAdvance(u'0');
    const auto isLong = [&](Text choice) {
        return fontMetrics().horizontalAdvance(worded(field, choice)) > digit * 10;
    };
    if (isOfColumn && std::ranges::any_of(field.choices, isLong)) { // under its label, where no choice is cut
        row.holder = new QWidget;
        auto* stack = new QVBoxLayout(row.holder);
        stack->setContentsMargins({});
        stack->setSpacing(1);
        stack->addWidget(caption);
        stack->addWidget(control);
        m_layout->addRow(row.holder);
    } else {
        caption->setFixedWidth(digit * (isOfColumn ? 14 : 28)); // so that the fields of several forms line up
        m_layout->addRow(caption, row.holder);
    }
    word(m_rows.emplace_back(std::move(row)));
}

void ColumnForm::word(const Row& row) const {
    const Field<Column>& field = row.field;
    row.label->setText(worded(field, field.label));
    row.label->setToolTip(asRichText(worded(field, field.help)));
    if (auto* number = qobject_cast<NumberField*>(row.control.widget)) {
        number->describe(row.label->text(), worded(field, field.help));
        number->setEmptyText(worded(field, field.ifEmpty));
        return;
    }
    row.control.widget->setAccessibleName(row.label->text());
    row.control.widget->setToolTip(row.label->toolTip());
    if (auto* list = qobject_cast<QComboBox*>(row.control.widget)) {
        list->setPlaceholderText(worded(field, field.ifEmpty));
        for (int place = 0; const Text choice : listedChoices(field)) {
            list->setItemText(place++, worded(field, choice));
        }
    }
}

QToolButton* ColumnForm::makeRevertButton(const Field<Column>& field) {
    auto* action = new QAction(icon("arrow-counterclockwise"), tr("Take the project's value"), this);
    connect(action, &QAction::triggered, this, [this, field] {
        if (const std::optional<ProjectDefaults>& defaults = m_document.project().defaults) {
            m_document.editCurrent(tr("Take the project's value"),
                                   [&](Column& column) { dropOverride(field, column, *defaults); });
        }
    });
    QToolButton* button = buttonFor(action);
    button->setObjectName(toQt(field.key) + "-revert");
    button->setIconSize({11, 11});
    button->setFixedWidth(17);
    button->setVisible(false);
    return button;
}

void ColumnForm::showOverride(const Row& row, const Column& column) const {
    const std::optional<ProjectDefaults>& defaults = m_document.project().defaults;
    const Field<Column>& field = row.field;
    if (row.revert == nullptr) {
        return;
    }
    const bool isOwn = defaults && overrides(field, column, *defaults);
    if (isOwn == row.revert->isHidden()) {
        row.revert->setVisible(isOwn);
        QPalette marked;
        marked.setColor(QPalette::WindowText, toneColour(Tone::Accent, palette()));
        row.label->setPalette(isOwn ? marked : QPalette());
    }
    if (isOwn) {
        const Column model = columnWith(*defaults);
        const QString value = valueText(field, field.valueIn(model), m_document.wording());
        row.revert->setToolTip(
            asRichText(tr("This column has its own value. Click to take the project's: %1").arg(value)));
    }
}

ColumnForm::Control ColumnForm::withClasses(Control number, const Field<Column>& field,
                                            std::vector<MaterialClass> CodeInfo::* classes) {
    auto* list = described(new ChoiceField, qPrintable(toQt(field.key) + "-class"), tr("Class"),
                           tr("Choose the strength by its name"));
    list->setPlaceholderText(tr("no class"));
    connect(list, &QComboBox::activated, this, [this, list, field] { enter(field, list->currentData().toDouble()); });
    const auto display = [this, list, field, classes, displayNumber = number.display,
                          listed = QStringList()](const Column& column) mutable {
        displayNumber(column);
        const std::vector<MaterialClass> offered = classesFor(column, classes, m_document.wording().units);
        QStringList names;
        for (const MaterialClass& each : offered) {
            names << toQt(each.name);
        }
        if (std::exchange(listed, names) != names) {
            list->clear();
            for (const MaterialClass& each : offered) {
                list->addItem(toQt(each.name), each.strength);
            }
        }
        list->setVisible(!offered.empty());
        list->setCurrentIndex(list->findText(toQt(classOf(offered, numberIn(field.get(column)).value_or(0.0)))));
    };
    return {number.widget, display, list};
}

ColumnForm::Control ColumnForm::makeControl(const Field<Column>& field) {
    switch (field.type) {
    case FieldSpec::Type::Words:
        return makeText(field);
    case FieldSpec::Type::Number:
        if (field.key == "concrete.fck_mpa") {
            return withClasses(makeNumber(field), field, &CodeInfo::concreteClasses);
        }
        return field.key == "steel.fyk_mpa" ? withClasses(makeNumber(field), field, &CodeInfo::steelGrades)
                                            : makeNumber(field);
    case FieldSpec::Type::Flag:
        return makeFlag(field);
    case FieldSpec::Type::Choice:
        return makeChoice(field);
    }
    return {};
}

ColumnForm::Control ColumnForm::makeText(const Field<Column>& field) {
    auto* line = new TextField;
    connect(line, &QLineEdit::editingFinished, this, [this, line, field] {
        if (line->isModified()) {
            line->setModified(false);
            enter(field, line->text().trimmed().toStdString());
        }
    });
    return {line, [line, field, shown = ColumnId{0}](const Column& column) mutable {
                const InputValue value = field.valueIn(column);
                const QString text = isGiven(value) ? toQt(std::get<std::string_view>(value)) : QString();
                if (column.id != shown || (!line->isModified() && line->text() != text)) {
                    line->setText(text);
                    line->setCursorPosition(0);
                }
                shown = column.id;
            }};
}

ColumnForm::Control ColumnForm::makeNumber(const Field<Column>& field) {
    auto* number = new NumberField(m_document, field.measure.dimension);
    connect(number, &NumberField::edited, this,
            [this, field](std::optional<double> value) { enter(field, value ? InputValue(*value) : InputValue()); });
    auto* typeOver = new QAction(
        icon("lock"), tr("Worked out by the helper beside it. Click to type over it, and drop the helper's inputs"),
        number);
    typeOver->setObjectName(toQt(field.key) + "-type-over");
    connect(typeOver, &QAction::triggered, this, [this, number, field] {
        m_document.editCurrent(tr("Type over “%1”").arg(worded(field, field.label)),
                               [&](Column& column) { field.set(column, field.valueIn(column)); });
        number->setFocus();
        number->selectAll();
    });
    return {number, [number, typeOver, field](const Column& column) {
                const bool isWorkedOut = field.originIn(column) == Origin::WorkedOut;
                if (isWorkedOut != number->isReadOnly()) {
                    number->setReadOnly(isWorkedOut);
                    if (isWorkedOut) {
                        number->addAction(typeOver, QLineEdit::LeadingPosition);
                    } else {
                        number->removeAction(typeOver);
                    }
                }
                if (field.mayBeEmpty) {
                    number->setOptional(numberIn(field.fallback(column)));
                }
                number->setValue(numberIn(isWorkedOut ? field.fallback(column) : field.get(column)));
            }};
}

ColumnForm::Control ColumnForm::makeFlag(const Field<Column>& field) {
    auto* box = new QCheckBox;
    QPalette greyed;
    greyed.setBrush(QPalette::WindowText, palette().placeholderText());
    box->setPalette(greyed);
    connect(box, &QCheckBox::clicked, this, [this, field](bool checked) { enter(field, checked); });
    return {box, [box, field](const Column& column) {
                box->setChecked(field.valueIn(column) == InputValue(true));
                box->setText(field.originIn(column) == Origin::Default ? tr("default") : QString());
            }};
}

ColumnForm::Control ColumnForm::makeChoice(const Field<Column>& field) {
    auto* list = new ChoiceField;
    for (const Text choice : listedChoices(field)) {
        list->addItem(worded(field, choice));
    }
    connect(list, &QComboBox::activated, this, [this, field](int index) {
        enter(field, index < std::ssize(field.words) ? InputValue(field.words.at(index)) : InputValue());
    });
    return {list, [list, field](const Column& column) {
                list->setCurrentIndex(field.choiceOf(field.valueIn(column)));
                list->setShowsDefault(field.originIn(column) == Origin::Default);
            }};
}

std::optional<ColumnForm::Helper> ColumnForm::helperOf(const FieldSpec& field) {
    const Axis axis = field.axis.value_or(Axis::X);
    if (field.key == "concrete.creep_coefficient") {
        return Helper{tr("Find the creep coefficient from humidity, age and size"),
                      [](Document& document, QWidget* parent) { return new CreepDialog(document, parent); }};
    }
    if (field.key.starts_with("member.le_about_")) {
        return Helper{
            tr("Find the effective length about %1 from the beams and columns at each end").arg(toQt(nameOf(axis))),
            [axis](Document& document, QWidget* parent) { return new EffectiveLengthDialog(document, axis, parent); }};
    }
    if (field.swayValue == &SwayStorey::gammaZ || field.swayValue == &SwayStorey::stabilityIndex) {
        return Helper{
            tr("Work it out, about %1, from a table of floors").arg(toQt(nameOf(axis))),
            [axis](Document& document, QWidget* parent) { return new StabilityDialog(document, axis, parent); }};
    }
    return std::nullopt;
}

QToolButton* ColumnForm::makeHelperButton(const Helper& helper) {
    auto* action = new QAction(icon("calculator"), helper.name, this);
    connect(action, &QAction::triggered, this,
            [this, make = helper.make, dialog = static_cast<HelperDialog*>(nullptr)]() mutable {
                dialog = dialog != nullptr ? dialog : make(m_document, window());
                dialog->openForCurrentColumn();
            });
    return buttonFor(action);
}

void ColumnForm::enter(const Field<Column>& field, const InputValue& value) {
    const std::optional<ProjectDefaults>& defaults = m_document.project().defaults;
    m_document.editCurrent(tr("Change “%1”").arg(worded(field, field.label)), [&](Column& column) {
        if (field.makesPart && field.isInherited && defaults && !isGiven(value)) {
            dropOverride(field, column,
                         *defaults); // the part stays, with the rest of its values, if the project has it
        } else {
            field.set(column, value);
        }
    });
    if (const Column* column = m_document.current()) { // an emptied value may have been inherited again, unchanged
        display(*column);
    }
}

QString ColumnForm::worded(const FieldSpec& field, Text text) const {
    return toQt(field.worded(text, m_document.wording()));
}

} // namespace prumo::ui
