#pragma once

#include "core/base/table.h"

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

/// Asks for a CSV or XLSX file, and then makes and writes the tables off the GUI thread. `make` owns all that it reads.
void exportTables(QWidget& parent, const QString& title, const Wording& wording,
                  std::function<std::vector<DataTable>()> make);

} // namespace prumo::ui
