#include "tests/ui/window/scenarios/user.h"

#include "ui/kit/frame/project_files.h"
#include "ui/render/text/languages.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QMenuBar>
#include <QScrollArea>
#include <QSettings>

namespace prumo::testing {
namespace {

constexpr QSize smallScreen(1366, 768);
constexpr int mostKeyPresses = 200;

void require(bool holds, const QString& otherwise) {
    if (!holds) {
        throw std::runtime_error(otherwise.toStdString());
    }
}

/// The entries that lead from a menu bar or a menu to this one, which is the last.
QList<QAction*> pathTo(QAction* entry, const QWidget& menu) {
    for (QAction* action : menu.actions()) {
        if (action == entry) {
            return {entry};
        }
        if (const QList<QAction*> rest = action->menu() != nullptr ? pathTo(entry, *action->menu()) : QList<QAction*>();
            !rest.isEmpty()) {
            return QList{action} + rest;
        }
    }
    return {};
}

void scrollTo(QWidget& control) {
    for (QWidget* outer = control.parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(outer)) {
            area->ensureWidgetVisible(&control);
        }
    }
    require(control.visibleRegion().contains(control.rect().center()), control.objectName() + " cannot be seen");
}

} // namespace

User::User(Hands hands, ui::Theme theme) : m_hands(hands) {
    QSettings().clear();
    m_session.start(ui::welcomeProject(), "Examples");
    m_keeper = std::make_unique<ui::WindowKeeper>(m_session);
    window().resize(smallScreen);
    window().show();
    run(theme == ui::Theme::Dark ? "theme-dark" : "theme-light");
}

User::~User() {
    m_keeper.reset();
    ui::installLanguage(ui::allLanguages().front());
    ui::applyTheme(ui::Theme::System);
}

/// With no window manager, nothing gives a window the focus back after a dialog or a list.
void User::activate() {
    QTest::qWait(1); // a list that has closed gives up the focus first
    if (QApplication::activePopupWidget() == nullptr) {
        QWidget* front = QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget() : &window();
        front->activateWindow();
        require(QTest::qWaitFor([front] { return QGuiApplication::focusWindow() == front->windowHandle(); }),
                "the window is not active");
    }
}

void User::press(QKeyCombination keys) {
    QWidget* focused = QApplication::focusWidget();
    QTest::keyClick(focused != nullptr ? focused : &window(), keys.key(), keys.keyboardModifiers());
}

void User::pick(QWidget& menu, QAction& entry) {
    auto* list = qobject_cast<QMenu*>(&menu);
    if (m_hands == Hands::Mouse) {
        const QRect place =
            list != nullptr ? list->actionGeometry(&entry) : static_cast<QMenuBar&>(menu).actionGeometry(&entry);
        QTest::mouseClick(&menu, Qt::LeftButton, {}, place.center());
    } else if (list == nullptr) {
        press(QKeySequence::mnemonic(entry.text())[0]);
    } else {
        for (int count = 0; list->activeAction() != &entry; ++count) {
            require(count < mostKeyPresses, entry.text() + " cannot be reached");
            QTest::keyClick(list, Qt::Key_Down);
        }
        QTest::keyClick(list, Qt::Key_Return);
    }
}

void User::run(const QString& command) {
    activate();
    QWidget* menu = window().menuBar();
    const QList<QAction*> path = pathTo(&find<QAction>(command), *menu);
    require(!path.isEmpty() && path.last()->isEnabled(), command + " is not offered");
    for (QAction* entry : path) {
        require(QTest::qWaitFor([menu] { return menu->isVisible(); }), "the menu of " + command + " did not open");
        pick(*menu, *entry);
        menu = entry->menu();
    }
    QApplication::processEvents();
    activate();
}

void User::reach(QWidget& control) {
    activate();
    if (m_hands == Hands::Mouse) {
        scrollTo(control);
        QTest::mouseClick(&control, Qt::LeftButton);
    }
    for (QStringList passed; m_hands == Hands::Keyboard && !control.hasFocus();) {
        require(passed.size() < mostKeyPresses, "Tab never reaches " + control.objectName() + ", but passes " +
                                                    passed.mid(mostKeyPresses / 2).join(", "));
        press(Qt::Key_Tab);
        const QWidget* focused = QApplication::focusWidget();
        passed.append(focused != nullptr ? focused->accessibleName() : "nothing");
    }
}

void User::reach(const QString& name) {
    reach(find<QWidget>(name));
}

void User::enter(const QString& field, const QString& text) {
    auto& control = find<QWidget>(field);
    reach(control);
    require(control.hasFocus(), field + " did not take the focus");
    press(Qt::CTRL | Qt::Key_A);
    QTest::keyClicks(&control, text);
    press(Qt::Key_Return);
}

void User::choose(const QString& list, const QString& text) {
    auto& box = find<QComboBox>(list);
    const int row = box.findText(text, Qt::MatchContains);
    require(row >= 0, list + " does not offer " + text);
    reach(box);
    if (m_hands == Hands::Keyboard) {
        press(Qt::Key_F4);
    }
    QAbstractItemView* entries = box.view();
    require(QTest::qWaitFor([entries] { return entries->isVisible(); }), list + " did not open");
    QTest::keyClick(entries, Qt::Key_Home);
    for (int step = 0; step < row; ++step) {
        QTest::keyClick(entries, Qt::Key_Down);
    }
    QTest::keyClick(entries, Qt::Key_Return);
}

void User::push(const QString& button) {
    auto& control = find<QAbstractButton>(button);
    require(QTest::qWaitFor([&control] { return control.isEnabled(); }, 60'000), button + " stays disabled");
    reach(control);
    if (m_hands == Hands::Keyboard) {
        press(Qt::Key_Space);
    }
}

void User::pasteLoads(const QString& rows) {
    QApplication::clipboard()->setText(rows);
    run("go-to-loads");
    press(Qt::CTRL | Qt::SHIFT | Qt::Key_V);
}

QString User::verdict() {
    require(QTest::qWaitFor([this] { return window().results().pending() == 0; }, 60'000), "the check never ends");
    return find<QWidget>("verdict").accessibleDescription();
}

void User::look(const QString& name) {
    const QSize least = window().minimumSizeHint();
    require(least.boundedTo(smallScreen - QSize(0, 68)) == least, // a title bar and a task bar take some height
            QStringLiteral("at %1 the window needs %2 x %3").arg(name).arg(least.width()).arg(least.height()));
    if (const QString folder = qEnvironmentVariable("PRUMO_SCREENSHOTS"); !folder.isEmpty()) {
        window().resize(smallScreen);
        QTest::qWait(1500); // for the panels that follow a pause
        const QString variant = QString::fromUtf8(QTest::currentDataTag());
        const QString file = variant.isEmpty() ? name : name + u'-' + variant;
        require(window().grab().save(QDir(folder).filePath(file + ".png")), "the screenshot cannot be saved");
    }
}

} // namespace prumo::testing
