// The trial building, from its table to drawings and a memorial, with each action counted.
#include "tests/support/memorial_samples.h"
#include "tests/support/scratch.h"
#include "tests/ui/window/scenarios/user.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/views/building/building_tasks.h"
#include "ui/views/building/sharing_dialog.h"
#include "ui/views/import/import_dialog.h"

#include <QFile>
#include <QProcess>
#include <QRegularExpression>

using namespace prumo;
using namespace prumo::testing;

/// An action is a command, a file that is chosen, or a dialog's button.
class WholeBuildingTest final : public QObject {
    Q_OBJECT

    void run(User& user, const QString& command) {
        ++m_actions;
        user.run(command);
    }
    void chooseFile(const std::string& path) {
        ++m_actions;
        chooseFileWhenAsked(QString::fromStdString(path));
    }
    template <typename Dialog>
    void pushIn(User& user, const QString& button) {
        ++m_actions;
        whenDialogOpens<Dialog>([&user, button](Dialog& dialog) {
            try {
                user.push(button);
            } catch (const std::exception& error) { // it must not cross Qt's event loop
                dialog.reject();
                QFAIL(error.what());
            }
        });
    }
    bool importAndDesign(User& user) {
        user.run("new"); // where a day's work starts
        m_actions = 0;
        chooseFile(PRUMO_SOURCE_DIR "/tests/trials/brazilian-building.csv");
        pushIn<ui::ImportDialog>(user, "import");
        run(user, "import-forces");
        run(user, "design-all");
        return QTest::qWaitFor([&user] { return !ui::BuildingTasks::of(user.window()).job().isBusy(); }, patience);
    }
    static int pagesOf(const std::string& path) {
        QProcess info;
        info.start("pdfinfo", {QString::fromStdString(path)});
        info.waitForFinished();
        return QRegularExpression("Pages: +(\\d+)").match(info.readAll()).captured(1).toInt();
    }

    static constexpr int patience = 120'000;
    int m_actions = 0;

private slots:
    void fromTheTableToDrawingsAndMemorialInTenActions() {
        User user(Hands::Mouse, ui::Theme::Light);
        const Scratch scratch;
        QVERIFY(importAndDesign(user));
        QVERIFY(user.find<ui::NoticeBar>("notice").text().startsWith("Columns designed: 60. Left as they were: 0."));
        user.look("building-designed");
        for (const auto& [command, file] :
             {std::pair{"export-drawings-pdf", "sheets.pdf"}, {"export-pdf", "memorial.pdf"}}) {
            chooseFile(scratch.path(file));
            run(user, command);
            QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(QString::fromStdString(scratch.path(file))), patience);
        }
        QVERIFY(m_actions <= 10);

        const QString sheets = textOfPdf(scratch.path("sheets.pdf"));
        const QString memorial = textOfPdf(scratch.path("memorial.pdf"));
        for (int line = 1; line <= 12; ++line) {
            const QRegularExpression name(QStringLiteral("\\bP%1\\b").arg(line));
            QVERIFY(sheets.contains(name) && memorial.contains(name));
        }
        QVERIFY(sheets.contains("P6 = P7") && !sheets.contains("Ø22"));
        QVERIFY(!sheets.contains("not for construction", Qt::CaseInsensitive));
        QVERIFY(!memorial.contains("FAIL"));
        const int pages = pagesOf(scratch.path("memorial.pdf"));
        QVERIFY2(pages > 0 && pages < 60, qPrintable(QString::number(pages)));
    }

    void twinLinesTakeOneDetailInOneUndoStep() {
        User user(Hands::Mouse, ui::Theme::Light);
        QVERIFY(importAndDesign(user));
        QVERIFY(user.find<ui::NoticeBar>("notice").text().contains("Share details"));
        const Project apart = user.project();
        const auto cagesOf = [](const Project& project) {
            std::vector<Section> cages;
            for (const Column& column : project.columns) {
                if (column.storey == "Térreo" && std::ranges::count(cages, column.section) == 0) {
                    cages.push_back(column.section);
                }
            }
            return cages.size();
        };
        pushIn<ui::SharingDialog>(user, "share-selected");
        run(user, "share-details");
        QVERIFY(cagesOf(user.project()) < cagesOf(apart));
        user.window().document().undoStack().undo();
        QVERIFY(user.project() == apart);
    }
};

PRUMO_REGISTER_TEST(WholeBuildingTest)
#include "whole_building_test.moc"
