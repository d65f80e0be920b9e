#pragma once

#include "core/project/mapping/table_mapping.h"

#include <QWidget>

namespace prumo::ui {

/// Shows a mapping in the table's own words: the faces that its positive moments compress, the sign of its
/// compression, and the curvature that equal signs give.
class MappingSketch final : public QWidget {
    Q_OBJECT
public:
    MappingSketch();

    void setMapping(const TableMapping& mapping);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Of the table's column that becomes the moment about this axis.
    [[nodiscard]] QString momentHeading(Axis axis) const;
    [[nodiscard]] QString heading(std::initializer_list<TableField> fields) const;
    /// Empty unless the table has the local axes of ETABS and SAP2000.
    [[nodiscard]] QString viewpoint() const;
    void paintPlan(QPainter& painter) const;
    void paintElevation(QPainter& painter) const;
    void write(QPainter& painter, QPointF centre, const QString& text, const QColor& colour, int width = 100) const;

    TableMapping m_mapping;
};

} // namespace prumo::ui
