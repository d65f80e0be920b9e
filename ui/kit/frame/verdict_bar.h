#pragma once

#include "ui/kit/widgets/outcome_text.h"

#include <QAbstractButton>
#include <QMap>

namespace prumo::ui {

/// The current column's verdict, each of its checks, what decides them, and what was not checked. `text()` holds it
/// all.
class VerdictBar final : public QAbstractButton {
    Q_OBJECT
public:
    VerdictBar(Document& document, Results& results);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

    /// The id of the check that the pointer is pressing, while it does; otherwise empty.
    [[nodiscard]] QString pressedCheck() const { return m_pressedCheck; }
    /// Where a check was last painted; empty if it was not.
    [[nodiscard]] QRect rectOfCheck(const QString& id) const { return m_checkRects.value(id); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Check {
        QString id;
        VerdictLook look; ///< with its name for a word
        QString summary;
        bool isUrgent = false; ///< its summary says that the column is nearer to failing than its name shows
    };

    void refresh();
    /// Gives the badge's width.
    int paintBadge(QPainter& painter) const;
    [[nodiscard]] int widthOfNames(const std::vector<Check>& checks) const;
    /// Where their names would overflow, checks give way to counts, which have no id: first those that pass, and last
    /// those that fail, of which one keeps its name. Failing that, the name is cut short.
    [[nodiscard]] std::vector<Check> checksWithin(int room) const;
    /// Takes the room that they need from the left of `line`. Gives the reason, and the summaries that found none.
    QStringList paintChecks(QPainter& painter, QRect& line);

    Document& m_document;
    Results& m_results;
    VerdictLook m_look;
    std::vector<Check> m_checks; ///< strength comes first. It, and one that has a summary, are named with their ratios
    QMap<QString, QRect> m_checkRects;
    QString m_pressedCheck;
    QString m_reason;
    bool m_isAssumed = false; ///< the reason is a deciding assumption
    QString m_warnings;
    QString m_notChecked;
    std::size_t m_notCheckedCount = 0;
};

} // namespace prumo::ui
