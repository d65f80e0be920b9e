#include "ui/views/column/loads/lateral_load_dialog.h"

#include "ui/kit/document/load_names.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/loads/load_fields.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace prumo::ui {
namespace {
/// The kinds of the new loads that the list of targets starts with; the column's loads follow.
constexpr std::array newLateralKinds{LoadKind::Wind, LoadKind::Design};
} // namespace

LateralLoadDialog::LateralLoadDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_direction(new ChoiceField),
      m_topForce(new NumberField(document, Dimension::Force)),
      m_lineLoad(new NumberField(document, Dimension::LineLoad)), m_target(new ChoiceField) {
    setWindowTitle(tr("Lateral forces"));
    m_topForce->setObjectName("top-force");
    m_topForce->describe(tr("Force at the top"), tr("A force across the column, at its top"));
    m_topForce->setOptional(0.0);
    m_lineLoad->setObjectName("line-load");
    m_lineLoad->describe(tr("Load along the height"), tr("A uniform load across the column, over its whole length"));
    m_lineLoad->setOptional(0.0);
    fillChoices();

    auto* preview = new QLabel;
    preview->setWordWrap(true);
    preview->setAlignment(Qt::AlignTop);
    preview->setMinimumSize(fontMetrics().horizontalAdvance(u'0') * 52, fontMetrics().lineSpacing() * 8);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto refresh = [this, preview, buttons] {
        preview->setText(explanation());
        buttons->button(QDialogButtonBox::Ok)->setEnabled(effects().has_value());
    };
    for (QComboBox* choice : {m_direction, m_target}) {
        connect(choice, &QComboBox::currentIndexChanged, this, &LateralLoadDialog::showForcesOfTarget);
        connect(choice, &QComboBox::currentIndexChanged, this, refresh);
    }
    connect(m_topForce, &NumberField::edited, this, refresh);
    connect(m_lineLoad, &NumberField::edited, this, refresh);
    refresh();

    auto* form = new QFormLayout(this);
    for (QWidget* field : std::initializer_list<QWidget*>{m_direction, m_topForce, m_lineLoad, m_target}) {
        form->addRow(field->accessibleName(), field);
    }
    form->addRow(preview);
    form->addRow(buttons);
}

void LateralLoadDialog::fillChoices() {
    m_direction->setAccessibleName(tr("Direction"));
    m_direction->setToolTip(tr("Where positive forces point"));
    m_direction->addItems({tr("Towards +x, giving My"), tr("Towards +y, giving Mx")});
    m_target->setAccessibleName(tr("Give them to"));
    m_target->setToolTip(tr("Give factored forces only to a load that is already factored"));
    m_target->addItems({freshLoad(*m_document.current(), LoadKind::Wind, m_document).strengthLevel
                            ? tr("A new wind load (at strength level)")
                            : tr("A new wind load (unfactored)"),
                        tr("A new factored load")});
    for (const Load& load : m_document.current()->loads) {
        m_target->addItem(toQt(load.name));
        // The selected load is taken only to edit its own lateral forces. Any other would hide a wind within it.
        if (load.id == m_document.selection().load && (load.lateral.x.acts() || load.lateral.y.acts())) {
            m_target->setCurrentIndex(m_target->count() - 1);
            m_direction->setCurrentIndex(load.lateral.y.acts() ? 0 : 1);
        }
    }
    showForcesOfTarget();
}

void LateralLoadDialog::showForcesOfTarget() {
    const auto target = static_cast<std::size_t>(m_target->currentIndex());
    if (target < newLateralKinds.size()) {
        return;
    }
    if (const LateralLoad& held = m_document.current()->loads.at(target - newLateralKinds.size()).lateral[axis()];
        held.acts()) {
        m_topForce->setValue(held.topForce);
        m_lineLoad->setValue(held.lineLoad);
    }
}

void LateralLoadDialog::accept() {
    const std::optional<LateralLoad> added = effects();
    if (!added || m_topForce->isMarked() || m_lineLoad->isMarked()) {
        return;
    }
    const auto target = static_cast<std::size_t>(m_target->currentIndex());
    const bool isNew = target < newLateralKinds.size();
    const std::size_t row = isNew ? m_document.current()->loads.size() : target - newLateralKinds.size();
    const bool isDone = m_document.editCurrent(tr("Add lateral forces"), [&](Column& column) {
        if (isNew) {
            column.loads.push_back(freshLoad(column, newLateralKinds.at(target), m_document));
        }
        column.loads.at(row).lateral[axis()] = *added;
    });
    if (isDone) {
        m_document.selectLoad(m_document.current()->loads.at(row).id);
    }
    QDialog::accept();
}

Axis LateralLoadDialog::axis() const {
    return m_direction->currentIndex() == 0 ? Axis::Y : Axis::X;
}

std::optional<LateralLoad> LateralLoadDialog::effects() const {
    const std::optional<Member>& member = m_document.current()->member;
    const LateralLoad typed{m_topForce->value().value_or(0.0), m_lineLoad->value().value_or(0.0)};
    Trace unused;
    return member && member->length > 0.0 ? withEffects(typed, member->length, member->support[axis()], unused)
                                          : std::nullopt;
}

QString LateralLoadDialog::explanation() const {
    const std::optional<Member>& member = m_document.current()->member;
    const std::optional<LateralLoad> added = effects();
    if (!added) {
        return member && member->length > 0.0
                   ? tr("In this direction the column is part of a sway frame. Take its moments from an analysis "
                        "of the frame.")
                   : tr("Give the column's length and supports first.");
    }
    const auto amount = [this](double value, Dimension dimension) {
        return toQt(m_document.wording().quantity({value, dimension}));
    };
    const QString model = member->support[axis()] == Support::Cantilever
                              ? tr("A cantilever of %1, fixed at the bottom.")
                              : tr("A span of %1 between braced ends. The bracing takes the force at the top; moments "
                                   "from fixed ends are yours to enter.");
    return model.arg(amount(member->length, Dimension::MemberLength)) + "\n\n" +
           tr("M%1 at the top: %2\nM%1 at mid-height: %3\nM%1 at the bottom: %4\nLargest shear: %5")
               .arg(toQt(nameOf(axis())), amount(added->moments.top, Dimension::Moment),
                    amount(added->moments.middle(), Dimension::Moment),
                    amount(added->moments.bottom, Dimension::Moment), amount(added->shear, Dimension::Force));
}

} // namespace prumo::ui
