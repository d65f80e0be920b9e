#include "core/check/check.h"
#include "core/codes/seismic/seismic_result.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/refusal.h"
#include "tests/support/testing.h"
#include "tests/ui/render/memorial/report_lines.h"
#include "tests/ui/render/memorial/seismic_samples.h"
#include "ui/render/memorial/anchors.h"
#include "ui/render/memorial/memorial.h"

#include <QRegularExpression>

namespace prumo::testing {

class SeismicChapterTest final : public QObject {
    Q_OBJECT

    static QStringList printed(const Column& column, const ui::MemorialOptions& options = {}) {
        return linesOf(ui::buildMemorial({}, std::array{column}, options).report);
    }
    static Column changed(Column column, const std::function<void(Column&)>& change) {
        change(column);
        return column;
    }
    /// "VII Torsion", for each numbered part after VI.
    static QStringList laterParts(const Column& column) {
        QStringList parts;
        for (const ui::report::Block& block : ui::buildMemorial({}, std::array{column}, {}).report.blocks) {
            if (const auto* heading = std::get_if<ui::report::Heading>(&block.content);
                heading != nullptr && !heading->number.isEmpty()) {
                parts << heading->number + u' ' + heading->text.plain();
            }
        }
        return parts.mid(6);
    }

private slots:
    void saysWhatTheVerdictRestsOn_data() {
        using enum SeismicFrame;
        QTest::addColumn<Column>("column");
        QTest::addColumn<QStringList>("wanted");
        QTest::addColumn<QString>("unwanted");
        QTest::newRow("a special frame")
            << shakenColumn("aci318-19", Special)
            << QStringList{"ACI 318-19 chapter 18, earthquake-resistant",
                           "Special moment frame",
                           "ASTM A706",
                           "· 80 mm · 420 mm = 269 mm²", // 0.3·(500·600/(420·520) − 1)·30/420 = 0.8006 %
                           "n_{y} · A_{t} = 4 · 113",
                           "Resistance in the end zones, which does not govern|φV_{n} = ",
                           "1.3 (default)",
                           "Seismic, along x",
                           "G|Dead|1.4|0.7",
                           "Q|Live|1|–",
                           "Ex|Seismic|±1.3 or ±0.39|±1.3 or ±0.39",
                           "top|x|600.00|500.00",
                           "l_{o} = max(b_{max}, ((l_{u})/(6)), 450 mm)",
                           "Ø12 mm at 80 mm over 600 mm (by code)",
                           "along the laps, at mid-height",
                           "Spacing of the hoops in the end zones||80 mm|≤ 125 mm|18.7.5.3|met"}
            << R"(\bT = |q0|l_\{cl|N_\{min|outside this calculation)";
        QTest::newRow("DCM")
            << shakenColumn("en1992-2004", Intermediate)
            << QStringList{"EN 1998-1:2004, Eurocode 8", "Ductility class|DCM",         "B (default)", "Q|Imposed|0.3",
                           "Ey|Seismic|±1 or ±0.3",      "Normalised axial force||0.25"}
            << "SDS|Intermediate frame|probable|special frame|combinations? .* takes? γ";
        QTest::newRow("NBR, which has no rules")
            << shakenColumn("nbr6118-2023", Special)
            << QStringList{"ABNT NBR 15421", "G|Permanent|1.2|1", "Q|Live|1|1", "Seismic detailing: NOT CHECKED",
                           "Check this frame's column under ACI 318 too"}
            << "Seismic: PASS|SDS|at the joints";
        QTest::newRow("no SDS") << changed(shakenColumn("aci318-19", Special),
                                           [](Column& each) { each.seismic.sds.reset(); })
                                << QStringList{"Seismic: NEEDS INPUT", "G|Dead|1.2|0.9"} << "Seismic: PASS";
        QTest::newRow("an exempt joint") << changed(shakenColumn("aci318-19", Special),
                                                    [](Column& each) { each.seismic.joints.front().beams = 0.0; })
                                         << QStringList{"Strong column, at the top: the joint is exempt"}
                                         << R"(Strong column, at the top\|)";
        QTest::newRow("a breach with no number")
            << changed(shakenColumn("aci318-19", Special), [](Column& each) { each.section.laps->midHeight = false; })
            << QStringList{"Seismic: FAIL: laps", "use couplers.||||18.7.4.4|NOT MET", "use couplers.||NOT MET"}
            << "Seismic: PASS";
        QTest::newRow("a breach by a hair")
            << changed(shakenColumn("aci318-19", Special), [](Column& each) { each.section.ties->endSpacing = 125.02; })
            << QStringList{"|125.02 mm|≤ 125.00 mm|18.7.5.3|NOT MET"} << "Seismic: PASS";
        QTest::newRow("a spectrum along x")
            << changed(shakenColumn("en1992-2004", std::nullopt),
                       [](Column& each) {
                           each.loads.pop_back();
                           each.loads.back().isUnsigned = true;
                       })
            << QStringList{"magnitudes from a spectrum", "Only an earthquake along x", "Top and bottom share a sign",
                           "No ductility class is chosen"}
            << "Each direction leads";
        QTest::newRow("a torque") << changed(cornerColumn("en1992-2004"),
                                             [](Column& each) { each.loads.front().torque = 10e6; })
                                  << QStringList{"T = 10 kN·m", "Torsion: ", "Needed for equilibrium", "|13.50|"}
                                  << "Seismic|has a torque";
        QTest::newRow("a circle") << shakenColumns("nbr6118-2023").at(5)
                                  << QStringList{"Resultant shear", "from the literature"}
                                  << "Shear along|No shear is left";
        QTest::newRow("neither") << cornerColumn() << QStringList{"None has a torque or is marked as an earthquake"}
                                 << R"(Seismic|Earthquake|Torsion|[Ee]nd zone|\bT = |mid-height\|)";
    }
    void saysWhatTheVerdictRestsOn() {
        QFETCH(Column, column);
        QFETCH(QStringList, wanted);
        QFETCH(QString, unwanted);
        const QStringList lines = printed(column);
        for (const QString& text : std::as_const(wanted)) {
            QVERIFY2(!lines.filter(text).isEmpty(), qPrintable(text));
        }
        QCOMPARE(lines.filter(QRegularExpression(unwanted)).join(u'\n'), "");
    }

    /// A number that lost its dimension would turn its line into one in N and mm.
    void onlyEmpiricalLinesNameTheirUnits() {
        std::vector<Column> columns = shakenColumns("aci318-25");
        for (Column& column : columns) {
            column.options["aci_constants"] = std::string("inch-pound");
        }
        const QStringList american = linesOf(ui::buildMemorial({}, columns, {.units = UnitSystem::Us}).report);
        QCOMPARE(american.filter(QRegularExpression(R"(\b(mm|MPa|kN)\b|Ø\D|\b[TV]_\{(d|Sd|Ed)\b|f_\{ck)"))
                     .mid(0, 9)
                     .join(u'\n'),
                 "");
        QStringList european = linesOf(ui::buildMemorial({}, shakenColumns("en1992-2004"), {}).report).filter("[N, mm");
        european.replaceInStrings(QRegularExpression(R"( \[N.*)"), "").removeDuplicates();
        european.sort();
        QCOMPARE(european.join("; "), "Concrete's shear stress; Design tensile strength of concrete; Least ties for "
                                      "shear; Least ties for torsion; Weight of creep");
    }

    void thePartsThatAreUsedAreNumberedWithNoGap() {
        Column column = cornerColumn();
        QCOMPARE(laterParts(column), QStringList());
        column.seismic.frame = SeismicFrame::Ordinary;
        QCOMPARE(laterParts(column), QStringList{"VII Seismic detailing"});
        column.loads.front().torque = 2e6;
        column.fire = Fire{.required = 60.0};
        QCOMPARE(laterParts(column), (QStringList{"VII Torsion", "VIII Seismic detailing", "IX Fire resistance"}));
    }

    /// NBR's γs is 1.0 in an earthquake, so a bar that yields there has 500 MPa, and 434.8 MPa under the wind.
    void theWorkedSectionHasTheStrengthsOfItsCombination() {
        Column column = shakenColumn("nbr6118-2023", SeismicFrame::Ordinary);
        column.loads.front().n = 400e3;
        const auto yieldsAt = [&](const char* stress) {
            return !printed(column).filter(QRegularExpression(QString(R"(^Bar \d.*\|−?%1\|)").arg(stress))).isEmpty();
        };
        QVERIFY(yieldsAt("500.00") && !yieldsAt("434.78"));
        const QStringList strengths = printed(column).filter("|f_{cd} = ");
        QCOMPARE(strengths.size(), 2);
        QVERIFY2(strengths[0].contains("21.4") && strengths[1].contains("25"), qPrintable(strengths.join(u'\n')));
        column.loads.push_back({.id = 5, .name = "W", .kind = LoadKind::Wind, .moments = {{300e6, -300e6}, {}}});
        QVERIFY(yieldsAt("434.78") && !yieldsAt("500.00"));
        column.options = {{"gamma_c", 1.4}, {"gamma_s", 1.15}};
        QCOMPARE(printed(column).filter("these differ"), QStringList());
    }

    void everyBreachIsInTheTableAndLeadsToItsLine() {
        int followed = 0;
        for (const char* code : {"aci318-19", "en1992-2004", "nbr6118-2023"}) {
            for (const Column& column : shakenColumns(code)) {
                const ui::report::Report report = ui::buildMemorial({}, std::array{column}, {}).report;
                const ColumnResult result = check(column);
                for (const CheckResult& each : result.checks) {
                    for (const Finding& finding : each.remarks.findings) {
                        if ((!each.seismic && !each.torsion) || finding.severity != Severity::Failure) {
                            continue;
                        }
                        const auto found = std::ranges::find_if(report.blocks, [&](const ui::report::Block& block) {
                            return block.anchors.contains(ui::anchor::behind(column.id, finding).front());
                        });
                        QVERIFY2(found != report.blocks.end(), std::string(finding.message.id).c_str());
                        const auto& step = std::get<ui::report::Step>(found->content);
                        QCOMPARE(step.outcome, "NOT MET");
                        const QString title = step.title.plain().section(" [", 0, 0);
                        QVERIFY2(linesOf(report).filter(title + u'|').filter("|NOT MET").size() >= 2,
                                 qPrintable(title));
                        ++followed;
                    }
                }
            }
        }
        QVERIFY(followed > 20);
    }

    void theShortFormGivesTheFrameAndWhatWasStated() {
        const QStringList lines = printed(shakenColumn("en1992-2004", SeismicFrame::Intermediate), {.shortForm = true});
        QCOMPARE(lines.filter("(DCM, EN 1998-1:2004)").size(), 1);
        QCOMPARE(lines.filter("Behaviour factor, q0|3").size(), 1);
    }

    void theShortFormGivesNbrsSeismicFactors() {
        Column column = shakenColumn("nbr6118-2023", std::nullopt);
        const auto says = [&](const char* text) {
            return !printed(column, {.shortForm = true}).filter(text).isEmpty();
        };
        QVERIFY(says("The governing combination is seismic, and takes γc = 1.20 and γs = 1.00"));
        column.loads.push_back({.id = 5, .name = "W", .kind = LoadKind::Wind, .moments = {{300e6, -300e6}, {}}});
        column.options = {{"gamma_c", 1.5}};
        QVERIFY(says("The seismic combinations take γc = 1.50 and γs = 1.00"));
    }

    /// Below the balanced point the strength grows with the force. The range is 0.7·G − 1.3·(Ex + 0.3·Ey) to
    /// 1.4·G + Q + 1.3·(Ex + 0.3·Ey).
    void eachStrengthHasItsAxialForce() {
        const QStringList forces =
            printed(shakenColumn("aci318-19", SeismicFrame::Special)).filter("Axial force at which it is found");
        VERIFY_CONTAINS(forces.value(0).toStdString(), "P = 521.5 kN");
        VERIFY_CONTAINS(forces.value(1).toStdString(), "P = 2298.5 kN");
        QCOMPARE(forces.size(), 5); // the least Mn about x, and the largest Mn and Mpr about each axis
    }

    void aBuildingWorksTheWorstOfEachFrameAndGivesItsRatio() {
        Project project;
        for (const char* line : {"A", "B"}) {
            for (const char* storey : {"1", "2"}) {
                Column column = shakenColumn("aci318-19", *line == 'A' ? SeismicFrame::Gravity : SeismicFrame::Special);
                column.id = nextId(project.columns);
                column.name = std::string(line) + storey;
                column.line = line;
                column.storey = storey;
                project.columns.push_back(std::move(column));
            }
        }
        project.columns[0].loads.back().moments = {{300e6, -330e6}, {}}; // the most utilised
        project.columns[3].seismic.joints.front().otherColumn = 0.0;
        project.columns[3].seismic.joints.front().beams = 580e6;
        const double ratio = check(project.columns[3]).findCheck(seismicCheckId)->utilisation.value();
        const QStringList lines = linesOf(ui::buildMemorial(project, project.columns, {}).report);
        QCOMPARE(lines.filter("the least seismic margin in its kind of frame").size(), 2);
        QVERIFY(lines.contains("B2|the least seismic margin in its kind of frame"));
        QVERIFY2(!lines.filter(QRegularExpression(QString(R"(^B\|PASS.*; seismic %1 \(2\))").arg(ratio, 0, 'f', 3)))
                      .isEmpty(),
                 qPrintable(lines.filter("B|").join(u'\n')));
    }

    void aBuildingSaysItsEarthquakeOnceAndEachFrameInItsLine() {
        Project project;
        for (const char* line : {"A", "B"}) {
            for (const char* storey : {"1", "2"}) {
                Column column = shakenColumn("aci318-19", SeismicFrame::Special);
                column.id = nextId(project.columns);
                column.name = std::string(line) + storey;
                column.line = line;
                column.storey = storey;
                project.columns.push_back(std::move(column));
            }
        }
        for (Column& column : std::span(project.columns).first(2)) { // the most utilised, with no earthquake
            column.seismic = {};
            column.loads = {{.id = 1, .name = "U", .n = 4500e3}};
        }
        project.columns[3].seismic.sds = 0.5;
        project.columns[3].loads.front().torque = 2e6;
        const ui::Memorial memorial = ui::buildMemorial(project, project.columns, {});
        const QStringList lines = linesOf(memorial.report);
        QCOMPARE(lines.filter("Each direction leads").size(), 1);
        QVERIFY(lines.contains("Spectral acceleration, SDS|0.5|stated|B (2)"));
        QVERIFY(lines.contains("G|Dead|1.3|0.8|B (2)"));
        QVERIFY(lines.contains("Seismic frame|Special moment frame|Special moment frame"));
        QVERIFY(lines.contains("Clear height (m)|3.400|3.400"));
        QCOMPARE(lines.filter("pr, about x / y").size(), 1);
        QCOMPARE(lines.filter("B2|top|x|600.00|500.00").size(), 1);
        QCOMPARE(lines.filter(QRegularExpression(R"(^B2\|G\|.*\|2.00$)")).size(), 1);
        QCOMPARE(lines.filter("Seismic detailing").size(), 1);
    }
};

PRUMO_REGISTER_TEST(SeismicChapterTest)

} // namespace prumo::testing

#include "seismic_chapter_test.moc"
