#include "core/codes/registry/registry.h"
#include "tests/core/check/findings.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class CheckPropertiesTest final : public QObject {
    Q_OBJECT

    static Column anyColumn(Dice& dice) {
        const Section section = dice.rectangle(dice.chance(0.3));
        const SectionProperties gross = propertiesOf(section);
        const double n = gross.area * dice.between(-0.002, 0.025);
        const auto moment = [&](double depth) {
            return dice.chance(0.25) ? 0.0 : n * depth * dice.between(-3e-4, 3e-4);
        };
        Column column = bracedColumn(
            section, gross.leastSide() * dice.between(5.0, 26.0), Method::Auto,
            {n, moment(gross.depth.x), moment(gross.depth.x), moment(gross.depth.y), moment(gross.depth.y)});
        const CodeInfo& info =
            allCodes()[static_cast<std::size_t>(dice.whole(0, static_cast<int>(allCodes().size()) - 1))]->info();
        column.code = info.id;
        column.method =
            info.methods[static_cast<std::size_t>(dice.whole(0, static_cast<int>(info.methods.size()) - 1))];
        column.concrete.fck = dice.between(20.0, 90.0);
        if (dice.chance(0.2)) {
            column.member = {column.member->length / 2.0, {Support::Cantilever, Support::Cantilever}};
        }
        return column;
    }

    /// The column as a polygon, turned about the origin with its loads, and then moved.
    static Column turnedAndMoved(Column column, double angle, Point by) {
        const auto turned = [&](double x, double y) {
            return Point{x * std::cos(angle) - y * std::sin(angle), x * std::sin(angle) + y * std::cos(angle)};
        };
        Polygon polygon = toPolygon(column.section.shape);
        for (Point& vertex : polygon.outline) {
            vertex = {turned(vertex.x, vertex.y).x + by.x, turned(vertex.x, vertex.y).y + by.y};
        }
        column.section.shape = polygon;
        for (Bar& bar : column.section.bars) {
            bar = {turned(bar.x, bar.y).x + by.x, turned(bar.x, bar.y).y + by.y, bar.diameter};
        }
        auto& [x, y] = column.loads.front().moments;
        const Point top = turned(y.top, x.top);
        const Point bottom = turned(y.bottom, x.bottom);
        column.loads.front().moments = {{top.y, bottom.y}, {top.x, bottom.x}};
        return column;
    }

private slots:
    void theUtilisationIsWhereTheColumnStopsStanding() {
        Dice dice(1);
        for (int i = 0; i < (qEnvironmentVariableIsSet("PRUMO_LONG_TESTS") ? 6000 : 400); ++i) {
            const Column column = anyColumn(dice);
            const ColumnResult result = check(column, {.secondOpinion = false});
            const auto stands = [&](double share) {
                const Column scaled = withLoadsTimes(column, share / *result.utilisation);
                const std::optional<double> ratio = largestSectionRatio(scaled, result.code->combine(scaled));
                return ratio && *ratio <= 1.0;
            };
            const QByteArray name = QString("column %1, %2").arg(i).arg(column.code.c_str()).toUtf8();
            QVERIFY2(result.utilisation, name);
            QCOMPARE(*result.utilisation <= 1.0, result.combinations.front().stands());
            QVERIFY2(result.verdict != Verdict::Pass || *result.utilisation <= 1.0, name);
            QVERIFY2(stands(0.998) && !stands(1.002), name);
        }
    }

    void aPolygonInAnyPlaceIsTheSameColumn() {
        Dice dice(2);
        for (int i = 0; i < 120; ++i) {
            Column column = anyColumn(dice);
            if (i % 3 == 0) {
                column.section = {
                    Polygon{{{0, 0}, {600, 0}, {600, 250}, {250, 250}, {250, 500}, {0, 500}}},
                    {{40, 40, 20}, {560, 40, 20}, {560, 210, 20}, {210, 210, 20}, {210, 460, 20}, {40, 460, 20}}};
            }
            const ColumnResult upright = check(column, {.secondOpinion = false});
            const double angle = i % 2 == 0 ? 0.0 : dice.between(-3.0, 3.0);
            const ColumnResult moved = check(turnedAndMoved(column, angle, {1500.0, -700.0}), {.secondOpinion = false});
            VERIFY_CLOSE(moved.utilisation, *upright.utilisation, 1e-3);
            QCOMPARE(moved.verdict, upright.verdict);
        }
    }

    void pastBucklingThereIsNoSectionRatio() {
        const ColumnResult result =
            check(bracedColumn(perimeterSection(300, 300, 2, 2, 20), 11000, Method::General, {900, 20, 20}));
        QCOMPARE(result.verdict, Verdict::Fail);
        QVERIFY(!result.sectionUtilisation && !result.combinations.front().response.planes.x.total);
        QVERIFY(result.utilisation > 1.0 && raises(result, "instability"));
        const ColumnResult stocky =
            check(bracedColumn(perimeterSection(300, 300, 2, 2, 20), 1000, Method::General, {9000}));
        QVERIFY(raises(stocky, "crushing") && !raises(stocky, "instability"));
    }

    void theSecondOpinionWarnsExactlyWhereTheGeneralMethodFails() {
        Dice dice(3);
        int warned = 0;
        for (int i = 0; i < 40; ++i) {
            Column column = bracedColumn(perimeterSection(400, 250, 2, 2, dice.between(12, 25)),
                                         dice.between(5000, 9000), Method::Curvature, {1000, 20, 20});
            column.code = "en1992-2004";
            column = withLoadsTimes(column, 0.99 / *check(column).utilisation);
            const ColumnResult approximate = check(column);
            column.method = Method::General;
            QCOMPARE(raises(approximate, "second-opinion"),
                     approximate.utilisation <= 1.0 && check(column).utilisation > 1.0);
            warned += raises(approximate, "second-opinion") ? 1 : 0;
        }
        QVERIFY(warned > 0 && warned < 40);
    }

    void aCantileverGivesItsFootingForces() { // H = 20 kN at the top of 4 m; the bow is le/400 = 20 mm
        Column column = bracedColumn(perimeterSection(400, 400, 3, 3, 20), 4000, Method::General, {500, 0, 80});
        column.member->support = {Support::Cantilever, Support::Cantilever};
        const Footing footing = check(column).combinations.front().response.planes.x.footing.value();
        QCOMPARE(footing.shear, 20e3);
        VERIFY_CLOSE(footing.moment, 80e6 + 500e3 * (20.0 + footing.drift), 1e-9);
        QVERIFY(footing.drift > 20e3 / 1.1 * 64e9 / (3 * 23.6e3 * 2.14e9 * 1.25)); // more than H·L³/3EI, uncracked
    }
};

PRUMO_REGISTER_TEST(CheckPropertiesTest)
#include "check_properties_test.moc"
