#pragma once

#include "ui/kit/widgets/outcome_text.h"

#include <QAbstractButton>

namespace prumo::ui {

/// The current column's verdict and utilisation, what decides them, and what was not checked. `text()` holds it all.
class VerdictBar final : public QAbstractButton {
    Q_OBJECT
public:
    VerdictBar(Document& document, Results& results);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    /// Gives the badge's width.
    int paintBadge(QPainter& painter) const;

    Document& m_document;
    Results& m_results;
    VerdictLook m_look;
    QString m_headline;
    QString m_reason;
    bool m_isAssumed = false; ///< the reason is a deciding assumption
    QString m_warnings;
    QString m_notChecked;
};

} // namespace prumo::ui
