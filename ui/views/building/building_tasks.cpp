#include "ui/views/building/building_tasks.h"

#include "core/base/input_error.h"
#include "core/design/building_design.h"
#include "core/design/fire_advice.h"
#include "core/output/drawings/column_schedule.h"
#include "core/output/remark_list.h"
#include "core/output/result_tables.h"
#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/modal_work.h"
#include "ui/kit/widgets/notice_bar.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/building/building_view.h"
#include "ui/views/building/sharing_dialog.h"

#include <QDir>
#include <algorithm>

namespace prumo::ui {
namespace {

bool hasSameInputs(const Column& before, const Column* now) {
    return now != nullptr && *now == before;
}

NoticeBar& noticeOf(const MainWindow& window) {
    return *window.findChild<NoticeBar*>("notice");
}

/// Each names its columns.
QStringList linesOf(const RemarkList& remarks) {
    std::vector<std::string> lines;
    remarks.writeTo(lines, std::numeric_limits<std::size_t>::max());
    QStringList result;
    for (const std::string& line : lines) {
        result << toQt(line);
    }
    return result;
}

/// The groups, or the lines, that have gained, lost or changed a member.
std::set<std::string> editedSince(const Project& before, const Document& document, std::string Column::* name) {
    std::set<std::string> names;
    std::set<ColumnId> unchanged;
    for (const Column& column : before.columns) {
        if (hasSameInputs(column, document.column(column.id))) {
            unchanged.insert(column.id);
        } else {
            names.insert(column.*name);
        }
    }
    for (const Column& column : document.project().columns) {
        if (!unchanged.contains(column.id)) {
            names.insert(column.*name);
        }
    }
    names.erase("");
    return names;
}

} // namespace

struct BuildingTasks::Designed {
    std::shared_ptr<const Project> before;
    std::vector<Design> designs;
    bool hasLinesAlike = false;
};

BuildingTasks::BuildingTasks(MainWindow& window) : QObject(&window), m_window(window) {
    connect(&m_job, &LatestJob::failed, this, [this](const QString& reason) { m_window.notify(Tone::Bad, {reason}); });
    connect(&window.document(), &Document::wasReset, this, [this] {
        noticeOf(m_window).offer({}, {}); // its columns have gone
        if (m_isDesigning) {              // a schedule is still wanted
            m_job.cancel();
        }
    });
}

BuildingTasks& BuildingTasks::of(MainWindow& window) {
    return *window.findChild<BuildingTasks*>(QString(), Qt::FindDirectChildrenOnly);
}

void BuildingTasks::design(const std::vector<ColumnId>& ids) {
    const Document& document = m_window.document();
    m_title = tr("Designing");
    m_isDesigning = true;
    BuildingDesignSettings settings{.each = {.mostProposals = 1, .rates = document.project().rates, .advises = false},
                                    .goesOnPastBadInput = true,
                                    .keepsCombinations = false,
                                    .findsRequiredSteel = false};
    for (const ColumnId id : ids) {
        settings.rows.push_back(static_cast<std::size_t>(document.column(id) - document.project().columns.data()));
    }
    m_job.start(
        [before = std::make_shared<const Project>(document.project()), settings,
         wording = document.wording()](const Progress& progress) {
            try {
                Designed designed{before, designBuilding(*before, settings, progress)};
                designed.hasLinesAlike =
                    before->designCriteria && hasLinesAlike(withBestLayouts(*before, designed.designs));
                return designed;
            } catch (const InputError& error) {
                throw std::runtime_error(describeByName(error, before->columns, wording));
            }
        },
        [this](const Designed& designed) { apply(designed); });
}

void BuildingTasks::apply(const Designed& designed) {
    m_window.commitTyping();
    Document& document = m_window.document();
    const std::set<std::string> editedGroups = editedSince(*designed.before, document, &Column::group);
    const std::set<std::string> editedLines = designed.before->designCriteria
                                                  ? editedSince(*designed.before, document, &Column::line)
                                                  : std::set<std::string>();
    std::vector<Column> columns;
    RemarkList reasonsToLeave;
    int left = 0;
    std::vector<ColumnId> heldByFireTables;
    QStringList resting;
    RemarkList remarks;
    QStringList notes;
    for (std::size_t row = 0; row < designed.designs.size(); ++row) {
        const Column& before = designed.before->columns[row];
        const Design& found = designed.designs[row];
        const Column* now = document.column(before.id);
        if (now == nullptr || (found.proposals.empty() && found.advice.empty())) {
            continue;
        }
        QStringList reasons;
        if (!hasSameInputs(before, now) || editedGroups.contains(before.group)) {
            reasons.append(tr("It, or its group, was edited meanwhile."));
        } else if (editedLines.contains(before.line)) {
            reasons.append(tr("Its line was edited meanwhile."));
        } else if (found.proposals.empty()) {
            for (const Message& advice : found.advice) {
                reasons.append(toQt(document.wording().text(advice)));
            }
            if (std::ranges::any_of(found.advice, pointsToAdvancedMethod)) {
                heldByFireTables.push_back(now->id);
            }
        } else {
            columns.emplace_back(*now).section = found.proposals.front().column.section;
            const ColumnResult& result = found.proposals.front().result;
            if (now->section.ties && !now->section.ties->placed.empty()) {
                notes << tr("%1 has lost the cross-ties that were placed by hand.").arg(toQt(now->name));
            }
            for (const Message& note : found.notes) {
                remarks.add(document.wording().text(note), now->name);
            }
            if (!result.assumptions.empty()) {
                resting << tr("%1 passes only with: %2.")
                               .arg(toQt(now->name), toQt(assumptionsText(result, document.wording())));
            } else if (result.needsInput()) {
                resting << tr("%1 still needs its section or length given or confirmed.").arg(toQt(now->name));
            }
            continue;
        }
        reasonsToLeave.add(reasons.join(u' ').toStdString(), now->name);
        ++left;
    }
    QString summary = tr("Columns designed: %1. Left as they were: %2.").arg(columns.size()).arg(left);
    if (!heldByFireTables.empty()) {
        summary += u' ' + tr("Not passed by the tabulated method in fire: %1.").arg(heldByFireTables.size());
    }
    if (!resting.isEmpty()) {
        summary += u' ' + tr("Resting on something that was not stated: %1.").arg(resting.size());
    }
    if (designed.hasLinesAlike) {
        summary += u' ' + tr("Some lines are nearly alike: “Share details” gives the price of making them one.");
    }
    document.replaceColumns(tr("Design columns"), std::move(columns));
    m_window.notify(left == 0 && resting.isEmpty() ? Tone::Good : Tone::Caution,
                    QStringList{summary} + linesOf(reasonsToLeave) + resting + notes + linesOf(remarks));
    if (!heldByFireTables.empty()) {
        noticeOf(m_window).offer(tr("Use the advanced method"),
                                 [this, heldByFireTables] { designByAdvancedMethod(heldByFireTables); });
    }
}

void BuildingTasks::designByAdvancedMethod(const std::vector<ColumnId>& ids) {
    m_window.commitTyping();
    Document& document = m_window.document();
    std::vector<Column> columns;
    std::vector<ColumnId> changed;
    for (const ColumnId id : ids) {
        if (const Column* column = document.column(id); column != nullptr && column->fire) {
            columns.emplace_back(*column).fire->method = FireMethod::Advanced;
            changed.push_back(id);
        }
    }
    if (changed.empty()) {
        return;
    }
    document.replaceColumns(tr("Use the advanced method"), std::move(columns));
    m_window.notify(Tone::Muted,
                    {tr("Columns given the advanced method in fire: %1. Designing them again…").arg(changed.size())});
    m_window.showView(BuildingView::id); // it has the progress and Cancel
    design(changed);
}

void BuildingTasks::shareDetails() {
    Document& document = m_window.document();
    try {
        std::vector<SharedDetail> offers = ModalWork(m_window, tr("Looking for lines that can share a detail…"))
                                               .inBackground([project = document.project()](const Progress& progress) {
                                                   return sharedDetails(withBarsBelow(project), progress);
                                               });
        if (offers.empty()) {
            m_window.notify(Tone::Muted,
                            {tr("No lines can share a detail for the extra steel that the design criteria allow. They "
                                "must pass, be in no group, and have the same storeys, sections and materials. Lines "
                                "that are equal already are drawn as one.")});
        } else if (SharingDialog(document, std::move(offers), &m_window).exec() == QDialog::Accepted) {
            m_window.notify(Tone::Good, {tr("The lines now share their details.")});
        }
    } catch (const InputError& error) {
        m_window.notify(Tone::Bad, {toQt(describeByName(error, document.project().columns, document.wording()))});
    } catch (const RunCancelled&) {
        m_window.notify(Tone::Muted, {});
    }
}

void BuildingTasks::writeSchedule(const QString& path, const std::vector<ColumnId>& ids) {
    const Document& document = m_window.document();
    Project project = withBarsBelow(document.project());
    m_title = tr("Writing the schedule");
    m_isDesigning = false;
    using Notice = std::pair<Tone, QStringList>;
    m_job.start(
        [path, project = std::move(project), chosen = ChosenColumns(ids.begin(), ids.end()),
         wording = inSharedTerms(document.wording())](const Progress& progress) -> Notice {
            try {
                Notice notice{Tone::Good, {tr("The schedule is in %1.").arg(QDir::toNativeSeparators(path))}};
                if (!prumo::writeSchedule(path.toStdString(), project, wording, progress, chosen)) {
                    notice.first = Tone::Caution;
                    notice.second.append(tr("Not every column in it passes."));
                }
                return notice;
            } catch (const InputError& error) {
                return {Tone::Bad, {tr("The schedule was not written."), toQt(describe(error, wording))}};
            }
        },
        [this](const Notice& notice) { m_window.notify(notice.first, notice.second); });
}

} // namespace prumo::ui
