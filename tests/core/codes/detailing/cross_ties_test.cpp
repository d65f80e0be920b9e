#include "core/codes/detailing/bar_faces.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

/// 250 wide, with `count` bars of 20 mm at this spacing on each long face, and ties of 8 mm.
Column longFaced(std::string_view code, int count, double spacing) {
    Section section = perimeterSection(250, (count - 1) * spacing + 100.0, 2, count, 20, 50);
    section.ties = Ties{8.0, 150.0};
    return underCode(bracedColumn(section, 2000, Method::Section, {500}), code);
}

/// An L with legs 200 thick and 600 long, a bar in each corner and one half-way along each face.
Section angleSection() {
    Section section{Polygon{{{0, 0}, {600, 0}, {600, 200}, {200, 200}, {200, 600}, {0, 600}}}};
    for (const Point at : {Point{40, 40},
                           {360, 40},
                           {560, 40},
                           {560, 160},
                           {360, 160},
                           {160, 160},
                           {160, 360},
                           {160, 560},
                           {40, 560},
                           {40, 360}}) {
        section.bars.push_back({at.x, at.y, 16.0});
    }
    section.ties = Ties{6.3, 150.0};
    return section;
}

} // namespace

class CrossTiesTest final : public QObject {
    Q_OBJECT
private slots:
    void count_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<int>("expected");
        // 20 Øt = 160 mm from the tie's corner, which is 18 mm beyond the corner bar's axis.
        QTest::newRow("NBR, within reach") << longFaced("nbr6118-2023", 3, 142) << 0;
        QTest::newRow("NBR, out of reach") << longFaced("nbr6118-2023", 3, 143) << 1;
        QTest::newRow("NBR, two bars for each corner") << longFaced("nbr6118-2023", 6, 45) << 0;
        QTest::newRow("NBR, never three") << longFaced("nbr6118-2023", 7, 45) << 1;
        QTest::newRow("NBR, a cross-tie holds one bar") << longFaced("nbr6118-2023", 7, 100) << 3;
        QTest::newRow("ACI, 150 clear") << longFaced("aci318-19", 3, 170) << 0;
        QTest::newRow("ACI, 151 clear") << longFaced("aci318-19", 3, 171) << 1;
        QTest::newRow("ACI, two free bars in a row") << longFaced("aci318-19", 4, 70) << 1;
        QTest::newRow("ACI, every second bar") << longFaced("aci318-19", 7, 100) << 2;
        QTest::newRow("ACI, every bar") << longFaced("aci318-19", 5, 200) << 3;
        QTest::newRow("EN, 150") << longFaced("en1992-2004", 3, 150) << 0;
        QTest::newRow("EN, 151") << longFaced("en1992-2004", 3, 151) << 1;
        QTest::newRow("EN, any number within reach") << longFaced("en1992-2004", 7, 50) << 0;
        QTest::newRow("EN, one tie serves three bars") << longFaced("en1992-2004", 7, 100) << 1;
    }

    void count() {
        QFETCH(Column, column);
        QFETCH(int, expected);
        const TieLayout layout = codeOf(column).tieLayout(column);
        QCOMPARE(std::ssize(layout.crossTies), expected);
        for (const CrossTie& tie : layout.crossTies) {
            QVERIFY(tie.oppositeBar);
            QCOMPARE(std::abs(tie.from.x - tie.to.x), 150.0);
            VERIFY_NEAR(tie.from.y, tie.to.y, 1e-9);
        }
        QVERIFY(!breaks(column, "detailing.cross-ties"));
        column.section.ties->crossTies = false;
        QCOMPARE(breaks(column, "detailing.cross-ties"), expected > 0);
    }

    void aLoneCrossTieIsCentred() {
        for (const Column& column : {longFaced("en1992-2004", 7, 100), longFaced("aci318-19", 5, 100)}) {
            VERIFY_NEAR(codeOf(column).tieLayout(column).crossTies.at(0).from.y, 0.0, 1e-9);
        }
    }

    void aBarWithNoPartnerIsTiedToTheFarFace() {
        Column column = longFaced("en1992-2004", 2, 400);
        column.section.bars.push_back({75.0, 0.0, 20.0});
        const CrossTie tie = codeOf(column).tieLayout(column).crossTies.at(0);
        QVERIFY(!tie.oppositeBar);
        QCOMPARE(tie.to, (Point{-75.0, 0.0}));
    }

    void innerBarsAreNotChecked() {
        Column column = longFaced("en1992-2004", 3, 100);
        QVERIFY(!leavesUnchecked(column, "inner-bars"));
        column.section.bars.push_back({0.0, 0.0, 20.0});
        QVERIFY(leavesUnchecked(column, "inner-bars"));
    }

    void aCircleNeedsNone() {
        Column column = longFaced("aci318-19", 2, 100);
        column.section = roundSection(800, 10, 25, 60);
        column.section.ties = Ties{};
        QVERIFY(codeOf(column).tieLayout(column).crossTies.empty());
        VERIFY_NEAR(barFacesOf(column.section).largestSpacing, 213.63, 0.01); // 2π × 340 / 10
    }

    void anAngleIsTiedAcrossItsLegs() {
        const Section section = angleSection();
        const BarFaces faces = barFacesOf(section);
        QCOMPARE(faces.cornerBars.size(), 5U);
        QCOMPARE(faces.emptyCorners, 0);
        QCOMPARE(faces.largestSpacing, 320.0);
        QCOMPARE(leastThickness(section.shape), 200.0);

        const TieLayout layout = layOutTies(section, {.reach = 150.0, .mostFreeBars = 9});
        QCOMPARE(layout.crossTies.size(), 3U); // across each leg, and for the bar in the re-entrant corner
        for (const CrossTie& tie : layout.crossTies) {
            VERIFY_NEAR(std::hypot(tie.to.x - tie.from.x, tie.to.y - tie.from.y), 120.0, 1e-9);
        }
    }

    void aThinLegTakesGammaN() {
        Section section = angleSection();
        section.shape = Polygon{{{0, 0}, {600, 0}, {600, 180}, {180, 180}, {180, 600}, {0, 600}}};
        VERIFY_NEAR(tracedValue(bracedColumn(section, 2000, Method::Curvature, {500}), "nbr.gamma-n"), 1.05, 1e-9);
    }

    void aHollowSectionIsAsThickAsItsWall() {
        const Polygon box{{{0, 0}, {800, 0}, {800, 600}, {0, 600}}, {{{150, 180}, {600, 180}, {600, 420}, {150, 420}}}};
        QCOMPARE(leastThickness(box), 150.0);
    }
};

PRUMO_REGISTER_TEST(CrossTiesTest)

} // namespace prumo::testing

#include "cross_ties_test.moc"
