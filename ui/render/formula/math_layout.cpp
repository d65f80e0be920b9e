#include "ui/render/formula/math_layout.h"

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

} // namespace prumo::ui
