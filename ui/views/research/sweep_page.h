#pragma once

#include "core/studies/sweeps/study_file.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace prumo::ui {

class Document;
class NoticeBar;
class RunBar;
class StudyResults;
class SweepForm;

/// Runs a sweep of the current column, a shipped study or a study file.
class SweepPage final : public QWidget {
    Q_OBJECT
public:
    explicit SweepPage(const Document& document);

private:
    void arrange();
    void chooseSource();
    void openFile();
    void saveFile();
    void run();
    void markIfStale();
    /// Empty, after telling why, where it cannot be run.
    [[nodiscard]] std::optional<Study> chosenStudy();

    const Document& m_document;
    QComboBox* m_source; ///< each item's data is a study's path; the current column's is empty
    SweepForm* m_form;
    QLabel* m_description;
    RunBar* m_run;
    NoticeBar* m_notice;
    StudyResults* m_results;
};

} // namespace prumo::ui
