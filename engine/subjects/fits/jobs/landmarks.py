"""What problems ask of a tolerance zone and the task does not: its middle and its material limits."""

from engine.fits import Fit, Part, limit_size, side_of
from engine.intent.request import Request
from engine.text import Figures, Phrase, Text, signed


def landmarks(request: Request, subject: Fit | Part) -> list[Phrase]:
    parts = (subject.hole, subject.shaft) if isinstance(subject, Fit) else (subject,)
    lines: list[Phrase] = []
    for part in parts if request.says("fit-middle") else ():
        middle = part.limits.middle
        size = Figures(limit_size(part.size, middle), places=3)
        lines.append(Text("fit-job-middle", side=side_of(part), deviation=signed(middle), size=size))
    for part in parts if request.says("fit-material") else ():
        ends = [Figures(size, places=3) for size in (part.smallest, part.largest)]
        most, least = ends if part.is_hole else ends[::-1]
        lines.append(Text("fit-job-material", side=side_of(part), most=most, least=least))
    return lines
