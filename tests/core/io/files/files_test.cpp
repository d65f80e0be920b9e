#include "core/io/files/files.h"
#include "core/io/files/text.h"
#include "tests/support/refusal.h"
#include "tests/support/scratch.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QScopeGuard>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif

using namespace prumo;
using namespace prumo::testing;
using namespace std::string_view_literals;

class FilesTest final : public QObject {
    Q_OBJECT

    static QStringList namesIn(const Scratch& scratch) {
        return QDir(scratch.folder()).entryList(QDir::Files | QDir::Hidden);
    }

private slots:
    void replacesAFileAndLeavesNothingElse() {
        const Scratch scratch;
        const std::string path = scratch.write("pilar ç.prumo", "old");
        writeFileAtomically(path, "new\0bytes"sv);
        QCOMPARE(readFile(path), std::string("new\0bytes"sv));
        QCOMPARE(namesIn(scratch).size(), 1);
    }

    void namesWhatItCannotDo() {
        const Scratch scratch;
        VERIFY_REFUSED(readFile(scratch.path("none")), "none: the file cannot be read: there is no such file");
        VERIFY_REFUSED(readFile(scratch.path("")), "it is a folder");
        VERIFY_REFUSED(writeFileAtomically(scratch.path(""), "x"), "it is a folder");
        VERIFY_REFUSED(writeFileAtomically(scratch.path("none/a"), "x"), "no such file or folder");
        const std::string large = scratch.write("large", std::string(limits::megabyte + 1, 'x'));
        VERIFY_REFUSED(readFile(large, limits::megabyte), "larger than the limit of 1 MB");
    }

    void leavesAReadOnlyFile() {
        const Scratch scratch;
        const std::string path = scratch.write("a", "old");
        QVERIFY(QFile::setPermissions(QString::fromStdString(path), QFile::ReadOwner));
        VERIFY_REFUSED(writeFileAtomically(path, "new"), "read-only");
        QCOMPARE(readFile(path), "old");
    }

#ifdef Q_OS_UNIX
    void keepsPermissionsAndLinks() {
        const Scratch scratch;
        const QString target = QString::fromStdString(scratch.write("target", "old"));
        const QString link = QString::fromStdString(scratch.path("link"));
        QVERIFY(QFile::setPermissions(target, QFile::ReadOwner | QFile::WriteOwner | QFile::WriteGroup));
        const QFile::Permissions before = QFile::permissions(target);
        QVERIFY(QFile::link(QStringLiteral("target"), link));
        writeFileAtomically(link.toStdString(), "new");
        QVERIFY(QFileInfo(link).isSymLink());
        QCOMPARE(readFile(target.toStdString()), "new");
        QCOMPARE(QFile::permissions(target), before);
    }

    void aReadOnlyFolderLeavesTheOldFile() {
        const Scratch scratch;
        const std::string path = scratch.write("a", "old");
        QVERIFY(QFile::setPermissions(QString::fromStdString(path), QFile::Permissions(0x6666)));
        QVERIFY(QFile::setPermissions(scratch.folder(), QFile::Permissions(0x5555)));
        const uid_t user = geteuid();
        const auto restore = qScopeGuard([&] {
            QCOMPARE(seteuid(user), 0);
            QFile::setPermissions(scratch.folder(), QFile::Permissions(0x7700));
        });
        if (user == 0 && seteuid(65534) != 0) {
            QSKIP("root writes in any folder, and cannot become another user here");
        }
        VERIFY_REFUSED(writeFileAtomically(path, "new"), "permission is denied");
        QCOMPARE(seteuid(user), 0);
        QCOMPARE(readFile(path), "old");
    }

    void aFullDiskLeavesTheOldFile() {
        const Scratch scratch;
        const std::string path = scratch.write("a", "old");
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit small{1000, before.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const std::string refusal = refusalOf([&] { writeFileAtomically(path, std::string(2000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &before);
        std::signal(SIGXFSZ, handler);
        VERIFY_CONTAINS(refusal, "no room on the disk");
        QCOMPARE(readFile(path), "old");
        QCOMPARE(namesIn(scratch).size(), 1);
    }
#endif

    void decodesText() {
        QCOMPARE(decodeText("\xEF\xBB\xBFs\xC3\xA3o"), "são");
        QCOMPARE(decodeText("s\xE3o \x80 \x93\x9F"), "são € “Ÿ");
        QCOMPARE(decodeText("\xFF\xFEs\0\xE3\0\x3D\xD8\x00\xDE"sv), "sã😀");
        QCOMPARE(decodeText("\xFE\xFF\0s\0\xE3"sv), "sã");
        QCOMPARE(decodeText("\0s\0\xE3\0o"sv), "são");
        VERIFY_REFUSED(decodeText("some text and a \0 within"sv), "not a text file");
        QCOMPARE(foldedName("Combinação_Últ. 1"), "combinacaoult1");
    }
};

PRUMO_REGISTER_TEST(FilesTest)
#include "files_test.moc"
