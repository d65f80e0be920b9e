#include "core/model/section/bar_pattern.h"
#include "core/model/section/geometry.h"
#include "core/model/section/shapes.h"
#include "core/model/section/symmetry.h"
#include "tests/support/testing.h"

#include <random>

using namespace prumo;

class BarPatternTest final : public QObject {
    Q_OBJECT

    using Kind = BarPattern::Kind;

    /// Bars of 20 mm sit 30 + 10 + 10 = 50 mm inside the faces.
    static Section tied(Shape shape) { return {std::move(shape), {}, 30.0, Ties{10.0}}; }
    static BarPattern perimeter(int total) { return {.kind = Kind::Perimeter, .diameter = 20, .total = total}; }
    static Ring positions(const std::vector<Bar>& bars) {
        Ring result;
        for (const Bar& bar : bars) {
            result.push_back({bar.x, bar.y});
        }
        return result;
    }

private slots:
    void roundingLeavesAPatternSymmetric() {
        for (int bars = 2; bars <= 12; ++bars) {
            for (int inches = 16; inches <= 30; ++inches) {
                Section section{.shape = Rectangle{406.4, 25.4 * inches}, .cover = 38.1, .ties = Ties{9.525}};
                section.bars =
                    placeBars(section, {.kind = BarPattern::Kind::PerFace, .diameter = 22.225, .alongH = bars});
                QVERIFY(isSymmetricWithin(2e-3, section, Axis::X) && isSymmetricWithin(2e-3, section, Axis::Y));
                section.bars[0].y += 0.1;
                QVERIFY(!isSymmetricWithin(2e-3, section, Axis::X));
            }
        }
    }

    void barsOnARectangle() {
        const Section section = tied(Rectangle{400, 200});
        const auto placed = [&](Kind kind) { return positions(placeBars(section, {kind, 20, {}, 4, 3, 6})); };
        QCOMPARE(placed(Kind::Corners), (Ring{{-150, -50}, {150, -50}, {150, 50}, {-150, 50}}));
        QCOMPARE(placed(Kind::FacesAlongH),
                 (Ring{{-150, -50}, {150, -50}, {150, 0}, {150, 50}, {-150, 50}, {-150, 0}}));
        QCOMPARE(placed(Kind::Perimeter), (Ring{{-150, -50}, {0, -50}, {150, -50}, {150, 50}, {0, 50}, {-150, 50}}));
        QCOMPARE(placed(Kind::FacesAlongB)[1], (Point{-50, -50}));
        QCOMPARE(placed(Kind::FacesAlongB).size(), 8U);
        QCOMPARE(placed(Kind::PerFace).size(), 10U);
    }
    void anEvenCountOnARectangleIsSymmetric() {
        for (const double b : {300.0, 500.0, 900.0}) {
            for (int total = 4; total <= 30; total += 2) {
                Section section = tied(Rectangle{b, 300});
                section.bars = placeBars(section, perimeter(total));
                QCOMPARE(std::ssize(section.bars), total);
                QVERIFY(hasSymmetricSteel(section, Axis::X) && hasSymmetricSteel(section, Axis::Y));
            }
        }
    }
    void barsOnACircle() {
        QCOMPARE(positions(placeBars(tied(Circle{500}), perimeter(4))),
                 (Ring{{200, 0}, {0, 200}, {-200, 0}, {0, -200}}));
    }
    void barsAndTiesFollowAnL() {
        Section section = tied({});
        reshape(section, Profile{Profile::Kind::L, 600, 600, 200, 200});
        QCOMPARE(positions(placeBars(section, {Kind::Corners, 20})), (Ring{{-250, -250},
                                                                           {-150, -250},
                                                                           {250, -250},
                                                                           {250, -150},
                                                                           {-150, -150},
                                                                           {-150, 250},
                                                                           {-250, 250},
                                                                           {-250, -150}}));
        QCOMPARE(tiePaths(section), (std::vector<Ring>{{{265, -265}, {265, -135}, {-265, -135}, {-265, -265}},
                                                       {{-135, 265}, {-265, 265}, {-265, -265}, {-135, -265}}}));
    }
    void aThinWallHasOneLayer() {
        Section section = tied({});
        reshape(section, Profile{Profile::Kind::Hollow, 800, 800, 200, 200});
        QCOMPARE(placeBars(section, {Kind::Corners, 20}).size(), 16U);
        reshape(section, Profile{Profile::Kind::Hollow, 800, 800, 110, 110});
        QCOMPARE(placeBars(section, {Kind::Corners, 20}).size(), 4U);
    }
    void everyProfileKeepsItsCover() {
        std::mt19937 random(8);
        std::uniform_real_distribution<double> overall(700, 1500);
        std::uniform_real_distribution<double> thickness(150, 300);
        for (int i = 0; i < 15; ++i) {
            for (const auto& kind : Names<Profile::Kind>::all) {
                Section section = tied({});
                section.pattern = perimeter(24);
                reshape(section,
                        Profile{kind.value, overall(random), overall(random), thickness(random), thickness(random)});
                QCOMPARE(section.bars.size(), 24U);
                for (const Bar& bar : section.bars) { // a bar at a re-entrant corner is √2 as deep
                    const double depth = distanceInside(section.shape, {bar.x, bar.y});
                    QVERIFY2(depth > 49.998 && depth < 70.72, kind.id.data());
                }
            }
        }
    }
    void barsChangedBehindAPatternSurviveAResize() {
        Section section = tied(Rectangle{400, 200});
        section.pattern = BarPattern{Kind::Corners, 20};
        applyPattern(section);
        section.bars.push_back({0, 0, 25});
        const std::vector<Bar> before = section.bars;
        reshape(section, Rectangle{600, 300});
        QCOMPARE(section.bars, before);
        QVERIFY(!section.pattern);
    }
    void barsInRandomPolygonsKeepTheirCover() { // on a coarse grid, for the ties and touches that trouble an offset
        std::mt19937 random(8);
        int filled = 0;
        for (int i = 0; i < 3000; ++i) {
            Polygon polygon;
            for (int vertex = 0; vertex < 4 + i % 5; ++vertex) {
                polygon.outline.push_back(
                    {100.0 * static_cast<double>(random() % 8), 100.0 * static_cast<double>(random() % 8)});
            }
            const std::vector<Bar> bars = placeBars(tied(polygon), perimeter(12));
            filled += bars.empty() ? 0 : 1;
            for (const Bar& bar : bars) {
                QVERIFY2(distanceInside(polygon, {bar.x, bar.y}) > 49.9, qPrintable(QString::number(i)));
            }
        }
        QVERIFY(filled > 300);
    }
    void aPatternFollowsAResizeAndOtherBarsStay() {
        Section section = tied(Rectangle{400, 200});
        section.pattern = BarPattern{Kind::Corners, 20};
        reshape(section, Rectangle{600, 300});
        QCOMPARE(positions(section.bars).front(), (Point{-250, -100}));
        const std::vector<Bar> before = section.bars;
        reshape(section, Rectangle{60, 300}); // no room
        QCOMPARE(section.bars, before);
        section.pattern.reset();
        reshape(section, Rectangle{900, 900});
        QCOMPARE(section.bars, before);
    }
};

PRUMO_REGISTER_TEST(BarPatternTest)
#include "bar_pattern_test.moc"
