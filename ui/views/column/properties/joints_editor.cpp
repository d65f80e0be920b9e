#include "ui/views/column/properties/joints_editor.h"

#include "core/codes/code.h"
#include "core/codes/code_info.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/seismic_inputs.h"
#include "core/model/names.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QVBoxLayout>

#include <algorithm>

namespace prumo::ui {
namespace {

std::vector<const Field<SeismicJoint>*> jointValuesReadBy(const Column& column) {
    const Code* code = findCode(column.code);
    std::vector<const Field<SeismicJoint>*> fields;
    for (const Field<SeismicJoint>& field : fieldsOf<SeismicJoint>()) {
        const auto isGivenIn = [&](const SeismicJoint& joint) { return isGiven(field.get(joint)); };
        if (field.type == FieldSpec::Type::Number && (code == nullptr || code->info().reads(field.key) ||
                                                      std::ranges::any_of(column.seismic.joints, isGivenIn))) {
            fields.push_back(&field);
        }
    }
    return fields;
}

QLabel* wrappedJointNote(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

} // namespace

JointsDialog::JointsDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document),
      m_note(wrappedJointNote(
          tr("A row that is left empty is not checked. Give 0 for the beams of a joint that is exempt."))) {
    setWindowTitle(tr("Joints"));
    m_note->setObjectName("joints-note");
    const Column& column = *document.current();
    const Wording& wording = document.wording();
    const std::vector<const Field<SeismicJoint>*> fields = jointValuesReadBy(column);

    auto* grid = new QGridLayout;
    for (int place = 1; const Field<SeismicJoint>* field : fields) {
        auto* heading = new QLabel(toQt(field->worded(field->label, wording)));
        heading->setToolTip(asRichText(toQt(field->worded(field->help, wording))));
        grid->addWidget(heading, 0, place);
        grid->setColumnStretch(place++, 1);
    }
    for (const ColumnEnd end : {ColumnEnd::Top, ColumnEnd::Bottom}) {
        for (const Axis about : bothAxes) {
            const SeismicJoint* given = column.seismic.joint(end, about);
            Row& row = m_rows.emplace_back(Row{given != nullptr ? *given : SeismicJoint{end, about}});
            const auto line = static_cast<int>(m_rows.size());
            const QString name =
                (end == ColumnEnd::Top ? tr("Top, about %1 (beams along %2)") : tr("Bottom, about %1 (beams along %2)"))
                    .arg(toQt(nameOf(about)), toQt(nameOf(other(about))));
            grid->addWidget(new QLabel(name), line, 0);
            for (const Field<SeismicJoint>* field : fields) {
                auto* cell = new NumberField(document, field->measure.dimension);
                cell->setObjectName(
                    QStringLiteral("joint-%1-%2-%3").arg(toQt(namesOf(end).id), toQt(nameOf(about)), toQt(field->key)));
                cell->describe(name + ": " + toQt(field->worded(field->name, wording)),
                               toQt(field->worded(field->help, wording)));
                cell->setOptional(field->fallback ? numberIn(field->fallback(row.joint)) : std::nullopt);
                cell->setEmptyText(row.cells.empty() ? tr("not given") : toQt(field->worded(field->ifEmpty, wording)));
                cell->setRange(field->measure.low, field->measure.high);
                cell->setValue(given != nullptr ? numberIn(field->get(*given)) : std::nullopt);
                cell->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 16);
                row.cells.emplace_back(field, cell);
                grid->addWidget(cell, line, static_cast<int>(row.cells.size()));
            }
        }
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* stack = new QVBoxLayout(this);
    stack->addWidget(wrappedJointNote(
        tr("The bending strengths that meet the column at each end: nominal under ACI 318, and design values under "
           "EN 1998-1. Add the beams of both sides, with their slab bars, in the worse sense of sway.")));
    stack->addLayout(grid);
    stack->addWidget(m_note);
    stack->addWidget(buttons);
}

bool JointsDialog::isComplete() {
    for (const Row& row : m_rows) {
        NumberField* beams = row.cells.front().second;
        for (const auto& [field, cell] : row.cells) {
            emit cell->editingFinished(); // enters what is being typed
            if (cell->isMarked()) {
                cell->setFocus();
                return false;
            }
            if (cell->value() && !beams->value()) {
                m_note->setText(tr("Give this joint the strength of its beams, or empty its row."));
                setTone(*m_note, Tone::Bad, *this);
                beams->setFocus();
                return false;
            }
        }
    }
    return true;
}

void JointsDialog::accept() {
    if (!isComplete()) {
        return;
    }
    std::vector<SeismicJoint> joints;
    for (const Row& row : m_rows) {
        if (row.cells.front().second->value()) {
            SeismicJoint& joint = joints.emplace_back(row.joint);
            for (const auto& [field, cell] : row.cells) {
                const std::optional<double> value = cell->value();
                field->set(joint, value ? InputValue(*value) : InputValue());
            }
        }
    }
    m_document.editCurrent(tr("Change the joints"), [&](Column& column) {
        if (!std::ranges::is_permutation(column.seismic.joints, joints)) {
            column.seismic.joints = joints;
        }
    });
    QDialog::accept();
}

JointsButton::JointsButton(Document& document) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(this, &QPushButton::clicked, this, [this, &document] { JointsDialog(document, window()).exec(); });
}

bool JointsButton::concerns(const Column& column) {
    return takesJoints(column);
}

void JointsButton::display(const Column& column) {
    setText(tr("%1 of 4 given…").arg(column.seismic.joints.size()));
}

} // namespace prumo::ui
