#include "core/check/check.h"
#include "core/codes/seismic/seismic_result.h"
#include "core/design/building_design.h"
#include "core/model/building_index.h"
#include "core/output/drawings/column_schedule.h"
#include "core/output/drawings/sheet_set.h"
#include "core/output/result_tables.h"
#include "tests/support/ductile_columns.h"
#include "tests/support/testing.h"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

using namespace prumo;
using namespace prumo::testing;

/// What a frame column learns from its storey and its line, and what its sheet says of its frame.
class PlaceInFrameTest final : public QObject {
    Q_OBJECT

    /// Three storeys of 3.6 m, with no clear height typed.
    static Project lineOf(const std::string& code, SeismicFrame frame, std::optional<double> beams = {}) {
        Project project;
        for (const char* storey : {"1", "2", "3"}) {
            Column& column = project.columns.emplace_back(ductileColumn(code, frame));
            column.id = static_cast<ColumnId>(project.columns.size());
            column.name = std::string("C") + storey;
            column.line = "A";
            column.storey = storey;
            column.seismic.clearHeight.reset();
            project.storeys.push_back({.name = storey, .beamDepth = beams});
        }
        return project;
    }

    static ColumnResult checked(const Project& project, std::size_t row) {
        return check(withBarsBelow(project).columns[row]);
    }

    static bool finds(const ColumnResult& result, std::string_view id) {
        return std::ranges::any_of(result.findings, [&](const Finding& each) { return each.message.id == id; });
    }

    static SeismicResult::Plane aboutY(const ColumnResult& result) {
        return std::ranges::find(result.checks, seismicCheckId, &CheckResult::id)->seismic->planes.y;
    }

    static std::vector<cad::Entity> entitiesOf(const Column& column) {
        return drawSheets(Project{.columns = {column}}, {}).sheets.at(0).sketch.entities;
    }

    static std::string sheetText(const Column& column) {
        std::string text;
        for (const cad::Entity& entity : entitiesOf(column)) {
            if (const auto* lettering = std::get_if<cad::Lettering>(&entity.shape)) {
                text += lettering->text + " ";
            }
        }
        return text;
    }

private slots:
    void theClearHeightIsTheLeastThatIsKnown() {
        struct Row {
            const char* name;
            std::optional<double> beams;
            std::optional<double> typed;
            double clear;
            bool isFromStorey;
        };
        for (const Row& row :
             {Row{"no beams", {}, {}, 3600.0, false}, Row{"beams", 700.0, {}, 2900.0, true},
              Row{"typed too high", 700.0, 3200.0, 2900.0, true}, Row{"typed lower", 700.0, 2600.0, 2600.0, false}}) {
            Project project = lineOf("aci318-19", SeismicFrame::Special, row.beams);
            project.columns[1].seismic.clearHeight = row.typed;
            const ColumnResult result = checked(project, 1);
            const SeismicResult::Plane plane = aboutY(result);
            VERIFY_CLOSE(*plane.designShear, 2.0 * *plane.momentCapacity / row.clear, 1e-9); // 18.7.6.1.1
            QVERIFY2(finds(result, "seismic.height-under-beams") == row.isFromStorey, row.name);
        }
    }

    /// A lap of 1173 mm needs twice that clear.
    void deepBeamsFailTheCheckAndTheSchedule() {
        QCOMPARE(checked(lineOf("aci318-19", SeismicFrame::Special), 1).verdict, Verdict::Pass);
        Project project = lineOf("aci318-19", SeismicFrame::Special, 1300.0);
        QVERIFY(finds(checked(project, 1), "seismic.lap-fits"));
        QCOMPARE(scheduleEntries(withBarsBelow(project), {})[1].verdict.value, Verdict::Fail);
        project.columns[1].line.clear(); // its storey is enough
        QVERIFY(finds(checked(project, 1), "seismic.lap-fits"));
    }

    void aDesignPassesUnderTheBeams() {
        const Project project = lineOf("aci318-19", SeismicFrame::Special, 1300.0);
        const Project designed = withBestLayouts(project, designBuilding(project, {.each = {.mostProposals = 1}}));
        for (Column column : designed.columns) {
            QVERIFY(!column.seismic.clearHeight);
            column.place = {};
            column.seismic.clearHeight = 2300.0;
            QCOMPARE(check(column, verdictAlone).verdict, Verdict::Pass);
        }
    }

    void aStoreyAboveItsPlaceIsDoubted() {
        Project project = lineOf("en1992-2004", SeismicFrame::Intermediate);
        for (std::size_t row = 0; row < project.columns.size(); ++row) {
            project.columns[row].seismic.level = static_cast<double>(row + 1);
            QVERIFY(!finds(checked(project, row), "seismic.level-in-line"));
            project.columns[row].seismic.level = static_cast<double>(row + 2);
            QVERIFY(finds(checked(project, row), "seismic.level-in-line"));
        }
    }

    void theOtherColumnIsHeldToItsOwnStrength() {
        for (const char* code : {"aci318-19", "en1992-2004"}) {
            for (const auto& [end, across] : {std::pair(ColumnEnd::Top, 2U), std::pair(ColumnEnd::Bottom, 0U)}) {
                Project project = lineOf(code, SeismicFrame::Special);
                Column& other = project.columns[across];
                other.loads[0].n = 300e3;
                other.seismic.joints = {{.about = Axis::Y, .beams = 100e6}};
                const double factor = std::string_view(code).starts_with("aci") ? 1.2 : 1.3;
                const double real = factor * 100e6 / *aboutY(checked(project, across)).strongColumnRatio;
                other.seismic.joints.clear();

                std::vector<SeismicJoint>& joints = project.columns[1].seismic.joints;
                joints = {{.end = end, .about = Axis::Y, .beams = 100e6, .otherColumn = real}};
                QVERIFY(!finds(checked(project, 1), "seismic.other-column"));
                joints[0].otherColumn = 1.02 * real;
                QVERIFY(finds(checked(project, 1), "seismic.other-column"));
            }
        }
    }

    /// Neither column has 400 kN·m, so beams of 700 kN·m are too strong for them.
    void aColumnNeedsInputWhereTheOtherColumnDecides() {
        Project project = lineOf("aci318-19", SeismicFrame::Special);
        project.columns[1].seismic.joints = {{.about = Axis::Y, .beams = 700e6, .otherColumn = 800e6}};
        QVERIFY(finds(checked(project, 1), "seismic.other-column-decides"));
        QVERIFY(checked(project, 1).needsInput());
        const Project linked = withBarsBelow(project);
        QVERIFY(!linked.columns[1].place.under.column && !linked.columns[0].place.above.column);
        QVERIFY(linked.columns[1] == withBarsBelow(linked).columns[1]);
        project.columns[2].concrete.fck = 25.0; // a redesign of the neighbour is a change to this one's check
        QVERIFY(linked.columns[1] != withBarsBelow(project).columns[1]);
    }

    void aSheetNamesTheFrameAndTheSteel() {
        Column american = ductileColumn("aci318-19", SeismicFrame::Special);
        QVERIFY(sheetText(american).find("frame, to ACI 318-19 chapter 18.") != std::string::npos);
        QVERIFY(sheetText(american).find("A706") != std::string::npos);
        american.seismic.frame.reset();
        QVERIFY(sheetText(american).find("NO SEISMIC DETAILING") != std::string::npos);
        american.loads.pop_back();
        QVERIFY(sheetText(american).find("SEISMIC") == std::string::npos);

        Column european = ductileColumn("en1992-2004", SeismicFrame::Intermediate);
        QVERIFY(sheetText(european).find("DCM, to EN 1998-1") != std::string::npos);
        QVERIFY(sheetText(european).find("class C.") != std::string::npos);
        european.seismic.steelClass.reset();
        QVERIFY(sheetText(european).find("class B or C.") != std::string::npos);
    }

    /// Its three rows of bars rise above it, and as many starters rise into it.
    void aLoneColumnShowsItsStarters() {
        const std::vector<cad::Entity> entities = entitiesOf(ductileColumn("aci318-19", SeismicFrame::Special));
        QCOMPARE(std::ranges::count(entities, cad::Layer::Laps, &cad::Entity::layer), 6);
    }

    void warningsThatDifferInTheirLoadAloneShareALine() {
        ColumnResult result;
        for (const char* load : {"A", "B", "C"}) {
            result.findings.push_back(
                {Severity::Warning, "", {"same", Text{"{load}: low."}, {{"load", std::string(load)}}}});
        }
        QCOMPARE(warningLines(result, {}), std::vector<std::string>{"Warning: A: low. Likewise under 2 more."});
    }
};

PRUMO_REGISTER_TEST(PlaceInFrameTest)
#include "place_in_frame_test.moc"
