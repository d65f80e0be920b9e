#pragma once

#include "ui/kit/frame/view_spec.h"

#include <QSplitter>
#include <QWidget>
#include <map>

class QSettings;
class QTabWidget;

namespace prumo::ui {

class DiagramStage;
class Document;
class ViewPage;

/// Stands in a tab for a view, and builds it when it is first shown.
class ViewPage final : public QWidget {
    Q_OBJECT
public:
    ViewPage(MainWindow& window, ViewSpec spec);

    [[nodiscard]] const ViewSpec& spec() const { return m_spec; }
    /// Builds the view if need be.
    QWidget* view();

    void setVisible(bool visible) override;

private:
    MainWindow& m_window;
    ViewSpec m_spec;
    QWidget* m_view = nullptr;
};

/// The middle of the window: the side bar, and the tabs of the workspaces, the first of which is the column's.
class Workspace final : public QSplitter {
    Q_OBJECT
public:
    explicit Workspace(MainWindow& window);

    /// Brings a view to the front and gives it; null for an unknown id. The id "column" is the first workspace.
    QWidget* showView(const QString& id);

    void resetLayout();
    void saveLayout(QSettings& settings) const;
    void restoreLayout(const QSettings& settings);

private:
    struct Split {
        QSplitter* splitter;
        QList<int> defaultSizes;
    };

    QTabWidget* makePlace(ViewPlace place);
    void showTabsThatConcern();
    QSplitter* split(QSplitter* splitter, const char* name, QWidget* first, QWidget* second, QList<int> sizes);

    const Document& m_document;
    std::map<ViewPlace, QTabWidget*> m_places;
    std::vector<ViewPage*> m_pages;
    std::vector<Split> m_splits;
    DiagramStage* m_stage = nullptr;
};

} // namespace prumo::ui
