#include "core/formats/files.h"
#include "core/formats/system_files.h"
#include "core/formats/text.h"
#include "tests/support/refusal.h"
#include "tests/support/scratch.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QScopeGuard>
#include <QStringEncoder>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <sys/stat.h>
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

    void removesWhatAKilledSaveLeftAndNothingElse() {
        const Scratch scratch;
        scratch.write(".prumo-12345.tmp", "half a proj");
        scratch.write("a.prumo-rescue", "whole");
        scratch.write(".prumo-notes.tmp", "the user's");
        const system_files::File beingWritten = system_files::open(scratch.write(".prumo-678.tmp", ""), "wb");
        system_files::markInUse(beingWritten.get());
        writeFileAtomically(scratch.write("a", "old"), "new");
        QCOMPARE(namesIn(scratch), (QStringList{".prumo-678.tmp", ".prumo-notes.tmp", "a"}));
    }

    void keepsHardLinks() {
        const Scratch scratch;
        const std::string path = scratch.write("a", "the old text");
        std::filesystem::create_hard_link(path, scratch.path("b"));
        for (const char* text : {"a text longer than the old one", "short", ""}) {
            writeFileAtomically(path, text);
            QCOMPARE(readFile(scratch.path("b")), text);
            QCOMPARE(namesIn(scratch), (QStringList{"a", "b"}));
        }
    }

    void keepsTheOwnerAndTheGroup_data() {
        QTest::addColumn<uid_t>("saver");
        QTest::newRow("saved by root, who may give a file away") << uid_t{0};
        QTest::newRow("saved by a colleague, who may not") << uid_t{65534};
    }
    void keepsTheOwnerAndTheGroup() {
        QFETCH(uid_t, saver);
        constexpr uid_t owner = 4321;
        constexpr gid_t group = 8765;
        const Scratch scratch;
        const std::string path = scratch.write("a", "old");
        std::filesystem::permissions(scratch.path(""), std::filesystem::perms::all);
        std::filesystem::permissions(path, std::filesystem::perms::all);
        if (chown(path.c_str(), owner, group) != 0 || seteuid(saver) != 0) {
            QSKIP("only root can make another user's file");
        }
        const std::string outcome = refusalOf([&] { writeFileAtomically(path, "newer"); });
        QCOMPARE(seteuid(0), 0);
        QCOMPARE(outcome, "accepted");
        QCOMPARE(readFile(path), "newer");
        struct stat status{};
        QCOMPARE(stat(path.c_str(), &status), 0);
        QCOMPARE(status.st_uid, owner);
        QCOMPARE(status.st_gid, group);
        QCOMPARE(namesIn(scratch).size(), 1);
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

    void findsTheEncodingFarDownALongText() {
        std::string start;
        while (start.size() < 50000) {
            start += "the column of the first floor\n";
        }
        for (int shift = 0; shift < 40; ++shift) {
            start += ' ';
            QCOMPARE(decodeText(start + "Seção do 1º térreo").text, start + "Seção do 1º térreo");
            QCOMPARE(decodeText(start + "Se\xE7\xE3o \x80").text, start + "Seção €");
        }
    }

    void decodesText() {
        QCOMPARE(decodeText("\xEF\xBB\xBFs\xC3\xA3o").text, "são");
        QCOMPARE(decodeText("a se\xE7\xE3o do pilar \x80 \x93\x9F").text, "a seção do pilar € “Ÿ");
        QCOMPARE(decodeText("\xFF\xFEs\0\xE3\0\x3D\xD8\x00\xDE"sv).text, "sã😀");
        QCOMPARE(decodeText("\xFE\xFF\0s\0\xE3"sv).text, "sã");
        QCOMPARE(decodeText("\0s\0\xE3\0o\0;\0P\0;\0N\0;\0M\0x"sv).text, "são;P;N;Mx");
        QCOMPARE(decodeText("\xEF\xBB\xBF"
                            "a se\xE7\xE3o do pilar")
                     .text,
                 "a seção do pilar");
        QCOMPARE(decodeText("P\xE9 de pilar").text, "Pé de pilar");
        VERIFY_REFUSED(decodeText("Kx\xBAzq;Uqxzk;500"), "its encoding cannot be told");
        QCOMPARE(decodeText("a\x1A").text, "a");
        QCOMPARE(decodeText({}).text, "");
        VERIFY_REFUSED(decodeText("some text and a \0 within"sv), "not a text file");
        QCOMPARE(foldedName("Combinação_Últ. 1"), "combinacaoult1");
    }

    /// Rows of numbers give ICU no language to go by. Unicode needs none; Western text is read rightly or refused.
    void oneAccentIsEnough_data() {
        QTest::addColumn<QByteArray>("western");
        QTest::addColumn<QString>("name");
        QTest::newRow("ordinal") << QByteArray("1\xBA") << "1º";
        QTest::newRow("diameter") << QByteArray("\xD8 16") << "Ø 16";
        QTest::newRow("tilde") << QByteArray("S\xE3o") << "São";
        QTest::newRow("a word in Cyrillic too") << QByteArray("\xE8") << "è";
    }
    void oneAccentIsEnough() {
        QFETCH(QByteArray, western);
        QFETCH(QString, name);
        for (const int rows : {0, 1, 5000}) {
            const QByteArray numbers = "Nd;Mxd;Myd;Vxd\r\n" + QByteArray("1;20,5;300\r\n").repeated(rows);
            const QString text = QString::fromLatin1(numbers) + name + ";4\r\n";
            std::vector<std::pair<std::string, QByteArray>> files;
            const std::string inWestern = (numbers + western + ";4\r\n").toStdString();
            try {
                QCOMPARE(decodeText(inWestern).text, text.toStdString());
            } catch (const InputError& error) {
                QCOMPARE(error.message().id, encodingInDoubtId);
            }
            QCOMPARE(decodeText(inWestern, {}, "windows-1252").text, text.toStdString());
            for (const char* form : {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
                files.emplace_back(form, QStringEncoder(form).encode(text));
                files.emplace_back(form, QStringEncoder(form, QStringEncoder::Flag::WriteBom).encode(text));
            }
            for (const auto& [encoding, bytes] : files) {
                const DecodedText decoded = decodeText(bytes.toStdString());
                QCOMPARE(decoded.encoding, encoding);
                QCOMPARE(decoded.text, text.toStdString());
            }
        }
    }

    void cutsAndMendsWholeCharacters() {
        QCOMPARE(startOfText("aé€", 2), "a");
        QCOMPARE(startOfText("aé€", 5), "aé");
        QCOMPARE(startOfText("aé€", 9), "aé€");
        QCOMPARE(countCharacters("aé€😀"), 4U);
        QCOMPARE(validUtf8("é\xE9!"), "é\uFFFD!");
    }
};

PRUMO_REGISTER_TEST(FilesTest)
#include "files_test.moc"
