"""Questions about the odds of a clearance or an interference."""

from functools import partial

from engine.intent.designations import find_designation, size_lacking
from engine.intent.readings import Reading, values_of
from engine.intent.request import Request
from engine.model.sheet import Solution
from engine.notation.numbers import decimal
from engine.notation.patterns import NUMBER
from engine.subjects.transition.formulas import tabulated
from engine.text import Figures, Phrase, Text, joined, rounded

_BATCH = (
    r"(?i:(?:парти\w+(?: из| в)?|batch of) ([0-9]{2,7})(?: шт\w*)?"
    r"|([0-9]{2,7}) (?:шт\w*|соединений|сопряжений|joints))"
)
# The method's own assumption, in each of its usual forms.
_ASSUMED = r"6 ?σ|± ?3 ?σ|0[.,]9973|99[.,]73 ?%"


def odds(request: Request) -> Reading | None:
    counted = request.take(_BATCH) if request.has("clearance", "interference") else None
    batch = (
        int(counted[1] or counted[2])
        if counted and request.has("transition-odds", "transition-count")
        else None
    )
    is_asked = request.says("transition-odds") or (batch and request.says("transition-count"))
    # «45 H7/k6 — переходная посадка?» asks for the kind of fit, and no more.
    if not (is_asked or (request.has("task-transition") and request.says("solve"))):
        return None
    request.says("fit", "clearance", "interference", "kind", "extreme")
    while request.take(_ASSUMED):
        request.says("tolerance")
    found = find_designation(request)
    if found is None:
        return None
    if not found.has_size:
        return Reading(Text("transition-job", subject=found.text), "transition", lacks=size_lacking())
    is_brief = batch or (request.has("transition-odds") and not request.says("diagram"))
    answer = partial(_shares, batch) if is_brief else None
    return Reading(Text("transition-job", subject=found.subject), "transition", {"fit": found.text}, answer)


def _shares(batch: int | None, solution: Solution) -> list[Phrase]:
    lines = [*solution.summary[1:3], *values_of(solution, ("sigma", "Smax_prob", "Nmax_prob"))]
    if batch and (share := solution.steps.get("P_clearance")):
        loose = rounded(share.value * batch / 100, 0)
        lines.insert(0, Text("transition-job-batch", batch=batch, loose=loose, tight=batch - loose))
    return lines


def laplace(request: Request) -> Reading | None:
    is_named = request.says("transition-laplace")
    found = request.take(rf"[ФфΦ] ?\( ?(-?{NUMBER}) ?\)") or (
        request.take(f"(-?{NUMBER})") if is_named else None
    )
    if not found:
        return None
    z = decimal(found[1])
    line = joined("Φ(", z, ") = ", Figures(tabulated(z), places=4))
    return Reading(Text("transition-job-laplace"), "transition", lines=[line], table="laplace")


JOBS = (odds, laplace)
