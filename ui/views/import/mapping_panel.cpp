#include "ui/views/import/mapping_panel.h"

#include "core/project/mapping/vocabulary.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/import/mapping_sketch.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QScrollArea>

namespace prumo::ui {
namespace {

QComboBox* addMappingChoice(QFormLayout& form, const QString& id, const QString& name, const QString& tip) {
    auto* field = new ChoiceField;
    field->setObjectName(id);
    field->setAccessibleName(name);
    field->setToolTip(tip);
    form.addRow(name, field);
    return field;
}

/// The first entry stands for no text. A text that is not listed, as from a preset, is added.
void showMappingChoice(QComboBox& field, const std::string& text) {
    if (!text.empty() && field.findText(toQt(text)) < 1) {
        field.addItem(toQt(text));
    }
    field.setCurrentIndex(text.empty() ? 0 : field.findText(toQt(text)));
}

QWidget* scrollingPage(QLayout* content) {
    auto* area = new QScrollArea;
    auto* page = new QWidget;
    page->setLayout(content);
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    return area;
}

} // namespace

MappingPanel::MappingPanel(const Wording& wording) : m_sketch(new MappingSketch) {
    setAccessibleName(tr("Mapping"));
    addTab(makeSignsPage(), tr("Axes, signs and units"));
    addTab(makeHeadingsPage(wording), tr("Headings"));
}

QWidget* MappingPanel::makeSignsPage() {
    auto* form = new QFormLayout;
    form->setVerticalSpacing(4);
    form->addRow(m_sketch);
    addFlag(*form, "compression-negative", tr("Compression is negative"),
            tr("As in most analysis programs; in Prumo it is positive"), &TableMapping::compressionNegative);
    addFlag(*form, "swap-axes", tr("Mx bends along x (swap the axes)"),
            tr("In Prumo, Mx turns about x, so it bends the column along y"), &TableMapping::swapAxes);
    addFlag(*form, "flip-mx", tr("Reverse Mx"), tr("Change the sign of what becomes Prumo's Mx"),
            &TableMapping::flipMx);
    addFlag(*form, "flip-my", tr("Reverse My"), tr("Change the sign of what becomes Prumo's My"),
            &TableMapping::flipMy);
    addFlag(*form, "flip-bottom", tr("Equal signs mean double curvature"),
            tr("In Prumo, the same sign at both ends means single curvature"), &TableMapping::flipBottom);
    addFlag(*form, "stations-from-top", tr("Station 0 is the top"), tr("Otherwise stations run from the bottom up"),
            &TableMapping::stationsFromTop);
    addFlag(*form, "stations-are-nodes", tr("The stations are nodes"),
            tr("They name each member's two ends, and are no distances"), &TableMapping::stationsAreNodes);
    addFlag(*form, "end-forces", tr("Every sign turns at the far end"),
            tr("The table has the forces that the nodes put on each member, and not those within it"),
            &TableMapping::endForces);
    m_refreshers.emplace_back([this] { showStationFlags(); });
    m_forceUnit = addUnit(*form, "force-unit", tr("Unit of force"), forceUnitNames(), &TableMapping::forceUnit);
    m_lengthUnit = addUnit(*form, "length-unit", tr("Unit of length"), lengthUnitNames(), &TableMapping::lengthUnit);
    m_sectionUnit =
        addUnit(*form, "section-unit", tr("Unit of sections"), lengthUnitNames(), &TableMapping::sectionUnit);
    m_sectionUnit->setToolTip(tr("For sides and beam depths that the table gives with no unit"));
    m_geometryRows.emplace_back(form, m_sectionUnit);
    addDecimalMark(*form);
    return scrollingPage(form);
}

template <typename Field>
void MappingPanel::addHeadings(QFormLayout& form, const Wording& wording,
                               std::map<Field, std::string> TableMapping::* headings) {
    for (const Named<Field>& named : Names<Field>::all) {
        const Field field = named.value;
        QComboBox* list = addMappingChoice(
            form, "heading-" + toQt(named.id), toQt(wording.text(named.label)),
            tr("The table's column that holds it. One that ends in {2} is the second part of each cell"));
        connect(list, &QComboBox::activated, this, [this, list, field, headings](int index) {
            const auto former = (m_mapping.*headings).extract(field);
            if constexpr (std::is_same_v<Field, TableField>) {
                if (former && field == TableField::T && index == 0) { // or the next import would map it again
                    m_mapping.ignored.push_back(former.mapped());
                }
            }
            if (index > 0) {
                const std::string heading = list->currentText().toStdString();
                (m_mapping.*headings)[field] = heading;
                std::erase(m_mapping.ignored, heading);
            }
            announce();
        });
        m_refreshers.emplace_back([this, list, field, headings] {
            list->clear();
            list->addItem(QStringLiteral("–"));
            for (const std::string& heading : m_headings) {
                list->addItem(toQt(heading));
            }
            showMappingChoice(*list, (m_mapping.*headings).contains(field) ? (m_mapping.*headings).at(field) : "");
        });
        if constexpr (std::is_same_v<Field, GeometryField>) {
            m_geometryRows.emplace_back(&form, list);
        }
    }
}

QWidget* MappingPanel::makeHeadingsPage(const Wording& wording) {
    auto* form = new QFormLayout;
    form->setVerticalSpacing(3);
    addHeadings(*form, wording, &TableMapping::headings);
    addHeadings(*form, wording, &TableMapping::geometry);
    return scrollingPage(form);
}

void MappingPanel::showGeometry(bool shown) {
    for (const auto& [form, field] : m_geometryRows) {
        form->setRowVisible(field, shown);
    }
}

void MappingPanel::addFlag(QFormLayout& form, const char* id, const QString& text, const QString& tip,
                           bool TableMapping::* flag) {
    auto* box = new QCheckBox(text);
    box->setObjectName(id);
    box->setToolTip(tip);
    form.addRow(box);
    connect(box, &QCheckBox::clicked, this, [this, flag](bool checked) {
        m_mapping.*flag = checked;
        announce();
    });
    m_refreshers.emplace_back([this, box, flag] { box->setChecked(m_mapping.*flag); });
}

QComboBox* MappingPanel::addUnit(QFormLayout& form, const char* id, const QString& name,
                                 std::span<const std::string_view> units, std::string TableMapping::* unit) {
    QComboBox* list = addMappingChoice(
        form, id, name, tr("For a table that does not give its units; a moment is a force times a length"));
    list->addItem(tr("As the table says"));
    for (const std::string_view each : units) {
        list->addItem(toQt(each));
    }
    connect(list, &QComboBox::activated, this, [this, list, unit](int index) {
        m_mapping.*unit = index == 0 ? std::string() : list->currentText().toStdString();
        announce();
    });
    m_refreshers.emplace_back([this, list, unit] { showMappingChoice(*list, m_mapping.*unit); });
    return list;
}

void MappingPanel::addDecimalMark(QFormLayout& form) {
    m_decimalMark = addMappingChoice(form, "decimal-mark", tr("Decimal mark"),
                                     tr("For a table whose numbers could be read two ways"));
    m_decimalMark->addItem(tr("As the numbers show"), 0);
    m_decimalMark->addItem(tr("Point: 1,234.5"), int{'.'});
    m_decimalMark->addItem(tr("Comma: 1.234,5"), int{','});
    connect(m_decimalMark, &QComboBox::activated, this, [this] {
        m_mapping.decimalMark = static_cast<char>(m_decimalMark->currentData().toInt());
        announce();
    });
    m_refreshers.emplace_back(
        [this] { m_decimalMark->setCurrentIndex(m_decimalMark->findData(int{m_mapping.decimalMark})); });
}

void MappingPanel::setMapping(TableMapping mapping, std::vector<std::string> headings) {
    m_mapping = std::move(mapping);
    m_headings = std::move(headings);
    for (const auto& refresh : m_refreshers) {
        refresh();
    }
    m_sketch->setMapping(m_mapping);
}

void MappingPanel::amend(const std::function<void(TableMapping&)>& change) {
    TableMapping mapping = m_mapping;
    change(mapping);
    setMapping(std::move(mapping), m_headings);
    emit edited();
}

void MappingPanel::askForUnits() {
    leadTo(*(m_mapping.forceUnit.empty() ? m_forceUnit : m_lengthUnit));
}

void MappingPanel::askForSectionUnit() {
    leadTo(*m_sectionUnit);
}

void MappingPanel::leadTo(QWidget& field) {
    setCurrentIndex(0);
    field.setFocus();
    qobject_cast<QScrollArea*>(currentWidget())->ensureWidgetVisible(&field);
}

void MappingPanel::askForDecimalMark() {
    leadTo(*m_decimalMark);
}

void MappingPanel::askForHeadings() {
    setCurrentIndex(1);
}

void MappingPanel::showStationFlags() {
    for (const char* id : {"stations-from-top", "stations-are-nodes", "end-forces"}) {
        auto* box = findChild<QCheckBox*>(id);
        qobject_cast<QFormLayout*>(box->parentWidget()->layout())
            ->setRowVisible(box, m_mapping.has(TableField::Station) || box->isChecked());
    }
}

void MappingPanel::announce() {
    showStationFlags();
    m_sketch->setMapping(m_mapping);
    emit edited();
}

} // namespace prumo::ui
