#include "core/model/validation.h"

#include "core/model/section/geometry.h"
#include "core/model/section/polygon_validation.h"
#include "core/model/section/shapes.h"

#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

/// Far beyond any real column, and small enough that no product of inputs overflows.
constexpr double largestLength = 1e6;
constexpr double smallestLength = 1e-2;
constexpr double largestStress = 1e7;
constexpr double largestForce = 1e13;
constexpr double largestMoment = largestForce * largestLength;
/// Bars that touch a face or each other are accepted despite rounding.
constexpr double contactTolerance = 1e-6;

class Validator {
public:
    [[nodiscard]] std::vector<InputProblem> take() { return std::move(m_problems); }

    void section(const Section& section) {
        const std::size_t before = m_problems.size();
        const Profile* profile = profileOf(section);
        if (const auto problem = profile != nullptr ? profileProblem(*profile) : std::nullopt) {
            add("section.profile", *problem);
        } else {
            std::visit([this](const auto& given) { shape(given); }, section.shape);
        }
        for (std::size_t i = 0; i < section.bars.size(); ++i) {
            barNumbers(section.bars[i], i);
        }
        if (m_problems.size() == before) {
            barPositions(section);
        }
        if (section.cover) {
            between("section.cover_mm", {*section.cover, Dimension::Length}, 0.0, largestLength);
        }
        if (section.laps) {
            between("section.laps.share", {section.laps->share}, 0.0, 1.0);
            if (section.laps->length) {
                length("section.laps.length_mm", *section.laps->length);
            }
        }
        if (section.ties) {
            length("section.ties.d_mm", section.ties->diameter, Dimension::Diameter);
            length("section.ties.spacing_mm", section.ties->spacing);
            if (section.ties->fyk) {
                stress("section.ties.fyk_mpa", *section.ties->fyk);
            }
        }
    }

    void column(const Column& column) {
        section(column.section);
        stress("concrete.fck_mpa", column.concrete.fck);
        between("concrete.creep_coefficient", {column.concrete.creepCoefficient}, 0.0, 10.0);
        between("concrete.aggregate_mm", {column.concrete.aggregateSize, Dimension::Diameter}, 1.0, 150.0);
        stress("steel.fyk_mpa", column.steel.fyk);
        if (column.steel.modulus) { // the range refuses a modulus typed in GPa
            between("steel.es_mpa", {*column.steel.modulus, Dimension::Stress}, 1e5, 3e5);
        }
        if (column.member) {
            member(*column.member);
        } else if (column.method != Method::Section) {
            add("member", {"input.no-member", PRUMO_TEXT("core", "this method needs the member's length and supports. "
                                                                 "Give them, or check the section alone.")});
        }
        for (std::size_t i = 0; i < column.loads.size(); ++i) {
            load(column.loads[i], i);
        }
    }

private:
    void add(std::string field, Message message, std::vector<std::size_t> bars = {}) {
        m_problems.push_back({std::move(field), std::move(message), std::move(bars)});
    }

    void between(std::string_view field, Quantity value, double low, double high) {
        if (!std::isfinite(value.value)) {
            add(std::string(field), {"input.not-finite", PRUMO_TEXT("core", "the value is not a finite number.")});
        } else if (low > 0.0 && value.value <= 0.0) {
            add(std::string(field), {"input.not-positive",
                                     PRUMO_TEXT("core", "the value must be greater than zero, but is {value}."),
                                     {{"value", value}}});
        } else if (value.value < low || value.value > high) {
            add(std::string(field), outOfRange(value, low, high));
        }
    }

    /// Names the field only when it is wrong: a project has many bars and loads.
    void item(std::string_view list, std::size_t index, std::string_view key, Quantity value, double low, double high) {
        if (!(value.value >= low && value.value <= high)) {
            between(fmt::format("{}[{}].{}", list, index, key), value, low, high);
        }
    }

    void length(std::string_view field, double value, Dimension dimension = Dimension::Length) {
        between(field, {value, dimension}, smallestLength, largestLength);
    }

    void stress(std::string_view field, double value) {
        between(field, {value, Dimension::Stress}, 0.01, largestStress);
    }

    void shape(const Rectangle& rectangle) {
        length("section.b_mm", rectangle.b);
        length("section.h_mm", rectangle.h);
    }

    void shape(const Circle& circle) { length("section.d_mm", circle.diameter); }

    void shape(const Polygon& polygon) {
        const auto field = [](std::optional<std::size_t> hole) {
            return hole ? fmt::format("section.holes_mm[{}]", *hole) : "section.outline_mm";
        };
        const std::size_t before = m_problems.size();
        ring(field(std::nullopt), polygon.outline);
        for (std::size_t i = 0; i < polygon.holes.size(); ++i) {
            ring(field(i), polygon.holes[i]);
        }
        if (m_problems.size() == before) {
            for (PolygonFault& fault : faultsOf(polygon)) {
                m_problems.push_back({field(fault.hole), std::move(fault.message), {}, fault.where});
            }
        }
    }

    void ring(const std::string& field, const Ring& ring) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            item(field, i, "x", {ring[i].x, Dimension::Length}, -largestLength, largestLength);
            item(field, i, "y", {ring[i].y, Dimension::Length}, -largestLength, largestLength);
        }
    }

    void barNumbers(const Bar& bar, std::size_t index) {
        const std::size_t before = m_problems.size();
        item("section.bars", index, "x_mm", {bar.x, Dimension::Length}, -largestLength, largestLength);
        item("section.bars", index, "y_mm", {bar.y, Dimension::Length}, -largestLength, largestLength);
        item("section.bars", index, "d_mm", {bar.diameter, Dimension::Diameter}, smallestLength, largestLength);
        if (bar.listedArea) {
            item("section.bars", index, "area_mm2", {*bar.listedArea, Dimension::Area}, 1e-9,
                 largestLength * largestLength);
        }
        for (std::size_t i = before; i < m_problems.size(); ++i) {
            m_problems[i].bars = {index};
        }
    }

    void barPositions(const Section& section) {
        for (std::size_t i = 0; i < section.bars.size(); ++i) {
            const Bar& bar = section.bars[i];
            const auto report = [&](std::string_view id, Text text, Argument detail, std::vector<std::size_t> bars) {
                add(fmt::format("section.bars[{}]", i),
                    {id,
                     text,
                     {{"x", Quantity{bar.x, Dimension::Length}},
                      {"y", Quantity{bar.y, Dimension::Length}},
                      std::move(detail)}},
                    std::move(bars));
            };
            const double outside = bar.diameter / 2.0 - distanceInside(section.shape, {bar.x, bar.y});
            const auto* polygon = outside > contactTolerance ? std::get_if<Polygon>(&section.shape) : nullptr;
            if (const auto hole = polygon != nullptr ? holeAt(*polygon, {bar.x, bar.y}) : std::nullopt) {
                report("input.bar-in-hole",
                       PRUMO_TEXT("core", "the bar at ({x}; {y}) is in hole {hole}. Move it into the concrete."),
                       {"hole", std::to_string(*hole + 1)}, {i});
            } else if (outside > contactTolerance) {
                report("input.bar-outside",
                       PRUMO_TEXT("core", "the bar at ({x}; {y}) sticks {distance} out of the concrete. Move it inward "
                                          "or enlarge the section."),
                       {"distance", Quantity{outside, Dimension::Length}}, {i});
            }
            for (std::size_t j = 0; j < i; ++j) {
                const Bar& earlier = section.bars[j];
                const Point apart{bar.x - earlier.x, bar.y - earlier.y};
                const double overlap =
                    (bar.diameter + earlier.diameter) / 2.0 - std::sqrt(apart.x * apart.x + apart.y * apart.y);
                if (overlap > contactTolerance) {
                    report("input.bars-overlap",
                           PRUMO_TEXT(
                               "core",
                               "the bar at ({x}; {y}) overlaps another by {distance}. Move them apart or delete one."),
                           {"distance", Quantity{overlap, Dimension::Length}}, {j, i});
                    break;
                }
            }
        }
    }

    void member(const Member& member) {
        length("member.length_mm", member.length, Dimension::MemberLength);
        for (const Axis axis : bothAxes) {
            if (const auto& typed = member.typedEffectiveLength[axis]) {
                length(axis == Axis::X ? "member.le_about_x_mm" : "member.le_about_y_mm", *typed,
                       Dimension::MemberLength);
            }
            storey(member.sway[axis], axis);
        }
    }

    void storey(const SwayStorey& storey, Axis axis) {
        const auto given = [&](std::string_view name, std::string_view unit, std::optional<double> value, double low,
                               double high) {
            if (value) {
                between(fmt::format("member.{}_about_{}{}", name, nameOf(axis), unit),
                        {*value, unit.empty() ? Dimension::None : Dimension::MemberLength}, low, high);
            }
        };
        given("stability_index", "", storey.stabilityIndex, 0.0, 10.0);
        given("critical_load_ratio", "", storey.criticalLoadRatio, 0.0, 10.0);
        given("gamma_z", "", storey.gammaZ, 1.0, 100.0);
        given("le_braced", "_mm", storey.bracedEffectiveLength, smallestLength, largestLength);
    }

    void load(const Load& load, std::size_t index) {
        const auto force = [&](std::string_view key, std::optional<double> value) {
            item("loads", index, key, {value.value_or(0.0), Dimension::Force}, -largestForce, largestForce);
        };
        const auto moment = [&](std::string_view key, std::optional<double> value) {
            item("loads", index, key, {value.value_or(0.0), Dimension::Moment}, -largestMoment, largestMoment);
        };
        force("n_kn", load.n);
        force("vx_kn", load.vx);
        force("vy_kn", load.vy);
        moment("mx_top_knm", load.moments.x.top);
        moment("mx_bottom_knm", load.moments.x.bottom);
        moment("mx_mid_knm", load.moments.x.mid);
        moment("my_top_knm", load.moments.y.top);
        moment("my_bottom_knm", load.moments.y.bottom);
        moment("my_mid_knm", load.moments.y.mid);
        moment("mx_top_sway_knm", load.swayMoments.x.top);
        moment("mx_bottom_sway_knm", load.swayMoments.x.bottom);
        moment("my_top_sway_knm", load.swayMoments.y.top);
        moment("my_bottom_sway_knm", load.swayMoments.y.bottom);
        item("loads", index, "sustained_ratio", {load.sustainedRatio.value_or(0.0)}, 0.0, 1.0);
    }

    std::vector<InputProblem> m_problems;
};

} // namespace

Message outOfRange(Quantity value, double low, double high) {
    return {"input.out-of-range",
            PRUMO_TEXT("core", "the value must be between {low} and {high}, but is {value}."),
            {{"value", value}, {"low", Quantity{low, value.dimension}}, {"high", Quantity{high, value.dimension}}}};
}

std::vector<InputProblem> validate(const Section& section) {
    Validator validator;
    validator.section(section);
    return validator.take();
}

std::vector<InputProblem> validate(const Column& column) {
    Validator validator;
    validator.column(column);
    return validator.take();
}

} // namespace prumo
