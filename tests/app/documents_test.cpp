#include "core/codes/registry/registry.h"
#include "core/formats/dxf/dxf_writer.h"
#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "tests/app/cli_run.h"
#include "tests/support/buildings.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/testing.h"

#include <QProcess>

using namespace prumo;
using namespace prumo::testing;

/// `report` and `drawing`, read back by programs that are not ours.
class DocumentsTest final : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    std::string saved(std::vector<Column> columns, TitleBlock title = {}) const {
        return m_scratch.write("project.prumo", projectText({std::move(title), std::move(columns)}));
    }
    static QString printed(const Json& root, std::string_view path, int decimals) {
        return QString::number(QString::fromStdString(valueAt(root, path).dump()).toDouble(), 'f', decimals);
    }
    static Json readByEzdxf(const std::string& path) {
        QProcess reader;
        reader.start(PRUMO_PYTHON, {PRUMO_SOURCE_DIR "/tests/app/read_dxf.py", QString::fromStdString(path)});
        if (!reader.waitForFinished(300'000) || reader.exitCode() != 0) {
            throw std::runtime_error(reader.readAllStandardError().toStdString());
        }
        return parseJson(reader.readAllStandardOutput().toStdString());
    }

private slots:
    void thePdfHoldsTheValuesOfCheck() {
        for (const Code* code : allCodes()) {
            const std::string project = saved({cornerColumn(code->info().id)});
            const std::string pdf = m_scratch.path("memorial.pdf");
            const CliRun checked = runCli({"check", project, "--json"});
            QCOMPARE(runCli({"report", project, "-o", pdf}).status, checked.status);
            const QString text = textOfPdf(pdf);
            const Json column = valueAt(checked.json(), "columns.0");
            QStringList wanted{(checked.status == 0 ? "P1 PASS " : "P1 FAIL ") + printed(column, "utilisation", 3),
                               "largest section ratio " + printed(column, "section_utilisation", 3), "Page 1 of"};
            const Json::Array combinations = *valueAt(column, "combinations").as<Json::Array>();
            QVERIFY(combinations.size() > 3);
            for (const Json& each : combinations) {
                wanted << QStringList{printed(each, "n_kn", 1), printed(each, "about_x.m_total_knm", 2),
                                      printed(each, "about_y.m_total_knm", 2)}
                              .join(u' ')
                       << printed(each, "section_utilisation", 3) + u' ' + printed(each, "utilisation", 3);
                if (printed(each, "utilisation", 9) == printed(column, "utilisation", 9)) {
                    wanted << "About x " + printed(each, "about_x.slenderness", 1) + u' ' +
                                  printed(each, "about_x.slenderness_limit", 1);
                }
            }
            for (const QString& value : wanted) {
                QVERIFY2(text.contains(value), qPrintable(value));
            }
        }
    }
    void aBuildingIsWrittenByLineUnlessAFlagSaysOtherwise_data() {
        QTest::addColumn<QStringList>("flags");
        QTest::addColumn<bool>("isByLine");
        QTest::addColumn<QString>("worked");
        QTest::newRow("by default") << QStringList() << true << "1";
        QTest::newRow("chosen") << QStringList{"--work", "A 3", "--work", "A 2"} << true << "23";
        QTest::newRow("full") << QStringList{"--full"} << false << "123";
        QTest::newRow("short") << QStringList{"--short"} << false << "";
        QTest::newRow("some columns") << QStringList{"--column", "A 2", "--column", "A 3"} << false << "23";
        QTest::newRow("one of some") << QStringList{"--column", "A 2", "--column", "A 3", "--work", "A 3"} << true
                                     << "3";
        QTest::newRow("compared") << QStringList{"--compare", "--four-curves"} << true << "1";
    }
    void aBuildingIsWrittenByLineUnlessAFlagSaysOtherwise() {
        QFETCH(QStringList, flags);
        QFETCH(bool, isByLine);
        QFETCH(QString, worked);
        const std::string pdf = m_scratch.path("building.pdf");
        std::vector<std::string> arguments{
            "report", saved({stackedColumn("A", "1", 900), stackedColumn("A", "2", 600), stackedColumn("A", "3", 300)}),
            "-o", pdf};
        std::ranges::transform(flags, std::back_inserter(arguments), &QString::toStdString);
        QCOMPARE(runCli(arguments).status, 0);
        const QString text = textOfPdf(pdf);
        QCOMPARE(text.contains("Line A"), isByLine);
        QCOMPARE(text.count("Utilisation of the column"), worked.size());
        for (const QChar storey : worked) {
            QVERIFY(text.contains(QStringLiteral("Column A %1 Utilisation").arg(storey)));
        }
        QCOMPARE(text.contains("ACI 318"), flags.contains("--compare"));
        QCOMPARE(text.contains("The project has 3 columns"), isByLine && flags.contains("--column"));
    }
    void aColumnToWorkMustExist() {
        const std::string project = saved({stackedColumn("A", "1", 900), stackedColumn("A", "2", 600)});
        const std::string pdf = m_scratch.path("never.pdf");
        const CliRun unknown = runCli({"report", project, "-o", pdf, "--work", "A2"});
        QCOMPARE(unknown.status, 2);
        QVERIFY2(unknown.err.find(R"(no column is named "A2". The nearest name is "A 2")") != std::string::npos,
                 unknown.err.c_str());
        QCOMPARE(runCli({"report", project, "-o", pdf, "--work", "A 2", "--short"}).status, 2);
        QVERIFY(!QFile::exists(QString::fromStdString(pdf)));
    }
    void oddAndLongNamesPrintAsText() {
        Column odd = cornerColumn();
        odd.name = "<b>P_1 & \"ç\"</b> {name}";
        Column lengthy = cornerColumn();
        lengthy.name = "Q" + std::string(198, 'z') + "Q";
        const std::string pdf = m_scratch.path("ação.pdf");
        QCOMPARE(runCli({"report", saved({odd, lengthy}, {.client = odd.name}), "-o", pdf}).status, 0);
        const QString text = textOfPdf(pdf);
        QVERIFY(text.contains("Column <b>P_1 & \"ç\"</b> {name}") && text.contains("Client <b>P_1 & \"ç\"</b> {name}"));
        QVERIFY(QString(text).remove(u' ').contains("Column" + QString::fromStdString(lengthy.name)));
    }
    void aFailureStandsOutAndSetsTheStatus() {
        Column column = cornerColumn();
        column.loads.front().n = 3000e3;
        const std::string pdf = m_scratch.path("failing.pdf");
        QCOMPARE(runCli({"report", saved({column}), "-o", pdf}).status, 1);
        const QString text = textOfPdf(pdf);
        QVERIFY(text.contains("P1 FAIL") && text.contains("NOT MET") && !text.contains("PASS"));
    }
    void languageAndUnitsAreChosen() {
        const std::string pdf = m_scratch.path("pt.pdf");
        const CliRun run =
            runCli({"report", saved({cornerColumn()}), "-o", pdf, "--lang", "pt_BR", "--units", "tf", "--short"});
        QCOMPARE(run.status, 0);
        const QString text = textOfPdf(pdf);
        QVERIFY(text.contains("Memorial de cálculo") && text.contains("Página 1 de 1") &&
                text.contains("305,9 kgf/cm²"));
        QCOMPARE(runCli({"report", saved({cornerColumn()}), "-o", pdf, "--lang", "fr"}).status, 2);
    }
    void theComparisonIsOptional() {
        const std::string pdf = m_scratch.path("compared.pdf");
        QCOMPARE(runCli({"report", saved({cornerColumn()}), "-o", pdf}).status, 0);
        QVERIFY(!textOfPdf(pdf).contains("ACI 318"));
        QCOMPARE(runCli({"report", saved({cornerColumn()}), "-o", pdf, "--compare"}).status, 0);
        QVERIFY(textOfPdf(pdf).contains("ACI 318-19") && textOfPdf(pdf).contains("EN 1992-1-1"));
    }
    void aPathThatCannotBeWrittenLeavesTheOldFileWhole() {
        const std::string project = saved({cornerColumn()});
        for (const auto& [command, name] : {std::pair("report", "old.pdf"),
                                            {"report", "old.docx"},
                                            {"drawing", "old.dxf"},
                                            {"drawing", "sheets.pdf"}}) {
            const std::string old = m_scratch.write(name, "the old file");
            QFile::setPermissions(QString::fromStdString(old), QFile::ReadOwner);
            for (const std::string& path : {old, old + "/" + name, m_scratch.path("missing/") + name}) {
                const CliRun run = runCli({command, project, "-o", path});
                QCOMPARE(run.status, 2);
                QVERIFY2(run.err.find(path) != std::string::npos, run.err.c_str());
                QCOMPARE(readFile(old), "the old file");
            }
        }
        QCOMPARE(runCli({"report", project, "-o", m_scratch.path("memorial.txt")}).status, 2);
    }
    void aLargeDrawingHasATrueSeedAndOpensOnItself() {
        cad::Sketch sketch; // as many entities as 600 columns have, away from the origin
        for (int i = 0; i < 66'000; ++i) {
            sketch.add(cad::Layer::Bars, cad::Disc{{5000.0 + 30.0 * (i % 100), -90'000.0 - 0.3 * i}, 10.0});
        }
        sketch.add(cad::Layer::Text, cad::Lettering{{5000.0, -90'000.0}, std::string(5000, '^'), {}, 0.1});
        const Json read = readByEzdxf(m_scratch.write("large.dxf", cad::toDxf(sketch)));
        QVERIFY(valueAt(read, "handles").number() > 0xFFFF);
        QCOMPARE(valueAt(read, "seed_is_above_handles").dumpOnOneLine(), "true");
        QCOMPARE(valueAt(read, "view_holds_drawing").dumpOnOneLine(), "true");
        QVERIFY(valueAt(read, "share_of_view").number() > 0.9);
        const std::string text = *valueAt(read, "text").as<std::string>();
        QVERIFY(text.ends_with("^...") && text.size() < 2049 / 7); // each takes 7 bytes, and AutoCAD reads 2049
    }
    void theDrawingOpensInEzdxf() {
        std::vector<Column> columns = variedColumns("en1992-2004", Method::Auto);
        columns.front().name = "<b>P1 & \"ç\"</b> %%d \\P\n0";
        columns.back().name = std::string(200, 'z');
        std::size_t bars = 0;
        for (Column& column : columns) {
            bars += column.section.bars.size();
            column.concrete.fck += 0.01 * static_cast<double>(bars); // so that no two share a detail
        }
        const std::string dxf = m_scratch.path("columns.dxf");
        QCOMPARE(runCli({"drawing", saved(columns), "-o", dxf}).status, 1);

        const Json read = readByEzdxf(dxf);
        QCOMPARE(printed(read, "faults", 0), "0");
        QCOMPARE(printed(read, "units", 0), "4");
        QCOMPARE(printed(read, "entities.PRUMO-BARS CIRCLE", 0), QString::number(bars));
        for (const char* kind : {"CONCRETE CIRCLE", "CONCRETE LWPOLYLINE", "TIES LWPOLYLINE", "LAPS LWPOLYLINE",
                                 "DIMENSIONS TEXT", "SCHEDULE TEXT"}) {
            QVERIFY2(printed(read, std::string("entities.PRUMO-") + kind, 0) != "0", kind);
        }
        const QString text = QString::fromStdString(*valueAt(read, "text").as<std::string>());
        QVERIFY(text.contains("<b>P1 & \"ç\"</b> %%%%%%d \\P 0")); // "%%%" is how DXF spells one per cent sign
        QVERIFY(text.contains("8 N1 Ø20 L=") && text.contains("FAIL") && text.contains("NOT FOR CONSTRUCTION"));
    }
};

PRUMO_REGISTER_TEST(DocumentsTest)
#include "documents_test.moc"
