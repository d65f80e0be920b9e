#pragma once

#include "core/design/comparison/comparison.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace prumo::ui {

/// What is compared, and how it is drawn.
class ComparisonControls final : public QWidget {
    Q_OBJECT
public:
    ComparisonControls();

    /// Ticks the codes that go with a column, until the user has chosen. Its own code is always ticked.
    void follow(const Column& column);

    [[nodiscard]] ComparisonSettings settings() const;
    /// Empty for the governing one.
    [[nodiscard]] std::optional<Axis> axis() const;
    [[nodiscard]] bool isDimensionless() const;

signals:
    void changed();

private:
    QCheckBox* addBox(const QString& name, const QString& text, const QString& tip);

    std::vector<QCheckBox*> m_codes; ///< in the order of allCodes()
    QCheckBox* m_everyMethod = nullptr;
    QCheckBox* m_dimensionless = nullptr;
    QComboBox* m_axis = nullptr;
    bool m_userChoseCodes = false;
};

} // namespace prumo::ui
