"""Questions about sorting a fit's parts into groups."""

from decimal import Decimal

from engine.fits import Fit
from engine.intent.designations import find_designation, size_lacking
from engine.intent.limits import find_limits
from engine.intent.readings import Reading, written
from engine.intent.request import Request
from engine.notation.units import UM
from engine.text import Text

_IN_WORDS = {f"selective-in-{count}": count for count in range(2, 7)}


def selective(request: Request) -> Reading | None:
    is_named = request.says("task-selective", "selective-sorted")
    if not (is_named or request.has("selective-groups", "selective-tolerance", *_IN_WORDS)):
        return None
    allowed = request.beside("selective-tolerance", unit=UM)
    groups = None if allowed else _groups(request)
    # The limits go before the fit, or `28-49` would be a size with a deviation.
    limits = {} if groups else find_limits(request)
    found = find_designation(request)
    # «К какой группе посадок относится…» is about the kind of fit.
    if found is None or not (is_named or groups or limits or allowed):
        return None
    request.says(
        "tolerance",
        "selective-groups",
        "selective-tolerance",
        "fit",
        "clearance",
        "interference",
        "extreme",
        "limits",
        "deviation",
    )
    if not found.has_size:
        return Reading(Text("selective-job", fit=found.text), "selective", lacks=size_lacking())
    if not isinstance(found.subject, Fit) and not is_named:
        return None
    if len(limits) == 1 and isinstance(found.subject, Fit):
        limits = _with_the_fits_own(limits, found.subject)
    inputs = written({"fit": found.text, "groups": groups, "group_tolerance": allowed, **limits})
    return Reading(Text("selective-job", fit=found.subject), "selective", inputs)


def _with_the_fits_own(limits: dict[str, Decimal], fit: Fit) -> dict[str, Decimal]:
    """Where one limit is set, sorting keeps within the other as the unsorted fit has it."""
    (name,) = limits
    most = fit.max_clearance if name[0] == "S" else fit.max_interference
    return {f"{name[0]}min": Decimal(0), f"{name[0]}max": most} | limits


def _groups(request: Request) -> Decimal | None:
    for cue, count in _IN_WORDS.items():
        if request.says(cue):
            return Decimal(count)
    return request.named("n") or request.beside(
        "selective-groups", fits=lambda value: value % 1 == 0 and value < 16, before=True
    )


JOBS = (selective,)
