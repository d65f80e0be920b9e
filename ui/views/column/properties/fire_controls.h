#pragma once

#include "ui/kit/document/document.h"

#include <QWidget>

class QAbstractButton;

/// The inputs of a fire that are no plain fields. Each edits the current column.
namespace prumo::ui {

/// A box for each face of a rectangle. The last one that is ticked stays so.
class ExposedFaces final : public QWidget {
    Q_OBJECT
public:
    explicit ExposedFaces(Document& document);

    /// Also where a file gives faces to another shape, so that ticking them all mends it.
    [[nodiscard]] static bool concerns(const Column& column);
    void display(const Column& column);

private:
    void enter();

    Document& m_document;
    std::vector<std::pair<FireFace, QAbstractButton*>> m_boxes;
};

/// A box for each shorter effective length that the column may take in fire.
class ShorterLengths final : public QWidget {
    Q_OBJECT
public:
    explicit ShorterLengths(Document& document);

    [[nodiscard]] static bool concerns(const Column& column);
    void display(const Column& column);

private:
    Document& m_document;
    std::vector<QAbstractButton*> m_boxes;
};

} // namespace prumo::ui
