"""The terms and the table that a sentence names."""

import re
from decimal import Decimal
from itertools import pairwise

from engine.handbook.contents import COMMON_SUBJECT, SUBJECT_OF_TABLE, TABLES, TERMS, contrasted
from engine.handbook.meanings import Definition, LookUp
from engine.intent.request import Request
from engine.intent.vocabulary import Mention, family
from engine.model.handbook import Reference, Term
from engine.notation.letters import latin
from engine.notation.numbers import decimal

_MOST_TERMS = 4


def _named(request: Request, kind: str) -> list[tuple[Mention, str]]:
    """In order, without those that are only the words of the question itself."""
    framing = request.places("what", "difference", "how", "table", "decode", "calc", "theory", "help")
    found = [
        (mention, meaning.removeprefix(f"{kind}-"))
        for mention in request.mentions
        for meaning in sorted(mention.meanings)
        if meaning.startswith(f"{kind}-")
        and not any(one.start <= mention.start and mention.end <= one.end for one in framing)
    ]
    return list({name: (mention, name) for mention, name in reversed(found)}.values())[::-1]


def definition_in(request: Request) -> Definition | None:
    found = sorted(_named(request, "term"), key=lambda one: one[0].start)
    if not found:
        return None
    terms = [TERMS[name] for _, name in found]
    if request.has("difference"):
        return Definition(_compared(request, found))
    gaps = (request.text[one.end : other.start] for (one, _), (other, _) in pairwise(found))
    if all(re.fullmatch(r",? ?(?:и|или|and|or|vs)? ?(?:an? |the )?|/", gap) for gap in gaps):
        return Definition(tuple(terms[:_MOST_TERMS]))
    # In «поле допуска резьбы» or «шаг у резьбы» the first is asked about; a task's name only says where.
    return Definition(
        (terms[0], *terms[1:2])
        if len(terms) == 2
        else (TERMS[max(found, key=lambda one: one[0].end - one[0].start)[1]],)
    )


def _compared(request: Request, found: list[tuple[Mention, str]]) -> tuple[Term, ...]:
    """One from each side of «от». A lone term gets its usual partners only if nothing else is named."""
    terms = [TERMS[name] for _, name in found]
    if len(terms) == 1:
        is_twice = sum(f"term-{terms[0].id}" in one.meanings for one in request.mentions) > 1
        is_alone = not is_twice and not beyond_terms(request)
        return (terms[0], *contrasted(terms[0])[:2]) if is_alone else (terms[0],)
    pairs = [(one, other) for place, one in enumerate(terms) for other in terms[place + 1 :]]
    for word in re.finditer(r"\b(?:от|from|vs|versus)\b", request.text):
        if any(one.start <= word.start() < one.end for one, _ in found):
            continue
        before = terms[: sum(one.start < word.start() for one, _ in found)]
        pairs = [(one, other) for one, other in pairs if one in before and other not in before] or pairs
    return next(((one, other) for one, other in pairs if other in contrasted(one)), pairs[0])


def beyond_terms(request: Request) -> str:
    """The longer words that are neither a term's, nor idle, nor those that put the question."""
    return " ".join(re.findall(r"[^\W\d]{5,}", _text_without(request, {"term", "idle", "cue-difference"})))


def is_qualified(request: Request) -> bool:
    """Whether a word that we do not know stands next to a term."""
    terms = [request.text[mention.start : mention.end] for mention in terms_in(request)]
    pairs = ((term, word) for term in terms for word in request.strange_words)
    return any(
        f"{term} {word}" in request.text or (word.isascii() and f"{word} {term}" in request.text)
        for term, word in pairs
    )


def unframed(request: Request) -> Request:
    """Without the words that put the question."""
    rest = request.copy()
    for mention in request.places("inquiry", "question", "what", "how", "why"):
        rest.blank(mention.start, mention.end)
    return rest


def terms_in(request: Request) -> list[Mention]:
    return [mention for mention, _ in _named(request, "term")]


def says_more_than_terms(request: Request) -> bool:
    """Whether it has a long word that is neither a term's nor one that puts the question."""
    return bool(re.search(r"[^\W\d]{6,}", _text_without(request, {"term", "idle-asking"})))


def _text_without(request: Request, kinds: set[str]) -> str:
    """Unframed, and without the words of these meanings or families."""
    rest = unframed(request)
    for mention in request.mentions:
        if kinds & {*mention.meanings, *map(family, mention.meanings)}:
            rest.blank(mention.start, mention.end)
    return rest.free


def table_in(request: Request) -> LookUp | None:
    """With the columns for a code such as IT7, and the row for a size."""
    named = sorted(_named(request, "table"), key=lambda one: one[0].start - one[0].end)
    # In «допуски на калибры» the general word gives way.
    tables = sorted(
        (TABLES[name] for _, name in named), key=lambda table: SUBJECT_OF_TABLE[table.id] == COMMON_SUBJECT
    )
    standard = re.search(r"(?i)(?:ГОСТ|GOST) ?([0-9]+(?:\.[0-9]+)?)", request.text)
    tables += [one for one in TABLES.values() if standard and one.standard == standard[1]]
    grade = request.beside("grade", fits=lambda value: value <= 18, before=True)
    words = re.findall(
        r"[^\W\d_]{1,2}[0-9]{0,2}(?![^\W\d])|[0-9][A-Za-z]\b", re.sub(r"[^\W\d]{3,}", " ", request.free)
    )
    codes = [
        *([f"IT{grade}"] if grade else []),
        *(latin(word).replace("it", "IT") for word in words if word.isascii() or not word.isalpha()),
    ]
    size = _size(request)
    # The bare word «отклонения» names the shafts' table, but H7 is in the holes'.
    alike = [one for one in TABLES.values() if not tables or one.topic == tables[0].topic]
    for table in [*tables, *alike]:
        if (columns := _columns_for(table, codes)) is not None:
            return LookUp(table, columns, size)
    return LookUp(tables[0], None, size) if tables else None


def _size(request: Request) -> Decimal | None:
    if glued := request.take(r"[MМ]([0-9]{1,3})\S*|([0-9]{1,4})[^\W\d]{1,2}[0-9]{1,2}\S*"):
        return decimal(glued[1] or glued[2])
    return request.size()


def _columns_for(table: Reference, codes: list[str]) -> int | None:
    places = (place for code in codes for place, one in enumerate(table.columns()) if code in one.codes)
    return next(places, None)
