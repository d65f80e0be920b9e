#include "ui/views/column/loads/load_fields.h"

#include "core/model/names.h"
#include "ui/render/text/qt_wording.h"

#include <QCoreApplication>

namespace prumo::ui {
namespace {

class LoadFields {
    Q_DECLARE_TR_FUNCTIONS(LoadFields)
public:
    LoadFields() {
        addWords("name", tr("Name"), tr("The load's name"), &Load::name);
        addChoice<LoadKind>(
            "kind", tr("Kind"),
            tr("A design load is already factored. The other kinds are characteristic, and the code combines them"),
            [](const Load& load) { return load.kind; }, [](Load& load, LoadKind kind) { load.kind = kind; });
        addNumber("n_kn", tr("N"), tr("Axial force; compression is positive"), Dimension::Force,
                  [](auto& load) -> auto& { return load.n; });
        std::ranges::for_each(bothAxes, [this](Axis axis) { addEndMoments(axis); });
        std::ranges::for_each(bothAxes, [this](Axis axis) { addSwayMoments(axis); });
        addOptionalForces();
        addCharacteristicFields();
    }

    std::vector<LoadField> all;

private:
    static std::function<bool(const Load&)> only(LoadKind kind) {
        return [kind](const Load& load) { return load.kind == kind; };
    }

    void addEndMoments(Axis axis) {
        const QString name = toQt(nameOf(axis));
        const QString sign = tr("Positive compresses the +%1 face; the same sign at both ends is single curvature")
                                 .arg(toQt(nameOf(other(axis))));
        addNumber(QStringLiteral("m%1_top_knm").arg(name), tr("M%1 top").arg(name),
                  tr("First-order moment about %1 at the top. %2").arg(name, sign), Dimension::Moment,
                  [axis](auto& load) -> auto& { return load.moments[axis].top; });
        addNumber(QStringLiteral("m%1_bottom_knm").arg(name), tr("M%1 bottom").arg(name),
                  tr("First-order moment about %1 at the bottom. %2").arg(name, sign), Dimension::Moment,
                  [axis](auto& load) -> auto& { return load.moments[axis].bottom; });
    }

    void addSwayMoments(Axis axis) {
        const QString name = toQt(nameOf(axis));
        addSwayMoment(QStringLiteral("m%1_top_sway_knm").arg(name), tr("M%1 sway top").arg(name), axis,
                      &MomentDiagram::top);
        addSwayMoment(QStringLiteral("m%1_bottom_sway_knm").arg(name), tr("M%1 sway bottom").arg(name), axis,
                      &MomentDiagram::bottom);
    }

    /// An empty cell and a typed 0 differ, and both ends of a load are either given or empty.
    void addSwayMoment(const QString& key, const QString& heading, Axis axis, double MomentDiagram::* end) {
        add({.key = key,
             .heading = heading,
             .meaning = tr("The end moment about %1 that comes from the storey's drift. It adds to the other moment at "
                           "that end. With both ends empty, all the moments of a design load or a wind count as sway; "
                           "type 0 if none does")
                            .arg(toQt(nameOf(axis))),
             .type = LoadField::Type::OptionalNumber,
             .dimension = Dimension::Moment,
             .get = [=](const Load& load) { return load.givesSway(axis) ? load.swayMoments[axis].*end : QVariant(); },
             .set =
                 [=](Load& load, const QVariant& value) {
                     load.swayMoments[axis].*end = value.toDouble();
                     load.statesNoSway[axis] = value.isValid() && load.swayMoments[axis].largerEnd() == 0.0;
                 }})
            .isNeededBy = [axis](const Column& column) {
            return (column.member && column.member->support[axis] == Support::Sway) ||
                   std::ranges::any_of(column.loads, [axis](const Load& load) { return load.givesSway(axis); });
        };
    }

    void addOptionalForces() {
        for (const Axis axis : bothAxes) {
            const QString name = toQt(nameOf(axis));
            addNumber(
                QStringLiteral("m%1_mid_knm").arg(name), tr("M%1 mid").arg(name),
                tr("First-order moment about %1 at mid-height, under a transverse load. Empty for none").arg(name),
                Dimension::Moment, [axis](auto& load) -> auto& { return load.moments[axis].mid; });
        }
        const QString shear = tr("Shear along %1. Left empty, it follows from the moments");
        addNumber("vx_kn", tr("Vx"), shear.arg(u'x'), Dimension::Force, [](auto& load) -> auto& { return load.vx; });
        addNumber("vy_kn", tr("Vy"), shear.arg(u'y'), Dimension::Force, [](auto& load) -> auto& { return load.vy; });
        LoadField& sustained = addNumber("sustained_ratio", tr("Sustained\nratio"),
                                         tr("The share of a design load that lasts, from 0 to 1"), Dimension::None,
                                         [](auto& load) -> auto& { return load.sustainedRatio; });
        sustained.fallback = Load::defaultSustainedRatio;
        sustained.appliesTo = only(LoadKind::Design);
        addFlag("envelope", tr("From an\nenvelope"),
                tr("The forces are the extremes of an imported envelope, and need not act together"), &Load::envelope)
            .isNeededBy = [](const Column& column) { return std::ranges::any_of(column.loads, &Load::envelope); };
    }

    void addCharacteristicFields() {
        const auto characteristic = [](const Load& load) { return load.kind != LoadKind::Design; };
        addWords("group", tr("Group"), tr("Loads of one group never act together. Winds with no group share one"),
                 &Load::group)
            .appliesTo = characteristic;
        addChoice<LiveCategory>(
            "category", tr("Category"), tr("The use of the floor, which picks the combination factors ψ"),
            [](const Load& load) { return load.category.value_or(LiveCategory::Residential); },
            [](Load& load, LiveCategory category) { load.category = category; })
            .appliesTo = only(LoadKind::Live);
        all.push_back({.key = "reversible",
                       .heading = tr("Reversible"),
                       .meaning = tr("The load also acts with its signs reversed"),
                       .type = LoadField::Type::Flag,
                       .get = [](const Load& load) { return load.reversible.value_or(load.kind == LoadKind::Wind); },
                       .set = [](Load& load, const QVariant& value) { load.reversible = value.toBool(); },
                       .appliesTo = characteristic});
        addFlag("independent", tr("Own\nfactor"),
                tr("This permanent load may be favourable while the others are not, or the other way round"),
                &Load::independent)
            .appliesTo = only(LoadKind::Permanent);
        addFlag("strength_level", tr("Strength\nlevel"),
                tr("This wind is already an ultimate value, for codes that know one"), &Load::strengthLevel)
            .appliesTo = only(LoadKind::Wind);
    }

    LoadField& add(LoadField field) { return all.emplace_back(std::move(field)); }

    /// `member(load)` refers to a double or to an optional one.
    template <typename Access>
    LoadField& addNumber(const QString& key, const QString& heading, const QString& meaning, Dimension dimension,
                         Access member) {
        constexpr bool required = std::is_same_v<decltype(member(std::declval<Load&>())), double&>;
        return add({key, heading, meaning, required ? LoadField::Type::Number : LoadField::Type::OptionalNumber,
                    dimension,
                    [member](const Load& load) {
                        const std::optional<double> value = member(load);
                        return value ? QVariant(*value) : QVariant();
                    },
                    [member](Load& load, const QVariant& value) {
                        member(load) = {};
                        if (value.isValid()) {
                            member(load) = value.toDouble();
                        }
                    }});
    }

    LoadField& addWords(const QString& key, const QString& heading, const QString& meaning,
                        std::string Load::* member) {
        return add({key, heading, meaning, LoadField::Type::Words, Dimension::None,
                    [member](const Load& load) { return toQt(load.*member); },
                    [member](Load& load, const QVariant& value) { load.*member = value.toString().toStdString(); }});
    }

    LoadField& addFlag(const QString& key, const QString& heading, const QString& meaning, bool Load::* member) {
        return add({key, heading, meaning, LoadField::Type::Flag, Dimension::None,
                    [member](const Load& load) { return load.*member; },
                    [member](Load& load, const QVariant& value) { load.*member = value.toBool(); }});
    }

    template <typename Enum>
    LoadField& addChoice(const QString& key, const QString& heading, const QString& meaning, Enum (*get)(const Load&),
                         void (*set)(Load&, Enum)) {
        LoadField& field =
            add({key, heading, meaning, LoadField::Type::Choice, Dimension::None,
                 [get](const Load& load) { return static_cast<int>(&namesOf(get(load)) - Names<Enum>::all.data()); },
                 [set](Load& load, const QVariant& value) { set(load, Names<Enum>::all.at(value.toInt()).value); }});
        std::ranges::transform(Names<Enum>::all, std::back_inserter(field.choices), &Named<Enum>::label);
        return field;
    }
};

} // namespace

std::vector<LoadField> loadFields() {
    return LoadFields().all;
}

} // namespace prumo::ui
