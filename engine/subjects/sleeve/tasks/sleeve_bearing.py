"""Choose a clearance fit for fluid friction in a sleeve bearing."""

from decimal import Decimal

from engine.errors import Refusal
from engine.fits import Fit
from engine.formula import Symbol
from engine.model.entries import Input, Setback
from engine.model.readers import Choice, Number
from engine.model.sheet import Sheet
from engine.model.task import Task, generated
from engine.notation.units import NEWTON, PA_S, RPM
from engine.steps import selection
from engine.steps.finish import state_roughness
from engine.steps.pictures import ranges_picture, zones_picture
from engine.steps.selection import FIT, LENGTH, RZ1, RZ2, D, brief
from engine.subjects.sleeve.formulas import OILS, Journal, widest_clearance
from engine.subjects.sleeve.steps import choice, clearance
from engine.subjects.sleeve.steps.clearance import ANY_OIL, OIL_NAMES
from engine.subjects.sleeve.variants import generate
from engine.text import Text

LOAD = Input("load", Text("sleeve-load"), Number(NEWTON, above=0), symbol="P")
SPEED = Input("rpm", Text("sleeve-rpm"), Number(RPM, above=0), symbol="n")
OIL = Input(
    "oil",
    Text("sleeve-oil"),
    Choice({**OIL_NAMES.labels, ANY_OIL: Text("sleeve-oil-any")}, OIL_NAMES.spellings),
)
VISCOSITY = Input("viscosity", Text("sleeve-viscosity"), Number(PA_S, above=0), symbol="η")


def method(sheet: Sheet) -> None:
    d, l = selection.diameter(sheet), sheet.symbol(LENGTH)
    load, rpm = sheet.symbol(LOAD), sheet.symbol(SPEED)
    oil, viscosity = _lubricant(sheet)
    rz1, rz2 = sheet.symbol(RZ1), sheet.symbol(RZ2)
    given = selection.given_fit(sheet, d.value)
    journal = Journal(d.value, l.value, load.value, rpm.value, viscosity or Decimal(1), rz1.value, rz2.value)

    sheet.heading(Text("sleeve-heading-clearance"))
    retreat = None
    if viscosity is None:
        journal, retreat = clearance.choose_oil(sheet, journal, str(oil))
    regime = sheet.together()
    q, omega = clearance.pressure(regime, load, d, l), clearance.speed(regime, rpm)
    hS = clearance.film_product(sheet, d, l, omega, Symbol("η", journal.viscosity), q)
    target = clearance.design_clearance(sheet.together(), hS, rz1, rz2)

    sheet.heading(Text("sleeve-heading-fit"))
    offered = choice.offered_fits(journal)
    fit = given or choice.choose(sheet, journal, target, offered, retreat)
    sheet.summarise(Text("sleeve-summary", hS=brief(hS.value), target=brief(target)))
    if isinstance(fit, Fit):
        back = None if given else retreat or Setback("fit", Text("sleeve-setback-fit"))
        choice.check(sheet, journal, fit, target, hS, back)
        state_roughness(sheet, fit, rz1.value, rz2.value)
        sheet.add(zones_picture(fit))
    else:
        sheet.output("h_min", None)
        sheet.output("ok", False)
        sheet.remark(Text("sleeve-no-fit"))
        sheet.summarise(Text("sleeve-no-fit"))
    sheet.add(
        ranges_picture(
            Text("sleeve-figure"), journal.d, offered, fit, "S", _levels(journal, hS.value, target)
        )
    )


def _lubricant(sheet: Sheet) -> tuple[str | None, Decimal | None]:
    oil = sheet.optional(OIL) if sheet.has(OIL) or not sheet.has(VISCOSITY) else None
    if oil and not sheet.has(VISCOSITY):
        return oil, None
    viscosity = sheet.given(VISCOSITY)
    if oil in OILS and not OILS[oil][0] <= viscosity <= OILS[oil][1]:
        least, most = OILS[oil]
        raise Refusal("sleeve-not-that-oil", oil=OIL_NAMES.phrase(oil), least=least, most=most).of(
            VISCOSITY.name
        )
    return oil, viscosity


def _levels(journal: Journal, hS: Decimal, target: Decimal) -> dict[str, Decimal]:
    levels = {"sleeve-level-target": target}
    if journal.roughness:
        levels["sleeve-level-film"] = max(Decimal(0), widest_clearance(hS, journal.roughness))
    return levels


TASK = Task(
    "sleeve-bearing",
    order=40,
    inputs=(D, LENGTH, LOAD, SPEED, OIL, VISCOSITY, RZ1, RZ2, FIT),
    method=method,
    table=generated(generate),
    generate=generate,
    coursework=True,
)
