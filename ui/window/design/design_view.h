#pragma once

#include "core/design/sizing/proposals.h"
#include "ui/window/document/latest_job.h"
#include "ui/window/document/results.h"

#include <QWidget>
#include <atomic>

class QLabel;
class QPushButton;
class QTableWidget;

namespace prumo::ui {

class DesignSettingsPanel;
class ProposalPreview;
class Refresher;

/// The steel that the current column needs, and the layouts that pass, to be previewed and applied.
class DesignView final : public QWidget {
    Q_OBJECT
public:
    DesignView(Document& document, Results& results);
    ~DesignView() override;

private:
    void invalidate();
    void start();
    void fill();
    void preview();
    void apply();
    [[nodiscard]] const Proposal* selected() const;

    Document& m_document;
    QLabel* m_summary;
    QLabel* m_remarks;
    QTableWidget* m_table;
    ProposalPreview* m_preview;
    QPushButton* m_apply;
    DesignSettingsPanel* m_settings;
    Refresher* m_refresher;
    std::optional<Design> m_design; ///< empty while it is out of date
    std::shared_ptr<std::atomic<bool>> m_cancelled = std::make_shared<std::atomic<bool>>();
    LatestJob m_job;
};

} // namespace prumo::ui
