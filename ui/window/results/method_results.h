#pragma once

#include "ui/window/document/latest_job.h"
#include "ui/window/document/results.h"

#include <QTimer>

namespace prumo::ui {

/// The current column by each method of its code. The column's own method follows every edit; the others, which cost
/// several times as much, are checked once the edits pause.
class MethodResults final : public QObject {
    Q_OBJECT
public:
    struct Entry {
        Method method = Method::Auto;
        const ColumnResult* result = nullptr; ///< null until it is known; it lasts until `changed` or `follow`
        bool isUsed = false;                  ///< the verdict comes from it
        bool isUpToDate = false;
    };

    explicit MethodResults(QObject* parent = nullptr);

    /// The outcome must have a result.
    void follow(std::shared_ptr<const Outcome> outcome);
    [[nodiscard]] std::vector<Entry> entries() const;

signals:
    void changed();

private:
    void checkOthers();

    std::shared_ptr<const Outcome> m_outcome;
    std::shared_ptr<const Outcome> m_othersOf;
    std::vector<ColumnResult> m_others;
    QTimer m_pause;
    LatestJob m_job;
};

} // namespace prumo::ui
