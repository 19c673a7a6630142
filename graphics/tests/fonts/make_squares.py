"""Builds two fonts whose only letter, "a", is a box: one that varies in weight and one in colour."""

import sys

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.tables.TupleVariation import TupleVariation


def box(left: int, right: int):
    pen = TTGlyphPen(None)
    pen.moveTo((left, 0))
    for corner in [(left, 800), (right, 800), (right, 0)]:
        pen.lineTo(corner)
    pen.closePath()
    return pen.glyph()


def font(name: str, boxes: dict[str, tuple[int, int]], letters: dict[int, str]) -> FontBuilder:
    builder = FontBuilder(1000, isTTF=True)
    builder.setupGlyphOrder(list(boxes))
    builder.setupCharacterMap(letters)
    builder.setupGlyf({glyph: box(*sides) for glyph, sides in boxes.items()})
    builder.setupHorizontalMetrics({glyph: (1000, left) for glyph, (left, _) in boxes.items()})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": name, "styleName": "Regular"})
    builder.setupOS2()
    builder.setupPost()
    return builder


variable = font("Varied Boxes", {".notdef": (0, 10), "a": (0, 400)}, {97: "a"})
variable.setupFvar([("wght", 400, 400, 900, "Weight")], [])
# The right side and the advance move by 500 units.
deltas = [(0, 0), (0, 0), (500, 0), (500, 0), (0, 0), (500, 0), (0, 0), (0, 0)]
variable.setupGvar({".notdef": [], "a": [TupleVariation({"wght": (0, 1, 1)}, deltas)]})
variable.save(f"{sys.argv[1]}/Variable.ttf")

halves = {".notdef": (0, 10), "a": (0, 1000), "b": (0, 1000), "left": (0, 500), "right": (500, 1000)}
layered = font("Layered Boxes", halves, {97: "a", 98: "b"})
line = {"ColorStop": [(0.0, 0), (1.0, 1)], "Extend": "pad"}
gradient = {"Format": 4, "ColorLine": line, "x0": 0, "y0": 0, "x1": 1000, "y1": 0, "x2": 0, "y2": 1000}
layered.setupCOLR({"a": [("left", 0), ("right", 1)], "b": {"Format": 10, "Glyph": "b", "Paint": gradient}})
layered.setupCPAL([[(1, 0, 0, 1), (0, 0, 1, 1)]])
layered.save(f"{sys.argv[1]}/Layered.ttf")
