#include "ui/views/column/results/methods_table.h"

#include "core/check/check.h"
#include "ui/kit/widgets/outcome_text.h"
#include "ui/kit/widgets/tables.h"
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
    case MethodsTable::Slenderness:
        return line(plane.slenderness, Dimension::Slenderness, Chapter::Slenderness);
    case MethodsTable::SlendernessLimit:
        return line(plane.slendernessLimit, Dimension::Slenderness, Chapter::Slenderness);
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

} // namespace

MethodsTable::MethodsTable(Document& document, Results& results)
    : QTableWidget(RowCount, 1), m_document(document), m_results(results) {
    setObjectName("methods");
    setAccessibleName(tr("Results by method"));
    makeCompact(*this);
    setShowGrid(false);
    setEditTriggers(NoEditTriggers);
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
    live->follow(document, &Document::selectionChanged, &Document::unitsChanged);
    connect(this, &QTableWidget::cellActivated, this, [this](int row, int column) {
        if (row == Name) {
            useMethodAt(column);
        } else {
            leadToMemorial(row, column);
        }
    });
    connect(this, &QTableWidget::cellClicked, this, &MethodsTable::leadToMemorial);
}

void MethodsTable::refresh() {
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    std::vector<MethodResults::Entry> entries;
    if (outcome && outcome->result) {
        m_methods.follow(outcome);
        entries = m_methods.entries();
    }
    layOut(static_cast<int>(entries.size()));
    writeTitles();
    m_shown.clear();
    const CombinationResult* shown = outcome ? shownCombination(*outcome, m_document.selection()) : nullptr;
    for (const MethodResults::Entry& entry : entries) {
        const CombinationResult* same = nullptr;
        if (shown != nullptr && entry.result != nullptr) {
            const std::optional<std::size_t> index = indexOfSame(shown->combination, *entry.result);
            same = index ? &entry.result->combinations[*index] : nullptr;
        }
        writeMethod(1 + 2 * static_cast<int>(m_shown.size()), entry, same);
        m_shown.push_back(entry.method);
    }
}

void MethodsTable::layOut(int methods) {
    if (columnCount() == 1 + 2 * methods) {
        return;
    }
    clearSpans();
    setColumnCount(1 + 2 * methods);
    for (int column = 1; column < columnCount(); column += 2) {
        for (int row = Name; row < Axes; ++row) {
            setSpan(row, column, 1, 2);
        }
    }
}

void MethodsTable::writeTitles() {
    const QString unit = toQt(m_document.wording().unit(Dimension::Moment).symbol);
    const std::array<std::pair<QString, QString>, RowCount> titles{{
        {tr("Method"), tr("The method in use is in bold: click one of its numbers to see it in the memorial. "
                          "Double-click another's name to use it")},
        {tr("All loads"), tr("The verdict and the worst utilisation of all the combinations")},
        {tr("Utilisation"), tr("This combination over the largest multiple of it that the column carries")},
        {tr("Section ratio"), tr("The total forces over the section's strength, along the ray through them")},
        {tr("MSd/MRd"), tr("The total moment over the section's resisting moment at the same axial force")},
        {tr("About"), tr("The axis of bending; x′ and y′ are principal axes, turned from x and y")},
        {tr("λ"), tr("Slenderness")},
        {tr("λ limit"), tr("The slenderness above which second-order effects count")},
        {tr("1st order"), tr("The largest applied moment (%1)").arg(unit)},
        {tr("Imperfection"), tr("What imperfections and minimum moments add (%1)").arg(unit)},
        {tr("2nd order"), tr("What the member's deflection adds (%1)").arg(unit)},
        {tr("Total, %1").arg(unit), tr("The largest design moment along the member (%1). The two need not act "
                                       "together: an imperfection or minimum moment acts about one axis at a time")
                                        .arg(unit)},
    }};
    int width = 0;
    for (int row = 0; row < RowCount; ++row) {
        QTableWidgetItem& cell = write(row, 0, titles.at(row).first);
        cell.setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        cell.setToolTip(titles.at(row).second);
        cell.setBackground(row == Name || row == Axes ? palette().window() : QBrush());
        width = std::max(width, fontMetrics().horizontalAdvance(cell.text()));
    }
    setColumnWidth(0, width + 10);
}

void MethodsTable::writeMethod(int column, const MethodResults::Entry& entry, const CombinationResult* combination) {
    const Wording& wording = m_document.wording();
    const auto ratio = [&](std::optional<double> CombinationResult::* value) {
        return combination != nullptr ? toQt(wording.ratio(combination->*value)) : QString();
    };
    const QString name = toQt(wording.text(namesOf(entry.method).label));
    write(Name, column, name)
        .setToolTip(entry.isUsed ? tr("%1: the method in use").arg(name) : tr("%1: double-click to use it").arg(name));
    write(Utilisation, column, ratio(&CombinationResult::utilisation));
    write(SectionUtilisation, column, ratio(&CombinationResult::sectionUtilisation));
    write(MomentRatio, column, ratio(&CombinationResult::momentRatio));
    for (const Axis axis : bothAxes) {
        const int at = column + (axis == Axis::X ? 0 : 1);
        const bool isTurned = entry.result != nullptr && entry.result->principalAngle != 0.0;
        write(Axes, at, toQt(nameOf(axis)) + (isTurned ? QStringLiteral("′") : QString()));
        writePlane(at, combination != nullptr ? &combination->response.planes[axis] : nullptr);
    }

    const bool hasFailed = entry.result == nullptr && !m_methods.failure().isEmpty();
    VerdictLook look{hasFailed ? tr("Error") : QStringLiteral("…")};
    QString why = hasFailed ? u'\n' + m_methods.failure() : QString();
    if (entry.result != nullptr) {
        look = OutcomeText::look(entry.result->verdict, wording);
        if (entry.result->verdict == Verdict::Fail) {
            look.word = tr("FAIL"); // a text of its own, so that a language can fit a shorter word in this cell
        }
        if (entry.result->verdict != Verdict::OutOfScope) {
            look.word += u' ' + toQt(wording.ratio(entry.result->utilisation));
        }
        if (entry.result->verdict != Verdict::Pass && !entry.result->findings.empty()) {
            why = u'\n' + toQt(wording.text(entry.result->findings.front().message));
        }
    }
    write(Judgement, column, look.word).setToolTip(asRichText(look.word + why));

    QColor tint = palette().color(QPalette::Highlight);
    tint.setAlpha(entry.isUsed ? 30 : 0);
    for (int row = 0; row < RowCount; ++row) {
        for (int at = column; at < column + (row < Axes ? 1 : 2); ++at) {
            QTableWidgetItem& cell = *item(row, at);
            QFont face = font();
            face.setBold(entry.isUsed && (row <= Judgement || row == Total));
            cell.setFont(face);
            cell.setBackground(row == Name || row == Axes ? palette().window() : QBrush(tint));
            const bool toned = !entry.isUpToDate || m_results.isLagging() || row == Judgement;
            const Tone tone = entry.isUpToDate && !m_results.isLagging() ? look.tone : Tone::Muted;
            cell.setData(Qt::ForegroundRole, toned ? QVariant(toneColour(tone, palette())) : QVariant());
            cell.setData(Qt::AccessibleDescriptionRole, QStringLiteral("%1, %2").arg(name, item(row, 0)->text()));
        }
    }
}

void MethodsTable::writePlane(int column, const PlaneResult* plane) {
    const Wording& wording = m_document.wording();
    const PlaneResult values = plane != nullptr ? *plane : PlaneResult{};
    const auto number = [&](int row, std::optional<double> value, Dimension dimension) {
        const Unit unit = wording.unit(dimension);
        const double shown = unit.fromInternal(value.value_or(0.0));
        const int decimals = std::abs(shown) < 10.0 ? std::min(unit.decimals, 2) : std::abs(shown) < 1000.0 ? 1 : 0;
        const QString text = value ? toQt(wording.fixed(shown, decimals)) : QStringLiteral("–");
        write(row, column, plane != nullptr ? text : QString())
            .setToolTip(plane != nullptr && value ? toQt(wording.quantity({*value, dimension})) : QString());
    };
    number(Slenderness, values.slenderness, Dimension::Slenderness);
    number(SlendernessLimit, values.slendernessLimit, Dimension::Slenderness);
    number(FirstOrder, values.firstOrder, Dimension::Moment);
    number(Imperfection, values.imperfection, Dimension::Moment);
    number(SecondOrder, values.total ? std::optional(values.secondOrder) : std::nullopt, Dimension::Moment);
    number(Total, values.total, Dimension::Moment);
}

QTableWidgetItem& MethodsTable::write(int row, int column, const QString& text) {
    if (item(row, column) == nullptr) {
        setItem(row, column, new QTableWidgetItem);
        item(row, column)->setTextAlignment(Qt::AlignCenter);
    }
    item(row, column)->setText(text);
    return *item(row, column);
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
