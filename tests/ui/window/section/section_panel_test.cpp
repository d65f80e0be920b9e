#include "tests/ui/window/section/section_fixture.h"

#include <QLineEdit>
#include <QTableView>

using namespace prumo;
using namespace prumo::testing;

class SectionPanelTest final : public QObject {
    Q_OBJECT
private slots:
    void drawsARectangleInOneUndoStep() {
        SectionFixture f;
        f.press(Qt::Key_R);
        f.drag({-200, 150}, {100, -100});
        const auto [b, h] = std::get<Rectangle>(f.section().shape);
        QCOMPARE(b, 300.0);
        QCOMPARE(h, 250.0);
        QCOMPARE(f.bar(0), (Point{-100, -75}));
        QCOMPARE(f.undoSteps(), 1);
        f.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(f.section(), SectionFixture::cornerBarColumn().section);
    }
    void crossTiesAreAddedAndRemovedByHand() {
        SectionFixture f;
        f.type("sectionB", "900");
        f.choose("barPattern", "Bars per face");
        f.type("barsAlongH", "2");
        f.type("barsAlongB", "4"); // bars 1 and 2 face bars 6 and 5
        f.canvas().setFocus();
        const int steps = f.undoSteps();
        const auto drawn = [&] { return f.canvas().figure().crossTies.size(); };
        QCOMPARE(drawn(), 2U);
        QVERIFY(!f.find<QAction>("sectionAutomateCrossTies").isVisible());
        f.press(Qt::Key_C);
        f.click({f.bar(1).x, 0});
        QCOMPARE(f.section().ties->placed, (std::vector<PlacedCrossTie>{{2, 5}}));
        QCOMPARE(drawn(), 1U);
        f.click(f.bar(1));
        f.click(f.bar(6));
        QCOMPARE(f.section().ties->placed, (std::vector<PlacedCrossTie>{{2, 5}, {1, 6}}));
        f.document().selectBars({2, 5});
        f.press(Qt::SHIFT | Qt::Key_C);
        QCOMPARE(f.section().ties->placed, (std::vector<PlacedCrossTie>{{1, 6}}));
        f.find<QAction>("sectionAutomateCrossTies").trigger();
        QVERIFY(f.section().ties->crossTies && f.section().ties->placed.empty());
        QCOMPARE(f.undoSteps(), steps + 4);
        f.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(drawn(), 1U);
    }
    void aCrossTieOutsideTheConcreteIsRefused() {
        SectionFixture f;
        f.choose("sectionShape", "L shape");
        const int steps = f.undoSteps();
        f.press(Qt::Key_C);
        f.click(f.bar(3));
        f.click(f.bar(5));
        QCOMPARE(f.undoSteps(), steps);
        QVERIFY(f.message().contains("leaves the concrete"));
    }
    void aHandleResizesLiveAndEscapeCancels() {
        SectionFixture f;
        QTest::mousePress(&f.canvas(), Qt::LeftButton, {}, f.pixel({0, 100}));
        QTest::mouseMove(&f.canvas(), f.pixel({0, 150}));
        QCOMPARE(f.section().shape, (Shape{Rectangle{400, 300}}));
        QCOMPARE(f.bar(2), (Point{150, 100}));
        f.press(Qt::Key_Escape);
        QTest::mouseRelease(&f.canvas(), Qt::LeftButton);
        QCOMPARE(f.section().shape, (Shape{Rectangle{400, 200}}));
        QCOMPARE(f.undoSteps(), 0);
    }
    void thePatternFollowsTypedDimensionsCoverAndTies() {
        SectionFixture f;
        f.type("sectionB", "500,5");
        f.type("sectionCover", "40");
        QCOMPARE(f.bar(2), (Point{190.25, 40}));
        QTest::mouseClick(&f.find<QWidget>("sectionTies"), Qt::LeftButton);
        f.type("tieSpacing", "120");
        f.choose("tieDiameter", "Ø8");
        QCOMPARE(f.section().ties->spacing, 120.0);
        QCOMPARE(f.bar(2), (Point{192.25, 42}));
    }
    void choosesAPatternAndItsBars() {
        SectionFixture f;
        f.choose("barPattern", "Bars per face");
        f.type("barsAlongB", "4");
        f.choose("barDiameter", "Ø16");
        QCOMPARE(f.section().bars.size(), 10U);
        QCOMPARE(f.find<QLabel>("sectionSteel").text(), "As = 2011 mm²   ρ = 2.51 %"); // 10 × 201.06 of 80 000
    }
    void aClickAddsABarAtTheCoverAndAResizeKeepsIt() {
        SectionFixture f;
        f.press(Qt::Key_B);
        f.click({0, 58});
        QCOMPARE(f.section().bars.back(), (Bar{0, 50, 20}));
        QVERIFY(!f.section().pattern);
        f.press(Qt::Key_Escape);
        f.type("sectionB", "300");
        QCOMPARE(f.section().bars.size(), 5U);
        QVERIFY2(f.message().contains("Bar 1: the bar at (-150 mm; -50 mm) sticks 10 mm out"), qPrintable(f.message()));
        QVERIFY(!f.canvas().figure().state);
    }
    void selectsDragsAndDeletes() {
        SectionFixture f;
        f.drag({100, 130}, {180, -130});
        QCOMPARE(f.selected(), (BarIndices{1, 2}));
        QCOMPARE(f.undoSteps(), 0);
        f.drag({150, 50}, {50, 50});
        QCOMPARE(f.bar(1), (Point{50, -50}));
        QCOMPARE(f.undoSteps(), 1);
        f.click({-150, 50}, Qt::ControlModifier);
        f.click({50, -50}, Qt::ControlModifier);
        QCOMPARE(f.selected(), (BarIndices{2, 3}));
        f.press(Qt::Key_Delete);
        QCOMPARE(f.section().bars, (std::vector<Bar>{{-150, -50, 20}, {50, -50, 20}}));
    }
    void changesTheDiameterOfTheSelectionAlone() {
        SectionFixture f;
        f.click({150, 50});
        f.choose("barDiameter", "Ø12.5");
        QCOMPARE(f.section().bars[2].diameter, 12.5);
        QCOMPARE(f.section().bars[1].diameter, 20.0);
    }
    void worksByKeyboardAlone() {
        SectionFixture f;
        f.press(Qt::Key_Insert);
        f.press(Qt::SHIFT | Qt::Key_Up);
        QCOMPARE(f.bar(4), (Point{0, 1}));
        for (int i = 0; i < 4; ++i) {
            f.press(Qt::Key_Right);
        }
        f.press(Qt::Key_M);
        QVERIFY(f.bar(4).x > 0.0);
        QCOMPARE(f.bar(5), (Point{-f.bar(4).x, 1}));
        f.press(Qt::Key_PageUp);
        QCOMPARE(f.selected(), (BarIndices{3}));
    }
    void theTableEditsBarsInDisplayUnits() {
        SectionFixture f;
        f.document().setUnits(UnitSystem::SiCm);
        f.press(Qt::Key_T);
        auto& table = f.find<QTableView>("barTable");
        QTRY_COMPARE(table.model()->rowCount(), 4);
        const QModelIndex cell = table.model()->index(1, 0);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(cell).center());
        QCOMPARE(f.selected(), (BarIndices{1}));
        QTest::keyClick(&table, Qt::Key_F2);
        typeInto(*table.findChild<QLineEdit*>(), "12,5");
        QTRY_COMPARE(f.bar(1), (Point{125, -50}));
        QVERIFY(!table.model()->setData(cell, "abc"));
        QCOMPARE(f.undoSteps(), 1);

        f.document().setUnits(UnitSystem::Us);
        QVERIFY(table.model()->setData(cell, "4 1/2") && table.model()->setData(cell.siblingAtColumn(2), "#8"));
        VERIFY_NEAR(f.bar(1).x, 114.3, 1e-9);
        VERIFY_NEAR(f.section().bars.at(1).area(), 0.79 * 645.16, 1e-9);
        QCOMPARE(table.model()->index(1, 2).data(), "#8");
    }
    void zoomsPansAndFits() {
        SectionFixture f;
        const ui::SectionViewport fitted = f.canvas().viewport();
        f.press(Qt::Key_Plus);
        QVERIFY(f.canvas().viewport().scale > fitted.scale);
        const QPoint before = f.pixel({0, 0});
        QTest::mousePress(&f.canvas(), Qt::MiddleButton, {}, {50, 50});
        QTest::mouseMove(&f.canvas(), {80, 60});
        QTest::mouseRelease(&f.canvas(), Qt::MiddleButton, {}, {80, 60});
        QCOMPARE(f.pixel({0, 0}), before + QPoint(30, 10));
        f.press(Qt::Key_F);
        QCOMPARE(f.canvas().viewport().origin, fitted.origin);
    }
    void showsTheStateOfTheSelectedLoad() {
        SectionFixture f;
        f.document().editCurrent("loads", [](Column& column) {
            column.method = Method::Section;
            column.loads = {{.id = 1, .name = "up", .n = 1e5, .moments = {{3e7, 3e7}, {}}},
                            {.id = 2, .name = "left", .n = 1e5, .moments = {{}, {-2e7, -2e7}}}};
        });
        QVERIFY(f.settle());
        QVERIFY(f.canvas().figure().state);
        VERIFY_NEAR(f.canvas().figure().state->up.y, 1.0, 1e-6);
        f.document().selectLoad(2);
        VERIFY_NEAR(f.canvas().figure().state->up.x, -1.0, 1e-6);
        QVERIFY(f.message().contains("Ultimate state") && f.message().contains("left"));
    }
};

PRUMO_REGISTER_TEST(SectionPanelTest)
#include "section_panel_test.moc"
