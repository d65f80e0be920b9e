#pragma once

#include "core/model/load.h"

#include <QDialog>

#include <vector>

class QLabel;
class QLineEdit;

namespace prumo::ui {

class Document;
class NumberField;

/// Asks for a combination of the engineer's own: a name, and a factor for each of the current column's loads that is
/// not yet factored.
class CombinationDialog final : public QDialog {
    Q_OBJECT
public:
    CombinationDialog(const Document& document, LoadSum first, QWidget* parent);

    /// Without the loads that have no factor.
    [[nodiscard]] LoadSum sum() const;
    void accept() override;

private:
    struct Factor {
        std::string load;
        NumberField* field = nullptr;
    };

    const Document& m_document;
    LoadSum m_first;
    QLineEdit* m_name;
    QLabel* m_note;
    std::vector<Factor> m_factors;
};

} // namespace prumo::ui
