#include "core/io/dxf/reading/dxf_drawing.h"

#include "core/base/units.h"
#include "core/io/dxf/reading/dxf_groups.h"
#include "core/io/limits.h"
#include "core/model/vectors.h"

#include <dl_creationadapter.h>
#include <dl_dxf.h>
#include <numbers>
#include <sstream>
#include <utility>

namespace prumo {
namespace {

std::optional<double> insertionUnit(int code) {
    switch (code) {
    case 1:
        return unit::inch;
    case 2:
        return unit::foot;
    case 4:
        return 1.0;
    case 5:
        return 10.0;
    case 6:
        return unit::metre;
    default:
        return std::nullopt;
    }
}

/// Adds the points between the ends of an arc. A bulge is the tangent of a quarter of its anticlockwise angle.
void addChords(Ring& ring, Point from, Point to, double bulge) {
    constexpr double chordAngle = std::numbers::pi / 48.0;
    const double angle = 4.0 * std::atan(bulge);
    const int chords = static_cast<int>(std::ceil(std::abs(angle) / chordAngle - 1e-6));
    for (int i = 1; i < chords; ++i) {
        const Point half = 0.5 * (to - from);
        const Point centre = from + half + 1.0 / std::tan(angle / 2.0) * Point{-half.y, half.x};
        const Point arm = from - centre;
        const double turn = angle * i / chords;
        ring.push_back(centre + std::cos(turn) * arm + std::sin(turn) * Point{-arm.y, arm.x});
    }
}

class FigureCollector final : public DL_CreationAdapter {
public:
    explicit FigureCollector(DxfDrawing& drawing) : m_drawing(drawing) {}

    void setVariableInt(const std::string& /*key*/, int value, int /*code*/) override {
        m_drawing.unit = insertionUnit(value);
    }

    void addCircle(const DL_CircleData& circle) override {
        if (const std::optional<double> side = facing()) {
            m_drawing.figures.push_back(
                {getAttributes().getLayer(), {}, {*side * circle.cx, circle.cy}, 2.0 * circle.radius});
        } else {
            ++m_drawing.leftOut;
        }
    }

    void addPolyline(const DL_PolylineData& polyline) override {
        constexpr int splineOrMesh = 4 | 16 | 64;
        finishPolyline();
        m_polyline = {getAttributes().getLayer(), (polyline.flags & 1) != 0,
                      (polyline.flags & splineOrMesh) == 0 ? facing() : std::nullopt};
    }

    void addVertex(const DL_VertexData& vertex) override {
        if (m_polyline) {
            m_polyline->vertices.push_back(vertex);
        }
    }

    void finishPolyline() {
        const std::optional<Polyline> line = std::exchange(m_polyline, std::nullopt);
        if (!line) {
            return;
        }
        Ring ring = line->side ? ringOf(*line) : Ring{};
        if (ring.size() < 3) {
            ++m_drawing.leftOut;
        } else {
            m_drawing.figures.push_back({line->layer, std::move(ring)});
        }
    }

private:
    struct Polyline {
        std::string layer;
        bool closed = false;
        std::optional<double> side;
        std::vector<DL_VertexData> vertices;
    };

    /// 1 for an entity in the xy plane, −1 for one mirrored there, whose x runs backwards, and nothing for any other.
    std::optional<double> facing() {
        const double* normal = getExtrusion()->getDirection();
        const bool isFlat = std::hypot(normal[0], normal[1]) < 1e-6 * std::abs(normal[2]);
        return isFlat ? std::optional(std::copysign(1.0, normal[2])) : std::nullopt;
    }

    /// Empty for an open polyline.
    Ring ringOf(const Polyline& line) {
        const auto point = [&](std::size_t i) {
            const DL_VertexData& vertex = line.vertices[i % line.vertices.size()];
            return Point{*line.side * vertex.x, vertex.y};
        };
        if (line.vertices.empty() || (!line.closed && point(0) != point(line.vertices.size() - 1))) {
            return {};
        }
        Ring ring;
        for (std::size_t i = 0; i < line.vertices.size(); ++i) {
            if (point(i) != point(i + 1)) {
                ring.push_back(point(i));
                addChords(ring, point(i), point(i + 1), *line.side * line.vertices[i].bulge);
                limits::require(m_points + ring.size(), mostPoints, PRUMO_TEXT("core", "vertices"), {m_drawing.file});
            }
        }
        m_points += ring.size();
        return ring;
    }

    static constexpr std::size_t mostPoints = 2'000'000;

    DxfDrawing& m_drawing;
    std::optional<Polyline> m_polyline;
    std::size_t m_points = 0;
};

} // namespace

DxfDrawing parseDxf(std::string_view bytes, const std::string& file) {
    const CheckedDxf checked = checkDxf(bytes, file);
    DxfDrawing drawing{.file = file, .leftOut = checked.leftOut};
    FigureCollector collector(drawing);
    std::istringstream stream(checked.text);
    DL_Dxf().in(stream, &collector);
    collector.finishPolyline();
    return drawing;
}

} // namespace prumo
