#include "ui/views/building/bulk_edit_dialog.h"

#include "core/codes/registry/code_fields.h"
#include "core/codes/registry/registry.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/shapes.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/render/text/qt_wording.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>

namespace prumo::ui {
namespace {

/// Effective lengths that were typed keep their ratio to the length.
void setMemberLength(Column& column, const InputValue& value) {
    column.member = column.member.value_or(Member{});
    column.member->stretchTo(std::get<double>(value));
}

Field<Column> rectangleSide(double Rectangle::* side, const char* key, Text help) {
    const Text name = nameOfPart(key).value();
    Field<Column> field{{.key = key,
                         .label = name,
                         .name = name,
                         .help = help,
                         .measure = measures::length,
                         .heading = nameOfPart("section").value()}};
    field.appliesTo = [](const Column& column) { return std::holds_alternative<Rectangle>(column.section.shape); };
    field.set = [side](Column& column, const InputValue& value) {
        dropOutdatedPattern(column.section);
        std::get<Rectangle>(column.section.shape).*side = std::get<double>(value);
        column.section.isAssumed = false;
        applyPattern(column.section);
    };
    return field;
}

void offerCodes(Field<Column>& field) {
    field.type = FieldSpec::Type::Choice;
    for (const Code* code : allCodes()) {
        field.words.push_back(code->info().id);
        field.choices.push_back(Text{code->info().name.data()}); // a literal, so it ends in a null
    }
    field.set = [](Column& column, const InputValue& value) {
        changeCode(column, *findCode(std::get<std::string_view>(value)));
    };
}

/// The column's fields and a rectangle's sides. A few do more here than take a value.
Fields<Column> bulkFields() {
    Fields<Column> fields;
    for (Field<Column> field : columnFields()) {
        if (field.key == "code") {
            offerCodes(field);
        } else if (field.key == "member.length_mm") {
            field.help = PRUMO_TEXT("core", "The member's length; typed effective lengths keep their ratio to it");
            field.set = setMemberLength;
        } else if (field.key == "section.cover_mm") {
            fields.push_back(rectangleSide(&Rectangle::b, "section.b_mm",
                                           PRUMO_TEXT("core", "The side along x, of rectangles only")));
            fields.push_back(rectangleSide(&Rectangle::h, "section.h_mm",
                                           PRUMO_TEXT("core", "The side along y, of rectangles only")));
        } else if (field.key == "section.ties.spiral") {
            field.appliesTo = [](const Column& column) {
                return column.section.ties && (column.section.ties->spiral || isRound(column.section));
            };
        }
        if (field.shown.inBulkEdit) {
            fields.push_back(std::move(field));
        }
    }
    return fields;
}

void giveIfItApplies(Column& column, const Field<Column>& field, const InputValue& value) {
    if (field.applies(column)) {
        field.set(column, value);
    }
}

QFormLayout& addPane(QHBoxLayout& panes) {
    auto* form = new QFormLayout;
    form->setVerticalSpacing(3);
    panes.addLayout(form, 1);
    return *form;
}

} // namespace

BulkEditDialog::BulkEditDialog(const Document& document, std::size_t count, QWidget* parent)
    : QDialog(parent), m_document(document) {
    setWindowTitle(tr("Edit the selected columns (%1)").arg(count));
    auto* page = new QWidget;
    auto* panes = new QHBoxLayout(page);
    panes->setContentsMargins(0, 0, 4, 0);
    panes->setSpacing(14);

    constexpr int rowsOfAPane = 11; // once it has these, the next heading starts another
    QFormLayout* form = &addPane(*panes);
    Text heading;
    for (const Field<Column>& field : bulkFields()) {
        if (field.heading != heading) {
            heading = field.heading;
            form = form->rowCount() < rowsOfAPane ? form : &addPane(*panes);
            addHeading(*form, worded(field, heading));
        }
        addField(*form, field);
    }
    if (const Code* code = document.current() != nullptr ? findCode(document.current()->code) : nullptr) {
        form = &addPane(*panes);
        addHeading(*form, tr("Options of %1").arg(toQt(code->info().name)));
        for (const Field<Column>& field : optionFields(code->info())) {
            addField(*form, field);
        }
    }

    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* stack = new QVBoxLayout(this);
    stack->addWidget(area);
    auto* foot = new QHBoxLayout;
    foot->addWidget(
        new QLabel(tr("A column skips what does not apply to it, such as the values of ties that it lacks.")));
    foot->addWidget(buttons);
    stack->addLayout(foot);
    const QSize around(area->verticalScrollBar()->sizeHint().width(), buttons->sizeHint().height() + stack->spacing());
    resize((page->sizeHint() + around).grownBy(stack->contentsMargins()).boundedTo(screen()->availableSize() * 0.9));
}

void BulkEditDialog::applyTo(Column& column) const {
    for (const auto& edit : m_edits) {
        edit(column);
    }
}

void BulkEditDialog::accept() {
    for (NumberField* field : findChildren<NumberField*>()) {
        emit field->editingFinished(); // enters what is being typed
        if (field->isMarked()) {
            field->setFocus();
            findChild<QScrollArea*>()->ensureWidgetVisible(field);
            return;
        }
    }
    QDialog::accept();
}

void BulkEditDialog::addHeading(QFormLayout& form, const QString& title) {
    form.addRow(new QLabel(QStringLiteral("<b>%1</b>").arg(title.toHtmlEscaped())));
}

void BulkEditDialog::addField(QFormLayout& form, const Field<Column>& field) {
    QWidget* control = nullptr;
    if (field.type == FieldSpec::Type::Words) {
        control = makeText(field);
    } else if (field.type == FieldSpec::Type::Number) {
        control = makeNumber(field);
    } else {
        control = makeList(field);
    }
    control->setObjectName("bulk-" + toQt(field.key));
    control->setAccessibleName(worded(field, field.name));
    if (control->toolTip().isEmpty()) {
        control->setToolTip(asRichText(worded(field, field.help)));
    }
    control->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 16);
    form.addRow(worded(field, field.label), control);
}

QWidget* BulkEditDialog::makeText(const Field<Column>& field) {
    auto* line = new QLineEdit;
    line->setPlaceholderText(tr("unchanged"));
    m_edits.emplace_back([line, field](Column& column) {
        if (const QString text = line->text().trimmed(); !text.isEmpty()) {
            giveIfItApplies(column, field, text.toStdString());
        }
    });
    return line;
}

QWidget* BulkEditDialog::makeNumber(const Field<Column>& field) {
    auto* number = new NumberField(m_document, field.measure.dimension);
    number->setOptional();
    number->setEmptyText(tr("unchanged"));
    number->describe(worded(field, field.name), worded(field, field.help));
    m_edits.emplace_back([number, field](Column& column) {
        if (const std::optional<double> value = number->value()) {
            giveIfItApplies(column, field, *value);
        }
    });
    return number;
}

QWidget* BulkEditDialog::makeList(const Field<Column>& field) {
    const bool isFlag = field.type == FieldSpec::Type::Flag;
    auto* list = new ChoiceField;
    list->addItem(tr("unchanged"));
    for (const Text choice :
         isFlag ? std::vector{PRUMO_TEXT("core", "yes"), PRUMO_TEXT("core", "no")} : field.choices) {
        list->addItem(worded(field, choice));
    }
    m_edits.emplace_back([list, field, isFlag](Column& column) {
        if (const int choice = list->currentIndex() - 1; choice >= 0) {
            giveIfItApplies(column, field, isFlag ? InputValue(choice == 0) : InputValue(field.words.at(choice)));
        }
    });
    return list;
}

QString BulkEditDialog::worded(const FieldSpec& field, Text text) const {
    return toQt(field.worded(text, m_document.wording()));
}

} // namespace prumo::ui
