#pragma once

#include <QFile>
#include <QTemporaryDir>
#include <stdexcept>

namespace prumo::testing {

/// A temporary folder for a test's files.
class Scratch {
public:
    [[nodiscard]] QString folder() const { return m_folder.path(); }
    [[nodiscard]] std::string path(std::string_view name) const {
        return folder().toStdString().append("/").append(name);
    }

    /// Returns the path.
    std::string write(std::string_view name, std::string_view bytes) const {
        QFile file(QString::fromStdString(path(name)));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes.data(), static_cast<qint64>(bytes.size())) < 0) {
            throw std::runtime_error("a test's file cannot be written");
        }
        return path(name);
    }

private:
    QTemporaryDir m_folder;
};

} // namespace prumo::testing
