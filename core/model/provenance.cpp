#include "core/model/provenance.h"

#include "core/formats/text.h"

#include <algorithm>
#include <boost/crc.hpp>
#include <fmt/format.h>
#include <functional>
#include <set>

namespace prumo {
namespace {

/// Files hold it, so what it covers cannot change. Single precision hides the rounding of a change of units.
std::string checksumOf(const Load& load) {
    boost::crc_32_type sum;
    const auto add = [&](std::optional<double> value) {
        const float stored = value ? static_cast<float>(*value) + 0.0F : std::numeric_limits<float>::infinity();
        sum.process_bytes(&stored, sizeof stored);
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
    return fmt::format("{:08x}", sum.checksum());
}

} // namespace

void markImported(Load& load, const std::string& file) {
    load.importedFrom = file;
    load.importedChecksum = checksumOf(load);
}

bool isEditedSinceImport(const Load& load) {
    return isImported(load) && load.importedChecksum != checksumOf(load);
}

bool awaitsConfirmation(const Column& column) {
    return column.section.isAssumed || (column.member && column.member->lengthIsAssumed);
}

void confirmImported(Column& column) {
    std::erase_if(column.importDoubts, std::mem_fn(&ImportDoubt::concernsGeometry));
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
        std::erase_if(edited.importDoubts, std::mem_fn(&ImportDoubt::concernsConcrete));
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
