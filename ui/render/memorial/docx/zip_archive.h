#pragma once

#include <QByteArray>
#include <vector>

namespace prumo::ui::report {

struct ArchivedFile {
    QByteArray name;
    QByteArray bytes;
};

[[nodiscard]] QByteArray zipped(const std::vector<ArchivedFile>& files);

} // namespace prumo::ui::report
