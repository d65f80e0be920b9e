#pragma once

#include <QString>

class QFontMetricsF;

namespace prumo::ui {

/// The text within `width`. A combination such as "1.2 D + 1 L + 0.3 Ex + 1 Ey" first gives up whole terms from its
/// start, since the last two tell it from its neighbours. What is still too long is cut at `mode`.
[[nodiscard]] QString elidedSum(const QString& text, const QFontMetricsF& metrics, double width,
                                Qt::TextElideMode mode = Qt::ElideRight);

} // namespace prumo::ui
