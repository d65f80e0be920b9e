#include "core/model/provenance.h"

#include "core/formats/text.h"

#include <algorithm>
#include <boost/crc.hpp>
#include <fmt/format.h>
#include <limits>
#include <set>

namespace prumo {
namespace {

/// Files hold their checksum, so what they cover cannot change.
std::vector<double> summedValuesOf(const Load& load) {
    std::vector<double> values;
    const auto add = [&](std::optional<double> value) {
        values.push_back(value.value_or(std::numeric_limits<double>::infinity()));
    };
    add(static_cast<double>(load.kind));
    add(load.n);
    add(load.vx);
    add(load.vy);
    for (const Axis axis : bothAxes) {
        add(load.moments[axis].mid);
        for (const double value :
             {load.moments[axis].top, load.moments[axis].bottom, load.swayMoments[axis].top,
              load.swayMoments[axis].bottom, load.lateral[axis].topForce, load.lateral[axis].lineLoad}) {
            add(value);
        }
    }
    if (load.torque != 0.0) {
        add(load.torque);
    }
    if (load.isOfEarthquake()) {
        add(load.direction ? std::optional(static_cast<double>(*load.direction)) : std::nullopt);
        add(load.isSpectrum() ? 1.0 : 0.0);
    }
    return values;
}

/// Single precision hides the rounding of a change of units.
std::string checksumOf(const std::vector<double>& values) {
    boost::crc_32_type sum;
    for (const double value : values) {
        const float stored = static_cast<float>(value) + 0.0F;
        sum.process_bytes(&stored, sizeof stored);
    }
    return fmt::format("{:08x}", sum.checksum());
}

/// A value halfway between two floats, as 0.73 tf·m is, may have gone to either before a file rounded its last digit.
bool couldHaveChecksum(std::vector<double> values, const std::string& checksum) {
    constexpr double noise = 16.0 * std::numeric_limits<double>::epsilon();
    constexpr std::size_t mostTies = 12;
    const std::vector<double> given = values;
    std::vector<std::size_t> ties;
    for (std::size_t index = 0; index < given.size() && ties.size() < mostTies; ++index) {
        if (static_cast<float>(given[index] * (1.0 - noise)) != static_cast<float>(given[index] * (1.0 + noise))) {
            ties.push_back(index);
        }
    }
    for (std::size_t ways = 0; ways < (std::size_t{1} << ties.size()); ++ways) {
        for (std::size_t tie = 0; tie < ties.size(); ++tie) {
            values[ties[tie]] = given[ties[tie]] * (((ways >> tie) & 1U) != 0 ? 1.0 + noise : 1.0 - noise);
        }
        if (checksumOf(values) == checksum) {
            return true;
        }
    }
    return false;
}

} // namespace

void markImported(Load& load, const std::string& file) {
    load.importedFrom = file;
    load.importedChecksum = checksumOf(summedValuesOf(load));
}

bool isEditedSinceImport(const Load& load) {
    return isImported(load) && !couldHaveChecksum(summedValuesOf(load), load.importedChecksum);
}

bool awaitsConfirmation(const Column& column) {
    return column.section.isAssumed || (column.member && column.member->lengthIsAssumed);
}

void confirmImported(Column& column) {
    std::erase_if(column.importDoubts,
                  [](const ImportDoubt& each) { return each.concernsGeometry() && !each.needsOwnAnswer(); });
    column.section.isAssumed = false;
    if (column.member) {
        column.member->lengthIsAssumed = false;
    }
}

void dismiss(Column& column, ImportDoubt doubt) {
    std::erase(column.importDoubts, doubt);
    if (doubt.kind == ImportDoubt::Kind::LoadsRemoved) {
        column.importDoubts.push_back({ImportDoubt::Kind::RemovalAccepted, std::move(doubt.subject)});
    }
}

void recordEdit(const Column& before, Column& edited) {
    if (edited.section.shape != before.section.shape) {
        edited.section.isAssumed = false;
    }
    if (edited.concrete.fck != before.concrete.fck) {
        std::erase_if(edited.importDoubts,
                      [](const ImportDoubt& each) { return each.concernsConcrete() && !each.needsOwnAnswer(); });
    }
    std::set<LoadId> kept;
    for (const Load& load : edited.loads) {
        if (isImported(load)) {
            kept.insert(load.id);
        }
    }
    std::vector<std::string> removed;
    for (const Load& load : before.loads) {
        if (isImported(load) && !kept.contains(load.id)) {
            removed.push_back(load.name);
        }
    }
    if (!removed.empty() && !kept.empty()) { // with none left, nothing claims to be the table's
        edited.importDoubts.push_back({ImportDoubt::Kind::LoadsRemoved, someOfNames(removed)});
    }
}

} // namespace prumo
