#include "ui/views/research/laboratory/test_sources.h"

#include "core/formats/tables/table_numbers.h"
#include "core/studies/laboratory/specimen_file.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>

namespace prumo::ui {

TestSourcesPage::TestSourcesPage(QWidget* parent) : QTextBrowser(parent) {
    setAccessibleName(tr("Sources and caveats"));
    setToolTip(tr("Where the shipped tests come from, and what is uncertain in them"));
    addList(
        tr("Before you rely on these figures"),
        {tr("A language model transcribed the shipped tests from the theses below, not from the original papers."),
         tr("All are taken as short-term tests of pinned columns with equal end eccentricities. They say nothing of "
            "creep."),
         tr("P–M(L) and P–M(NL) are for understanding, not code checks. P–M(L) is unsafe above λ = 35."),
         tr("Few tests support any simple method at fc ≥ 75 MPa with e/d < 0.3."),
         tr("Here the general method uses the mean laws of the fib Model Code 2010, not those of a design code. No "
            "constant was fitted to the tests.")});
    addList(tr("Credits"),
            {tr("Collection %1: table A.1 of %2")
                 .arg("leite", "Jonas dos Santos Leite, 2019. Eficácia da ABNT NBR 6118 (2014) na Previsão da Carga "
                               "Última de Pilares Curtos/Esbeltos em Concreto Armado Sujeitos à Flexão Composta "
                               "Normal. Universidade Federal do Pará."),
             tr("Collections %1 and %2: tables 5.1 to 5.3 of %3")
                 .arg("goyal-jackson", "oliveira-other",
                      "Arthur Hockmuller Carpes Rodrigues de Oliveira, 2018. Estudo comparativo da confiabilidade de "
                      "pilares de concreto armado dimensionados de acordo com a norma brasileira NBR 6118:2014 e com o "
                      "código americano ACI 318:2014. Universidade Federal do Rio Grande do Sul."),
             tr("Collection %1: tables 2.3 and 2.5 to 2.8 of \"%2\", a chapter of a thesis that gives no author, year, "
                "title or university.")
                 .arg("deflections", "Revisão Bibliográfica"),
             tr("The tests were made by: %1.")
                 .arg("Hognestad 1951; Goyal & Jackson 1971; Chan 1972; Cho & Lee 1988; Kim & Yang 1993; Claeson & "
                      "Gylltoft 1995, 1998; Vanderlei 1999; Lima Junior 2003; Araújo 2004; Nemecek et al. 2004; Dantas "
                      "2006; Kim 2007; Galano & Vignoli 2008; Pallarés et al. 2008; Melo 2009; Santos 2009; Aguirre "
                      "2010; Etman 2010; Torrico 2010; Kottb et al. 2015")});
    addList(
        tr("What was assumed"),
        {tr("Leite gives d and a steel ratio. It is read as all the steel over b·d, and placed in four corner bars."),
         tr("A yield stress of 500 MPa is always a guess, as is Galano's 20 mm from the face to the bars."),
         tr("Kim & Yang's depth is 80 mm, from their slenderness; 65 is printed. Goyal's misprinted section is read as "
            "76.2 mm."),
         tr("Each specimen's tooltip lists the values that were assumed for it.")});
    addList(tr("Weaknesses"),
            {tr("Of 529 rows, 109 repeat a specimen, and copies differ by up to 17 % in fc and 200 mm in length. Over "
                "all collections each counts once."),
             tr("Galano's and Pallarés's fc is 0.8 of the cube strength."),
             tr("Hognestad's eccentricities seem to include the deflection at failure, which then counts twice. In 29 "
                "rows the lighter face has fy = 414 MPa, entered as 301."),
             tr("Marked as doubtful: three of Kottb's tests, 14 to 23 % above the section's plastic capacity, and "
                "three of Pallarés's, whose eccentricity contradicts the load's angle."),
             tr("Melo's deflections are erratic. Pallarés's columns loaded in the strong plane also moved in the weak "
                "one."),
             tr("Goyal's paper is on sustained load and Lima Junior's partly on steel fibres; the theses do not say "
                "that these rows had either. Galano's SCC is self-compacting concrete."),
             tr("Left out: three plain and three concentric columns, one whose load is lost and one whose load is "
                "misprinted.")});
    setHtml(m_html);
}

void TestSourcesPage::addList(const QString& heading, const QStringList& items) {
    m_html += QStringLiteral("<h4>%1</h4><ul style='margin-top:0; -qt-list-indent:0; margin-left:18px'>")
                  .arg(heading.toHtmlEscaped());
    for (const QString& item : items) {
        m_html += QStringLiteral("<li style='margin-bottom:3px'>%1</li>").arg(item.toHtmlEscaped());
    }
    m_html += QStringLiteral("</ul>");
}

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

std::vector<Specimen> shippedSpecimens() {
    QFile file(QStringLiteral(":/laboratory/lab-columns.csv"));
    file.open(QIODevice::ReadOnly);
    return parseSpecimens(file.readAll().toStdString()).specimens;
}

void TestSourcePanel::openShipped() {
    use(shippedSpecimens(), tr("Shipped tests"), true);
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
    setTone(*m_problem, Tone::Bad, *this);
    m_problem->setText(problem);
    m_problem->setVisible(!problem.isEmpty());
}

} // namespace prumo::ui
