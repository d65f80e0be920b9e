#pragma once

#include "core/model/project.h"

#include <QImage>

namespace prumo::ui::report {

/// Null where there is none, or it is no PNG or JPEG picture.
[[nodiscard]] QImage logoOf(const TitleBlock& block);

/// The bytes of a PNG or JPEG file as a title block keeps them, made smaller if they are larger than paper needs.
/// Empty if they are no such picture.
[[nodiscard]] std::string encodeLogo(const QByteArray& file);

} // namespace prumo::ui::report
