#include "ui/views/column/section/dxf_import.h"

#include "core/base/input_error.h"
#include "core/codes/registry/registry.h"
#include "core/design/layouts.h"
#include "core/formats/files.h"
#include "core/project/dxf_section.h"
#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/render/section/section_drawing.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"

#include <QAction>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>

namespace prumo::ui {

class DxfPreview final : public QWidget {
public:
    explicit DxfPreview(const Wording& wording) : m_wording(wording) { setMinimumSize(380, 300); }

    void display(std::optional<SectionFigure> figure) {
        m_figure = std::move(figure);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const SectionStyle style = SectionStyle::onScreen(palette());
        QPainter painter(this);
        painter.fillRect(rect(), style.background);
        if (m_figure) {
            drawSection(painter, rect(), *m_figure, style, m_wording);
        }
    }

private:
    const Wording& m_wording;
    std::optional<SectionFigure> m_figure;
};

DxfImportDialog::DxfImportDialog(Document& document, DxfDrawing drawing, QWidget* parent)
    : QDialog(parent), m_document(document), m_drawing(std::move(drawing)), m_unit(new QComboBox),
      m_layers(new QListWidget), m_preview(new DxfPreview(document.wording())), m_notes(new QLabel) {
    setWindowTitle(tr("Import a section from DXF"));
    listUnits();
    listLayers();
    m_preview->setAccessibleName(tr("Preview of the section"));
    m_notes->setObjectName(QStringLiteral("dxfNotes"));
    m_notes->setTextFormat(Qt::PlainText);
    m_notes->setWordWrap(true);
    m_notes->setAlignment(Qt::AlignTop);
    m_notes->setMinimumHeight(6 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName(QStringLiteral("dxfImport"));
    m_import->setToolTip(tr("Replace the current column's section with this one"));

    auto* grid = new QGridLayout(this);
    const auto addLabelled = [grid](int row, const QString& text, QWidget* field) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        grid->addWidget(label, row, 0);
        grid->addWidget(field, row + 1, 0);
    };
    addLabelled(0, tr("&Unit of the drawing"), m_unit);
    addLabelled(2, tr("&Layers"), m_layers);
    grid->addWidget(m_preview, 0, 1, 4, 1);
    grid->addWidget(m_notes, 4, 0, 1, 2);
    grid->addWidget(buttons, 5, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(3, 1);

    connect(buttons, &QDialogButtonBox::accepted, this, &DxfImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_unit, &QComboBox::currentIndexChanged, this, &DxfImportDialog::refresh);
    connect(m_layers, &QListWidget::itemChanged, this, &DxfImportDialog::refresh);
    refresh();
}

void DxfImportDialog::accept() {
    if (m_section) {
        m_document.selectBars({});
        m_document.editCurrent(tr("Import the section"), [this](Column& column) { column.section = *m_section; });
        QDialog::accept();
    }
}

void DxfImportDialog::listUnits() {
    m_unit->setObjectName(QStringLiteral("dxfUnit"));
    m_unit->setAccessibleName(tr("Unit of the drawing"));
    m_unit->setToolTip(tr("The length that one unit of the drawing stands for"));
    m_unit->setPlaceholderText(tr("Choose…"));
    m_unit->addItem(tr("Millimetres"), 1.0);
    m_unit->addItem(tr("Centimetres"), 10.0);
    m_unit->addItem(tr("Metres"), unit::metre);
    m_unit->addItem(tr("Inches"), unit::inch);
    m_unit->addItem(tr("Feet"), unit::foot);
    m_unit->setCurrentIndex(m_drawing.unit ? m_unit->findData(*m_drawing.unit) : -1);
}

void DxfImportDialog::listLayers() {
    m_layers->setObjectName(QStringLiteral("dxfLayers"));
    m_layers->setAccessibleName(tr("Layers"));
    m_layers->setToolTip(tr("Untick the layers that hold frames or other drawings. Those that are frozen or switched "
                            "off in the drawing start unticked"));
    m_layers->setMaximumWidth(200);
    std::set<std::string> names;
    for (const DxfFigure& figure : m_drawing.figures) {
        names.insert(figure.layer);
    }
    for (const std::string& name : names) {
        (new QListWidgetItem(toQt(name), m_layers))
            ->setCheckState(m_drawing.hiddenLayers.contains(name) ? Qt::Unchecked : Qt::Checked);
    }
}

void DxfImportDialog::refresh() {
    m_section.reset();
    QStringList notes = makeSection();
    std::optional<SectionFigure> figure;
    if (m_section) {
        figure = SectionFigure{.section = *m_section, .problems = validate(*m_section)};
        if (!figure->problems.empty()) {
            notes << tr("To be mended here or after the import: %1")
                         .arg(toQt(describeProblem(figure->problems.front(), {}, m_document.wording())));
        }
    }
    if (m_drawing.leftOut > 0) {
        notes
            << tr("Lines that close nothing, splines and other objects that are left out: %1.").arg(m_drawing.leftOut);
    }
    m_preview->display(std::move(figure));
    m_notes->setText(notes.join(u'\n'));
    m_import->setEnabled(m_section.has_value());
}

void DxfImportDialog::hideUntickedLayers() {
    m_drawing.hiddenLayers.clear();
    for (int row = 0; row < m_layers->count(); ++row) {
        if (m_layers->item(row)->checkState() != Qt::Checked) {
            m_drawing.hiddenLayers.insert(m_layers->item(row)->text().toStdString());
        }
    }
}

QStringList DxfImportDialog::makeSection() {
    hideUntickedLayers();
    if (m_unit->currentIndex() < 0 && !m_drawing.figures.empty()) {
        return {tr("The file does not state its unit. Choose the one that it was drawn in.")};
    }
    Section section = m_document.current()->section;
    Column drawnAlone{.code = m_document.current()->code};
    DxfOmissions omitted;
    try {
        omitted = importDxf(section, m_drawing, m_unit->currentData().toDouble());
        importDxf(drawnAlone.section, m_drawing, m_unit->currentData().toDouble());
    } catch (const InputError& error) {
        return {toQt(describe(error, m_document.wording()))};
    }
    m_section = std::move(section);
    QStringList notes{tr("Holes: %1. Bars: %2. Check the dimensions above.")
                          .arg(toPolygon(drawnAlone.section.shape).holes.size())
                          .arg(drawnAlone.section.bars.size())};
    if (drawnAlone.section.bars.empty()) {
        notes << tr("The drawing has no bars, so the column keeps its own.");
    } else if (findCode(drawnAlone.code) != nullptr) {
        notes << tr("The bars are %1.").arg(toQt(describeBars(drawnAlone, m_document.wording().decimalMark)));
    }
    if (omitted.ties > 0) {
        notes << tr("Closed lines round the bars, taken for ties and left out: %1.").arg(omitted.ties);
    }
    if (omitted.repeats > 0) {
        notes << tr("Figures drawn on top of an equal one, counted once: %1.").arg(omitted.repeats);
    }
    return notes;
}

namespace {

void previewDxf(MainWindow& window, const QString& chosen) {
    const std::string path = chosen.toStdString();
    try {
        DxfDrawing drawing =
            ModalWork(window, DxfImportDialog::tr("Reading the drawing…")).inBackground([path](auto&&...) {
                return parseDxf(readFile(path, 64 * limits::megabyte), path);
            });
        auto* dialog = new DxfImportDialog(window.document(), std::move(drawing), &window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    } catch (const RunCancelled&) {
        return;
    } catch (const InputError& error) {
        window.notify(Tone::Bad, {toQt(describe(error, window.document().wording()))});
    }
}

} // namespace

void addSectionCommands(MainWindow& window) {
    QAction* action = window.addCommand(
        {.id = "importSection",
         .menu = Menu::File,
         .text = DxfImportDialog::tr("Import a section fro&m DXF…"),
         .tip = DxfImportDialog::tr("Read the current column's outline, holes and bars from a drawing")},
        [&window] {
            const QString path = QFileDialog::getOpenFileName(&window, DxfImportDialog::tr("Import a section from DXF"),
                                                              {}, DxfImportDialog::tr("DXF drawings (*.dxf *.DXF)"));
            if (!path.isEmpty()) {
                previewDxf(window, path);
            }
        });
    const auto enable = [&window, action] { action->setEnabled(window.document().current() != nullptr); };
    QObject::connect(&window.document(), &Document::currentChanged, action, enable);
    enable();
}

} // namespace prumo::ui
