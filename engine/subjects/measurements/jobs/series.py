"""A series of readings, its gross errors, and the critical values."""

import re
from decimal import Decimal
from functools import partial

from engine.errors import Refusal
from engine.intent.readings import Reading, written
from engine.intent.request import Request
from engine.model.sheet import Solution
from engine.notation.numbers import decimal
from engine.notation.units import MM
from engine.subjects.measurements.formulas import series
from engine.subjects.measurements.formulas.distributions import grubbs, student
from engine.subjects.measurements.formulas.series import FEWEST, MOST
from engine.subjects.measurements.jobs.amounts import NUMBER, PLAIN, after, amount
from engine.subjects.measurements.notation.amounts import converted, known_unit, read_amount, with_unit
from engine.subjects.measurements.notation.readings import SERIES, TELLING, Confidence
from engine.subjects.measurements.steps.screening import CRITICAL
from engine.text import Figures, Phrase, Text, joined, significant

# Of so few readings, none can be 3·S from their mean.
_TOO_FEW_FOR_SIGMA = 10
_OTHER_TEST = re.compile(r"(?i)по (?:критерию|методу) (?!гр[ау]б)[^\W\d]{4}|\b\w-(?:критери|test)")
# A comma may part two numbers or stand in one. To try both ways at each would double the time with each.
_RUN = rf"(?>{NUMBER})(?:(?:[;,] ?| )(?>{NUMBER}))"


def level_in(request: Request) -> str | None:
    named = request.take(rf"[PРpр](?:д|дов)? ?=? ?({PLAIN}(?: ?%)?)")
    level = named[1] if named else after(request, "measurements-level", rf"{PLAIN}(?: ?%)?")
    request.says("measurements-level")
    return level or (found[0] if (found := request.take(rf"{PLAIN} ?%")) else None)


def readings(request: Request) -> Reading | None:
    is_bare = re.fullmatch(rf"{_RUN}{{{TELLING - 1},}}", request.free)
    by_sigma = request.take(r"(?i:3[ -]?(?:х )?(?:σ|сигм\w*|sigmas?))") or request.says("measurements-sigma")
    by_other = request.says("measurements-other-test") or _OTHER_TEST.search(request.text)
    # The reply names the one level that we test at.
    request.take(
        rf"(?:[qα] ?= ?|(?i:уров\w+ значимости|significance(?: level)?) (?:[qα] ?= ?)?){PLAIN}(?: ?%)?"
    )
    correction = _correction(request)
    if not (
        request.says("task-measurements", "measurements-series", "measurements-count")
        or is_bare
        or by_sigma
        or request.has("measurements-other-test")
        or correction
    ):
        return None
    bounds = rf"±? ?{PLAIN}(?:(?:; ?|, | и | and )±? ?{PLAIN}){{0,2}}"
    theta = amount(request, rf"[θΘ] ?= ?(?P<it>{bounds})") or after(request, "measurements-theta", bounds)
    level = level_in(request)
    typed = series_in(request)
    if typed and len(SERIES.items(typed)) == count_in(trial := request.copy()):
        request.free = trial.free
    # The doubtful reading may be named again.
    for figure in request.figures() if typed else ():
        if figure.value in SERIES.items(typed or ""):
            request.take_figure(figure)
    request.says("measurements-asked")
    if not typed:
        return _one_corrected(request, correction) if correction and not (theta or level) else None
    about = Text("measurements-job")
    if correction:
        typed, added = _corrected(typed, correction)
        about = Text("measurements-job-corrected", correction=added)
    inputs = {"readings": typed, "P": level, "theta": theta and re.sub(" и | and ", "; ", theta)}
    answer = partial(_by_three_sigma, typed) if by_sigma else _by_grubbs_instead if by_other else None
    return Reading(about, "measurements", written(inputs), answer)


def systematic(request: Request) -> Reading | None:
    """The bound of several systematic errors together, with no readings."""
    if not (request.has("measurements-theta") and request.says("measurements-total")):
        return None
    P = Confidence().read(level_in(request) or "0.95")
    row = rf"{PLAIN}(?:(?:; ?|, | и | and ){PLAIN}){{1,9}}"
    if not (typed := after(request, "measurements-theta", row)):
        return None
    *numbers, last = re.split("; ?|, | и | and ", typed)
    value, unit = read_amount(last)
    if not all(bounds := (*map(decimal, numbers), value)):
        return None
    request.says("measurements-theta", "measurements-asked")
    k = series.systematic_factor(bounds, P) if len(bounds) > 2 else None
    found = with_unit(significant(series.systematic_bound(bounds, k), 2), unit)
    line = (
        Text("measurements-job-by-root", k=k, value=found)
        if k
        else Text("measurements-job-by-sum", value=found)
    )
    return Reading(Text("measurements-job-systematic", P=P), "measurements", lines=[line])


def series_in(request: Request) -> str | None:
    """Its unit may stand ahead of it: «значения, мм: …»."""
    ahead = re.search(rf"[,(] ?(?:в |in )?([^\W\d]{{1,4}})\)? ?: ?{_RUN}", request.free)
    typed = amount(request, rf"(?P<it>{_RUN}{{{FEWEST - 1},}})")
    has_unit_ahead = typed and typed[-1].isdigit() and ahead and known_unit(ahead[1])
    return f"{typed} {ahead[1]}" if ahead and has_unit_ahead else typed


def count_in(request: Request) -> Decimal | None:
    return request.named("n") or request.beside(
        "measurements-count", fits=lambda value: value % 1 == 0 and 1 < value <= MOST, before=True
    )


def _correction(request: Request) -> str | None:
    """A systematic error with a sign is known, and is taken off. Without one it is a bound."""
    if error := after(request, "measurements-bias", rf"[-+]{PLAIN}"):
        return ("-" if error[0] == "+" else "+") + error[1:]
    return after(request, "measurements-correction", NUMBER, gap=12)


def _corrected(typed: str, correction: str) -> tuple[str, Phrase]:
    """The readings with the correction added, and that for people."""
    (value, own), unit = read_amount(correction), SERIES.unit_of(typed)
    # Bare readings may be in volts or millimetres, but hardly in the micrometres of their correction.
    if own and not unit and own != MM and own.factor != 1:
        raise Refusal("measurements-job-which-unit", unit=own)
    added, unit = converted(value, own, unit), unit or own
    values = "; ".join(f"{reading + added:f}" for reading in SERIES.items(typed))
    return f"{values} {unit.name}" if unit else values, with_unit(Figures(added, signed=True), unit)


def _one_corrected(request: Request, correction: str) -> Reading | None:
    if not (typed := amount(request, rf"(?P<it>{NUMBER})")):
        return None
    request.says("accuracy-instrument", "accuracy-reading", "task-accuracy-class", "task-caliper")
    corrected, added = _corrected(typed, correction)
    line = Text("measurements-job-one", value=with_unit(*read_amount(corrected)))
    return Reading(Text("measurements-job-correction", correction=added), "measurements", lines=[line])


def _by_three_sigma(typed: str, solution: Solution) -> list[Phrase]:
    """Manuals differ on whether the doubtful reading counts in the mean and S, so both are given."""
    values = SERIES.read(typed)
    rounds = series.screened(values, series.by_three_sigma)
    whole, out = rounds[0], series.excluded(rounds)
    lines: list[Phrase] = [Text("measurements-job-sigma", count=len(out), values=SERIES.phrase(tuple(out)))]
    others = list(values)
    others.remove(whole.farthest)
    rest = series.screened(tuple(others), lambda sample: False)[0]
    for sample in (whole, rest) if whole.squares and not out else (whole,):
        off, limit = abs(whole.farthest - sample.mean), 3 * sample.S
        lines.append(
            Text(
                "measurements-job-sigma-sum",
                counted=int(sample is whole),
                suspect=whole.farthest,
                off=significant(off, 3),
                limit=significant(limit, 3),
                gross=int(off > limit),
            )
        )
    lines += [Text("measurements-job-sigma-short")] if whole.n <= _TOO_FEW_FOR_SIGMA else []
    return [*lines, "", Text("measurements-job-standard"), *solution.summary]


def _by_grubbs_instead(solution: Solution) -> list[Phrase]:
    return [Text("measurements-job-no-test"), "", *solution.summary]


def critical_value(request: Request) -> Reading | None:
    is_student = request.says("measurements-student")
    if not (is_student or request.says("measurements-grubbs")):
        return None
    level = level_in(request) or (found[0] if (found := request.take("0[.,][89][0-9]*")) else "0.95")
    is_freedom = request.says("measurements-freedom") or request.take("f(?= ?=)")
    if not (count := request.take(PLAIN)):
        return None
    n = decimal(count[0]) + bool(is_freedom)
    request.says("measurements-series", "measurements-asked")
    if n % 1 or not 3 - is_student <= n <= MOST:
        raise Refusal("measurements-job-count", least=3 - is_student, most=MOST)
    if is_student:
        P = Confidence().read(level)
        about, name, value = Text("measurements-job-student", n=n, f=n - 1, P=P), "t", student(P, int(n) - 1)
        return Reading(
            about, "measurements", lines=[joined(name, " = ", Figures(value, places=3))], table="student"
        )
    lines = [joined(CRITICAL, " = ", Figures(grubbs(int(n), q), places=3), f" (q = {q} %)") for q in (5, 1)]
    return Reading(Text("measurements-job-grubbs", n=n), "measurements", lines=lines, table="grubbs")
