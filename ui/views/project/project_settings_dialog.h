#pragma once

#include "ui/kit/document/document.h"
#include "ui/kit/widgets/theme.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QScrollArea;

namespace prumo::ui {

class ColumnForm;

/// The project's code, materials, options, units, language and paper. Accepting it is one undo step.
class ProjectSettingsDialog final : public QDialog {
    Q_OBJECT
public:
    ProjectSettingsDialog(Document& document, QWidget* parent);
    ~ProjectSettingsDialog() override;

    void accept() override;

private:
    void addChoices(QFormLayout& form);
    [[nodiscard]] QLayout* makeFoot();
    /// After another code or other units were chosen.
    void followChoices();
    void say(Tone tone, const QString& text);
    void rebuildForm();
    void showValues();
    /// Enters what is being typed. Empty, with the field in sight, if a value is refused.
    [[nodiscard]] std::optional<ProjectDefaults> entered();
    [[nodiscard]] std::optional<DesignCriteria> criteriaUnder(const ProjectDefaults& defaults) const;
    void saveAsTemplate();

    Document& m_document;
    ProjectDefaults m_before;
    bool m_isNew;       ///< the project holds nothing yet, so it takes a code's usual materials and starter
    Document m_scratch; ///< its one column holds the values that are being edited
    QComboBox* m_code = nullptr;
    QComboBox* m_units = nullptr;
    QComboBox* m_language = nullptr;
    QComboBox* m_paper = nullptr;
    QCheckBox* m_strengthLevel = nullptr;
    QCheckBox* m_dropOverrides = nullptr;
    QLabel* m_note;
    QScrollArea* m_area;
    ColumnForm* m_form = nullptr;
};

} // namespace prumo::ui
