"""Which columns of a roster hold what: by their headings, or else by the look of their cells."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import TypeVar

from bot.classroom.roster import words_of
from engine.notation.files import Row
from engine.notation.letters import clean
from engine.notation.tables.finder import Column, Heading, Table, Vocabulary, cut_rows, numbers_columns
from engine.notation.tables.sheets import Merged, Sheet, cell_at

T = TypeVar("T")
NAME_PARTS = ("surname", "name", "first_name", "patronymic")
# Words that change nothing in a heading. Those that do, as in «ФИО преподавателя», leave it unknown.
_IDLE = re.compile(
    r"\b(ваш\w*|сво[ейия]|укажите|введите|полностью|полное|при наличии|если есть|рус\w*|на|your|the|s"
    r"|(студент|обучающ|учащ|слушател|курсант|магистрант)(а|ов|егося|ихся|я|ей|ки)|student(?= \w))\b"
)
_NUMBER = r"(?:no|n|номер|ном|number|nr)"
# The first that fits a heading names its column.
_HEADINGS = {
    "email": r"(\w+ )?([eе] ?mail|емейл|имейл|mail)( address| адрес)?|(адрес )?(\w+ )?почт[аы]|эл\w* адрес",
    "record_book": rf"({_NUMBER} )?(зач[её]тк\w+|зач\w* кн\w*|з ?к|з кн\w*|студ\w* ?бил\w*|студенческ\w+"
    rf"|(\w+ )?шифр|личного дела|id|idnumber|record ?book|matriculation)( {_NUMBER})?"
    r"( .*(билет|книжк|шифр)\w*)?"
    rf"|student {_NUMBER}|{_NUMBER} (зач\w*|книжки|билета|студ\w*)"
    rf"|(личн|индивидуальн|табельн|рег|идентификационн)\w* {_NUMBER}",
    "name": r"(ф ?и( ?о)?|фамилия (и )?(имя|и о|инициалы)( и)?( отчество)?)( (и )?группа)?|(фио )?студент[ы]?"
    r"|обучающи[ей]ся|учащи[ей]ся|слушатель|курсант|(список|состав)( группы)?|имя (и )?фамилия|full ?name"
    r"|students?|name|(sur|last )name (and )?(first )?name",
    "surname": r"фамилия|surname|last ?name|family name",
    "first_name": r"имя( (и )?отчество)?|инициалы|first ?name|given names?|initials",
    "patronymic": r"отчество|patronymic|middle ?name",
    "variant": rf"({_NUMBER} )?(вар|вар та|варианта?|variant)( {_NUMBER})?( (задания|ргр|кр|дз))?",
    "group": rf"({_NUMBER} |шифр |код |учебная |академическая )?(групп[аы]|гр|groups?)",
    "role": r"рол[ьи]|roles?",
    "ordinal": rf"{_NUMBER}( ?п ?п| по (списку|порядку|журналу))?|п ?п",
}
_WORD = re.compile(r"[^\W\d_]+(?:[-'’`.][^\W\d_]+)*\.?")
_FILIAL = "оглы|огли|кызы|гызы|кизи|уулу|улы|угли"
_PATRONYMIC = r"\w+(?:вич|вна|ична|ьич)"
# «Староста» before a first name and a patronymic is a surname, and before a surname a post.
POST_AS_SURNAME = re.compile(rf"староста \w+ {_PATRONYMIC}", re.IGNORECASE)
_PARTICLE = re.compile(rf"{_FILIAL}|фон|ван|де|да|ди|аль|ал|эль|бин|ибн|van|von|de|da|al|bin")
# Words of titles, dividers and signatures.
_NOT_A_NAME = re.compile(
    r"\b((под)?групп[аы]|список|ведомость|семестр|курс|год|итого|всего|(зам)?декан(а|ат)?|директора?|кафедр\w+"
    r"|преподаватель|экзаменатор|куратор|методист|секретарь|подпись|дата|факультета?|институт|университет"
    r"|министерство|дисциплина|специальность|направление|обучения|яви\w+сь|неявка|отлично|хорошо"
    r"|(не ?)?зачтено|(не)?удовлетворительно"
    r"|отчисленные|утверждаю|примечание|(sub)?group|roster|list|total|faculty"
    r"|university|department|lecturer|teacher|signature)\b|^(староста|ответственн\w+|исп|зав|зам)\b|__|:",
    re.IGNORECASE,
)
_PHONE = re.compile(
    r"(?<![\w+])(\+ ?\d[\d ()-]{8,16}\d|[78][ (-]{0,2}9\d\d[ )-]{0,2}\d{3}[ -]?\d\d[ -]?\d\d)(?!\w)"
)
_DATE = re.compile(r"\b(\d\d?[./]\d\d?[./](19|20)?\d\d|(19|20)\d\d-\d\d-\d\d)\b( \d\d?:\d\d(:\d\d)?)?")
ORDINAL = re.compile(r"([0-9]{1,4})(?:[.)]|[.,]0+)?")


def _name(heading: Heading) -> str:
    """The lowest part of a heading says most, as «Имя» does under «Ф.И.О.»."""
    found = [_named(part) for part in (*reversed(heading), " ".join(heading))]
    # «ФИО» under «Руководитель» is not the student's.
    if len(heading) > 1 and re.search("(?i)руковод|препод|родител|консульт|supervis", heading[0]):
        return ""
    return next(filter(None, found), "")


@lru_cache(maxsize=1000)
def _named(text: str) -> str:
    text = clean(text.replace("№", " no ").replace("#", " no "))
    for spelling in (text, re.sub(r"\(.*?\)", " ", text)):
        words = " ".join(words_of(spelling))
        for bare in (words, " ".join(_IDLE.sub(" ", words).split())):
            for name, pattern in _HEADINGS.items():
                if re.fullmatch(pattern, bare):
                    return name
    return ""


HEADINGS = Vocabulary(_name, lambda names: not {"name", "surname", "first_name"}.isdisjoint(names))
# A header may call the names anything, if it has other headings that are known.
OTHER_HEADINGS = Vocabulary(_name, lambda names: len(names) > 1 or bool(set(names) - {"group"}))


def is_title(text: str) -> bool:
    return bool(_NOT_A_NAME.search(text)) and not POST_AS_SURNAME.fullmatch(text)


def name_words(text: str) -> int:
    """How many words it has, if it is written as a person's name is; else 0."""
    return 0 if is_title(without_notes(text)) else capitalised_words(text)


def capitalised_words(text: str) -> int:
    words = without_notes(text).replace(",", " ").split()
    if not 0 < len(words) < 7 or not all(map(_WORD.fullmatch, words)):
        return 0
    is_cased = all(word[0].isupper() or _PARTICLE.fullmatch(word.partition("-")[0]) for word in words)
    return len(words) if is_cased else 0


def without_notes(name: str) -> str:
    """A note in small letters, such as «(староста)», is no part of a name. A maiden name is."""
    bare = re.sub(
        r" ?\([а-яёa-z][^()]*\)|(,| -)? \b(староста|профорг|бюджет|контракт)$|\*+$|(?<=[^\W\d]{4})[.,;]$",
        "",
        name,
    )
    return bare.strip() or name


def name_and_note(text: str) -> tuple[str, str]:
    """Apart from a name: a messenger's handle, and words in small letters after it, as «не ходит»."""
    words = without_notes(text).split()
    handles = [word for word in words if re.fullmatch(r"\(?(@|(https?://)?(t\.me|vk\.com)/)\S+", word)]
    words = [word for word in words if word not in handles]
    end = next((at for at, word in enumerate(words) if not _is_of_name(word)), len(words))
    if end < 2 or any(word[0].isupper() for word in words[end:]):
        end = len(words)
    name = " ".join(words[:end]).rstrip(",") if words[end:] else " ".join(words)
    return (name, " ".join([*words[end:], *handles]).lstrip("- ")) if name else (text, "")


def _is_of_name(word: str) -> bool:
    is_small = word[0].islower() or word == "-"
    is_part = _PARTICLE.fullmatch(word.partition("-")[0]) or re.fullmatch(rf"{_PATRONYMIC}|(\w\.)+", word)
    return not is_small or bool(is_part)


def in_usual_case(name: str) -> str:
    """
    >>> in_usual_case("ГУСЕЙНОВ-ЗАДЕ Э.Р. ОГЛЫ")
    'Гусейнов-Заде Э.Р. оглы'
    """
    if not (name.islower() or name.isupper()) or not all(map(_WORD.fullmatch, name.split())):
        return name
    return re.sub(rf"(?i)(?<=[ -])({_FILIAL})\b", lambda found: found[0].lower(), name.title())


def without_phones_and_dates(text: str) -> str:
    return _DATE.sub(" ", _PHONE.sub(" ", text))


def is_code(text: str) -> bool:
    return (
        len(text) < 60
        and "@" not in text
        and len(re.findall(r"\d", without_phones_and_dates(text))) > 2
        and len(text.split()) < 3
    )


def most(cells: Sequence[T], test: Callable[[T], object]) -> bool:
    return sum(bool(test(cell)) for cell in cells) * 2 > len(cells)


def _is_constant(cells: Sequence[str]) -> bool:
    return len(cells) > 2 and len(set(cells)) * 2 <= len(cells)


def name_columns(table: Table) -> list[Column]:
    """Those of no known heading that hold people's names, or surnames with first names beside them."""
    found, words = [], 3
    for index, column in enumerate(table.columns):
        cells = [cell for row in table.rows if (cell := cell_at(row, index)) and not isinstance(cell, Merged)]
        counts = sorted(name_words(cell) for cell in cells)
        count = counts[len(counts) // 2] if counts and not column.name else 0
        if count and words + count <= 3 and (words == 1 or count == 1) and not _is_status(cells):
            found.append(Column(column.place, column.heading, "first_name" if words == 1 else "patronymic"))
            words += count if words == 1 else 3
        elif count and not (_is_constant(cells) or _is_status(cells)):
            found.append(Column(column.place, column.heading, "name"))
            words = 3 if count > 1 and most(cells, lambda cell: "." in cell) else count
        else:
            words = 3
    return found


def _is_status(cells: Sequence[str]) -> bool:
    is_same = len(cells) > 3 and len(set(cells)) == 1
    return is_same or most(
        cells, lambda cell: re.fullmatch("(?i)бюджет|контракт|договор|(за)?очн.*|да|нет|[мж]", cell)
    )


def by_looks(sheet: Sheet) -> list[Table]:
    """A sheet without a header: a table for each column of names, or one of whole lines."""
    rows = [row for row in sheet.rows if not numbers_columns(row)]
    wide = [row for row in rows if sum(bool(cell) and not isinstance(cell, Merged) for cell in row.cells) > 1]
    width = max((len(row.cells) for row in rows), default=0)
    unnamed = Table(sheet, [Column(place) for place in range(width)], wide)
    names = {column.place: column for column in name_columns(unnamed)}
    starts = [place for place, column in names.items() if column.name == "name"]
    has_names = [row for row in rows if any(name_words(cell) > 1 for cell in row.cells)]
    if not starts or len(wide) * 2 <= len(has_names):
        lines = [Row(row.line, ("; ".join(dict.fromkeys(filter(None, row.cells))),)) for row in rows]
        return [Table(sheet, [Column(0, name="line")], lines)] if lines else []
    columns = [
        names.get(place) or Column(place, name=_looks(unnamed, place, starts)) for place in range(width)
    ]
    edges = [0, *(start - (columns[start - 1].name == "ordinal") for start in starts[1:]), width]
    return [Table(sheet, columns[left:right], cut_rows(rows, left, right)) for left, right in pairwise(edges)]


def _looks(table: Table, place: int, names: Sequence[int]) -> str:
    cells = table.cells(place)
    if most(cells, lambda cell: "@" in cell[1:]):
        return "email"
    if place + 1 in names and most(cells, lambda cell: ORDINAL.fullmatch(cell) and len(cell) < 4):
        return "ordinal"
    if (
        most(cells, lambda cell: cell.isdigit() and len(cell) < 3)
        and len(set(cells)) > 2
        and place > names[0]
    ):
        return "number"
    is_same = len(cells) > 1 and len(set(cells)) == 1
    return "record_book" if most(cells, is_code) and not (is_same or _is_constant(cells)) else ""
