#include "ui/views/building/storeys_dialog.h"

#include "tests/support/buildings.h"
#include "tests/ui/window/support/window_fixture.h"

#include <QAbstractButton>
#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace prumo::testing {

class StoreysDialogTest final : public QObject {
    Q_OBJECT

    static void editStoreys(WindowFixture& f, std::function<void(ui::StoreysDialog&)> edit) {
        f.window().showView("building");
        auto& action = f.find<QAction>("edit-storeys");
        QTRY_VERIFY(action.isEnabled());
        whenDialogOpens<ui::StoreysDialog>(std::move(edit));
        action.trigger();
    }

    static void fill(QDialog& dialog, const char* name, const QString& text) {
        typeInto(*dialog.findChild<QLineEdit*>(name), text);
    }

private slots:
    void allItsEditsAreOneStep() {
        WindowFixture f({stackedColumn("P1", "1", 500), stackedColumn("P1", "2", 300)});
        const Project before = f.document().project();
        editStoreys(f, [](ui::StoreysDialog& dialog) {
            fill(dialog, "base-level", "-1");
            fill(dialog, "storey-height-1", "3");
            fill(dialog, "storey-height-0", "4");
            fill(dialog, "storey-beam-1", "500");
            dialog.accept();
        });
        const Project& project = f.document().project();
        const std::vector<Storey> expected{{.name = "1", .level = 3000.0},
                                           {.name = "2", .level = 6000.0, .beamDepth = 500.0}};
        QVERIFY(project.storeys == expected && project.baseLevel == -1000.0);
        QCOMPARE(project.columns[0].member->length, 4000.0);
        QCOMPARE(f.document().undoStack().count(), 1);
        f.document().undoStack().undo();
        QVERIFY(project == before);
    }

    void aFrameColumnIsCheckedUnderTheBeams() {
        Column framed = stackedColumn("P1", "1", 500);
        framed.seismic.frame = SeismicFrame::Ordinary;
        WindowFixture f({framed});
        editStoreys(f, [](ui::StoreysDialog& dialog) {
            fill(dialog, "storey-height-0", "4");
            fill(dialog, "storey-beam-0", "500");
            dialog.accept();
        });
        const std::vector<Column>& columns = f.document().project().columns;
        const Column checked = f.document().toCheck(columns[0]);
        QCOMPARE(checked.place.clearHeight.value_or(0.0), 3500.0);
        f.document().replaceColumns("Design", {checked});
        QVERIFY(columns[0].place == PlaceInFrame{} && !columns[0].seismic.clearHeight);
        f.document().undoStack().undo();
        QVERIFY(!f.document().toCheck(columns[0]).place.clearHeight);
    }

    void namesWhatDoesNotStackThereAndUnderTheLine() {
        WindowFixture f({stackedColumn("P1", "1", 500), stackedColumn("P1", "2", 300)});
        const QString tooShort = "P1 1 is 2.8 m long, and its storey is 5 m high.";
        QString shown;
        bool refused = false;
        editStoreys(f, [&](ui::StoreysDialog& dialog) {
            dialog.findChild<QAbstractButton*>("follow-storeys")->click();
            fill(dialog, "storey-level-0", "5");
            fill(dialog, "storey-level-1", "4");
            dialog.accept();
            refused = dialog.isVisible();
            fill(dialog, "storey-level-1", "7.8");
            shown = dialog.findChild<QPlainTextEdit*>("storey-problems")->toPlainText();
            dialog.accept();
        });
        QVERIFY(refused);
        QCOMPARE(shown, tooShort);
        QTRY_COMPARE(f.find<QLabel>("stacking-problems").text(), tooShort);
    }
};

PRUMO_REGISTER_TEST(StoreysDialogTest)

} // namespace prumo::testing

#include "storeys_dialog_test.moc"
