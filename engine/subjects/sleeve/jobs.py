"""A sleeve bearing from whichever of its inputs a sentence gives."""

import re

from engine.intent.readings import Reading, numbers_for, roughnesses, written
from engine.intent.request import Request
from engine.subjects.sleeve.tasks.sleeve_bearing import TASK


def sleeve_bearing(request: Request) -> Reading | None:
    if not request.says("task-sleeve-bearing"):
        return None
    request.says("fit", "clearance")
    oil = request.take(r"(?i:(?:индустриальн\w+|турбинн\w+|industrial|turbine|И)[ -][0-9]{2})")
    inputs = roughnesses(request) | ({"oil": re.sub(r"(?<=льн|инн)\w+", "ое", oil[0])} if oil else {})
    inputs |= numbers_for(
        request, TASK, l="length", load="load", rpm="sleeve-speed", viscosity="sleeve-viscosity"
    )
    inputs = written({"d": None if "d" in inputs else request.size("shaft")}) | inputs
    return Reading(TASK.title, TASK.id, inputs) if inputs else None


JOBS = (sleeve_bearing,)
