#!/usr/bin/env python3
"""Holds the sources to the layout of docs/architecture.md: each layer includes only those before it, no folders
include each other in a circle, and core/ has no Qt."""

import graphlib
import re
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CORE = "base formats model mechanics codes check design diagrams project studies output api".split()
LAYERS = [f"core/{name}" for name in CORE] + ["ui/render", "ui/kit", "ui/views", "app"]


def layer_of(path: str) -> int:
    return next(index for index, layer in enumerate(LAYERS) if path.startswith(layer + "/"))


def main() -> int:
    faults: list[str] = []
    uses: dict[str, dict[str, str]] = defaultdict(dict)  # for each folder, those it includes, with an example
    for file in sorted(path for top in ("core", "ui", "app") for path in (ROOT / top).rglob("*")):
        if file.suffix not in (".h", ".cpp"):
            continue
        name, text = file.relative_to(ROOT).as_posix(), file.read_text(encoding="utf-8")
        if name.startswith("core/") and re.search(r"#\s*include\s*<(Q[A-Zt]|qcustomplot)", text):
            faults.append(f"{name} includes Qt")
        for header in re.findall(r'#include "((?:core|ui|app)/.+)"', text):
            folder, other = name.rpartition("/")[0], header.rpartition("/")[0]
            if layer_of(header) > layer_of(name):
                faults.append(f"{name} includes {header}, of a later layer")
            elif other != folder:
                uses[folder][other] = f"{name} includes {header}"
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        circle: list[str] = error.args[1]
        faults.append("a circle: " + "; ".join(uses[user][used] for used, user in zip(circle, circle[1:])))
    print("\n".join(faults) or f"{len(uses)} folders keep to their layers.")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
