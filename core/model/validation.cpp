#include "core/model/validation.h"

#include "core/model/fields.h"
#include "core/model/section/geometry.h"
#include "core/model/section/polygon_validation.h"
#include "core/model/section/shapes.h"
#include "core/model/section/tie_legs.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <set>

namespace prumo {
namespace {

/// Bars that touch a face or each other are accepted despite rounding.
constexpr double contactTolerance = 1e-6;

Message whyRefused(double value, const FieldSpec::Measure& measure) {
    // A share is worded as the file has it: as a fraction.
    const Quantity given{value, measure.dimension == Dimension::Percent ? Dimension::None : measure.dimension};
    if (!std::isfinite(value)) {
        return {"input.not-finite", PRUMO_TEXT("core", "the value is not a finite number.")};
    }
    if (measure.low > 0.0 && value <= 0.0) {
        return {"input.not-positive",
                PRUMO_TEXT("core", "the value must be greater than zero, but is {value}."),
                {{"value", given}}};
    }
    return outOfRange(given, measure.low, measure.high);
}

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
        if (m_problems.size() == before && section.ties && !section.ties->placed.empty() && !section.bars.empty()) {
            placedCrossTies(section);
        }
        fields("section", section);
        if (section.laps) {
            fields("section.laps", *section.laps);
        }
        if (section.ties) {
            const std::size_t beforeTies = m_problems.size();
            fields("section.ties", *section.ties);
            if (m_problems.size() == beforeTies &&
                section.ties->spacingAtEnds() > section.ties->spacing * (1.0 + 1e-9)) {
                add("section.ties.end_spacing_mm",
                    {"input.end-spacing",
                     PRUMO_TEXT("core", "the ties may not be farther apart at the ends, {value}, than the {limit} "
                                        "between them."),
                     {{"value", Quantity{section.ties->spacingAtEnds(), Dimension::Length}},
                      {"limit", Quantity{section.ties->spacing, Dimension::Length}}}});
            }
        }
    }

    void column(const Column& column) {
        section(column.section);
        fields("", column);
        fields("concrete", column.concrete);
        if (column.concrete.creepInputs) {
            creep(*column.concrete.creepInputs);
        }
        fields("steel", column.steel);
        if (column.member) {
            fields("member", *column.member);
            for (const Axis axis : bothAxes) {
                surroundings(*column.member, axis);
            }
        } else if (column.method != Method::Section) {
            add("member", {"input.no-member", PRUMO_TEXT("core", "this method needs the member's length and supports. "
                                                                 "Give them, or check the section alone.")});
        }
        if (column.fire) {
            fire(*column.fire, column.section.shape);
        }
        for (std::size_t i = 0; i < column.ownCombinations.size(); ++i) {
            for (const LoadSum::Term& term : column.ownCombinations[i].terms) {
                number("combinations", i, "factor", term.factor, measures::loadFactor);
            }
        }
        static const Fields<Load> forcesFirst =
            reorderedFields<Load>({{"vx_kn", "n_kn"}, {"vy_kn", "vx_kn"}, {"mx_mid_knm", "mx_bottom_knm"}});
        for (std::size_t i = 0; i < column.loads.size(); ++i) {
            fields("loads", column.loads[i], i, forcesFirst);
        }
        seismic(column.seismic);
        seismicLoads(column.loads);
    }

private:
    void add(std::string field, Message message, std::vector<std::size_t> bars = {}) {
        m_problems.push_back({std::move(field), std::move(message), std::move(bars)});
    }

    /// Names the field only when it is wrong: a project has many bars and loads.
    void number(std::string_view part, std::optional<std::size_t> index, std::string_view key, double value,
                const FieldSpec::Measure& measure) {
        if (value >= measure.low && value <= measure.high) {
            return;
        }
        const std::string path = index ? fmt::format("{}[{}]", part, *index) : std::string(part);
        add(path.empty() ? std::string(key) : fmt::format("{}.{}", path, key), whyRefused(value, measure));
    }

    template <typename Owner>
    void fields(std::string_view part, const Owner& owner, std::optional<std::size_t> index = {},
                const Fields<Owner>& list = fieldsOf<Owner>()) {
        for (const Field<Owner>& field : list) {
            if (field.type != FieldSpec::Type::Number) {
                continue;
            }
            const InputValue value = field.get(owner);
            if (const auto* given = std::get_if<double>(&value)) {
                number(part, index, field.key, *given, field.measure);
            }
        }
    }

    void fire(const Fire& fire, const Shape& shape) {
        fields("fire", fire);
        if (!fire.exposed.empty() && !std::holds_alternative<Rectangle>(shape)) {
            add("fire.exposed",
                {"input.faces-of-other-shape",
                 PRUMO_TEXT("core", "only a rectangle can be heated on some of its faces. Other shapes burn on their "
                                    "whole outline, so leave the faces out.")});
        }
    }

    void seismic(const Seismic& seismic) {
        const std::size_t before = m_problems.size();
        fields("seismic", seismic);
        if (m_problems.size() == before && seismic.level && *seismic.level != std::floor(*seismic.level)) {
            add("seismic.level", {"input.not-whole", PRUMO_TEXT("core", "a storey is counted in whole numbers.")});
        }
        for (std::size_t i = 0; i < seismic.joints.size(); ++i) {
            const SeismicJoint& joint = seismic.joints[i];
            fields("seismic.joints", joint, i);
            if (seismic.joint(joint.end, joint.about) != &joint) {
                add(fmt::format("seismic.joints[{}]", i),
                    {"input.joint-twice",
                     PRUMO_TEXT("core", "an earlier joint is at the same end and about the same axis.")});
            }
        }
    }

    void seismicLoads(const std::vector<Load>& loads) {
        const auto first = std::ranges::find_if(loads, &Load::isSeismic);
        for (std::size_t i = 0; i < loads.size(); ++i) {
            if (loads[i].isSeismic() && !loads[i].direction) {
                add(fmt::format("loads[{}].direction", i),
                    {"input.no-direction",
                     PRUMO_TEXT("core", "a seismic load needs the direction of its earthquake, x or y.")});
            }
            if (loads[i].isSeismic() && loads[i].isUnsigned != first->isUnsigned) {
                add(fmt::format("loads[{}].unsigned", i),
                    {"input.mixed-spectra", PRUMO_TEXT("core", "either all of a column's seismic loads come from a "
                                                               "spectrum, or none does.")});
            }
        }
    }

    void creep(const CreepInputs& inputs) {
        constexpr std::string_view part = "concrete.creep_inputs";
        number(part, {}, "humidity", inputs.humidity, {Dimension::None, 0.0, 1.0});
        number(part, {}, "age_days", inputs.ageAtLoading, {Dimension::None, 0.01, 1e5});
        number(part, {}, "drying_share", inputs.dryingShare, {Dimension::None, 0.001, 1.0});
    }

    void frameMember(const std::string& part, std::optional<std::size_t> index, const FrameMember& member) {
        number(part, index, "width_mm", member.width, measures::length);
        number(part, index, "depth_mm", member.depth, measures::length);
        number(part, index, "length_mm", member.length, measures::memberLength);
    }

    void joint(const std::string& part, const Joint& joint) {
        for (std::size_t i = 0; i < joint.beams.size(); ++i) {
            frameMember(part + ".beams", i, joint.beams[i]);
        }
        if (joint.nextColumn) {
            frameMember(part + ".column", {}, *joint.nextColumn);
        }
    }

    void surroundings(const Member& member, Axis axis) {
        if (const std::optional<FrameInputs>& frame = member.frames[axis]) {
            const std::string part = fmt::format("member.frame_about_{}", nameOf(axis));
            number(part, {}, "length_less_clear_height_mm", frame->lengthLessClearHeight, measures::coordinate);
            joint(part + ".top", frame->top);
            joint(part + ".bottom", frame->bottom);
        }
        for (std::size_t i = 0; i < member.sway[axis].floors.size(); ++i) {
            const Floor& floor = member.sway[axis].floors[i];
            const std::string part = fmt::format("member.floors_about_{}", nameOf(axis));
            number(part, i, "level_mm", floor.level, measures::memberLength);
            number(part, i, "horizontal_kn", floor.horizontalForce, measures::force);
            number(part, i, "vertical_kn", floor.verticalForce, measures::force);
            number(part, i, "displacement_mm", floor.displacement, measures::coordinate);
        }
    }

    void shape(const Rectangle& rectangle) {
        number("section", {}, "b_mm", rectangle.b, measures::length);
        number("section", {}, "h_mm", rectangle.h, measures::length);
    }

    void shape(const Circle& circle) { number("section", {}, "d_mm", circle.diameter, measures::length); }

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
            number(field, i, "x", ring[i].x, measures::coordinate);
            number(field, i, "y", ring[i].y, measures::coordinate);
        }
    }

    void barNumbers(const Bar& bar, std::size_t index) {
        const std::size_t before = m_problems.size();
        number("section.bars", index, "x_mm", bar.x, measures::coordinate);
        number("section.bars", index, "y_mm", bar.y, measures::coordinate);
        number("section.bars", index, "d_mm", bar.diameter, measures::diameter);
        if (bar.listedArea) {
            number("section.bars", index, "area_mm2", *bar.listedArea, measures::area);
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

    void placedCrossTies(const Section& section) {
        std::set<std::pair<int, int>> seen;
        for (std::size_t i = 0; i < section.ties->placed.size(); ++i) {
            const PlacedCrossTie& tie = section.ties->placed[i];
            const std::optional<Message> problem =
                seen.insert(std::minmax(tie.from, tie.to)).second
                    ? crossTieProblem(section, tie)
                    : Message{"input.cross-tie-twice",
                              PRUMO_TEXT("core", "an earlier cross-tie joins the same two bars. Delete one.")};
            if (problem) {
                add(fmt::format("section.ties.placed_cross_ties[{}]", i), *problem);
            }
        }
    }

    std::vector<InputProblem> m_problems;
};

} // namespace

Message outOfRange(Quantity value, double low, double high) {
    return {"input.out-of-range",
            PRUMO_TEXT("core", "the value must be between {low} and {high}, but is {value}."),
            {{"value", value}, {"low", Quantity{low, value.dimension}}, {"high", Quantity{high, value.dimension}}}};
}

std::optional<Message> crossTieProblem(const Section& section, const PlacedCrossTie& tie) {
    for (const int end : {tie.from, tie.to}) {
        if (end < 0 || end >= std::ssize(section.bars)) {
            return Message{
                "input.cross-tie-bar",
                PRUMO_TEXT("core", "the cross-tie names bar {bar}, but the bars are counted from 0 to {last}."),
                {{"bar", std::to_string(end)}, {"last", std::to_string(std::ssize(section.bars) - 1)}}};
        }
    }
    if (tie.from == tie.to) {
        return Message{"input.cross-tie-one-bar", PRUMO_TEXT("core", "a cross-tie needs two different bars.")};
    }
    const Bar& from = section.bars[static_cast<std::size_t>(tie.from)];
    const Bar& to = section.bars[static_cast<std::size_t>(tie.to)];
    const auto* polygon = std::get_if<Polygon>(&section.shape);
    if (polygon == nullptr || clearanceOf(*polygon, {from.x, from.y}, {to.x, to.y}) >
                                  std::min(from.diameter, to.diameter) / 2.0 - contactTolerance) {
        return std::nullopt;
    }
    return Message{"input.cross-tie-outside",
                   PRUMO_TEXT("core", "the cross-tie from ({x}; {y}) to ({x2}; {y2}) leaves the concrete."),
                   {{"x", Quantity{from.x, Dimension::Length}},
                    {"y", Quantity{from.y, Dimension::Length}},
                    {"x2", Quantity{to.x, Dimension::Length}},
                    {"y2", Quantity{to.y, Dimension::Length}}}};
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
