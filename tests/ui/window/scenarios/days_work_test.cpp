// Four jobs of an engineer's day, each done with the mouse in the light theme and by the keyboard in the dark one.
#include "core/formats/files.h"
#include "tests/support/memorial_samples.h"
#include "tests/support/scratch.h"
#include "tests/ui/window/scenarios/user.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/views/building/building_tasks.h"
#include "ui/views/import/import_dialog.h"

#include <QLabel>
#include <QRegularExpression>
#include <QTableView>
#include <QTextBrowser>

namespace prumo::testing {
namespace {

constexpr int patience = 120'000;

/// A braced 300 × 300 mm column under characteristic loads. Its slenderness is 11.547 for each metre of length.
void enterSquareColumn(User& user, const QString& length, const QString& loads) {
    user.run("new");
    user.enter("sectionB", "300");
    user.enter("sectionH", "300");
    user.enter("member.length_mm", length);
    user.pasteLoads("Name\tKind\tN\tMx top\tMx bottom\n" + loads);
}

void applyBestLayout(User& user) {
    user.run("show-design");
    user.push("design-apply");
}

QString cellOf(const prumo::ui::DataView& table, const QString& heading, int column) {
    for (int row = 0; row < table.rowCount() && column < table.columnCount(); ++row) {
        if (table.model()->headerData(row, Qt::Vertical).toString().startsWith(heading)) {
            return table.model()->index(row, column).data().toString();
        }
    }
    return {};
}

/// Two column lines of two storeys, as ETABS exports them. C1 carries `force` on each storey.
std::string etabsExport(int force) {
    QString table = "TABLE:  Element Forces - Columns\n"
                    "Story,Column,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n"
                    ",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n";
    int member = 0;
    for (const int storey : {2, 1}) {
        for (const int line : {1, 2}) {
            const QString row = QStringLiteral("Story%1,C%2,%3,ULS1,Combination,%5,-%4,10,4,0,%6\n")
                                    .arg(storey)
                                    .arg(line)
                                    .arg(++member)
                                    .arg((line == 1 ? force : 300) * (3 - storey));
            table += row.arg("0", "6,15") + row.arg("3", "-6,-15");
        }
    }
    return table.toStdString();
}

void importTable(User& user, const std::string& path, const QString& picture) {
    chooseFileWhenAsked(QString::fromStdString(path));
    whenDialogOpens<ui::ImportDialog>([&user](ui::ImportDialog& dialog) {
        try {
            user.push("import");
        } catch (const std::exception& error) { // it must not cross Qt's event loop
            dialog.reject();
            QFAIL(error.what());
        }
    });
    user.run("import-forces");
    user.look(picture);
}

bool finishBuildingTask(User& user) {
    return QTest::qWaitFor([&user] { return !ui::BuildingTasks::of(user.window()).job().isBusy(); }, patience);
}

} // namespace

class DaysWorkTest final : public QObject {
    Q_OBJECT

    static void addWaysOfWorking() {
        QTest::addColumn<bool>("byKeyboard");
        QTest::newRow("mouse-light") << false;
        QTest::newRow("keyboard-dark") << true;
    }
    static User sitDown() {
        QFETCH(const bool, byKeyboard);
        return {byKeyboard ? Hands::Keyboard : Hands::Mouse, byKeyboard ? ui::Theme::Dark : ui::Theme::Light};
    }

private slots:
    void aCornerColumnInPortuguese_data() { addWaysOfWorking(); }
    void aCornerColumnInPortuguese() {
        User user = sitDown();
        user.run("language-pt_BR");
        user.choose("units", "tf");
        user.run("new");
        user.enter("sectionB", "20");
        user.enter("sectionH", "50");
        user.enter("member.length_mm", "2,8");
        user.pasteLoads("ELU 1\t120\t4,5\t-4,5\t2,4\t-2,4\nELU 2\t70\t7,5\t-6\t3,1\t-3,1\n");
        QCOMPARE(user.column().section.shape, (Shape{Rectangle{200, 500}}));
        VERIFY_CLOSE(user.column().loads.at(0).n, 120 * 9806.65, 1e-9);
        QVERIFY2(user.verdict().startsWith("NÃO ATENDE"), qPrintable(user.verdict()));
        user.look("corner-column");

        applyBestLayout(user);
        QVERIFY2(user.verdict().startsWith("ATENDE 0,"), qPrintable(user.verdict()));
        user.look("corner-design");

        user.run("show-memorial");
        user.enter("title-project", "Residencial Aurora");
        const Scratch scratch;
        chooseFileWhenAsked(QString::fromStdString(scratch.path("memorial.pdf")));
        user.run("export-pdf");
        user.look("corner-memorial");
        const QString printed = textOfPdf(scratch.path("memorial.pdf"));
        for (const char* text : {"Memorial de cálculo", "Residencial Aurora", "ATENDE", "tf·m", "48,5"}) { // √12·280/20
            QVERIFY2(printed.contains(text), text);
        }
    }

    void threeCodesAtSlenderness80_data() { addWaysOfWorking(); }
    void threeCodesAtSlenderness80() {
        User user = sitDown();
        enterSquareColumn(user, "6.928", "G\tPermanent\t300\t15\t15\nQ\tLive\t200\t10\t10\n");
        applyBestLayout(user);
        user.run("show-comparison");
        const auto& table = user.find<prumo::ui::DataView>("comparison-table");
        QTRY_COMPARE_WITH_TIMEOUT(table.columnCount(), 3, patience);
        QTRY_COMPARE(cellOf(table, "Slenderness", 0), "80.0");
        QCOMPARE(cellOf(table, "Design axial force", 0), "700.0");           // 1.4·300 + 1.4·200
        QVERIFY(cellOf(table, "Design axial force", 1).startsWith("680.0")); // 1.2·300 + 1.6·200
        QVERIFY(cellOf(table, "Design axial force", 2).startsWith("705.0")); // 1.35·300 + 1.5·200
        const QString reasons = user.find<QTextBrowser>("comparison-reasons").toPlainText();
        for (const char* text : {"ACI 318", "EN 1992", "second-order"}) {
            QVERIFY2(reasons.contains(text, Qt::CaseInsensitive), qPrintable(reasons));
        }
        user.look("comparison");
    }

    void theGeneralMethodAndBetaAtSlenderness120_data() { addWaysOfWorking(); }
    void theGeneralMethodAndBetaAtSlenderness120() {
        User user = sitDown();
        enterSquareColumn(user, "10.392", "G\tPermanent\t150\t6\t6\nQ\tLive\t100\t4\t4\n");
        user.choose("method", "Curvature");
        QVERIFY2(user.verdict().startsWith("OUT OF SCOPE"), qPrintable(user.verdict())); // it stops at λ = 90
        user.choose("method", "General");
        user.enter("concrete.creep_coefficient", "2");
        applyBestLayout(user);
        QVERIFY2(user.verdict().startsWith("PASS"), qPrintable(user.verdict()));
        user.run("show-member");
        user.look("member");

        user.run("show-reliability");
        user.push("reliability-run");
        const auto& headline = user.find<QLabel>("reliability-headline");
        QTRY_VERIFY2_WITH_TIMEOUT(headline.text().contains("target of 3.8"), qPrintable(headline.text()), patience);
        // Designs to the codes lie near the target; this guards against no number, not against a wrong one.
        const double beta = QRegularExpression("β = ([\\d.]+)").match(headline.text()).captured(1).toDouble();
        QVERIFY2(beta > 2.5 && beta < 7.0, qPrintable(headline.text()));
        user.look("reliability");
    }

    void aBuildingFromEtabs_data() { addWaysOfWorking(); }
    void aBuildingFromEtabs() {
        User user = sitDown();
        const Scratch scratch;
        user.run("new");
        importTable(user, scratch.write("forces.csv", etabsExport(450)), "imported");
        QCOMPARE(user.project().columns.size(), 4U); // the untouched starter column is gone
        user.run("design-all");
        QVERIFY(finishBuildingTask(user));
        const auto named = [&user](const char* name) {
            return std::ranges::find(user.project().columns, name, &Column::name);
        };
        QVERIFY(named("C1 Story1") != user.project().columns.end());
        VERIFY_CLOSE(named("C1 Story1")->loads.at(0).n, 900e3, 1e-9);

        user.run("show-column");
        for (int step = 0; step < 5 && user.column().name != "C1 Story1"; ++step) {
            user.run("next-column");
        }
        QCOMPARE(user.column().name, "C1 Story1");
        QVERIFY2(user.verdict().startsWith("NEEDS INPUT"), qPrintable(user.verdict()));
        user.enter("sectionB", "450");
        QVERIFY2(user.verdict().contains("Give the length"), qPrintable(user.verdict()));
        user.enter("member.length_mm", "3.2");
        QVERIFY2(!user.verdict().startsWith("NEEDS INPUT"), qPrintable(user.verdict()));
        const Section changed = user.column().section;

        importTable(user, scratch.write("forces.csv", etabsExport(600)), "imported-again");
        VERIFY_CLOSE(named("C1 Story1")->loads.at(0).n, 1200e3, 1e-9);
        QCOMPARE(named("C1 Story1")->section, changed);
        QVERIFY(user.find<ui::NoticeBar>("notice").text().contains("C1 Story1"));

        user.run("design-all");
        QVERIFY(finishBuildingTask(user));
        const auto schedule = [&](const char* name) {
            chooseFileWhenAsked(QString::fromStdString(scratch.path(name)));
            user.run("export-schedule");
            const std::string text = finishBuildingTask(user) ? readFile(scratch.path(name)) : "";
            return QString::fromStdString(text).split(u'\n').filter("Story");
        };
        QCOMPARE(schedule("unconfirmed.csv").filter("NEEDS INPUT").size(), 3);

        user.find<QTableView>("building-table").selectAll();
        user.find<QAction>("confirm-selected").trigger();
        const QStringList rows = schedule("schedule.csv");
        user.look("building");
        QCOMPARE(rows.filter("PASS", Qt::CaseInsensitive).size(), 4);
        QVERIFY(rows.filter("C1 Story1").value(0).contains("450"));
    }
};

PRUMO_REGISTER_TEST(DaysWorkTest)

} // namespace prumo::testing

#include "days_work_test.moc"
