"""A document as a Word file.

Its parts go to python-docx as finished text: parsed, a coursework's would take tens of megabytes.
"""

import io
import re
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from importlib.resources import files
from itertools import count, groupby
from zipfile import ZipFile

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from bot.reports import omml, wordml
from bot.reports.document import (
    Block,
    Box,
    Cell,
    Contents,
    Cover,
    Deviations,
    Document,
    Equation,
    Figure,
    Heading,
    Number,
    Paragraph,
    Table,
    Words,
)
from bot.reports.papers import printable
from bot.reports.wordml import BREAK, LOOKS, TAB, bookmark, field, paragraph, run, twips
from engine.drawing.render import render

# The parts are written for Russian: its locale, and the room for «где».
_LOCALISED: dict[str, dict[str, str]] = {"ru": {}, "en": {"ru-RU": "en-GB", '"510"': '"794"'}}
_NUMBER_WIDTH = 850
# About 200 dots an inch on the page.
_PIXELS_PER_MM = 8
_KINDS = ("Heading", "Equation", "Table", "Figure")
_STANDARDS_HYPHEN = re.compile(r"((?:ГОСТ|GOST)\u00a0(?:[РR]\u00a0)?[\d.]+)-")
_FOOT = 10
_MEDIA = {"image": CONTENT_TYPE.PNG, "theme": CONTENT_TYPE.OFC_THEME}


def as_word(document: Document) -> bytes:
    return _Writer(document).saved()


class _Writer:
    def __init__(self, document: Document) -> None:
        self._document, self._layout = document, document.layout
        self._package = OpcPackage()
        self._main = _MainPart(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN)
        self._package.relate_to(self._main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
        self._ids = count(1)
        self._equation_widths = [twips(self._layout.width) - _NUMBER_WIDTH, _NUMBER_WIDTH]
        self._headings = [block for block in document.blocks if isinstance(block, Heading)]

    def saved(self) -> bytes:
        document = self._document
        self._main.content = wordml.part("document", self._body())
        for name in ("styles", "numbering", "settings"):
            text = files(__package__).joinpath("parts", f"{name}.xml").read_text("utf-8")
            if not any(isinstance(block, Contents) for block in document.blocks):
                text = text.replace('<w:updateFields w:val="true"/>', "")
            for russian, own in _LOCALISED[document.say.language].items():
                text = text.replace(russian, own)
            self._attach(name, f"{name}.xml", text.encode())
        with ZipFile(
            io.BytesIO(files("docx").joinpath("templates", "default.docx").read_bytes())
        ) as template:
            for kind, name in (("font_table", "fontTable.xml"), ("theme", "theme/theme1.xml")):
                self._attach(kind, name, template.read(f"word/{name}"))
        about = self._package.core_properties
        # A property holds 255 characters.
        about.title, about.author = printable(document.title)[:255], printable(document.author)[:255]
        about.last_modified_by, about.created = "", datetime.now(UTC)
        content = io.BytesIO()
        self._package.save(content)
        return content.getvalue()

    def _body(self) -> Iterator[str]:
        yield "<w:body>"
        if cover := self._document.cover:
            yield self._cover(cover)
        blocks = self._document.blocks
        for in_table, run_of in groupby(
            range(len(blocks)), lambda index: _goes_with_equations(blocks, index)
        ):
            own = [blocks[index] for index in run_of]
            if in_table:
                yield wordml.table(map(self._equation_row, own), self._equation_widths, "EquationLayout")
            else:
                yield from map(self._block, own)
        yield self._text_section() + "</w:body>"

    def _attach(self, kind: str, name: str, content: bytes) -> str:
        """The id by which the text refers to the new part."""
        media = _MEDIA.get(kind) or getattr(CONTENT_TYPE, f"WML_{kind.upper()}")
        part = Part(PackURI(f"/word/{name}"), media, content)
        return self._main.relate_to(part, getattr(RELATIONSHIP_TYPE, kind.upper()))

    def _cover(self, cover: Cover) -> str:
        lines = [paragraph(run(line), "Subtitle") for line in cover.top]
        lines.append(paragraph(run(cover.title), "Title"))
        lines += [paragraph(run(line), "Subtitle") for line in cover.below]
        for index, (role, name) in enumerate(cover.signatures):
            above = "" if index else '<w:spacing w:before="2400"/>'
            lines.append(paragraph(run(role) + TAB + TAB + TAB + run(name), "Signature", more=above))
            lines.append(paragraph(TAB + run(cover.under_signature), "UnderSignature"))
        margins = self._margin("default", self._layout.cover, paragraph(run(cover.foot), "Subtitle"))
        return "".join(lines) + paragraph("", "TableEnd", more=self._section(margins))

    def _text_section(self) -> str:
        layout = self._layout
        number = paragraph("" if layout.later else field("PAGE", "2"), "Footer")
        # A tall footer keeps the text clear of the first page's larger title block.
        clear = f'<w:spacing w:line="{twips(layout.bottom + layout.first_foot - _FOOT)}" w:lineRule="exact"/>'
        first = paragraph("", "Footer", more=clear) if layout.first else number
        margins = self._margin("default", layout.later, number) + self._margin("first", (), first)
        return self._section(margins, "<w:titlePg/>")

    def _section(self, margins: str, more: str = "") -> str:
        sides = " ".join(
            f'w:{side}="{twips(getattr(self._layout, side))}"' for side in ("top", "right", "bottom", "left")
        )
        return (
            f'<w:sectPr>{margins}<w:pgSz w:w="{twips(210)}" w:h="{twips(297)}"/>'
            f'<w:pgMar {sides} w:header="{twips(5)}" w:footer="{twips(_FOOT)}" w:gutter="0"/>'
            f"{more}</w:sectPr>"
        )

    def _margin(self, pages: str, boxes: Sequence[Box], foot: str) -> str:
        """The header, which holds the frame, and the footer of some pages."""
        contents = {
            "header": ("hdr", paragraph("".join(map(self._box, boxes)), "Footer")),
            "footer": ("ftr", foot),
        }
        return "".join(
            f'<w:{kind}Reference w:type="{pages}" '
            f'r:id="{self._attach(kind, f"{kind}{next(self._ids)}.xml", wordml.part(root, [content]))}"/>'
            for kind, (root, content) in contents.items()
        )

    def _box(self, box: Box) -> str:
        size = f'<w:sz w:val="{round(2 * box.size)}"/>'
        text = (
            field(box.field, "2", size)
            if box.field
            else BREAK.join(run(one, size) for one in box.text.split("\n"))
        )
        more = '<w:jc w:val="left"/>' * box.is_left + f"<w:rPr>{size}</w:rPr>"
        return wordml.shape(next(self._ids), box, text and paragraph(text, "Frame", more=more))

    def _block(self, block: Block) -> str:
        match block:
            case Paragraph(words, style, keep):
                return paragraph(_runs(words), style, keep)
            case Heading(words, level):
                marked = _marked(Number("Heading", self._headings.index(block)), _runs(words))
                is_first = not self._document.cover and block is self._headings[0]
                return paragraph(
                    marked, f"Heading{level or 'Unnumbered'}", new_page=level < 2 and not is_first
                )
            case Equation():
                return self._equation(block)
            case Table():
                return _table(block)
            case Figure():
                return self._figure(block)
            case Contents(title):
                # The first frame hangs here: LibreOffice scatters the texts of a first page's header.
                frame = "".join(map(self._box, self._layout.first))
                return paragraph(run(title) + frame, "TOCHeading") + "".join(self._contents())

    def _contents(self) -> Iterator[str]:
        """It is no TOC field, because LibreOffice would leave the pages of one blank."""
        tab = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(self._layout.width)}"/></w:tabs>'
        for index, heading in enumerate(self._headings):
            page = field(f"PAGEREF {_name(Number('Heading', index))} \\h", "–")
            line = run(heading.number and heading.number + " ") + _runs(heading.words) + TAB + page
            yield paragraph(line, f"TOC{heading.level or 1}", more=tab)

    def _equation_row(self, block: Block) -> str:
        if isinstance(block, Equation):
            return self._block(block)
        return wordml.cell(self._block(block), sum(self._equation_widths), '<w:gridSpan w:val="2"/>')

    def _equation(self, equation: Equation) -> str:
        """A table's row: Word shrinks an equation that shares its line with text, such as its number."""
        lines = "".join(paragraph(omml.displayed(line), "Equation", equation.keep) for line in equation.lines)
        number = run("(") + _runs([equation.number]) + run(")") if equation.number else ""
        widths = self._equation_widths
        row = wordml.cell(lines, widths[0])
        return row + wordml.cell(paragraph(number, "EquationNumber", equation.keep), widths[1])

    def _figure(self, figure: Figure) -> str:
        number, canvas = next(self._ids), figure.canvas
        png = render(canvas, "png", figure.width * _PIXELS_PER_MM)
        relation = self._attach("image", f"media/figure{number}.png", png)
        picture = wordml.picture(number, relation, figure.width, figure.width * canvas.height / canvas.width)
        return paragraph(picture, "Figure") + paragraph(_runs(figure.caption), "Caption", figure.keep)


class _MainPart(Part):
    """Its text is known only once the parts that it refers to are attached."""

    content = b""

    @property
    def blob(self) -> bytes:
        return self.content


def _goes_with_equations(blocks: Sequence[Block], index: int) -> bool:
    """The lead and «где» join their table: LibreOffice keeps rows together, but no table with text."""
    block, following = blocks[index], blocks[index + 1 : index + 2]
    if isinstance(block, Paragraph):
        return block.style == "Where" or (block.keep and any(isinstance(one, Equation) for one in following))
    return isinstance(block, Equation)


def _table(table: Table) -> str:
    widths, size = list(map(twips, table.widths)), f'<w:sz w:val="{2 * table.size}"/>' * (table.size != 12)
    more = '<w:spacing w:before="0" w:after="0"/>' * (table.size <= 10) + f"<w:rPr>{size}</w:rPr>" * bool(
        size
    )
    rows, below, every = [], set[int](), [*table.head, *table.rows]
    for number, row in enumerate(every, start=1):
        keep = number <= len(table.head) or ((number < len(every) or table.keep) and not table.loose)
        cells, column, written, above, below = iter(row), 0, "", below, set()
        while column < len(widths):
            one = Cell([]) if column in above else next(cells)
            joins = f'<w:gridSpan w:val="{one.across}"/>' * (one.across > 1)
            joins += "<w:vMerge/>" if column in above else '<w:vMerge w:val="restart"/>' * (one.down > 1)
            below |= {column} if one.down > 1 else set()
            style = "TableText" if one.is_left else "TableValue"
            content = paragraph(_runs(one.words, size), style, keep, more=more)
            written += wordml.cell(content, sum(widths[column : column + one.across]), joins)
            column += one.across
        rows.append(written)
    caption = paragraph(_runs(table.caption), "TableCaption", new_page=table.new_page)
    return (
        caption
        + wordml.table(rows, widths, "TableGrid", len(table.head))
        + paragraph("", "TableEnd", table.keep)
    )


def _runs(words: Words, size: str = "") -> str:
    """Numbers are fields, which Word renumbers after an edit."""
    written = []
    for one in words:
        if isinstance(one, Deviations):
            written.append(omml.deviations(one))
        elif isinstance(one, Number) and one.is_reference:
            written.append(field(f"REF {_name(one)} \\h", str(one.number)))
        elif isinstance(one, Number):
            written.append(_marked(one, field(f"SEQ {one.kind} \\* ARABIC", str(one.number))))
        else:
            looks = size + LOOKS[one.look] if one.look in ("sub", "sup") else LOOKS[one.look] + size
            pieces = re.split("([\n\t\v])", _STANDARDS_HYPHEN.sub("\\1\v", one.text))
            signs = {"\n": BREAK, "\t": TAB, "\v": "<w:r><w:noBreakHyphen/></w:r>"}
            written += [signs.get(piece) or run(piece, looks) for piece in pieces]
    return "".join(written)


def _id(number: Number) -> int:
    return number.number * len(_KINDS) + _KINDS.index(number.kind)


def _name(number: Number) -> str:
    return f"_Ref{_id(number):09}"


def _marked(number: Number, content: str) -> str:
    return bookmark(_id(number), _name(number), content)
