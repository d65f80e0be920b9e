#pragma once

#include "core/base/units.h"
#include "ui/kit/widgets/text_fields.h"

#include <QCoreApplication>
#include <optional>

namespace prumo::ui {

class Document;

/// What the user typed in a field or a cell for a number.
class TypedNumber {
    Q_DECLARE_TR_FUNCTIONS(TypedNumber)
public:
    enum class Empty : std::uint8_t { Allowed, Refused };

    /// `decimalMark` is the one that the window shows; the other is taken too, unless it could part thousands.
    TypedNumber(const QString& text, char decimalMark, Empty empty);

    std::optional<double> value;
    QString problem; ///< why the text is refused
};

/// A number in the document's display units, with its unit shown inside the field. It takes `12,5` and `12.5`.
/// Text that is no number stays in the field, marked and explained, and changes nothing.
class NumberField final : public TextField {
    Q_OBJECT
public:
    NumberField(const Document& document, Dimension dimension, QWidget* parent = nullptr);

    /// Lets the field be empty, which means `fallback` (shown greyed) or, without one, no value.
    void setOptional(std::optional<double> fallback = std::nullopt);
    /// In internal units. It emits nothing.
    void setValue(std::optional<double> value);
    [[nodiscard]] std::optional<double> value() const { return m_value; }
    /// Sets the accessible name, and a tooltip with this meaning and the unit.
    void describe(const QString& name, const QString& meaning);
    /// What an optional field with no fallback shows while it is empty.
    void setEmptyText(const QString& text);
    /// Marks the value as bad input and adds the cause to the tooltip. Empty text takes the mark away.
    void setProblem(const QString& cause);
    [[nodiscard]] bool isMarked() const { return m_refused || !m_problem.isEmpty(); }

    [[nodiscard]] QSize sizeHint() const override;

signals:
    /// The user has entered another value. It is empty only in an optional field.
    void edited(std::optional<double> value);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void refreshHints();
    void commit();
    [[nodiscard]] QString format(std::optional<double> value) const;
    [[nodiscard]] QString unitSymbol() const;
    /// None after words such as "by code", which have no unit.
    [[nodiscard]] QString shownSymbol() const;
    [[nodiscard]] int widthOf(const QString& symbol) const;

    const Document& m_document;
    Dimension m_dimension;
    std::optional<double> m_value;
    std::optional<double> m_fallback;
    QString m_meaning;
    QString m_emptyText;
    QString m_problem;
    std::uint32_t m_column = 0; ///< that was current when the text was last set
    bool m_optional = false;
    bool m_refused = false;
};

} // namespace prumo::ui
