#pragma once

#include "ui/kit/document/document.h"
#include "ui/kit/frame/main_window.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/report/pages.h"

#include <QCoreApplication>
#include <QDialog>

class QListWidget;
class QPrinter;

namespace prumo::ui {

class ModalWork;

/// Asks which columns go into a document. All are ticked at first.
class ColumnsDialog final : public QDialog {
    Q_OBJECT
public:
    ColumnsDialog(const Document& document, const QString& title, QWidget* parent);

    /// Copies, in the project's order.
    [[nodiscard]] std::vector<Column> chosen() const;

    [[nodiscard]] std::vector<ColumnId> chosenIds() const;
    void tickOnly(const std::vector<ColumnId>& ids);

    /// Asks only where the project has several columns, and is not written by line. Empty if the user cancels.
    [[nodiscard]] static std::vector<Column> ask(const Document& document, const QString& title, QWidget* parent);

private:
    void tick(const std::function<bool(int row)>& wanted);

    const Document& m_document;
    QListWidget* m_list;
};

/// Which of a building's columns are worked in full. It lasts until the document holds another project.
class WorkedColumns final : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] static WorkedColumns& of(Document& document);

    bool everyColumn = false;
    std::vector<ColumnId> chosen; ///< with none, the most critical

private:
    explicit WorkedColumns(Document& document);
};

/// The keys under which the memorial's options are kept between runs.
namespace memorialKey {
inline constexpr const char* language = "memorial/language";
inline constexpr const char* units = "memorial/units";
inline constexpr const char* paper = "memorial/paper";
inline constexpr const char* form = "memorial/form";
inline constexpr const char* curves = "memorial/curves";
inline constexpr const char* reliability = "memorial/reliability";
} // namespace memorialKey

/// The word under one of those keys. The language, the units and the paper are the project's, where it states them.
[[nodiscard]] QString memorialChoice(const Document& document, const char* key);
/// In a project with settings of its own, a choice of those three changes them.
void chooseForMemorial(Document& document, const char* key, const QString& word);

/// "letter" in US units or in a country that uses them, and otherwise "a4".
[[nodiscard]] QString usualPaper(const Document& document);

/// Until they are chosen, the language and units are the window's and the paper is the country's.
[[nodiscard]] MemorialOptions savedMemorialOptions(const Document& document);

/// Printing and exporting the memorial, with progress and Cancel.
class MemorialCommands {
    Q_DECLARE_TR_FUNCTIONS(MemorialCommands)
public:
    explicit MemorialCommands(MainWindow& window) : m_window(window) {}

    /// Adds the entries of the File menu.
    void addToMenu() const;

    /// Writes PDF or DOCX, by the path's ending. False if it was cancelled or failed, which the user is told.
    bool exportTo(const QString& path, const std::vector<Column>& columns) const;
    /// Prints the range of pages that the printer asks for.
    bool print(const std::vector<Column>& columns, QPrinter& printer) const;

private:
    void askAndExport(const QString& title, const QString& ending, const QString& filter) const;
    void askAndPrint() const;
    void preview() const;
    bool withProgress(const std::function<void(ModalWork&)>& work) const;
    /// `weight` is the share of the work that this is.
    [[nodiscard]] report::Pages pagesOf(const std::vector<Column>& columns, ModalWork& work, double weight) const;

    MainWindow& m_window;
};

} // namespace prumo::ui
