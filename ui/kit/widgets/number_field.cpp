#include "ui/kit/widgets/number_field.h"

#include "core/base/number_parsing.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QToolTip>
#include <cmath>
#include <utility>

namespace prumo::ui {

TypedNumber::TypedNumber(const QString& text, char decimalMark, Empty empty) {
    static const QRegularExpression oneGroup(QStringLiteral(R"(^([-+−]?[1-9]\d{0,2})([.,])(\d{3})$)"));
    const QString typed = text.trimmed();
    const QChar mark = QChar::fromLatin1(decimalMark);
    if (const QRegularExpressionMatch parts = oneGroup.match(typed); parts.hasMatch() && parts.captured(2) != mark) {
        problem = tr("“%1” can be read in two ways. Type %2 or %3.")
                      .arg(typed, parts.captured(1) + parts.captured(3), parts.captured(1) + mark + parts.captured(3));
        return;
    }
    constexpr double largestTyped = 1e100; // no unit takes it past what a file can hold
    value = parseNumber(typed.toStdString());
    if (value && std::abs(*value) > largestTyped) {
        value.reset();
        problem = tr("“%1” is too large a number.").arg(typed);
        return;
    }
    if (!value && !(typed.isEmpty() && empty == Empty::Allowed)) {
        problem = tr("“%1” is not a number. Type one such as 12.5 or 12,5.").arg(typed);
    }
}

namespace {
constexpr int unitGap = 4;
} // namespace

NumberField::NumberField(const Document& document, Dimension dimension, QWidget* parent)
    : TextField(parent), m_document(document), m_dimension(dimension) {
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
    connect(this, &QLineEdit::textChanged, this, &NumberField::refreshHints);
    connect(&document, &Document::unitsChanged, this, &NumberField::refresh);
    connect(&document, &Document::currentChanged, this, [this] {
        if (m_column != m_document.selection().column) { // what was typed for one column never reaches another
            refresh();
        }
    });
    refresh();
}

void NumberField::setOptional(std::optional<double> fallback) {
    m_optional = true;
    if (std::exchange(m_fallback, fallback) != fallback) {
        refreshHints();
    }
}

void NumberField::setValue(std::optional<double> value) {
    if (value != m_value || (m_refused && !hasFocus())) { // what is being typed survives an unrelated edit
        m_value = value;
        refresh();
    }
}

void NumberField::describe(const QString& name, const QString& meaning) {
    setAccessibleName(name);
    m_meaning = meaning;
    refresh();
}

void NumberField::setEmptyText(const QString& text) {
    m_emptyText = text;
    refreshHints();
}

void NumberField::setProblem(const QString& cause) {
    if (std::exchange(m_problem, cause) != cause) {
        refreshHints();
    }
}

QSize NumberField::sizeHint() const {
    return {fontMetrics().horizontalAdvance(QStringLiteral("00000.00")) + widthOf(unitSymbol()),
            QLineEdit::sizeHint().height()};
}

void NumberField::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    QPainter painter(this);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(rect().adjusted(0, 0, -unitGap, 0), Qt::AlignRight | Qt::AlignVCenter, shownSymbol());
    if (isMarked()) {
        painter.setPen(QPen(toneColour(Tone::Bad, palette()), 2));
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && (isModified() || m_refused)) {
        refresh();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void NumberField::changeEvent(QEvent* event) {
    TextField::changeEvent(event);
    if (event->type() == QEvent::ReadOnlyChange) {
        refresh();
    }
}

void NumberField::refresh() {
    m_refused = false;
    m_column = m_document.selection().column;
    setText(format(m_value));
    if (!hasFocus() || isReadOnly()) {
        setCursorPosition(0); // a number that is too long loses its last digits from sight, not its first
    }
    refreshHints();
}

void NumberField::refreshHints() {
    const QString symbol = unitSymbol();
    setPlaceholderText(m_fallback ? format(m_fallback) : m_emptyText);
    if (const QMargins room(0, 0, widthOf(shownSymbol()), 0);
        room != textMargins()) { // or the window is laid out again
        setTextMargins(room);
    }
    const QString tip =
        symbol.isEmpty() || m_meaning.isEmpty() ? m_meaning : QStringLiteral("%1 (%2)").arg(m_meaning, symbol);
    setToolTip(m_problem.isEmpty() ? tip : asRichText(m_problem + u'\n' + tip));
    update();
}

void NumberField::commit() {
    if (text() == format(m_value)) { // the digits that are not shown are kept
        refresh();
        return;
    }
    const auto [typed, problem] = TypedNumber(text(), m_document.wording().decimalMark,
                                              m_optional ? TypedNumber::Empty::Allowed : TypedNumber::Empty::Refused);
    if (!problem.isEmpty()) {
        m_refused = true;
        setToolTip(asRichText(QStringLiteral("%1: %2").arg(accessibleName(), problem)));
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), toolTip(), this);
        update();
        return;
    }
    m_value = typed ? std::optional(m_document.wording().unit(m_dimension).toInternal(*typed)) : std::nullopt;
    refresh();
    emit edited(m_value);
}

QString NumberField::format(std::optional<double> value) const {
    const Wording& wording = m_document.wording();
    const Unit unit = wording.unit(m_dimension);
    if (!value) {
        return {};
    }
    const double shown = unit.fromInternal(*value);
    const int ofFourDigits = 3 - static_cast<int>(std::log10(std::max(std::abs(shown), 1.0))); // they fit beside a lock
    const int decimals = std::abs(shown) < 1000.0 ? unit.decimals + 1 : 1; // and these beside a long unit
    return toQt(wording.trimmed(shown, isReadOnly() ? std::max(ofFourDigits, 0) : decimals));
}

QString NumberField::unitSymbol() const {
    return toQt(m_document.wording().unit(m_dimension).symbol);
}

QString NumberField::shownSymbol() const {
    const bool showsWords = text().isEmpty() && !m_fallback && !m_emptyText.isEmpty();
    return showsWords ? QString() : unitSymbol();
}

int NumberField::widthOf(const QString& symbol) const {
    return symbol.isEmpty() ? 0 : fontMetrics().horizontalAdvance(symbol) + unitGap;
}

} // namespace prumo::ui
