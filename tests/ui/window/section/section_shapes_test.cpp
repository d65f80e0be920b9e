#include "core/model/section/shapes.h"
#include "core/project/project_file.h"
#include "tests/ui/window/section/section_fixture.h" // first, or moc trips over <concepts>
#include "ui/views/column/section/dxf_import.h"

#include <QListWidget>
#include <QPushButton>

using namespace prumo;
using namespace prumo::testing;

class SectionShapesTest final : public QObject {
    Q_OBJECT
private slots:
    void aProfileStaysEditableThroughAFile() {
        SectionFixture f;
        f.choose("sectionShape", "L shape");
        f.type("sectionWeb", "250");
        f.document().reset(parseProject(projectText(f.document().project()), "l.prumo").project);
        f.type("sectionB", "800");
        QCOMPARE(propertiesOf(f.section()).area, 800.0 * 200 + 250 * 400);
        QCOMPARE(f.section().bars.size(), 8U);
        f.type("sectionWeb", "900");
        QVERIFY2(f.message().contains("the thickness tw is 900 mm"), qPrintable(f.message()));
    }
    void onlyARoundSectionHasASpiral() {
        SectionFixture f;
        QVERIFY(!f.find<QWidget>("tiesSpiral").isEnabled());
        f.choose("sectionShape", "Circle");
        QCOMPARE(f.bar(0), (Point{150, 0}));
        QTest::keyClick(&f.find<QWidget>("tiesSpiral"), Qt::Key_Space);
        QVERIFY(f.section().ties->spiral);
        f.choose("sectionShape", "Rectangle");
        QVERIFY(!f.section().ties->spiral);
    }
    void showsTheStripsOfAWall() { // NBR 6118 15.9.3: no wider than 3 × 200 mm
        SectionFixture f;
        f.choose("barPattern", "Two faces, along b");
        f.type("barsAlongB", "12");
        QVERIFY(f.settle());
        QVERIFY(f.canvas().figure().strips.empty());
        f.type("sectionB", "1800");
        QVERIFY(f.settle());
        QCOMPARE(f.canvas().figure().strips.size(), 3U);
    }
    void drawsAPolygonWithAHole() {
        SectionFixture f;
        f.press(Qt::Key_P);
        const Ring outline{{-200, -150}, {200, -150}, {150, 150}, {-200, 150}};
        for (const Point vertex : outline) {
            f.click(vertex);
        }
        f.click(outline.front());
        f.press(Qt::Key_O);
        const Ring hole{{-50, -30}, {50, -30}, {0, 40}};
        for (const Point vertex : hole) {
            f.click(vertex);
        }
        f.press(Qt::Key_Return);
        QCOMPARE(f.section().shape, (Shape{Polygon{outline, {hole}}}));
        QCOMPARE(f.undoSteps(), 2);
        f.press(Qt::Key_B);
        f.click({0, 0});
        QVERIFY2(f.message().contains("is in hole 1"), qPrintable(f.message()));
    }
    void editsVerticesAndNamesACrossing() {
        SectionFixture f;
        f.choose("sectionShape", "Polygon");
        QTest::mouseDClick(&f.canvas(), Qt::LeftButton, {}, f.pixel({0, 100}));
        QCOMPARE(std::get<Polygon>(f.section().shape).outline.at(3), (Point{0, 100}));
        f.drag({0, 100}, {0, -150});
        QVERIFY2(f.message().contains("the outline crosses itself at (40 mm; -100 mm)"), qPrintable(f.message()));
        QCOMPARE(f.canvas().figure().problems.front().place, (Point{40, -100}));
        f.press(Qt::Key_Delete);
        QCOMPARE(std::get<Polygon>(f.section().shape), toPolygon(Rectangle{400, 200}));
    }
    void importsADrawingOnceItsUnitIsChosen() {
        SectionFixture f;
        const DxfDrawing drawing{.figures = {{"bars", {}, {15, 0}, 2}, {"concrete", {}, {}, 50}, {"ties", {}, {}, 44}}};
        ui::DxfImportDialog dialog(f.document(), drawing, &f.window());
        dialog.show();
        QVERIFY(!f.find<QPushButton>("dxfImport").isEnabled());
        f.choose("dxfUnit", "Centimetres");
        QVERIFY(f.find<QLabel>("dxfNotes").text().contains("is in hole 1"));
        f.find<QListWidget>("dxfLayers").setCurrentRow(2);
        QTest::keyClick(&f.find<QListWidget>("dxfLayers"), Qt::Key_Space);
        QTest::mouseClick(&f.find<QPushButton>("dxfImport"), Qt::LeftButton);
        QCOMPARE(f.section().shape, Shape{Circle{500}});
        QCOMPARE(f.section().bars, (std::vector<Bar>{{150, 0, 20}}));
        QCOMPARE(f.section().cover, 30.0);
        QCOMPARE(f.undoSteps(), 1);
    }
};

PRUMO_REGISTER_TEST(SectionShapesTest)
#include "section_shapes_test.moc"
