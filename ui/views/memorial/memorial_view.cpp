#include "ui/views/memorial/memorial_view.h"

#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/memorial/memorial_commands.h"
#include "ui/views/memorial/page_view.h"
#include "ui/views/memorial/title_block_editor.h"

#include <QFormLayout>
#include <QHideEvent>
#include <QLabel>
#include <QScrollArea>
#include <QToolBar>
#include <QToolButton>
#include <algorithm>
#include <utility>

namespace prumo::ui {

MemorialView::MemorialView(MainWindow& window)
    : m_document(window.document()), m_pages(new PageView),
      m_live(new LiveResult(*this, LiveResult::Pace::Soon, [this] { rebuild(); })) {
    auto* right = new QVBoxLayout;
    right->addWidget(makeToolBar(window));
    right->addWidget(m_pages);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(makeSettings());
    row->addLayout(right, 1);

    m_live->follow(m_document, &Document::projectChanged, &Document::buildingChanged, &Document::wordingChanged);
    connect(&m_document, &Document::currentChanged, this, &MemorialView::followCurrent);
    connect(&m_document, &Document::columnsChanged, this, [this] {
        if (showsBuilding()) {
            m_live->invalidate();
        }
    });
    m_current = m_document.selection().column;
    showBuildingChoices();
    m_live->greys(m_pages);
    connect(m_live, &LiveResult::upToDate, this, &MemorialView::followLead);
    connect(m_live, &LiveResult::failed, this, [this, &window](const QString& reason) {
        window.notify(Tone::Bad, {tr("The memorial could not be made: %1").arg(reason)});
        m_pages->setPages(nullptr);
    });
}

QWidget* MemorialView::makeSettings() {
    auto* options = new QGroupBox(tr("Document"));
    auto* form = new QFormLayout(options);
    m_options = form;
    Choices languages{{tr("As the window"), {}}};
    for (const Language& language : allLanguages()) {
        languages.emplace_back(toQt(language.ownName), toQt(language.id));
    }
    addChoice(*form, memorialKey::language, tr("Language"), tr("The language of the memorial"), languages);
    Choices units{{tr("As the window"), {}}};
    for (const UnitSystem system : allUnitSystems) {
        const auto symbol = [&](Dimension dimension) { return toQt(unitOf(dimension, system).symbol); };
        units.emplace_back(
            QStringList{symbol(Dimension::Force), symbol(Dimension::Length), symbol(Dimension::Stress)}.join(", "),
            toQt(idOf(system)));
    }
    addChoice(*form, memorialKey::units, tr("Units"), tr("The units of the memorial"), units);
    addChoice(*form, memorialKey::paper, tr("Paper"), tr("The size of the pages"),
              {{tr("A4"), "a4"}, {tr("Letter"), "letter"}}, usualPaper);
    m_form = addChoice(
        *form, memorialKey::form, tr("Form"), tr("Every step of the calculation, or one page for each column"),
        {{tr("Full"), {}}, {tr("Full, with the codes compared"), "comparison"}, {tr("One page"), "short"}});
    form->addRow(tr("In full"), makeWorkedChoice());
    addChoice(*form, memorialKey::curves, tr("Four curves"),
              tr("On the diagrams of the full form. Two of them are for understanding, and no code check"),
              {{tr("Left out"), {}}, {tr("Included"), "included"}});
    addChoice(*form, memorialKey::reliability, tr("Reliability"), tr("A chapter on each column's β, in the full form"),
              {{tr("Left out"), {}}, {tr("Included"), "included"}});

    auto* panel = new QWidget;
    auto* column = new QVBoxLayout(panel);
    column->addWidget(new TitleBlockEditor(m_document));
    column->addWidget(options);
    column->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidget(panel);
    scroller->setWidgetResizable(true);
    scroller->setFixedWidth(std::max(panel->minimumSizeHint().width(), 22 * fontMetrics().height()) -
                            fontMetrics().height());
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return scroller;
}

QComboBox* MemorialView::addChoice(QFormLayout& form, const char* key, const QString& label, const QString& tip,
                                   const Choices& choices, QString (*byDefault)(const Document&)) {
    auto* field = new ChoiceField;
    field->setObjectName(key);
    field->setAccessibleName(label);
    field->setToolTip(tip);
    for (const auto& [text, word] : choices) {
        field->addItem(text, word);
    }
    const auto show = [this, field, key, byDefault] {
        const QSignalBlocker blocker(field);
        const QString word = memorialChoice(m_document, key);
        field->setCurrentIndex(
            std::max(0, field->findData(word.isEmpty() && byDefault != nullptr ? byDefault(m_document) : word)));
    };
    show();
    connect(&m_document, &Document::projectChanged, field, show);
    connect(&m_document, &Document::wordingChanged, field, show);
    connect(field, &QComboBox::currentIndexChanged, this, [this, field, key] {
        chooseForMemorial(m_document, key, field->currentData().toString());
        m_live->invalidate();
    });
    form.addRow(label, field);
    return field;
}

QWidget* MemorialView::makeWorkedChoice() {
    m_worked = described(new ChoiceField, "memorial-worked", tr("Worked in full"),
                         tr("The columns whose every step is given. With every column, there are no tables by line"));
    connect(m_worked, &QComboBox::currentIndexChanged, this, [this] {
        WorkedColumns& worked = WorkedColumns::of(m_document);
        worked.everyColumn = m_worked->currentData() == "all";
        if (m_worked->currentData() == "critical") {
            worked.chosen.clear();
        }
        m_live->invalidate();
    });
    auto* choose = described(new QToolButton, "memorial-choose-worked", tr("Choose the columns to work in full"),
                             tr("Choose the columns to work in full"));
    choose->setText(QStringLiteral("…"));
    connect(choose, &QToolButton::clicked, this, &MemorialView::chooseWorkedColumns);

    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins({});
    row->addWidget(m_worked, 1);
    row->addWidget(choose);
    return both;
}

void MemorialView::chooseWorkedColumns() {
    WorkedColumns& worked = WorkedColumns::of(m_document);
    ColumnsDialog dialog(m_document, tr("Worked in full"), this);
    dialog.tickOnly(worked.chosen.empty() ? m_workedAsShown : worked.chosen);
    if (dialog.exec() == QDialog::Accepted) {
        worked.everyColumn = false;
        worked.chosen = dialog.chosenIds();
        showBuildingChoices();
        m_live->invalidate();
    }
}

void MemorialView::showBuildingChoices() {
    const std::vector<Column>& columns = m_document.project().columns;
    const MemorialOptions options = savedMemorialOptions(m_document);
    const bool hasChoice = formsBuilding(columns) && !options.shortForm;
    m_options->setRowVisible(m_worked->parentWidget(), hasChoice);
    m_scopeInBar->setVisible(isWrittenByLine(columns, options));
    const bool isByLine = formsBuilding(columns) && !options.everyColumnInFull;
    m_form->setItemText(0, isByLine ? tr("By line") : tr("Full"));
    m_form->setItemText(1, isByLine ? tr("By line, with the codes compared") : tr("Full, with the codes compared"));

    const auto chosen =
        std::ranges::count_if(options.worked, [this](ColumnId each) { return m_document.column(each) != nullptr; });
    const QSignalBlocker blocker(m_worked);
    m_worked->clear();
    m_worked->addItem(tr("The most critical"), "critical");
    if (chosen > 0) {
        m_worked->addItem(tr("Chosen: %1").arg(chosen), "chosen");
    }
    m_worked->addItem(tr("Every column"), "all");
    m_worked->setCurrentIndex(m_worked->count() - (options.everyColumnInFull ? 1 : 2));
}

bool MemorialView::showsBuilding() const {
    return m_scope->currentIndex() == 0 &&
           isWrittenByLine(m_document.project().columns, savedMemorialOptions(m_document));
}

void MemorialView::followCurrent() {
    const ColumnId before = std::exchange(m_current, m_document.selection().column);
    if (!showsBuilding()) {
        m_live->invalidate();
    } else if (before != m_current && isVisible() && m_live->isUpToDate()) {
        m_lead = {anchor::lineTable(m_current)};
        followLead();
    }
}

void MemorialView::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    if (!event->spontaneous() && m_isScopeBorrowed) {
        m_scope->setCurrentIndex(0);
    }
}

QToolBar* MemorialView::makeToolBar(MainWindow& window) {
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    const auto add = [bar](QAction* action, Qt::ToolButtonStyle style) {
        QToolButton* button = buttonFor(action);
        button->setToolButtonStyle(style);
        bar->addWidget(button);
    };
    for (const char* command : {"export-pdf", "export-docx", "print-preview", "print"}) {
        add(window.findChild<QAction*>(command), Qt::ToolButtonTextBesideIcon);
    }
    m_scope =
        described(new QComboBox, "memorial-scope", tr("Pages shown"),
                  tr("The building's memorial, as it is written and printed, or every step of the current column"));
    m_scope->addItems({tr("Building"), tr("Current column")});
    connect(m_scope, &QComboBox::currentIndexChanged, this, [this] {
        m_isScopeBorrowed = false;
        m_live->invalidate();
    });
    m_scopeInBar = bar->addWidget(m_scope);
    auto* position = new QLabel;
    position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    position->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    position->setIndent(8);
    bar->addWidget(position);
    connect(m_pages, &PageView::moved, position, [this, position] {
        const report::Pages* pages = m_pages->pages();
        position->setText(pages != nullptr
                              ? tr("Page %1 of %2").arg(m_pages->currentPage() + 1).arg(pages->pages.size())
                              : QString());
    });

    const auto addZoom = [&](const char* name, const QString& text, auto zoom) {
        auto* action = new QAction(icon(name), text, this);
        action->setObjectName(QStringLiteral("memorial-") + name);
        connect(action, &QAction::triggered, this, zoom);
        add(action, Qt::ToolButtonIconOnly);
    };
    addZoom("zoom-out", tr("Zoom out"), [this] { m_pages->zoomBy(0.8); });
    addZoom("zoom-in", tr("Zoom in"), [this] { m_pages->zoomBy(1.25); });
    addZoom("arrows-angle-expand", tr("Fit the page's width"), [this] { m_pages->setZoom(std::nullopt); });
    return bar;
}

void MemorialView::rebuild() {
    showBuildingChoices();
    Project project{.titleBlock = m_document.project().titleBlock};
    if (showsBuilding()) {
        project = withBarsBelow(m_document.project());
    } else if (const Column* current = m_document.current()) {
        project.columns.push_back(m_document.toCheck(*current));
    }
    struct Shown {
        std::shared_ptr<const report::Pages> pages;
        std::vector<ColumnId> worked;
    };
    m_live->compute(
        [project = std::move(project), options = savedMemorialOptions(m_document)](const Progress& progress) {
            const Memorial memorial = buildMemorial(project, project.columns, options, progress.part());
            return Shown{std::make_shared<const report::Pages>(paginate(memorial.report, progress.part())),
                         memorial.worked};
        },
        [this](Shown shown) {
            m_pages->setPages(std::move(shown.pages));
            m_workedAsShown = std::move(shown.worked);
        });
}

void MemorialView::leadTo(QStringList anchors) {
    if (showsBuilding()) { // its tables have no steps to lead to
        m_scope->setCurrentIndex(1);
        m_isScopeBorrowed = true;
    }
    m_lead = std::move(anchors);
    m_pages->setFocus();
    if (m_live->isUpToDate()) {
        followLead();
    }
}

void MemorialView::followLead() {
    const report::Pages* pages = m_pages->pages();
    for (const QString& anchor : std::exchange(m_lead, {})) {
        if (pages != nullptr && pages->anchors.contains(anchor)) {
            m_pages->reveal(pages->anchors.value(anchor));
            return;
        }
    }
}

void showInMemorial(QWidget& from, QStringList anchors) {
    auto* window = qobject_cast<MainWindow*>(from.window());
    if (auto* view = window != nullptr ? qobject_cast<MemorialView*>(window->showView(MemorialView::id)) : nullptr) {
        view->leadTo(std::move(anchors));
    }
}

} // namespace prumo::ui
