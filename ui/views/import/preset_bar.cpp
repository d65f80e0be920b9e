#include "ui/views/import/preset_bar.h"

#include "core/formats/files.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/text/qt_wording.h"

#include <QFileDialog>
#include <QHBoxLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace prumo::ui {
namespace {

constexpr auto presetsKey = "import/presets";

QStringList presetPaths() {
    QStringList paths = QSettings().value(presetsKey).toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

QString askForPreset(QWidget* parent, QFileDialog::AcceptMode mode) {
    const QStringList known = presetPaths();
    QFileDialog dialog(parent, PresetBar::tr("Preset"), known.isEmpty() ? QString() : QFileInfo(known.front()).path(),
                       PresetBar::tr("Presets (*.json)"));
    dialog.setAcceptMode(mode);
    dialog.setDefaultSuffix("json");
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace

PresetBar::PresetBar(Wording wording, std::function<TableMapping()> current)
    : m_wording(std::move(wording)), m_current(std::move(current)), m_list(new ChoiceField) {
    m_list->setObjectName("presets");
    m_list->setAccessibleName(tr("Preset"));
    m_list->setToolTip(tr("A saved mapping of headings, axes, signs and units"));
    auto* button = new QPushButton(tr("&Save preset…"));
    button->setObjectName("save-preset");
    button->setToolTip(tr("Save this mapping for other tables like this one"));
    button->setAutoDefault(false);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_list, 1);
    row->addWidget(button);
    connect(m_list, &QComboBox::activated, this, &PresetBar::choose);
    connect(button, &QPushButton::clicked, this, &PresetBar::save);
    list({});
}

void PresetBar::list(const QString& shown) {
    m_shown = shown;
    m_list->clear();
    m_list->addItem(tr("No preset"));
    for (const QString& path : presetPaths()) {
        m_list->addItem(QFileInfo(path).completeBaseName(), path);
    }
    m_list->addItem(tr("Open a preset…"));
    m_list->setCurrentIndex(shown.isEmpty() ? 0 : m_list->findData(shown));
}

void PresetBar::choose(int index) {
    if (index == 0) {
        m_shown.clear();
        emit chosen(std::nullopt);
        return;
    }
    const QString path =
        index + 1 == m_list->count() ? askForPreset(this, QFileDialog::AcceptOpen) : m_list->currentData().toString();
    try {
        if (!path.isEmpty()) {
            emit chosen(readMapping(path.toStdString()));
            remember(path);
        }
    } catch (const InputError& error) {
        QMessageBox::warning(this, tr("Preset"), asRichText(toQt(describe(error, m_wording))));
    }
    list(QString(m_shown));
}

void PresetBar::save() {
    const QString path = askForPreset(this, QFileDialog::AcceptSave);
    if (path.isEmpty()) {
        return;
    }
    TableMapping mapping = m_current();
    mapping.name = QFileInfo(path).completeBaseName().toStdString();
    try {
        writeFileAtomically(path.toStdString(), mappingText(mapping));
        remember(path);
        list(path);
    } catch (const InputError& error) {
        QMessageBox::warning(this, tr("Preset"), asRichText(toQt(describe(error, m_wording))));
    }
}

void PresetBar::remember(const QString& path) {
    m_shown = path;
    if (QStringList paths = presetPaths(); !paths.contains(path)) {
        paths.prepend(path);
        QSettings().setValue(presetsKey, paths);
    }
}

} // namespace prumo::ui
