#pragma once

#include "core/codes/code_info.h"
#include "ui/views/column/section/section_editor.h"

#include <QComboBox>
#include <QToolButton>
#include <QWidget>

class QCheckBox;
class QFormLayout;
class QPushButton;
class QComboBox;
class QSpinBox;

namespace prumo::ui {

class DiameterBox;
class Document;
class NumberField;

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

/// Says what the ties are, and opens their fields.
class TiesButton final : public QToolButton {
    Q_OBJECT
public:
    explicit TiesButton(SectionEditor& editor, QWidget* parent = nullptr);

private:
    QCheckBox* addSwitch(const char* name, const QString& text, const QString& tip);
    /// For a length among the ties' fields, by its key.
    NumberField* addLength(const char* name, std::string_view key);
    void connectFields();
    void editTies(const std::function<void(std::optional<Ties>&)>& change);
    void open();
    void refresh();
    void refreshEndZones(const Ties& ties);

    SectionEditor& m_editor;
    QWidget* m_popup;
    QFormLayout* m_form;
    DiameterBox* m_diameter;
    NumberField* m_spacing;
    NumberField* m_strength;
    NumberField* m_endSpacing = nullptr;
    NumberField* m_endLength = nullptr;
    QCheckBox* m_given = nullptr;
    QCheckBox* m_crossTies = nullptr;
    QCheckBox* m_everyBar = nullptr;
    QPushButton* m_automate = nullptr;
    QCheckBox* m_spiral = nullptr;
};

/// The bar pattern with its counts, the bars' diameter, and the ties.
class PatternFields final : public QWidget {
    Q_OBJECT
public:
    explicit PatternFields(SectionEditor& editor, QWidget* parent = nullptr);

private:
    QSpinBox* makeCount(const char* name, int BarPattern::* count, const QString& title, const QString& tip);
    void choosePattern(int index);
    void refresh();

    SectionEditor& m_editor;
    QComboBox* m_kind;
    DiameterBox* m_diameter;
    QSpinBox* m_alongB = nullptr;
    QSpinBox* m_alongH = nullptr;
    QSpinBox* m_total = nullptr;
};

} // namespace prumo::ui
