#pragma once

#include "core/formats/dxf/dxf_drawing.h"
#include "ui/kit/document/document.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QListWidget;

namespace prumo::ui {

class DxfPreview;
class MainWindow;

/// Shows what a drawing would make of the current column's section, and applies it as one undo step. It cannot be
/// accepted until the drawing's unit is known.
class DxfImportDialog final : public QDialog {
    Q_OBJECT
public:
    DxfImportDialog(Document& document, DxfDrawing drawing, QWidget* parent = nullptr);

    void accept() override;

private:
    void listUnits();
    void listLayers();
    void refresh();
    void hideUntickedLayers();
    /// Makes the section, if it can, and says what came of it.
    [[nodiscard]] QStringList makeSection();

    Document& m_document;
    DxfDrawing m_drawing;
    std::optional<Section> m_section;
    QComboBox* m_unit;
    QListWidget* m_layers;
    DxfPreview* m_preview;
    QLabel* m_notes;
    QPushButton* m_import = nullptr;
};

/// Import a section from DXF.
void addSectionCommands(MainWindow& window);

} // namespace prumo::ui
