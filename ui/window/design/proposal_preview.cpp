#include "ui/window/design/proposal_preview.h"

#include "ui/render/section/section_drawing.h"
#include "ui/window/document/document.h"

#include <QPainter>

namespace prumo::ui {

ProposalPreview::ProposalPreview(const Document& document) : m_document(document) {
    setAccessibleName(tr("The selected layout"));
    setMinimumSize(240, 200);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
}

void ProposalPreview::setProposal(const Proposal* proposal) {
    m_figure =
        proposal != nullptr ? std::optional(sectionFigure(proposal->column, proposal->result.cage)) : std::nullopt;
    update();
}

void ProposalPreview::paintEvent(QPaintEvent* /*event*/) {
    if (m_figure) {
        QPainter painter(this);
        drawSection(painter, rect(), *m_figure, SectionStyle::onScreen(palette()), m_document.wording());
    }
}

} // namespace prumo::ui
