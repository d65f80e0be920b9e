#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

Column slenderAciColumn(const SimpleLoad& load, double length = 5000.0) {
    Column column =
        underCode(bracedColumn(perimeterSection(400, 400, 3, 3, 25, 60), length, Method::Auto, load), "aci318-19");
    column.concrete.fck = 35.0;
    return column;
}

Column spiralColumn(double pitch, int bars = 8) {
    Column column = slenderAciColumn({1000});
    column.section = roundSection(500, bars, 25, 62.5);
    column.section.cover = 40.0;
    column.section.ties = Ties{.diameter = 10.0, .spacing = pitch, .spiral = true};
    return column;
}

StrengthModel designModel(const Column& column) {
    return codeOf(column).strength(column, Strengths::Design, nullptr);
}

QStringList aciCombinations(std::vector<Load> loads, bool reducesLive = false) {
    Column column = slenderAciColumn({});
    column.loads = std::move(loads);
    column.options["aci_reduced_live"] = reducesLive;
    for (Load& load : column.loads) {
        load.id = nextId(column.loads);
    }
    QStringList names;
    for (const Combination& combination : codeOf(column).combine(column)) {
        names << QString::fromStdString(combination.name);
    }
    return names;
}

} // namespace

class AciTest final : public QObject {
    Q_OBJECT
private slots:
    void blockDepth_data() {
        QTest::addColumn<double>("fc");
        QTest::addColumn<QString>("constants");
        QTest::addColumn<double>("expected");
        QTest::newRow("end of the plateau") << 28.0 << "metric" << 0.85;
        QTest::newRow("just below the floor") << 54.6 << "metric" << 0.66;
        QTest::newRow("floor") << 55.0 << "metric" << 0.65;
        QTest::newRow("5000 psi") << 5.0 * unit::ksi << "inch-pound" << 0.80;
        QTest::newRow("9000 psi") << 9.0 * unit::ksi << "inch-pound" << 0.65;
    }

    void blockDepth() {
        QFETCH(double, fc);
        QFETCH(QString, constants);
        Column column = slenderAciColumn({});
        column.concrete.fck = fc;
        column.options["aci_constants"] = constants.toStdString();
        QTEST(designModel(column).blockDepth, "expected");
    }

    void stiffness_data() { // Ec·Ig = 59.319e12, Es·Ise = 11.545e12, βdns = 0.6
        QTest::addColumn<QString>("formula");
        QTest::addColumn<double>("moment");
        QTest::addColumn<double>("expected");
        QTest::newRow("a") << "a" << 240.0 << 14.8296e12;
        QTest::newRow("b") << "b" << 240.0 << 14.6307e12;
        QTest::newRow("c: I = 1.4136 × 0.4808 Ig") << "c" << 240.0 << 25.1982e12;
        QTest::newRow("c: at most 0.875 Ig") << "c" << 120.0 << 32.4398e12;
        QTest::newRow("c: at least 0.35 Ig") << "c" << 450.0 << 12.9759e12;
    }

    void stiffness() {
        QFETCH(QString, formula);
        QFETCH(double, moment);
        QFETCH(double, expected);
        Column column = slenderAciColumn({1500, moment, moment});
        column.options["aci_stiffness"] = formula.toStdString();
        VERIFY_CLOSE(tracedValue(column, "aci.stiffness", Axis::X), expected, 2e-5);
    }

    void aSpiralRaisesPhiAndTheCap() { // P0 = 7373.9 kN; ρs,min = 1.5646 % needs a pitch of 46.67 mm
        QCOMPARE(designModel(spiralColumn(46.6)).reduction.inCompression, 0.75);
        VERIFY_CLOSE(designModel(spiralColumn(46.6)).axialCap, 0.75 * 0.85 * 7373.9e3, 1e-4);
        QCOMPARE(check(spiralColumn(46.6)).verdict, Verdict::Pass);
        VERIFY_CLOSE(designModel(spiralColumn(46.7)).axialCap, 0.65 * 0.8 * 7373.9e3, 1e-4);
        QVERIFY(breaks(spiralColumn(46.7), "ties.spiral-ratio"));
        QCOMPARE(designModel(spiralColumn(35.0)).reduction.inCompression, 0.65);
        QVERIFY(breaks(spiralColumn(35.0), "detailing.tie-crowding"));
        QCOMPARE(designModel(spiralColumn(45.0, 5)).reduction.inCompression, 0.65);
        QVERIFY(breaks(spiralColumn(45.0, 5), "detailing.bar-count"));
    }

    void aSpiralInASquareCountsAsTies() {
        Column column = slenderAciColumn({1000});
        column.section.ties = spiralColumn(45.0).section.ties;
        QCOMPARE(designModel(column).reduction.inCompression, 0.65);
        QCOMPARE(severityOf(column, "aci.spiral-as-ties"), Severity::Note);
    }

    void theCapTakesNoMoreThan550Mpa() {
        Column column = slenderAciColumn({1000});
        column.steel.fyk = 690.0;
        VERIFY_CLOSE(designModel(column).axialCap, 0.52 * (4643172.0 + 550.0 * 3926.99), 1e-6);
        column.code = "aci318-14";
        QCOMPARE(check(column).verdict, Verdict::OutOfScope);
    }

    void theNominalDiagramHasNoPhiAndNoCap() {
        const Column column = slenderAciColumn({1000});
        const StrengthModel model = codeOf(column).strength(column, Strengths::Unfactored, nullptr);
        QVERIFY(model.reduction.inCompression == 1.0 && model.reduction.inTension == 1.0 && std::isinf(model.axialCap));
    }

    void warnsJustAboveTheMinimumMoment() { // M2,min = 40.5 kN·m; below it δ = 1.53
        const auto warns = [](double moment, double length) {
            Column column = slenderAciColumn({1500, moment, -moment}, length);
            column.member->typedEffectiveLength.y = 2000.0;
            return severityOf(column, "aci.near-minimum") == Severity::Warning;
        };
        QVERIFY(warns(41.0, 5000.0) && warns(48.5, 5000.0));
        QVERIFY(!warns(48.7, 5000.0) && !warns(41.0, 4000.0));
    }

    void table531() {
        const Load dead{.name = "D", .kind = LoadKind::Permanent, .n = 1e6};
        const Load live{.name = "L", .kind = LoadKind::Live, .n = 1e5};
        const Load snow{.name = "S", .kind = LoadKind::Snow, .n = 1e5};
        const Load wind{.name = "W", .kind = LoadKind::Wind, .n = 1e5, .reversible = false, .strengthLevel = true};
        QStringList names = aciCombinations({dead, live, wind, snow});
        QStringList expected{"1.4 D",
                             "1.2 D + 1.6 L",
                             "1.2 D + 1.6 L + 0.5 S",
                             "1.2 D + 1.6 S",
                             "1.2 D + 1 L + 1.6 S",
                             "1.2 D + 0.5 W + 1.6 S",
                             "1.2 D + 1 W",
                             "1.2 D + 1 L + 1 W",
                             "1.2 D + 1 W + 0.5 S",
                             "1.2 D + 1 L + 1 W + 0.5 S",
                             "0.9 D + 1 W"};
        names.sort();
        expected.sort();
        QCOMPARE(names, expected);
        QVERIFY(aciCombinations({dead, live, wind}, true).contains("1.2 D + 0.5 L + 1 W"));
        QVERIFY(aciCombinations({dead, live, wind}, true).contains("1.2 D + 1.6 L"));
        QVERIFY(aciCombinations({dead, {.name = "W", .kind = LoadKind::Wind}}).contains("0.9 D − 1.6 W"));
        const Load roof{.name = "Lr", .kind = LoadKind::Live, .category = LiveCategory::Roof};
        QCOMPARE(aciCombinations({dead, roof, snow}), (QStringList{"1.4 D", "1.2 D + 1.6 Lr", "1.2 D + 1.6 S"}));
        const Load ballast{.name = "B", .kind = LoadKind::Permanent, .independent = true};
        QCOMPARE(aciCombinations({dead, ballast}), (QStringList{"1.4 D + 1.4 B", "1.4 D + 0.9 B"}));
    }

    void theSmallerEndIsMagnifiedTooOnUnequalFaces() {
        // EI = (0.2 × 25743 × 2.1333e9 + 2e5 × 67.858e6)/1.6 = 15.347e12; Pc = 4207.5 kN over 6 m; δ = 1.1883.
        Section section = perimeterSection(400, 400, 3, 2, 16, 50);
        std::ranges::for_each(section.bars, [](Bar& bar) { bar.diameter = bar.y > 0.0 ? 32.0 : 16.0; });
        Column column = underCode(bracedColumn(section, 3000, Method::Auto, {500, -141, 140}), "aci318-19");
        column.member->support.x = Support::Cantilever;
        const ColumnResult result = check(column);
        VERIFY_CLOSE(result.governing()->governing()->demand.forces.mx, 1.1883 * 140e6, 2e-4);
    }
};

PRUMO_REGISTER_TEST(AciTest)

} // namespace prumo::testing

#include "aci_test.moc"
