#include "ui/views/manual/manual_window.h"

#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/views/manual/manual_files.h"
#include "ui/views/manual/manual_page.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScreen>
#include <QToolButton>

namespace prumo::ui {
namespace {

constexpr int urlRole = Qt::UserRole;
constexpr int textRole = Qt::UserRole + 1;

/// The README, then the pages that its table lists, in that order.
QStringList pagePaths() {
    static const QRegularExpression link(QStringLiteral(R"(\]\(((?:docs/)?[\w-]+\.md)\))"));
    QStringList paths{QStringLiteral("README.md")};
    const QString readme = markdownOf(manualUrl(paths.first()));
    for (const auto& match : link.globalMatch(readme, readme.indexOf(u"## Manual"))) {
        paths.append(match.captured(1));
    }
    paths.removeDuplicates();
    return paths;
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent, Qt::Window),
      m_search(described(new QLineEdit, "manual-search", tr("Search"),
                         tr("Keep the pages that hold this text; Enter finds its next place"))),
      m_pages(described(new QListWidget, "manual-pages", tr("Pages"), tr("The pages of the manual"))),
      m_page(new ManualPage) {
    setWindowTitle(tr("Prumo's manual"));
    m_page->setObjectName("manual-page");
    m_page->setAccessibleName(tr("Page"));
    m_search->setPlaceholderText(m_search->accessibleName());
    m_search->setClearButtonEnabled(true);
    m_pages->setFixedWidth(fontMetrics().averageCharWidth() * 36);
    m_pages->setWordWrap(true);
    auto* back = described(new QToolButton, "manual-back", tr("Back"), tr("Go back to the page before"));
    back->setText(back->accessibleName());
    back->setShortcut(QKeySequence::Back);
    back->setEnabled(false);

    auto* layout = new QGridLayout(this);
    layout->addWidget(back, 0, 0);
    layout->addWidget(m_search, 0, 1);
    layout->addWidget(m_pages, 1, 0, 1, 2);
    layout->addWidget(m_page, 0, 2, 2, 1);
    layout->setColumnStretch(2, 1);
    resize(QSize(1100, 800).boundedTo(screen()->availableSize() * 0.85));

    listPages();
    connect(back, &QToolButton::clicked, m_page, &ManualPage::backward);
    connect(m_page, &ManualPage::backwardAvailable, back, &QWidget::setEnabled);
    connect(m_page, &ManualPage::sourceChanged, this, &ManualWindow::markPage);
    connect(m_search, &QLineEdit::textChanged, this, &ManualWindow::keepPagesWith);
    connect(m_search, &QLineEdit::returnPressed, this, &ManualWindow::findNext);
    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr && item->data(urlRole).toUrl().path() != m_page->source().path()) {
            m_page->setSource(item->data(urlRole).toUrl());
            m_page->find(m_search->text());
        }
    });
    addAction(QString(), QKeySequence::Find, m_search, qOverload<>(&QWidget::setFocus));
}

void ManualWindow::showPage(const QString& path) {
    show();
    m_search->clear();
    m_page->setSource(inWindowLanguage(manualUrl(path)));
    m_page->setFocus();
    raise();
    activateWindow();
}

void ManualWindow::listPages() {
    for (const QString& path : pagePaths()) {
        const QUrl page = inWindowLanguage(manualUrl(path));
        const QString text = markdownOf(page);
        auto* item = new QListWidgetItem(text.section(u'\n', 0, 0).remove(u'#').remove(u'`').trimmed(), m_pages);
        item->setData(urlRole, page);
        item->setData(textRole, text.simplified());
    }
}

void ManualWindow::markPage(const QUrl& page) {
    int found = -1;
    for (int row = 0; row < m_pages->count(); ++row) {
        if (m_pages->item(row)->data(urlRole).toUrl().path() == page.path()) {
            found = row;
        }
    }
    m_pages->setCurrentRow(found);
}

void ManualWindow::keepPagesWith(const QString& text) {
    for (int row = 0; row < m_pages->count(); ++row) {
        m_pages->setRowHidden(row, !m_pages->item(row)->data(textRole).toString().contains(text, Qt::CaseInsensitive));
    }
}

void ManualWindow::findNext() {
    if (m_search->text().isEmpty() || m_page->find(m_search->text())) {
        return;
    }
    for (int step = 1; step <= m_pages->count(); ++step) {
        const int row = (m_pages->currentRow() + step) % m_pages->count();
        if (!m_pages->isRowHidden(row)) {
            m_pages->setCurrentRow(row);
            m_page->moveCursor(QTextCursor::Start);
            m_page->find(m_search->text());
            return;
        }
    }
}

void addHelpCommands(MainWindow& window) {
    const auto open = [&window](const QString& path) {
        auto* manual = window.findChild<ManualWindow*>();
        (manual != nullptr ? manual : new ManualWindow(&window))->showPage(path);
    };
    window.addCommand({"manual", Menu::Help, ManualWindow::tr("&Manual"), ManualWindow::tr("Open the manual"),
                       "question-circle-fill", Qt::Key_F1},
                      [open] { open(QStringLiteral("docs/first-column.md")); });
    window.addCommand({"manual-clauses", Menu::Help, ManualWindow::tr("&Clauses covered"),
                       ManualWindow::tr("What Prumo checks under each code, and what it leaves to you")},
                      [open] { open(QStringLiteral("docs/codes.md#clauses")); });
}

} // namespace prumo::ui
