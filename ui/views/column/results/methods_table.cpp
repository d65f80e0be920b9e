#include "ui/views/column/results/methods_table.h"

#include "core/check/check.h"
#include "core/check/shown_verdict.h"
#include "ui/kit/widgets/outcome_text.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/memorial/memorial_view.h"

#include <QHeaderView>

namespace prumo::ui {

MethodResults::MethodResults(QWidget& view)
    : m_live(new LiveResult(view, LiveResult::Pace::AtRest, [this] { checkOthers(); })) {
    connect(m_live, &LiveResult::failed, this, [this](const QString& reason) {
        m_others.clear();
        m_failure = reason;
        emit changed();
    });
}

void MethodResults::follow(std::shared_ptr<const Outcome> outcome) {
    if (outcome != m_outcome) {
        m_outcome = std::move(outcome);
        m_failure.clear();
        m_live->invalidate();
    }
}

std::vector<MethodResults::Entry> MethodResults::entries() const {
    const ColumnResult& own = *m_outcome->result;
    const bool othersApply =
        m_othersOf && m_othersOf->column.id == m_outcome->column.id && m_othersOf->result->code == own.code;
    std::vector<Entry> entries;
    if (!own.code->info().offers(own.method)) {
        entries.push_back({own.method, &own, true, true});
    }
    for (const Method method : own.code->info().methods) {
        if (method == own.method) {
            entries.push_back({method, &own, true, true});
        } else if (method != Method::Section && m_outcome->column.member) {
            const auto found = std::ranges::find(m_others, method, &ColumnResult::method);
            const ColumnResult* other = othersApply && found != m_others.end() ? &*found : nullptr;
            entries.push_back({method, other, false, m_othersOf == m_outcome});
        }
    }
    return entries;
}

void MethodResults::checkOthers() {
    if (!m_outcome) {
        return;
    }
    m_live->compute([outcome = m_outcome](const Progress&) { return checkByEachMethod(outcome->column); },
                    [this, outcome = m_outcome](std::vector<ColumnResult> results) {
                        m_others = std::move(results);
                        m_othersOf = outcome;
                        emit changed();
                    });
}

namespace {

QStringList anchorsOfRow(ColumnId id, int row, Axis axis, const CombinationResult& combination) {
    const PlaneResult& plane = combination.response.planes[axis];
    const auto line = [&](std::optional<double> value, Dimension dimension, Chapter chapter) {
        return QStringList{value ? anchor::result(id, axis, {*value, dimension}) : QString(),
                           anchor::chapter(id, chapter, axis), anchor::chapter(id, chapter)};
    };
    switch (row) {
    case MethodsTable::Utilisation:
        return {anchor::utilisation(id)};
    case MethodsTable::FirstOrder:
        return line(plane.firstOrder, Dimension::Moment, Chapter::Slenderness);
    case MethodsTable::Imperfection:
        return line({}, Dimension::Moment, Chapter::Imperfections);
    case MethodsTable::SecondOrder:
        return line({}, Dimension::Moment, Chapter::SecondOrder);
    case MethodsTable::Total:
        return line(plane.total, Dimension::Moment, Chapter::SecondOrder);
    default:
        return {anchor::governingCheck(id)};
    }
}

/// The table is narrow, so a larger number has fewer decimals; its tip has them all.
Cell briefNumber(std::optional<double> value, Dimension dimension, const Wording& wording) {
    if (!value) {
        return value;
    }
    const Unit unit = wording.unit(dimension);
    const double shown = unit.fromInternal(*value);
    const int decimalsOfLarge = std::abs(shown) < 1000.0 ? 1 : 0;
    Cell cell = wording.fixed(shown, std::abs(shown) < 10.0 ? std::min(unit.decimals, 2) : decimalsOfLarge);
    cell.tip = wording.quantity({*value, dimension});
    return cell;
}

void fillPlane(std::span<Cell> cells, const PlaneResult& plane, const Wording& wording) {
    cells[MethodsTable::FirstOrder] = briefNumber(plane.firstOrder, Dimension::Moment, wording);
    cells[MethodsTable::Imperfection] = briefNumber(plane.imperfection, Dimension::Moment, wording);
    cells[MethodsTable::SecondOrder] =
        briefNumber(plane.total ? std::optional(plane.secondOrder) : std::nullopt, Dimension::Moment, wording);
    cells[MethodsTable::Total] = briefNumber(plane.total, Dimension::Moment, wording);
}

} // namespace

MethodsTable::MethodsTable(Document& document, Results& results)
    : DataView({.centresNumbers = true}), m_document(document), m_results(results) {
    setObjectName("methods");
    setAccessibleName(tr("Results by method"));
    display(titles(), document.wording());
    setShowGrid(false);
    setSelectionMode(NoSelection);
    horizontalHeader()->hide();
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Fixed);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance(QStringLiteral("000.0")) + 10);
    verticalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 1);

    auto* live = new LiveResult(*this, LiveResult::Pace::Soon, [this] { refresh(); });
    live->follow(results, &Results::currentChanged, &Results::laggingChanged);
    live->follow(m_methods, &MethodResults::changed);
    live->follow(document, &Document::selectionChanged, &Document::wordingChanged);
    connect(this, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (index.row() == Name) {
            useMethodAt(index.column());
        } else {
            leadToMemorial(index.row(), index.column());
        }
    });
    connect(this, &QTableView::clicked, this,
            [this](const QModelIndex& index) { leadToMemorial(index.row(), index.column()); });
}

void MethodsTable::refresh() {
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    std::vector<MethodResults::Entry> entries;
    if (outcome && outcome->result) {
        m_methods.follow(outcome);
        entries = m_methods.entries();
    }
    DataTable table = titles();
    m_shown.clear();
    const CombinationResult* shown = outcome ? shownCombination(*outcome, m_document.selection()) : nullptr;
    for (const MethodResults::Entry& entry : entries) {
        const CombinationResult* same = nullptr;
        if (shown != nullptr && entry.result != nullptr) {
            const std::optional<std::size_t> index = indexOfSame(shown->combination, *entry.result);
            same = index ? &entry.result->combinations[*index] : nullptr;
        }
        addMethod(table, entry, same);
        m_shown.push_back(entry.method);
    }
    display(std::move(table), m_document.wording());
    layOut();
}

void MethodsTable::layOut() {
    clearSpans();
    for (int column = 1; column < columnCount(); column += 2) {
        for (int row = Name; row < Axes; ++row) {
            setSpan(row, column, 1, 2);
        }
    }
    int width = 0;
    for (int row = 0; row < RowCount; ++row) {
        width = std::max(width, fontMetrics().horizontalAdvance(model()->index(row, 0).data().toString()));
    }
    setColumnWidth(0, width + 10);
}

DataTable MethodsTable::titles() const {
    const QString unit = toQt(m_document.wording().unit(Dimension::Moment).symbol);
    const std::array<std::pair<QString, QString>, RowCount> texts{{
        {tr("Method"), tr("The method in use is in bold: click one of its numbers to see it in the memorial. "
                          "Double-click another's name to use it")},
        {tr("All loads"), tr("The verdict and the worst utilisation of all the combinations")},
        {tr("Utilisation"), tr("This combination over the largest multiple of it that the column carries")},
        {tr("Section ratio"), tr("The total forces over the section's strength, along the ray through them")},
        {tr("About"), tr("The axis of bending; x′ and y′ are principal axes, turned from x and y")},
        {tr("1st order"), tr("The largest applied moment (%1)").arg(unit)},
        {toQt(m_document.wording().text(PRUMO_TEXT("core", "Imperfection"))),
         tr("What imperfections and minimum moments add (%1)").arg(unit)},
        {tr("2nd order"), tr("What the member's deflection adds (%1)").arg(unit)},
        {tr("Total, %1").arg(unit), tr("The largest factored moment along the member (%1). The two need not act "
                                       "together: an imperfection or minimum moment acts about one axis at a time")
                                        .arg(unit)},
    }};
    DataTable table;
    table.add({}, texts, [](const std::pair<QString, QString>& text) {
        Cell cell = text.first.toStdString();
        cell.tip = text.second.toStdString();
        return cell;
    });
    table.rows[Name].cells.front().fill = Tone::Total;
    table.rows[Axes].cells.front().fill = Tone::Total;
    return table;
}

Cell MethodsTable::judgement(const ColumnResult* result) const {
    const Wording& wording = m_document.wording();
    if (const std::shared_ptr<const Outcome> outcome = m_results.current(); outcome && outcome->awaitsFire) {
        result = nullptr;
    }
    const bool hasFailed = result == nullptr && !m_methods.failure().isEmpty();
    VerdictLook look{hasFailed ? tr("Error") : QStringLiteral("…")};
    std::string why = hasFailed ? '\n' + m_methods.failure().toStdString() : std::string();
    if (result != nullptr) {
        look = OutcomeText::look(*result, wording);
        if (result->verdict != Verdict::Pass && !result->findings.empty()) {
            why = '\n' + wording.text(result->findings.front().message);
        }
    }
    Cell cell = look.word.toStdString();
    cell.tip = (result != nullptr ? wording.text(headlineOf(*result, wording)) : look.word.toStdString()) + why;
    if (result != nullptr && decidingRatio(*result)) { // where the word is long, the ratio and its colour have to do
        const std::string both = wording.text(headlineOf(*result, wording));
        const bool fits = fontMetrics().horizontalAdvance(toQt(both)) < 2 * horizontalHeader()->minimumSectionSize();
        cell.value = fits ? both : wording.ratio(result->utilisation);
    }
    cell.tone = look.tone;
    return cell;
}

void MethodsTable::addMethod(DataTable& table, const MethodResults::Entry& entry,
                             const CombinationResult* combination) const {
    const Wording& wording = m_document.wording();
    const QString name = toQt(wording.text(namesOf(entry.method).label));
    std::array<std::array<Cell, RowCount>, 2> planes;
    std::array<Cell, RowCount>& spanning = planes.front();
    spanning[Name] = namesOf(entry.method);
    spanning[Name].tip =
        (entry.isUsed ? tr("%1: the method in use") : tr("%1: double-click to use it")).arg(name).toStdString();
    spanning[Judgement] = judgement(entry.result);
    if (combination != nullptr) {
        spanning[Utilisation] = combination->utilisation;
        spanning[SectionUtilisation] = combination->sectionUtilisation;
    }
    const bool isTurned = entry.result != nullptr && entry.result->principalAngle != 0.0;
    const Tone fill = entry.isUsed ? Tone::Accent : Tone::Plain;
    for (const Axis axis : bothAxes) {
        std::array<Cell, RowCount>& cells = planes.at(axis == Axis::X ? 0 : 1);
        cells[Axes] = std::string(nameOf(axis)) + (isTurned ? "′" : "");
        if (combination != nullptr) {
            fillPlane(cells, combination->response.planes[axis], wording);
        }
        for (int row = 0; row < RowCount; ++row) {
            Cell& cell = cells.at(row);
            cell.bold = entry.isUsed && (row <= Judgement || row == Total);
            cell.fill = row == Name || row == Axes ? Tone::Total : fill;
            cell.tone = entry.isUpToDate && !m_results.isLagging() ? cell.tone : Tone::Muted;
        }
        table.add({.heading = namesOf(entry.method), .kind = DataColumn::Kind::Ratio}, cells, std::identity());
    }
}

/// Only the method in use is in the memorial, and only its governing combination is worked there.
void MethodsTable::leadToMemorial(int row, int column) {
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    if (row == Name || row == Axes || column == 0 || !outcome || !outcome->result ||
        m_shown.at((column - 1) / 2) != outcome->result->method) {
        return;
    }
    const ColumnId id = outcome->column.id;
    const CombinationResult* shown = shownCombination(*outcome, m_document.selection());
    QStringList anchors;
    if (row != Judgement && shown != nullptr) {
        if (shown == outcome->result->governing()) {
            anchors = anchorsOfRow(id, row, column % 2 == 1 ? Axis::X : Axis::Y, *shown);
        }
        anchors << anchor::combination(id, static_cast<std::size_t>(shown - outcome->result->combinations.data()));
    }
    showInMemorial(*this, anchors << anchor::column(id));
}

void MethodsTable::useMethodAt(int column) {
    if (column > 0) {
        const Method method = m_shown.at((column - 1) / 2);
        m_document.editCurrent(tr("Change the method"), [method](Column& edited) { edited.method = method; });
    }
}

} // namespace prumo::ui
