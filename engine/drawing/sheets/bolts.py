"""Hexagon bolts and their tapped holes, simplified as ГОСТ 2.315 allows."""

from decimal import Decimal
from typing import NamedTuple

from engine.drawing import drafting
from engine.drawing.canvas import Canvas
from engine.drawing.geometry import Box, Point, Points, shifted
from engine.drawing.sheets import views
from engine.drawing.style import PAPER, THIN
from engine.text import Say

# A thread's minor diameter as it is drawn, and the depth of a drill's point, as shares of a diameter.
MINOR, _POINT = 0.8, 0.29
# From a hexagon's width across the flats to the distance from its middle to a corner.
CORNER = 0.577


class Bolt(NamedTuple):
    """`flats` and `head` are its head's width and height (ГОСТ 7798, compared only with ISO 4014)."""

    size: Decimal
    length: Decimal
    flats: Decimal
    head: Decimal
    # Of the hole that it passes through.
    clearance: Decimal

    def name(self, say: Say) -> str:
        return say.text("sheet-bolt", size=self.size, length=self.length)

    def hole(self, through: Decimal) -> "TappedHole":
        """For the bolt when it clamps a part so thick."""
        thread = self.length - through + 2
        return TappedHole(self.size, thread, thread + self.size / 2)

    def draw(self, canvas: Canvas, scale: float, seat: Point, angle: float) -> None:
        """Its head stands on `seat` and points along `angle`."""
        major, length, flats, head = views.scaled(scale, self.size / 2, self.length, self.flats, self.head)
        corner, minor = CORNER * flats, MINOR * major

        def at(along: float, across: float) -> Point:
            return shifted(seat, angle, along, across)

        for box in (Box(-length, -major, 0, major), Box(0, -corner, head, corner)):
            canvas.polygon([at(*point) for point in box.corners], fill=PAPER)
        canvas.lines([at(0, side * corner / 2), at(head, side * corner / 2)] for side in (1, -1))
        canvas.lines(([at(-length, side * minor), at(0, side * minor)] for side in (1, -1)), pen=THIN)
        drafting.centre_line(canvas, at(-length, 0), at(head, 0))


M6, M8, M10, M12 = (
    Bolt(*map(Decimal, sizes.split()))
    for sizes in ("6 16 10 4 7", "8 20 13 5.3 9", "10 25 16 6.4 11", "12 30 18 7.5 14")
)


class TappedHole(NamedTuple):
    """A blind one. It is drawn in section, going left from its `mouth`."""

    size: Decimal
    thread: Decimal
    depth: Decimal

    def written(self, say: Say) -> str:
        """The thread's depth and then the hole's, as ГОСТ 2.318 writes them."""
        return f"M{say(self.size)}-7H×{say(self.thread)}–{say(self.depth)}"

    def wall(self, scale: float, mouth: Point) -> Points:
        """From the lower edge of the mouth round to the upper."""
        x, y = mouth
        major, depth = views.scaled(scale, self.size / 2, self.depth)
        minor, end = MINOR * major, x - depth
        return (
            (x, y - minor),
            (end, y - minor),
            (end - 2 * minor * _POINT, y),
            (end, y + minor),
            (x, y + minor),
        )

    def draw_thread(self, canvas: Canvas, scale: float, mouth: Point) -> None:
        """What is seen within the `wall`."""
        x, y = mouth
        major, thread, depth = views.scaled(scale, self.size / 2, self.thread, self.depth)
        edges = (x - depth, MINOR * major), (x - thread, major), (x, MINOR * major)
        canvas.lines([(at, y - half), (at, y + half)] for at, half in edges)
        canvas.lines(([(x - thread, y + side), (x, y + side)] for side in (major, -major)), pen=THIN)
