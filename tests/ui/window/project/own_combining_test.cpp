#include "tests/support/gravity_column.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/views/column/loads/combination_dialog.h"

#include <QAction>
#include <QClipboard>
#include <QLineEdit>
#include <QTabWidget>
#include <QTableView>

namespace prumo::testing {

/// G is 800 kN and Q 400 kN.
class OwnCombiningTest final : public QObject {
    Q_OBJECT

    static QString cell(const QTableView& table, int row, int column) {
        return table.model()->index(row, column).data().toString();
    }

    static void giveFactors(const char* g, const char* q) {
        whenDialogOpens<ui::CombinationDialog>([=](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("combination-name")->setText("Crane");
            dialog.findChild<QLineEdit*>("factor-G")->setText(g);
            dialog.findChild<QLineEdit*>("factor-Q")->setText("140");
            dialog.accept();
            QVERIFY(dialog.isVisible());
            dialog.findChild<QLineEdit*>("factor-Q")->setText(q);
            dialog.accept();
        });
    }

private slots:
    void aCombinationIsSwitchedOffAndOn() {
        WindowFixture app({gravityColumn()});
        app.find<QTabWidget>("loads-tabs").setCurrentIndex(1);
        auto& table = app.find<QTableView>("combinations-table");
        QTRY_COMPARE(cell(table, 0, 0), "1.4 G + 1.4 Q");
        table.setFocus();
        table.selectRow(0);
        app.press(Qt::Key_Space);
        QTRY_COMPARE(cell(table, 3, 1), "off");
        QCOMPARE(cell(table, 3, 0), "1.4 G + 1.4 Q");
        QCOMPARE(cell(table, 0, 3), "1360.0");
        QTRY_VERIFY(app.find<QWidget>("findings").property("plainText").toString().contains("switched"));

        table.selectRow(3);
        QTest::qWait(100);
        app.press(Qt::Key_Space);
        QVERIFY(app.column().switchedOff.empty());
        QTRY_COMPARE(cell(table, 0, 3), "1680.0");
    }

    void anOwnCombinationIsAddedEditedAndRemoved() {
        WindowFixture app({gravityColumn()});
        app.find<QTabWidget>("loads-tabs").setCurrentIndex(1);
        auto& table = app.find<QTableView>("combinations-table");
        QTRY_COMPARE(table.model()->rowCount(), 4);
        giveFactors("1.5", "2");
        app.find<QAction>("add-combination").trigger();
        QTRY_COMPARE(cell(table, 0, 0), "Crane: 1.5 G + 2 Q (own)");
        QCOMPARE(cell(table, 0, 3), "2000.0");

        table.selectRow(1);
        QVERIFY(!app.find<QAction>("edit-combination").isEnabled());
        table.selectRow(0);
        giveFactors("1.6", "2");
        app.find<QAction>("edit-combination").trigger();
        app.document().editCurrent("rename", [](Column& column) { column.loads[1].name = "Hoist"; });
        QTRY_COMPARE(cell(table, 0, 0), "Crane: 1.6 G + 2 Hoist (own)");

        app.document().editCurrent("remove", [](Column& column) { column.loads.pop_back(); });
        QTRY_COMPARE(cell(table, 2, 0), "Crane: 1.6 G + 2 Hoist (own)");
        QVERIFY(app.results().current()->result->needsInput());
        table.selectRow(2);
        app.find<QAction>("remove-combination").trigger();
        QVERIFY(app.column().ownCombinations.empty());
    }

    void loadsThatReplaceAllOthersKeepTheirFactorsByName() {
        Column column = gravityColumn();
        column.ownCombinations = {{.terms = {{"G", 1.0}, {"Q", 2.0}}}};
        WindowFixture app({column});
        QGuiApplication::clipboard()->setText("Name\tKind\tN\nQ\tlive\t10\nG\tpermanent\t20\n");
        app.find<QAction>("replace-loads").trigger();
        QCOMPARE(app.column().loads.at(0).name, "Q");
        QVERIFY(app.column().ownCombinations == column.ownCombinations);
    }

    void aLoadsOwnFactorsShowOnlyWhenUsed() {
        WindowFixture app({gravityColumn()});
        auto& loads = app.find<QTableView>("loads-table");
        const int gamma = columnHeaded(loads, "γ");
        QVERIFY(loads.isColumnHidden(gamma));
        QVERIFY(loads.model()->setData(loads.model()->index(1, gamma), "1.6"));
        QVERIFY(!loads.isColumnHidden(gamma) && loads.isColumnHidden(columnHeaded(loads, "ψ0")));
        QVERIFY(app.settle());
        VERIFY_NEAR(app.results().current()->result->governing()->response.n, 1760e3, 1e-3);
    }
};

PRUMO_REGISTER_TEST(OwnCombiningTest)

} // namespace prumo::testing

#include "own_combining_test.moc"
