#include "core/check/check.h"
#include "core/diagrams/any_diagram.h"
#include "core/mechanics/section_ratio.h"
#include "tests/support/sections.h"
#include "tests/support/testing.h"

#include <algorithm>

using namespace prumo;
using namespace prumo::testing;

namespace {

/// 400 × 200 mm of C30 with four 16 mm bars; λ = 52 about x.
Column diagramColumn(const SimpleLoad& load) {
    return bracedColumn(perimeterSection(400.0, 200.0, 2, 2, 16.0), 3000.0, Method::Curvature, load);
}

PlaneDiagram planeOf(const Column& column, const DiagramSettings& settings = {}) {
    return planeDiagram(column, check(column), Axis::X, settings);
}

bool warns(const PlaneDiagram& diagram, std::string_view id) {
    return std::ranges::count(diagram.caveats, id, &Message::id) == 1;
}

Column checkedAs(Column column, const Forces& firstOrder, Method method) {
    column.method = method;
    column.loads.front() = movedLoad(column.loads.front(), firstOrder.n, {firstOrder.mx, std::nullopt});
    return column;
}

} // namespace

class DiagramTest final : public QObject {
    Q_OBJECT
private slots:
    void keyPointsAgreeWithHandCalculation() {
        Column column = diagramColumn({600.0, -20.0, -20.0});
        column.options["concrete_law"] = std::string("block");
        const std::vector<LocatedPoint> points = planeOf(column).points;
        QCOMPARE(points.size(), 5U);
        const double stress = 0.85 * 30.0 / 1.4;
        const double layer = 402.12;
        const auto forceAt = [&](double depth) { // of the neutral axis
            const auto steel = [&](double level) { return std::clamp(735.0 * (1.0 - level / depth), -434.78, 434.78); };
            return stress * 400.0 * 0.8 * depth + layer * (steel(40.0) + steel(160.0));
        };
        VERIFY_CLOSE(points[0].state.forces.n, stress * 80e3 + 2.0 * layer * 420.0, 1e-4);
        VERIFY_CLOSE(points[1].state.forces.n, forceAt(200.0), 1e-3);
        VERIFY_CLOSE(points[2].state.forces.n, forceAt(160.0 * 3.5 / (3.5 + 2.0704)), 1e-3);
        VERIFY_CLOSE(points[3].state.forces.n, forceAt(160.0 * 3.5 / 8.5), 1e-3);
        VERIFY_NEAR(points[4].state.forces.n, 0.0, 50.0);
        QVERIFY(points[4].state.forces.mx < 0.0); // on the load's side
    }
    void aLoadRunsFromFirstOrderToItsTotal() {
        const PlaneDiagram diagram = planeOf(diagramColumn({600.0, -20.0, -20.0}));
        const LoadMark& load = *diagram.shownLoad();
        QCOMPARE(load.firstOrder, (Forces{600e3, -20e6, 0.0}));
        VERIFY_CLOSE(load.total->mx, -(20e6 + 600e3 * 9e5 * 0.005 / 200.0), 1e-9); // ν = 0.35
        QCOMPARE(diagram.curves.size(), 4U);
        const Forces linear = diagram.curves.front().points.back();
        VERIFY_CLOSE(linear.mx / linear.n, -20e6 / 600e3, 1e-6);
        // With equal ends and one plane, the code's own curve ends where the curvature curve does.
        VERIFY_CLOSE(diagram.methods.front().points.back().n, diagram.curves[2].points.back().n, 2e-3);
        QCOMPARE(diagram.methods.back().method, Method::General);
        QVERIFY(diagram.methods.back().ratio);
    }
    void aLoadThatFailsInTheOtherPlaneIsMarked() {
        const PlaneDiagram diagram = planeOf(diagramColumn({600.0, 1.0, 1.0, 150.0, 150.0}));
        const LoadMark& load = *diagram.shownLoad();
        QVERIFY(*sectionRatio(diagram.section, {load.total->n, load.total->mx, 0.0}).value < 1.0);
        QVERIFY(!load.stands);
    }
    void warnsOfTheLinearCurveOnlyWhereSlender() {
        Column column = diagramColumn({600.0, 20.0, 20.0});
        column.member->length = 2000.0; // λ = 34.6
        QVERIFY(!planeOf(column).curves.front().outOfScope);
        column.member->length = 2050.0;
        QCOMPARE(planeOf(column).curves.front().outOfScope.value().id, "curves.linear-unsafe");
        column.loads.front().n = -100e3;
        QVERIFY(warns(planeOf(column), "curves.no-compression") && planeOf(column).curves.empty());
    }
    void unfactoredStrengthsKeepTheDesignEnvelopeInView() {
        const PlaneDiagram diagram = planeOf(diagramColumn({600.0}), {.strengths = Strengths::Unfactored});
        VERIFY_CLOSE(diagram.envelope.positive.front().forces.n, -804.25 * 500.0, 1e-4);
        VERIFY_CLOSE(diagram.companionEnvelope.front().forces.n, -804.25 * 500.0 / 1.15, 1e-4);
    }
    void theColumnJustStandsOnItsReducedEnvelope() {
        const Column column = diagramColumn({600.0, 20.0, 10.0});
        const std::vector<Forces> envelope = planeOf(column, {.reducedEnvelope = true}).reducedEnvelope;
        QCOMPARE(envelope.size(), 13U);
        for (const Forces& point : envelope) {
            VERIFY_NEAR(check(checkedAs(column, point, Method::General)).utilisation, 1.0, 5e-3);
        }
    }
    void theContourHasBothMinimumEllipses() {
        const Column column = diagramColumn({1000.0});
        const ContourDiagram diagram = contourDiagram(column, check(column));
        VERIFY_CLOSE(diagram.minimumEllipse.front().mx, 1e6 * 21.0, 1e-9);
        VERIFY_CLOSE(diagram.minimumEllipse.at(12).my, 1e6 * 27.0, 1e-9);
        VERIFY_CLOSE(diagram.amplifiedEllipse.front().mx, 21e6 + 1e6 * 9e5 * 0.005 / (200.0 * 1.08333), 1e-5);
        VERIFY_CLOSE(diagram.contour.at(7).forces.n, 1e6, 1e-6);
    }
    void aCutLiesInItsPlaneAndOnTheSurface() {
        Dice dice(11);
        for (int trial = 0; trial < 20; ++trial) {
            const Column column = bracedColumn(dice.rectangle(trial % 2 == 0), 3000.0, Method::Section, {100.0});
            const double angle = trial < 4 ? trial * std::numbers::pi / 2.0 : dice.between(0.0, 6.28);
            const PlaneDiagram diagram = cutDiagram(column, check(column), {.cutAngle = angle});
            QVERIFY(diagram.envelope.loop().size() >= 96 && diagram.points.size() == 5);
            QVERIFY(diagram.cut.moment(diagram.points.back().state.forces) > 0.0);
            for (const UltimateState& state : diagram.envelope.loop()) {
                VERIFY_NEAR(state.forces.my * std::cos(angle) - state.forces.mx * std::sin(angle), 0.0, 2e4);
                VERIFY_NEAR(sectionRatio(diagram.section, state.forces).value, 1.0, 1e-3);
            }
        }
    }
    void theCutFollowsTheLoad() {
        Column column = diagramColumn({600.0, -10.0, -10.0, 10.0, 10.0});
        column.method = Method::Section;
        VERIFY_CLOSE(cutDiagram(column, check(column)).cut.angle(), 0.75 * std::numbers::pi, 1e-9);
    }
    void aMovedLoadKeepsTheShapeOfItsMoments() {
        const Load moved = movedLoad({.moments = {{10.0, -5.0}, {}}}, 7.0, {-30.0, 4.0});
        QCOMPARE(moved.n, 7.0);
        QCOMPARE(moved.moments.x, (MomentDiagram{-30.0, 15.0}));
        QCOMPARE(moved.moments.y, (MomentDiagram{4.0, 4.0}));
    }
};

PRUMO_REGISTER_TEST(DiagramTest)
#include "diagram_test.moc"
