"""Choosing a fit, by its limit clearances or by what the joint is for."""

import re
from decimal import Decimal
from functools import partial

from engine.fits import Fit, System
from engine.intent.limits import find_limits
from engine.intent.readings import Reading, written
from engine.intent.request import Request
from engine.model.sheet import Solution
from engine.subjects.fits.notation import described_joint
from engine.subjects.fits.steps.choice import gaps
from engine.text import Phrase, Text


def choice(request: Request) -> Reading | None:
    is_asked = request.says("choose", "task-fit-choice")
    limits = find_limits(request)
    if not (
        limits
        or (request.has("machine-part") and request.has("fit", "shaft", "hole", "choose"))
        or (is_asked and request.has("fit", "task-fit-choice"))
    ):
        return None
    if request.has("what", "difference", "how") and not request.figures() and not limits:
        return None
    request.says("fit", "extreme", *(("kind",) if len(limits) > 1 else ()))
    size = request.size("shaft", "hole")
    ways = [way for way in ("clearance", "interference") if request.says(way)]
    way = {"SS": "clearance", "NN": "interference", "NS": "transition"}.get(
        "".join(sorted(name[0] for name in limits))
    )
    inputs = written({"size": size, "by": way or (ways[0] if len(ways) == 1 else None), **limits})
    if not limits and (joint := _joint(request)) is not None:
        inputs |= {"by": "joint"} | ({"joint": joint} if joint else {})
    elif not (limits or size) and request.has("task-fit-choice"):
        return None
    # The task takes no system, and puts the hole basis first.
    basis = re.findall(r"(?i)систем\w+ вала|основн\w+ вал\w*|shaft[- ]basis", request.text)
    if basis and way and size:
        request.says("system")
        return Reading(
            Text("fit-job-choice-shaft"), "fit-choice", inputs, answer=partial(_on_a_basic_shaft, size)
        )
    return Reading(Text("fit-job-choice"), "fit-choice", inputs, left_out=basis[:1])


def _on_a_basic_shaft(size: Decimal, solution: Solution) -> list[Phrase]:
    suitable = (Fit.of(size, name) for name in solution.outputs["fits"])
    if fit := next((one for one in suitable if one.system in (System.SHAFT, System.BOTH)), None):
        return [fit, gaps(fit)]
    return [Text("fit-job-no-shaft-basis"), *solution.summary]


def _joint(request: Request) -> str | None:
    """The words that describe a joint. Empty if it is described, but not so that we can tell."""
    plain = request.copy()
    for mention in plain.mentions:
        if mention.meanings & {"cue-choose", "cue-size", "cue-kind", "cue-fit", "idle-asking"}:
            plain.blank(mention.start, mention.end)
    words = " ".join(re.sub(r"[\0?]", " ", plain.free).split()).strip(" ,.:")
    words = re.sub(r"^(?:(?:для|под|for|of) )+|,? (?:для|на|for|of|at)$", "", words)
    if described_joint(words):
        request.heard.update(request.mentions if request.has("machine-part") else ())
        return words
    return "" if request.says("machine-part") else None
