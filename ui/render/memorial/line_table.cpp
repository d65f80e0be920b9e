#include "core/codes/fire/fire_wording.h"
#include "core/codes/seismic/seismic_result.h"
#include "core/design/column_line.h"
#include "core/design/frame_rules.h"
#include "core/design/layouts.h"
#include "ui/render/memorial/building_chapters.h"
#include "ui/render/memorial/figures.h"
#include "ui/render/memorial/fire_chapter.h"

#include <algorithm>
#include <cctype>
#include <set>

namespace prumo::ui::report {
namespace {

constexpr double shareOfLabels = 0.26;
constexpr Text aboutBothAxes = PRUMO_TEXT("core", "about x / y");

/// A few columns of one line and one code, side by side, read downwards from their sections to their verdicts.
class LineTable {
public:
    LineTable(Writer& out, const Building& building, Places places) : m_out(out), m_places(std::move(places)) {
        for (const std::size_t place : m_places) {
            m_columns.push_back(&building.at(place));
        }
    }

    void write(bool byStorey, const BuildingFindings& findings) {
        addSections();
        addMembers();
        addGoverning();
        addEarthquake();
        addFire();
        addChecks(findings);

        const double share = (1.0 - shareOfLabels) / static_cast<double>(m_columns.size());
        TableBlock table = m_out.printAcross(m_data);
        table.keepWhole = true;
        table.shares.assign(m_columns.size() + 1, share);
        table.shares.front() = shareOfLabels;
        table.headers = {{m_out.text(PRUMO_TEXT("core", "Storey"))}, {m_out.text(PRUMO_TEXT("core", "Column"))}};
        QStringList anchors;
        for (const CheckedColumn* each : m_columns) {
            table.headers[0].push_back(Writer::literal(each->column.storey));
            table.headers[1].push_back(Writer::literal(each->column.name));
            anchors << anchor::lineTable(each->column.id);
        }
        if (!byStorey) {
            table.headers.erase(table.headers.begin());
        }
        Pictures sections = sectionsToScale(m_out, m_columns, share);
        sections.pictures.insert(
            sections.pictures.begin(),
            {.share = shareOfLabels,
             .caption = m_out.text(PRUMO_TEXT("core", "To one scale, with x to the right and y upwards"))});
        m_out.add(std::move(sections), anchors);
        m_out.add(std::move(table));
    }

private:
    using Kind = DataColumn::Kind;

    [[nodiscard]] static Cell dash() { return "–"; }
    [[nodiscard]] static DataColumn named(std::string_view symbol, Cell heading, Dimension dimension) {
        return {.heading = std::move(heading), .kind = Kind::Number, .dimension = dimension, .symbol = symbol};
    }

    /// "2.880 / 3.600"
    [[nodiscard]] Cell several(std::initializer_list<std::optional<double>> values, Dimension dimension) const {
        QStringList numbers;
        for (const std::optional<double> value : values) {
            numbers << m_out.number(value, dimension).plain();
        }
        return numbers.join(QStringLiteral("\u00a0/ ")).toStdString();
    }

    void addHeading(Text heading) {
        m_data.add({.heading = heading}, m_columns, [](const CheckedColumn*) { return Cell(); });
    }
    /// A column with bad input has no values.
    void add(DataColumn row, const std::function<Cell(const Column&, const ColumnResult&)>& cellOf) {
        m_data.add(std::move(row), m_columns, [&](const CheckedColumn* each) {
            return each->result ? cellOf(each->column, *each->result) : dash();
        });
    }
    /// A row that no column has a value in is left out.
    void addIfUsed(DataColumn row, const std::function<Cell(const Column&, const ColumnResult&)>& cellOf) {
        const auto cellIn = [&](const CheckedColumn* each) {
            return each->result ? cellOf(each->column, *each->result) : Cell();
        };
        if (!std::ranges::all_of(m_columns, &Cell::isBlank, cellIn)) {
            m_data.add(std::move(row), m_columns,
                       [&](const CheckedColumn* each) { return cellIn(each).isBlank() ? dash() : cellIn(each); });
        }
    }
    void addOfGoverning(DataColumn row,
                        const std::function<Cell(const CombinationResult&, const ColumnResult&)>& cellOf) {
        add(std::move(row), [&](const Column&, const ColumnResult& result) {
            return result.governing() != nullptr ? cellOf(*result.governing(), result) : dash();
        });
    }
    void addOfPlanes(const DataColumn& row, std::optional<double> PlaneResult::* value) {
        addOfGoverning(row, [&](const CombinationResult& governing, const ColumnResult&) {
            return several({governing.response.planes.x.*value, governing.response.planes.y.*value}, row.dimension);
        });
    }

    void addSections() {
        const Wording& wording = m_out.wording();
        add({.heading = PRUMO_TEXT("core", "Section"), .dimension = Dimension::Length},
            [&](const Column& column, const ColumnResult&) { return describeShape(column.section, wording); });
        add({.heading = PRUMO_TEXT("core", "Concrete")}, [](const Column& column, const ColumnResult& result) {
            const std::string_view name = classOf(result.code->info().concreteClasses, column.concrete.fck);
            return name.empty() || std::isdigit(name.front()) != 0
                       ? Cell(Quantity{column.concrete.fck, Dimension::Stress})
                       : Cell(name);
        });
        add({.heading = PRUMO_TEXT("core", "Bars")}, [&](const Column& column, const ColumnResult&) {
            Cell bars = column.section.bars.empty() ? dash() : Cell(describeBars(column, wording.decimalMark));
            bars.bold = true;
            return bars;
        });
        add(named("A_s", {}, Dimension::Area), [&](const Column& column, const ColumnResult&) {
            const SectionProperties properties = propertiesOf(column.section);
            Cell area = properties.steelArea;
            area.note = wording.quantity({properties.steelRatio(), Dimension::Percent});
            return area;
        });
        add({.heading = PRUMO_TEXT("core", "Ties"), .dimension = Dimension::Length}, [&](const Column& column,
                                                                                         const ColumnResult&) {
            Cell ties = column.section.ties ? Cell(describeTieSet(column, wording)) : dash();
            ties.note =
                column.section.ties && column.section.ties->spiral ? wording.text(PRUMO_TEXT("core", "Spiral")) : "";
            return ties;
        });
        addIfUsed({.heading = PRUMO_TEXT("core", "Cross-ties")}, [](const Column& column, const ColumnResult& result) {
            return tiesEveryBar(column, result) ? Cell(PRUMO_TEXT("core", "at every bar")) : Cell();
        });
        addIfUsed(named({}, PRUMO_TEXT("core", "End zones: spacing / length"), Dimension::Length),
                  [&](const Column& column, const ColumnResult& result) {
                      if (endZoneText(m_out, column, result).isEmpty()) {
                          return Cell();
                      }
                      const double length = column.section.ties->endLength.value_or(result.cage.endZoneLength);
                      return several(
                          {column.section.ties->spacingAtEnds(), length > 0.0 ? std::optional(length) : std::nullopt},
                          Dimension::Length);
                  });
    }

    void addMembers() {
        addHeading(PRUMO_TEXT("core", "Member"));
        add(named({}, PRUMO_TEXT("core", "Length"), Dimension::MemberLength),
            [](const Column& column, const ColumnResult&) {
                return column.member ? Cell(column.member->length) : dash();
            });
        add({.heading = PRUMO_TEXT("core", "Support, about x / y")}, [&](const Column& column, const ColumnResult&) {
            if (!column.member) {
                return dash();
            }
            const auto word = [&](Axis axis) {
                return m_out.wording().text(namesOf(column.member->support[axis]).label);
            };
            return Cell(word(Axis::X) == word(Axis::Y) ? word(Axis::X) : word(Axis::X) + " / " + word(Axis::Y));
        });
        addOfPlanes(named("l_e", aboutBothAxes, Dimension::MemberLength), &PlaneResult::effectiveLength);
        addOfPlanes(named("λ", aboutBothAxes, Dimension::Slenderness), &PlaneResult::slenderness);
        addOfPlanes(named("λ_{lim}", aboutBothAxes, Dimension::Slenderness), &PlaneResult::slendernessLimit);
        add({.heading = PRUMO_TEXT("core", "Method")},
            [](const Column&, const ColumnResult& result) { return Cell(namesOf(result.method)); });
    }

    void addFirstOrderMoments(Axis axis) {
        const bool withMiddle = std::ranges::any_of(m_columns, [axis](const CheckedColumn* each) {
            return each->result && each->result->governing() != nullptr &&
                   each->result->governing()->combination.actions.moments[axis].mid;
        });
        addOfGoverning(
            named(axis == Axis::X ? "M_x" : "M_y",
                  withMiddle ? PRUMO_TEXT("core", "top / middle / bottom") : PRUMO_TEXT("core", "top / bottom"),
                  Dimension::Moment),
            [&](const CombinationResult& governing, const ColumnResult&) {
                const MomentDiagram& moments = governing.combination.actions.moments[axis];
                return withMiddle ? several({moments.top, moments.mid, moments.bottom}, Dimension::Moment)
                                  : several({moments.top, moments.bottom}, Dimension::Moment);
            });
    }

    void addGoverning() {
        addHeading(PRUMO_TEXT("core", "Governing combination"));
        m_data.add(named({}, PRUMO_TEXT("core", "Combinations checked"), Dimension::Count), m_columns,
                   [](const CheckedColumn* each) { return static_cast<double>(each->combinationCount); });
        addOfGoverning(
            {.heading = PRUMO_TEXT("core", "Governed by")},
            [](const CombinationResult& governing, const ColumnResult&) { return describeGoverning(governing); });
        addOfGoverning(named("N", {}, Dimension::Force), [](const CombinationResult& governing, const ColumnResult&) {
            return governing.combination.actions.n;
        });
        addFirstOrderMoments(Axis::X);
        addFirstOrderMoments(Axis::Y);
        addOfPlanes(named("M_{tot}", aboutBothAxes, Dimension::Moment), &PlaneResult::total);
        const auto addChecked = [&](std::string_view symbol, Dimension dimension, double Forces::* value) {
            addOfGoverning(named(symbol, {}, dimension),
                           [value](const CombinationResult& governing, const ColumnResult& result) {
                               const bool giveTheRatio = governing.governing() != nullptr && !governing.governingStrip;
                               return giveTheRatio ? Cell(governingPair(governing, result).*value) : dash();
                           });
        };
        addChecked("N_{Sd}", Dimension::Force, &Forces::n);
        addChecked("M_{Sd,x}", Dimension::Moment, &Forces::mx);
        addChecked("M_{Sd,y}", Dimension::Moment, &Forces::my);
        addOfGoverning(
            {.heading = PRUMO_TEXT("core", "Section ratio"), .kind = Kind::Ratio},
            [](const CombinationResult& governing, const ColumnResult&) { return governing.sectionUtilisation; });
    }

    /// Mpr, Mn or MRc: those that give these columns their capacity shears.
    [[nodiscard]] std::set<std::string_view> hingeSymbols() const {
        std::set<std::string_view> symbols;
        for (const CheckedColumn* each : m_columns) {
            if (const CheckResult* check = each->result ? each->result->findCheck(seismicCheckId) : nullptr) {
                symbols.insert({check->seismic->planes.x.momentSymbol, check->seismic->planes.y.momentSymbol});
            }
        }
        symbols.erase(std::string_view());
        return symbols;
    }

    void addOfSeismic(DataColumn row, const std::function<Cell(const Column&, const SeismicResult&)>& cellOf) {
        addIfUsed(std::move(row), [&](const Column& column, const ColumnResult& result) {
            const CheckResult* check = result.findCheck(seismicCheckId);
            return check != nullptr ? cellOf(column, *check->seismic) : Cell();
        });
    }

    void addEarthquake() {
        if (std::ranges::none_of(m_columns, [](const CheckedColumn* each) {
                return each->result && each->column.concernsEarthquakes();
            })) {
            return;
        }
        const auto pair = [this](std::optional<double> first, std::optional<double> second, Dimension dimension) {
            return first || second ? several({first, second}, dimension) : Cell();
        };
        addHeading(PRUMO_TEXT("core", "Earthquake"));
        addOfSeismic({.heading = PRUMO_TEXT("core", "Seismic frame")}, [](const Column& column, const SeismicResult&) {
            return column.seismic.frame ? Cell(namesOf(*column.seismic.frame))
                                        : Cell(PRUMO_TEXT("core", "not checked"));
        });
        addOfSeismic(named({}, PRUMO_TEXT("core", "Clear height"), Dimension::MemberLength),
                     [](const Column& column, const SeismicResult&) {
                         const std::optional<double> height = checkedClearHeight(column);
                         return column.seismic.frame && height ? Cell(*height) : Cell();
                     });
        addOfSeismic({.heading = PRUMO_TEXT("core", "Drift is in the loads")},
                     [](const Column& column, const SeismicResult&) {
                         return column.seismic.driftChecked ? Cell(PRUMO_TEXT("core", "yes")) : Cell();
                     });
        addOfSeismic(named({}, PRUMO_TEXT("core", "Storey from the base"), Dimension::Count),
                     [](const Column& column, const SeismicResult&) {
                         return column.seismic.level ? Cell(*column.seismic.level) : Cell();
                     });
        addOfSeismic(named("N", PRUMO_TEXT("core", "least / largest"), Dimension::Force),
                     [&](const Column&, const SeismicResult& found) {
                         return pair(found.leastForce, found.largestForce, Dimension::Force);
                     });
        addOfSeismic(named({}, PRUMO_TEXT("core", "Confinement, needed / given"), Dimension::Percent),
                     [&](const Column&, const SeismicResult& found) {
                         return pair(found.confinementRequired, found.confinementProvided, Dimension::Percent);
                     });
        for (const std::string_view symbol : hingeSymbols()) {
            addOfSeismic(named(symbol, aboutBothAxes, Dimension::Moment),
                         [&](const Column&, const SeismicResult& found) {
                             const auto& [x, y] = found.planes;
                             return x.momentSymbol == symbol || y.momentSymbol == symbol
                                        ? pair(x.momentCapacity, y.momentCapacity, Dimension::Moment)
                                        : Cell();
                         });
        }
        for (const Axis axis : bothAxes) {
            addOfSeismic(named({},
                               Message{.text = PRUMO_TEXT("core", "Shear along {axis} / resistance"),
                                       .arguments = {{"axis", std::string(nameOf(axis))}}},
                               Dimension::Force),
                         [&](const Column&, const SeismicResult& found) {
                             const SeismicResult::Plane& plane = found.planes[other(axis)];
                             return pair(plane.designShear, plane.shearResistance, Dimension::Force);
                         });
        }
        addOfSeismic(named({}, PRUMO_TEXT("core", "Strong-column ratio, x / y"), Dimension::None),
                     [&](const Column&, const SeismicResult& found) {
                         return pair(found.planes.x.strongColumnRatio, found.planes.y.strongColumnRatio,
                                     Dimension::None);
                     });
    }

    void addOfFire(DataColumn row, const std::function<Cell(const Column&, const FireResult&)>& cellOf) {
        addIfUsed(std::move(row), [&](const Column& column, const ColumnResult& result) {
            return result.fire ? cellOf(column, *result.fire) : Cell();
        });
    }

    void addFire() {
        if (std::ranges::none_of(m_columns,
                                 [](const CheckedColumn* each) { return each->result && each->result->fire; })) {
            return;
        }
        const Wording& wording = m_out.wording();
        addHeading(PRUMO_TEXT("core", "Fire resistance"));
        addOfFire({.heading = PRUMO_TEXT("core", "Method in fire")}, [&](const Column&, const FireResult& fire) {
            Cell method = namesOf(fire.method);
            method.note = fire.rule ? wording.text(namesOf(*fire.rule).label) : "";
            return method;
        });
        addOfFire({.heading = PRUMO_TEXT("core", "Exposed faces")}, [&](const Column& column, const FireResult&) {
            return column.fire->exposed.empty() ? Cell() : Cell(exposedFacesText(*column.fire, wording));
        });
        addOfFire(named({}, PRUMO_TEXT("core", "Length in fire, about x / y"), Dimension::MemberLength),
                  [&](const Column& column, const FireResult&) {
                      const auto [x, y] = column.fire->effectiveLength;
                      return x || y ? several({x, y}, Dimension::MemberLength) : Cell();
                  });
        addOfFire({.heading = PRUMO_TEXT("core", "Combination in fire")}, [&](const Column&, const FireResult& fire) {
            return fire.governing() != nullptr ? Cell(wording.text(combinationLabel(*fire.governing()))) : Cell();
        });
        addOfFire(named({}, PRUMO_TEXT("core", "Axial force in fire"), Dimension::Force),
                  [](const Column&, const FireResult& fire) {
                      return fire.governing() != nullptr ? Cell(fire.governing()->actions.n) : Cell();
                  });
        addOfFire(named({}, PRUMO_TEXT("core", "Axis distance"), Dimension::Length),
                  [](const Column&, const FireResult& fire) {
                      return fire.axisDistance ? Cell(*fire.axisDistance) : Cell();
                  });
        addOfFire(named({}, PRUMO_TEXT("core", "Load level in fire"), Dimension::None), [&](const Column& column,
                                                                                            const FireResult& fire) {
            Cell level = fire.loadLevel ? Cell(*fire.loadLevel) : Cell();
            level.note = fire.loadLevel && column.fire->loadLevel ? wording.text(PRUMO_TEXT("core", "stated")) : "";
            return level;
        });
        addOfFire(named({}, PRUMO_TEXT("core", "Reached / required"), Dimension::Duration),
                  [&](const Column&, const FireResult& fire) {
                      Cell times = fireTimesText(fire, wording);
                      times.tone = fire.passes() ? Tone::Plain : Tone::Bad;
                      if (fire.secondOpinion) {
                          times.tone = Tone::Caution;
                          times.note = wording.text({.text = PRUMO_TEXT("core", "advanced only {advanced}"),
                                                     .arguments = {{"advanced", timeInFire(*fire.secondOpinion)}}});
                      }
                      return times;
                  });
    }

    [[nodiscard]] Cell cellOfCheck(const CheckResult& check) const {
        const std::optional<double> ratio = check.ratioToShow();
        Cell cell = ratio && check.status == CheckStatus::Pass ? Cell(*ratio) : Cell(namesOf(check.status));
        if (check.status != CheckStatus::Pass) {
            cell.note = ratio && check.status == CheckStatus::Fail ? m_out.ratio(ratio).plain().toStdString() : "";
            cell.tone = check.status == CheckStatus::NotChecked ? Tone::Caution : Tone::Bad;
        }
        if (check.summary && check.id == "strength") {
            cell.note = m_out.wording().text(*check.summary);
        }
        return cell;
    }

    [[nodiscard]] Cell cellOfVerdict(const CheckedColumn& checked) const {
        Cell cell = verdictWord(m_out, checked).plain().toStdString();
        cell.bold = true;
        cell.tone = toneOf(checked);
        if (checked.passes() && checked.result->hasWarnings()) {
            cell.note = m_out.wording().text(PRUMO_TEXT("core", "with warnings"));
            cell.tone = Tone::Caution;
        }
        return cell;
    }

    void addChecks(const BuildingFindings& findings) {
        addHeading(PRUMO_TEXT("core", "Utilisation"));
        std::vector<const CheckResult*> kinds;
        for (const CheckedColumn* each : m_columns) {
            for (const CheckResult& check :
                 each->result ? std::span(each->result->checks) : std::span<const CheckResult>()) {
                if (std::ranges::count(kinds, check.id, &CheckResult::id) == 0) {
                    kinds.push_back(&check);
                }
            }
        }
        for (const CheckResult* kind : kinds) {
            add({.heading = kind->label, .kind = Kind::Ratio}, [&](const Column&, const ColumnResult& result) {
                const auto own = std::ranges::find(result.checks, kind->id, &CheckResult::id);
                return own != result.checks.end() ? cellOfCheck(*own) : dash();
            });
        }
        m_data.add({.heading = PRUMO_TEXT("core", "Verdict")}, m_columns,
                   [this](const CheckedColumn* each) { return cellOfVerdict(*each); });
        if (std::ranges::any_of(m_places, [&](std::size_t place) { return !findings.numbersFor(place).empty(); })) {
            m_data.add({.heading = PRUMO_TEXT("core", "Warnings in the summary")}, m_places, [&](std::size_t place) {
                const std::string numbers = findings.numbersFor(place);
                Cell cell = numbers.empty() ? dash() : Cell(numbers);
                cell.tone = numbers.empty() ? Tone::Plain : Tone::Caution;
                return cell;
            });
        }
    }

    Writer& m_out;
    Places m_places;
    std::vector<const CheckedColumn*> m_columns;
    DataTable m_data;
};

/// A table gives a polygon's overall size alone.
void writePolygonsOfTable(Writer& out, const Building& building, const Building::Line& line, const Places& table) {
    std::vector<std::pair<const Polygon*, Places>> polygons;
    for (const std::size_t place : table) {
        const CheckedColumn& each = building.at(place);
        if (const auto* polygon = std::get_if<Polygon>(&each.column.section.shape); polygon != nullptr && each.result) {
            const auto known =
                std::ranges::find_if(polygons, [&](const auto& listed) { return *listed.first == *polygon; });
            (known != polygons.end() ? *known : polygons.emplace_back(polygon, Places())).second.push_back(place);
        }
    }
    for (const auto& [polygon, places] : polygons) {
        out.introduce(out.text(PRUMO_TEXT("core", "Vertices (x; y) [{unit}]"),
                               {{"unit", std::string(out.wording().unit(Dimension::Length).symbol)}}) +
                      Writer::literal(": " + building.namesIn(line, places, out.wording())));
        writeVertices(out, *polygon);
    }
}

} // namespace

void writeLine(Writer& out, const Building& building, const Building::Line& line, const BuildingFindings& findings) {
    for (const Places& places : line.tables) {
        const bool isLong = std::ranges::any_of(
            places, [&](std::size_t place) { return building.at(place).column.concernsEarthquakes(); });
        out.add(PageBreak{.onePage = true, .leastScale = isLong ? 0.78 : 0.85});
        if (&places == &line.tables.front()) {
            out.heading(1, line.name.empty() ? out.text(PRUMO_TEXT("core", "Columns in no line"))
                                             : out.text(PRUMO_TEXT("core", "Line {name}"), {{"name", line.name}}));
        }
        const CodeInfo* code = termsFor(building.at(places.front()));
        out.useTermsOf(code);
        if (code != nullptr && building.codes().size() > 1) {
            out.heading(3, Writer::literal(code->name));
        }
        LineTable(out, building, places).write(!line.name.empty(), findings);
        writeFindingsOfTable(out, building, line, places, findings);
        writePolygonsOfTable(out, building, line, places);
    }
    out.useTermsOf(building.commonTerms());
}

} // namespace prumo::ui::report
