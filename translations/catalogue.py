#!/usr/bin/env python3
"""Brings the Qt Linguist files up to date with the sources, or checks that they are current and complete."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

SOURCE_FOLDERS = ("core", "ui", "app")
PLACEHOLDER = re.compile(r"\{\w+\}|%L?(?:\d+|n)")
SOURCE_WARNING = re.compile(r"\.(?:cpp|h):\d+: ")


@dataclass(frozen=True, order=True)
class Key:
    context: str
    source: str
    comment: str


def extract(lupdate: str, root: Path, catalogue: Path) -> list[str]:
    """Adds the sources' new texts to a catalogue and drops those that are gone. Returns lupdate's warnings."""
    folders = [str(root / name) for name in SOURCE_FOLDERS if (root / name).is_dir()]
    options = ["-silent", "-no-obsolete", "-locations", "none", "-extensions", "cpp,h", "-I", str(root)]
    alias = ["-tr-function-alias", "QT_TRANSLATE_NOOP+=PRUMO_TEXT"]
    command = [lupdate, *options, *alias, *folders, "-ts", str(catalogue)]
    done = subprocess.run(command, stderr=subprocess.PIPE, encoding="utf-8", errors="replace", check=False)
    sys.stderr.write(done.stderr)
    done.check_returncode()
    return [line for line in done.stderr.splitlines() if SOURCE_WARNING.search(line)]


def read(catalogue: Path) -> dict[Key, list[str]]:
    """Each text's translated forms: one, several for a plural, or none while it is unfinished."""
    entries: dict[Key, list[str]] = {}
    for context in ElementTree.parse(catalogue).iter("context"):
        for message in context.iter("message"):
            key = Key(context.findtext("name", ""), message.findtext("source", ""), message.findtext("comment", ""))
            translation = message.find("translation")
            if translation is None or translation.get("type") == "unfinished":
                entries[key] = []
            else:
                entries[key] = [form.text or "" for form in translation.findall("numerusform") or [translation]]
    return entries


def problems(stored: dict[Key, list[str]], wanted: set[Key]) -> Iterator[tuple[str, Key]]:
    for key in sorted(wanted | stored.keys()):
        if key not in stored:
            yield "missing", key
        elif key not in wanted:
            yield "stale", key
        elif not stored[key] or not all(form.strip() for form in stored[key]):
            yield "untranslated", key
        elif any(set(PLACEHOLDER.findall(form)) != set(PLACEHOLDER.findall(key.source)) for form in stored[key]):
            yield "placeholders differ", key


def check(lupdate: str, root: Path, catalogue: Path) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        fresh = Path(shutil.copy(catalogue, folder))
        warnings = extract(lupdate, root, fresh)
        found = list(problems(read(catalogue), set(read(fresh))))
    for kind, key in found:
        print(f"{catalogue.name}: {kind}: [{key.context}] {key.source}")
    for warning in warnings:  # such a text is filed under a class that the program never looks it up in
        print(f"{catalogue.name}: misread source: {warning}")
    print(f"{catalogue.name}: {len(found) + len(warnings)} problems")
    return not found and not warnings


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=["update", "check"])
    parser.add_argument("--lupdate", default="/usr/lib/qt6/bin/lupdate", help="Qt 6's lupdate")
    parser.add_argument("--root", type=Path, default=Path(__file__).resolve().parents[1], help="the source tree")
    arguments = parser.parse_args()
    catalogues = sorted((arguments.root / "translations").glob("*.ts"))
    if not catalogues:
        parser.error(f"{arguments.root} has no translations/*.ts")
    if arguments.action == "check":
        return 0 if all([check(arguments.lupdate, arguments.root, each) for each in catalogues]) else 1
    for catalogue in catalogues:
        extract(arguments.lupdate, arguments.root, catalogue)
    return 0


if __name__ == "__main__":
    sys.exit(main())
