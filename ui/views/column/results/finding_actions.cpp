#include "ui/views/column/results/finding_actions.h"

#include "core/check/assumptions.h"
#include "core/check/fire_check.h"
#include "core/check/import_review.h"
#include "core/check/input_review.h"
#include "core/codes/finding_ids.h"
#include "core/codes/registry/seismic_inputs.h"
#include "core/model/provenance.h"
#include "ui/kit/widgets/field_marks.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/properties/joints_editor.h"
#include "ui/views/project/project_settings_dialog.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTimer>
#include <QVBoxLayout>
#include <map>

namespace prumo::ui {
namespace {

FindingAction editing(const QString& label, std::function<void(Column&)> change) {
    return {label,
            [label, change = std::move(change)](Document& document, QWidget*) { document.editCurrent(label, change); }};
}

/// Both take a literal.
FindingAction goingToField(const QString& label, std::string_view key) {
    return {label, [key](Document&, QWidget* parent) { focusField(*parent->window(), key); }};
}

FindingAction goingToProjectsField(const QString& label, std::string_view key) {
    return {label, [key](Document& document, QWidget* parent) {
                ProjectSettingsDialog dialog(document, parent->window());
                QTimer::singleShot(0, &dialog, [&dialog, key] { focusField(dialog, key); }); // once it is shown
                dialog.exec();
            }};
}

void forgetOutsideCheck(Column& column, std::string_view id) {
    std::erase_if(column.checkedElsewhere, [id](const OutsideCheck& each) { return each.id == id; });
}

/// The tables do not cover the column or fail it, or the advanced method doubts them.
bool offersAdvancedMethod(const Finding& finding, const ColumnResult& result) {
    if (!result.fire || result.fire->method == FireMethod::Advanced) {
        return false;
    }
    const bool isOutOfScope = finding.severity == Severity::OutOfScope && finding.cure != Cure::MissingInput;
    return finding.message.id == finding_id::fireSecondOpinion || finding.message.id == fireFailureId ||
           (isOutOfScope && std::ranges::count(result.checks.back().remarks.findings, finding) > 0);
}

} // namespace

std::vector<FindingAction> FindingActions::of(const Finding& finding, const Outcome& outcome, const Wording& wording) {
    const Message& message = finding.message;
    const std::vector<Assumption>& assumptions = outcome.result->assumptions;
    if (const auto found = std::ranges::find(assumptions, message, &Assumption::finding); found != assumptions.end()) {
        const auto stating = [&](const Message& value, Settled settled) {
            return editing(tr("State: %1").arg(toQt(wording.text(value))),
                           [assumption = *found, settled](Column& column) { state(column, assumption, settled); });
        };
        if (!endsWhenStated(*found)) {
            return {stating(found->asTried, Settled::AsTried)};
        }
        return {stating(found->asAssumed, Settled::AsAssumed), stating(found->asTried, Settled::AsTried)};
    }
    if (message.id == assumedSectionId) {
        return {editing(tr("Confirm the section"), [](Column& column) { column.section.isAssumed = false; })};
    }
    if (message.id == assumedLengthId) {
        return {editing(tr("Confirm the length"), [](Column& column) { column.member->lengthIsAssumed = false; })};
    }
    if (message.id == leftOverLengthId || message.id == leftOverBracedLengthId) {
        const auto settling = [&](const QString& label, LeftOver settled) {
            return editing(
                label, [message, settled](Column& column) { settleLeftOverLength(*column.member, message, settled); });
        };
        return {settling(tr("Keep the effective length"), LeftOver::Kept),
                settling(tr("Scale it with the length"), LeftOver::Scaled)};
    }
    if (message.id == finding_id::seismicNoSds) {
        return {goingToField(tr("Give this column SDS"), "seismic.sds"),
                goingToProjectsField(tr("Give the project SDS…"), "seismic.sds")};
    }
    if (message.id == finding_id::seismicClearHeight || message.id == finding_id::seismicNoHeight) {
        return {goingToField(tr("Give the clear height"), "seismic.clear_height_mm")};
    }
    if (finding.culprit == Culprit::Torsion) {
        return {goingToField(tr("Choose for this column"), "options.torsion"),
                goingToProjectsField(tr("Choose for the project…"), "options.torsion")};
    }
    if (offersAdvancedMethod(finding, *outcome.result)) {
        return {
            editing(tr("Use the advanced method"), [](Column& column) { column.fire->method = FireMethod::Advanced; })};
    }
    const std::vector<ImportDoubt>& doubts = outcome.column.importDoubts;
    if (const auto found = std::ranges::find(doubts, message, describeDoubt);
        found != doubts.end() && finding.severity != Severity::Note) {
        const std::map<ImportDoubt::Kind, QString> answers{
            {ImportDoubt::Kind::Unfactored, tr("They are design loads")},
            {ImportDoubt::Kind::AssumedBraced, tr("It is braced")},
            {ImportDoubt::Kind::Lightweight, tr("It is normalweight concrete")}};
        const QString label = answers.contains(found->kind) ? answers.at(found->kind) : tr("Dismiss");
        return {editing(label, [doubt = *found](Column& column) { dismiss(column, doubt); })};
    }
    return {};
}

std::vector<FindingAction> FindingActions::of(const Unchecked& item, const Column& column) {
    std::vector<FindingAction> actions;
    const Seismic& seismic = column.seismic;
    if (item.id == fireCheckId) {
        actions = {goingToField(tr("Give this column a time"), "fire.required_min"),
                   goingToProjectsField(tr("Give the project one…"), "fire.required_min")};
    } else if (item.id == "seismic-detailing" && !seismic.frame) {
        actions = {goingToField(tr("Choose for this column"), seismicFrameKey),
                   goingToProjectsField(tr("Choose for the project…"), seismicFrameKey)};
    } else if (item.id == "confinement") {
        std::string_view key = "seismic.q0";
        if (seismic.behaviourFactor) {
            key = seismic.period ? "seismic.tc_s" : "seismic.t1_s";
        }
        actions = {goingToField(tr("Give them to this column"), key),
                   goingToProjectsField(tr("Give them to the project…"), key)};
    } else if (item.id == "strong-column") {
        actions.push_back({tr("Give the joints…"), [](Document& document, QWidget* parent) {
                               JointsDialog(document, parent->window()).exec();
                           }});
    }
    actions.push_back(markCheckedElsewhere(item));
    return actions;
}

FindingAction FindingActions::markCheckedElsewhere(const Unchecked& item) {
    return {tr("Checked elsewhere…"),
            [item](Document& document, QWidget* parent) { askWhereChecked(item, document, parent); }};
}

FindingAction FindingActions::unmark(const Unchecked& item) {
    return editing(tr("Remove the mark"), [id = item.id](Column& column) { forgetOutsideCheck(column, id); });
}

void FindingActions::askWhereChecked(const Unchecked& item, Document& document, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(tr("Checked elsewhere: %1").arg(toQt(document.wording().text(item.label))));
    auto* note =
        described(new QLineEdit, "outside-note", tr("Where it was checked"), tr("The memorial prints this line"));
    note->setMinimumWidth(dialog.fontMetrics().horizontalAdvance(u'0') * 56);
    auto* everyColumn =
        described(new QCheckBox(tr("For every column of the project")), "outside-every-column",
                  tr("For every column of the project"), tr("It replaces what they say of this item now"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* accept = buttons->button(QDialogButtonBox::Ok);
    accept->setEnabled(false);
    QObject::connect(note, &QLineEdit::textChanged, accept,
                     [accept](const QString& text) { accept->setEnabled(!text.trimmed().isEmpty()); });
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(new QLabel(tr("Say where and how it was checked. The memorial prints this line.")));
    for (QWidget* each : std::initializer_list<QWidget*>{note, everyColumn, buttons}) {
        layout->addWidget(each);
    }
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    std::vector<Column> marked;
    for (const Column& column : document.project().columns) {
        if (everyColumn->isChecked() || column.id == document.selection().column) {
            forgetOutsideCheck(marked.emplace_back(column), item.id);
            marked.back().checkedElsewhere.push_back({std::string(item.id), note->text().trimmed().toStdString()});
        }
    }
    document.replaceColumns(tr("Mark as checked elsewhere"), std::move(marked));
}

} // namespace prumo::ui
