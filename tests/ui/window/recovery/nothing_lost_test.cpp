#include "app/gui/autosave.h"
#include "app/gui/recovery_prompt.h"
#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/scratch.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/frame/project_files.h"
#include "ui/kit/widgets/notice_bar.h"

#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

namespace prumo::testing {
namespace {

using namespace std::chrono_literals;

constexpr auto victimFolder = "PRUMO_TEST_VICTIM_FOLDER";
constexpr auto victimDiesWriting = "PRUMO_TEST_VICTIM_DIES_WRITING";
constexpr double editedStrength = 45.0;

#ifdef Q_OS_UNIX
/// While it lives, a write past the first kilobyte of a file fails, or ends the process.
class SmallDisk {
public:
    explicit SmallDisk(bool kills) {
        std::signal(SIGXFSZ, kills ? [](int) { std::raise(SIGKILL); } : [](int) {});
        getrlimit(RLIMIT_FSIZE, &m_before);
        const rlimit small{1024, m_before.rlim_max};
        setrlimit(RLIMIT_FSIZE, &small);
    }
    ~SmallDisk() { setrlimit(RLIMIT_FSIZE, &m_before); }

private:
    rlimit m_before{};
};
#endif

void strengthen(ui::Document& document) {
    document.editCurrent("edit", [](Column& column) { column.concrete.fck = editedStrength; });
}

/// The process to be killed: it edits a project, lets autosave run, says so, and saves until it dies.
[[noreturn]] void editAndSaveUntilKilled(const QString& folder) {
    ui::Session session;
    session.open(folder + "/tower.prumo");
    ui::Autosave autosave(session, folder + "/recovery", 0ms);
    QSignalSpy written(&autosave, &ui::Autosave::written);
    strengthen(session.document());
    written.wait(60'000);
    std::fputs("saving\n", stderr);
    std::fflush(stderr); // Windows buffers it in a pipe
#ifdef Q_OS_UNIX
    std::optional<SmallDisk> disk;
    if (qEnvironmentVariableIsSet(victimDiesWriting)) {
        disk.emplace(true);
    }
#endif
    for (const QDeadlineTimer orphaned(60s); !orphaned.hasExpired();) {
        session.save(session.path());
    }
    std::_Exit(1);
}

void clickWhenAsked(QMessageBox::ButtonRole role) {
    whenDialogOpens<QMessageBox>([role](QMessageBox& box) {
        for (QAbstractButton* button : box.buttons()) {
            if (box.buttonRole(button) == role) {
                QTest::mouseClick(button, Qt::LeftButton);
            }
        }
    });
}

double savedStrength(const std::string& path) {
    return readProject(path).project.columns.at(0).concrete.fck;
}

} // namespace

class NothingLostTest final : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() {
        if (qEnvironmentVariableIsSet(victimFolder)) {
            editAndSaveUntilKilled(qEnvironmentVariable(victimFolder));
        }
    }

    void workSurvivesAKillWhileSaving_data() {
        QTest::addColumn<int>("delayMs"); // negative: it is killed with its file partly written
#ifdef Q_OS_UNIX
        QTest::newRow("in the middle of the bytes") << -1;
#endif
        QTest::newRow("at once") << 0;
        QTest::newRow("later") << 300;
    }
    void workSurvivesAKillWhileSaving() {
        QFETCH(int, delayMs);
        const Scratch scratch;
        const std::string path = scratch.write("tower.prumo", projectText(towerOf(40, 5)));
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(victimFolder, scratch.folder());
        if (delayMs < 0) {
            environment.insert(victimDiesWriting, "1");
        }
        QProcess victim;
        victim.setProcessEnvironment(environment);
        victim.setReadChannel(QProcess::StandardError);
        victim.start(QCoreApplication::applicationFilePath(), {"nothing_lost_test"});
        for (QByteArray said; !said.contains("saving"); said += victim.readAll()) {
            QVERIFY(victim.waitForReadyRead(90'000));
        }
        if (delayMs >= 0) {
            QThread::msleep(delayMs);
            victim.kill();
        }
        victim.waitForFinished(90'000);
        QCOMPARE(victim.exitStatus(), QProcess::CrashExit);

        QCOMPARE(readProject(path).project.columns.size(), 40U);
        const bool wasSaved = savedStrength(path) == editedStrength;
        QVERIFY(delayMs >= 0 || !wasSaved);
        if (!wasSaved) {
            WindowFixture f;
            ui::Autosave autosave(f.window().session(), scratch.folder() + "/recovery");
            clickWhenAsked(QMessageBox::AcceptRole);
            ui::offerRecovery(f.window(), autosave);
            QVERIFY(f.window().isWindowModified());
            f.press(Qt::CTRL | Qt::Key_S);
            QCOMPARE(savedStrength(path), editedStrength);
            QTRY_VERIFY(QDir(autosave.folder()).entryList({"*.prumo"}).isEmpty());
            QCOMPARE(QDir(scratch.folder()).entryList(QDir::Files | QDir::Hidden), QStringList{"tower.prumo"});
        }
    }

    void theSettingsAndRecoveryCopyOfTheFirstReleaseStillOpen() {
        const Scratch scratch;
        std::ignore = scratch.write("left.prumo", readFile(PRUMO_SOURCE_DIR "/tests/released/1.0/project.prumo"));
        std::ignore = scratch.write("left.json", R"({"path": "", "sha256": "", "title": "Torre"})");
        WindowFixture f;
        QSettings().setValue("units", "tf");
        QSettings().setValue("recent-files", QStringList{"old.prumo"});
        f.reopenWindow();
        QCOMPARE(f.document().wording().units, UnitSystem::TonneForce);
        QCOMPARE(f.window().files().recentFiles(), QStringList{"old.prumo"});

        ui::Autosave autosave(f.window().session(), scratch.folder());
        clickWhenAsked(QMessageBox::AcceptRole);
        ui::offerRecovery(f.window(), autosave);
        QCOMPARE(f.document().project().columns.size(), 6U);
        QCOMPARE(f.window().session().title(), "Torre");
    }

    void aRunningProgramsCopyIsNotOffered() {
        const Scratch scratch;
        WindowFixture f;
        ui::Autosave autosave(f.window().session(), scratch.folder(), 0ms);
        QSignalSpy written(&autosave, &ui::Autosave::written);
        strengthen(f.document());
        QVERIFY(written.wait(30'000));
        QCOMPARE(QDir(scratch.folder()).entryList({"*.prumo"}).size(), 1);
        QVERIFY(ui::RecoverySlot::abandoned(scratch.folder()).empty());
    }

    void laterKeepsTheCopyAndDiscardRemovesIt() {
        const Scratch scratch;
        ui::RecoverySlot(scratch.folder()).write(towerOf(2, 1), {.title = "Old"});
        WindowFixture f;
        ui::Autosave autosave(f.window().session(), scratch.folder());
        for (const auto role : {QMessageBox::RejectRole, QMessageBox::DestructiveRole}) {
            QCOMPARE(ui::RecoverySlot::abandoned(scratch.folder()).size(), 1U);
            clickWhenAsked(role);
            ui::offerRecovery(f.window(), autosave);
        }
        QVERIFY(ui::RecoverySlot::abandoned(scratch.folder()).empty());
    }

    void aFailedAutosaveIsTold() {
        const Scratch scratch;
        WindowFixture f;
        const ui::Autosave autosave(f.window().session(), QString::fromStdString(scratch.write("a-file", "")), 0ms);
        strengthen(f.document());
        QTRY_VERIFY(f.find<ui::NoticeBar>("notice").text().contains("recovery copy"));
    }

#ifdef Q_OS_UNIX
    void aLimitOnFileSizesIsToldAsNoRoom() {
        const Scratch scratch;
        WindowFixture f(towerOf(2, 2).columns);
        const ui::Autosave autosave(f.window().session(), scratch.folder(), 0ms);
        std::optional<SmallDisk> disk(true);
        surviveFileSizeLimit();
        strengthen(f.document());
        const bool isTold = QTest::qWaitFor([&] { return f.find<ui::NoticeBar>("notice").text().contains("no room"); });
        disk.reset();
        QVERIFY(isTold);
    }
#endif

    void aFailedSaveLeavesTheFileAndTheWork_data() {
        QTest::addColumn<QString>("obstacle");
        QTest::newRow("read-only file") << "file";
#ifdef Q_OS_UNIX
        QTest::newRow("read-only folder") << "folder";
        QTest::newRow("full disk") << "disk";
#endif
    }
    void aFailedSaveLeavesTheFileAndTheWork() {
        QFETCH(QString, obstacle);
        const Scratch scratch;
        const std::string before = projectText(towerOf(2, 2));
        const QString path = QString::fromStdString(scratch.write("tower.prumo", before));
        WindowFixture f;
        f.window().files().open(path);
        strengthen(f.document());
#ifdef Q_OS_UNIX
        std::optional<SmallDisk> disk;
        if (obstacle == u"disk") {
            disk.emplace(false);
        }
#endif
        if (obstacle != u"disk") {
            QFile::setPermissions(obstacle == u"file" ? path : scratch.folder(), QFile::ReadOwner | QFile::ExeOwner);
        }
        const auto unlock = qScopeGuard(
            [&] { QFile::setPermissions(scratch.folder(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner); });
        if (obstacle == u"folder" && QFileInfo(scratch.folder()).isWritable()) {
            QSKIP("permissions do not bind this user");
        }
        clickWhenAsked(QMessageBox::AcceptRole);
        f.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(readFile(path.toStdString()), before);
        QCOMPARE(QDir(scratch.folder()).entryList(QDir::Files | QDir::Hidden).size(), 1);
        QVERIFY(f.window().isWindowModified());
        QCOMPARE(f.column().concrete.fck, editedStrength);
    }

    void someoneElsesChangeIsNoticed() {
        const Scratch scratch;
        Project project = towerOf(1, 1);
        const std::string path = scratch.write("tower.prumo", projectText(project));
        WindowFixture f;
        f.window().files().open(QString::fromStdString(path));
        strengthen(f.document());
        project.columns[0].concrete.fck = 35.0; // the file keeps its size
        writeProject(path, project);
        clickWhenAsked(QMessageBox::RejectRole);
        f.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(savedStrength(path), 35.0);
        clickWhenAsked(QMessageBox::DestructiveRole);
        f.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(savedStrength(path), editedStrength);
        QVERIFY(!f.window().session().wouldOverwriteChanges(QString::fromStdString(path)));
    }
};

PRUMO_REGISTER_TEST(NothingLostTest)

} // namespace prumo::testing

#include "nothing_lost_test.moc"
