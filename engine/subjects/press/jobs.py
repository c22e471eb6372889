"""A press fit from whichever of its inputs a sentence gives."""

import re

from engine.fits import Fit
from engine.intent.designations import find_designation
from engine.intent.readings import Reading, by_side, numbers_for, roughnesses, written
from engine.intent.request import Request
from engine.subjects.press.tasks.press_fit import TASK

_STRESS = r"(?P<it>[0-9][0-9.,]*(?: ?[·*×x] ?10\^?[0-9]+)? ?[МГMG]?(?:Па|Pa))"
_NAMED = r"(?: (?:материала|деталей|равен|of|is))*(?: ?[σE]\w?)? ?[=:-]? ?"
_STEEL = r"(?:стал[ьи]|steel) [0-9]{2}(?:Г|ХН|G|KhN)?"
_PROPERTIES = {
    "material": rf"(?i:(?P<it>{_STEEL}|чугун|бронза|латунь|cast iron|bronze|brass))",
    "yield": rf"(?:(?i:предел\w* текучести|yield strength){_NAMED}|σ[тТT] ?= ?){_STRESS}",
    "E": rf"(?:(?i:модул\w+ упругости|modulus of elasticity){_NAMED}|[EЕ] ?= ?){_STRESS}",
    "mu": rf"(?:(?i:коэффициент\w* Пуассона|Poisson's ratio){_NAMED}(?:μ ?= ?)?|μ ?= ?)(?P<it>0[.,][0-9]+)",
}


def press_fit(request: Request) -> Reading | None:
    is_loaded = (
        request.has("press-torque", "press-axial")
        and request.has("fit", "interference")
        and request.figures_left > 2
    )
    if not (request.says("task-press-fit") or is_loaded):
        return None
    own = _of_the_parts(request) | roughnesses(request) | _fit(request)
    inputs = own | numbers_for(
        request,
        TASK,
        d1="press-bore",
        l="length",
        d2="press-outer",
        torque="press-torque",
        axial="press-axial",
        friction="press-friction",
    )
    request.says("interference", "load")
    inputs = written({"d": None if "d" in inputs else request.size("shaft")}) | inputs
    return Reading(TASK.title, TASK.id, inputs) if inputs else None


def _of_the_parts(request: Request) -> dict[str, str]:
    """Their materials, and whatever figures are given for those."""
    found = {}
    for name, pattern in _PROPERTIES.items():
        for side, match in by_side(request, pattern).items():
            found[f"{name}{1 if side == 'shaft' else 2}"] = re.sub("(?i)^стали", "сталь", match["it"])
    return found


def _fit(request: Request) -> dict[str, str]:
    """One that is given is checked, and none is chosen."""
    trial = request.copy()
    found = find_designation(trial) if re.search(r"[0-9] ?/ ?[a-z]", request.free) else None
    if not (found and found.has_size and isinstance(fit := found.subject, Fit) and fit.name):
        return {}
    if not trial.figures_left:
        return {}
    request.free = trial.free
    return written({"d": fit.size, "fit": fit.name})


JOBS = (press_fit,)
