#pragma once

#include "core/diagrams/any_diagram.h"

#include <QWidget>

class QHBoxLayout;
class QSlider;

namespace prumo::ui {

class Document;
class FigureView;
class NumberField;

/// How a document's diagrams are drawn: one choice for all their tabs.
class DiagramOptions final : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] static DiagramOptions& of(Document& document);

    [[nodiscard]] const DiagramSettings& settings() const { return m_settings; }

    template <typename Value>
    void set(Value DiagramSettings::* setting, std::type_identity_t<Value> value) {
        m_settings.*setting = std::move(value);
        emit changed();
    }

signals:
    void changed();

private:
    using QObject::QObject;

    DiagramSettings m_settings;
};

/// The row of controls above a diagram.
class DiagramControls final : public QWidget {
    Q_OBJECT
public:
    DiagramControls(Document& document, DiagramKind kind, FigureView& view);

    /// The angle that the cut has come to have.
    void showCutAngle(double angle);

signals:
    void loadRequested();

private:
    void addStrengths();
    void addSwitch(bool DiagramSettings::* setting, const QString& text, const QString& tip);
    void addLoadButton();
    void addStiffnessFactor();
    void addCutAngle();
    void addLabel(const QString& text, QWidget& field);

    Document& m_document;
    DiagramOptions& m_options;
    QHBoxLayout* m_row;
    NumberField* m_angle = nullptr;
    QSlider* m_slider = nullptr;
};

} // namespace prumo::ui
