#pragma once

#include "core/design/sizing/proposals.h"
#include "ui/render/section/section_figure.h"

#include <QWidget>

namespace prumo::ui {

class Document;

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

} // namespace prumo::ui
