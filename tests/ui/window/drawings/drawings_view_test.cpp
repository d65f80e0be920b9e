#include "core/project/project_file.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/scratch.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/views/drawings/drawing_commands.h"
#include "ui/views/drawings/drawings_view.h"
#include "ui/views/drawings/sheet_canvas.h"

#include <QAction>
#include <QFile>
#include <QLabel>
#include <QProgressDialog>
#include <QPushButton>

namespace prumo::testing {

class DrawingsViewTest final : public QObject {
    Q_OBJECT

    static constexpr int patience = 120'000;

    static Project trialBuilding() {
        return readProject(PRUMO_SOURCE_DIR "/tests/trials/brazilian-building.prumo").project;
    }
    static ui::DrawingsView& viewOf(WindowFixture& f) {
        return *qobject_cast<ui::DrawingsView*>(f.window().showView(ui::DrawingsView::id));
    }

private slots:
    void itShowsEverySheetOrTheCurrentLineAndExportsThem() {
        WindowFixture f;
        f.document().reset(trialBuilding());
        ui::DrawingsView& view = viewOf(f);
        QTRY_VERIFY_WITH_TIMEOUT(view.isUpToDate() && view.sheets() != nullptr, patience);
        QVERIFY(f.find<QComboBox>("drawings-sheet").count() > 1);
        QVERIFY(!f.find<QLabel>("drawings-status").isVisible());
        QCOMPARE(f.window().width(), 1366);

        auto& canvas = f.find<ui::SheetCanvas>("drawings-canvas");
        const double whole = canvas.transform().m11();
        QVERIFY(canvas.viewport()
                    ->rect()
                    .adjusted(-2, -2, 2, 2)
                    .contains(canvas.mapFromScene(canvas.sceneRect()).boundingRect()));
        f.find<QAction>("drawings-zoom-in").trigger();
        QVERIFY(canvas.transform().m11() > whole);
        QTest::keyClick(&canvas, Qt::Key_Home);
        QCOMPARE(canvas.transform().m11(), whole);

        chooseItem(f.find<QComboBox>("drawings-scope"), "Current line");
        QTRY_VERIFY_WITH_TIMEOUT(view.isUpToDate(), patience);
        QCOMPARE(view.sheets()->sheets.size(), 1);
        QCOMPARE(view.sheets()->sheets.front().title, f.column().line);

        const Scratch scratch;
        chooseFileWhenAsked(scratch.folder() + "/line.pdf");
        f.find<QAction>("export-drawings-pdf").trigger();
        const QString text = textOfPdf(scratch.path("line.pdf"));
        QVERIFY(text.contains("Cobertura") && text.contains("1/1") && !text.contains("P12"));
    }

    void itFollowsAnEditAndShowsAnErrorInPlaceOfTheSheet() {
        WindowFixture f({cornerColumn()});
        ui::DrawingsView& view = viewOf(f);
        QTRY_VERIFY_WITH_TIMEOUT(view.isUpToDate() && view.sheets() != nullptr, patience);
        QVERIFY(view.sheets()->stampedLines.empty());

        f.document().editCurrent("", [](Column& column) { column.loads.front().n = 5000e3; });
        QVERIFY(!view.isUpToDate());
        QTRY_VERIFY_WITH_TIMEOUT(f.find<QLabel>("drawings-status").isVisible(), patience);
        QVERIFY(f.find<QLabel>("drawings-status").text().contains("P1"));

        f.document().editCurrent("", [](Column& column) {
            column.section.pattern.reset();
            column.section.bars.front().x = 900.0;
        });
        QTRY_VERIFY_WITH_TIMEOUT(view.sheets() == nullptr, patience);
        QVERIFY(f.find<ui::SheetCanvas>("drawings-canvas").message().contains("P1"));
    }

    void aCancelledExportWritesNothing() {
        WindowFixture f;
        Project project = trialBuilding();
        const std::vector<Column> columns = project.columns;
        for (int copy = 0; copy < 30; ++copy) {
            for (Column column : columns) {
                column.id = project.columns.size() + 1;
                column.line += "/" + std::to_string(copy);
                column.group.clear();
                project.columns.push_back(std::move(column));
            }
        }
        f.document().reset(std::move(project));
        const Scratch scratch;
        whenDialogOpens<QProgressDialog>([](QProgressDialog& dialog) { dialog.findChild<QPushButton*>()->click(); });
        QVERIFY(!ui::DrawingCommands(f.window()).exportTo(scratch.folder() + "/all.dxf"));
        QVERIFY(!QFile::exists(scratch.folder() + "/all.dxf"));
    }
};

PRUMO_REGISTER_TEST(DrawingsViewTest)

} // namespace prumo::testing

#include "drawings_view_test.moc"
