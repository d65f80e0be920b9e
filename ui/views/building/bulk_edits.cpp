#include "ui/views/building/bulk_edits.h"

#include "ui/render/text/qt_wording.h"

#include <QRegularExpression>

namespace prumo::ui {

void BulkEdits::change(const QString& text, const std::function<void(Column&)>& edit) const {
    std::vector<Column> columns;
    for (const ColumnId id : m_ids) {
        edit(columns.emplace_back(*m_document.column(id)));
    }
    m_document.replaceColumns(text, std::move(columns));
}

std::vector<ColumnId> BulkEdits::duplicate() const {
    const std::set<ColumnId> chosen(m_ids.begin(), m_ids.end());
    std::vector<std::size_t> rows;
    const bool isDone = m_document.editProject(
        m_ids.size() == 1 ? tr("Duplicate a column") : tr("Duplicate columns"), [&](Project& project) {
            std::set<std::string> names;
            std::ranges::transform(project.columns, std::inserter(names, names.end()), &Column::name);
            for (Column& column : std::exchange(project.columns, {})) {
                project.columns.push_back(column);
                if (chosen.contains(column.id)) {
                    const std::string original = column.name;
                    for (int number = 2; !names.insert(column.name).second; ++number) {
                        column.name =
                            QStringLiteral("%1 (%2)").arg(toQt(original), QString::number(number)).toStdString();
                    }
                    column.id = 0;
                    column.group.clear(); // a copy is made to be changed
                    rows.push_back(project.columns.size());
                    project.columns.push_back(std::move(column));
                }
            }
        });
    if (!isDone) {
        return {};
    }
    std::vector<ColumnId> copies;
    std::ranges::transform(rows, std::back_inserter(copies),
                           [this](std::size_t row) { return m_document.project().columns[row].id; });
    return copies;
}

void BulkEdits::remove() const {
    const std::set<ColumnId> chosen(m_ids.begin(), m_ids.end());
    m_document.editProject(tr("Delete columns"), [&](Project& project) {
        std::erase_if(project.columns, [&](const Column& column) { return chosen.contains(column.id); });
    });
}

void BulkEdits::rename(const QString& pattern) const {
    static const QRegularExpression placeholder(QStringLiteral(R"(\{(n|line|storey|name)\})"));
    int number = 0;
    change(tr("Rename columns"), [&](Column& column) {
        ++number;
        const QHash<QString, QString> values{{"n", QString::number(number)},
                                             {"line", toQt(column.line)},
                                             {"storey", toQt(column.storey)},
                                             {"name", toQt(column.name)}};
        // One pass, so that braces in a line or a storey are never taken for a placeholder.
        QString name;
        qsizetype copied = 0;
        for (const QRegularExpressionMatch& match : placeholder.globalMatch(pattern)) {
            name += pattern.sliced(copied, match.capturedStart() - copied) + values.value(match.captured(1));
            copied = match.capturedEnd();
        }
        column.name = QString(name + pattern.sliced(copied)).trimmed().toStdString();
    });
}

QString BulkEdits::group(const QString& name) const {
    const std::span<const std::size_t> members = m_document.building().group(name.toStdString());
    const auto steel = [this](ColumnId id) { return steelAreaOf(m_document.column(id)->section); };
    const Column model = members.empty() ? *m_document.column(std::ranges::max(m_ids, {}, steel))
                                         : m_document.project().columns[members.front()];
    for (const ColumnId id : m_ids) {
        const Column& column = *m_document.column(id);
        if (column.section.isAssumed != model.section.isAssumed) {
            return tr("The section of “%1” was copied by an import. Give it or confirm it first. Nothing was grouped.")
                .arg(toQt(column.section.isAssumed ? column.name : model.name));
        }
        if (column.section.shape != model.section.shape) {
            return tr("“%1” and “%2” differ in shape or size, so they cannot share their bars. Nothing was grouped.")
                .arg(toQt(column.name), toQt(model.name));
        }
    }
    change(tr("Group columns"), [&](Column& column) {
        column.group = name.toStdString();
        column.section = model.section;
    });
    return {};
}

void BulkEdits::ungroup() const {
    change(tr("Ungroup columns"), [](Column& column) { column.group.clear(); });
}

QString BulkEdits::freshGroupName() const {
    for (int number = 1;; ++number) {
        if (QString name = QStringLiteral("G%1").arg(number); m_document.building().group(name.toStdString()).empty()) {
            return name;
        }
    }
}

} // namespace prumo::ui
