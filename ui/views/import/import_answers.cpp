// The import dialog's questions, and what each answer changes.
#include "core/codes/parameters.h"
#include "core/codes/registry/registry.h"
#include "core/model/fields.h"
#include "core/project/import/column_answers.h"
#include "core/project/import/unfactored_combinations.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/import/import_dialog.h"
#include "ui/views/import/import_preview.h"
#include "ui/views/import/mapping_panel.h"
#include "ui/views/import/question_bar.h"

#include <QFormLayout>
#include <algorithm>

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
    case ImportQuestion::Topic::Direction:
        askAboutDirection(text, question.names);
        break;
    case ImportQuestion::Topic::MixedSpectra:
        askAboutSpectra(text, question.names);
        break;
    case ImportQuestion::Topic::Marks:
        askAboutMarks(text, question.names);
        break;
    case ImportQuestion::Topic::Torsion:
        askAboutTorsion(text);
        break;
    case ImportQuestion::Topic::Factor:
        askAboutFactor(text);
        break;
    case ImportQuestion::Topic::Sway:
        askAboutSway(text);
        break;
    }
    if (question.message.id == m_askedId) { // the user is answering it, on pages of their own choice
        return;
    }
    m_askedId = question.message.id;
    if (question.topic >= ImportQuestion::Topic::Torsion) {
        m_preview->turnToForces();
        return;
    }
    if (question.topic >= ImportQuestion::Topic::Kinds) {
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
    if (!alongX.has(TableField::Mx) && !alongX.has(TableField::MxTop) &&
        takeXAsMemberAxis(alongX, m_mapping->headings())) {
        answers.insert(answers.begin(), {"member-axis", tr("x runs along the &member"),
                                         tr("Mx is torsion, and My and Mz become Prumo's Mx and My"), [this, alongX] {
                                             m_mapping->amend([&](TableMapping& mapping) { mapping = alongX; });
                                         }});
    }
    m_question->ask(question,
                    tr("Under Headings, choose what each one holds. Leave out only what the check does not need."),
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
    std::vector<QuestionBar::Answer> answers{
        {"all-factored", tr("They are &factored combinations"), tr("Check each alone, with no further factor"),
         answer(Basis::Unknown, [](const LoadCase& /*each*/) { return LoadKind::Design; })},
        {"all-left-out", tr("&Leave them out"), tr("Their values reach no load"),
         answer(Basis::Unknown, [](const LoadCase& /*each*/) { return std::nullopt; })}};
    if (mayBeCombinations(m_reading.forces.cases) && !m_factor->value()) {
        offerUsualFactor(answers);
    }
    m_question->ask(question, tr("Choose each one's kind below, or answer for all of them."), answers);
}

QuestionBar::Answer ImportDialog::factorAnswer(const char* id, const QString& text, const QString& tip, double factor) {
    return {id, text, tip, [this, factor] {
                m_factor->setValue(factor);
                read();
            }};
}

void ImportDialog::offerUsualFactor(std::vector<QuestionBar::Answer>& answers) {
    const Column* current = m_document.current();
    const Code* code = current != nullptr ? findCode(current->code) : nullptr;
    if (const std::optional<double> factor = code != nullptr ? code->info().singleLoadFactor : std::nullopt) {
        const QString figures = toQt(m_document.wording().quantity({*factor, Dimension::None}));
        answers.insert(answers.begin(),
                       factorAnswer("usual-factor", tr("Characteristic: &multiply by %1").arg(figures),
                                    tr("Each row is a combination with no factors, and becomes a design load"),
                                    *factor));
    }
}

void ImportDialog::askAboutFactor(const QString& question) {
    std::vector<QuestionBar::Answer> answers{
        factorAnswer("no-factor", tr("They are &design loads"), tr("Check each alone, with no further factor"), 1.0)};
    offerUsualFactor(answers);
    m_question->ask(question,
                    tr("The check needs ultimate combinations. Export those, or give characteristic ones a factor."),
                    answers);
}

void ImportDialog::askAboutSway(const QString& question) {
    const auto answer = [this](FrameSway sway) {
        return [this, sway] {
            m_sway->setCurrentIndex(m_sway->findData(toQt(namesOf(sway).id)));
            read();
        };
    };
    m_question->ask(question, tr("The answer gives the supports of the table's columns."),
                    {{"sway-braced", tr("It is &braced"), tr("Walls or cores hold it, or its drift may be neglected"),
                      answer(FrameSway::Braced)},
                     {"sway-second-order", tr("The forces i&nclude P-Δ"),
                      tr("It sways, and the analysis was of second order"), answer(FrameSway::SecondOrder)},
                     {"sway-first-order", tr("It s&ways, with no P-Δ"),
                      tr("Each column then needs its storey's γz or Q"), answer(FrameSway::FirstOrder)}});
}

void ImportDialog::chooseKind(const std::string& name, const std::optional<CaseChoice>& choice) {
    m_settings.kinds[name] = choice ? std::optional(choice->kind) : std::nullopt;
    if (choice) {
        m_settings.earthquakes[name] = {choice->direction, choice->isSpectrum, choice->earthquake};
    }
    read();
}

void ImportDialog::askAboutDirection(const QString& question, const std::vector<std::string>& cases) {
    const auto leaveOut = [this, cases] {
        for (const std::string& name : cases) {
            m_settings.kinds[name] = std::nullopt;
        }
        read();
    };
    m_question->ask(question, tr("Choose each one's direction in the building below."),
                    {{"all-left-out", tr("&Leave them out"), tr("Their values reach no load"), leaveOut}});
}

void ImportDialog::askAboutSpectra(const QString& question, const std::vector<std::string>& signedCases) {
    const auto leaveOut = [this](bool spectra) {
        return [this, spectra] {
            for (const LoadCase& each : m_reading.forces.cases) {
                if (each.kind == LoadKind::Seismic && each.isSpectrum == spectra) {
                    m_settings.kinds[each.name] = std::nullopt;
                }
            }
            read();
        };
    };
    const auto dropSigns = [this, signedCases] {
        for (const std::string& name : signedCases) {
            m_settings.earthquakes[name].isSpectrum = true;
        }
        read();
    };
    m_question->ask(
        question, tr("Keep the set that the building is designed for."),
        {{"keep-spectra", tr("Keep &the spectra"), tr("Leave out the earthquakes with signs"), leaveOut(false)},
         {"keep-signed", tr("Keep those &with signs"), tr("Leave out the spectra"), leaveOut(true)},
         {"all-magnitudes", tr("Take all as &magnitudes"),
          tr("Every force then acts with either sign, which is on the safe side"), dropSigns}});
}

void ImportDialog::askAboutMarks(const QString& question, const std::vector<std::string>& cases) {
    const auto answer = [this, cases](bool holds) {
        return [this, cases, holds] {
            for (const std::string& name : cases) {
                m_settings.earthquakes[name].isInCombination = holds;
            }
            read();
        };
    };
    m_question->ask(
        question,
        tr("Choose below, or answer for all that remain. Under NBR 6118 an earthquake lowers γc and γs, so "
           "an envelope that also holds other combinations must count as having none."),
        {{"no-earthquake", tr("&None holds an earthquake"), tr("They are ordinary design loads"), answer(false)},
         {"all-earthquake", tr("Eac&h holds an earthquake"), tr("They are seismic combinations"), answer(true)}});
}

void ImportDialog::askAboutTorsion(const QString& question) {
    const auto answer = [this](const char* id) {
        return [this, id] {
            m_torsion->setCurrentIndex(m_torsion->findData(id));
            read();
        };
    };
    m_question->ask(
        question,
        tr("An analysis gives almost every column a little torque, which it sheds as it cracks. It is needed only "
           "where "
           "the structure would not stand without it, as under a canopy on one column."),
        {{"torsion-equilibrium", tr("&Needed for equilibrium"), tr("All of it is checked"), answer("equilibrium")},
         {"torsion-compatibility", tr("&Compatibility only"), tr("The code then cuts it, or neglects it"),
          answer("compatibility")}});
}

QLayout* ImportDialog::makeColumnAnswers() {
    const Wording& wording = m_document.wording();
    const OptionSpec torsion = torsionRow().option;
    m_torsion = new ChoiceField;
    m_torsion->setObjectName("import-torsion");
    m_torsion->setAccessibleName(toQt(wording.text(torsion.label)));
    m_torsion->setToolTip(toQt(wording.text(torsion.help)));
    m_torsion->addItem(tr("As each column says"));
    for (const OptionSpec::Choice& choice : torsion.choices) {
        m_torsion->addItem(toQt(wording.text(choice.label)), toQt(choice.id));
    }
    m_torsion->setCurrentIndex(std::max(0, m_torsion->findData(toQt(m_settings.torsion))));
    connect(m_torsion, &QComboBox::activated, this, &ImportDialog::read);

    const FieldSpec& frame = *findField(fieldsOf<Seismic>(), "frame");
    m_frame =
        described(new ChoiceField, "import-frame", toQt(wording.text(frame.name)), toQt(wording.text(frame.help)));
    m_frame->addItem(tr("As each column says"));
    for (const Named<SeismicFrame>& each : Names<SeismicFrame>::all) {
        m_frame->addItem(toQt(wording.text(each.label)), toQt(each.id));
    }
    connect(m_frame, &QComboBox::activated, this, &ImportDialog::read);

    const FieldSpec& sds = *findField(fieldsOf<Seismic>(), "sds");
    m_sds = new NumberField(m_document, Dimension::None);
    m_sds->setObjectName("import-sds");
    m_sds->describe(toQt(wording.text(sds.name)), toQt(wording.text(sds.help)));
    m_sds->setOptional();
    m_sds->setEmptyText(toQt(wording.text(sds.ifEmpty)));
    m_sds->setRange(sds.measure.low, sds.measure.high);
    connect(m_sds, &NumberField::edited, this, &ImportDialog::read);

    m_columnAnswers = new QFormLayout;
    m_columnAnswers->setVerticalSpacing(4);
    m_columnAnswers->addRow(m_torsion->accessibleName(), m_torsion);
    m_columnAnswers->addRow(m_frame->accessibleName(), m_frame);
    m_columnAnswers->addRow(m_sds->accessibleName(), m_sds);
    m_columnAnswers->setRowVisible(m_torsion, false);
    m_columnAnswers->setRowVisible(m_frame, false);
    m_columnAnswers->setRowVisible(m_sds, false);
    return m_columnAnswers;
}

QLayout* ImportDialog::makeTableAnswers() {
    const Wording& wording = m_document.wording();
    m_factor = new NumberField(m_document, Dimension::None);
    m_factor->setObjectName("import-factor");
    m_factor->describe(tr("Factor on the combinations"),
                       tr("For characteristic combinations. With 1, they are design loads as they stand"));
    m_factor->setOptional();
    m_factor->setEmptyText(tr("none"));
    m_factor->setRange(leastImportFactor, largestImportFactor);
    connect(m_factor, &NumberField::edited, this, &ImportDialog::read);

    m_sway = described(new ChoiceField, "import-sway", tr("Sway"),
                       tr("The answer gives the supports of the table's columns."));
    m_sway->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_sway->addItem(tr("As each column says"));
    for (const Named<FrameSway>& each : Names<FrameSway>::all) {
        m_sway->addItem(toQt(wording.text(each.label)), toQt(each.id));
    }
    connect(m_sway, &QComboBox::activated, this, &ImportDialog::read);

    m_tableAnswers = new QFormLayout;
    m_tableAnswers->setVerticalSpacing(4);
    m_tableAnswers->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    for (QWidget* field : std::initializer_list<QWidget*>{m_factor, m_sway}) {
        m_tableAnswers->addRow(field->accessibleName(), field);
        m_tableAnswers->setRowVisible(field, false);
    }
    return m_tableAnswers;
}

void ImportDialog::showColumnAnswers() {
    const bool lacksSds = std::ranges::count(m_reading.merged.notes, needsSdsId,
                                             [](const InputWarning& note) { return note.message.id; }) > 0;
    m_columnAnswers->setRowVisible(m_torsion,
                                   std::ranges::any_of(m_reading.forces.members, &ImportedMember::hasTorque));
    m_tableAnswers->setRowVisible(m_factor, m_reading.forces.mayNeedFactor || m_factor->value());
    m_tableAnswers->setRowVisible(m_sway, m_sway->currentIndex() > 0); // until then it is a question
    const bool hasEarthquake = std::ranges::any_of(m_reading.forces.cases, [](const LoadCase& each) {
        return each.kind == LoadKind::Seismic || each.earthquake || each.mark == LoadCase::Mark::Doubtful;
    });
    m_columnAnswers->setRowVisible(m_frame, (hasEarthquake && !m_settings.isPaste) || m_frame->currentIndex() > 0);
    m_columnAnswers->setRowVisible(m_sds, lacksSds || m_sds->value());
}

} // namespace prumo::ui
