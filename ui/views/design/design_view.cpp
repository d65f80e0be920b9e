#include "ui/views/design/design_view.h"

#include "core/base/input_error.h"
#include "core/design/group_design.h"
#include "core/output/design_table.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/section/section_drawing.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/design/design_settings_panel.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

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

namespace {

QLabel* plainParagraph(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignTop);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

bool isInUse(const Proposal& proposal, const Column& column) {
    return proposal.column.section == column.section && proposal.column.concrete == column.concrete;
}

/// Assumptions, in the last column, take what is left: the remarks give them in full. Without them the numbers do.
void shareWidth(DataView& view) {
    const std::vector<DataColumn>& columns = view.table().columns;
    const auto isWords = [](const DataColumn& column) { return column.kind == DataColumn::Kind::Words; };
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const bool stretches = isWords(columns.back()) ? i + 1 == columns.size() : !isWords(columns[i]);
        view.horizontalHeader()->setSectionResizeMode(static_cast<int>(i),
                                                      stretches ? QHeaderView::Stretch : QHeaderView::ResizeToContents);
    }
}

} // namespace

DesignView::DesignView(Document& document, Results& /*results*/)
    : m_document(document), m_summary(plainParagraph("design-summary")), m_remarks(plainParagraph("design-remarks")),
      m_table(new DataView({.centresNumbers = true})), m_preview(new ProposalPreview(document)),
      m_apply(new QPushButton(tr("&Apply this layout"))), m_settings(new DesignSettingsPanel(document)),
      m_live(new LiveResult(*this, LiveResult::Pace::Soon, [this] { start(); })) {
    m_table->setObjectName("design-proposals");
    m_table->setAccessibleName(tr("Layouts that pass"));
    m_table->setToolTip(tr("Layouts that pass strength and detailing, the best first; double-click one to apply it"));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_apply->setObjectName("design-apply");
    m_apply->setAccessibleName(tr("Apply this layout"));
    m_apply->setToolTip(tr("Give the column these bars and ties; Undo brings the old ones back"));

    auto* list = new QVBoxLayout;
    list->addWidget(m_table, 1);
    list->addWidget(m_remarks);
    auto* side = new QVBoxLayout;
    side->addWidget(m_preview, 1);
    side->addWidget(m_apply);
    auto* middle = new QHBoxLayout;
    middle->addLayout(list, 5);
    middle->addLayout(side, 2);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_summary);
    layout->addLayout(middle, 1);
    layout->addWidget(m_settings);

    connect(&document, &Document::currentChanged, this, &DesignView::invalidate);
    connect(&document, &Document::projectChanged, this, &DesignView::invalidate);
    connect(&document, &Document::wordingChanged, this, &DesignView::invalidate);
    connect(m_settings, &DesignSettingsPanel::searchChanged, this, &DesignView::invalidate);
    connect(m_table, &DataView::rowChosen, this, &DesignView::preview);
    connect(m_table, &DataView::activated, this, &DesignView::apply);
    connect(m_apply, &QPushButton::clicked, this, &DesignView::apply);
    connect(m_live, &LiveResult::failed, m_summary, &QLabel::setText);
    invalidate();
}

void DesignView::invalidate() {
    m_design.reset();
    m_summary->setText(m_document.current() != nullptr ? tr("Searching…") : QString());
    m_table->display(proposalTable({}, m_document.wording()), m_document.wording());
    preview();
    m_live->invalidate();
}

void DesignView::start() {
    if (m_document.current() == nullptr) {
        return;
    }
    const DesignSettings settings{
        .mostProposals = 10, .rates = m_document.project().rates, .search = m_settings->search()};
    m_live->compute(
        [members = m_document.groupOf(*m_document.current()), settings,
         wording = m_document.wording()](const Progress& progress) {
            try {
                return designGroup(members, stoppedBy(progress, settings));
            } catch (const InputError& error) {
                throw std::runtime_error(describeByName(error, members, wording));
            }
        },
        [this](Design found) {
            m_design = std::move(found);
            fill();
        });
}

void DesignView::fill() {
    const Wording& wording = m_document.wording();
    const Column& column = *m_document.current();
    m_summary->setText(toQt(describeSteel(column, m_design->steel, wording)));
    DataTable table = proposalTable(*m_design, wording);
    int current = 0;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        table.rows[row].bold = isInUse(m_design->proposals[row], column);
        current = table.rows[row].bold ? static_cast<int>(row) : current;
    }
    m_table->display(std::move(table), wording);
    shareWidth(*m_table);
    m_table->selectRow(current);
    preview();
}

const Proposal* DesignView::selected() const {
    const auto row = static_cast<std::size_t>(m_table->currentIndex().row());
    return m_design && row < m_design->proposals.size() ? &m_design->proposals[row] : nullptr;
}

void DesignView::preview() {
    const Proposal* proposal = selected();
    const Wording& wording = m_document.wording();
    m_preview->setProposal(proposal);
    const bool inUse = proposal != nullptr && isInUse(*proposal, *m_document.current());
    m_apply->setEnabled(proposal != nullptr && !inUse);
    m_apply->setText(inUse ? tr("This layout is in use") : tr("&Apply this layout"));
    QStringList lines;
    if (m_design) {
        for (const std::string& line :
             proposal != nullptr ? proposalRemarks(*proposal, wording) : adviceLines(*m_design, wording)) {
            lines.append(toQt(line));
        }
    }
    m_remarks->setText(lines.join(u'\n'));
    QPalette colours = palette();
    if (proposal == nullptr) {
        colours.setColor(QPalette::WindowText, toneColour(Tone::Bad, colours));
    }
    m_remarks->setPalette(colours);
}

void DesignView::apply() {
    if (const Proposal* proposal = selected()) {
        std::vector<Column> members = m_document.groupOf(*m_document.current());
        for (Column& member : members) {
            member = withProposal(std::move(member), proposal->column, m_settings->search());
        }
        m_document.replaceColumns(tr("Apply a layout"), std::move(members));
    }
}

} // namespace prumo::ui
