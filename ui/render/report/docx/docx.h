#pragma once

#include "ui/render/report/report.h"

namespace prumo::ui::report {

/// The report as a Word file, with editable equations. Any thread may call it. Throws RunCancelled.
[[nodiscard]] QByteArray toDocx(const Report& report, const Progress& progress = {});

} // namespace prumo::ui::report
