#include "ui/views/column/properties/column_form.h"

#include "core/codes/code_info.h"
#include "core/codes/registry/code_fields.h"
#include "ui/kit/widgets/field_marks.h"
#include "ui/kit/widgets/fold.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/properties/creep_dialog.h"
#include "ui/views/column/properties/effective_length_dialog.h"
#include "ui/views/column/properties/stability_dialog.h"

#include <QAction>
#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

namespace prumo::ui {

ColumnForm::ColumnForm(Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    auto* stack = new QVBoxLayout(this);
    stack->setContentsMargins({});
    stack->setSpacing(3);
}

void ColumnForm::addInputs() {
    Text heading;
    for (const Field<Column>& field : columnFields()) {
        if (!field.shown.inForm) {
            continue;
        }
        if (field.heading != heading) {
            heading = field.heading;
            addFold(QString(heading.source).toLower(), worded(field, heading));
        }
        addField(field);
    }
}

void ColumnForm::addOptions(const CodeInfo& code) {
    addFold("options", tr("Options of %1").arg(toQt(code.name)));
    for (const Field<Column>& field : optionFields(code)) {
        addField(field);
    }
}

void ColumnForm::display(const Column& column) {
    for (Row& row : m_rows) {
        const bool shown = isRelevant(row.field, column);
        if (shown != row.shown) {
            row.shown = shown;
            row.form->setRowVisible(row.holder, shown);
        }
        if (shown) {
            row.control.display(column);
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
    m_folds.push_back(new Fold(id, title));
    layout()->addWidget(m_folds.back());
    m_layout = new QFormLayout(&m_folds.back()->content());
    m_layout->setContentsMargins(4, 0, 0, 0);
    m_layout->setVerticalSpacing(3);
    m_layout->setHorizontalSpacing(4);
    m_layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void ColumnForm::addField(const Field<Column>& field) {
    const Control control = makeControl(field);
    auto* label = new QLabel(worded(field, field.label));
    label->setToolTip(asRichText(worded(field, field.help)));
    label->setWordWrap(true);
    label->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 14); // so that the fields of several forms line up
    label->setBuddy(control.widget);
    control.widget->setObjectName(toQt(field.key));
    control.widget->setAccessibleName(label->text());
    if (control.widget->toolTip().isEmpty()) {
        control.widget->setToolTip(label->toolTip());
    }
    const std::optional<Helper> helper = helperOf(field);
    QWidget* holder = helper ? withHelperButton(control.widget, *helper) : control.widget;
    offerToMark(*control.widget, field.key);
    const auto isLong = [&](Text choice) {
        return fontMetrics().horizontalAdvance(worded(field, choice)) > fontMetrics().horizontalAdvance(u'0') * 10;
    };
    if (std::ranges::any_of(field.choices, isLong)) { // under its label, where no choice is cut
        holder = new QWidget;
        auto* stack = new QVBoxLayout(holder);
        stack->setContentsMargins({});
        stack->setSpacing(1);
        label->setMaximumWidth(QWIDGETSIZE_MAX);
        stack->addWidget(label);
        stack->addWidget(control.widget);
        m_layout->addRow(holder);
    } else {
        m_layout->addRow(label, holder);
    }
    m_rows.push_back({field, control, holder, m_layout});
}

ColumnForm::Control ColumnForm::makeControl(const Field<Column>& field) {
    switch (field.type) {
    case FieldSpec::Type::Words:
        return makeText(field);
    case FieldSpec::Type::Number:
        return makeNumber(field);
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
    number->describe(worded(field, field.label), worded(field, field.help));
    number->setEmptyText(worded(field, field.ifEmpty));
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
    for (const Text choice : field.choices) {
        list->addItem(worded(field, choice));
    }
    connect(list, &QComboBox::activated, this, [this, field](int index) { enter(field, field.words.at(index)); });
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
            tr("Find le about %1 from the beams and columns at each end").arg(toQt(nameOf(axis))),
            [axis](Document& document, QWidget* parent) { return new EffectiveLengthDialog(document, axis, parent); }};
    }
    if (field.swayValue == &SwayStorey::gammaZ || field.swayValue == &SwayStorey::stabilityIndex) {
        return Helper{
            tr("Find γz and Q about %1 from a table of floors").arg(toQt(nameOf(axis))),
            [axis](Document& document, QWidget* parent) { return new StabilityDialog(document, axis, parent); }};
    }
    return std::nullopt;
}

QWidget* ColumnForm::withHelperButton(QWidget* control, const Helper& helper) {
    auto* action = new QAction(icon("calculator"), helper.name, this);
    connect(action, &QAction::triggered, this,
            [this, make = helper.make, dialog = static_cast<HelperDialog*>(nullptr)]() mutable {
                dialog = dialog != nullptr ? dialog : make(m_document, window());
                dialog->openForCurrentColumn();
            });
    QToolButton* button = buttonFor(action);
    button->setObjectName(control->objectName() + "-helper");

    auto* holder = new QWidget;
    auto* line = new QHBoxLayout(holder);
    line->setContentsMargins({});
    line->setSpacing(1);
    line->addWidget(control);
    line->addWidget(button);
    return holder;
}

void ColumnForm::enter(const Field<Column>& field, const InputValue& value) {
    m_document.editCurrent(tr("Change “%1”").arg(worded(field, field.label)),
                           [&](Column& column) { field.set(column, value); });
}

QString ColumnForm::worded(const FieldSpec& field, Text text) const {
    return toQt(field.worded(text, m_document.wording()));
}

} // namespace prumo::ui
