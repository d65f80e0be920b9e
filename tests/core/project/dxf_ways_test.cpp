#include "core/formats/files.h"
#include "core/model/section/geometry.h"
#include "core/model/section/shapes.h"
#include "core/model/validation.h"
#include "core/project/dxf_section.h"
#include "tests/support/kept_files.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"

#include <fmt/format.h>

namespace prumo::testing {
namespace {

const std::string outline = "0 LWPOLYLINE 90 4 70 1 10 -200 20 -150 10 200 20 -150 10 200 20 150 10 -200 20 150 ";

/// Groups are written here with spaces for line ends.
std::string drawingOf(const std::string& entities, const std::string& before = {}) {
    std::string text = before + "0 SECTION 2 ENTITIES " + entities + "0 ENDSEC 0 EOF ";
    std::ranges::replace(text, ' ', '\n');
    return text;
}

std::string blocksOf(const std::string& blocks) {
    return "0 SECTION 2 BLOCKS " + blocks + "0 ENDSEC ";
}

std::string lineOf(double x, double y, double toX, double toY, const char* layer = "Concrete") {
    return fmt::format("0 LINE 8 {} 10 {} 20 {} 11 {} 21 {} ", layer, x, y, toX, toY);
}

std::string atEachBar(const std::string& pattern) {
    std::string entities;
    for (const int x : {-150, 150}) {
        for (const int y : {-100, 100}) {
            entities += fmt::format(fmt::runtime(pattern), fmt::arg("x", x), fmt::arg("y", y));
        }
    }
    return entities;
}

Section sectionOf(const std::string& text) {
    Section section;
    importDxf(section, parseDxf(text), 1.0);
    return section;
}

} // namespace

class DxfWaysTest final : public QObject {
    Q_OBJECT
private slots:
    /// Each is 400 × 300 mm, with four Ø20 bars at (±150, ±100).
    void oneSectionDrawnInManyWays_data() {
        QTest::addColumn<std::string>("text");
        for (const char* name : {"donut-bars", "outline-of-lines", "frozen-layer-bars"}) {
            QTest::newRow(name) << readFile(faultFile(fmt::format("dxf/{}.dxf", name)));
        }
        const auto row = [](const char* name, const std::string& entities, const std::string& before = {}) {
            QTest::newRow(name) << drawingOf(entities, before);
        };
        const std::string circles = atEachBar("0 CIRCLE 10 {x} 20 {y} 40 10 ");
        const std::string top = lineOf(200, 150, -200, 150);
        const std::string rest = lineOf(200, -150, -200, -150) + lineOf(-200, -150, -200, 150);
        const std::string right = lineOf(200, 150, 200, -150);
        row("lines in any order and direction", top + rest + circles + right);
        row("a side in two pieces", top + rest + lineOf(200, 150, 200, 20) + lineOf(200, -150, 200, 20) + circles);
        row("a line drawn twice", top + rest + right + lineOf(-200, 150, 200, 150) + circles);
        row("ends that miss by a hair", top + rest + lineOf(200, 150.01, 200.01, -150) + circles);
        row("a leader from a corner", top + rest + right + lineOf(200, 150, 300, 250) + circles);
        row("sides on two layers", top + rest + lineOf(200, 150, 200, -150, "Other") + circles);
        row("diagonals on another layer", top + rest + right + lineOf(200, 150, -200, -150, "Axes") + circles);
        row("an open polyline and a line",
            "0 LWPOLYLINE 90 4 10 200 20 150 10 -200 20 150 10 -200 20 -150 10 200 20 -150 " + right + circles);
        row("the outline twice, the bars twice", outline + top + rest + right + circles + circles);
        row("bars of two arcs", outline + atEachBar("0 ARC 10 {x} 20 {y} 40 10 50 0 51 180 "
                                                    "0 ARC 10 {x} 20 {y} 40 10 50 180 51 0 "));
        row("bars as ellipses", outline + atEachBar("0 ELLIPSE 10 {x} 20 {y} 11 0 21 10 40 1 41 0 42 6.283185307 "));
        row("bars as solid hatches",
            outline + atEachBar("0 HATCH 10 0 20 0 70 1 91 1 92 1 93 1 72 2 10 {x} 20 {y} 40 10 50 0 51 360 73 1 97 0 "
                                "98 1 10 5 20 5 "));
        row("circles that are also hatched",
            outline + atEachBar("0 HATCH 70 1 91 1 92 1 93 1 72 2 10 {x} 20 {y} 40 10 50 0 51 360 ") + circles);
        row("a closed tie", outline + circles +
                                "0 LWPOLYLINE 90 4 70 1 10 -164 20 -114 10 164 20 -114 10 164 20 114 "
                                "10 -164 20 114 ");
        row("an invisible bar", outline + circles + "0 CIRCLE 60 1 10 0 20 0 40 10 ");

        const auto barAsBlock = [&](const char* name, const std::string& entities, const char* insert = "") {
            row(name, outline + atEachBar(std::string("0 INSERT 2 bar 10 {x} 20 {y} ") + insert),
                blocksOf("0 BLOCK 2 BAR 10 7 20 3 " + entities + "0 ENDBLK "));
        };
        barAsBlock("blocks with a base point", "0 CIRCLE 10 7 20 3 40 10 ");
        barAsBlock("scaled and turned blocks", "0 CIRCLE 10 7 20 3 40 0.5 ", "41 20 42 -20 50 30 ");
        barAsBlock("donuts with a hole", "0 LWPOLYLINE 90 2 70 1 43 5 10 -0.5 20 3 42 1 10 14.5 20 3 42 1 ");
        barAsBlock("the donuts of R12",
                   "0 POLYLINE 66 1 70 1 40 10 41 10 0 VERTEX 10 2 20 3 42 1 0 VERTEX 10 12 20 3 42 1 0 SEQEND ");
        barAsBlock("a heavy pen", "0 LWPOLYLINE 90 2 70 1 43 1 10 -3 20 3 42 1 10 17 20 3 42 1 ");
        barAsBlock("a hatch with a polyline edge",
                   "0 HATCH 70 1 91 1 92 3 72 1 73 1 93 2 10 -3 20 3 42 1 10 17 20 3 42 1 97 0 98 1 10 7 20 3 ");
        const std::string barBlock = "0 BLOCK 2 B 0 CIRCLE 8 0 10 0 20 0 40 10 0 ENDBLK ";
        row("an array of blocks", outline + "0 INSERT 2 B 10 -150 20 -100 70 2 71 2 44 300 45 200 ",
            blocksOf(barBlock));
        row("a block in a block, turned a quarter and mirrored",
            outline + "0 INSERT 2 ALL 10 150 20 -100 50 90 230 -1 ",
            blocksOf(barBlock + "0 BLOCK 2 ALL 0 INSERT 2 B 10 0 20 0 70 2 71 2 44 200 45 300 0 ENDBLK "));
        row("blocks on hidden layers",
            outline + circles + "0 INSERT 8 off 2 B 10 0 20 0 0 INSERT 8 old 2 S 10 0 20 50 ",
            "0 SECTION 2 TABLES 0 LAYER 2 OFF 70 0 62 -7 0 LAYER 2 OLD 70 1 62 7 0 ENDSEC " +
                blocksOf(barBlock + "0 BLOCK 2 S 0 CIRCLE 8 Steel 10 0 20 0 40 10 0 ENDBLK "));
    }
    void oneSectionDrawnInManyWays() {
        QFETCH(std::string, text);
        Section section = sectionOf(text);
        QCOMPARE(section.shape, (Shape{Rectangle{400, 300}}));
        std::ranges::sort(section.bars, {}, [](const Bar& bar) { return std::pair(bar.x, bar.y); });
        QCOMPARE(section.bars, (std::vector<Bar>{{-150, -100, 20}, {-150, 100, 20}, {150, -100, 20}, {150, 100, 20}}));
    }

    void linesAndArcsMakeOneOutline() { // a 200 mm square with a half circle on each of two sides
        const Section section =
            sectionOf(drawingOf("0 ARC 10 0 20 100 40 100 50 90 51 270 " + lineOf(0, 0, 200, 0) +
                                "0 ARC 10 -200 20 100 40 100 50 90 51 270 230 -1 " + lineOf(0, 200, 200, 200)));
        VERIFY_CLOSE(propertiesOf(section).area, 40000 + std::numbers::pi * 10000, 4e-4);
    }

    void anOpeningMarkedWithACrossIsAHole() {
        const std::string sides =
            lineOf(-50, -40, 50, -40) + lineOf(50, 40, -50, 40) + lineOf(50, -40, 50, 40) + lineOf(-50, -40, -50, 40);
        const std::string cross = lineOf(-50, -40, 50, 40) + lineOf(50, -40, -50, 40);
        VERIFY_CLOSE(propertiesOf(sectionOf(drawingOf(outline + cross + sides))).area, 400.0 * 300 - 100 * 80, 1e-9);
    }

    void aLargeDonutIsARing() {
        const Section section =
            sectionOf(drawingOf("0 LWPOLYLINE 90 2 70 1 43 100 10 -250 20 0 42 1 10 250 20 0 42 1 "));
        QCOMPARE(section.profile.value().b, 600.0);
        QCOMPARE(section.profile.value().web, 100.0);
    }

    void aBarExportedAsAPolygonKeepsItsArea() {
        std::string polygon = "0 LWPOLYLINE 90 12 70 1 ";
        for (int i = 0; i < 12; ++i) {
            const double angle = i * std::numbers::pi / 6.0;
            polygon += fmt::format("10 {} 20 {} ", 10.0 * std::cos(angle), 10.0 * std::sin(angle));
        }
        VERIFY_CLOSE(sectionOf(drawingOf(outline + polygon)).bars.at(0).area(), 300.0, 1e-3); // a dodecagon has 3·r²
    }

    void anOutlineThatIsNotClearIsRefused() {
        const std::string three =
            lineOf(-200, -150, 200, -150) + lineOf(200, -150, 200, 150) + lineOf(200, 150, -200, 150);
        const std::string bars = atEachBar("0 CIRCLE 10 {x} 20 {y} 40 10 ");
        VERIFY_REFUSED(sectionOf(drawingOf(three + lineOf(-200, 150, -200, -140) + bars)), "no visible line closes");
        VERIFY_REFUSED(
            sectionOf(drawingOf(three + lineOf(-200, 150, -200, -150) + lineOf(-200, -150, 200, 150) + bars)),
            "no visible line closes");
    }

    void anOutlineInAFrameIsNotTakenForATie() {
        const std::string frame = "0 LWPOLYLINE 90 4 70 1 10 -900 20 -900 10 900 20 -900 10 900 20 900 10 -900 20 900 ";
        const Section section = sectionOf(drawingOf(frame + outline + atEachBar("0 CIRCLE 10 {x} 20 {y} 40 10 ")));
        QCOMPARE(validate(section).at(0).message.id, "input.bar-in-hole");
    }

    void aHiddenLayerCanBeShown() {
        DxfDrawing drawing = parseDxf(readFile(faultFile("dxf/frozen-layer-bars.dxf")));
        QCOMPARE(drawing.hiddenLayers, (std::set<std::string>{"OFF", "OLD"}));
        drawing.hiddenLayers.erase("OLD");
        Section section;
        importDxf(section, drawing, 1.0);
        QCOMPARE(section.bars.size(), 6U);
    }

    void blocksThatNeverEndAreRefused() {
        VERIFY_REFUSED(parseDxf(drawingOf("0 INSERT 2 A 10 0 20 0 ", blocksOf("0 BLOCK 2 A 0 INSERT 2 A 10 0 20 0 "))),
                       "levels of nesting");
        VERIFY_REFUSED(parseDxf(drawingOf("0 INSERT 2 A 10 0 20 0 70 99999 71 99999 ", blocksOf("0 BLOCK 2 A "))),
                       "over the limit");
        QCOMPARE(parseDxf(drawingOf("0 INSERT 2 Missing 10 0 20 0 0 SPLINE 0 TEXT ")).leftOut, 2U);
    }
};

PRUMO_REGISTER_TEST(DxfWaysTest)

} // namespace prumo::testing

#include "dxf_ways_test.moc"
