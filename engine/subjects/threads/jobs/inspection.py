"""A measured thread: its virtual pitch diameter, and whether its diameters are within their limits."""

import re
from decimal import Decimal
from functools import partial

from engine.intent.readings import Reading
from engine.intent.request import Request
from engine.model.sheet import Solution
from engine.notation.numbers import UNSIGNED, decimal
from engine.notation.units import MM
from engine.subjects.threads import tables
from engine.subjects.threads.formulas import Thread
from engine.subjects.threads.notation import read_thread
from engine.text import Figures, Phrase, Text, joined, rounded

# What a pitch error, and a minute of the half-angle on a millimetre of pitch, add to the diameter in µm.
# Both are as a published course paper gives them; no standard's text was seen.
_PER_PITCH_ERROR = Decimal("1.732")
_PER_MINUTE = Decimal("0.36")
_DIAMETERS = {"thread-pitch-diameter": "d2", "thread-minor": "d1", "thread-major": "d"}
_SIGNED = rf"[-+]?({UNSIGNED})"
_MINUTES = rf"{_SIGNED} ?(?:['′]|мин\w*|min\w*)"


def inspected(request: Request, text: str) -> Reading | None:
    if not (request.figures_left and request.has("good", "measured", "thread-virtual", "thread-measured")):
        return None
    trial, thread = request.copy(), read_thread(text)
    are_nuts = {one.is_nut for one in thread.classes} if re.search("-[0-9]", text) else set()
    if len(are_nuts) != 1:
        are_nuts = {side == "nut" for side in ("nut", "bolt") if trial.has(f"thread-{side}")}
    pitch = tables.standard_pitch(thread.d, thread.pitch)
    errors = _pitch_error(trial), _angle_error(trial)
    sizes = _diameters(trial, thread)
    if len(are_nuts) != 1 or not sizes or ("d2" not in sizes and errors != (None, None)):
        return None
    (is_nut,) = are_nuts
    if thread.classes and not (thread.nut if is_nut else thread.bolt):
        return None
    request.free, request.heard = trial.free, request.heard | trial.heard
    request.says("good", "measured", "thread-measured", "limits", "deviation", *_DIAMETERS)
    lines: list[Phrase] = []
    virtual = sizes.get("d2")
    if virtual and errors != (None, None):
        request.says("thread-virtual", "thread-pitch")
        fP, fa = _PER_PITCH_ERROR * (errors[0] or 0), _PER_MINUTE * pitch * (errors[1] or 0)
        virtual = rounded(virtual + (-1 if is_nut else 1) * (fP + fa) / 1000, 3)
        found: dict[str, Phrase] = {
            "fP": rounded(fP, 1),
            "fa": rounded(fa, 1),
            "value": Figures(virtual, places=3),
        }
        lines.append(Text("thread-job-virtual", **found, nut=int(is_nut)))
    elif virtual:
        lines.append(Text("thread-job-no-errors"))
    answer = partial(_verdict, is_nut, sizes, virtual, lines)
    about = Text("thread-job-good", thread=thread, nut=int(is_nut))
    return Reading(about, "thread", {"thread": text}, answer)


def _pitch_error(request: Request) -> Decimal | None:
    """In µm."""
    for mention in request.places("thread-pitch-error"):
        amount = rf"[^0-9\0;]{{0,45}}?{_SIGNED}(?: ?(мкм|[uμ]m|мм|mm))?"
        if found := re.compile(amount).match(request.free, mention.end):
            request.says("thread-pitch-error", "thread-engagement")
            request.blank(*found.span())
            value = decimal(found[1])
            return value * 1000 if found[2] in ("мм", "mm") or (not found[2] and value < 1) else value
    return None


def _angle_error(request: Request) -> Decimal | None:
    """In minutes. Those of the two flanks are averaged, whatever their signs."""
    if not request.says("thread-angle-error"):
        return None
    found = [decimal(one[1]) for _ in range(2) if (one := request.take(rf"(?<!°)(?<!° ){_MINUTES}"))]
    return sum(found, Decimal(0)) / len(found) if found else None


def _diameters(request: Request, thread: Thread) -> dict[str, Decimal]:
    """Each is the diameter that was named last before it, or the only one that is named."""
    words = sorted((one.start, name) for cue, name in _DIAMETERS.items() for one in request.places(cue))
    sizes: dict[str, Decimal] = {}
    for figure in request.figures():
        if figure.may_be(MM) and thread.d * Decimal("0.6") < figure.amount(MM) < thread.d * Decimal("1.1"):
            names = [name for place, name in words if place < figure.start][-1:] or [
                name for _, name in words
            ]
            if len(set(names)) == 1 and names[0] not in sizes:
                sizes[names[0]] = request.take_figure(figure, MM)
    return sizes


def _verdict(
    is_nut: bool, sizes: dict[str, Decimal], virtual: Decimal | None, lines: list[Phrase], solution: Solution
) -> list[Phrase]:
    """The virtual diameter is held to the limit of most material, and the measured one to the other."""
    checks: list[Phrase] = []
    is_good = True
    for name, size in sizes.items():
        symbol = name.upper() if is_nut else name
        for end in ("min", "max"):
            if limit := solution.steps.get(f"{symbol}_{end}"):
                value = virtual if virtual and name == "d2" and (end == "min") == is_nut else size
                holds = value >= limit.value if end == "min" else value <= limit.value
                sign = {"min": "<≥", "max": ">≤"}[end][holds]
                shown = (
                    Figures(value, places=3),
                    f" {sign} ",
                    limit.step.name,
                    " = ",
                    Figures(limit.value, places=3),
                )
                checks.append(joined(*shown, "\u00a0", MM))
                is_good &= holds
    return [Text("thread-job-verdict", good=int(is_good), nut=int(is_nut)), *lines, *checks]
