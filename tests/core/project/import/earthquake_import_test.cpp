#include "core/project/import/column_answers.h"
#include "core/project/import/load_merge.h"
#include "core/project/import/pasted_loads.h"
#include "core/project/project_file.h"
#include "tests/core/project/import/force_tables.h"
#include "tests/core/project/sample_files.h"
#include "tests/support/testing.h"

#include <QStringList>

using namespace prumo;
using namespace prumo::testing;

class EarthquakeImportTest final : public QObject {
    Q_OBJECT

    /// Each case is "name;type;step", and bends the member P1 in double curvature.
    static std::string frames(const QStringList& cases) {
        QString table = "Frame;OutputCase;CaseType;StepType;Station;P;M2;M3\n;;;;m;kN;kNm;kNm\n";
        for (const QString& each : cases) {
            table += QStringLiteral("P1;%1;0;-90;0;20\nP1;%1;2.8;-90;0;-10\n").arg(each);
        }
        return table.toStdString();
    }

    static QString described(const ImportedForces& forces) {
        QStringList words;
        for (const LoadCase& each : forces.cases) {
            std::string word(each.kind ? namesOf(*each.kind).id : "out");
            word = each.isSpectrum ? "spectrum" : word;
            word.append(each.direction ? nameOf(*each.direction) : "").append(each.earthquake ? "+E" : "");
            words << QString::fromStdString(word.append(each.mark == LoadCase::Mark::Doubtful ? "?" : ""));
        }
        return words.join(u' ');
    }

    static bool asks(const ImportedForces& forces, ImportQuestion::Topic topic) {
        return std::ranges::count(forces.questions, topic, &ImportQuestion::topic) > 0;
    }

    static Project sample() { return parseProject(sampleProjectText).project; }

    static Project after(const Project& project, const std::string& table, ImportSettings settings = {}) {
        settings.earlierKinds = characteristicKinds(project);
        settings.earlierEarthquakes = earthquakesOf(project);
        const MergedLoads merged = mergeLoads(project, imported(table, settings).members, {.source = "t.csv"});
        return parseProject(projectText(merged.project)).project;
    }

private slots:
    void proposesWhatTheTableTells_data() {
        QTest::addColumn<QStringList>("cases");
        QTest::addColumn<QString>("proposal");
        QTest::newRow("static") << QStringList{"Dead;LinStatic;", "EQX;LinStatic;", "SISMO Y;LinStatic;", "Ex-;;"}
                                << "permanent seismicx seismicy seismicx";
        QTest::newRow("spectra") << QStringList{"RSX;;", "SPECY;;", "Dyn;LinRespSpec;Max", "EY;LinRespSpec;Max"}
                                 << "spectrumx spectrumy spectrum spectrumy";
        QTest::newRow("Max and Min") << QStringList{"EQX;LinModHist;Max", "EQX;LinModHist;Min"} << "spectrumx";
        QTest::newRow("no direction") << QStringList{"E;LinStatic;", "Sismo 90;;", "EX+0.3EY;LinStatic;"}
                                      << "seismic seismic seismic";
        QTest::newRow("vertical") << QStringList{"EQY;;", "EQZ;;", "Sismo vertical;;", "Modal;LinModEigen;Mode"}
                                  << "seismicy out out out";
        QTest::newRow("y may be upright") << QStringList{"EQX;;", "EQZ;;"} << "seismicx seismic";
        QTest::newRow("beside combinations")
            << QStringList{"EQX;LinStatic;", "1.4D;Combination;", "1.2D+1.0E;Combination;", "COMB3;Combination;"}
            << "out design design+E design?";
        QTest::newRow("no sign of an earthquake") << QStringList{"COMB3;Combination;"} << "design";
        QTest::newRow("uplift is no single case")
            << QStringList{"1.4D;;", "0.9D+1.0E;;", "0.9D-1.0EQX;;"} << "design design+E design+E";
        QTest::newRow("earth pressure") << QStringList{"1.4G+1.4Q+1.4E;Combination;"} << "design?";
    }
    void proposesWhatTheTableTells() {
        QFETCH(const QStringList, cases);
        QFETCH(const QString, proposal);
        const ImportedForces forces = imported(frames(cases));
        QCOMPARE(described(forces), proposal);
        const QStringList words = proposal.split(u' ');
        QCOMPARE(asks(forces, ImportQuestion::Topic::Direction),
                 words.contains("seismic") || words.contains("spectrum"));
        QCOMPARE(asks(forces, ImportQuestion::Topic::Marks), proposal.contains(u'?'));
        QCOMPARE(asks(forces, ImportQuestion::Topic::Kinds), !proposal.contains("design"));
    }

    void aVerticalEarthquakeIsNeverTakenAsHorizontal() {
        const std::string table = frames({"EQY;;", "EQZ;;"});
        const ImportSettings all{.kinds = {{"*", LoadKind::Seismic}}, .earthquakes = {{"*", {Axis::X}}}};
        const ImportedForces forces = imported(table, all);
        QCOMPARE(described(forces), "seismicy out");
        QVERIFY(hasNote(mergeLoads(sample(), forces.members).notes, "import-earthquake"));
        QVERIFY(asks(imported(table, {.kinds = {{"EQZ", LoadKind::Seismic}}}), ImportQuestion::Topic::Direction));
    }

    void aSpectrumIsItsLargestMagnitudes() {
        const ImportedForces forces =
            imported("Frame;OutputCase;StepType;Station;P;V2;T;M2;M3\n;;;m;kN;kN;kNm;kNm;kNm\n"
                     "P1;EX;Max;0;50;30;2;4;60\nP1;EX;Max;1;52;30;2;9;5\nP1;EX;Max;2;50;30;2;3;40\n"
                     "P1;EX;Min;0;-40;-35;-3;0;-70\nP1;EX;Min;2;-40;-35;-3;0;-20\n",
                     {.kinds = {{"EX", LoadKind::Seismic}}});
        const ImportedMember& member = forces.members.at(0);
        QCOMPARE(forcesOf(member), "EX: 52, 40/70, 9/9\n");
        const Load& load = member.loads.front();
        QVERIFY(load.isSpectrum() && !load.envelope && !load.moments.x.mid && load.group.empty());
        QVERIFY(load.vy == 35e3 && load.torque == 3e6);
        QVERIFY(forces.questions.empty());
    }

    void rowsWithNoSignsAreASpectrum() {
        const std::string rows = "Frame;OutputCase;StepType;Station;P;M2;M3\n;;;m;kN;kNm;kNm\n"
                                 "P1;SX;;0;50;4;60\nP1;SX;;2;50;3;40\nP1;Dyn;Max;0;50;4;60\nP1;Dyn;Max;2;50;3;40\n";
        const ImportedForces forces = imported(rows);
        QCOMPARE(described(forces), "spectrumx spectrum");
        QCOMPARE(forcesOf(forces.members.at(0)), "SX: 50, 40/60, 3/4\nDyn: 50, 40/60, 3/4\n");
        QCOMPARE(std::ranges::count(forces.members[0].doubts, ImportDoubt::Kind::HalfEnvelope, &ImportDoubt::kind), 0);
        QCOMPARE(described(imported(rows, {.earthquakes = {{"*", {.isSpectrum = false}}}})), "seismicx spectrum");
    }

    void noLayoutGivesSignsToMagnitudes_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("proposal");
        const QString ends = "Pilar;Caso;N (kN);Mx topo (kN.m);Mx base (kN.m)\n";
        QTest::newRow("top and base") << ends + "P1;SISMO Y;240;200;220\n" << "spectrumy";
        QTest::newRow("a plain table") << "name,load,kind,n_kn,mx_top_knm,mx_bottom_knm\nP1,EY,seismic,5,40,60\n"
                                       << "spectrumy";
        QTest::newRow("one moment") << "Pilar;Caso;N (kN);Mx (kN.m)\nP1;SISMO Y;240;200\n" << "spectrumy";
        QTest::newRow("a negative moment") << ends + "P1;SISMO Y;240;200;-220\n" << "seismicy";
        QTest::newRow("another member has a sign") << ends + "P1;SISMO Y;240;200;220\nP2;SISMO Y;-240;200;220\n"
                                                   << "seismicy";
        QTest::newRow("stated") << "name,load,kind,unsigned,n_kn,mx_top_knm,mx_bottom_knm\nP1,EY,seismic,no,5,40,60\n"
                                << "seismicy";
    }
    void noLayoutGivesSignsToMagnitudes() {
        QFETCH(const QString, table);
        QFETCH(const QString, proposal);
        ImportSettings settings{.kinds = {{"*", LoadKind::Seismic}}};
        QCOMPARE(described(imported(table.toStdString(), settings)), proposal);
        settings.earlierEarthquakes = {{"SISMO Y", {Axis::Y, false}}, {"EY", {Axis::Y, false}}};
        QCOMPARE(described(imported(table.toStdString(), settings)), proposal);
        settings.earthquakes["*"].isSpectrum = false;
        QCOMPARE(described(imported(table.toStdString(), settings)), "seismicy");
    }

    void aSpectrumsShearComesFromTheSumOfItsEndMoments() {
        const ImportedForces forces = imported("name,load,kind,unsigned,n_kn,mx_top_knm,mx_bottom_knm,length (m),"
                                               "clear length (m)\nP1,EX,seismic,yes,5,40,60,3,2.5\n",
                                               {.takesGeometry = true});
        VERIFY_NEAR(*forces.members.at(0).loads.at(0).vy, 40e3, 1e-6);
    }

    void signedCasesAndSpectraDoNotMix() {
        const std::string table = frames({"EQX;LinStatic;", "RSX;LinRespSpec;Max"});
        ImportSettings settings{.kinds = {{"*", LoadKind::Seismic}}};
        QVERIFY(asks(imported(table, settings), ImportQuestion::Topic::MixedSpectra));
        settings.earthquakes["*"].isSpectrum = true;
        QVERIFY(imported(table, settings).questions.empty());
    }

    void aPlainTableStatesEachRow() {
        const ImportedForces forces = imported("name,load,kind,direction,unsigned,earthquake,n_kn\n"
                                               "P1,A,seismic,y,yes,,-5\nP2,A,seismic,x,,,-5\n"
                                               "P1,U1,design,,,yes,5\nP2,U1,design,,,,5\nP2,1.2D+1.0E,design,,,no,5\n");
        QCOMPARE(described(forces), "spectrumy seismicx design+E design design");
        QVERIFY(forces.questions.empty());
        QCOMPARE(forces.members.at(0).loads.at(0).n, 5e3);
        QCOMPARE(forces.members.at(1).loads.at(0).n, -5e3);
        QCOMPARE(described(imported("name,load,kind,direction,n_kn\nP1,W,wind,north,5\n")), "wind");
    }

    void definitionsTellWhatNamesCannot_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("proposal");
        QTest::newRow("gravity") << "C1" << "design";
        QTest::newRow("a seismic pattern") << "C2" << "design+E";
        QTest::newRow("a factor of zero") << "C3" << "design";
        QTest::newRow("a spectrum within another") << "C4" << "design+E";
        QTest::newRow("an envelope of both") << "ALL" << "design?";
        QTest::newRow("an envelope of earthquakes") << "SOME" << "design+E";
        QTest::newRow("a name that its terms belie") << "1.2D+1.0E" << "design?";
        QTest::newRow("a loop") << "LOOP" << "design";
    }
    void definitionsTellWhatNamesCannot() {
        QFETCH(const QString, name);
        QFETCH(const QString, proposal);
        std::vector<Table> sheets;
        for (const char* text :
             {"TABLE:  Load Pattern Definitions\nName;Type\nA;Dead\nB;Seismic\n",
              "TABLE:  Load Case Definitions - Summary\nName;Type\nA;Linear Static\nR;Response Spectrum\n",
              "TABLE:  Load Combination Definitions\nName;Type;Load Name;SF\nC1;Linear Add;A;1.4\nC2;Linear Add;A;1.2\n"
              ";;B;1\nC3;Linear Add;A;1.4\nC3;;B;0\nR2;SRSS;R;1\nC4;Linear Add;A;1.2\nC4;;R2;1\nALL;Envelope;C1;1\n"
              "ALL;;C2;1\nSOME;Envelope;C2;1\nSOME;;C4;1\n1.2D+1.0E;Linear Add;A;1.2\nLOOP;Linear Add;LOOP;1\n"}) {
            sheets.emplace_back(parseDelimited(text, "t", ';')).sheet = "Sheet";
        }
        QCOMPARE(described(imported(frames({name + ";Combination;"}), {.workbook = sheets})), proposal);
    }

    void importingAgainKeepsTheAnswers() {
        const std::string combinations = frames({"1.2D+1.0E;Combination;", "COMB2;Combination;"});
        const Project marked =
            after(sample(), combinations,
                  {.earthquakes = {{"1.2D+1.0E", {.isInCombination = false}}, {"COMB2", {.isInCombination = true}}}});
        const std::vector<Load> loads = after(marked, combinations).columns.at(0).loads;
        QVERIFY(!loads.at(0).earthquake && loads.at(1).earthquake);

        const std::string cases = frames({"Lateral;LinStatic;1", "Lateral;LinStatic;2"});
        const Project seismic =
            after(sample(), cases,
                  {.kinds = {{"Lateral", LoadKind::Seismic}}, .earthquakes = {{"Lateral", {Axis::Y, true}}}});
        QVERIFY(seismic.columns.at(0).loads.at(1).isSpectrum() && seismic.columns[0].loads[1].direction == Axis::Y);
        QVERIFY(after(seismic, cases) == seismic);
    }

    void aNewColumnTakesNoOtherColumnsJoints() {
        Column model = sample().columns.at(0);
        model.seismic = {.frame = SeismicFrame::Special, .clearHeight = 2700.0, .level = 9.0, .joints = {{}}};
        const MergedLoads merged = mergeLoads({}, imported("name,load,n_kn\nP2,U,5\n").members, {.newColumn = model});
        QVERIFY(merged.project.columns.at(0).seismic == Seismic{.frame = SeismicFrame::Special});
    }

    void keepsTheTorque_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QList<double>>("torques");
        const QString frame = "Frame;OutputCase;StepType;Station;P;T;M2;M3\n;;;m;kN;%1;kNm;kNm\n";
        QTest::newRow("the largest, with its sign")
            << frame.arg("kNm") + "1;U1;;0;-9;1;0;0\n1;U1;;1;-9;-4;0;0\n1;U1;;2;-9;2;0;0\n"
            << QList{-4.0};
        QTest::newRow("in its own unit") << frame.arg("tonf-m") + "1;U1;;0;-9;2;0;0\n1;U1;;2;-9;;0;0\n"
                                         << QList{19.6133};
        QTest::newRow("round-off") << frame.arg("kNm") + "1;U1;;0;-9;-4.3E-16;0;0\n1;U1;;2;-9;0;0;0\n" << QList{0.0};
        QTest::newRow("with both rows of an envelope")
            << frame.arg("kNm") +
                   "1;U1;Max;0;-9;1;0;0\n1;U1;Max;2;-9;1;0;0\n1;U1;Min;0;-20;-3;0;0\n1;U1;Min;2;-20;-3;0;0\n"
            << QList{-3.0, -3.0};
        QTest::newRow("a plain table") << "name,load,n_kn,t_knm\nP1,U1,5,2.5\n" << QList{2.5};
        QTest::newRow("Robot")
            << "Member/Node/Case;FX (kN);MX (kNm);MY (kNm);MZ (kNm)\n1/1/1 (C);9;7;0;0\n1/2/1 (C);9;7;0;0\n"
            << QList{7.0};
        QTest::newRow("end forces") << "Beam;L/C;Node;Fx kN;Mx kNm;My kNm;Mz kNm\n1;ULS;1;9;2;0;0\n1;ULS;2;-9;-3;0;0\n"
                                    << QList{3.0};
        QTest::newRow("a thickness") << "name,load,n_kn,t (cm)\nP1,U1,5,20\n" << QList{0.0};
        QTest::newRow("no number") << "name,load,n_kn,t_knm\nP1,U1,5,see note\n" << QList{0.0};
    }
    void keepsTheTorque() {
        QFETCH(const QString, table);
        QFETCH(const QList<double>, torques);
        const std::vector<Load> loads = imported(table.toStdString()).members.at(0).loads;
        QCOMPARE(std::ssize(loads), torques.size());
        for (std::size_t index = 0; index < loads.size(); ++index) {
            VERIFY_NEAR(loads[index].torque / 1e6, torques[static_cast<qsizetype>(index)], 1e-9);
        }
    }

    void asksOnceWhetherTheTorqueIsNeeded() {
        const std::string table = "name,load,n_kn,t_knm\nP1,U1,5,2.5\n";
        QCOMPARE(mergeLoads(sample(), imported(table).members).questions.size(), 1U);
        const Project answered = after(sample(), table, {.torsion = "equilibrium"});
        QCOMPARE(statedTorsion(answered.columns.at(0)), "equilibrium");
        QVERIFY(mergeLoads(answered, imported(table).members).questions.empty());
    }

    void aPasteAsksAndAnswersToo() {
        PastedTable pasted = recognisePaste("Name\tKind\tN\tT\tDirection\tFrom a spectrum\nA\tSeismic\t5\t2\ty\ttrue\n",
                                            UnitSystem::SiMm);
        QVERIFY(asks(importPaste(pasted.table, pasted.mapping, pasted.settings), ImportQuestion::Topic::Torsion));
        pasted.settings.torsion = "compatibility";
        const ImportedForces forces = importPaste(pasted.table, pasted.mapping, pasted.settings);
        QVERIFY(forces.questions.empty());
        QCOMPARE(described(forces), "spectrumy");
        const Column column = withPastedLoads({}, forces.members.at(0), false);
        QCOMPARE(column.loads.at(0).torque, 2e6);
        QCOMPARE(statedTorsion(column), "compatibility");
    }
};

PRUMO_REGISTER_TEST(EarthquakeImportTest)
#include "earthquake_import_test.moc"
