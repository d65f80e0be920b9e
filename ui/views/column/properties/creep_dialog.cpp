#include "ui/views/column/properties/creep_dialog.h"

#include "core/codes/creep.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"

#include <QFormLayout>

namespace prumo::ui {

CreepDialog::CreepDialog(Document& document, QWidget* parent)
    : HelperDialog(document, Working::Helper::Creep, Axis::X, tr("Creep coefficient"),
                   tr("The final creep coefficient of this column's concrete and section. NBR 6118 has its Table 8.1, "
                      "in which the "
                      "cement plays no part; the other codes use Annex B of EN 1992-1-1."),
                   parent),
      m_humidity(makeField("humidity", tr("Relative humidity"), tr("Mean relative humidity of the air, from 40 to 100"),
                           Dimension::Percent)),
      m_age(makeField("age", tr("Age at loading, in days"), tr("Age of the concrete when the lasting load arrives"),
                      Dimension::Count)),
      m_dryingShare(makeField("drying-share", tr("Perimeter open to the air"),
                              tr("The share of the perimeter that dries"), Dimension::Percent)),
      m_cement(new ChoiceField) {
    m_cement->setAccessibleName(tr("Cement"));
    m_cement->setToolTip(tr("How fast the cement hardens"));
    for (const Named<Cement>& cement : Names<Cement>::all) {
        m_cement->addItem(toQt(document.wording().text(cement.label)));
    }
    display({});
    connect(m_cement, &QComboBox::currentIndexChanged, this, &CreepDialog::refresh);

    auto* form = new QFormLayout;
    body().addLayout(form);
    for (QWidget* field : std::initializer_list<QWidget*>{m_humidity, m_age, m_dryingShare, m_cement}) {
        form->addRow(field->accessibleName(), field);
    }
    setFirstField(m_humidity);
}

void CreepDialog::display(const CreepInputs& inputs) {
    m_humidity->setValue(inputs.humidity);
    m_age->setValue(inputs.ageAtLoading);
    m_dryingShare->setValue(inputs.dryingShare);
    m_cement->setCurrentIndex(static_cast<int>(inputs.cement));
}

void CreepDialog::prepare(const Column& column) {
    if (column.concrete.creepInputs) {
        display(*column.concrete.creepInputs);
    }
}

std::optional<QString> CreepDialog::fillIn(Column& column) const {
    if (m_humidity->value() > 1.0 || m_dryingShare->value() > 1.0) {
        return tr("Neither the humidity nor the share of the perimeter can be above 100 %.");
    }
    column.concrete.creepInputs = {m_humidity->value().value(), m_age->value().value(), m_dryingShare->value().value(),
                                   Names<Cement>::all.at(m_cement->currentIndex()).value};
    return std::nullopt;
}

} // namespace prumo::ui
