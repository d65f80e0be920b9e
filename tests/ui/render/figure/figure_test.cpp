#include "core/base/input_error.h"
#include "tests/support/testing.h"
#include "ui/render/figure/figure_export.h"
#include "ui/render/figure/figure_geometry.h"
#include "ui/render/figure/labels.h"

#include <QPainter>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace prumo;
using namespace prumo::ui;

namespace {

Figure lineFigure() {
    return {.title = "<b>P1 & \"ç\"</b>",
            .x = figureAxis("M", Dimension::Moment, {}),
            .y = figureAxis("N", Dimension::Force, {}),
            .series = {{.name = "=1+1", .style = {Hue::Red}, .points = {{-1.5e6, 0.0}, {12.5e6, 2e5}}, .key = "a"}}};
}

QByteArray exportedBytes(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

class FigureTest final : public QObject {
    Q_OBJECT
private slots:
    void csvHasDisplayUnitsAndNoFormulas() {
        Figure figure = lineFigure();
        QCOMPARE(figureCsv(figure), "series,name,\"M (kN·m)\",\"N (kN)\",note\n"
                                    "\"a\",\"'=1+1\",-1.5,0,\"\"\n\"a\",\"'=1+1\",12.5,200,\"\"\n");
        figure.decimalMark = ',';
        QVERIFY(figureCsv(figure).find(";12,5;200;") != std::string::npos);
        figure.series.front().name = " =1+1";
        QVERIFY(figureCsv(figure).find("\"' =1+1\"") != std::string::npos);
    }
    void aPlotWithNoRoomHasNoLabels() {
        Figure figure = lineFigure();
        figure.labels = {{0.5, 0.5, "A"}};
        QCOMPARE(placeLabels(figure, {}, {QRectF(300.0, 300.0, 200.0, 200.0)}, {}).size(), std::size_t{1});
        QVERIFY(placeLabels(figure, {}, {QRectF(300.0, 300.0, 200.0, -200.0)}, {}).empty());
    }
    void writesEachFormat() {
        const QTemporaryDir folder;
        for (const char* name : {"ç.png", "ç.SVG", "ç.pdf"}) {
            exportFigure(lineFigure(), folder.filePath(name));
        }
        QCOMPARE(QImage(folder.filePath("ç.png")).size(), defaultFigureSize * 2);
        const QByteArray pdf = exportedBytes(folder.filePath("ç.pdf"));
        QVERIFY(pdf.startsWith("%PDF") && pdf.contains("/Font") && !pdf.contains("/Subtype /Image"));
        QXmlStreamReader svg(exportedBytes(folder.filePath("ç.SVG")));
        QStringList texts;
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text") {
                texts.append(svg.readElementText());
            }
        }
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
        QVERIFY(texts.contains("<b>P1 & \"ç\"</b>") && texts.contains("N (kN)"));
    }
    void refusesABadPath() {
        const QTemporaryDir folder;
        QVERIFY_THROWS_EXCEPTION(InputError, exportFigure(lineFigure(), folder.filePath("a.bmp")));
        QVERIFY_THROWS_EXCEPTION(InputError, exportFigure(lineFigure(), folder.filePath("missing/a.png")));
        QVERIFY(QDir(folder.path()).isEmpty());
    }
    void fillsItsTargetAtAnyResolution() {
        QImage page(1000, 800, QImage::Format_RGB32);
        page.setDotsPerMeterX(12000);
        page.setDotsPerMeterY(12000);
        page.fill(Qt::green);
        QPainter painter(&page);
        drawFigure(painter, QRectF(100, 100, 800, 600), lineFigure(), {400, 300});
        painter.end();
        QCOMPARE(page.pixelColor(102, 102), Qt::white);
        QCOMPARE(page.pixelColor(897, 697), Qt::white);
        QCOMPARE(page.pixelColor(97, 97), Qt::green);
        QCOMPARE(page.pixelColor(903, 703), Qt::green);
    }
    void stacksBarsAndSkipsHiddenOnes() {
        Figure figure{.y = {.categories = {"only"}}};
        for (const char* name : {"a", "b", "c"}) {
            figure.series.push_back({.kind = Series::Kind::StackedBars, .name = name, .points = {{2.0, 0.0}}});
        }
        QCOMPARE(barBoxes(figure, {}).back().to.x(), 6.0);
        QCOMPARE(barBoxes(figure, {"b"}).back().from.x(), 2.0);
        QVERIFY(automaticRanges(figure, {}).x.high > 6.0);
    }
    void summarisesSamples() {
        const std::vector<double> values{1, 2, 3, 4, 5, 6, 7, 8, 21};
        const BoxPlot box = boxPlotOf(values, 0.0, Hue::Blue);
        QCOMPARE((std::vector{box.low, box.lowerQuartile, box.median, box.upperQuartile, box.high}),
                 (std::vector<double>{1, 3, 5, 7, 8}));
        QCOMPARE(box.outliers, std::vector{21.0});
        const Series bars = histogramOf(values, 4, false);
        QCOMPARE((std::vector{bars.points[0].y, bars.points[1].y, bars.points[2].y, bars.points[3].y}),
                 (std::vector<double>{5, 3, 0, 1}));
    }
};

PRUMO_REGISTER_TEST(FigureTest)
#include "figure_test.moc"
