#include "ui/views/memorial/memorial_view.h"

#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/memorial/memorial_commands.h"
#include "ui/views/memorial/page_view.h"
#include "ui/views/memorial/title_block_editor.h"

#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>
#include <QToolBar>
#include <QToolButton>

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

    m_live->follow(m_document, &Document::currentChanged, &Document::projectChanged, &Document::wordingChanged);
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
              {{tr("A4"), "a4"}, {tr("Letter"), "letter"}}, countrysPaper());
    addChoice(*form, memorialKey::form, tr("Form"), tr("Every step of the calculation, or one page for each column"),
              {{tr("Full"), {}}, {tr("Full, with the codes compared"), "comparison"}, {tr("One page"), "short"}});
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

void MemorialView::addChoice(QFormLayout& form, const char* key, const QString& label, const QString& tip,
                             const Choices& choices, const QString& byDefault) {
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
        field->setCurrentIndex(std::max(0, field->findData(word.isEmpty() ? byDefault : word)));
    };
    show();
    connect(&m_document, &Document::projectChanged, field, show);
    connect(field, &QComboBox::currentIndexChanged, this, [this, field, key] {
        chooseForMemorial(m_document, key, field->currentData().toString());
        m_live->invalidate();
    });
    form.addRow(label, field);
}

QToolBar* MemorialView::makeToolBar(MainWindow& window) {
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    const auto add = [bar](QAction* action, Qt::ToolButtonStyle style) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAccessibleName(action->iconText());
        button->setToolButtonStyle(style);
        button->setAutoRaise(true);
        bar->addWidget(button);
    };
    for (const char* command : {"export-pdf", "export-docx", "print-preview", "print"}) {
        add(window.findChild<QAction*>(command), Qt::ToolButtonTextBesideIcon);
    }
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
    std::vector<Column> columns;
    if (const Column* current = m_document.current()) {
        columns.push_back(m_document.toCheck(*current));
    }
    m_live->compute(
        [columns, titleBlock = m_document.project().titleBlock,
         options = savedMemorialOptions(m_document)](const Progress& progress) {
            const Memorial memorial = buildMemorial(titleBlock, columns, options, progress.part());
            return std::make_shared<const report::Pages>(paginate(memorial.report, progress.part()));
        },
        [this](std::shared_ptr<const report::Pages> pages) { m_pages->setPages(std::move(pages)); });
}

void MemorialView::leadTo(QStringList anchors) {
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
