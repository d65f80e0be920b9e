#include "ui/window/fields/number_field.h"

#include "core/base/number_parsing.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/document/document.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

namespace prumo::ui {
namespace {
constexpr int unitGap = 4;
} // namespace

NumberField::NumberField(const Document& document, Dimension dimension, QWidget* parent)
    : QLineEdit(parent), m_document(document), m_dimension(dimension) {
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
    connect(&document, &Document::unitsChanged, this, &NumberField::refresh);
    refresh();
}

void NumberField::setOptional(std::optional<double> fallback) {
    m_optional = true;
    m_fallback = fallback;
    setPlaceholderText(format(m_fallback));
}

void NumberField::setValue(std::optional<double> value) {
    if (value != m_value || !hasFocus() || !isModified()) { // what is being typed survives an unrelated edit
        m_value = value;
        refresh();
    }
}

void NumberField::describe(const QString& name, const QString& meaning) {
    setAccessibleName(name);
    m_meaning = meaning;
    refresh();
}

QSize NumberField::sizeHint() const {
    return {fontMetrics().horizontalAdvance(QStringLiteral("00000.00")) + textMargins().right(),
            QLineEdit::sizeHint().height()};
}

void NumberField::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    QPainter painter(this);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(rect().adjusted(0, 0, -unitGap, 0), Qt::AlignRight | Qt::AlignVCenter, unitSymbol());
    if (m_refused) {
        painter.setPen(QPen(QColor(0xd5, 0x3e, 0x00), 2));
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

void NumberField::refresh() {
    m_refused = false;
    const QString symbol = unitSymbol();
    setText(format(m_value));
    setPlaceholderText(format(m_fallback));
    setTextMargins(0, 0, symbol.isEmpty() ? 0 : fontMetrics().horizontalAdvance(symbol) + unitGap, 0);
    setToolTip(symbol.isEmpty() || m_meaning.isEmpty() ? m_meaning : QStringLiteral("%1 (%2)").arg(m_meaning, symbol));
    update();
}

void NumberField::commit() {
    if (text() == format(m_value)) { // the digits that are not shown are kept
        refresh();
        return;
    }
    const std::optional<double> typed = parseNumber(text().toStdString());
    if (!typed && !(m_optional && text().trimmed().isEmpty())) {
        m_refused = true;
        setToolTip(
            asRichText(tr("%1: \"%2\" is not a number. Type one such as 12.5 or 12,5.").arg(accessibleName(), text())));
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
    return value ? toQt(wording.trimmed(unit.fromInternal(*value), unit.decimals + 1)) : QString();
}

QString NumberField::unitSymbol() const {
    return toQt(m_document.wording().unit(m_dimension).symbol);
}

} // namespace prumo::ui
