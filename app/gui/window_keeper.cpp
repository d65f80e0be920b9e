#include "app/gui/window_keeper.h"

#include "app/gui/features.h"
#include "ui/render/text/languages.h"
#include "ui/render/text/qt_wording.h"

#include <QActionGroup>
#include <QLocale>
#include <QMenu>
#include <QSettings>

namespace prumo::ui {
namespace {

constexpr const char* languageKey = "language";

} // namespace

void installSavedLanguage() {
    const std::string chosen = QSettings().value(languageKey).toString().toStdString();
    installLanguage(chosen.empty() ? languageFor(QLocale::system()) : languageOrEnglish(chosen));
}

WindowKeeper::WindowKeeper(Session& session) : m_window(build(session)) {}

std::unique_ptr<MainWindow> WindowKeeper::build(Session& session) {
    auto window = std::make_unique<MainWindow>(session, allFeatures());
    QMenu* menu = window->menu(Menu::View)->addMenu(tr("&Language"));
    menu->setObjectName("languages");
    auto* group = new QActionGroup(menu);
    for (const Language& language : allLanguages()) {
        QAction* action = group->addAction(menu->addAction(toQt(language.ownName)));
        action->setObjectName("language-" + toQt(language.id));
        action->setToolTip(tr("Show the window and its numbers in this language"));
        action->setCheckable(true);
        action->setChecked(language == installedLanguage());
        // Queued, since the action dies with its window.
        connect(
            action, &QAction::triggered, this, [this, id = toQt(language.id)] { changeLanguage(id); },
            Qt::QueuedConnection);
    }
    return window;
}

void WindowKeeper::changeLanguage(const QString& id) {
    m_window->commitTyping();
    m_window->saveLayout();
    QSettings().setValue(languageKey, id);
    installSavedLanguage();
    Document& document = m_window->document();
    document.setUnits(document.wording().units);
    std::unique_ptr<MainWindow> next = build(m_window->session());
    next->show();
    m_window = std::move(next);
}

} // namespace prumo::ui
