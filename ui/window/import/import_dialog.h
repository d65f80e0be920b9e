#pragma once

#include "core/io/loads/load_merge.h"
#include "ui/window/document/document.h"
#include "ui/window/document/latest_job.h"
#include "ui/window/look/theme.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace prumo::ui {

class ImportPreview;
class MappingPanel;

/// Previews a force table as the user maps it and answers its questions. Nothing changes before `apply`.
class ImportDialog final : public QDialog {
    Q_OBJECT
public:
    /// There is at least one sheet.
    ImportDialog(Document& document, std::vector<Table> sheets, QWidget* parent);

    /// Once accepted: puts the loads in the document as one undo step, and gives lines that say what changed.
    [[nodiscard]] QStringList apply() const;

private:
    struct Reading {
        ImportedForces forces;
        MergedLoads merged;
        std::optional<InputError> error;
    };

    [[nodiscard]] QLayout* makeSettings();
    [[nodiscard]] QLayout* makeFooter();
    void useSheet(const std::optional<TableMapping>& preset);
    /// The column that a new project starts with gives way to the table's, unless the user has changed it.
    [[nodiscard]] bool replacesTheStarter() const;
    void read();
    void showReading();
    void showError(const InputError& error);
    void say(Tone tone, const QString& text);
    void confirmGuesses();
    [[nodiscard]] QString summary() const;
    [[nodiscard]] QStringList notes() const;

    Document& m_document;
    std::shared_ptr<const std::vector<Table>> m_sheets;
    std::shared_ptr<const Project> m_project;
    ImportSettings m_settings;
    Reading m_reading;
    std::optional<TableMapping> m_remembered;
    bool m_isRecognised = false;
    QComboBox* m_sheet;
    MappingPanel* m_mapping;
    ImportPreview* m_preview;
    QPlainTextEdit* m_notes;
    QLabel* m_status;
    QCheckBox* m_addColumns = nullptr;
    QCheckBox* m_keepLoads = nullptr;
    QCheckBox* m_addExtremes = nullptr;
    QPushButton* m_confirm = nullptr;
    QPushButton* m_import = nullptr;
    LatestJob m_job;
};

} // namespace prumo::ui
