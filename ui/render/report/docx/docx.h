#pragma once

#include "ui/render/report/report.h"

namespace prumo::ui::report {

/// The report as a Word file, with editable equations. It draws pictures, so it belongs on the GUI thread.
[[nodiscard]] QByteArray toDocx(const Report& report, const Progress& progress = {});

} // namespace prumo::ui::report
