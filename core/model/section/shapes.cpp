#include "core/model/section/shapes.h"

#include "core/base/polygon.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/geometry.h"

#include <algorithm>

namespace prumo {
namespace {

int websOf(Profile::Kind kind) {
    return kind == Profile::Kind::U || kind == Profile::Kind::Hollow || kind == Profile::Kind::Annulus ? 2 : 1;
}

int flangesOf(Profile::Kind kind) {
    return kind == Profile::Kind::I || kind == Profile::Kind::Hollow ? 2 : 1;
}

bool isSameRing(const Ring& first, const Ring& second) {
    constexpr double tolerance = 0.01; // a file may round coordinates
    return std::ranges::equal(first, second, [](Point a, Point b) { return lengthOf(a - b) < tolerance; });
}

/// A circle has no corners, so only a count of bars means anything on it, and only it can have a spiral.
void adaptReinforcement(Section& section) {
    constexpr int fewestInCircle = 6;
    if (section.pattern && isRound(section) && section.pattern->kind != BarPattern::Kind::Perimeter) {
        section.pattern->kind = BarPattern::Kind::Perimeter;
        section.pattern->total = std::max(static_cast<int>(section.bars.size()), fewestInCircle);
    }
    if (section.ties && !isRound(section)) {
        section.ties->spiral = false;
    }
    applyPattern(section);
}

} // namespace

Polygon polygonOf(const Profile& profile) {
    const double x = profile.b / 2.0;
    const double y = profile.h / 2.0;
    const double web = profile.web;
    const double flange = profile.flange;
    const double w = web / 2.0;
    const double f = flange / 2.0;
    // clang-format off
    switch (profile.kind) {
    case Profile::Kind::Annulus:
        return {toPolygon(Circle{profile.b}).outline, {toPolygon(Circle{profile.b - 2.0 * web}).outline}};
    case Profile::Kind::L:
        return {{{-x, -y}, {x, -y}, {x, flange - y}, {web - x, flange - y}, {web - x, y}, {-x, y}}, {}};
    case Profile::Kind::T:
        return {{{-w, -y}, {w, -y}, {w, y - flange}, {x, y - flange}, {x, y}, {-x, y}, {-x, y - flange},
                 {-w, y - flange}}, {}};
    case Profile::Kind::U:
        return {{{-x, -y}, {x, -y}, {x, y}, {x - web, y}, {x - web, flange - y}, {web - x, flange - y}, {web - x, y},
                 {-x, y}}, {}};
    case Profile::Kind::I:
        return {{{-x, -y}, {x, -y}, {x, flange - y}, {w, flange - y}, {w, y - flange}, {x, y - flange}, {x, y},
                 {-x, y}, {-x, y - flange}, {-w, y - flange}, {-w, flange - y}, {-x, flange - y}}, {}};
    case Profile::Kind::Cross:
        return {{{-w, -y}, {w, -y}, {w, -f}, {x, -f}, {x, f}, {w, f}, {w, y}, {-w, y}, {-w, f}, {-x, f}, {-x, -f},
                 {-w, -f}}, {}};
    case Profile::Kind::Hollow:
        return {toPolygon(Rectangle{profile.b, profile.h}).outline,
                {toPolygon(Rectangle{profile.b - 2.0 * web, profile.h - 2.0 * flange}).outline}};
    }
    // clang-format on
    return {};
}

Point wallsOf(const Profile& profile) {
    return {websOf(profile.kind) * profile.web, flangesOf(profile.kind) * profile.flange};
}

std::optional<Message> profileProblem(const Profile& profile) {
    const auto fits = [](double thickness, int count, double overall) {
        return thickness > 0.0 && std::isfinite(overall) && count * thickness < overall;
    };
    const auto refusal = [](std::string_view name, double thickness, double limit) {
        return Message{"input.profile-thickness",
                       PRUMO_TEXT("core", "the thickness {name} is {value}; it must be above zero and below {limit}."),
                       {{"name", std::string(name)},
                        {"value", Quantity{thickness, Dimension::Length}},
                        {"limit", Quantity{limit, Dimension::Length}}}};
    };
    const bool isRing = profile.kind == Profile::Kind::Annulus;
    if (!fits(profile.web, websOf(profile.kind), profile.b)) {
        return refusal(isRing ? "t" : "tw", profile.web, profile.b / websOf(profile.kind));
    }
    if (!isRing && !fits(profile.flange, flangesOf(profile.kind), profile.h)) {
        return refusal("tf", profile.flange, profile.h / flangesOf(profile.kind));
    }
    return std::nullopt;
}

const Profile* profileOf(const Section& section) {
    const auto* polygon = std::get_if<Polygon>(&section.shape);
    if (polygon == nullptr || !section.profile) {
        return nullptr;
    }
    const Polygon described = polygonOf(*section.profile);
    const bool matches = isSameRing(polygon->outline, described.outline) &&
                         std::ranges::equal(polygon->holes, described.holes, isSameRing);
    return matches ? &*section.profile : nullptr;
}

bool isRound(const Section& section) {
    const Profile* profile = profileOf(section);
    return profile != nullptr ? profile->kind == Profile::Kind::Annulus : std::holds_alternative<Circle>(section.shape);
}

Profile usualProfile(Profile::Kind kind, double b, double h, double thickness) {
    const double leastOpening = 2.0 * thickness;
    Profile profile{kind, std::max(b, websOf(kind) * thickness + leastOpening),
                    std::max(h, flangesOf(kind) * thickness + leastOpening), thickness, thickness};
    if (kind == Profile::Kind::Annulus) {
        profile.h = profile.b = std::max(profile.b, h);
    }
    return profile;
}

void reshape(Section& section, Shape shape) {
    dropOutdatedPattern(section);
    section.shape = std::move(shape);
    section.profile.reset();
    adaptReinforcement(section);
}

void reshape(Section& section, const Profile& profile) {
    dropOutdatedPattern(section);
    section.shape = polygonOf(profile);
    section.profile = profile;
    adaptReinforcement(section);
}

} // namespace prumo
