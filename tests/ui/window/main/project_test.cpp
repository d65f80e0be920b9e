#include "core/check/check.h"
#include "core/formats/files.h"
#include "core/model/section/bar_pattern.h"
#include "core/project/project_file.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/frame/project_files.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/views/column/column_tree_model.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QSplitter>
#include <QTableView>
#include <QTemporaryDir>
#include <QTreeView>

namespace prumo::testing {

class ProjectTest final : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_message;

    void answer(QMessageBox::StandardButton button) {
        whenDialogOpens<QMessageBox>([this, button](QMessageBox& box) {
            m_message = box.text();
            QTest::mouseClick(box.button(button), Qt::LeftButton);
        });
    }

private slots:
    void saveAndReopen() {
        WindowFixture app;
        auto& strength = app.find<QLineEdit>("concrete.fck_mpa");
        strength.setFocus();
        strength.selectAll();
        QTest::keyClicks(&strength, "45"); // and no Enter
        chooseFileWhenAsked(m_folder.filePath("fundação"));
        app.press(Qt::CTRL | Qt::Key_S);
        const QString path = m_folder.filePath("fundação.prumo");
        QCOMPARE(readProject(path.toStdString()).project.columns.at(0).concrete.fck, 45.0);
        QVERIFY(!app.window().isWindowModified());
        QVERIFY(app.window().windowTitle().startsWith("fundação.prumo"));

        app.press(Qt::CTRL | Qt::Key_N);
        QCOMPARE(app.column().concrete.fck, 30.0);
        auto& recent = app.find<QMenu>("recent-files");
        emit recent.aboutToShow();
        recent.actions().first()->trigger();
        QCOMPARE(strength.text(), "45");
        QCOMPARE(app.window().session().path(), path);
    }

    void unsavedWorkIsAskedAbout() {
        WindowFixture app;
        typeInto(app.find<QWidget>("concrete.fck_mpa"), "45");
        answer(QMessageBox::Cancel);
        QVERIFY(!app.window().close());
        answer(QMessageBox::Cancel);
        app.press(Qt::CTRL | Qt::Key_N);
        QCOMPARE(app.column().concrete.fck, 45.0);

        answer(QMessageBox::Save);
        whenDialogOpens<QFileDialog>([](QFileDialog& dialog) { dialog.reject(); });
        QVERIFY(!app.window().close());

        answer(QMessageBox::Discard);
        app.press(Qt::CTRL | Qt::Key_N);
        QCOMPARE(app.column().concrete.fck, 30.0);
    }

    void aFailedSaveKeepsTheWork() {
        WindowFixture app;
        QVERIFY(QDir(m_folder.path()).mkdir("gone"));
        app.window().session().save(m_folder.filePath("gone/a.prumo"));
        QVERIFY(QDir(m_folder.filePath("gone")).removeRecursively());
        typeInto(app.find<QWidget>("concrete.fck_mpa"), "45");
        answer(QMessageBox::Ok);
        app.press(Qt::CTRL | Qt::Key_S);
        QVERIFY2(m_message.contains("not saved") && m_message.contains("a.prumo"), qPrintable(m_message));
        QVERIFY(app.window().isWindowModified());
    }

    void aTruncatedFileLeavesTheProjectOpen() {
        WindowFixture app;
        const QString path = m_folder.filePath("cut.prumo");
        writeFileAtomically(path.toStdString(), projectText(app.document().project()).substr(0, 300));
        const Project before = app.document().project();
        chooseFileWhenAsked(path);
        answer(QMessageBox::Ok);
        app.press(Qt::CTRL | Qt::Key_O);
        QVERIFY2(m_message.contains("cut.prumo, line"), qPrintable(m_message));
        QVERIFY(app.document().project() == before);
        QVERIFY(app.window().session().path().isEmpty());
    }

    void theReadersWarningsAreShown() {
        WindowFixture app;
        Project project = app.document().project();
        project.columns[0].steel.extras.emplace_back("es_mpaa", "200000");
        writeProject(m_folder.filePath("odd.prumo").toStdString(), project);
        app.window().files().open(m_folder.filePath("odd.prumo"));
        QVERIFY(app.find<ui::NoticeBar>("notice").isVisible());
        QVERIFY(app.find<ui::NoticeBar>("notice").text().contains("es_mpaa"));
    }

    void aProjectWithNoColumnsCanBeFilled() {
        WindowFixture app(std::vector<Column>{});
        QCOMPARE(app.find<QWidget>("verdict").accessibleDescription(), "No column");
        app.find<QAction>("add-load").trigger();
        app.press(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
        QVERIFY(app.settle());
        QCOMPARE(app.results().current()->result->verdict, Verdict::Pass);
    }

    void columnsAreDuplicatedRenamedAndDeleted() {
        WindowFixture app;
        auto& list = app.find<QTreeView>("columns-tree");
        app.press(Qt::CTRL | Qt::Key_D);
        QCOMPARE(app.column().name, "P1 (2)");
        app.press(Qt::CTRL | Qt::Key_R);
        typeInto(*QApplication::focusWidget(), "<i>P2</i>");
        QTRY_COMPARE(app.column().name, "<i>P2</i>");
        typeInto(app.find<QWidget>("member.length_mm"), "0");
        QTRY_COMPARE(list.model()->index(1, 0).data(ui::ColumnTreeModel::HeadlineRole), "BAD INPUT");
        QVERIFY(list.model()->index(0, 0).data(ui::ColumnTreeModel::HeadlineRole).toString().startsWith("PASS 0."));

        list.setFocus();
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(list.model()->index(0, 0)).center());
        QCOMPARE(app.find<QLineEdit>("name").text(), "P1");
        app.press(Qt::Key_Delete);
        QCOMPARE(list.model()->rowCount(), 1);
        QCOMPARE(app.column().name, "<i>P2</i>");
        QVERIFY(!app.find<QAction>("delete-column").isEnabled());
        app.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(list.model()->index(0, 0).data(), "P1");
    }

    void examplesPassAndFollowTheirPatterns() {
        const Project project = ui::welcomeProject();
        QCOMPARE(project.columns.size(), 3U);
        for (const Column& column : project.columns) {
            const ColumnResult result = check(column);
            QCOMPARE(result.verdict, Verdict::Pass);
            QCOMPARE(std::ranges::count(result.findings, Severity::Warning, &Finding::severity), 0);
            QVERIFY(*result.utilisation > 0.7);
            const std::vector<Bar> placed = placeBars(column.section, *column.section.pattern);
            QCOMPARE(placed.size(), column.section.bars.size());
            for (const Bar& bar : column.section.bars) {
                QVERIFY(std::ranges::any_of(
                    placed, [&](const Bar& other) { return std::hypot(other.x - bar.x, other.y - bar.y) < 1e-3; }));
            }
        }
    }

    void layoutAndThemeAreRemembered() {
        WindowFixture app;
        auto& splitter = app.find<QSplitter>("window-splitter");
        const int before = splitter.sizes().first();
        dragMouse(*splitter.handle(1), {1, 100}, {11, 100});
        const int after = splitter.sizes().first();
        QVERIFY(after > before);
        app.find<QAction>("theme-dark").trigger();
        app.window().saveLayout();
        ui::applyTheme(ui::Theme::System);
        QVERIFY(QPalette().window().color().lightness() > 128);
        app.reopenWindow();
        QCOMPARE(app.find<QSplitter>("window-splitter").sizes().first(), after);
        QVERIFY(QPalette().window().color().lightness() < 128);
    }

    void itFitsASmallScreenAndNamesItsControls() {
        WindowFixture app(ui::welcomeProject().columns);
        QVERIFY(app.window().minimumSizeHint().width() <= 1366);
        QVERIFY(app.window().minimumSizeHint().height() <= 700);
        for (const char* id : {"columns", "properties", "loads", "results"}) {
            for (const QWidget* control : app.find<QWidget>(id).findChildren<QWidget*>()) {
                const bool isField = control->inherits("QLineEdit") || control->inherits("QComboBox") ||
                                     control->inherits("QAbstractButton");
                if (isField && control->isVisible()) {
                    QVERIFY2(!control->accessibleName().isEmpty() && !control->toolTip().isEmpty(),
                             qPrintable(control->objectName() + control->metaObject()->className()));
                }
            }
        }
    }
};

PRUMO_REGISTER_TEST(ProjectTest)

} // namespace prumo::testing

#include "project_test.moc"
