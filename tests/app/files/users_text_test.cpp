#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "tests/app/cli_run.h"
#include "tests/support/kept_files.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/scratch.h"
#include "tests/support/testing.h"

#include <QXmlStreamReader>
#include <zip.h>

namespace prumo::testing {
namespace {

QString textOfXml(const QByteArray& xml) {
    QString text;
    QXmlStreamReader reader(xml);
    while (!reader.atEnd()) {
        text += reader.readNext() == QXmlStreamReader::Characters ? reader.text() : QStringView();
    }
    if (reader.hasError()) {
        throw std::runtime_error(reader.errorString().toStdString());
    }
    return text;
}

/// All the text of a file, or of an archive's XML parts. Throws where XML is ill-formed.
QString textIn(const std::string& path) {
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open(path.c_str(), ZIP_RDONLY, nullptr),
                                                                 zip_discard);
    if (!archive) {
        const QByteArray bytes = QByteArray::fromStdString(readFile(path));
        return path.ends_with(".svg") ? textOfXml(bytes) : QString::fromUtf8(bytes);
    }
    QString text;
    zip_stat_t status;
    for (zip_uint64_t index = 0; zip_stat_index(archive.get(), index, 0, &status) == 0; ++index) {
        QByteArray content(static_cast<qsizetype>(status.size), '\0');
        zip_file_t* file = zip_fopen_index(archive.get(), index, 0);
        zip_fread(file, content.data(), status.size);
        zip_fclose(file);
        text += std::string_view(status.name).ends_with(".png") ? QString() : textOfXml(content);
    }
    return text;
}

} // namespace

class UsersTextTest final : public QObject {
    Q_OBJECT
private slots:
    void everyFileIsWellFormed_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("ending");
        for (const auto& [command, ending] :
             {std::pair("diagram", "svg"), std::pair("diagram", "csv"), std::pair("report", "docx"),
              std::pair("schedule", "xlsx"), std::pair("schedule", "csv"), std::pair("schedule", "dxf"),
              std::pair("drawing", "dxf")}) {
            QTest::addRow("%s as %s", command, ending) << command << ending;
        }
    }
    void everyFileIsWellFormed() {
        QFETCH(QString, command);
        QFETCH(QString, ending);
        const Scratch scratch;
        const std::string given = faultFile("columns/control-character-name.prumo");
        Project project = readProject(given).project;
        const std::string odd = std::string("A\0B", 3) + "\x01\x1B\x7F\u0085\xEF\xBF\xBF<i>&\"]]>";
        Column& column = project.columns.at(0);
        column.name = column.line = column.storey = column.group = odd;
        std::ranges::for_each(column.loads, [&](Load& load) { load.name += odd; });
        project.titleBlock = {odd, odd, odd, odd, odd, odd};

        for (const auto& [path, name] :
             {std::pair(given, QString("P1 corner")),
              std::pair(scratch.write("odd.prumo", projectText(project)), QString("A B     <i>&"))}) {
            const std::string output = scratch.path("out." + ending.toStdString());
            const CliRun run = runCli({command.toStdString(), path, "-o", output});
            QVERIFY2(run.status != 2, run.err.c_str());
            const QString text = textIn(output);
            QVERIFY(text.contains(name) || (command == u"diagram" && ending == u"csv"));
            QVERIFY(std::ranges::none_of(text, [](QChar c) {
                return c.isNonCharacter() || (c.category() == QChar::Other_Control && c != u'\n');
            }));
        }
    }

    void aWorkbookTakesAnyName() {
        const Scratch scratch;
        Column coded = cornerColumn();
        coded.name = "P_x0041_";
        Column lengthy = cornerColumn();
        lengthy.name = std::string(40'000, 'z'); // a cell holds 32 767
        const std::string output = scratch.path("out.xlsx");
        const std::string project = scratch.write("a.prumo", projectText({.columns = {coded, lengthy}}));
        QVERIFY(runCli({"schedule", project, "-o", output}).status != 2);
        QVERIFY(textIn(output).contains("P_x005F_x0041_")); // ECMA-376, ST_Xstring
    }
};

PRUMO_REGISTER_TEST(UsersTextTest)

} // namespace prumo::testing

#include "users_text_test.moc"
