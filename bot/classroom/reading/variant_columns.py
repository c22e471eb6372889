"""What a variant table's headings stand for: inputs with their units, the number, or a cipher's digits."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, lru_cache, partial
from typing import Any

from bot.conversation.language import LANGUAGES, speak
from engine.errors import Refusal
from engine.model.assembly import Assembly, Piece
from engine.model.entries import Input
from engine.model.readers import Number
from engine.model.task import Task
from engine.notation import units
from engine.notation.letters import clean, latin, quoted
from engine.notation.stems import stem
from engine.notation.tables.finder import Heading, Vocabulary
from engine.notation.units import Unit, unit_spelled
from engine.tasks import get_task
from engine.text import Phrase, Text

NUMBER, ORDINAL, DIGIT, LAST, PREVIOUS = INDEXES = ("#", "#ordinal", "#digit", "#last", "#previous")
# Parts the inputs that a heading may equally well mean.
EITHER = "|"
_DIGITS = {
    PREVIOUS: r"предпосл\w*\.?( цифр\w*)?|перв\w+ цифр\w+|десятки"
    r"|(second|next)[ -](to[ -])?last digit|first digit",
    NUMBER: r"(дв\w+ |2 )?последни\w+ (дв\w+ |2 )?цифр\w*|last two digits",
    LAST: r"посл(едн\w+|\.)( цифр\w*)?|втор\w+ цифр\w+|единицы$|last digit",
    DIGIT: r"цифра|digit",
}
_DIGIT_WORDS = (
    r"(?:по |by (?:the )?)?\b(?:{})(?: (?:номера|шифра|варианта|зач\w*\.?|кн\w*\.?|студ\w*|билета|учебного))*"
)
_NUMBER_HEADING = re.compile(
    r"((no|n|номера?|учебный)\.? ?)?(вар(иант\w*|-?та?)?\.?|шифр|задани[ея]|задачи|variants?)"
    r"( (no\.?|задания|number))?"
)
_ORDINAL_HEADING = re.compile(r"#|no?\.?( ?п[/.]? ?п\.?)?|п/п|номер|number")
_EXTREMES = {
    "max": re.compile(r"\b(наиб|макс)\b\.?", re.IGNORECASE),
    "min": re.compile(r"\bнаим\b\.?|(?<![/\w])(?<!в )мин\.(?! ?\^?-)|^мин$", re.IGNORECASE),
}
_IDLE = {"и", "в", "на", "для", "по", "of", "the", "in"}
_POWER = re.compile(r"[·⋅*×xх]? ?(?:10 ?\^ ?\(?(?P<power>[-+]?\d\d?)\)?|\b(?P<thousands>тыс\b\.?|1000\b))")
_KGF = Decimal("9.80665")
# Older manuals' units, which no answer is given in.
_OLD_UNITS: dict[str, tuple[Decimal, Unit]] = {
    **dict.fromkeys(("кгс", "кг", "kgf"), (_KGF, units.NEWTON)),
    **dict.fromkeys(("тс", "tf"), (_KGF, units.KN)),
    **dict.fromkeys(("дан", "dan"), (Decimal(10), units.NEWTON)),
    **dict.fromkeys(("кгсм", "кгм", "kgfm"), (_KGF, units.NM)),
    **dict.fromkeys(("кгссм", "kgfcm"), (_KGF / 100, units.NM)),
    **dict.fromkeys(("кгс/мм2", "кг/мм2", "kgf/mm2"), (_KGF, units.MPA)),
    **dict.fromkeys(("кгс/см2", "кг/см2", "kgf/cm2"), (_KGF / 100, units.MPA)),
}


@dataclass(frozen=True)
class Scale:
    """What a column's numbers are in. A `power` written by the symbol, as in E·10⁻⁵, may work either way."""

    unit: Unit | None = None
    factor: Decimal = Decimal(1)
    power: int = 0
    written: str = ""


@dataclass(frozen=True)
class _Known:
    name: str
    symbols: tuple[str, ...]
    titles: tuple[str, ...]
    stems: tuple[frozenset[str], ...]
    extends: bool


def vocabulary(task: Task) -> Vocabulary:
    return Vocabulary(partial(_name, task.id), _is_enough, _qualifies, INDEXES)


def _is_enough(names: Collection[str]) -> bool:
    return bool(set(names) - set(INDEXES))


def _qualifies(text: str) -> bool:
    bare = _POWER.sub("", clean(text)).strip(" ,()[]")
    return bool(_unit(bare) or not bare or (digit_in((text,)) and not _without_digits(bare)))


def assemblies(task: Task) -> dict[str, Assembly]:
    return {wanted.name: wanted.columns for wanted in task.inputs if wanted.columns}


def _pieces_of(task: Task) -> list[Piece]:
    return [piece for assembly in assemblies(task).values() for piece in assembly.pieces]


def piece_of(task: Task, name: str) -> Piece | None:
    return next((piece for piece in _pieces_of(task) if piece.name == name.partition(":")[0]), None)


def title_of(task: Task, name: str) -> Phrase:
    if piece := piece_of(task, name):
        return piece.title
    if name in INDEXES:
        return Text(f"variants-column-{'number' if name in (NUMBER, ORDINAL) else name[1:]}")
    return next(wanted.title for wanted in task.inputs if wanted.name == name)


def digit_in(heading: Heading) -> str:
    """Which digit of a cipher it speaks of, if any."""
    text = " ".join(heading).casefold()
    return next((name for name, words in _DIGITS.items() if re.search(rf"\b(?:{words})", text)), "")


def _without_digits(text: str) -> str:
    for words in _DIGITS.values():
        text = re.sub(_DIGIT_WORDS.format(words), "", text, flags=re.IGNORECASE)
    return re.sub(r"\(\s*\)", "", text).strip(" ,")


@cache
def _known(task_id: str) -> list[_Known]:
    task, says = get_task(task_id), [speak(language) for language in LANGUAGES]
    found = [
        (
            one.name,
            [say(one.symbol).strip("[]") for say in says if one.symbol],
            [*(say(one.title) for say in says), *_listed_under(one, "headings")],
        )
        for one in task.inputs
    ]
    found += [(piece.name, list(piece.symbols), list(piece.titles)) for piece in _pieces_of(task)]
    further = {one.name: _listed_under(one, "symbols") for one in task.inputs}
    optional = {one.name for extension in task.extensions for one in extension.inputs}
    taken = {symbol for _, symbols, _ in found for symbol in symbols}
    return [
        _Known(
            name,
            tuple(map(_symbol, [*symbols, *(one for one in further.get(name, ()) if one not in taken)])),
            tuple(clean(title).casefold() for title in titles),
            tuple(frozenset(_stems(title)) for title in titles),
            name in optional,
        )
        for name, symbols, titles in found
    ]


def _listed_under(wanted: Input[Any], attribute: str) -> list[str]:
    """What manuals call an input besides its own title and symbol, in every language."""
    text = wanted.title.attribute(attribute)
    lists = [say(text) for say in map(speak, LANGUAGES) if say.knows(text.key)]
    return [name.strip() for names in lists for name in names.split(",") if name.strip()]


def _symbol(text: str) -> str:
    return latin(re.sub(r"[ _\[\]]", "", clean(text)))


def _stems(text: str) -> list[str]:
    return [stem(word) for word in re.findall(r"[^\W_]+", clean(text)) if word.lower() not in _IDLE]


@lru_cache(maxsize=2000)
def _name(task_id: str, heading: Heading) -> str:
    """An input, a piece of one, one of INDEXES, or several inputs joined by EITHER."""
    known, heading = _known(task_id), _with_extreme_apart(heading)
    # M is a torque before it is a metre, and min a least value before it is a minute.
    names = {"min", *(name for one in known for name in (one.name, *one.symbols))}
    parts = [clean(part) for part in heading if _symbol(part) in names or not _qualifies(part)]
    if len(heading) == 1 and len(heading[0]) == 1:
        parts = [clean(heading[0])]
    for part in parts:
        bracketed = re.search(r"\[([\w.]+)\]$", part)
        if bracketed and any(one.name == bracketed[1] for one in known):
            return bracketed[1]
    if declared := _by_pattern(get_task(task_id), clean(" ".join(heading))):
        return declared
    bare = [_bare(part) for part in parts]
    if any(_NUMBER_HEADING.fullmatch(one.casefold()) for one in bare) and not digit_in(heading):
        return NUMBER
    is_symbol = any(part.lower() in one.symbols for part in bare for one in known)
    if not is_symbol and (heading == ("N",) or _ORDINAL_HEADING.fullmatch("".join(bare[-1:]).casefold())):
        return ORDINAL
    whole = " ".join(bare)
    for spelling in filter(None, [*parts[-1:], whole, *bare[-1:]]):
        if len(found := _exactly(known, spelling)) == 1:
            return found[0]
    symbols = [piece for part in parts for piece in _pieces(part)[1:] if not _unit(piece)]
    for spelling in filter(None, [" ".join([whole, *symbols]), *reversed(bare)]):
        if found := _loosely(known, spelling):
            return EITHER.join(found)
    return digit_in(heading)


def _by_pattern(task: Task, text: str) -> str:
    ways = [alias for assembly in assemblies(task).values() for alias in assembly.aliases]
    ways += [(one.pattern, one.name + f":{text}" * one.repeats) for one in _pieces_of(task) if one.pattern]
    # EITHER would part the name of a piece that repeats.
    found = (name.replace(EITHER, " ") for pattern, name in ways if re.search(pattern, text, re.IGNORECASE))
    return next(found, "")


def _with_extreme_apart(heading: Heading) -> Heading:
    """«Зазор, мм наиб.» as «Зазор, мм» over "max"."""
    for word, spelling in _EXTREMES.items():
        rest = [spelling.sub("", part).strip(" ,") for part in heading]
        if any(map(spelling.search, heading)) and any(rest):
            return (*filter(None, rest), word)
    return heading


def is_ra(heading: Heading) -> bool:
    """Ra is another parameter than the Rz that tasks are given."""
    return any(re.fullmatch(r"Ra\w?", _symbol(word)) for word in re.findall(r"\w+", " ".join(heading)))


def _pieces(text: str) -> list[str]:
    """A heading's words, and then what follows each comma or stands in brackets."""
    first, *rest = re.split(r"[,;(]|(?<=.)\[", text)
    return [first.strip(), *filter(None, (piece.strip(" )]") for piece in rest))]


def _bare(text: str) -> str:
    """Without its unit, its multiplier and the digit that it goes by."""
    return _unit_at_end(_POWER.sub(" ", _pieces(_without_digits(text))[0]))[0]


def _unit_at_end(text: str) -> tuple[str, str]:
    words = text.split()
    for start in range(1, len(words)):
        if words[start:] != ["min"] and _unit(" ".join(words[start:])):
            head = words[: start - (start > 1 and words[start - 1] in ("в", "in"))]
            return " ".join(head), " ".join(words[start:])
    return " ".join(words), ""


def _exactly(known: Sequence[_Known], text: str) -> list[str]:
    """Case counts only where it tells two inputs apart, as d and D."""
    symbol, small = _symbol(text), _symbol(text.casefold())
    ways = (
        [one.name for one in known if symbol == one.name],
        [one.name for one in known if symbol in one.symbols],
        [one.name for one in known if text.casefold() in one.titles],
        [one.name for one in known if small in (_symbol(way.casefold()) for way in (one.name, *one.symbols))],
    )
    return next(filter(None, ways), [])


def _loosely(known: Sequence[_Known], text: str) -> list[str]:
    """By some of a title's words or all of them among others, and by a symbol beside them."""
    words = text.split()
    if len(words) > 12 or is_ra((text,)):
        return []
    marks = [word for word in words if len(word) < 5 and any(_symbol(word) in one.symbols for one in known)]
    by_symbol = [one.name for one in known if any(_symbol(mark) in one.symbols for mark in marks)]
    said = set(_stems(" ".join(word for word in words if word not in marks)))
    if not any(len(word) > 2 or word == "rz" for word in said):
        return by_symbol if len(words) < 3 else []
    same = [one.name for one in known if said in one.stems]
    # A bare «Диаметр» or «Втулка» does not ask for a further part of the task.
    main = [one for one in known if not one.extends]
    fewer = [one.name for one in main if any(said < title for title in one.stems)]
    longest = {one.name: max((len(title) for title in one.stems if title < said), default=0) for one in known}
    more = [
        name
        for name, size in longest.items()
        if size and size == max(longest.values()) and len(said) < size + 3
    ]
    # «Нагрузка» is «Радиальная нагрузка» sooner than «Коэффициент неравномерности нагрузки».
    nearly = [one.name for one in main if any(said < title and len(title - said) == 1 for title in one.stems)]
    by_words = same or nearly or fewer or more
    both = [name for name in same + fewer + more if name in by_symbol]
    return both[:1] or list(dict.fromkeys(by_words + by_symbol))


def _unit(text: str) -> tuple[Decimal, Unit] | None:
    text = re.sub(r"^(в|in) ", "", clean(text))
    # МН and мН differ by their case alone.
    if text in ("МН", "MN"):
        return Decimal(1000), units.KN
    if unit := unit_spelled(text) or unit_spelled(text.translate(str.maketrans("HM", "НМ"))):
        return Decimal(1), unit
    return _OLD_UNITS.get(re.sub(r"[ .·⋅*^×-]", "", text).lower())


def own_unit(task: Task, name: str) -> Unit | None:
    reader = next((wanted.reader for wanted in task.inputs if wanted.name == name), None)
    piece = piece_of(task, name)
    return piece.unit if piece else reader.unit if isinstance(reader, Number) else None


def scale_of(task: Task, name: str, heading: Heading) -> Scale:
    """Raises Refusal if the heading names a unit that is unknown, or of another quantity."""
    known = next(one for one in _known(task.id) if one.name == name.partition(":")[0])
    ours, label, heading = own_unit(task, name), quoted(" ".join(heading)), _with_extreme_apart(heading)
    scale, unknown = Scale(), []
    for level, part in enumerate(map(clean, heading)):
        if part.endswith(f"[{name}]") or part.casefold() in known.titles:
            continue
        words, *tails = _pieces(_without_digits(part))
        if _qualifies(part) or (level and _name(task.id, heading[:level]) == name and " " not in words):
            words, tails = "", [words, *tails]
        if power := _POWER.search(words):
            scale = Scale(scale.unit, scale.factor, _power(power), scale.written)
        words, unit = _unit_at_end(_POWER.sub(" ", words))
        after_symbol = words.partition(" ")[2] if _symbol(words.partition(" ")[0]) in known.symbols else ""
        for tail in filter(None, [unit, after_symbol, *tails]):
            power, rest = _POWER.search(tail), _POWER.sub("", tail).strip(" ·⋅*×")
            found = _unit(rest) if not _describes(known, rest) else None
            if found or (power and not rest):
                factor = (found[0] if found else scale.factor) * Decimal(10) ** (
                    _power(power) if power else 0
                )
                scale = Scale(
                    found[1] if found else scale.unit,
                    factor * (scale.factor if found and not scale.unit else 1),
                    scale.power,
                    tail,
                )
            elif not _describes(known, tail):
                unknown.append(tail)
    if ours and unknown and not scale.unit:
        raise Refusal("variants-unit-unknown", column=label, text=quoted(unknown[-1]), unit=ours)
    if ours and scale.unit and scale.unit.quantity != ours.quantity:
        raise Refusal("variants-unit-other", column=label, text=quoted(scale.written), unit=ours)
    return scale


def _power(found: re.Match[str]) -> int:
    return 3 if found["thousands"] else int(found["power"])


def _describes(known: _Known, text: str) -> bool:
    """Whether words after a heading's comma only name the input once more."""
    is_symbol = _symbol(text).casefold() in (way.casefold() for way in (known.name, *known.symbols))
    return is_symbol or text == "-" or any(set(_stems(text)) & title for title in known.stems)


def units_in(text: str) -> list[Unit]:
    """Those that a title or a footnote states, as in «нагрузка в кН»."""
    said = re.findall(r"(?:\bв|\bin|,| -) ([^\s,;()]+)", text)
    return [found[1] for word in said if len(word) > 1 and (found := _unit(word.rstrip(".")))]
