#include "ui/views/column/properties/column_form.h"

#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/views/column/properties/helper_dialog.h"

#include <QAction>
#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

namespace prumo::ui {

ColumnForm::ColumnForm(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_layout(new QFormLayout(this)) {
    m_layout->setContentsMargins({});
    m_layout->setVerticalSpacing(3);
    m_layout->setHorizontalSpacing(4);
    m_layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void ColumnForm::addHeading(const QString& title, Get<bool> shownIf) {
    auto* heading = new QLabel(title);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setContentsMargins(0, 6, 0, 0);
    m_layout->addRow(heading);
    m_bindings.push_back({heading, std::move(shownIf), [](const Column&) {}});
}

void ColumnForm::addText(const Row& row, std::string Column::* member) {
    auto* field = new TextField;
    connect(field, &QLineEdit::editingFinished, this, [this, field, member, label = row.label] {
        if (field->isModified()) {
            field->setModified(false);
            edit(label, [&](Column& column) { column.*member = field->text().trimmed().toStdString(); });
        }
    });
    addRow(row, field, [field, member, shown = ColumnId{0}](const Column& column) mutable {
        if (column.id != shown || (!field->isModified() && field->text() != toQt(column.*member))) {
            field->setText(toQt(column.*member));
            field->setCursorPosition(0);
        }
        shown = column.id;
    });
}

NumberField* ColumnForm::addNumber(const Row& row, Dimension dimension, Get<double> get, Set<double> set) {
    NumberField* field =
        makeNumberField(row, dimension, [set](Column& column, std::optional<double> value) { set(column, *value); });
    addRow(row, field, [field, get](const Column& column) { field->setValue(get(column)); });
    return field;
}

NumberField* ColumnForm::addOptional(const Row& row, Dimension dimension, Get<std::optional<double>> get,
                                     Set<std::optional<double>> set, Get<double> fallback) {
    NumberField* field = makeNumberField(row, dimension, std::move(set));
    addRow(row, field, [field, get, fallback](const Column& column) {
        field->setOptional(fallback ? std::optional(fallback(column)) : std::nullopt);
        field->setValue(get(column));
    });
    return field;
}

void ColumnForm::addFlag(const Row& row, Get<bool> get, Set<bool> set) {
    auto* box = new QCheckBox;
    connect(box, &QCheckBox::clicked, this, [this, set, label = row.label](bool checked) {
        edit(label, [&](Column& column) { set(column, checked); });
    });
    addRow(row, box, [box, get](const Column& column) { box->setChecked(get(column)); });
}

void ColumnForm::addChoice(const Row& row, const QStringList& labels, Get<int> get, Set<int> set) {
    auto* field = new ChoiceField;
    field->addItems(labels);
    connect(field, &QComboBox::activated, this,
            [this, set, label = row.label](int index) { edit(label, [&](Column& column) { set(column, index); }); });
    addRow(row, field, [field, get](const Column& column) { field->setCurrentIndex(get(column)); });
}

void ColumnForm::display(const Column& column) {
    for (Binding& binding : m_bindings) {
        const bool shown = !binding.shownIf || binding.shownIf(column);
        if (shown != binding.shown) {
            binding.shown = shown;
            m_layout->setRowVisible(binding.holder != nullptr ? binding.holder : binding.field, shown);
        }
        if (shown) {
            binding.display(column);
        }
    }
}

void ColumnForm::markProblems(std::span<const InputProblem> problems) {
    for (const Binding& binding : m_bindings) {
        if (auto* field = qobject_cast<NumberField*>(binding.field)) {
            const auto found = std::ranges::find(problems, field->objectName().toStdString(), &InputProblem::field);
            field->setProblem(found == problems.end()
                                  ? QString()
                                  : QStringLiteral("%1: %2").arg(field->accessibleName(),
                                                                 toQt(m_document.wording().text(found->message))));
        }
    }
}

void ColumnForm::addRow(const Row& row, QWidget* field, std::function<void(const Column&)> display) {
    field->setObjectName(row.key);
    field->setAccessibleName(row.label);
    if (field->toolTip().isEmpty()) {
        field->setToolTip(asRichText(row.meaning));
    }
    auto* label = new QLabel(row.label);
    label->setToolTip(asRichText(row.meaning));
    label->setWordWrap(true);
    label->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 14); // so that the fields of several forms line up
    label->setBuddy(field);
    QWidget* holder = row.helper.make ? withHelperButton(row, field) : nullptr;
    m_layout->addRow(label, holder != nullptr ? holder : field);
    m_bindings.push_back({field, row.shownIf, std::move(display), holder});
}

QWidget* ColumnForm::withHelperButton(const Row& row, QWidget* field) {
    auto* action = new QAction(icon("calculator"), row.helper.name, this);
    connect(action, &QAction::triggered, this,
            [this, make = row.helper.make, dialog = static_cast<HelperDialog*>(nullptr)]() mutable {
                dialog = dialog != nullptr ? dialog : make(m_document, window());
                dialog->openForCurrentColumn();
            });
    QToolButton* button = buttonFor(action);
    button->setObjectName(row.key + "-helper");

    auto* holder = new QWidget;
    auto* line = new QHBoxLayout(holder);
    line->setContentsMargins({});
    line->setSpacing(1);
    line->addWidget(field);
    line->addWidget(button);
    return holder;
}

NumberField* ColumnForm::makeNumberField(const Row& row, Dimension dimension, Set<std::optional<double>> set) {
    auto* field = new NumberField(m_document, dimension);
    field->describe(row.label, row.meaning);
    connect(field, &NumberField::edited, this, [this, set, label = row.label](std::optional<double> value) {
        edit(label, [&](Column& column) { set(column, value); });
    });
    return field;
}

void ColumnForm::edit(const QString& label, const std::function<void(Column&)>& change) {
    m_document.editCurrent(tr("Change “%1”").arg(label), change);
}

} // namespace prumo::ui
