#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/number_field.h"

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QTableView>
#include <QToolButton>

namespace prumo::testing {
namespace {

/// Clicks the button beside a field, and gives the dialog that it opens.
QDialog& openHelper(WindowFixture& fixture, const QString& key) {
    fixture.find<QToolButton>(key + "-helper").click();
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr) {
        throw std::logic_error("no dialog opened");
    }
    dialog->activateWindow();
    if (!QTest::qWaitFor([dialog] { return QApplication::activeWindow() == dialog; })) {
        throw std::logic_error("the dialog did not take the focus");
    }
    return *dialog;
}

/// Leaves the field with Tab, since Enter would close the dialog.
void fillIn(QDialog& dialog, const QString& name, const QString& text) {
    auto* field = dialog.findChild<QLineEdit*>(name);
    field->setFocus();
    field->selectAll();
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Tab);
}

QPushButton* applyButton(QDialog& dialog) {
    return dialog.findChild<QPushButton*>("apply");
}

Column swayingColumn(const char* name, const char* code) {
    Column column = sampleWindowColumn();
    column.name = name;
    column.code = code;
    column.member->support.x = Support::Sway;
    return column;
}

void pasteFloors(QDialog& dialog, const QString& text) {
    QGuiApplication::clipboard()->setText(text);
    auto* table = dialog.findChild<QTableView*>("floors");
    table->setFocus();
    QTest::keySequence(table, QKeySequence::Paste);
}

} // namespace

class HelperDialogsTest final : public QObject {
    Q_OBJECT
private slots:
    void creepFollowsHumidity() {
        Column column = sampleWindowColumn();
        column.section.shape = Rectangle{400, 400};
        WindowFixture fixture({column});
        QDialog& dialog = openHelper(fixture, "concrete.creep_coefficient");
        fillIn(dialog, "humidity", "20");
        QVERIFY(!applyButton(dialog)->isEnabled());
        fillIn(dialog, "humidity", "50");
        QTest::mouseClick(applyButton(dialog), Qt::LeftButton);
        VERIFY_NEAR(fixture.column().concrete.creepCoefficient, 3.152, 5e-4); // Table 8.1 at h0 = 200 mm and 28 days
        fixture.document().undoStack().undo();
        QCOMPARE(fixture.column().concrete.creepCoefficient, 2.0);
    }

    void aSwayColumnGetsBothEffectiveLengths() {
        WindowFixture fixture({swayingColumn("P1", "en1992-2004")});
        QDialog& dialog = openHelper(fixture, "member.le_about_x_mm");
        QVERIFY(!applyButton(dialog)->isEnabled()); // a mechanism so far
        dialog.findChild<QComboBox*>("bottom-kind")->setCurrentIndex(1);
        fillIn(dialog, "top-beam-1-width", "200");
        QVERIFY(!applyButton(dialog)->isEnabled()); // half a beam
        fillIn(dialog, "top-beam-1-depth", "600");
        fillIn(dialog, "top-beam-1-length", "4,0");
        QTest::mouseClick(applyButton(dialog), Qt::LeftButton);
        // So stiff a beam leaves k = 0.1 at both ends: 2800 × √1.5 and 2800 × 0.5909.
        VERIFY_NEAR(fixture.column().member->typedEffectiveLength.x, 2800.0 * std::sqrt(1.5), 1e-6);
        VERIFY_NEAR(fixture.column().member->sway.x.bracedEffectiveLength, 2800.0 * 13.0 / 22.0, 1e-6);
        QCOMPARE(openHelper(fixture, "member.le_about_x_mm").findChild<QLineEdit*>("top-beam-1-width")->text(), "200");
    }

    void theEffectiveLengthFollowsUntilItIsTypedOver() {
        WindowFixture fixture;
        QDialog& dialog = openHelper(fixture, "member.le_about_x_mm");
        fillIn(dialog, "clear-length", "2.4");
        fillIn(dialog, "top-beam-1-width", "200");
        fillIn(dialog, "top-beam-1-depth", "600");
        fillIn(dialog, "top-beam-1-length", "4");
        QTest::mouseClick(applyButton(dialog), Qt::LeftButton);
        auto& field = fixture.find<QLineEdit>("member.le_about_x_mm");
        QCOMPARE(field.text(), "2.6"); // l0 + h, NBR 6118 15.6
        typeInto(fixture.find<QWidget>("member.length_mm"), "3.8");
        QCOMPARE(field.text(), "3.6");
        typeInto(field, "1");
        QCOMPARE(fixture.column().member->effectiveLength(Axis::X), 3600.0); // locked

        fixture.find<QAction>("member.le_about_x_mm-type-over").trigger();
        typeInto(field, "3");
        QVERIFY(!fixture.column().member->frames.x);
        QCOMPARE(fixture.column().member->effectiveLength(Axis::X), 3000.0);
        fixture.document().undoStack().undo();
        fixture.document().undoStack().undo();
        QVERIFY(field.isReadOnly());
        QCOMPARE(openHelper(fixture, "member.le_about_x_mm").findChild<QLineEdit*>("clear-length")->text(), "3.4");
    }

    void gammaZComesFromAPastedTable() {
        WindowFixture fixture(
            {swayingColumn("P1", "nbr6118-2023"), swayingColumn("P2", "aci318-19"), sampleWindowColumn()});
        QDialog& dialog = openHelper(fixture, "member.gamma_z_about_x");
        pasteFloors(dialog, "3\t10\tabc\t5\n");
        QVERIFY(dialog.findChild<QLabel*>("answer")->text().contains("abc"));
        QVERIFY(!applyButton(dialog)->isEnabled());
        pasteFloors(dialog, "Piso\tz\tH\tV\td\r\nCobertura\t6,0\t20\t800\t12\r\nTipo\t3,0\t10\t1.000,0\t5\r\n");
        dialog.findChild<QCheckBox*>("every-column")->click();
        QTest::mouseClick(applyButton(dialog), Qt::LeftButton);
        const std::vector<Column>& columns = fixture.document().project().columns;
        VERIFY_NEAR(columns[0].member->sway.x.gammaZ, 1.0 / (1.0 - 14.6 / 150.0), 1e-9);
        VERIFY_NEAR(columns[1].member->sway.x.stabilityIndex, 0.1, 1e-9);
        QVERIFY(!columns[2].member->sway.x.gammaZ);
    }

    void aStoreyShowsWhatItsCodeReads() {
        WindowFixture fixture({swayingColumn("P1", "aci318-19")});
        QVERIFY(!fixture.find<QWidget>("member.gamma_z_about_x").isVisible());
        QVERIFY(!fixture.find<QWidget>("member.stability_index_about_y").isVisible());
        typeInto(fixture.find<QWidget>("member.stability_index_about_x"), "0,12");
        QCOMPARE(fixture.column().member->sway.x.stabilityIndex, 0.12);
        typeInto(fixture.find<QWidget>("section.laps.share"), "50");
        QCOMPARE(fixture.column().section.laps.value().share, 0.5);
    }
};

PRUMO_REGISTER_TEST(HelperDialogsTest)

} // namespace prumo::testing

#include "helper_dialogs_test.moc"
