"""The note's section on the plain gauges."""

from decimal import Decimal

from engine.fits import Part
from engine.formula import MICRONS_PER_MM
from engine.model.account import Account, Grid, Head
from engine.model.entries import Heading, Worked
from engine.steps.note import LIMITS, NO_VALUE
from engine.subjects.gauges.formulas import Gauge, family_of, mark_of
from engine.subjects.gauges.sheets.plug import Heads, Plug, plug_for
from engine.subjects.gauges.sheets.snap import Snap
from engine.text import Figures, Phrase, Text, listed, signed


def _retell(account: Account) -> None:
    gauges, account.recalled = account.solution.kept(Gauge), ["gauge-finish"]
    if any(gauge.part.is_hole and isinstance(plug_for(gauge.part.size), Heads) for gauge in gauges):
        account.recalled.insert(0, "bolts")
    for gauge in gauges:
        for worked in account.find(f"{gauge.name}_[mw]*", Worked):
            # The plug and the snap are both marked ПР and НЕ, so their symbols need telling apart.
            limit = Text("gauges-index", limit=worked.step.key.rpartition("_")[2])
            symbol = Text("gauges-paper-symbol", mark=mark_of(gauge), family=family_of(gauge), limit=limit)
            account.rename(worked.step.key, symbol)
        account.lead(f"{gauge.name}_[mw]*", Text("gauges-paper-sizes", gauge=gauge.name))

    account.take("*_drawing", "gauges-rounded")
    working = [gauge for gauge in gauges if family_of(gauge) != "check"]
    account.asides.append(Text("gauges-paper-compare"))
    rounded = [
        Text("gauges-paper-rounded", gauge=gauge.name, exact=gauge.drawing, taken=gauge.drawn)
        for gauge in gauges
        if gauge.drawn != gauge.drawing
    ]
    account.after(
        "gauges-heading-drawing",
        Text("gauges-paper-into-metal"),
        *([Text("gauges-paper-rounding", rounded=listed(rounded, "\n"))] if rounded else []),
        _sizes(gauges),
        Text("gauges-paper-to-compare", size=gauges[0].part.size),
        _from_nominal(working),
        Heading(Text("gauges-paper-heading-design")),
        *map(_design, dict.fromkeys(gauge.part for gauge in gauges)),
        Text("gauges-paper-own-sizes"),
    )
    sizes = listed((Text("gauges-paper-size", gauge=one.name, size=one.drawn) for one in working), ", ")
    account.result = [Text("gauges-paper-result", subject=account.shown("fit"), sizes=sizes)]


def _design(part: Part) -> Text:
    if part.is_hole:
        return Text("gauges-paper-plug", design=Plug(part.size).design)
    return Text("gauges-paper-snap", standard=int(Snap(part.size).is_of_standard_design))


def _sizes(gauges: list[Gauge]) -> Grid:
    header: list[Head] = [
        Text("gauges-paper-column-gauge"),
        LIMITS,
        Text("gauges-paper-column-worn"),
        Text("gauges-paper-column-drawing"),
    ]
    rows: list[list[Phrase]] = [
        [
            _name(gauge),
            *(Figures(size, places=3) for size in gauge.drawn_sizes.values()),
            *([NO_VALUE] if gauge.worn is None else []),
            gauge.drawn,
        ]
        for gauge in gauges
    ]
    return Grid(Text("gauges-paper-table"), header, rows)


def _from_nominal(gauges: list[Gauge]) -> Grid:
    """As the tables of ГОСТ 21401 give them: one row serves a whole step of sizes."""

    def from_nominal(size: Decimal) -> Text:
        offset = size - gauges[0].part.size
        return Text(
            "gauges-paper-from-nominal",
            sign=int(offset.compare(0)) + 1,
            offset=Figures(abs(offset), places=4),
        )

    header: list[Head] = [
        Text(f"gauges-paper-column-{name}") for name in ("gauge", "new", "deviation", "worn")
    ]
    rows: list[list[Phrase]] = [
        [
            _name(gauge),
            from_nominal(gauge.drawn.size),
            signed((gauge.drawn.limits.upper or gauge.drawn.limits.lower) / MICRONS_PER_MM, 4),
            NO_VALUE if gauge.worn is None else from_nominal(gauge.drawn_sizes["worn"]),
        ]
        for gauge in gauges
    ]
    return Grid(Text("gauges-paper-nominal-table"), header, rows)


def _name(gauge: Gauge) -> Text:
    return Text("gauges-paper-name", family=family_of(gauge), mark=mark_of(gauge))


NOTES = {"gauges": _retell}
