#include "core/mechanics/member/moment_curvature.h"
#include "core/mechanics/member/nonlinear_section.h"
#include "core/mechanics/ultimate_section.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

/// A boundary of few edges is integrated edge by edge, and one of many by patches. Cutting the edges of a shape into
/// pieces changes the method and nothing else.
class BoundaryTest final : public QObject {
    Q_OBJECT

    static Section hollowAngle(int pieces) {
        const auto cut = [pieces](const Ring& ring) {
            Ring result;
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Point from = ring[i];
                const Point to = ring[(i + 1) % ring.size()];
                for (int piece = 0; piece < pieces; ++piece) {
                    result.push_back(
                        {from.x + (to.x - from.x) * piece / pieces, from.y + (to.y - from.y) * piece / pieces});
                }
            }
            return result;
        };
        return {Polygon{cut({{0, 0}, {700, 30}, {650, 250}, {300, 300}, {250, 600}, {0, 600}}),
                        {cut({{80, 80}, {90, 400}, {200, 220}, {400, 100}})}},
                {{40, 40, 20}, {620, 80, 16}, {40, 560, 25}}};
    }

    static bool areSame(const Forces& a, const Forces& b) {
        return std::abs(a.n - b.n) < 1e-3 && std::hypot(a.mx - b.mx, a.my - b.my) < 1.0;
    }

private slots:
    void ultimateForcesDoNotDependOnThePieces() {
        Dice dice(1);
        for (int trial = 0; trial < 300; ++trial) {
            StrengthModel model{.peakStress = 20.0, .blockStress = 20.0, .yieldStress = 435.0, .steelModulus = 210e3};
            model.law = trial % 3 == 0 ? ConcreteLaw::Block : ConcreteLaw::ParabolaRectangle;
            const double angle = dice.between(-4.0, 4.0);
            const double stage = trial % 10 == 0 ? 1.0 : dice.between(-0.5, 1.0);
            const auto forces = [&](int pieces) {
                return UltimateSection(hollowAngle(pieces), model).state(angle, stage).forces;
            };
            QVERIFY(areSame(forces(dice.whole(4, 12)), forces(1)));
            model.exponent = 1.5; // its curve is never a patch, and short edges are integrated by Gauss's points
            VERIFY_NEAR(forces(9).n, forces(1).n, 1.0);
        }
    }

    void statesInLanesAreThoseFoundOneByOne() {
        Dice dice(3);
        for (int trial = 0; trial < 200; ++trial) {
            const StrengthModel model{.law = dice.chance(0.4) ? ConcreteLaw::Block : ConcreteLaw::ParabolaRectangle,
                                      .peakStress = 20.0,
                                      .blockStress = 17.0,
                                      .cutsNarrowingBlock = dice.chance(0.5),
                                      .pivotC = dice.chance(0.5),
                                      .barsDisplaceConcrete = dice.chance(0.5),
                                      .yieldStress = 435.0,
                                      .steelModulus = 210e3,
                                      .steelStrainLimit = dice.chance(0.5) ? std::optional(0.01) : std::nullopt};
            const UltimateSection section(trial % 2 == 0 ? hollowAngle(1) : dice.rectangle(true), model);
            const UltimateSection::View view =
                section.view(trial % 3 == 0 ? bendingAngle(Axis::Y, 1.0) : dice.between(-4.0, 4.0));
            std::vector<double> stages{section.firstStage(), -0.5, 0.5, 1.0};
            for (int more = dice.whole(0, 20); more > 0; --more) {
                stages.push_back(dice.between(section.firstStage(), 1.0));
            }
            const std::vector<UltimateState> states = section.states(view, stages);
            QCOMPARE(states.size(), stages.size());
            for (std::size_t i = 0; i < stages.size(); ++i) {
                QVERIFY(areSame(states[i].forces, section.state(view, stages[i]).forces));
            }
        }
    }

    /// Each point's plane is put on the section again, by the integration that serves one plane at a time.
    void curveInLanesIsInEquilibrium() {
        Dice dice(4);
        for (int trial = 0; trial < 100; ++trial) {
            const NonlinearSection section(trial % 2 == 0 ? hollowAngle(1) : dice.rectangle(true));
            const DeformationLaw law{.peakStress = 20.0,
                                     .yieldStress = 435.0,
                                     .steelModulus = 210e3,
                                     .steelStrainLimit = 0.01,
                                     .barsDisplaceConcrete = dice.chance(0.5)};
            const double squash = section.properties().area * law.peakStress;
            const double n = dice.between(-0.01, 0.95) * squash;
            const double angle = trial % 3 == 0 ? 0.0 : dice.between(-4.0, 4.0);
            const int points = dice.whole(16, 100);
            const std::vector<CurvaturePoint> curve = MomentCurvature(section, law, n, angle).curve(points);
            QCOMPARE(static_cast<int>(curve.size()), points);
            for (int i = 0; i < points; ++i) {
                const CurvaturePoint& point = curve[static_cast<std::size_t>(i)];
                const Forces forces = section.evaluate(law, point.plane).forces;
                VERIFY_NEAR(point.curvature, curve.back().curvature * i / (points - 1), 1e-15);
                VERIFY_NEAR(forces.n, n, 1e-4 * squash);
                VERIFY_NEAR(point.moment, forces.mx * std::cos(angle) - forces.my * std::sin(angle), 1e-2 * squash);
            }
        }
    }

    void tangentsDoNotDependOnThePieces() {
        Dice dice(2);
        const NonlinearSection whole(hollowAngle(1));
        const NonlinearSection inPieces(hollowAngle(7));
        for (int trial = 0; trial < 300; ++trial) {
            const DeformationLaw law{.curve = trial % 2 == 0 ? DeformationLaw::Curve::Parabola
                                                             : DeformationLaw::Curve::Sargin,
                                     .peakStress = 20.0,
                                     .yieldStress = 435.0,
                                     .steelModulus = 210e3};
            const StrainPlane plane{dice.between(-1e-3, 3e-3), dice.between(-1e-5, 1e-5), dice.between(-1e-5, 1e-5)};
            const SectionTangent expected = whole.evaluate(law, plane);
            const SectionTangent actual = inPieces.evaluate(law, plane);
            QVERIFY(areSame(actual.forces, expected.forces));
            VERIFY_CLOSE(actual.edgeStrain, expected.edgeStrain, 1e-9);
            for (const auto entry : {&Symmetric3::nn, &Symmetric3::nx, &Symmetric3::ny, &Symmetric3::xx,
                                     &Symmetric3::xy, &Symmetric3::yy}) {
                VERIFY_CLOSE(actual.stiffness.*entry, expected.stiffness.*entry, 1e-7);
            }
        }
    }
};

PRUMO_REGISTER_TEST(BoundaryTest)
#include "boundary_test.moc"
