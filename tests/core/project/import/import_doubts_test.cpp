#include "core/check/check.h"
#include "core/project/import/load_merge.h"
#include "core/project/project_file.h"
#include "tests/core/project/import/force_tables.h"
#include "tests/core/project/sample_files.h"
#include "tests/support/testing.h"

#include <QStringList>

using namespace prumo;
using namespace prumo::testing;

class ImportDoubtsTest final : public QObject {
    Q_OBJECT

    static inline const QString frames = "Frame;OutputCase;Station;P;M2;M3\n;;m;kN;kNm;kNm\n";
    static inline const QString upright = frames + "P1;U1;0;-100;0;9\nP1;U1;2.8;-95;0;0\n";
    static inline const QString upsideDown = frames + "P1;U1;0;-95;0;0\nP1;U1;2.8;-100;0;9\n";

    static Project sampleAs(const QString& variant) {
        Project project = parseProject(sampleProjectText).project;
        Column& column = project.columns[0];
        if (variant == u"cantilever") {
            column.member->support.y = Support::Cantilever;
        } else if (variant == u"unequal faces") {
            column.section.bars[2].diameter = 20.0;
            column.section.bars[3].diameter = 20.0;
        }
        return project;
    }

    /// As the project is after it is saved and opened again.
    static Project after(const Project& project, const QString& table, const MergeSettings& settings = {}) {
        return parseProject(projectText(mergeLoads(project, imported(table.toStdString()).members, settings).project))
            .project;
    }

    static QString importWarnings(const Project& project) {
        QStringList ids;
        for (const Finding& finding : check(project.columns.at(0)).findings) {
            if (finding.severity == Severity::Warning && finding.message.id.starts_with("import-")) {
                ids.append(QString::fromStdString(std::string(finding.message.id)));
            }
        }
        return ids.join(u' ');
    }

private slots:
    void aDoubtIsWarnedOfWhereItMatters_data() {
        QTest::addColumn<QString>("column");
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("warning");
        QTest::newRow("an ordinary export") << "" << upright << "";
        QTest::newRow("an upright cantilever") << "cantilever" << upright << "";
        QTest::newRow("a cantilever upside down") << "cantilever" << upsideDown << "import-upside-down";
        QTest::newRow("a weightless one upside down") << "cantilever" << frames + "P1;U1;0;-95;0;0\nP1;U1;2.8;-95;0;9\n"
                                                      << "import-upside-down";
        QTest::newRow("a braced column upside down") << "" << upsideDown << "";
        QTest::newRow("unequal faces") << "unequal faces" << upright << "import-seen-from-below";
        QTest::newRow("unequal faces, in Prumo's own axes") << "unequal faces" << "name,load,n_kn\nP1,A,5\n" << "";
        QTest::newRow("unequal faces, from another program")
            << "unequal faces" << "Pilar;Caso;Posição;N (kN);Mx (kNm)\nP1;ELU;topo;5;1\nP1;ELU;base;5;1\n"
            << "import-unknown-signs";
        QTest::newRow("negative forces in a plain table") << "" << "name,load,n_kn\nP1,A,-50\nP1,B,5\n"
                                                          << "import-mostly-tension";
        QTest::newRow("true tension from SAP2000") << "" << frames + "P1;U1;0;9;0;0\nP1;U1;2.8;9;0;0\n" << "";
        QTest::newRow("nothing says factored") << "" << "Pilar;Caso;N (kN)\nP1;7;50\n" << "import-assumed-factored";
        QTest::newRow("headed Nd") << "" << "Pilar;Caso;Nd (kN)\nP1;7;50\n" << "";
        const QString cases = upright + "P1;DEAD;0;-40;0;1\nP1;DEAD;2.8;-40;0;1\nP1;%1;0;-%2;0;%3\nP1;%1;2.8;-%2;0;0\n";
        QTest::newRow("cases within the combinations") << "" << cases.arg("LIVE", "25", "3") << "";
        QTest::newRow("cases that add up to more") << "" << cases.arg("LIVE", "70", "3") << "import-case-left-out";
        QTest::newRow("an earthquake in no combination") << "" << cases.arg("EQX", "5", "30") << "import-case-left-out";
        QTest::newRow("a wind that the dead load takes past them")
            << "" << QString(cases).replace("-40;0;1", "-40;0;5").arg("WX", "5", "8") << "import-case-left-out";
        QTest::newRow("a wind that lifts")
            << "" << cases.arg("WX", "30", "1").replace("-30", "30") << "import-case-left-out";
        QTest::newRow("numbered cases under plain headings") << "" << "name,load,n_kn\nP1,LC1,50\nP1,LC2,20\n"
                                                             << "import-assumed-factored";
        QTest::newRow("a load above the headings") << "" << "P1,U0,2900\nname,load,n_kn\nP1,U1,900\n"
                                                   << "import-rows-above-headings";
        QTest::newRow("another table above the headings") << "" << "size,b,h\nP1,30,40\nname,load,n_kn\nP1,U1,900\n"
                                                          << "";
        QTest::newRow("a case that is missing")
            << "" << upright + "P2;U1;0;-9;0;0\nP2;U1;3;-9;0;0\nP2;U2;0;-9;0;0\nP2;U2;3;-9;0;0\n"
            << "import-missing-cases";
        QTest::newRow("one station") << "" << frames + "P1;U1;0;-100;0;9\n" << "import-one-station";
        QTest::newRow("no bottom") << "" << "Pilar;Caso;Posição;N (kN)\nP1;ELU;topo;5\nP1;ELU;meio;5\n"
                                   << "import-one-station";
        QTest::newRow("a type spelt two ways") << ""
                                               << "Frame;OutputCase;CaseType;Station;P;M2;M3\n;;;m;kN;kNm;kNm\nP1;U;"
                                                  "COMBINATION;0;-9;0;0\nP1;U;COMBINATION;2;-9;0;0\n"
                                                  "P2;U;Combination;0;-9;0;0\nP2;U;Combination;2;-9;0;0\n"
                                               << "";
        QTest::newRow("half an envelope") << "" << QString(upright).replace("U1", "U1(max)") << "import-half-envelope";
        QTest::newRow("a merged cell saved as text") << "" << "name,load,n_kn,mx_top_knm\nP1,A,5,50\nP1,B,900,\n"
                                                     << "import-empty-moment";
        QTest::newRow("a column of moments left empty") << "" << "name,load,n_kn,mx_top_knm\nP1,A,5,0\nP1,B,900,\n"
                                                        << "";
        QTest::newRow("a slip of letter case") << "" << "name,load,n_kn\nP1,A,5\np1,B,900\n"
                                               << "import-namesake-left-out";
        QTest::newRow("a longer member") << "" << QString(upright).replace("2.8", "4.0") << "import-longer-member";
    }
    void aDoubtIsWarnedOfWhereItMatters() {
        QFETCH(const QString, column);
        QFETCH(const QString, table);
        QFETCH(const QString, warning);
        QCOMPARE(importWarnings(after(sampleAs(column), table)), warning);
    }

    void aNewCaseAddsToThePermanentOnesThatWereKept() {
        const QString table =
            upright + "P1;Dead;0;-60;0;0\nP1;Dead;2.8;-60;0;0\nP1;SDL;0;-55;0;0\nP1;SDL;2.8;-55;0;0\n";
        const ImportedForces forces = importForces(parseDelimited(table.toStdString()),
                                                   recogniseTable(parseDelimited(table.toStdString())).mapping,
                                                   {.earlierKinds = {{"Dead", LoadKind::Permanent}}});
        QCOMPARE(importWarnings(mergeLoads(sampleAs({}), forces.members, {}).project), "import-case-left-out");
    }

    void aDoubtWaitsUntilItMatters() {
        Project project = after(sampleAs({}), upsideDown);
        project.columns[0].member->support.x = Support::Cantilever;
        QCOMPARE(importWarnings(project), "import-upside-down");
    }

    void importingAgainReplacesTheDoubtsOfTheLoadsThatGo() {
        const Project doubted = after(sampleAs("cantilever"), upsideDown);
        const QString otherCase = QString(upright).replace("U1", "U2");
        QCOMPARE(importWarnings(after(doubted, otherCase)), "");
        QCOMPARE(importWarnings(after(doubted, upright, {.keepOtherLoads = true})), "");
        QCOMPARE(importWarnings(after(doubted, otherCase, {.keepOtherLoads = true})), "import-upside-down");
    }

    void aNewColumnHasOnlyItsOwnDoubts() {
        const Project doubted = after(sampleAs("cantilever"), upsideDown);
        const Project wider = after(doubted, "name,load,n_kn\nP2,A,5\n", {.newColumn = doubted.columns[0]});
        QVERIFY(wider.columns.at(1).importDoubts.empty());
        QCOMPARE(importWarnings(wider), "import-upside-down");
    }
};

PRUMO_REGISTER_TEST(ImportDoubtsTest)
#include "import_doubts_test.moc"
