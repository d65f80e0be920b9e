#include "ui/views/drawings/drawings_view.h"

#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/drawings/sheet_canvas.h"
#include "ui/views/memorial/memorial_commands.h"
#include "ui/views/memorial/title_block_editor.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace prumo::ui {

SheetOrder::SheetOrder(const Document& document, ChosenColumns columns)
    : project(document.project()), chosen(std::move(columns)) {
    const MemorialOptions options = savedMemorialOptions(document);
    language = options.language;
    units = options.units;
}

SheetSet SheetOrder::draw(const Progress& progress) const {
    return drawSheets(withBarsBelow(project), wordingFor(language, units), progress, chosen);
}

DrawingsView::DrawingsView(MainWindow& window)
    : m_document(window.document()), m_canvas(new SheetCanvas), m_scope(new ChoiceField), m_chooser(new ChoiceField),
      m_status(new QLabel), m_live(new LiveResult(*this, LiveResult::Pace::AtRest, [this] { redraw(); })) {
    m_status->setObjectName("drawings-status");
    m_status->setTextFormat(Qt::PlainText);
    m_status->setWordWrap(true);
    m_status->setMargin(4);
    m_status->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(makeToolBar(window));
    column->addWidget(m_status);
    column->addWidget(m_canvas, 1);
    m_canvas->showMessage(tr("Drawing the sheets…"));

    m_live->follow(m_document, &Document::columnsChanged, &Document::projectChanged, &Document::buildingChanged,
                   &Document::wasReset, &Document::wordingChanged);
    m_live->greys(m_canvas, m_status);
    connect(&m_document, &Document::selectionChanged, this, [this] {
        if (chosen() != m_drawnColumns) {
            m_live->invalidate();
        }
    });
    connect(m_scope, &QComboBox::currentIndexChanged, m_live, &LiveResult::invalidate);
    connect(m_chooser, &QComboBox::currentIndexChanged, this, [this](int sheet) {
        if (m_set != nullptr && sheet >= 0) {
            m_canvas->showSheet(m_set, static_cast<std::size_t>(sheet));
        }
    });
    connect(m_live, &LiveResult::failed, this,
            [this](const QString& reason) { showNothing(tr("The sheets could not be drawn: %1").arg(reason)); });
}

QToolBar* DrawingsView::makeToolBar(MainWindow& window) {
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    const auto add = [bar](QAction* action, Qt::ToolButtonStyle style) {
        QToolButton* button = buttonFor(action);
        button->setToolButtonStyle(style);
        bar->addWidget(button);
    };
    const auto addOwn = [&](const char* name, const QString& text, Qt::ToolButtonStyle style, auto run) {
        auto* action = new QAction(icon(name), text, this);
        action->setObjectName(QStringLiteral("drawings-") + name);
        connect(action, &QAction::triggered, this, run);
        add(action, style);
    };
    for (const char* command : {"export-drawings-pdf", "export-dxf"}) {
        add(window.findChild<QAction*>(command), Qt::ToolButtonTextBesideIcon);
    }
    addOwn("pencil", tr("Title block…"), Qt::ToolButtonTextBesideIcon, [this] { editTitleBlock(); });
    bar->addSeparator();

    m_scope->setObjectName("drawings-scope");
    m_scope->setAccessibleName(tr("Lines to draw"));
    m_scope->setToolTip(tr("The lines that are drawn here, and exported from here"));
    m_scope->addItems({tr("All lines"), tr("Current line")});
    m_scope->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_scope->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    bar->addWidget(m_scope);
    m_chooser->setObjectName("drawings-sheet");
    m_chooser->setAccessibleName(tr("Sheet to show"));
    m_chooser->setToolTip(tr("The sheet that is shown, with the lines on it"));
    m_chooser->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    bar->addWidget(m_chooser);

    addOwn("zoom-out", tr("Zoom out"), Qt::ToolButtonIconOnly, [this] { m_canvas->zoomBy(1.0 / 1.5); });
    addOwn("zoom-in", tr("Zoom in"), Qt::ToolButtonIconOnly, [this] { m_canvas->zoomBy(1.5); });
    addOwn("arrows-angle-expand", tr("Show the whole sheet"), Qt::ToolButtonIconOnly, [this] { m_canvas->fitSheet(); });
    return bar;
}

void DrawingsView::editTitleBlock() {
    QDialog dialog(this);
    dialog.setWindowTitle(tr("Title block"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(new TitleBlockEditor(m_document));
    column->addWidget(buttons);
    dialog.setMinimumWidth(28 * fontMetrics().height());
    dialog.exec();
}

ChosenColumns DrawingsView::chosen() const {
    const Column* current = m_document.current();
    if (m_scope->currentIndex() == 0 || current == nullptr) {
        return {};
    }
    ChosenColumns columns{current->id};
    if (!current->storey.empty()) {
        for (const std::size_t row : m_document.building().line(current->line)) {
            columns.insert(m_document.project().columns[row].id);
        }
    }
    return columns;
}

void DrawingsView::showEvent(QShowEvent* event) {
    const MemorialOptions options = savedMemorialOptions(m_document); // no signal tells of a change in these
    if (m_set != nullptr && m_drawnIn != std::pair(options.language, options.units)) {
        m_live->invalidate();
    }
    QWidget::showEvent(event);
}

void DrawingsView::redraw() {
    m_drawnColumns = chosen();
    if (m_document.project().columns.empty()) {
        m_live->cancel();
        showNothing(tr("The project has no columns to draw."));
        return;
    }
    SheetOrder order(m_document, m_drawnColumns);
    m_drawnIn = {order.language, order.units};
    m_live->compute(
        [order = std::move(order), wording = m_document.wording()](const Progress& progress) {
            try {
                return std::make_shared<const SheetSet>(order.draw(progress));
            } catch (const InputError& error) {
                throw std::runtime_error(describe(error, wording)); // with the column's name, which a job leaves out
            }
        },
        [this](std::shared_ptr<const SheetSet> set) { showSet(std::move(set)); });
}

void DrawingsView::showSet(std::shared_ptr<const SheetSet> set) {
    m_set = std::move(set);
    const QSignalBlocker blocker(m_chooser);
    const int shown = std::clamp(m_chooser->currentIndex(), 0, static_cast<int>(m_set->sheets.size()) - 1);
    m_chooser->clear();
    for (const DrawingSheet& sheet : m_set->sheets) {
        const QString name =
            tr("Sheet %1 of %2: %3").arg(m_chooser->count() + 1).arg(m_set->sheets.size()).arg(toQt(sheet.title));
        m_chooser->addItem(sheet.isStamped ? icon("x-circle-fill", toneColour(Tone::Bad, palette())) : QIcon(), name);
    }
    m_chooser->setCurrentIndex(shown);
    m_canvas->showSheet(m_set, static_cast<std::size_t>(shown));
    m_status->setText(toQt(m_document.wording().text(describeStamped(*m_set, m_document.wording()))));
    m_status->setVisible(!m_set->stampedLines.empty());
    setTone(*m_status, Tone::Bad, *this);
}

void DrawingsView::showNothing(const QString& reason) {
    m_set.reset();
    m_chooser->clear();
    m_status->hide();
    m_canvas->showMessage(reason);
}

} // namespace prumo::ui
