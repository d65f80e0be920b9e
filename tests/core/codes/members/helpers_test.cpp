#include "core/codes/creep.h"
#include "core/codes/members/global_stability.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {

class HelpersTest final : public QObject {
    Q_OBJECT
private slots:
    void effectiveLength_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<Support>("support");
        QTest::addColumn<Joint>("top");
        QTest::addColumn<Joint>("bottom");
        QTest::addColumn<double>("factor");
        // With a 400 × 400 column, 3.5 m between axes, this beam gives Ψ = 1 in ACI and k = 0.25 in EN.
        const FrameMember beam{300, 500, 2563.5};
        const Joint framed{Joint::Kind::Framed, {beam}};
        const Joint continuous{Joint::Kind::Framed, {beam, beam}, FrameMember{400, 400, 3500}};
        const Joint pin{Joint::Kind::Pinned};
        const Joint fixed{Joint::Kind::Fixed};
        QTest::newRow("ACI, braced") << "aci318-19" << Support::Braced << framed << continuous << 0.774;
        QTest::newRow("ACI, sway") << "aci318-19" << Support::Sway << continuous << framed << 1.317;
        QTest::newRow("ACI, pins") << "aci318-19" << Support::Braced << pin << Joint{} << 1.0;
        // u·tan u = 6/0.2 gives u = 1.5202.
        QTest::newRow("ACI, cantilever") << "aci318-19" << Support::Cantilever << framed << fixed << 2.067;
        QTest::newRow("EN, braced") << "en1992-2004" << Support::Braced << framed << continuous << 0.6786;
        QTest::newRow("EN, unbraced") << "en1992-2004" << Support::Sway << framed << framed << 1.5;
        QTest::newRow("EN, k = 0.1") << "en1992-2004" << Support::Braced << fixed << fixed << 0.5909;
        QTest::newRow("EN, cantilever") << "en1992-2004" << Support::Cantilever << fixed << fixed << 2.182;
        QTest::newRow("NBR, l0 + h") << "nbr6118-2023" << Support::Braced << framed << framed << 3400.0 / 3000.0;
        QTest::newRow("NBR, l") << "nbr6118-2023" << Support::Sway << framed << fixed << 3250.0 / 3000.0;
        QTest::newRow("NBR, cantilever") << "nbr6118-2023" << Support::Cantilever << framed << fixed << 2.0;
    }

    void effectiveLength() {
        QFETCH(QString, code);
        QFETCH(Support, support);
        QFETCH(Joint, top);
        QFETCH(Joint, bottom);
        QFETCH(double, factor);
        const auto lengths = lengthsOf(code.toStdString(), support, {3000.0, top, bottom});
        VERIFY_NEAR(lengths.value().asSupported / 3000.0, factor, 1e-3);
    }

    void aMechanismHasNoLength() {
        for (const Code* code : allCodes()) {
            QVERIFY(!lengthsOf(code->info().id, Support::Cantilever, {3000.0, {Joint::Kind::Fixed}, {}}));
            QVERIFY(!lengthsOf(code->info().id, Support::Sway, {3000.0}));
        }
    }

    void creep_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<double>("fck");
        QTest::addColumn<CreepConditions>("conditions"); // on 400 × 400, a perimeter of 1600 gives h0 = 200 mm
        QTest::addColumn<double>("expected");
        const auto row = [](const char* name, const char* code, double fck, CreepConditions conditions, double value) {
            QTest::newRow(name) << QString(code) << fck << conditions << value;
        };
        row("Annex B, C25", "en1992-2004", 25, {0.5, 28, 1600}, 1.85499 * 2.9245 * 0.48845);
        row("Annex B, C30", "aci318-19", 30, {0.5, 28, 1600}, 1.77768 * 2.72532 * 0.48845);
        row("Annex B, rapid", "en1992-2004", 25, {0.5, 28, 1600, Cement::Rapid}, 2.5763);
        row("Annex B, slow", "en1992-2004", 25, {0.5, 28, 1600, Cement::Slow}, 2.7253);
        row("Table 8.1, to C45", "nbr6118-2023", 45, {0.55, 30, 1600}, 2.9);
        row("Table 8.1, short of C50", "nbr6118-2023", 48, {0.55, 30, 1600}, 2.9);
        row("Table 8.1, from C50", "nbr6118-2014", 50, {0.40, 5, 1600}, 2.7);
        row("Table 8.1, between ages", "nbr6118-2023", 30, {0.40, 15, 1600}, 4.12);
        row("Table 8.1, between humidities and sizes", "nbr6118-2023", 30, {0.65, 30, 800}, (2.55 + 2.3) / 2);
        row("Table 8.1, past its mild edges", "nbr6118-2023", 30, {1.0, 365, 100}, 1.4);
        row("Table 8.1, thinner than its least size", "nbr6118-2023", 30, {0.55, 30, 3200}, 2.975);
    }

    void creep() {
        QFETCH(QString, code);
        QFETCH(double, fck);
        QFETCH(CreepConditions, conditions);
        QFETCH(double, expected);
        const Column column{.code = code.toStdString(), .section = {Rectangle{400, 400}}, .concrete = {fck}};
        Trace trace;
        VERIFY_NEAR(std::get<double>(codeOf(column).creepCoefficient(column, conditions, trace)), expected, 1e-3);
    }

    void creepOutsideItsRuleIsRefused() {
        const Column column{.section = {Rectangle{400, 400}}};
        Trace trace;
        QCOMPARE(std::get<Message>(codeOf(column).creepCoefficient(column, {0.7, 4, 1600}, trace)).id, "creep.age");
        QCOMPARE(std::get<Message>(codeOf(column).creepCoefficient(column, {0.39, 28, 1600}, trace)).id,
                 "creep.humidity");
    }

    void gammaZ() {
        std::array floors{Floor{3000, 10e3, 1000e3, 5}, Floor{6000, 20e3, 800e3, 12}};
        const GlobalStability stability = globalStability(floors);
        QVERIFY(!floorsProblem(floors));
        VERIFY_NEAR(stability.gammaZ, 1.0 / (1.0 - 14.6 / 150.0), 1e-12);
        VERIFY_NEAR(stability.stabilityIndex, 0.1, 1e-12); // 1800 × 5/(30 × 3000), above the top storey's 0.093
        floors[1].displacement = 200.0;
        QVERIFY(floorsProblem(floors).value().id == "floors.unstable");
        floors[1].displacement = -12.0;
        QVERIFY(floorsProblem(floors).value().id == "floors.signs");
        floors[1].level = 3000.0;
        QVERIFY(floorsProblem(floors).value().id == "floors.levels");
    }

private:
    static std::optional<EffectiveLengths> lengthsOf(std::string_view code, Support support, const Frame& frame) {
        Column column = underCode(bracedColumn(perimeterSection(400, 400, 2, 2, 20), 3000, Method::Auto, {}), code);
        column.member->support.x = support;
        Trace trace;
        return codeOf(column).effectiveLengths(column, Axis::X, frame, trace);
    }
};

PRUMO_REGISTER_TEST(HelpersTest)

} // namespace prumo::testing

#include "helpers_test.moc"
