#include "core/mechanics/fire/standard_fire.h"

#include <list>
#include <mutex>

namespace prumo {
namespace {

/// Straight between the points, and level outside them.
double alongPoints(std::initializer_list<Point> points, double x) {
    const Point* before = points.begin();
    for (const Point& point : points) {
        if (x < point.x) {
            return &point == before ? point.y : std::lerp(before->y, point.y, (x - before->x) / (point.x - before->x));
        }
        before = &point;
    }
    return before->y;
}

double conductivityOf(Conductivity limit, double temperature) {
    const double x = std::clamp(temperature, 20.0, 1200.0) / 100.0;
    return limit == Conductivity::Upper ? 2.0 - 0.2451 * x + 0.0107 * x * x : 1.36 - 0.136 * x + 0.0057 * x * x;
}

double capacityOf(const Heating& heating, double temperature) {
    const double dry = alongPoints({{100, 900}, {200, 1000}, {400, 1100}}, temperature);
    const double peak = alongPoints({{0, 900}, {1.5, 1470}, {3, 2020}}, heating.moisture);
    const double wet = temperature > 100.0 ? alongPoints({{115, peak}, {200, 1000}}, temperature) : 0.0;
    return std::max(dry, wet) * heating.density *
           alongPoints({{115, 1.0}, {200, 0.98}, {400, 0.95}, {1200, 0.88}}, temperature);
}

std::shared_ptr<const TemperatureField> solveHeating(const Heating& heating) {
    std::optional<Mesh> mesh = meshOf(heating.shape, heating.fineness);
    const HeatProblem problem{
        .conductivity = [&](double temperature) { return conductivityOf(heating.conductivity, temperature); },
        .capacity = [&](double temperature) { return capacityOf(heating, temperature); },
        .gas = [&](double minutes) { return gasTemperature(heating.curve, minutes); },
        .isExposed = [&](Point outward) { return heating.burns(outward); },
        .convection = 25.0,
        .emissivity = 0.7,
        .minutes = Heating::minutes,
        .fineness = heating.fineness};
    std::optional<TemperatureField> field = mesh ? TemperatureField::solve(std::move(*mesh), problem) : std::nullopt;
    return field ? std::make_shared<const TemperatureField>(std::move(*field)) : nullptr;
}

/// The latest first. Two threads that want one field solve it once.
class RememberedFields {
public:
    [[nodiscard]] std::shared_ptr<const TemperatureField> under(const Heating& heating) {
        const std::shared_ptr<Entry> entry = entryFor(heating);
        std::call_once(entry->solved, [&] {
            entry->field = solveHeating(heating);
            const std::scoped_lock lock(m_mutex);
            entry->bytes = entry->field ? entry->field->bytes() : 0;
        });
        return entry->field;
    }

private:
    struct Entry {
        Heating heating;
        std::once_flag solved;
        std::shared_ptr<const TemperatureField> field;
        std::size_t bytes = 0;
    };

    std::shared_ptr<Entry> entryFor(const Heating& heating) {
        constexpr std::size_t mostBytes = std::size_t{160} * 1024 * 1024;
        constexpr std::size_t bytesOfAnyEntry = std::size_t{256} * 1024; // its mesh, roughly
        const std::scoped_lock lock(m_mutex);
        const auto found = std::ranges::find(m_entries, heating, &Entry::heating);
        if (found != m_entries.end()) {
            m_entries.splice(m_entries.begin(), m_entries, found);
            return m_entries.front();
        }
        std::size_t bytes = 0;
        m_entries.remove_if([&](const std::shared_ptr<Entry>& each) {
            bytes += each->bytes + bytesOfAnyEntry;
            return bytes > mostBytes;
        });
        m_entries.push_front(std::make_shared<Entry>());
        m_entries.front()->heating = heating;
        return m_entries.front();
    }

    std::mutex m_mutex;
    std::list<std::shared_ptr<Entry>> m_entries;
};

} // namespace

/// ASTM E119 is given by Lie's fit, in hours.
double gasTemperature(FireCurve curve, double minutes) {
    if (curve == FireCurve::Iso834) {
        return 20.0 + 345.0 * std::log10(8.0 * minutes + 1.0);
    }
    const double root = std::sqrt(minutes / 60.0);
    return 20.0 + 750.0 * (1.0 - std::exp(-3.79553 * root)) + 170.41 * root;
}

FireFace faceTowards(Point outward) {
    const FireFace alongX = outward.x > 0.0 ? FireFace::PlusX : FireFace::MinusX;
    const FireFace alongY = outward.y > 0.0 ? FireFace::PlusY : FireFace::MinusY;
    return std::abs(outward.x) > std::abs(outward.y) ? alongX : alongY;
}

bool Heating::burns(Point outward) const {
    return exposed.empty() || std::ranges::count(exposed, faceTowards(outward)) > 0;
}

std::shared_ptr<const TemperatureField> temperaturesUnder(const Heating& heating) {
    static auto* const remembered = new RememberedFields; // never destroyed, since a job may outlive the program's end
    return remembered->under(heating);
}

} // namespace prumo
