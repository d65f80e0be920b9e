#include "core/check/check.h"
#include "tests/support/buildings.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/testing.h"
#include "tests/ui/render/memorial/report_lines.h"
#include "ui/render/memorial/anchors.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/report/pages.h"

#include <QRegularExpression>

namespace prumo::testing {

class FireChapterTest final : public QObject {
    Q_OBJECT

    using Report = ui::report::Report;

    static Column sample(std::string_view code, std::string_view name) {
        const std::vector<Column> columns = columnsInFire(code);
        return *std::ranges::find(columns, name, &Column::name);
    }
    static Report reportOf(const Column& column, const ui::MemorialOptions& options = {}) {
        return ui::buildMemorial({}, std::array{column}, options).report;
    }

private slots:
    void theChapterSaysWhatTheVerdictRestsOn_data() {
        QTest::addColumn<Column>("column");
        QTest::addColumn<QStringList>("wanted");
        QTest::addColumn<QString>("unwanted");
        const char* nbr = "nbr6118-2026";
        QTest::newRow("the formula") << sample(nbr, "formula")
                                     << QStringList{"NBR 15200, concrete structures in fire",
                                                    "Tabulated (default)",
                                                    "Effective length in fire, about x|1.45 m",
                                                    "1.2 G + 0.21 Q|573.6|",
                                                    "of 90 min required (tabulated method, formula)",
                                                    "TRRF = 90 min|met",
                                                    "By the advanced method too",
                                                    "Annex CC"}
                                     << "Moisture";
        QTest::newRow("a table that is unsafe")
            << sample("en1992-2004", "wall")
            << QStringList{"0.7 × U1|2520.0|", "Factor on design loads in fire|0.7 (default)",
                           "The section takes the table for walls", "The verdict is that of the tabulated method"}
            << "By the advanced method too";
        QTest::newRow("a broken limit") << sample(nbr, "eccentric")
                                        << QStringList{"Fire: OUT OF SCOPE", "The eccentricity is too large",
                                                       "fire resistance is not established"}
                                        << "Second opinion";
        QTest::newRow("ACI's table") << sample("aci318-19", "long")
                                     << QStringList{"Fire: 90 min, of 180 min required", "Class that the required time",
                                                    "180 min|NOT MET"}
                                     << "Combinations in fire";
        QTest::newRow("advanced") << sample(nbr, "advanced") << QStringList{"EN 1992-1-2:2004",
                                                                            "Moisture, %|3",
                                                                            "ISO 834 (default)",
                                                                            "emissivity",
                                                                            "Bars 1, 3, 6, 8|",
                                                                            "Utilisation in fire",
                                                                            "Temperatures after 90 min",
                                                                            "Its largest deflection",
                                                                            "Spalling",
                                                                            "furnace tests"}
                                  << "has failed by then";
        QTest::newRow("advanced, failing")
            << sample(nbr, "short-lived") << QStringList{"180 min|NOT MET", "has failed by then", "Bars 1, 3, 6, 8|"}
            << "Second opinion";
        Column bare = sample(nbr, "advanced");
        bare.method = Method::Section;
        bare.member.reset();
        QTest::newRow("no member") << bare << QStringList{"Fire: NEEDS INPUT", "is not established"}
                                   << "Temperatures after";
        QTest::newRow("no fire") << cornerColumn() << QStringList{"No required time is given"} << "Fire";
    }
    void theChapterSaysWhatTheVerdictRestsOn() {
        QFETCH(Column, column);
        QFETCH(QStringList, wanted);
        QFETCH(QString, unwanted);
        const QStringList lines = linesOf(reportOf(column));
        for (const QString& text : std::as_const(wanted)) {
            QVERIFY2(!lines.filter(text).isEmpty(), qPrintable(text));
        }
        QCOMPARE(lines.filter(unwanted), QStringList());
    }

    void theAdvancedNumbersAreThoseOfTheCheck() {
        const Column column = sample("en1992-2004", "advanced");
        const FireResult fire = check(column).fire.value();
        const QStringList lines = linesOf(reportOf(column));
        const HotPlane& plane = fire.planes.value().y;
        QVERIFY(lines.contains(
            QString("About y|%1|%2").arg(plane.deflection, 0, 'f', 1).arg(plane.moment / 1e6, 0, 'f', 2)));
        QCOMPARE(lines.filter(QString("Bars 1, 3, 6, 8|%1 °C").arg(std::ranges::max(fire.barTemperatures), 0, 'f', 0))
                     .size(),
                 1);
        QCOMPARE(lines.filter(QString("= %1|").arg(fire.utilisation.value(), 0, 'f', 3)).filter("in fire").size(), 1);
    }

    void aFindingInFireLeadsIntoTheChapter() {
        for (const char* name : {"long", "wall", "eccentric", "short-lived"}) {
            const Column column = sample("en1992-2004", name);
            const ColumnResult result = check(column);
            const ui::report::Pages pages = paginate(reportOf(column));
            const QStringList places = ui::anchor::behind(column.id, result.checks.back().remarks.findings.front());
            const auto found =
                std::ranges::find_if(places, [&](const QString& each) { return pages.anchors.contains(each); });
            QVERIFY2(pages.anchors[*found].page >= pages.anchors[ui::anchor::chapter(column.id, Chapter::Fire)].page,
                     name);
        }
    }

    void theProductsExclusionsAreStated() {
        for (const bool isShort : {false, true}) {
            const QStringList lines = linesOf(reportOf(sample("nbr6118-2026", "formula"), {.shortForm = isShort}));
            QCOMPARE(lines.filter("Not checked in any column: joints").size(), 1);
        }
    }

    void theShortFormGivesTheTimeAndWhatWasStated() {
        const QStringList lines = linesOf(reportOf(sample("nbr6118-2026", "formula"), {.shortForm = true}));
        QCOMPARE(lines.filter("of 90 min required").size(), 1);
        QVERIFY(!lines.filter("Effective length in fire, about x|1.45 m").isEmpty());
    }

    void aBuildingSaysItsCriteriaOnceAndEachTimeInItsLine() {
        Project project;
        for (const char* line : {"A", "B", "C"}) {
            for (const char* storey : {"1", "2"}) {
                Column column = stackedColumn(line, storey, line == std::string_view("A") ? 700.0 : 300.0);
                column.id = nextId(project.columns);
                project.columns.push_back(std::move(column));
            }
        }
        project.columns[2].fire = Fire{.required = 30.0, .loadLevel = 0.2};
        project.columns[3].fire = Fire{.required = 45.0, .loadLevel = 0.2};
        const ui::Memorial memorial = ui::buildMemorial(project, project.columns, {});
        const QStringList lines = linesOf(memorial.report);
        QCOMPARE(lines.filter("Annex CC").size(), 1);
        QVERIFY(lines.contains("Required fire resistance|45 min|stated|B (2)"));
        QVERIFY(lines.contains("Load level in fire|0.200 (stated)|0.200 (stated)"));
        QCOMPARE(lines.filter("Reached / required (min)").size(), 1);
        QCOMPARE(lines.filter(QRegularExpression(R"(^Reached[^|]*\|[\d.]+ / 30\|[\d.]+ / 45$)")).size(), 1);
        QCOMPARE(memorial.worked.back(), project.columns[3].id);
        QCOMPARE(lines.filter("Fire resistance by the formula").size(), 1);
    }
};

PRUMO_REGISTER_TEST(FireChapterTest)

} // namespace prumo::testing

#include "fire_chapter_test.moc"
