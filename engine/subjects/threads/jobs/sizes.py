"""Questions about a metric thread."""

from dataclasses import replace
from decimal import Decimal
from functools import partial

from engine.intent.questions import asks_for
from engine.intent.readings import Reading, values_of
from engine.intent.request import Request
from engine.intent.vocabulary import in_other_layout
from engine.model.sheet import Solution
from engine.notation.units import MM
from engine.standards.tables import SizeStep
from engine.subjects.threads import tables
from engine.subjects.threads.formulas import Thread, engagement_group
from engine.subjects.threads.jobs.inspection import inspected
from engine.subjects.threads.notation import looks_like_thread, parse_thread, read_thread, read_thread_class
from engine.text import Phrase, Text, listed

# For each cue, the keys of the steps that answer it, line by line.
_ASKED = {
    "pitch-diameter": (("d2",), ("d2_max", "d2_min"), ("D2_max", "D2_min")),
    "minor": (("d1",), ("d1_max",), ("D1_max", "D1_min")),
    "major": (("d_max", "d_min"), ("D_min",)),
    "drill": (("D1_max", "D1_min"),),
    "engagement": (("engagement_min", "engagement_max"),),
}
_DEVIATIONS = (("es", "ei_d2", "ei_d", "Td2", "Td"), ("EI", "ES_D2", "ES_D1", "TD2", "TD1"))
_CLASSES = r"[3-9][d-hE-HНе](?:[3-9][d-hE-HНе])?(?:/[3-9][d-hе](?:[3-9][d-hе])?)?"


def thread(request: Request) -> Reading | None:
    is_named = request.says("task-thread")
    found = _thread(request, is_named)
    classes = request.take(_CLASSES)
    if found is None:
        return _classes_alone(classes[0]) if classes else None
    if not found.pitch:
        found = replace(
            found,
            pitch=request.named("P", MM)
            or request.beside("thread-pitch", unit=MM, fits=lambda pitch: pitch <= 8),
        )
    length = request.beside("thread-engagement", unit=MM) if found.engagement == "N" else None
    text = f"{found}-{classes[0]}" if classes and not found.classes else str(found)
    if request.has("thread-fine") and not found.pitch:
        request.says("thread-pitch")
        return _pitches(found)
    if verdict := inspected(request, text):
        return verdict
    asked = [cue for cue in _ASKED if request.says(f"thread-{cue}")]
    request.says("size", "limits", "hole", "decode", "fit", "extreme")
    if request.says("thread-pitch") and not (asked or found.pitch):
        return _pitches(found)
    rows = [row for cue in asked for row in _ASKED[cue]]
    rows = [("pitch",), *rows] if rows and request.has("thread-pitch") else rows
    if request.says("tolerance", "deviation"):
        is_every_size = not asked and asks_for(request, "limits", "size")
        rows += [row for cue in ("major", "pitch-diameter", "minor") for row in _ASKED[cue] if is_every_size]
        rows += _DEVIATIONS
    if request.says("clearance"):
        rows.append(("Smax", "Smin"))
    inputs, shown = {"thread": text}, read_thread(text)
    if length:
        inputs = {"thread": str(shown := replace(shown, engagement=length))}
        rows = [row for row in rows if row not in _ASKED["engagement"]]
        return Reading(Text("thread-job", thread=shown), "thread", inputs, partial(_engaged, length, rows))
    answer = partial(_answer, rows, shown if "drill" in asked else None) if rows else None
    return Reading(Text("thread-job", thread=shown), "thread", inputs, answer)


def _thread(request: Request, is_named: bool) -> Thread | None:
    if text := request.take_longest(lambda span: looks_like_thread(span) and parse_thread(span)):
        return parse_thread(text)
    if typed := request.take(r"[Ьь][0-9]\S*"):
        return parse_thread(in_other_layout(typed[0]).replace("?", ","))
    if not is_named:
        return None
    if sizes := request.take(r"[0-9]+ ?[xх×*] ?[0-9][0-9.,]*"):
        return parse_thread(f"M{sizes[0]}")
    pitch = (
        request.beside("thread-pitch", unit=MM, fits=lambda value: value <= 8)
        if request.figures()[1:]
        else None
    )
    if not pitch and any(
        one.start - word.end == 1 for one in request.figures() for word in request.places("thread-pitch")
    ):
        return None
    d = request.size()
    return Thread(d, pitch) if d else None


def _answer(rows: list[tuple[str, ...]], drilled: Thread | None, solution: Solution) -> list[Phrase]:
    lines = [line for row in dict.fromkeys(rows) for line in values_of(solution, row)]
    if drilled and lines:
        pitch = tables.standard_pitch(drilled.d, drilled.pitch)
        lines.insert(0, Text("thread-job-drill", drill=drilled.d - pitch))
    return lines or solution.summary


def _engaged(length: Decimal, rows: list[tuple[str, ...]], solution: Solution) -> list[Phrase]:
    lines = _answer(rows, None, solution)
    if "engagement_min" not in solution.steps:
        return lines
    least, most = (solution.steps[f"engagement_{end}"].value for end in ("min", "max"))
    group = engagement_group(length, SizeStep(least, most))
    return [Text("thread-job-group", length=length, group=group, least=least, most=most), *lines]


def _pitches(found: Thread) -> Reading:
    coarse = tables.coarse_pitch(found.d)
    fine = listed((pitch for pitch in tables.pitches(found.d) if pitch != coarse), "; ")
    lines = [Text("thread-job-coarse", pitch=coarse) if coarse else Text("thread-job-no-coarse")]
    lines += [Text("thread-job-fine", pitches=fine)] if fine.parts else []
    return Reading(Text("thread-job-pitches", d=found.d), "thread", lines=lines, table="thread-pitches")


def _classes_alone(text: str) -> Reading:
    lines = [
        Text(
            "thread-job-class",
            field=field,
            part="nut" if field.is_nut else "bolt",
            middle=field.of_pitch_diameter,
            crest=field.of_crest,
        )
        for field in map(read_thread_class, text.split("/"))
    ]
    return Reading(
        Text("thread-job-classes", classes=text), "thread", lines=lines, lacks=Text("thread-job-which")
    )
