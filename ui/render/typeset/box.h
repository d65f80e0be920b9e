#pragma once

#include <QColor>
#include <QFont>
#include <QPainterPath>
#include <QString>
#include <functional>
#include <variant>
#include <vector>

class QPainter;

/// Typesetting for paper. Lengths are in points, and y grows downwards.

namespace prumo::ui::typeset {

struct TextStyle {
    double size = 10.0;
    bool bold = false;
    bool italic = false;
    QRgb colour = 0xff1a1a1a;

    [[nodiscard]] TextStyle scaled(double factor) const { return {size * factor, bold, italic, colour}; }
    bool operator==(const TextStyle&) const = default;
};

/// Draws into an area of the painter, whose state it may change. Any thread may call it.
using PaintPicture = std::function<void(QPainter&, const QRectF&)>;

struct TextMark {
    QString text;
    TextStyle style;
    double width = 0.0;
};

struct PathMark {
    QPainterPath path;
    QRgb colour = 0;
    double penWidth = 0.0; ///< 0 fills the path
};

struct PictureMark {
    PaintPicture paint;
    QSizeF size;
};

struct Mark {
    QPointF at;
    std::variant<TextMark, PathMark, PictureMark> ink;
};

/// Marks around an origin at the left end of a baseline. Any thread may build one.
struct Box {
    double width = 0.0;
    double ascent = 0.0;
    double descent = 0.0;
    std::vector<Mark> marks;

    [[nodiscard]] double height() const { return ascent + descent; }

    /// Puts another box's origin at a point, and grows to hold it.
    void place(Box other, QPointF at);
    void append(Box other, double raise = 0.0) { place(std::move(other), {width, -raise}); }
    /// Puts another box under this one; the first box stacked gives the baseline.
    void stack(Box other, double x = 0.0, double gap = 0.0);
    /// About the origin.
    void scale(double factor);

    // These three leave the size alone.
    void stroke(const QPainterPath& path, QRgb colour, double penWidth);
    void rule(QPointF from, QPointF to, QRgb colour, double penWidth);
    /// Goes behind the other marks.
    void wash(const QRectF& area, QRgb colour);
};

[[nodiscard]] Box textBox(const QString& text, const TextStyle& style);

/// Draws a box with its origin at the painter's, one point to a unit.
void paint(QPainter& painter, const Box& box);

/// The bundled STIX face, unhinted and unkerned, so that text is as wide on paper as on any screen.
[[nodiscard]] QFont paperFont(int pixelSize, bool bold = false, bool italic = false);

[[nodiscard]] double textWidth(const QString& text, const TextStyle& style);

} // namespace prumo::ui::typeset
