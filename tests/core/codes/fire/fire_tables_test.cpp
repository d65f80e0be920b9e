#include "core/check/fire_check.h"
#include "core/codes/fire/size_tables.h"
#include "core/codes/fire/tabulated_section.h"
#include "core/model/section/shapes.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

constexpr std::string_view nbrInFire = "nbr6118-2023";
constexpr std::string_view enInFire = "en1992-2004";
constexpr std::string_view aciInFire = "aci318-19";

/// C30, 3 m long, with eight bars of 12 mm, 100 kN and a typed load level.
Column heatedColumn(std::string_view code, double b, double h, double axisDistance, double loadLevel = 0.5) {
    Column column =
        underCode(bracedColumn(perimeterSection(b, h, 3, 3, 12.0, axisDistance), 3000.0, Method::Auto, {100.0}), code);
    column.fire = Fire{.required = 60.0, .loadLevel = loadLevel};
    return column;
}

FireResult inFire(const Column& column) {
    return checkFire(column, verdictAlone).result;
}

/// The rule that gave the time, or else the ids of the limits, less "fire.".
QString ruleOrLimits(const Column& column) {
    const FireOutcome outcome = checkFire(column, verdictAlone);
    QStringList words;
    if (outcome.result.rule) {
        words << QString::fromUtf8(namesOf(*outcome.result.rule).id);
    }
    for (const Finding& finding : outcome.check.remarks.findings) {
        if (finding.severity == Severity::OutOfScope) {
            words << QString::fromUtf8(finding.message.id).mid(5);
        }
    }
    const bool hasNumbers = outcome.result.resistance || outcome.result.axisDistance || outcome.result.loadLevel;
    if (hasNumbers == (outcome.check.status == CheckStatus::OutOfScope)) {
        words << "numbers and status disagree";
    }
    return words.join(' ');
}

Section drawnAtAnAngle(Section section, double angle) {
    const auto turned = [angle](Point point) {
        return Point{1000.0 + point.x * std::cos(angle) - point.y * std::sin(angle),
                     500.0 + point.x * std::sin(angle) + point.y * std::cos(angle)};
    };
    Polygon polygon = toPolygon(section.shape);
    std::ranges::transform(polygon.outline, polygon.outline.begin(), turned);
    section.shape = std::move(polygon);
    for (Bar& bar : section.bars) {
        const Point centre = turned({bar.x, bar.y});
        bar.x = centre.x;
        bar.y = centre.y;
    }
    return section;
}

bool saysInFire(const Column& column, std::string_view id) {
    return std::ranges::any_of(checkFire(column, verdictAlone).check.remarks.findings,
                               [id](const Finding& each) { return each.message.id == id; });
}

} // namespace

class FireTablesTest final : public QObject {
    Q_OBJECT
private slots:
    /// Each sum is Rμ + Ra + Rl + Rb + Rn, by hand.
    void theFormulaMatchesHandSums_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<double>("sum");
        const auto row = [](const char* name, Column column, double sum, auto change) {
            change(column);
            QTest::newRow(name) << column << sum;
        };
        const auto asItIs = [](Column&) {};
        const auto at1500 = [](Column& c) { c.fire->effectiveLength = {1500.0, 1000.0}; };
        const auto at4000 = [](Column& c) { c.fire->effectiveLength.y = 4000.0; };
        const Column square = heatedColumn(nbrInFire, 300, 300, 40);
        row("NBR", square, 41.5 + 16.0 + 19.2 + 27.0 + 12.0, asItIs);
        row("four bars", square, 41.5 + 16.0 + 19.2 + 27.0,
            [](Column& c) { c.section = perimeterSection(300, 300, 2, 2, 20, 40); });
        row("a fifth bar in the core", square, 41.5 + 16.0 + 19.2 + 27.0, [](Column& c) {
            c.section = perimeterSection(300, 300, 2, 2, 20, 40);
            c.section.bars.push_back({.diameter = 12.0});
        });
        row("the larger length", square, 41.5 + 16.0 + 9.6 + 27.0 + 12.0, at4000);
        row("NBR has no floor on the length", square, 41.5 + 16.0 + 33.6 + 27.0 + 12.0, at1500);
        row("h = 1.25 b", heatedColumn(nbrInFire, 200, 250, 40), 41.5 + 16.0 + 19.2 + 20.0 + 12.0, asItIs);
        row("h = 3 b", heatedColumn(nbrInFire, 600, 200, 40), 41.5 + 16.0 + 19.2 + 21.6 + 12.0, asItIs);
        row("a and b′ at their caps", heatedColumn(nbrInFire, 600, 600, 95), 41.5 + 80.0 + 19.2 + 40.5 + 12.0, asItIs);
        row("a circle", square, 41.5 + 32.0 + 19.2 + 36.0 + 12.0,
            [](Column& c) { c.section = roundSection(400, 6, 16, 50); });
        row("a rectangle drawn at 30°", heatedColumn(nbrInFire, 200, 250, 40), 41.5 + 16.0 + 19.2 + 20.0 + 12.0,
            [](Column& c) { c.section = drawnAtAnAngle(c.section, std::numbers::pi / 6.0); });
        row("a negative sum", heatedColumn(nbrInFire, 190, 190, 25, 1.0), 0.0, [](Column& c) {
            c.section = perimeterSection(190, 190, 2, 2, 12, 25);
            c.fire->effectiveLength.x = 6000.0;
        });
        const auto nearerToPlusX = [](Column& c) {
            std::ranges::for_each(c.section.bars, [](Bar& bar) { bar.x += 10.0; });
        };
        row("the nearest bar counts", square, 41.5 + 0.0 + 19.2 + 27.0 + 12.0, nearerToPlusX);
        row("but not to a face that is sheltered", square, 41.5 + 16.0 + 19.2 + 27.0 + 12.0, [&](Column& c) {
            nearerToPlusX(c);
            c.fire->exposed = {FireFace::MinusX, FireFace::PlusY, FireFace::MinusY};
        });
        // ω = 904.78 × 434.78/(90 000 × 20) = 0.21855, so Rμ = 83·(1 − 0.5 × 1.21855/1.06855) = 35.674.
        const Column european = heatedColumn(enInFire, 300, 300, 40);
        row("EN", european, 35.674 + 16.0 + 9.6 + 27.0 + 12.0, at4000);
        row("EN takes 2 m at least", european, 35.674 + 16.0 + 28.8 + 27.0 + 12.0, at1500);
        row("EN with αcc = 0.85", european, 41.5 + 16.0 + 9.6 + 27.0 + 12.0, [&](Column& c) {
            at4000(c);
            c.options["alpha_cc"] = 0.85;
        });
        row("EN 2023, whose ktc is 0.85", heatedColumn("en1992-2023", 300, 300, 40), 41.5 + 16.0 + 9.6 + 27.0 + 12.0,
            at4000);
    }
    void theFormulaMatchesHandSums() {
        QFETCH(Column, column);
        QFETCH(double, sum);
        QCOMPARE(ruleOrLimits(column), "formula");
        VERIFY_NEAR(inFire(column).resistance, 120.0 * std::pow(sum / 120.0, 1.8), 0.01);
        VERIFY_NEAR(tracedValue(column, "fire.resistance"), 120.0 * std::pow(sum / 120.0, 1.8), 0.01);
    }

    void eachLimitHoldsOnItsOwnSide_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<QString>("expected");
        const auto limit = [](const char* name, const Column& column, auto set, double inside, const char* rule,
                              double outside, const char* limits) {
            for (const bool isInside : {true, false}) {
                Column changed = column;
                set(changed, isInside ? inside : outside);
                QTest::addRow("%s, %s", name, isInside ? "inside" : "outside")
                    << changed << QString(isInside ? rule : limits);
            }
        };
        const auto strength = [](Column& c, double fck) { c.concrete.fck = fck; };
        const auto length = [](Column& c, double le) { c.fire->effectiveLength.x = le; };
        const auto level = [](Column& c, double typed) { c.fire->loadLevel = typed; };
        const auto aboutX = [](Column& c, double e) { c.loads[0].moments.x.bottom = -e * c.loads[0].n; };
        const auto aboutY = [](Column& c, double e) { c.loads[0].moments.y.mid = e * c.loads[0].n; };
        const auto steel = [](Column& c, double ratio) {
            const double each = ratio * propertiesOf(c.section).area / 8.0;
            std::ranges::for_each(c.section.bars, [each](Bar& bar) { bar.listedArea = each; });
        };
        const auto square = [](Column& c, double b) { c.section = perimeterSection(b, b, 3, 3, 12, 40); };
        const auto longSide = [](Column& c, double h) { c.section = perimeterSection(300, h, 3, 3, 12, 40); };
        const auto axisDistance = [](Column& c, double a) { c.section = perimeterSection(300, 300, 3, 3, 12, a); };

        const Column nbr = heatedColumn(nbrInFire, 300, 400, 40);
        limit("fck", nbr, strength, 50.0, "formula", 50.1, "limit.concrete");
        limit("length", nbr, length, 6000.0, "formula", 6001.0, "limit.length");
        limit("typed level", nbr, level, 1.0, "formula", 1.01, "limit.load-level");
        limit("NBR's e goes by the least side", nbr, aboutX, 45.0, "formula", 45.1, "limit.eccentricity");
        limit("e at mid-height", nbr, aboutY, 45.0, "formula", 45.1, "limit.eccentricity");
        limit("NBR's steel", nbr, steel, 0.04, "formula", 0.0401, "bar-limit.steel");
        limit("NBR's b′", nbr, square, 190.0, "formula", 189.0, "limit.width");
        limit("a", nbr, axisDistance, 25.0, "formula", 24.9, "bar-limit.axis-distance");
        limit("NBR's wall", nbr, longSide, 1500.0, "formula", 1501.0, "wall");
        limit(
            "bars", nbr,
            [](Column& c, double count) { c.section = roundSection(400.0, static_cast<int>(count), 16.0, 50.0); }, 4.0,
            "formula", 3.0, "bar-limit.count");
        limit(
            "tension", nbr, [](Column& c, double n) { c.loads.push_back({.id = 2, .n = n}); }, 0.0, "formula", -1.0,
            "limit.tension");
        limit(
            "bending alone", nbr, [](Column& c, double m) { c.loads.push_back({.id = 2, .moments = {.x = {m}}}); }, 0.0,
            "formula", 1.0, "limit.tension");
        limit(
            "γz", nbr,
            [](Column& c, double gammaZ) {
                c.member->support.y = Support::Sway;
                c.member->sway.y.gammaZ = gammaZ;
            },
            1.3, "formula", 1.31, "limit.sway");
        limit(
            "a circle's resultant", nbr,
            [&](Column& c, double e) {
                c.section = roundSection(400, 6, 16, 50);
                c.loads[0].moments = {{0.6 * e * c.loads[0].n}, {0.8 * e * c.loads[0].n}};
            },
            60.0, "formula", 60.1, "limit.eccentricity");

        Column en = heatedColumn(enInFire, 300, 400, 40);
        en.member->length = 4000.0; // past the table, and l/400 = 10 mm
        limit("EN's e about x", en, aboutX, 50.0, "formula", 50.1, "limit.eccentricity");
        limit("EN's e about y", en, aboutY, 35.0, "formula", 35.1, "limit.eccentricity");
        limit("EN's steel", en, steel, 0.0399, "formula", 0.04, "bar-limit.steel");
        limit("EN's b′", en, square, 200.0, "formula", 199.0, "limit.width limit.table-length");
        limit("EN's h/b", en, longSide, 450.0, "formula", 451.0, "limit.aspect limit.table-length");

        const Column table = heatedColumn(enInFire, 300, 600, 40);
        limit("the table's length", table, length, 3000.0, "table", 3001.0, "limit.aspect limit.table-length");
        limit("the table's level", table, level, 0.7, "table", 0.701, "limit.aspect limit.load-level");
        limit("EN's wall", table, longSide, 1200.0, "table", 1201.0, "wall");
        limit("other bars could bring it to the table", table, steel, 0.03, "table", 0.05, "bar-limit.steel");
        limit(
            "but not if it is long too", table,
            [&](Column& c, double le) {
                steel(c, 0.05);
                length(c, le);
            },
            3000.0, "bar-limit.steel", 3100.0, "limit.aspect limit.table-length");

        Column thin = heatedColumn(nbrInFire, 400, 155, 36);
        thin.fire->exposed = {FireFace::PlusY};
        limit("one face's length", thin, length, 3000.0, "one-face", 3001.0, "limit.width limit.table-length");
        limit("one face's level", thin, level, 0.7, "one-face", 0.71, "limit.width limit.load-level");
        limit(
            "a second face", thin,
            [](Column& c, double isOther) {
                c.fire->exposed.push_back(isOther > 0.0 ? FireFace::PlusX : FireFace::PlusY);
            },
            0.0, "one-face", 1.0, "limit.width");

        const Column wall = heatedColumn(nbrInFire, 1200, 200, 40);
        limit(
            "a wall's height", wall, [](Column& c, double height) { c.member->length = height; }, 8000.0, "wall",
            8001.0, "limit.wall-height");
        limit("a wall's level", wall, level, 0.7, "wall", 0.71, "limit.load-level");
        limit("a wall's fck", wall, strength, 50.0, "wall", 55.0, "limit.concrete");

        const auto row = [](const char* name, Column column, const char* expected, auto change) {
            change(column);
            QTest::newRow(name) << column << QString(expected);
        };
        row("a cantilever", nbr, "limit.support", [](Column& c) { c.member->support.y = Support::Cantilever; });
        row("sway with no γz", nbr, "limit.support", [](Column& c) { c.member->support.x = Support::Sway; });
        row("sway under EN", en, "limit.support", [](Column& c) {
            c.member->support.x = Support::Sway;
            c.member->sway.x = {.secondOrderMoments = true, .gammaZ = 1.05};
        });
        row("an overload", nbr, "bar-limit.load-level", [](Column& c) {
            c.fire->loadLevel.reset();
            c.loads[0].n = 5000e3;
        });
        row("a lighter load that is more eccentric", nbr, "limit.eccentricity",
            [](Column& c) { c.loads.push_back({.id = 2, .n = 10e3, .moments = {.x = {1e6}}}); });
        for (const std::string_view code : {nbrInFire, enInFire, aciInFire}) {
            for (const Profile::Kind kind : {Profile::Kind::L, Profile::Kind::Annulus, Profile::Kind::Hollow}) {
                Column column = heatedColumn(code, 800, 800, 50);
                column.section.shape = polygonOf(usualProfile(kind, 800, 800));
                QTest::addRow("%s, shape %d", std::string(code).c_str(), static_cast<int>(kind))
                    << column << QString("limit.shape");
            }
        }
    }
    void eachLimitHoldsOnItsOwnSide() {
        QFETCH(Column, column);
        QFETCH(QString, expected);
        QCOMPARE(ruleOrLimits(column), expected);
    }

    void aLoadLevelThatDoesNotConvergeGivesNoTime() {
        Column column = heatedColumn(nbrInFire, 300, 300, 40);
        column.fire->loadLevel.reset();
        const FireRules rules = codeOf(column).fireRules(column);
        const std::vector<Combination> combinations{{.name = "ULS", .actions = {.n = 70e3}}};
        FireResult result;
        Remarks remarks;
        rules.tabulated({column, column, 0.0, rules, combinations, [] { return LoadLevel{}; }}, result, remarks,
                        nullptr);
        QVERIFY(!result.resistance);
        QCOMPARE(remarks.worst(), Severity::OutOfScope);
        QVERIFY(isLimitOnBars(remarks.findings.front()));
    }

    /// The table was made from eq. 5.7 with αcc = 1, ω = 0 and l = 3 m.
    void theTableAgreesWithTheFormula() {
        int pairs = 0;
        for (const SizeColumn& sizes : columnSizes()) {
            for (const SizeCell& cell : sizes.cells) {
                const double rest = 83.0 * (1.0 - sizes.loadLevel / 0.85) + 19.2 + 0.09 * cell.side +
                                    (cell.needsEightBars ? 12.0 : 0.0);
                const double needed = 30.0 + (120.0 * std::pow(cell.minutes / 120.0, 1.0 / 1.8) - rest) / 1.6;
                VERIFY_NEAR(cell.axisDistance, std::max(needed, 25.0), 1.5);
                ++pairs;
            }
        }
        QCOMPARE(pairs, 26);
    }

    /// Each pair is the least for its class: a millimetre less of either, or a higher level, loses it.
    void theTablesGiveTheirClasses_data() {
        QTest::addColumn<double>("aspect");
        QTest::addColumn<bool>("oneFace");
        QTest::addColumn<double>("loadLevel");
        QTest::addColumn<QString>("cells");
        const auto row = [](const char* name, double aspect, bool oneFace, double loadLevel, const char* cells) {
            QTest::newRow(name) << aspect << oneFace << loadLevel << QString(cells);
        };
        row("0.2", 2.0, false, 0.2, "60/200/25 90/200/31 90/300/25 120/250/40 120/350/35 180/350/45 240/350/61");
        row("just above 0.2", 2.0, false, 0.201, "30/200/25 60/200/36 60/300/31 90/300/45 90/400/38");
        row("0.5", 2.0, false, 0.5, "120/350/45 120/450/40 180/350/63 240/450/75");
        row("just above 0.5", 2.0, false, 0.501, "30/200/32 30/300/27 60/250/46 60/350/40 90/350/53");
        row("0.7", 2.0, false, 0.7, "90/450/40 120/350/57 120/450/51 180/450/70");
        row("one face", 2.0, true, 0.7, "90/155/25 120/175/35 180/230/55 240/295/70");
        row("wall, 0.35, one", 6.0, true, 0.35, "30/100/10 60/110/10 90/120/20 120/150/25 180/180/40 240/230/55");
        row("wall, 0.35, two", 6.0, false, 0.35, "60/120/10 90/140/10 120/160/25 180/200/45 240/250/55");
        row("wall, 0.7, one", 6.0, true, 0.7, "30/120/10 60/130/10 90/140/25 120/160/35 180/210/50 240/270/60");
        row("wall, above 0.35, two", 6.0, false, 0.351,
            "30/120/10 60/140/10 90/170/25 120/220/35 180/270/55 240/350/60");
    }
    void theTablesGiveTheirClasses() {
        QFETCH(double, aspect);
        QFETCH(bool, oneFace);
        QFETCH(double, loadLevel);
        QFETCH(QString, cells);
        const auto minutesOf = [&](double b, double a) {
            Column column = heatedColumn(enInFire, b, aspect * b, a, loadLevel);
            column.fire->exposed = oneFace ? std::vector{FireFace::MinusX} : std::vector<FireFace>{};
            return inFire(column).resistance.value();
        };
        for (const QString& cell : cells.split(' ')) {
            const QStringList parts = cell.split('/');
            const double minutes = parts[0].toDouble();
            const double b = parts[1].toDouble();
            const double a = parts[2].toDouble();
            QVERIFY2(minutesOf(b, a) == minutes && minutesOf(b - 1.0, a) < minutes && minutesOf(b, a - 1.0) < minutes,
                     qPrintable(cell));
        }
    }

    void untidyCasesTakeTheRightClass_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<double>("minutes");
        const auto row = [](const char* name, Column column, double minutes, auto change) {
            change(column);
            QTest::newRow(name) << column << minutes;
        };
        const auto on = [](const std::vector<FireFace>& faces) {
            return [faces](Column& c) { c.fire->exposed = faces; };
        };
        using enum FireFace;
        row("a star needs eight bars", heatedColumn(enInFire, 350, 700, 57, 0.7), 90.0,
            [](Column& c) { c.section.bars.pop_back(); });
        row("no class is met", heatedColumn(enInFire, 180, 180, 40), 0.0, on({}));
        row("NBR stops at 180", heatedColumn(nbrInFire, 400, 2400, 70), 180.0, on({}));
        row("one face beats the formula", heatedColumn(nbrInFire, 230, 230, 55, 0.7), 180.0, on({PlusY}));
        const Column wall = heatedColumn(enInFire, 1000, 160, 35, 0.7);
        row("a wall's long face", wall, 120.0, on({MinusY}));
        row("a wall's end", wall, 60.0, on({PlusX}));
        row("a long face and an end", wall, 60.0, on({MinusY, PlusX}));
        row("a wall drawn as a polygon", wall, 60.0, [](Column& c) { c.section = drawnAtAnAngle(c.section, 0.0); });
        row("a table's pair drawn at an angle", heatedColumn(enInFire, 350, 700, 57, 0.7), 120.0,
            [](Column& c) { c.section = drawnAtAnAngle(c.section, 0.4); });

        // The bars are of 12 mm, so the clear cover is 6 mm less than the axis distance.
        const auto aci = [](double b, double cover) { return heatedColumn(aciInFire, b, 700, cover + 6.0); };
        const auto carbonate = [](Column& c) { c.fire->aggregate = AggregateKind::Calcareous; };
        const auto ofPsi = [](double psi) { return [psi](Column& c) { c.concrete.fck = psi * unit::psi; }; };
        for (const auto& [minutes, below, inches] : std::to_array<std::array<double, 3>>(
                 {{60, 0, 8}, {90, 60, 9}, {120, 90, 10}, {180, 120, 12}, {240, 180, 14}})) {
            QTest::addRow("ACI, %g in", inches) << aci(25.4 * inches - 0.4, 51.0) << minutes;
            QTest::addRow("ACI, under %g in", inches) << aci(25.4 * inches - 0.6, 51.0) << below;
        }
        for (const auto& [minutes, below, inches] :
             std::to_array<std::array<double, 3>>({{60, 0, 1}, {90, 60, 1.5}, {240, 90, 2}})) {
            QTest::addRow("ACI, cover of %g in", inches) << aci(400, 25.4 * inches - 0.4) << minutes;
            QTest::addRow("ACI, cover under %g in", inches) << aci(400, 25.4 * inches - 0.6) << below;
        }
        row("carbonate, 11 in", aci(279.4, 51), 180.0, carbonate);
        row("carbonate, under 11 in", aci(278, 51), 120.0, carbonate);
        row("carbonate, 12 in", aci(304.8, 51), 240.0, carbonate);
        row("12 000 psi", aci(400, 51), 240.0, ofPsi(12000));
        row("above it, under 24 in", aci(609, 51), 0.0, ofPsi(12100));
        row("above it, 24 in", aci(610, 51), 240.0, ofPsi(12100));
        row("ACI needs no load", aci(400, 51), 240.0, [](Column& c) { c.loads.clear(); });
    }
    void untidyCasesTakeTheRightClass() {
        QFETCH(Column, column);
        QFETCH(double, minutes);
        VERIFY_NEAR(inFire(column).resistance, minutes, 0.0);
    }

    void aTimeBetweenTwoClassesNeedsTheHigher() {
        Column column = heatedColumn(enInFire, 300, 600, 31); // 60 min
        QCOMPARE(checkFire(column, verdictAlone).check.status, CheckStatus::Pass);
        column.fire->required = 61.0;
        QCOMPARE(checkFire(column, verdictAlone).check.status, CheckStatus::Fail);
        VERIFY_NEAR(tracedValue(column, "fire.wanted-class"), 90.0, 0.0);
    }

    void aCombinationInFireIsNotReducedAgain() {
        Column column = heatedColumn(enInFire, 300, 300, 40);
        column.fire->loadLevel.reset();
        column.loads = {{.id = 1, .name = "ULS 1", .n = 1000e3}, {.id = 2, .name = "ACC FIRE 6.11b", .n = 740e3}};
        for (const std::optional<double> stated : {std::optional<double>(), std::optional(0.7)}) {
            column.fire->designLoadFactor = stated;
            const FireResult result = inFire(column);
            VERIFY_NEAR(result.combinations.at(0).actions.n, 700e3, 1.0);
            VERIFY_NEAR(result.governing()->actions.n, 740e3, 1.0);
        }
    }

    void combinationsInFireAloneDoNotPass() {
        Column column = heatedColumn(enInFire, 300, 300, 40);
        column.fire.reset();
        column.loads = {{.id = 1, .name = "Brand", .n = 300e3}};
        QVERIFY(check(column).needsInput());
        column.loads.push_back({.id = 2, .name = "UGT 1", .n = 400e3});
        QVERIFY(!check(column).needsInput());
    }

    void notesAppearOnlyWhereTheyBear() {
        Column column = heatedColumn(nbrInFire, 300, 300, 40);
        column.fire->loadLevel.reset();
        QVERIFY(saysInFire(underCode(column, "en1992-2023"), "en.fire-of-2004"));
        QVERIFY(!saysInFire(underCode(column, enInFire), "en.fire-of-2004"));
        QVERIFY(!saysInFire(column, "fire.own-combination"));
        column.loads[0].name = "Fire";
        QVERIFY(saysInFire(column, "fire.own-combination"));
        column.loads[0].kind = LoadKind::Permanent;
        QVERIFY(!saysInFire(column, "fire.own-combination"));

        Column aci = underCode(column, aciInFire);
        QVERIFY(saysInFire(aci, "aci.fire-table") && !saysInFire(aci, "aci.fire-analysis"));
        QVERIFY(!leavesUnchecked(aci, "fire-hooks"));
        aci.concrete.fck = 85.0;
        QVERIFY(leavesUnchecked(aci, "fire-hooks"));
        aci.fire->method = FireMethod::Advanced;
        QVERIFY(!saysInFire(aci, "aci.fire-table") && saysInFire(aci, "aci.fire-analysis"));
    }
};

PRUMO_REGISTER_TEST(FireTablesTest)

} // namespace prumo::testing

#include "fire_tables_test.moc"
