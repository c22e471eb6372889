"""The note's section on form, position and general tolerances."""

from engine.formula import Symbol
from engine.model.account import Account, Comparison, Condition
from engine.model.readers import LIMIT_SIZE, MICRONS
from engine.subjects.geometry.steps.checks import IN_FRAME
from engine.text import Figures, Text

MEANINGS = {
    "[Dd]1": Text("geometry-where-largest"),
    "[Dd]2": Text("geometry-where-smallest"),
    "[Dd]a": Text("geometry-where-actual"),
    "T[Dd]": Text("geometry-where-size-tolerance"),
    "[Dd]max": Text("geometry-where-upper"),
    "[Dd]min": Text("geometry-where-lower"),
    "TF": Text("geometry-where-form"),
    "L": Text("geometry-where-nominal"),
}


def _retell(account: Account) -> None:
    account.given.pop("problem", None)
    account.sought = Text(
        "aim-geometry.find", measured=int(account.has("verdict") or account.has("position_ok"))
    )
    if account.has("verdict"):
        form = Comparison(account.symbol("deviation"), "≤", account.symbol("tolerance"), MICRONS)
        conditions = [Condition(Text("geometry-paper-form"), [form])]
        if part := account.value("size").part:
            letter, diameters = "D" if part.is_hole else "d", account.value("measured")
            sizes = [
                Comparison(
                    Symbol(letter + index, own, Figures(own, places=3)),
                    sign,
                    Symbol(letter + end, limit, Figures(limit, places=3)),
                    LIMIT_SIZE,
                )
                for index, own, sign, end, limit in (
                    ("1", max(diameters), "≤", "max", part.largest),
                    ("2", min(diameters), "≥", "min", part.smallest),
                )
            ]
            conditions.append(Condition(Text("geometry-paper-size"), sizes))
        account.before("verdict", *conditions)
    if account.has("position_ok"):
        error = Symbol("Δ", account.value("error"))
        within = Comparison(error, "≤", account.symbol("dependent_tolerance"), IN_FRAME)
        account.instead("position_ok", Condition(Text("geometry-paper-position"), [within]))


NOTES = {"geometry": _retell}
