#include "ui/render/figure/figure_export.h"

#include "core/base/input_error.h"
#include "core/formats/files.h"
#include "ui/render/figure/figure_plot.h"
#include "ui/render/text/qt_wording.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QPicture>
#include <QSvgGenerator>
#include <future>

namespace prumo::ui {
namespace {

/// A plot is a widget, which only the GUI thread may make. Its record can be played on any.
QPicture recordOf(const Figure& figure, QSize size, const FigureLook& look) {
    const auto record = std::make_shared<std::packaged_task<QPicture()>>([&] {
        FigurePlot plot(nullptr, look);
        plot.resize(size);
        plot.setFigure(figure);
        return plot.picture();
    });
    std::future<QPicture> picture = record->get_future();
    QMetaObject::invokeMethod(QCoreApplication::instance(), [record] { (*record)(); });
    return picture.get();
}

void paintWhole(QPaintDevice& device, const Figure& figure, QSize size) {
    QPainter painter(&device);
    drawFigure(painter, QRectF(0, 0, device.width(), device.height()), figure, size);
}

QByteArray figureBytes(const Figure& figure, const QString& path, QSize size) {
    constexpr int pixelsPerInch = 96;
    const QString ending = QFileInfo(path).suffix().toLower();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (ending == u"csv" && figure.bare) {
        throw InputError(
            {.file = path.toStdString()},
            {"figure-no-table", PRUMO_TEXT("core", "This view is a picture with no table of values. Export "
                                                   "it as PNG, SVG or PDF, or export a cut as CSV.")});
    }
    if (ending == u"csv") {
        buffer.write("\xEF\xBB\xBF"); // without it Excel takes the file for Windows-1252
        buffer.write(QByteArray::fromStdString(figureCsv(figure)));
    } else if (ending == u"png") {
        figureImage(figure, size).save(&buffer, "PNG");
    } else if (ending == u"svg") {
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setResolution(pixelsPerInch);
        generator.setSize(size);
        generator.setViewBox(QRect({}, size));
        generator.setTitle(toQt(plainText(figure.title)).toHtmlEscaped());
        generator.setDescription(QStringLiteral("Prumo"));
        paintWhole(generator, figure, size);
        return wellFormedSvg(buffer.data());
    } else if (ending == u"pdf") {
        QPdfWriter writer(&buffer);
        writer.setCreator(QStringLiteral("Prumo"));
        writer.setTitle(toQt(plainText(figure.title)));
        writer.setPageSize(QPageSize(QSizeF(size) / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        paintWhole(writer, figure, size);
    } else {
        throw InputError({.file = path.toStdString()},
                         {"figure-format", PRUMO_TEXT("core", "The name must end in .png, .svg, .pdf or .csv.")});
    }
    return buffer.data();
}

} // namespace

void drawFigure(QPainter& painter, const QRectF& target, const Figure& figure, QSize size, const FigureLook& look) {
    const QPicture picture = recordOf(figure, size, look);
    // Playing a picture scales it by the device's resolution over its own.
    const QPaintDevice& device = *painter.device();
    painter.save();
    painter.translate(target.topLeft());
    painter.scale(target.width() / size.width() * picture.logicalDpiX() / device.logicalDpiX(),
                  target.height() / size.height() * picture.logicalDpiY() / device.logicalDpiY());
    painter.drawPicture(0, 0, picture);
    painter.restore();
}

QImage figureImage(const Figure& figure, QSize size, double scale, const FigureLook& look) {
    QImage image(size * scale, QImage::Format_RGB32);
    image.fill(look.background);
    QPainter painter(&image);
    drawFigure(painter, image.rect(), figure, size, look);
    return image;
}

void exportFigure(const Figure& figure, const QString& path, QSize size) {
    writeFileAtomically(path.toStdString(), figureBytes(figure, path, size).toStdString());
}

} // namespace prumo::ui
