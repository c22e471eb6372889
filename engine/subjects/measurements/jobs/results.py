"""Rounding a result and its error."""

from engine.errors import Refusal
from engine.intent.questions import asks_for
from engine.intent.readings import Reading
from engine.intent.request import Request
from engine.notation.numbers import PLUS_MINUS
from engine.notation.units import PERCENT, unit_spelled
from engine.subjects.measurements.formulas import results
from engine.subjects.measurements.formulas.classes import share_of
from engine.subjects.measurements.jobs.amounts import NUMBER, PLAIN, after, amount
from engine.subjects.measurements.notation.amounts import converted, read_amount
from engine.subjects.measurements.notation.results import ResultReader
from engine.text import Phrase, Text


def rounding(request: Request) -> Reading | None:
    if asks_for(request, "measurements-relative") or not request.says("measurements-round"):
        return None
    request.take(r"[PРpр] ?= ?0[.,][0-9]+")
    size = rf"{PLAIN}(?: ?%)?"
    pair = request.copy().take(rf"\(({NUMBER}) ?{PLUS_MINUS} ?({PLAIN})\)")
    if pair and (whole := amount(request, rf"(?P<it>\({NUMBER} ?{PLUS_MINUS} ?{PLAIN}\))")):
        typed_value, typed_error = pair[1], pair[2] + whole.partition(")")[2]
    elif sign := request.copy().take(rf".*?({PLUS_MINUS}) ?{PLAIN}.*"):
        request.free = request.free[: sign.start(1)] + " " * len(sign[1]) + request.free[sign.end(1) :]
        typed_error = amount(request, rf"(?<=^.{{{sign.end(1)}}}) ?(?P<it>{size})") or ""
        typed_value = amount(request, rf"(?P<it>{NUMBER})") or ""
    else:
        typed_error = (
            amount(request, rf"[Δ∆] ?= ?(?P<it>{size})")
            or after(request, "measurements-error", size, gap=12)
            or ""
        )
        typed_value = amount(request, rf"(?P<it>{NUMBER})") or ""
    if not (typed_value and typed_error):
        return None
    request.says("measurements-asked", "measurements-series", "accuracy-reading")
    (value, own), (error, last) = read_amount(typed_value), read_amount(typed_error)
    if last and unit_spelled(last.name) == PERCENT:
        error, last = share_of(error, abs(value)), own
    if not error:
        raise Refusal("number-not-above", value=error, bound=0)
    error, reader = converted(error, last, own), ResultReader(own or last)
    lines: list[Phrase] = [reader.phrase(results.written(value, error)), Text("measurements-job-rule")]
    if places := request.option("measurements-places", "0123"):
        asked = results.to_places(value, error, int(places))
        lines[:1] = [reader.phrase(asked), Text("measurements-job-by-rule", result=lines[0])]
    elif results.first_digit(error) == 3:
        shorter = results.to_places(value, error, results.places_for(error, 1))
        lines.append(Text("measurements-job-shorter", result=reader.phrase(shorter)))
    return Reading(Text("measurements-job-round"), "measurements", lines=lines)
