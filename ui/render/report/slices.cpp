#include "ui/render/report/slices.h"

#include "ui/render/report/house_style.h"
#include "ui/render/typeset/math_layout.h"

#include <QPainter>

namespace prumo::ui::report {
namespace {

using typeset::Box;
using typeset::textBlock;

Box pictureBox(typeset::PaintPicture paint, QSizeF size) {
    return {size.width(), 0.0, size.height(), {{{}, typeset::PictureMark{std::move(paint), size}}}};
}

class Slicer {
public:
    explicit Slicer(const Report& report) : m_report(report), m_width(textWidthOf(report.paper)) {}

    std::vector<Slice> operator()(const Title& title) const {
        const QSizeF logo = logoSize(title);
        const double room = m_width - logo.width() - 12.0;
        Box box = textBlock(title.text, titleStyle(title), room, Qt::AlignLeft, 6);
        box.stack(textBlock(title.subtitle, {title.compact ? 9.5 : 12.0, false, false, quietColour}, room));
        if (!title.logo.isNull()) {
            const auto draw = [image = title.logo](QPainter& painter, const QRectF& area) {
                painter.drawImage(area, image);
            };
            box.place(pictureBox(draw, logo), {m_width - logo.width(), -box.ascent});
        }
        box.descent += title.compact ? 3.0 : 8.0;
        box.rule({0.0, box.descent}, {m_width, box.descent}, accentColour, 1.6);
        return {{.box = std::move(box), .keepWithNext = true}};
    }

    std::vector<Slice> operator()(const Heading& heading) const {
        const TextStyle style = headingStyle(heading.level);
        Box box = typeset::textBox(heading.number, style);
        const double indent = heading.number.isEmpty() ? 0.0 : std::max(box.width + 8.0, 22.0);
        box.place(textBlock(heading.text, style, m_width - indent, Qt::AlignLeft, 8), {indent, 0.0});
        box.descent += 1.5;
        if (heading.level < 3) {
            box.rule({0.0, box.descent}, {m_width, box.descent}, accentColour, heading.level == 1 ? 1.2 : 0.5);
        }
        return {{.box = std::move(box),
                 .spaceBefore = heading.level == 3 ? 8.0 : 15.0,
                 .keepWithNext = true,
                 .runningTitle = heading.level == 1 ? heading.text.plain() : QString()}};
    }

    std::vector<Slice> operator()(const Paragraph& paragraph) const {
        TextStyle style = paragraph.tone == Tone::Muted ? cellStyle : bodyStyle;
        style.colour = inkOf(paragraph.tone);
        style.bold = paragraph.tone == Tone::Bad;
        const double indent = paragraph.bullet ? 12.0 : 0.0;
        std::vector<Box> lines = typeset::wrap(paragraph.text, style, m_width - indent);
        std::vector<Slice> slices;
        for (std::size_t index = 0; index < lines.size(); ++index) {
            Box box;
            if (index == 0 && paragraph.bullet) {
                box.place(typeset::textBox(QStringLiteral("•"), style), {3.0, 0.0});
            }
            box.place(std::move(lines[index]), {indent, 0.0});
            const std::size_t remaining = lines.size() - 1 - index;
            slices.push_back({.box = std::move(box),
                              .spaceBefore = index > 0          ? 0.0
                                             : paragraph.bullet ? 2.0
                                                                : 4.0,
                              .keepWithNext = remaining == 0 ? paragraph.keepWithNext : index == 0 || remaining == 1});
        }
        return slices;
    }

    std::vector<Slice> operator()(const Step& step) const {
        const StepArrangement arrangement = arrange(step, m_width);
        const double clauseAt = m_width - StepArrangement::clauseWidth;
        const bool beside = !arrangement.under && !arrangement.lines.empty();
        TextStyle titleLook = cellStyle;
        titleLook.bold = step.tone == Tone::Bad;
        Box box;
        box.place(
            textBlock(step.title, titleLook, (beside ? StepArrangement::titleWidth : clauseAt) - 2.0 * cellPadding),
            {cellPadding, 0.0});

        Box equation;
        for (const Math& line : arrangement.lines) {
            equation.stack(mathBox(line, mathStyle), equation.marks.empty() ? 0.0 : arrangement.indent, 3.5);
        }
        Box margin = marginOf(step);
        const QPointF equationAt = beside ? QPointF(StepArrangement::titleWidth + cellPadding, 0.0)
                                          : QPointF(StepArrangement::underIndent + cellPadding,
                                                    std::max(box.descent, margin.descent) + 1.0 + equation.ascent);
        if (!arrangement.lines.empty()) {
            box.place(std::move(equation), equationAt);
        }
        box.place(std::move(margin), {clauseAt, 0.0});
        box.ascent += 3.0;
        box.descent += 2.5;
        if (const auto wash = washOf(step.tone)) {
            const QRectF area(0.0, -box.ascent, m_width, box.height());
            box.wash(area, *wash);
            box.rule(area.topLeft(), area.bottomLeft(), inkOf(step.tone), 2.0);
        }
        box.rule({0.0, box.descent}, {m_width, box.descent}, ruleColour, 0.25);
        return {{.box = std::move(box)}};
    }

    std::vector<Slice> operator()(const TableBlock& table) const { return tableSlices(table, m_width); }

    std::vector<Slice> operator()(const Pictures& row) const {
        double shares = 0.0;
        for (const Picture& picture : row.pictures) {
            shares += picture.share;
        }
        Box box;
        double x = (1.0 - shares) * m_width / 2.0;
        for (const Picture& picture : row.pictures) {
            const double width = picture.share * m_width - pictureGap;
            Box figure = picture.paint ? pictureBox(picture.paint, {width, row.height}) : Box();
            figure.stack(textBlock(picture.caption, smallStyle, width, Qt::AlignHCenter), 0.0, 2.0);
            box.place(std::move(figure), {x + pictureGap / 2.0, picture.paint ? 0.0 : row.height / 2.0});
            x += width + pictureGap;
        }
        return {{.box = std::move(box), .spaceBefore = 8.0, .keepWithNext = row.keepWithNext}};
    }

    std::vector<Slice> operator()(const Banner& banner) const {
        Box text;
        for (const RichText& line : banner.lines) {
            text.stack(textBlock(line, bodyStyle, m_width - bannerWordWidth - 18.0, Qt::AlignLeft, 8));
        }
        // A verdict other than a pass is white on dark, so that it stands out in grey too.
        const bool isSolid = banner.tone != Tone::Good;
        const QRgb ink = inkOf(banner.tone);
        Box word = textBlock(banner.word, {13.0, true, false, isSolid ? paperColour : ink}, bannerWordWidth - 8.0,
                             Qt::AlignHCenter);
        const double height = std::max(text.height(), word.height()) + 12.0;
        const auto centred = [&](const Box& part) { return (height - part.height()) / 2.0 + part.ascent; };
        const QPointF wordAt(4.0, centred(word));
        const QPointF textAt(bannerWordWidth + 10.0, centred(text));
        Box box{m_width, 0.0, height};
        box.place(std::move(word), wordAt);
        box.place(std::move(text), textAt);
        box.wash({0.0, 0.0, bannerWordWidth, height}, isSolid ? ink : 0xffe6f2ea);
        QPainterPath frame;
        frame.addRect(0.0, 0.0, m_width, height);
        box.stroke(frame, ink, isSolid ? 1.4 : 0.7);
        return {{.box = std::move(box), .spaceBefore = 8.0}};
    }

    std::vector<Slice> operator()(const Signature& signature) const {
        constexpr double gap = 28.0;
        const double pitch = (m_width + gap) / static_cast<double>(signature.labels.size());
        Box box{m_width, 36.0};
        double x = 0.0;
        for (const RichText& label : signature.labels) {
            box.rule({x, 0.0}, {x + pitch - gap, 0.0}, inkColour, 0.5);
            box.place(textBlock(label, cellStyle, pitch - gap, Qt::AlignHCenter), {x, 11.0});
            x += pitch;
        }
        return {{.box = std::move(box)}};
    }

    std::vector<Slice> operator()(const Contents&) const {
        std::vector<Slice> slices;
        for (const Block& block : m_report.blocks) {
            if (const auto* heading = std::get_if<Heading>(&block.content); heading != nullptr && heading->listed) {
                slices.push_back({.box = contentsLine(*heading),
                                  .spaceBefore = heading->level == 1 ? 3.0 : 0.0,
                                  .pageNumberOf = block.anchors.front()});
            }
        }
        return slices;
    }

    std::vector<Slice> operator()(const PageBreak& start) const { return {{.keepWithNext = true, .pageBreak = start}}; }

private:
    [[nodiscard]] static Box marginOf(const Step& step) {
        const double room = StepArrangement::clauseWidth - cellPadding;
        Box margin;
        if (!step.clause.isEmpty()) {
            margin.stack(textBlock(step.clause, smallStyle.scaled(0.95), room, Qt::AlignRight));
        }
        if (!step.outcome.isEmpty()) {
            margin.stack(textBlock(step.outcome, {8.0, true, false, inkOf(step.tone)}, room, Qt::AlignRight));
        }
        return margin;
    }

    [[nodiscard]] Box contentsLine(const Heading& heading) const {
        TextStyle style = bodyStyle;
        style.bold = heading.level == 1;
        Box box;
        box.place(typeset::textBox(heading.number, style), {8.0, 0.0});
        const double textAt = heading.level == 1 ? 0.0 : 28.0;
        const double room = m_width - textAt - 40.0;
        box.place(textBlock(heading.text, style, room, Qt::AlignLeft, 4), {textAt, 0.0});
        const double end = textAt + std::min(room, typeset::unwrappedWidth(heading.text, style));
        box.rule({end + 6.0, 0.0}, {m_width - 24.0, 0.0}, ruleColour, 0.4);
        return box;
    }

    const Report& m_report;
    double m_width;
};

} // namespace

std::vector<Slice> slicesOf(const Block& block, const Report& report) {
    std::vector<Slice> slices = std::visit(Slicer(report), block.content);
    if (!slices.empty()) {
        slices.front().anchors += block.anchors;
    }
    return slices;
}

namespace {

using typeset::Box;

Box rowBox(const TableBlock& table, const std::vector<double>& widths, const std::vector<RichText>& cells,
           const std::function<TextStyle(std::size_t)>& styleOf) {
    Box row;
    double x = 0.0;
    for (std::size_t column = 0; column < widths.size(); x += widths[column++]) {
        if (column < cells.size()) {
            row.place(typeset::textBlock(cells[column], styleOf(column), widths[column] - 2.0 * cellPadding,
                                         table.alignments[column]),
                      {x + cellPadding, 0.0});
        }
    }
    row.width = x;
    return row;
}

Box headerBox(const TableBlock& table, const std::vector<double>& widths) {
    Box header;
    for (const std::vector<RichText>& cells : table.headers) {
        const bool isFirst = &cells == &table.headers.front();
        header.stack(rowBox(table, widths, cells, [&](std::size_t) {
            return isFirst ? TextStyle{cellStyle.size, true, false, accentColour} : smallStyle;
        }));
    }
    if (!table.headers.empty()) {
        header.ascent += 2.5;
        header.descent += 2.0;
        header.wash({0.0, -header.ascent, header.width, header.height()}, washColour);
        header.rule({0.0, -header.ascent}, {header.width, -header.ascent}, accentColour, 0.8);
    }
    return header;
}

} // namespace

std::vector<Slice> tableSlices(const TableBlock& table, double width) {
    const std::vector<double> widths = columnWidths(table, width);
    const auto header = std::make_shared<const Box>(headerBox(table, widths));
    std::vector<Slice> slices{{.box = *header, .spaceBefore = 6.0, .keepWithNext = true}};
    constexpr std::size_t mostRowsKeptTogether = 15;
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        const TableBlock::Row& row = table.rows[index];
        Box box =
            rowBox(table, widths, row.cells, [&](std::size_t at) { return styleOfCell(table, row.toneAt(at), at); });
        box.ascent += 1.8;
        box.descent += 1.2;
        double x = 0.0;
        for (std::size_t column = 0; column < widths.size(); x += widths[column++]) {
            if (const auto wash = washOf(row.toneAt(column)); wash && row.toneAt(column) != row.tone) {
                box.wash({x, -box.ascent, widths[column], box.height()}, *wash);
            }
        }
        if (const auto wash = washOf(row.tone)) {
            box.wash({0.0, -box.ascent, width, box.height()}, *wash);
        }
        const std::size_t remaining = table.rows.size() - 1 - index;
        const bool closes = remaining == 0 && !table.headers.empty();
        box.rule({0.0, box.descent}, {width, box.descent}, closes ? accentColour : ruleColour, closes ? 0.6 : 0.3);
        const bool isKept = table.keepWhole || table.rows.size() <= mostRowsKeptTogether || index < 2 || remaining <= 2;
        slices.push_back({.box = std::move(box),
                          .keepWithNext = remaining > 0 ? isKept : table.keepWithNext,
                          .header = header,
                          .anchors = row.anchors});
    }
    slices.back().box.descent += 4.0;
    return slices;
}

} // namespace prumo::ui::report
