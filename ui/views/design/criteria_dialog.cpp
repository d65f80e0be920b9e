#include "ui/views/design/criteria_dialog.h"

#include "core/codes/code.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/design/criteria.h"
#include "core/model/fields.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/render/text/qt_wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace prumo::ui {
namespace {

Column sampleOfProject(const Project& project) {
    const Column sample = columnWith(project.defaults.value_or(sharedDefaults(project.columns)));
    return findCode(sample.code) != nullptr ? sample : Column();
}

std::vector<double> diametersIn(const std::vector<CatalogueBar>& catalogue) {
    std::vector<double> diameters;
    std::ranges::transform(catalogue, std::back_inserter(diameters), &CatalogueBar::diameter);
    return diameters;
}

} // namespace

CriteriaDialog::CriteriaDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_sample(sampleOfProject(document.project())),
      m_criteria(document.project().designCriteria.value_or(usualCriteria(m_sample))),
      m_isUsed(new QCheckBox(tr("Design by these criteria"))) {
    setWindowTitle(tr("Design criteria"));
    described(m_isUsed, "criteria-used", m_isUsed->text(),
              tr("Without criteria, each column gets the lightest layout of the code's catalogue"));
    m_isUsed->setChecked(true);
    auto* explanation = new QLabel(tr("Layouts are then ranked by their cost with labour, and each line gets one "
                                      "arrangement that carries up. No verdict depends on them."));
    explanation->setWordWrap(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* usual =
        buttons->addButton(tr("&Usual for %1").arg(toQt(codeOf(m_sample).info().family)), QDialogButtonBox::ResetRole);
    described(usual, "criteria-usual", usual->text(),
              tr("Take what offices that work to this code usually stock and ask for"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(usual, &QPushButton::clicked, this, [this] {
        m_criteria = usualCriteria(m_sample);
        m_isUsed->setChecked(true);
        rebuildForm();
    });
    auto* stack = new QVBoxLayout(this);
    stack->addWidget(m_isUsed);
    stack->addWidget(explanation);
    stack->addWidget(buttons);
    rebuildForm();
}

void CriteriaDialog::rebuildForm() {
    delete m_form;
    m_form = new QWidget;
    auto* form = new QFormLayout(m_form);
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    const auto nameOf = [&](std::string_view key) { return toQt(m_document.wording().text(nameOfPart(key).value())); };
    const CodeInfo& info = codeOf(m_sample).info();
    addSizes(*form, "stock-bar", nameOf("design_criteria.bar_diameters_mm"), m_criteria.barDiameters,
             diametersIn(info.bars));
    addSizes(*form, "stock-tie", nameOf("design_criteria.tie_diameters_mm"), m_criteria.tieDiameters,
             diametersIn(info.ties));
    addFields(*form);
    connect(m_isUsed, &QCheckBox::toggled, m_form, &QWidget::setEnabled);
    static_cast<QVBoxLayout*>(layout())->insertWidget(2, m_form);
}

void CriteriaDialog::addSizes(QFormLayout& form, const char* id, const QString& name, std::vector<double>& stock,
                              std::vector<double> offered) {
    const auto isThatOf = [](double diameter) {
        return [diameter](double other) { return std::abs(other - diameter) < 0.06; };
    };
    stock = stock.empty() ? offered : stock;
    for (const double diameter : stock) {
        if (std::ranges::none_of(offered, isThatOf(diameter))) {
            offered.push_back(diameter);
        }
    }
    std::ranges::sort(offered);
    auto* row = new QHBoxLayout;
    for (const double diameter : offered) {
        const QString size = toQt(describeSizes(std::span(&diameter, 1), m_document.wording()));
        auto* box = described(new QCheckBox(size), id, name + u' ' + size,
                              tr("Design may use this size; one at least stays ticked"));
        box->setChecked(std::ranges::any_of(stock, isThatOf(diameter)));
        connect(box, &QCheckBox::toggled, this, [&stock, box, diameter, isThatOf](bool isTicked) {
            std::erase_if(stock, isThatOf(diameter));
            if (isTicked) {
                stock.insert(std::ranges::upper_bound(stock, diameter), diameter);
            } else if (stock.empty()) {
                box->setChecked(true);
            }
        });
        row->addWidget(box);
    }
    row->addStretch();
    form.addRow(name, row);
}

void CriteriaDialog::addFields(QFormLayout& form) {
    const Wording& wording = m_document.wording();
    for (const Field<DesignCriteria>& field : fieldsOf<DesignCriteria>()) {
        const QString name = toQt(wording.text(field.label));
        const QString help = toQt(wording.text(field.help));
        if (field.type == FieldSpec::Type::Flag) {
            auto* box = described(new QCheckBox(name), field.key.c_str(), name, help);
            box->setChecked(field.get(m_criteria) == InputValue(true));
            connect(box, &QCheckBox::toggled, this, [this, &field](bool isTicked) { field.set(m_criteria, isTicked); });
            form.addRow(QString(), box);
            continue;
        }
        auto* number = new NumberField(m_document, field.measure.dimension);
        number->setObjectName(toQt(field.key));
        number->describe(name, help);
        number->setOptional(numberIn(field.valueIn({})));
        number->setEmptyText(toQt(wording.text(field.ifEmpty)));
        number->setRange(field.measure.low, field.measure.high);
        number->setValue(numberIn(field.get(m_criteria)));
        number->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 16);
        connect(number, &NumberField::edited, this, [this, &field](std::optional<double> value) {
            field.set(m_criteria, value ? InputValue(*value) : InputValue());
        });
        form.addRow(name, number);
    }
}

void CriteriaDialog::accept() {
    for (NumberField* field : m_form->findChildren<NumberField*>()) {
        emit field->editingFinished();
        if (field->isMarked() && m_isUsed->isChecked()) {
            field->setFocus();
            return;
        }
    }
    m_document.editProject(tr("Change the design criteria"), [this](Project& project) {
        project.designCriteria = m_isUsed->isChecked() ? std::optional(m_criteria) : std::nullopt;
    });
    QDialog::accept();
}

} // namespace prumo::ui
