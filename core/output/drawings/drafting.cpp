#include "core/output/drawings/drafting.h"

#include <algorithm>
#include <fmt/format.h>
#include <numeric>

namespace prumo::cad {
namespace {

/// "14 1/2", from a whole number of parts of an inch.
std::string inchesAndParts(long long parts, long long inAnInch) {
    const long long whole = parts / inAnInch;
    const long long rest = parts % inAnInch;
    if (rest == 0) {
        return std::to_string(whole);
    }
    const long long common = std::gcd(rest, inAnInch);
    return fmt::format("{}{}/{}", whole > 0 ? fmt::format("{} ", whole) : "", rest / common, inAnInch / common);
}

constexpr long long eighths = 8;

long long inEighths(double value) {
    return std::llround(std::abs(value) / unit::inch * eighths);
}

std::string feetAndInches(double value) {
    constexpr long long inAFoot = 12 * eighths;
    const long long parts = inEighths(value);
    const long long rest = parts % inAFoot;
    return fmt::format("{}'-{}{}\"", parts / inAFoot, rest > 0 && rest < eighths ? "0 " : "",
                       inchesAndParts(rest, eighths));
}

} // namespace

std::span<const double> Drafting::scales() const {
    static constexpr std::array metric{20.0, 25.0, 50.0, 100.0, 200.0, 500.0, 1000.0};
    static constexpr std::array inches{16.0, 24.0, 48.0, 96.0, 192.0, 384.0, 768.0};
    return isInInches() ? inches : metric;
}

double Drafting::scaleToFit(double length, double room, double least) const {
    const std::span<const double> all = scales();
    const auto found = std::ranges::find_if(
        all, [&](double scale) { return scale >= least && length * sheetScale() / scale <= room; });
    return found == all.end() ? all.back() : *found;
}

std::string Drafting::scaleName(double scale) const {
    constexpr long long finest = 64;
    return isInInches() ? fmt::format("{}\" = 1'-0\"", inchesAndParts(std::llround(12.0 * finest / scale), finest))
                        : fmt::format("1:{}", scale);
}

std::string Drafting::size(double value) const {
    if (isInInches()) {
        return inchesAndParts(inEighths(value), eighths) + '"';
    }
    const Unit shown = m_wording.unit(Dimension::Length);
    return m_wording.trimmed(shown.fromInternal(value), shown.decimals - 1);
}

std::string Drafting::length(double value) const {
    return isInInches() && inEighths(value) >= inEighths(unit::foot) ? feetAndInches(value) : size(value);
}

std::string Drafting::level(double value) const {
    const std::string sign = value < -0.5 ? "-" : "+";
    if (isInInches()) {
        return sign + feetAndInches(value);
    }
    const bool hasMillimetres = std::llround(value) % 10 != 0;
    return sign + m_wording.fixed(std::abs(value) / unit::metre, hasMillimetres ? 3 : 2);
}

std::string Drafting::bar(double diameter) const {
    return isInInches() ? m_wording.bar(diameter) : "Ø" + m_wording.trimmed(diameter, 1);
}

} // namespace prumo::cad
