"""The note's section on surface roughness."""

from engine.model.account import Account
from engine.model.entries import Heading, Worked
from engine.text import Text, joined, listed

MEANINGS = {
    "Σyp": Text("roughness-where-peaks"),
    "Σyv": Text("roughness-where-valleys"),
    "yp max": Text("roughness-where-peak"),
    "yv max": Text("roughness-where-valley"),
    "ΣSmi": Text("roughness-where-steps"),
    "n": Text("roughness-where-count"),
    "Σb": Text("roughness-where-segments"),
    "l": Text("roughness-where-length"),
}


def _retell(account: Account) -> None:
    account.set_aside("roughness-misprint")
    account.take("roughness-lengths")
    account.sought = Text("aim-roughness.find", judged=int(account.has("verdict")))
    account.symbols += ["tp", "bi", "Sm", "Rmax"]
    account.before("profile", Heading(Text("roughness-figure")))
    steps = [one for key in ("Ra", "Rz", "Rmax", "Sm", "S", "tp") for one in account.find(key, Worked)]
    found = listed((joined(one.step.name, " = ", account.shown(one.step.key)) for one in steps), "; ")
    account.result = [Text("roughness-paper-result", found=found)]
    if account.has("verdict"):
        account.result.append(account.solution.summary[-1])


NOTES = {"roughness": _retell}
