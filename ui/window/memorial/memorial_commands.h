#pragma once

#include "ui/render/memorial/memorial.h"
#include "ui/window/main/main_window.h"

#include <QCoreApplication>

class QPrinter;

namespace prumo::ui {

class ModalWork;

/// Printing and exporting the memorial and the drawing, with progress and Cancel.
class MemorialCommands {
    Q_DECLARE_TR_FUNCTIONS(MemorialCommands)
public:
    explicit MemorialCommands(MainWindow& window) : m_window(window) {}

    /// Adds the entries of the File menu.
    void addToMenu() const;

    /// Writes PDF, DOCX or DXF, by the path's ending. False if it was cancelled or failed, which the user is told.
    bool exportTo(const QString& path, const std::vector<Column>& columns) const;
    /// Prints the range of pages that the printer asks for.
    bool print(const std::vector<Column>& columns, QPrinter& printer) const;

private:
    void askAndExport(const QString& title, const QString& ending, const QString& filter) const;
    void askAndPrint() const;
    void preview() const;
    bool withProgress(const std::function<void(ModalWork&)>& work) const;
    [[nodiscard]] report::Report reportOf(const std::vector<Column>& columns, ModalWork& work) const;

    MainWindow& m_window;
};

} // namespace prumo::ui
