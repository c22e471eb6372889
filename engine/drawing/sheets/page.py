"""One sheet before it is framed, and the room that its drawing may take. Lengths are mm of paper."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from enum import StrEnum
from functools import partial

from engine.drawing.canvas import Canvas
from engine.drawing.fonts import CAP_HEIGHT
from engine.drawing.geometry import Box
from engine.text import Say

FRAME = Box(20, 5, 205, 292)
TITLE_BLOCK = FRAME._replace(top=60)
# The corner at the top that repeats the designation (ГОСТ 2.104, cell 26).
CORNER = Box(20, 278, 90, 292)
NEXT_BLOCK_HEIGHT = 15
PADDING = 4
ROW = 8
# ГОСТ 2.304 names a size by its capitals. This is the text size of its 3.5, and those are its 2.5 and 5.
LETTERING = 3.5 / CAP_HEIGHT
SMALL, LARGE = 2.5 / 3.5, 5 / 3.5
LINE = 6
NOTE_INDENT = 6
_LEAST_GAP = 5

# ГОСТ 2.302, from the largest down. Above 100:1 it allows any whole hundred, of which we take round ones.
SCALES = (
    *(Decimal(digit).scaleb(power) for power in (4, 3, 2) for digit in (5, 4, 2, 1)),
    *map(Decimal, ("50", "40", "20", "10", "5", "4", "2.5", "2", "1")),
    *(1 / Decimal(n) for n in ("2", "2.5", "4", "5", "10", "15", "20", "25", "40", "50", "75", "100")),
    *(1 / Decimal(n) for n in (200, 400, 500, 800, 1000)),
)


def blank() -> Canvas:
    """A canvas with no edges, for a view that is centred on its sheet later."""
    return Canvas(0, 0, LETTERING)


def written_scale(scale: Decimal, say: Say) -> str:
    return f"{say(scale)}:1" if scale >= 1 else f"1:{say(round(1 / scale, 1))}"


def magnifications(most: float) -> Iterator[Decimal]:
    """The standard scales up to `most`, the largest first."""
    return (scale for scale in SCALES if scale <= most)


def magnification_within(most: float) -> Decimal:
    """
    >>> int(magnification_within(1270)), int(magnification_within(99))
    (1000, 50)
    """
    return next(magnifications(most), SCALES[-1])


@dataclass(frozen=True)
class Item:
    """A line of a parts list. A standard item has no designation and no sheet.

    A part that is not `drawn` is marked БЧ, and its name says what it is made of. An assembly within the
    assembly has the number of its own `unit`, such as 100, to which its parts add their positions.
    A part that two of them share is `drawn_in` one.
    """

    position: int
    name: str
    standard: bool = False
    count: int = 1
    drawn: bool = True
    unit: int = 0
    drawn_in: int = 0

    @property
    def section(self) -> str:
        return "standard" if self.standard else "units" if self.unit else "parts"


class Kind(StrEnum):
    PART = "part"
    ASSEMBLY = "assembly"
    PARTS_LIST = "list"
    DIAGRAM = "diagram"


@dataclass(frozen=True)
class Page:
    """`position` is the part's number in its assembly. A parts list has `items`, and no drawing.

    The drawing is left to `layout`, so that a page can be named without being drawn.
    """

    name: str
    subtitle: str = ""
    position: int = 0
    kind: Kind = Kind.PART
    material: str = ""
    roughness: str = ""
    requirements: Sequence[str] = ()
    items: Sequence[Item] = ()
    # The designations and names of the diagrams that a parts list names after its assembly drawing.
    diagrams: Sequence[tuple[str, str]] = ()
    drawing: Canvas = field(default_factory=blank)
    scale: Decimal | None = None
    # What it takes from a standard as recalled: variants of the message `sheet-recalled`.
    recalled: Sequence[str] = ()
    # A document may have further sheets, which repeat only its designation.
    number: int = 1
    count: int = 1
    layout: Callable[["Page"], "Page"] | None = None

    def title(self, say: Say) -> str:
        subtitle = say.text("sheet-list") if self.kind is Kind.PARTS_LIST else self.subtitle
        return (" " if self.kind is Kind.PART else ". ").join(filter(None, (self.name, subtitle)))

    def finished(self, say: Say) -> "Page":
        try:
            return self.layout(self) if self.layout else self
        except TooLarge:
            return replace(self, requirements=[say.text("sheet-too-large")], roughness="")

    @property
    def requirement_lines(self) -> list[list[str]]:
        width = FRAME.width - 2 * PADDING - NOTE_INDENT
        return [blank().wrap(text, width) for text in self.requirements]

    @property
    def requirements_top(self) -> float:
        lines = sum(map(len, self.requirement_lines))
        return (TITLE_BLOCK.top if self.number == 1 else FRAME.bottom + NEXT_BLOCK_HEIGHT) + (
            PADDING + lines * LINE if lines else 0
        )

    @property
    def room(self) -> Box:
        top = CORNER.bottom - (3 if self.roughness else 0)
        return FRAME._replace(bottom=self.requirements_top, top=top).grown(-PADDING)

    def arranged(self, views: Sequence[Canvas]) -> Canvas | None:
        """The views side by side, or else one under another, if either way fits."""
        room, extents = self.room, [view.extent for view in views]
        for arrange, length in ((in_row, room.width), (in_column, room.height)):
            width, height = _taken(extents, is_row=arrange is in_row)
            if width <= room.width and height <= room.height:
                return arrange(views, length)
        return None

    def drawn(self, draw: Callable[[float], Sequence[Canvas]], width: float, height: float) -> "Page":
        """The page that `to_scale` will finish."""
        return replace(self, layout=partial(Page.to_scale, draw=draw, width=width, height=height))

    def to_scale(self, draw: Callable[[float], Sequence[Canvas]], width: float, height: float) -> "Page":
        """The page with the views that `draw` makes at the largest standard scale that fits.

        `width` and `height` are those of the main view's bare outline, in real mm.
        """
        room = self.room
        most = min(room.width / width, room.height / height)
        for scale in magnifications(most):
            if drawing := self.arranged(draw(float(scale))):
                return replace(self, drawing=drawing, scale=scale)
        raise TooLarge


class TooLarge(Exception):
    """No standard scale brings a drawing within its sheet."""


def assembly_pages(name: str, items: Sequence[Item], notes: Sequence[str], say: Say) -> tuple[Page, Page]:
    """The parts list, and the page for the drawing."""
    requirements = [say.text("sheet-reference"), *notes]
    drawing = Page(name, say.text("sheet-assembly"), kind=Kind.ASSEMBLY, requirements=requirements)
    return Page(name, kind=Kind.PARTS_LIST, items=items), drawing


def _taken(extents: Sequence[Box], is_row: bool) -> tuple[float, float]:
    gaps = _LEAST_GAP * (len(extents) - 1)
    if is_row:
        height = max(extent.top for extent in extents) - min(extent.bottom for extent in extents)
        return sum(extent.width for extent in extents) + gaps, height
    return max(extent.width for extent in extents), sum(extent.height for extent in extents) + gaps


def _gap(sizes: Sequence[float], room: float) -> float:
    return min(24, max(_LEAST_GAP, (room - sum(sizes)) / (len(sizes) + 1)))


def in_row(views: Sequence[Canvas], room: float) -> Canvas:
    """Side by side, with their axes (y = 0) in line."""
    extents = [view.extent for view in views]
    row, x, gap = blank(), 0.0, _gap([extent.width for extent in extents], room)
    for view, extent in zip(views, extents, strict=True):
        row.place(view, (x - extent.left, 0))
        x += extent.width + gap
    return row


def in_column(views: Sequence[Canvas], room: float) -> Canvas:
    extents = [view.extent for view in views]
    column, y, gap = blank(), 0.0, _gap([extent.height for extent in extents], room)
    for view, extent in zip(views, extents, strict=True):
        column.place(view, (-extent.centre[0], y - extent.top))
        y -= extent.height + gap
    return column
