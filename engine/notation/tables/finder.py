"""Finding the tables on a sheet by their headings, among titles, signatures and one another."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise, takewhile, zip_longest

from engine.notation.files import Row
from engine.notation.tables.sheets import Merged, MergedDown, Sheet, cell_at, letter, own
from engine.text import Phrase, Text, joined

Heading = tuple[str, ...]
_NUMBER = re.compile(r"[-+]?[0-9][0-9 ]*([.,][0-9]*)?")
_INDEX = re.compile(r"(?:(?:вар\w*\.?|variant|№) ?){0,2}([0-9]{1,4})(?:[-,; ]+[0-9]{1,4})*\.?", re.IGNORECASE)
_HEADER_ROWS = 4
_MOST_TURNED = 30
_MOST_NAMED = 3000
_LONGEST_HEADING = 160


@dataclass(frozen=True)
class Vocabulary:
    """What a reader looks for."""

    # What a heading stands for, given its parts from the top down; "" if nothing.
    name: Callable[[Heading], str]
    # Whether columns of these names make a table.
    is_enough: Callable[[Collection[str]], bool]
    # Whether a cell only says more of the heading above it, as a unit does.
    qualifies: Callable[[str], bool] = lambda text: False
    # The names of columns that number the rows. The first is given to numbers that run along a row.
    indexes: Sequence[str] = ()


@dataclass(frozen=True)
class Column:
    place: int
    heading: Heading = ()
    name: str = ""

    @property
    def is_merged(self) -> bool:
        """Whether its heading is that of the column on its left, merged over both."""
        return bool(self.heading) and isinstance(self.heading[-1], Merged)

    @property
    def label(self) -> str:
        return " ".join(self.heading) or letter(self.place)


@dataclass(eq=False)
class Table:
    """Each row has a cell for each column, and more only if the sheet's row runs past the last heading.

    The rows of a table that `is_across` are the sheet's columns, and their lines count those from 1.
    """

    sheet: Sheet
    columns: list[Column]
    rows: list[Row]
    # What stands between it and the table above, or the top of the sheet.
    above: list[Row] = field(default_factory=list)
    line: int = 0
    is_across: bool = False

    @property
    def has_header(self) -> bool:
        return any(column.heading for column in self.columns)

    @property
    def captions(self) -> list[str]:
        """The nearest first."""
        return [
            *(" ".join(own(row)) for row in reversed(self.above) if own(row)),
            *reversed(self.sheet.caption),
        ]

    def cells(self, index: int) -> list[str]:
        """A column's filled cells."""
        return [cell for row in self.rows if (cell := cell_at(row, index)) not in ("", "-")]

    def struck_in(self, row: Row) -> str:
        """The first of a row's texts that is struck through, if any."""
        lines = [column.place + 1 for column in self.columns] if self.is_across else [row.line]
        texts = (text for line in lines for text in self.sheet.struck.get(line, ()))
        # A table beside this one shares its lines.
        found = (one for one in texts for cell in row.cells if one == cell or (len(one) > 3 and one in cell))
        return next(found, "")

    def at(self, row: Row) -> Text:
        if self.is_across:
            return Text("table-column", letter=letter(row.line - 1))
        return Text("table-line", line=row.line)

    @property
    def place(self) -> Phrase:
        """Its sheet and its corners."""
        lines = (
            [self.line, *(row.line for row in self.rows)] if self.line else [row.line for row in self.rows]
        )
        places = [column.place for column in self.columns]
        if self.is_across:
            lines, places = [place + 1 for place in places], [row.line - 1 for row in self.rows]
        if self.sheet.kind == "text":
            return Text("table-lines", first=min(lines), last=max(lines))
        corners = f"{letter(min(places))}{min(lines)}:{letter(max(places))}{max(lines)}"
        return joined(self.sheet.title, ", ", corners)


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def find_tables(sheets: Sequence[Sheet], vocabulary: Vocabulary) -> list[Table]:
    """Every table with a header on the visible sheets, in the order of reading. It may have no rows."""
    tables: list[Table] = []
    for sheet in sheets:
        if sheet.is_hidden:
            continue
        words = replace(vocabulary, name=_sparing(vocabulary.name))
        found = max(list(_tables_down(sheet, words)), list(_tables_across(sheet, words)), key=_richness)
        if _richness(found) < 2:
            found = max(found, _turned(sheet, words), key=_richness)
        tables += found or (_continued(tables[-1], sheet) if tables else [])
    return tables


def _sparing(name: Callable[[Heading], str]) -> Callable[[Heading], str]:
    """Naming is slow, so far down a sheet of words only a heading that has been met already is known."""
    met: dict[Heading, str] = {}

    def named(heading: Heading) -> str:
        if heading not in met and len(met) < _MOST_NAMED:
            met[heading] = name(heading)
        return met.get(heading, "")

    return named


def _richness(tables: Sequence[Table]) -> float:
    """How many things the tables name. A header without rows counts for next to nothing."""
    return len({name for table in tables if table.rows for name in _names(table.columns)}) + bool(tables) / 2


def _turned(sheet: Sheet, words: Vocabulary) -> list[Table]:
    """A table with its headings down the left and no row of numbers."""
    wide = [row for row in sheet.rows if len(own(row)) > 1]
    if not 1 < len(wide) <= _MOST_TURNED:
        return []
    return [
        Table(
            sheet,
            [replace(one, place=wide[one.place].line - 1) for one in table.columns if one.place < len(wide)],
            table.rows,
            [row for row in sheet.rows if len(own(row)) == 1],
            is_across=True,
        )
        for table in _tables_down(Sheet(sheet.kind, rows=transposed(wide)), words)
        if table.rows
        and len(_names(table.columns)) == sum(bool(one.name) for one in table.columns) > len(wide) / 2
    ]


def _continued(last: Table, sheet: Sheet) -> list[Table]:
    """A document's table that goes on after a page break, without its header."""
    is_next = sheet.kind == last.sheet.kind == "table" and int(sheet.name) == int(last.sheet.name) + 1
    rows = [row for row in sheet.rows if not numbers_columns(row)]
    if not is_next or last.is_across or not rows or not is_number(own(rows[0])[0] if own(rows[0]) else ""):
        return []
    widths = [max((len(row.cells) for row in some), default=0) for some in (rows, last.rows)]
    return [Table(sheet, last.columns, rows)] if widths[0] == widths[1] else []


def numbers_columns(row: Row) -> bool:
    """Whether it is the row 1, 2, 3 that forms have under their headings."""
    cells = own(row)
    return len(cells) > 1 and cells == [str(number) for number in range(1, len(cells) + 1)]


def headings(rows: Sequence[Row]) -> list[Heading]:
    """Each column's heading, from a header of several rows.

    A heading above several others may be merged over them, or, in a CSV, stand over the first alone.
    """
    grid = [list(cells) for cells in zip_longest(*(row.cells for row in rows), fillvalue="")]
    for left, column in pairwise(grid):
        for level in range(len(rows) - 1):
            if not any(column[: level + 1]) and column[level + 1] and left[level + 1]:
                column[level] = Merged(left[level])
    return [tuple(dict.fromkeys(filter(None, column))) for column in grid]


def transposed(rows: Sequence[Row]) -> list[Row]:
    columns = zip_longest(*(row.cells for row in rows), fillvalue="")
    return [Row(line, cells) for line, cells in enumerate(columns, start=1) if any(cells)]


def _named(words: Vocabulary, heading: Heading) -> str:
    is_wordy = heading and not is_number(heading[-1]) and sum(map(len, heading)) <= _LONGEST_HEADING
    return words.name(tuple(map(str, heading))) if is_wordy else ""


def _columns(rows: Sequence[Row], words: Vocabulary) -> list[Column]:
    return [Column(place, one, _named(words, one)) for place, one in enumerate(headings(rows))]


def _names(columns: Sequence[Column]) -> set[str]:
    return {column.name for column in columns} - {""}


def _header_at(rows: Sequence[Row], start: int, words: Vocabulary) -> tuple[int, list[Column]]:
    """Where a header that begins at this row ends, and its columns."""
    cells = own(rows[start])
    if not cells or is_number(cells[0]) or not _names(columns := _columns(rows[start : start + 1], words)):
        return start + 1, []
    end = start + 1
    # A lone «Нагрузка в кН» over «Вариант» is the table's title.
    if len(cells) == 1 and end < len(rows) and _names(columns).isdisjoint(words.indexes):
        under = cell_at(rows[end], rows[start].cells.index(cells[0]))
        if under and _named(words, (under,)) in words.indexes:
            return end, []
    while end < min(start + _HEADER_ROWS, len(rows)) and rows[end].cells != rows[start].cells:
        deeper = _columns(rows[start : end + 1], words)
        if not (_goes_on(rows[end], columns, deeper, words) or _labels_numbers(rows[end : end + 2], columns)):
            break
        end, columns = end + 1, deeper
    is_under = start and rows[start - 1].line + 1 == rows[start].line
    return end, _under(rows[start - 1], columns, words) if is_under else columns


def _under(over: Row, columns: list[Column], words: Vocabulary) -> list[Column]:
    """The row above a header may group its headings, as "Sizes, mm" does. A title spans them all."""
    spanning = {cell_at(over, column.place) for column in columns if column.name}
    if len(spanning) < 2 or not any(isinstance(cell, Merged) for cell in over.cells):
        return columns
    grouped = []
    for column in columns:
        heading = tuple(dict.fromkeys(filter(None, (cell_at(over, column.place), *column.heading))))
        grouped.append(
            Column(column.place, heading, _named(words, heading) or column.name) if column.heading else column
        )
    return grouped


def _goes_on(row: Row, columns: Sequence[Column], deeper: Sequence[Column], words: Vocabulary) -> bool:
    """Whether the row under a header is more of it."""
    cells, key = own(row), cell_at(row, next(column.place for column in columns if column.name))
    if isinstance(key, MergedDown):
        return bool(_names(deeper))
    if any(map(is_number, cells)) or not _names(deeper):
        return False
    if all(words.qualifies(cell) or cell == "-" for cell in cells):
        return True
    is_free = not key or _named(words, (key,)) or words.qualifies(key)
    return bool(is_free) and bool(_names(deeper) - _names(columns) or any(map(words.qualifies, cells)))


def _labels_numbers(rows: Sequence[Row], columns: Sequence[Column]) -> bool:
    """Whether a row has only words, each over a column of numbers: units, known or not."""
    key = next(column.place for column in columns if column.name)
    if len(rows) < 2 or cell_at(rows[0], key) or not cell_at(rows[1], key):
        return False
    filled = [(place, cell) for place, cell in enumerate(rows[0].cells) if cell and cell != "-"]
    return all(not cell[0].isdigit() and is_number(cell_at(rows[1], place)) for place, cell in filled)


def _tables_down(sheet: Sheet, words: Vocabulary) -> Iterator[Table]:
    rows, headers, start = sheet.rows, [], 0
    while start < len(rows):
        end, columns = _header_at(rows, start, words)
        is_header = words.is_enough(_names(columns))
        if is_header:
            headers.append((start, end, columns))
        start = end if is_header else start + 1
    # One known word makes no header beside a better one: it is a title, a signature or a value.
    if any(len(_names(columns)) > 1 for _, _, columns in headers):
        headers = [header for header in headers if len(_names(header[2])) > 1]
    else:
        headers = [header for header in headers if header[2] == headers[0][2]]
    above = rows[: headers[0][0]] if headers else []
    for (start, end, columns), (stop, _, _) in pairwise([*headers, (len(rows), 0, [])]):
        body = rows[end:stop]
        if body and numbers_columns(body[0]) and not _is_first_of(body):
            body = body[1:]
        captions = _captions_in(body, columns) if stop < len(rows) else []
        for part in _side_by_side(columns, words):
            left, right = part[0].place, None if part[-1] is columns[-1] else part[-1].place + 1
            own_rows = cut_rows(body[: len(body) - len(captions)], left, right)
            yield Table(sheet, part, own_rows, cut_rows(above, left, right), rows[start].line)
        above = captions


def _is_first_of(body: Sequence[Row]) -> bool:
    """Whether the row 1, 2, 3 is itself the first of rows of numbers that go on from 2."""
    cells = own(body[1]) if len(body) > 1 else []
    return cells[:1] == ["2"] and len(cells) == len(own(body[0])) and all(map(is_number, cells))


def _captions_in(body: Sequence[Row], columns: Sequence[Column]) -> list[Row]:
    """The last rows before another header, if they are words above that and not rows of this table."""
    key = next(column.place for column in columns if column.name)
    if not any(is_number(cell_at(row, key)) for row in body):
        return [row for row in body[-1:] if len(own(row)) == 1 and _has_gap(body, row)]

    def is_caption(row: Row) -> bool:
        cells = own(row)
        return not any(map(is_number, cells)) and len(cells) <= (1 if cell_at(row, key)[:1].isdigit() else 2)

    return list(takewhile(is_caption, reversed(body)))[::-1]


def _has_gap(body: Sequence[Row], row: Row) -> bool:
    return len(body) > 1 and (row.line > body[-2].line + 1 or any(map(str.isdigit, own(row)[0])))


def _side_by_side(columns: Sequence[Column], words: Vocabulary) -> list[list[Column]]:
    """A header is several tables' if its first column comes again, and each part could stand alone."""
    first = next(column for column in columns if column.name)
    kin = words.indexes if first.name in words.indexes else [first.name]
    parts: list[list[Column]] = [[]]
    for column in columns:
        is_again = column.name in kin and not column.is_merged
        if (
            is_again
            and len(_names(parts[-1])) >= min(2, len(_names(columns)))
            and words.is_enough(_names(parts[-1]))
        ):
            parts.append([])
        parts[-1].append(column)
    if len(parts) > 1 and not words.is_enough(_names(parts[-1])):
        parts[-2:] = [parts[-2] + parts[-1]]
    return parts


def cut_rows(rows: Sequence[Row], left: int, right: int | None) -> list[Row]:
    """Only these columns, without the rows that have nothing in them."""
    cut = (Row(row.line, row.cells[left:right]) for row in rows)
    return [row for row in cut if any(row.cells)]


def _tables_across(sheet: Sheet, words: Vocabulary) -> Iterator[Table]:
    """Tables with their headings down the left, each under a row of numbers such as the variants'."""
    rows = sheet.rows
    starts = [
        (index, found)
        for index in range(len(rows))
        if words.indexes and (found := _index_in(rows, index, words))
    ]
    for (start, (left, key)), (stop, _) in pairwise([*starts, (len(rows), (0, Column(0)))]):
        filled = [row for row in rows[start + 1 : stop] if any(row.cells[:left]) and own(_cut_one(row, left))]
        labels = [tuple(dict.fromkeys(filter(None, row.cells[:left]))) for row in filled]
        columns = [
            Column(row.line - 1, one, _named(words, one)) for row, one in zip(filled, labels, strict=True)
        ]
        if words.is_enough(_names([key, *columns])):
            body = [row for row in transposed([rows[start], *filled]) if row.line > left and row.cells[0]]
            body = [row for row in body if own(row)]
            above = rows[:start] if start == starts[0][0] else []
            yield Table(sheet, [key, *columns], body, above, is_across=True)


def _cut_one(row: Row, left: int) -> Row:
    return replace(row, cells=row.cells[left:])


def _index_in(rows: Sequence[Row], index: int, words: Vocabulary) -> tuple[int, Column] | None:
    """The column at which a row's numbers begin, and what they are, if it is a row that numbers a table."""
    row = rows[index]
    left = next((place for place, cell in enumerate(row.cells) if _INDEX.fullmatch(cell)), 0)
    found = [_INDEX.fullmatch(cell) for cell in own(_cut_one(row, left))]
    numbers = [int(one[1]) for one in found if one]
    if not left or len(numbers) < len(found):
        return None
    label = tuple(dict.fromkeys(filter(None, row.cells[:left])))
    if (name := _named(words, label)) in words.indexes:
        return left, Column(row.line - 1, label, name)
    # The word may stand above the numbers, alone in its part of the row.
    over = tuple(own(_cut_one(rows[index - 1], left))) if index else ()
    if len(over) == 1 and len(numbers) > 1 and (above := _named(words, over)) in words.indexes:
        return left, Column(row.line - 1, over, above)
    is_run = len(numbers) > 1 and all(after - before in (1, -9) for before, after in pairwise(numbers))
    return (left, Column(row.line - 1, label, words.indexes[0])) if is_run and not name else None
