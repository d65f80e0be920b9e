#pragma once

#include "ui/views/column/section/section_editor.h"

#include <QToolBar>

namespace prumo::ui {

class SectionCanvas;

/// The editor's tools and commands. They are also the canvas's shortcuts and its context menu.
class SectionToolBar final : public QToolBar {
    Q_OBJECT
public:
    SectionToolBar(SectionEditor& editor, SectionCanvas& canvas, QWidget* parent = nullptr);

    /// Lets Insert and Delete act on the bars while this widget has the focus.
    void shareKeysWith(QWidget& widget) const;

signals:
    void tableToggled(bool shown);
    void stateToggled(bool shown);

private:
    struct Entry {
        const char* id;
        const char* icon; ///< null keeps it off the bar
        QString text;
        QKeySequence shortcut;
    };

    QAction* add(const Entry& entry, const std::function<void(bool checked)>& run);
    void addGroupBreak();
    void addTools();
    void addEdits();
    void addViewCommands();
    void refresh();

    SectionEditor& m_editor;
    SectionCanvas& m_canvas;
    std::map<SectionTool, QAction*> m_tools;
    QAction* m_insert = nullptr;
    QAction* m_delete = nullptr;
    QAction* m_deleteHole = nullptr;
    QAction* m_joinBars = nullptr;
    QAction* m_automate = nullptr;
};

} // namespace prumo::ui
