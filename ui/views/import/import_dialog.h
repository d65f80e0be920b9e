#pragma once

#include "core/project/import/case_choices.h"
#include "core/project/import/load_merge.h"
#include "core/project/import/pasted_loads.h"
#include "core/project/mapping/recognition.h"
#include "ui/kit/document/document.h"
#include "ui/kit/document/latest_job.h"
#include "ui/kit/widgets/theme.h"
#include "ui/views/import/question_bar.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace prumo::ui {

class ImportPreview;
class MappingPanel;
class NumberField;
class PresetBar;

/// Previews a force table as the user maps it and answers its questions. Nothing changes before `apply`.
class ImportDialog final : public QDialog {
    Q_OBJECT
public:
    /// There is at least one sheet.
    ImportDialog(Document& document, std::vector<Table> sheets, QWidget* parent);
    /// For pasted rows that leave a question open. Once it is accepted, the caller pastes `forces`.
    ImportDialog(Document& document, const PastedTable& pasted, QWidget* parent);

    [[nodiscard]] const ImportedForces& forces() const { return m_reading.forces; }
    /// Once accepted: puts the table in the document as one undo step, and gives lines that say what changed.
    [[nodiscard]] QStringList apply() const;

    /// Those that the user may choose for a text file, the most usual first.
    [[nodiscard]] static QStringList encodings();

private:
    struct Reading {
        ImportedForces forces;
        MergedLoads merged;
        std::optional<InputError> error;
    };

    ImportDialog(Document& document, std::vector<Table> sheets, ImportSettings settings, QWidget* parent);

    [[nodiscard]] QLayout* makeSettings();
    [[nodiscard]] QWidget* makeConcrete();
    /// The list that shows a text file's encoding, and reads the file again in another.
    [[nodiscard]] QWidget* makeEncodings(PresetBar& presets);
    [[nodiscard]] QLayout* makeFooter();
    void listSheets();
    void useSheet(const std::optional<TableMapping>& preset);
    /// The column that a new project starts with gives way to the table's, unless the user has changed it.
    [[nodiscard]] bool replacesTheStarter() const;
    [[nodiscard]] MergeSettings mergeSettings() const;
    void read();
    void showReading();
    void showError(const InputError& error);
    void say(Tone tone, const QString& text);
    // In import_answers.cpp.
    void ask(const ImportQuestion& question);
    void askAboutColumns(const QString& question, const std::vector<std::string>& headings);
    void askAboutCompression(const QString& question);
    void askAboutSharedName(const QString& question);
    void askAboutKinds(const QString& question);
    void askAboutDirection(const QString& question, const std::vector<std::string>& cases);
    void askAboutSpectra(const QString& question, const std::vector<std::string>& signedCases);
    void askAboutMarks(const QString& question, const std::vector<std::string>& cases);
    void askAboutTorsion(const QString& question);
    void askAboutFactor(const QString& question);
    void askAboutSway(const QString& question);
    [[nodiscard]] QuestionBar::Answer factorAnswer(const char* id, const QString& text, const QString& tip,
                                                   double factor);
    /// With the usual factor of the project's code, if it has one.
    void offerUsualFactor(std::vector<QuestionBar::Answer>& answers);
    /// The rows for torsion and SDS, each shown only where the table makes it matter.
    [[nodiscard]] QLayout* makeColumnAnswers();
    /// Likewise for the factor and sway. They stand under the preview, since a small screen has no room beside it.
    [[nodiscard]] QLayout* makeTableAnswers();
    void showColumnAnswers();
    /// No choice leaves the case out.
    void chooseKind(const std::string& name, const std::optional<CaseChoice>& choice);

    [[nodiscard]] QString summary() const;
    [[nodiscard]] QStringList notes() const;

    Document& m_document;
    std::shared_ptr<const std::vector<Table>> m_sheets;
    std::shared_ptr<const Project> m_project;
    ImportSettings m_settings;
    Reading m_reading;
    std::optional<InputError> m_encodingError; ///< while the chosen encoding does not fit the file
    std::optional<TableMapping> m_remembered;
    bool m_isRecognised = false;
    bool m_isSheetChosen = false; ///< by the user
    UnreadSheets m_unread;
    TableFormat m_format = TableFormat::Unknown;
    std::string_view m_askedId; ///< of the question that is shown
    QComboBox* m_sheet;
    MappingPanel* m_mapping;
    ImportPreview* m_preview;
    QuestionBar* m_question;
    QPlainTextEdit* m_notes;
    QLabel* m_status;
    QCheckBox* m_takeGeometry = nullptr;
    NumberField* m_concrete = nullptr; ///< of new columns, where the table gives none
    QFormLayout* m_columnAnswers = nullptr;
    QFormLayout* m_tableAnswers = nullptr;
    NumberField* m_factor = nullptr;
    QComboBox* m_sway = nullptr;
    QComboBox* m_torsion = nullptr;
    QComboBox* m_frame = nullptr;
    NumberField* m_sds = nullptr;
    QCheckBox* m_addColumns = nullptr;
    QCheckBox* m_keepLoads = nullptr;
    QCheckBox* m_addExtremes = nullptr;
    QPushButton* m_import = nullptr;
    LatestJob m_job;
};

} // namespace prumo::ui
