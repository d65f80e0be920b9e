#include "ui/window/laboratory/test_source_panel.h"

#include "core/io/laboratory/specimen_file.h"
#include "core/io/tables/table_numbers.h"
#include "ui/render/text/qt_wording.h"
#include "ui/window/document/document.h"
#include "ui/window/fields/modal_work.h"
#include "ui/window/look/theme.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>

namespace prumo::ui {

TestSourcePanel::TestSourcePanel(const Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_name(new QLabel), m_problem(new QLabel),
      m_shipped(new QPushButton(tr("Shipped"))) {
    auto* open = new QPushButton(tr("Open tests…"));
    open->setAccessibleName(tr("Open tests"));
    open->setToolTip(tr("Read your own tests from CSV or XLSX. The headings are b_mm, h_mm, bars (x:y:area), "
                        "length_mm, ex_mm, ey_mm, fc_mpa, fy_mpa and p_test_kn."));
    m_shipped->setObjectName("test-shipped");
    m_shipped->setAccessibleName(tr("Shipped tests"));
    m_shipped->setToolTip(tr("Go back to the tests that come with Prumo"));
    m_problem->setObjectName("test-problem");
    for (QLabel* label : {m_name, m_problem}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
    }
    QFont bold;
    bold.setBold(true);
    m_name->setFont(bold);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(m_name, 0, 0, 1, 2);
    grid->addWidget(open, 1, 0);
    grid->addWidget(m_shipped, 1, 1);
    grid->addWidget(m_problem, 2, 0, 1, 2);
    connect(open, &QPushButton::clicked, this, &TestSourcePanel::chooseFile);
    connect(m_shipped, &QPushButton::clicked, this, &TestSourcePanel::openShipped);
}

void TestSourcePanel::openShipped() {
    QFile file(QStringLiteral(":/laboratory/lab-columns.csv"));
    file.open(QIODevice::ReadOnly);
    use(parseSpecimens(file.readAll().toStdString()).specimens, tr("Shipped tests"), true);
}

void TestSourcePanel::openFile(const QString& path) {
    char decimalMark = 0;
    do {
        try {
            SpecimenFile file = ModalWork(*this, tr("Reading the tests…")).inBackground([path, decimalMark](auto&&...) {
                return readSpecimens(path.toStdString(), decimalMark);
            });
            use(std::move(file.specimens), QFileInfo(path).fileName(), false);
            QStringList headings;
            for (const InputWarning& warning : file.warnings) {
                headings << toQt(warning.place.field);
            }
            report(headings.isEmpty()
                       ? QString()
                       : tr("These headings were not read: %1.").arg(headings.mid(0, 12).join(QStringLiteral(", "))));
            return;
        } catch (const RunCancelled&) {
            return;
        } catch (const InputError& error) {
            Place place = error.place();
            place.file = QFileInfo(path).fileName().toStdString();
            const QString problem = toQt(describe(place, error.message(), m_document.wording()));
            report(problem);
            decimalMark =
                decimalMark == 0 && error.message().id == TableNumbers::ambiguousId ? askDecimalMark(problem) : char{0};
        }
    } while (decimalMark != 0);
}

void TestSourcePanel::chooseFile() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Open tests"), {},
                                                      tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
    if (!path.isEmpty()) {
        openFile(path);
    }
}

char TestSourcePanel::askDecimalMark(const QString& problem) {
    QMessageBox box(QMessageBox::Question, tr("Open tests"), problem, QMessageBox::Cancel, this);
    box.setTextFormat(Qt::PlainText);
    const QAbstractButton* point = box.addButton(tr("Decimal point"), QMessageBox::AcceptRole);
    const QAbstractButton* comma = box.addButton(tr("Decimal comma"), QMessageBox::AcceptRole);
    box.exec();
    return box.clickedButton() == point ? '.' : box.clickedButton() == comma ? ',' : char{0};
}

void TestSourcePanel::use(std::vector<Specimen> specimens, const QString& name, bool shipped) {
    m_specimens = std::move(specimens);
    m_name->setText(name);
    m_shipped->setEnabled(!shipped);
    report({});
    emit changed();
}

void TestSourcePanel::report(const QString& problem) {
    QPalette colours;
    colours.setColor(QPalette::WindowText, toneColour(Tone::Bad, palette()));
    m_problem->setPalette(colours);
    m_problem->setText(problem);
    m_problem->setVisible(!problem.isEmpty());
}

} // namespace prumo::ui
