#include "core/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/kept_files.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/figure_view.h"

#include <QAction>
#include <QCheckBox>
#include <QHeaderView>
#include <QLabel>
#include <QTextBrowser>

using namespace prumo;
using namespace prumo::ui;
using namespace prumo::testing;

namespace {

QString comparedText(const ui::DataView& table, const QString& label, int column) {
    for (int row = 0; row < table.rowCount() && column < table.columnCount(); ++row) {
        if (table.model()->headerData(row, Qt::Vertical).toString().startsWith(label)) {
            return table.model()->index(row, column).data().toString();
        }
    }
    return {};
}

} // namespace

class ComparisonViewTest final : public QObject {
    Q_OBJECT
private slots:
    void followsTheLoadsAndSaysWhenItIsPartial() {
        WindowFixture fixture;
        fixture.window().showView("comparison");
        const auto& table = fixture.find<ui::DataView>("comparison-table");
        const auto& notes = fixture.find<QLabel>("comparison-notes");
        QTRY_COMPARE(table.columnCount(), 3);
        QVERIFY(notes.isVisible() && notes.text().contains("partial"));
        QTRY_VERIFY(comparedText(table, "Required steel", 0).front().isDigit());

        fixture.document().editCurrent("kind", [](Column& column) {
            column.loads.front().kind = LoadKind::Live;
            column.loads.front().name = "<i>Q</i>";
        });
        QTRY_COMPARE(comparedText(table, "Design axial force", 0), "840.0");
        QCOMPARE(comparedText(table, "Design axial force", 1), "960.0 (+14 %)"); // ACI's 1.6 against 1.4
        QVERIFY(!notes.text().contains("partial"));
        QVERIFY(fixture.find<QTextBrowser>("comparison-reasons").toPlainText().contains("<i>Q</i>"));
    }
    void eachCodeHasItsOwnVerdictInFire() {
        Column column = stackedColumn("P1", "1", 600.0);
        column.fire = Fire{.required = 90.0, .loadLevel = 0.7};
        WindowFixture fixture({column});
        fixture.window().showView("comparison");
        const auto& table = fixture.find<ui::DataView>("comparison-table");
        QTRY_COMPARE(comparedText(table, "Fire, 90 min", 0), "FAIL, 80 min"); // NBR's formula, by hand
        QCOMPARE(comparedText(table, "Fire, 90 min", 1), "FAIL, 60 min");     // 36.3 mm is under 1½ in
        QCOMPARE(comparedText(table, "Method in fire", 1), "Tabulated, table");
        fixture.document().editCurrent("fire", [](Column& each) { each.fire.reset(); });
        QTRY_VERIFY(comparedText(table, "Fire", 0).isEmpty());
    }
    void theControlsChooseCodesAndAxes() {
        WindowFixture fixture;
        fixture.window().showView("comparison");
        const auto& table = fixture.find<ui::DataView>("comparison-table");
        const auto& plot = fixture.find<FigureView>("comparison-envelopes");
        QTRY_COMPARE(table.columnCount(), 3);
        fixture.find<QAction>("aci318-19").trigger();
        QTRY_COMPARE(table.columnCount(), 2);
        QCOMPARE(fixture.find<FigureView>("comparison-origins").figure().y.categories.size(), 2U);
        QTest::keyClick(&fixture.find<QCheckBox>("dimensionless"), Qt::Key_Space);
        QTRY_COMPARE(plot.figure().y.unit.size, 400.0 * 200.0 * 30.0);
    }
    void theTableHasThePlaneThatTheTextSpeaksOf() {
        WindowFixture fixture({readProject(trialFile("european-columns.prumo")).project.columns.at(0)});
        fixture.window().showView("comparison");
        const auto& table = fixture.find<ui::DataView>("comparison-table");
        QTRY_COMPARE(table.columnCount(), 3);
        QVERIFY(table.model()->headerData(2, Qt::Horizontal).toString().startsWith("ACI"));
        QCOMPARE(comparedText(table, "Governing axis", 2), "y");
        const auto moment = [&](int column) {
            return comparedText(table, "Second-order moment, y", column).section(u' ', 0, 0).toDouble();
        };
        const QString said = QString("add %1 kN·m about y, against %2 kN·m").arg(moment(2)).arg(moment(0));
        QVERIFY2(fixture.find<QTextBrowser>("comparison-reasons").toPlainText().contains(said), qPrintable(said));
    }
    void oneCodesEditionsStandSideBySide() {
        WindowFixture fixture;
        fixture.window().showView("comparison");
        const auto& table = fixture.find<ui::DataView>("comparison-table");
        QTRY_COMPARE(table.columnCount(), 3);
        fixture.find<QCheckBox>("compare-editions").click();
        const auto& notes = fixture.find<QLabel>("comparison-notes");
        QTRY_VERIFY(notes.text().contains("The steel that it needs stays at")); // the amendment changes no number
        QVERIFY(notes.text().contains("From NBR 6118:2023 to NBR 6118:2026, the utilisation stays at"));
        QVERIFY(table.model()->headerData(1, Qt::Horizontal).toString().startsWith("NBR 6118:2026"));
        QVERIFY(fixture.window().minimumSizeHint().width() <= 1366);
    }

    void badInputLeavesNoNumbers() {
        WindowFixture fixture;
        fixture.window().showView("comparison");
        const auto& table = fixture.find<ui::DataView>("comparison-table");
        QTRY_COMPARE(table.columnCount(), 3);
        fixture.document().editCurrent("move", [](Column& column) { column.section.bars.front().x = 900.0; });
        QCOMPARE(table.columnCount(), 0);
        QVERIFY(fixture.find<FigureView>("comparison-envelopes").figure().series.empty());
    }
};

PRUMO_REGISTER_TEST(ComparisonViewTest)
#include "comparison_view_test.moc"
