#include "ui/render/sheets/sheet_painter.h"

#include "core/base/version.h"
#include "core/formats/files.h"
#include "ui/render/report/logo.h"
#include "ui/render/text/qt_wording.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QPainter>
#include <QPdfWriter>
#include <QtMath>

namespace prumo::ui {
namespace {

/// Black, so that it copies; only what is not this storey's own, or forbids building, stands apart.
QColor inkOfLayer(cad::Layer layer) {
    if (layer == cad::Layer::Stamp) {
        return {200, 0, 0};
    }
    return layer == cad::Layer::Laps ? QColor(0, 80, 170) : QColor(Qt::black);
}

/// Draws the shapes of a sketch, whose y runs up, on paper.
class SketchPen {
public:
    SketchPen(QPainter& painter, const SheetSet& set, double thinnest)
        : m_painter(painter), m_set(set), m_thinnest(thinnest), m_font(letteringFont()),
          m_metrics(m_font, painter.device()) {
        painter.setFont(m_font);
    }

    [[nodiscard]] QPointF onPaper(Point point) const {
        return {point.x / m_set.scale, m_set.paper.y - point.y / m_set.scale};
    }
    [[nodiscard]] QRectF onPaper(const Box& box) const {
        return QRectF(onPaper(box.low), onPaper(box.high)).normalized();
    }

    void draw(cad::Layer layer, const cad::Polyline& line) {
        QPen pen(inkOfLayer(layer), std::max(cad::lookOf(layer).lineWeight / 100.0, m_thinnest));
        pen.setJoinStyle(Qt::RoundJoin);
        pen.setCapStyle(Qt::RoundCap);
        if (layer == cad::Layer::Levels) {
            pen.setColor(Qt::darkGray);
        }
        m_painter.setPen(pen);
        m_painter.setBrush(Qt::NoBrush);
        QPolygonF points;
        for (const Point& point : line.points) {
            points.append(onPaper(point));
        }
        if (line.closed) {
            m_painter.drawPolygon(points);
        } else {
            m_painter.drawPolyline(points);
        }
    }

    void draw(cad::Layer layer, const cad::Disc& disc) {
        constexpr double roundABar = 0.13;
        const double weight = layer == cad::Layer::Concrete ? cad::lookOf(layer).lineWeight / 100.0 : roundABar;
        m_painter.setPen(QPen(inkOfLayer(layer), std::max(weight, m_thinnest)));
        m_painter.setBrush(layer == cad::Layer::Bars ? QBrush(Qt::black) : QBrush(Qt::NoBrush));
        m_painter.drawEllipse(onPaper(disc.centre), disc.radius / m_set.scale, disc.radius / m_set.scale);
    }

    /// A face that is wider than the layout allowed for is narrowed, so that no text runs into another.
    void draw(cad::Layer layer, const cad::Lettering& lettering) {
        const QString text = toQt(plainText(lettering.text));
        const double advance = m_metrics.horizontalAdvance(text);
        const double tall = lettering.height / m_set.scale / m_metrics.capHeight();
        const double wide = advance > 0.0 ? std::min(tall, lettering.width() / m_set.scale / advance) : tall;
        const QTransform before = m_painter.transform();
        m_painter.setPen(inkOfLayer(layer));
        m_painter.translate(onPaper(lettering.at));
        m_painter.rotate(-qRadiansToDegrees(lettering.angle));
        m_painter.scale(wide, tall);
        m_painter.drawText(QPointF(-static_cast<int>(lettering.justify) / 2.0 * advance, m_metrics.capHeight() / 2.0),
                           text);
        m_painter.setTransform(before);
    }

private:
    static QFont letteringFont() {
        QFont font({"Arial", "Liberation Sans", "Helvetica", "DejaVu Sans"});
        font.setPixelSize(100);
        font.setHintingPreference(QFont::PreferNoHinting);
        return font;
    }

    QPainter& m_painter;
    const SheetSet& m_set;
    double m_thinnest;
    QFont m_font;
    QFontMetricsF m_metrics;
};

std::string sheetsAsPdf(const SheetSet& set, const Progress& progress) {
    constexpr int dotsPerInch = 720;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(toQt(set.titleBlock.project));
    writer.setCreator("Prumo " + toQt(version()));
    writer.setResolution(dotsPerInch);
    writer.setPageLayout(
        {QPageSize(QSizeF(set.paper.y, set.paper.x), QPageSize::Millimeter), QPageLayout::Landscape, {}});
    QPainter painter(&writer);
    painter.scale(dotsPerInch / unit::inch, dotsPerInch / unit::inch);
    const SheetPainter sheets(set);
    progress.expect(set.sheets.size());
    for (std::size_t sheet = 0; sheet < set.sheets.size(); ++sheet) {
        progress.throwIfCancelled();
        if (sheet > 0) {
            writer.newPage();
        }
        sheets.paint(painter, sheet, sheets.paper());
        progress.advance();
    }
    if (!painter.end()) {
        throw std::runtime_error("the PDF could not be drawn");
    }
    return buffer.data().toStdString();
}

} // namespace

SheetPainter::SheetPainter(const SheetSet& set) : m_set(set), m_logo(report::logoOf(set.titleBlock)) {}

void SheetPainter::paint(QPainter& painter, std::size_t sheet, const QRectF& visible, double thinnest) const {
    painter.save();
    SketchPen pen(painter, m_set, thinnest);
    for (const cad::Entity& entity : m_set.sheets.at(sheet).sketch.entities) {
        if (entity.layer != cad::Layer::Paper &&
            visible.intersects(pen.onPaper(entity.bounds()).adjusted(-1, -1, 1, 1))) {
            std::visit([&](const auto& shape) { pen.draw(entity.layer, shape); }, entity.shape);
        }
    }
    if (!m_logo.isNull()) {
        const QRectF room = pen.onPaper(m_set.logo);
        QRectF place({}, QSizeF(m_logo.size()).scaled(room.size(), Qt::KeepAspectRatio));
        place.moveCenter(room.center());
        painter.drawImage(place, m_logo);
    }
    painter.restore();
}

void writeSheets(const std::string& path, const SheetSet& set, const Progress& progress) {
    const std::string bytes = extensionOf(path) == "pdf" ? sheetsAsPdf(set, progress) : sheetsAsDxf(set);
    progress.throwIfCancelled();
    writeFileAtomically(path, bytes);
}

} // namespace prumo::ui
