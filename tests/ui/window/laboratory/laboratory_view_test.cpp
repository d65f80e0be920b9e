#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/views/research/laboratory/test_sources.h"
#include "ui/views/research/laboratory/test_table.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QTabWidget>
#include <QTemporaryFile>

using namespace prumo;
using namespace prumo::testing;
using namespace prumo::ui;

namespace {

/// The window on its Laboratory view.
struct LaboratoryFixture : WindowFixture {
    LaboratoryFixture() { window().showView("laboratory"); }

    /// A cell of the general method's row: 1 is the count, and 2 the mean.
    double general(std::size_t column) {
        const auto& rows = find<TestTable>("test-summary").table().rows;
        const double* value = rows.empty() ? nullptr : std::get_if<double>(&rows.back().cells.at(column).value);
        return value != nullptr ? *value : -1.0;
    }

    void openTests(const QByteArray& table) {
        QTemporaryFile file;
        file.open();
        file.write(table);
        file.close();
        window().findChild<TestSourcePanel*>()->openFile(file.fileName());
    }
};

const QByteArray oneTest = "id,b_mm,h_mm,bars,length_mm,ey_mm,fc_mpa,fy_mpa,p_test_kn\n"
                           "<b>mine</b>,200,200,0:70:300 0:-70:300,3000,20,30,500,900\n";

} // namespace

class LaboratoryViewTest final : public QObject {
    Q_OBJECT
private slots:
    void filtersAndFactorsChangeTheSummary() {
        LaboratoryFixture fixture;
        QTRY_COMPARE(fixture.general(1), 420.0);
        fixture.find<QComboBox>("test-collection").setCurrentText("leite");
        QTRY_COMPARE(fixture.general(1), 319.0);
        QTest::keyClick(&fixture.find<QCheckBox>("test-doubtful"), Qt::Key_Space);
        QTRY_COMPARE(fixture.general(1), 316.0);
        QTest::keyClick(&fixture.find<QCheckBox>("test-factored"), Qt::Key_Space);
        QTRY_VERIFY(fixture.general(2) > 1.15);
        typeInto(fixture.find<NumberField>("test-slenderness-from"), "500");
        QTRY_COMPARE(fixture.general(1), 0.0);
        QVERIFY(fixture.find<FigureView>("test-loads").figure().series.empty());
    }
    void everyPageShowsTheChosenMethod() {
        LaboratoryFixture fixture;
        QTRY_COMPARE(fixture.general(1), 420.0);
        QTest::keyClick(&fixture.find<TestTable>("test-summary"), Qt::Key_Up);
        for (int page = 1; page < 6; ++page) {
            fixture.find<QTabWidget>("test-pages").setCurrentIndex(page);
        }
        for (const char* name : {"test-loads", "test-ratios", "test-deflections"}) {
            QCOMPARE(fixture.find<FigureView>(name).figure().title, std::string("Stiffness"));
            QCOMPARE(fixture.find<FigureView>(name).figure().series.back().key, std::string("trend"));
        }
        QCOMPARE(fixture.find<FigureView>("test-boxes").figure().boxes.size(), std::size_t{9});
        QCOMPARE(fixture.find<TestTable>("test-deflection-table").columnCount(), 5);
        QCOMPARE(fixture.find<TestTable>("test-list").model()->rowCount(), 420);
    }
    void aClickOpensAUsersSpecimenAndUndoRemovesIt() {
        LaboratoryFixture fixture;
        fixture.openTests(oneTest);
        QTRY_COMPARE(fixture.general(1), 1.0);
        auto& view = fixture.find<FigureView>("test-loads");
        view.repaint();
        const FigurePoint point = view.figure().series.back().points.at(0);
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.pixelOf(point.x, point.y).toPoint());
        QCOMPARE(fixture.column().name, std::string("<b>mine</b>"));
        QCOMPARE(fixture.column().loads.at(0).moments.x.top, 18e6);
        fixture.document().undoStack().undo();
        QCOMPARE(fixture.document().project().columns.size(), std::size_t{1});
    }
    void aBadFileIsNamedAndChangesNothing() {
        LaboratoryFixture fixture;
        fixture.openTests(QByteArray(oneTest).replace("3000", "long"));
        QVERIFY(fixture.find<QLabel>("test-problem").text().contains("length_mm"));
        QTRY_COMPARE(fixture.general(1), 420.0);
    }
    void similarTestsFollowTheColumn() {
        LaboratoryFixture fixture;
        QTest::keyClick(&fixture.find<QCheckBox>("test-similar"), Qt::Key_Space);
        const auto& caution = fixture.find<QLabel>("similar-caution");
        fixture.document().editCurrent("eccentric",
                                       [](Column& column) { column.loads.at(0).moments = {{20e6, 20e6}, {}}; });
        QTRY_VERIFY(fixture.general(1) >= 10.0 && fixture.general(1) < 200.0);
        QVERIFY(!caution.isVisible());
        fixture.document().editCurrent("long", [](Column& column) { column.member->length = 11000.0; });
        QTRY_COMPARE(fixture.general(1), 0.0);
        QVERIFY(caution.isVisible() && caution.text().contains("No test"));
    }
};

PRUMO_REGISTER_TEST(LaboratoryViewTest)
#include "laboratory_view_test.moc"
