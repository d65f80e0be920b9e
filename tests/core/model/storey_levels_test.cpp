#include "core/base/wording.h"
#include "core/model/storey_edits.h"
#include "tests/support/buildings.h"
#include "tests/support/testing.h"

#include <fmt/format.h>

using namespace prumo;
using namespace prumo::testing;

class StoreyLevelsTest final : public QObject {
    Q_OBJECT

    /// Lines A and B, of three storeys of 2.8 m each.
    static Project twoLines(bool withLevels = true) {
        Project project;
        for (const char* line : {"A", "B"}) {
            for (const char* storey : {"1", "2", "3"}) {
                project.columns.push_back(stackedColumn(line, storey, 100));
            }
        }
        if (withLevels) {
            project.storeys = {
                {.name = "1", .level = 2800.0}, {.name = "2", .level = 5600.0}, {.name = "3", .level = 8400.0}};
        }
        return project;
    }

    static std::string spansOfA(const Project& project) {
        std::string text;
        const std::vector<Stack> stacks = stacksOf(project);
        for (const StoreySpan& span : stacks.front().spans) {
            text += fmt::format("{}..{} ", span.foot, span.top);
        }
        return text;
    }

    static std::string problemsOfA(const Project& project) {
        std::string text;
        for (const Message& problem : stackingProblems(project, stacksOf(project).front())) {
            text += Wording().text(problem);
        }
        return text;
    }

    static void removeA2(Project& project) { project.columns.erase(project.columns.begin() + 1); }

private slots:
    void namesWhatDoesNotStack() {
        using Change = void (*)(Project&);
        const std::vector<std::pair<Change, std::string>> rows{
            {[](Project&) {}, ""},
            {[](Project& p) { p.storeys[2].level = 5600.0; },
             "The level of 3, 5.6 m, is not above the floor under it, at 5.6 m."},
            {[](Project& p) { p.storeys[0].beamDepth = 3000.0; },
             "The beams of 1 are 3 m deep, and the storey is only 2.8 m high."},
            {[](Project& p) { p.columns[2].storey = "2"; }, "A 2 and A 3 are both on 2 in one line."},
            {removeA2, "The line skips a storey: A 3 starts 2.8 m above the top of A 1."},
            {[](Project& p) { std::erase_if(p.columns, [](const Column& each) { return each.storey == "2"; }); },
             "The line skips a storey: A 3 starts 2.8 m above the top of A 1."},
            {[](Project& p) { p.columns[0].member->length = 3000.0; },
             "A 1 is 3 m long, and its storey is 2.8 m high."},
            {[](Project& p) { p.columns[0].member->length = 2000.0; },
             "A 1 is 2 m long, and its storey is 2.8 m high."},
            {[](Project& p) {
                 p.columns[0].member->length = 2000.0;
                 p.storeys[0].beamDepth = 800.0;
             },
             ""},
            {[](Project& p) { p.columns.erase(p.columns.begin()); }, ""}}; // it stands on a beam
        for (const auto& [change, expected] : rows) {
            Project project = twoLines();
            change(project);
            QCOMPARE(problemsOfA(project), expected);
        }
    }

    void aTallColumnSpansTheStoreyThatItsLineSkips() {
        for (const bool withLevels : {true, false}) {
            for (const std::size_t tall : {0U, 1U}) {
                Project project = twoLines(withLevels);
                removeA2(project);
                project.columns[tall].member->length = 5600.0;
                QCOMPARE(spansOfA(project), tall == 0 ? "0..5600 5600..8400 " : "0..2800 2800..8400 ");
                QCOMPARE(problemsOfA(project), "");
            }
        }
    }

    void aNewHeightMovesTheFloorsAboveAndStretchesTheColumns() {
        Project before = twoLines();
        removeA2(before);
        before.columns[1].member->length = 5600.0;
        Project project = before;
        setStoreyHeight(project, 1, 3500.0);
        fitColumnsToStoreys(before, project);
        QCOMPARE(spansOfA(project), "0..2800 2800..9100 ");
        std::vector<double> lengths;
        for (const Column& column : project.columns) {
            lengths.push_back(column.member->length);
        }
        QCOMPARE(lengths, (std::vector{2800.0, 6300.0, 2800.0, 3500.0, 2800.0}));
    }

    void aStoreyMovesWithItsHeightAndBeams() {
        Project project = twoLines();
        setStoreyHeight(project, 0, 4000.0);
        project.storeys[0].beamDepth = 500.0;
        swapStoreys(project, 0, 1);
        const std::vector<Storey> expected{{.name = "2", .level = 2800.0},
                                           {.name = "1", .level = 6800.0, .beamDepth = 500.0},
                                           {.name = "3", .level = 9600.0}};
        QVERIFY(project.storeys == expected);
    }

    void removingAnEmptyStoreyClosesItsGap() {
        Project project = twoLines();
        std::erase_if(project.columns, [](const Column& each) { return each.storey == "2"; });
        removeStorey(project, 1);
        QCOMPARE(spansOfA(project), "0..2800 2800..5600 ");
    }
};

PRUMO_REGISTER_TEST(StoreyLevelsTest)
#include "storey_levels_test.moc"
