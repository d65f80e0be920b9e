#include "ui/views/research/sweep_page.h"

#include "core/formats/files.h"
#include "ui/kit/document/document.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/document/results.h"
#include "ui/kit/widgets/figure_output.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/kit/widgets/run_bar.h"
#include "ui/kit/widgets/tables.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/research/study_results.h"
#include "ui/views/research/sweep_form.h"

#include <QAction>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace prumo::ui {
namespace {

std::string shippedStudyBytes(const std::string& name) {
    QFile file(":/studies/" + toQt(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string();
}

LoadedStudy loadStudyAt(const QString& path) {
    if (!path.startsWith(u':')) {
        return readStudy(path.toStdString());
    }
    const std::string name = path.mid(1).toStdString();
    return parseStudy(shippedStudyBytes(name), name, shippedStudyBytes);
}

} // namespace

SweepPage::SweepPage(const Document& document, const Results& results)
    : m_document(document),
      m_source(described(new ChoiceField, "study-source", tr("Study"), tr("A sweep of this column, or a ready study"))),
      m_form(new SweepForm(document, results)), m_description(new QLabel),
      m_run(new RunBar("study-run", tr("Run the study"), tr("Compute every point, on every core"))),
      m_notice(new NoticeBar), m_results(new StudyResults(document)),
      m_live(new LiveResult(*this, LiveResult::Pace::AtRest, [this, &results] {
          if (!results.isAwaitingCurrent()) {
              followColumn();
          }
      })) {
    m_source->addItem(tr("This column"));
    m_source->addItem(tr("β under NBR and ACI (Oliveira)"), ":oliveira-2018.json");
    m_source->addItem(tr("Paixão's own columns"), ":paixao-2019-columns.json");
    m_source->addItem(tr("NBR against EN, after Paixão"), ":paixao-2019.json");
    m_source->addItem(tr("The four curves over λ (Leite)"), ":leite-2019.json");
    m_description->setTextFormat(Qt::PlainText);
    m_description->setWordWrap(true);
    m_description->setAlignment(Qt::AlignTop);
    m_description->hide();
    m_notice->setObjectName("study-notice");
    arrange();
    connect(m_source, &QComboBox::currentIndexChanged, this, &SweepPage::chooseSource);
    connect(m_run, &RunBar::runRequested, this, &SweepPage::run);
    connect(&m_run->job(), &LatestJob::failed, this,
            [this](const QString& reason) { m_notice->tell(Tone::Bad, {reason}); });
    m_live->follow(results, &Results::currentChanged);
    connect(&document, &Document::currentChanged, this, [this] {
        if (m_source->currentIndex() == 0 && std::exchange(m_hasSwept, false)) {
            m_run->job().cancel();
            m_results->display(nullptr);
        }
    });
}

void SweepPage::arrange() {
    auto* open = new QAction(icon("folder2-open"), tr("Open a study file…"), this);
    auto* save = new QAction(icon("save"), tr("Save this sweep as a study file…"), this);
    open->setObjectName("study-open");
    save->setObjectName("study-save");
    connect(open, &QAction::triggered, this, &SweepPage::openFile);
    connect(save, &QAction::triggered, this, &SweepPage::saveFile);
    connect(m_source, &QComboBox::currentIndexChanged, save, [save](int index) { save->setEnabled(index == 0); });

    auto* sourceRow = new QHBoxLayout;
    sourceRow->setSpacing(2);
    sourceRow->addWidget(m_source, 1);
    sourceRow->addWidget(buttonFor(open));
    sourceRow->addWidget(buttonFor(save));
    auto* side = new QWidget;
    side->setFixedWidth(fontMetrics().averageCharWidth() * 46);
    auto* left = new QVBoxLayout(side);
    left->setContentsMargins({});
    left->addLayout(sourceRow);
    left->addWidget(m_form, 1);
    left->addWidget(m_description, 1);
    left->addWidget(m_run);
    auto* right = new QVBoxLayout;
    right->addWidget(m_notice);
    right->addWidget(m_results, 1);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(side);
    layout->addLayout(right, 1);
}

void SweepPage::chooseSource() {
    const bool isOwn = m_source->currentIndex() == 0;
    m_run->job().cancel();
    m_results->display(nullptr);
    m_notice->tell(Tone::Muted, {});
    m_results->forgetChoices();
    m_description->clear();
    m_form->setVisible(isOwn);
    m_description->setVisible(!isOwn);
    run();
}

void SweepPage::openFile() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Open a study"), {}, tr("Studies (*.json)"));
    if (!path.isEmpty()) {
        m_source->addItem(QFileInfo(path).fileName(), path);
        m_source->setCurrentIndex(m_source->count() - 1);
    }
}

void SweepPage::saveFile() {
    if (const std::optional<Study> study = chosenStudy()) {
        saveWithDialog(*this, tr("Save the study"), {"json"},
                       [&](const QString& path) { writeFileAtomically(path.toStdString(), studyText(*study)); });
    }
}

std::optional<Study> SweepPage::chosenStudy() {
    const QString path = m_source->currentData().toString();
    const Wording wording = inSharedTerms(m_document.wording());
    try {
        LoadedStudy loaded = path.isEmpty() ? LoadedStudy{m_form->study()} : loadStudyAt(path);
        QStringList warnings;
        for (const InputWarning& warning : loaded.warnings) {
            warnings.append(toQt(describe(warning.place, warning.message, wording)));
        }
        m_notice->tell(Tone::Caution, warnings);
        return std::move(loaded.study);
    } catch (const InputError& error) {
        m_notice->tell(Tone::Bad,
                       {path.isEmpty() ? asSentence(error.message(), wording) : toQt(describe(error, wording))});
        return std::nullopt;
    }
}

void SweepPage::run() {
    std::optional<Study> chosen = chosenStudy();
    m_hasSwept = true;
    m_results->display(nullptr);
    if (!chosen) {
        return;
    }
    m_description->setText(toQt(chosen->description));
    m_run->job().start(
        [study = std::move(*chosen)](const Progress& progress) { return runStudy(study, progress); },
        [this](StudyResult result) { m_results->display(std::make_shared<const StudyResult>(std::move(result))); });
}

void SweepPage::followColumn() {
    if (m_source->currentIndex() == 0 && !m_hasSwept) {
        run();
    }
}

} // namespace prumo::ui
