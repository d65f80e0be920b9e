#include "ui/window/section/fields/diameter_box.h"

#include "core/base/number_parsing.h"
#include "core/codes/registry.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/document/document.h"

namespace prumo::ui {
namespace {

std::vector<CatalogueBar> catalogueOf(const Document& document, DiameterBox::Catalogue catalogue) {
    const Code* code = document.current() != nullptr ? findCode(document.current()->code) : nullptr;
    return code != nullptr ? code->info().*catalogue : std::vector<CatalogueBar>{};
}

auto hasDiameter(double diameter) {
    return [diameter](const CatalogueBar& bar) { return std::abs(bar.diameter - diameter) < 0.01; };
}

} // namespace

QString diameterLabel(const Document& document, DiameterBox::Catalogue catalogue, double diameter) {
    const std::vector<CatalogueBar> sizes = catalogueOf(document, catalogue);
    const auto listed = std::ranges::find_if(sizes, hasDiameter(diameter));
    if (listed != sizes.end() && !parseNumber(listed->name)) {
        return toQt(listed->name);
    }
    const Unit unit = document.wording().unit(Dimension::Diameter);
    return QStringLiteral("Ø") + toQt(document.wording().trimmed(unit.fromInternal(diameter), unit.decimals));
}

DiameterBox::DiameterBox(const Document& document, Catalogue catalogue, QWidget* parent)
    : QComboBox(parent), m_document(document), m_catalogue(catalogue) {
    setSizeAdjustPolicy(AdjustToContents);
    setMaxVisibleItems(16);
    connect(this, &QComboBox::activated, this, [this](int index) {
        const CatalogueBar size = m_sizes.at(static_cast<std::size_t>(index));
        emit chosen(size.diameter, size.listedArea);
    });
}

void DiameterBox::display(std::optional<double> diameter) {
    m_sizes = catalogueOf(m_document, m_catalogue);
    if (diameter && std::ranges::none_of(m_sizes, hasDiameter(*diameter))) {
        m_sizes.insert(std::ranges::lower_bound(m_sizes, *diameter, {}, &CatalogueBar::diameter), {"0", *diameter});
    }
    QStringList labels;
    for (const CatalogueBar& size : m_sizes) {
        labels << diameterLabel(m_document, m_catalogue, size.diameter);
    }
    if (labels != m_labels) {
        clear();
        addItems(m_labels = labels);
        setMinimumWidth(sizeHint().width());
    }
    setCurrentIndex(diameter ? static_cast<int>(std::ranges::find_if(m_sizes, hasDiameter(*diameter)) - m_sizes.begin())
                             : -1);
}

} // namespace prumo::ui
