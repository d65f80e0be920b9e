#pragma once

#include "core/codes/code.h"
#include "core/model/project.h"

#include <QDialog>

class QComboBox;
class QLocale;

namespace prumo::ui {

/// Whether nothing has ever been stored. Ask before a window is built.
[[nodiscard]] bool isFirstStart();

/// Asks a new user for a code, its annex and units. However it is closed, what it shows becomes the office's template.
class FirstStartDialog final : public QDialog {
    Q_OBJECT
public:
    /// It proposes what engineers use in the locale's country.
    explicit FirstStartDialog(const QLocale& locale);

    void done(int result) override;

private:
    [[nodiscard]] const Code& code() const;

    QComboBox* m_code;
    QComboBox* m_units;
    QComboBox* m_annex;
    PaperSize m_paper;
};

} // namespace prumo::ui
