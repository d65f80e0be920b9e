#include "core/codes/detailing/bar_faces.h"
#include "core/design/tie_editing.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/editing.h"
#include "core/model/section/shapes.h"
#include "tests/core/codes/checked_columns.h"

#include <bit>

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

/// The three codes' rules in their own words, for bars of 20 mm at these places on a face, in ties of 8 mm. A bit of
/// `held` stands for each bar.
bool meetsTheCode(std::string_view code, const std::vector<double>& at, unsigned held) {
    const std::size_t last = at.size() - 1;
    const auto isHeld = [&](std::size_t i) { return i == 0 || i == last || ((held >> i) & 1U) != 0; };
    for (std::size_t i = 1; i < last; ++i) {
        bool isSafe = isHeld(i);
        if (code.starts_with("nbr")) {
            isSafe = isSafe || (i <= 2 && at[i] - at[0] + 18.0 <= 160.0) ||
                     (last - i <= 2 && at[last] - at[i] + 18.0 <= 160.0);
        } else if (code.starts_with("aci")) {
            isSafe =
                isSafe || (isHeld(i - 1) && isHeld(i + 1) && at[i] - at[i - 1] <= 170.0 && at[i + 1] - at[i] <= 170.0);
        } else {
            for (std::size_t j = 0; j <= last; ++j) {
                isSafe = isSafe || (isHeld(j) && std::abs(at[j] - at[i]) <= 150.0);
            }
        }
        if (!isSafe) {
            return false;
        }
    }
    return true;
}

/// 250 deep, with a bar at each of these places on the bottom face, and then on the top.
Column barsInPairsAt(std::string_view code, const std::vector<double>& at) {
    Section section{Rectangle{at.back() + 100.0, 250.0}};
    for (const double y : {-75.0, 75.0}) {
        for (const double x : at) {
            section.bars.push_back({x - at.back() / 2.0, y, 20.0});
        }
    }
    section.cover = 32.0;
    section.ties = Ties{8.0, 150.0};
    return underCode(bracedColumn(section, 2000, Method::Section, {500}), code);
}

std::vector<double> randomPlacesOfBars(Dice& dice, std::size_t count, bool isSymmetric) {
    std::vector<double> gaps;
    for (std::size_t i = 0; i + 1 < count; ++i) {
        gaps.push_back(isSymmetric && 2 * i + 2 > count ? gaps[count - 2 - i] : std::round(dice.between(45, 130)));
    }
    std::vector<double> at{0.0};
    for (const double gap : gaps) {
        at.push_back(at.back() + gap);
    }
    return at;
}

unsigned mirroredBits(unsigned bits, std::size_t count) {
    unsigned mirrored = 0;
    for (std::size_t i = 0; i < count; ++i) {
        mirrored |= ((bits >> i) & 1U) << (count - 1 - i);
    }
    return mirrored;
}

unsigned bitsOfHeldBars(const TieLayout& layout, std::size_t count) {
    unsigned held = 0;
    for (const CrossTie& tie : layout.built) {
        held |= 1U << (tie.bar % count);
    }
    return held;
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
        QCOMPARE(severityOf(column, "detailing.open-cross-ties"), Severity::Warning);
        column.section.bars.push_back({-75.0, 5.0, 20.0});
        QVERIFY(!severityOf(column, "detailing.open-cross-ties"));
    }

    void aBarWithAPartnerIsTiedRatherThanItsNeighbour() {
        Column column = barsInPairsAt("en1992-2004", {0, 130, 400});
        column.section.bars.push_back({0.0, -75.0, 20.0}); // 200 from the corners, and 70 from the pair
        const TieLayout layout = codeOf(column).tieLayout(column);
        QCOMPARE(layout.built.size(), 1U);
        QVERIFY(layout.built[0].joins(1, 4));
    }

    void noSearchFindsFewerOrAMoreSymmetricLayout() {
        Dice dice(19);
        for (std::size_t i = 0; i < 900; ++i) {
            const std::string_view code = std::array{"nbr6118-2023", "aci318-19", "en1992-2004"}[i % 3];
            const std::size_t count = 3 + i / 3 % 11;
            const bool isSymmetric = i % 2 == 0;
            const std::vector<double> at = randomPlacesOfBars(dice, count, isSymmetric);
            Column column = barsInPairsAt(code, at);
            unsigned given = 0;
            if (i % 5 == 0 && !isSymmetric) {
                const auto bar = 1 + static_cast<std::size_t>(dice.between(0, static_cast<double>(count) - 2.01));
                placeCrossTie(column.section, bar, bar + count);
                given = 1U << bar;
            }
            int fewest = 99;
            int fewestSymmetric = 99;
            for (unsigned held = 0; held < 1U << (count - 1); held += 2) {
                if ((held & given) == given && meetsTheCode(code, at, held)) {
                    fewest = std::min(fewest, std::popcount(held));
                    fewestSymmetric =
                        std::min(fewestSymmetric, held == mirroredBits(held, count) ? std::popcount(held) : 99);
                }
            }
            const TieLayout layout = codeOf(column).tieLayout(column);
            const unsigned held = bitsOfHeldBars(layout, count);
            QVERIFY(meetsTheCode(code, at, held));
            QCOMPARE(std::ssize(layout.built), fewest);
            QVERIFY2(!isSymmetric || fewestSymmetric > fewest || held == mirroredBits(held, count),
                     qPrintable(QString::number(i)));
        }
    }

    void
    legsForShearAlsoHoldBars() { // EN 9.2.2(8): legs at most 0.75·d = 150 apart; the outer ones are 14 beyond the bars
        Dice dice(20);
        for (std::size_t i = 0; i < 40; ++i) {
            const std::size_t count = 4 + i % 8;
            const std::vector<double> at = randomPlacesOfBars(dice, count, false);
            const auto legsAreClose = [&](unsigned held) {
                double last = -14.0;
                for (std::size_t bar = 1; bar + 1 < count && at[bar] - last <= 150.0; ++bar) {
                    last = ((held >> bar) & 1U) != 0 ? at[bar] : last;
                }
                return at.back() + 14.0 - last <= 150.0;
            };
            int fewest = 99;
            for (unsigned held = 0; held < 1U << (count - 1); held += 2) {
                fewest =
                    legsAreClose(held) && meetsTheCode("en", at, held) ? std::min(fewest, std::popcount(held)) : fewest;
            }
            Column column = barsInPairsAt("en1992-2004", at);
            column.loads[0].n = 0.0;
            column.loads[0].vy = 350.0 * (at.back() + 100.0); // 1.75 MPa
            const TieLayout layout = codeOf(column).tieLayout(column, check(column).cage);
            QCOMPARE(std::ssize(layout.built), fewest);
            QVERIFY(legsAreClose(bitsOfHeldBars(layout, count)));
        }
    }

    void
    theCheckVerifiesThosePlacedByHand() { // bars 0 to 4 on the bottom, 5 to 9 on the top; each inner one needs a tie
        Column column = barsInPairsAt("aci318-19", {0, 200, 400, 600, 800});
        column.loads[0].vy = 400e3;
        const auto legs = [&] { return *tracedValue(column, "shear.tie-area", Axis::X) * 150.0 / circleArea(8.0); };
        VERIFY_NEAR(legs(), 5.0, 1e-6);
        removeCrossTie(column, {}, crossTiesOf(column, {}).at(1));
        QVERIFY(!column.section.ties->crossTies);
        QCOMPARE(column.section.ties->placed, (std::vector<PlacedCrossTie>{{1, 6}, {3, 8}}));
        QVERIFY(breaks(column, "detailing.cross-ties"));
        VERIFY_NEAR(legs(), 4.0, 1e-6);
        for (const auto& [from, to] : {std::pair(2U, 3U), {7U, 6U}, {2U, 9U}, {7U, 0U}}) { // along a face, or too flat
            placeCrossTie(column.section, from, to);
        }
        QVERIFY(breaks(column, "detailing.cross-ties"));
        VERIFY_NEAR(legs(), 4.0, 1e-6);
        placeCrossTie(column.section, 7, 2);
        QVERIFY(!breaks(column, "detailing.cross-ties"));
        VERIFY_NEAR(legs(), 5.0, 1e-6);
        automateCrossTies(column.section);
        QCOMPARE(column.section.ties, (Ties{8.0, 150.0}));
    }

    void removingASpareOneLeavesTheRestAutomatic() {
        Column column = barsInPairsAt("en1992-2004", {0, 100, 200});
        placeCrossTie(column.section, 1, 4);
        removeCrossTie(column, {}, crossTiesOf(column, {}).at(0));
        QCOMPARE(column.section.ties, (Ties{8.0, 150.0}));
    }

    void aCrossTieThatCannotBeIsBadInput() {
        const std::vector<std::pair<std::vector<PlacedCrossTie>, std::string_view>> rows{
            {{{1, 4}}, ""},
            {{{1, 10}}, "input.cross-tie-bar"},
            {{{-1, 4}}, "input.cross-tie-bar"},
            {{{4, 4}}, "input.cross-tie-one-bar"},
            {{{1, 4}, {4, 1}}, "input.cross-tie-twice"},
            {{{3, 7}}, "input.cross-tie-outside"}};
        for (const auto& [placed, id] : rows) {
            Section section = angleSection();
            section.ties->placed = placed;
            const std::vector<InputProblem> problems = validate(section);
            QCOMPARE(problems.empty() ? "" : problems.front().message.id, id);
        }
    }

    void aCrossTieThatGrazesACornerLacksCover() { // from (360; 40) to (40; 320) it passes 15 mm from (200; 200)
        Section section = angleSection();
        section.bars[9].y = 320.0;
        section.cover = 25.0;
        section.ties->placed = {{1, 9}};
        QVERIFY(breaks(bracedColumn(section, 2000, Method::Section, {500}), "detailing.cross-tie-cover"));
    }

    void crossTiesFollowTheirBars() {
        Section section{Rectangle{600, 300}, {}, 30.0, Ties{}, BarPattern{BarPattern::Kind::PerFace, 16.0, {}, 3, 2}};
        applyPattern(section);
        section.ties->placed = {{1, 4}};
        reshape(section, Rectangle{1200, 250});
        QCOMPARE(section.ties->placed, (std::vector<PlacedCrossTie>{{1, 4}}));
        Section more = section;
        more.pattern->alongB = 5; // the middle bars stay where they are
        applyPattern(more);
        QCOMPARE(more.ties->placed, (std::vector<PlacedCrossTie>{{2, 7}}));
        Section turned = section;
        std::swap(turned.pattern->alongB, turned.pattern->alongH); // as many bars, in other places
        applyPattern(turned);
        QVERIFY(turned.ties->placed.empty());
        removeBars(section, {0, 2});
        QCOMPARE(section.ties->placed, (std::vector<PlacedCrossTie>{{0, 2}}));
        removeBars(section, {2});
        QVERIFY(section.ties->placed.empty());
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
        QCOMPARE(faces.cornerBars.size(), 6U); // and the bar where the two ties cross
        QCOMPARE(faces.emptyTieCorners.size(), 2U);
        QCOMPARE(faces.emptyCorners, 0);
        QCOMPARE(faces.largestSpacing, 320.0);
        QCOMPARE(leastThickness(section.shape), 200.0);

        const TieLayout layout = layOutTies(section, {.reach = 150.0, .mostFreeBars = 9});
        QCOMPARE(layout.crossTies.size(), 2U); // across each leg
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
