#include "core/check/check.h"
#include "tests/ui/window/support/window_fixture.h"

namespace prumo::testing {

class ResultsTest final : public QObject {
    Q_OBJECT
private slots:
    void theNewestEditWins() {
        ui::Document document;
        ui::Results results(document);
        document.reset({.columns = {sampleWindowColumn()}});
        const ui::GestureId drag = document.beginGesture();
        for (int step = 1; step <= 20; ++step) {
            document.editCurrent("drag", [&](Column& column) { column.loads[0].n = step * 200e3; }, drag);
        }
        QVERIFY(!results.isUpToDate(document.current()->id));
        QTRY_VERIFY(results.isUpToDate(document.current()->id));
        QCOMPARE(results.current()->column.loads[0].n, 4000e3);
        QCOMPARE(results.current()->result->verdict, Verdict::Fail);
        QCOMPARE(document.undoStack().count(), 1);
    }

    void everyColumnIsChecked() {
        ui::Document document;
        document.reset({.columns = std::vector(12, sampleWindowColumn())});
        ui::Results results(document);
        document.editProject("remove", [](Project& project) { project.columns.erase(project.columns.begin()); });
        QTRY_COMPARE(results.pending(), 0U);
        QVERIFY(results.outcome(1) == nullptr);
        for (const Column& column : document.project().columns) {
            QCOMPARE(results.outcome(column.id)->result->utilisation, check(column).utilisation);
        }
    }

    void badInputGivesNoResult() {
        ui::Document document;
        ui::Results results(document);
        document.reset({.columns = {sampleWindowColumn()}});
        document.editCurrent("move", [](Column& column) { column.section.bars[0].x = -500.0; });
        QTRY_COMPARE(results.pending(), 0U);
        QVERIFY(!results.current()->result);
        QCOMPARE(results.current()->problems.at(0).field, "section.bars[0]");
    }
};

PRUMO_REGISTER_TEST(ResultsTest)

} // namespace prumo::testing

#include "results_test.moc"
