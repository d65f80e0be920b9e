#include "ui/views/column/loads/loads_table.h"

#include "core/model/provenance.h"
#include "ui/kit/document/load_names.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/views/column/loads/lateral_load_dialog.h"
#include "ui/views/column/loads/load_clipboard.h"
#include "ui/views/column/loads/load_fields.h"
#include "ui/views/column/loads/loads_model.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMimeData>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace prumo::ui {
namespace {

/// Gives the cells that have choices a list of them.
class LoadCellDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const QStringList choices = index.data(LoadsModel::choicesRole).toStringList();
        QWidget* editor = nullptr;
        if (choices.isEmpty()) {
            editor = QStyledItemDelegate::createEditor(parent, option, index);
        } else {
            auto* list = new ChoiceField(parent);
            list->addItems(choices);
            connect(list, &QComboBox::activated, this, [delegate = const_cast<LoadCellDelegate*>(this), list] {
                list->setShowsDefault(false); // choosing the default states it
                emit delegate->commitData(list);
            });
            editor = list;
        }
        editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString().simplified());
        return editor;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (auto* list = qobject_cast<ChoiceField*>(editor)) {
            list->setCurrentIndex(index.data(Qt::EditRole).toInt());
            list->setShowsDefault(index.data(LoadsModel::isDefaultRole).toBool());
        } else {
            QStyledItemDelegate::setEditorData(editor, index);
        }
    }

    /// A list's arrow would cover the end of its text.
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override {
        QStyledItemDelegate::updateEditorGeometry(editor, option, index);
        if (qobject_cast<ChoiceField*>(editor) != nullptr) {
            editor->resize(editor->width() + editor->height(), editor->height());
        }
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        if (const auto* list = qobject_cast<ChoiceField*>(editor)) {
            if (!list->showsDefault() || list->currentIndex() != index.data(Qt::EditRole)) {
                model->setData(index, list->currentIndex());
            }
        } else {
            QStyledItemDelegate::setModelData(editor, model, index);
        }
    }
};

} // namespace

LoadsTable::LoadsTable(Document& document, NoticeBar& notice)
    : m_document(document), m_model(new LoadsModel(document, this)) {
    setObjectName("loads-table");
    setAccessibleName(tr("Loads"));
    makeCompact(*this);
    setModel(m_model);
    setIconSize({12, 12});
    setItemDelegate(new LoadCellDelegate(this));
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addActions(notice);

    connect(m_model, &LoadsModel::refused, &notice,
            [&notice](const QString& reason) { notice.tell(Tone::Bad, {reason}); });
    connect(m_model, &LoadsModel::dataChanged, &notice, &QWidget::hide);
    connect(m_model, &LoadsModel::modelReset, &notice, &QWidget::hide);
    connect(m_model, &LoadsModel::modelReset, this, &LoadsTable::followSelection);
    connect(&document, &Document::currentChanged, this, &LoadsTable::showNeededColumns);
    connect(m_model, &LoadsModel::headerDataChanged, this, &LoadsTable::fitColumns);
    connect(&document, &Document::selectionChanged, this, &LoadsTable::followSelection);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!m_following && selectionModel()->hasSelection()) {
            const QScopedValueRollback guard(m_following, true);
            const bool onCurrent = selectionModel()->isSelected(currentIndex());
            const int row = onCurrent ? currentIndex().row() : selectionModel()->selection().last().top();
            m_document.selectLoad(m_model->loads().at(row).id);
        }
    });
    connect(m_model, &QAbstractItemModel::modelReset, this, &LoadsTable::fitNames);
    connect(itemDelegate(), &QAbstractItemDelegate::closeEditor, this, &LoadsTable::fitNames);
    orderColumns();
    fitColumns();
    showNeededColumns();
    followSelection();
}

void LoadsTable::addActions(NoticeBar& notice) {
    const auto add = [this](const char* id, const char* picture, const QString& text, const QString& tip,
                            const QKeySequence& keys, std::function<void()> run) {
        addTableCommand(*this, {id, picture, text, tip, keys}, std::move(run));
    };
    auto* paster = new LoadPaster(m_document, notice);
    add("add-load", "plus-lg", tr("Add a load"), tr("Add a load"), Qt::Key_Insert, [this] { addLoad(); });
    add("remove-loads", "trash", tr("Remove loads"), tr("Remove the selected loads"), Qt::CTRL | Qt::Key_Delete,
        [this] { removeLoads(); });
    add("copy-loads", "files", tr("Copy"), tr("Copy the selected cell, or the selected loads with their headings"),
        QKeySequence::Copy, [this] { copy(); });
    add("paste-loads", "clipboard", tr("Paste"), tr("Add loads copied from a spreadsheet"), QKeySequence::Paste,
        [this, paster] { paster->paste(selectionModel()->hasSelection() ? currentIndex() : QModelIndex()); });
    add("replace-loads", "clipboard-check", tr("Paste in place of all loads"),
        tr("Replace all the loads with those copied from a spreadsheet"), Qt::CTRL | Qt::SHIFT | Qt::Key_V,
        [paster] { paster->replaceAll(); });
    add("lateral-load", "wind", tr("Lateral forces…"), tr("Add a force at the top and a load along the height"),
        Qt::CTRL | Qt::Key_H, [this] {
            if (m_document.current() != nullptr) {
                LateralLoadDialog(m_document, this).exec();
            }
        });
    add("add-earthquake", "earthquake", tr("Add an earthquake"), tr("Add a seismic load, along x and then along y"),
        Qt::CTRL | Qt::SHIFT | Qt::Key_E, [this] { addLoad(LoadKind::Seismic); });
    add("all-load-fields", "eye", tr("Unused columns"),
        tr("Show the columns that no load uses: mid-height moments, torque, groups, flags, a load's own factors"),
        Qt::CTRL | Qt::Key_U, [this] {
            m_showsAll = !m_showsAll;
            showNeededColumns();
        });
    actions().last()->setCheckable(true);
}

void LoadsTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Delete && event->modifiers() == Qt::NoModifier) {
        clearCells();
    } else if (event->key() == Qt::Key_Escape) {
        m_document.selectLoad(std::nullopt);
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && state() != EditingState) {
        edit(currentIndex(), EditKeyPressed, nullptr);
    } else {
        PinnedTable::keyPressEvent(event);
    }
}

void LoadsTable::mousePressEvent(QMouseEvent* event) {
    PinnedTable::mousePressEvent(event);
    if (!indexAt(event->pos()).isValid()) {
        m_document.selectLoad(std::nullopt);
    }
}

void LoadsTable::paintEvent(QPaintEvent* event) {
    PinnedTable::paintEvent(event);
    if (m_model->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("No loads yet. Add one, or paste rows from a spreadsheet."));
    }
}

void LoadsTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    PinnedTable::closeEditor(editor, hint);
    if (hint == QAbstractItemDelegate::SubmitModelCache) { // Enter moves down, as in a spreadsheet
        selectionModel()->setCurrentIndex(moveCursor(MoveDown, Qt::NoModifier), QItemSelectionModel::Clear);
        m_document.selectLoad(std::nullopt); // the views go back to what governs, and not on to the next load
    }
}

void LoadsTable::fitColumns() {
    const auto widthOf = [this](const QString& text) { return fontMetrics().size(0, text).width() + 10; };
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const LoadField& field = m_model->fields().at(column);
        int width = std::max(widthOf(field.heading), widthOf(field.isNumber() ? "-000.00" : "ULS 100"));
        for (const Text choice : field.choices) {
            width = std::max(width, widthOf(QString::fromStdString(m_document.wording().text(choice))));
        }
        setColumnWidth(column, width);
    }
    fitNames();
}

/// Imported names differ at their ends, as in "U5 [N max, Mx min]".
void LoadsTable::fitNames() {
    constexpr int mostCharacters = 28;
    int width = fontMetrics().horizontalAdvance(QStringLiteral("ULS 100"));
    for (const Load& load : m_model->loads()) {
        width =
            std::max(width, fontMetrics().horizontalAdvance(QString::fromStdString(load.name).left(mostCharacters)));
    }
    setColumnWidth(0, width + 10 + (std::ranges::any_of(m_model->loads(), isImported) ? iconSize().width() + 6 : 0));
}

void LoadsTable::orderColumns() {
    const std::vector<LoadField>& fields = m_model->fields();
    const auto placeOf = [&](const QString& key) {
        const auto found = std::ranges::find(fields, key, &LoadField::key);
        return horizontalHeader()->visualIndex(static_cast<int>(found - fields.begin()));
    };
    // The forces come first, so that a narrow window shows them all.
    for (const char* key : {"category", "strength_level", "earthquake", "unsigned", "direction"}) {
        const int from = placeOf(key);
        const int lastMoment = placeOf("my_bottom_knm");
        horizontalHeader()->moveSection(from, from < lastMoment ? lastMoment : lastMoment + 1);
    }
    // Or a load that has nothing else would look like a row of zeros.
    for (const char* key : {"qy_kn_per_m", "hy_top_kn", "qx_kn_per_m", "hx_top_kn"}) {
        horizontalHeader()->moveSection(placeOf(key), placeOf("n_kn") + 1);
    }
}

void LoadsTable::showNeededColumns() {
    const Column* shown = m_document.current();
    for (int column = 0; shown != nullptr && column < m_model->columnCount(); ++column) {
        const LoadField& field = m_model->fields().at(column);
        const auto isRelevantTo = [&](const Load& load) { return field.isRelevantTo(load, *shown); };
        const bool applies = field.isNeededBy && !(m_showsAll && field.opensOnRequest)
                                 ? field.isNeededBy(*shown)
                                 : !field.appliesTo || std::ranges::any_of(shown->loads, isRelevantTo);
        const bool needed =
            applies && (m_showsAll || !field.isUsedBy || std::ranges::any_of(shown->loads, field.isUsedBy));
        if (needed == isColumnHidden(column)) {
            setColumnHidden(column, !needed);
        }
    }
    // Now, or the table would scroll to its new width while it is being painted.
    executeDelayedItemsLayout();
    updateGeometries();
}

void LoadsTable::followSelection() {
    if (m_following) {
        return;
    }
    const QScopedValueRollback guard(m_following, true);
    const int row = m_model->rowOf(m_document.selection().load);
    if (row < 0) {
        clearSelection();
    } else if (row != currentIndex().row() || !selectionModel()->hasSelection()) {
        selectionModel()->setCurrentIndex(m_model->index(row, std::max(currentIndex().column(), 0)),
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

std::vector<Load> LoadsTable::selectedLoads() const {
    std::vector<Load> loads;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (selectionModel()->rowIntersectsSelection(row)) {
            loads.push_back(m_model->loads()[row]);
        }
    }
    return loads;
}

void LoadsTable::addLoad(std::optional<LoadKind> kind) {
    m_document.editCurrent(tr("Add a load"), [&](Column& column) {
        const LoadKind last = column.loads.empty() ? LoadKind::Design : column.loads.back().kind;
        column.loads.push_back(freshLoad(column, kind.value_or(last), m_document));
    });
    const auto force = std::ranges::find_if(m_model->fields(), &LoadField::isNumber) - m_model->fields().begin();
    setFocus();
    setCurrentIndex(m_model->index(m_model->rowCount() - 1, static_cast<int>(force)));
}

void LoadsTable::removeLoads() {
    const std::vector<Load> removed = selectedLoads();
    m_document.editCurrent(tr("Remove loads"), [&](Column& column) {
        std::erase_if(column.loads, [&](const Load& load) { return std::ranges::count(removed, load.id, &Load::id); });
    });
}

void LoadsTable::clearCells() {
    const QModelIndexList cells = selectedIndexes();
    if (std::ranges::any_of(cells,
                            [this](const QModelIndex& cell) { return selectionModel()->isRowSelected(cell.row()); })) {
        removeLoads();
        return;
    }
    m_document.editCurrent(tr("Clear cells"), [&](Column& column) {
        for (const QModelIndex& cell : cells) {
            const LoadField& field = m_model->fields().at(cell.column());
            if (field.isNumber() || field.type == LoadField::Type::Words) {
                field.set(column.loads.at(cell.row()), {});
            }
        }
    });
}

void LoadsTable::copy() {
    const QModelIndexList cells = selectedIndexes();
    if (cells.size() == 1) {
        QGuiApplication::clipboard()->setText(cells.first().data().toString());
    } else {
        const std::vector<Load> loads = cells.isEmpty() ? m_model->loads() : selectedLoads();
        QGuiApplication::clipboard()->setMimeData(loadsAsMimeData(loads, m_document).release());
    }
}

} // namespace prumo::ui
