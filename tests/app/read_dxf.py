"""Prints, as JSON, what ezdxf finds in a DXF file: faults, units, handles, view, entities and all the text."""

import importlib
import json
import sys
from collections import Counter


def main(path: str) -> None:
    ezdxf = importlib.import_module("ezdxf")  # it ships no type information
    drawing = ezdxf.readfile(path)
    audit = drawing.audit()
    # dxflib leaves out the optional owner of its standard dictionaries and layouts, which ezdxf fills in.
    fixes = [fix for fix in audit.fixes if "owner handle" not in fix.message]
    entities = list(drawing.modelspace())
    undeclared = [entity for entity in entities if entity.dxf.layer not in drawing.layers]
    texts = [ezdxf.decode_dxf_unicode(entity.dxf.text) for entity in entities if entity.dxftype() == "TEXT"]
    view = drawing.viewports.get("*Active")[0].dxf
    half = (view.height * view.aspect_ratio / 2, view.height / 2)
    low, high = drawing.header["$EXTMIN"], drawing.header["$EXTMAX"]
    summary = {
        "handles": len(entities),
        "seed_is_above_handles": int(drawing.header["$HANDSEED"], 16) > max(int(e.dxf.handle, 16) for e in entities),
        "view_holds_drawing": all(
            view.center[i] - half[i] <= low[i] and high[i] <= view.center[i] + half[i] for i in (0, 1)
        ),
        "share_of_view": max((high[i] - low[i]) / (2 * half[i]) for i in (0, 1)),
        "faults": len(audit.errors) + len(fixes) + len(undeclared),
        "units": drawing.units,
        "entities": Counter(f"{entity.dxf.layer} {entity.dxftype()}" for entity in entities),
        "text": "\n".join(texts),
    }
    json.dump(summary, sys.stdout)


if __name__ == "__main__":
    main(sys.argv[1])
