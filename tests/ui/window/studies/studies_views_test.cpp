#include "core/formats/files.h"
#include "tests/support/gravity_column.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/figure_output.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/render/research/reliability_text.h"
#include "ui/views/research/study_results.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPdfWriter>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>

namespace prumo::testing {
namespace {

void clickButton(WindowFixture& fixture, const char* name) {
    QTest::mouseClick(&fixture.find<QPushButton>(name), Qt::LeftButton);
}

void typeIntoCell(QTableView& table, int row, int column, const QString& text) {
    table.edit(table.model()->index(row, column));
    typeInto(*table.indexWidget(table.model()->index(row, column)), text);
    QCoreApplication::processEvents();
}

QString formHeadlineOf(const Column& column) {
    return QString::fromStdString("β = " + ui::indexText(betaByForm(column), {}) + " by FORM");
}

} // namespace

class StudiesViewsTest final : public QObject {
    Q_OBJECT
private slots:
    void formFollowsEditsAndSamplesGoOutOfDate() {
        WindowFixture fixture({gravityColumn()});
        fixture.window().showView("reliability");
        const auto& headline = fixture.find<QLabel>("reliability-headline");
        QTRY_VERIFY(headline.text().contains(formHeadlineOf(gravityColumn())));
        clickButton(fixture, "reliability-run");
        QTRY_VERIFY_WITH_TIMEOUT(headline.text().contains("reaches the target of 3.8"), 60'000);
        auto& plots = fixture.find<QTabWidget>("reliability-plots");
        for (int tab = 0; tab < plots.count(); ++tab) {
            plots.setCurrentIndex(tab);
            QVERIFY(qobject_cast<ui::FigureView*>(plots.currentWidget())->figure().series.size() >= 2);
        }
        typeInto(fixture.find<QLineEdit>("reliability-target"), "6,5");
        QTRY_VERIFY(headline.text().contains("is below the target of 6.5"));

        typeIntoCell(fixture.find<QTableView>("reliability-variables"), 9, 3, "0,4");
        QCOMPARE(fixture.column().reliability.variables.at(0).scatter, 0.4);
        QTRY_VERIFY(headline.text().contains(formHeadlineOf(fixture.column())));
        fixture.document().undoStack().undo();
        QTRY_VERIFY(headline.text().contains("is below the target of 6.5"));
    }

    void badReliabilityInputIsToldAndKept() {
        WindowFixture fixture({gravityColumn(), sampleWindowColumn()});
        fixture.window().showView("reliability");
        const auto& notice = fixture.find<ui::NoticeBar>("reliability-notice");
        auto& variables = fixture.find<QTableView>("reliability-variables");
        QTRY_VERIFY(variables.model()->index(0, 3).data().isValid());
        typeIntoCell(variables, 0, 3, "-0.1");
        QTRY_VERIFY(notice.text().contains("cannot be negative"));
        QCOMPARE(variables.model()->index(0, 3).data(Qt::EditRole).toString(), "-0.1");
        typeIntoCell(variables, 0, 3, " ");
        QAbstractItemModel& correlations = *fixture.find<QTableView>("reliability-correlations").model();
        correlations.setData(correlations.index(2, 1), "-0.7");
        QTRY_VERIFY(notice.text().contains("matrix is impossible"));
        fixture.document().selectColumn(fixture.document().project().columns.at(1).id);
        fixture.document().editCurrent("pull", [](Column& column) { column.loads.front().n = -1e5; });
        QTRY_VERIFY(notice.text().contains("needs characteristic loads"));
    }

    void aLongRunCanBeCancelled() {
        WindowFixture fixture({gravityColumn()});
        fixture.window().showView("reliability");
        fixture.find<QSpinBox>("reliability-samples").setValue(mostSamples);
        const auto& button = fixture.find<QPushButton>("reliability-run");
        clickButton(fixture, "reliability-run");
        QCOMPARE(button.text(), "Cancel");
        clickButton(fixture, "reliability-run");
        fixture.find<QSpinBox>("reliability-samples").setValue(100);
        clickButton(fixture, "reliability-run");
        QTRY_VERIFY_WITH_TIMEOUT(fixture.find<QLabel>("reliability-headline").text().contains("interval"), 60'000);
    }

    void aSweepIsRunAndExported() {
        WindowFixture fixture({gravityColumn()});
        fixture.window().showView("studies");
        const auto& notice = fixture.find<ui::NoticeBar>("study-notice");
        const auto& plot = fixture.find<ui::FigureView>("study-figure");
        QTRY_COMPARE_WITH_TIMEOUT(plot.figure().series.size(), 3, 60'000);
        typeInto(fixture.find<QLineEdit>("sweep-first-to"), "5");
        clickButton(fixture, "study-run");
        QVERIFY(notice.text().contains("is empty"));
        typeInto(fixture.find<QLineEdit>("sweep-first-to"), "60");
        clickButton(fixture, "study-run");
        QTRY_COMPARE_WITH_TIMEOUT(plot.figure().series.size(), 3, 60'000);
        VERIFY_CLOSE(plot.figure().series.front().points.back().y, 235.2e6, 1e-4); // NBR: 1680 kN at 80 + 60 mm

        const QTemporaryDir folder;
        chooseFileWhenAsked(folder.filePath("study.csv"));
        clickButton(fixture, "study-export");
        QCOMPARE(std::ranges::count(readFile(folder.filePath("study.csv").toStdString()), '\n'), 1 + 3 * 17);
        fixture.document().editCurrent("fck", [](Column& column) { column.concrete.fck = 40.0; });
        QVERIFY(plot.figure().series.empty());
        QTRY_COMPARE_WITH_TIMEOUT(plot.figure().series.size(), 3, 60'000);
        fixture.find<QComboBox>("study-source").setCurrentIndex(4);
        QTRY_COMPARE_WITH_TIMEOUT(plot.figure().series.size(), 8, 60'000);
    }

    void oliveirasFigureHasHisValuesBesideOurs() {
        WindowFixture fixture;
        fixture.window().showView("studies");
        fixture.find<QComboBox>("study-source").setCurrentIndex(1);
        const auto& plot = fixture.find<ui::FigureView>("study-figure");
        QTRY_COMPARE_WITH_TIMEOUT(plot.figure().series.size(), 2 * 3 * 2, 120'000);
        const ui::Series& his = plot.figure().series.at(1);
        QCOMPARE(his.key, "published");
        QCOMPARE(his.points.front().x, 0.5);
        QCOMPARE(his.points.front().y, 4.9282); // the first row of his appendix
    }

    void chartsMarkTheLoadAndPrint() {
        WindowFixture fixture({gravityColumn()});
        qobject_cast<QTabWidget*>(fixture.window().showView("studies"))->setCurrentIndex(1);
        const auto& plot = fixture.find<ui::FigureView>("chart-figure");
        QTRY_VERIFY(!plot.figure().series.empty());
        VERIFY_CLOSE(plot.figure().series.back().points.at(0).y, 0.49, 1e-9);
        fixture.find<QComboBox>("chart-kind").setCurrentIndex(3);
        QTRY_COMPARE(plot.figure().title, "Design chart μx–μy at ν = 0.49");
        const QTemporaryDir folder;
        {
            QPdfWriter pages(folder.filePath("chart.pdf"));
            ui::printFigure(plot.figure(), pages);
        }
        QVERIFY(readFile(folder.filePath("chart.pdf").toStdString()).find("/Font") != std::string::npos);
    }
};

PRUMO_REGISTER_TEST(StudiesViewsTest)

} // namespace prumo::testing

#include "studies_views_test.moc"
