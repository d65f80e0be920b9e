#pragma once

#include "core/base/wording.h"
#include "core/project/import/force_import.h"

namespace prumo {

/// What an import did to a column besides its loads. Each pair is the old value and the new.
struct GeometryChange {
    std::optional<std::pair<Shape, Shape>> shape;
    std::optional<std::pair<double, double>> fck;
    std::optional<std::pair<double, double>> length;
    bool keptPolygon = false; ///< the column's own drawing, which no table can give

    [[nodiscard]] bool isEmpty() const { return !shape && !fck && !length; }
    /// A phrase for each, such as "length from 2.8 m to 3 m".
    [[nodiscard]] std::vector<std::string> phrases(const Wording& wording) const;
};

/// Gives the column what the table knows, which is then no longer assumed. Its bars stay unless its shape changes. Then
/// their pattern follows if it fits, and is otherwise replaced by a plain one, to be designed.
GeometryChange takeGeometry(Column& column, const MemberGeometry& geometry);

/// A braced column with the project's code and materials, its code's least cover, and corner bars.
[[nodiscard]] Column plainColumn(const ProjectDefaults& defaults);

} // namespace prumo
