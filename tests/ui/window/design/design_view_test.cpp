#include "core/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/support/kept_files.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/frame/new_project.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/views/design/criteria_dialog.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

using namespace prumo;
using namespace prumo::testing;

class DesignViewTest final : public QObject {
    Q_OBJECT
private slots:
    void oneClickMendsAFailingColumnAndUndoBringsItBack() {
        Column column = sampleWindowColumn();
        column.section.bars.resize(2);
        column.section.pattern.reset();
        WindowFixture fixture({column});
        const Section before = fixture.column().section;
        QCOMPARE(fixture.results().current()->result->verdict == Verdict::Pass, false);
        fixture.window().showView("design");
        QTRY_VERIFY_WITH_TIMEOUT(fixture.find<ui::DataView>("design-proposals").rowCount() > 1, 60000);
        QTest::mouseClick(&fixture.find<QPushButton>("design-apply"), Qt::LeftButton);
        QVERIFY(fixture.settle());
        QCOMPARE(fixture.results().current()->result->verdict, Verdict::Pass);
        fixture.press(Qt::CTRL | Qt::Key_Z);
        QVERIFY(fixture.column().section == before);
    }

    void itSaysFirstThatFireGovernsTheSteel() {
        Column column = stackedColumn("P1", "1", 600.0);
        column.fire = Fire{.required = 90.0, .loadLevel = 0.7};
        WindowFixture fixture({column});
        fixture.window().showView("design");
        QTRY_VERIFY_WITH_TIMEOUT(fixture.find<QLabel>("design-summary").text().startsWith("Fire governs"), 60000);
        QTest::mouseClick(&fixture.find<QPushButton>("design-apply"), Qt::LeftButton);
        QVERIFY(fixture.settle());
        QCOMPARE(fixture.results().current()->result->verdict, Verdict::Pass);
    }

    void criteriaSteerTheListAndAreOneUndoStep() {
        WindowFixture fixture;
        fixture.window().showView("design");
        const auto& table = fixture.find<ui::DataView>("design-proposals");
        QVERIFY(!fixture.find<QPushButton>("design-line").isVisible());
        whenDialogOpens<ui::CriteriaDialog>([](ui::CriteriaDialog& dialog) {
            for (QCheckBox* size : dialog.findChildren<QCheckBox*>("stock-bar")) {
                size->setChecked(size->text() == u"Ø20");
            }
            auto* largest = dialog.findChild<ui::NumberField*>("largest_utilisation");
            largest->setText("90");
            largest->setModified(true);
            dialog.accept();
            QVERIFY(dialog.isVisible());
            largest->setText("0.9");
            largest->setModified(true);
            dialog.accept();
        });
        QTest::mouseClick(&fixture.find<QPushButton>("design-criteria"), Qt::LeftButton);
        QCOMPARE(fixture.document().project().designCriteria.value().barDiameters, std::vector{20.0});
        QCOMPARE(fixture.document().project().designCriteria->largestUtilisation, 0.9);
        QVERIFY(fixture.find<QLabel>("design-criteria-summary").text().startsWith("Bars: Ø20 "));
        QTRY_VERIFY_WITH_TIMEOUT(table.rowCount() > 1, 60000);
        for (int row = 0; row < table.rowCount(); ++row) {
            QVERIFY(table.model()->index(row, 0).data().toString().contains("Ø20"));
        }
        fixture.document().undoStack().undo();
        QVERIFY(!fixture.document().project().designCriteria);
    }

    void aLayoutThatBreaksItsLineIsMarkedAndTheLineCanBeDesigned() {
        WindowFixture fixture({stackedColumn("P1", "1", 300), stackedColumn("P1", "2", 1900)});
        fixture.document().editProject({}, [](Project& project) { project.designCriteria = DesignCriteria{}; });
        fixture.window().showView("design");
        QTRY_VERIFY_WITH_TIMEOUT(fixture.find<QLabel>("design-remarks").text().contains("do not carry on"), 60000);
        QTest::mouseClick(&fixture.find<QPushButton>("design-line"), Qt::LeftButton);
        const std::vector<Column>& columns = fixture.document().project().columns;
        QTRY_VERIFY_WITH_TIMEOUT(fixture.document().undoStack().count() == 2, 60000);
        QVERIFY(columns[0].section.bars == columns[1].section.bars);
    }

    void theAdvisedSectionAndConcreteCanBeApplied() {
        WindowFixture fixture({stackedColumn("P1", "1", 4200)});
        fixture.window().showView("design");
        auto& table = fixture.find<ui::DataView>("design-proposals");
        for (const int row : {0, 1}) {
            QTRY_COMPARE_WITH_TIMEOUT(table.rowCount(), 2, 60000);
            QVERIFY(fixture.find<QLabel>("design-summary").text().contains("Enlarge the section: "));
            table.selectRow(row);
            QTest::mouseClick(&fixture.find<QPushButton>("design-apply"), Qt::LeftButton);
            QVERIFY(fixture.settle());
            QCOMPARE(fixture.results().current()->result->verdict, Verdict::Pass);
            QCOMPARE(fixture.column().concrete.fck > 30.0, row == 1);
            fixture.document().undoStack().undo();
        }
    }

    void aLinesLayoutsCanBeLappedAsTheyAreDrawn() {
        WindowFixture fixture({stackedColumn("P1", "1", 3100)}); // it needs over 4 % of steel
        fixture.document().editProject({}, [](Project& project) { project.designCriteria = DesignCriteria{}; });
        fixture.window().showView("design");
        QTRY_VERIFY_WITH_TIMEOUT(fixture.find<ui::DataView>("design-proposals").rowCount() > 0, 60000);
        QTest::mouseClick(&fixture.find<QPushButton>("design-apply"), Qt::LeftButton);
        const SectionProperties applied = propertiesOf(fixture.column().section);
        QVERIFY(fixture.column().section.laps && 2.0 * applied.steelRatio() <= 0.08);
    }

    void aNewProjectHasItsCodesUsualCriteria() {
        const WindowFixture fixture;
        const Project american = ui::newProject({.defaults = ProjectDefaults{.code = "aci318-19"}});
        VERIFY_NEAR(american.designCriteria.value().barDiameters.back(), 1.41 * 25.4, 1e-9);
        ui::saveOfficeTemplate(
            {.defaults = ProjectDefaults{}, .designCriteria = DesignCriteria{.barDiameters = {16.0}}});
        QCOMPARE(ui::newProject({}).designCriteria.value().barDiameters, std::vector{16.0});
    }

    void aSearchedStrengthGoesToTheWholeGroup() {
        std::vector<Column> group = readProject(faultFile("columns/group-with-search.prumo")).project.columns;
        group[1].loads[0].n = 2200e3; // too much for its C25
        WindowFixture fixture(group);
        fixture.window().showView("design");
        fixture.find<QCheckBox>("search-fck").click();
        QTRY_VERIFY_WITH_TIMEOUT(fixture.find<ui::DataView>("design-proposals").rowCount() > 0, 60000);
        QTest::mouseClick(&fixture.find<QPushButton>("design-apply"), Qt::LeftButton);
        QVERIFY(fixture.settle());
        for (const Column& member : fixture.document().project().columns) {
            QVERIFY(member.concrete.fck > 25.0);
            QCOMPARE(fixture.results().outcome(member.id)->result->verdict, Verdict::Pass);
        }
    }

    void whereNothingFitsNothingCanBeApplied() {
        Column column = sampleWindowColumn();
        column.loads.front().n = 200e6; // beyond any section that is advised
        WindowFixture fixture({column});
        fixture.window().showView("design");
        QTRY_VERIFY_WITH_TIMEOUT(fixture.find<QLabel>("design-remarks").text().contains("Enlarge the section"), 60000);
        QVERIFY(!fixture.find<QPushButton>("design-apply").isEnabled());
    }
};

PRUMO_REGISTER_TEST(DesignViewTest)
#include "design_view_test.moc"
