#include "ui/views/column/section/bar_fields.h"

#include "core/base/number_parsing.h"
#include "core/codes/registry/registry.h"
#include "core/model/fields.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/shapes.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/field_marks.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/render/text/qt_wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>
#include <QStandardItemModel>

namespace prumo::ui {
namespace {

std::vector<CatalogueBar> catalogueOf(const Document& document, DiameterBox::Catalogue catalogue) {
    const Code* code = document.current() != nullptr ? findCode(document.current()->code) : nullptr;
    return code != nullptr ? code->info().*catalogue : std::vector<CatalogueBar>{};
}

auto hasDiameter(double diameter) {
    return [diameter](const CatalogueBar& bar) { return std::abs(bar.diameter - diameter) < 0.01; };
}

} // namespace

QString diameterLabel(const Document& document, DiameterBox::Catalogue catalogue, double diameter) {
    const std::vector<CatalogueBar> sizes = catalogueOf(document, catalogue);
    const auto listed = std::ranges::find_if(sizes, hasDiameter(diameter));
    if (listed != sizes.end() && !parseNumber(listed->name)) {
        return toQt(listed->name);
    }
    if (const InchBar* bar = shownBarOf({diameter, Dimension::Diameter}, document.wording())) {
        return toQt(bar->name);
    }
    const Unit unit = document.wording().unit(Dimension::Diameter);
    return QStringLiteral("Ø") + toQt(document.wording().trimmed(unit.fromInternal(diameter), unit.decimals));
}

DiameterBox::DiameterBox(const Document& document, Catalogue catalogue, QWidget* parent)
    : QComboBox(parent), m_document(document), m_catalogue(catalogue) {
    setSizeAdjustPolicy(AdjustToContents);
    setMaxVisibleItems(16);
    connect(this, &QComboBox::activated, this, [this](int index) {
        const CatalogueBar size = m_sizes.at(static_cast<std::size_t>(index));
        emit chosen(size.diameter, size.listedArea);
    });
}

void DiameterBox::display(std::optional<double> diameter) {
    m_sizes = catalogueOf(m_document, m_catalogue);
    if (diameter && std::ranges::none_of(m_sizes, hasDiameter(*diameter))) {
        m_sizes.insert(std::ranges::lower_bound(m_sizes, *diameter, {}, &CatalogueBar::diameter), {"0", *diameter});
    }
    QStringList labels;
    for (const CatalogueBar& size : m_sizes) {
        labels << diameterLabel(m_document, m_catalogue, size.diameter);
    }
    if (labels != m_labels) {
        clear();
        addItems(m_labels = labels);
        setMinimumWidth(sizeHint().width());
    }
    setCurrentIndex(diameter ? static_cast<int>(std::ranges::find_if(m_sizes, hasDiameter(*diameter)) - m_sizes.begin())
                             : -1);
}

namespace {

/// Of a size in the code's catalogue, at a round spacing.
Ties firstTies(const Document& document) {
    Ties ties;
    const std::vector<CatalogueBar> sizes = catalogueOf(document, &CodeInfo::ties);
    const auto size = std::ranges::lower_bound(sizes, ties.diameter, {}, &CatalogueBar::diameter);
    if (size != sizes.end() && inputProblems(*document.current()).empty()) {
        ties.diameter = size->diameter;
        ties.spacing = roundedUp(ties.spacing, codeOf(*document.current()).steps(*document.current()).tieSpacing);
    }
    return ties;
}

class TiesPopup final : public QFrame {
public:
    explicit TiesPopup(QWidget* parent) : QFrame(parent, Qt::Popup) { setFrameShape(StyledPanel); }

protected:
    /// A click elsewhere closes the popup, and must not lose what was being typed.
    void hideEvent(QHideEvent* /*event*/) override {
        if (auto* field = qobject_cast<NumberField*>(focusWidget())) {
            emit field->editingFinished();
        }
    }
};

} // namespace

TiesButton::TiesButton(SectionEditor& editor, QWidget* parent)
    : QToolButton(parent), m_editor(editor), m_popup(new TiesPopup(this)), m_form(new QFormLayout(m_popup)),
      m_diameter(new DiameterBox(editor.document(), &CodeInfo::ties)),
      m_spacing(new NumberField(editor.document(), Dimension::Length)),
      m_strength(new NumberField(editor.document(), Dimension::Stress)) {
    setObjectName(QStringLiteral("sectionTies"));
    setAccessibleName(tr("Ties"));
    offerToMark(*this, "section.ties");
    setToolTip(tr("The ties' diameter and spacing; click to change them"));
    m_diameter->setObjectName(QStringLiteral("tieDiameter"));
    m_diameter->setAccessibleName(tr("Tie diameter"));
    m_diameter->setToolTip(tr("The ties' diameter, from the code's catalogue"));
    m_spacing->setObjectName(QStringLiteral("tieSpacing"));
    m_spacing->describe(tr("Tie spacing"), tr("The ties' spacing along the column, or the spiral's pitch"));
    m_strength->describe(tr("Tie strength"), tr("The ties' yield strength; that of the bars if empty"));

    m_given =
        addSwitch("tiesGiven", tr("The column has ties"), tr("Without ties, the rules that need them are not checked"));
    m_form->addRow(tr("Diameter"), m_diameter);
    m_form->addRow(tr("Spacing"), m_spacing);
    m_endSpacing = addLength("tieEndSpacing", "end_spacing_mm");
    m_endLength = addLength("tieEndLength", "end_length_mm");
    m_form->addRow(tr("Yield strength"), m_strength);
    m_crossTies =
        addSwitch("tiesCross", tr("Automatic cross-ties"), tr("Place cross-ties wherever the code asks for them"));
    const FieldSpec& everyBar = *findField(fieldsOf<Ties>(), "every_bar");
    m_everyBar = addSwitch("tiesEveryBar", toQt(editor.document().wording().text(everyBar.label)),
                           toQt(editor.document().wording().text(everyBar.help)));
    m_automate = new QPushButton;
    m_automate->setObjectName(QStringLiteral("tiesAutomate"));
    m_automate->setToolTip(tr("Return to automatic cross-ties"));
    m_form->addRow(m_automate);
    m_spiral = addSwitch("tiesSpiral", tr("Spiral"), tr("A continuous spiral instead of hoops, in a circle or a ring"));

    connectFields();
    connect(this, &QToolButton::clicked, this, &TiesButton::open);
    connect(&editor, &SectionEditor::changed, this, &TiesButton::refresh);
    refresh();
}

QCheckBox* TiesButton::addSwitch(const char* name, const QString& text, const QString& tip) {
    auto* box = new QCheckBox(text);
    box->setObjectName(QLatin1String(name));
    box->setAccessibleName(text);
    box->setToolTip(tip);
    m_form->addRow(box);
    return box;
}

NumberField* TiesButton::addLength(const char* name, std::string_view key) {
    const Field<Ties>& field = *findField(fieldsOf<Ties>(), key);
    const Wording& wording = m_editor.document().wording();
    auto* number = new NumberField(m_editor.document(), field.measure.dimension);
    number->setObjectName(QLatin1String(name));
    number->describe(toQt(wording.text(field.name)), toQt(wording.text(field.help)));
    number->setOptional();
    number->setEmptyText(toQt(wording.text(field.ifEmpty)));
    m_form->addRow(toQt(wording.text(field.label)), number);
    return number;
}

void TiesButton::connectFields() {
    const auto setter = [this]<typename Value>(Value Ties::* member) {
        return [this, member](Value value) {
            editTies([&](std::optional<Ties>& ties) {
                if (ties) {
                    (*ties).*member = value;
                }
            });
        };
    };
    connect(m_given, &QCheckBox::clicked, this, [this](bool given) {
        editTies([given, first = firstTies(m_editor.document())](std::optional<Ties>& ties) {
            ties = given ? std::optional(first) : std::nullopt;
        });
    });
    connect(m_diameter, &DiameterBox::chosen, this, setter(&Ties::diameter));
    connect(m_spacing, &NumberField::edited, this, [this](std::optional<double> value) {
        editTies([&](std::optional<Ties>& ties) {
            if (ties) {
                findField(fieldsOf<Ties>(), "spacing_mm")->set(*ties, *value);
            }
        });
    });
    connect(m_endSpacing, &NumberField::edited, this, setter(&Ties::endSpacing));
    connect(m_endLength, &NumberField::edited, this, setter(&Ties::endLength));
    connect(m_everyBar, &QCheckBox::clicked, this, setter(&Ties::everyBar));
    connect(m_strength, &NumberField::edited, this, setter(&Ties::fyk));
    connect(m_crossTies, &QCheckBox::clicked, this, setter(&Ties::crossTies));
    connect(m_automate, &QPushButton::clicked, &m_editor, &SectionEditor::automateCrossTies);
    connect(m_spiral, &QCheckBox::clicked, this, setter(&Ties::spiral));
}

void TiesButton::editTies(const std::function<void(std::optional<Ties>&)>& change) {
    m_editor.edit(tr("Change the ties"), [&](Section& section) { changeTies(section, change); });
}

void TiesButton::open() {
    refresh(); // the loads may have brought an earthquake
    m_popup->adjustSize();
    const QRect room = screen()->availableGeometry();
    const QPoint below = mapToGlobal(rect().bottomLeft());
    m_popup->move(std::min(below.x(), room.right() - m_popup->width()),
                  std::min(below.y(), room.bottom() - m_popup->height()));
    m_popup->show();
    m_given->setFocus();
}

void TiesButton::refresh() {
    const Document& document = m_editor.document();
    const Section& section = m_editor.section();
    const Ties ties = section.ties.value_or(Ties{});
    const Unit unit = document.wording().unit(Dimension::Length);
    const bool inInches = document.wording().units == UnitSystem::Us;
    const QString spiral = inInches ? tr("Spiral %1 @ %2") : tr("Spiral %1 / %2");
    const QString hoops = inInches ? tr("Ties %1 @ %2") : tr("Ties %1 / %2");
    const auto length = [&](double value) {
        return toQt(document.wording().trimmed(unit.fromInternal(value), unit.decimals));
    };
    QString summary = (ties.spiral ? spiral : hoops)
                          .arg(diameterLabel(document, &CodeInfo::ties, ties.diameter), length(ties.spacing));
    if (ties.spacingAtEnds() != ties.spacing) {
        summary = tr("%1, ends %2").arg(summary, length(ties.spacingAtEnds()));
    }
    setText(section.ties ? summary : tr("No ties"));
    m_given->setChecked(section.ties.has_value());
    m_diameter->display(ties.diameter);
    m_spacing->setValue(ties.spacing);
    m_strength->setOptional(document.current() != nullptr ? std::optional(document.current()->steel.fyk)
                                                          : std::nullopt);
    m_strength->setValue(ties.fyk);
    m_crossTies->setChecked(ties.crossTies);
    m_automate->setText(tr("Drop those placed by hand (%1)").arg(ties.placed.size()));
    m_automate->setVisible(!ties.placed.empty());
    m_spiral->setChecked(ties.spiral);
    for (QWidget* field : std::initializer_list<QWidget*>{m_diameter, m_spacing, m_strength, m_crossTies}) {
        field->setEnabled(section.ties.has_value());
    }
    m_spiral->setEnabled(section.ties && (ties.spiral || isRound(section)));
    refreshEndZones(ties);
}

void TiesButton::refreshEndZones(const Ties& ties) {
    const Column* column = m_editor.document().current();
    const auto offer = [&](QWidget* control, std::string_view key, bool isOfUse = true) {
        const bool isShown = isOfUse && column != nullptr && findField(columnFields(), key)->applies(*column);
        if (m_form->isRowVisible(control) != isShown) {
            m_form->setRowVisible(control, isShown);
        }
    };
    offer(m_endSpacing, "section.ties.end_spacing_mm");
    offer(m_endLength, "section.ties.end_length_mm");
    offer(m_everyBar, "section.ties.every_bar", ties.everyBar || !isRound(m_editor.section()));
    m_endSpacing->setOptional(ties.spacing);
    m_endSpacing->setRange(measures::length.low, ties.spacing * (1.0 + 1e-9));
    m_endSpacing->setValue(ties.endSpacing);
    m_endLength->setValue(ties.endLength);
    m_everyBar->setChecked(ties.everyBar);
}

namespace {

/// The list starts with "By hand"; the kinds follow in their order.
int patternEntry(BarPattern::Kind kind) {
    return 1 + static_cast<int>(kind);
}

/// A pattern that starts with about as many bars as the section has.
BarPattern firstPattern(const Section& section, BarPattern::Kind kind, const Bar& model) {
    const int bars = static_cast<int>(section.bars.size());
    BarPattern pattern = section.pattern.value_or(BarPattern{kind, model.diameter, model.listedArea});
    pattern.kind = kind;
    if (kind == BarPattern::Kind::Perimeter) {
        pattern.total = std::max(bars + bars % 2, 6);
    } else if (kind == BarPattern::Kind::FacesAlongB) {
        pattern.alongB = std::max(bars / 2, 3);
    } else if (kind == BarPattern::Kind::FacesAlongH) {
        pattern.alongH = std::max(bars / 2, 3);
    } else if (kind == BarPattern::Kind::PerFace) {
        pattern.alongB = std::max(pattern.alongB, 3);
        pattern.alongH = std::max(pattern.alongH, 3);
    }
    return pattern;
}

} // namespace

PatternFields::PatternFields(SectionEditor& editor, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_kind(new QComboBox),
      m_diameter(new DiameterBox(editor.document(), &CodeInfo::bars)) {
    m_kind->setObjectName(QStringLiteral("barPattern"));
    m_kind->setAccessibleName(tr("Bar pattern"));
    m_kind->setToolTip(
        tr("A pattern replaces the bars and follows every resize. Editing one bar ends it and keeps the bars."));
    m_kind->addItem(tr("Bars by hand"));
    for (const auto& kind : Names<BarPattern::Kind>::all) {
        m_kind->addItem(toQt(editor.document().wording().text(kind.label)));
    }
    m_kind->setMinimumWidth(64);
    m_alongB = makeCount("barsAlongB", &BarPattern::alongB, tr("Bars along b"),
                         tr("Bars on each face along x, its corners included"));
    m_alongH = makeCount("barsAlongH", &BarPattern::alongH, tr("Bars along h"),
                         tr("Bars on each face along y, its corners included"));
    m_total = makeCount("barsTotal", &BarPattern::total, tr("Number of bars"),
                        tr("Bars in all; every corner always has one"));
    {
        const QSignalBlocker blocker(m_total); // a new range moves the value, which must not edit the column
        m_total->setRange(4, mostPatternBars);
    }
    m_diameter->setObjectName(QStringLiteral("barDiameter"));
    m_diameter->setAccessibleName(tr("Bar diameter"));
    m_diameter->setToolTip(
        tr("The diameter of the selected bars, of the pattern, and of new bars, from the code's catalogue"));

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(3);
    for (const QWidgetList& fields :
         {QWidgetList{m_kind, m_alongB, m_alongH, m_total}, QWidgetList{m_diameter, new TiesButton(editor)}}) {
        auto* row = new QHBoxLayout;
        rows->addLayout(row);
        for (QWidget* field : fields) {
            row->addWidget(field);
        }
        row->addStretch();
    }

    connect(m_kind, &QComboBox::activated, this, &PatternFields::choosePattern);
    connect(m_diameter, &DiameterBox::chosen, &editor, &SectionEditor::chooseBarSize);
    connect(&editor, &SectionEditor::changed, this, &PatternFields::refresh);
    refresh();
}

QSpinBox* PatternFields::makeCount(const char* name, int BarPattern::* count, const QString& title,
                                   const QString& tip) {
    auto* box = new QSpinBox;
    box->setObjectName(QLatin1String(name));
    box->setAccessibleName(title);
    box->setToolTip(tip);
    box->setRange(2, 99);
    box->setKeyboardTracking(false);
    connect(box, &QSpinBox::valueChanged, this, [this, count](int value) {
        m_editor.edit(tr("Change the number of bars"), [&](Section& section) {
            if (section.pattern) {
                (*section.pattern).*count = value;
                applyPattern(section);
            }
        });
    });
    return box;
}

void PatternFields::choosePattern(int index) {
    if (index == (m_editor.section().pattern ? patternEntry(m_editor.section().pattern->kind) : 0)) {
        return;
    }
    const Bar model = m_editor.modelBar();
    m_editor.selectBars({});
    m_editor.edit(tr("Change the bar pattern"), [&](Section& section) {
        if (index == 0) {
            section.pattern.reset();
        } else {
            section.pattern = firstPattern(section, static_cast<BarPattern::Kind>(index - 1), model);
            applyPattern(section);
        }
    });
}

void PatternFields::refresh() {
    using Kind = BarPattern::Kind;
    const Section& section = m_editor.section();
    const BarPattern pattern = section.pattern.value_or(BarPattern{});
    const bool round = isRound(section);
    m_kind->setCurrentIndex(section.pattern ? patternEntry(pattern.kind) : 0);
    for (const auto& kind : Names<Kind>::all) {
        qobject_cast<QStandardItemModel*>(m_kind->model())
            ->item(patternEntry(kind.value))
            ->setEnabled(!round || kind.value == Kind::Perimeter);
    }
    const auto display = [](QSpinBox* box, bool shown, int value) {
        const QSignalBlocker blocker(box);
        box->setVisible(shown);
        if (box->value() != value) {
            box->setValue(value);
        }
    };
    display(m_alongB, pattern.kind == Kind::FacesAlongB || pattern.kind == Kind::PerFace, pattern.alongB);
    display(m_alongH, pattern.kind == Kind::FacesAlongH || pattern.kind == Kind::PerFace, pattern.alongH);
    display(m_total, pattern.kind == Kind::Perimeter, pattern.total);
    m_total->setSingleStep(round ? 1 : 2);

    const double diameter = m_editor.modelBar().diameter;
    const bool isOneSize = std::ranges::all_of(m_editor.selectedBars(),
                                               [&](std::size_t bar) { return section.bars[bar].diameter == diameter; });
    m_diameter->display(isOneSize && std::isfinite(diameter) ? std::optional(diameter) : std::nullopt);
}

} // namespace prumo::ui
