#include "ui/views/building/building_model.h"

#include "core/check/shown_verdict.h"
#include "core/codes/registry/registry.h"
#include "core/design/column_line.h"
#include "core/design/layouts.h"
#include "core/output/check_wording.h"
#include "core/output/result_tables.h"
#include "ui/kit/widgets/outcome_text.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

namespace prumo::ui {
BuildingModel::BuildingModel(Document& document, Results& results, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_results(results) {
    connect(&document, &Document::projectChanged, this, &BuildingModel::readColumns);
    connect(&document, &Document::wordingChanged, this, &BuildingModel::refreshAll);
    connect(&document, &Document::columnsChanged, this, [this](const std::vector<ColumnId>& ids) {
        constexpr std::size_t mostOneByOne = 50;
        if (ids.size() > mostOneByOne) {
            refreshAll();
        } else {
            std::ranges::for_each(ids, [this](ColumnId id) { refreshRow(id); });
        }
    });
    connect(&results, &Results::outcomeChanged, this, &BuildingModel::refreshRow);
    readColumns();
}

QModelIndex BuildingModel::indexOf(ColumnId id) const {
    const Column* column = m_document.column(id);
    return column == nullptr ? QModelIndex() : index(static_cast<int>(column - m_document.project().columns.data()), 0);
}

std::shared_ptr<const Outcome> BuildingModel::outcomeAt(int row) const {
    return m_results.isUpToDate(m_ids.at(row)) ? m_results.outcome(m_ids.at(row)) : nullptr;
}

BuildingModel::Standing BuildingModel::standing(int row) const {
    const std::shared_ptr<const Outcome> outcome = outcomeAt(row);
    if (!outcome || !outcome->result) {
        return outcome ? Standing::BadInput : Standing::Unchecked;
    }
    switch (shownVerdict(*outcome->result)) {
    case Verdict::Pass:
        return Standing::Passes;
    case Verdict::Fail:
        return Standing::Fails;
    case Verdict::OutOfScope:
        break;
    }
    return outcome->result->needsInput() ? Standing::NeedsInput : Standing::OutOfScope;
}

bool BuildingModel::hasAnyFire() const {
    return std::ranges::any_of(m_document.project().columns, [](const Column& each) { return each.fire.has_value(); });
}

const FireResult* BuildingModel::fireAt(int row) const {
    const std::shared_ptr<const Outcome> outcome = outcomeAt(row); // `m_results` keeps it
    return outcome && outcome->result && outcome->result->fire ? &*outcome->result->fire : nullptr;
}

QString BuildingModel::text(int row, int field) const {
    const Column* column = columnAt(row);
    if (column == nullptr) {
        return {};
    }
    const Wording& wording = m_document.wording();
    switch (field) {
    case Name:
        return toQt(column->name);
    case Line:
        return toQt(column->line);
    case Level:
        return toQt(column->storey);
    case Group:
        return toQt(column->group);
    case Size:
        return toQt(describeShape(column->section, wording));
    case Bars:
        return findCode(column->code) == nullptr ? QString() : toQt(describeBars(*column, wording.decimalMark));
    default:
        const std::shared_ptr<const Outcome> outcome = outcomeAt(row);
        return outcome ? resultText(*outcome, field) : field == Judgement ? tr("Waiting") : QString();
    }
}

QString BuildingModel::resultText(const Outcome& outcome, int field) const {
    const Wording wording = inTermsOf(outcome.column, m_document.wording());
    if (field == Judgement) {
        const bool warns = outcome.result && outcome.result->hasWarnings();
        return OutcomeText::look(&outcome, wording).word + (warns ? QStringLiteral(" (!)") : QString());
    }
    if (field == Governing) {
        const QString assumed = OutcomeText::assumptions(outcome, wording);
        const CheckResult* check = outcome.result ? outcome.result->overridingCheck() : nullptr;
        const QString lead = check != nullptr && check->status == CheckStatus::Fail
                                 ? toQt(wording.text(check->label)) + ": "
                                 : QString();
        const bool isNearLimit =
            outcome.result && outcome.result->verdict == Verdict::Pass && outcome.result->ratioToLimit();
        const QString limit = isNearLimit ? toQt(nearerLimitText(*outcome.result, wording) + " · ") : QString();
        return assumed.isEmpty() ? lead + limit + OutcomeText::reason(outcome, wording) : assumed;
    }
    if (!outcome.result) {
        return {};
    }
    if (field == InFire) {
        const std::optional<FireResult>& fire = outcome.result->fire;
        if (!fire) {
            return {};
        }
        QString reached = toQt(minutesColumn({}).text(minutesInFire(fire), wording));
        if (fire->secondOpinion) {
            reached += QStringLiteral(" (%1)").arg(static_cast<int>(*fire->secondOpinion));
        }
        return tr("%1 of %2")
            .arg((fire->wasCutShort() ? QStringLiteral(">") : QString()) + reached,
                 toQt(wording.trimmed(fire->required, 1)));
    }
    if (field == Utilisation) {
        return toQt(wording.ratio(outcome.result->utilisation));
    }
    constexpr std::size_t mostInSight = 2;
    const std::size_t count = outcome.result->notChecked.size();
    return (count > mostInSight ? QStringLiteral("%1: ").arg(count) : QString()) +
           toQt(notCheckedText(*outcome.result, wording));
}

QStringList BuildingModel::unmetChecks(int row) const {
    QStringList lines;
    if (const std::shared_ptr<const Outcome> outcome = outcomeAt(row); outcome && outcome->result) {
        const Wording wording = inTermsOf(outcome->column, m_document.wording());
        for (const CheckResult& check : outcome->result->checks) {
            if (check.status > CheckStatus::NotChecked) {
                lines << toQt(wording.text(check.label)) + ": " + OutcomeText::look(check.status, wording).word;
            }
        }
    }
    return lines;
}

QString BuildingModel::tip(int row, int field) const {
    QString lines = text(row, field);
    for (const QString& check : field == Judgement ? unmetChecks(row) : QStringList()) {
        lines += u'\n' + check;
    }
    if (const std::shared_ptr<const Outcome> outcome = outcomeAt(row);
        (field == Judgement || field == Governing) && outcome && outcome->result) {
        for (const std::string& line :
             warningLines(*outcome->result, inTermsOf(outcome->column, m_document.wording()))) {
            lines += u'\n' + toQt(line);
        }
    }
    return lines;
}

double BuildingModel::numberToSort(int row, int field) const {
    if (field == Judgement) {
        return static_cast<double>(standing(row));
    }
    if (field == Utilisation) { // none means no equilibrium, which is worse than any number
        const std::shared_ptr<const Outcome> outcome = outcomeAt(row);
        return outcome && outcome->result ? outcome->result->nearestRatio().value_or(DetailingLimits::none) : -1.0;
    }
    if (field == InFire) { // by the minutes to spare; out of scope comes first, and no fire last
        const FireResult* fire = fireAt(row);
        return fire == nullptr ? DetailingLimits::none
                               : fire->resistance.value_or(-DetailingLimits::none) - fire->required;
    }
    const Column* column = columnAt(row);
    return column == nullptr ? 0.0
           : field == Level  ? m_document.building().levelOf(column->storey)
                             : steelAreaOf(column->section);
}

bool BuildingModel::sortsBefore(int row, int other, int field) const {
    if (field == Level || field == Bars || field == Judgement || field == Utilisation || field == InFire) {
        return numberToSort(row, field) < numberToSort(other, field);
    }
    return comesBefore(text(row, field).toLower().toStdString(), text(other, field).toLower().toStdString());
}

int BuildingModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_ids.size());
}

int BuildingModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : FieldCount;
}

QVariant BuildingModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && section == InFire) {
        return tr("The minutes that the column stands in fire, of those required. In brackets, those by the advanced "
                  "method, where it fails a column that the tables pass");
    }
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    const QString size = tr("Section (%1)").arg(toQt(m_document.wording().unit(Dimension::Length).symbol));
    return QStringList{tr("Name"),       tr("Line"),    tr("Storey"),      tr("Group"),      size,
                       tr("Bars"),       tr("Verdict"), tr("Utilisation"), tr("Fire (min)"), tr("Governing"),
                       tr("Not checked")}
        .at(section);
}

QVariant BuildingModel::data(const QModelIndex& index, int role) const {
    const auto look = [&] { return OutcomeText::look(outcomeAt(index.row()).get(), m_document.wording()); };
    const int field = index.column();
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return text(index.row(), field);
    case Qt::ToolTipRole:
        return text(index.row(), field).isEmpty() ? QVariant() : asRichText(tip(index.row(), field));
    case Qt::DecorationRole:
        return field == Judgement ? icon(look().icon, toneColour(look().tone, {})) : QVariant();
    case Qt::ForegroundRole:
        if (const auto outcome = outcomeAt(index.row());
            field == Governing && outcome && outcome->result && !outcome->result->assumptions.empty()) {
            return toneColour(Tone::Caution, {});
        }
        if (const FireResult* fire = field == InFire ? fireAt(index.row()) : nullptr;
            fire != nullptr && (!fire->passes() || fire->secondOpinion)) {
            return toneColour(fire->resistance && !fire->passes() ? Tone::Bad : Tone::Caution, {});
        }
        return field == Judgement ? toneColour(look().tone, {}) : QVariant();
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (field == Utilisation || field == InFire ? Qt::AlignHCenter : Qt::AlignLeft))
            .toInt();
    default:
        return {};
    }
}

Qt::ItemFlags BuildingModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | (index.column() <= Level ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool BuildingModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    Column edited = *columnAt(index.row());
    std::string& target = index.column() == Name ? edited.name : index.column() == Line ? edited.line : edited.storey;
    target = value.toString().trimmed().toStdString();
    m_document.replaceColumns(index.column() == Name ? tr("Rename a column") : tr("Move a column"),
                              {std::move(edited)});
    return true;
}

void BuildingModel::readColumns() {
    beginResetModel();
    m_ids.clear();
    std::ranges::transform(m_document.project().columns, std::back_inserter(m_ids), &Column::id);
    endResetModel();
}

void BuildingModel::refreshRow(ColumnId id) {
    if (const QModelIndex first = indexOf(id); first.isValid()) {
        emit dataChanged(first, first.siblingAtColumn(FieldCount - 1));
    }
}

void BuildingModel::refreshAll() {
    emit headerDataChanged(Qt::Horizontal, Size, Size);
    if (!m_ids.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, FieldCount - 1));
    }
}

BuildingFilter::BuildingFilter(BuildingModel& model, QObject* parent) : QSortFilterProxyModel(parent), m_model(model) {
    setSourceModel(&model);
}

void BuildingFilter::setCriteria(Criteria criteria) {
    m_criteria = std::move(criteria);
    invalidateRowsFilter();
}

bool BuildingFilter::filterAcceptsRow(int row, const QModelIndex& /*parent*/) const {
    const Column* column = m_model.columnAt(row);
    const bool passes = m_model.standing(row) == BuildingModel::Standing::Passes;
    if (column == nullptr || (m_criteria.storey && column->storey != *m_criteria.storey) ||
        (m_criteria.verdicts != Verdicts::Any && passes != (m_criteria.verdicts == Verdicts::Passing))) {
        return false;
    }
    return std::ranges::all_of(m_criteria.words, [&](const QString& word) {
        for (int field = 0; field < BuildingModel::NotChecked; ++field) {
            if (m_model.text(row, field).contains(word, Qt::CaseInsensitive)) {
                return true;
            }
        }
        return m_model.unmetChecks(row).join(u'\n').contains(word, Qt::CaseInsensitive);
    });
}

bool BuildingFilter::lessThan(const QModelIndex& one, const QModelIndex& other) const {
    return m_model.sortsBefore(one.row(), other.row(), one.column());
}

} // namespace prumo::ui
