#pragma once

#include "core/codes/code_info.h"

#include <QComboBox>

namespace prumo::ui {

class Document;

/// A choice among the bars or the ties of the current column's code. A size that the catalogue lacks is listed too,
/// for as long as it is shown.
class DiameterBox final : public QComboBox {
    Q_OBJECT
public:
    using Catalogue = std::vector<CatalogueBar> CodeInfo::*;

    DiameterBox(const Document& document, Catalogue catalogue, QWidget* parent = nullptr);

    /// With no diameter, as for bars of several sizes, it shows nothing. It emits nothing.
    void display(std::optional<double> diameter);

signals:
    void chosen(double diameter, std::optional<double> listedArea);

private:
    const Document& m_document;
    Catalogue m_catalogue;
    std::vector<CatalogueBar> m_sizes;
    QStringList m_labels;
};

/// "Ø16", "Ø0.75" in inches, or the catalogue's own name where that is no number, such as "#5".
[[nodiscard]] QString diameterLabel(const Document& document, DiameterBox::Catalogue catalogue, double diameter);

} // namespace prumo::ui
