#include "ui/views/column/loads/loads_panel.h"

#include "ui/kit/document/live_result.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/loads/combinations_table.h"
#include "ui/views/column/loads/loads_table.h"

#include <QGridLayout>
#include <QMenu>
#include <QPainter>
#include <QPainterPath>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace prumo::ui {
namespace {

constexpr QSizeF sketchSize{92.0, 226.0};

void drawSketchArrow(QPainter& painter, const QPainterPath& path, const QColor& colour) {
    painter.strokePath(path, QPen(colour, 1.2));
    const QPointF tip = path.currentPosition();
    const double back = path.angleAtPercent(0.9) + 180.0;
    QPainterPath head(tip);
    head.lineTo(tip + QLineF::fromPolar(6.5, back + 24.0).p2());
    head.lineTo(tip + QLineF::fromPolar(6.5, back - 24.0).p2());
    painter.fillPath(head, colour);
}

void drawSketchArrow(QPainter& painter, QPointF from, QPointF to, const QColor& colour) {
    QPainterPath path(from);
    path.lineTo(to);
    drawSketchArrow(painter, path, colour);
}

void drawSketchLabel(QPainter& painter, QPointF centre, const QString& text, const QColor& colour) {
    painter.setPen(colour);
    painter.drawText(QRectF(centre, centre), Qt::AlignCenter | Qt::TextDontClip, text);
}

} // namespace

SignSketch::SignSketch() {
    setFixedWidth(static_cast<int>(sketchSize.width()));
    setAccessibleName(tr("Axes and signs"));
    setAccessibleDescription(
        tr("x runs along b and y along h. Compression is positive. A positive Mx compresses the +y face, and a "
           "positive My the +x face. The same sign at the top and the bottom means single curvature."));
    setToolTip(asRichText(accessibleDescription()));
}

void SignSketch::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double scale = std::min(width() / sketchSize.width(), height() / sketchSize.height());
    painter.translate((width() - scale * sketchSize.width()) / 2.0, 0.0);
    painter.scale(scale, scale);
    QFont smallFont = font();
    smallFont.setPixelSize(10);
    painter.setFont(smallFont);
    paintPlan(painter);
    paintElevation(painter);
}

void SignSketch::paintPlan(QPainter& painter) const {
    const QColor ink = palette().color(QPalette::WindowText);
    const QColor accent = toneColour(Tone::Accent, palette());
    const QColor second = toneColour(Tone::Caution, palette());
    const QRectF section(9.5, 30.5, 48.0, 40.0);
    const QPointF centre = section.center();
    painter.setPen(toneColour(Tone::Muted, palette()));
    painter.setBrush(palette().base());
    painter.drawRect(section);
    painter.fillRect(QRectF(section.topLeft(), QSizeF(section.width(), 4.0)), accent);
    painter.fillRect(QRectF(section.right() - 4.0, section.top() + 4.0, 4.0, section.height() - 4.0), second);
    drawSketchArrow(painter, centre, {78.0, centre.y()}, ink);
    drawSketchArrow(painter, centre, {centre.x(), 10.0}, ink);
    drawSketchLabel(painter, {83.0, centre.y() - 1.0}, QStringLiteral("x"), ink);
    drawSketchLabel(painter, {centre.x() + 8.0, 10.0}, QStringLiteral("y"), ink);
    drawSketchLabel(painter, {18.0, 23.0}, QStringLiteral("+Mx"), accent);
    drawSketchLabel(painter, {73.0, 63.0}, QStringLiteral("+My"), second);
    drawSketchLabel(painter, {46.0, 86.0}, tr("compressed\nfaces"), toneColour(Tone::Muted, palette()));
}

void SignSketch::paintElevation(QPainter& painter) const {
    const QColor ink = palette().color(QPalette::WindowText);
    const QColor accent = toneColour(Tone::Accent, palette());
    const QColor muted = toneColour(Tone::Muted, palette());
    const QPointF top(38.0, 134.0);
    const QPointF bottom(38.0, 184.0);
    painter.setPen(QPen(muted, 1.0, Qt::DotLine));
    painter.drawLine(top, bottom);
    QPainterPath bowed(top); // the concave side, on the right, is the compressed one
    bowed.quadTo({20.0, (top.y() + bottom.y()) / 2.0}, bottom);
    painter.strokePath(bowed, QPen(ink, 2.5, Qt::SolidLine, Qt::RoundCap));
    drawSketchArrow(painter, top - QPointF(0.0, 30.0), top - QPointF(0.0, 13.0), ink);
    drawSketchLabel(painter, top + QPointF(13.0, -24.0), QStringLiteral("+N"), ink);
    for (const auto& [end, sense] : {std::pair(top, 1.0), std::pair(bottom, -1.0)}) {
        const QRectF circle(end - QPointF(10.0, 10.0), QSizeF(20.0, 20.0));
        QPainterPath turn;
        turn.arcMoveTo(circle, 170.0 * sense);
        turn.arcTo(circle, 170.0 * sense, -200.0 * sense);
        drawSketchArrow(painter, turn, accent);
        drawSketchLabel(painter, end + QPointF(25.0, 0.0), QStringLiteral("+M"), accent);
    }
    drawSketchLabel(painter, {46.0, 211.0}, tr("same sign:\nsingle curvature"), muted);
}

LoadsPanel::LoadsPanel(Document& document, Results& results) : m_sketch(new SignSketch) {
    auto* notice = new NoticeBar;
    notice->setObjectName("loads-notice");
    auto* loads = new LoadsTable(document, *notice);
    auto* tabs = new QTabWidget;
    tabs->setObjectName("loads-tabs");
    tabs->setDocumentMode(true);
    tabs->tabBar()->setAccessibleName(tr("Loads and combinations"));
    tabs->setTabToolTip(tabs->addTab(loads, tr("Loads")),
                        tr("Loads that are already factored, and those that the code combines"));
    auto* sums = new CombinationsTable(document, results);
    const int combinations = tabs->addTab(sums, tr("Combinations"));
    tabs->setTabToolTip(combinations, tr("What the code makes of the loads, and how much of the column each uses"));

    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (QWidget* table : QWidgetList{loads, sums}) {
        for (QAction* action : table->actions()) {
            QToolButton* button = buttonFor(action);
            row->addWidget(button);
            button->setVisible(table == loads);
            connect(tabs, &QTabWidget::currentChanged, button,
                    [tabs, table, button] { button->setVisible(tabs->currentWidget() == table); });
        }
    }
    auto* signs = new QAction(icon("question-circle-fill"), m_sketch->accessibleName(), this);
    signs->setObjectName("signs");
    connect(signs, &QAction::triggered, this, [this, buttons] {
        QMenu popup(this);
        auto* sketch = new SignSketch;
        sketch->setFixedSize((1.5 * sketchSize).toSize());
        (new QVBoxLayout(&popup))->addWidget(sketch);
        popup.exec(buttons->mapToGlobal(QPoint(buttons->width(), -sketch->height())));
    });
    row->addWidget(buttonFor(signs));
    tabs->setCornerWidget(buttons);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(tabs, 0, 0);
    grid->addWidget(notice, 1, 0);
    grid->addWidget(m_sketch, 0, 1, 2, 1);
    grid->setRowStretch(0, 1);

    auto* live = new LiveResult(*this, LiveResult::Pace::Soon, [&results, tabs, combinations] {
        const std::shared_ptr<const Outcome> outcome = results.current();
        QString title = outcome && outcome->result ? tr("Combinations (%1)").arg(outcome->result->combinations.size())
                                                   : tr("Combinations");
        if (outcome && outcome->result && !outcome->column.switchedOff.empty()) {
            title = tr("Combinations (%1, off: %2)")
                        .arg(outcome->result->combinations.size())
                        .arg(outcome->column.switchedOff.size());
        }
        if (title != tabs->tabText(combinations)) {
            tabs->setTabText(combinations, title);
        }
    });
    live->follow(results, &Results::currentChanged);
}

void LoadsPanel::resizeEvent(QResizeEvent* /*event*/) {
    m_sketch->setVisible(height() >= sketchSize.height() && width() > 110 * fontMetrics().horizontalAdvance(u'0'));
}

} // namespace prumo::ui
