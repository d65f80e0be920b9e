#include "tests/support/trials.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/render/figure/figure_plot.h"
#include "ui/views/column/diagrams/diagram_view.h"

#include <QAction>
#include <QCheckBox>
#include <QLabel>
#include <QScrollBar>
#include <QTabWidget>
#include <QTextBrowser>
#include <QTreeView>

using namespace prumo;
using namespace prumo::ui;
using namespace prumo::testing;

namespace {

QStringList curveNames(WindowFixture& fixture) {
    const auto& table = fixture.find<DataView>("curves");
    QStringList names;
    for (int row = 0; row < table.rowCount(); ++row) {
        if (table.columnSpan(row, 0) == 1) {
            names << table.model()->index(row, 0).data().toString();
        }
    }
    return names;
}

FigureView& plotOf(WindowFixture& fixture) {
    return fixture.find<DiagramView>("n-m").figureView();
}

bool hasGeneralCurve(WindowFixture& fixture) {
    return !curveNames(fixture).filter("General").isEmpty();
}

} // namespace

class AtAGlanceTest final : public QObject {
    Q_OBJECT
private slots:
    void theFirstTrialColumnFillsThePlotInItsGoverningPlane() {
        WindowFixture fixture(trialColumns("brazilian-columns"));
        QTRY_VERIFY(hasGeneralCurve(fixture));
        const FigureView& view = plotOf(fixture);
        QCOMPARE(view.figure().x.title, "|My|");
        QPolygonF curves;
        std::size_t arrowEnds = 0;
        for (const Series& series : view.figure().series) {
            arrowEnds += series.kind == Series::Kind::Arrows ? series.points.size() : 0;
            for (const FigurePoint& point :
                 series.kind == Series::Kind::Line ? series.points : std::vector<FigurePoint>()) {
                curves << view.pixelOf(point.x, point.y);
            }
        }
        QCOMPARE(arrowEnds, 2U);
        const QSizeF span = curves.boundingRect().size();
        QVERIFY2(span.width() >= 350.0 && span.height() >= 280.0,
                 qPrintable(QString("%1 × %2").arg(span.width()).arg(span.height())));
        QCOMPARE(fixture.window().size(), QSize(1366, 768));
    }

    void everyCurveOfEveryTrialColumnIsNamedAndNoLabelsOverlap_data() {
        QTest::addColumn<QString>("project");
        for (const char* project : {"brazilian-columns", "us-columns", "european-columns", "brazilian-building"}) {
            QTest::newRow(project) << project;
        }
    }
    void everyCurveOfEveryTrialColumnIsNamedAndNoLabelsOverlap() {
        QFETCH(QString, project);
        WindowFixture fixture(trialColumns(project.toStdString()));
        DiagramOptions::of(fixture.document()).set(&DiagramChoices::fourCurves, true);
        for (const Column& column : fixture.document().project().columns) {
            fixture.document().selectColumn(column.id);
            const bool offersGeneral = fixture.results().current()->result->code->info().offers(Method::General) &&
                                       column.method != Method::Section;
            QTRY_VERIFY(plotOf(fixture).shownFigure().title.starts_with(column.name + ',') &&
                        hasGeneralCurve(fixture) == offersGeneral);
            const std::vector<PlacedLabel> labels = plotOf(fixture).plot().labels();
            for (const QString& name : curveNames(fixture)) {
                QVERIFY2(std::ranges::any_of(labels,
                                             [&](const PlacedLabel& each) { return each.text.startsWith(name + ' '); }),
                         (column.name + ": " + name.toStdString()).c_str());
            }
            for (const PlacedLabel& label : labels) {
                QCOMPARE(std::ranges::count_if(
                             labels, [&](const PlacedLabel& each) { return each.rect.intersects(label.rect); }),
                         1);
                QVERIFY(plotOf(fixture).plot().frame().rect.contains(label.rect));
            }
        }
    }

    void anotherCodesOwnCurvesComeFirstAndTheFourAreOneClickAway() {
        WindowFixture fixture(trialColumns("european-columns"));
        QTRY_COMPARE(curveNames(fixture), QStringList({"Curvature, in use", "Stiffness", "General"}));
        fixture.find<QCheckBox>("four-curves").click();
        QTRY_COMPARE(curveNames(fixture), QStringList({"Curvature, in use", "General", "P–M(L)*", "P–M(NL)*",
                                                       "Curvature (NBR)", "Stiffness (NBR)"}));
        auto& table = fixture.find<DataView>("curves");
        QTest::mouseMove(table.viewport(), table.visualRect(table.model()->index(4, 1)).center());
        QTRY_COMPARE(plotOf(fixture).plot().lit(), "P–M(NL)*");
    }

    void theDiagramIsMaximisedOrTakenOutAndComesBack() {
        WindowFixture fixture;
        const FigureView& view = plotOf(fixture);
        const QSize usual = view.size();
        fixture.press(Qt::Key_F11);
        QTRY_VERIFY(view.width() > 1000 && view.height() > 580);
        fixture.window().showView("loads");
        QTRY_COMPARE(view.size(), usual);
        fixture.find<QAction>("detach-diagram").trigger();
        QVERIFY(view.isVisible() && view.window() != &fixture.window());
        view.window()->close();
        QTRY_VERIFY(view.window() == &fixture.window() && view.isVisible());
        QTRY_COMPARE(view.size(), usual);
    }

    void aClickOnAFailureMarksItsFieldAndOffersTheCure() {
        Column column = trialColumns("brazilian-columns").front();
        column.section.laps->length = 300.0;
        WindowFixture fixture({column});
        fixture.find<QAbstractButton>("fold-laps").click();
        auto& field = fixture.find<QWidget>("section.laps.length_mm");
        auto& findings = fixture.find<QTextBrowser>("findings");
        QVERIFY(!field.isVisible());
        QVERIFY(fixture.find<QAbstractButton>("verdict").text().startsWith("FAIL: Detailing\nStrength 0.98: PASS"));
        QTRY_VERIFY(findings.toPlainText().contains("Show the cure"));
        emit findings.anchorClicked(QUrl("fault:0"));
        QVERIFY(field.isVisible() && field.findChild<QWidget*>("fault-mark"));
        QTRY_VERIFY(findings.toPlainText().contains("Lap the bars over 1070 mm"));
        emit findings.anchorClicked(QUrl("action:0"));
        QVERIFY(fixture.settle() && !field.findChild<QWidget*>("fault-mark"));
        QCOMPARE(fixture.results().current()->result->verdict, Verdict::Pass);
        QCOMPARE(fixture.document().undoStack().count(), 1);
    }

    void loadsKeepTheirNamesInSightAndCombinationsComeWorstFirst() {
        WindowFixture fixture({trialColumns("brazilian-columns").front()});
        auto& loads = fixture.find<QTableView>("loads-table");
        QTRY_COMPARE(loads.horizontalScrollBar()->maximum(), 0);
        fixture.find<QAction>("all-load-fields").trigger();
        QTRY_VERIFY(loads.horizontalScrollBar()->maximum() > 0);
        loads.horizontalScrollBar()->setValue(loads.horizontalScrollBar()->maximum());
        QCOMPARE(loads.indexAt({5, 5}).data(), "g");

        fixture.find<QTabWidget>("loads-tabs").setCurrentIndex(1);
        auto& combinations = fixture.find<DataView>("combinations-table");
        QTRY_COMPARE(combinations.rowCount(), 28);
        QVERIFY(std::ranges::is_sorted(combinations.table().rows, std::greater{},
                                       [](const DataRow& row) { return std::get<double>(row.cells[1].value); }));
        combinations.selectRow(27);
        const CombinationResult* shown = shownCombination(*fixture.results().current(), fixture.document().selection());
        QCOMPARE(shown->utilisation, std::get<double>(combinations.table().rows.back().cells[1].value));
    }

    void aBuildingsColumnsStandUnderTheirLines() {
        WindowFixture fixture(trialColumns("brazilian-building"));
        const QAbstractItemModel& model = *fixture.find<QTreeView>("columns-tree").model();
        QCOMPARE(model.rowCount(), 12);
        QCOMPARE(model.rowCount(model.index(11, 0)), 5);
        QCOMPARE(model.index(4, 0, model.index(0, 0)).data(), "P1 Cobertura");
    }

    void researchTabsOpenWithAResultEvenForDesignLoads() {
        WindowFixture fixture({trialColumns("brazilian-columns").at(1)});
        fixture.window().showView("reliability");
        QTRY_VERIFY_WITH_TIMEOUT(fixture.find<QLabel>("reliability-headline").text().contains("An estimate"), 30'000);
        fixture.window().showView("studies");
        QTRY_VERIFY_WITH_TIMEOUT(!fixture.find<FigureView>("study-figure").figure().series.empty(), 30'000);
    }
};

PRUMO_REGISTER_TEST(AtAGlanceTest)
#include "at_a_glance_test.moc"
