#pragma once

#include "core/model/names.h"
#include "ui/kit/document/results.h"
#include "ui/render/text/qt_wording.h"

#include <QWidget>

class QFormLayout;

namespace prumo::ui {

class HelperDialog;
class NumberField;

/// Rows of fields, each tied to one input of the current column: it shows the input, and an entry is one undo step.
class ColumnForm final : public QWidget {
    Q_OBJECT
public:
    template <typename Value>
    using Get = std::function<Value(const Column&)>;
    template <typename Value>
    using Set = std::function<void(Column&, Value)>;

    /// A dialog that works a field's value out, behind a button beside it. It is made when first asked for.
    struct Helper {
        QString name;
        std::function<HelperDialog*(Document&, QWidget* parent)> make;
    };

    struct Row {
        QString key; ///< as in the file, such as "concrete.fck_mpa": the field's object name, which problems refer to
        QString label;
        QString meaning;
        Get<bool> shownIf; ///< always, if empty. A hidden row's value is never asked for
        Helper helper;
    };

    explicit ColumnForm(Document& document, QWidget* parent = nullptr);

    void addHeading(const QString& title, Get<bool> shownIf = {});
    void addText(const Row& row, std::string Column::* member);
    NumberField* addNumber(const Row& row, Dimension dimension, Get<double> get, Set<double> set);
    /// The field may be left empty, and then shows its fallback greyed.
    NumberField* addOptional(const Row& row, Dimension dimension, Get<std::optional<double>> get,
                             Set<std::optional<double>> set, Get<double> fallback = {});
    void addFlag(const Row& row, Get<bool> get, Set<bool> set);
    /// By position in `labels`; −1 shows none.
    void addChoice(const Row& row, const QStringList& labels, Get<int> get, Set<int> set);

    template <typename Enum>
    void addNamed(const Row& row, Get<Enum> get, Set<Enum> set) {
        QStringList labels;
        for (const Named<Enum>& named : Names<Enum>::all) {
            labels.append(toQt(m_document.wording().text(named.label)));
        }
        addChoice(
            row, labels,
            [get](const Column& column) { return static_cast<int>(&namesOf(get(column)) - Names<Enum>::all.data()); },
            [set](Column& column, int index) { set(column, Names<Enum>::all.at(index).value); });
    }

    void display(const Column& column);
    /// Marks the number fields that these problems name, and no others.
    void markProblems(std::span<const InputProblem> problems);

private:
    struct Binding {
        QWidget* field;
        Get<bool> shownIf;
        std::function<void(const Column&)> display;
        QWidget* holder = nullptr; ///< of the field and its helper's button
        bool shown = true;
    };

    void addRow(const Row& row, QWidget* field, std::function<void(const Column&)> display);
    QWidget* withHelperButton(const Row& row, QWidget* field);
    NumberField* makeNumberField(const Row& row, Dimension dimension, Set<std::optional<double>> set);
    void edit(const QString& label, const std::function<void(Column&)>& change);

    Document& m_document;
    QFormLayout* m_layout;
    std::vector<Binding> m_bindings;
};

} // namespace prumo::ui
