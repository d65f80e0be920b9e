#include "ui/render/figure/captions.h"

#include "ui/render/figure/plot_styles.h"
#include "ui/render/text/qt_wording.h"

#include <qcustomplot.h>

namespace prumo::ui {
namespace {

constexpr int captionMargin = 8;
constexpr int swatchWidth = 21;
constexpr int entryGap = 8;
constexpr int scaleThickness = 9;

QString notesText(const Figure& figure) {
    QStringList notes;
    for (const std::string& note : figure.notes) {
        notes.append(toQt(note));
    }
    return notes.join(u' ');
}

void drawSwatch(QCPPainter& painter, const QRectF& entry, const Series& series, const FigureLook& look) {
    const QRectF box(entry.left(), entry.center().y() - 4.5, swatchWidth - 4, 9.0);
    const QPointF left(box.left(), box.center().y());
    const QPointF right(box.right(), box.center().y());
    switch (series.kind) {
    case Series::Kind::Bars:
    case Series::Kind::StackedBars:
        return drawBar(painter, box, series.style, look);
    case Series::Kind::Arrows:
        return drawArrow(painter, left, right, series.style, look);
    case Series::Kind::Area:
        painter.fillRect(box, areaBrush(series.style, look));
        [[fallthrough]];
    case Series::Kind::Line:
        painter.setPen(linePen(series.style, look));
        painter.drawLine(left, right);
        [[fallthrough]];
    case Series::Kind::Points:
        return drawMarker(painter, box.center(), series, look);
    }
}

void drawColourScale(QPainter& painter, const QRectF& room, const ColourScale& scale, const FigureLook& look) {
    const QFontMetricsF metrics(painter.font());
    const QString unit = toQt(scale.unit);
    const QRectF strip(room.topLeft(), QSizeF(room.width() - metrics.horizontalAdvance(unit) - 5.0, scaleThickness));
    const double step = strip.width() / static_cast<double>(scale.bands.size());
    const bool isCrowded = metrics.horizontalAdvance(toQt(scale.bands.back().start)) + 4.0 > step;
    painter.setPen(look.tint(0.8));
    for (std::size_t index = 0; index < scale.bands.size(); ++index) {
        const QRectF rest = strip.adjusted(step * static_cast<double>(index), 0.0, 0.0, 0.0);
        painter.fillRect(rest, QColor(scale.bands[index].rgb));
        if (!isCrowded || index % 2 == 1) {
            painter.drawText(QRectF(rest.bottomLeft() + QPointF(0.0, 2.0), QSizeF(0.0, 0.0)),
                             Qt::AlignHCenter | Qt::AlignTop | Qt::TextDontClip, toQt(scale.bands[index].start));
        }
    }
    painter.drawText(strip.adjusted(0.0, 0.0, room.width() - strip.width(), 0.0),
                     Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, unit);
    painter.setPen(QPen(look.tint(0.5), 0.7));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(strip);
}

} // namespace

std::vector<std::string> legendNames(const Figure& figure) {
    std::vector<std::string> names;
    for (const Series& series : figure.series) {
        if (figure.legend && !series.name.empty() && std::ranges::find(names, series.name) == names.end()) {
            names.push_back(series.name);
        }
    }
    return names;
}

Captions::Captions(const Figure& figure, QSize size, const FigureLook& look) {
    const QFontMetrics metrics(look.smallFont());
    const int width = std::max(size.width() - 2 * captionMargin, 4 * swatchWidth);
    const int rowHeight = metrics.height() + 2;
    m_title = QRect(captionMargin, 4, width, figure.title.empty() ? 0 : rowHeight + 6);

    QPoint next;
    for (std::string& name : legendNames(figure)) {
        const int entryWidth = std::min(swatchWidth + metrics.horizontalAdvance(toQt(name)) + 2, width);
        if (next.x() + entryWidth > width) {
            next = {0, next.y() + rowHeight};
        }
        m_entries.push_back({std::move(name), QRect(next, QSize(entryWidth, rowHeight))});
        next.rx() += entryWidth + entryGap;
    }
    const int legendHeight = m_entries.empty() ? 0 : next.y() + rowHeight + 2;
    const int notesHeight =
        figure.notes.empty()
            ? 0
            : metrics.boundingRect(QRect(0, 0, width, 0), Qt::TextWordWrap, notesText(figure)).height() + 2;
    const int scaleHeight = figure.scale.bands.empty() ? 0 : scaleThickness + rowHeight;
    m_bottomHeight = scaleHeight + legendHeight + notesHeight + 2;
    const int scaleWidth = std::min(width, 36 * metrics.height());
    m_scale = QRect((size.width() - scaleWidth) / 2, size.height() - m_bottomHeight, scaleWidth, scaleHeight);

    const QPoint origin(captionMargin, size.height() - m_bottomHeight + scaleHeight);
    for (Entry& entry : m_entries) {
        entry.rect.translate(origin);
    }
    m_notes = QRect(origin + QPoint(0, legendHeight), QSize(width, notesHeight));
}

const Captions::Entry* Captions::entryAt(QPoint pixel) const {
    const auto found = std::ranges::find_if(m_entries, [&](const Entry& entry) { return entry.rect.contains(pixel); });
    return found == m_entries.end() ? nullptr : &*found;
}

void Captions::draw(QCPPainter& painter, const Figure& figure, const HiddenSeries& hidden,
                    const FigureLook& look) const {
    const auto write = [&](const QRect& rect, Qt::Alignment alignment, const std::string& text) {
        painter.setPen(look.ink);
        painter.drawText(rect, static_cast<int>(alignment) | Qt::TextSingleLine,
                         QFontMetrics(painter.font()).elidedText(toQt(text), Qt::ElideRight, rect.width()));
    };
    QFont bold = look.textFont();
    bold.setBold(true);
    painter.setFont(bold);
    write(m_title, Qt::AlignCenter, figure.title);

    painter.setFont(look.smallFont());
    if (!m_scale.isEmpty()) {
        drawColourScale(painter, m_scale, figure.scale, look);
    }
    for (const Entry& entry : m_entries) {
        painter.setOpacity(hidden.contains(entry.name) ? 0.3 : 1.0);
        std::set<Series::Kind> drawn;
        for (const Series& series : figure.series) {
            if (series.name == entry.name && drawn.insert(series.kind).second) {
                drawSwatch(painter, entry.rect, series, look);
            }
        }
        write(entry.rect.adjusted(swatchWidth, 0, 0, 0), Qt::AlignLeft | Qt::AlignVCenter, entry.name);
    }
    painter.setOpacity(1.0);
    painter.setPen(look.tint(0.72));
    painter.drawText(m_notes, Qt::TextWordWrap | Qt::TextDontClip, notesText(figure));
}

} // namespace prumo::ui
