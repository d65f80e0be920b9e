#pragma once

#include "core/base/wording.h"

#include <span>

class QPainter;

namespace prumo::ui {

struct FigureLook;
struct PlotFrame;

/// Colours that stay apart for colour-blind readers. Each theme gives them its own shade.
enum class Hue : std::uint8_t { Ink, Grey, Blue, Orange, Green, Purple, Sky, Red, Gold };
enum class Marker : std::uint8_t { None, Circle, Square, Diamond, Triangle, TriangleDown, Cross, Plus, Star };
enum class Dash : std::uint8_t { Solid, Dashed, Dotted, DashDot, LongDash, DashDotDot };

struct Style {
    Hue hue = Hue::Ink;
    /// At every point of a scatter (a circle by default); a few times along a line, to tell it from the others.
    Marker marker = Marker::None;
    Dash dash = Dash::Solid;      ///< everywhere; slow on screen unless the line is thin
    Dash paperDash = Dash::Solid; ///< on paper alone; bars take a hatching that goes with it
    bool thin = false;
    bool broad = false;  ///< and pale, so that a line which runs along it stays in sight
    bool hollow = false; ///< of markers
    double markerSize = 7.0;
};

/// The style of the series with this number: it differs from its neighbours in hue, marker and dash on paper.
[[nodiscard]] Style styleOfSeries(std::size_t number);

/// In internal units: the axes convert. On a category axis the categories are at 0, 1, 2…
struct FigurePoint {
    double x = 0.0;
    double y = 0.0;
    std::int64_t id = -1; ///< for the figure's maker to know the point again
    std::string tip;      ///< plain text, shown on hover and written to CSV
};

struct Series {
    enum class Kind : std::uint8_t {
        Line,   ///< in the order given; a point that is not finite leaves a gap
        Area,   ///< a closed line, lightly filled
        Points, ///< a scatter
        /// From zero, `barWidth` wide. They lie flat where y is a category axis. Several series stand side by side on
        /// a category axis, and show through each other elsewhere, as histograms do.
        Bars,
        StackedBars, ///< each on top of the earlier stacked series' bars at the same place
        Arrows,      ///< from each even point to the next
    };

    Kind kind = Kind::Line;
    /// In the legend, unless it is empty. Series of one name share an entry and are hidden together.
    std::string name;
    Style style;
    std::vector<FigurePoint> points;
    std::string key;        ///< not translated; for the figure's maker to know the series again
    double barWidth = 0.7;  ///< in the units of the axis that the bars stand on
    bool setsRange = true;  ///< whether the automatic ranges hold all of it
    bool draggable = false; ///< its points, in a window
};

/// One box of a box plot, standing at `x`.
struct BoxPlot {
    double x = 0.0;
    double low = 0.0; ///< the lower whisker's end
    double lowerQuartile = 0.0;
    double median = 0.0;
    double upperQuartile = 0.0;
    double high = 0.0;
    std::vector<double> outliers;
    Hue hue = Hue::Blue;
};

/// A flat piece of a shaded surface.
struct Facet {
    std::array<double, 4> x{};
    std::array<double, 4> y{};
    double shade = 0.0; ///< from 0 in full light to 1
};

/// Text beside a point. It goes on the side where it covers least, with a leader if that is far, and is left out where
/// there is no room.
struct FigureLabel {
    double x = 0.0;
    double y = 0.0;
    std::string text;
    Hue hue = Hue::Ink;
    std::string series; ///< the name of the series that it is hidden with
    /// It names a curve's end. Such labels are placed first, one above another in the order of their points.
    bool isCallout = false;
};

/// A thin dashed line across the whole plot, which the automatic ranges hold.
struct ReferenceLine {
    bool vertical = false; ///< at x = value; otherwise at y = value
    double value = 0.0;
    std::string label;
    Hue hue = Hue::Grey;
};

/// The legend of a colour map: bands from the lowest value up.
struct ColourScale {
    struct Band {
        std::uint32_t rgb = 0;
        std::string start; ///< written at its lower end, where there is room
    };

    std::vector<Band> bands;
    std::string unit;
};

struct FigureAxis {
    std::string title; ///< without the unit, which is added
    Unit unit{"", 1.0, 3};
    bool logarithmic = false;
    std::vector<std::string> categories; ///< any make it a category axis; on y they run downwards
    std::optional<double> low;           ///< in internal units; from the data by default
    std::optional<double> high;
    bool includesZero = false;

    [[nodiscard]] std::string titleWithUnit() const;
};

[[nodiscard]] inline FigureAxis figureAxis(std::string title, Dimension dimension, const Wording& wording) {
    return {.title = std::move(title), .unit = wording.unit(dimension)};
}

/// A plot as plain data, which any thread may build. All its text is plain, already in the reader's language.
struct Figure {
    std::string title;
    FigureAxis x;
    FigureAxis y;
    std::vector<Series> series; ///< later ones are drawn over earlier ones
    std::vector<Series> listed; ///< in the CSV, but not drawn
    std::vector<BoxPlot> boxes;
    std::vector<Facet> facets; ///< under all else, the farthest first; they set no range
    std::vector<FigureLabel> labels;
    std::vector<ReferenceLine> lines;
    std::vector<std::string> notes; ///< small print under the legend
    std::string emptyText;          ///< shown in the middle where there are no series and no boxes
    char decimalMark = '.';
    bool legend = true;
    bool equalScales = false; ///< a unit is as long on x as on y
    bool bare = false;        ///< with no axes or grid: a drawing
    /// Paints what series cannot, over them and under the labels. It owns all that it reads, and sets no range.
    std::function<void(QPainter&, const PlotFrame&, const FigureLook&)> drawing;
    ColourScale scale;
};

/// Bars that count `values` in `bins` equal steps. With `density`, their total area is 1.
[[nodiscard]] Series histogramOf(std::span<const double> values, int bins, bool density);

/// Quartiles by linear interpolation, and whiskers to the last values within 1.5 times the box's height.
/// `values` must not be empty.
[[nodiscard]] BoxPlot boxPlotOf(std::vector<double> values, double x, Hue hue);

/// A place on one of a figure's series.
struct FigureHit {
    std::size_t series = 0;
    std::string key;       ///< the series'
    std::size_t index = 0; ///< of the point; on a line, of the one before the place
    FigurePoint point;     ///< the place, with the id and the tip of the nearest point
};

} // namespace prumo::ui
