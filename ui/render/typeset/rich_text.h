#pragma once

#include "ui/render/typeset/box.h"

namespace prumo::ui::typeset {

struct Span {
    QString text;
    bool bold = false;
    bool italic = false;
    bool subscript = false;
};

/// Text with emphasis and subscripts.
struct RichText {
    RichText() = default;
    /// Takes the text literally, so it is safe for a user's own. Control characters become spaces.
    RichText(const QString& literal);

    /// For the program's own text: `M_d` and `M_{1d,min}` become symbols with subscripts.
    [[nodiscard]] static RichText withSymbols(const QString& text);
    /// The same, with every letter outside a subscript in italics.
    [[nodiscard]] static RichText symbol(const QString& text);

    [[nodiscard]] RichText emboldened() const;
    [[nodiscard]] QString plain() const;
    [[nodiscard]] bool isEmpty() const { return spans.empty(); }

    std::vector<Span> spans;
};

[[nodiscard]] RichText operator+(RichText left, const RichText& right);

[[nodiscard]] double unwrappedWidth(const RichText& text, const TextStyle& style);

/// At least one line, each no wider than `width`. A word that is too long is cut where it must be.
[[nodiscard]] std::vector<Box> wrap(const RichText& text, const TextStyle& style, double width);

/// The lines stacked in one box of this width, with the first one's baseline. Past `mostLines` it ends in "…".
[[nodiscard]] Box textBlock(const RichText& text, const TextStyle& style, double width,
                            Qt::Alignment alignment = Qt::AlignLeft, std::size_t mostLines = 24);

} // namespace prumo::ui::typeset
