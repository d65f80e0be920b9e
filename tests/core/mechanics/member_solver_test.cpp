#include "core/mechanics/member/moment_curvature.h"
#include "tests/core/mechanics/reference/fibres.h"
#include "tests/core/mechanics/reference/slow_member.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class MemberSolverTest final : public QObject {
    Q_OBJECT

    /// A parabola of exponent 1 is a straight line: E = 30 GPa.
    static DeformationLaw elastic() {
        return {.peakStress = 3000.0, .peakStrain = 0.1, .ultimateStrain = 0.1, .shape = 1.0};
    }

    static DeformationLaw anyLaw(Dice& dice) {
        DeformationLaw law{.peakStress = dice.between(15.0, 65.0), .yieldStress = 435.0, .steelModulus = 205e3};
        if (dice.chance(0.5)) {
            law.curve = DeformationLaw::Curve::Sargin;
            law.peakStrain = dice.between(2.0e-3, 2.8e-3);
            law.shape = dice.between(1.7, 3.2);
            law.ultimateStrain = 1.3 * law.peakStrain;
        } else if (dice.chance(0.3)) {
            law.shape = dice.between(1.4, 2.0);
        }
        return law.stretched(dice.chance(0.5) ? 1.0 : dice.between(1.0, 3.0));
    }

    static MemberProblem anyProblem(Dice& dice, const SectionProperties& gross) {
        MemberProblem problem{anyLaw(dice)};
        problem.n = gross.area * problem.law.peakStress + gross.steelArea * problem.law.yieldStress;
        for (const Axis axis : bothAxes) {
            MemberPlane& plane = problem.planes[axis];
            plane.effectiveLength = dice.between(10.0, 200.0) * gross.radiusOfGyration(axis);
            plane.cantilever = dice.chance(0.2);
            const double moment =
                dice.chance(0.3) ? 0.0 : problem.n * gross.depth[axis] * std::pow(10.0, dice.between(-2.0, 0.3));
            plane.moments = {moment * (dice.chance(0.2) ? -1.0 : dice.between(-1.0, 1.0)), moment};
            if (dice.chance(0.15)) {
                plane.moments.mid = moment * dice.between(-1.5, 1.5);
            }
        }
        MemberPlane& bowed = problem.planes[dice.chance(0.5) ? Axis::X : Axis::Y];
        bowed.bow = bowed.effectiveLength / (dice.chance(0.5) ? 400.0 : -400.0);
        return problem;
    }

private slots:
    void eulerLoad() { // π²·E·I/le², about the weaker axis, pinned or as a cantilever
        const NonlinearSection section({Rectangle{300, 500}});
        const double euler = 9.8696044 * 30e3 * (500.0 * 27e6 / 12.0) / 1e8;
        for (const bool cantilever : {false, true}) {
            const MemberSolution solution = solveMember(section, {elastic(), 2.0 * euler, {{1e4}, {1e4, cantilever}}});
            QCOMPARE(solution.end, MemberSolution::End::Unstable);
            VERIFY_CLOSE(solution.state.share, 0.5, 2e-3);
        }
    }

    void secantFormula() { // e·[sec(π/2·√(P/Pe)) − 1] = 1.2522·e at half the Euler load
        const NonlinearSection section({Rectangle{600, 300}});
        const double n = 0.5 * 9.8696044 * 30e3 * (600.0 * 27e6 / 12.0) / 1e8;
        MemberProblem problem{elastic(), n, {{1e4, false, {10.0 * n, 10.0 * n}}, {1e4}}};
        VERIFY_CLOSE(solveMember(section, problem).state.stations[memberIntervals / 2].deflection.x, 12.522, 2e-3);
        problem.planes.x.cantilever = true;
        VERIFY_CLOSE(solveMember(section, problem).state.stations.front().deflection.x, 12.522, 2e-3);
        problem.planes.x = {1e4, false, {}, 10.0}; // a sine bow doubles at half the Euler load
        VERIFY_CLOSE(solveMember(section, problem).state.stations[memberIntervals / 2].deflection.x, 10.0, 4e-3);
    }

    void fullDoubleCurvatureUnwrapsAtTheEulerLoad() { // the antisymmetric shape alone would last to four times it
        const NonlinearSection section({Rectangle{900, 300}});
        const double euler = 9.8696044 * 30e3 * (900.0 * 27e6 / 12.0) / 1e8;
        const MemberProblem problem{elastic(), 3.0 * euler, {{1e4, false, {30.0 * euler, -30.0 * euler}}, {1e4}}};
        VERIFY_CLOSE(solveMember(section, problem).state.share, 1.0 / 3.0, 2e-3);
    }

    void forcesAndTangentsAgainstFibres() {
        Dice dice(1);
        for (int i = 0; i < 60; ++i) {
            const Section given = dice.rectangle(true);
            const DeformationLaw law = anyLaw(dice);
            const StrainPlane plane{dice.between(2e-4, 1e-3), dice.between(-4e-6, 4e-6), dice.between(-4e-6, 4e-6)};
            const auto concrete = [&](double strain) {
                const double eta = std::max(strain, 0.0) / law.peakStrain;
                return law.peakStress *
                       (law.curve == DeformationLaw::Curve::Sargin
                            ? std::max(0.0, (law.shape * eta - eta * eta) / (1.0 + (law.shape - 2.0) * eta))
                            : 1.0 - std::pow(1.0 - std::min(eta, 1.0), law.shape));
            };
            const NonlinearSection section(given);
            const auto [forces, k, edge] = section.evaluate(law, plane);
            const Forces summed = Fibres(given, 200).forces(plane, concrete, [](double strain) {
                return std::clamp(205e3 * strain, -435.0, 435.0);
            });
            VERIFY_NEAR(relativeGap(forces, summed, 200.0), 0.0, 3e-4);
            const StrainPlane nudged{plane.centre + 1e-10, plane.curvatureX + 1e-12, plane.curvatureY + 2e-12};
            const Forces predicted =
                1e-10 * Forces{k.nn, k.nx, k.ny} + 1e-12 * Forces{k.nx, k.xx, k.xy} + 2e-12 * Forces{k.ny, k.xy, k.yy};
            VERIFY_NEAR(relativeGap(predicted, section.evaluate(law, nudged).forces - forces, 200.0), 0.0, 0.01);
        }
    }

    void momentCurvatureStartsElasticAndEndsOnALimit() {
        const NonlinearSection section(perimeterSection(300, 600, 4, 4, 20, 50));
        const DeformationLaw law{
            .peakStress = 20.0, .yieldStress = 435.0, .steelModulus = 200e3, .steelStrainLimit = 10e-3};
        const MomentCurvature relation(section, law, 1.5e6, 0.0);
        const std::vector<CurvaturePoint> curve = relation.curve();
        QCOMPARE(curve.size(), 100);
        VERIFY_CLOSE(section.largestStrain(curve.back().plane), 3.5e-3, 1e-4);
        VERIFY_CLOSE(curve.back().moment, 549.7e6, 2e-3); // OpenSees, with a fibre section
        for (const CurvaturePoint& point : curve) {
            VERIFY_CLOSE(section.evaluate(law, point.plane).forces.n, 1.5e6, 1e-4);
        }
        VERIFY_CLOSE(relation.atMoment(curve[30].moment)->curvature, curve[30].curvature, 1e-4);
        QVERIFY(!relation.atMoment(6e8));
        QVERIFY(MomentCurvature(section, law, 6e6, 0.0).curve().empty());
        VERIFY_CLOSE(section.leastBarStrain(MomentCurvature(section, law, -1e6, 0.0).curve().back().plane), -10e-3,
                     1e-4);
    }

    void thePathGoesOnPastItsPeak() {
        const NonlinearSection section(perimeterSection(300, 300, 2, 2, 20));
        const DeformationLaw law{.peakStress = 23.0, .yieldStress = 435.0, .steelModulus = 210e3};
        const MemberProblem problem{law, 1e6, {{9e3, false, {3e7, 3e7}}, {3e3}}};
        const LoadPath path = followLoadPath(section, problem);
        const auto middle = [](const MemberState& state) { return state.stations[memberIntervals / 2].deflection.x; };
        QCOMPARE(path.end, MemberSolution::End::Unstable);
        QVERIFY(slowlyCarries(section, problem, 0.99 * path.states[path.peak].share));
        QVERIFY(!slowlyCarries(section, problem, 1.01 * path.states[path.peak].share));
        QVERIFY(path.states.back().share < 0.9 * path.states[path.peak].share);
        QVERIFY(middle(path.states.back()) > 1.5 * middle(path.states[path.peak]));
    }

    void aHingeAtAPinnedEndBendsTheMember() { // λ ≈ 177, with a heavy transverse load and the most moment at an end
        Dice dice(2);
        for (int i = 0; i < 7489; ++i) {
            anyProblem(dice, propertiesOf(dice.rectangle(i % 3 == 0)));
        }
        const NonlinearSection section(dice.rectangle(false));
        const MemberProblem problem = anyProblem(dice, section.properties());
        const double share = solveMember(section, problem).state.share;
        QVERIFY(slowlyCarries(section, problem, share / 1.02));
        QVERIFY(!slowlyCarries(section, problem, share * 1.02));
    }

    void randomColumnsAgainstTheSlowSolver() {
        Dice dice(2);
        const int columns = qEnvironmentVariableIsSet("PRUMO_LONG_TESTS") ? 10000 : 2000;
        int tooWeak = 0;
        for (int i = 0; i < columns; ++i) {
            const NonlinearSection section(dice.rectangle(i % 3 == 0));
            const MemberProblem problem = anyProblem(dice, section.properties());
            const MemberSolution solution = solveMember(section, problem, 1.01);
            QVERIFY2(solution.end != MemberSolution::End::NotConverged,
                     qPrintable(QString("column %1 is unsolved").arg(i)));
            const double lower = solution.state.share / 1.02;
            QVERIFY2(slowlyCarries(section, problem, lower) || carriesRisingLoad(section, problem, lower),
                     qPrintable(QString("column %1 is too strong").arg(i)));
            tooWeak += slowlyCarries(section, problem, solution.state.share * 1.02) ? 1 : 0;
        }
        QVERIFY2(tooWeak <= columns / 500, qPrintable(QString("%1 columns are too weak").arg(tooWeak)));
        qInfo("%d of %d columns are over 2 %% too weak", tooWeak, columns);
    }
};

PRUMO_REGISTER_TEST(MemberSolverTest)
#include "member_solver_test.moc"
