#include "ui/kit/widgets/figure_output.h"

#include "core/base/input_error.h"
#include "core/formats/table_printers.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/figure/figure_export.h"
#include "ui/render/text/qt_wording.h"

#include <QFileDialog>
#include <QHBoxLayout>
#include <QMessageBox>
#include <QPainter>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>

namespace prumo::ui {

FigureOutput::FigureOutput(const FigureView& view, const QString& id) : m_view(view) {
    auto* picture = described(new QPushButton(tr("Picture…")), qPrintable(id + "-picture"), tr("Export the plot"),
                              tr("Export the plot as PNG, SVG or PDF, or its points as CSV"));
    auto* printing = described(new QPushButton(tr("Print…")), qPrintable(id + "-print"), tr("Print the plot"),
                               tr("Print the plot on a page of its own"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(picture);
    layout->addWidget(printing);
    connect(picture, &QPushButton::clicked, this, [this] {
        saveWithDialog(*this, tr("Export the plot"), {"png", "svg", "pdf", "csv"},
                       [this](const QString& path) { exportFigure(m_view.shownFigure(), path, {1000, 720}); });
    });
    connect(printing, &QPushButton::clicked, this, &FigureOutput::print);
}

void FigureOutput::print() {
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageOrientation(QPageLayout::Landscape);
    printer.setPageMargins({12.0, 12.0, 12.0, 12.0}, QPageLayout::Millimeter);
    if (QPrintDialog(&printer, this).exec() == QDialog::Accepted) {
        printFigure(m_view.shownFigure(), printer);
    }
}

void printFigure(const Figure& figure, QPagedPaintDevice& pages) {
    QPainter painter;
    if (painter.begin(&pages)) {
        const QSize page(pages.width(), pages.height());
        drawFigure(painter, QRect({}, page), figure, page.scaled(1050, 1050, Qt::KeepAspectRatio));
    }
}

void saveWithDialog(QWidget& parent, const QString& title, const QStringList& endings,
                    const std::function<void(const QString& path)>& write) {
    QStringList filters;
    for (const QString& ending : endings) {
        filters.append(QStringLiteral("%1 (*.%2)").arg(ending.toUpper(), ending));
    }
    QFileDialog dialog(&parent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(endings.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(endings.value(filters.indexOf(filter))); });
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    try {
        write(dialog.selectedFiles().constFirst());
    } catch (const InputError& error) {
        QMessageBox::warning(&parent, title, asRichText(toQt(describe(error, applicationWording(UnitSystem::SiMm)))));
    } catch (const RunCancelled&) {
        // The user knows, and nothing was written.
    }
}

void exportTables(QWidget& parent, const QString& title, const Wording& wording,
                  std::function<std::vector<DataTable>()> make) {
    saveWithDialog(parent, title, {"csv", "xlsx"}, [&](const QString& path) {
        ModalWork(parent, title).inBackground([make, wording, file = path.toStdString()](const Progress& progress) {
            writeTables(file, make(), wording, CsvStyle::forSpreadsheet(wording.decimalMark), progress);
        });
    });
}

} // namespace prumo::ui
