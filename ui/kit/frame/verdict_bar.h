#pragma once

#include "ui/kit/widgets/outcome_text.h"

#include <QAbstractButton>

namespace prumo::ui {

/// The current column's verdict, each of its checks, what decides them, and what was not checked. `text()` holds it
/// all.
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
    /// Takes the room that they need from the left of `line`.
    void paintChecks(QPainter& painter, QRect& line) const;

    Document& m_document;
    Results& m_results;
    VerdictLook m_look;
    std::vector<VerdictLook> m_checks; ///< each with its name for a word; strength comes first, with its ratio
    QString m_reason;
    bool m_isAssumed = false; ///< the reason is a deciding assumption
    QString m_warnings;
    QString m_notChecked;
    std::size_t m_notCheckedCount = 0;
};

} // namespace prumo::ui
