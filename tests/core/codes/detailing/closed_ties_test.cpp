#include "core/codes/detailing/cross_ties.h"
#include "core/design/bar_schedule.h"
#include "core/design/remedy.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/shapes.h"
#include "core/model/section/symmetry.h"
#include "core/model/section/tie_legs.h"
#include "tests/core/codes/checked_columns.h"
#include "tests/support/trials.h"

#include <set>

namespace prumo::testing {
namespace {

const std::array<CrossTieRule, 3> rulesOfTheCodes{{{160.0, 2, CrossTieRule::Measured::FromTieCorner, false, true},
                                                   {150.0, 1, CrossTieRule::Measured::Clear, true, false},
                                                   {150.0, 1000, CrossTieRule::Measured::BetweenAxes, false, false}}};

/// Ties of 8 mm under a cover of 30 mm, and bars of 16 mm whose axes are 46 mm deep.
Section cagedSection(Polygon polygon, BarPattern pattern = {BarPattern::Kind::Corners, 16.0}) {
    Section section{std::move(polygon), {}, 30.0, Ties{8.0, 150.0}, pattern};
    applyPattern(section);
    return section;
}

BarPattern randomCagePattern(Dice& dice) {
    const auto count = [&](double low, double high) { return static_cast<int>(dice.between(low, high)); };
    return {dice.between(0, 1) < 0.6 ? BarPattern::Kind::Perimeter : BarPattern::Kind::PerFace,
            16.0,
            {},
            count(2, 9),
            count(2, 9),
            count(4, 40)};
}

/// From a point to the nearest side of a tie: positive inside it.
double depthInTie(const Ring& tie, Point point) {
    return distanceInside(Polygon{tie}, point);
}

/// How many sides of these ties a bar of 16 mm touches from inside, in directions that differ.
int directionsHolding(const std::vector<Ring>& ties, Point bar) {
    Ring directions;
    for (const Ring& tie : ties) {
        for (std::size_t i = 0; i < tie.size() && depthInTie(tie, bar) > 11.4; ++i) {
            const Point pull = bar - nearestOnSegment(tie[i], tie[(i + 1) % tie.size()], bar);
            if (lengthOf(pull) < 12.6 &&
                std::ranges::none_of(directions, [&](Point old) { return lengthOf(old - pull) < 2.0; })) {
                directions.push_back(pull);
            }
        }
    }
    return static_cast<int>(directions.size());
}

bool staysDeep(const Shape& shape, Point from, Point to, double depth) {
    for (int step = 0; step <= 40; ++step) {
        if (distanceInside(shape, from + step / 40.0 * (to - from)) < depth) {
            return false;
        }
    }
    return true;
}

/// What is wrong with the closed ties of a `cagedSection`, judged from the drawn lines alone.
std::string faultOfClosedTies(const Section& section) {
    const std::vector<Ring> ties = tiePaths(section);
    for (const Ring& tie : ties) {
        for (std::size_t i = 0; i < tie.size(); ++i) {
            const Point corner = tie[(i + 1) % tie.size()];
            const Point next = tie[(i + 2) % tie.size()];
            if (crossProduct(corner - tie[i], next - corner) <= 0.0) {
                return "a tie is not convex";
            }
            if (!staysDeep(section.shape, tie[i], corner, 33.8)) {
                return "a tie is in the cover";
            }
            const auto isInCorner = [&](const Bar& bar) {
                const Point at = centreOf(bar);
                return depthInTie(tie, at) > 11.4 && lengthOf(nearestOnSegment(tie[i], corner, at) - at) < 12.6 &&
                       lengthOf(nearestOnSegment(corner, next, at) - at) < 12.6;
            };
            const bool isChamfer = std::min(lengthOf(corner - tie[i]), lengthOf(next - corner)) < 60.0;
            if (!isChamfer && std::ranges::none_of(section.bars, isInCorner)) {
                return "a corner has no bar";
            }
        }
    }
    if (std::ranges::any_of(section.bars,
                            [&](const Bar& bar) { return directionsHolding(ties, centreOf(bar)) == 0; })) {
        return "a bar touches no tie";
    }
    for (const std::size_t bar : barFacesOf(section).cornerBars) {
        if (directionsHolding(ties, centreOf(section.bars[bar])) < 2) {
            return "a bar is claimed to be held, and is not";
        }
    }
    return {};
}

std::set<std::pair<std::size_t, std::size_t>> pairsTiedIn(const TieLayout& layout) {
    std::set<std::pair<std::size_t, std::size_t>> pairs;
    for (const CrossTie& tie : layout.built) {
        pairs.insert(std::minmax({tie.bar, tie.oppositeBar.value_or(tie.bar)}));
    }
    return pairs;
}

Column storedColumnOf(const char* trial) {
    const std::vector<Column> columns = trialColumns(trial);
    return *std::ranges::find_if(columns, [](const Column& each) { return each.section.profile.has_value(); });
}

} // namespace

class ClosedTiesTest final : public QObject {
    Q_OBJECT
private slots:
    void shapes_data() {
        QTest::addColumn<Polygon>("polygon");
        QTest::addColumn<int>("ties"); // 0 where none can be made
        QTest::addColumn<int>("bars");
        const auto profile = [](Profile::Kind kind) { return polygonOf({kind, 900, 800, 200, 250}); };
        QTest::newRow("L") << profile(Profile::Kind::L) << 2 << 8;
        QTest::newRow("T") << profile(Profile::Kind::T) << 2 << 10;
        QTest::newRow("U") << profile(Profile::Kind::U) << 3 << 12;
        QTest::newRow("I") << profile(Profile::Kind::I) << 3 << 16;
        QTest::newRow("cross") << profile(Profile::Kind::Cross) << 2 << 12;
        QTest::newRow("hollow") << profile(Profile::Kind::Hollow) << 4 << 16;
        QTest::newRow("Z")
            << Polygon{{{0, 0}, {600, 0}, {600, 600}, {1000, 600}, {1000, 800}, {400, 800}, {400, 200}, {0, 200}}} << 3
            << 12;
        QTest::newRow("two cells") << Polygon{{{0, 0}, {1400, 0}, {1400, 800}, {0, 800}},
                                              {{{200, 200}, {600, 200}, {600, 600}, {200, 600}},
                                               {{800, 200}, {1200, 200}, {1200, 600}, {800, 600}}}}
                                   << 5 << 24;
        QTest::newRow("legs at 135°")
            << Polygon{{{0, 0}, {800, 0}, {1300, 500}, {1158.579, 641.421}, {717.157, 200}, {0, 200}}} << 2 << 8;
        QTest::newRow("L with a small haunch")
            << Polygon{{{0, 0}, {600, 0}, {600, 200}, {240, 200}, {200, 240}, {200, 600}, {0, 600}}} << 2 << 8;
        QTest::newRow("L, clockwise, with an idle vertex")
            << Polygon{{{0, 600}, {200, 600}, {200, 200}, {600, 200}, {600, 0}, {300, 0}, {0, 0}}} << 2 << 8;
        QTest::newRow("a nib that is all cover")
            << Polygon{{{0, 0}, {600, 0}, {600, 300}, {330, 300}, {330, 340}, {290, 340}, {290, 300}, {0, 300}}} << 1
            << 4;
        QTest::newRow("a rebate too small for two bars")
            << Polygon{{{0, 0}, {600, 0}, {600, 275}, {575, 275}, {575, 300}, {0, 300}}} << 0 << 0;
        QTest::newRow("parts that only touch")
            << Polygon{{{0, 0}, {500, 0}, {500, 300}, {800, 300}, {800, 600}, {300, 600}, {300, 300}, {0, 300}}} << 0
            << 0;
    }

    void shapes() {
        QFETCH(Polygon, polygon);
        QFETCH(int, ties);
        QFETCH(int, bars);
        const Section section = cagedSection(polygon);
        const Column column = bracedColumn(section, 3000, Method::Section, {500});
        QCOMPARE(severityOf(column, "detailing.re-entrant-tie").has_value(), ties == 0);
        QCOMPARE(std::ranges::any_of(barSchedule(column, CageDemands{}).notes, &SteelNote::forbidsBuilding), ties == 0);
        if (ties > 0) {
            QCOMPARE(std::ssize(tiePaths(section)), ties);
            QCOMPARE(std::ssize(section.bars), bars);
            QCOMPARE(faultOfClosedTies(section), "");
            QCOMPARE(breaks(column, "detailing.corner-bars"), ties == 1); // the nib's own corners
        }
    }

    void everyProfileCanBeMade() {
        Dice dice(17);
        for (int i = 0; i < 360; ++i) {
            const auto kind = static_cast<Profile::Kind>(1 + i % 6);
            const auto size = [&](double low, double high) { return std::round(dice.between(low, high)); };
            const Profile profile{kind, size(800, 1600), size(800, 1600), size(150, 300), size(150, 300)};
            const Section section = cagedSection(polygonOf(profile), randomCagePattern(dice));
            QVERIFY(validate(section).empty());
            QCOMPARE(faultOfClosedTies(section), "");
            const CrossTieRule& rule = rulesOfTheCodes[static_cast<std::size_t>(i / 6 % 3)];
            const TieLayout layout = layOutTies(section, rule);
            QVERIFY(flawsOf(layout).empty() && layout.innerBars.empty());
            for (const CrossTie& tie : layout.built) {
                VERIFY_NEAR(std::min(std::abs(tie.to.x - tie.from.x), std::abs(tie.to.y - tie.from.y)), 0.0, 0.01);
                QVERIFY(staysDeep(section.shape, tie.from, tie.to, 45.9));
            }
            // The check sees the section in its principal axes, and must find the ties that are drawn.
            const TieLayout turned = layOutTies(inTurnedAxes(section, dice.between(-0.78, 0.78)), rule);
            QVERIFY2(pairsTiedIn(turned) == pairsTiedIn(layout) && flawsOf(turned).empty(),
                     qPrintable(QString::number(i)));
        }
    }

    void anyPolygonCanBeMadeOrSaysSo() {
        Dice dice(18);
        int made = 0;
        for (int i = 0; i < 600; ++i) {
            Polygon star;
            const int vertices = 5 + i % 5;
            for (int vertex = 0; vertex < vertices; ++vertex) {
                const double angle = 2.0 * std::numbers::pi * (vertex + dice.between(0.0, 0.6)) / vertices;
                star.outline.push_back(tidied(dice.between(300, 900) * Point{std::cos(angle), std::sin(angle)}));
            }
            const Section section = cagedSection(star, randomCagePattern(dice));
            if (section.bars.empty() || !validate(section).empty()) {
                continue;
            }
            if (tiedLegs(section).empty()) {
                QVERIFY(isConvex(star.outline) || std::ranges::all_of(tiePaths(section), isConvex) ||
                        layOutTies(section, rulesOfTheCodes[0]).bendsInwards);
                continue;
            }
            ++made;
            QVERIFY2(faultOfClosedTies(section).empty(), (std::to_string(i) + faultOfClosedTies(section)).c_str());
            for (const CrossTie& tie : layOutTies(section, rulesOfTheCodes[static_cast<std::size_t>(i % 3)]).built) {
                QVERIFY2(!tie.oppositeBar || staysDeep(section.shape, tie.from, tie.to, 44.0),
                         qPrintable(QString::number(i)));
            }
        }
        QVERIFY2(made > 80, qPrintable(QString::number(made)));
    }

    void aHoleWithNoBarsNeedsNoTies() {
        Section section = cagedSection(toPolygon(Rectangle{600, 600}));
        section.shape = Polygon{toPolygon(section.shape).outline, {toPolygon(Rectangle{100, 100}).outline}};
        QCOMPARE(tiePaths(section), (std::vector<Ring>{{{-266, -266}, {266, -266}, {266, 266}, {-266, 266}}}));
        QVERIFY(flawsOf(layOutTies(section, rulesOfTheCodes[0])).empty());
    }

    void aBarOnTheWrongSideOfATieIsNotInItsCorner() {
        Section section = cagedSection(polygonOf({Profile::Kind::L, 600, 600, 200, 200}));
        QCOMPARE(centreOf(section.bars[1]), (Point{-146, -254}));
        section.bars[1].x = -160.0;
        QVERIFY(barFacesOf(section).emptyTieCorners.empty());
        section.bars[1].x = -125.0;
        QCOMPARE(barFacesOf(section).emptyTieCorners, (Ring{{-146, -254}}));
    }

    void storedBarsStayAndTheResultSaysWhatIsMissing() {
        for (const char* trial : {"brazilian-columns", "us-columns"}) {
            const Column column = storedColumnOf(trial);
            const ColumnResult result = check(column);
            QCOMPARE(result.verdict, Verdict::Pass);
            const auto finding = std::ranges::find(result.findings, "detailing.tie-corners",
                                                   [](const Finding& each) { return each.message.id; });
            QVERIFY(finding != result.findings.end() && finding->severity == Severity::Warning);
            QVERIFY(std::ranges::any_of(barSchedule(column, result).notes, &SteelNote::forbidsBuilding));

            Section edited = column.section;
            changeTies(edited, [](std::optional<Ties>& ties) { ties->spacing -= 10.0; });
            QVERIFY(edited.pattern && edited.bars == column.section.bars);

            const Remedy remedy = remedyFor(*finding, std::span(&column, 1));
            const Column& cured = remedy.columns.at(0);
            QCOMPARE(check(cured).verdict, Verdict::Pass);
            QVERIFY(barSchedule(cured, check(cured)).notes.empty());
        }
    }

    void shearCountsTheSidesOfFullDepth() { // 800 × 400, less two corners or a slot, 100 deep
        const Polygon rebated{{{0, 0}, {800, 0}, {800, 300}, {700, 300}, {700, 400}, {100, 400}, {100, 300}, {0, 300}}};
        const Polygon slotted{{{0, 0}, {800, 0}, {800, 400}, {500, 400}, {500, 300}, {300, 300}, {300, 400}, {0, 400}}};
        const auto legs = [](const Polygon& polygon) {
            Column column = underCode(bracedColumn(cagedSection(polygon), 3000, Method::Section, {500}), "aci318-19");
            column.loads[0].vy = 50e3;
            return tracedValue(column, "shear.tie-area", Axis::X).value_or(0.0) * 150.0 / circleArea(8.0);
        };
        VERIFY_NEAR(legs(rebated), 2.0, 1e-6);
        VERIFY_NEAR(legs(slotted), 4.0, 1e-6);
    }
};

PRUMO_REGISTER_TEST(ClosedTiesTest)

} // namespace prumo::testing

#include "closed_ties_test.moc"
