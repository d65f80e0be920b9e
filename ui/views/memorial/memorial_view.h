#pragma once

#include "ui/kit/document/live_result.h"
#include "ui/kit/frame/main_window.h"
#include "ui/render/memorial/anchors.h"

class QWidget;
class QFormLayout;
class QToolBar;

namespace prumo::ui {

class PageView;

/// Brings the memorial of a widget's window to the front, at the first of these anchors that it has.
void showInMemorial(QWidget& from, QStringList anchors);

/// The current column's memorial, laid out off the GUI thread as the column is edited, beside its settings.
class MemorialView final : public QWidget {
    Q_OBJECT
public:
    static constexpr const char* id = "memorial";

    explicit MemorialView(MainWindow& window);

    /// Goes to the first of these anchors that the memorial has, once it is up to date.
    void leadTo(QStringList anchors);

private:
    using Choices = std::vector<std::pair<QString, QString>>; ///< each label with its stored word

    [[nodiscard]] QWidget* makeSettings();
    void addChoice(QFormLayout& form, const char* key, const QString& label, const QString& tip, const Choices& choices,
                   const QString& byDefault = {});
    [[nodiscard]] QToolBar* makeToolBar(MainWindow& window);
    void rebuild();
    void followLead();

    Document& m_document;
    PageView* m_pages;
    LiveResult* m_live;
    QStringList m_lead;
};

} // namespace prumo::ui
