#include "core/check/fire_check.h"
#include "core/check/prepared_fire.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

Column loadedInFire(std::string_view code, std::vector<Load> loads) {
    Column column = underCode(bracedColumn(perimeterSection(400, 400, 3, 3, 20, 50), 3000.0, Method::Auto, {}), code);
    column.loads = std::move(loads);
    for (std::size_t index = 0; index < column.loads.size(); ++index) {
        column.loads[index].id = static_cast<LoadId>(index + 1);
    }
    column.fire = Fire{.required = 60.0};
    return column;
}

/// In kN, from the least.
QString forcesInFire(const Column& column) {
    std::vector<double> forces;
    const PreparedFire prepared(column);
    for (const Combination& each : prepared.combinations()) {
        forces.push_back(each.actions.n / 1e3);
    }
    std::ranges::sort(forces);
    QStringList words;
    for (const double force : forces) {
        words << QString::number(force);
    }
    return words.join(' ');
}

} // namespace

class FireLoadsTest final : public QObject {
    Q_OBJECT
private slots:
    void combinationsMatchHandSums_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<QString>("forces");
        const auto row = [](const char* name, std::string_view code, std::vector<Load> loads, const char* forces) {
            QTest::newRow(name) << loadedInFire(code, std::move(loads)) << QString(forces);
        };
        const auto live = [](LiveCategory category, double n) {
            return Load{.kind = LoadKind::Live, .n = n * 1e3, .category = category};
        };
        using enum LiveCategory;
        const Load g{.kind = LoadKind::Permanent, .n = 1000e3};
        const Load apart{.kind = LoadKind::Permanent, .n = 100e3, .independent = true};
        const Load wind{.kind = LoadKind::Wind, .n = 10e3};
        const Load snow{.kind = LoadKind::Snow, .n = 10e3};
        const Load design{.n = 1000e3};
        Load lasting = live(Residential, 100);
        lasting.psi2 = 0.8;

        const char* nbr = "nbr6118-2023";
        row("NBR: 0.7 × 0.3, and no wind", nbr, {g, live(Residential, 100), wind}, "1000 1021 1200 1221");
        row("NBR: offices and storage", nbr, {g, live(Office, 100), live(Storage, 10)},
            "1000 1004.2 1028 1032.2 1200 1204.2 1228 1232.2");
        row("NBR: a load's own ψ2", nbr, {g, lasting}, "1000 1056 1200 1256");
        row("NBR: an independent load", nbr, {g, apart}, "1100 1120 1300 1320");
        row("NBR: a design load", nbr, {design}, "700");

        const char* en = "en1992-2004";
        row("EN: each leads in turn", en, {g, live(Office, 100), live(Shop, 10)}, "1000 1007 1037 1050 1056");
        row("EN: wind leads, and never follows", en, {g, live(Storage, 100), wind}, "998 1000 1002 1078 1082 1090");
        row("EN: a roof has no ψ1", en, {g, live(Roof, 100)}, "1000");
        row("EN: ψ1 is never below ψ2", en, {g, lasting}, "1000 1080");
        row("EN: snow", en, {g, snow}, "1000 1002");
        row("EN: an independent load", en, {g, apart}, "1100");
        row("EN: a design load", "en1992-2023", {design}, "700");
        Column nordic = loadedInFire(en, {g, snow, live(Office, 100)});
        nordic.options = {{"en_psi0_snow", 0.7}, {"en_psi2_snow", 0.2}};
        QTest::newRow("EN: Nordic snow") << nordic << QString("1000 1005 1035 1050 1052");

        const char* aci = "aci318-19";
        row("ACI: half the live load, and no wind", aci, {g, live(Storage, 100), wind}, "900 950 1200 1250");
        row("ACI: snow or the roof's load", aci, {g, snow, live(Roof, 100)}, "900 902 920 1200 1202 1220");
        row("ACI: an independent load", aci, {g, apart}, "990 1020 1290 1320");
        row("ACI: a design load", aci, {design}, "900");

        Column stated = loadedInFire(nbr, {design, g});
        stated.fire->designLoadFactor = 0.85;
        stated.loads[1].name = "G";
        stated.ownCombinations = {{.terms = {{"G", 2.0}}}};
        QTest::newRow("a stated ηfi, and none of the engineer's own") << stated << QString("850 1000 1200");
    }
    void combinationsMatchHandSums() {
        QFETCH(Column, column);
        QFETCH(QString, forces);
        QCOMPARE(forcesInFire(column), forces);
    }

    void nbrKeepsItsDriftAndItsFactorOnThinColumns() {
        Column column = loadedInFire("nbr6118-2023", {{.kind = LoadKind::Permanent, .n = 500e3}});
        column.loads[0].swayMoments.x = {10e6, -10e6};
        column.member->support.x = Support::Sway;
        column.member->sway.x.gammaZ = 1.2;
        VERIFY_CLOSE(PreparedFire(column).combinations().front().actions.moments.x.top, 1.2 * 0.95 * 1.2 * 10e6, 1e-12);
        QVERIFY(PreparedFire(column).rules().driftIsInTheLoads);
        VERIFY_NEAR(PreparedFire(column).rules().extraFactor, 1.0, 0.0);
        column.section = perimeterSection(400, 150, 3, 2, 12, 35);
        VERIFY_NEAR(PreparedFire(column).rules().extraFactor, 1.2, 1e-12);
    }

    void theLoadLevelIsTheHighestOfAllTheCombinations_data() {
        QTest::addColumn<QString>("code");
        QTest::newRow("NBR") << "nbr6118-2023";
        QTest::newRow("EN") << "en1992-2004";
    }
    /// The ordinary check of the fire's loads, as a member of its ordinary length, finds each one's level.
    void theLoadLevelIsTheHighestOfAllTheCombinations() {
        QFETCH(QString, code);
        Dice dice(15200);
        std::vector<Load> loads;
        for (int i = 0; i < 50; ++i) {
            const double n = dice.between(1500e3, 2000e3);
            const double e = n > 1900e3 ? 0.0 : dice.between(0.0, 50.0); // so that the largest force does not govern
            loads.push_back({.n = n, .moments = {{n * e, n * e}, {n * dice.between(0.0, e), 0.0}}});
        }
        Column column = loadedInFire(code.toStdString(), loads);
        column.member->length = 5000.0;
        column.fire->designLoadFactor = 1.0;
        column.fire->effectiveLength = {2500.0, 2500.0};
        const ColumnResult cold = check(column, verdictAlone);
        QVERIFY(cold.governing()->combination.actions.n < 1900e3);
        column.method = Method::Section;
        const FireResult result = checkFire(column, verdictAlone).result;
        VERIFY_CLOSE(result.loadLevel, cold.utilisation.value(), 1e-9);
        QCOMPARE(result.governingCombination, cold.governingCombination);

        column.fire->loadLevel = 0.4;
        const FireResult typed = checkFire(column, verdictAlone).result;
        VERIFY_NEAR(typed.loadLevel, 0.4, 0.0);
        VERIFY_NEAR(typed.governing()->actions.n, std::ranges::max(loads, {}, &Load::n).n, 0.0);
    }

    /// The loads act in 4096 ways. The most eccentric has those whose own eccentricity is above the sum's.
    void theLargestEccentricityIsFoundAmongTooManyWays() {
        std::vector<Load> loads{{.kind = LoadKind::Permanent, .n = 500e3}};
        for (int i = 1; i <= 12; ++i) {
            loads.push_back({.kind = LoadKind::Live, .n = 1000e3, .moments = {.x = {1000e3 * 5.0 * i}}});
        }
        double expected = 0.0;
        double moment = 0.0;
        for (int taken = 1; taken <= 12; ++taken) {
            moment += 210e3 * 5.0 * (13 - taken);
            expected = std::max(expected, moment / (500e3 + 210e3 * taken));
        }
        Column column = loadedInFire("nbr6118-2023", loads);
        column.fire->loadLevel = 0.5;
        QVERIFY(PreparedFire(column).isSelection());
        VERIFY_CLOSE(tracedValue(column, "fire.eccentricity"), expected, 1e-9);
    }
};

PRUMO_REGISTER_TEST(FireLoadsTest)

} // namespace prumo::testing

#include "fire_loads_test.moc"
