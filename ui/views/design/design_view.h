#pragma once

#include "core/design/proposals.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/document/results.h"
#include "ui/render/section/section_figure.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace prumo::ui {

class DataView;
class DesignSettingsPanel;
class Document;
class MainWindow;
class ProposalPreview;

/// Draws a proposal's section.
class ProposalPreview final : public QWidget {
    Q_OBJECT
public:
    explicit ProposalPreview(const Document& document);

    /// Null draws nothing.
    void setProposal(const Proposal* proposal);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Document& m_document;
    std::optional<SectionFigure> m_figure;
};

/// The steel that the current column needs, and the layouts that pass, to be previewed and applied.
class DesignView final : public QWidget {
    Q_OBJECT
public:
    explicit DesignView(MainWindow& window);

private:
    [[nodiscard]] QLayout* makeCriteriaBar();
    void invalidate();
    void start();
    void fill();
    void preview();
    void apply();
    [[nodiscard]] const Proposal* selected() const;

    Document& m_document;
    QLabel* m_summary;
    QLabel* m_remarks;
    QLabel* m_criteria;
    DataView* m_table;
    ProposalPreview* m_preview;
    QPushButton* m_apply;
    QPushButton* m_advanced;
    QPushButton* m_designLine;
    DesignSettingsPanel* m_settings;
    LiveResult* m_live;
    std::optional<Design> m_design; ///< empty while it is out of date
};

} // namespace prumo::ui
