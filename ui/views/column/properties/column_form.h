#pragma once

#include "core/codes/code_info.h"
#include "core/model/fields.h"
#include "ui/kit/document/results.h"

#include <QWidget>

class QFormLayout;
class QLabel;
class QToolButton;

namespace prumo::ui {

class Fold;
class HelperDialog;

/// Whose values a form edits: a column's, or those of a column that stands for the project's defaults.
enum class FormSubject : std::uint8_t { Column, Project };

/// Rows of controls, each tied to one field of the current column: it shows the field, and an entry is one undo step.
/// A control's object name is its field's key, which problems refer to.
class ColumnForm final : public QWidget {
    Q_OBJECT
public:
    explicit ColumnForm(Document& document, FormSubject subject = FormSubject::Column);

    /// A column's own fields, or those that it inherits, in a fold for each heading.
    void addInputs();
    void addOptions(const CodeInfo& code);

    void display(const Column& column);
    /// Marks the number fields that these problems name, and no others.
    void markProblems(std::span<const InputProblem> problems);

private:
    struct Control {
        QWidget* widget = nullptr;
        std::function<void(const Column&)> display;
        QWidget* beside = nullptr;
    };
    struct Row {
        Field<Column> field;
        Control control;
        QWidget* holder = nullptr; ///< the control, or what holds it and its helper's button
        QFormLayout* form = nullptr;
        QLabel* label = nullptr;
        QToolButton* revert = nullptr; ///< of a field that is inherited; shown while the column overrides it
        bool shown = true;
    };
    /// A dialog that works a field's value out, behind a button beside it. It is made when first asked for.
    struct Helper {
        QString name;
        std::function<HelperDialog*(Document&, QWidget* parent)> make;
    };

    void addFold(const QString& id, const QString& title);
    void addField(const Field<Column>& field);
    /// A row that is no field: a widget with its own `concerns` and `display`, under this label.
    template <typename Widget>
    void addOwnControl(const char* key, Text label);
    [[nodiscard]] bool isShown(const Field<Column>& field, const Column& column) const;
    /// Gives a row its texts, in the terms of the current code.
    void word(const Row& row) const;
    QToolButton* makeRevertButton(const Field<Column>& field);
    void showOverride(const Row& row, const Column& column) const;
    Control withClasses(Control number, const Field<Column>& field, std::vector<MaterialClass> CodeInfo::* classes);
    Control makeControl(const Field<Column>& field);
    Control makeText(const Field<Column>& field);
    Control makeNumber(const Field<Column>& field);
    Control makeFlag(const Field<Column>& field);
    Control makeChoice(const Field<Column>& field);
    static std::optional<Helper> helperOf(const FieldSpec& field);
    QToolButton* makeHelperButton(const Helper& helper);
    void enter(const Field<Column>& field, const InputValue& value);
    [[nodiscard]] QString worded(const FieldSpec& field, Text text) const;

    Document& m_document;
    FormSubject m_subject;
    QFormLayout* m_layout = nullptr; ///< of the last fold
    std::vector<Fold*> m_folds;
    std::vector<Row> m_rows;
};

} // namespace prumo::ui
