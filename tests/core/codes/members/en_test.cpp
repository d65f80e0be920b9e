#include "core/check/prepared_column.h"
#include "core/mechanics/section_ratio.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {
namespace {

/// 400 × 400, C30, eight bars of 20 mm: NRd = 4292.7 kN.
Column enColumn(const SimpleLoad& load, double length = 6000.0) {
    return underCode(bracedColumn(perimeterSection(400, 400, 3, 3, 20, 50), length, Method::Curvature, load),
                     "en1992-2004");
}

} // namespace

class EnTest final : public QObject {
    Q_OBJECT
private slots:
    void biaxialFormula_data() {
        QTest::addColumn<double>("share");
        QTest::addColumn<double>("exponent");
        QTest::newRow("below 0.1") << 0.05 << 1.0;
        QTest::newRow("0.4") << 0.4 << 1.25;
        QTest::newRow("0.85") << 0.85 << 1.75;
    }

    void biaxialFormula() {
        QFETCH(double, share);
        QFETCH(double, exponent);
        const double n = share * 4292.73;
        const Column column = enColumn({n, 100, 100, 90, 90}, 1000.0); // stocky, with ei = 2.5 mm
        VERIFY_NEAR(tracedValue(column, "en.biaxial-exponent"), exponent, 1e-5);
        const double capacity = momentCapacity(PreparedColumn(column).section(), {n * 1e3, 1.0})->forces.mx / 1e6;
        VERIFY_CLOSE(tracedValue(column, "en.biaxial"),
                     std::pow((100.0 + 0.0025 * n) / capacity, exponent) + std::pow(90.0 / capacity, exponent), 1e-4);
        QCOMPARE(severityOf(column, "en.biaxial"), Severity::Note);
    }

    void nationalParameters_data() {
        QTest::addColumn<QString>("key");
        QTest::addColumn<double>("value");
        QTest::addColumn<QString>("line");
        QTest::addColumn<double>("factor");
        QTest::newRow("θ0") << "en_inverse_theta0" << 400.0 << "en.ei" << 0.5;
        QTest::newRow("λlim") << "en_slenderness_constant" << 15.0 << "en.slenderness-limit" << 0.75;
        QTest::newRow("c") << "en_curvature_c" << 8.0 << "en.e2" << 1.25;
        QTest::newRow("γcE") << "en_gamma_ce" << 1.5 << "en.ecd" << 0.8;
    }

    void nationalParameters() {
        QFETCH(QString, key);
        QFETCH(double, value);
        QFETCH(QString, line);
        QFETCH(double, factor);
        Column column = enColumn({1500, 50, 50});
        column.method = key == "en_gamma_ce" ? Method::Stiffness : Method::Curvature;
        const double recommended = tracedValue(column, line.toStdString(), Axis::X).value();
        column.options[key.toStdString()] = value;
        VERIFY_CLOSE(tracedValue(column, line.toStdString(), Axis::X), factor * recommended, 1e-9);
    }

    void warnsOfANearlyUniformMoment() {
        QVERIFY(!severityOf(enColumn({1500, 100, 74}), "en.uniform-moment"));
        Column column = enColumn({1500, 100, 76});
        QCOMPARE(severityOf(column, "en.uniform-moment"), Severity::Warning);
        column.options["en_curvature_c"] = 8.0;
        QVERIFY(!severityOf(column, "en.uniform-moment"));
    }

    void snowLeadsAndAccompanies() {
        Column column = enColumn({});
        column.loads = {{.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = 1000e3},
                        {.id = 2, .name = "Q", .kind = LoadKind::Live, .n = 400e3},
                        {.id = 3, .name = "S", .kind = LoadKind::Snow, .n = 200e3}};
        const auto named = [&](std::string_view name) -> std::optional<double> {
            const std::vector<Combination> all = codeOf(column).combine(column);
            const auto found = std::ranges::find(all, name, &Combination::name);
            return found == all.end() ? std::nullopt : std::optional(found->actions.sustainedRatio);
        };
        VERIFY_CLOSE(named("1.35 G + 1.5 Q + 0.75 S"), 1120.0 / 2100.0, 1e-12);
        VERIFY_CLOSE(named("1.35 G + 1.05 Q + 1.5 S"), 1120.0 / 2070.0, 1e-12);
        column.options = {{"en_psi0_snow", 0.7}, {"en_psi2_snow", 0.2}};
        VERIFY_CLOSE(named("1.35 G + 1.5 Q + 1.05 S"), 1160.0 / 2160.0, 1e-12);
    }

    /// For ACI too: the memorial prints the trace, so it must hold the numbers that the verdict comes from.
    void theTraceAgreesWithTheResult() {
        Dice dice(7);
        for (int i = 0; i < 200; ++i) {
            const SimpleLoad load{dice.between(-100, 2500), dice.between(-90, 90), dice.between(-90, 90),
                                  dice.between(-60, 60)};
            Column column = bracedColumn(dice.rectangle(false), dice.between(1500, 8000), Method::Stiffness, load);
            column.code = i % 3 == 0 ? "aci318-19" : "en1992-2004";
            column.method = std::array{Method::Magnifier, Method::Curvature, Method::Stiffness}.at(i % 3);
            column.member->support.x =
                std::array{Support::Braced, Support::Cantilever, Support::Sway}.at(dice.whole(0, 2));
            column.member->sway.x.stabilityIndex = dice.between(0.0, 0.3);
            const PreparedColumn prepared(column);
            const Actions actions = prepared.code().combine(column).at(0).actions;
            Trace trace;
            const MemberResponse traced = prepared.member().respond(actions, &trace);
            const MemberResponse plain = prepared.member().respond(actions, nullptr);
            QCOMPARE(traced.equilibrium, plain.equilibrium);
            for (const Axis axis : bothAxes) {
                QCOMPARE(traced.planes[axis].total, plain.planes[axis].total);
                const PlaneResult& plane = plain.planes[axis];
                if (plane.total) {
                    VERIFY_CLOSE(plane.firstOrder + plane.imperfection + plane.secondOrder, *plane.total, 1e-9);
                }
            }
            QVERIFY(std::ranges::all_of(trace.lines(),
                                        [](const TraceLine& line) { return std::isfinite(line.formula.value()); }));
        }
    }
};

PRUMO_REGISTER_TEST(EnTest)

} // namespace prumo::testing

#include "en_test.moc"
