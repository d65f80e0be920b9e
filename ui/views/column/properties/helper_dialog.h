#pragma once

#include "core/codes/registry/working.h"
#include "ui/kit/document/document.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace prumo::ui {

class NumberField;

/// Works out one input of the current column from others, and shows the steps as they are typed. The column keeps
/// what was typed, as one undo step, and the dialog opens on that; for a column with none, on what it last held.
class HelperDialog : public QDialog {
    Q_OBJECT
public:
    void openForCurrentColumn();
    void accept() override;

protected:
    HelperDialog(Document& document, Working::Helper helper, Axis axis, const QString& title,
                 const QString& introduction, QWidget* parent);

    /// Shows the current column's inputs, if it has any.
    virtual void prepare(const Column& column) = 0;
    /// Gives a column what has been typed, or says why that cannot be done.
    [[nodiscard]] virtual std::optional<QString> fillIn(Column& column) const = 0;
    /// Whether the same inputs go to this column, which is not the current one.
    [[nodiscard]] virtual bool alsoGoesTo(const Column& /*other*/) const { return false; }

    /// Computes, unless a field holds a number that it does not take.
    void refresh();
    /// A field for a number above zero; the dialog follows its edits.
    NumberField* makeField(const QString& id, const QString& name, const QString& meaning, Dimension dimension);
    void showProblem(const QString& cause);

    void setFirstField(QWidget* field) { m_firstField = field; }
    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] QVBoxLayout& body() const { return *m_body; }
    [[nodiscard]] Axis axis() const { return m_axis; }

private:
    /// The last line stands out.
    void showAnswer(const Trace& steps);

    Document& m_document;
    Working::Helper m_helper;
    Axis m_axis;
    QVBoxLayout* m_body;
    QLabel* m_answer;
    QPushButton* m_apply = nullptr;
    QWidget* m_firstField = nullptr;
};

} // namespace prumo::ui
