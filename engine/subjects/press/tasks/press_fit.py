"""Choose an interference fit that holds its load and does not make the parts yield."""

from engine.fits import Fit
from engine.model.sheet import Sheet
from engine.model.task import Task
from engine.steps import pressing
from engine.steps.finish import state_roughness
from engine.steps.pictures import ranges_picture, zones_picture
from engine.steps.selection import brief
from engine.subjects.press.steps import choice, interferences
from engine.subjects.press.steps.inputs import INPUTS, exact_joint, read_inputs
from engine.subjects.press.variants import generate, table
from engine.text import Text


def method(sheet: Sheet) -> None:
    given = read_inputs(sheet)
    joint = exact_joint(given)
    sheet.heading(Text("press-heading-needed"))
    p = interferences.needed_pressure(sheet, given)
    walls = pressing.wall_factors(sheet.together(), given)
    needed = interferences.least_needed(sheet.together(), given, p, walls)
    sheet.summarise(Text("press-summary-needed", p=brief(p.value), needed=brief(needed)))

    allowed = interferences.most_allowed(sheet, given, walls)

    sheet.heading(Text("press-heading-fit"))
    offered = choice.offered_fits(joint)
    fit = given.fit or choice.choose(sheet, joint, needed, allowed, offered)
    sheet.keep(given, joint, fit)
    if isinstance(fit, Fit):
        p_max = choice.check(sheet, given, joint, fit, walls, needed)
        force = pressing.force(
            sheet, Text("press-force"), given, p_max, {"mistake-strength-at-least": p.value}
        )
        sheet.summarise(Text("press-summary-force", force=brief(force)))
        state_roughness(sheet, fit, given.rz1.value, given.rz2.value)
        sheet.add(zones_picture(fit))
    else:
        for key in ("p_max", "sigma1", "sigma2"):
            sheet.output(key, None)
        sheet.output("ok", False)
        for line in choice.what_to_change(given, joint, needed, allowed):
            sheet.remark(line)
            sheet.summarise(line)
    levels = {"press-level-needed": needed, "press-level-allowed": allowed}
    sheet.add(ranges_picture(Text("press-figure"), joint.d, offered, fit, "N", levels))


TASK = Task(
    "press-fit", order=50, inputs=INPUTS, method=method, table=table, generate=generate, coursework=True
)
