#include "core/formats/files.h"
#include "tests/app/cli_run.h"
#include "tests/support/testing.h"

#include <QDir>
#include <sstream>

namespace prumo::testing {
namespace {

/// `wanted` is a range `[low, high]`, `{"not": value}` or a value.
bool meetsExpectation(const Json& got, const Json& wanted) {
    if (const auto* range = wanted.as<Json::Array>()) {
        return got.number() && *range->front().number() <= *got.number() && *got.number() <= *range->back().number();
    }
    if (const Json* unwanted = wanted.find("not")) {
        return !got.isNull() && got.dumpOnOneLine() != unwanted->dumpOnOneLine();
    }
    return got.dumpOnOneLine() == wanted.dumpOnOneLine();
}

} // namespace

/// Runs each case of the files in tests/cases through the command line.
class ReferenceCasesTest final : public QObject {
    Q_OBJECT
private slots:
    void holds_data() {
        QTest::addColumn<QByteArray>("text");
        const QDir folder(PRUMO_SOURCE_DIR "/tests/cases");
        for (const QFileInfo& file : folder.entryInfoList({"*.jsonl"})) {
            std::istringstream lines(readFile(file.filePath().toStdString()));
            int number = 0;
            for (std::string line; std::getline(lines, line);) {
                QTest::addRow("%s-%d", qUtf8Printable(file.baseName()), ++number) << QByteArray::fromStdString(line);
            }
        }
    }
    void holds() {
        QFETCH(QByteArray, text);
        const Json reference = parseJson(text.toStdString());
        const Json project =
            Json::Object{{"format", "prumo"}, {"version", 1}, {"columns", Json::Array{*reference.find("column")}}};
        const std::string file = m_scratch.write("case.prumo", project.dump());
        const CliRun run = runCli({*reference.find("command")->as<std::string>(), file, "--json"});
        QVERIFY2(run.status == 0 || run.status == 1, run.err.c_str());
        const Json column = valueAt(run.json(), "columns.0");
        for (const Json::Member& expected : *reference.find("expect")->as<Json::Object>()) {
            const Json got = valueAt(column, expected.key);
            const Json report =
                Json::Object{{"id", *reference.find("id")}, {expected.key, got}, {"wanted", expected.value}};
            QVERIFY2(meetsExpectation(got, expected.value), report.dumpOnOneLine().c_str());
        }
    }

private:
    Scratch m_scratch;
};

PRUMO_REGISTER_TEST(ReferenceCasesTest)

} // namespace prumo::testing

#include "reference_cases_test.moc"
