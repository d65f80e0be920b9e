#include "ui/render/typeset/rich_text.h"

#include <QTextBoundaryFinder>
#include <algorithm>
#include <utility>

namespace prumo::ui::typeset {
namespace {

/// The subscript that starts after the underscore at `at`, which moves past it.
QString takeSubscript(const QString& text, qsizetype& at) {
    const qsizetype start = at + 1;
    if (const qsizetype close = text.indexOf(u'}', start); text[start] == u'{' && close > 0) {
        at = close + 1;
        return text.mid(start + 1, close - start - 1);
    }
    at = start + 1;
    while (at < text.size() && text[at].isLetterOrNumber()) {
        ++at;
    }
    return text.mid(start, at - start);
}

RichText parseSymbols(const QString& text, bool allItalic) {
    RichText result;
    qsizetype lettersUpTo = 0; // letters before this index lead to a subscript
    for (qsizetype at = 0; at < text.size();) {
        if (text[at] == u'_' && at > 0 && at + 1 < text.size()) {
            result.spans.push_back({.text = takeSubscript(text, at), .subscript = true});
            continue;
        }
        if (at >= lettersUpTo) {
            qsizetype end = at;
            while (end < text.size() && (text[end].isLetter() || text[end] == u'\'' || text[end] == u'′')) {
                ++end;
            }
            lettersUpTo = end < text.size() && text[end] == u'_' ? end : 0;
        }
        const bool italic = text[at].isLetter() && (allItalic || at < lettersUpTo);
        if (result.isEmpty() || result.spans.back().subscript || result.spans.back().italic != italic) {
            result.spans.push_back({.italic = italic});
        }
        result.spans.back().text += text[at++];
    }
    return result;
}

Box spanBox(const QString& text, const Span& span, TextStyle style) {
    style.bold = style.bold || span.bold;
    style.italic = !span.subscript && (style.italic || span.italic);
    if (!span.subscript) {
        return textBox(text, style);
    }
    Box lowered;
    lowered.append(textBox(text, style.scaled(0.72)), -0.18 * style.size);
    return lowered;
}

class LineFiller {
public:
    LineFiller(const TextStyle& style, double width) : m_style(style), m_width(width) { newLine(); }

    void add(const Span& span) {
        const QStringList pieces = span.text.split(u' ');
        for (qsizetype index = 0; index < pieces.size(); ++index) {
            if (index > 0) {
                endWord();
                m_space.append(spanBox(QStringLiteral(" "), span, m_style));
            }
            addToWord(pieces[index], span);
        }
    }
    std::vector<Box> finish() {
        endWord();
        return std::move(m_lines);
    }

private:
    void newLine() { m_lines.push_back({0.0, 0.9 * m_style.size, 0.36 * m_style.size}); }
    [[nodiscard]] bool fits(double width) const { return width <= m_width + 1e-6; }

    void addToWord(const QString& text, const Span& span) {
        if (Box whole = spanBox(text, span, m_style); fits(m_word.width + whole.width)) {
            m_word.append(std::move(whole));
            return;
        }
        QTextBoundaryFinder graphemes(QTextBoundaryFinder::Grapheme, text);
        for (qsizetype from = 0; graphemes.toNextBoundary() > 0; from = graphemes.position()) {
            Box letter = spanBox(text.mid(from, graphemes.position() - from), span, m_style);
            if (!fits(m_word.width + letter.width)) {
                endWord();
            }
            m_word.append(std::move(letter));
        }
    }
    void endWord() {
        if (m_word.marks.empty()) {
            return;
        }
        if (m_lines.back().width > 0.0 && !fits(m_lines.back().width + m_space.width + m_word.width)) {
            newLine();
            m_space = {};
        }
        m_lines.back().append(std::exchange(m_space, {}));
        m_lines.back().append(std::exchange(m_word, {}));
    }

    TextStyle m_style;
    double m_width;
    std::vector<Box> m_lines;
    Box m_space;
    Box m_word;
};

} // namespace

RichText::RichText(const QString& literal) {
    QString text = literal;
    const auto isUnprintable = [](QChar c) { return c.category() == QChar::Other_Control || c.isNonCharacter(); };
    std::replace_if(text.begin(), text.end(), isUnprintable, u' ');
    if (!text.isEmpty()) {
        spans.push_back({text});
    }
}

RichText RichText::withSymbols(const QString& text) {
    return text.contains(u'_') ? parseSymbols(RichText(text).plain(), false) : RichText(text);
}

RichText RichText::symbol(const QString& text) {
    return parseSymbols(text, true);
}

RichText RichText::emboldened() const {
    RichText result = *this;
    for (Span& span : result.spans) {
        span.bold = true;
    }
    return result;
}

QString RichText::plain() const {
    QString text;
    for (const Span& span : spans) {
        text += span.text;
    }
    return text;
}

RichText operator+(RichText left, const RichText& right) {
    left.spans.insert(left.spans.end(), right.spans.begin(), right.spans.end());
    return left;
}

double unwrappedWidth(const RichText& text, const TextStyle& style) {
    double width = 0.0;
    for (const Span& span : text.spans) {
        width += spanBox(span.text, span, style).width;
    }
    return width;
}

std::vector<Box> wrap(const RichText& text, const TextStyle& style, double width) {
    LineFiller filler(style, width);
    for (const Span& span : text.spans) {
        filler.add(span);
    }
    return filler.finish();
}

Box textBlock(const RichText& text, const TextStyle& style, double width, Qt::Alignment alignment,
              std::size_t mostLines) {
    std::vector<Box> lines = wrap(text, style, width);
    if (lines.size() > mostLines) {
        lines.resize(mostLines);
        lines.back().append(textBox(QStringLiteral("…"), style));
    }
    const double share = alignment.testFlag(Qt::AlignRight) ? 1.0 : alignment.testFlag(Qt::AlignHCenter) ? 0.5 : 0.0;
    Box block;
    for (Box& line : lines) {
        const double x = share * (width - line.width);
        block.stack(std::move(line), x);
    }
    block.width = width;
    return block;
}

} // namespace prumo::ui::typeset
