#pragma once

#include "core/base/trace.h"
#include "ui/kit/document/document.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace prumo::ui {

class NumberField;

/// Works out one input of the current column from others, shows the steps as they are typed, and applies the
/// answer as one undo step. It keeps what was typed from one opening to the next.
class HelperDialog : public QDialog {
    Q_OBJECT
public:
    void openForCurrentColumn();
    void accept() override;

protected:
    HelperDialog(Document& document, const QString& title, const QString& introduction, QWidget* parent);

    /// Takes its defaults from the current column.
    virtual void prepare() {}
    /// Ends in `showAnswer` or `showProblem`.
    virtual void compute() = 0;
    virtual void apply() = 0;

    /// Computes, unless a field holds a number that it does not take.
    void refresh();
    /// A field for a number above zero; the dialog follows its edits.
    NumberField* makeField(const QString& id, const QString& name, const QString& meaning, Dimension dimension);
    /// The last line stands out.
    void showAnswer(const Trace& steps);
    void showProblem(const QString& cause);

    void setFirstField(QWidget* field) { m_firstField = field; }
    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] QVBoxLayout& body() const { return *m_body; }

private:
    Document& m_document;
    QVBoxLayout* m_body;
    QLabel* m_answer;
    QPushButton* m_apply = nullptr;
    QWidget* m_firstField = nullptr;
};

} // namespace prumo::ui
