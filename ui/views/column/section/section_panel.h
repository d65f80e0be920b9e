#pragma once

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

private:
    QWidget* makeTables(const SectionToolBar& tools);
    void showState();

    Document& m_document;
    Results& m_results;
    SectionEditor* m_editor;
    SectionCanvas* m_canvas;
    SectionStatus* m_status;
    bool m_showsState = true;
};

} // namespace prumo::ui
