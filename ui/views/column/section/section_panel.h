#pragma once

#include <QTimer>
#include <QWidget>

namespace prumo::ui {

class Document;
class Results;
class SectionCanvas;
class SectionEditor;
class SectionStatus;
class SectionToolBar;

/// The section editor, with the ultimate state of the selected load drawn on it.
class SectionPanel final : public QWidget {
    Q_OBJECT
public:
    SectionPanel(Document& document, Results& results, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeTables(const SectionToolBar& tools);
    void followResults();
    void showState();

    Document& m_document;
    Results& m_results;
    SectionEditor* m_editor;
    SectionCanvas* m_canvas;
    SectionStatus* m_status;
    bool m_showsState = true;
    QTimer m_staleness; ///< runs while the drawn state is older than the section
};

} // namespace prumo::ui
