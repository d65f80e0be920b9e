#include "core/check/check.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/views/column/results/methods_table.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QTabWidget>
#include <QTextBrowser>

namespace prumo::testing {

class PropertiesTest final : public QObject {
    Q_OBJECT

    static QString verdict(WindowFixture& app) {
        app.settle();
        return app.find<QAbstractButton>("verdict").accessibleDescription();
    }

private slots:
    void typingIsOneUndoStep() {
        WindowFixture app;
        auto& strength = app.find<ui::NumberField>("concrete.fck_mpa");
        typeInto(strength, "42,5");
        QCOMPARE(app.column().concrete.fck, 42.5);
        QVERIFY(app.window().isWindowModified());
        app.press(Qt::CTRL | Qt::Key_Z); // the field still has the focus
        QCOMPARE(app.column().concrete.fck, 30.0);
        QCOMPARE(strength.text(), "30");
        QVERIFY(!app.window().isWindowModified());
        app.press(Qt::CTRL | Qt::Key_Y);
        QCOMPARE(app.column().concrete.fck, 42.5);
    }

    void textThatIsNoNumberChangesNothing() {
        WindowFixture app;
        auto& strength = app.find<ui::NumberField>("concrete.fck_mpa");
        for (const char* text : {"3o", "nan", "1.2,5", ""}) {
            typeInto(strength, text);
            QVERIFY(strength.isMarked());
            QCOMPARE(strength.text(), text);
            QCOMPARE(app.document().undoStack().count(), 0);
        }
        QTest::keyClick(&strength, Qt::Key_Escape);
        QCOMPARE(strength.text(), "30");
        QVERIFY(!strength.isMarked());
    }

    void badInputNamesItsFieldAndShowsNoNumber() {
        WindowFixture app;
        QVERIFY(verdict(app).startsWith("PASS 0."));
        app.find<QTabWidget>("results").setCurrentIndex(1);
        auto& length = app.find<ui::NumberField>("member.length_mm");
        typeInto(length, "-3");
        QCOMPARE(verdict(app), "BAD INPUT\nLength: the value must be greater than zero, but is -3 m.");
        QVERIFY(length.isMarked());
        QTRY_VERIFY(!app.find<QWidget>("methods").isVisible());
        QTRY_VERIFY(app.find<QTextBrowser>("findings").toPlainText().contains("Length: the value must be greater"));
        app.press(Qt::CTRL | Qt::Key_Z);
        QVERIFY(verdict(app).startsWith("PASS 0."));
        QVERIFY(!length.isMarked());
        QTRY_VERIFY(app.find<QWidget>("methods").isVisible());
    }

    void aStrengthOutsideTheCodeSaysWhy() {
        WindowFixture app;
        typeInto(app.find<QWidget>("concrete.fck_mpa"), "100");
        QVERIFY2(verdict(app).startsWith("OUT OF SCOPE") && verdict(app).contains("90 MPa"), qPrintable(verdict(app)));
    }

    void theVerdictSaysWhatGovernsAndWhatWasNotChecked() {
        Column column = sampleWindowColumn();
        column.loads.push_back({.name = "<b>Heavy & long</b>", .n = 1500e3, .moments = {{}, {150e6, 0.0}}});
        WindowFixture app({column});
        QVERIFY(verdict(app).startsWith("FAIL"));
        QVERIFY2(verdict(app).contains("\n<b>Heavy & long</b>, "), qPrintable(verdict(app)));
        QVERIFY(verdict(app).contains("Not checked: ") && verdict(app).contains("fire"));
        QTest::mouseClick(&app.find<QWidget>("verdict"), Qt::LeftButton);
        QTRY_VERIFY(app.find<QTextBrowser>("findings").toPlainText().contains("<b>Heavy & long</b>"));
    }

    void effectiveLengthFollowsTheSupportUntilTyped() {
        WindowFixture app;
        auto& length = app.find<ui::NumberField>("member.le_about_y_mm");
        QCOMPARE(length.placeholderText(), "2.8");
        QTest::keyClick(&app.find<QComboBox>("member.support_about_y"), Qt::Key_Down);
        QCOMPARE(app.column().member->support, (PerAxis{Support::Braced, Support::Cantilever}));
        QCOMPARE(length.placeholderText(), "5.6");
        typeInto(length, "6");
        QCOMPARE(app.column().member->effectiveLength(Axis::Y), 6000.0);
        typeInto(length, "");
        QCOMPARE(app.column().member->effectiveLength(Axis::Y), 5600.0);
    }

    void optionsComeFromTheCode() {
        WindowFixture app;
        app.settle();
        const double before = *app.results().current()->result->utilisation;
        typeInto(app.find<QWidget>("options.gamma_c"), "1,6");
        QTest::keyClick(&app.find<QComboBox>("options.concrete_law"), Qt::Key_Down);
        QCOMPARE(app.column().options, (Options{{"gamma_c", 1.6}, {"concrete_law", std::string("block")}}));
        app.settle();
        QVERIFY(*app.results().current()->result->utilisation > before);
        typeInto(app.find<QWidget>("options.gamma_c"), "0.2");
        QVERIFY(verdict(app).startsWith("BAD INPUT\nγc"));
    }

    void codeAndMethodAreUndoable() {
        WindowFixture app;
        QTest::keyClicks(&app.find<QComboBox>("method"), "St");
        QCOMPARE(app.column().method, Method::Stiffness);
        QTest::keyClick(&app.find<QComboBox>("code"), Qt::Key_Down);
        QCOMPARE(app.column().code, "nbr6118-2014");
        app.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(app.find<QComboBox>("code").currentText(), "NBR 6118:2023");
    }

    void unitsConvertAndAreRemembered() {
        WindowFixture app;
        QTest::keyClicks(&app.find<QComboBox>("units"), "tf");
        auto& strength = app.find<ui::NumberField>("concrete.fck_mpa");
        QCOMPARE(strength.text(), "305.91");
        strength.setFocus();
        QTest::keyClick(&strength, Qt::Key_Return); // passing through a field rounds nothing
        QCOMPARE(app.column().concrete.fck, 30.0);
        app.document().setUnits(UnitSystem::SiMm);
        app.reopenWindow();
        typeInto(app.find<QWidget>("concrete.fck_mpa"), "250");
        QCOMPARE(app.column().concrete.fck, 24.516625);
    }

    void methodsStandSideBySide() {
        WindowFixture app;
        app.find<QTabWidget>("results").setCurrentIndex(1);
        auto& table = app.find<ui::MethodsTable>("methods");
        const auto cell = [&](int row, int column) { return table.model()->index(row, column).data().toString(); };
        Column byStiffness = app.column();
        byStiffness.method = Method::Stiffness;
        QTRY_COMPARE(cell(ui::MethodsTable::Name, 3), "Stiffness");
        QTRY_COMPARE(cell(ui::MethodsTable::Utilisation, 3).toStdString(),
                     Wording().ratio(check(byStiffness).utilisation));
        // 600·(0.015 + 0.03·0.2) + 600·2.8²/10·0.005/0.2 = 24.36 kN·m
        QCOMPARE(cell(ui::MethodsTable::Total, 1), "24.4");
        table.setCurrentIndex(table.model()->index(ui::MethodsTable::Name, 3));
        QTest::keyClick(&table, Qt::Key_Return);
        QCOMPARE(app.column().method, Method::Stiffness);
    }
};

PRUMO_REGISTER_TEST(PropertiesTest)

} // namespace prumo::testing

#include "properties_test.moc"
