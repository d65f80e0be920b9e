#include "core/model/provenance.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/views/column/diagrams/diagram_view.h"

#include <QComboBox>
#include <QLineEdit>

using namespace prumo;
using namespace prumo::ui;
using namespace prumo::testing;

namespace {

/// Empty where the figure has no such series.
std::vector<FigurePoint> diagramPoints(const FigureView& view, std::string_view key) {
    const auto found = std::ranges::find(view.figure().series, key, &Series::key);
    return found == view.figure().series.end() ? std::vector<FigurePoint>() : found->points;
}

FigureView& openDiagram(WindowFixture& fixture, const char* id) {
    fixture.window().showView(id);
    FigureView& view = fixture.find<DiagramView>(id).figureView();
    if (!QTest::qWaitFor([&] { return !view.figure().series.empty(); })) {
        throw std::runtime_error("no diagram was drawn");
    }
    return view;
}

FigureView& openPlane(WindowFixture& fixture, Axis axis, bool whole = true) {
    DiagramOptions::of(fixture.document()).set(&DiagramChoices::plane, axis);
    DiagramOptions::of(fixture.document()).set(&DiagramChoices::whole, whole);
    FigureView& view = openDiagram(fixture, "n-m");
    const std::string moment = "M" + std::string(nameOf(axis));
    if (!QTest::qWaitFor([&] { return view.figure().x.title == (whole ? moment : "|" + moment + "|"); })) {
        throw std::runtime_error("another plane is drawn");
    }
    return view;
}

QPoint diagramPixel(const FigureView& view, const FigurePoint& point) {
    return view.pixelOf(point.x, point.y).toPoint();
}

} // namespace

class DiagramViewTest final : public QObject {
    Q_OBJECT
private slots:
    void draggingALoadIsOneUndoStep() {
        WindowFixture fixture;
        FigureView& view = openPlane(fixture, Axis::Y);
        const Column before = fixture.column();
        dragMouse(view, diagramPixel(view, {20e6, 600e3}), diagramPixel(view, {60e6, 1000e3}));
        const Load& load = fixture.column().loads.front();
        VERIFY_NEAR(load.n, 1000e3, 25e3);
        VERIFY_NEAR(load.moments.y.top, 60e6, 2e6);
        VERIFY_CLOSE(load.moments.y.bottom, -load.moments.y.top / 2.0, 1e-9);
        QCOMPARE(load.moments.x, before.loads.front().moments.x);
        QCOMPARE(fixture.document().selection().load, load.id);
        QTRY_COMPARE(diagramPoints(view, "load-first-order").at(0).y, load.n);
        QCOMPARE(fixture.document().undoStack().count(), 1);
        fixture.press(Qt::CTRL | Qt::Key_Z);
        QVERIFY(fixture.column() == before);
    }
    void aLoadOnTheMirroredSideKeepsItsSignWhenDragged() {
        Column column = sampleWindowColumn();
        column.loads.front().scaleMoments(Axis::Y, -1.0);
        WindowFixture fixture({column});
        FigureView& view = openPlane(fixture, Axis::Y, false);
        dragMouse(view, diagramPixel(view, {20e6, 600e3}), diagramPixel(view, {60e6, 1000e3}));
        VERIFY_NEAR(fixture.column().loads.front().moments.y.top, -60e6, 2e6);
    }

    void anImportedLoadIsLocked() {
        Column column = sampleWindowColumn();
        markImported(column.loads.front(), "forces.csv");
        WindowFixture fixture({column});
        FigureView& view = openPlane(fixture, Axis::Y);
        dragMouse(view, diagramPixel(view, {20e6, 600e3}), diagramPixel(view, {60e6, 1000e3}));
        QCOMPARE(fixture.document().undoStack().count(), 0);
    }
    void draggingOnTheContourKeepsTheAxialForce() {
        WindowFixture fixture;
        FigureView& view = openDiagram(fixture, "mx-my");
        dragMouse(view, diagramPixel(view, {10e6, 20e6}), diagramPixel(view, {-25e6, 50e6}));
        const Load& load = fixture.column().loads.front();
        QCOMPARE(load.n, 600e3);
        VERIFY_NEAR(load.moments.x.top, -25e6, 1e6);
        VERIFY_NEAR(load.moments.y.top, 50e6, 3e6);
    }
    void aDoubleClickPlacesALoadThatShowsAsFailing() {
        WindowFixture fixture;
        FigureView& view = openPlane(fixture, Axis::X);
        QVERIFY(diagramPoints(view, "load-fails").empty());
        QTest::mouseDClick(&view, Qt::LeftButton, {}, diagramPixel(view, {-50e6, 1800e3}));
        QCOMPARE(fixture.column().loads.size(), 2U);
        QCOMPARE(fixture.column().loads.back().name, "ULS 2");
        VERIFY_NEAR(fixture.column().loads.back().moments.x.bottom, -50e6, 1e6);
        QTRY_COMPARE(diagramPoints(view, "load-fails").size(), 1U);

        QTest::mouseClick(&view, Qt::LeftButton, {}, diagramPixel(view, diagramPoints(view, "load-stands").at(0)));
        QCOMPARE(fixture.document().selection().load, fixture.column().loads.front().id);
        QTRY_COMPARE(diagramPoints(view, "load-arrow").at(1).y, 600e3);
    }
    void hoveringOverTheEnvelopeTellsItsStrains() {
        WindowFixture fixture;
        FigureView& view = openPlane(fixture, Axis::X);
        const std::vector<FigurePoint> keys = diagramPoints(view, "key-points");
        const FigurePoint &balanced = keys.at(2), &yielded = keys.at(3);
        // The other branch, between C and D, where no marker is in the way.
        const QString tip =
            view.tipAt(diagramPixel(view, {-(balanced.x + yielded.x) / 2.0, (balanced.y + yielded.y) / 2.0}));
        QVERIFY2(tip.contains("domain 3") && tip.contains("Most compressed fibre: 3.5 ‰"), qPrintable(tip));
    }
    void followsTheOptionsAndTheUnits() {
        WindowFixture fixture;
        FigureView& view = openPlane(fixture, Axis::X);
        const double stiff = diagramPoints(view, "secant-capacity").at(0).y;
        typeInto(*view.parentWidget()->findChild<QLineEdit*>("ei-factor"), "0,25");
        QTRY_VERIFY(diagramPoints(view, "secant-capacity").at(0).y < 0.95 * stiff);
        QTest::keyClick(view.parentWidget()->findChild<QComboBox*>("strengths"), Qt::Key_Down);
        QTRY_VERIFY(!diagramPoints(view, "envelope-unfactored").empty());
        fixture.document().setUnits(UnitSystem::TonneForce);
        QCOMPARE(view.figure().y.titleWithUnit(), "N (tf)");
    }
    void theGeneralCurveCatchesUpWithAnEdit() {
        WindowFixture fixture;
        FigureView& view = openPlane(fixture, Axis::X);
        const auto capacity = [&] {
            const std::vector<FigurePoint> points = diagramPoints(view, "method-general-capacity");
            return points.empty() ? HUGE_VAL : points.front().y;
        };
        QTRY_VERIFY(std::isfinite(capacity()));
        const double stocky = capacity();
        fixture.document().editCurrent("longer", [](Column& column) { column.member->length = 4500.0; });
        QTRY_VERIFY(capacity() < 0.9 * stocky);
    }
    void badInputLeavesNoDiagram() {
        WindowFixture fixture;
        FigureView& view = openPlane(fixture, Axis::X);
        fixture.document().editCurrent("move", [](Column& column) { column.section.bars.front().x = 900.0; });
        QTRY_VERIFY(view.figure().series.empty() && !view.figure().emptyText.empty());
        fixture.document().undoStack().undo();
        QTRY_VERIFY(!view.figure().series.empty());
    }
    void theSurfaceTurnsAndSharesItsCut() {
        WindowFixture fixture;
        FigureView& view = openDiagram(fixture, "3d");
        const auto axisEnd = [&] { return diagramPoints(view, "axes").at(3).x; };
        const double start = axisEnd();
        QVERIFY(view.figure().facets.size() > 200);
        dragMouse(view, {20, 20}, {60, 20});
        const double dragged = axisEnd();
        QVERIFY(dragged > start + 0.1);
        QTest::keyClick(&view, Qt::Key_Left);
        QVERIFY(axisEnd() < dragged);
        QTest::keyClick(&view, Qt::Key_Home);
        QCOMPARE(axisEnd(), start);
        typeInto(*view.parentWidget()->findChild<QLineEdit*>("cut-angle"), "120");
        QVERIFY(openDiagram(fixture, "cut").figure().x.title.find("120°") != std::string::npos);
    }
};

PRUMO_REGISTER_TEST(DiagramViewTest)
#include "diagram_view_test.moc"
