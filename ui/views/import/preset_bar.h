#pragma once

#include "core/base/wording.h"
#include "core/project/mapping/table_mapping.h"

#include <QWidget>

class QComboBox;

namespace prumo::ui {

/// Chooses and saves mappings. A preset is a file, the same as the command line reads; those last used are listed.
class PresetBar final : public QWidget {
    Q_OBJECT
public:
    /// `current` gives the mapping to save.
    PresetBar(Wording wording, std::function<TableMapping()> current);

    void showNone() { list({}); }

signals:
    /// Empty for the mapping that the table itself suggests.
    void chosen(const std::optional<prumo::TableMapping>& mapping);

private:
    void list(const QString& shown);
    void choose(int index);
    void save();
    void remember(const QString& path);

    Wording m_wording;
    std::function<TableMapping()> m_current;
    QComboBox* m_list;
    QString m_shown;
};

} // namespace prumo::ui
