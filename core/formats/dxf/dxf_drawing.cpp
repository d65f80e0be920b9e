#include "core/formats/dxf/dxf_drawing.h"

#include "core/base/polygon.h"
#include "core/base/units.h"
#include "core/formats/dxf/dxf_loops.h"
#include "core/formats/limits.h"
#include "core/formats/text.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <numbers>

namespace prumo::dxf {
namespace {

/// In a block, an entity on this layer takes the layer of the INSERT.
constexpr std::string_view defaultLayer = "0";

std::optional<double> insertionUnit(int number) {
    switch (number) {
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

struct LayerState {
    std::string name;
    bool frozen = false;
    bool off = false;
};

struct Block {
    Point base;
    bool isExternal = false;
    std::vector<Entity> entities;
};

/// The sections of a file. Layers and blocks are found by their names in lower case.
struct Contents {
    std::optional<double> unit;
    std::map<std::string, LayerState> layers;
    std::map<std::string, Block> blocks;
    std::vector<Entity> modelSpace;
};

std::optional<double> statedUnit(const Record& header) {
    for (const Record& variable : header.splitAt(code::variable)) {
        if (variable.text(code::variable) == "$INSUNITS") {
            return insertionUnit(static_cast<int>(variable.number(code::flags, 0.0)));
        }
    }
    return std::nullopt;
}

void addEntity(std::vector<Entity>& entities, const Record& record) {
    if (record.type() != "VERTEX") {
        entities.push_back({record});
    } else if (!entities.empty()) {
        entities.back().vertices.push_back(record);
    }
}

Contents contentsOf(const std::vector<Record>& records) {
    constexpr int frozenFlag = 1;
    constexpr int externalFlag = 4;
    Contents contents;
    std::string_view section;
    Block* block = nullptr;
    for (const Record& record : records) {
        const std::string_view name = record.text(code::name);
        if (record.type() == "SECTION") {
            section = name;
            contents.unit = section == "HEADER" ? statedUnit(record) : contents.unit;
        } else if (section == "TABLES" && record.type() == "LAYER") {
            contents.layers[lowerCase(name)] = {.name = std::string(name),
                                                .frozen = record.hasFlag(code::flags, frozenFlag),
                                                .off = record.number(code::colour, 0.0) < 0.0};
        } else if (section == "BLOCKS" && record.type() == "BLOCK") {
            block = &contents.blocks[lowerCase(name)];
            *block = {.base = {record.number(code::x, 0.0), record.number(code::x + code::toY, 0.0)},
                      .isExternal = record.hasFlag(code::flags, externalFlag)};
        } else if (section == "BLOCKS" && block != nullptr) {
            addEntity(block->entities, record);
        } else if (section == "ENTITIES") {
            addEntity(contents.modelSpace, record);
        }
    }
    std::erase_if(contents.modelSpace, [](const Entity& each) { return each.record.hasFlag(code::paperSpace, 1); });
    return contents;
}

/// Where a block's entities go in the drawing, and on which layer.
struct Placement {
    Point origin;
    Point alongX{1.0, 0.0};
    Point alongY{0.0, 1.0};
    std::string layer{defaultLayer};
    bool isFrozen = false; ///< which hides the whole block, where a layer that is off hides only what is on it
    std::size_t depth = 0;

    [[nodiscard]] Point turned(Point vector) const { return vector.x * alongX + vector.y * alongY; }
    [[nodiscard]] Point placed(Point point) const { return origin + turned(point); }
};

/// Walks model space, into every block, and sorts what it draws by layer.
class CurveCollector {
public:
    CurveCollector(Contents& contents, DxfDrawing& drawing) : m_contents(contents), m_drawing(drawing) {}

    void collect(const std::vector<Entity>& entities, const Placement& placement) {
        for (const Entity& entity : entities) {
            spend(1);
            if (entity.record.hasFlag(code::invisible, 1)) {
                continue;
            }
            const LayerState& layer = layerOf(entity.record, placement);
            if (entity.record.type() == "INSERT") {
                insert(entity.record, layer, placement);
            } else if (std::optional<std::vector<Curve>> curves = curvesOf(entity)) {
                for (Curve& curve : *curves) {
                    add(std::move(curve), layer, placement);
                }
            } else {
                leaveOut(layer);
            }
        }
    }

    /// Lines are joined within their layer first, so that an axis or a dimension that touches them is not in the way.
    void joinOpenCurves() {
        std::vector<LayerCurve> loose;
        for (auto& [layer, curves] : m_open) {
            Loops loops = joinLoops(std::move(curves));
            addFigures(loops.closed);
            if (!m_drawing.hiddenLayers.contains(layer)) {
                std::ranges::move(loops.loose, std::back_inserter(loose));
            }
        }
        const Loops acrossLayers = joinLoops(std::move(loose));
        addFigures(acrossLayers.closed);
        m_drawing.leftOut += acrossLayers.loose.size();
    }

private:
    void spend(std::size_t points) {
        m_points += points;
        if (m_points > limits::drawingPoints) {
            limits::require(m_points, limits::drawingPoints, PRUMO_TEXT("core", "vertices"), {m_drawing.file});
        }
    }

    const LayerState& layerOf(const Record& record, const Placement& placement) {
        const std::string_view own = record.text(code::layer);
        const bool inherits = placement.isFrozen || own.empty() || own == defaultLayer;
        const std::string name = inherits ? placement.layer : std::string(own);
        return m_contents.layers.try_emplace(lowerCase(name), LayerState{name}).first->second;
    }

    void leaveOut(const LayerState& layer) { m_drawing.leftOut += layer.frozen || layer.off ? 0 : 1; }

    void insert(const Record& record, const LayerState& layer, const Placement& outer) {
        constexpr int scaleXCode = 41;
        constexpr int scaleYCode = 42;
        constexpr int columnStepCode = 44;
        constexpr int rowStepCode = 45;
        constexpr int columnsCode = 70;
        constexpr int rowsCode = 71;
        const auto block = m_contents.blocks.find(lowerCase(record.text(code::name)));
        const std::optional<double> facing = facingOf(record);
        if (block == m_contents.blocks.end() || block->second.isExternal || !facing) {
            leaveOut(layer);
            return;
        }
        limits::require(outer.depth + 1, limits::nesting, PRUMO_TEXT("core", "levels of nesting"),
                        {.file = m_drawing.file, .line = record.groups.front().line});
        const auto mirrored = [&](Point point) { return Point{*facing * point.x, point.y}; };
        const double angle = record.number(code::startAngle, 0.0) * std::numbers::pi / 180.0;
        const Point alongX = outer.turned(mirrored({std::cos(angle), std::sin(angle)}));
        const Point alongY = outer.turned(mirrored({-std::sin(angle), std::cos(angle)}));
        Placement inner{.alongX = record.number(scaleXCode, 1.0) * alongX,
                        .alongY = record.number(scaleYCode, 1.0) * alongY,
                        .layer = layer.name,
                        .isFrozen = layer.frozen,
                        .depth = outer.depth + 1};
        const Point first = outer.placed(mirrored(pointOf(record, code::x))) - inner.turned(block->second.base);
        const Point columnStep = record.number(columnStepCode, 0.0) * alongX;
        const Point rowStep = record.number(rowStepCode, 0.0) * alongY;
        const int columns = std::max(static_cast<int>(record.number(columnsCode, 1.0)), 1);
        const int rows = std::max(static_cast<int>(record.number(rowsCode, 1.0)), 1);
        for (int row = 0; row < rows; ++row) {
            for (int column = 0; column < columns; ++column) {
                spend(1);
                inner.origin = first + column * columnStep + row * rowStep;
                collect(block->second.entities, inner);
            }
        }
    }

    void add(Curve curve, const LayerState& layer, const Placement& placement) {
        constexpr double farthest = 1e15;
        spend(curve.points.size());
        for (Point& point : curve.points) {
            point = placement.placed(point);
            if (!(lengthOf(point) < farthest)) { // the scales of nested blocks multiply
                leaveOut(layer);
                return;
            }
        }
        if (layer.frozen || layer.off) {
            m_drawing.hiddenLayers.insert(layer.name);
        }
        if (curve.closed) {
            addFigure(layer.name, curve);
        } else {
            m_open[layer.name].push_back({layer.name, std::move(curve)});
        }
    }

    void addFigures(const std::vector<LayerCurve>& loops) {
        for (const auto& [layer, curve] : loops) {
            addFigure(layer, curve);
        }
    }

    void addFigure(const std::string& layer, const Curve& curve) {
        if (curve.points.size() < 3) {
            leaveOut(m_contents.layers.at(lowerCase(layer)));
            return;
        }
        DxfFigure figure{
            .layer = layer, .isFill = curve.role == Curve::Role::Fill, .isBore = curve.role == Curve::Role::Bore};
        if (const std::optional<Round> round = curve.curved ? circleThrough(curve.points) : std::nullopt) {
            figure.centre = round->centre;
            figure.diameter = round->diameter;
        } else {
            figure.ring = curve.points;
        }
        m_drawing.figures.push_back(std::move(figure));
    }

    Contents& m_contents;
    DxfDrawing& m_drawing;
    std::map<std::string, std::vector<LayerCurve>> m_open;
    std::size_t m_points = 0;
};

} // namespace
} // namespace prumo::dxf

namespace prumo {

DxfDrawing parseDxf(std::string_view bytes, const std::string& file) {
    if (bytes.starts_with("AutoCAD Binary DXF") || bytes.starts_with("AC10")) {
        throw InputError(
            {file}, {"dxf.binary", PRUMO_TEXT("core", "this is a DWG or a binary DXF file. Save it as an ASCII DXF.")});
    }
    const std::string text = decodeText(bytes, file).text;
    const std::vector<dxf::Group> groups = dxf::splitGroups(text, file);
    dxf::Contents contents = dxf::contentsOf(dxf::Record{groups, file}.splitAt(dxf::code::type));
    DxfDrawing drawing{.file = file, .unit = contents.unit};
    dxf::CurveCollector collector(contents, drawing);
    collector.collect(contents.modelSpace, {});
    collector.joinOpenCurves();
    return drawing;
}

} // namespace prumo
