#pragma once

#include <QWidget>

class QLabel;

namespace prumo::ui {

class SectionCanvas;
class SectionEditor;

/// The two lines under the drawing: As and ρ, and beside them what is wrong, how the tool works, or which state is
/// drawn. Its height is fixed, so that the drawing never moves during a drag.
class SectionStatus final : public QWidget {
    Q_OBJECT
public:
    SectionStatus(const SectionEditor& editor, const SectionCanvas& canvas, QWidget* parent = nullptr);

    void setStateCaption(const QString& caption);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    [[nodiscard]] QString steelText() const;
    [[nodiscard]] QString problemText() const;
    [[nodiscard]] QString toolHint() const;
    [[nodiscard]] QString selectionText() const;
    [[nodiscard]] QString placeText(double x, double y) const;

    const SectionEditor& m_editor;
    const SectionCanvas& m_canvas;
    QLabel* m_steel;
    QLabel* m_message;
    QString m_stateCaption;
};

} // namespace prumo::ui
