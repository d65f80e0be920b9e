#include "ui/render/formula/math_layout.h"

#include <algorithm>

namespace prumo::ui {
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
