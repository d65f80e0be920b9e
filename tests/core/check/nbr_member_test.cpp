#include "core/base/input_error.h"
#include "tests/core/check/findings.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

/// Expected values are hand calculations from the clauses.
class NbrMemberTest final : public QObject {
    Q_OBJECT

    static Column thin(Method method, const SimpleLoad& load = {1400}, double length = 2800) {
        return bracedColumn(perimeterSection(500, 200, 4, 2, 20), length, method, load);
    }
    static PlaneResult aboutX(const Column& column) { return check(column).combinations.front().response.planes.x; }

private slots:
    void minimumMomentAmplified() { // M1d,min = 1400·(0.015 + 0.03·0.2) = 29.40 kN·m
        VERIFY_CLOSE(aboutX(thin(Method::Curvature)).total, 53.19e6, 2e-4);
        VERIFY_CLOSE(aboutX(thin(Method::Stiffness)).total, 44.61e6, 2e-4);
        VERIFY_CLOSE(aboutX(thin(Method::Curvature)).imperfection, 29.40e6, 1e-9);
        const Column column = thin(Method::Stiffness);
        VERIFY_CLOSE(traceOf(column, check(column), 0).find("nbr.total-minimum", Axis::X)->formula.value(), 44.61e6,
                     2e-4);
    }

    void slendernessLimit() { // e1/h = 0.3; αb = 0.6 + 0.4·MB/MA, at least 0.4
        VERIFY_CLOSE(aboutX(thin(Method::Curvature, {1000, 60, 0})).slendernessLimit, 28.75 / 0.6, 1e-9);
        VERIFY_CLOSE(aboutX(thin(Method::Curvature, {1000, 60, -60})).slendernessLimit, 28.75 / 0.4, 1e-9);
        QCOMPARE(aboutX(thin(Method::Curvature, {1000, 20, -20})).slendernessLimit, 35.0); // below M1d,min
    }

    void thinColumnsTakeAnExtraFactor() { // γn = 1.95 − 0.05·15 = 1.2
        const Column column = bracedColumn(perimeterSection(400, 150, 3, 2, 16), 2000, Method::Curvature, {500});
        QCOMPARE(check(column).combinations.front().response.n, 600e3);
    }

    void characteristicLoadsAreCombined() {
        Column column = thin(Method::Section);
        column.loads = {{1, "G", LoadKind::Permanent, 100e3},
                        {2, "Q", LoadKind::Live, 10e3},
                        {3, "W1", LoadKind::Wind, 1e3},
                        {4, "W2", LoadKind::Wind, 2e3}};
        std::map<std::string, Actions> found;
        for (const CombinationResult& each : check(column).combinations) {
            found[each.combination.name] = each.combination.actions;
        }
        QCOMPARE(found.size(),
                 2 * (1 + 1 + 4 + 2 * 4)); // G alone, with Q, with a wind either way, and with both leading
        QCOMPARE(found.at("1.4 G + 1.4 Q − 0.84 W2").n, 140e3 + 14e3 - 1.68e3);
        QCOMPARE(found.at("1 G + 0.7 Q + 1.4 W1").n, 100e3 + 7e3 + 1.4e3);
        QCOMPARE(found.at("1.4 G + 1.4 Q").sustainedRatio, 103.0 / 154.0);
    }

    void whatIsOutOfScopeNeverPasses() {
        const SimpleLoad light{10};
        QCOMPARE(check(thin(Method::Curvature, light, 5190)).verdict, Verdict::Pass); // λ = 89.9
        QCOMPARE(check(thin(Method::Curvature, light, 5200)).verdict, Verdict::OutOfScope);
        QCOMPARE(check(thin(Method::Auto, light, 5200)).method, Method::General);
        QCOMPARE(check(thin(Method::Coupled, light, 8080)).verdict, Verdict::Pass); // λ = 139.9
        QCOMPARE(check(thin(Method::Coupled, light, 8090)).verdict, Verdict::OutOfScope);
        QCOMPARE(check(thin(Method::General, light, 11540)).verdict, Verdict::Pass); // λ = 199.9
        QCOMPARE(check(thin(Method::General, light, 11550)).verdict, Verdict::OutOfScope);
        QCOMPARE(check(thin(Method::Magnifier, light)).verdict, Verdict::OutOfScope);
        Column column = thin(Method::Curvature, light);
        column.section.bars.front().diameter = 25;
        QVERIFY(raises(check(column), "nbr.unsymmetric-steel"));
        column = thin(Method::Curvature, light);
        column.concrete.fck = 95;
        QCOMPARE(check(column).verdict, Verdict::OutOfScope);
        column = thin(Method::Curvature, light);
        column.loads.clear();
        QCOMPARE(check(column).verdict, Verdict::OutOfScope);
    }

    void badInputGivesNoNumber() {
        const auto fieldOf = [](const std::function<void(Column&)>& spoil) {
            Column column = thin(Method::Curvature);
            spoil(column);
            try {
                std::ignore = check(column);
            } catch (const InputError& error) {
                return error.place().field;
            }
            return std::string("accepted");
        };
        QCOMPARE(fieldOf([](Column& c) { c.section.bars[2].y = -91; }), "section.bars[2]");
        QCOMPARE(
            fieldOf([](Column& c) { c.section.bars.push_back({c.section.bars[0].x + 19, c.section.bars[0].y, 20}); }),
            "section.bars[8]");
        QCOMPARE(fieldOf([](Column& c) { c.section.shape = Rectangle{0, 200}; }), "section.b_mm");
        QCOMPARE(fieldOf([](Column& c) { c.loads[0].n = std::nan(""); }), "loads[0].n_kn");
        QCOMPARE(fieldOf([](Column& c) { c.member.reset(); }), "member");
        QCOMPARE(fieldOf([](Column& c) { c.options["gamma_c"] = 0.14; }), "options.gamma_c");
        QCOMPARE(fieldOf([](Column& c) { c.steel.modulus = 210.0; }), "steel.es_mpa");
    }

    void aWallIsCutIntoStrips() { // 1800 × 200: three strips of 600; the edge one takes N/3 + M·A·x/I
        Column wall =
            bracedColumn(perimeterSection(1800, 200, 12, 2, 16), 3000, Method::Curvature, {3000, 0, 0, 900, 900});
        const ColumnResult result = check(wall);
        const CombinationResult& combination = result.combinations.front();
        QCOMPARE(result.strips.size(), 3);
        VERIFY_CLOSE(combination.strips[2].n, 1000e3 + 900e6 * (600.0 * 200) * 600 / (200 * std::pow(1800.0, 3) / 12),
                     1e-9);
        QCOMPARE(combination.governingStrip, 2);
        QCOMPARE(result.utilisation, combination.strips[2].utilisation);
        QVERIFY(result.utilisation > combination.governing()->ratio.value);
        QVERIFY(raises(result, "nbr.wall-steel"));
        wall.section.ties = Ties{5.0, 190.0}; // 207 mm²/m, against a quarter of 24·201/1.8 = 670
        QVERIFY(raises(check(wall), "ties.wall-steel"));
        wall.member->length = 2000; // λ = 34.6
        QVERIFY(check(wall).strips.empty());
        wall.member->length = 5300; // λ = 91.8
        wall.method = Method::General;
        QVERIFY(raises(check(wall), "nbr.wall-column"));
        wall.loads[0].n = 0.0; // the edge strip still takes 667 kN from the moment
        QVERIFY(raises(check(wall), "nbr.wall-column"));
    }
};

PRUMO_REGISTER_TEST(NbrMemberTest)
#include "nbr_member_test.moc"
