#include "core/codes/registry/registry.h"
#include "core/model/section/shapes.h"
#include "tests/core/check/findings.h"
#include "tests/core/check/random_columns.h"
#include "tests/support/testing.h"

#include <set>

namespace prumo::testing {
namespace {

/// Each search for a utilisation ends within 0.04 %, and the general method's path within 0.01 % of its peak.
constexpr double searchError = 1.5e-3;

double utilisationOf(const Column& column) {
    return check(column, {.secondOpinion = false}).utilisation.value();
}

QByteArray described(int number, const Column& column, double before, double after) {
    return QString("column %1, %2, %3: %4 became %5")
        .arg(number)
        .arg(column.code.c_str(), namesOf(column.method).id.data())
        .arg(before)
        .arg(after)
        .toUtf8();
}

/// `worsen` may change both columns, but leaves the second the worse. The `exceptions` are the columns of the long run
/// that a code's own rule does help, as docs/methods.md explains.
template <typename Worsen>
void neverLowers(unsigned seed, Worsen worsen, const std::set<int>& exceptions = {}) {
    Dice dice(seed);
    for (int i = 0; i < sweepSize(400); ++i) {
        Column given = anyLoadedColumn(dice, true);
        Column worse = given;
        worsen(dice, given, worse);
        const double before = utilisationOf(given);
        const double after = utilisationOf(worse);
        if (exceptions.contains(i)) {
            QEXPECT_FAIL("", described(i, given, before, after), Continue);
        }
        QVERIFY2(after >= before * (1.0 - searchError), described(i, given, before, after));
    }
}

} // namespace

/// What must never help a column, over every code, method, shape, support and kind of load.
class NeverHelpsTest final : public QObject {
    Q_OBJECT
private slots:
    void anotherLoad() {
        neverLowers(1, [](Dice& dice, Column&, Column& worse) {
            constexpr std::array kinds{LoadKind::Live, LoadKind::Wind, LoadKind::Snow, LoadKind::Design};
            addAnyLoad(dice, worse, kinds.at(static_cast<std::size_t>(dice.whole(0, 3))), 0.1);
        });
    }

    void largerLoads() {
        neverLowers(
            2, [](Dice& dice, Column& given, Column& worse) { worse = withLoadsTimes(given, dice.between(1.0, 1.3)); });
    }

    void drift() {
        neverLowers(3, [](Dice& dice, Column& given, Column& worse) {
            const double index = dice.between(0.06, 0.28);
            given.member->support.x = worse.member->support.x = Support::Sway;
            worse.member->sway.x = {.stabilityIndex = index, .gammaZ = 1.0 + index};
            given.member->sway.x = {.secondOrderMoments = true};
        });
    }

    void aStoreyThatSwaysInsteadOfOneThatDoesNot() {
        neverLowers(4,
                    [](Dice&, Column& given, Column&) {
                        given.member->sway.x = given.member->sway.y = {.stabilityIndex = 0.0, .gammaZ = 1.0};
                    },
                    {3568});
    }

    void lessSteel() {
        neverLowers(5, [](Dice& dice, Column&, Column& worse) {
            const double share = dice.between(0.7, 1.0);
            std::ranges::for_each(worse.section.bars, [share](Bar& bar) { bar.listedArea = share * bar.area(); });
        });
    }

    void aLongerMember() {
        neverLowers(6,
                    [](Dice& dice, Column&, Column& worse) {
                        const double factor = dice.between(1.0, 1.2);
                        worse.member->length *= factor;
                        for (const Axis axis : bothAxes) {
                            if (std::optional<double>& typed = worse.member->typedEffectiveLength[axis]) {
                                *typed *= factor;
                            }
                        }
                    },
                    {2041});
    }

    /// But for the two clauses that the next tests show.
    void weakerConcrete() {
        neverLowers(7,
                    [](Dice& dice, Column& given, Column& worse) {
                        if (!given.code.starts_with("aci")) {
                            given.concrete.fck = dice.between(25.0, 50.0);
                        }
                        if (given.code.starts_with("en") && given.method == Method::Stiffness) {
                            given.method = worse.method = Method::General;
                        }
                        worse.concrete.fck = given.concrete.fck * dice.between(0.8, 1.0);
                    },
                    {579});
    }

    void aboveC50TheCodesOwnLawIsMoreBrittle() {
        // Mean stress of the parabola-rectangle, over 0.85·fcd: 1 − εc2/[(n + 1)·εcu]. It is 0.810 at C50 and 0.695 at
        // C60, so with ηc the compressed zone of C60 has 0.695 × 60 × 0.874 / (0.810 × 50 × 0.928) = 0.97 of the force.
        Column column = bracedColumn(perimeterSection(300, 500, 4, 2, 25), 3000, Method::Section, {1500, 450, 450});
        column.concrete.fck = 60.0;
        const double stronger = utilisationOf(column);
        column.concrete.fck = 50.0;
        QVERIFY(utilisationOf(column) < stronger);
    }

    void nominalStiffnessRisesAsTheConcreteWeakens() {
        // Below its cap k2 = n·λ/170 goes as 1/fck, and k1·Ecd only as fck^0.5·(fck + 8)^0.3.
        Column column = bracedColumn(perimeterSection(400, 400, 2, 2, 16), 8000, Method::Stiffness, {400, 60, 60});
        column.code = "en1992-2004";
        const auto concretesPart = [&](double fck) {
            column.concrete.fck = fck;
            const Trace trace = traceOf(column, check(column), 0);
            return trace.find("en.kc", Axis::X)->formula.value() * trace.find("en.ecd", Axis::X)->formula.value();
        };
        VERIFY_CLOSE(concretesPart(30.0) / concretesPart(40.0), std::sqrt(40.0 / 30.0) * std::pow(38.0 / 48.0, 0.3),
                     1e-9);
    }

    void aVertexMovedByATenthOfAMillimetre() {
        Dice dice(8);
        for (int i = 0; i < sweepSize(400); ++i) {
            const Column given = anyLoadedColumn(dice, true);
            Polygon polygon = toPolygon(given.section.shape);
            Point& vertex = polygon.outline.at(static_cast<std::size_t>(dice.whole(0, 3)));
            const double direction = dice.between(0.0, 2.0 * std::numbers::pi);
            vertex = {vertex.x + 0.1 * std::cos(direction), vertex.y + 0.1 * std::sin(direction)};
            Column moved = given;
            moved.section.shape = polygon;
            const double before = utilisationOf(given);
            const double after = utilisationOf(moved);
            QVERIFY2(std::abs(after / before - 1.0) < 0.02, described(i, given, before, after));
        }
    }

    /// From a square, through every outline at which a rule changes, to one with clear principal axes.
    void noOutlineIsAStepAwayFromAnother_data() {
        QTest::addColumn<double>("depth");
        QTest::addColumn<Point>("direction");
        QTest::newRow("a square's corner, inwards") << 300.0 << Point{-1.0, -1.0};
        QTest::newRow("a square's corner, along a side") << 300.0 << Point{1.0, 0.0};
        QTest::newRow("a nearly square corner, outwards") << 315.0 << Point{1.0, 1.0};
        QTest::newRow("a long rectangle's corner") << 600.0 << Point{-1.0, 0.0};
    }

    void noOutlineIsAStepAwayFromAnother() {
        QFETCH(double, depth);
        QFETCH(Point, direction);
        for (const char* code : {"nbr6118-2023", "aci318-19", "en1992-2004"}) {
            // Below the imperfection in any axes, so that no moment crosses a threshold of the code's as they turn.
            Column column =
                bracedColumn(perimeterSection(300, depth, 2, 2, 20, 70), 6000, Method::Curvature, {700, 4, 4, 1, 1});
            column.code = code;
            column.method = column.code.starts_with("aci") ? Method::Magnifier : Method::Curvature;
            column.member->typedEffectiveLength.y = 4500.0;
            Polygon polygon = toPolygon(column.section.shape);
            double before = utilisationOf(column);
            for (int step = 0; step < 450; ++step) {
                polygon.outline[2] = {polygon.outline[2].x + 0.1 * direction.x,
                                      polygon.outline[2].y + 0.1 * direction.y};
                column.section.shape = polygon;
                const double after = utilisationOf(column);
                QVERIFY2(std::abs(after / before - 1.0) < 0.02, described(step, column, before, after));
                before = after;
            }
        }
    }
};

PRUMO_REGISTER_TEST(NeverHelpsTest)

} // namespace prumo::testing

#include "never_helps_test.moc"
