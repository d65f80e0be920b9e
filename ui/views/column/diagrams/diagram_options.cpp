#include "ui/views/column/diagrams/diagram_options.h"

#include "core/diagrams/curve_paths.h"

namespace prumo::ui {

DiagramOptions& DiagramOptions::of(Document& document) {
    auto* options = document.findChild<DiagramOptions*>({}, Qt::FindDirectChildrenOnly);
    return options != nullptr ? *options : *new DiagramOptions(&document);
}

DiagramSettings DiagramOptions::settingsFor(const Outcome& outcome, const Selection& selection) const {
    const bool fourCurves = m_choices.fourCurves.value_or(ownsFourCurves(*outcome.result->code));
    DiagramSettings settings{.strengths = m_choices.strengths,
                             .stiffnessFactor = m_choices.stiffnessFactor,
                             .cutAngle = m_choices.cutAngle,
                             .fourCurves = fourCurves,
                             .otherMethods = fourCurves ? OtherMethods::General : OtherMethods::All,
                             .reducedEnvelope = m_choices.reducedEnvelope,
                             .loadedSide = !m_choices.whole,
                             .principalAxes = true};
    if (const CombinationResult* shown = shownCombination(outcome, selection)) {
        settings.combination = static_cast<std::size_t>(shown - outcome.result->combinations.data());
    }
    return settings;
}

Axis DiagramOptions::planeFor(const Outcome& outcome, const Selection& selection) const {
    const CombinationResult* shown = shownCombination(outcome, selection);
    return m_choices.plane.value_or(shown != nullptr ? shown->criticalPlane() : Axis::X);
}

} // namespace prumo::ui
