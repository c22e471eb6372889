"""The note's section on reading and marking up a drawing."""

from engine.model.account import Account
from engine.model.entries import Worked
from engine.subjects.drawings.variants import Exercise
from engine.text import Text, listed, signed


def _retell(account: Account) -> None:
    (work,), steps = account.solution.kept(Exercise), account.solution.steps
    account.instead("frame.*", Text("drawing-paper-frame", frame=account.solution.summary[0]))
    for key in ("Ra1", "Ra2"):
        account.instead(
            key, Text("drawing-paper-roughness", what=steps[key].step.title, value=steps[key].value)
        )
    hole, shaft = work.fit.hole.limits, work.fit.shaft.limits
    limits = {"ES": hole.upper, "EI": hole.lower, "es": shaft.upper, "ei": shaft.lower}
    shown = {name: signed(value) for name, value in limits.items()}
    account.instead(
        "zones", Text("drawing-paper-zones", fit=work.fit, number=account.value("zones"), **shown)
    )
    lines = (
        Text("drawing-paper-written", what=one.step.title, number=one.value, source=one.step.source or "")
        for one in account.find("written.*", Worked)
    )
    account.instead("written.*", Text("drawing-paper-markings", lines=listed(lines, "\n")))
    account.take("fault_place")


NOTES = {"drawing": _retell}
