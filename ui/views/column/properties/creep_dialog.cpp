#include "ui/views/column/properties/creep_dialog.h"

#include "core/codes/registry/registry.h"
#include "core/model/section/geometry.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"

#include <QFormLayout>

namespace prumo::ui {

CreepDialog::CreepDialog(Document& document, QWidget* parent)
    : HelperDialog(document, tr("Creep coefficient"),
                   tr("The final creep coefficient of this column's concrete and section. NBR 6118 has its Table 8.1, "
                      "in which the "
                      "cement plays no part; the other codes use Annex B of EN 1992-1-1."),
                   parent),
      m_humidity(makeField("humidity", tr("Relative humidity"), tr("Mean relative humidity of the air, from 40 to 100"),
                           Dimension::Percent)),
      m_age(makeField("age", tr("Age at loading, in days"), tr("Age of the concrete when the lasting load arrives"),
                      Dimension::Count)),
      m_perimeter(
          makeField("perimeter", tr("Drying perimeter"),
                    tr("The part of the perimeter that is open to the air. Left empty, it is the whole outline"),
                    Dimension::Length)),
      m_cement(new ChoiceField) {
    const CreepConditions usual;
    m_humidity->setValue(usual.humidity);
    m_age->setValue(usual.ageAtLoading);
    m_perimeter->setOptional();
    m_cement->setAccessibleName(tr("Cement"));
    m_cement->setToolTip(tr("How fast the cement hardens"));
    for (const Named<Cement>& cement : Names<Cement>::all) {
        m_cement->addItem(toQt(document.wording().text(cement.label)));
    }
    m_cement->setCurrentIndex(static_cast<int>(usual.cement));
    connect(m_cement, &QComboBox::currentIndexChanged, this, &CreepDialog::refresh);

    auto* form = new QFormLayout;
    body().addLayout(form);
    for (QWidget* field : std::initializer_list<QWidget*>{m_humidity, m_age, m_perimeter, m_cement}) {
        form->addRow(field->accessibleName(), field);
    }
    setFirstField(m_humidity);
}

void CreepDialog::compute() {
    const Column& column = *document().current();
    const SectionProperties gross = propertiesOf(column.section);
    m_perimeter->setOptional(gross.perimeter);
    const CreepConditions conditions{m_humidity->value().value(), m_age->value().value(),
                                     m_perimeter->value().value_or(gross.perimeter),
                                     Names<Cement>::all.at(m_cement->currentIndex()).value};
    Trace steps;
    const CreepEstimate estimate = codeOf(column).creepCoefficient(column, conditions, steps);
    if (const auto* problem = std::get_if<Message>(&estimate)) {
        showProblem(toQt(document().wording().text(*problem)));
        return;
    }
    m_coefficient = std::get<double>(estimate);
    showAnswer(steps);
}

void CreepDialog::apply() {
    document().editCurrent(tr("Set the creep coefficient"), [this](Column& column) {
        column.concrete.creepCoefficient = std::round(m_coefficient * 1e3) / 1e3;
    });
}

} // namespace prumo::ui
