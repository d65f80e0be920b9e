#include "ui/views/building/bulk_edit_dialog.h"

#include "core/codes/registry/registry.h"
#include "core/model/section/bar_pattern.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/render/text/qt_wording.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace prumo::ui {
namespace {

/// For a change that the bars of a pattern follow.
auto movingBars(void (*set)(Section&, double)) {
    return [set](Column& column, double value) {
        dropOutdatedPattern(column.section);
        set(column.section, value);
        applyPattern(column.section);
    };
}

/// Effective lengths that were typed keep their ratio to the length.
void setMemberLength(Column& column, double length) {
    Member member = column.member.value_or(Member{});
    for (const Axis axis : bothAxes) {
        for (auto* typed : {&member.typedEffectiveLength[axis], &member.sway[axis].bracedEffectiveLength}) {
            if (*typed && member.length > 0.0) {
                **typed *= length / member.length;
            }
        }
    }
    member.length = length;
    column.member = member;
}

template <double Rectangle::* side>
void setRectangleSide(Section& section, double value) {
    if (auto* rectangle = std::get_if<Rectangle>(&section.shape)) {
        rectangle->*side = value;
    }
}

} // namespace

template <typename Enum>
QStringList BulkEditDialog::labelsOf() const {
    QStringList labels;
    for (const Named<Enum>& each : Names<Enum>::all) {
        labels.append(toQt(m_document.wording().text(each.label)));
    }
    return labels;
}

BulkEditDialog::BulkEditDialog(const Document& document, std::size_t count, QWidget* parent)
    : QDialog(parent), m_document(document), m_form(new QFormLayout(this)) {
    setWindowTitle(tr("Edit the selected columns (%1)").arg(count));
    addPlaceAndCode();
    addMemberAndMaterials();
    addSection();
    addCodeChoices();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_form->addRow(buttons);
    setMinimumWidth(380);
}

void BulkEditDialog::addPlaceAndCode() {
    addText({"bulk-line", tr("Line"), tr("The stack that the columns belong to")}, &Column::line);
    addText({"bulk-storey", tr("Storey"), tr("Their place in the stack")}, &Column::storey);
    QStringList codes;
    for (const Code* code : allCodes()) {
        codes.append(toQt(code->info().name));
    }
    addChoice({"bulk-code", tr("Code"), tr("The design code")}, codes, [](Column& column, std::size_t choice) {
        const CodeInfo& info = allCodes()[choice]->info();
        column.code = info.id;
        column.method = info.offers(column.method) ? column.method : Method::Auto;
    });
    addChoice({"bulk-method", tr("Method"), tr("How second-order effects are found")}, labelsOf<Method>(),
              [](Column& column, std::size_t choice) { column.method = Names<Method>::all.at(choice).value; });
}

void BulkEditDialog::addMemberAndMaterials() {
    addNumber({"bulk-fck", tr("Concrete, fck"), tr("The concrete's characteristic strength")}, Dimension::Stress,
              [](Column& column, double value) { column.concrete.fck = value; });
    addNumber({"bulk-creep", tr("Creep, φ"), tr("The final creep coefficient")}, Dimension::None,
              [](Column& column, double value) { column.concrete.creepCoefficient = value; });
    addNumber({"bulk-fyk", tr("Steel, fyk"), tr("The bars' characteristic yield strength")}, Dimension::Stress,
              [](Column& column, double value) { column.steel.fyk = value; });
    addNumber({"bulk-length", tr("Length"), tr("The member's length; typed effective lengths keep their ratio to it")},
              Dimension::MemberLength, setMemberLength);
    addChoice({"bulk-support", tr("Support"), tr("How the ends are held, about both axes")}, labelsOf<Support>(),
              [](Column& column, std::size_t choice) {
                  if (column.member) {
                      column.member->support.x = column.member->support.y = Names<Support>::all.at(choice).value;
                  }
              });
}

void BulkEditDialog::addSection() {
    addNumber({"bulk-b", tr("Width, b"), tr("The side along x, of rectangles only")}, Dimension::Length,
              movingBars(setRectangleSide<&Rectangle::b>));
    addNumber({"bulk-h", tr("Depth, h"), tr("The side along y, of rectangles only")}, Dimension::Length,
              movingBars(setRectangleSide<&Rectangle::h>));
    addNumber({"bulk-cover", tr("Cover"), tr("From the face to the outside of the ties")}, Dimension::Length,
              movingBars([](Section& section, double value) { section.cover = value; }));
    addNumber({"bulk-laps", tr("Bars lapped together"),
               tr("The share of the bars that lap at one level with the storey above; 0 for couplers")},
              Dimension::Percent, [](Column& column, double value) {
                  column.section.laps = column.section.laps.value_or(Laps{});
                  column.section.laps->share = value;
              });
}

/// Those of the current column's code, such as the exposure class.
void BulkEditDialog::addCodeChoices() {
    const Code* code = m_document.current() != nullptr ? findCode(m_document.current()->code) : nullptr;
    if (code == nullptr) {
        return;
    }
    const auto word = [this](Text text) { return toQt(m_document.wording().text(text)); };
    for (const OptionSpec& option : code->info().options) {
        QStringList labels;
        for (const OptionSpec::Choice& choice : option.choices) {
            labels.append(word(choice.label));
        }
        if (const std::string id = "bulk-" + std::string(option.key); !labels.isEmpty()) {
            addChoice({id.c_str(), word(option.label), word(option.help)}, labels,
                      [&option](Column& column, std::size_t choice) {
                          if (const Code* own = findCode(column.code);
                              own != nullptr && own->info().findOption(option.key) != nullptr) {
                              column.options[std::string(option.key)] = std::string(option.choices.at(choice).id);
                          }
                      });
        }
    }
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
            return;
        }
    }
    QDialog::accept();
}

void BulkEditDialog::addRow(const Label& label, QWidget* field) {
    field->setObjectName(label.id);
    field->setAccessibleName(label.name);
    field->setToolTip(label.meaning);
    m_form->addRow(label.name, field);
}

void BulkEditDialog::addText(const Label& label, std::string Column::* member) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(tr("unchanged"));
    addRow(label, field);
    m_edits.emplace_back([field, member](Column& column) {
        if (const QString text = field->text().trimmed(); !text.isEmpty()) {
            column.*member = text.toStdString();
        }
    });
}

void BulkEditDialog::addNumber(const Label& label, Dimension dimension, std::function<void(Column&, double)> set) {
    auto* field = new NumberField(m_document, dimension);
    addRow(label, field);
    field->setOptional();
    field->setEmptyText(tr("unchanged"));
    field->describe(label.name, label.meaning);
    m_edits.emplace_back([field, set = std::move(set)](Column& column) {
        if (const std::optional<double> value = field->value()) {
            set(column, *value);
        }
    });
}

void BulkEditDialog::addChoice(const Label& label, const QStringList& choices,
                               std::function<void(Column&, std::size_t)> set) {
    auto* field = new QComboBox;
    field->addItems(QStringList{tr("unchanged")} + choices);
    addRow(label, field);
    m_edits.emplace_back([field, set = std::move(set)](Column& column) {
        if (field->currentIndex() > 0) {
            set(column, static_cast<std::size_t>(field->currentIndex() - 1));
        }
    });
}

} // namespace prumo::ui
