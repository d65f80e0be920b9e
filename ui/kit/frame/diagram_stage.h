#pragma once

#include <QList>
#include <QObject>

class QAction;
class QSplitter;
class QTabWidget;

namespace prumo::ui {

class MainWindow;

/// Gives the diagrams the whole window, or a window of their own on another screen.
class DiagramStage final : public QObject {
    Q_OBJECT
public:
    /// The diagrams stand last in `home`. `others` are the panels that make way for them.
    DiagramStage(MainWindow& window, QTabWidget& diagrams, QSplitter& home, QList<QWidget*> others);

    /// Brings the other panels back.
    void showOthers();
    /// And the diagrams too.
    void restore();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void maximise(bool maximised);
    void detach(bool detached);

    MainWindow& m_window;
    QTabWidget& m_diagrams;
    QSplitter& m_home;
    QList<QWidget*> m_others;
    QList<int> m_sizesAtHome;
    QAction* m_maximise;
    QAction* m_detach;
};

} // namespace prumo::ui
