#pragma once

#include "core/base/inch_bars.h"
#include "core/base/units.h"
#include "core/base/wording.h"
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

    /// The decimal mark that the window does not show is taken too, unless it could part thousands. A length may be
    /// in feet and inches, and a diameter may be a bar's number.
    TypedNumber(const QString& text, const Wording& wording, Dimension dimension, Empty empty);

    std::optional<double> value; ///< in internal units
    QString problem;             ///< why the text is refused

private:
    void readBarNumber(const QString& typed);
};

/// The inch bar that a diameter is shown as: "#8" in US units. Otherwise null.
[[nodiscard]] const InchBar* shownBarOf(Quantity quantity, const Wording& wording);

/// A number in the document's display units, with its unit shown inside the field. It takes what `TypedNumber` does.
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
    /// A number outside it is refused as text that is no number is.
    void setRange(double low, double high) { m_range = {low, high}; }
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
    /// None after words such as "by code" or "#8", which have no unit.
    [[nodiscard]] QString shownSymbol() const;
    [[nodiscard]] int widthOf(const QString& symbol) const;

    const Document& m_document;
    Dimension m_dimension;
    std::optional<double> m_value;
    std::optional<double> m_fallback;
    std::optional<std::pair<double, double>> m_range;
    QString m_meaning;
    QString m_emptyText;
    QString m_problem;
    std::uint32_t m_column = 0; ///< that was current when the text was last set
    bool m_optional = false;
    bool m_refused = false;
};

} // namespace prumo::ui
