#include "core/formats/files.h"
#include "core/formats/system_files.h"
#include "tests/support/refusal.h"
#include "tests/support/scratch.h"
#include "tests/support/testing.h"

#include <QDir>
#include <share.h>

using namespace prumo;
using namespace prumo::testing;

class OpenFilesTest final : public QObject {
    Q_OBJECT

    static system_files::File hold(const std::string& path, int sharing) {
        return system_files::File(_wfsopen(system_files::pathOf(path).c_str(), L"rb", sharing));
    }

    static QStringList namesIn(const Scratch& scratch) {
        return QDir(scratch.folder()).entryList(QDir::Files | QDir::Hidden);
    }

private slots:
    void aFileThatAnotherProgramGuardsIsLeft() {
        const Scratch scratch;
        const std::string path = scratch.write("cálculo.pdf", "old");
        const system_files::File held = hold(path, _SH_DENYWR);
        VERIFY_REFUSED(writeFileAtomically(path, "new"), "cannot be written: another program has it open");
        QCOMPARE(readFile(path), "old");
        QCOMPARE(namesIn(scratch), QStringList{"cálculo.pdf"});
    }

    void aFileThatAnotherProgramSharesIsSaved() {
        const Scratch scratch;
        const std::string path = scratch.write("fundação.prumo", "old");
        const system_files::File held = hold(path, _SH_DENYNO);
        QVERIFY(held);
        for (const char* bytes : {"a longer text", "short"}) {
            writeFileAtomically(path, bytes);
            QCOMPARE(readFile(path), bytes);
            QCOMPARE(namesIn(scratch), QStringList{"fundação.prumo"});
        }
    }

    void aFileThatAnotherProgramHidesIsNotRead() {
        const Scratch scratch;
        const std::string path = scratch.write("esforços.csv", "old");
        const system_files::File held = hold(path, _SH_DENYRW);
        VERIFY_REFUSED(readFile(path), "cannot be read: another program has it open");
    }
};

PRUMO_REGISTER_TEST(OpenFilesTest)

#include "open_files_test.moc"
