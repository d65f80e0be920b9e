#include "core/design/comparison/differences.h"
#include "core/formats/files.h"
#include "core/project/project_file.h"
#include "tests/app/cli_run.h"
#include "tests/support/buildings.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/testing.h"

#include <QRegularExpression>

using namespace prumo;
using namespace prumo::testing;

/// A column can be nearer to ACI's limit on second-order moments than its utilisation says. Every output must tell.
class SecondOrderLimitTest final : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    std::string saved(std::vector<Column> columns) {
        const std::string path = m_scratch.path("limit.prumo");
        writeProject(path, {.columns = std::move(columns)});
        return path;
    }
    static QString printed(const std::vector<std::string>& arguments) {
        return QString::fromStdString(runCli(arguments).out);
    }
    /// Far from the limit, and more utilised.
    static Column stocky() {
        Column column = nearSecondOrderLimit();
        column.name = "C1 2";
        column.storey = "2";
        column.member->length = 2000.0;
        column.loads[0].n = 4000e3;
        return column;
    }

private slots:
    void checkGivesItAsANumber() {
        const std::string project = saved({nearSecondOrderLimit(), stocky()});
        const std::string table = m_scratch.path("verdicts.csv");
        const Json json = runCli({"check", project, "--json", "-o", table}).json();
        VERIFY_NEAR(valueAt(json, "columns.0.second_order_limit").number(), 2000.0 / 2229.0, 2e-3);
        QVERIFY(valueAt(json, "columns.1.second_order_limit").isNull());
        const QStringList rows = QString::fromStdString(readFile(table)).remove(u'\r').split(u'\n');
        QVERIFY(rows[0].endsWith(",Second-order limit"));
        VERIFY_NEAR(rows[1].section(u',', -1).toDouble(), 2000.0 / 2229.0, 2e-3);
        QVERIFY(printed({"check", project}).contains(QRegularExpression(R"(\nC1 1 .* 0\.90\n)")));
    }

    void designAndCompareGiveIt() {
        const std::string project = saved({nearSecondOrderLimit()});
        QVERIFY(printed({"design", project}).contains("Second-order limit"));
        QVERIFY(printed({"compare", project}).contains(QRegularExpression(R"(Second-order limit +0\.90)")));
        const Comparison comparison = compareCodes(nearSecondOrderLimit(), {usualCodes(nearSecondOrderLimit())});
        VERIFY_CONTAINS(Wording().text(mainDifference(comparison).value()), "effects, at 0.90, comes before every");
    }

    void aColumnFarFromItHasNoSuchHeading() {
        const std::string project = saved({stocky()});
        for (const char* command : {"check", "design", "compare"}) {
            QVERIFY2(!printed({command, project}).contains("Second-order limit"), command);
        }
    }

    void itsCombinationIsNamedWhereAnotherGoverns() {
        Column column = nearSecondOrderLimit();
        column.loads.push_back({.name = "U2", .n = 300e3, .moments = {{400e6, 400e6}, {}}});
        const std::string schedule = m_scratch.path("schedule.csv");
        QCOMPARE(runCli({"schedule", saved({column}), "-o", schedule}).status, 0);
        QVERIFY(readFile(schedule).find("second-order limit 0.90 under U1 · U2") != std::string::npos);
    }

    void theMemorialRanksByIt() {
        const std::string project = saved({nearSecondOrderLimit(), stocky()});
        const Json json = runCli({"check", project, "--json"}).json();
        QVERIFY(valueAt(json, "columns.0.utilisation").number() < valueAt(json, "columns.1.utilisation").number());
        const std::string memorial = m_scratch.path("memorial.pdf");
        QCOMPARE(runCli({"report", project, "-o", memorial}).status, 0);
        const QString text = textOfPdf(memorial);
        QVERIFY2(text.contains(QRegularExpression("C1 1.{0,3} the most utilised that passes")),
                 qPrintable(text.left(4000)));
    }
};

PRUMO_REGISTER_TEST(SecondOrderLimitTest)
#include "second_order_limit_test.moc"
