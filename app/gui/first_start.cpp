#include "app/gui/first_start.h"

#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "ui/kit/frame/new_project.h"
#include "ui/kit/widgets/code_lists.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/languages.h"
#include "ui/render/text/qt_wording.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLocale>
#include <QSettings>

#include <algorithm>

namespace prumo::ui {
namespace {

struct LocalPractice {
    const char* code;
    UnitSystem units;
    PaperSize paper;
    const char* annex = "";
};

LocalPractice practiceIn(const QLocale& locale) {
    using enum QLocale::Country;
    switch (locale.territory()) {
    case Brazil:
        return {"nbr6118-2026", UnitSystem::SiCm, PaperSize::A4};
    case UnitedStates:
    case PuertoRico:
        return {"aci318-19", UnitSystem::Us, PaperSize::Letter}; // the edition that building codes cite
    case Canada:
    case Chile:
    case Colombia:
    case CostaRica:
    case Mexico:
    case Panama:
    case Philippines:
    case Venezuela:
        return {"aci318-19", UnitSystem::SiMm, PaperSize::Letter};
    case Argentina:
    case Bolivia:
    case Ecuador:
    case Indonesia:
    case Pakistan:
    case Peru:
    case SaudiArabia:
    case Thailand:
        return {"aci318-19", UnitSystem::SiMm, PaperSize::A4};
    case UnitedKingdom:
        return {"en1992-2004", UnitSystem::SiMm, PaperSize::A4, "uk"};
    case Spain:
        return {"en1992-2004", UnitSystem::SiMm, PaperSize::A4, "es"};
    case Netherlands:
        return {"en1992-2004", UnitSystem::SiMm, PaperSize::A4, "nl"};
    default:
        return {"en1992-2004", UnitSystem::SiMm, PaperSize::A4}; // the one that has national annexes
    }
}

} // namespace

bool isFirstStart() {
    QSettings settings;
    settings.setFallbacksEnabled(false);
    return settings.allKeys().isEmpty();
}

FirstStartDialog::FirstStartDialog(const QLocale& locale)
    : m_code(described(new QComboBox, "first-code", tr("Code"), tr("The design code of your new projects"))),
      m_units(described(new QComboBox, "first-units", tr("Units"), tr("The units of your new projects"))),
      m_annex(
          described(new QComboBox, "first-annex", tr("National annex"), tr("The national annex of your new projects"))),
      m_paper(practiceIn(locale).paper) {
    setWindowTitle(tr("Welcome to Prumo"));
    setWindowIcon(icon("prumo"));
    listCodes(*m_code);
    listUnits(*m_units);
    m_code->setCurrentIndex(std::max(m_code->findData(practiceIn(locale).code), 0));
    m_units->setCurrentIndex(m_units->findData(toQt(idOf(practiceIn(locale).units))));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    auto* form = new QFormLayout(this);
    form->addRow(new QLabel(tr("<b>Which code and units do you design in?</b>")));
    form->addRow(tr("&Code"), m_code);
    form->addRow(tr("National &annex"), m_annex);
    form->addRow(tr("&Units"), m_units);
    form->addRow(new QLabel(tr(
        "The examples and your new projects start with these.\nChange them at any time in File ▸ Project settings.")));
    form->addRow(buttons);

    const auto listAnnexes = [this, form, usual = QString(practiceIn(locale).annex)] {
        const OptionSpec* option = code().info().annexOption();
        m_annex->clear();
        for (const OptionSpec::Choice& choice :
             option != nullptr ? std::span(option->choices) : std::span<const OptionSpec::Choice>()) {
            m_annex->addItem(toQt(applicationWording(UnitSystem::SiMm).text(choice.label)), toQt(choice.id));
        }
        m_annex->setCurrentIndex(std::max(m_annex->findData(usual), 0));
        form->setRowVisible(m_annex, option != nullptr);
    };
    connect(m_code, &QComboBox::currentIndexChanged, this, listAnnexes);
    listAnnexes();
}

const Code& FirstStartDialog::code() const {
    return *findCode(m_code->currentData().toString().toStdString());
}

void FirstStartDialog::done(int result) {
    const QString units = m_units->currentData().toString();
    ProjectDefaults defaults = usualDefaults(code(), unitSystemFromId(units.toStdString()).value());
    if (m_annex->currentIndex() > 0) {
        defaults.options[std::string(code().info().annexOption()->key)] =
            m_annex->currentData().toString().toStdString();
    }
    defaults.language = installedLanguage().id;
    defaults.paper = defaults.units == UnitSystem::Us ? PaperSize::Letter : m_paper;
    saveOfficeTemplate({.defaults = defaults});
    QSettings().setValue("units", units); // for files that state none
    QDialog::done(result);
}

} // namespace prumo::ui
