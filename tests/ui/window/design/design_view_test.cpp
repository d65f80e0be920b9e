#include "core/project/project_file.h"
#include "tests/support/kept_files.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/data_view.h"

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
        column.loads.front().n = 3500e3;
        WindowFixture fixture({column});
        fixture.window().showView("design");
        QTRY_VERIFY_WITH_TIMEOUT(fixture.find<QLabel>("design-remarks").text().contains("Enlarge the section"), 60000);
        QVERIFY(!fixture.find<QPushButton>("design-apply").isEnabled());
    }
};

PRUMO_REGISTER_TEST(DesignViewTest)
#include "design_view_test.moc"
