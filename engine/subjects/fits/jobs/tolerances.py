"""Questions about a size, with a grade or a letter but no whole class."""

from contextlib import suppress
from decimal import Decimal

from engine.errors import Refusal
from engine.intent.designations import size_lacking, size_step_in
from engine.intent.readings import Reading, written
from engine.intent.request import Request
from engine.notation.units import MM, UM
from engine.standards import iso286
from engine.standards.iso286 import ToleranceClass
from engine.text import Phrase, Text, joined, listed, signed

_GRADE = r"(?i:IT|ИТ|ШЕ) ?-?([0-9]{1,2})"


def _grade(request: Request) -> int | None:
    if match := request.take(_GRADE):
        request.says("grade")
        return iso286.read_grade(match[1])
    grade = request.beside("grade", fits=lambda value: value % 1 == 0 and 0 < value <= 18, before=True)
    return int(grade) if grade else None


def standard_tolerance(request: Request) -> Reading | None:
    grade = _grade(request)
    if grade is None:
        return None
    request.says("tolerance", "hole", "shaft", "what", "decode", "deviation")
    name, size = f"IT{iso286.grade_name(grade)}", size_step_in(request) or request.size("hole", "shaft")
    if size is None:
        meaning = Text("fit-job-grade", name=name, grade=iso286.grade_name(grade))
        return Reading(name, "fit", lines=[meaning], lacks=size_lacking(), table="tolerances")
    value = iso286.standard_tolerance(size, grade)
    line = Text("fit-job-it", name=name, value=value, mm=value / 1000, step=iso286.size_step(size))
    return Reading(Text("fit-job-it-of", name=name, size=size), "fit", lines=[line], table="tolerances")


def grade_of_tolerance(request: Request) -> Reading | None:
    if _grade(request.copy()) is not None or not request.says("grade"):
        return None
    tolerance = request.in_unit(UM)
    if tolerance is None and (fractions := [one for one in request.figures() if one.value < 1]):
        tolerance = request.take_figure(fractions[0], MM) * 1000
    tolerance = tolerance or request.beside("tolerance", unit=UM)
    if not tolerance or not (size := request.size("hole", "shaft")):
        return None
    request.says("tolerance")
    row = {}
    for grade in iso286.GRADES:
        with suppress(Refusal):
            row[f"IT{iso286.grade_name(grade)}"] = iso286.standard_tolerance(size, grade)
    step = iso286.size_step(size)
    below, above = (
        [one for one in row if row[one] <= tolerance][-1:],
        [one for one in row if row[one] >= tolerance][:1],
    )
    near = listed(
        (joined(name, " = ", row[name], "\u00a0", UM) for name in dict.fromkeys(below + above)), "; "
    )
    line = Text("fit-job-grade-is" if below == above else "fit-job-grade-between", near=near, step=step)
    return Reading(
        Text("fit-job-grade-of", tolerance=tolerance, size=size), "fit", lines=[line], table="tolerances"
    )


def fundamental_deviation(request: Request) -> Reading | None:
    if not request.says("deviation", "fundamental"):
        return None
    letter = request.take(rf"(?i:{'|'.join(one for one in iso286.LETTERS if one != 'a')})(?! ?=)|a(?= [0-9])")
    if not letter or not (size := request.size("hole", "shaft")):
        return None
    is_hole = letter[0][0].isupper()
    lines: dict[Decimal, list[Phrase]] = {}
    for grade in (6, 7, 8, 9):
        field = ToleranceClass(letter[0].upper() if is_hole else letter[0].lower(), grade)
        if limits := iso286.limits_if_defined(size, field):
            lines.setdefault(limits.upper if field.upper_is_fundamental else limits.lower, []).append(field)
    iso286.limits(size, field if not lines else str(next(iter(lines.values()))[0]))
    symbol = "es" if field.upper_is_fundamental else "ei"
    answer = [
        joined(
            listed(fields) if len(lines) > 1 else field.letter,
            ": ",
            symbol.upper() if is_hole else symbol,
            " = ",
            signed(value),
            "\u00a0",
            UM,
        )
        for value, fields in lines.items()
    ]
    about = Text("fit-job-fundamental", letter=field.letter, size=size)
    return Reading(about, "fit", lines=answer, table="hole-deviations" if is_hole else "shaft-deviations")


def size_alone(request: Request) -> Reading | None:
    size = request.size("hole", "shaft")
    if size is None or request.strange_words or request.has("variant", "exercise", "grade"):
        return None
    if request.says("size-step"):
        line = Text("fit-job-step", step=iso286.size_step(size))
        return Reading(Text("fit-job-step-of", size=size), "fit", lines=[line], table="tolerances")
    request.says("fit", "tolerance", "deviation", "limits", "hole", "shaft")
    iso286.size_step(size)
    return Reading(Text("fit-job-size", size=size), "fit", written({"fit": size}))


def fits_of_a_grade(request: Request) -> Reading | None:
    if not request.says("fit", "task-fit-table") or (grade := _grade(request)) is None:
        return None
    inputs = written({"size": request.size(), "grade": str(grade)})
    return Reading(Text("fit-job-table", grade=grade), "fit-table", inputs)
