#!/usr/bin/env python3
"""Holds prumo-cli to what a release offered: its commands, flags and JSON keys, and the files that it stored.

A release's folder has files that it wrote or documented, and `offered.json`, which --record writes from its own build.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

STORE_AGAIN = "import-loads forces.csv --mapping mapping.json --into project.prumo -o {out}/again.prumo"
RUNS = [
    "check project.prumo",
    "design project.prumo --proposals 1",
    "schedule project.prumo -o {out}/schedule.csv",
    STORE_AGAIN,
    "compare project.prumo --column C2",
    "diagram project.prumo --column C2 -o {out}/diagram.csv",
    "predict specimens.csv",
    "report project.prumo --short -o {out}/memorial.pdf",
    "drawing project.prumo -o {out}/drawing.dxf",
    "reliability project.prumo --column C2 --samples 300",
    "study study.json -o {out}/study.csv",
]


def flatten(value: object, path: str = "") -> Iterator[tuple[str, object]]:
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from flatten(item, f"{path}/{key}")
    else:
        yield path, value


def offered(cli: list[str], release: Path, out: Path) -> dict[str, list[str]]:
    """For each command, its flags and the paths of its JSON keys."""

    def output(*words: str) -> str:
        return subprocess.run([*cli, *words], cwd=release, stdout=subprocess.PIPE, encoding="utf-8", check=False).stdout

    names: dict[str, list[str]] = {}
    for line in RUNS:
        words = [word.format(out=out) for word in line.split()]
        flags = re.findall(r"(?:^  |,)(--?[a-z][\w-]*)", output(words[0], "--help"), re.MULTILINE)
        keys = [re.sub(r"/\d+", "[]", path) for path, _ in flatten(json.loads(output(*words, "--json")))]
        names[words[0]] = sorted({*flags, *keys})
    return names


def values_of(project: Path) -> dict[str, object]:
    return {path: value for path, value in flatten(json.loads(project.read_bytes())) if path != "/version"}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli", type=Path)
    parser.add_argument("release", type=Path)
    parser.add_argument("emulator", nargs="*", help="the command that runs a build for another system")
    parser.add_argument("--record", action="store_true")
    arguments = parser.parse_args()
    release: Path = arguments.release
    with tempfile.TemporaryDirectory() as out:
        now = offered([*arguments.emulator, str(arguments.cli.resolve())], release, Path(out))
        stored_again = values_of(Path(out) / "again.prumo")
    if arguments.record:
        (release / "offered.json").write_text(json.dumps(now, indent=1) + "\n", encoding="utf-8")
    then: dict[str, list[str]] = json.loads((release / "offered.json").read_bytes())
    broken = [f"{command} lost {name}" for command, names in then.items() for name in names if name not in now[command]]
    stored = values_of(release / "project.prumo")
    broken += [f"the project lost {path}" for path, value in stored.items() if stored_again.get(path) != value]
    print("\n".join(broken) or f"{sum(map(len, then.values()))} names and {len(stored)} stored values are kept.")
    return int(bool(broken))


if __name__ == "__main__":
    sys.exit(main())
