#include "ui/views/import/import_preview.h"

#include "core/model/names.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"

#include <QHeaderView>
#include <QTableWidget>

namespace prumo::ui {
namespace {

constexpr qsizetype mostPreviewRows = 300;

void fillPreview(QTableWidget& table, const QStringList& headings, const QList<QStringList>& rows,
                 qsizetype firstNumber = std::numeric_limits<qsizetype>::max()) {
    table.clearContents();
    table.setColumnCount(static_cast<int>(headings.size()));
    table.setRowCount(static_cast<int>(rows.size()));
    table.setHorizontalHeaderLabels(headings);
    for (int row = 0; row < rows.size(); ++row) {
        for (int field = 0; field < rows[row].size(); ++field) {
            auto* item = new QTableWidgetItem(rows[row][field]);
            item->setTextAlignment(Qt::AlignVCenter | (field >= firstNumber ? Qt::AlignRight : Qt::AlignLeft));
            table.setItem(row, field, item);
        }
    }
    table.resizeColumnsToContents();
}

QString someNames(const std::vector<std::string>& names) {
    constexpr std::size_t most = 6;
    QStringList shown;
    for (const std::string& name : std::span(names).first(std::min(most, names.size()))) {
        shown.append(toQt(name));
    }
    return shown.join(QStringLiteral(", ")) + (names.size() > most ? QStringLiteral("… (%1)").arg(names.size()) : "");
}

QString basisText(LoadCase::Basis basis) {
    switch (basis) {
    case LoadCase::Basis::Stated:
        return ImportPreview::tr("The table says so");
    case LoadCase::Basis::Chosen:
        return ImportPreview::tr("Your choice");
    case LoadCase::Basis::Assumed:
        return ImportPreview::tr("Taken as already factored");
    case LoadCase::Basis::Guessed:
        return ImportPreview::tr("A guess from its name: confirm it");
    case LoadCase::Basis::Unknown:
        return ImportPreview::tr("Its name tells no kind: choose one");
    case LoadCase::Basis::Unfactored:
        return ImportPreview::tr("Unfactored, and the table has combinations");
    case LoadCase::Basis::Modal:
        break;
    }
    return ImportPreview::tr("A mode shape, not a load");
}

} // namespace

ImportPreview::ImportPreview(Wording wording)
    : m_wording(std::move(wording)), m_forces(addPage("import-forces-table", tr("Forces"))),
      m_cases(addPage("import-cases", tr("Load cases"))), m_changes(addPage("import-changes", tr("Changes"))),
      m_raw(addPage("import-raw", tr("The table"))) {
    setAccessibleName(tr("Preview"));
    m_cases->horizontalHeader()->setStretchLastSection(true);
    m_changes->horizontalHeader()->setStretchLastSection(true);
}

QTableWidget* ImportPreview::addPage(const char* id, const QString& title) {
    auto* table = new QTableWidget;
    table->setObjectName(id);
    table->setAccessibleName(title);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    makeCompact(*table);
    addTab(table, title);
    return table;
}

void ImportPreview::showTable(const Table& table) {
    constexpr std::size_t mostFields = 60;
    QStringList headings;
    for (std::size_t field = 1; field <= std::min(table.widestRow(), mostFields); ++field) {
        headings.append(QStringLiteral("#%1").arg(field));
    }
    QList<QStringList> rows;
    for (std::size_t row = 0; row < table.rowCount() && rows.size() < mostPreviewRows; ++row) {
        rows.emplace_back();
        for (qsizetype field = 0; field < headings.size(); ++field) {
            rows.back().append(toQt(table.text(row, static_cast<std::size_t>(field))));
        }
    }
    fillPreview(*m_raw, headings, rows);
}

void ImportPreview::turnToForces() {
    setCurrentWidget(m_forces);
}

void ImportPreview::showForces(const ImportedForces& forces, const MergedLoads& merged) {
    listForces(forces);
    listCases(forces.cases);
    fillPreview(*m_changes, {tr("Column"), tr("What happens")}, changeRows(merged));
    if (std::exchange(m_hadNoForces, false)) {
        setCurrentWidget(m_forces);
    }
}

void ImportPreview::showNoForces() {
    for (QTableWidget* table : {m_forces, m_cases, m_changes}) {
        table->setRowCount(0);
    }
    m_hadNoForces = true;
    setCurrentWidget(m_raw);
}

void ImportPreview::askForKinds() {
    setCurrentWidget(m_cases);
}

void ImportPreview::turnToTable() {
    setCurrentWidget(m_raw);
}

void ImportPreview::showOneColumnOnly() {
    m_isOneColumn = true;
    setTabVisible(indexOf(m_changes), false);
}

void ImportPreview::listForces(const ImportedForces& forces) {
    const auto heading = [this](const QString& name, Dimension dimension) {
        return QStringLiteral("%1\n%2").arg(name, toQt(m_wording.unit(dimension).symbol));
    };
    const auto moment = [this](double value) { return toQt(m_wording.number({value, Dimension::Moment})); };
    QList<QStringList> rows;
    std::size_t unseen = 0;
    for (const ImportedMember& member : forces.members) {
        for (const Load& load : member.loads) {
            if (rows.size() == mostPreviewRows) {
                ++unseen;
                continue;
            }
            rows.append({toQt(member.name), toQt(load.name), toQt(m_wording.text(namesOf(load.kind).label)),
                         toQt(m_wording.number({load.n, Dimension::Force})), moment(load.moments.x.top),
                         moment(load.moments.x.bottom), moment(load.moments.y.top), moment(load.moments.y.bottom)});
        }
    }
    if (unseen > 0) {
        rows.append(QStringList{tr("%1 more").arg(unseen)});
    }
    fillPreview(*m_forces,
                {tr("Column"), tr("Load"), tr("Kind"), heading(QStringLiteral("N"), Dimension::Force),
                 heading(tr("Mx top"), Dimension::Moment), heading(tr("Mx bottom"), Dimension::Moment),
                 heading(tr("My top"), Dimension::Moment), heading(tr("My bottom"), Dimension::Moment)},
                rows, 3);
    m_forces->setColumnHidden(0, m_isOneColumn);
}

void ImportPreview::listCases(const std::vector<LoadCase>& cases) {
    const int focusedRow = m_cases->isAncestorOf(focusWidget()) ? m_cases->indexAt(focusWidget()->pos()).row() : -1;
    QList<QStringList> rows;
    for (const LoadCase& each : cases) {
        rows.append({toQt(each.name), QString(), basisText(each.basis)});
    }
    fillPreview(*m_cases, {tr("Case"), tr("Kind"), tr("Why")}, rows);
    m_cases->setColumnWidth(1, fontMetrics().horizontalAdvance(u'0') * 18);
    for (int row = 0; row < rows.size(); ++row) {
        m_cases->setCellWidget(row, 1, makeKindField(cases[row]));
        if (row == focusedRow) {
            m_cases->cellWidget(row, 1)->setFocus();
        }
    }
}

QWidget* ImportPreview::makeKindField(const LoadCase& loadCase) {
    auto* field = new ChoiceField;
    field->setObjectName("kind-" + toQt(loadCase.name));
    field->setAccessibleName(tr("Kind of %1").arg(toQt(loadCase.name)));
    field->setToolTip(tr("A design load is already factored; the code combines the other kinds"));
    field->addItem(tr("Leave out"));
    for (const Named<LoadKind>& kind : Names<LoadKind>::all) {
        field->addItem(toQt(m_wording.text(kind.label)));
        if (kind.value == loadCase.kind) {
            field->setCurrentIndex(field->count() - 1);
        }
    }
    if (loadCase.basis == LoadCase::Basis::Unknown) {
        field->setPlaceholderText(tr("Choose…"));
        field->setCurrentIndex(-1);
    }
    field->setEnabled(loadCase.basis != LoadCase::Basis::Modal);
    connect(field, &QComboBox::activated, this, [this, name = loadCase.name](int index) {
        emit kindChosen(name, index == 0 ? std::nullopt : std::optional(Names<LoadKind>::all.at(index - 1).value));
    });
    return field;
}

QList<QStringList> ImportPreview::changeRows(const MergedLoads& merged) {
    QList<QStringList> rows;
    for (const ColumnChange& change : merged.changes) {
        QStringList parts;
        for (const auto& [text, names] :
             {std::pair(change.isNew ? tr("New column, with: %1.") : tr("Added: %1."), &change.added),
              std::pair(tr("Changed: %1."), &change.changed), std::pair(tr("Removed: %1."), &change.removed)}) {
            if (!names->empty()) {
                parts.append(text.arg(someNames(*names)));
            }
        }
        if (!parts.isEmpty()) {
            rows.append({toQt(change.name), parts.join(u' ')});
        }
    }
    for (const std::string& name : merged.notInProject) {
        rows.append({toQt(name), tr("Not in the project, so it is left out.")});
    }
    for (const std::string& name : merged.notInTable) {
        rows.append({toQt(name), tr("Not in the table, so it keeps its old loads.")});
    }
    return rows;
}

} // namespace prumo::ui
