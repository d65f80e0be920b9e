#include "tests/support/gravity_column.h"
#include "tests/support/scratch.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/document/latest_job.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/views/memorial/memorial_commands.h"

#include <QFile>
#include <QProgressDialog>
#include <QPushButton>
#include <QSemaphore>
#include <QSettings>
#include <QThread>

namespace prumo::testing {
namespace {

void cancelWhenAsked() {
    whenDialogOpens<QProgressDialog>([](QProgressDialog& dialog) { dialog.findChild<QPushButton*>()->click(); });
}

} // namespace

class WaitingTest final : public QObject {
    Q_OBJECT
private slots:
    void aViewThatClosesDoesNotWaitForItsJob() {
        const auto gate = std::make_shared<QSemaphore>();
        const auto heard = std::make_shared<std::atomic<bool>>(false);
        bool wasDelivered = false;
        {
            ui::LatestJob job;
            job.start(
                [gate, heard](const Progress& run) {
                    gate->acquire(); // only once the job has gone
                    try {
                        run.throwIfCancelled();
                    } catch (const RunCancelled&) {
                        *heard = true;
                    }
                    return 0;
                },
                [&](int) { wasDelivered = true; });
        }
        gate->release();
        QVERIFY(ui::backgroundEndsWithin(std::chrono::minutes(1)));
        QApplication::processEvents();
        QVERIFY(*heard && !wasDelivered);
    }

    void cancelAnswersWhileTheWorkIsStuck() {
        WindowFixture f;
        const auto gate = std::make_shared<QSemaphore>();
        const auto stuck = [gate](auto&&...) { gate->acquire(); };
        cancelWhenAsked();
        QVERIFY_THROWS_EXCEPTION(RunCancelled, ui::ModalWork(f.window(), "Working").inBackground(stuck));
        gate->release();
        QVERIFY(QApplication::activeModalWidget() == nullptr);
    }

    void cancelWaitsForWorkThatBorrows() {
        WindowFixture f;
        bool hasStopped = false;
        const auto borrowing = [&](const Progress& progress) {
            while (!progress.isCancelled()) {
                QThread::msleep(1);
            }
            QThread::msleep(100);
            hasStopped = true;
            progress.throwIfCancelled();
        };
        cancelWhenAsked();
        ui::ModalWork work(f.window(), "Working");
        QVERIFY_THROWS_EXCEPTION(RunCancelled, work.inBackground(borrowing, ui::ModalWork::OnCancel::Wait));
        QVERIFY(hasStopped);
    }

    void anExportIsCancelledWhileItDrawsFigures() {
        WindowFixture f;
        const Scratch scratch;
        const QString path = scratch.folder() + "/out.pdf";
        bool hasCancelled = false;
        QTimer watcher;
        connect(&watcher, &QTimer::timeout, this, [&] {
            auto* dialog = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget());
            if (dialog != nullptr && 2 * dialog->value() > dialog->maximum()) { // the pages have been laid out
                hasCancelled = true;
                dialog->findChild<QPushButton*>()->click();
            }
        });
        watcher.start(10);
        QVERIFY(!ui::MemorialCommands(f.window()).exportTo(path, std::vector(100, sampleWindowColumn())));
        QVERIFY(hasCancelled);
        QVERIFY(ui::backgroundEndsWithin(std::chrono::minutes(1)));
        QVERIFY(!QFile::exists(path));
    }

    void anExportIsCancelledWithinASimulation_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<int>("columns");
        QTest::newRow("PDF") << "out.pdf" << 200;
        QTest::newRow("DOCX") << "out.docx" << 200;
    }
    void anExportIsCancelledWithinASimulation() {
        QFETCH(QString, name);
        QFETCH(int, columns);
        WindowFixture f;
        QSettings().setValue(ui::memorialKey::reliability, "included");
        Column column = gravityColumn();
        column.reliability.samples = 100'000;
        const Scratch scratch;
        const QString path = scratch.folder() + '/' + name;
        cancelWhenAsked();
        QVERIFY(!ui::MemorialCommands(f.window()).exportTo(path, std::vector(columns, column)));
        QVERIFY(ui::backgroundEndsWithin(std::chrono::minutes(1)));
        QVERIFY(!QFile::exists(path));
    }
};

PRUMO_REGISTER_TEST(WaitingTest)

} // namespace prumo::testing

#include "waiting_test.moc"
