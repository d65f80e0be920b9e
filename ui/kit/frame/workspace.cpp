#include "ui/kit/frame/workspace.h"

#include "ui/kit/frame/diagram_stage.h"
#include "ui/kit/frame/main_window.h"
#include "ui/render/text/qt_wording.h"

#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace prumo::ui {

ViewPage::ViewPage(MainWindow& window, ViewSpec spec) : m_window(window), m_spec(std::move(spec)) {
    (new QVBoxLayout(this))->setContentsMargins({});
}

QWidget* ViewPage::view() {
    if (m_view == nullptr) {
        m_view = m_spec.make(m_window);
        m_view->setObjectName(m_spec.id);
        if (m_view->accessibleName().isEmpty()) {
            m_view->setAccessibleName(m_spec.title);
        }
        layout()->addWidget(m_view);
        m_view->show();
    }
    return m_view;
}

void ViewPage::setVisible(bool visible) {
    if (visible) {
        view();
    }
    QWidget::setVisible(visible);
}

Workspace::Workspace(MainWindow& window) : m_document(window.document()) {
    using enum ViewPlace;
    QSplitter* top = split(new QSplitter, "section", makePlace(Section), makePlace(Diagrams), {285, 840});
    QSplitter* bottom = split(new QSplitter, "desk", makePlace(Loads), makePlace(Results), {640, 470});
    QSplitter* side = split(new QSplitter(Qt::Vertical), "side", makePlace(Columns), makePlace(Properties), {210, 480});
    QTabWidget* workspaces = makePlace(ViewPlace::Workspace);
    workspaces->addTab(split(new QSplitter(Qt::Vertical), "diagram", top, bottom, {478, 178}), tr("Column"));
    workspaces->setTabToolTip(0, tr("The section, its loads, its diagrams and its results"));
    split(this, "window", side, workspaces, {240, 1120});
    setStretchFactor(1, 1);
    m_stage = new DiagramStage(window, *m_places.at(Diagrams), *top, {side, m_places.at(Section), bottom});
    connect(workspaces, &QTabWidget::currentChanged, m_stage, [this](int tab) {
        if (tab != 0) {
            m_stage->showOthers();
        }
    });

    for (const ViewSpec& spec : window.views()) {
        QTabWidget* tabs = m_places.at(spec.place);
        m_pages.push_back(new ViewPage(window, spec));
        const int tab = tabs->addTab(m_pages.back(), spec.title);
        tabs->setTabToolTip(tab, spec.tip);
        if (spec.title.startsWith(u"N–")) { // P–M, where the code says so
            const auto rename = [tabs, tab, rest = spec.title.mid(1), &document = window.document()] {
                tabs->setTabText(tab, toQt(axialLetter(document.wording())) + rest);
            };
            connect(&window.document(), &Document::wordingChanged, tabs, rename);
            rename();
        }
    }
    for (const auto& [place, tabs] : m_places) {
        if (tabs->count() == 1) { // its bar is hidden, and the Tab key would stop there for good
            tabs->setFocusPolicy(Qt::NoFocus);
        }
    }
    connect(&m_document, &Document::currentChanged, this, &Workspace::showTabsThatConcern);
    showTabsThatConcern();
    resetLayout();
}

void Workspace::showTabsThatConcern() {
    const Column* column = m_document.current();
    for (ViewPage* page : m_pages) {
        const auto concerns = page->spec().concerns;
        const bool isShown = concerns == nullptr || (column != nullptr && concerns(*column));
        QTabWidget* tabs = m_places.at(page->spec().place);
        if (!isShown && tabs->currentWidget() == page) {
            tabs->setCurrentIndex(0);
        }
        if (const int tab = tabs->indexOf(page); isShown != tabs->isTabVisible(tab)) {
            tabs->setTabVisible(tab, isShown);
        }
    }
}

QWidget* Workspace::showView(const QString& id) {
    QTabWidget* workspaces = m_places.at(ViewPlace::Workspace);
    if (id == u"column") {
        workspaces->setCurrentIndex(0);
        return workspaces->currentWidget();
    }
    const auto found = std::ranges::find_if(m_pages, [&](ViewPage* page) { return id == page->spec().id; });
    if (found == m_pages.end()) {
        return nullptr;
    }
    ViewPage* page = *found;
    if (page->spec().place != ViewPlace::Diagrams) {
        m_stage->showOthers();
    }
    if (workspaces->widget(0)->isAncestorOf(page)) {
        workspaces->setCurrentIndex(0);
    }
    QTabWidget* tabs = m_places.at(page->spec().place);
    if (const int tab = tabs->indexOf(page); !tabs->isTabVisible(tab)) {
        tabs->setTabVisible(tab, true);
    }
    tabs->setCurrentWidget(page);
    return page->view();
}

void Workspace::resetLayout() {
    m_stage->restore();
    for (const Split& each : m_splits) {
        each.splitter->setSizes(each.defaultSizes);
    }
}

void Workspace::saveLayout(QSettings& settings) const {
    m_stage->restore();
    for (const Split& each : m_splits) {
        settings.setValue("layout/" + each.splitter->objectName(), each.splitter->saveState());
    }
    if (const auto* page = qobject_cast<ViewPage*>(m_places.at(ViewPlace::Diagrams)->currentWidget())) {
        settings.setValue("layout/diagram", QString(page->spec().id));
    }
}

void Workspace::restoreLayout(const QSettings& settings) {
    for (const Split& each : m_splits) {
        each.splitter->restoreState(settings.value("layout/" + each.splitter->objectName()).toByteArray());
    }
    showView(settings.value("layout/diagram").toString());
    showTabsThatConcern();
}

QTabWidget* Workspace::makePlace(ViewPlace place) {
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->setTabBarAutoHide(true);
    tabs->tabBar()->setExpanding(false);
    tabs->tabBar()->setAccessibleName(place == ViewPlace::Workspace ? tr("Workspaces") : tr("Views"));
    return m_places[place] = tabs;
}

QSplitter* Workspace::split(QSplitter* splitter, const char* name, QWidget* first, QWidget* second, QList<int> sizes) {
    splitter->setObjectName(QString(name) + "-splitter");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    m_splits.push_back({splitter, std::move(sizes)});
    return splitter;
}

} // namespace prumo::ui
