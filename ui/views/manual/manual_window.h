#pragma once

#include <QDialog>

class QLineEdit;
class QListWidget;

namespace prumo::ui {

class MainWindow;
class ManualPage;

/// The manual beside the work: its pages, a search, and the page being read.
class ManualWindow final : public QDialog {
    Q_OBJECT
public:
    explicit ManualWindow(QWidget* parent);

    /// Shows a page, given by its English path in the source tree, and brings the window to the front.
    void showPage(const QString& path);

private:
    void listPages();
    void markPage(const QUrl& page);
    void keepPagesWith(const QString& text);
    void findNext();

    QLineEdit* m_search;
    QListWidget* m_pages;
    ManualPage* m_page;
};

/// The manual, on F1, and its table of clauses.
void addHelpCommands(MainWindow& window);

} // namespace prumo::ui
