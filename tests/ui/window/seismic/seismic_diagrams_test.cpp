#include "core/check/check.h"
#include "core/diagrams/any_diagram.h"
#include "core/mechanics/section_ratio.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/render/diagrams/diagram_figures.h"
#include "ui/views/column/section/section_canvas.h"

#include <algorithm>

namespace prumo::testing {

/// NBR 6118 holds a seismic combination against γc = 1.2 and γs = 1.0, and the others against 1.4 and 1.15.
class SeismicDiagramsTest final : public QObject {
    Q_OBJECT

    /// The same forces twice, between the two surfaces: they fail as the first load, and pass as the second.
    static Column betweenTheSurfaces() {
        Column column = sampleWindowColumn();
        column.method = Method::Section;
        column.loads = {{.id = 1, .name = "Ordinary", .n = 600e3, .moments = {{40e6, 40e6}, {}}}};
        const double factor = 1.07 / check(column).utilisation.value();
        column.loads[0].n *= factor;
        column.loads[0].scaleMoments(Axis::X, factor);
        Load shaken = column.loads[0];
        shaken.id = 2;
        shaken.name = "Shaken";
        shaken.earthquake = true;
        column.loads.push_back(shaken);
        return column;
    }

private slots:
    void eachPointLiesOnTheSideOfTheCurveThatItsCheckSays() {
        const Column column = betweenTheSurfaces();
        const ColumnResult result = check(column);
        QVERIFY(!result.combinations.at(0).holds() && result.combinations.at(1).holds());
        for (const Named<DiagramKind>& kind : Names<DiagramKind>::all) {
            for (const std::size_t shown : {0U, 1U}) {
                const AnyDiagram diagram = diagramOf(kind.value, column, result, {.combination = shown});
                const Diagram& common = commonPart(diagram);
                VERIFY_CLOSE(sectionRatio(common.section, common.loads[shown].governing.value()).value.value(),
                             result.combinations[shown].sectionUtilisation.value(), 1e-4);
                const ui::Figure figure = ui::diagramFigure(diagram, {}, {});
                for (const ui::Series& series : figure.series) {
                    QCOMPARE(
                        std::ranges::count(series.points, static_cast<std::int64_t>(1 - shown), &ui::FigurePoint::id),
                        0);
                }
                const auto says = [&](std::string_view words) {
                    return std::ranges::any_of(figure.notes,
                                               [&](const std::string& note) { return note.ends_with(words); });
                };
                QVERIFY(says("are not drawn."));
                QCOMPARE(says("Another combination fails."), shown == 1);
            }
        }
    }

    void whereTheFactorsAreTheSameEveryLoadIsDrawn() {
        Column typed = betweenTheSurfaces();
        typed.options = {{"gamma_c", 1.4}, {"gamma_s", 1.15}};
        Column european = betweenTheSurfaces();
        european.code = "en1992-2004";
        for (const Column& column : {typed, european}) {
            const PlaneDiagram diagram = planeDiagram(column, check(column), Axis::X, {.combination = 1});
            QVERIFY(!diagram.hasSeismicFactors && std::ranges::all_of(diagram.loads, &LoadMark::isDrawn));
        }
    }

    void theCurvesAreThoseOfAColumnWithTheFactorsTyped() {
        Column shaken = betweenTheSurfaces();
        shaken.method = Method::Curvature;
        shaken.loads = {{.id = 1, .name = "U", .n = 1100e3, .moments = {{30e6, 30e6}, {}}, .earthquake = true}};
        Column typed = shaken;
        typed.loads[0].earthquake = false;
        typed.options = {{"gamma_c", 1.2}, {"gamma_s", 1.0}};
        const auto capacities = [](const Column& column) {
            const PlaneDiagram diagram = planeDiagram(column, check(column), Axis::X, {.reducedEnvelope = true});
            std::vector<double> found{diagram.reducedEnvelope.at(3).n, diagram.points.at(0).state.forces.n};
            for (const CurvePath& curve : diagram.curves) {
                found.push_back(curve.points.back().n);
            }
            for (const MethodCurve& curve : diagram.methods) {
                found.push_back(curve.points.back().n);
            }
            for (const KeyValue& each : diagram.values) {
                found.push_back(each.value.value);
            }
            return found;
        };
        const std::vector<double> found = capacities(shaken);
        const std::vector<double> expected = capacities(typed);
        QCOMPARE(found.size(), expected.size());
        for (std::size_t i = 0; i < found.size(); ++i) {
            VERIFY_CLOSE(found[i], expected[i], 1e-9);
        }
    }

    void theStressesInTheSectionAreThoseOfTheShownCombination() {
        WindowFixture app({betweenTheSurfaces()});
        const auto peakStress = [&] {
            const auto& state = app.window().findChild<ui::SectionCanvas*>()->figure().state;
            return state ? state->concrete.front().stress : 0.0;
        };
        QTRY_VERIFY(std::abs(peakStress() - 0.85 * 30.0 / 1.4) < 0.01);
        app.document().selectLoad(app.column().loads[1].id);
        QTRY_VERIFY(std::abs(peakStress() - 0.85 * 30.0 / 1.2) < 0.01);
    }
};

PRUMO_REGISTER_TEST(SeismicDiagramsTest)

} // namespace prumo::testing

#include "seismic_diagrams_test.moc"
