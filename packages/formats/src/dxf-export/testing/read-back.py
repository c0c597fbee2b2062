"""Reads a JSON list of DXF texts, and prints as JSON what ezdxf finds in each."""

import io
import json
import sys

import ezdxf
from ezdxf import recover
from ezdxf.lldxf.encoding import decode_dxf_unicode

SAMPLES = 60


def geometry(entity):
    kind = entity.dxftype()
    if kind == "POINT":
        return {"samples": [entity.dxf.location.xyz]}
    if kind == "LINE":
        return {"samples": [entity.dxf.start.xyz, entity.dxf.end.xyz]}
    if kind == "LWPOLYLINE":
        corners = [corner.xyz for corner in entity.vertices_in_wcs()]
        return {"samples": corners + corners[:1] * entity.closed, "closed": entity.closed}
    # The construction tool ignores the closed flag.
    spline = entity.construction_tool()
    return {
        "samples": [point.xyz for point in spline.approximate(SAMPLES)],
        "closed": entity.closed,
        "degree": spline.degree,
        "headings": [spline.derivative(t, 1)[1].normalize().xyz for t in (0, spline.max_t)],
    }


def describe(entity):
    data = entity.get_xdata("TAUTLINE")
    return {
        "type": entity.dxftype(),
        "attributes": {key: entity.dxf.get(key) for key in ("layer", "color", "true_color", "lineweight")},
        "name": "".join(decode_dxf_unicode(value) for code, value in data if code == 1000),
        "number": next(value for code, value in data if code == 1071),
        **geometry(entity),
    }


def inspect(text):
    _, recovery = recover.read(io.BytesIO(text.encode()))
    drawing = ezdxf.read(io.StringIO(text, newline=None))
    audit = drawing.audit()
    return {
        "complaints": [each.message for each in audit.errors + audit.fixes + recovery.errors + recovery.fixes],
        "units": drawing.units,
        "extents": [*drawing.header["$EXTMIN"], *drawing.header["$EXTMAX"]],
        "layers": {
            layer.dxf.name: [layer.dxf.color, layer.dxf.get("true_color"), layer.dxf.lineweight]
            for layer in drawing.layers
        },
        "entities": [describe(entity) for entity in drawing.modelspace()],
    }


json.dump([inspect(text) for text in json.load(sys.stdin.buffer)], sys.stdout)
