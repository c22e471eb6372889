"""Trying every subject's jobs on a sentence. The reading that leaves least unaccounted for wins."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import DecimalException
from typing import NamedTuple

from engine.errors import Refusal
from engine.handbook import workings
from engine.handbook.accounts import Account
from engine.handbook.contents import COMMON_SUBJECT, JOBS, STANDARDS, SUBJECT_OF_TERM
from engine.intent.questions import is_a_problem
from engine.intent.readings import Reading
from engine.intent.request import Request
from engine.intent.vocabulary import Mention, Vocabulary, family
from engine.subjects import subject_of
from engine.text import Say, Text

# So many of the best readings are worked, to see whether the figures that they leave are their tables' own.
_MOST_WORKED = 2


class Doubt(NamedTuple):
    """What a reading leaves out, the gravest first."""

    loose_ends: int
    # Mentions of other subjects that may be what is asked about.
    subjects: int
    words: int
    # All the mentions of other subjects.
    mentions: int
    # Less than nothing: how much of the sentence it explains.
    explained: int

    @property
    def is_none(self) -> bool:
        return not self.loose_ends and not self.subjects


@dataclass
class _Attempt:
    subject: str
    reading: Reading
    account: Account

    def __post_init__(self) -> None:
        self.weigh()

    def weigh(self) -> None:
        self.doubt = _doubt(self.account, self.subject, self.reading)

    def is_like(self, other: "_Attempt") -> bool:
        return (self.reading.about, self.doubt.loose_ends) == (other.reading.about, other.doubt.loose_ends)


class Readings(NamedTuple):
    """`sure` may be stated as the answer, if there is but one. `offered` are the others, the best first."""

    sure: list[Reading]
    offered: list[Reading]


def readings(requests: Iterable[Request], harmless: Vocabulary, say: Say) -> Readings:
    """`say` speaks the sentence's language. Of two readings that are alike, the earlier request's is kept."""
    tried = [one for request in requests for one in _attempts(request, harmless)]
    ranked = sorted(tried, key=lambda one: one.doubt)
    if ranked and not ranked[0].doubt.is_none:
        for one in ranked[:_MOST_WORKED]:
            if one.reading.inputs and one.account.request.figures():
                workings.take_quoted(one.account.request, one.reading, say)
                one.weigh()
        ranked.sort(key=lambda one: one.doubt)
    found = Readings([], [])
    for place, one in enumerate(ranked):
        if any(one.reading.about == other.reading.about for other in ranked[:place]):
            continue
        is_best = one.doubt == ranked[0].doubt and one.doubt.is_none
        # The earliest request has the words as they were typed, where this one's may be mended wrongly.
        typed = next(own for own in tried if own.is_like(one))
        if not one.reading.task:
            # The job was cut short, and might have gone on to hear any cue.
            own = typed.account.request
            own.heard.update(word for word in own.mentions if "cue" in map(family, word.meanings))
        also = workings.asked_values(typed.account, one.reading, say) if is_best else []
        left_out = [*one.reading.left_out, *typed.account.left_out()]
        reading = replace(one.reading, left_out=left_out, also=[*one.reading.also, *also])
        is_sure = is_best and not (
            reading.task and typed.account.answers_nothing and one.account.answers_nothing
        )
        (found.sure if is_sure else found.offered).append(reading)
    return found


def _attempts(request: Request, harmless: Vocabulary) -> Iterator[_Attempt]:
    places = harmless.mentions(request.text)
    for subject, job in JOBS:
        own, reading = request.copy(), None
        try:
            with suppress(DecimalException):
                reading = job(own)
        except Refusal as refusal:
            reading = Reading(Text("intent-refused"), "", lines=[refusal.text])
        if reading:
            yield _Attempt(subject, reading, Account(own, subject, places))


def _doubt(account: Account, subject: str, reading: Reading) -> Doubt:
    """Its own subject's names are no fault of a reading, and count for it."""
    request = account.request
    explained = {place for place, char in enumerate(request.free) if request.text[place] not in (char, ",")}
    everyday = [one for one in request.mentions if {"cue", "idle"} & set(map(family, one.meanings))]
    strays = []
    for mention in request.mentions:
        tasks = {subject_of(one[5:]) for one in mention.meanings if family(one) == "task"}
        terms = {SUBJECT_OF_TERM[one[5:]] for one in mention.meanings if family(one) == "term"}
        if subject in tasks or mention in request.heard:
            explained.update(range(mention.start, mention.end))
            continue
        is_other_task = tasks - {COMMON_SUBJECT} and not request.is_within(mention, request.heard)
        is_other_term = terms - {subject, COMMON_SUBJECT} and not request.is_within(mention, everyday)
        strays += [mention] if (is_other_task or is_other_term) and not account.excuses(mention) else []
    # A plain question may come with a story: «шейка под подшипник 35k6, какие пределы?»
    is_plain = bool(reading.answer or (reading.lines and not reading.lacks))
    # A refusal of some scrap of another subject's problem is no answer to it.
    is_plain &= bool(reading.task) or not is_a_problem(request)
    grave = [stray for stray in strays if not is_plain or _qualifies_the_question(request, stray)]
    foreign = _cites_another_standard(request, subject)
    return Doubt(
        len(request.loose_ends), len(grave) + foreign, len(account.unheeded), len(strays), -len(explained)
    )


def _cites_another_standard(request: Request, subject: str) -> bool:
    """The common subject reads nearly any size, so even an unknown standard counts against it."""
    cited = set(re.findall(r"(?i)\b(?:ГОСТ|GOST)(?: Р)? ?([0-9]+(?:\.[0-9]+)?)", request.text))
    if cited & STANDARDS[subject]:
        return False
    cited -= STANDARDS[COMMON_SUBJECT]
    return bool(cited) if subject == COMMON_SUBJECT else any(cited & own for own in STANDARDS.values())


def _qualifies_the_question(request: Request, stray: Mention) -> bool:
    """As in «допуск круглости» or "roundness tolerance"."""
    asking = set(request.places("tolerance", "deviation", "clearance", "size", "limits"))
    gaps = (request.text[one.end : stray.start] + request.text[stray.end : one.start] for one in asking)
    return any(re.fullmatch(r" ?(?:\w{1,3} )?", gap) for gap in gaps)
