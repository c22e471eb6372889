"""Finding known words and phrases in a sentence, despite endings, a typo or the wrong keyboard layout."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from operator import itemgetter

from rapidfuzz import process
from rapidfuzz.distance import OSA

from engine.notation.stems import folded, stem

_QWERTY, _JCUKEN = "qwertyuiop[]asdfghjkl;'zxcvbnm,.`", "йцукенгшщзхъфывапролджэячсмитьбюё"
_OTHER_LAYOUT = str.maketrans(_QWERTY + _JCUKEN, _JCUKEN + _QWERTY)
# A word may end in a digit, as the symbol d2 does, but one that follows a digit is part of a designation.
WORD = re.compile(r"(?<![\w'])[^\W\d]\w*(?:'[a-z]+)?")
_CHUNK = re.compile(r"(?<!\S)[^\s\d]{2,}(?!\S)")
_PAUSE = re.compile(r"[,;]|\. [А-ЯA-Z]")
# Shorter words are too often one letter away from another.
_SHORTEST_MISTYPED = 5
_SHORTEST_WITH_TWO_TYPOS = 10


def in_other_layout(text: str) -> str:
    """What the same keys give in the other of the Russian and the English layouts. Capitals stay capitals.

    >>> in_other_layout("gjcflrf"), in_other_layout("Р7")
    ('посадка', 'H7')
    """
    return "".join(
        char.lower().translate(_OTHER_LAYOUT).upper() if char.isupper() else char.translate(_OTHER_LAYOUT)
        for char in text
    )


@dataclass(frozen=True)
class Mention:
    """A known word or phrase at its place in a text, with all that it can mean."""

    start: int
    end: int
    meanings: frozenset[str]


class Vocabulary:
    """Each meaning has its names. The part of a meaning before its first hyphen is its family.

    A short Latin name may be a symbol, and is preferred in its own case, so that ES is not es.
    A name in quotes is matched in that very form.
    """

    def __init__(self, names: Mapping[str, Iterable[str]], spelled: "Vocabulary | None" = None) -> None:
        """The words of `spelled` mean nothing here, but are no typos."""
        self._spelled = spelled
        by_stems: defaultdict[tuple[str, ...], set[str]] = defaultdict(set)
        self._exact: defaultdict[str, set[str]] = defaultdict(set)
        forms: set[str] = set()
        for meaning, own in names.items():
            for name in own:
                words = WORD.findall(name)
                forms.update(map(folded, words))
                if len(words) == 1 and (name.startswith('"') or re.fullmatch("[A-Za-z]\\w{0,3}", name)):
                    self._exact[words[0]].add(meaning)
                if words and not name.startswith('"'):
                    by_stems[tuple(map(stem, words))].add(meaning)
        # Most names mean what some other does, and a set is large.
        alike = {own: own for own in map(frozenset, by_stems.values())}
        self._meanings = {key: alike[frozenset(own)] for key, own in by_stems.items()}
        self._forms = sorted(form for form in forms if len(form) >= _SHORTEST_MISTYPED - 1)
        self._by_letter = {letter: list(own) for letter, own in groupby(self._forms, itemgetter(0))}
        self._stems = {stem(form) for form in forms}
        self._terms_with: defaultdict[str, list[tuple[str, ...]]] = defaultdict(list)
        for key, meanings in self._meanings.items():
            for root in key if len(key) > 1 and "term" in map(family, meanings) else ():
                self._terms_with[root].append(key)
        self._beginnings = {key[:length] for key in self._meanings for length in range(1, len(key) + 1)}

    def knows(self, word: str) -> bool:
        return stem(word) in self._stems

    def mended(self, text: str) -> str:
        """With each unknown word put right, where the other layout or a slip of a finger explains it."""
        switched = _CHUNK.sub(lambda chunk: self._in_its_layout(chunk[0], 3), text)
        # A word of a letter or two could be a class, unless its neighbours are in the wrong layout too.
        if switched != text:
            text = _CHUNK.sub(lambda chunk: self._in_its_layout(chunk[0], 2), switched)
        return WORD.sub(lambda word: self._nearest(word[0]), text)

    def _in_its_layout(self, chunk: str, shortest: int) -> str:
        if any(len(word) >= shortest and self.knows(word) for word in WORD.findall(chunk)):
            return chunk
        for typed in (chunk, chunk.rstrip("?&.,/")):
            other = in_other_layout(typed)
            if len(other) >= shortest and other.isalpha() and self.knows(other):
                return other
        return chunk

    def _nearest(self, word: str) -> str:
        is_spelled = self._spelled and len(stem(word)) >= _SHORTEST_MISTYPED and self._spelled.knows(word)
        if not word.isalpha() or self.knows(word) or is_spelled:
            return word
        if len(word) < _SHORTEST_MISTYPED:
            swaps = (word[:at] + word[at + 1] + word[at] + word[at + 2 :] for at in range(1, len(word) - 1))
            return next((one for one in swaps if len(word) > 3 and folded(one) in self._forms), word)
        typed, most = folded(word), 1 + (len(word) >= _SHORTEST_WITH_TWO_TYPOS)
        # People seldom miss a short word's first letter, and «запуск» is not «допуск».
        forms = self._forms if most > 1 else self._by_letter.get(typed[0], [])
        if found := process.extractOne(typed, forms, scorer=OSA.distance, score_cutoff=most):
            return found[0]
        # The ending may differ from that of the form we hold.
        root = stem(typed)
        near = process.extract(root, forms, scorer=OSA.distance, score_cutoff=4, limit=8)
        is_long = len(root) > _SHORTEST_MISTYPED
        return next((form for form, *_ in near if is_long and OSA.distance(root, stem(form)) == 1), word)

    def like(self, word: str) -> list[str]:
        """Words that are too far from this one to be taken for it, but near enough to suggest."""
        found = process.extract(
            folded(word), self._forms, scorer=OSA.normalized_similarity, score_cutoff=0.6, limit=3
        )
        return [form for form, *_ in found]

    def mentions(self, text: str) -> list[Mention]:
        """In order. Within a family, a phrase hides the shorter ones inside it."""
        found: list[Mention] = []
        reach: defaultdict[str, int] = defaultdict(int)
        words = list(WORD.finditer(text))
        for first in range(len(words)):
            for end, meanings in reversed(list(self._from(words[first:], text))):
                new = frozenset(one for one in meanings if reach[family(one)] < end)
                reach.update(dict.fromkeys(map(family, new), end))
                found += [Mention(words[first].start(), end, new)] if new else []
        return self._with_scattered(found, words)

    def _with_scattered(self, found: list[Mention], words: list[re.Match[str]]) -> list[Mention]:
        """A term's words may stand apart or in another order, if one of them is no term by itself."""
        places = {stem(word[0]): word.span() for word in words}
        terms = [one for one in found if "term" in map(family, one.meanings)]
        for root, span in places.items():
            if len(root) < 4 or any(one.start <= span[0] < one.end for one in terms):
                continue
            whole = [key for key in self._terms_with.get(root, ()) if places.keys() >= set(key)]
            if key := max(whole, key=len, default=None):
                parts = {places[other] for other in key}
                found = [_without_terms(one) if (one.start, one.end) in parts else one for one in found]
                terms.append(
                    Mention(*span, frozenset(one for one in self._meanings[key] if family(one) == "term"))
                )
                found.append(terms[-1])
        return sorted((one for one in found if one.meanings), key=lambda one: one.start)

    def _from(self, words: list[re.Match[str]], text: str) -> Iterator[tuple[int, Set[str]]]:
        first = words[0][0]
        found: set[str] = set()
        for meanings in (
            self._exact.get(first),
            self._exact.get(folded(first)),
            self._meanings.get((stem(first),)),
        ):
            decided = set(map(family, found))
            found |= {one for one in meanings or () if family(one) not in decided}
        yield words[0].end(), found
        key: tuple[str, ...] = (stem(first),)
        for before, word in pairwise(words):
            key += (stem(word[0]),)
            if key not in self._beginnings or re.search("[0-9]", text[before.end() : word.start()]):
                return
            meanings = self._meanings.get(key, frozenset())
            # In «вал вращается, корпус неподвижен» the housing does not turn. A title may have a comma.
            is_cut = _PAUSE.search(text, words[0].end(), word.start() + 1)
            yield word.end(), {one for one in meanings if family(one) != "cue"} if is_cut else meanings


def _without_terms(mention: Mention) -> Mention:
    return replace(mention, meanings=frozenset(one for one in mention.meanings if family(one) != "term"))


def family(meaning: str) -> str:
    return meaning.partition("-")[0]
