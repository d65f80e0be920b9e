#include "app/gui/window_keeper.h"

#include "app/gui/features.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/render/text/languages.h"
#include "ui/render/text/qt_wording.h"

#include <QActionGroup>
#include <QApplication>
#include <QEventLoop>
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

WindowKeeper::WindowKeeper(Session& session) : m_window(build(session)) {
    m_whenIdle.setSingleShot(true);
    m_whenIdle.setInterval(std::chrono::milliseconds(50));
    connect(&m_whenIdle, &QTimer::timeout, this, &WindowKeeper::followProject);
    connect(&session.document(), &Document::projectChanged, &m_whenIdle, qOverload<>(&QTimer::start));
    m_whenIdle.start();
}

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
    QSettings().setValue(languageKey, id);
    rebuildIn(languageOrEnglish(id.toStdString()));
}

void WindowKeeper::followProject() {
    const std::optional<ProjectDefaults>& defaults = m_window->document().project().defaults;
    if (!defaults || QSettings().contains(languageKey) || defaults->language == installedLanguage().id ||
        languageOrEnglish(defaults->language).id != defaults->language) {
        return;
    }
    // Whatever runs a loop of its own, such as a dialog, still needs the old window when that ends.
    if (m_window->findChild<QEventLoop*>() != nullptr || QApplication::activeModalWidget() != nullptr ||
        QApplication::activePopupWidget() != nullptr) {
        m_whenIdle.start();
        return;
    }
    rebuildIn(languageOrEnglish(defaults->language));
}

void WindowKeeper::rebuildIn(const Language& language) {
    m_window->commitTyping();
    m_window->saveLayout();
    installLanguage(language);
    Document& document = m_window->document();
    document.setUnits(document.wording().units);
    std::unique_ptr<MainWindow> next = build(m_window->session());
    if (const auto* notice = m_window->findChild<NoticeBar*>("notice"); notice->isVisible()) {
        next->notify(notice->tone(), notice->text().split(u'\n'));
    }
    next->show();
    m_window = std::move(next);
}

} // namespace prumo::ui
