"""Choose the fits of a rolling bearing and check its clearance (ГОСТ 3325, 520, 8338, 24810)."""

from collections.abc import Iterator
from dataclasses import asdict, replace
from decimal import Decimal
from functools import lru_cache
from random import Random

from engine.fits import WrittenDeviations
from engine.formula import Symbol
from engine.model.entries import Input, Mistake, Picture, Step, Table
from engine.model.readers import Choice, Margin, Number
from engine.model.sheet import Sheet
from engine.model.task import Inputs, Task, generated
from engine.notation.units import KN_PER_M, MM, NEWTON, PERCENT
from engine.standards.grooves import relief_groove
from engine.steps.summaries import gaps_line
from engine.subjects.bearings import tables
from engine.subjects.bearings.columns import OVERLOAD_COLUMNS
from engine.subjects.bearings.figures.rings import ring_fits_diagram, unit_drawing
from engine.subjects.bearings.formulas import rings as bearings
from engine.subjects.bearings.formulas import seats
from engine.subjects.bearings.formulas.rings import Designation, HousingKind, RingFit
from engine.subjects.bearings.steps import clearance as bearing_clearance
from engine.subjects.bearings.steps import rings as bearing_rings
from engine.subjects.bearings.steps.common import CODE, bore, given_code, size, sizes_line
from engine.subjects.bearings.tables import NORMAL_GROUP, Bearing, Seat, Type
from engine.text import Phrase, Text, rounded

_FACTOR = Number(at_least=1, at_most=10)
_INTENSITY = Number(KN_PER_M, Margin(percent=1))
_RINGS = Choice.of(
    "bearing-ring",
    [seat.ring for seat in Seat],
    dict.fromkeys(("внутреннее кольцо", "внутренее", "внутр", "вн", "inner ring"), "inner")
    | dict.fromkeys(("наружное кольцо", "внешнее", "наруж", "нар", "outer ring"), "outer"),
)
LOAD = Input("load", Text("bearing-input-load"), Number(NEWTON, at_least=1, at_most=10**7), symbol="Fr")
ROTATING = Input(
    "rotating",
    Text("bearing-input-rotating"),
    Choice.of(
        "bearing-seat",
        list(Seat),
        dict.fromkeys(("вал", "внутреннее кольцо", "внутреннее", "inner ring"), "shaft")
        | dict.fromkeys(("корпус", "наружное кольцо", "наружное", "внешнее кольцо", "outer ring"), "housing")
        | {seat.ring: seat.value for seat in Seat},
    ),
)
OVERLOAD = Input(
    "overload",
    Text("bearing-input-overload"),
    Number(PERCENT, at_least=0, at_most=300, offered=(Decimal(150), Decimal(300))),
    columns=OVERLOAD_COLUMNS,
)
HOUSING = Input(
    "housing_kind",
    Text("bearing-input-housing"),
    Choice.of("bearing-housing", list(HousingKind), {"цельный": "solid", "one-piece": "solid"}),
)
K2 = Input("K2", Text("bearing-input-K2"), _FACTOR, symbol="K2", default="1")
K3 = Input("K3", Text("bearing-input-K3"), _FACTOR, symbol="K3", default="1")


def method(sheet: Sheet) -> None:
    code, load = given_code(sheet), sheet.symbol(LOAD)
    tight, overload = Seat(sheet.given(ROTATING)), sheet.given(OVERLOAD)
    factors = sheet.symbol(K2), sheet.symbol(K3)
    bearing, kind = code.bearing, _given_housing(sheet, tight)

    sheet.heading(Text("bearing-heading-sizes"))
    row = sheet.together()
    bore(row, bearing)
    _, B = (size(row, bearing, key) for key in "DB")
    sheet.summarise(sizes_line(bearing))
    r = size(row, bearing, "r") if bearing.r else _own_chamfer(sheet, bearing)

    sheet.heading(Text("bearing-heading-classes"))
    _circulating_ring(sheet, tight)
    loading, classes = sheet.together(), sheet.together()
    P_R = _intensity(loading, load, B, r, _dynamic_factor(loading, overload), *factors)
    fields = {
        tight: bearing_rings.circulating_class(classes, code, tight, P_R),
        tight.other: bearing_rings.local_class(classes, code, tight.other, overload, kind),
    }
    if not kind:
        is_local = tight is Seat.SHAFT
        kind = (
            bearings.housing_for(fields[Seat.HOUSING], bearing.D, overload) if is_local else HousingKind.SOLID
        )
        sheet.remark(Text("bearing-housing-taken", kind=kind, field=str(fields[Seat.HOUSING])))
    sheet.keep(kind)
    sheet.output("drawing.housing.kind", kind.value)
    rings, limits = {}, {}
    for seat in (tight.other, tight):
        rings[seat], limits[seat] = bearing_rings.ring_fit(sheet, code, seat, fields[seat], seat is tight)
    Nmax = limits[tight]["Nmax"]
    sheet.output("Nmax", Nmax.value)

    sheet.heading(Text("bearing-heading-clearance"))
    needed, verdict = (_choose_group if bearing.type is Type.BALL else _keep_group)(sheet, code, tight, Nmax)
    sheet.output("designation", str(needed))

    sheet.summarise(Text("bearing-summary-intensity", value=_INTENSITY.phrase(P_R)))
    for seat in Seat:
        sheet.summarise("", Text("bearing-summary-ring", seat=seat, fit=rings[seat]), gaps_line(limits[seat]))
    for line in verdict:
        sheet.remark(line)
        sheet.summarise("", line)
    _for_the_drawings(sheet, needed, rings[Seat.SHAFT], rings[Seat.HOUSING])


def _own_chamfer(sheet: Sheet, bearing: Bearing) -> Symbol:
    reader = Number(MM, above=0, at_most=bearing.B / 4)
    return sheet.number(Step("r", Text("bearing-r-nominal"), reader, None, unverified=True))


def _choose_group(
    sheet: Sheet, code: Designation, tight: Seat, Nmax: Symbol
) -> tuple[Designation, list[Text]]:
    """The bearing with the group that it needs, and the lines that say so."""
    group, clearance = bearing_clearance.check(sheet, code.bearing, tight, Nmax)
    needed = replace(code, group=group)
    sheet.output("clearance", clearance)
    if code.group not in (NORMAL_GROUP, group):
        sheet.note(Text("bearing-group-replaced", group=code.group))
    result = Text("bearing-summary-group", group=group, S2=rounded(clearance, 1), code=needed)
    return needed, [result, *([Text("bearing-group-none")] if group == "9" and clearance < 0 else [])]


def _keep_group(sheet: Sheet, code: Designation, tight: Seat, Nmax: Symbol) -> tuple[Designation, list[Text]]:
    """We hold the clearances of radial ball bearings alone, and some types have theirs set at assembly."""
    lost = bearing_clearance.raceway_change(sheet.together(), code.bearing, tight, Nmax)
    for name in ("S1", "S2", "group", "clearance"):
        sheet.output(name, None)
    is_adjusted = code.bearing.type.is_adjusted
    return code, [Text("bearing-clearance-lost", lost=rounded(lost.value, 1), adjusted=int(is_adjusted))]


def _given_housing(sheet: Sheet, tight: Seat) -> HousingKind | None:
    """The kind matters to the class only under local load, and so is asked only then."""
    name = sheet.optional(HOUSING) if tight is Seat.SHAFT or sheet.has(HOUSING) else None
    if name == HousingKind.SPLIT and tight is Seat.HOUSING:
        sheet.note(Text("bearing-housing-grips"))
    return HousingKind(name) if name else None


def _circulating_ring(sheet: Sheet, tight: Seat) -> None:
    wrong = [Mistake(Text("mistake-ring-loading"), tight.other.ring)]
    title = Text("bearing-circulating")
    sheet.step(Step("circulating", title, _RINGS, tight.ring, symbol="", mistakes=lambda: wrong))


def _dynamic_factor(sheet: Sheet, overload: Decimal) -> Symbol:
    both = (Decimal(1), bearings.SHOCK_FACTOR)
    step = Step(
        "K1",
        Text("bearing-K1"),
        Number(),
        bearings.dynamic_factor(overload),
        table=lambda: Table(
            Text("bearing-excerpt-K1"),
            [],
            [
                [Text("bearing-local-case", overload=most, kind="shaft"), each]
                for most, each in zip((150, 300), both, strict=True)
            ],
        ),
        mistakes=lambda: [Mistake(Text("mistake-dynamic-factor"), each) for each in (*both, overload / 100)],
    )
    return sheet.number(step)


def _intensity(
    sheet: Sheet, load: Symbol, B: Symbol, r: Symbol, K1: Symbol, K2: Symbol, K3: Symbol
) -> Decimal:
    formula = bearings.load_intensity(load, B, r, K1, K2, K3)

    def mistakes() -> Iterator[Mistake[Decimal]]:
        for chamfer in (Decimal(0), r.value / 2):
            wider = bearings.load_intensity(load.value, B.value, chamfer, K1.value, K2.value, K3.value)
            yield Mistake(Text("mistake-working-width"), wider)
        for factor in (K1, K2, K3):
            yield Mistake(Text("mistake-intensity-factor", factor=factor.name), formula.value / factor.value)

    return sheet.step(Step("P_R", Text("bearing-P-R"), _INTENSITY, formula, symbol="PR", mistakes=mistakes))


def _for_the_drawings(sheet: Sheet, code: Designation, inner: RingFit, outer: RingFit) -> None:
    sheet.keep(code, inner, outer)
    sheet.heading(Text("bearing-heading-drawing"))
    for name, part in (
        ("shaft", inner.part),
        ("housing", outer.part),
        ("spigot", bearings.cover_spigot(code.bearing.D)),
    ):
        sheet.remark(Text("bearing-drawn", what=name, part=part, deviations=WrittenDeviations(part.limits)))
        sheet.output(f"drawing.{name}.field", str(part.field))
    for seat in Seat:
        for name, value in _finish(code, seat).items():
            sheet.output(f"drawing.{seat}.{name}", value)
    sheet.add(_finish_table(code, "bearing-table-roughness", "Ra"))
    sheet.add(_finish_table(code, "bearing-table-groove", "groove"))
    if shoulder := tables.shoulders().get(code.bearing.r):
        sheet.add(_finish_table(code, "bearing-table-shoulder", "shoulder"))
    if not (shoulder and shoulder.verified):
        sheet.remark(Text("bearing-shoulder-unverified" if shoulder else "bearing-shoulder-lacking"))
    for ring in (inner, outer):
        _seat_tolerances(sheet, ring)
    caption = Text("bearing-figure-fits", code=code)
    sheet.add(Picture("zones", caption, lambda say: ring_fits_diagram(code, inner, outer, say)))
    sheet.add(Picture("unit", Text("bearing-figure-unit"), lambda say: unit_drawing(code, inner, outer, say)))


def _seat_tolerances(sheet: Sheet, ring: RingFit) -> None:
    seat, drawn = ring.seat, seats.drawn_tolerances(ring.seat, ring.part, ring.accuracy)
    for name, exact in seats.seat_tolerances(seat, ring.part, ring.accuracy).items():
        T = ring.part.limits.tolerance
        sheet.remark(
            Text("bearing-drawn-tolerance", what=name, seat=seat, T=T, exact=exact, drawn=drawn[name])
        )
        sheet.output(f"drawing.{seat}.{name}_mm", drawn[name])


@lru_cache
def _finish_table(code: Designation, caption: str, prefix: str) -> Table:
    rows: list[list[Phrase]] = [
        [Text("bearing-drawing-row", name=name), *(_finish(code, seat)[name] for seat in Seat)]
        for name in _finish(code, Seat.SHAFT)
        if name.startswith(prefix)
    ]
    return Table(Text(caption), ["", *(ROTATING.reader.phrase(seat) for seat in Seat)], rows)


@lru_cache
def _finish(code: Designation, seat: Seat) -> dict[str, Decimal]:
    diameter, shoulder = code.bearing.diameter(seat), tables.shoulders().get(code.bearing.r)
    abutment = (
        {"shoulder_diameter": shoulder.diameter(code.bearing, seat), "shoulder_fillet": shoulder.fillet}
        if shoulder
        else {}
    )
    return {
        **abutment,
        "Ra_seat": bearings.seat_roughness(diameter, code.accuracy),
        "Ra_shoulder": bearings.shoulder_roughness(diameter, code.accuracy),
        **{f"groove_{name}": value for name, value in asdict(relief_groove(diameter)).items()},
    }


def generate(random: Random) -> Inputs:
    """Inside the tables, and far enough from each bound that no honest rounding changes a decision."""
    usual = [found for found in tables.all_bearings() if found.series != "1" and 25 <= found.d <= 100]
    # Each answer that a button gives is as common as the others.
    seat, group = random.choice(list(Seat)), random.choice((NORMAL_GROUP, "7", "8"))
    while True:
        bearing = random.choice(usual)
        assert bearing.r
        # Up to about the bearing's static load rating.
        load = (bearing.B - 2 * bearing.r) * random.randint(100, min(1200, 20 * int(bearing.d)))
        inputs = {
            "code": str(Designation(bearing, random.choice("06"))),
            "load": str(int(round(load, -2))),
            "rotating": seat.value,
            "overload": random.choice(("150", "300")),
        }
        solution = TASK.work(inputs)
        if solution.lacking:
            continue
        values = {key: worked.value for key, worked in solution.steps.items()}
        bounds = tables.intensity_limits(seat, bearing.diameter(seat)).values()
        is_clear = all(abs(values["P_R"] - bound) > bound / 50 for bound in bounds)
        is_clear = is_clear and all(abs(value) > 1 for key, value in values.items() if key.endswith("S2"))
        if is_clear and values["group"] == group:
            return inputs


TASK: Task = Task(
    "bearing",
    order=90,
    inputs=(CODE, LOAD, ROTATING, OVERLOAD, K2, K3, HOUSING),
    method=method,
    table=generated(generate),
    generate=generate,
    coursework=True,
)
