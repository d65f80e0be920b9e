#include "core/io/loads/mapping/table_units.h"

#include "core/io/files/text.h"

#include <algorithm>

namespace prumo {
namespace {

struct SpeltUnit {
    std::string_view folded;
    double size;
};

constexpr double poundForce = unit::kip / 1e3;

constexpr auto forceSpellings = std::to_array<SpeltUnit>({{"n", 1.0},
                                                          {"dan", 10.0},
                                                          {"kn", unit::kilonewton},
                                                          {"mn", 1e3 * unit::kilonewton},
                                                          {"kgf", unit::kilogramForce},
                                                          {"kg", unit::kilogramForce},
                                                          {"tf", unit::tonneForce},
                                                          {"tonf", unit::tonneForce},
                                                          {"tonnef", unit::tonneForce},
                                                          {"t", unit::tonneForce},
                                                          {"ton", unit::tonneForce},
                                                          {"lb", poundForce},
                                                          {"lbs", poundForce},
                                                          {"lbf", poundForce},
                                                          {"k", unit::kip},
                                                          {"kip", unit::kip},
                                                          {"kips", unit::kip}});

constexpr auto lengthSpellings =
    std::to_array<SpeltUnit>({{"mm", 1.0}, {"cm", 10.0}, {"m", unit::metre}, {"in", unit::inch}, {"ft", unit::foot}});

std::optional<double> sizeAmong(std::span<const SpeltUnit> spellings, std::string_view folded) {
    const auto found = std::ranges::find(spellings, folded, &SpeltUnit::folded);
    return found != spellings.end() ? std::optional(found->size) : std::nullopt;
}

std::optional<double> momentSize(std::string_view folded) {
    for (const auto& [length, lengthSize] : lengthSpellings) {
        std::optional<double> force;
        if (folded.ends_with(length)) {
            force = sizeAmong(forceSpellings, folded.substr(0, folded.size() - length.size()));
        } else if ((length == "in" || length == "ft") && folded.starts_with(length)) { // "ft-kip"
            force = sizeAmong(forceSpellings, folded.substr(length.size()));
        }
        if (force) {
            return *force * lengthSize;
        }
    }
    return std::nullopt;
}

} // namespace

std::span<const std::string_view> forceUnitNames() {
    static constexpr auto names = std::to_array<std::string_view>({"kN", "tf", "kgf", "N", "MN", "kip", "lbf"});
    return names;
}

std::span<const std::string_view> lengthUnitNames() {
    static constexpr auto names = std::to_array<std::string_view>({"m", "cm", "mm", "ft", "in"});
    return names;
}

std::optional<double> unitSize(std::string_view text, Dimension dimension) {
    if (text.find('/') != std::string_view::npos) { // kN/m is not kN·m
        return std::nullopt;
    }
    const std::string folded = foldedName(text);
    if (dimension == Dimension::Moment) {
        return momentSize(folded);
    }
    return dimension == Dimension::Force ? sizeAmong(forceSpellings, folded) : sizeAmong(lengthSpellings, folded);
}

} // namespace prumo
