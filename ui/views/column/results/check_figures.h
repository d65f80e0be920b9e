#pragma once

#include "core/base/wording.h"
#include "core/codes/finding.h"

#include <QCoreApplication>
#include <QStringList>

namespace prumo::ui {

/// The few figures by which an engineer judges a check that is more than one ratio.
class CheckFigures {
    Q_DECLARE_TR_FUNCTIONS(CheckFigures)
public:
    /// A line of plain text for each; none for most checks.
    [[nodiscard]] static QStringList of(const CheckResult& check, const Wording& wording);

private:
    [[nodiscard]] static QStringList of(const SeismicResult& result, const Wording& wording);
    [[nodiscard]] static QStringList of(const TorsionResult& result, const Wording& wording);
};

} // namespace prumo::ui
