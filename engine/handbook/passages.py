"""The entry or the card that answers a question of theory: the one that holds most of its rarer words."""

import math
import re
import sys
from collections import Counter
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass

from engine.handbook import lookups
from engine.handbook.contents import SUBJECT_OF_TERM
from engine.handbook.meanings import Card, Definition
from engine.intent.request import Request
from engine.notation.stems import stem

# Stems are cut to this, so that «применение» meets «применяют».
_ROOT = 5
_SHORT_NOUNS = ("вал", "паз", "шаг", "fit", "key", "hub", "nut")
_FEW = 8
_STANDARD = re.compile(r"(?i)(?:ГОСТ|GOST|ИСО|ISO)(?: Р)? ?([0-9]+(?:\.[0-9]+)?)")
# An answer holds at least this share of the question's words, by weight. A guess is only offered.
_LEAST_SHARE = 0.55
_GUESS_SHARE = 0.3
# What a word counts for again when it is in a name, and when that whole name is in the question.
_IN_A_NAME = 0.4
_WHOLE_NAME = 0.9
# How much a long text is marked down for holding more words by chance.
_LENGTH_POWER = 0.2
# A second entry is shown too if it is of the same subject and scores this share of the first.
_CLOSE = 0.9


@dataclass(frozen=True)
class Passage:
    """An entry or a card in one language."""

    meaning: Definition | Card
    names: Sequence[str]
    text: str


class _Roots:
    def __init__(self, passage: Passage) -> None:
        self.meaning = passage.meaning
        self.standards = _STANDARD.findall(passage.text)
        self.names = [_roots(name) for name in passage.names]
        self.named = frozenset().union(*self.names)
        self.all = self.named | _roots(passage.text)


class Passages:
    """`asking` are words that put a question, and say nothing of what it is about.

    `generic` ones ask for the kinds of a thing, and each stands for all the others.
    """

    def __init__(self, passages: Iterable[Passage], asking: Iterable[str], generic: Iterable[str]) -> None:
        self._passages = [_Roots(passage) for passage in passages]
        self._asking = {stem(word.strip('"')) for word in asking}
        self._generic = frozenset(
            # Cut short, «классификация» would be «класс».
            root
            for word in generic
            if " " not in word
            for root in _roots(word)
            if len(root) < _ROOT
        )
        self._holding = Counter(root for passage in self._passages for root in passage.all)
        self._usual_length = self._holding.total() / len(self._passages)

    def answer(self, request: Request, is_a_guess: bool = False) -> Definition | Card | None:
        """None, unless some passage is named by a word of the question and holds most of the others."""
        asked = _roots(lookups.unframed(request).free, self._asking)
        # «Назначение» and «проверить» put the question too, but an answer that has them is the better one.
        polite = [one for one in request.mentions if "idle-asking" in one.meanings]
        framing = (request.text[one.start : one.end] for one in (*request.places("inquiry"), *polite))
        hints = _roots(" ".join(framing), self._asking)
        # «Виды» fits any subject, so it counts only in a name that the question has whole.
        vague = (one for one in request.mentions if "idle-generic" in one.meanings)
        generic = _roots(" ".join(request.text[one.start : one.end] for one in vague))
        asked, hints = asked - hints - generic, hints - generic
        generic = generic and self._generic
        # What is asked after «почему» lies in the words around the terms, and a definition may have none.
        is_why = request.has("why") and not is_a_guess
        point = _roots(lookups.beyond_terms(request)) if is_why else frozenset()
        least = (_GUESS_SHARE if is_a_guess else _LEAST_SHARE) * self._weight(asked)
        scores = {
            one: self._score(one, asked, hints, generic)
            for one in self._passages
            if one.named & asked and self._weight(one.all & asked) >= least and (not point or one.all & point)
        }
        if generic and not is_a_guess:
            scores = {one: score for one, score in scores.items() if _has_kinds(one, request, asked, generic)}
        if not scores:
            return None
        first, *others = sorted(scores, key=lambda one: -scores[one])
        if others and scores[others[0]] >= _CLOSE * scores[first]:
            return _together(first.meaning, others[0].meaning)
        return first.meaning

    def citing(self, standard: str) -> Definition | Card | None:
        """Of those that name a standard, an entry before a card, and then the one that does so most often."""
        (number,) = _STANDARD.findall(standard)
        found = [one for one in self._passages if number in one.standards]
        found.sort(key=lambda one: (isinstance(one.meaning, Card), -one.standards.count(number)))
        return found[0].meaning if found else None

    def _score(
        self, passage: _Roots, asked: frozenset[str], hints: frozenset[str], generic: frozenset[str]
    ) -> float:
        held = self._weight(passage.all & asked) + self._weight(passage.all & hints) / 2
        whole = max(
            (self._weight(name) for name in passage.names if name <= asked | hints | generic), default=0
        )
        brevity = math.pow(self._usual_length / max(len(passage.all), self._usual_length), _LENGTH_POWER)
        return held * brevity + _IN_A_NAME * self._weight(passage.named & asked) + _WHOLE_NAME * whole

    def _weight(self, roots: frozenset[str]) -> float:
        """Inverse document frequency. A word that no passage has weighs as one that a few have."""
        count = len(self._passages)
        return math.fsum(math.log(count / (self._holding[root] or _FEW)) for root in roots)


def _has_kinds(passage: _Roots, request: Request, asked: frozenset[str], generic: frozenset[str]) -> bool:
    """The kinds of one thing are in an entry on them or in its own, not in any that mentions it."""
    terms = lookups.terms_in(request)
    if len(asked) > 1 or any(name & generic and name <= asked | generic for name in passage.names):
        return True
    own = {f"term-{term.id}" for term in getattr(passage.meaning, "terms", ())}
    return any(own & one.meanings for one in terms)


def _together(first: Definition | Card, second: Definition | Card) -> Definition | Card:
    match first, second:
        case Definition((one,)), Definition((other,)) if one != other:
            if SUBJECT_OF_TERM[one.id] == SUBJECT_OF_TERM[other.id]:
                return Definition((one, other))
    return first


def _roots(text: str, without: Container[str] = ()) -> frozenset[str]:
    """Short words are left out, but for abbreviations and the few nouns among them."""
    words = re.findall(r"[^\W\d]{2,}", text)
    stems = (stem(word) for word in words if len(word) > 3 or word.isupper() or word.lower() in _SHORT_NOUNS)
    return frozenset(sys.intern(one[:_ROOT]) for one in stems if one not in without)
