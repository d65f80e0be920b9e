#include "tests/support/testing.h"

#include "core/base/input_error.h"
#include "core/model/section/geometry.h"
#include "core/model/section/shapes.h"
#include "core/project/dxf_section.h"

#include <random>

using namespace prumo;

class DxfSectionTest final : public QObject {
    Q_OBJECT

    /// Groups are written here with spaces for line ends.
    static std::string dxf(const std::string& entities, const std::string& before = {}) {
        std::string text = before + "0 SECTION 2 ENTITIES " + entities + "0 ENDSEC 0 EOF ";
        std::ranges::replace(text, ' ', '\n');
        return text;
    }
    static std::string triangle() { return "0 LWPOLYLINE 8 C 90 3 70 1 10 100 20 100 10 160 20 100 10 100 20 140 "; }
    static Section imported(const std::string& text, double unit = 1.0) {
        Section section;
        importDxf(section, parseDxf(text), unit);
        return section;
    }
    static std::string refusal(const std::string& text) {
        try {
            imported(text);
        } catch (const InputError& error) {
            return std::string(error.message().id).append("@").append(std::to_string(error.place().line));
        }
        return {};
    }

private slots:
    void readsAnOutlineAHoleAndBars() {
        const std::string hole = "0 POLYLINE 66 1 70 0 0 VERTEX 10 110 20 110 0 VERTEX 10 120 20 110 0 VERTEX 10 110 "
                                 "20 120 0 VERTEX 10 110 20 110 0 SEQEND ";
        const Section section = imported(dxf("0 CIRCLE 10 104 20 105 40 0.8 " + hole + triangle()), 10.0);
        QCOMPARE(section.shape,
                 (Shape{Polygon{{{-300, -200}, {300, -200}, {-300, 200}}, {{{-200, -100}, {-100, -100}, {-200, 0}}}}}));
        QCOMPARE(section.bars, (std::vector<Bar>{{-260, -150, 16}}));
    }
    void theUnitIsNeverGuessed() {
        const auto header = [](const std::string& code) {
            return "0 SECTION 2 HEADER 9 $INSUNITS 70 " + code + " 0 ENDSEC ";
        };
        QCOMPARE(parseDxf(dxf(triangle(), header("5"))).unit, 10.0);
        QCOMPARE(parseDxf(dxf(triangle(), header("1"))).unit, 25.4);
        QVERIFY(!parseDxf(dxf(triangle(), header("0"))).unit);
        QVERIFY(!parseDxf(dxf(triangle())).unit);
    }
    void knowsPlainShapes() {
        QCOMPARE(imported(dxf("0 LWPOLYLINE 90 4 70 1 10 0 20 0 10 0 20 200 10 400 20 200 10 400 20 0 ")).shape,
                 (Shape{Rectangle{400, 200}}));
        QCOMPARE(imported(dxf("0 CIRCLE 10 5 20 5 40 250 ")).shape, Shape{Circle{500}});
        QCOMPARE(imported(dxf("0 CIRCLE 10 5 20 5 40 250 0 CIRCLE 10 5 20 5 40 100 ")).profile->web, 150.0);
    }
    void anArcBulgesToTheRightOfItsChord() { // a 200 mm square with a half circle on its +x side
        const Section section =
            imported(dxf("0 LWPOLYLINE 90 4 70 1 10 0 20 0 10 200 20 0 42 1 10 200 20 200 10 0 20 200 "));
        VERIFY_CLOSE(propertiesOf(section).area, 40000 + std::numbers::pi * 5000, 3e-4);
    }
    void aMirroredEntityHasItsXReversed() {
        const Section section = imported(dxf("0 CIRCLE 10 -104 20 105 40 1 210 0 220 0 230 -1 " + triangle()));
        QCOMPARE(section.bars.at(0).x, -26.0);
    }
    void leavesOutBlocksPaperSpaceAndOpenLines() {
        const DxfDrawing drawing = parseDxf(
            dxf(triangle() + "0 LINE 0 CIRCLE 67 1 10 0 20 0 40 999 0 LWPOLYLINE 90 3 10 0 20 0 10 9 20 0 10 9 20 9 ",
                "0 SECTION 2 BLOCKS 0 CIRCLE 10 0 20 0 40 999 0 ENDSEC "));
        QCOMPARE(drawing.figures.size(), 1U);
        QCOMPARE(drawing.leftOut, 2U);
    }
    void badFilesAreRefusedWithTheirLine() {
        QCOMPARE(refusal("name,load\n"), "dxf.not-dxf@1");
        QCOMPARE(refusal(dxf("0 CIRCLE 10 abc 20 0 40 9 ")), "dxf.not-a-number@8");
        QCOMPARE(refusal(dxf("0 CIRCLE 10 0 40 9 ")), "dxf.incomplete@6");
        QCOMPARE(refusal(dxf("0 LWPOLYLINE 90 999999999 10 0 20 0 ")), "dxf.incomplete@6");
        QCOMPARE(refusal("0\nSECTION\n"), "dxf.truncated@2");
        QCOMPARE(refusal("AutoCAD Binary DXF\r\n"), "dxf.binary@0");
        QCOMPARE(refusal(dxf("0 LINE ")), "dxf.no-outline@0");
    }
    void aDamagedFileIsReadOrRefused() {
        std::mt19937 random(8);
        int refused = 0;
        for (int i = 0; i < 2000; ++i) {
            std::string text = dxf(triangle() + "0 CIRCLE 10 104 20 105 40 0.8 ");
            text[random() % text.size()] = "0129-\nx"[random() % 7];
            refused += refusal(text).empty() ? 0 : 1;
        }
        QVERIFY(refused > 0 && refused < 2000);
    }
};

PRUMO_REGISTER_TEST(DxfSectionTest)
#include "dxf_section_test.moc"
