#include "core/mechanics/envelopes.h"
#include "core/mechanics/section_ratio.h"
#include "core/mechanics/worst_station.h"
#include "tests/core/mechanics/reference/fibres.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

using namespace prumo;
using namespace prumo::testing;

class SectionRatioTest final : public QObject {
    Q_OBJECT

    static StrengthModel ordinary() {
        return {.peakStress = 20.0,
                .blockStress = 20.0,
                .yieldStress = 435.0,
                .steelModulus = 210e3,
                .steelStrainLimit = 10e-3};
    }

    /// Any mix of the codes' rules.
    static StrengthModel anyModel(Dice& dice) {
        StrengthModel model = ordinary();
        model.peakStress = model.blockStress = dice.between(12.0, 55.0);
        model.yieldStress = dice.between(217.0, 550.0);
        if (dice.chance(0.4)) {
            model.exponent = dice.between(1.4, 2.0);
            model.ultimateStrain = dice.between(2.6e-3, 3.1e-3);
            model.peakStrain = dice.between(2.2e-3, 2.6e-3);
        }
        model.law = dice.chance(0.4) ? ConcreteLaw::Block : ConcreteLaw::ParabolaRectangle;
        model.barsDisplaceConcrete = dice.chance(0.3);
        model.cutsNarrowingBlock = dice.chance(0.3);
        if (dice.chance(0.5)) {
            model.steelStrainLimit.reset();
            model.pivotC = dice.chance(0.5);
        }
        return model;
    }

    /// Directions near the poles and the axes, where solvers fail, are as likely as the rest.
    static Forces anyLoad(Dice& dice) {
        const auto part = [&] {
            return dice.chance(0.1)
                       ? 0.0
                       : dice.between(-1.0, 1.0) * (dice.chance(0.3) ? std::pow(10.0, dice.between(-6.0, 0.0)) : 1.0);
        };
        const double n = part();
        const double mx = part();
        return {3e6 * n + 1.0, 3e8 * mx, 3e8 * part()};
    }

    static Section angleSection() {
        return {Polygon{{{0, 0}, {600, 0}, {600, 200}, {200, 200}, {200, 600}, {0, 600}}},
                {{40, 40, 20}, {560, 40, 16}, {560, 160, 16}, {160, 160, 20}, {160, 560, 25}, {40, 560, 25}}};
    }

private slots:
    void polesByHand() { // 4 Ø20: 1256.6 mm², at 420 MPa under 2 ‰ and at 435 MPa in tension
        const UltimateSection section(perimeterSection(300, 500, 2, 2, 20), ordinary());
        VERIFY_CLOSE(sectionRatio(section, {1e6}).value, 1e6 / (150000 * 20.0 + 1256.637 * 420), 1e-6);
        VERIFY_CLOSE(sectionRatio(section, {-1e5}).value, 1e5 / (1256.637 * 435), 1e-6);
        QCOMPARE(sectionRatio(section, {}).value, 0.0);
    }

    void singlyReinforcedBlockByHand() { // a = As·fy/(σ·b) = 145 mm; M = As·fy·(d − a/2)
        StrengthModel model = ordinary();
        model.law = ConcreteLaw::Block;
        const UltimateSection section({Rectangle{300, 500}, {{0, -200, 20, 2000.0}}}, model);
        VERIFY_CLOSE(sectionRatio(section, {0.0, 1e8}).value, 1e8 / (2000 * 435 * (450 - 72.5)), 1e-7);
        VERIFY_CLOSE(momentCapacity(section, {0.0, 1.0})->forces.mx, 2000 * 435 * (450 - 72.5), 1e-6);
    }

    void circleAgainstItsClosedForm() { // a block over half the circle: N = σ·πR²/2, M = σ·2R³/3
        StrengthModel model = ordinary();
        model.law = ConcreteLaw::Block;
        const UltimateSection section({Circle{500}}, model);
        for (const double angle : {0.0, 0.3, 1.0}) {
            const double moment = 20.0 * 2.0 * std::pow(250.0, 3) / 3.0;
            const Forces load{20.0 * circleArea(500) / 2.0, moment * std::cos(angle), moment * std::sin(angle)};
            VERIFY_CLOSE(sectionRatio(section, load).value, 1.0, 1e-3);
        }
    }

    void everyStateIsInEquilibriumAndOnALimit() {
        Dice dice(1);
        for (int i = 0; i < 50; ++i) {
            const Section given = i % 5 == 0 ? angleSection() : dice.rectangle(i % 2 == 0);
            StrengthModel model = anyModel(dice);
            model.cutsNarrowingBlock = model.barsDisplaceConcrete = false;
            const Forces load = anyLoad(dice);
            const SectionRatio ratio = sectionRatio(UltimateSection(given, model), load);
            const UltimateState& state = ratio.state;
            const auto concrete = [&](double strain) {
                if (model.law == ConcreteLaw::Block) {
                    return strain > 0.0 && strain > 0.2 * state.edgeStrain ? model.blockStress : 0.0;
                }
                return model.peakStress *
                       (1.0 - std::pow(1.0 - std::clamp(strain / model.peakStrain, 0.0, 1.0), model.exponent));
            };
            const auto steel = [&](double strain) {
                return std::clamp(210e3 * strain, -model.yieldStress, model.yieldStress);
            };
            const Forces summed = Fibres(given, 600).forces(state.plane, concrete, steel);
            const double meshError = model.law == ConcreteLaw::Block ? 0.01 : 0.001;
            const double squash = propertiesOf(given).area * model.peakStress;
            QVERIFY(ratio.value);
            VERIFY_NEAR(relativeGap(summed - 1.0 / *ratio.value * load + Forces{squash}, {squash}, 300.0), 0.0,
                        meshError);
            const double atPivot = state.farEdgeStrain +
                                   (state.edgeStrain - state.farEdgeStrain) * model.peakStrain / model.ultimateStrain;
            VERIFY_NEAR(
                std::max({state.edgeStrain / model.ultimateStrain, model.pivotC ? atPivot / model.peakStrain : 0.0,
                          -state.barStrain / model.steelStrainLimit.value_or(1e99)}),
                1.0, 1e-6);
        }
    }

    void everyDirectionConverges() {
        Dice dice(2);
        const int sections = qEnvironmentVariableIsSet("PRUMO_LONG_TESTS") ? 5000 : 300;
        for (int i = 0; i < sections; ++i) {
            Section given = i % 7 == 0 ? angleSection() : dice.rectangle(i % 2 == 0);
            given.bars.resize(i % 11 == 0 ? static_cast<std::size_t>(i % 3) : given.bars.size());
            const UltimateSection section(given, anyModel(dice));
            for (int j = 0; j < 100; ++j) {
                QVERIFY2(sectionRatio(section, anyLoad(dice)).value,
                         qPrintable(QString("section %1, load %2").arg(i).arg(j)));
            }
        }
    }

    void aPointOfTheSurfaceHasRatioOne() {
        Dice dice(3);
        for (int i = 0; i < 2000; ++i) {
            const UltimateSection section(dice.rectangle(i % 2 == 0), anyModel(dice));
            const double angle = dice.between(-3.2, 3.2);
            const Forces point = section.state(angle, dice.between(section.firstStage(), 1.0)).forces;
            const std::optional<double> ratio = sectionRatio(section, point).value;
            QVERIFY2(ratio > 1.0 - 1e-5 || (section.hasAngleDependentCut() && std::hypot(point.mx, point.my) < 1.0),
                     qPrintable(QString::number(i)));
            QVERIFY2(ratio < 1.0 + 1e-5 || section.hasAngleDependentCut(),
                     qPrintable(QString::number(i))); // a ridge may be met later
        }
    }

    void mirroringTurningAndScalingChangeNothing() {
        Dice dice(4);
        for (int i = 0; i < 500; ++i) {
            const Section given = dice.rectangle(true);
            const StrengthModel model = anyModel(dice);
            const Forces load = anyLoad(dice);
            const double ratio = sectionRatio(UltimateSection(given, model), load).value.value();
            const auto [b, h] = std::get<Rectangle>(given.shape);
            Section mirrored{given.shape};
            Section turned{Rectangle{h, b}};
            Section doubled{Rectangle{2 * b, 2 * h}};
            for (const Bar& bar : given.bars) {
                mirrored.bars.push_back({-bar.x, bar.y, bar.diameter});
                turned.bars.push_back({-bar.y, bar.x, bar.diameter});
                doubled.bars.push_back({2 * bar.x, 2 * bar.y, 2 * bar.diameter});
            }
            VERIFY_CLOSE(sectionRatio({mirrored, model}, {load.n, load.mx, -load.my}).value, ratio, 1e-5);
            VERIFY_CLOSE(sectionRatio({turned, model}, {load.n, load.my, -load.mx}).value, ratio, 1e-5);
            VERIFY_CLOSE(sectionRatio({doubled, model}, {4 * load.n, 8 * load.mx, 8 * load.my}).value, ratio, 1e-5);
            VERIFY_CLOSE(sectionRatio({given, model}, 3.0 * load).value, 3.0 * ratio, 1e-5);
        }
    }

    void theEllipsesBoundHoldsAgainstDenseSampling() {
        Dice dice(5);
        for (int i = 0; i < 120; ++i) {
            const UltimateSection section(dice.rectangle(i % 2 == 0), anyModel(dice));
            const double n = dice.between(2e5, 4e6);
            const PerAxis<double> semiAxes{n * dice.between(20.0, 150.0), n * dice.between(20.0, 150.0)};
            double sampled = 0.0;
            for (int degree = 0; degree < 360; ++degree) {
                const double at = degree * std::numbers::pi / 180.0;
                sampled = std::max(
                    sampled, *sectionRatio(section, {n, semiAxes.x * std::cos(at), semiAxes.y * std::sin(at)}).value);
            }
            const double found = ellipseRatio(section, n, semiAxes).value.value();
            QVERIFY2(found > sampled * (1.0 - 3e-4) && found < sampled * 1.005,
                     qPrintable(QString("%1: %2 against %3").arg(i).arg(found).arg(sampled)));
            for (const double floor : {0.9 * sampled, 0.99 * sampled}) { // none may hide what lies above it
                QVERIFY(ellipseRatio(section, n, semiAxes, floor).value > sampled * (1.0 - 3e-4));
            }
            QVERIFY(ellipseRatio(section, n, semiAxes, 2.0 * sampled).value.value() < sampled * 1.005);
        }
    }

    void theWorstStationIsFoundWithoutSolvingThemAll() {
        Dice dice(7);
        for (int i = 0; i < 300; ++i) {
            const UltimateSection section(dice.rectangle(i % 2 == 0), anyModel(dice));
            const auto diagram = [&] {
                return MomentDiagram{dice.between(-1e8, 1e8), dice.between(-1e8, 1e8), dice.between(-1e8, 1e8)};
            };
            const MomentDiagram x = diagram();
            const MomentDiagram y = diagram();
            const double n = dice.between(1e5, 3e6);
            std::vector<Forces> stations;
            double largest = 0.0;
            for (int j = 1; j < 24; ++j) {
                stations.push_back({n, x.at(j / 24.0), y.at(j / 24.0)});
                largest = std::max(largest, *sectionRatio(section, stations.back()).value);
            }
            RatioSolver solver(section);
            VERIFY_CLOSE(sectionRatio(section, worstStation(solver, stations)).value, largest, 3e-4);
        }
    }

    void earlierSolutionsChangeNoAnswer() {
        Dice dice(8);
        const int sections = qEnvironmentVariableIsSet("PRUMO_LONG_TESTS") ? 5000 : 300;
        for (int i = 0; i < sections; ++i) {
            const UltimateSection section(dice.rectangle(i % 2 == 0), i % 3 == 0 ? ordinary() : anyModel(dice));
            RatioSolver solver(section);
            Forces load;
            for (int j = 0; j < 12; ++j) { // small and large steps, with large and small moments
                const double step = std::pow(10.0, j % 4 == 0 ? 0.0 : dice.between(-3.0, 0.0));
                const double moment = std::pow(10.0, dice.between(6.5, 8.5));
                load = (1.0 - step) * load + step * Forces{dice.between(-5e5, 3e6), dice.between(-moment, moment),
                                                           dice.between(-moment, moment)};
                const double alone = sectionRatio(section, load).value.value();
                VERIFY_CLOSE(solver.estimate(load, 0.1), alone, 0.1);
                VERIFY_CLOSE(solver.estimate(load, RatioSolver::roughError), alone, RatioSolver::roughError);
                QVERIFY(solver.estimateFrom(load, 2.0 * alone) >= alone * (1.0 - 1e-5));
                VERIFY_CLOSE(solver.estimate(load), alone, RatioSolver::fineError);
                VERIFY_CLOSE(solver.ratio(load).value, alone, 1e-5);
                const std::optional<UltimateState> byBrackets = momentCapacity(section, load);
                const std::optional<UltimateState> warm = solver.momentCapacity(load);
                QVERIFY(warm || !byBrackets);
                if (warm) {
                    VERIFY_NEAR(warm->forces.n, load.n, 1.0);
                    VERIFY_NEAR(std::atan2(warm->forces.my, warm->forces.mx), std::atan2(load.my, load.mx), 1e-4);
                }
                if (byBrackets) {
                    VERIFY_CLOSE(std::hypot(warm->forces.mx, warm->forces.my),
                                 std::hypot(byBrackets->forces.mx, byBrackets->forces.my), 1e-4);
                }
            }
        }
    }

    void envelopesLieOnTheSurface() {
        Dice dice(6);
        const UltimateSection section(dice.rectangle(true), ordinary());
        const std::vector<UltimateState> branch = interactionBranch(section, Axis::X, -1.0);
        QCOMPARE(branch.size(), 50);
        for (const UltimateState& state : branch) {
            VERIFY_NEAR(state.forces.my, 0.0, 1e3);
            VERIFY_NEAR(sectionRatio(section, state.forces).value, 1.0, 1e-5);
        }
        const std::vector<UltimateState> contour = momentContour(section, 5e5);
        QCOMPARE(contour.size(), 72);
        for (const UltimateState& state : contour) {
            VERIFY_CLOSE(state.forces.n, 5e5, 1e-6);
        }
        QVERIFY(momentContour(section, 1e9).empty());
    }
};

PRUMO_REGISTER_TEST(SectionRatioTest)
#include "section_ratio_test.moc"
