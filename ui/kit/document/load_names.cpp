#include "ui/kit/document/load_names.h"

#include <QCoreApplication>
#include <algorithm>

namespace prumo::ui {
namespace {

QString nameStemOf(LoadKind kind) {
    switch (kind) {
    case LoadKind::Design:
        return QCoreApplication::translate("LoadFields", "ULS %1");
    case LoadKind::Permanent:
        return QStringLiteral("G%1");
    case LoadKind::Live:
        return QStringLiteral("Q%1");
    case LoadKind::Wind:
        return QStringLiteral("W%1");
    case LoadKind::Snow:
        break;
    }
    return QStringLiteral("S%1");
}

} // namespace

bool hasFreshName(const Load& load) {
    const QString name = QString::fromStdString(load.name);
    const QString number = name.mid(nameStemOf(load.kind).indexOf(u'%'));
    return number.toInt() > 0 && nameStemOf(load.kind).arg(number) == name;
}

std::string freshLoadName(const std::vector<Load>& loads, LoadKind kind) {
    const QString stem = nameStemOf(kind);
    for (auto number = std::ranges::count(loads, kind, &Load::kind) + 1;; ++number) {
        std::string name = stem.arg(number).toStdString();
        if (std::ranges::count(loads, name, &Load::name) == 0) {
            return name;
        }
    }
}

} // namespace prumo::ui
