"""A TrueType font of the outlines that `fonts` gives, for a PDF to embed."""

from collections.abc import Iterable
from io import BytesIO
from typing import Any

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from engine.drawing.fonts import CURVE, EM, LINE, MOVE, Face, Glyph, glyph, ink_of


def truetype(name: str, face: Face, characters: Iterable[str]) -> BytesIO:
    letters = {".notdef": " "} | {f"u{ord(character):04X}": character for character in sorted(characters)}
    builder, file = FontBuilder(EM), BytesIO()
    builder.updateHead(created=0x7C259DC0, modified=0x7C259DC0)  # A fixed date keeps the PDF the same.
    builder.font.recalcTimestamp = False
    builder.setupGlyphOrder(list(letters))
    builder.setupCharacterMap({ord(character): key for key, character in letters.items()})
    builder.setupGlyf({key: _outline(glyph(character, face)) for key, character in letters.items()})
    builder.setupHorizontalMetrics(
        {
            key: (round(glyph(character, face).advance * EM), round(ink_of(character, face).left * EM))
            for key, character in letters.items()
        }
    )
    builder.setupHorizontalHeader(ascent=round(0.93 * EM), descent=round(-0.24 * EM))
    builder.setupNameTable({"familyName": name, "styleName": "Regular", "psName": name}, mac=False)
    builder.setupPost(keepGlyphNames=False)
    builder.save(file)
    file.seek(0)
    return file


def _outline(shape: Glyph) -> Any:
    pen = TTGlyphPen(None)
    steps = zip(shape.codes, ((x * EM, y * EM) for x, y in shape.vertices), strict=True)
    for code, point in steps:
        if code == MOVE:
            pen.moveTo(point)
        elif code == LINE:
            pen.lineTo(point)
        elif code == CURVE:
            pen.qCurveTo(point, next(steps)[1])
        else:
            pen.closePath()
    return pen.glyph()
