"""Prints, as JSON, what ezdxf finds in a DXF file: faults, units, entities by layer and type, and all the text."""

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
    summary = {
        "faults": len(audit.errors) + len(fixes) + len(undeclared),
        "units": drawing.units,
        "entities": Counter(f"{entity.dxf.layer} {entity.dxftype()}" for entity in entities),
        "text": "\n".join(texts),
    }
    json.dump(summary, sys.stdout)


if __name__ == "__main__":
    main(sys.argv[1])
