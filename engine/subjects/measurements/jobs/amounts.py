"""Taking from a sentence a number with whatever unit follows it."""

import re

from engine.intent.request import Request
from engine.subjects.measurements.notation.amounts import known_unit

PLAIN = r"[0-9]+(?:[.,][0-9]+)?"
NUMBER = rf"[-+]?{PLAIN}"
_WORD = r"(?: ?(?P<unit>°?[^\W\d]{1,8}(?:[·*][^\W\d]{1,3})?|м3))?"
# Those that are never converted.
_OTHER_UNITS = ("кВт·ч", "кВт*ч", "кВтч", "kWh", "м3", "бар", "bar", "атм", "К", "K", "°F")
# They are units only where no word follows them.
_LITTLE_WORDS = ("в", "с", "а", "на", "a")


def amount(request: Request, pattern: str) -> str | None:
    """What the pattern's group `it` matches, with the unit after it if there is one."""
    found = re.search(rf"(?<![\w.,])(?:{pattern})(?![0-9]|[.,][0-9]){_WORD}(?!\w)", request.free)
    if not found:
        return None
    word, is_last = found["unit"], not re.match(r" [^\W\d]", request.free[found.end() :])
    is_unit = word and (known_unit(word) or word in _OTHER_UNITS)
    has_unit = is_unit and (word not in _LITTLE_WORDS or (is_last and word != "на"))
    end = found.end() if has_unit else found.end("it")
    request.blank(found.start(), end)
    return request.text[found.start("it") : end]


def after(request: Request, cue: str, pattern: str, gap: int = 32) -> str | None:
    """The same, at most so many letters after a cue."""
    classes = [] if cue == "accuracy-class-word" else request.places("accuracy-class-word")
    for mention in request.places(cue):
        ahead = re.match(rf"[^0-9\0(±+;-]{{0,{gap}}}", request.free[mention.end :])
        start = mention.end + (ahead.end() if ahead else 0)
        # In «погрешность термометра класса 1,5» the number is the class.
        if any(mention.end <= one.start and one.end + 1 == start for one in classes):
            continue
        if found := amount(request, rf"(?<=^.{{{start}}})(?P<it>{pattern})"):
            request.heard.add(mention)
            return found
    return None
