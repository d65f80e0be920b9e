#include "ui/render/typeset/math_layout.h"

#include <algorithm>

namespace prumo::ui {
namespace {

using typeset::Box;
using typeset::textBox;
using typeset::TextStyle;

// In ems.
constexpr double mathAxis = 0.26; ///< the height of a minus sign
constexpr double hairline = 0.055;
constexpr double scriptScale = 0.72;

Box variableBox(const QString& text, TextStyle style) {
    style.italic = true;
    Box box = textBox(text, style);
    box.width += (text.endsWith(u'f') ? 0.1 : 0.03) * style.size; // an italic letter leans past its advance
    return box;
}

Box fractionBox(const Math& math, const TextStyle& style) {
    const TextStyle inner = style.scaled(style.size > 8.0 ? 0.95 : 1.0);
    Box above = mathBox(math.parts[0], inner);
    Box below = mathBox(math.parts[1], inner);
    const double em = style.size;
    const double width = std::max(above.width, below.width) + 0.4 * em;
    const double bar = -mathAxis * em;
    const QPointF aboveAt((width - above.width) / 2.0, bar - 0.12 * em - above.descent);
    const QPointF belowAt((width - below.width) / 2.0, bar + 0.14 * em + below.ascent);
    Box box{width};
    box.place(std::move(above), aboveAt);
    box.place(std::move(below), belowAt);
    box.rule({0.08 * em, bar}, {width - 0.08 * em, bar}, style.colour, hairline * em);
    return box;
}

Box subscriptBox(const Math& math, const TextStyle& style) {
    Box box = mathBox(math.parts[0], style);
    const double tuck = math.parts[0].text.endsWith(u'f') ? 0.1 * style.size : 0.0;
    box.place(mathBox(math.parts[1], style.scaled(scriptScale)), {box.width - tuck, 0.18 * style.size});
    box.width += 0.04 * style.size;
    return box;
}

Box powerBox(const Math& math, const TextStyle& style) {
    const Math& base = math.parts[0];
    Box box = mathBox(base, style);
    const double x = base.kind == Math::Kind::Subscript ? mathBox(base.parts[0], style).width : box.width;
    box.place(mathBox(math.parts[1], style.scaled(scriptScale)),
              {x + 0.04 * style.size, 0.36 * style.size - box.ascent});
    return box;
}

Box rootBox(const Math& math, const TextStyle& style) {
    Box inner = mathBox(math.parts[0], style);
    const double em = style.size;
    const double top = -inner.ascent - 0.12 * em;
    const double bottom = inner.descent - 0.05 * em;
    const double hook = bottom - std::min(0.48 * (bottom - top), 0.75 * em);
    const double left = math.text.isEmpty() ? 0.05 * em : 0.14 * em;
    Box box{0.0, 0.1 * em - top};
    box.place(textBox(math.text, style.scaled(0.55)), {0.1 * em, hook - 0.14 * em});
    box.place(std::move(inner), {left + 0.68 * em, 0.0});
    box.width += 0.12 * em;

    QPainterPath sign({left, hook + 0.1 * em});
    sign.lineTo(left + 0.13 * em, hook);
    sign.lineTo(left + 0.32 * em, bottom);
    sign.lineTo(left + 0.6 * em, top);
    sign.lineTo(box.width - 0.04 * em, top);
    box.stroke(sign, style.colour, hairline * em);
    return box;
}

/// A glyph around one line of text; drawn to size around anything taller.
Box bracketBox(QChar bracket, const Box& inner, const TextStyle& style) {
    const double em = style.size;
    if (bracket != u'|' && inner.height() < 1.4 * em) {
        return textBox(bracket, style);
    }
    Box box{(bracket == u'|' ? 0.3 : 0.5) * em, inner.ascent + 0.04 * em, inner.descent + 0.04 * em};
    if (bracket == u'|') {
        box.rule({box.width / 2.0, -box.ascent}, {box.width / 2.0, box.descent}, style.colour, hairline * em);
        return box;
    }
    const auto x = [&](double ems) { return bracket == u'(' ? ems * em : box.width - ems * em; };
    const double quarter = box.height() / 4.0;
    QPainterPath crescent({x(0.45), -box.ascent});
    crescent.cubicTo({x(-0.02), quarter - box.ascent}, {x(-0.02), box.descent - quarter}, {x(0.45), box.descent});
    crescent.cubicTo({x(0.08), box.descent - quarter}, {x(0.08), quarter - box.ascent}, {x(0.45), -box.ascent});
    box.stroke(crescent, style.colour, 0.0);
    box.stroke(crescent, style.colour, 0.015 * em);
    return box;
}

Box fenceBox(const Math& math, const TextStyle& style) {
    Box inner = mathBox(math.parts[0], style);
    Box box = bracketBox(math.text[0], inner, style);
    Box closing = bracketBox(math.text[1], inner, style);
    box.append(std::move(inner));
    box.append(std::move(closing));
    return box;
}

} // namespace

Box mathBox(const Math& math, const TextStyle& style) {
    switch (math.kind) {
    case Math::Kind::Variable:
        return variableBox(math.text, style);
    case Math::Kind::Upright:
        return textBox(math.text, style);
    case Math::Kind::Result:
        return textBox(math.text, {style.size, true, false, style.colour});
    case Math::Kind::Operator:
    case Math::Kind::Separator:
        return textBox(linearText(math), style);
    case Math::Kind::Fraction:
        return fractionBox(math, style);
    case Math::Kind::Subscript:
        return subscriptBox(math, style);
    case Math::Kind::Power:
        return powerBox(math, style);
    case Math::Kind::Root:
        return rootBox(math, style);
    case Math::Kind::Fence:
        return fenceBox(math, style);
    case Math::Kind::Row:
        break;
    }
    Box row;
    for (const Math& part : math.parts) {
        row.append(mathBox(part, style));
    }
    return row;
}

namespace {

Math raisedBracket(Math exponent) {
    return {Math::Kind::Power, {}, {Math::upright(QStringLiteral(")")), std::move(exponent)}};
}

/// The same formula as a sequence that a line may break within; empty where it cannot be opened.
std::vector<Math> opened(const Math& math) {
    const Math open = Math::upright(QStringLiteral("("));
    switch (math.kind) {
    case Math::Kind::Row:
        return math.parts;
    case Math::Kind::Fence:
        return {Math::upright(math.text[0]), math.parts[0], Math::upright(math.text[1])};
    case Math::Kind::Fraction:
        return {Math::bracketed(math.parts[0]), Math::operation(QStringLiteral("/")), Math::bracketed(math.parts[1])};
    case Math::Kind::Root:
        return {open, math.parts[0],
                raisedBracket(Math::upright(math.text.isEmpty() ? QStringLiteral("1/2") : "1/" + math.text))};
    case Math::Kind::Power:
        if (math.parts[0].kind == Math::Kind::Fence && math.parts[0].text[0] == u'(') {
            return {open, math.parts[0].parts[0], raisedBracket(math.parts[1])};
        }
        return {};
    default:
        return {};
    }
}

bool startsWithOperator(const Math& math) {
    return math.kind == Math::Kind::Operator ||
           (math.kind == Math::Kind::Row && !math.parts.empty() && startsWithOperator(math.parts.front()));
}

/// Gathers the formula into pieces that each stay on one line, opening only what is wider than `room`.
void gatherPieces(const Math& math, const typeset::TextStyle& style, double room, std::vector<Math>& pieces) {
    if (mathBox(math, style).width > room) {
        if (const std::vector<Math> inner = opened(math); !inner.empty()) {
            for (const Math& part : inner) {
                gatherPieces(part, style, room, pieces);
            }
            return;
        }
    }
    if (pieces.empty() || startsWithOperator(math) || pieces.back().parts.back().kind == Math::Kind::Separator) {
        pieces.emplace_back();
    }
    pieces.back().parts.push_back(math);
}

} // namespace

std::vector<Math> breakIntoLines(const Math& math, const typeset::TextStyle& style, double width, double indent) {
    if (mathBox(math, style).width <= width) {
        return {math};
    }
    // Signs and brackets cling to a piece and widen it, so the room shrinks until every piece fits.
    std::vector<Math> pieces;
    const auto fits = [&](const Math& piece) { return mathBox(piece, style).width <= width - indent; };
    for (double room = width - indent; pieces.empty() || (room > 0.0 && !std::ranges::all_of(pieces, fits));
         room -= 2.0 * style.size) {
        pieces.clear();
        gatherPieces(math, style, room, pieces);
    }
    std::vector<Math> lines;
    double used = 0.0;
    for (Math& piece : pieces) {
        const double pieceWidth = mathBox(piece, style).width;
        if (lines.empty() || used + pieceWidth > width) {
            used = lines.empty() ? 0.0 : indent;
            lines.emplace_back();
        }
        used += pieceWidth;
        lines.back().parts.push_back(std::move(piece));
    }
    return lines;
}

} // namespace prumo::ui
