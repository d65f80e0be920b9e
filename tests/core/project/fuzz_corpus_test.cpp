#include "core/formats/files.h"
#include "tests/fuzz/targets/targets.h"
#include "tests/support/testing.h"

#include <QDir>

using namespace prumo;
using namespace prumo::testing;

/// Replays the fuzzers' inputs, and cuts of them. Those named "bad-…" must be refused, and the others accepted.
class FuzzCorpusTest final : public QObject {
    Q_OBJECT
private slots:
    void everyInputGetsAnAnswer() {
        for (const FuzzTarget& target : fuzzTargets()) {
            const QDir corpus(
                QString::fromStdString(std::string(PRUMO_SOURCE_DIR "/tests/fuzz/corpus/").append(target.name)));
            const QFileInfoList inputs = corpus.entryInfoList(QDir::Files);
            QVERIFY(!inputs.isEmpty());
            for (const QFileInfo& input : inputs) {
                const std::string bytes = readFile(input.filePath().toStdString());
                QVERIFY2(target.accepts(bytes) != input.fileName().startsWith(u"bad-"), qPrintable(input.filePath()));
                for (std::size_t length = 0; length < bytes.size(); length += 1 + bytes.size() / 100) {
                    QVERIFY_THROWS_NO_EXCEPTION(std::ignore = target.accepts(bytes.substr(0, length)));
                }
            }
        }
    }
};

PRUMO_REGISTER_TEST(FuzzCorpusTest)
#include "fuzz_corpus_test.moc"
