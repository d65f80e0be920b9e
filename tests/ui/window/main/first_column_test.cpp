#include "tests/ui/window/section/section_fixture.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/views/column/diagrams/diagram_view.h"

#include <QSignalSpy>
#include <QTableView>
#include <QTemporaryDir>

namespace prumo::testing {

class FirstColumnTest final : public QObject {
    Q_OBJECT
private slots:
    void drawLoadUndoSaveAndReopen() {
        SectionFixture app;
        const auto verdict = [&app] {
            app.settle();
            return app.find<QWidget>("verdict").accessibleDescription();
        };
        auto& diagram = *static_cast<ui::DiagramView*>(app.window().showView("n-m"));
        ui::DiagramOptions::of(app.document()).set(&ui::DiagramChoices::plane, Axis::X);
        QSignalSpy drawn(&diagram, &ui::DiagramView::upToDate);

        app.press(Qt::Key_R);
        app.drag({-200, 150}, {100, -150});
        QCOMPARE(app.section().shape, (Shape{Rectangle{300, 300}}));
        app.press(Qt::Key_B);
        app.click({0, 100});
        QCOMPARE(app.section().bars.size(), 5U);
        drawn.clear();
        const QString passing = verdict();
        QVERIFY2(passing.startsWith("PASS"), qPrintable(passing));
        const Column designed = app.column();

        QTRY_VERIFY(!drawn.isEmpty());
        ui::FigureView& figure = diagram.figureView();
        dragMouse(figure, figure.pixelOf(10e6, 600e3).toPoint(), figure.pixelOf(100e6, 1900e3).toPoint());
        VERIFY_NEAR(app.column().loads.at(0).n, 1900e3, 40e3);
        QVERIFY(verdict().startsWith("FAIL"));
        QVERIFY(app.find<QTableView>("loads-table").selectionModel()->isRowSelected(0));

        app.press(Qt::CTRL | Qt::Key_Z);
        QVERIFY(app.column() == designed);
        const QTemporaryDir folder;
        chooseFileWhenAsked(folder.filePath("first.prumo"));
        app.press(Qt::CTRL | Qt::Key_S);
        app.press(Qt::CTRL | Qt::Key_N);
        QCOMPARE(app.section().bars.size(), 4U);

        app.reopenWindow();
        chooseFileWhenAsked(folder.filePath("first.prumo"));
        app.press(Qt::CTRL | Qt::Key_O);
        QCOMPARE(app.section(), designed.section);
        QCOMPARE(app.column().loads, designed.loads);
        QCOMPARE(verdict(), passing);
    }
};

PRUMO_REGISTER_TEST(FirstColumnTest)

} // namespace prumo::testing

#include "first_column_test.moc"
