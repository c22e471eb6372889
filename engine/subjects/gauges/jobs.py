"""Questions about the gauges for a hole or a shaft."""

from decimal import Decimal
from functools import partial

from engine.intent.designations import find_designation, size_lacking
from engine.intent.readings import Reading, values_of, written
from engine.intent.request import Request
from engine.model.sheet import Solution
from engine.notation.units import MM
from engine.text import Figures, Phrase, Text, joined

_GAUGES = ("plug", "snap", "check")
_SIDES = {
    "go": ("go_max", "go_min"),
    "nogo": ("nogo_max", "nogo_min"),
    "worn": ("go_worn", "wear_max", "wear_min"),
}


def gauges(request: Request) -> Reading | None:
    if not request.says("task-gauges"):
        return None
    named = [gauge for gauge in _GAUGES if request.says(f"gauges-{gauge}")]
    sides = [side for side in _SIDES if request.says(f"gauges-{side}")]
    # In small letters «не» is too common a word to be a cue, but beside «пр» it is one.
    sides += ["nogo"] if sides == ["go"] and request.take("не") else []
    request.says("hole", "shaft", "size", "limits", "tolerance", "deviation", "fit", "gauges-drawn")
    found = find_designation(request)
    if found is None:
        size = request.size("hole", "shaft")
        return (
            Reading(Text("gauges-job", subject=joined("Ø", size)), "gauges", written({"fit": size}))
            if size
            else None
        )
    if not found.has_size:
        return Reading(Text("gauges-job", subject=found.text), "gauges", lacks=size_lacking())
    near = [
        one for one in request.figures() if one.may_be(MM) and abs(one.amount(MM) - found.subject.size) < 1
    ]
    if (
        len(near) == len(named) == 1
        and named != ["check"]
        and sides
        and ("nogo" not in sides or sides == ["nogo"])
    ):
        request.says("good", "measured")
        verdict = partial(
            _verdict, named[0], "nogo" if "nogo" in sides else "go", request.take_figure(near[0], MM)
        )
        return Reading(Text("gauges-job", subject=found.subject), "gauges", {"fit": found.text}, verdict)
    answer = partial(_answer, named or list(_GAUGES[:2]), sides) if sides or named == ["check"] else None
    return Reading(Text("gauges-job", subject=found.subject), "gauges", {"fit": found.text}, answer)


def _verdict(gauge: str, side: str, size: Decimal, solution: Solution) -> list[Phrase]:
    """A GO side serves until it is worn to its limit."""
    sides = ["go", "worn"] if side == "go" else [side]
    keys = (f"{gauge}_{key}" for one in sides for key in _SIDES[one])
    limits = [solution.steps[key].value for key in keys if key in solution.steps]
    if not limits:
        return solution.summary
    ends = {"least": Figures(min(limits), places=3), "most": Figures(max(limits), places=3)}
    line = Text("gauges-job-verdict", size=size, good=int(min(limits) <= size <= max(limits)), **ends)
    return [line, *_answer([gauge], sides, solution)]


def _answer(named: list[str], sides: list[str], solution: Solution) -> list[Phrase]:
    lines: list[Phrase] = []
    for gauge in named:
        for side in sides or _SIDES:
            values = values_of(solution, (f"{gauge}_{key}" for key in _SIDES[side]))
            if drawn := solution.steps.get(f"{gauge}_{'wear' if side == 'worn' else side}_drawing"):
                values.append(Text("gauges-job-drawn", size=drawn.step.reader.phrase(drawn.value)))
            lines += (
                [Text(f"gauges-job-{gauge}"), *values] if values and side == (sides or ["go"])[0] else values
            )
    # A snap gauge for a hole, say: the summary shows what there is.
    return lines or solution.summary


JOBS = (gauges,)
