#include "ui/views/import/import_preview.h"

#include "core/model/names.h"
#include "core/project/import/geometry_table.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"

#include <QHeaderView>
#include <algorithm>

namespace prumo::ui {
namespace {

constexpr std::size_t mostPreviewRows = 300;

DataTable tableHeaded(std::initializer_list<QString> headings) {
    DataTable table;
    for (const QString& heading : headings) {
        table.columns.push_back({.heading = heading.toStdString()});
    }
    return table;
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
    case LoadCase::Basis::Vertical:
        return ImportPreview::tr("A vertical earthquake, which Prumo does not combine");
    case LoadCase::Basis::Modal:
        break;
    }
    return ImportPreview::tr("A mode shape, not a load");
}

QString reasonFor(const LoadCase& loadCase) {
    if (loadCase.kind == LoadKind::Seismic && !loadCase.direction) {
        return loadCase.isSpectrum ? ImportPreview::tr("A spectrum: choose its direction, or leave it out")
                                   : ImportPreview::tr("An earthquake: choose its direction, or leave it out");
    }
    switch (loadCase.mark) {
    case LoadCase::Mark::Named:
        return ImportPreview::tr("Its name tells of an earthquake");
    case LoadCase::Mark::Stated:
        return basisText(LoadCase::Basis::Stated);
    case LoadCase::Mark::Chosen:
        return basisText(LoadCase::Basis::Chosen);
    case LoadCase::Mark::Kept:
        return ImportPreview::tr("As in the project");
    case LoadCase::Mark::Doubtful:
        return ImportPreview::tr("It may hold an earthquake: say whether it does");
    case LoadCase::Mark::None:
        break;
    }
    return basisText(loadCase.basis);
}

} // namespace

ImportPreview::ImportPreview(Wording wording)
    : m_wording(std::move(wording)), m_forces(addPage("import-forces-table", tr("Forces"))),
      m_geometry(addPage("import-geometry", tr("Geometry"))), m_cases(addPage("import-cases", tr("Load cases"))),
      m_changes(addPage("import-changes", tr("Changes"))), m_raw(addPage("import-raw", tr("The table"))) {
    setAccessibleName(tr("Preview"));
    m_cases->horizontalHeader()->setStretchLastSection(true);
    m_changes->horizontalHeader()->setStretchLastSection(true);
}

DataView* ImportPreview::addPage(const char* id, const QString& title) {
    auto* table = new DataView({.stacksHeadings = true});
    table->setObjectName(id);
    table->setAccessibleName(title);
    addTab(table, title);
    return table;
}

void ImportPreview::fill(DataView& view, DataTable table) const {
    view.display(std::move(table), m_wording);
    view.resizeColumnsToContents();
}

void ImportPreview::showTable(const Table& table) {
    constexpr std::size_t mostFields = 60;
    DataTable shown;
    shown.rows.resize(std::min(table.rowCount(), mostPreviewRows));
    for (std::size_t field = 0; field < std::min(table.widestRow(), mostFields); ++field) {
        shown.columns.push_back({.heading = "#" + std::to_string(field + 1)});
        for (std::size_t row = 0; row < shown.rows.size(); ++row) {
            shown.rows[row].cells.emplace_back(table.text(row, field));
        }
    }
    fill(*m_raw, std::move(shown));
}

void ImportPreview::turnToForces() {
    setCurrentWidget(m_forces);
}

void ImportPreview::showForces(const ImportedForces& forces, const MergedLoads& merged) {
    listForces(forces);
    listCases(forces.cases);
    setTabVisible(indexOf(m_geometry), forces.storeys.has_value());
    fill(*m_geometry, geometryTable(forces.members));
    DataTable changes = tableHeaded({tr("Column"), tr("What happens")});
    for (const QStringList& row : changeRows(merged, m_wording)) {
        changes.rows.push_back({{row.front().toStdString(), row.back().toStdString()}});
    }
    fill(*m_changes, std::move(changes));
    if (std::exchange(m_hadNoForces, false)) {
        setCurrentWidget(m_forces);
    }
}

void ImportPreview::showNoForces() {
    for (DataView* table : {m_forces, m_geometry, m_cases, m_changes}) {
        table->clear();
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
    DataTable table = tableHeaded({tr("Column"), tr("Load"), tr("Kind")});
    table.columns.push_back(DataColumn::numbers("N", Dimension::Force));
    for (const QString& heading : {tr("Mx top"), tr("Mx bottom"), tr("My top"), tr("My bottom")}) {
        table.columns.push_back(DataColumn::numbers(heading.toStdString(), Dimension::Moment));
    }
    const bool hasTorque = std::ranges::any_of(forces.members, &ImportedMember::hasTorque);
    if (hasTorque) {
        table.columns.push_back(DataColumn::numbers("T", Dimension::Moment));
    }
    std::size_t unseen = 0;
    for (const ImportedMember& member : forces.members) {
        for (const Load& load : member.loads) {
            if (table.rows.size() == mostPreviewRows) {
                ++unseen;
                continue;
            }
            table.rows.push_back({{member.name, load.name, kindLabelOf(load), load.n, load.moments.x.top,
                                   load.moments.x.bottom, load.moments.y.top, load.moments.y.bottom}});
            if (hasTorque) {
                table.rows.back().cells.emplace_back(load.torque);
            }
        }
    }
    if (unseen > 0) {
        table.rows.push_back({std::vector<Cell>(table.columns.size())});
        table.rows.back().cells.front() = tr("%1 more").arg(unseen).toStdString();
    }
    fill(*m_forces, std::move(table));
    m_forces->setColumnHidden(0, m_isOneColumn);
}

void ImportPreview::listCases(const std::vector<LoadCase>& cases) {
    const int focusedRow = m_cases->isAncestorOf(focusWidget()) ? m_cases->indexAt(focusWidget()->pos()).row() : -1;
    DataTable table = tableHeaded({tr("Case"), tr("Kind"), tr("Why")});
    for (const LoadCase& each : cases) {
        table.rows.push_back({{each.name, Cell(), reasonFor(each).toStdString()}});
    }
    m_cases->reset(); // drops the fields of the earlier cases
    fill(*m_cases, std::move(table));
    m_cases->setColumnWidth(1, fontMetrics().horizontalAdvance(u'0') * 26);
    for (int row = 0; row < m_cases->rowCount(); ++row) {
        QWidget* field = makeKindField(cases[row]);
        m_cases->setIndexWidget(m_cases->model()->index(row, 1), field);
        if (row == focusedRow) {
            field->setFocus();
        }
    }
}

QWidget* ImportPreview::makeKindField(const LoadCase& loadCase) {
    auto* field = new ChoiceField;
    field->setObjectName("kind-" + toQt(loadCase.name));
    field->setAccessibleName(tr("Kind of %1").arg(toQt(loadCase.name)));
    field->setToolTip(tr("A design load is already factored; the code combines the others. A seismic load has signs, "
                         "and a spectrum only magnitudes"));
    field->setMaxVisibleItems(20);
    field->addItem(tr("Leave out"));
    field->setPlaceholderText(tr("Choose…"));
    field->setCurrentIndex(loadCase.kind ? -1 : 0);
    const bool isUnanswered = loadCase.basis == LoadCase::Basis::Unknown || loadCase.mark == LoadCase::Mark::Doubtful;
    for (const CaseChoice& choice : caseChoices()) {
        field->addItem(toQt(m_wording.text(choice.label)));
        if (!isUnanswered && choice.kind == loadCase.kind && choice.direction == loadCase.direction &&
            choice.isSpectrum == loadCase.isSpectrum && choice.earthquake == loadCase.earthquake) {
            field->setCurrentIndex(field->count() - 1);
        }
    }
    field->setEnabled(loadCase.basis != LoadCase::Basis::Modal);
    connect(field, &QComboBox::activated, this, [this, name = loadCase.name](int index) {
        emit kindChosen(name, index == 0 ? std::nullopt : std::optional(caseChoices().at(index - 1)));
    });
    return field;
}

QList<QStringList> ImportPreview::changeRows(const MergedLoads& merged, const Wording& wording) {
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
        for (const std::string& phrase : change.geometry.phrases(wording)) {
            const QString text = toQt(phrase);
            parts.append(text.left(1).toUpper() + text.mid(1) + u'.');
        }
        if (change.takesAnswers && !change.isNew) {
            parts.append(tr("It takes the answer on torsion, sway, SDS or the frame."));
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
