#include "ui/views/design/design_view.h"

#include "core/base/input_error.h"
#include "core/codes/registry/registry.h"
#include "core/design/advice.h"
#include "core/design/fire_advice.h"
#include "core/design/group_design.h"
#include "core/design/line_proposals.h"
#include "core/output/design_table.h"
#include "core/output/result_tables.h"
#include "ui/kit/document/document.h"
#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/section/section_drawing.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/building/building_tasks.h"
#include "ui/views/design/criteria_dialog.h"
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

/// The current column's stack, taken out of its project.
struct LineAround {
    std::vector<Column> columns;
    Stack stack;
    std::size_t place = 0;
};

LineAround lineAround(const Document& document) {
    const std::vector<Column>& all = document.project().columns;
    const auto current = static_cast<std::size_t>(document.current() - all.data());
    std::vector<Stack> stacks = stacksOf(document.project());
    LineAround line{.stack = std::move(*std::ranges::find_if(
                        stacks, [&](const Stack& each) { return std::ranges::count(each.rows, current) > 0; }))};
    for (std::size_t& row : line.stack.rows) {
        line.place = row == current ? line.columns.size() : line.place;
        line.columns.push_back(all[row]);
        row = line.columns.size() - 1;
    }
    return line;
}

/// Assumptions, in the last column, take what is left: the remarks give them in full. Without them the numbers do.
void shareWidth(DataView& view) {
    const std::vector<DataColumn>& columns = view.table().columns;
    const auto isWords = [](const DataColumn& column) { return column.kind == DataColumn::Kind::Words; };
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const bool hasLongHeading = columns[i].key == ratioToLimitKey;
        const bool stretches =
            isWords(columns.back()) ? i + 1 == columns.size() : !isWords(columns[i]) && !hasLongHeading;
        view.horizontalHeader()->setSectionResizeMode(static_cast<int>(i),
                                                      stretches ? QHeaderView::Stretch : QHeaderView::ResizeToContents);
    }
}

} // namespace

DesignView::DesignView(MainWindow& window)
    : m_document(window.document()), m_summary(plainParagraph("design-summary")),
      m_remarks(plainParagraph("design-remarks")), m_criteria(plainParagraph("design-criteria-summary")),
      m_table(new DataView({.centresNumbers = true})), m_preview(new ProposalPreview(m_document)),
      m_apply(new QPushButton(tr("&Apply this layout"))), m_advanced(new QPushButton(tr("Use the advanced method"))),
      m_designLine(new QPushButton(tr("Design the whole &line"))), m_settings(new DesignSettingsPanel(m_document)),
      m_live(new LiveResult(*this, LiveResult::Pace::Soon, [this] { start(); })) {
    m_table->setObjectName("design-proposals");
    m_table->setAccessibleName(tr("Layouts that pass"));
    m_table->setToolTip(tr("Layouts that pass every check, the best first; double-click one to apply it"));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_apply->setObjectName("design-apply");
    m_apply->setAccessibleName(tr("Apply this layout"));
    m_apply->setToolTip(tr("Give the column these bars and ties; Undo brings the old ones back"));

    described(m_advanced, "design-advanced", m_advanced->text(),
              tr("The tabulated method in fire does not cover this column; Undo brings it back"));
    connect(m_advanced, &QPushButton::clicked, this, [this] {
        std::vector<Column> members = m_document.groupOf(*m_document.current());
        for (Column& member : members) {
            if (member.fire) {
                member.fire->method = FireMethod::Advanced;
            }
        }
        m_document.replaceColumns(m_advanced->text(), std::move(members));
    });
    described(m_designLine, "design-line", tr("Design the whole line"),
              tr("Give every storey of this line one arrangement that carries up; Undo brings the old bars back"));
    connect(m_designLine, &QPushButton::clicked, this,
            [&window] { BuildingTasks::of(window).design({window.document().selection().column}); });

    auto* list = new QVBoxLayout;
    list->addWidget(m_table, 1);
    list->addWidget(m_remarks);
    auto* side = new QVBoxLayout;
    side->addWidget(m_preview, 1);
    side->addWidget(m_advanced);
    side->addWidget(m_apply);
    side->addWidget(m_designLine);
    auto* middle = new QHBoxLayout;
    middle->addLayout(list, 5);
    middle->addLayout(side, 2);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_summary);
    layout->addLayout(middle, 1);
    layout->addLayout(makeCriteriaBar());
    layout->addWidget(m_settings);

    connect(&m_document, &Document::currentChanged, this, &DesignView::invalidate);
    connect(&m_document, &Document::projectChanged, this, &DesignView::invalidate);
    connect(&m_document, &Document::wordingChanged, this, &DesignView::invalidate);
    connect(m_settings, &DesignSettingsPanel::searchChanged, this, &DesignView::invalidate);
    connect(m_table, &DataView::rowChosen, this, &DesignView::preview);
    connect(m_table, &DataView::activated, this, &DesignView::apply);
    connect(m_apply, &QPushButton::clicked, this, &DesignView::apply);
    connect(m_live, &LiveResult::failed, m_summary, &QLabel::setText);
    invalidate();
}

QLayout* DesignView::makeCriteriaBar() {
    auto* edit = described(new QPushButton(tr("C&riteria…")), "design-criteria", tr("Design criteria"),
                           tr("The sizes in stock, and what else the office asks of a design"));
    connect(edit, &QPushButton::clicked, this, [this] { CriteriaDialog(m_document, this).exec(); });
    m_criteria->setAlignment(Qt::AlignVCenter);
    auto* bar = new QHBoxLayout;
    bar->addWidget(edit);
    bar->addWidget(m_criteria, 1);
    return bar;
}

void DesignView::invalidate() {
    const Column* column = m_document.current();
    const std::optional<DesignCriteria> criteria = column != nullptr && inputProblems(*column).empty()
                                                       ? underCriteriaOf(m_document.project()).criteriaFor(*column)
                                                       : m_document.project().designCriteria;
    m_criteria->setText(
        criteria ? toQt(describeCriteria(*criteria, m_document.wording()))
                 : tr("None: any size of the code's catalogue, the lightest first, each column on its own."));
    m_designLine->setVisible(criteria && column != nullptr && m_document.building().line(column->line).size() > 1);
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
    const DesignSettings settings =
        underCriteriaOf(m_document.project(),
                        {.mostProposals = 10, .rates = m_document.project().rates, .search = m_settings->search()});
    m_live->compute(
        [members = lappedAsDesigned(m_document.groupOf(*m_document.current()), settings), line = lineAround(m_document),
         settings, wording = m_document.wording()](const Progress& progress) {
            try {
                std::vector<Design> designs(line.columns.size());
                Design& own = designs[line.place] = designGroup(members, stoppedBy(progress, settings));
                if (own.proposals.empty()) {
                    own.proposals = proposalsAdvised(members, own.advice, stoppedBy(progress, settings));
                }
                placeInLine(line.columns, line.stack, designs, settings);
                if (settings.criteria) {
                    std::ranges::stable_sort(own.proposals, {},
                                             [](const Proposal& each) { return each.quantities.cost; });
                }
                return std::move(own);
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
    QStringList summary;
    for (const Message& note : m_design->notes) {
        summary << toQt(wording.text(note));
    }
    summary << toQt(describeSteel(column, m_design->steel, wording));
    if (!m_design->proposals.empty()) { // they are of another size or concrete, and this says why
        for (const std::string& line : adviceLines(*m_design, wording)) {
            summary << toQt(line);
        }
    }
    m_summary->setText(summary.join(u'\n'));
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
    m_advanced->setVisible(m_design && std::ranges::any_of(m_design->advice, pointsToAdvancedMethod));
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
        SizeSearch search = m_settings->search();
        if (const double fck = proposal->column.concrete.fck; fck != members.front().concrete.fck) {
            search.fck = Range{fck, fck}; // as advised
        }
        for (Column& member : members) {
            member = withProposal(std::move(member), proposal->column, search);
        }
        m_document.replaceColumns(tr("Apply a layout"), std::move(members));
    }
}

} // namespace prumo::ui
