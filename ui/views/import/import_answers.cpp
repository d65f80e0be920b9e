// The import dialog's questions, and what each answer changes.
#include "ui/render/text/qt_wording.h"
#include "ui/views/import/import_dialog.h"
#include "ui/views/import/import_preview.h"
#include "ui/views/import/mapping_panel.h"
#include "ui/views/import/question_bar.h"

namespace prumo::ui {

void ImportDialog::ask(const ImportQuestion& question) {
    QString text = toQt(m_document.wording().text(question.message));
    text = text.left(1).toUpper() + text.mid(1);
    switch (question.topic) {
    case ImportQuestion::Topic::UnusedColumns:
        askAboutColumns(text, question.names);
        break;
    case ImportQuestion::Topic::Compression:
        askAboutCompression(text);
        break;
    case ImportQuestion::Topic::SharedName:
        askAboutSharedName(text);
        break;
    case ImportQuestion::Topic::Kinds:
        askAboutKinds(text);
        break;
    }
    if (question.message.id == m_askedId) { // the user is answering it, on pages of their own choice
        return;
    }
    m_askedId = question.message.id;
    if (question.topic == ImportQuestion::Topic::Kinds) {
        m_preview->askForKinds();
        return;
    }
    m_preview->turnToTable();
    if (question.topic != ImportQuestion::Topic::Compression) {
        m_mapping->askForHeadings();
    }
}

void ImportDialog::askAboutColumns(const QString& question, const std::vector<std::string>& headings) {
    const auto leaveOut = [this, headings] {
        m_mapping->amend([&](TableMapping& mapping) {
            mapping.ignored.insert(mapping.ignored.end(), headings.begin(), headings.end());
        });
    };
    std::vector<QuestionBar::Answer> answers{
        {"ignore-columns", tr("&Leave these columns out"), tr("Their values reach no load"), leaveOut}};
    TableMapping alongX = m_mapping->mapping();
    if (!alongX.has(TableField::Mx) && takeXAsMemberAxis(alongX, m_mapping->headings())) {
        answers.insert(answers.begin(), {"member-axis", tr("x runs along the &member"),
                                         tr("Mx is torsion, and My and Mz become Prumo's Mx and My"), [this, alongX] {
                                             m_mapping->amend([&](TableMapping& mapping) { mapping = alongX; });
                                         }});
    }
    m_question->ask(
        question,
        tr("Under Headings, choose what each one holds. Leave out only what the check does not need, such as torsion."),
        answers);
}

void ImportDialog::askAboutCompression(const QString& question) {
    const auto answer = [this](bool negative) {
        return [this, negative] {
            m_settings.knowsCompression = true;
            m_mapping->amend([negative](TableMapping& mapping) { mapping.compressionNegative = negative; });
        };
    };
    m_question->ask(question, tr("Which sign does compression have in this table?"),
                    {{"sign-positive", tr("Po&sitive"), tr("As in Prumo"), answer(false)},
                     {"sign-negative", tr("&Negative"), tr("As in most analysis programs; in Prumo it is positive"),
                      answer(true)}});
}

void ImportDialog::askAboutSharedName(const QString& question) {
    const auto join = [this] {
        m_settings.joinMembers = true;
        read();
    };
    m_question->ask(question,
                    tr("Under Headings, choose a Column, Storey or Load that tells them apart, or check one column "
                       "for the loads of each."),
                    {{"join-members", tr("Check &one column for each member's loads"),
                      tr("The loads stay apart, and are never added together"), join}});
}

void ImportDialog::askAboutKinds(const QString& question) {
    using Basis = LoadCase::Basis;
    const auto answer = [this](Basis basis, auto kindOfCase) {
        return [this, basis, kindOfCase] {
            for (const LoadCase& each : m_reading.forces.cases) {
                if (each.basis == basis) {
                    m_settings.kinds[each.name] = kindOfCase(each);
                }
            }
            read();
        };
    };
    const auto has = [this](Basis basis) {
        return std::ranges::count(m_reading.forces.cases, basis, &LoadCase::basis) > 0;
    };
    if (has(Basis::Guessed)) {
        m_question->ask(
            question, tr("Choose each one's kind below, or confirm those that were guessed from their names."),
            {{"confirm-kinds", tr("&Confirm the kinds"), tr("Take each load case as the kind that is shown"),
              answer(Basis::Guessed, [](const LoadCase& each) { return each.kind; })}});
        return;
    }
    m_question->ask(
        question, tr("Choose each one's kind below, or answer for all of them."),
        {{"all-factored", tr("They are &factored combinations"), tr("Check each alone, with no further factor"),
          answer(Basis::Unknown, [](const LoadCase& /*each*/) { return LoadKind::Design; })},
         {"all-left-out", tr("&Leave them out"), tr("Their values reach no load"),
          answer(Basis::Unknown, [](const LoadCase& /*each*/) { return std::nullopt; })}});
}

} // namespace prumo::ui
