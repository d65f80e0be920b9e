#include "core/check/check.h"
#include "core/check/ductility.h"
#include "core/output/result_json.h"
#include "tests/support/confined_columns.h"
#include "tests/support/testing.h"

#include <functional>

namespace prumo::testing {
namespace {

/// The second method: a grid of fibres, with the strain fixed at one depth and the curvature found by halving. It
/// takes fcc from the code under test, and nothing else.
class ConfinedFibres {
public:
    struct State {
        double curvature = 0.0;
        double moment = 0.0;
    };

    std::function<double(double)> steel;

    ConfinedFibres(const Column& column, double fcc, double angle)
        : m_fc(column.concrete.fck), m_fcc(fcc), m_towards{-std::sin(angle), std::cos(angle)} {
        steel = [fy = column.steel.fyk](double strain) { return std::clamp(2e5 * strain, -fy, fy); };
        const Section& section = column.section;
        const double cover = *section.cover + section.ties->diameter / 2.0;
        if (const auto* circle = std::get_if<Circle>(&section.shape)) {
            m_face = circle->diameter / 2.0;
            m_coreEdge = m_face - cover;
            addRings(0.0, m_coreEdge, 40, true);
            addRings(m_coreEdge, m_face, 6, false);
        } else {
            const auto [b, h] = std::get<Rectangle>(section.shape);
            addGrid(b / 2.0, h / 2.0, cover);
        }
        for (const Bar& bar : section.bars) {
            m_bars.push_back({dotProduct({bar.x, bar.y}, m_towards), bar.area(), true});
        }
    }

    [[nodiscard]] State withFaceAt(double strain, double n) const { return withStrain(strain, m_face, n); }
    [[nodiscard]] State withCoreAt(double strain, double n) const { return withStrain(strain, m_coreEdge, n); }
    [[nodiscard]] State withBarAt(double strain, double n) const {
        return withStrain(-strain, std::ranges::min(m_bars, {}, &Fibre::level).level, n);
    }

private:
    struct Fibre {
        double level = 0.0;
        double area = 0.0;
        bool isCore = false;
    };

    void addRings(double inner, double outer, int rings, bool isCore) {
        constexpr int sectors = 180;
        const double thickness = (outer - inner) / rings;
        const double turn = 2.0 * std::numbers::pi / sectors;
        for (int ring = 0; ring < rings; ++ring) {
            const double radius = inner + (ring + 0.5) * thickness;
            for (int sector = 0; sector < sectors; ++sector) {
                m_concrete.push_back({radius * std::cos((sector + 0.3) * turn), radius * thickness * turn, isCore});
            }
        }
    }

    void addGrid(double halfB, double halfH, double cover) {
        const auto slices = [cover](double half) {
            std::vector<Fibre> all;
            for (int i = 0; i < 10; ++i) {
                all.push_back({half - (i + 0.5) * cover / 10.0, cover / 10.0, false});
                all.push_back({-all.back().level, cover / 10.0, false});
            }
            for (int i = 0; i < 100; ++i) {
                all.push_back({(half - cover) * ((i + 0.5) / 50.0 - 1.0), (half - cover) / 50.0, true});
            }
            return all;
        };
        for (const Fibre& x : slices(halfB)) {
            for (const Fibre& y : slices(halfH)) {
                m_concrete.push_back(
                    {dotProduct({x.level, y.level}, m_towards), x.area * y.area, x.isCore && y.isCore});
            }
        }
        const Point corner{std::abs(m_towards.x), std::abs(m_towards.y)};
        m_face = dotProduct({halfB, halfH}, corner);
        m_coreEdge = dotProduct({halfB - cover, halfH - cover}, corner);
    }

    [[nodiscard]] double concrete(double strain, bool isCore) const {
        if (strain <= 0.0) {
            return 0.0;
        }
        const double peak = isCore ? m_fcc : m_fc;
        const double peakStrain = 0.002 * (5.0 * peak / m_fc - 4.0);
        const double r = 1.0 / (1.0 - peak / peakStrain / (5000.0 * std::sqrt(m_fc)));
        const double x = (isCore ? strain : std::min(strain, 0.004)) / peakStrain;
        const double left = isCore ? 1.0 : std::clamp((0.0064 - strain) / 0.0024, 0.0, 1.0);
        return left * peak * x * r / (r - 1.0 + std::pow(x, r));
    }

    [[nodiscard]] State withStrain(double strain, double level, double n) const {
        double low = 0.0;
        double high = 1e-3;
        State state;
        for (int i = 0; i < 26; ++i) {
            state = {(low + high) / 2.0};
            double force = 0.0;
            const auto add = [&](const Fibre& fibre, double stress) {
                force += stress * fibre.area;
                state.moment += stress * fibre.area * fibre.level;
            };
            const auto strainOf = [&](const Fibre& fibre) { return strain + state.curvature * (fibre.level - level); };
            for (const Fibre& fibre : m_concrete) {
                add(fibre, concrete(strainOf(fibre), fibre.isCore));
            }
            for (const Fibre& bar : m_bars) {
                add(bar, steel(strainOf(bar)) - concrete(strainOf(bar), true));
            }
            // About a compressed fibre more curvature lowers the force, and about a stretched one it raises it.
            ((force > n) == (strain > 0.0) ? low : high) = state.curvature;
        }
        return state;
    }

    double m_fc;
    double m_fcc;
    Point m_towards;
    double m_face = 0.0;
    double m_coreEdge = 0.0;
    std::vector<Fibre> m_concrete;
    std::vector<Fibre> m_bars;
};

} // namespace

class DuctilityTest final : public QObject {
    Q_OBJECT

    using End = ConfinedCurve::End;

    static ConfinedBending bent(const Column& column, double angle = 0.0) {
        return std::get<ConfinedBending>(confinedBending(column, {}, column.loads.front().n, angle));
    }

    /// The id of the note that says why there is no result.
    static std::string whyNone(const Column& column) {
        const ColumnResult result = check(column);
        for (const Finding& finding : result.findings) {
            if (finding.message.id.starts_with("ductility.") && finding.severity == Severity::Note &&
                !result.ductility && resultJson(result, {}).find("ductility")->isNull()) {
                return std::string(finding.message.id);
            }
        }
        return result.ductility ? "found" : "unexplained";
    }

private slots:
    /// bc = 408, dc = 508, s′ = 88; six gaps of 98.67 and six of 132; As = 5890, and four legs of 113.1 each way.
    void aRectanglesCoreFollowsTheFormulas() {
        const Confinement found = bent(hoopedColumn()).concrete;
        VERIFY_CLOSE(found.effectiveness, 0.8690 * 0.8922 * 0.9134 / 0.9716, 1e-3);
        VERIFY_CLOSE(found.core.strength, 45.65, 1e-3); // fl = 0.7288 · 420 · 0.008905 = 2.726
        VERIFY_CLOSE(found.core.peakStrain, 0.007216, 1e-3);
        VERIFY_CLOSE(found.ultimateStrain, 0.004 + 1.4 * (0.008905 + 0.011088) * 420.0 * 0.05 / 45.65, 1e-3);
    }

    /// ds = 909, s′ = 111 and ρcc = 0.01664.
    void roundHoopsConfineLessThanASpiral() {
        Column pier = spiralPier();
        VERIFY_CLOSE(bent(pier).concrete.effectiveness, 0.93894 / 0.98336, 1e-4);
        pier.section.ties->spiral = false;
        VERIFY_CLOSE(bent(pier).concrete.effectiveness, 0.93894 * 0.93894 / 0.98336, 1e-4);
    }

    void hoopsTooFarApartAddNoStrength() {
        Column column = hoopedColumn();
        column.section.ties = Ties{.diameter = 12.0, .spacing = 900.0};
        VERIFY_CLOSE(bent(column).concrete.core.strength, 30.0, 1e-12);
    }

    void agreesWithFibres_data() {
        QTest::addColumn<bool>("isRound");
        QTest::addColumn<double>("kilonewtons");
        QTest::addColumn<double>("angle");
        QTest::addColumn<End>("end");
        QTest::newRow("about x") << false << 2200.0 << 0.0 << End::BarStretches;
        QTest::newRow("about y") << false << 3500.0 << std::numbers::pi / 2.0 << End::CoreCrushes;
        QTest::newRow("oblique") << false << 2200.0 << 0.5 << End::CoreCrushes;
        QTest::newRow("no force") << false << 0.0 << 0.0 << End::BarStretches;
        QTest::newRow("in tension") << false << -1500.0 << 2.0 << End::BarStretches;
        QTest::newRow("heavily loaded") << false << 6000.0 << 0.0 << End::CoreCrushes;
        QTest::newRow("pier") << true << 400.0 << 0.0 << End::CoreCrushes;
        QTest::newRow("loaded pier") << true << 6000.0 << 1.0 << End::CoreCrushes;
    }
    void agreesWithFibres() {
        QFETCH(bool, isRound);
        QFETCH(double, kilonewtons);
        QFETCH(double, angle);
        QFETCH(End, end);
        const Column column = isRound ? spiralPier(kilonewtons) : hoopedColumn(kilonewtons);
        const ConfinedBending found = bent(column, angle);
        const ConfinedFibres fibres(column, found.concrete.core.strength, angle);
        const double n = kilonewtons * 1e3;
        const auto sooner = [](ConfinedFibres::State a, ConfinedFibres::State b) {
            return a.curvature < b.curvature ? a : b;
        };
        const auto yield = sooner(fibres.withFaceAt(0.002, n), fibres.withBarAt(column.steel.fyk / 2e5, n));
        const auto nominal = sooner(fibres.withFaceAt(0.004, n), fibres.withBarAt(0.015, n));
        const auto ultimate =
            sooner(fibres.withCoreAt(found.concrete.ultimateStrain, n), fibres.withBarAt(isRound ? 0.072 : 0.03, n));

        for (const auto& [point, expected] : {std::pair{found.curve.firstYield, yield},
                                              {found.curve.nominal, nominal},
                                              {found.curve.ultimate(), ultimate}}) {
            VERIFY_CLOSE(point.curvature, expected.curvature, 2e-3);
            VERIFY_CLOSE(point.moment, expected.moment, 2e-3);
        }
        VERIFY_CLOSE(found.ductility, ultimate.curvature / (yield.curvature * nominal.moment / yield.moment), 3e-3);
        QCOMPARE(found.curve.end, end);
    }

    /// Montejo and Kowalsky (2007), Figures 7 and 8. Their bars harden from a strain of 0.008 by King's law, so the
    /// solver must meet the points before that, and the fibres, given that law, all of them.
    void meetsThePublishedPier() {
        const Column pier = spiralPier();
        const ConfinedBending found = bent(pier);
        ConfinedFibres fibres(pier, found.concrete.core.strength, 0.0);
        fibres.steel = [plain = fibres.steel](double strain) {
            const double past = std::abs(strain) - 0.008;
            const double r = 0.12 - 0.008;
            const double m = (620.0 / 460.0 * squared(30.0 * r + 1.0) - 60.0 * r - 1.0) / (15.0 * r * r);
            return plain(strain) * (past <= 0.0 ? 1.0
                                                : (m * past + 2.0) / (60.0 * past + 2.0) +
                                                      past * (60.0 - m) / (2.0 * squared(30.0 * r + 1.0)));
        };
        for (const auto& [strain, perMetre, moment] : {std::array{0.001, 0.00352, 1523e6},
                                                       {0.002, 0.00838, 1989e6},
                                                       {0.004, 0.01938, 2192e6},
                                                       {0.008, 0.03691, 2254e6},
                                                       {0.014, 0.06007, 2315e6}}) {
            const ConfinedFibres::State state = fibres.withFaceAt(strain, 400e3);
            VERIFY_CLOSE(state.curvature * 1e3, perMetre, 0.015);
            VERIFY_CLOSE(state.moment, moment, 0.015);
            if (strain <= 0.002) {
                const auto past = std::ranges::upper_bound(found.curve.points, strain, {}, &ConfinedPoint::faceStrain);
                const ConfinedPoint& before = *std::prev(past);
                const double share = (strain - before.faceStrain) / (past->faceStrain - before.faceStrain);
                VERIFY_CLOSE(std::lerp(before.curvature, past->curvature, share) * 1e3, perMetre, 0.015);
                VERIFY_CLOSE(std::lerp(before.moment, past->moment, share), moment, 0.015);
            }
        }
    }

    void endsWhereTheMomentHasFallenByAFifth() {
        Column column = hoopedColumn(6000.0);
        column.section.ties = Ties{.diameter = 12.0, .spacing = 400.0};
        const ConfinedCurve curve = bent(column).curve;
        QCOMPARE(curve.end, End::MomentFalls);
        VERIFY_CLOSE(curve.ultimate().moment, 0.8 * std::ranges::max(curve.points, {}, &ConfinedPoint::moment).moment,
                     2e-3);
    }

    /// With c = 239.4 the block gives 0.85 · 30 · 0.8357 · c · 500 = 2551 kN, and the four layers of bars 775 (yielded,
    /// less the concrete), 44, −342 and −825.
    void theBaselineIsAcisBlockUnderEveryCode() {
        for (const char* code : {"aci318-19", "nbr6118-2023", "en1992-2004"}) {
            Column column = hoopedColumn();
            column.code = code;
            column.steel.modulus = 2e5;
            const ConfinedBending found = check(column).ductility->about.x;
            VERIFY_CLOSE(found.unconfinedCurvature, 0.003 / 239.3, 2e-3);
            VERIFY_CLOSE(found.unconfined.back().curvature, 0.003 / 239.3, 2e-3);
            QVERIFY(found.unconfined.back().moment < found.curve.nominal.moment);
            VERIFY_CLOSE(found.ductility, 10.89, 5e-3); // no code's factors are in it
        }
    }

    void takesTheLargestSeismicForce() {
        Column column = hoopedColumn(1000.0);
        column.loads.push_back({.id = 2, .name = "U2", .n = 1500e3, .earthquake = true});
        column.loads.push_back({.id = 3, .name = "U3", .n = 3000e3});
        VERIFY_CLOSE(check(column).ductility->about.y.n, 1500e3, 1e-12);
    }

    void unequalFacesAreBentInTheLessDuctileSense() {
        for (const double side : {1.0, -1.0}) {
            Column column = hoopedColumn(4500.0); // the core ends it, so a deeper neutral axis is worse
            for (Bar& bar : column.section.bars) {
                bar.diameter = side * bar.y > 200.0 ? 16.0 : bar.diameter;
            }
            const ConfinedBending found = check(column).ductility->about.x;
            VERIFY_NEAR(found.angle, bendingAngle(Axis::X, side), 0.0); // with the lighter face compressed
            QVERIFY(found.ductility < bent(column, bendingAngle(Axis::X, -side)).ductility);
        }
    }

    void saysWhyThereIsNone() {
        const auto after = [](const std::function<void(Column&)>& edit) {
            Column column = hoopedColumn();
            edit(column);
            return whyNone(column);
        };
        QCOMPARE(after([](Column& column) { column.concrete.fck = 55.0; }), "found");
        QCOMPARE(after([](Column& column) { column.concrete.fck = 55.1; }), "ductility.concrete");
        QCOMPARE(after([](Column& column) { column.section.ties.reset(); }), "ductility.no-ties");
        QCOMPARE(after([](Column& column) { column.loads.clear(); }), "ductility.no-loads");
        QCOMPARE(after([](Column& column) {
                     column.section.shape = Polygon{{{-300, -300}, {300, -300}, {260, 300}, {-260, 300}}};
                 }),
                 "ductility.shape");
        QCOMPARE(after([](Column& column) { column.section.bars = {{-30, 0, 25}, {0, 0, 25}, {30, 0, 25}}; }),
                 "ductility.no-core");
        // P0 = 9974 kN, and the bars yield under 2474 kN.
        QCOMPARE(whyNone(hoopedColumn(9900.0)), "found");
        QCOMPARE(whyNone(hoopedColumn(10000.0)), "ductility.force");
        QCOMPARE(whyNone(hoopedColumn(-2450.0)), "found");
        QCOMPARE(whyNone(hoopedColumn(-2500.0)), "ductility.force");
    }

    void isFoundOnlyWhereItIsAskedFor() {
        Column column = hoopedColumn();
        QVERIFY(!check(column, verdictAlone).ductility);
        QVERIFY(!check(column, inSearch).ductility);
        column.seismic.ductility = false;
        QVERIFY(!check(column).ductility);
    }

    void anyColumnGetsACurveOrAReasonAndKeepsItsVerdict() {
        Dice dice(88);
        int curves = 0;
        for (int i = 0; i < 200; ++i) {
            Column column = askingForDuctility(dice.rectangle(dice.chance(0.5)), 0.0);
            const auto [b, h] = std::get<Rectangle>(column.section.shape);
            column.code = std::array{"aci318-19", "nbr6118-2023", "en1992-2004"}.at(static_cast<std::size_t>(i % 3));
            column.concrete.fck = dice.between(20.0, 55.0);
            column.steel.ultimateStrain = dice.between(0.01, 0.3);
            column.section.cover = 20.0;
            column.section.ties = Ties{.diameter = dice.between(5.0, 12.0), .spacing = dice.between(50.0, 300.0)};
            column.loads.front().n = dice.between(-0.1, 1.1) * b * h * column.concrete.fck;
            column.loads.front().earthquake = dice.chance(0.5);
            const ColumnResult result = check(column);
            if (!result.ductility) {
                QCOMPARE(whyNone(column), "ductility.force");
            }
            for (std::size_t axis = 0; result.ductility && axis < bothAxes.size(); ++axis, ++curves) {
                const ConfinedBending& found = result.ductility->about[bothAxes.at(axis)];
                QVERIFY(std::ranges::is_sorted(found.curve.points, {}, &ConfinedPoint::curvature));
                QVERIFY2(found.ductility > 0.99 && found.ductility < 1e3, qPrintable(QString::number(found.ductility)));
            }
            column.seismic.ductility = false;
            const ColumnResult without = check(column);
            QCOMPARE(result.verdict, without.verdict);
            QCOMPARE(result.utilisation, without.utilisation);
        }
        QVERIFY(curves > 250);
    }
};

PRUMO_REGISTER_TEST(DuctilityTest)

} // namespace prumo::testing

#include "ductility_test.moc"
