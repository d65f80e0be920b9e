#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

constexpr const char* nbr = "nbr6118-2023";
constexpr const char* aci = "aci318-19";
constexpr const char* en = "en1992-2004";

/// 300 × 400 with six bars of 20 mm, which every code accepts.
Column soundColumn(const char* code) {
    Column column =
        underCode(bracedColumn(perimeterSection(300, 400, 2, 3, 20, 60), 2000, Method::Section, {500}), code);
    column.section.cover = 40.0;
    column.section.ties = Ties{10.0, 150.0};
    return column;
}

using ColumnEdit = std::function<void(Column&, double)>;

void setBars(Column& column, double diameter) {
    std::ranges::for_each(column.section.bars, [=](Bar& bar) { bar.diameter = diameter; });
}
void setSteel(Column& column, double area) {
    std::ranges::for_each(column.section.bars, [=](Bar& bar) { bar.listedArea = area / 6.0; });
}
void setTieSpacing(Column& column, double spacing) {
    column.section.ties->spacing = spacing;
}
void setTieDiameter(Column& column, double diameter) {
    column.section.ties->diameter = diameter;
}
void addBarAtClearDistance(Column& column, double clear) {
    column.section.bars.push_back({-90.0 + 20.0 + clear, 140.0, 20.0});
}
ColumnEdit coverUnder(const char* key, const char* exposure) {
    return [=](Column& column, double cover) {
        column.section.bars = perimeterSection(300, 400, 2, 3, 20, cover + 20.0).bars;
        column.section.cover = cover;
        column.options[key] = std::string(exposure);
    };
}
ColumnEdit after(const ColumnEdit& first, double value, const ColumnEdit& second) {
    return [=](Column& column, double then) {
        first(column, value);
        second(column, then);
    };
}
void setForce(Column& column, double n) {
    column.loads[0].n = n;
}
void lapAll(Column& column, double) {
    column.section.laps = Laps{};
}

} // namespace

class DetailingLimitsTest final : public QObject {
    Q_OBJECT
private slots:
    void aSoundColumnPassesEveryCode() {
        for (const Code* code : allCodes()) {
            Column column = soundColumn(std::string(code->info().id).c_str());
            QCOMPARE(check(column).verdict, Verdict::Pass);
        }
    }

    void limit_data() {
        QTest::addColumn<Column>("allowed");
        QTest::addColumn<Column>("refused");
        QTest::addColumn<QString>("id");
        const auto row = [](const char* name, const char* code, const char* id, const ColumnEdit& edit, double allowed,
                            double refused) {
            std::array columns{soundColumn(code), soundColumn(code)};
            edit(columns[0], allowed);
            edit(columns[1], refused);
            QTest::addRow("%s %s", code, name) << columns[0] << columns[1] << QString("detailing.") + id;
        };
        row("0.4 %", nbr, "least-steel", setSteel, 480, 479);
        row("0.15 N/fyd", nbr, "least-steel", after(setForce, 2e6, setSteel), 690.1, 689);
        row("1 %", aci, "least-steel", setSteel, 1200, 1199);
        row("0.2 %", en, "least-steel", setSteel, 240, 239);
        row("0.10 N/fyd", en, "least-steel", after(setForce, 2e6, setSteel), 460.1, 459);
        row("8 %", nbr, "largest-steel", setSteel, 9600, 9601);
        row("8 %", aci, "largest-steel", setSteel, 9600, 9601);
        row("4 %", en, "largest-steel", setSteel, 4800, 4801);
        row("8 % at laps", nbr, "steel-at-laps", after(lapAll, 0, setSteel), 4800, 4801);
        row("8 % at laps", aci, "steel-at-laps", after(lapAll, 0, setSteel), 4800, 4801);
        row(
            "half lapped", nbr, "steel-at-laps",
            [](Column& c, double area) {
                c.section.laps = Laps{0.5};
                setSteel(c, area);
            },
            6400, 6401);
        row("10 mm", nbr, "least-bar", setBars, 10, 9.9);
        row("8 mm", en, "least-bar", setBars, 8, 7.9);
        row("b/8", nbr, "largest-bar", setBars, 37.5, 37.6);
        row("no laps above 32", nbr, "lapped-bar", after(lapAll, 0, setBars), 32, 33);
        row("no laps above #11", aci, "lapped-bar", after(lapAll, 0, setBars), 35.8, 43);
        row("1.2 dg", nbr, "clear-spacing", addBarAtClearDistance, 22.8, 22.5);
        row("40 mm", aci, "clear-spacing", addBarAtClearDistance, 40, 39.7);
        row("dg + 5", en, "clear-spacing", addBarAtClearDistance, 24, 23.7);
        row(
            "400 mm", nbr, "bar-spacing",
            [](Column& c, double s) { c.section = perimeterSection(300, s + 120, 2, 2, 20, 60); }, 400, 401);
        row(
            "2 b", nbr, "bar-spacing", [](Column& c, double s) { c.section = perimeterSection(190, s + 80, 2, 2, 20); },
            380, 381);
        row(
            "140 mm", nbr, "least-side", [](Column& c, double b) { c.section = perimeterSection(b, 400, 2, 3, 16); },
            140, 139);
        row(
            "360 cm²", nbr, "least-area", [](Column& c, double h) { c.section = perimeterSection(180, h, 2, 2, 16); },
            200, 199);
        const ColumnEdit ring = [](Column& c, double n) {
            c.section = roundSection(400.0, static_cast<int>(n), 25.0, 60.0);
        };
        row("circle", nbr, "bar-count", ring, 6, 5);
        row("circle", aci, "bar-count", ring, 4, 3);
        row("circle", en, "bar-count", ring, 4, 3);
        for (const char* code : {nbr, aci, en}) {
            row(
                "corner", code, "corner-bars",
                [](Column& c, double y) {
                    std::ranges::find_if(c.section.bars, [](const Bar& bar) { return bar.y > 100.0; })->y = y;
                },
                135, 70);
            row(
                "bars 60 mm deep, far from the ends", code, "corner-bars",
                [](Column& c, double b) { c.section.shape = Rectangle{b, 400}; }, 590, 610);
        }
        row("Ø/4", nbr, "tie-diameter", after(setBars, 25, setTieDiameter), 6.3, 6.2);
        row("5 mm", nbr, "tie-diameter", after(setBars, 16, setTieDiameter), 5, 4.2);
        row("#3", aci, "tie-diameter", setTieDiameter, 9.525, 8);
        row("#4 round #11", aci, "tie-diameter", after(setBars, 35.8, setTieDiameter), 12.7, 9.525);
        row("6 mm", en, "tie-diameter", setTieDiameter, 6, 5.9);
        row("200 mm", nbr, "tie-spacing", setTieSpacing, 200, 201);
        row("12 Ø", nbr, "tie-spacing", after(setBars, 12.5, setTieSpacing), 150, 151);
        row("b", aci, "tie-spacing", setTieSpacing, 300, 301);
        row("16 Ø", aci, "tie-spacing", after(setBars, 16, setTieSpacing), 256, 257);
        row("clear 4/3 dg", aci, "tie-crowding", setTieSpacing, 35.4, 35.3);
        row("b", en, "tie-spacing", setTieSpacing, 300, 301);
        row("20 Ø", en, "tie-spacing", after(setBars, 12, setTieSpacing), 240, 241);
        row("unknown class", nbr, "cover", coverUnder("nbr_exposure", "unspecified"), 25, 24);
        row("class III", nbr, "cover", coverUnder("nbr_exposure", "III"), 40, 39);
        row("C30 in class III", nbr, "concrete-class",
            after(coverUnder("nbr_exposure", "III"), 40, [](Column& c, double fck) { c.concrete.fck = fck; }), 30, 25);
        row("indoors", aci, "cover", coverUnder("aci_exposure", "interior"), 40, 39);
        row("ground", aci, "cover", coverUnder("aci_exposure", "ground"), 75, 74);
        row("XC4", en, "cover", coverUnder("en_exposure", "XC4"), 40, 39);
        row("bond", en, "bar-cover", after(coverUnder("en_exposure", "X0"), 21, setBars), 20.5, 21);
        row(
            "bars outside their cover", nbr, "cover",
            [](Column& c, double inset) { c.section.bars = perimeterSection(300, 400, 2, 3, 20, inset).bars; }, 45, 44);
        row("lap", nbr, "lap-length", [](Column& c, double l) { c.section.laps = Laps{1.0, l}; }, 668, 667);
        row(
            "lap in tension", nbr, "lap-length",
            [](Column& c, double l) {
                c.section.laps = Laps{1.0, l};
                c.loads[0].moments.x = {34e6, 34e6}; // past the kern, at 33.3 kN·m
            },
            1335, 1334);
    }

    void limit() {
        QFETCH(Column, allowed);
        QFETCH(Column, refused);
        QFETCH(QString, id);
        QVERIFY(!breaks(allowed, id.toStdString()));
        QVERIFY(breaks(refused, id.toStdString()));
        QVERIFY(check(refused).verdict != Verdict::Pass);
    }

    void whatIsNotGivenIsNotChecked() {
        for (const char* code : {nbr, aci, en}) {
            Column column = soundColumn(code);
            QVERIFY(!leavesUnchecked(column, "ties") && !leavesUnchecked(column, "cover"));
            QVERIFY(leavesUnchecked(column, "exposure") && leavesUnchecked(column, "laps"));
            column.section.ties.reset();
            column.section.cover.reset();
            column.section.laps = Laps{0.0};
            QVERIFY(leavesUnchecked(column, "ties") && leavesUnchecked(column, "cover"));
            QVERIFY(leavesUnchecked(column, "shear") && !leavesUnchecked(column, "laps"));
        }
    }

    void heavySteelWithUnknownLapsGetsAWarning() {
        Column column = soundColumn(nbr);
        setSteel(column, 4799.0);
        QVERIFY(!severityOf(column, "detailing.stagger-laps"));
        setSteel(column, 4801.0);
        QCOMPARE(severityOf(column, "detailing.stagger-laps"), Severity::Warning);
    }

    void anEnWallSaysSo() {
        Column column = soundColumn(en);
        column.section = perimeterSection(200, 800, 2, 5, 16);
        QVERIFY(!leavesUnchecked(column, "wall-detailing"));
        column.section = perimeterSection(200, 801, 2, 5, 16);
        QVERIFY(leavesUnchecked(column, "wall-detailing"));
    }

    void limitsForTheDesignSearch() {
        const DetailingLimits limits = findCode(en)->limits(soundColumn(en), {12.0, 32.0, 8.0});
        QCOMPARE(limits.leastTieDiameter, 8.0);
        QCOMPARE(limits.largestTieSpacing, 240.0);
        QCOMPARE(limits.endTieSpacing, 144.0);
        QCOMPARE(limits.endZoneLength, 400.0);
        QCOMPARE(limits.leastClearSpacing, 32.0);
        QCOMPARE(limits.leastCover, 34.0); // 32 + 10 to the bar, less the tie
        QCOMPARE(limits.largestSteelAtLaps, 9600.0);
    }

    void lapLength_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<double>("diameter");
        QTest::addColumn<bool>("tension");
        QTest::addColumn<double>("expected");
        const auto with = [](const char* code, double fck, double fyk, double share = 1.0) {
            Column column = soundColumn(code);
            column.concrete.fck = fck;
            column.steel.fyk = fyk;
            column.section.laps = Laps{share};
            return column;
        };
        QTest::newRow("NBR: 5 × 434.8 / 3.2585") << with(nbr, 30, 500) << 20.0 << false << 667.1;
        QTest::newRow("NBR, half lapped: × 1.8") << with(nbr, 30, 500, 0.5) << 20.0 << true << 1200.9;
        QTest::newRow("NBR: 25 Ø") << with(nbr, 60, 500) << 20.0 << false << 500.0;
        QTest::newRow("NBR, plain: 5 × 217.4 / 1.4482") << with(nbr, 30, 250) << 20.0 << false << 750.5;
        QTest::newRow("ACI: 0.071 fy Ø") << with(aci, 30, 420) << 20.0 << false << 596.4;
        QTest::newRow("ACI: (0.13 fy − 24) Ø") << with(aci, 30, 520) << 20.0 << false << 872.0;
        QTest::newRow("ACI: a third more below 21 MPa") << with(aci, 20, 420) << 20.0 << false << 795.2;
        QTest::newRow("ACI: 300 mm") << with(aci, 30, 420) << 10.0 << false << 300.0;
        QTest::newRow("ACI, class B: 1.3 × 8400 / 9.311") << with(aci, 30, 420) << 20.0 << true << 1172.8;
        QTest::newRow("ACI, class B, small bar") << with(aci, 30, 420) << 16.0 << true << 759.5;
        QTest::newRow("EN: 1.5 × 5 × 434.8 / 3.0413") << with(en, 30, 500) << 20.0 << false << 1072.2;
        QTest::newRow("EN, a quarter lapped") << with(en, 30, 500, 0.25) << 20.0 << true << 714.8;
        QTest::newRow("EN: bond stops at C60") << with(en, 80, 500) << 20.0 << true << 713.2;
    }

    void lapLength() {
        QFETCH(Column, column);
        QFETCH(double, diameter);
        QFETCH(bool, tension);
        QFETCH(double, expected);
        VERIFY_NEAR(codeOf(column).lapLength(column, diameter, tension ? BarStress::Tension : BarStress::Compression),
                    expected, 0.1);
    }
};

PRUMO_REGISTER_TEST(DetailingLimitsTest)

} // namespace prumo::testing

#include "limits_test.moc"
