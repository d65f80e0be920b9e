#pragma once

#include "core/base/table.h"
#include "core/project/import/case_choices.h"
#include "core/project/import/load_merge.h"

#include <QTabWidget>

namespace prumo::ui {

class DataView;

/// What an import would do: the forces and the geometry as Prumo reads them, the load cases, the changes, and the table
/// itself.
class ImportPreview final : public QTabWidget {
    Q_OBJECT
public:
    explicit ImportPreview(Wording wording);

    void showTable(const Table& table);
    void showForces(const ImportedForces& forces, const MergedLoads& merged);
    /// Empties all but the table, and turns to it.
    void showNoForces();
    void askForKinds();
    void turnToTable();
    void turnToForces();
    /// For a paste, which has no names of columns and changes only the current one.
    void showOneColumnOnly();

    /// A column and what happens to it, for each that changes or is left out.
    [[nodiscard]] static QList<QStringList> changeRows(const MergedLoads& merged, const Wording& wording);

signals:
    /// No choice leaves the case out.
    void kindChosen(const std::string& name, std::optional<prumo::CaseChoice> choice);

private:
    DataView* addPage(const char* id, const QString& title);
    void fill(DataView& view, DataTable table) const;
    void listForces(const ImportedForces& forces);
    void listCases(const std::vector<LoadCase>& cases);
    [[nodiscard]] QWidget* makeKindField(const LoadCase& loadCase);

    Wording m_wording;
    DataView* m_forces;
    DataView* m_geometry;
    DataView* m_cases;
    DataView* m_changes;
    DataView* m_raw;
    bool m_hadNoForces = false;
    bool m_isOneColumn = false;
};

} // namespace prumo::ui
