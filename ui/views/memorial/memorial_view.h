#pragma once

#include "ui/kit/document/live_result.h"
#include "ui/kit/frame/main_window.h"
#include "ui/render/memorial/anchors.h"

class QAction;
class QComboBox;
class QWidget;
class QFormLayout;
class QToolBar;

namespace prumo::ui {

class PageView;

/// Brings the memorial of a widget's window to the front, at the first of these anchors that it has.
void showInMemorial(QWidget& from, QStringList anchors);

/// The memorial of a building, or else of the current column, laid out off the GUI thread as it is edited, beside its
/// settings.
class MemorialView final : public QWidget {
    Q_OBJECT
public:
    static constexpr const char* id = "memorial";

    explicit MemorialView(MainWindow& window);

    /// Goes to the first of these anchors that the memorial has, once it is up to date.
    void leadTo(QStringList anchors);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    using Choices = std::vector<std::pair<QString, QString>>; ///< each label with its stored word

    [[nodiscard]] QWidget* makeSettings();
    QComboBox* addChoice(QFormLayout& form, const char* key, const QString& label, const QString& tip,
                         const Choices& choices, QString (*byDefault)(const Document&) = nullptr);
    [[nodiscard]] QToolBar* makeToolBar(MainWindow& window);
    [[nodiscard]] QWidget* makeWorkedChoice();
    void chooseWorkedColumns();
    /// Shows the controls that only a building has, as they now stand.
    void showBuildingChoices();
    [[nodiscard]] bool showsBuilding() const;
    void followCurrent();
    void rebuild();
    void followLead();

    Document& m_document;
    PageView* m_pages;
    LiveResult* m_live;
    QStringList m_lead;
    QFormLayout* m_options = nullptr;
    QComboBox* m_form = nullptr;
    QComboBox* m_worked = nullptr;
    QComboBox* m_scope = nullptr; ///< the building, or the current column
    QAction* m_scopeInBar = nullptr;
    std::vector<ColumnId> m_workedAsShown;
    ColumnId m_current = 0;
    bool m_isScopeBorrowed = false; ///< by a lead, until the view is left
};

} // namespace prumo::ui
