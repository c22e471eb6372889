"""What a student gets by each typical slip with the ISO 286 tables. The likelier cause comes first."""

from collections.abc import Iterator
from decimal import Decimal

from engine.fits import Part, limit_size
from engine.model.entries import Mistake
from engine.standards import iso286
from engine.standards.iso286 import Limits, ToleranceClass
from engine.standards.tables import SizeStep
from engine.steps.excerpts import nearby
from engine.text import Text

Mistakes = Iterator[Mistake[Decimal]]


def other_step(size: Decimal, step: SizeStep) -> Text:
    return Text("mistake-size-step", size=size, step=step, place="bound" if size == step.over else "inside")


def of_tolerance(part: Part, field: ToleranceClass, mate: Part | None, called: str = "") -> Mistakes:
    """`called` names the class, where its letter must not be shown."""
    on_the_bound = part.size == iso286.size_step(part.size).up_to
    in_other_steps = [
        Mistake(cause, found.tolerance)
        for cause, found in _in_other_steps(part.size, field, iso286.main_steps())
    ]
    if on_the_bound:
        yield from in_other_steps[-1:]
    if mate:
        yield Mistake(Text("mistake-hole-for-shaft"), mate.limits.tolerance)
    yield from in_other_steps
    for cause, found in _in_other_grades(part.size, field, called):
        yield Mistake(cause, found.tolerance)


def of_deviation(part: Part, field: ToleranceClass, limit: str, mate: Part | None) -> Mistakes:
    """`limit` is "upper" or "lower"."""
    size, right = part.size, getattr(part.limits, limit)
    yield from _of_delta(size, field, right)
    if not field.is_symmetric:
        yield Mistake(Text("mistake-swapped"), part.limits.lower if limit == "upper" else part.limits.upper)
    yield Mistake(Text("mistake-sign", of="deviation"), -right)
    for steps in (iso286.sub_steps(), iso286.main_steps()):
        for cause, found in _in_other_steps(size, field, steps):
            yield Mistake(cause, getattr(found, limit))
    other_case = iso286.limits_if_defined(size, ToleranceClass(field.letter.swapcase(), field.grade))
    for other in (other_case, mate and mate.limits):
        if other:
            yield Mistake(Text("mistake-hole-for-shaft"), getattr(other, limit))
    for cause, found in _in_other_grades(size, field):
        yield Mistake(cause, getattr(found, limit))


def _of_delta(size: Decimal, field: ToleranceClass, right: Decimal) -> Mistakes:
    if iso286.special_upper(size, field) is not None:
        if str(field) == "M6":
            by_rule = iso286.delta(size, 6) - iso286.shaft_deviation(size, field)
            yield Mistake(Text("mistake-delta-exception"), right + by_rule - iso286.limits(size, field).upper)
    elif iso286.takes_delta(size, field):
        yield Mistake(Text("mistake-delta-forgotten"), right - iso286.delta(size, field.grade))
    elif field.grade in (8, 9) and iso286.takes_delta(size, ToleranceClass(field.letter, 7)):
        yield Mistake(Text("mistake-delta-needless", field=field), right + iso286.delta(size, field.grade))


def of_limit_size(size: Decimal, own: Decimal, other: Decimal, limit: str, mate: Part | None) -> Mistakes:
    yield Mistake(Text("mistake-swapped"), limit_size(size, other))
    yield Mistake(Text("mistake-deviation-sign"), limit_size(size, -own))
    if other:
        yield Mistake(Text("mistake-deviation-forgotten"), size)
    for microns_per_mm in (1, 10, 100, 10000):
        yield Mistake(Text("mistake-deviation-units"), size + own / microns_per_mm)
    if mate:
        yield Mistake(Text("mistake-hole-for-shaft"), limit_size(size, getattr(mate.limits, limit)))


def _in_other_steps(
    size: Decimal, field: ToleranceClass, steps: tuple[SizeStep, ...]
) -> Iterator[tuple[Text, Limits]]:
    index = next(index for index, step in enumerate(steps) if size in step)
    for step in steps[max(0, index - 1) : index + 2]:
        # The sub-step nearest the size stands for a main step.
        at = step.up_to if step.up_to < size else step.over + Decimal("0.5")
        if size not in step and (found := iso286.limits_if_defined(at, field)):
            main = iso286.size_step(at)
            whole = size not in main and iso286.limits_if_defined(main.up_to, field) == found
            whole = whole and iso286.limits_if_defined(main.over + Decimal("0.5"), field) == found
            yield other_step(size, main if whole else step), found


def _in_other_grades(size: Decimal, field: ToleranceClass, called: str = "") -> Iterator[tuple[Text, Limits]]:
    for grade in nearby(iso286.GRADES, field.grade, 5):
        if grade != field.grade and (
            found := iso286.limits_if_defined(size, ToleranceClass(field.letter, grade))
        ):
            yield Text("mistake-grade", grade=iso286.grade_name(grade), field=called or field), found
