#include "core/codes/registry/working.h"
#include "core/formats/text.h"
#include "ui/render/memorial/chapters.h"

namespace prumo::ui::report {
namespace {

void writeCreepInputs(Writer& out, const CreepInputs& inputs) {
    out.add(Writer::facts(
        {{out.text(PRUMO_TEXT("core", "Relative humidity")), out.quantity(inputs.humidity, Dimension::Percent)},
         {out.text(PRUMO_TEXT("core", "Age at loading, in days")), out.quantity(inputs.ageAtLoading, Dimension::None)},
         {out.text(PRUMO_TEXT("core", "Perimeter open to the air")),
          out.quantity(inputs.dryingShare, Dimension::Percent)},
         {out.text(PRUMO_TEXT("core", "Cement")), out.text(namesOf(inputs.cement).label)}}));
}

void writeFrameInputs(Writer& out, const FrameInputs& frame, Support support) {
    TableBlock table = out.table({{out.text(PRUMO_TEXT("core", "End"))},
                                  {},
                                  {out.text(PRUMO_TEXT("core", "Width")), Dimension::Length},
                                  {out.text(PRUMO_TEXT("core", "Depth")), Dimension::Length},
                                  {out.text(PRUMO_TEXT("core", "Length")), Dimension::MemberLength}});
    const auto addEnd = [&](Station station, const Joint& joint) {
        const RichText end = out.text(namesOf(station).label);
        const auto addMember = [&](Text what, const FrameMember& member) {
            table.rows.push_back(
                {{end, out.text(what), out.number(member.width, Dimension::Length),
                  out.number(member.depth, Dimension::Length), out.number(member.length, Dimension::MemberLength)}});
        };
        if (joint.kind != Joint::Kind::Framed || joint.beams.empty()) {
            table.rows.push_back(
                {{end, out.text(namesOf(joint.kind == Joint::Kind::Fixed ? joint.kind : Joint::Kind::Pinned).label)}});
            return;
        }
        for (const FrameMember& beam : joint.beams) {
            addMember(PRUMO_TEXT("core", "Beam"), beam);
        }
        if (joint.nextColumn) {
            addMember(PRUMO_TEXT("core", "Next column"), *joint.nextColumn);
        }
    };
    if (support != Support::Cantilever) {
        addEnd(Station::Top, frame.top);
    }
    addEnd(Station::Bottom, frame.bottom);
    out.add(std::move(table));
}

void writeFloors(Writer& out, const std::vector<Floor>& floors) {
    DataTable table;
    table.add(DataColumn::numbers(PRUMO_TEXT("core", "Level"), Dimension::MemberLength), floors, &Floor::level);
    table.add(DataColumn::numbers(PRUMO_TEXT("core", "Horizontal force"), Dimension::Force), floors,
              &Floor::horizontalForce);
    table.add(DataColumn::numbers(PRUMO_TEXT("core", "Vertical force"), Dimension::Force), floors,
              &Floor::verticalForce);
    table.add(DataColumn::numbers(PRUMO_TEXT("core", "Displacement"), Dimension::Length), floors, &Floor::displacement);
    out.add(out.print(table));
}

void writeHelperInputs(Writer& out, const Column& column, const Working& working) {
    switch (working.helper) {
    case Working::Helper::Creep:
        writeCreepInputs(out, *column.concrete.creepInputs);
        break;
    case Working::Helper::EffectiveLength:
        writeFrameInputs(out, *column.member->frames[working.axis], column.member->support[working.axis]);
        break;
    case Working::Helper::Stability:
        writeFloors(out, column.member->sway[working.axis].floors);
        break;
    case Working::Helper::LateralLoad:
        const LateralLoad& lateral = column.loads.at(working.load).lateral[working.axis];
        out.add(Writer::facts({{out.text(PRUMO_TEXT("core", "Force at the top")),
                                Writer::symbol("H = ") + out.quantity(lateral.topForce, Dimension::Force)},
                               {out.text(PRUMO_TEXT("core", "Load along the height")),
                                Writer::symbol("q = ") + out.quantity(lateral.lineLoad, Dimension::LineLoad)}}));
        break;
    }
}

} // namespace

void writeLoadSources(Writer& out, const std::vector<Load>& loads) {
    std::map<std::string, std::vector<std::string>> namesByFile;
    for (const Load& load : loads) {
        namesByFile[load.importedFrom].push_back(load.name);
    }
    for (const auto& [file, names] : namesByFile) {
        if (file.empty()) {
            continue;
        }
        const std::vector<std::string_view> all(names.begin(), names.end());
        out.remark(out.text(names.size() == loads.size() ? PRUMO_TEXT("core", "The loads were imported from {file}.")
                                                         : PRUMO_TEXT("core", "Imported from {file}: {loads}."),
                            {{"file", file}, {"loads", listOfWords(all)}}));
    }
}

void writeWorkings(Writer& out, const Column& column) {
    for (const Working& working : workingsOf(column)) {
        out.heading(3, out.text(working.title(column)));
        writeHelperInputs(out, column, working);
        for (const TraceLine& line : working.steps.lines()) {
            out.step(line);
        }
        if (working.problem) {
            out.add(Paragraph{out.text(*working.problem), Tone::Bad});
        }
    }
}

} // namespace prumo::ui::report
