#include "ui/views/building/storeys_dialog.h"

#include "core/model/storey_edits.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QToolButton>

namespace prumo::ui {
namespace {

constexpr double farthestLevel = 1e4 * unit::metre;

Project withoutLoads(const Project& project) {
    Project bare{.storeys = project.storeys, .baseLevel = project.baseLevel};
    for (const Column& column : project.columns) {
        bare.columns.push_back(
            {.name = column.name, .line = column.line, .storey = column.storey, .member = column.member});
    }
    return bare;
}

} // namespace

StoreysDialog::StoreysDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_before(withoutLoads(document.project())), m_edited(m_before),
      m_base(new NumberField(document, Dimension::MemberLength)),
      m_follow(described(new QCheckBox(tr("The columns' &lengths follow their storeys")), "follow-storeys",
                         tr("Lengths follow"), tr("Each column grows or shrinks by as much as its storey does"))),
      m_problems(described(new QPlainTextEdit, "storey-problems", tr("Problems"), tr("Why the columns do not stack"))) {
    setWindowTitle(tr("Storeys"));
    m_follow->setChecked(true);
    connect(m_follow, &QCheckBox::clicked, this, &StoreysDialog::showProblems);
    m_problems->setReadOnly(true);
    m_problems->setTabChangesFocus(true);
    m_problems->setFixedHeight(fontMetrics().lineSpacing() * 5);
    auto* meaning = new QLabel(tr("A storey's level is that of the floor at the top of its columns. A new height moves "
                                  "the floors above; a new level moves that floor alone."));
    meaning->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(meaning);
    column->addWidget(makeTable(), 1);
    column->addWidget(m_follow);
    column->addWidget(m_problems);
    column->addWidget(buttons);
    refresh();
    resize(620, std::min(640, 290 + static_cast<int>(m_rows.size()) * (m_base->sizeHint().height() + 4)));
}

QWidget* StoreysDialog::makeTable() {
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    int field = 0;
    for (const QString& heading : {tr("Storey"), tr("Level"), tr("Height"), tr("Beam depth")}) {
        grid->addWidget(new QLabel("<b>" + heading + "</b>"), 0, field, field == 0 ? Qt::AlignLeft : Qt::AlignRight);
        grid->setColumnStretch(field++, 1);
    }
    m_rows.resize(tableSpans(m_edited).size());
    for (std::size_t place = m_rows.size(); place-- > 0;) {
        addRow(*grid, place);
    }
    m_base->setObjectName("base-level");
    m_base->describe(tr("Level of the footings"), tr("The top of the footings, on which the lowest storey stands"));
    m_base->setRange(-farthestLevel, farthestLevel);
    connect(m_base, &NumberField::edited, this, [this](std::optional<double> level) {
        m_edited.baseLevel = level.value_or(0.0);
        refresh();
    });
    const int last = grid->rowCount();
    grid->addWidget(new QLabel(tr("Top of the footings")), last, 0);
    grid->addWidget(m_base, last, 1);
    grid->setRowStretch(last + 1, 1);
    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    return area;
}

void StoreysDialog::addRow(QGridLayout& grid, std::size_t place) {
    const int line = grid.rowCount();
    int next = 0;
    const auto add = [&](auto* control, const char* id) {
        control->setObjectName(QStringLiteral("%1-%2").arg(id).arg(place));
        grid.addWidget(control, line, next++);
        return control;
    };
    const auto addNumber = [&](const char* id, Dimension dimension, double least, auto set) {
        NumberField* field = add(new NumberField(m_document, dimension), id);
        field->setRange(least, farthestLevel);
        connect(field, &NumberField::edited, this, [this, set](std::optional<double> value) {
            set(value);
            refresh();
        });
        return field;
    };
    const auto addButton = [&](const char* id, const char* picture, const QString& tip, auto run) {
        QToolButton* button = add(new QToolButton, id);
        button->setIcon(icon(picture));
        button->setAutoRaise(true);
        button->setToolTip(tip);
        button->setAccessibleName(tip);
        connect(button, &QToolButton::clicked, this, run);
        return button;
    };
    Row& row = m_rows[place];
    row.name = add(new QLabel, "storey-name");
    row.name->setTextFormat(Qt::PlainText);
    row.level =
        addNumber("storey-level", Dimension::MemberLength, -farthestLevel, [this, place](std::optional<double> level) {
            if (level || BuildingIndex(m_edited).levelOf(storeyAt(place).name) >= 0) {
                storeyAt(place).level = level;
            }
        });
    row.height = addNumber("storey-height", Dimension::MemberLength, 1.0, [this, place](std::optional<double> height) {
        if (height) {
            setStoreyHeight(m_edited, place, *height);
        }
    });
    row.beamDepth = addNumber("storey-beam", Dimension::Length, 0.0,
                              [this, place](std::optional<double> depth) { storeyAt(place).beamDepth = depth; });
    row.beamDepth->setOptional();
    row.beamDepth->setEmptyText(tr("not known"));
    row.up = addButton("storey-up", "arrow-up", tr("Move this storey up"), [this, place] { move(place, place + 1); });
    row.down =
        addButton("storey-down", "arrow-down", tr("Move this storey down"), [this, place] { move(place, place - 1); });
    row.remove = addButton("storey-remove", "trash", tr("Remove this storey, which has no columns"), [this, place] {
        removeStorey(m_edited, place);
        refresh();
    });
}

Storey& StoreysDialog::storeyAt(std::size_t place) {
    m_edited.storeys = storeyTable(m_edited, BuildingIndex(m_edited));
    return m_edited.storeys.at(place);
}

void StoreysDialog::move(std::size_t place, std::size_t to) {
    swapStoreys(m_edited, place, to);
    refresh();
    (to > place ? m_rows[to].up : m_rows[to].down)->setFocus();
}

void StoreysDialog::refresh() {
    const BuildingIndex index(m_edited);
    const std::vector<Storey> storeys = storeyTable(m_edited, index);
    const std::vector<StoreySpan> spans = tableSpans(m_edited);
    m_base->setValue(m_edited.baseLevel);
    for (std::size_t place = 0; place < m_rows.size(); ++place) {
        const Row& row = m_rows[place];
        if (place >= storeys.size()) { // one was removed
            for (QWidget* each : std::initializer_list<QWidget*>{row.name, row.level, row.height, row.beamDepth, row.up,
                                                                 row.down, row.remove}) {
                each->hide();
            }
            continue;
        }
        const Storey& storey = storeys[place];
        const QString name = toQt(storey.name);
        row.name->setText(name);
        row.level->describe(tr("Level of %1").arg(name),
                            tr("Of the floor that the storey's columns carry. Empty, it follows from their length"));
        row.level->setOptional(spans[place].top);
        row.level->setValue(storey.level);
        row.height->describe(tr("Height of %1").arg(name), tr("From floor to floor"));
        row.height->setOptional(spans[place].height());
        row.height->setValue(storey.level ? std::optional(spans[place].height()) : std::nullopt);
        row.beamDepth->describe(tr("Beam depth of %1").arg(name), tr("Under that floor, with the slab"));
        row.beamDepth->setValue(storey.beamDepth);
        const std::optional<Message> problem = storeyProblem(storey.name, spans[place]);
        const QString cause = problem ? toQt(m_document.wording().text(*problem)) : QString();
        row.level->setProblem(spans[place].height() <= 0.0 ? cause : QString());
        row.beamDepth->setProblem(spans[place].height() > 0.0 ? cause : QString());
        row.up->setEnabled(place + 1 < storeys.size());
        row.down->setEnabled(place > 0);
        row.remove->setVisible(index.levelOf(storey.name) < 0);
    }
    showProblems();
}

void StoreysDialog::showProblems() {
    Project result = m_before;
    applyTo(result);
    QStringList lines;
    for (const Stack& stack : stacksOf(result)) {
        for (const Message& problem : stackingProblems(result, stack)) {
            lines.append(toQt(m_document.wording().text(problem)));
        }
    }
    lines.removeDuplicates();
    m_problems->setPlainText(lines.isEmpty() ? tr("Every line stacks.") : lines.join(u'\n'));
}

void StoreysDialog::applyTo(Project& project) const {
    project.storeys = m_edited.storeys;
    project.baseLevel = m_edited.baseLevel;
    if (m_follow->isChecked()) {
        fitColumnsToStoreys(m_before, project);
    }
}

void StoreysDialog::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!isEnter || qobject_cast<QAbstractButton*>(focusWidget()) != nullptr) {
        QDialog::keyPressEvent(event);
    }
}

void StoreysDialog::accept() {
    for (NumberField* field : findChildren<NumberField*>()) {
        if (field->isVisible() && field->isMarked()) {
            field->setFocus();
            return;
        }
    }
    m_document.editProject(tr("Edit the storeys"), [this](Project& project) { applyTo(project); });
    QDialog::accept();
}

} // namespace prumo::ui
