#include "ui/render/memorial/docx/word_pictures.h"

#include "ui/render/memorial/docx/word_markup.h"
#include "ui/render/text/svg_text.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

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

} // namespace prumo::ui::report::word
