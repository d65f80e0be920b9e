#include "ui/kit/widgets/number_field.h"

#include "core/base/inch_parsing.h"
#include "core/base/number_parsing.h"
#include "core/model/validation.h"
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

TypedNumber::TypedNumber(const QString& text, const Wording& wording, Dimension dimension, Empty empty) {
    static const QRegularExpression oneGroup(QStringLiteral(R"(^([-+−]?[1-9]\d{0,2})([.,])(\d{3})$)"));
    const QString typed = text.trimmed();
    const QChar mark = QChar::fromLatin1(wording.decimalMark);
    if (const QRegularExpressionMatch parts = oneGroup.match(typed); parts.hasMatch() && parts.captured(2) != mark) {
        problem = tr("“%1” can be read in two ways. Type %2 or %3.")
                      .arg(typed, parts.captured(1) + parts.captured(3), parts.captured(1) + mark + parts.captured(3));
        return;
    }
    const bool inInches = wording.units == UnitSystem::Us;
    const bool isBareNumber = inInches && typed.toInt() >= 3; // no bar is that many inches thick
    if (dimension == Dimension::Diameter && (typed.startsWith(u'#') || isBareNumber)) {
        readBarNumber(isBareNumber ? u'#' + typed : typed);
        return;
    }
    if (dimension == Dimension::Stress && typed.endsWith(u"psi", Qt::CaseInsensitive)) {
        if (const std::optional<double> psi = parseNumber(typed.chopped(3).trimmed().toStdString());
            psi && *psi >= 1000.0 && *psi <= 1e9) {
            value = *psi * unit::psi;
            return;
        }
    }
    const bool isLength = dimension == Dimension::Length || dimension == Dimension::MemberLength ||
                          dimension == Dimension::Diameter || dimension == Dimension::Aggregate;
    const std::string plain = typed.toStdString();
    std::optional<double> shown = parseNumber(plain);
    if (!shown && (inInches || !isLength)) { // nobody means 3/4 of a millimetre
        shown = parseFraction(plain);
    }
    if (shown) {
        value = wording.unit(dimension).toInternal(*shown);
    } else if (isLength) {
        value = parseFeetAndInches(plain, wording.decimalMark);
    }
    constexpr double largestTyped = 1e100; // no unit takes it past what a file can hold
    if (value && std::abs(shown.value_or(*value)) > largestTyped) {
        value.reset();
        problem = tr("“%1” is too large a number.").arg(typed);
    } else if (!value && !(typed.isEmpty() && empty == Empty::Allowed)) {
        problem = (isLength && inInches ? tr("“%1” is not a length. Type one such as 12.5, 1 1/2, 6\" or 14'-6\".")
                                        : tr("“%1” is not a number. Type one such as 12.5 or 12,5."))
                      .arg(typed);
    }
}

void TypedNumber::readBarNumber(const QString& typed) {
    const std::string name = QString(typed).remove(u' ').toStdString();
    if (const auto bar = std::ranges::find(inchBars, name, &InchBar::name); bar != inchBars.end()) {
        value = bar->diameter();
    } else {
        problem = tr("There is no bar “%1”. The sizes are #3 to #11, #14 and #18.").arg(typed);
    }
}

const InchBar* shownBarOf(Quantity quantity, const Wording& wording) {
    return quantity.dimension == Dimension::Diameter && wording.units == UnitSystem::Us ? inchBarOf(quantity.value)
                                                                                        : nullptr;
}

namespace {
constexpr int unitGap = 4;
} // namespace

NumberField::NumberField(const Document& document, Dimension dimension, QWidget* parent)
    : TextField(parent), m_document(document), m_dimension(dimension) {
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
    connect(this, &QLineEdit::textChanged, this, &NumberField::refreshHints);
    connect(&document, &Document::wordingChanged, this, &NumberField::refresh);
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
    auto [typed, problem] = TypedNumber(text(), m_document.wording(), m_dimension,
                                        m_optional ? TypedNumber::Empty::Allowed : TypedNumber::Empty::Refused);
    if (typed && m_range && (*typed < m_range->first || *typed > m_range->second)) {
        problem = toQt(m_document.wording().text(outOfRange({*typed, m_dimension}, m_range->first, m_range->second)));
    }
    if (!problem.isEmpty()) {
        m_refused = true;
        setToolTip(asRichText(QStringLiteral("%1: %2").arg(accessibleName(), problem)));
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), toolTip(), this);
        update();
        return;
    }
    m_value = typed;
    refresh();
    emit edited(m_value);
}

QString NumberField::format(std::optional<double> value) const {
    const Wording& wording = m_document.wording();
    const Unit unit = wording.unit(m_dimension);
    if (!value) {
        return {};
    }
    if (const InchBar* bar = shownBarOf({*value, m_dimension}, wording)) {
        return toQt(bar->name);
    }
    const double shown = unit.fromInternal(*value);
    const int ofFourDigits = 3 - static_cast<int>(std::log10(std::max(std::abs(shown), 1.0))); // they fit beside a lock
    const int decimals = std::abs(shown) < 1000.0 ? unit.decimals + 1 : 1; // and these beside a long unit
    if (m_dimension == Dimension::Aggregate &&
        value == Concrete{}.aggregateSize) { // the usual 19 mm is the sieve of 3/4 in
        return toQt(wording.trimmed(shown, 2));
    }
    return toQt(wording.trimmed(shown, isReadOnly() ? std::max(ofFourDigits, 0) : decimals));
}

QString NumberField::unitSymbol() const {
    return toQt(m_document.wording().unit(m_dimension).symbol);
}

QString NumberField::shownSymbol() const {
    const bool showsWords = text().isEmpty() && !m_fallback && !m_emptyText.isEmpty();
    return showsWords || text().startsWith(u'#') ? QString() : unitSymbol();
}

int NumberField::widthOf(const QString& symbol) const {
    return symbol.isEmpty() ? 0 : fontMetrics().horizontalAdvance(symbol) + unitGap;
}

} // namespace prumo::ui
