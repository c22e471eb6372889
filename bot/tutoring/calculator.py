"""A finished calculation and the buttons under it."""

from bot.conversation.events import Button
from bot.conversation.routes import Routes
from bot.conversation.turn import Stale, Turn, grid, number_in
from bot.storage import calculations
from bot.storage.calculations import Calculation
from bot.storage.people import MENU
from bot.tutoring import checked, hooks, interview_screen
from bot.tutoring.solutions import Solved, is_calculator_shut, is_withheld, task_in
from engine.model.sheet import Solution
from engine.model.task import Inputs, Task
from engine.text import Text

routes = Routes()


async def record(turn: Turn, task: Task, inputs: Inputs) -> Calculation | None:
    """None if this person may not have it, and has been told so."""
    refused = await is_refused(turn, task, inputs)
    # A refusal ends the calculator's own questions, and leaves any other open.
    if turn.person.state != MENU and (not refused or turn.person.state == interview_screen.STATE):
        turn.go(MENU)
    if refused:
        return None
    calculation = await calculations.add(turn.tx, turn.person.id, task.id, inputs, turn.event.date)
    for notice in turn.routes.at(hooks.calculated):
        await notice(turn, task, inputs)
    return calculation


async def present(
    turn: Turn, task: Task, inputs: Inputs, solution: Solution, brief: bool, lead: str | None = None
) -> None:
    """`brief` leaves the working behind a button."""
    if calculation := await record(turn, task, inputs):
        _send(turn, calculation, Solved(task, inputs, solution), brief, lead)


def _send(turn: Turn, calculation: Calculation, solved: Solved, brief: bool, lead: str | None = None) -> None:
    buttons: list[Button] = []
    if brief:
        buttons.append(turn.link(Text("button-working"), "working", calculation.id))
    else:
        solved.send_working(turn)
    for index, worked in enumerate(solved.solution.unverified):
        label = Text("button-own-figure", name=worked.step.name or worked.step.title)
        buttons.append(turn.link(label, "figure", calculation.id, index))
    buttons.append(turn.link(Text("button-solve-myself"), "myself", calculation.id))
    openers = solved.task.openers(solved.inputs).items()
    further = [turn.link(extension.label, "extend", calculation.id, name) for name, extension in openers]
    solved.send_summary(turn, *grid(buttons), *grid(further), _onward(turn, solved.task), lead=lead)


async def calculation_in(turn: Turn, data: str) -> Calculation:
    calculation = await calculations.find(turn.tx, turn.person.id, number_in(data))
    if calculation is None:
        raise Stale
    return calculation


@routes.link("summary")
async def show_summary(turn: Turn, data: str) -> None:
    calculation = await calculation_in(turn, data)
    task, inputs = task_in(calculation.task), calculation.inputs
    if not await is_refused(turn, task, inputs):
        _send(turn, calculation, Solved(task, inputs, task.work(inputs)), brief=True)


@routes.link("working")
async def show_working(turn: Turn, data: str) -> None:
    calculation = await calculation_in(turn, data)
    task, inputs = task_in(calculation.task), calculation.inputs
    if not await is_refused(turn, task, inputs):
        Solved(task, inputs, task.work(inputs)).send_working(turn, _onward(turn, task))


@routes.link("myself")
async def solve_oneself(turn: Turn, data: str) -> None:
    calculation = await calculation_in(turn, data)
    await checked.practise_on(turn, task_in(calculation.task), calculation.inputs)


async def is_refused(turn: Turn, task: Task, inputs: Inputs) -> bool:
    return await is_calculator_shut(turn, task, inputs) or await is_withheld(turn, task, inputs)


def _onward(turn: Turn, task: Task) -> list[Button]:
    return [turn.link(Text("button-calc-again"), "calc", task.id), turn.menu_button()]
