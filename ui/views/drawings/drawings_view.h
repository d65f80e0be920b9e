#pragma once

#include "core/output/drawings/sheet_set.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/frame/main_window.h"
#include "ui/render/text/languages.h"

class QComboBox;
class QLabel;
class QToolBar;

namespace prumo::ui {

class SheetCanvas;

/// All that a set of sheets is drawn from, copied so that any thread can draw it.
struct SheetOrder {
    /// In the memorial's language and units.
    SheetOrder(const Document& document, ChosenColumns columns);

    /// Throws InputError for an invalid column, and RunCancelled.
    [[nodiscard]] SheetSet draw(const Progress& progress) const;

    Project project;
    ChosenColumns chosen;
    Language language;
    UnitSystem units = UnitSystem::SiMm;
};

/// The project's sheets, drawn off the GUI thread as it changes.
class DrawingsView final : public QWidget {
    Q_OBJECT
public:
    static constexpr const char* id = "drawings";

    explicit DrawingsView(MainWindow& window);

    /// The columns of the current line, if the view is narrowed to it.
    [[nodiscard]] ChosenColumns chosen() const;
    /// Null until they are drawn, and after an error.
    [[nodiscard]] const SheetSet* sheets() const { return m_set.get(); }
    [[nodiscard]] bool isUpToDate() const { return m_live->isUpToDate(); }

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QToolBar* makeToolBar(MainWindow& window);
    void editTitleBlock();
    void redraw();
    void showSet(std::shared_ptr<const SheetSet> set);
    void showNothing(const QString& reason);

    Document& m_document;
    SheetCanvas* m_canvas;
    QComboBox* m_scope;
    QComboBox* m_chooser;
    QLabel* m_status;
    LiveResult* m_live;
    std::shared_ptr<const SheetSet> m_set;
    ChosenColumns m_drawnColumns;
    std::pair<Language, UnitSystem> m_drawnIn;
};

} // namespace prumo::ui
