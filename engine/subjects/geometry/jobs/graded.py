"""Questions about a tolerance of form or position, a measured form, and a dependent tolerance."""

import re
from decimal import Decimal

from engine.fits import Part, Verdict
from engine.intent.designations import find_designation
from engine.intent.readings import Reading, written
from engine.intent.request import Request
from engine.notation.numbers import UNSIGNED, decimal
from engine.notation.units import MM, UM, unit_spelled
from engine.subjects.geometry import formulas, notation, tables
from engine.subjects.geometry.jobs.reading import characteristic_in, diameters_in, letter_in, size_for
from engine.subjects.geometry.steps.lookups import name_of
from engine.text import Figures, Phrase, Text, listed, trimmed

# The special cases of form that diameters show, each with its characteristic.
_SHAPES = {"oval": "roundness", "taper": "profile", "barrel": "profile", "saddle": "profile"}


def graded(request: Request) -> Reading | None:
    characteristic = characteristic_in(request)
    is_form = request.says("task-geometry", "geometry-form") or "24643" in request.text
    if not (characteristic or is_form or request.has("geometry-level")):
        return None
    if "30893" in request.text or _marked_dependent(request.copy()) is not None:
        return None
    if request.has("geometry-general", "geometry-dependent", "task-bearing", "task-bearing-seats"):
        return None
    # A keyway has tolerances of its own, unless a grade is given.
    if request.says("task-key") and not request.has("geometry-grade"):
        return None
    grade = request.beside(
        "geometry-grade", fits=lambda value: value % 1 == 0 and value in tables.GRADES, before=True
    )
    level = request.option("geometry-level", list(tables.LEVELS))
    if (
        not level
        and request.has("geometry-level")
        and (letter := letter_in(request, "ABCabcАВСБ", "geometry-level"))
    ):
        level = notation.LEVEL.read(letter)
    is_round = characteristic is None or tables.is_round_form(characteristic)
    diameters = diameters_in(request) if is_round else []
    size = size_for(request, characteristic)
    if size is None or (diameters and not (grade or level)):
        return None
    request.says("tolerance", "deviation", "geometry-level", "geometry-grade", "choose")
    inputs = written({"size": size, "characteristic": characteristic, "grade": grade, "level": level})
    inputs |= {"measured": _as_input(diameters)} if diameters else {}
    if not (grade or level) and is_round and (part := notation.read_size(size).part) and part.field:
        inputs["problem"] = "level"
    what = name_of(characteristic) if characteristic else Text("geometry-job-form")
    return Reading(Text("geometry-job", what=what, size=notation.read_size(size)), "geometry", inputs)


def _as_input(diameters: list[Decimal]) -> str:
    return "; ".join(f"{one:f}" for one in diameters)


def measured_form(request: Request) -> Reading | None:
    """With no tolerance to look up."""
    shapes = [shape for shape in _SHAPES if request.says(f"geometry-{shape}")]
    characteristic = characteristic_in(request)
    is_form = request.says("geometry-form-deviation")
    if not (shapes or is_form or characteristic) or (
        characteristic and not tables.is_round_form(characteristic)
    ):
        return None
    # One pair of diameters is not of a cross-section and of a lengthwise one at once.
    if len({_SHAPES[shape] for shape in shapes}) > 1 or request.has("geometry-grade", "geometry-level"):
        return None
    allowed = _stated_tolerance(request)
    if request.has("tolerance") and not (allowed or request.has("measured")):
        return None
    if not (diameters := diameters_in(request)):
        return None
    request.says("deviation", "geometry-crosswise")
    most, least = max(diameters), min(diameters)
    names: list[Phrase] = [Text(f"geometry-job-{shape}") for shape in shapes]
    own = _SHAPES[shapes[0]] if shapes else characteristic
    names.append(Text(f"geometry-job-off-{own or 'form'}"))
    are_radii = request.says("geometry-radii")
    value = trimmed(formulas.form_deviation(most, least) * (2 if are_radii else 1))
    extremes = {"most": Figures(most, places=3), "least": Figures(least, places=3)}
    lines: list[Phrase] = [
        Text("geometry-job-deviation", what=listed(names, " = "), value=value, mm=value / 1000),
        Text("geometry-job-whole" if are_radii else "geometry-job-half", **extremes),
    ]
    lines += [_against(value / 1000, allowed)] if allowed else []
    if are_radii:
        return Reading(Text("geometry-job-radii", radii=listed(diameters, "; ")), "geometry", lines=lines)
    size = size_for(request, "roundness")
    if size and (part := notation.read_size(size).part):
        is_good = all(part.verdict(one) is Verdict.GOOD for one in diameters)
        limits = {"least": Figures(part.smallest, places=3), "most": Figures(part.largest, places=3)}
        lines += [
            Text("geometry-limits", part=part, **limits),
            Text(f"geometry-job-size-{'good' if is_good else 'bad'}"),
        ]
    inputs = written({"size": size, "measured": _as_input(diameters)})
    return Reading(
        Text("geometry-job-measured", diameters=listed(diameters, "; ")), "geometry", inputs, lines=lines
    )


def runout(request: Request) -> Reading | None:
    if not request.says("geometry-eccentricity") or not request.says("geometry-radial-runout"):
        return None
    if not (offset := request.beside("geometry-eccentricity", unit=MM) or request.in_unit(MM, UM)):
        return None
    line = Text("geometry-job-runout", value=trimmed(2 * offset))
    return Reading(Text("geometry-job-eccentric", value=offset), "geometry", lines=[line])


def indicated(request: Request) -> Reading | None:
    """A runout is the whole swing of the indicator's pointer."""
    characteristic = characteristic_in(request)
    if not request.says("geometry-indicator") or not (
        request.says("geometry-runout") or "runout" in str(characteristic)
    ):
        return None
    allowed = _stated_tolerance(request)
    if request.has("geometry-grade") or (request.has("tolerance") and not allowed):
        return None
    found = list(re.finditer(rf"(?<![\w.,])([-+]?{UNSIGNED})(?: ?(мкм|мм|[uμm]m)\b)?", request.free))
    units = {unit_spelled(one[2]) for one in found if one[2]}
    if len(found) < 2 or len(units) != 1 or not (unit := units.pop()):
        return None
    values = [decimal(one[1]) for one in found]
    # Anything larger is a size of the part.
    if (max(values) - min(values)) * unit.factor > 1:
        return None
    for one in found:
        request.blank(*one.span())
    ends = {"most": max(values), "least": min(values), "value": max(values) - min(values)}
    lines = [Text("geometry-job-swing", **ends, unit=unit)]
    lines += [_against(ends["value"] * unit.factor, allowed)] if allowed else []
    return Reading(Text("geometry-job-indicated"), "geometry", lines=lines)


def _stated_tolerance(request: Request) -> Decimal | None:
    """In mm: the first small number in the sentence that speaks of a tolerance."""
    for mention in request.places("tolerance", "good"):
        for figure in request.figures():
            is_near = mention.end < figure.start and not re.search(
                "[0-9.,;]", request.free[mention.end : figure.start]
            )
            if is_near and figure.unit in (MM, UM) and 0 < figure.amount(MM) < 1:
                request.says("tolerance", "good")
                return request.take_figure(figure, MM)
    return None


def _against(deviation: Decimal, allowed: Decimal) -> Text:
    return Text("geometry-job-against", allowed=trimmed(allowed), good=int(deviation <= allowed))


def _marked_dependent(request: Request) -> Decimal | None:
    """`0,1 М`, as in the frame, where the letter is in a circle."""
    if not (
        request.has("tolerance", "geometry-position", "geometry-dependent")
        or characteristic_in(request.copy())
    ):
        return None
    match = request.take(
        r"[Ø⌀]?(0(?:[.,][0-9]+)?|[1-3][.,][0-9]+) ?(?:мм |mm )?(?:[MМ]|\([MМмm]\))(?! ?[0-9])"
    )
    return decimal(match[1]) if match else None


def dependent(request: Request) -> Reading | None:
    stated = _marked_dependent(request)
    if not request.says("geometry-dependent") and stated is None:
        return None
    request.says("geometry-position")
    characteristic_in(request)
    found = find_designation(request)
    if not found or not found.has_size or not isinstance(part := found.subject, Part):
        return None
    numbers: dict[str, Decimal] = {} if stated is None else {"dependent": stated}
    for figure in request.figures():
        if figure.may_be(MM):
            name = "actual" if figure.amount(MM) > part.size / 2 else "dependent"
            if name not in numbers:
                numbers[name] = request.take_figure(figure, MM)
    request.says("tolerance", "measured", "size", "hole", "shaft")
    inputs = written({"size": found.text, "problem": None if numbers else "dependent", **numbers})
    return Reading(Text("geometry-job-dependent", part=part), "geometry", inputs)
