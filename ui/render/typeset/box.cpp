#include "ui/render/typeset/box.h"

#include <QFontDatabase>
#include <QFontMetricsF>
#include <QPainter>
#include <QThreadStorage>
#include <algorithm>
#include <array>
#include <optional>
#include <unordered_map>

namespace prumo::ui::typeset {
namespace {

/// Fonts come in whole pixels, so text is painted on a grid this much finer than a point.
constexpr double fineness = 10.0;

/// Joins text that runs on in the same style, which makes painting faster and a PDF's words whole.
bool runOn(Mark& last, const Mark& next) {
    auto* left = std::get_if<TextMark>(&last.ink);
    const auto* right = std::get_if<TextMark>(&next.ink);
    if (left == nullptr || right == nullptr || left->style != right->style ||
        (last.at + QPointF(left->width, 0.0) - next.at).manhattanLength() > 1e-6) {
        return false;
    }
    left->text += right->text;
    left->width += right->width;
    return true;
}

Box glyphBox(const QString& text, const TextStyle& style) {
    Box box{textWidth(text, style), 0.74 * style.size, 0.24 * style.size};
    if (!text.isEmpty()) {
        box.marks.push_back({{}, TextMark{text, style, box.width}});
    }
    return box;
}

class MarkPainter {
public:
    explicit MarkPainter(QPainter& painter) : m_painter(painter) {}

    void operator()(QPointF at, const TextMark& mark) {
        if (m_style != mark.style) {
            m_painter.setFont(paperFont(qRound(mark.style.size * fineness), mark.style.bold, mark.style.italic));
            m_painter.setPen(QColor(mark.style.colour));
            m_style = mark.style;
        }
        m_painter.drawText(at * fineness, mark.text);
    }
    void operator()(QPointF at, const PathMark& mark) {
        const QPainterPath path = QTransform::fromScale(fineness, fineness).map(mark.path.translated(at));
        if (mark.penWidth == 0.0) {
            m_painter.fillPath(path, QColor(mark.colour));
        } else {
            m_painter.strokePath(
                path, QPen(QColor(mark.colour), mark.penWidth * fineness, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
        }
    }
    void operator()(QPointF at, const PictureMark& mark) {
        m_painter.save();
        m_painter.scale(fineness, fineness);
        mark.paint(m_painter, QRectF(at, mark.size));
        m_painter.restore();
    }

private:
    QPainter& m_painter;
    std::optional<TextStyle> m_style;
};

} // namespace

void Box::place(Box other, QPointF at) {
    width = std::max(width, at.x() + other.width);
    ascent = std::max(ascent, other.ascent - at.y());
    descent = std::max(descent, other.descent + at.y());
    for (Mark& mark : other.marks) {
        mark.at += at;
        if (marks.empty() || !runOn(marks.back(), mark)) {
            marks.push_back(std::move(mark));
        }
    }
}

void Box::stack(Box other, double x, double gap) {
    const double baseline = height() == 0.0 ? 0.0 : descent + gap + other.ascent;
    place(std::move(other), {x, baseline});
}

void Box::scale(double factor) {
    width *= factor;
    ascent *= factor;
    descent *= factor;
    for (Mark& mark : marks) {
        mark.at *= factor;
        if (auto* text = std::get_if<TextMark>(&mark.ink)) {
            *text = {text->text, text->style.scaled(factor), text->width * factor};
        } else if (auto* line = std::get_if<PathMark>(&mark.ink)) {
            *line = {QTransform::fromScale(factor, factor).map(line->path), line->colour, line->penWidth * factor};
        } else {
            auto& picture = std::get<PictureMark>(mark.ink);
            picture.size *= factor;
            picture.paint = [whole = std::move(picture.paint), factor](QPainter& painter, const QRectF& area) {
                painter.scale(factor, factor);
                whole(painter, {area.topLeft() / factor, area.size() / factor});
            };
        }
    }
}

void Box::stroke(const QPainterPath& path, QRgb colour, double penWidth) {
    marks.push_back({{}, PathMark{path, colour, penWidth}});
}

void Box::rule(QPointF from, QPointF to, QRgb colour, double penWidth) {
    QPainterPath path(from);
    path.lineTo(to);
    stroke(path, colour, penWidth);
}

void Box::wash(const QRectF& area, QRgb colour) {
    QPainterPath path;
    path.addRect(area);
    marks.insert(marks.begin(), {{}, PathMark{path, colour}});
}

Box textBox(const QString& text, const TextStyle& style) {
    // The face lacks some superscripts of units such as mm⁴ and m⁻¹, so they are made from plain characters.
    if (!text.contains(u'⁴') && !text.contains(u'⁻')) {
        return glyphBox(text, style);
    }
    constexpr QStringView raised = u"⁻¹⁴";
    constexpr QStringView plain = u"−14";
    Box box;
    for (const QChar character : text) {
        if (const qsizetype index = raised.indexOf(character); index >= 0) {
            box.append(glyphBox(plain[index], style.scaled(0.68)), 0.3 * style.size);
        } else {
            box.append(glyphBox(character, style));
        }
    }
    return box;
}

void paint(QPainter& painter, const Box& box) {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing | QPainter::SmoothPixmapTransform);
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.scale(1.0 / fineness, 1.0 / fineness);
    MarkPainter paintMark(painter);
    for (const Mark& mark : box.marks) {
        std::visit([&](const auto& ink) { paintMark(mark.at, ink); }, mark.ink);
    }
    painter.restore();
}

namespace {

constexpr int measuringSize = 1000;

QString loadFamily() {
    for (const char* face : {"Regular", "Italic", "Bold", "BoldItalic"}) {
        QFontDatabase::addApplicationFont(QStringLiteral(":/fonts/STIX-%1.otf").arg(QLatin1String(face)));
    }
    return QStringLiteral("STIX");
}

double measureInEms(const QString& text, const TextStyle& style) {
    return QFontMetricsF(paperFont(measuringSize, style.bold, style.italic)).horizontalAdvance(text) / measuringSize;
}

/// Whether a character keeps its width whatever stands beside it.
bool standsAlone(QChar character) {
    return character.script() <= QChar::Script_Cyrillic && !character.isSurrogate() && !character.isMark();
}

} // namespace

QFont paperFont(int pixelSize, bool bold, bool italic) {
    static const QString family = loadFamily();
    QFont font(family);
    font.setPixelSize(pixelSize);
    font.setBold(bold);
    font.setItalic(italic);
    font.setKerning(false);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping); // a ligature would spoil searching in a PDF
    return font;
}

double textWidth(const QString& text, const TextStyle& style) {
    if (!std::ranges::all_of(text, standsAlone)) {
        return measureInEms(text, style) * style.size;
    }
    // Not thread_local, whose storage mingw-w64 frees before it runs the destructor.
    static QThreadStorage<std::array<std::unordered_map<char16_t, double>, 4>> advancesByFace;
    auto& advances = advancesByFace.localData().at((style.bold ? 2U : 0U) + (style.italic ? 1U : 0U));
    double ems = 0.0;
    for (const QChar character : text) {
        const auto [known, isNew] = advances.try_emplace(character.unicode());
        if (isNew) {
            known->second = measureInEms(character, style);
        }
        ems += known->second;
    }
    return ems * style.size;
}

} // namespace prumo::ui::typeset
