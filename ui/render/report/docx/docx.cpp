#include "ui/render/report/docx/docx.h"

#include "ui/render/report/docx/word_body.h"
#include "ui/render/report/docx/word_markup.h"

#include <QRegularExpression>

namespace prumo::ui::report {
namespace {

using word::twips;

QString styleMarkup(const QString& id, const QString& name, const QString& layout, const TextStyle& text) {
    return QStringLiteral("<w:style w:type='paragraph' w:styleId='%1'><w:name w:val='%2'/><w:basedOn w:val='Normal'/>"
                          "<w:qFormat/><w:pPr>%3</w:pPr>%4</w:style>")
        .arg(id, name, layout, word::runProperties(text));
}

QString spacingMarkup(double before, double after) {
    return QStringLiteral("<w:spacing w:before='%1' w:after='%2'/>").arg(twips(before), twips(after));
}

QString borderMarkup(const QString& side, QRgb colour) {
    return QStringLiteral("<w:pBdr><w:%1 w:val='single' w:sz='6' w:space='2' w:color='%2'/></w:pBdr>")
        .arg(side, word::hexColour(colour));
}

QByteArray stylesPart(const Report& report) {
    const auto rightTab = [&](const char* leader) {
        return QStringLiteral("<w:tabs><w:tab w:val='right' w:leader='%1' w:pos='%2'/></w:tabs>")
            .arg(QLatin1String(leader), twips(textWidthOf(report.paper)));
    };
    const QString tight = spacingMarkup(0.0, 0.0);
    QString styles =
        "<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii='Times New Roman' w:hAnsi='Times New Roman' "
        "w:cs='Times New Roman'/><w:sz w:val='19'/><w:lang w:val='" +
        report.language +
        "'/></w:rPr></w:rPrDefault></w:docDefaults><w:style w:type='paragraph' w:default='1' w:styleId='Normal'>"
        "<w:name w:val='Normal'/><w:qFormat/><w:pPr><w:widowControl/>" +
        spacingMarkup(4.0, 0.0) + "</w:pPr></w:style>";
    for (const int level : {1, 2, 3}) {
        const QString number = QString::number(level);
        styles += styleMarkup("Heading" + number, "heading " + number,
                              "<w:keepNext/>" + (level < 3 ? borderMarkup("bottom", accentColour) : QString()) +
                                  spacingMarkup(level < 3 ? 14.0 : 8.0, 1.0) +
                                  QStringLiteral("<w:outlineLvl w:val='%1'/>").arg(level - 1),
                              headingStyle(level));
        styles += styleMarkup("TOC" + number, "toc " + number,
                              rightTab("dot") + tight + "<w:ind w:left='" + twips(18.0 * (level - 1)) + "'/>",
                              {bodyStyle.size, level == 1});
    }
    styles += styleMarkup("TableText", "Table Text", tight, cellStyle);
    styles += styleMarkup("Equation", "Equation", spacingMarkup(1.0, 1.0), {9.0});
    styles += styleMarkup("Spacer", "Spacer", tight, {4.0});
    styles +=
        styleMarkup("Bullet", "Bullet", spacingMarkup(2.0, 0.0) + "<w:ind w:left='240' w:hanging='200'/>", bodyStyle);
    styles += styleMarkup("Signature", "Signature",
                          borderMarkup("top", inkColour) + "<w:ind w:left='200' w:right='200'/><w:jc w:val='center'/>",
                          cellStyle);
    styles += styleMarkup("Header", "header", borderMarkup("bottom", ruleColour) + rightTab("none"), smallStyle);
    styles += styleMarkup("Footer", "footer", borderMarkup("top", ruleColour) + rightTab("none"), smallStyle);
    return word::part("w:styles", styles);
}

QByteArray footerPart(const Report& report) {
    QString content = word::runs(report.footer) + "<w:r><w:tab/></w:r>";
    static const QRegularExpression braces(QStringLiteral("[{}]"));
    const QStringList pieces = report.pageLabel.split(braces);
    for (qsizetype index = 0; index < pieces.size(); ++index) {
        content +=
            index % 2 == 0 ? word::runs(pieces[index]) : word::field(pieces[index] == "page" ? "PAGE" : "NUMPAGES");
    }
    return word::part("w:ftr", word::paragraph(content, {.style = "Footer"}));
}

QString pageSetup(Paper paper) {
    return QStringLiteral("<w:sectPr><w:headerReference w:type='default' r:id='header'/>"
                          "<w:footerReference w:type='default' r:id='footer'/><w:pgSz w:w='%1' w:h='%2'/>"
                          "<w:pgMar w:top='%3' w:right='%4' w:bottom='%5' w:left='%6' w:header='600' w:footer='560' "
                          "w:gutter='0'/></w:sectPr>")
        .arg(twips(paperSize(paper).width()), twips(paperSize(paper).height()), twips(topMargin), twips(rightMargin),
             twips(bottomMargin), twips(leftMargin));
}

QByteArray relationship(const QByteArray& id, const QByteArray& type, const QByteArray& target) {
    const QByteArray family = type.startsWith("metadata") ? "package" : "officeDocument";
    return "<Relationship Id='" + id + "' Type='http://schemas.openxmlformats.org/" + family + "/2006/relationships/" +
           type + "' Target='" + target + "'/>";
}

QByteArray packagePart(const QByteArray& root, const QByteArray& schema, const QByteArray& content) {
    return "<?xml version='1.0' encoding='UTF-8' standalone='yes'?>\n<" + root +
           " xmlns='http://schemas.openxmlformats.org/package/2006/" + schema + "'>" + content + "</" + root + ">";
}

QByteArray propertiesPart(const Report& report) {
    const auto property = [](const QString& name, const QString& value) {
        return QStringLiteral("<dc:%1 xmlns:dc='http://purl.org/dc/elements/1.1/'>%2</dc:%1>")
            .arg(name, word::escaped(value))
            .toUtf8();
    };
    return packagePart("coreProperties", "metadata/core-properties",
                       property("title", report.title) + property("creator", report.author));
}

} // namespace

QByteArray toDocx(const Report& report, const Progress& progress) {
    word::Media media;
    const QString body = word::bodyOf(report, media, progress);
    const std::vector<ArchivedFile> parts{
        {"document", word::part("w:document", "<w:body>" + body + pageSetup(report.paper) + "</w:body>")},
        {"styles", stylesPart(report)},
        {"settings",
         word::part("w:settings", "<w:updateFields w:val='true'/><w:compat><w:compatSetting "
                                  "w:name='compatibilityMode' w:uri='http://schemas.microsoft.com/office/word' "
                                  "w:val='15'/></w:compat><m:mathPr><m:dispDef/><m:defJc m:val='left'/></m:mathPr>")},
        {"header", word::part("w:hdr", word::paragraph(word::runs(report.title), {.style = "Header"}))},
        {"footer", footerPart(report)},
    };

    QByteArray types =
        "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
        "<Default Extension='png' ContentType='image/png'/>"
        "<Default Extension='svg' ContentType='image/svg+xml'/>"
        "<Override PartName='/docProps/core.xml' "
        "ContentType='application/vnd.openxmlformats-package.core-properties+xml'/>";
    QByteArray links;
    std::vector<ArchivedFile> files = media.files();
    for (const ArchivedFile& picture : files) {
        const QByteArray name = picture.name.mid(picture.name.lastIndexOf('/') + 1);
        links += relationship(QByteArray(name).replace('.', '_'), "image", "media/" + name);
    }
    for (const auto& [name, bytes] : parts) {
        const bool isMain = name == "document";
        files.push_back({"word/" + name + ".xml", bytes});
        types += "<Override PartName='/word/" + name +
                 ".xml' ContentType='application/vnd.openxmlformats-officedocument.wordprocessingml." + name +
                 (isMain ? ".main+xml'/>" : "+xml'/>");
        links += isMain ? QByteArray() : relationship(name, name, name + ".xml");
    }
    files.push_back({"word/_rels/document.xml.rels", packagePart("Relationships", "relationships", links)});
    files.push_back({"docProps/core.xml", propertiesPart(report)});
    files.insert(files.begin(),
                 {{"[Content_Types].xml", packagePart("Types", "content-types", types)},
                  {"_rels/.rels",
                   packagePart("Relationships", "relationships",
                               relationship("document", "officeDocument", "word/document.xml") +
                                   relationship("properties", "metadata/core-properties", "docProps/core.xml"))}});
    return zipped(files, progress);
}

} // namespace prumo::ui::report
