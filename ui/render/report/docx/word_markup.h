#pragma once

#include "ui/render/report/house_style.h"

/// Pieces of WordprocessingML. Lengths are given in points.
namespace prumo::ui::report::word {

/// Text made safe for XML, which has no place for most control characters.
[[nodiscard]] QString escaped(const QString& text);
[[nodiscard]] QString twips(double points);
[[nodiscard]] QString hexColour(QRgb colour);

[[nodiscard]] QString runProperties(const TextStyle& style, bool subscript = false);
/// With no style, the text takes its paragraph's.
[[nodiscard]] QString runs(const RichText& text, const std::optional<TextStyle>& style = std::nullopt);
/// A value that Word works out, such as "PAGE".
[[nodiscard]] QString field(const QString& instruction);
[[nodiscard]] QString equation(const Math& math);

struct ParagraphLook {
    QString style;
    bool keepWithNext = false;
    bool startsPage = false;
    double spaceBefore = 0.0;
    double indent = 0.0;
    Qt::Alignment alignment = Qt::AlignLeft;
};
[[nodiscard]] QString paragraph(const QString& content, const ParagraphLook& look);

struct CellLook {
    double width = 0.0;
    std::optional<QRgb> wash;
    int span = 1;
};
[[nodiscard]] QString cell(const QString& paragraphs, const CellLook& look);
[[nodiscard]] QString row(const QString& cells, bool isHeader = false);
/// With a thin rule under each row, if `ruled`.
[[nodiscard]] QString table(const QString& rows, const std::vector<double>& widths, bool ruled);

/// A whole XML part, with the namespaces that these pieces use.
[[nodiscard]] QByteArray part(const QString& root, const QString& content);

} // namespace prumo::ui::report::word
