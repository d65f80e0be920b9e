#include "ui/window/results/method_results.h"

#include "core/design/check.h"

namespace prumo::ui {

MethodResults::MethodResults(QObject* parent) : QObject(parent) {
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(120));
    connect(&m_pause, &QTimer::timeout, this, &MethodResults::checkOthers);
}

void MethodResults::follow(std::shared_ptr<const Outcome> outcome) {
    if (outcome != m_outcome) {
        m_outcome = std::move(outcome);
        m_pause.start();
    }
}

std::vector<MethodResults::Entry> MethodResults::entries() const {
    const ColumnResult& own = *m_outcome->result;
    const bool othersApply =
        m_othersOf && m_othersOf->column.id == m_outcome->column.id && m_othersOf->result->code == own.code;
    std::vector<Entry> entries;
    if (!own.code->info().offers(own.method)) {
        entries.push_back({own.method, &own, true, true});
    }
    for (const Method method : own.code->info().methods) {
        if (method == own.method) {
            entries.push_back({method, &own, true, true});
        } else if (method != Method::Section && m_outcome->column.member) {
            const auto found = std::ranges::find(m_others, method, &ColumnResult::method);
            const ColumnResult* other = othersApply && found != m_others.end() ? &*found : nullptr;
            entries.push_back({method, other, false, m_othersOf == m_outcome});
        }
    }
    return entries;
}

void MethodResults::checkOthers() {
    m_job.request([outcome = m_outcome] { return checkByEachMethod(outcome->column); },
                  [this, outcome = m_outcome](std::vector<ColumnResult> results, bool) {
                      m_others = std::move(results);
                      m_othersOf = outcome;
                      emit changed();
                  });
}

} // namespace prumo::ui
