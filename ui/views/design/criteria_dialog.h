#pragma once

#include "ui/kit/document/document.h"

#include <QDialog>

class QCheckBox;
class QFormLayout;

namespace prumo::ui {

/// The project's design criteria. Accepting it is one undo step.
class CriteriaDialog final : public QDialog {
    Q_OBJECT
public:
    CriteriaDialog(Document& document, QWidget* parent);

    void accept() override;

private:
    void rebuildForm();
    void addSizes(QFormLayout& form, const char* id, const QString& name, std::vector<double>& stock,
                  std::vector<double> offered);
    void addFields(QFormLayout& form);

    Document& m_document;
    Column m_sample; ///< of the project's code
    DesignCriteria m_criteria;
    QCheckBox* m_isUsed;
    QWidget* m_form = nullptr;
};

} // namespace prumo::ui
