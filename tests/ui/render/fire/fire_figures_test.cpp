#include "core/model/section/bar_pattern.h"
#include "tests/support/testing.h"
#include "ui/render/figure/figure_export.h"
#include "ui/render/figure/figure_plot.h"
#include "ui/render/fire/fire_figures.h"
#include "ui/render/fire/temperature_map.h"

#include <QDir>

namespace prumo::testing {

class FireFiguresTest final : public QObject {
    Q_OBJECT

    static Column heated(Shape shape, int bars) {
        Column column{.section = {.shape = std::move(shape),
                                  .cover = 30.0,
                                  .ties = Ties{},
                                  .pattern = BarPattern{.kind = BarPattern::Kind::Perimeter, .total = bars}},
                      .member = Member{.length = 3000.0},
                      .loads = {{.name = "ULS", .n = 1200e3, .moments = {{20e6, 20e6}, {}}}},
                      .fire = Fire{.required = 90.0, .method = FireMethod::Advanced}};
        applyPattern(column.section);
        return column;
    }

    static Column shaped(const QString& name) {
        const Ring square{{-300, -300}, {300, -300}, {300, 300}, {-300, 300}};
        const std::map<QString, Column> all{
            {"four bars", heated(Rectangle{300.0, 300.0}, 4)},
            {"sixty bars", heated(Rectangle{900.0, 900.0}, 60)},
            {"wall", heated(Rectangle{1200.0, 220.0}, 16)},
            {"circle", heated(Circle{400.0}, 8)},
            {"L", heated(Polygon{{{0, 0}, {600, 0}, {600, 200}, {200, 200}, {200, 600}, {0, 600}}}, 12)},
            {"hollow", heated(Polygon{square, {{{-170, -170}, {170, -170}, {170, 170}, {-170, 170}}}}, 16)}};
        return all.at(name);
    }

    static ui::PlotFrame frameOf(const ui::Figure& figure, QSize size) {
        ui::FigurePlot plot(nullptr, {});
        plot.resize(size);
        plot.setFigure(figure);
        return plot.frame();
    }

    static const ui::Series* seriesOf(const ui::Figure& figure, const std::string& key) {
        const auto found = std::ranges::find(figure.series, key, &ui::Series::key);
        return found != figure.series.end() ? &*found : nullptr;
    }

private slots:
    void theBandsDarkenWithHeat() {
        for (std::size_t i = 1; i < ui::temperatureBands.size(); ++i) {
            QVERIFY(qGray(ui::temperatureBands[i].rgb) + 8 < qGray(ui::temperatureBands[i - 1].rgb));
        }
    }

    void labelsStayClearOfEachOther_data() {
        QTest::addColumn<int>("leastLabelled");
        QTest::newRow("four bars") << 4;
        QTest::newRow("sixty bars") << 15;
        QTest::newRow("wall") << 16;
        QTest::newRow("circle") << 8;
        QTest::newRow("L") << 12;
        QTest::newRow("hollow") << 16;
    }
    void labelsStayClearOfEachOther() {
        QFETCH(const int, leastLabelled);
        const QSize onALaptop(305, 380);
        const QString name = QTest::currentDataTag();
        const Column column = shaped(name);
        const auto study = std::get<FireStudy>(studyFire(column));
        const FireInstant instant = study.at(90.0);
        const ui::Figure figure = ui::temperatureFigure(column, study, instant, {});
        if (const QString folder = qEnvironmentVariable("PRUMO_SCREENSHOTS"); !folder.isEmpty()) {
            QVERIFY(ui::figureImage(figure, onALaptop, 1.0).save(QDir(folder).filePath(name + ".png")));
        }
        const std::vector<ui::MapLabel> labels =
            ui::labelsOf({.concrete = toPolygon(column.section.shape),
                          .isotherms = isothermsOf(study.mesh(), instant.temperatures, std::array{100.0, 500.0}),
                          .bars = column.section.bars,
                          .barTemperatures = instant.barTemperatures},
                         frameOf(figure, onALaptop), {});
        QCOMPARE(labels.at(0).text, "500 °C");
        QCOMPARE(labels.at(1).text, QString::number(qRound(std::ranges::max(instant.barTemperatures))) + u'°');
        QVERIFY(std::ranges::count(labels, ui::MapLabel::Kind::Bar, &ui::MapLabel::kind) >= leastLabelled);
        for (const ui::MapLabel& label : labels) {
            QCOMPARE(std::ranges::count_if(labels, [&](const auto& each) { return each.rect.intersects(label.rect); }),
                     1);
        }
    }

    void coloursAndArrowsFollowTheHeatedFace() {
        Column column = shaped("four bars");
        column.fire->exposed = {FireFace::PlusX};
        const auto study = std::get<FireStudy>(studyFire(column));
        const FireInstant instant = study.at(90.0);
        const ui::Figure figure = ui::temperatureFigure(column, study, instant, {});
        const QSize size(900, 900);
        const QImage image = ui::figureImage(figure, size, 1.0);
        const ui::PlotFrame frame = frameOf(figure, size);
        for (const Point place : {Point{-100.0, -50.0}, Point{125.0, -50.0}, Point{144.0, -50.0}}) {
            const double temperature = probeAt(study.mesh(), place).of(instant.temperatures);
            QCOMPARE(image.pixel(frame.pixelOf(place.x, place.y).toPoint()) & RGB_MASK,
                     ui::temperatureBands.at(static_cast<std::size_t>(temperature / 100.0)).rgb);
        }
        const auto hasArrows = [&](Point from, Point to) {
            const QRectF strip = QRectF(frame.pixelOf(from.x, from.y), frame.pixelOf(to.x, to.y)).normalized();
            const QImage beside = image.copy(strip.toRect());
            QImage blank = beside.copy();
            blank.fill(Qt::white);
            return beside != blank;
        };
        QVERIFY(hasArrows({152, -140}, {160, 140}) && !hasArrows({-152, -140}, {-160, 140}));
        QVERIFY(!hasArrows({-140, 152}, {0, 160}) && !hasArrows({-140, -152}, {0, -160}));
    }

    void theDiagramShrinksOnFixedAxesAndThePlotsMarkTheFailure() {
        const auto study = std::get<FireStudy>(studyFire(shaped("four bars")));
        QVERIFY(study.resistance > 30.0 && study.resistance < study.lastTime);
        const ui::Figure early = ui::hotDiagramFigure(study, study.at(30.0), Axis::X, {});
        const ui::Figure late = ui::hotDiagramFigure(study, study.at(study.lastTime), Axis::X, {});
        const auto top = [](const ui::Series* series) {
            return std::ranges::max(series->points, {}, &ui::FigurePoint::y).y;
        };
        QVERIFY(top(seriesOf(late, "hot")) < top(seriesOf(early, "hot")));
        QVERIFY(top(seriesOf(early, "hot")) < top(seriesOf(early, "cold")));
        QCOMPARE(ui::automaticRanges(early, {}).y.high, ui::automaticRanges(late, {}).y.high);
        QCOMPARE(ui::automaticRanges(early, {}).x.high, ui::automaticRanges(late, {}).x.high);
        VERIFY_NEAR(top(seriesOf(early, "load")), 0.7 * 1200e3, 1.0);
        QVERIFY(seriesOf(late, "load") == nullptr && seriesOf(late, "failure") != nullptr);

        const ui::Figure capacity = ui::capacityInFireFigure(study, {});
        const ui::FigurePoint& failure = seriesOf(capacity, "failure")->points.at(0);
        VERIFY_NEAR(failure.x, study.resistance, 1e-9);
        VERIFY_NEAR(failure.y, 0.7 * 1200e3, 1.0);
        VERIFY_NEAR(capacity.lines.at(0).value, 90.0, 1e-9);
        VERIFY_NEAR(seriesOf(ui::deflectionInFireFigure(study, {}), "failure")->points.at(0).x, study.resistance, 0.2);
        QCOMPARE(ui::minutesText(89.97, {}), "89.9 min");
    }
};

PRUMO_REGISTER_TEST(FireFiguresTest)

} // namespace prumo::testing

#include "core/model/section/geometry.h"
#include "fire_figures_test.moc"
