#pragma once

#include "core/base/wording.h"
#include "core/model/column.h"

#include <string>
#include <vector>

namespace prumo::ui {

class Document;

/// "ULS 3" or "Q2": a name for a load of this kind that none of these has.
[[nodiscard]] std::string freshLoadName(const std::vector<Load>& loads, LoadKind kind, const Wording& wording);

/// A load that the user adds to this column, as `giveKind` leaves it.
[[nodiscard]] Load freshLoad(const Column& column, LoadKind kind, const Document& document);

/// Changes the kind of one of the column's loads. A fresh name follows the kind. Its own factors and its mark of
/// strength level never pass to another kind. A wind that was not imported gets that mark where the project says so.
/// A seismic load gets a direction, and comes from a spectrum if the column's others do.
void giveKind(Load& load, LoadKind kind, const Column& column, const Document& document);

/// After an edit of one of the column's loads, which was `before`. A fresh name follows the direction of an earthquake,
/// and the other seismic loads follow in coming from a spectrum or not.
void followSeismicEdit(const Load& before, Load& edited, Column& column);

} // namespace prumo::ui
