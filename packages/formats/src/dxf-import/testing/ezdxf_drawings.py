"""Writes drawings with ezdxf, and prints each with ezdxf's own points along every curve, as JSON."""

import base64
import io
import json
import math

import ezdxf
from ezdxf.colors import DXF_DEFAULT_COLORS

STEPS = 400


def between(start, end):
    return [start + (end - start) * step / STEPS for step in range(STEPS + 1)]


def points_of(entity):
    kind = entity.dxftype()
    if kind == "LINE":
        return [entity.dxf.start.lerp(entity.dxf.end, share) for share in between(0, 1)]
    if kind == "CIRCLE":
        return entity.vertices(between(0, 360))
    if kind == "ARC":
        return entity.vertices(entity.angles(STEPS + 1))
    if kind == "ELLIPSE":
        return entity.vertices(entity.params(STEPS + 1))
    spline = entity.construction_tool()
    knots = spline.knots()
    return spline.points(between(knots[spline.degree], knots[spline.count]))


def curves_of(entities):
    """A curve is a list of pieces, and a piece a list of points."""
    for entity in entities:
        kind = entity.dxftype()
        if kind == "INSERT":
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from curves_of(copy.virtual_entities())
        elif kind in ("LINE", "CIRCLE", "ARC", "ELLIPSE", "SPLINE", "POLYLINE", "LWPOLYLINE"):
            pieces = entity.virtual_entities() if "POLYLINE" in kind else [entity]
            yield [[point.xyz for point in points_of(piece)] for piece in pieces]


def draw(version):
    document = ezdxf.new(version)
    model = document.modelspace()
    bulging = [(0, 0, 0.4), (4, 1, 0), (6, 5, -2.5), (3, 6, 1), (-1, 4, -0.01)]
    net = [(0, 0, 0), (1, 3, 1), (4, 4, 0), (6, 1, 2), (4, -2, 0), (1, -1, 1)]
    model.add_line((1, 2, 3), (4, 6, 8), dxfattribs={"layer": "Größe €"})
    model.add_polyline3d(net, close=True)
    for extrusion in [(0, 0, 1), (0, 0, -1), (1, 2, 3), (0.01, 0.01, -1)]:
        plane = {"extrusion": extrusion}
        model.add_circle((5, 1, 2), 3, dxfattribs=plane)
        model.add_arc((5, 1, 2), 2, 300, 200, dxfattribs=plane)
        model.add_polyline2d(bulging, "xyb", close=True, dxfattribs={**plane, "elevation": (0, 0, 2)})
        if version != "R12":
            model.add_lwpolyline(bulging, "xyb", dxfattribs={**plane, "elevation": -3})
            major = ezdxf.math.OCS(extrusion).to_wcs((3, 4, 0))
            model.add_ellipse((1, 2, 3), major, 0.4, 5, 2, dxfattribs=plane)
            model.add_ellipse((1, 2, 3), major, 0.7, 0, math.tau, dxfattribs=plane)
    if version != "R12":
        model.add_open_spline(net, 4)
        model.add_rational_spline(net, [1, 2, 0.5, 3, 1, 2], knots=[0, 0, 0, 0, 1, 3, 4, 4, 4, 4])
        model.add_spline().set_uniform(net)
        model.add_spline().set_closed_rational(net, [1, 2, 0.5, 3, 1, 2])
        model.add_spline(net, dxfattribs={"start_tangent": (0, 1, 0), "end_tangent": (-0.6, 0.8, 0)})

    bolt = document.blocks.new("Bolt", base_point=(1, 2, 0))
    bolt.add_arc((3, 2), 1, 10, 250)
    bolt.add_line((0, 0), (3, 1))
    plate = document.blocks.new("Plate", base_point=(-1, 1, 0))
    plate.add_blockref("Bolt", (5, 0), dxfattribs={"rotation": 30, "xscale": -1})
    model.add_blockref("Bolt", (9, 9), dxfattribs={"xscale": 2, "yscale": -3, "rotation": 70})
    model.add_blockref("Bolt", (2, 1, 4), dxfattribs={"extrusion": (0, 0, -1), "rotation": 15})
    model.add_blockref("Bolt", (0, 7), dxfattribs={"rotation": 20}).set_scale(2).grid((2, 3), (4, 5))
    model.add_blockref("Plate", (3, 3, 1), dxfattribs={"extrusion": (1, 0, 1), "rotation": 45}).set_scale(2)
    return document


def describe(version, form):
    document = draw(version)
    stream = io.BytesIO() if form == "bin" else io.StringIO()
    document.write(stream, fmt=form)
    content = stream.getvalue() if form == "bin" else document.encode(stream.getvalue())
    curves = list(curves_of(document.modelspace())) if form == "asc" else None
    return {"file": base64.b64encode(content).decode(), "curves": curves}


if __name__ == "__main__":
    forms = [(version, form) for version in ("R12", "R2018") for form in ("asc", "bin")]
    drawings = {f"{version} {form}": describe(version, form) for version, form in forms}
    print(json.dumps({"drawings": drawings, "colors": DXF_DEFAULT_COLORS}))
