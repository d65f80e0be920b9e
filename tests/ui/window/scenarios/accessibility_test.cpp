#include "app/gui/features.h"
#include "tests/support/gravity_column.h"
#include "tests/ui/window/support/window_fixture.h"
#include "ui/kit/widgets/number_field.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QTabBar>
#include <QTextEdit>

namespace prumo::testing {
namespace {

template <typename... Kinds>
bool isOneOf(const QObject* object) {
    return (... || (qobject_cast<const Kinds*>(object) != nullptr));
}

/// A part of another control, or one of Qt's own buttons, whose word says it all.
bool isPartOfAnother(const QWidget& widget) {
    for (const QWidget* outer = widget.parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        if (isOneOf<QComboBox, QAbstractSpinBox, QLineEdit, QAbstractItemView, QTabBar, QDialogButtonBox>(outer)) {
            return true;
        }
    }
    return widget.objectName().startsWith(u"qt_");
}

/// Tables and pages of text explain themselves by their headings, and a tooltip would only cover them.
QStringList faultsIn(const QWidget& window) {
    QStringList faults;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        const bool isField = isOneOf<QAbstractButton, QLineEdit, QComboBox, QAbstractSpinBox, QSlider>(widget);
        if ((!isField && !isOneOf<QAbstractItemView, QTextEdit>(widget)) || isPartOfAnother(*widget)) {
            continue;
        }
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        const QString name =
            widget->accessibleName().isEmpty() && button != nullptr ? button->text() : widget->accessibleName();
        const QString which = QStringLiteral("%1 '%2' '%3' in %4")
                                  .arg(widget->metaObject()->className(), widget->objectName(), name,
                                       widget->parentWidget()->metaObject()->className());
        if (name.isEmpty()) {
            faults.append("no name: " + which);
        }
        if (isField && widget->toolTip().isEmpty()) {
            faults.append("no tooltip: " + which);
        }
    }
    return faults;
}

} // namespace

class AccessibilityTest final : public QObject {
    Q_OBJECT
private slots:
    void everyViewNamesAndExplainsItsControls_data() {
        QTest::addColumn<QString>("code");
        for (const char* code : {"nbr6118-2023", "aci318-19", "en1992-2004"}) {
            QTest::newRow(code) << QString(code);
        }
    }
    void everyViewNamesAndExplainsItsControls() {
        QFETCH(const QString, code);
        Column column = gravityColumn();
        column.code = code.toStdString();
        WindowFixture app({column});
        for (const ui::ViewSpec& view : ui::allFeatures().views) {
            QVERIFY(app.window().showView(view.id) != nullptr);
            QApplication::processEvents();
        }
        app.press(Qt::Key_F1);
        QVERIFY(app.window().findChildren<QAbstractButton*>().size() > 100);
        const QStringList faults = faultsIn(app.window());
        for (const QString& fault : faults) {
            qWarning().noquote() << fault;
        }
        QVERIFY(faults.isEmpty());
    }

    void soDoesEveryDialog_data() {
        QTest::addColumn<QString>("opener");
        for (const char* opener :
             {"lateral-load", "import-clipboard", "export-pdf", "edit-selected", "concrete.creep_coefficient-helper",
              "member.le_about_x_mm-helper", "member.gamma_z_about_x-helper"}) {
            QTest::newRow(opener) << QString(opener);
        }
    }
    void soDoesEveryDialog() {
        QFETCH(const QString, opener);
        WindowFixture app({gravityColumn(), sampleWindowColumn()});
        app.window().showView("building");
        QApplication::clipboard()->setText("name\tload\tn_kn\nP1\tULS\t750\n");
        QStringList faults{"no dialog opened"};
        whenDialogOpens<QDialog>([&faults](QDialog& dialog) {
            QTest::qWait(100);
            faults = faultsIn(dialog);
            dialog.reject();
        });
        if (auto* action = app.window().findChild<QAction*>(opener)) {
            action->trigger();
        } else {
            app.find<QAbstractButton>(opener).click();
        }
        QTRY_VERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
    }

    void theTabKeyReachesEveryControlOfEveryView() {
        WindowFixture app({gravityColumn()});
        for (const ui::ViewSpec& view : ui::allFeatures().views) {
            app.window().showView(view.id);
            QTest::qWait(50);
            QSet<const QWidget*> wanted;
            for (const QWidget* widget : app.window().findChildren<QWidget*>()) {
                if (widget->isVisible() && widget->isEnabled() && !isPartOfAnother(*widget) &&
                    isOneOf<QLineEdit, QComboBox, QAbstractSpinBox, QPushButton, QCheckBox, QAbstractItemView, QTabBar>(
                        widget)) {
                    wanted.insert(widget);
                }
            }
            QVERIFY(wanted.size() > 10);
            for (int count = 0; count < 300 && !wanted.isEmpty(); ++count) {
                app.press(Qt::Key_Tab);
                wanted.remove(QApplication::focusWidget());
            }
            QVERIFY2(wanted.isEmpty(),
                     qPrintable(view.title + ": " + (wanted.isEmpty() ? "" : (*wanted.begin())->accessibleName())));
        }
        app.press(Qt::CTRL | Qt::Key_E);
        QCOMPARE(QApplication::focusWidget()->objectName(), "sectionB");
    }

    void aTooltipGivesTheUnitInUse() {
        WindowFixture app;
        QVERIFY(app.find<ui::NumberField>("concrete.fck_mpa").toolTip().contains("MPa"));
        app.document().setUnits(*unitSystemFromId("tf"));
        QVERIFY(app.find<ui::NumberField>("concrete.fck_mpa").toolTip().contains("kgf/cm²"));
        QVERIFY(app.find<ui::NumberField>("sectionB").toolTip().contains("cm"));
    }

    void noTwoEntriesOfAMenuShareAKey() {
        WindowFixture app;
        for (const QMenu* menu : app.window().findChildren<QMenu*>()) {
            QSet<QKeySequence> taken;
            for (const QAction* entry : menu->actions()) {
                const QKeySequence key = QKeySequence::mnemonic(entry->text());
                QVERIFY2(key.isEmpty() || !taken.contains(key), qPrintable(entry->text()));
                taken.insert(key);
            }
        }
    }
};

PRUMO_REGISTER_TEST(AccessibilityTest)

} // namespace prumo::testing

#include "accessibility_test.moc"
