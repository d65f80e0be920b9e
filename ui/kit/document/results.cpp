#include "ui/kit/document/results.h"

#include "core/check/check.h"
#include "core/check/fire_check.h"
#include "core/codes/registry/registry.h"
#include "core/model/fire_edits.h"
#include "ui/kit/document/latest_job.h"

#include <QThread>
#include <QTimer>
#include <deque>
#include <set>
#include <unordered_map>
#include <unordered_set>

namespace prumo::ui {
namespace {

constexpr std::chrono::milliseconds noticeableLag{120};
constexpr std::chrono::milliseconds dragAtRest{200};

/// The advanced method in fire takes several frames, so it waits. The tables go without their cures and second opinion.
void checkWhileDragged(Outcome& outcome) {
    const std::optional<Fire>& fire = outcome.column.fire;
    if (!fire || !fire->isAdvanced()) {
        outcome.result = check(outcome.column, {.assumptions = false, .fireCures = false, .fireOpinions = false});
        return;
    }
    ColumnResult& result = outcome.result.emplace(check(withoutFire(outcome.column), {.assumptions = false}));
    std::erase_if(result.notChecked, [](const Unchecked& item) { return item.id == fireCheckId; });
    result.checks.push_back({.id = fireCheckId, .label = PRUMO_TEXT("core", "Fire")});
    if (result.verdict == Verdict::Pass) {
        result.verdict = Verdict::OutOfScope;
        outcome.awaitsFire = true;
    }
}

Outcome outcomeOf(Column column, bool isDragged) {
    Outcome outcome{std::move(column)};
    try {
        outcome.problems = inputProblems(outcome.column);
        if (outcome.problems.empty() && isDragged) {
            checkWhileDragged(outcome);
        } else if (outcome.problems.empty()) {
            outcome.result = check(outcome.column);
        }
    } catch (const std::exception& error) {
        outcome.problems.push_back({"",
                                    {"analysis.stopped",
                                     PRUMO_TEXT("core", "The analysis stopped: {reason}"),
                                     {{"reason", std::string(error.what())}}}});
    }
    return outcome;
}

/// No utilisation means no stable equilibrium, which is worse than any number.
bool isWorse(const CombinationResult& a, const CombinationResult& b) {
    return b.utilisation && (!a.utilisation || *a.utilisation > *b.utilisation);
}

} // namespace

const CombinationResult* shownCombination(const Outcome& outcome, const Selection& selection) {
    if (!outcome.result) {
        return nullptr;
    }
    const std::vector<CombinationResult>& all = outcome.result->combinations;
    if (selection.combination && *selection.combination < all.size()) {
        return &all[*selection.combination];
    }
    const CombinationResult* worst = nullptr;
    if (selection.load) {
        for (const CombinationResult& candidate : all) {
            if (std::ranges::count(candidate.combination.terms, *selection.load, &Combination::Term::load) > 0 &&
                (worst == nullptr || isWorse(candidate, *worst))) {
                worst = &candidate;
            }
        }
    }
    return worst != nullptr ? worst : outcome.result->governing();
}

std::optional<std::size_t> indexOfSame(const Combination& combination, const ColumnResult& result) {
    // The name counts too, since loads that replace all the others take their ids.
    const auto found = std::ranges::find_if(result.combinations, [&](const CombinationResult& each) {
        return each.combination.terms == combination.terms && each.combination.name == combination.name;
    });
    if (found == result.combinations.end()) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(found - result.combinations.begin());
}

struct Results::State {
    struct Entry {
        std::shared_ptr<const Outcome> outcome;
        std::uint64_t revision = 0; ///< of the inputs in the document
        std::uint64_t revisionOfOutcome = 0;
    };

    explicit State(Document& watched) : document(watched) {}

    Document& document;
    std::unordered_map<ColumnId, Entry> entries;
    std::unordered_set<ColumnId> stale;
    /// For each column one whole check at a time, and one of a drag, which need not wait for that.
    std::set<std::pair<ColumnId, bool>> running;
    std::unordered_set<ColumnId> dragged; ///< their whole check waits until the drag comes to rest
    QTimer restTimer;
    std::deque<ColumnId> waiting;
    std::uint64_t lastRevision = 0;
    bool lagging = false;
    QTimer lagTimer;
};

Results::Results(Document& document, QObject* parent) : QObject(parent), m_state(std::make_unique<State>(document)) {
    m_state->lagTimer.setSingleShot(true);
    m_state->lagTimer.setInterval(noticeableLag);
    connect(&m_state->lagTimer, &QTimer::timeout, this, [this] { setLagging(true); });
    m_state->restTimer.setSingleShot(true);
    m_state->restTimer.setInterval(dragAtRest);
    connect(&m_state->restTimer, &QTimer::timeout, this,
            [this] { invalidate({m_state->dragged.begin(), m_state->dragged.end()}); });
    connect(&document, &Document::projectChanged, this, &Results::forgetRemoved);
    connect(&document, &Document::columnsChanged, this, &Results::invalidate);
    connect(&document, &Document::currentChanged, this, [this] {
        schedule();
        watchLag();
        emit currentChanged();
    });
    checkAll();
}

Results::~Results() = default;

std::shared_ptr<const Outcome> Results::outcome(ColumnId id) const {
    const auto found = m_state->entries.find(id);
    return found == m_state->entries.end() ? nullptr : found->second.outcome;
}

std::shared_ptr<const Outcome> Results::current() const {
    return outcome(m_state->document.selection().column);
}

bool Results::isUpToDate(ColumnId id) const {
    return m_state->entries.contains(id) && !m_state->stale.contains(id);
}

bool Results::isAwaitingCurrent() const {
    return m_state->stale.contains(m_state->document.selection().column);
}

bool Results::isLagging() const {
    return m_state->lagging;
}

std::size_t Results::pending() const {
    return m_state->stale.size();
}

bool Results::isChecking() const {
    return !m_state->running.empty();
}

void Results::selectSame(const Combination& combination) {
    const std::shared_ptr<const Outcome> outcome = current();
    m_state->document.selectCombination(outcome && outcome->result ? indexOfSame(combination, *outcome->result)
                                                                   : std::nullopt);
}

void Results::checkAll() {
    std::vector<ColumnId> ids;
    std::ranges::transform(m_state->document.project().columns, std::back_inserter(ids), &Column::id);
    invalidate(ids);
}

void Results::stop() {
    m_state->waiting.clear();
}

void Results::invalidate(const std::vector<ColumnId>& ids) {
    const bool isDragged = m_state->document.isInGesture();
    if (isDragged) {
        m_state->restTimer.start();
    }
    for (const ColumnId id : ids) {
        if (isDragged) {
            m_state->dragged.insert(id);
        } else {
            m_state->dragged.erase(id);
        }
        m_state->entries[id].revision = ++m_state->lastRevision;
        m_state->stale.insert(id);
        m_state->waiting.push_back(id); // a repeat is passed over when its turn comes
    }
    schedule();
}

void Results::forgetRemoved() {
    std::unordered_set<ColumnId> kept;
    for (const Column& column : m_state->document.project().columns) {
        kept.insert(column.id);
    }
    std::erase_if(m_state->entries, [&](const auto& entry) { return !kept.contains(entry.first); });
    std::erase_if(m_state->stale, [&](ColumnId id) { return !kept.contains(id); });
    std::erase_if(m_state->dragged, [&](ColumnId id) { return !kept.contains(id); });
}

void Results::schedule() {
    start(m_state->document.selection().column);
    while (!m_state->waiting.empty() && std::ssize(m_state->running) < QThread::idealThreadCount()) {
        start(m_state->waiting.front());
        m_state->waiting.pop_front();
    }
}

void Results::start(ColumnId id) {
    const bool isDragged = m_state->dragged.contains(id);
    if (!m_state->stale.contains(id) || !m_state->running.emplace(id, isDragged).second) {
        return;
    }
    runInBackground(*this, [this, column = m_state->document.toCheck(*m_state->document.column(id)),
                            revision = m_state->entries[id].revision, isDragged] {
        const auto outcome = std::make_shared<const Outcome>(outcomeOf(column, isDragged));
        return [this, outcome, revision, isDragged] { accept(outcome, revision, isDragged); };
    });
}

void Results::accept(std::shared_ptr<const Outcome> outcome, std::uint64_t revision, bool wasDragged) {
    const ColumnId id = outcome->column.id;
    m_state->running.erase({id, wasDragged});
    const auto entry = m_state->entries.find(id);
    if (entry == m_state->entries.end() || revision < entry->second.revisionOfOutcome) {
        m_state->waiting.push_back(id); // a newer check may have waited for this one
        schedule();
        return;
    }
    entry->second.revisionOfOutcome = revision;
    const std::shared_ptr<const Outcome> earlier = std::exchange(entry->second.outcome, std::move(outcome));
    if (entry->second.revision == revision) {
        m_state->stale.erase(id);
    } else {
        m_state->waiting.push_back(id);
    }
    schedule();
    if (const Selection& selection = m_state->document.selection(); id == selection.column && selection.combination) {
        const CombinationResult* selected = earlier ? shownCombination(*earlier, selection) : nullptr;
        selectSame(selected != nullptr ? selected->combination : Combination());
    }
    emit outcomeChanged(id);
    if (id == m_state->document.selection().column) {
        m_state->lagTimer.stop();
        watchLag();
        emit currentChanged();
    }
}

void Results::watchLag() {
    if (!isAwaitingCurrent()) {
        m_state->lagTimer.stop();
        setLagging(false);
    } else if (!m_state->lagTimer.isActive()) {
        m_state->lagTimer.start();
    }
}

void Results::setLagging(bool lagging) {
    if (std::exchange(m_state->lagging, lagging) != lagging) {
        emit laggingChanged(lagging);
    }
}

} // namespace prumo::ui
