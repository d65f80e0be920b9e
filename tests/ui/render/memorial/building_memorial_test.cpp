#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/model/building_index.h"
#include "tests/support/buildings.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/testing.h"
#include "tests/support/trials.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/memorial/writer.h"
#include "ui/render/report/house_style.h"
#include "ui/render/report/pages.h"

#include <QRegularExpression>

namespace prumo::testing {

class BuildingMemorialTest final : public QObject {
    Q_OBJECT

    using Report = ui::report::Report;
    using TableBlock = ui::report::TableBlock;

    static Project numbered(Project project) {
        for (Column& column : project.columns) {
            column.id = nextId(project.columns);
        }
        return withBarsBelow(std::move(project));
    }
    static ui::Memorial memorialOf(const Project& project, const ui::MemorialOptions& options = {}) {
        return ui::buildMemorial(project, project.columns, options);
    }
    /// Lines A and B of three storeys, which pass.
    static Project twoLines() {
        Project project;
        for (const char* line : {"A", "B"}) {
            for (const char* storey : {"1", "2", "3"}) {
                project.columns.push_back(stackedColumn(line, storey, 500.0));
            }
        }
        return numbered(project);
    }
    /// The trial's loose columns and others that take every branch, under three codes: as lines, and some in none.
    static Project untidy() {
        Project project;
        for (const char* trial : {"brazilian-columns", "us-columns", "european-columns"}) {
            std::ranges::copy(trialColumns(trial), std::back_inserter(project.columns));
        }
        std::ranges::copy(variedColumns("nbr6118-2023", Method::Auto), std::back_inserter(project.columns));
        for (std::size_t index = 0; index < project.columns.size(); ++index) {
            Column& column = project.columns[index];
            column.name = "C" + std::to_string(index);
            column.line = index < 18 ? "L" + std::to_string(index / 6) : "";
            column.storey = "S" + std::to_string(index % 6);
        }
        return numbered(project);
    }

    static QString joined(const std::vector<ui::report::RichText>& cells) {
        QStringList texts;
        for (const auto& cell : cells) {
            texts << cell.plain();
        }
        return texts.join(u'|');
    }
    /// A line for each heading, paragraph and row, before the first column that is worked in full.
    static QStringList linesBeforeWorking(const Report& report) {
        QStringList lines;
        for (const ui::report::Block& block : report.blocks) {
            if (const auto* heading = std::get_if<ui::report::Heading>(&block.content)) {
                if (heading->level == 1 && heading->text.plain().startsWith("Column ")) {
                    break;
                }
                lines << heading->text.plain();
            } else if (const auto* paragraph = std::get_if<ui::report::Paragraph>(&block.content)) {
                lines << paragraph->text.plain();
            } else if (const auto* table = std::get_if<TableBlock>(&block.content)) {
                for (const TableBlock::Row& row : table->rows) {
                    lines << joined(row.cells);
                }
            }
        }
        return lines;
    }
    /// A column's cells in its line's table, by their labels.
    static QMap<QString, QString> cellsOf(const Report& report, const std::string& name) {
        QMap<QString, QString> cells;
        for (const ui::report::Block& block : report.blocks) {
            const auto* table = std::get_if<TableBlock>(&block.content);
            for (std::size_t at = 1; table != nullptr && table->keepWhole && at < table->alignments.size(); ++at) {
                for (const TableBlock::Row& row : table->rows) {
                    if (table->headers.back()[at].plain().toStdString() == name) {
                        cells[row.cells[0].plain()] =
                            row.cells[at].plain().replace(u'−', u'-').replace(u'\u00a0', u' ');
                    }
                }
            }
        }
        return cells;
    }
    static QString fixedPair(double one, double another, int decimals) {
        return QString::number(one, 'f', decimals) + " / " + QString::number(another, 'f', decimals);
    }
    static QStringList namesOfWorked(const Project& project, const ui::MemorialOptions& options = {}) {
        QStringList names;
        for (const ColumnId id : memorialOf(project, options).worked) {
            names << QString::fromStdString(std::ranges::find(project.columns, id, &Column::id)->name);
        }
        return names;
    }

private slots:
    void theTrialIsUnderSixtyPages_data() {
        QTest::addColumn<QString>("language");
        QTest::addColumn<bool>("isLetter");
        QTest::addColumn<double>("factor");
        QTest::newRow("English") << "en" << false << 1.0;
        QTest::newRow("Portuguese") << "pt_BR" << false << 1.0;
        QTest::newRow("overloaded, on Letter") << "pt_BR" << true << 1.3;
    }
    void theTrialIsUnderSixtyPages() {
        QFETCH(QString, language);
        QFETCH(bool, isLetter);
        QFETCH(double, factor);
        Project project = numbered({.columns = trialColumns("brazilian-building")});
        for (Column& column : project.columns) {
            column.loads.front().n *= factor;
        }
        const Report report =
            memorialOf(project, {.language = ui::languageOrEnglish(language.toStdString()),
                                 .units = UnitSystem::TonneForce,
                                 .paper = isLetter ? ui::report::Paper::Letter : ui::report::Paper::A4})
                .report;
        QCOMPARE_LT(paginate(report).pages.size(), 60U);
    }

    void theTablesHoldTheValuesOfCheck() {
        const Project project = numbered({.columns = trialColumns("brazilian-building")});
        const Report report = memorialOf(project).report;
        for (const Column& column : project.columns) {
            const ColumnResult result = check(column);
            const CombinationResult& governing = *result.governing();
            const Actions& actions = governing.combination.actions;
            const auto& [x, y] = governing.response.planes;
            const Forces& carried = governing.governing()->ratio.load;
            const auto shear = std::ranges::find(result.checks, "shear", &CheckResult::id);
            const QMap<QString, QString> wanted{
                {"Verdict", result.verdict == Verdict::Pass ? "PASS" : "FAIL"},
                {"Shear", QString::number(*shear->utilisation, 'f', 3)},
                {"Strength", QString::number(*result.utilisation, 'f', 3)},
                {"Section ratio", QString::number(*governing.sectionUtilisation, 'f', 3)},
                {"Combinations checked", "3"},
                {"Length (m)", QString::number(column.member->length / 1e3, 'f', 3)},
                {"λ, about x / y", fixedPair(*x.slenderness, *y.slenderness, 1)},
                {"λlim, about x / y", fixedPair(*x.slendernessLimit, *y.slendernessLimit, 1)},
                {"N (kN)", QString::number(actions.n / 1e3, 'f', 1)},
                {"Mx, top / bottom (kN·m)", fixedPair(actions.moments.x.top / 1e6, actions.moments.x.bottom / 1e6, 2)},
                {"My, top / bottom (kN·m)", fixedPair(actions.moments.y.top / 1e6, actions.moments.y.bottom / 1e6, 2)},
                {"Mtot, about x / y (kN·m)", fixedPair(*x.total / 1e6, *y.total / 1e6, 2)},
                {"MSd,y (kN·m)", QString::number(carried.my / 1e6, 'f', 2).replace("-0.00", "0.00")}};
            const QMap<QString, QString> cells = cellsOf(report, column.name);
            for (const auto& [label, value] : wanted.asKeyValueRange()) {
                QCOMPARE(label + cells.value(label), label + value);
            }
        }
        const QMap<QString, QString> first = cellsOf(report, "P1 Térreo");
        QCOMPARE(QStringList({first["Section (mm)"], first["Concrete"], first["Bars"], first["Ties (mm)"]}),
                 QStringList({"190 × 300", "C30", "6 Ø16", "Ø5 @ 160"}));
        QCOMPARE(linesBeforeWorking(report).filter(QRegularExpression(R"(^P\d+ [^|]+\|ELU\d\|)")).size(), 180);
    }

    void aLinesTableSaysWhereEveryBarIsHeld() {
        Project project = numbered({.columns = trialColumns("brazilian-building")});
        project.columns.resize(2);
        const std::string name = project.columns.front().name;
        QVERIFY(!cellsOf(memorialOf(project).report, name).contains("Cross-ties"));
        project.columns.front().section.ties->everyBar = true;
        QCOMPARE(cellsOf(memorialOf(project).report, name)["Cross-ties"], "at every bar");
    }

    void noColumnFindingOrOmissionIsLost() {
        const Project project = untidy();
        const ui::Memorial memorial = memorialOf(project);
        const QStringList lines = linesBeforeWorking(memorial.report);
        const qsizetype summary = lines.indexOf("Column lines");
        std::size_t assumptions = 0;
        for (const Column& column : project.columns) {
            const ColumnResult result = check(column);
            const ui::report::Writer own(result.code->info().inOwnTerms({}));
            const QString verdict = own.text(namedVerdict(result).label).plain();
            QVERIFY2(cellsOf(memorial.report, column.name)["Verdict"].startsWith(verdict), column.name.c_str());
            const QString listed = QString::fromStdString(column.name) + u'|' + verdict + u'|';
            QCOMPARE(lines.first(summary).filter(listed).size(), result.verdict == Verdict::Pass ? 0 : 1);
            QStringList wanted;
            for (const Finding& finding : result.findings) {
                wanted << own.text(finding.message).plain();
            }
            for (const Assumption& assumption : result.assumptions) {
                wanted << own.text(assumption.finding).plain();
                ++assumptions;
            }
            for (const Unchecked& item : result.notChecked) {
                wanted << own.text(item.reason).plain();
            }
            for (const QString& text : std::as_const(wanted)) {
                QVERIFY2(!lines.filter(text).isEmpty(), qPrintable(text));
            }
        }
        QVERIFY(assumptions > 2 && !memorial.allPass);
    }

    void nothingLeavesTheMarginsOrIsCut() {
        Project project = untidy();
        project.columns[0].name = std::string(120, 'W');
        for (int line = 0; line < 160; ++line) { // a list of names too long for one cell
            project.columns.push_back(stackedColumn("Prumada-" + std::to_string(line), "S0", 500.0));
            project.columns.back().concrete.aggregateSize = 10.0 + line % 2;
        }
        const ui::report::Pages pages =
            paginate(memorialOf(numbered(project), {.language = ui::languageOrEnglish("pt_BR")}).report);
        for (const ui::typeset::Box& page : pages.pages) {
            for (const ui::typeset::Mark& mark : page.marks) {
                const auto* text = std::get_if<ui::typeset::TextMark>(&mark.ink);
                if (text == nullptr) {
                    continue;
                }
                const bool isInBody = mark.at.y() > ui::report::topMargin;
                QVERIFY2(mark.at.x() + text->width <= pages.size.width() - ui::report::rightMargin + 9.0 &&
                             mark.at.y() <= pages.size.height() - ui::report::bottomMargin + 24.0 &&
                             !(isInBody && text->text.endsWith(u'…')),
                         qPrintable(text->text));
            }
        }
    }

    void whatIsCommonIsSaidOnceAndWhatDiffersIsNamed() {
        Project project = twoLines();
        project.columns[0].concrete.fck = project.columns[3].concrete.fck = 40.0;
        project.columns[5].options["gamma_c"] = 1.5;
        project.columns[1].checkedElsewhere = {{"fire", "Report 12"}};
        const Report report = memorialOf(project).report;
        const QStringList lines = linesBeforeWorking(report);
        for (const char* line :
             {"Concrete|C40, fck\u00a0=\u00a040 MPa||A, B (in each, 1)",
              "Concrete|C30, fck\u00a0=\u00a030 MPa||all the others", "γc, concrete|1.5|stated|B (3)",
              "γs, steel|1.15|by default|all of them", "These differ for A, B (in each, 1):", "fire|Report 12|A (2)",
              "fire|No required time is given, so fire resistance is not checked.|all but these: A (2)"}) {
            QVERIFY2(lines.count(line) == 1, line);
        }
        QCOMPARE(std::ranges::count_if(report.blocks,
                                       [](const ui::report::Block& block) {
                                           const auto* text = std::get_if<ui::report::Paragraph>(&block.content);
                                           return text != nullptr &&
                                                  text->text.plain().startsWith("Compression is positive");
                                       }),
                 1);
    }

    void aWarningOfSeveralLinesIsSaidOnceAndCited() {
        Project project = twoLines();
        for (const std::size_t index : {0U, 1U, 2U, 4U}) {
            project.columns[index].loads.front().name = "Dead";
        }
        const Report report = memorialOf(project).report;
        const QStringList said = linesBeforeWorking(report).filter("is named like an unfactored case");
        QCOMPARE(said.size(), 1);
        QVERIFY2(said.front().startsWith("1|") && said.front().endsWith("|A (all storeys); B (2)"),
                 qPrintable(said.front()));
        QCOMPARE(cellsOf(report, "B 2")["Warnings in the summary"], "1");
        QCOMPARE(cellsOf(report, "B 2")["Verdict"], "PASS (with warnings)");
        QCOMPARE(cellsOf(report, "B 3")["Warnings in the summary"], "–");
    }

    void aNoteOnMostColumnsIsSaidOnce() {
        Project project = twoLines();
        for (Column& column : project.columns) {
            column.code = "en1992-2004";
            column.options["en_annex"] = std::string("uk");
        }
        const QStringList said = linesBeforeWorking(memorialOf(project).report).filter("the national annex is applied");
        QCOMPARE(said.size(), 1);
        QVERIFY(said.front().endsWith("|all of them"));
    }

    void aPassThatTheGeneralMethodFailsIsInTheSummary() {
        Project project = twoLines();
        Column& column = project.columns.back();
        column.code = "en1992-2004";
        column.method = Method::Curvature;
        column.member->length = 4000.0;
        column.section.ties = Ties{8.0, 150.0};
        column.section.pattern->diameter = 20.0;
        applyPattern(column.section);
        column.loads.front().n = 1550e3;
        column.loads.front().moments.x = {20e6, 20e6};
        const QStringList lines = linesBeforeWorking(memorialOf(project).report);
        QCOMPARE(lines.filter(QRegularExpression(R"(^B 3\|.*the general method, which is more exact)")).size(), 1);
    }

    void theDrawingsWarningsAreInTheSummary() {
        Project project = twoLines();
        project.storeys = {{"1"}, {"2"}, {"3"}};
        for (Storey& storey : project.storeys) {
            storey.beamDepth = 600.0;
        }
        QVERIFY(!linesBeforeWorking(memorialOf(project).report).contains("Warnings on the drawings"));
        project.storeys.back().beamDepth = 100.0; // less than r + 5.5·Ø
        for (const bool inFull : {false, true}) {
            const QStringList said = linesBeforeWorking(memorialOf(project, {.everyColumnInFull = inFull}).report)
                                         .filter("that end in the floor");
            QCOMPARE(said.size(), 1);
            QVERIFY2(said.front().endsWith("|A, B (in each, 3)"), qPrintable(said.front()));
        }
    }

    void aLineIsNoBetterThanItsWorstColumn() {
        Project project = twoLines();
        project.columns[3].loads.front().n = 900e3;
        project.columns[4].section.ties->spacing = 600.0; // strong enough, but badly tied
        project.columns[2].section.bars.front().x = -900.0;
        const ui::Memorial memorial = memorialOf(project);
        const QStringList lines = linesBeforeWorking(memorial.report);
        QVERIFY(!memorial.allPass && lines.contains("B|FAIL|2 / 3|2|–|see above"));
        QVERIFY(lines.contains("A|NO RESULT|2 / 3|3|–|see above"));
        QCOMPARE(cellsOf(memorial.report, "B 2")["Detailing"], "FAIL");
        QCOMPARE(cellsOf(memorial.report, "A 3")["Strength"], "–");
        QCOMPARE(lines.filter(QRegularExpression("^Bad input\\|.*900.*\\|3$")).size(), 1);
    }

    void theCriticalColumnsAreWorkedUnlessOthersAreChosen() {
        Project project = twoLines();
        project.columns[1].loads.front().moments.x.top = 50e6;
        project.columns[3].loads.front().n = 700e3;
        project.columns[5].member->typedEffectiveLength.y = 3500.0;
        QCOMPARE(namesOfWorked(project), QStringList({"A 2", "B 3"}));
        project.columns[5].member->typedEffectiveLength.y.reset(); // now none is more slender than A 2
        QCOMPARE(namesOfWorked(project), QStringList({"A 2", "B 1"}));
        QCOMPARE(namesOfWorked(project, {.worked = {project.columns[4].id, 999}}), QStringList{"B 2"});
        project.columns[0].loads.front().n = 3000e3;
        project.columns[2].loads.front().n = 5000e3;
        project.columns[4].loads.front().n = 2500e3;
        QCOMPARE(namesOfWorked(project), QStringList({"A 3", "B 2", "A 2"}));
        QCOMPARE(namesOfWorked(project, {.everyColumnInFull = true}), QStringList());
    }

    void storeysCriteriaAndWhatDoesNotStackArePrinted() {
        Project project = twoLines();
        project.baseLevel = -1000.0;
        project.storeys = {{.name = "1", .level = 2000.0, .beamDepth = 400.0}, {.name = "2", .level = 9000.0}};
        project.designCriteria = DesignCriteria{.barDiameters = {12.5, 16.0}, .largestUtilisation = 0.6};
        project.columns[3].loads.front().n = 1300e3;
        const QStringList lines = linesBeforeWorking(memorialOf(project).report);
        for (const char* text :
             {"1|−1.000|2.000|3.000|400.0", "3 *|9.000|11.800|2.800|–", "Ø12.5, Ø16", "Largest utilisation|0.6",
              "above the office's largest utilisation: B (1).", "B 2 is 2.8 m long, and its storey is 7 m high."}) {
            QVERIFY2(lines.filter(text).size() == 1, text);
        }

        const QStringList ofOneLine =
            linesBeforeWorking(ui::buildMemorial(project, std::span(project.columns).first(3), {}).report);
        QCOMPARE(ofOneLine.filter("The project has 6 columns").size(), 1);
        QCOMPARE(ofOneLine.filter("m long, and its storey").size(), 1);
    }

    void ofManyLoadsTheGoverningAndExtremeAreListed() {
        Project project = twoLines();
        std::vector<Load>& loads = project.columns[0].loads;
        loads.clear();
        for (LoadId id = 1; id <= 20; ++id) {
            loads.push_back({.id = id, .name = "U" + std::to_string(id), .n = 300e3 + 1e3 * id});
        }
        loads[4].moments.x.bottom = -30e6;
        loads[6].moments.y.top = 30e6;
        loads[8].moments = {{29e6, 29e6}, {29e6, 29e6}};
        const QStringList lines = linesBeforeWorking(memorialOf(project).report);
        QStringList listed;
        for (const QString& row : lines.filter(QRegularExpression(R"(^A 1\|U\d)"))) {
            listed << row.section(u'|', 1, 1);
        }
        QCOMPARE(listed, QStringList({"U1", "U5", "U7", "U9", "U20"}));
        QCOMPARE(lines.filter("All 25 loads were checked, and 10 are listed").size(), 1);
    }

    void aStepThatDependsOnTheSectionIsNoCommonMatter() {
        Project project = twoLines();
        project.columns[1] = heavilyReinforced(project.columns[1]);
        for (Column& column : project.columns) {
            changeCode(column, *findCode("aci318-19"));
        }
        const Report report = memorialOf(project, {.worked = {project.columns[0].id}}).report;
        QStringList steps;
        for (const ui::report::Block& block : report.blocks) {
            const auto* step = std::get_if<ui::report::Step>(&block.content);
            steps << (step != nullptr ? step->title.plain() : block.anchors.join(u' '));
        }
        QCOMPARE(steps.count("Peak stress of concrete"), 1);
        QCOMPARE(steps.count("Nominal axial strength"), 1);
        const qsizetype working = steps.indexOf(QRegularExpression(".*/column/.*"));
        QVERIFY(steps.indexOf("Peak stress of concrete") < working &&
                working < steps.indexOf("Nominal axial strength"));
    }

    void eachCodesTablesAreInItsOwnTerms() {
        Project project = twoLines();
        changeCode(project.columns[2], *findCode("aci318-19"));
        changeCode(project.columns[3], *findCode("en1992-2004"));
        const Report report = memorialOf(project).report;
        QVERIFY(cellsOf(report, "A 2").contains("NSd (kN)"));
        QVERIFY(cellsOf(report, "A 3").contains("Pu (kN)"));
        QVERIFY(cellsOf(report, "B 1").contains("NEd (kN)"));
    }
};

PRUMO_REGISTER_TEST(BuildingMemorialTest)

} // namespace prumo::testing

#include "building_memorial_test.moc"
