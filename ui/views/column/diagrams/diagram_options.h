#pragma once

#include "core/diagrams/diagram.h"
#include "ui/kit/document/results.h"

#include <QObject>

namespace prumo::ui {

/// What the user has chosen above the diagrams.
struct DiagramChoices {
    std::optional<Axis> plane; ///< by default the one that governs the shown combination
    Strengths strengths = Strengths::Design;
    std::optional<bool> fourCurves; ///< by default only under the code that they come from
    double stiffnessFactor = DiagramSettings::stiffnessFactorOfLeite;
    std::optional<double> cutAngle;
    bool reducedEnvelope = false;
    bool whole = false;
};

/// How a document's diagrams are drawn: one choice for all their tabs.
class DiagramOptions final : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] static DiagramOptions& of(Document& document);

    [[nodiscard]] const DiagramChoices& choices() const { return m_choices; }
    template <typename Value>
    void set(Value DiagramChoices::* choice, std::type_identity_t<Value> value) {
        m_choices.*choice = std::move(value);
        emit changed();
    }

    /// The outcome must have a result.
    [[nodiscard]] DiagramSettings settingsFor(const Outcome& outcome, const Selection& selection) const;
    [[nodiscard]] Axis planeFor(const Outcome& outcome, const Selection& selection) const;

signals:
    void changed();

private:
    using QObject::QObject;

    DiagramChoices m_choices;
};

} // namespace prumo::ui
