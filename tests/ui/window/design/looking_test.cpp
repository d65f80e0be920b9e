#include "app/gui/features.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/frame/examples.h"

using namespace prumo;
using namespace prumo::testing;

class LookingTest final : public QObject {
    Q_OBJECT
private slots:
    void openingAWindowAndItsViewsEditsNothing() {
        WindowFixture fixture(ui::welcomeProject().columns);
        fixture.reopenWindow();
        for (const ui::ViewSpec& view : ui::allFeatures().views) {
            QVERIFY(fixture.window().showView(view.id) != nullptr);
            for (const Column& column : fixture.document().project().columns) {
                fixture.document().selectColumn(column.id);
                QCoreApplication::processEvents();
            }
            QVERIFY2(fixture.document().undoStack().count() == 0, qPrintable(QString(view.id)));
        }
    }
};

PRUMO_REGISTER_TEST(LookingTest)
#include "looking_test.moc"
