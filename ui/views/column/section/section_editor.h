#pragma once

#include "core/codes/finding.h"
#include "core/model/section/editing.h"
#include "ui/kit/document/document.h"

namespace prumo::ui {

enum class SectionTool : std::uint8_t { Select, AddBar, DrawRectangle, DrawOutline, DrawHole, CrossTies };

/// What the parts of the section panel share: the current column's section, the tool in hand, and the edits that
/// act on the selection.
class SectionEditor final : public QObject {
    Q_OBJECT
public:
    explicit SectionEditor(Document& document, QObject* parent = nullptr);

    [[nodiscard]] Document& document() const { return m_document; }
    /// An empty section where there is no column. The reference lasts until the next edit.
    [[nodiscard]] const Section& section() const;
    bool edit(const QString& text, const std::function<void(Section&)>& change, GestureId gesture = noGesture);

    [[nodiscard]] SectionTool tool() const { return m_tool; }
    void setTool(SectionTool tool);

    /// Either bars or one vertex of a free polygon are selected, never both.
    [[nodiscard]] const BarIndices& selectedBars() const { return m_document.selection().bars; }
    [[nodiscard]] std::optional<VertexIndex> selectedVertex() const { return m_vertex; }
    void selectBars(BarIndices bars);
    void selectVertex(VertexIndex vertex);
    void selectAllBars();
    /// Steps through the bars and then the vertices, for work by keyboard.
    void selectNext(int step);

    /// A bar of the size that the diameter field shows: the selection's, or the one last chosen, or the section's.
    [[nodiscard]] Bar modelBar() const;
    /// Resizes the selected bars or, with none selected, those of the pattern; and sets the size of new bars.
    void chooseBarSize(double diameter, std::optional<double> listedArea);

    /// Adds a bar near the middle of the section, where none is yet, and selects it.
    void addBarByKeyboard();
    void moveSelection(Point by);
    void deleteSelection();
    /// Acts on every bar where none is selected.
    void mirrorSelection(Axis axis);

    /// Whether the section has ties, and so can have cross-ties.
    [[nodiscard]] bool hasTies() const { return section().ties.has_value(); }
    [[nodiscard]] bool hasCrossTiesByHand() const;
    /// Of the newest check, for the cross-ties that shear adds.
    [[nodiscard]] const CageDemands& cage() const { return m_cage; }
    void setCage(const CageDemands& cage);
    /// Removes the cross-tie between two bars, or else adds one. One that cannot be is refused.
    void toggleCrossTie(std::size_t from, std::size_t to);
    void removeCrossTie(const CrossTie& tie);
    void automateCrossTies();
    /// Why the last cross-tie was refused, until the selection or the section changes.
    [[nodiscard]] const std::optional<Message>& refusal() const { return m_refusal; }

signals:
    /// The section, the selection, the tool or the units have changed.
    void changed();
    /// A new outline has replaced the old, so the view should fit it.
    void outlineReplaced();

private:
    void followDocument();

    Document& m_document;
    Section m_noSection;
    std::size_t m_handles = 0; ///< of the shape; where their number changes, a vertex's index means another
    ColumnId m_column = 0;
    SectionTool m_tool = SectionTool::Select;
    std::optional<VertexIndex> m_vertex;
    std::optional<Bar> m_chosenBar;
    CageDemands m_cage;
    std::optional<Message> m_refusal;
};

} // namespace prumo::ui
