#pragma once

#include "core/studies/sweeps/study_file.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace prumo::ui {

class Document;
class LiveResult;
class NoticeBar;
class Results;
class RunBar;
class StudyResults;
class SweepForm;

/// Runs a sweep of the current column, which follows its edits while it is shown; a shipped study; or a study file.
class SweepPage final : public QWidget {
    Q_OBJECT
public:
    SweepPage(const Document& document, const Results& results);

private:
    void arrange();
    void chooseSource();
    void openFile();
    void saveFile();
    void run();
    void followColumn();
    /// Empty, after telling why, where it cannot be run.
    [[nodiscard]] std::optional<Study> chosenStudy();

    const Document& m_document;
    QComboBox* m_source; ///< each item's data is a study's path; the current column's is empty
    SweepForm* m_form;
    QLabel* m_description;
    RunBar* m_run;
    NoticeBar* m_notice;
    StudyResults* m_results;
    LiveResult* m_live;
    bool m_hasSwept = false; ///< the column as it is now
};

} // namespace prumo::ui
