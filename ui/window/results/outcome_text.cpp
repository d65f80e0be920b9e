#include "ui/window/results/outcome_text.h"

#include "core/codes/registry.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/loads/load_fields.h"

#include <QRegularExpression>

namespace prumo::ui {

VerdictLook OutcomeText::look(Verdict verdict, const Wording& wording) {
    const QString word = toQt(wording.text(namesOf(verdict).label));
    switch (verdict) {
    case Verdict::Pass:
        return {word, Tone::Good, "check-circle-fill"};
    case Verdict::Fail:
        return {word, Tone::Bad, "x-circle-fill"};
    case Verdict::OutOfScope:
        break;
    }
    return {word, Tone::Caution, "question-circle-fill"};
}

VerdictLook OutcomeText::look(const Outcome* outcome, const Wording& wording) {
    if (outcome == nullptr) {
        return {tr("Checking…")};
    }
    return outcome->result ? look(outcome->result->verdict, wording)
                           : VerdictLook{tr("BAD INPUT"), Tone::Bad, "exclamation-triangle-fill"};
}

QString OutcomeText::problem(const InputProblem& problem, const Column& column, const Wording& wording) {
    const QString cause = toQt(wording.text(problem.message));
    return problem.field.empty() ? cause
                                 : QStringLiteral("%1: %2").arg(fieldName(toQt(problem.field), column, wording), cause);
}

QString OutcomeText::reason(const Outcome& outcome, const Wording& wording) {
    if (!outcome.result) {
        return problem(outcome.problems.front(), outcome.column, wording);
    }
    return toQt(wording.text(describeReason(*outcome.result)));
}

QString OutcomeText::notChecked(const Outcome& outcome, const Wording& wording) {
    QStringList labels;
    if (outcome.result) {
        for (const Unchecked& item : outcome.result->notChecked) {
            labels.append(toQt(wording.text(item.label)));
        }
    }
    return labels.isEmpty() ? QString() : tr("Not checked: %1").arg(labels.join(QStringLiteral(", ")));
}

int OutcomeText::warningCount(const Outcome& outcome) {
    return outcome.result
               ? static_cast<int>(std::ranges::count(outcome.result->findings, Severity::Warning, &Finding::severity))
               : 0;
}

QString OutcomeText::fieldName(const QString& key, const Column& column, const Wording& wording) {
    static const QRegularExpression listItem(QStringLiteral("^(section\\.bars|loads)\\[(\\d+)\\]\\.?(.*)$"));
    if (const QRegularExpressionMatch item = listItem.match(key); item.hasMatch()) {
        const std::size_t index = item.captured(2).toULongLong();
        if (item.captured(1) != u"loads") {
            return tr("Bar %1").arg(index + 1);
        }
        const std::vector<LoadField> fields = loadFields();
        const auto field = std::ranges::find(fields, item.captured(3), &LoadField::key);
        return tr("Load “%1”, %2")
            .arg(toQt(column.loads.at(index).name), field == fields.end() ? item.captured(3) : field->title());
    }
    if (const Code* code = findCode(column.code); code != nullptr && key.startsWith(u"options.")) {
        if (const OptionSpec* option = code->info().findOption(key.section(u'.', 1).toStdString())) {
            return toQt(wording.text(option->label));
        }
    }
    const QHash<QString, QString> names{
        {"code", tr("Code")},
        {"concrete.creep_coefficient", tr("Creep coefficient")},
        {"concrete.fck_mpa", tr("Concrete strength, fck")},
        {"loads", tr("Loads")},
        {"member", tr("Member")},
        {"member.le_about_x_mm", tr("Effective length about x")},
        {"member.le_about_y_mm", tr("Effective length about y")},
        {"member.length_mm", tr("Length")},
        {"section.b_mm", tr("Width, b")},
        {"section.cover_mm", tr("Cover")},
        {"section.d_mm", tr("Diameter of the section")},
        {"section.h_mm", tr("Depth, h")},
        {"section.outline_mm", tr("Outline")},
        {"section.ties.d_mm", tr("Diameter of the ties")},
        {"section.ties.spacing_mm", tr("Spacing of the ties")},
        {"steel.es_mpa", tr("Steel modulus, Es")},
        {"steel.fyk_mpa", tr("Steel strength, fyk")},
    };
    return names.value(key, key);
}

} // namespace prumo::ui
