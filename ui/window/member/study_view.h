#pragma once

#include "ui/window/document/latest_job.h"
#include "ui/window/document/results.h"

#include <QWidget>

namespace prumo::ui {

/// A tab that studies the shown combination of the current column, off the GUI thread and only while it is visible.
class StudyView : public QWidget {
    Q_OBJECT
public:
    StudyView(Document& document, Results& results);

    [[nodiscard]] bool isBusy() const { return m_job.isBusy(); }

protected:
    [[nodiscard]] Document& document() const { return m_document; }
    void refresh();
    void showEvent(QShowEvent* event) override;

    /// Runs `work` and hands its value to `show`, unless the view has been cleared meanwhile.
    template <typename Work, typename Show>
    void compute(Work work, Show show) {
        setOutOfDate(true);
        m_job.request(std::move(work), [this, show](auto value, bool isLatest) {
            show(std::move(value));
            setOutOfDate(!isLatest || !m_results.isUpToDate(m_document.selection().column));
        });
    }

private:
    virtual void study(const Column& column, const CombinationResult& combination) = 0;
    /// Replaces whatever is drawn by this text.
    virtual void clear(const QString& text) = 0;
    virtual void setOutOfDate(bool outOfDate) = 0;

    Document& m_document;
    Results& m_results;
    LatestJob m_job;
};

} // namespace prumo::ui
