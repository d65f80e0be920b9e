#include "ui/render/report/docx/word_body.h"

#include "ui/render/report/docx/word_markup.h"
#include "ui/render/text/qt_wording.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>
#include <utility>

namespace prumo::ui::report::word {

QString Media::addDrawing(const typeset::PaintPicture& paint, QSizeF size, const QString& description) {
    constexpr double pixelsPerPoint = 3.0;
    QImage image((size * pixelsPerPoint).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(pixelsPerPoint, pixelsPerPoint);
    paint(painter, {{}, size});
    painter.end();

    QBuffer svg;
    QSvgGenerator generator;
    generator.setOutputDevice(&svg);
    generator.setSize(size.toSize());
    generator.setViewBox(QRectF({}, size));
    painter.begin(&generator);
    paint(painter, {{}, size});
    painter.end();
    return addImage(image, size, description, wellFormedSvg(svg.data()));
}

QString Media::addImage(const QImage& image, QSizeF size, const QString& description, const QByteArray& svg) {
    const QString number = QString::number(m_files.size() + 1);
    QBuffer png;
    constexpr int quickCompression = 70;
    image.save(&png, "PNG", quickCompression);
    m_files.push_back({"word/media/picture" + number.toLatin1() + ".png", png.data()});
    QString vectorVersion;
    if (!svg.isEmpty()) {
        m_files.push_back({"word/media/picture" + number.toLatin1() + ".svg", svg});
        vectorVersion = "<a:extLst><a:ext uri='{96DAC541-7B7A-43D3-8B79-37D633B846F1}'><asvg:svgBlip "
                        "xmlns:asvg='http://schemas.microsoft.com/office/drawing/2016/SVG/main' r:embed='picture" +
                        number + "_svg'/></a:ext></a:extLst>";
    }
    constexpr double emusPerPoint = 12700.0;
    const QString extent = QStringLiteral("cx='%1' cy='%2'")
                               .arg(qRound(size.width() * emusPerPoint))
                               .arg(qRound(size.height() * emusPerPoint));
    return QStringLiteral(
               "<w:r><w:drawing><wp:inline distT='0' distB='0' distL='0' distR='0'><wp:extent %2/>"
               "<wp:docPr id='%1' name='picture%1' descr='%4'/><a:graphic>"
               "<a:graphicData uri='http://schemas.openxmlformats.org/drawingml/2006/picture'><pic:pic>"
               "<pic:nvPicPr><pic:cNvPr id='%1' name='picture%1'/><pic:cNvPicPr/></pic:nvPicPr>"
               "<pic:blipFill><a:blip r:embed='picture%1_png'>%3</a:blip><a:stretch><a:fillRect/></a:stretch>"
               "</pic:blipFill><pic:spPr><a:xfrm><a:off x='0' y='0'/><a:ext %2/></a:xfrm>"
               "<a:prstGeom prst='rect'><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic>"
               "</wp:inline></w:drawing></w:r>")
        .arg(number, extent, vectorVersion, escaped(description));
}

namespace {

QString cellText(const RichText& text, const TextStyle& style, Qt::Alignment alignment = Qt::AlignLeft,
                 bool keepWithNext = false) {
    return paragraph(runs(text, style), {.style = "TableText", .keepWithNext = keepWithNext, .alignment = alignment});
}

class BodyWriter {
public:
    BodyWriter(const Report& report, Media& media)
        : m_report(report), m_media(media), m_width(textWidthOf(report.paper)) {}

    QString write(const Progress& progress) {
        progress.expect(m_report.blocks.size());
        for (m_index = 0; m_index < m_report.blocks.size(); ++m_index) {
            progress.throwIfCancelled();
            const auto& content = m_report.blocks[m_index].content;
            if (!std::holds_alternative<Step>(content)) {
                endSteps();
            }
            std::visit([this](const auto& block) { add(block); }, content);
            progress.advance();
        }
        endSteps();
        return m_body;
    }

private:
    void addParagraph(const QString& content, ParagraphLook look) {
        look.startsPage = std::exchange(m_startsPage, false);
        m_body += paragraph(content, look);
    }
    /// Word joins tables that touch, so a slim paragraph goes before each.
    void addTable(const QString& rows, const std::vector<double>& widths, bool ruled) {
        addParagraph({}, {.style = "Spacer", .keepWithNext = true});
        m_body += table(rows, widths, ruled);
    }
    void endSteps() {
        if (!m_stepRows.isEmpty()) {
            addTable(std::exchange(m_stepRows, {}),
                     {StepArrangement::titleWidth, equationWidth(), StepArrangement::clauseWidth}, true);
        }
    }
    [[nodiscard]] double equationWidth() const {
        return m_width - StepArrangement::titleWidth - StepArrangement::clauseWidth;
    }

    void add(const PageBreak&) { m_startsPage = !m_body.isEmpty(); }

    void add(const Title& title) {
        const double logoWidth = logoSize(title).width() + 3.0 * cellPadding;
        const QString logo = title.logo.isNull() ? QString() : m_media.addImage(title.logo, logoSize(title), {});
        addTable(row(cell(cellText(title.text, titleStyle(title)) +
                              cellText(title.subtitle, {11.0, false, false, quietColour}),
                          {m_width - logoWidth}) +
                     cell(paragraph(logo, {.alignment = Qt::AlignRight}), {logoWidth})),
                 {m_width - logoWidth, logoWidth}, true);
    }

    void add(const Heading& heading) {
        const QString text = runs(numbered(heading));
        addParagraph(heading.listed ? QStringLiteral("<w:bookmarkStart w:id='%1' w:name='_Toc%1'/>%2"
                                                     "<w:bookmarkEnd w:id='%1'/>")
                                          .arg(QString::number(m_index), text)
                                    : text,
                     {.style = "Heading" + QString::number(heading.level)});
    }
    [[nodiscard]] static RichText numbered(const Heading& heading) {
        return heading.number.isEmpty() ? heading.text : RichText(heading.number + "  ") + heading.text;
    }

    void add(const Contents&) {
        for (std::size_t index = 0; index < m_report.blocks.size(); ++index) {
            const auto* heading = std::get_if<Heading>(&m_report.blocks[index].content);
            if (heading != nullptr && heading->listed) {
                const QString bookmark = "_Toc" + QString::number(index);
                addParagraph("<w:hyperlink w:anchor='" + bookmark + "'>" + runs(numbered(*heading)) +
                                 "</w:hyperlink><w:r><w:tab/></w:r>" + field("PAGEREF " + bookmark + " \\h"),
                             {.style = "TOC" + QString::number(heading->level)});
            }
        }
    }

    void add(const Paragraph& text) {
        std::optional<TextStyle> style;
        if (text.tone != Tone::Plain) {
            style = {text.tone == Tone::Muted ? cellStyle.size : bodyStyle.size, text.tone == Tone::Bad, false,
                     inkOf(text.tone)};
        }
        const QString bullet = text.bullet ? QStringLiteral("<w:r><w:t>•</w:t><w:tab/></w:r>") : QString();
        addParagraph(bullet + runs(text.text, style),
                     {.style = text.bullet ? "Bullet" : "", .keepWithNext = text.keepWithNext});
    }

    void add(const Step& step) {
        // LibreOffice sets every formula at 12 points and never breaks one, so lines are measured for that.
        const StepArrangement arrangement = arrange(step, m_width, {12.6});
        QString lines;
        for (const Math& line : arrangement.lines) {
            lines +=
                paragraph(equation(line), {.style = "Equation", .indent = lines.isEmpty() ? 0.0 : arrangement.indent});
        }
        const auto wash = washOf(step.tone);
        const bool isUnder = arrangement.under;
        const QString title = cellText(step.title, {cellStyle.size, step.tone == Tone::Bad}, Qt::AlignLeft, isUnder);
        QString margin = cellText(step.clause, smallStyle, Qt::AlignRight, isUnder);
        if (!step.outcome.isEmpty()) {
            margin = (step.clause.isEmpty() ? QString() : margin) +
                     cellText(step.outcome, {smallStyle.size, true, false, inkOf(step.tone)}, Qt::AlignRight, isUnder);
        }
        const QString clause = cell(margin, {StepArrangement::clauseWidth, wash});
        if (isUnder || lines.isEmpty()) {
            m_stepRows += row(cell(title, {m_width - StepArrangement::clauseWidth, wash, 2}) + clause);
            m_stepRows += isUnder ? row(cell(lines, {m_width, wash, 3})) : QString();
        } else {
            m_stepRows +=
                row(cell(title, {StepArrangement::titleWidth, wash}) + cell(lines, {equationWidth(), wash}) + clause);
        }
    }

    void add(const TableBlock& data) {
        const std::vector<double> widths = columnWidths(data, m_width);
        const auto cellsOf = [&](const std::vector<RichText>& texts, auto washAt, bool keep, auto styleOf) {
            QString cells;
            for (std::size_t column = 0; column < widths.size(); ++column) {
                cells += cell(cellText(column < texts.size() ? texts[column] : RichText(), styleOf(column),
                                       data.alignments[column], keep),
                              {widths[column], washAt(column)});
            }
            return cells;
        };
        QString rows;
        for (const std::vector<RichText>& header : data.headers) {
            const TextStyle style = rows.isEmpty() ? TextStyle{cellStyle.size, true, false, accentColour} : smallStyle;
            rows += row(cellsOf(
                            header, [](std::size_t) { return washColour; }, true, [&](std::size_t) { return style; }),
                        true);
        }
        for (const TableBlock::Row& each : data.rows) {
            rows += row(cellsOf(
                each.cells, [&](std::size_t column) { return washOf(each.toneAt(column)); },
                data.keepWhole && &each != &data.rows.back(),
                [&](std::size_t column) { return styleOfCell(data, each.toneAt(column), column); }));
        }
        addTable(rows, widths, true);
    }

    void add(const Pictures& pictures) {
        QString cells;
        std::vector<double> widths;
        for (const Picture& picture : pictures.pictures) {
            widths.push_back(pictures.pictures.size() == 1 ? m_width : picture.share * m_width);
            const QSizeF size(picture.share * m_width - pictureGap, pictures.height);
            const QString drawing =
                picture.paint ? m_media.addDrawing(picture.paint, size, picture.caption.plain()) : QString();
            cells += cell(paragraph(drawing, {.style = "TableText",
                                              .keepWithNext = pictures.keepWithNext,
                                              .alignment = Qt::AlignHCenter}) +
                              cellText(picture.caption, smallStyle, Qt::AlignHCenter, pictures.keepWithNext),
                          {widths.back()});
        }
        addTable(row(cells), widths, false);
    }

    void add(const Banner& banner) {
        const bool isSolid = banner.tone != Tone::Good;
        QString lines;
        for (const RichText& line : banner.lines) {
            lines += cellText(line, bodyStyle);
        }
        const TextStyle wordStyle{13.0, true, false, isSolid ? paperColour : inkOf(banner.tone)};
        addTable(row(cell(cellText(banner.word, wordStyle, Qt::AlignHCenter),
                          {bannerWordWidth, isSolid ? inkOf(banner.tone) : washColour}) +
                     cell(lines, {m_width - bannerWordWidth, washOf(banner.tone).value_or(washColour)})),
                 {bannerWordWidth, m_width - bannerWordWidth}, false);
    }

    void add(const Signature& signature) {
        const std::vector<double> widths(signature.labels.size(),
                                         m_width / static_cast<double>(signature.labels.size()));
        QString cells;
        for (const RichText& label : signature.labels) {
            cells += cell(paragraph({}, {.spaceBefore = 22.0}) + paragraph(runs(label), {.style = "Signature"}),
                          {widths.front()});
        }
        addTable(row(cells), widths, false);
    }

    const Report& m_report;
    Media& m_media;
    double m_width;
    std::size_t m_index = 0;
    bool m_startsPage = false;
    QString m_stepRows;
    QString m_body;
};

} // namespace

QString bodyOf(const Report& report, Media& media, const Progress& progress) {
    return BodyWriter(report, media).write(progress) + paragraph({}, {.style = "Spacer"});
}

} // namespace prumo::ui::report::word
