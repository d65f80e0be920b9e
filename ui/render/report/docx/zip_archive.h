#pragma once

#include "ui/render/report/report.h"

#include <QByteArray>
#include <vector>

namespace prumo::ui::report {

struct ArchivedFile {
    QByteArray name;
    QByteArray bytes;
};

/// Throws RunCancelled.
[[nodiscard]] QByteArray zipped(const std::vector<ArchivedFile>& files, const Progress& progress = {});

} // namespace prumo::ui::report
