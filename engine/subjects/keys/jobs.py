"""Questions about the key for a shaft, and the shaft for a key."""

import re
from decimal import Decimal

from engine.errors import NotDefined
from engine.intent.readings import Reading, written
from engine.intent.request import Request
from engine.notation.numbers import decimal
from engine.notation.patterns import NUMBER, TIMES
from engine.notation.units import MM
from engine.standards import iso286
from engine.subjects.keys import tables
from engine.subjects.keys.tables import SLOT_CLASSES, KeySection
from engine.text import Phrase, Text, joined, signed


def key(request: Request) -> Reading | None:
    is_named = request.says("task-key")
    sizes = request.take(rf"(?<![-xх×])({NUMBER}){TIMES}({NUMBER})(?:{TIMES}({NUMBER}))?(?!{TIMES})")
    b, h, length = (decimal(size) if size else None for size in sizes.groups()) if sizes else (None,) * 3
    if request.says("key-woodruff"):
        return _woodruff(request, b, h) if is_named else None
    section = next((one for one in tables.sections() if (one.b, one.h) == (b, h)), None)
    if not (is_named or section) or request.has("key-other"):
        return None
    if width := request.beside("key-width", unit=MM, before=True):
        section = next((one for one in tables.sections() if one.b == width), None)
        if not section:
            raise NotDefined("key-job-no-width", b=width)
    if b and h and not section:
        if any((one.b, one.h) == (b, h) for one in tables.sections("torque")):
            return _woodruff(request, b, h)
        raise NotDefined("key-job-no-section", b=b, h=h)
    request.says("size", "hole", "shaft", "choose", "decode")
    joint = request.option("key-joint", list(SLOT_CLASSES))
    length = length or request.named("l", MM) or request.beside("length", unit=MM)
    d = request.size("shaft")
    inputs = written({"d": d, "joint": joint, "length": length})
    if d is None:
        request.says(*(("tolerance", "deviation") if joint else ()))
        return _of_section(section, length, inputs) if section else None
    if joint or request.says("fit", "tolerance", "deviation", "clearance"):
        request.says("tolerance", "deviation", "clearance", "interference")
        return Reading(Text("key-job-joint", d=d), "key", inputs)
    own = tables.section(d)
    other = [Text("key-job-other-section", b=section.b, h=section.h)] if section and section != own else []
    lines = [*other, *_lines(own)]
    if re.search(r"[dD] ?[-+] ?t[12]", request.text):
        lines.append(Text("key-job-over-slots", shaft=d - own.t1, hub=d + own.t2))
    return Reading(Text("key-job", d=d), "key", inputs, lines=lines, table="keys")


def _woodruff(request: Request, b: Decimal | None, h: Decimal | None) -> Reading | None:
    request.says("size", "hole", "shaft", "choose", "decode")
    purpose = "locating" if request.says("key-locating") else "torque"
    joint, d = request.option("key-joint", list(SLOT_CLASSES)), request.size("shaft")
    inputs = written({"d": d, "type": "woodruff", "purpose": purpose, "joint": joint})
    if d is None and not (b and h):
        return None
    if d and (joint or request.says("fit", "tolerance", "deviation", "clearance")):
        return Reading(Text("key-job-woodruff-shaft", d=d), "key", inputs)
    named = next((one for one in tables.sections(purpose) if (one.b, one.h) == (b, h)), None)
    if b and h and not named:
        raise NotDefined("key-job-no-woodruff", b=b, h=h)
    own = tables.section(d, purpose) if d else named
    assert own
    assert own.diameter
    lines: list[Phrase] = [
        *([Text("key-job-other-section", b=named.b, h=named.h)] if named and named != own else []),
        Text("key-job-woodruff-sizes", b=own.b, h=own.h, D=own.diameter, shafts=own.shafts, purpose=purpose),
        Text(
            "key-job-woodruff-depths",
            t1=own.t1,
            t2=own.t2,
            shaft=signed(own.depth_tolerance),
            hub=signed(own.hub_depth_tolerance),
        ),
    ]
    about = Text("key-job-woodruff-shaft", d=d) if d else Text("key-job-woodruff", b=own.b, h=own.h)
    return Reading(about, "key", inputs, lines=lines, table="woodruff-keys")


def _of_section(section: KeySection, length: Decimal | None, inputs: dict[str, str]) -> Reading:
    if length:
        tables.check_length(section, length)
    about = Text(
        "key-job-section", size=joined(section.b, "×", section.h, *(("×", length) if length else ()))
    )
    lines = _lines(section)
    for slot, field in zip(("shaft", "hub"), SLOT_CLASSES.get(inputs.get("joint", ""), ()), strict=False):
        limits = iso286.limits(section.b, field)
        ends = {"upper": signed(limits.upper), "lower": signed(limits.lower)}
        lines.append(Text("key-job-slot", slot=slot, b=section.b, field=field, **ends))
    return Reading(about, "key", inputs, lines=lines, table="keys")


def _lines(section: KeySection) -> list[Phrase]:
    lengths = Text("key-job-lengths", least=section.shortest, most=section.longest)
    return [
        Text("key-job-sizes", b=section.b, h=section.h, shafts=section.shafts),
        Text("key-job-depths", t1=section.t1, t2=section.t2, tolerance=signed(section.depth_tolerance)),
        *([lengths] if section.lengths_verified else []),
    ]


JOBS = (key,)
