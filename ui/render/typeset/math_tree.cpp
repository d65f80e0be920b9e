#include "ui/render/typeset/math_tree.h"

#include "ui/render/typeset/rich_text.h"

namespace prumo::ui {

Math Math::symbol(const QString& name) {
    Math result;
    for (const typeset::Span& span : typeset::RichText::symbol(name).spans) {
        Math piece{span.italic ? Kind::Variable : Kind::Upright, span.text};
        if (span.subscript && !result.parts.empty()) {
            result.parts.back() = Math{Kind::Subscript, {}, {result.parts.back(), std::move(piece)}};
        } else {
            result.parts.push_back(std::move(piece));
        }
    }
    return result.parts.size() == 1 ? result.parts.front() : result;
}

QString linearText(const Math& math) {
    const auto part = [&](std::size_t index) { return linearText(math.parts[index]); };
    switch (math.kind) {
    case Math::Kind::Variable:
    case Math::Kind::Upright:
    case Math::Kind::Result:
        return math.text;
    case Math::Kind::Operator:
        return u' ' + math.text + u' ';
    case Math::Kind::Separator:
        return math.text + u' ';
    case Math::Kind::Fraction:
        return QStringLiteral("((%1)/(%2))").arg(part(0), part(1));
    case Math::Kind::Subscript:
        return QStringLiteral("%1_{%2}").arg(part(0), part(1));
    case Math::Kind::Power:
        return QStringLiteral("%1^(%2)").arg(part(0), part(1));
    case Math::Kind::Root:
        return QStringLiteral("%1(%2)").arg(QChar(math.text.isEmpty() ? u'√' : u'∛'), part(0));
    case Math::Kind::Fence:
        return math.text[0] == u'|' ? QStringLiteral("abs(%1)").arg(part(0)) : math.text[0] + part(0) + math.text[1];
    case Math::Kind::Row:
        break;
    }
    QString text;
    for (const Math& each : math.parts) {
        text += linearText(each);
    }
    return text;
}

} // namespace prumo::ui
