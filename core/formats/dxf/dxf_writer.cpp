#include "core/formats/dxf/dxf_writer.h"

#include "core/base/plain_text.h"
#include "core/base/polygon.h"

#include <algorithm>
#include <dl_dxf.h>
#include <fmt/format.h>
#include <unicode/utf.h>
#include <unicode/utf8.h>
#include <utility>

namespace prumo::cad {
namespace {

/// dxflib's own writer needs a path in the local code page, and cannot replace a file atomically.
class MemoryWriter final : public DL_WriterA {
public:
    MemoryWriter() : DL_WriterA("", DL_Codes::AC1015) {}

    void dxfReal(int code, double value) const override { put(code, fmt::format("{:.4f}", value)); }
    void dxfInt(int code, int value) const override { put(code, std::to_string(value)); }
    void dxfHex(int code, int value) const override { put(code, fmt::format("{:X}", value)); }
    void dxfString(int code, const char* value) const override { put(code, value); }
    void dxfString(int code, const std::string& value) const override { put(code, value); }

    [[nodiscard]] std::string take() { return std::exchange(m_text, {}); }

private:
    void put(int code, std::string_view value) const {
        fmt::format_to(std::back_inserter(m_text), "{:>3}\n{}\n", code, value);
    }

    mutable std::string m_text;
};

/// UTF-8 as the ASCII of a TEXT entity, in which nothing is taken for a control code.
std::string dxfText(std::string_view words) {
    constexpr std::size_t longestText = 2'000; // AutoCAD refuses the whole drawing over a value of 2050 bytes
    const std::string text = plainText(words);
    const bool hasControlCode = text.find("%%") != std::string::npos;
    std::string result;
    for (std::size_t at = 0; at < text.size();) {
        if (result.size() >= longestText) {
            return result.append("...");
        }
        UChar32 point = 0;
        U8_NEXT_OR_FFFD(text, at, text.size(), point);
        if (!U_IS_BMP(point)) {
            result += '?'; // past what \U+ can name
        } else if (point == '%' && hasControlCode) {
            result += "%%%";
        } else if (point >= 0x7F || point == '\\' || point == '^') {
            result += fmt::format("\\U+{:04X}", point);
        } else {
            result += static_cast<char>(point);
        }
    }
    return result;
}

class DxfFile {
public:
    explicit DxfFile(bool inInches) : m_inInches(inInches), m_scale(inInches ? 1.0 / unit::inch : 1.0) {}

    std::string write(const Sketch& sketch) {
        const Box drawn = sketch.bounds();
        const Box bounds{m_scale * drawn.low, m_scale * drawn.high};
        writeTables(bounds);
        m_out.sectionBlocks();
        for (const char* name : {"*Model_Space", "*Paper_Space", "*Paper_Space0"}) {
            m_dxf.writeBlock(m_out, DL_BlockData(name, 0, 0.0, 0.0, 0.0));
            m_dxf.writeEndBlock(m_out, name);
        }
        m_out.sectionEnd();
        m_out.sectionEntities();
        for (const Entity& entity : sketch.entities) {
            constexpr int colourByLayer = 256;
            const DL_Attributes look(lookOf(entity.layer).name, colourByLayer, -1, "BYLAYER", 1.0);
            std::visit([&](const auto& shape) { writeShape(shape, look); }, entity.shape);
        }
        m_out.sectionEnd();
        m_dxf.writeObjects(m_out);
        m_dxf.writeObjectsEnd(m_out);
        m_out.dxfEOF();
        const std::string body = m_out.take();
        writeHeader(bounds);
        return m_out.take().append(body);
    }

private:
    /// It is written last, since its seed must lie above every handle. dxflib's own header has a fixed one.
    void writeHeader(const Box& bounds) {
        constexpr int inches = 1;
        constexpr int millimetres = 4;
        m_out.sectionHeader();
        m_out.dxfString(9, "$ACADVER");
        m_out.dxfString(1, "AC1015");
        m_out.dxfString(9, "$HANDSEED");
        m_out.handle();
        m_out.dxfString(9, "$INSUNITS");
        m_out.dxfInt(70, m_inInches ? inches : millimetres);
        m_out.dxfString(9, "$EXTMIN");
        m_out.coord(10, bounds.low.x, bounds.low.y);
        m_out.dxfString(9, "$EXTMAX");
        m_out.coord(10, bounds.high.x, bounds.high.y);
        m_out.sectionEnd();
    }

    /// The view that the drawing opens on. dxflib's own shows a fixed patch near the origin.
    void writeViewport(const Box& bounds) {
        constexpr int tableHandle = 8;
        constexpr double widthOverHeight = 1.5;
        constexpr double margin = 1.05;
        constexpr double lensLength = 50.0;
        constexpr int smoothCircles = 1000;
        const Point size = bounds.high - bounds.low;
        const auto point = [this](int code, Point at) {
            m_out.dxfReal(code, at.x);
            m_out.dxfReal(code + 10, at.y);
        };
        m_out.table("VPORT", 1, tableHandle);
        m_out.dxfString(0, "VPORT");
        m_out.handle();
        m_out.subClass("AcDbSymbolTableRecord");
        m_out.subClass("AcDbViewportTableRecord");
        m_out.dxfString(2, "*Active");
        m_out.dxfInt(70, 0);
        point(10, {0.0, 0.0}); // it fills the window
        point(11, {1.0, 1.0});
        point(12, 0.5 * (bounds.low + bounds.high));
        point(13, {0.0, 0.0}); // the snap's origin and step, and the grid's step
        point(14, {10.0, 10.0});
        point(15, {10.0, 10.0});
        m_out.coord(16, 0.0, 0.0, 1.0); // seen from above
        m_out.coord(17, 0.0, 0.0, 0.0);
        m_out.dxfReal(40, margin * std::max({size.y, size.x / widthOverHeight, m_scale * textHeight}));
        m_out.dxfReal(41, widthOverHeight);
        m_out.dxfReal(42, lensLength);
        m_out.dxfInt(72, smoothCircles);
        m_out.tableEnd();
    }

    void writeTables(const Box& bounds) {
        const double text = m_scale * textHeight;
        m_out.sectionTables();
        writeViewport(bounds);
        m_out.tableLinetypes(3);
        for (const char* name : {"BYBLOCK", "BYLAYER", "CONTINUOUS"}) {
            m_dxf.writeLinetype(m_out, DL_LinetypeData(name, "", 0, 0, 0.0));
        }
        m_out.tableEnd();
        m_out.tableLayers(static_cast<int>(layerLooks.size()) + 1);
        m_dxf.writeLayer(m_out, DL_LayerData("0", 0), DL_Attributes("", 7, 25, "CONTINUOUS", 1.0));
        for (const LayerLook& look : layerLooks) {
            m_dxf.writeLayer(m_out, DL_LayerData(look.name, 0),
                             DL_Attributes("", look.colour, look.lineWeight, "CONTINUOUS", 1.0));
        }
        m_out.tableEnd();
        m_out.tableStyle(1);
        m_dxf.writeStyle(m_out, DL_StyleData("Standard", 0, 0.0, 1.0, 0.0, 0, text, "arial.ttf", ""));
        m_out.tableEnd();
        m_dxf.writeView(m_out);
        m_dxf.writeUcs(m_out);
        m_out.tableAppid(1);
        m_dxf.writeAppid(m_out, "ACAD");
        m_out.tableEnd();
        m_dxf.writeDimStyle(m_out, text, 0.4 * text, 0.4 * text, 0.4 * text, text);
        m_dxf.writeBlockRecord(m_out);
        m_out.tableEnd();
        m_out.sectionEnd();
    }

    void writeShape(const Polyline& line, const DL_Attributes& look) {
        m_dxf.writePolyline(m_out, DL_PolylineData(static_cast<int>(line.points.size()), 0, 0, line.closed ? 1 : 0),
                            look);
        for (const Point& point : line.points) {
            m_dxf.writeVertex(m_out, DL_VertexData(m_scale * point.x, m_scale * point.y));
        }
        m_dxf.writePolylineEnd(m_out);
    }
    void writeShape(const Disc& disc, const DL_Attributes& look) {
        m_dxf.writeCircle(
            m_out, DL_CircleData(m_scale * disc.centre.x, m_scale * disc.centre.y, 0.0, m_scale * disc.radius), look);
    }
    void writeShape(const Lettering& lettering, const DL_Attributes& look) {
        constexpr int middle = 2;
        const Point at = m_scale * lettering.at;
        m_dxf.writeText(m_out,
                        DL_TextData(at.x, at.y, 0.0, at.x, at.y, 0.0, m_scale * lettering.height, 1.0, 0,
                                    static_cast<int>(lettering.justify), middle, dxfText(lettering.text), "Standard",
                                    lettering.angle),
                        look);
    }

    bool m_inInches;
    double m_scale;
    DL_Dxf m_dxf; // it writes AutoCAD 2000 unless told otherwise
    MemoryWriter m_out;
};

} // namespace

std::string toDxf(const Sketch& sketch, UnitSystem units) {
    return DxfFile(units == UnitSystem::Us).write(sketch);
}

} // namespace prumo::cad
