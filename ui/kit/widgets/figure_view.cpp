#include "ui/kit/widgets/figure_view.h"

#include "core/base/input_error.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/figure/figure_export.h"
#include "ui/render/figure/figure_plot.h"
#include "ui/render/text/qt_wording.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>
#include <QToolButton>
#include <cmath>

namespace prumo::ui {
namespace {

QString coordinateText(double value, const FigureAxis& axis, char decimalMark) {
    const double category = std::round(value);
    if (category >= 0.0 && category < static_cast<double>(axis.categories.size())) {
        return toQt(axis.categories[static_cast<std::size_t>(category)]);
    }
    const std::string number =
        Wording{.decimalMark = decimalMark}.trimmed(axis.unit.fromInternal(value), axis.unit.decimals);
    return QStringLiteral("%1: %2 %3").arg(toQt(axis.title), toQt(number), toQt(axis.unit.symbol)).trimmed();
}

} // namespace

FigureView::FigureView(QWidget* parent)
    : QWidget(parent), m_plot(std::make_unique<FigurePlot>(this, FigureLook::onScreen(palette(), font()))) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(200, 150);
    setAccessibleName(tr("Plot"));
    setAccessibleDescription(tr("Plus and minus zoom, the arrow keys pan and Home resets. The menu key lists the "
                                "curves, and copies or exports the plot."));
}

FigureView::~FigureView() = default;

void FigureView::setFigure(Figure figure) {
    m_plot->setFigure(std::move(figure));
}

const Figure& FigureView::figure() const {
    return m_plot->figure();
}

void FigureView::setOutOfDate(bool outOfDate) {
    m_plot->setVeil(outOfDate ? tr("Updating…") : QString());
}

QString FigureView::tipAt(QPoint pixel) const {
    const std::optional<FigureHit> hit = hitAt(figure(), m_plot->hidden(), m_plot->frame(), pixel);
    if (!hit) {
        return {};
    }
    if (QString provided = m_tipProvider ? m_tipProvider(*hit) : QString(); !provided.isEmpty()) {
        return provided;
    }
    if (!hit->point.tip.empty() || figure().bare) {
        return toQt(hit->point.tip);
    }
    const QStringList lines{toQt(figure().series[hit->series].name),
                            coordinateText(hit->point.x, figure().x, figure().decimalMark),
                            coordinateText(hit->point.y, figure().y, figure().decimalMark)};
    return lines.join(u'\n').trimmed();
}

void FigureView::resetView() {
    m_plot->resetView();
    emit wasReset();
}

void FigureView::setSeriesHidden(const std::string& name, bool hidden) {
    m_plot->setHidden(name, hidden);
}

Figure FigureView::shownFigure() const {
    Figure shown = figure();
    std::erase_if(shown.series, [this](const Series& series) { return m_plot->hidden().contains(series.name); });
    std::erase_if(shown.labels, [this](const FigureLabel& label) { return m_plot->hidden().contains(label.series); });
    if (m_plot->isZoomed()) {
        const PlotFrame& frame = m_plot->frame();
        shown.x.low = frame.x.low;
        shown.x.high = frame.x.high;
        shown.y.low = frame.y.low;
        shown.y.high = frame.y.high;
    }
    if (shown.title.empty()) {
        shown.title = m_exportTitle;
    }
    return shown;
}

void FigureView::copy() const {
    QGuiApplication::clipboard()->setImage(figureImage(shownFigure()));
}

void FigureView::fillMenu(QMenu& menu) {
    menu.addAction(tr("&Reset view") + QStringLiteral("\tHome"), this, &FigureView::resetView)
        ->setEnabled(m_plot->isZoomed() || m_turnable);
    if (const std::vector<std::string> names = legendNames(figure()); !names.empty()) {
        QMenu* shown = menu.addMenu(tr("&Show"));
        for (const std::string& name : names) {
            QAction* action = shown->addAction(toQt(name).replace(u'&', QStringLiteral("&&")));
            action->setCheckable(true);
            action->setChecked(!m_plot->hidden().contains(name));
            connect(action, &QAction::toggled, this, [this, name](bool on) { setSeriesHidden(name, !on); });
        }
    }
    menu.addSeparator();
    menu.addAction(tr("&Copy picture") + u'\t' + QKeySequence(QKeySequence::Copy).toString(QKeySequence::NativeText),
                   this, &FigureView::copy);
    for (const char* ending : {"png", "svg", "pdf", "csv"}) {
        menu.addAction(tr("Export as %1…").arg(toQt(ending).toUpper()), this,
                       [this, ending] { exportAs(toQt(ending)); })
            ->setEnabled(!figure().bare || toQt(ending) != u"csv");
    }
}

QWidget* FigureView::makeMenuButton() {
    auto* button = new QToolButton;
    button->setIcon(icon(QStringLiteral("three-dots")));
    button->setAutoRaise(true);
    button->setAccessibleName(tr("Plot menu"));
    button->setToolTip(tr("Reset the view, choose the curves, copy or export. The wheel zooms and dragging pans."));
    connect(button, &QToolButton::clicked, this, [this, button] {
        QMenu menu(this);
        fillMenu(menu);
        menu.exec(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

void FigureView::exportAs(const QString& ending) {
    QFileDialog dialog(this, tr("Export the plot"), {}, QStringLiteral("%1 (*.%2)").arg(ending.toUpper(), ending));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    try {
        exportFigure(shownFigure(), dialog.selectedFiles().constFirst());
    } catch (const InputError& error) {
        QMessageBox::warning(this, tr("Export the plot"),
                             asRichText(toQt(describe(error, applicationWording(UnitSystem::SiMm)))));
    }
}

QPointF FigureView::pixelOf(double x, double y) const {
    return m_plot->frame().pixelOf(x, y);
}

QPointF FigureView::valueAt(QPointF pixel) const {
    return m_plot->frame().valueAt(pixel);
}

} // namespace prumo::ui
