#include "ui/render/report/docx/word_markup.h"

#include <numeric>

namespace prumo::ui::report::word {
namespace {

QString mathRun(const QString& text, const char* mathLook, bool bold = false) {
    const QString font = QStringLiteral("<w:rFonts w:ascii='Cambria Math' w:hAnsi='Cambria Math'/>");
    return QStringLiteral("<m:r>%1<w:rPr>%2%3</w:rPr><m:t xml:space='preserve'>%4</m:t></m:r>")
        .arg(QLatin1String(mathLook), font, QLatin1String(bold ? "<w:b/>" : ""), escaped(text));
}

constexpr const char* asText = "<m:rPr><m:nor/></m:rPr>";

/// LibreOffice refuses an operator that has nothing before it, so one that starts a line is written as text.
QString officeMath(const Math& math, bool startsLine = false) {
    const auto part = [&](const char* element, std::size_t index) {
        return QStringLiteral("<m:%1>%2</m:%1>").arg(QLatin1String(element), officeMath(math.parts[index]));
    };
    switch (math.kind) {
    case Math::Kind::Variable:
        return mathRun(math.text, "");
    case Math::Kind::Upright:
    case Math::Kind::Result:
        return math.text.isEmpty() ? QString() : mathRun(math.text, asText, math.kind == Math::Kind::Result);
    case Math::Kind::Operator:
        if (startsLine || math.text == u'/') {
            return mathRun(linearText(math), asText);
        }
        return mathRun(math.text == u'·' ? QStringLiteral("⋅") : math.text, "<m:rPr><m:sty m:val='p'/></m:rPr>");
    case Math::Kind::Separator:
        return mathRun(linearText(math), asText);
    case Math::Kind::Fraction:
        return "<m:f>" + part("num", 0) + part("den", 1) + "</m:f>";
    case Math::Kind::Subscript:
        return "<m:sSub>" + part("e", 0) + part("sub", 1) + "</m:sSub>";
    case Math::Kind::Power:
        return "<m:sSup>" + part("e", 0) + part("sup", 1) + "</m:sSup>";
    case Math::Kind::Root:
        return "<m:rad>" +
               (math.text.isEmpty() ? QStringLiteral("<m:radPr><m:degHide m:val='1'/></m:radPr><m:deg/>")
                                    : "<m:deg>" + mathRun(math.text, asText) + "</m:deg>") +
               part("e", 0) + "</m:rad>";
    case Math::Kind::Fence:
        return QStringLiteral("<m:d><m:dPr><m:begChr m:val='%1'/><m:endChr m:val='%2'/></m:dPr>%3</m:d>")
            .arg(math.text.left(1), math.text.right(1), part("e", 0));
    case Math::Kind::Row:
        break;
    }
    QString markup;
    for (const Math& each : math.parts) {
        markup += officeMath(each, startsLine && markup.isEmpty());
    }
    return markup;
}

QString when(bool wanted, const QString& markup) {
    return wanted ? markup : QString();
}

} // namespace

QString escaped(const QString& text) {
    return RichText(text).plain().toHtmlEscaped().replace(u'\'', QStringLiteral("&apos;"));
}

QString twips(double points) {
    return QString::number(qRound(20.0 * points));
}

QString hexColour(QRgb colour) {
    return QColor(colour).name().mid(1).toUpper();
}

QString runProperties(const TextStyle& style, bool subscript) {
    return "<w:rPr>" + when(style.bold, "<w:b/>") + when(style.italic, "<w:i/>") +
           QStringLiteral("<w:color w:val='%1'/><w:sz w:val='%2'/>")
               .arg(hexColour(style.colour), QString::number(qRound(2.0 * style.size))) +
           when(subscript, "<w:vertAlign w:val='subscript'/>") + "</w:rPr>";
}

QString runs(const RichText& text, const std::optional<TextStyle>& style) {
    QString markup;
    for (const typeset::Span& span : text.spans) {
        const QString properties =
            style ? runProperties({style->size, style->bold || span.bold, span.italic, style->colour}, span.subscript)
                  : "<w:rPr>" + when(span.bold, "<w:b/>") + when(span.italic, "<w:i/>") +
                        when(span.subscript, "<w:vertAlign w:val='subscript'/>") + "</w:rPr>";
        markup += "<w:r>" + properties + "<w:t xml:space='preserve'>" + escaped(span.text) + "</w:t></w:r>";
    }
    return markup;
}

QString field(const QString& instruction) {
    return "<w:fldSimple w:instr=' " + instruction + " '><w:r><w:t>–</w:t></w:r></w:fldSimple>";
}

QString equation(const Math& math) {
    return "<m:oMath>" + officeMath(math, true) + "</m:oMath>";
}

QString paragraph(const QString& content, const ParagraphLook& look) {
    return "<w:p><w:pPr>" + when(!look.style.isEmpty(), "<w:pStyle w:val='" + look.style + "'/>") +
           when(look.keepWithNext, "<w:keepNext/>") + when(look.startsPage, "<w:pageBreakBefore/>") +
           when(look.spaceBefore > 0.0, "<w:spacing w:before='" + twips(look.spaceBefore) + "'/>") +
           when(look.indent > 0.0, "<w:ind w:left='" + twips(look.indent) + "'/>") +
           when(look.alignment.testFlag(Qt::AlignRight), "<w:jc w:val='right'/>") +
           when(look.alignment.testFlag(Qt::AlignHCenter), "<w:jc w:val='center'/>") + "</w:pPr>" + content + "</w:p>";
}

QString cell(const QString& paragraphs, const CellLook& look) {
    return "<w:tc><w:tcPr><w:tcW w:w='" + twips(look.width) + "' w:type='dxa'/>" +
           when(look.span > 1, QStringLiteral("<w:gridSpan w:val='%1'/>").arg(look.span)) +
           when(look.wash.has_value(),
                "<w:shd w:val='clear' w:color='auto' w:fill='" + hexColour(look.wash.value_or(0)) + "'/>") +
           "</w:tcPr>" + paragraphs + "</w:tc>";
}

QString row(const QString& cells, bool isHeader) {
    return "<w:tr><w:trPr><w:cantSplit/>" + when(isHeader, "<w:tblHeader/>") + "</w:trPr>" + cells + "</w:tr>";
}

QString table(const QString& rows, const std::vector<double>& widths, bool ruled) {
    QString grid;
    for (const double width : widths) {
        grid += "<w:gridCol w:w='" + twips(width) + "'/>";
    }
    const QString borders = QStringLiteral("<w:tblBorders><w:bottom %1/><w:insideH %1/></w:tblBorders>")
                                .arg("w:val='single' w:sz='4' w:space='0' w:color='" + hexColour(ruleColour) + "'");
    return QStringLiteral("<w:tbl><w:tblPr><w:tblW w:w='%1' w:type='dxa'/>%2<w:tblLayout w:type='fixed'/>"
                          "<w:tblCellMar><w:top w:w='30' w:type='dxa'/><w:left w:w='%3' w:type='dxa'/>"
                          "<w:bottom w:w='30' w:type='dxa'/><w:right w:w='%3' w:type='dxa'/></w:tblCellMar>"
                          "</w:tblPr><w:tblGrid>%4</w:tblGrid>")
               .arg(twips(std::reduce(widths.begin(), widths.end())), when(ruled, borders), twips(cellPadding), grid) +
           rows + "</w:tbl>";
}

QByteArray part(const QString& root, const QString& content) {
    return QString("<?xml version='1.0' encoding='UTF-8' standalone='yes'?>\n<" + root +
                   " xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'"
                   " xmlns:m='http://schemas.openxmlformats.org/officeDocument/2006/math'"
                   " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'"
                   " xmlns:wp='http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing'"
                   " xmlns:a='http://schemas.openxmlformats.org/drawingml/2006/main'"
                   " xmlns:pic='http://schemas.openxmlformats.org/drawingml/2006/picture'>" +
                   content + "</" + root + ">")
        .toUtf8();
}

} // namespace prumo::ui::report::word
