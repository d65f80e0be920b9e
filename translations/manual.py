#!/usr/bin/env python3
"""Holds the Portuguese manual to the English one.

check           fail on a broken link, or a translation that is missing, out of date or unlike its page
diff PAGE...    show what changed in the English page since its translation was stamped
stamp PAGE...   record that the translation matches today's English page, if nothing else is wrong with it
links           turn link targets that were copied from the English pages into the translations' own
"""

import argparse
import difflib
import hashlib
import os
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

FOLDER = "docs/pt-BR"
FOR_PROGRAMMERS = {"architecture.md", "file-format.md", "library.md", "speed.md", "verification.md"}

STAMP = re.compile(r"^\[source\]: # \(([0-9a-f]{40})\)\n?", re.MULTILINE)
BLOCK = re.compile(r"^ *```.*?^ *```", re.MULTILINE | re.DOTALL)
COMMENT = re.compile(r" # .*")
SPAN = re.compile(r"`[^`]+`")
TARGET = re.compile(r"(?<=\]\()[^)\s]+(?=\))")
HEADING = re.compile(r"^(#+) (.+)$", re.MULTILINE)
TABLE = re.compile(r"(?:^ *\|.*\n)+", re.MULTILINE)
NUMBER = re.compile(r"\d+(?:[.,]\d+)*(?!\d|\.?[ºª])")  # 2ª ordem is a word


def read(page: Path) -> str:
    return page.read_text(encoding="utf-8")


def fingerprint(page: Path) -> str:
    """The name by which git keeps this text, so that `diff` can ask for it."""
    content = read(page).encode()
    return hashlib.sha1(b"blob %d\0" % len(content) + content).hexdigest()


def prose(text: str) -> str:
    return BLOCK.sub("", STAMP.sub("", text))


def anchors(page: Path) -> list[str]:
    return [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for _, title in HEADING.findall(prose(read(page)))]


def targets(page: Path) -> list[str]:
    return TARGET.findall(SPAN.sub("", prose(read(page))))


def destination(page: Path, target: str) -> tuple[Path, str]:
    path, _, anchor = target.partition("#")
    return (page.parent / path).resolve() if path else page, anchor


def broken_links(page: Path) -> Iterator[str]:
    for target in targets(page):
        file, anchor = destination(page, target)
        if "://" not in target and (not file.exists() or (anchor and anchor not in anchors(file))):
            yield f"broken link: {target}"


def outline(text: str) -> Iterator[str]:
    """Each heading's level, and each table's rows by their number of cells."""
    for part in re.finditer(f"{HEADING.pattern}|{TABLE.pattern}", prose(text), re.MULTILINE):
        rows = part[0].replace(r"\|", "").splitlines()
        yield f"a heading {part[1]}" if part[1] else f"a table with cells {[row.count('|') - 1 for row in rows]}"


def facts(text: str) -> Counter[str]:
    """What a translation must repeat. The comment after a command is not among it."""
    words = TARGET.sub("", SPAN.sub("", prose(text)))
    code = [COMMENT.sub("", block) for block in BLOCK.findall(text)] + SPAN.findall(prose(text))
    numbers = [f"the number {number.replace(',', '.')}" for number in NUMBER.findall(words)]
    return Counter([" ".join(each.split()) for each in code] + numbers)


@dataclass(frozen=True)
class Manual:
    root: Path

    def pages(self) -> list[Path]:
        """Those that a user reads."""
        docs = [page for page in sorted(self.root.glob("docs/*.md")) if page.name not in FOR_PROGRAMMERS]
        return [self.root / "README.md", self.root / "CHANGELOG.md", *docs]

    def translation(self, page: Path) -> Path:
        return self.root / FOLDER / page.name

    def translated_target(self, page: Path, target: str) -> str:
        """Where a link of this English page must lead in its translation."""
        if "://" in target:
            return target
        file, anchor = destination(page, target)
        picture = self.root / FOLDER / "images" / file.name
        if file in self.pages():
            original, file = file, self.translation(file)
            if file.exists():
                anchor = dict(zip(anchors(original), anchors(file))).get(anchor, anchor)
        elif picture.exists():
            file = picture
        path = "" if target.startswith("#") else Path(os.path.relpath(file, self.root / FOLDER)).as_posix()
        return f"{path}#{anchor}" if anchor else path

    def relink(self, page: Path) -> None:
        wanted = {target: self.translated_target(page, target) for target in targets(page)}
        # A link that was relinked before its page was translated has the new path and the English anchor.
        wanted |= {f"{new.partition('#')[0]}#{old.partition('#')[2]}": new for old, new in wanted.items() if "#" in old}
        text = TARGET.sub(lambda found: wanted.get(found[0], found[0]), read(self.translation(page)))
        self.translation(page).write_text(text, encoding="utf-8")

    def differences(self, page: Path) -> Iterator[str]:
        translation = self.translation(page)
        english, portuguese = read(page), read(translation)
        for line in difflib.unified_diff(list(outline(english)), list(outline(portuguese)), n=0):
            if line[1:3] == "a ":
                yield f"{'lacks' if line[0] == '-' else 'adds'} {line[1:]}"
        wanted = facts(english) + Counter(f"a link to {self.translated_target(page, each)}" for each in targets(page))
        found = facts(portuguese) + Counter(f"a link to {each}" for each in targets(translation))
        yield from (f"lacks {fact}" for fact in (wanted - found).elements())
        yield from (f"adds {fact}" for fact in (found - wanted).elements())

    def stamp_of(self, page: Path) -> str | None:
        found = STAMP.search(read(self.translation(page)))
        return found[1] if found else None

    def check(self) -> Iterator[str]:
        translations = sorted(self.root.glob(f"{FOLDER}/*.md"))
        for page in [*sorted(self.root.glob("*.md")), *sorted(self.root.glob("docs/*.md")), *translations]:
            yield from (f"{page.relative_to(self.root)}: {problem}" for problem in broken_links(page))
        listed = {destination(self.root / "README.md", target)[0] for target in targets(self.root / "README.md")}
        for page in self.pages():
            name = f"{FOLDER}/{page.name}"
            if page not in listed and page.name != "README.md":
                yield f"README.md: does not list {page.name}, so F1 would not"
            if not self.translation(page).exists():
                yield f"{name}: missing"
            elif self.stamp_of(page) != fingerprint(page):
                yield f"{name}: out of date; see `translations/manual.py diff {page.name}`, revise it and stamp it"
            else:
                yield from (f"{name}: {problem}" for problem in self.differences(page))
        names = {page.name for page in self.pages()}
        yield from (f"{FOLDER}/{each.name}: has no English page" for each in translations if each.name not in names)

    def stamp(self, page: Path) -> Iterator[str]:
        self.relink(page)
        problems = [f"{FOLDER}/{page.name}: {problem}" for problem in self.differences(page)]
        yield from problems
        if not problems:
            text = STAMP.sub("", read(self.translation(page))).rstrip()
            self.translation(page).write_text(f"{text}\n\n[source]: # ({fingerprint(page)})\n", encoding="utf-8")

    def diff(self, page: Path) -> Iterator[str]:
        command = ["git", "cat-file", "blob", self.stamp_of(page) or "none"]
        stamped = subprocess.run(command, cwd=self.root, capture_output=True, encoding="utf-8", check=False)
        if stamped.returncode != 0:
            yield f"{FOLDER}/{page.name}: git does not have the text that it was stamped for; compare the whole page"
            return
        lines = stamped.stdout.splitlines(keepends=True), read(page).splitlines(keepends=True)
        sys.stdout.writelines(difflib.unified_diff(*lines, "stamped", page.name, n=1))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("action", choices=["check", "diff", "stamp", "links"])
    parser.add_argument("pages", nargs="*", metavar="PAGE", help="such as window.md; a folder before it is ignored")
    parser.add_argument("--root", type=Path, default=Path(__file__).resolve().parents[1])
    arguments = parser.parse_args()
    manual = Manual(arguments.root.resolve())
    translated = {page.name: page for page in manual.pages() if manual.translation(page).exists()}
    names = [Path(page).name for page in arguments.pages]
    if bool(names) != (arguments.action in ("diff", "stamp")):
        parser.error("diff and stamp need pages, and check and links take none")
    if unknown := [name for name in names if name not in translated]:
        parser.error(f"not a user's page with a translation in {FOLDER}: {', '.join(unknown)}")

    problems: list[str] = []
    if arguments.action == "check":
        problems += manual.check()
    elif arguments.action == "links":
        for page in translated.values():
            manual.relink(page)
    for name in names:
        problems += (manual.stamp if arguments.action == "stamp" else manual.diff)(translated[name])
    for problem in problems:
        print(problem)
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
