#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/notice_bar.h"

#include <QAbstractButton>
#include <QAction>
#include <QClipboard>
#include <QDialog>
#include <QMessageBox>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>

namespace prumo::testing {

class LoadsTest final : public QObject {
    Q_OBJECT

    static constexpr int forceColumn = 2;

    static void click(QTableView& table, int row, int column, Qt::KeyboardModifiers modifiers = {}) {
        table.setFocus();
        QTest::mouseClick(table.viewport(), Qt::LeftButton, modifiers,
                          table.visualRect(table.model()->index(row, column)).center());
    }

    static void type(const QString& text) {
        for (const QChar character : text) {
            QTest::keyClicks(QApplication::focusWidget(), character);
        }
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QApplication::processEvents();
    }

    static void paste(WindowFixture& app, const QString& text) {
        QApplication::clipboard()->setText(text);
        app.find<QTableView>("loads-table").setFocus();
        app.press(Qt::CTRL | Qt::Key_V);
    }

private slots:
    void typingInACell() {
        WindowFixture app;
        click(app.find<QTableView>("loads-table"), 0, forceColumn);
        QCOMPARE(app.document().selection().load, app.column().loads[0].id);
        type("712,5");
        QCOMPARE(app.column().loads[0].n, 712.5e3);
        type("7x");
        QCOMPARE(app.column().loads[0].n, 712.5e3);
        QVERIFY(app.find<ui::NoticeBar>("loads-notice").isVisible());
        QVERIFY(app.find<ui::NoticeBar>("loads-notice").text().startsWith("Load “ULS 1”, N: “7x” is not a number."));
        app.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(app.column().loads[0].n, 600e3);
    }

    void aCommandFirstEntersWhatIsBeingTyped_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("way");
        for (const char* command : {"add-load", "add-earthquake", "add-column", "duplicate-column"}) {
            for (const char* way : {"button", "menu"}) {
                QTest::addRow("%s by %s", command, way) << command << way;
            }
        }
        QTest::newRow("a shortcut") << "add-column" << "keys";
    }
    void aCommandFirstEntersWhatIsBeingTyped() {
        QFETCH(const QString, command);
        QFETCH(const QString, way);
        WindowFixture app;
        auto& action = app.find<QAction>(command);
        click(app.find<QTableView>("loads-table"), 0, forceColumn);
        for (const char digit : {'7', '1', '2'}) {
            QTest::keyClick(QApplication::focusWidget(), digit);
        }
        if (way == u"button") {
            const auto buttons = app.window().findChildren<QToolButton*>();
            const auto button = std::ranges::find(buttons, &action, &QToolButton::defaultAction);
            QVERIFY(button != buttons.end());
            QTest::mouseClick(*button, Qt::LeftButton);
        } else if (way == u"keys") {
            app.press(action.shortcut()[0]);
        } else {
            action.trigger();
        }
        const std::vector<Column>& columns = app.document().project().columns;
        QCOMPARE(columns.at(0).loads.at(0).n, 712e3);
        QCOMPARE(columns.size() + columns[0].loads.size(), 3U); // the command ran too
    }

    void anyButtonThatTakesNoFocusEntersAField() {
        WindowFixture app;
        auto& field = app.find<QWidget>("concrete.fck_mpa");
        field.setFocus();
        app.press(Qt::CTRL | Qt::Key_A);
        QTest::keyClicks(&field, "45");
        QToolButton button(&app.window());
        button.show();
        QTest::mouseClick(&button, Qt::LeftButton);
        QCOMPARE(app.column().concrete.fck, 45.0);
        QVERIFY(field.hasFocus());
    }

    void aNumberThatCouldBeThousandsIsNotGuessed() {
        WindowFixture app;
        click(app.find<QTableView>("loads-table"), 0, forceColumn);
        type("5,200");
        QCOMPARE(app.column().loads[0].n, 600e3);
        QVERIFY(app.find<ui::NoticeBar>("loads-notice").text().contains("Type 5200 or 5.200."));
        type("5.200");
        QCOMPARE(app.column().loads[0].n, 5200.0);
        type("0,250");
        QCOMPARE(app.column().loads[0].n, 250.0);
    }

    void anAutomaticNameFollowsTheKind() {
        WindowFixture app;
        QAbstractItemModel& model = *app.find<QTableView>("loads-table").model();
        model.setData(model.index(0, 1), static_cast<int>(LoadKind::Permanent));
        QCOMPARE(app.column().loads[0].name, "G1");
        model.setData(model.index(0, 0), "Slab 1");
        model.setData(model.index(0, 1), static_cast<int>(LoadKind::Live));
        QCOMPARE(app.column().loads[0].name, "Slab 1");
    }

    void addAndRemove() {
        WindowFixture app;
        auto& table = app.find<QTableView>("loads-table");
        app.press(Qt::CTRL | Qt::Key_L);
        app.press(Qt::Key_Insert);
        type("300");
        QCOMPARE(app.column().loads.at(1).name, "ULS 2");
        QCOMPARE(app.column().loads.at(1).n, 300e3);
        click(table, 0, 0);
        app.press(Qt::CTRL | Qt::Key_Delete);
        QCOMPARE(app.column().loads.size(), 1U);
        QCOMPARE(app.column().loads[0].name, "ULS 2");
        app.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(table.model()->rowCount(), 2);
    }

    void pasteFromASpreadsheet() {
        WindowFixture app;
        app.document().setUnits(UnitSystem::TonneForce);
        paste(app, "A\t50,5\t1\t-1\t2\t3\r\nB\t70\t0\t0\t0\t0\r\n");
        QCOMPARE(app.column().loads.size(), 3U);
        QCOMPARE(app.column().loads[1].name, "A");
        QCOMPARE(app.column().loads[1].n, 50.5 * 9806.65);
        QCOMPARE(app.column().loads[1].moments.y.bottom, 3 * 9806.65e3);
        app.press(Qt::CTRL | Qt::SHIFT | Qt::Key_V);
        QCOMPARE(app.column().loads.size(), 2U);
        QCOMPARE(app.document().undoStack().count(), 2);
    }

    void aColumnOfNumbersGoesDownFromTheCell() {
        WindowFixture app;
        click(app.find<QTableView>("loads-table"), 0, forceColumn + 1);
        paste(app, "12,5\n-8\n");
        QCOMPARE(app.column().loads.at(0).moments.x.top, 12.5e6);
        QCOMPARE(app.column().loads.at(0).n, 600e3);
        QCOMPARE(app.column().loads.at(1).moments.x.top, -8e6);
    }

    void aBadPasteChangesNothing() {
        WindowFixture app;
        paste(app, "A\t500\t1\t2\nB\t600\tlots\t2\n");
        QCOMPARE(app.document().undoStack().count(), 0);
        const QString notice = app.find<ui::NoticeBar>("loads-notice").text();
        QVERIFY2(notice.contains("line 2") && notice.contains("lots"), qPrintable(notice));
    }

    void anAmbiguousNumberIsAskedAbout() {
        WindowFixture app;
        whenDialogOpens<QMessageBox>([](QMessageBox& box) {
            for (QAbstractButton* button : box.buttons()) {
                if (button->text().contains("12,5")) {
                    QTest::mouseClick(button, Qt::LeftButton);
                }
            }
        });
        paste(app, "A\t1.250\t10\t20\n");
        QCOMPARE(app.column().loads.at(1).n, 1250e3);
    }

    void copiedLoadsComeBack() {
        Column column = sampleWindowColumn();
        column.loads[0].moments.x.mid = 12.5e6;
        column.loads[0].sustainedRatio = 0.25;
        column.loads.push_back({.name = "=W", .kind = LoadKind::Wind, .n = 1e3, .group = "g", .reversible = false});
        WindowFixture app({column});
        app.press(Qt::CTRL | Qt::Key_L);
        app.press(Qt::CTRL | Qt::Key_A);
        app.press(Qt::CTRL | Qt::Key_C);
        const QString text = QApplication::clipboard()->text();
        QVERIFY2(text.startsWith("Name\tKind\tN (kN)\tMx top (kN·m)"), qPrintable(text));
        app.press(Qt::CTRL | Qt::Key_V);
        paste(app, text); // as it would come back from a spreadsheet
        std::vector<Load> loads = app.column().loads;
        QCOMPARE(loads.size(), 6U);
        for (std::size_t i = 0; i < loads.size(); ++i) {
            loads[i].id = 0;
            QVERIFY2(loads[i] == column.loads[i % 2], qPrintable(QString::number(i)));
        }
    }

    void combinationsCanBeSelected() {
        Column column = sampleWindowColumn();
        column.loads = {{.name = "G", .kind = LoadKind::Permanent, .n = 400e3},
                        {.name = "Q", .kind = LoadKind::Live, .n = 100e3}};
        WindowFixture app({column});
        app.find<QTabWidget>("loads-tabs").setCurrentIndex(1);
        auto& table = app.find<QTableView>("combinations-table");
        QTRY_VERIFY(table.model()->rowCount() > 1);
        QCOMPARE(table.model()->index(0, 3).data(), "700.0"); // 1.4·400 + 1.4·100
        click(table, 1, 0);
        QCOMPARE(
            app.results().current()->result->combinations.at(app.document().selection().combination.value()).response.n,
            560e3);
        app.press(Qt::Key_Escape);
        QVERIFY(!app.document().selection().combination);
    }

    void lateralForcesAreANewWindThatFollowsTheLength() {
        Column column = sampleWindowColumn();
        column.member = Member{2000.0, {Support::Braced, Support::Cantilever}};
        column.loads.front().kind = LoadKind::Permanent;
        WindowFixture app({column});
        app.document().selectLoad(app.column().loads.front().id);
        whenDialogOpens<QDialog>([](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QWidget*>("top-force"), "10");
            QTest::keyClick(dialog.findChild<QWidget*>("top-force"), Qt::Key_Return);
        });
        app.find<QAction>("lateral-load").trigger();
        QCOMPARE(app.column().loads.at(1).kind, LoadKind::Wind);
        QCOMPARE(app.column().loads.at(1).totalMoments(Axis::Y), (MomentDiagram{0.0, 20e6}));
        QCOMPARE(app.column().loads.at(0).totalMoments(Axis::Y), column.loads.front().moments.y);
        typeInto(app.find<QWidget>("member.length_mm"), "3");
        QCOMPARE(app.column().loads.at(1).totalMoments(Axis::Y), (MomentDiagram{0.0, 30e6}));
    }
};

PRUMO_REGISTER_TEST(LoadsTest)

} // namespace prumo::testing

#include "loads_test.moc"
