"""A group's scale: what points mean in it, and what a teacher's mark is worth."""

import re
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from enum import StrEnum
from math import ceil
from typing import TypeAlias

from bot.storage.groups import Grading, Scale
from engine.errors import Refusal
from engine.model.progress import FULL_CREDIT
from engine.notation.letters import clean, quoted
from engine.text import Phrase, Text, rounded, trimmed


class Mark(StrEnum):
    """It is stored by name, so that it stays the same mark when the thresholds move."""

    EXCELLENT = "excellent"
    GOOD = "good"
    FAIR = "fair"
    POOR = "poor"
    PASS = "pass"
    FAIL = "fail"
    ABSENT = "absent"


Entered: TypeAlias = Mark | Decimal
DIGITS = {5: Mark.EXCELLENT, 4: Mark.GOOD, 3: Mark.FAIR, 2: Mark.POOR}
# These stand in the gradebook as they are, whatever its scale.
WORDS = (Mark.PASS, Mark.FAIL, Mark.ABSENT)
MARKS = {Scale.POINTS: (), Scale.FIVE: tuple(DIGITS.values()), Scale.PASS: (Mark.PASS, Mark.FAIL)}
_SPELLINGS = {
    Mark.FAIL: r"не ?зач\w*|н/з|не ?сда\w+|fail\w*|not passed",
    Mark.ABSENT: r"н|н/[ая]|неявка|не ?явил\w+|abs|absent",
    Mark.POOR: r"не ?уд\w*|двойка|два|poor|unsatisfactory",
    Mark.EXCELLENT: r"отл\w*|пят[её]рка|пять|excellent",
    Mark.GOOD: r"хор\w*|четв[её]рка|четыре|good",
    Mark.FAIR: r"уд|удовл\w*|тройка|три|fair|satisfactory",
    Mark.PASS: r"зач\w*|сда\w+|pass\w*",
}
_NUMBER = r"[0-9]{1,4}(?:[.,][0-9]{1,6})?"
# What parts a grade from the reason that follows it.
_END = r"(?:$|[.,;:]?\s+|[.,;:]$)"


def points_of(entered: Entered, grading: Grading) -> Decimal:
    """A five-point mark is worth the middle of its band. A bare pass among finer grades is the least one."""
    if isinstance(entered, Decimal):
        return entered
    worth = {
        Mark.GOOD: (grading.good_mark + grading.excellent_mark) // 2,
        Mark.FAIR: (grading.pass_mark + grading.good_mark) // 2,
        Mark.POOR: grading.pass_mark // 2,
        Mark.EXCELLENT: (grading.excellent_mark + FULL_CREDIT) // 2,
        Mark.PASS: FULL_CREDIT if grading.scale is Scale.PASS else grading.pass_mark,
    }
    return Decimal(worth.get(entered, 0))


def is_pass(points: Decimal, grading: Grading) -> bool:
    return points >= grading.pass_mark


def in_scale(points: Decimal, grading: Grading) -> Decimal | Text:
    """As it stands in the gradebook: the points, a mark from 2 to 5, or a word."""
    if grading.scale is Scale.PASS:
        return Text("mark-pass" if is_pass(points, grading) else "mark-fail")
    if grading.scale is Scale.FIVE:
        bounds = (grading.pass_mark, grading.good_mark, grading.excellent_mark)
        return Decimal(2 + sum(points >= bound for bound in bounds))
    return points


def verdict(points: Decimal, grading: Grading, with_points: bool = True) -> Text:
    is_plain = grading.scale is Scale.POINTS or not with_points
    shown: Phrase = in_scale(points, grading)
    shown = shown if is_plain else Text("grade-with-points", mark=shown, points=points)
    if is_pass(points, grading):
        return Text("grade-passed", grade=shown)
    return Text("grade-failed", grade=shown, scale=grading.scale.value)


def penalty(late_by: timedelta, grading: Grading) -> int:
    periods = ceil(late_by / timedelta(grading.penalty_days)) if grading.penalty_days else 1
    return grading.penalty * periods


def from_stored(text: str) -> Entered:
    return Mark(text) if text in list(Mark) else Decimal(text)


def read_grade(text: str, scale: Scale) -> tuple[Entered, str]:
    """A grade and the reason after it. Among points, 2 to 5 are points: ask `may_be_a_mark`."""
    text = text.strip()
    if share := re.match(rf"({_NUMBER}) ?(?:(?:из|of|out of|/) ?({_NUMBER})|%){_END}", text, re.IGNORECASE):
        got, most = _decimal(share[1]), _decimal(share[2] or "100")
        if scale is Scale.FIVE and most == max(DIGITS) and got in DIGITS:
            return DIGITS[int(got)], text[share.end() :]
        if got <= most and most:
            return trimmed(rounded(100 * got / most, 2)), text[share.end() :]
    elif word := _mark_in_words(text):
        return word
    elif points := re.match(rf"([0-9]{{2}}|100) ?(?:б|балл\w*|points){_END}", text):
        return Decimal(points[1]), text[points.end() :]
    elif number := re.match(rf"({_NUMBER})(?:(?<=\b[2-5])[-+−])?{_END}(?![0-9 ,;]+$)", text):
        value, rest = _decimal(number[1]), text[number.end() :]
        mark = DIGITS.get(int(value)) if value == int(value) else None
        if mark and (named := _mark_in_words(rest)) and named[0] is mark:
            return named
        if mark and scale is not Scale.POINTS:
            return mark, rest
        if value <= FULL_CREDIT and (scale is Scale.POINTS or value > max(DIGITS)):
            return trimmed(rounded(value, 2)), rest
    raise Refusal("grade-unreadable", text=quoted(text), forms=Text(f"grade-forms-{scale}"))


def may_be_a_mark(text: str, scale: Scale) -> Mark | None:
    """A bare 4 among points out of 100 is more likely the mark."""
    entered, _ = read_grade(text, scale)
    is_bare = isinstance(entered, Decimal) and not re.match(
        rf"\s*{_NUMBER} ?(%|/|из|of|out|балл|point)", text
    )
    return next((mark for digit, mark in DIGITS.items() if is_bare and entered == digit), None)


def _mark_in_words(text: str) -> tuple[Mark, str] | None:
    for mark, words in _SPELLINGS.items():
        if found := re.match(rf"\(?(?:{words})\)?{_END}", text, re.IGNORECASE):
            return mark, text[found.end() :]
    return None


def _decimal(text: str) -> Decimal:
    return Decimal(text.replace(",", "."))


def with_thresholds(grading: Grading, text: str) -> Grading:
    """The pass mark alone, or for five-point marks the least points of 3, 4 and 5, in any order."""
    numbers = sorted(map(int, re.findall(r"[0-9]{1,4}", text)))
    wanted = 3 if grading.scale is Scale.FIVE else 1
    if (
        len(set(numbers)) != wanted
        or len(numbers) != wanted
        or not 1 <= numbers[0] <= numbers[-1] <= FULL_CREDIT
    ):
        raise Refusal("thresholds-unreadable", count=wanted)
    if wanted == 1:
        third = ceil((FULL_CREDIT - numbers[0]) / 3)
        spread = [min(numbers[0] + third * step, FULL_CREDIT) for step in (1, 2)]
        numbers += [grading.good_mark, grading.excellent_mark] if numbers[0] < grading.good_mark else spread
    return replace(grading, pass_mark=numbers[0], good_mark=numbers[1], excellent_mark=numbers[2])


def with_penalty(grading: Grading, text: str) -> Grading:
    """`10`, `5 в день` or `10 a week`."""
    typed = clean(text).casefold()
    found = re.fullmatch(
        r"-?([0-9]{1,3}) ?(?:%|балл\w*|points?)? ?"
        r"(?:(?:в|за|a|per|each|/) ?(?:кажд\w+ )?(д[её]н\w*|сут\w*|day|нед\w*|week))?",
        typed,
    )
    if found is None or int(found[1]) > FULL_CREDIT:
        raise Refusal("penalty-unreadable", text=quoted(text))
    days = 0 if not found[2] else 7 if found[2].startswith(("нед", "week")) else 1
    return replace(grading, penalty=int(found[1]), penalty_days=days)
