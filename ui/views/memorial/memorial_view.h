#pragma once

#include "ui/kit/document/latest_job.h"
#include "ui/kit/frame/main_window.h"
#include "ui/render/memorial/anchors.h"

#include <QTimer>

class QWidget;
class QFormLayout;
class QToolBar;

namespace prumo::ui {

class PageView;
class Refresher;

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
    void invalidate();
    void rebuild();
    void followLead();

    Document& m_document;
    PageView* m_pages;
    Refresher* m_refresher;
    LatestJob m_job;
    QTimer m_lag;
    std::uint64_t m_revision = 1;
    std::uint64_t m_shownRevision = 0;
    QStringList m_lead;
};

} // namespace prumo::ui
