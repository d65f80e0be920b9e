#include "core/formats/files.h"
#include "tests/support/kept_files.h"
#include "tests/support/refusal.h"
#include "tests/support/scratch.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QProcess>

namespace prumo::testing {

class SizeLimitTest final : public QObject {
    Q_OBJECT
private slots:
    void theProgramOutlivesALimitOnFileSizes() {
#ifndef Q_OS_UNIX
        QSKIP("there is no such limit here");
#endif
        const Scratch scratch;
        const std::string output = scratch.write("out.dxf", "old");
        QProcess program;
        program.start("sh",
                      {"-c", R"(ulimit -f 1 && exec "$0" drawing "$1" -o "$2")", PRUMO_CLI_PROGRAM,
                       QString::fromStdString(trialFile("european-columns.prumo")), QString::fromStdString(output)});
        QVERIFY(program.waitForFinished(120'000));
        QCOMPARE(program.exitStatus(), QProcess::NormalExit);
        QCOMPARE(program.exitCode(), 2);
        VERIFY_CONTAINS(program.readAllStandardError().toStdString(), "no room");
        QCOMPARE(readFile(output), "old");
        QCOMPARE(QDir(scratch.folder()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }
};

PRUMO_REGISTER_TEST(SizeLimitTest)

} // namespace prumo::testing

#include "size_limit_test.moc"
