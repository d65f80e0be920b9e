#include "ui/render/text/elision.h"

#include <QFontMetricsF>
#include <QRegularExpression>

namespace prumo::ui {

QString elidedSum(const QString& text, const QFontMetricsF& metrics, double width, Qt::TextElideMode mode) {
    static const QRegularExpression laterTerm(QStringLiteral(R"( [-+−±] \d)"));
    QList<qsizetype> starts;
    if (!text.isEmpty() && text.front().isDigit()) {
        for (const QRegularExpressionMatch& term : laterTerm.globalMatch(text)) {
            starts.append(term.capturedStart());
        }
    }
    // What follows the sum, such as ", about x", is the first to go where the text is cut at its right.
    static const QRegularExpression afterSum(QStringLiteral(R"(, |: | \()"));
    const qsizetype end = starts.isEmpty() || mode != Qt::ElideRight ? -1 : text.indexOf(afterSum, starts.last());
    const auto fits = [&](const QString& words) {
        return metrics.horizontalAdvance(end < 0 ? words : words.chopped(text.size() - end) + u'…') <= width;
    };
    QString shown = text;
    for (qsizetype next = 0; next + 1 < starts.size() && !fits(shown); ++next) {
        shown = u'…' + text.mid(starts[next]);
    }
    return metrics.elidedText(shown, mode, width);
}

} // namespace prumo::ui
