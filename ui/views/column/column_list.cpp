#include "ui/views/column/column_list.h"

#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/tables.h"
#include "ui/views/column/column_tree_model.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QResizeEvent>
#include <QShortcut>
#include <QToolButton>
#include <QTreeView>

namespace prumo::ui {
namespace {

/// A whole name, on as many lines as it needs, and its verdict at the right, which is shortened first.
class NameAndVerdict final : public TypingDelegate {
public:
    explicit NameAndVerdict(QTreeView& tree) : TypingDelegate(&tree), m_tree(tree) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem item = option;
        initStyleOption(&item, index);
        const QString name = std::exchange(item.text, {});
        m_tree.style()->drawControl(QStyle::CE_ItemViewItem, &item, painter, &m_tree);
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const QRect line = option.rect.adjusted(iconRoom, 0, -gap / 2, 0);
        const QString verdict = verdictBeside(index, line.width());
        painter->setPen(option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(line.adjusted(0, 0, -widthOf(verdict) - gap, 0), wrapping(index, line.width()), name);
        if (!isSelected) {
            painter->setPen(index.data(ColumnTreeModel::VerdictColourRole).value<QColor>());
        }
        painter->drawText(line, Qt::AlignVCenter | Qt::AlignRight, verdict);
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        const int depth = (index.parent().isValid() ? 1 : 0) + (m_tree.rootIsDecorated() ? 1 : 0);
        const int line = m_tree.viewport()->width() - depth * m_tree.indentation() - iconRoom - gap / 2;
        const QRect room(0, 0, nameRoom(index, line), 0);
        return {0,
                m_tree.fontMetrics().boundingRect(room, wrapping(index, line), index.data().toString()).height() + 5};
    }

private:
    static constexpr int iconRoom = 22;
    static constexpr int gap = 8;

    [[nodiscard]] int widthOf(const QString& text) const { return m_tree.fontMetrics().horizontalAdvance(text); }

    [[nodiscard]] QString verdictBeside(const QModelIndex& index, int line) const {
        const QString headline = index.data(ColumnTreeModel::HeadlineRole).toString();
        return widthOf(index.data().toString()) + gap + widthOf(headline) <= line
                   ? headline
                   : index.data(ColumnTreeModel::BriefRole).toString();
    }

    [[nodiscard]] int nameRoom(const QModelIndex& index, int line) const {
        return line - widthOf(verdictBeside(index, line)) - gap;
    }

    /// Between words, unless one is too long by itself.
    [[nodiscard]] int wrapping(const QModelIndex& index, int line) const {
        const int room = nameRoom(index, line);
        const bool wordsFit = std::ranges::all_of(index.data().toString().split(u' '),
                                                  [&](const QString& word) { return widthOf(word) <= room; });
        return static_cast<int>(Qt::AlignVCenter) | (wordsFit ? Qt::TextWordWrap : Qt::TextWrapAnywhere);
    }

    const QTreeView& m_tree;
};

} // namespace

ColumnList::ColumnList(MainWindow& window) : m_tree(new QTreeView) {
    Document& document = window.document();
    auto* model = new ColumnTreeModel(document, window.results(), this);
    m_tree->setObjectName("columns-tree");
    m_tree->setAccessibleName(tr("Columns"));
    m_tree->setFrameShape(QFrame::NoFrame);
    m_tree->setModel(model);
    m_tree->setItemDelegate(new NameAndVerdict(*m_tree));
    m_tree->setHeaderHidden(true);
    m_tree->setIndentation(14);
    m_tree->setIconSize({14, 14});
    m_tree->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_tree->viewport()->installEventFilter(this);

    auto* title = new QLabel(QStringLiteral("<b>%1</b>").arg(tr("Columns")));
    auto* header = new QHBoxLayout;
    header->setContentsMargins(8, 0, 0, 0);
    header->addWidget(title, 1);
    for (const char* id : {"add-column", "duplicate-column", "rename-column", "delete-column"}) {
        m_tree->addAction(window.findChild<QAction*>(id));
        header->addWidget(buttonFor(m_tree->actions().last()));
    }
    new QShortcut(
        QKeySequence::Delete, m_tree, this,
        [this, model] {
            if (model->idAt(m_tree->currentIndex()) != 0) {
                m_tree->actions().last()->trigger();
            }
        },
        Qt::WidgetShortcut);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(m_tree);

    const auto followSelection = [this, model, &document] {
        m_tree->setCurrentIndex(model->indexOf(document.selection().column));
    };
    const auto followProject = [this, &document, followSelection] {
        m_tree->setRootIsDecorated(
            !std::ranges::all_of(document.project().columns, &std::string::empty, &Column::line));
        followSelection();
    };
    connect(model, &QAbstractItemModel::modelReset, this, followProject);
    connect(&document, &Document::selectionChanged, this, followSelection);
    connect(m_tree->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [model, &document](const QModelIndex& current) { document.selectColumn(model->idAt(current)); });
    // The highlighted row must be the column that the fields edit, so a line stands for its worst column.
    connect(m_tree, &QTreeView::clicked, this, [this, model, &document, followSelection](const QModelIndex& index) {
        if (model->idAt(index) == 0) {
            m_tree->expand(index);
            document.selectColumn(model->worstUnder(index));
            followSelection();
        }
    });
    followProject();
}

bool ColumnList::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        emit m_tree->itemDelegate()->sizeHintChanged({}); // names wrap at other places
    }
    return false;
}

void ColumnList::rename() {
    m_tree->setFocus();
    m_tree->edit(m_tree->currentIndex());
}

} // namespace prumo::ui
