"""Reads column sheets from a DXF file as a steel fixer would, from lines and text alone, and prints what is wrong.

usage: read_sheets.py SHEETS.dxf NEEDS.json
NEEDS gives the lap that each storey needs, in mm: {line: [{diameter: lap}, ...]}, from the bottom up.
"""

import importlib
import json
import math
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise

Point = tuple[float, float]
Box = tuple[float, float, float, float]
CUT_LABEL = re.compile(r"(\d+) (N\d+) (\S+) L=(.+)")
INCH_BARS = {"#3": 0.375, "#4": 0.5, "#5": 0.625, "#6": 0.75, "#7": 0.875, "#8": 1.0, "#9": 1.128, "#10": 1.27}
SLACK = 1.0  # mm


@dataclass
class Item:
    layer: str
    points: list[Point]
    closed: bool = False
    radius: float = 0.0
    text: str = ""
    height: float = 0.0
    upright: bool = False

    @property
    def at(self) -> Point:
        return self.points[0]

    @property
    def box(self) -> Box:
        xs, ys = zip(*self.points, strict=True)
        return min(xs) - self.radius, min(ys) - self.radius, max(xs) + self.radius, max(ys) + self.radius

    @property
    def edges(self) -> list[tuple[Point, Point]]:
        return list(pairwise(self.points + self.points[: self.closed]))

    def distance(self, point: Point) -> float:
        if self.radius:
            return abs(math.dist(point, self.at) - self.radius)
        return min(to_segment(point, *edge) for edge in self.edges)

    def encloses(self, point: Point) -> bool:
        if self.radius:
            return math.dist(point, self.at) < self.radius
        x, y = point
        crossed = [a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1]) for a, b in self.edges if (a[1] > y) != (b[1] > y)]
        return sum(each > x for each in crossed) % 2 == 1


@dataclass
class Bar:
    """One of the bars that are drawn beside an elevation."""

    mark: str
    diameter: float
    bottom: float
    top: float
    crank: float
    has_foot: bool
    has_coupler: bool


@dataclass
class Storey:
    foot: float
    top: float
    places: list[tuple[Point, str, float]] = field(default_factory=list)  # of its bars: from the centre, mark, diameter
    dowels: list[tuple[Point, str, float]] = field(default_factory=list)


def to_segment(point: Point, a: Point, b: Point) -> float:
    dx, dy = b[0] - a[0], b[1] - a[1]
    along = max(0.0, min(1.0, ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy or 1.0)))
    return math.dist(point, (a[0] + along * dx, a[1] + along * dy))


def within(items: Iterable[Item], box: Box) -> list[Item]:
    return [each for each in items if box[0] < each.at[0] < box[2] and box[1] < each.at[1] < box[3]]


def read_items(path: str) -> list[Item]:
    ezdxf = importlib.import_module("ezdxf")  # it ships no type information
    drawing = ezdxf.readfile(path)
    unit = 25.4 if drawing.units == 1 else 1.0
    items = []
    for entity in drawing.modelspace():
        dxf, layer = entity.dxf, entity.dxf.layer.removeprefix("PRUMO-")
        if entity.dxftype() == "TEXT":
            at = [(dxf.align_point[0] * unit, dxf.align_point[1] * unit)]
            words = ezdxf.decode_dxf_unicode(dxf.text).strip()
            words = re.sub(r"\bMK(?=\d)", "N", re.sub(r"(#\d+) (MK\d+)", r"\2 \1", words))  # as metric sheets have it
            items.append(Item(layer, at, text=words, height=dxf.height * unit, upright=dxf.rotation > 45))
        elif entity.dxftype() == "CIRCLE":
            items.append(Item(layer, [(dxf.center[0] * unit, dxf.center[1] * unit)], radius=dxf.radius * unit))
        else:
            items.append(Item(layer, [(x * unit, y * unit) for x, y in entity.get_points("xy")], entity.closed))
    return items


def length_of(text: str, unit: float = 1.0) -> float:
    """Of "354" in the given unit, or of feet and inches."""
    if not text.endswith('"'):
        return float(text) * unit
    feet, _, inches = text.lstrip("+-").removesuffix('"').rpartition("'-")
    return (-25.4 if text[0] == "-" else 25.4) * float(12 * int(feet or 0) + sum(map(Fraction, inches.split())))


def diameter_of(size: str) -> float:
    return 25.4 * INCH_BARS[size] if size in INCH_BARS else float(size.removeprefix("Ø"))


def rows_of(items: Iterable[Item]) -> list[list[str]]:
    rows = defaultdict(list)
    for item in sorted(items, key=lambda each: each.at):
        if item.text and item.layer == "SCHEDULE":
            rows[round(item.at[1])].append(item.text)
    return [rows[y] for y in sorted(rows, reverse=True)]


def all_paired(count: int, others: int, suits: Callable[[int, int], bool]) -> bool:
    """Whether each of the first can have one of the others to itself."""
    partner: dict[int, int] = {}

    def place(one: int, tried: set[int]) -> bool:
        for other in range(others):
            if other not in tried and suits(one, other):
                tried.add(other)
                if other not in partner or place(partner[other], tried):
                    partner[other] = one
                    return True
        return False

    return all(place(one, set()) for one in range(count))


class Detail:
    """One part of a line's drawing."""

    def __init__(self, items: list[Item], faults: list[str], seen: Counter[str]) -> None:
        self.items, self.faults, self.seen = items, faults, seen
        self.texts = [each for each in items if each.text]
        largest = max(each.height for each in self.texts)
        self.names = " ".join(each.text for each in self.texts if each.height == largest).split(" = ")
        self.stamp = " ".join(each.text for each in self.texts if each.layer == "STAMP")
        self.levels = self.read_levels()
        (low_y, low), (high_y, high) = self.levels[0], self.levels[-1]
        self.scale = (high - low) / (high_y - low_y)
        self.bars = self.read_bars()
        self.storeys = [Storey(foot, top) for (_, foot), (_, top) in pairwise(self.levels)]
        outlines = [each for each in self.layer("CONCRETE") if each.closed or each.radius]
        self.expect(len(outlines) == len(self.storeys), "a storey has no section")
        for storey, outline in zip(self.storeys, sorted(outlines, key=lambda each: each.box[1]), strict=False):
            self.read_section(storey, outline)
        self.table = [row for row in rows_of(items) if re.fullmatch(r"N\d+", row[0])]
        self.check_counts()

    def expect(self, holds: bool, fault: str) -> None:
        if not holds:
            self.faults.append(f"{self.names[0]}: {fault}")

    def layer(self, name: str) -> list[Item]:
        return [each for each in self.items if each.layer == name and not each.text]

    def read_levels(self) -> list[tuple[float, float]]:
        ruled = [each.at[1] for each in self.layer("LEVELS") if len(each.points) == 2]
        named = [each for each in self.texts if each.layer == "LEVELS"]
        return sorted((max(y for y in ruled if y < each.at[1]), length_of(each.text, 1000.0)) for each in named)

    def level_at(self, y: float) -> float:
        return self.levels[0][1] + (y - self.levels[0][0]) * self.scale

    def read_bars(self) -> list[Bar]:
        bars = []
        couplers = [each for each in self.layer("LAPS") if each.closed]
        shapes = [each for each in self.layer("SHAPES") if not each.closed]
        for label in self.texts:
            if label.upright and (found := CUT_LABEL.fullmatch(label.text)):
                shape = min(shapes, key=lambda each: each.distance(label.at))
                diameter, cut = diameter_of(found[3]), length_of(found[4])
                drawn = self.scale * sum(math.dist(*edge) for edge in shape.edges)
                bends = sum(abs(a[1] - b[1]) < 0.01 for a, b in shape.edges)
                is_as_cut = -2.5 * diameter * bends - SLACK < cut - drawn < 26  # less its bends, and rounded up
                self.expect(is_as_cut, f"{label.text} is drawn {drawn:.0f} long")
                crank = sum(abs(a[0] - b[0]) * self.scale for a, b in shape.edges if abs(a[1] - b[1]) > 0.01)
                for a, b in shape.edges:
                    rise, offset = abs(b[1] - a[1]), abs(b[0] - a[0])
                    self.expect(rise < 0.01 or rise > 5.99 * offset, "a crank is too steep")
                ends = self.level_at(shape.box[1]), self.level_at(shape.box[3])
                has_foot = abs(shape.points[0][1] - shape.points[1][1]) < 0.01
                is_coupled = any(each.encloses(shape.points[-1]) for each in couplers)
                bars += [Bar(found[2], diameter, *ends, crank, has_foot, is_coupled)] * int(found[1])
                self.seen.update(cranks=int(crank > 0), couplers=int(is_coupled), legs=int(bends > has_foot))
        return bars

    def read_section(self, storey: Storey, outline: Item) -> None:
        left, bottom, right, top = outline.box
        centre = (left + right) / 2, (bottom + top) / 2
        beside = [each for each in self.texts if each.at[0] > left - 400 and not each.upright]
        covers = [each for each in beside if ", cover " in each.text]
        facts = min((each for each in covers if each.at[1] > top), key=lambda each: each.at[1])
        lower = [each.at[1] for each in covers if each.at[1] < bottom]
        block = [each for each in beside if max(lower, default=-math.inf) < each.at[1] < facts.at[1]]
        listed = [found for each in block if (found := re.fullmatch(r"(\d+) (N\d+) (\S+)( \((\w+)\))?", each.text))]
        tags = [each for each in self.texts if each.layer == "TEXT" and re.fullmatch(r"N\d+", each.text)]
        leaders = within(self.layer("DIMENSIONS"), outline.box)
        bars = [each for each in within(self.layer("BARS"), outline.box) if each.radius]
        dowels = [each for each in within(self.layer("LAPS"), outline.box) if each.radius]
        untagged = next((found[2] for found in listed if found[5] == "untagged"), listed[0][2])
        for circles, places, is_dowel in ((bars, storey.places, False), (dowels, storey.dowels, True)):
            marks = [found[2] for found in listed if (found[5] == "dowels") == is_dowel for _ in range(int(found[1]))]
            usual = marks[0] if is_dowel and marks else untagged
            for circle in circles:
                ends = [each.points[1] for each in leaders if math.dist(each.at, circle.at) < 0.01]
                named = [each for each in tags if each.text in marks]
                mark = min(named, key=lambda each: math.dist(each.at, ends[0])).text if ends else usual
                places.append(((circle.at[0] - centre[0], circle.at[1] - centre[1]), mark, 2 * circle.radius))
            self.expect(sorted(marks) == sorted(mark for _, mark, _ in places), "a section's tags are not its list")
        self.seen.update(dowels=len(dowels))
        tie = next(diameter_of(found[3]) for each in block if (found := CUT_LABEL.fullmatch(each.text)))
        self.check_ties(outline, bars, length_of(facts.text.rpartition("cover ")[2]), tie)

    def check_ties(self, outline: Item, bars: list[Item], cover: float, tie: float) -> None:
        ties = within(self.layer("TIES"), outline.box)
        for each in ties:
            for a, b in each.edges:
                for point in (a, b, ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)):
                    is_covered = outline.encloses(point) and outline.distance(point) > cover + tie / 2 - SLACK
                    self.expect(is_covered, "a tie is in the cover")
        closed = [each for each in ties if each.closed]
        for bar in bars:
            reach = bar.radius + tie / 2 - SLACK
            is_held = any(each.encloses(bar.at) and each.distance(bar.at) > reach for each in closed)
            self.expect(is_held, "a bar is outside the ties")
        for corner in (point for each in closed if not outline.radius for point in each.points):
            is_filled = any(math.dist(corner, bar.at) < math.sqrt(2) * (bar.radius + tie / 2) + SLACK for bar in bars)
            self.expect(is_filled, "a tie's corner has no bar")
        for cross_tie in (each for each in ties if not each.closed and len(each.points) > 2):
            self.seen.update(["cross_ties"])
            for hook in (cross_tie.points[:4], cross_tie.points[:-5:-1]):
                loop = Item("", hook, closed=True)
                inside = [bar for bar in bars if loop.encloses(bar.at)]
                is_hooked = any(to_segment(bar.at, *hook[1:3]) < bar.radius + tie for bar in inside)
                self.expect(is_hooked, "a cross-tie's hook holds no bar")

    def check_counts(self) -> None:
        """The bar list is the labels of the shapes, and the ties' zones place as many as are bent."""
        labelled: Counter[tuple[str, str, str]] = Counter()
        bent: Counter[str] = Counter()
        placed: Counter[str] = Counter()
        for each in self.texts:
            if found := CUT_LABEL.fullmatch(each.text):
                labelled[found[2], found[3], found[4]] += int(found[1]) * len(self.names)
                bent[found[2]] += 0 if each.upright else int(found[1])
            elif found := re.fullmatch(r"(\d+) (?:× \()?(.*?)\)? @ .*", each.text):
                for pieces, mark in re.findall(r"(?:(\d+) )?(N\d+)", found[2]):
                    placed[mark] += int(found[1]) * int(pieces or 1)
        listed = Counter({(row[0], row[3], row[5]): int(row[4]) for row in self.table})
        self.expect(labelled == listed, "the list is not the sum of the labels")
        self.expect(placed == bent, "the zones do not place the ties that are bent")


def check_continuity(name: str, parts: list[Detail], needs: list[dict[str, float]]) -> list[str]:
    bars = [bar for part in parts for bar in part.bars]
    storeys = sorted((storey for part in parts for storey in part.storeys), key=lambda each: each.foot)
    if len(storeys) != len(needs):
        return [f"{name}: {len(storeys)} storeys are drawn"]

    def reaching_the_top(storey: Storey, places: Sequence[tuple[Point, str, float]]) -> list[Bar]:
        marks = {mark for _, mark, _ in places}
        return [bar for bar in bars if bar.mark in marks and bar.bottom < storey.top - 100 < bar.top]

    def need(index: int, bar: Bar) -> float:
        return min(needs[max(index, 0)].items(), key=lambda each: abs(float(each[0]) - bar.diameter))[1]

    def is_spliced(index: int, lower: Bar, upper: Bar) -> bool:
        if lower.has_coupler:
            return abs(lower.top - upper.bottom) < SLACK
        overlap = min(lower.top, upper.top) - max(lower.bottom, upper.bottom)
        return overlap > max(need(index - 1, lower), need(index, upper)) - SLACK

    faults = []
    for index, storey in enumerate(storeys):
        own = reaching_the_top(storey, storey.places)
        in_section = Counter((mark, round(diameter + 0.01)) for _, mark, diameter in storey.places)
        if Counter((bar.mark, round(bar.diameter + 0.01)) for bar in own) != in_section:
            faults.append(f"storey {index} has other bars in its section than up to its top")
        own = [bar for bar in own if not (bar.has_foot and bar.bottom < storey.foot)]
        if index == 0:
            partners = [bar for bar in bars if bar.has_foot and bar.bottom < storey.foot - 10 * bar.diameter]
        else:
            below = storeys[index - 1]
            mains, dowels = reaching_the_top(below, below.places), reaching_the_top(below, below.dowels)
            partners = mains + dowels
            hanging = [bar for bar in own if bar.bottom < storey.foot - SLACK]
            for bar in dowels + hanging:
                overlaps = (min(main.top, storey.foot) - max(main.bottom, bar.bottom) for main in mains)
                if max(overlaps) < max(need(index - 1, bar), need(index, bar)) - SLACK:
                    faults.append(f"{bar.mark} is not anchored under storey {index}")
            own = [bar for bar in own if bar not in hanging]
            rising = {bar.mark: bar for bar in partners if bar.top > storey.foot}
            under = [(at, rising[mark]) for at, mark, _ in below.places + below.dowels if mark in rising]

            def is_near(one: int, other: int) -> bool:
                at, bar = under[other]
                reach = 6.0 if bar.has_coupler else min(150.0, 10 * bar.diameter)
                return math.dist(storey.places[one][0], at) <= bar.crank + reach

            if not hanging and not all_paired(len(storey.places), len(under), is_near):
                faults.append(f"a bar of storey {index} has none near it from below")
        if not all_paired(len(own), len(partners), lambda one, other: is_spliced(index, partners[other], own[one])):
            faults.append(f"a bar of storey {index} is not spliced by what both storeys need")
    if any(bar.top > storeys[-1].top - 20 for bar in bars):
        faults.append("a bar comes out of the roof")
    return [f"{name}: {fault}" for fault in faults]


def summary_faults(rows: list[list[str]], details: list[Detail], foot: bool) -> list[str]:
    metres, kilograms = (0.3048, 0.45359237) if foot else (1.0, 1.0)
    lengths: dict[tuple[str, str], float] = defaultdict(float)
    for row in (row for detail in details for row in detail.table):
        lengths[row[2], row[3]] += int(row[4]) * length_of(row[5]) / 1000
    masses = {key: length * 7850e-6 * math.pi / 4 * diameter_of(key[1]) ** 2 for key, length in lengths.items()}
    stated = {(row[0], row[1]): (float(row[2]) * metres, float(row[3]) * kilograms) for row in rows[1:-1]}
    rounding = 0.025 if foot else 0.0  # an inch bar has a listed area
    adds_up = stated.keys() == lengths.keys() and all(
        abs(length - lengths[key]) < 0.02 and math.isclose(mass, masses[key], rel_tol=rounding, abs_tol=0.1)
        for key, (length, mass) in stated.items()
    )
    total = sum(float(row[3]) for row in rows[1:-1])
    return [] if adds_up and abs(total - float(rows[-1][1])) < 0.05 * len(rows) else ["a summary is not its marks' sum"]


def main(path: str, needs_path: str) -> None:
    items = read_items(path)
    with open(needs_path, encoding="utf-8") as file:
        needs = json.load(file)
    faults: list[str] = []
    seen: Counter[str] = Counter()
    details: list[Detail] = []
    papers = [each for each in items if each.layer == "PAPER"]
    for paper in papers:
        sheet = within(items, paper.box)
        frame, *boxes = sorted((each.box for each in sheet if each.layer == "FRAME" and each.closed))
        own = [Detail(within(sheet, box), faults, seen) for box in boxes]
        details += own
        strip = rows_of(within(sheet, (max(box[2] for box in boxes), *frame[1:])))
        ends = [index + 1 for index, row in enumerate(strip) if row[0] == "Total"]
        in_feet = "(ft)" in strip[0][2]
        faults += summary_faults(strip[: ends[0]], own, in_feet)
        if paper is papers[-1] and len(papers) > 1:
            faults += summary_faults(strip[ends[0] :], details, in_feet)
    shapes = {(row[0], row[1], row[2], row[3], row[5]) for detail in details for row in detail.table}
    faults += [f"{mark} names several bars" for mark, count in Counter(each[0] for each in shapes).items() if count > 1]
    for name, line_needs in needs.items():
        parts = [detail for detail in details if name in detail.names]
        if any(re.search("do not fit|cannot be anchored|too low to anchor", part.stamp) for part in parts):
            seen.update(["refused"])
        else:
            faults += check_continuity(name, parts, line_needs)
            seen.update(lines=1, in_parts=int(len(parts) > 1), shared=int(len(parts[0].names) > 1))
    json.dump({"faults": sorted(set(faults)), "seen": seen, "total": float(strip[-1][1])}, sys.stdout)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
