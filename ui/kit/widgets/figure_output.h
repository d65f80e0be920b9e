#pragma once

#include <QWidget>
#include <functional>

class QPagedPaintDevice;

namespace prumo::ui {

class FigureView;

struct Figure;

/// Buttons that export and print a plot.
class FigureOutput final : public QWidget {
    Q_OBJECT
public:
    /// `id` starts the buttons' object names.
    FigureOutput(const FigureView& view, const QString& id);

private:
    void print();

    const FigureView& m_view;
};

/// Fills one page.
void printFigure(const Figure& figure, QPagedPaintDevice& pages);

/// Asks for a file with one of these endings and writes it. An InputError from `write` is shown.
void saveWithDialog(QWidget& parent, const QString& title, const QStringList& endings,
                    const std::function<void(const QString& path)>& write);

} // namespace prumo::ui
