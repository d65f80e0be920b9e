#pragma once

#include "ui/kit/document/results.h"

#include <QScrollArea>

class QToolButton;

namespace prumo::ui {

class ColumnForm;

/// The current column's name, materials, member, and its code's options.
class PropertiesPanel final : public QScrollArea {
    Q_OBJECT
public:
    PropertiesPanel(Document& document, Results& results);

private:
    void refresh();
    void rebuildOptions(const Code* code);
    void markProblems();

    Document& m_document;
    Results& m_results;
    ColumnForm* m_inputs;
    QToolButton* m_projectsCode; ///< shown while the column has another
    ColumnForm* m_options = nullptr;
    const Code* m_optionsCode = nullptr;
};

} // namespace prumo::ui
