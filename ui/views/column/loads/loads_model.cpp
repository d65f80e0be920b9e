#include "ui/views/column/loads/loads_model.h"

#include "core/model/names.h"
#include "core/model/provenance.h"
#include "ui/kit/document/load_names.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QPalette>

namespace prumo::ui {

LoadsModel::LoadsModel(Document& document, QObject* parent) : QAbstractTableModel(parent), m_document(document) {
    connect(&document, &Document::currentChanged, this, &LoadsModel::follow);
    connect(&document, &Document::wordingChanged, this, [this] {
        m_fields = loadFields(m_document.wording());
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        if (!m_loads.empty()) {
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        }
    });
    follow();
}

int LoadsModel::rowOf(std::optional<LoadId> load) const {
    const auto found = std::ranges::find(m_loads, load.value_or(0), &Load::id);
    return found == m_loads.end() ? -1 : static_cast<int>(found - m_loads.begin());
}

int LoadsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_loads.size());
}

int LoadsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_fields.size());
}

QVariant LoadsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const LoadField& field = m_fields.at(section);
    const QString unit = toQt(m_document.wording().unit(field.dimension).symbol);
    if (role == Qt::ToolTipRole) {
        return asRichText(unit.isEmpty() ? field.meaning : QStringLiteral("%1 (%2)").arg(field.meaning, unit));
    }
    return unit.isEmpty() ? field.heading : field.heading + u'\n' + unit;
}

QVariant LoadsModel::data(const QModelIndex& index, int role) const {
    const LoadField& field = m_fields.at(index.column());
    const Load& load = m_loads.at(index.row());
    if (!isInUse(index)) {
        return role == Qt::BackgroundRole ? QPalette().window() : QVariant();
    }
    switch (role) {
    case Qt::DisplayRole: {
        if (field.type == LoadField::Type::Flag) {
            return field.isDefault(load) ? tr("default") : QString();
        }
        const QVariant value = field.get(load);
        return text(field, !value.isValid() && field.fallback ? QVariant(*field.fallback) : value);
    }
    case Qt::EditRole:
        return field.type == LoadField::Type::Choice ? field.get(load) : text(field, field.get(load));
    case Qt::CheckStateRole:
        if (field.type == LoadField::Type::Flag) {
            return field.get(load).toBool() ? Qt::Checked : Qt::Unchecked;
        }
        return {};
    case Qt::ForegroundRole:
        if (index.column() == 0 && isEditedSinceImport(load)) {
            return toneColour(Tone::Caution, {});
        }
        return field.isDefault(load) ? QPalette().placeholderText() : QVariant();
    case Qt::DecorationRole:
        if (index.column() != 0 || !isImported(load)) {
            return {};
        }
        return isEditedSinceImport(load) ? icon("pencil", toneColour(Tone::Caution, {}))
                                         : icon("lock", toneColour(Tone::Muted, {}));
    case isDefaultRole:
        return field.isDefault(load);
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (field.isNumber() ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    case Qt::ToolTipRole:
        if (index.column() == 0 && isImported(load)) {
            return asRichText(toQt(load.name) + u'\n' + sourceOf(load));
        }
        return field.type == LoadField::Type::Words ? asRichText(field.get(load).toString() + u'\n' + field.meaning)
                                                    : headerData(index.column(), Qt::Horizontal, role);
    case choicesRole: {
        QStringList labels;
        for (const Text choice : field.choices) {
            labels.append(toQt(m_document.wording().text(choice)));
        }
        return labels;
    }
    default:
        return {};
    }
}

Qt::ItemFlags LoadsModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags shown = QAbstractTableModel::flags(index);
    if (!index.isValid() || !isInUse(index)) {
        return shown;
    }
    const bool isFlag = m_fields.at(index.column()).type == LoadField::Type::Flag;
    return shown | (isFlag ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool LoadsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const LoadField& field = m_fields.at(index.column());
    if (value == data(index, role) && field.type != LoadField::Type::Choice) {
        return true; // the digits that are not shown are kept
    }
    QVariant entered = role == Qt::CheckStateRole ? QVariant(value.toInt() == Qt::Checked) : value;
    if (field.isNumber()) {
        const auto [number, problem] =
            TypedNumber(value.toString(), m_document.wording(), field.dimension, TypedNumber::Empty::Allowed);
        if (!problem.isEmpty()) {
            emit refused(tr("Load “%1”, %2: %3").arg(toQt(m_loads.at(index.row()).name), field.title(), problem));
            return false;
        }
        entered = number ? QVariant(*number) : QVariant();
    }
    m_document.editCurrent(tr("Change “%1”").arg(field.title()), [&](Column& column) {
        Load edited = column.loads.at(index.row());
        if (field.key == u"kind") {
            giveKind(edited, Names<LoadKind>::all.at(entered.toInt()).value, column, m_document);
        } else {
            field.set(edited, entered);
            followSeismicEdit(m_loads.at(index.row()), edited, column);
        }
        column.loads.at(index.row()) = std::move(edited);
    });
    return true;
}

QString LoadsModel::sourceOf(const Load& load) {
    const QString sentence = isEditedSinceImport(load)
                                 ? tr("Imported from %1, and edited since.")
                                 : tr("Imported from %1. It cannot be dragged, and an edit here marks it.");
    return sentence.arg(toQt(load.importedFrom));
}

bool LoadsModel::isInUse(const QModelIndex& index) const {
    const Column* column = m_document.current();
    return column != nullptr && m_fields.at(index.column()).isRelevantTo(m_loads.at(index.row()), *column);
}

void LoadsModel::follow() {
    const Column* column = m_document.current();
    if (column == nullptr || column->id != m_column ||
        !std::ranges::equal(column->loads, m_loads, {}, &Load::id, &Load::id)) {
        beginResetModel();
        m_column = m_document.selection().column;
        m_loads = column != nullptr ? column->loads : std::vector<Load>();
        endResetModel();
        return;
    }
    for (int row = 0; row < rowCount(); ++row) {
        if (m_loads[row] != column->loads[row]) {
            m_loads[row] = column->loads[row];
            emit dataChanged(index(row, 0), index(row, columnCount() - 1));
        }
    }
}

QString LoadsModel::text(const LoadField& field, const QVariant& value) const {
    const Wording& wording = m_document.wording();
    if (!value.isValid() || field.type == LoadField::Type::Flag) {
        return {};
    }
    if (field.isNumber()) {
        const Unit unit = wording.unit(field.dimension);
        return toQt(wording.trimmed(unit.fromInternal(value.toDouble()), unit.decimals));
    }
    return field.type == LoadField::Type::Choice ? toQt(wording.text(field.choices.at(value.toInt())))
                                                 : value.toString();
}

} // namespace prumo::ui
