#pragma once

#include "core/diagrams/diagram.h"
#include "ui/render/figure/figure.h"

namespace prumo::ui {

/// Where forces lie on a figure.
using Projection = std::function<FigurePoint(const Forces&)>;

[[nodiscard]] std::string forcesText(const Forces& forces, const Wording& wording);

/// Adds the diagram's envelope and, where there is one, that with the other strengths.
void addEnvelopes(Figure& figure, const Diagram& diagram, const std::vector<UltimateState>& envelope,
                  const std::vector<UltimateState>& companion, const Projection& project, const Wording& wording);

/// Empty scatters for what stands and for what does not, which differ in shape as well as in colour.
[[nodiscard]] Series standingSeries(const Wording& wording);
[[nodiscard]] Series failingSeries(const Wording& wording);
[[nodiscard]] Series firstOrderSeries(const Wording& wording);

/// Adds every combination at its total, marked by whether the whole check passes. The shown one alone has an arrow from
/// first order, and a label that is placed before the others.
void addLoads(Figure& figure, const Diagram& diagram, const Projection& project, bool draggable,
              const Wording& wording);

/// Adds a note where the picture alone would suggest a pass that the column does not have.
void addVerdictNote(Figure& figure, const Diagram& diagram, const Wording& wording);

/// Adds a series, unless it has no points.
void addSeries(Figure& figure, Series series);

} // namespace prumo::ui
