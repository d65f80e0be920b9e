#pragma once

#include "core/base/wording.h"
#include "core/project/mapping/recognition.h"

#include <QTabWidget>

class QComboBox;
class QFormLayout;

namespace prumo::ui {

class MappingSketch;

/// Edits a table's mapping: its signs, axes and units on one page, and its headings on another.
class MappingPanel final : public QTabWidget {
    Q_OBJECT
public:
    explicit MappingPanel(const Wording& wording);

    [[nodiscard]] const TableMapping& mapping() const { return m_mapping; }
    /// It emits nothing.
    void setMapping(TableMapping mapping, std::vector<std::string> headings);
    /// Changes the mapping as the user would, so it emits `edited`.
    void amend(const std::function<void(TableMapping&)>& change);

    [[nodiscard]] const std::vector<std::string>& headings() const { return m_headings; }
    /// The fields that only the geometry needs.
    void showGeometry(bool shown);

    /// Each leads to the fields that answer a reader's question.
    void askForUnits();
    void askForSectionUnit();
    void askForDecimalMark();
    void askForHeadings();

signals:
    void edited();

private:
    [[nodiscard]] QWidget* makeSignsPage();
    [[nodiscard]] QWidget* makeHeadingsPage(const Wording& wording);
    template <typename Field>
    void addHeadings(QFormLayout& form, const Wording& wording, std::map<Field, std::string> TableMapping::* headings);
    void addFlag(QFormLayout& form, const char* id, const QString& text, const QString& tip, bool TableMapping::* flag);
    QComboBox* addUnit(QFormLayout& form, const char* id, const QString& name, std::span<const std::string_view> units,
                       std::string TableMapping::* unit);
    void addDecimalMark(QFormLayout& form);
    void leadTo(QWidget& field);
    /// A table with no stations has no use for them.
    void showStationFlags();
    void announce();

    TableMapping m_mapping;
    std::vector<std::string> m_headings;
    std::vector<std::function<void()>> m_refreshers;
    MappingSketch* m_sketch;
    QComboBox* m_forceUnit = nullptr;
    QComboBox* m_lengthUnit = nullptr;
    QComboBox* m_sectionUnit = nullptr;
    std::vector<std::pair<QFormLayout*, QWidget*>> m_geometryRows;
    QComboBox* m_decimalMark = nullptr;
};

} // namespace prumo::ui
