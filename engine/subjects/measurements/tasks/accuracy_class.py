"""An instrument's error from its accuracy class, the better of two instruments, and the class needed."""

from decimal import Decimal
from functools import partial

from engine.errors import Refusal, blaming
from engine.model.entries import Input, Picture, Role
from engine.model.readers import Parsed
from engine.model.sheet import Sheet
from engine.model.task import Task, generated
from engine.notation.units import Unit
from engine.subjects.measurements.columns import INSTRUMENT_COLUMNS
from engine.subjects.measurements.figures.instruments import instrument_figure
from engine.subjects.measurements.formulas import classes
from engine.subjects.measurements.formulas.classes import SERIES, AccuracyClass, Form, Range, graduation
from engine.subjects.measurements.notation.amounts import UNIT, Amount, with_unit
from engine.subjects.measurements.notation.instruments import read_class, read_scale, read_wanted, scale_in
from engine.subjects.measurements.notation.readings import unit_in
from engine.subjects.measurements.steps import instruments
from engine.subjects.measurements.steps.instruments import Instrument
from engine.subjects.measurements.steps.results import write_result
from engine.subjects.measurements.variants import instrument_variant
from engine.text import Phrase, Text, joined

CLASS = Input("class", Text("accuracy-class-class"), Parsed(read_class))
RANGE = Input("range", Text("accuracy-class-range"), Parsed(read_scale), columns=INSTRUMENT_COLUMNS)
CLASS2 = Input("class2", Text("accuracy-class-class2"), Parsed(read_class))
RANGE2 = Input("range2", Text("accuracy-class-range2"), Parsed(read_scale))
WANTED = Input("wanted", Text("accuracy-class-wanted"), Parsed(read_wanted))
# The standard allows these too, but not for new instruments.
_OLDER = {Decimal("1.6"), Decimal(3)}


def _reading(unit: Unit | None, is_secret: bool = True) -> Input[Decimal]:
    """Secret until we know that no dial shows it, or the calculator would offer a student's own."""
    return Input("reading", Text("accuracy-class-reading"), Amount(unit), symbol="x", secret=is_secret)


def method(sheet: Sheet) -> None:
    accuracy = sheet.optional(CLASS) if sheet.interview or sheet.has(WANTED) else sheet.given(CLASS)
    form = accuracy.form if accuracy else Form.REDUCED
    scale = sheet.optional(RANGE) if form is Form.RELATIVE else sheet.given(RANGE)
    own = (scale and scale.unit) or unit_in(sheet.inputs.get("reading", ""))
    unit = own if own and not sheet.has(UNIT) else sheet.optional(UNIT)
    with blaming(UNIT.name):
        scale = scale and scale_in(scale, unit)
    reading = _given_reading(sheet, scale, unit, is_needed=form is not Form.REDUCED or sheet.has(CLASS2))
    second = _second(sheet, scale, unit, reading) if accuracy and reading is not None else None
    wanted = (sheet.optional(WANTED) if accuracy else sheet.given(WANTED)) if scale else None
    if wanted and wanted.is_relative:
        reading = _given_reading(sheet, scale, unit, is_needed=True)

    if accuracy:
        first = Instrument(accuracy, scale, unit)
        error = _one_instrument(sheet, first, reading)
        if second and reading:
            sheet.heading(Text("accuracy-class-heading-second"))
            better = instruments.compare(sheet, first, second, reading)
            sheet.summarise(
                "", *_errors(sheet, "second."), Text("accuracy-class-summary-better", better=better)
            )
    if wanted and scale:
        sheet.heading(Text("accuracy-class-heading-choice"))
        with blaming(WANTED.name):
            needed = instruments.choose_class(sheet.together(), scale, wanted, reading)
        chosen = AccuracyClass(Form.REDUCED, needed)
        sheet.summarise(
            *[""] * bool(accuracy), Text("accuracy-class-summary-needed", wanted=wanted, needed=chosen)
        )
        made = classes.coarsest_within(needed, classes.ELECTRICAL) if scale.is_electrical else None
        if made and made != needed:
            sheet.summarise(Text("accuracy-class-job-made", made=AccuracyClass(Form.REDUCED, made)))
        if not accuracy:
            accuracy, error = chosen, Instrument(chosen, scale, unit).error_at(reading or Decimal(0))
    assert accuracy
    draw = partial(instrument_figure, accuracy, scale, unit, reading, error, sheet.solution.summary[0])
    sheet.add(Picture("instrument", Text("accuracy-class-figure"), draw))


def _given_reading(sheet: Sheet, scale: Range | None, unit: Unit | None, is_needed: bool) -> Decimal | None:
    reading = sheet.given(_reading(unit)) if is_needed else sheet.optional(_reading(unit))
    if reading is not None and scale and reading not in scale:
        raise Refusal("accuracy-class-off-scale", reading=with_unit(reading, unit), scale=scale).of("reading")
    if is_needed and not reading:
        raise Refusal("accuracy-class-zero").of("reading")
    return reading if reading is None else sheet.given(_reading(unit, is_secret=False))


def _second(sheet: Sheet, scale: Range | None, unit: Unit | None, reading: Decimal) -> Instrument | None:
    """Without a range of its own, it has the first one's."""
    accuracy = sheet.given(CLASS2) if sheet.has(RANGE2) else sheet.optional(CLASS2)
    if accuracy is None:
        return None
    if not reading:
        raise Refusal("accuracy-class-zero").of("reading")
    own = sheet.optional(RANGE2) if scale or accuracy.form is Form.RELATIVE else sheet.given(RANGE2)
    with blaming(RANGE2.name):
        return Instrument(accuracy, scale_in(own, unit) if own else scale, unit)


def _one_instrument(sheet: Sheet, instrument: Instrument, reading: Decimal | None) -> Decimal:
    """Returns its absolute error."""
    accuracy, scale, unit = instrument.accuracy, instrument.scale, instrument.unit
    for term in filter(None, (accuracy.c, accuracy.d)):
        if term not in SERIES and term.scaleb(-term.adjusted()) not in _OLDER:
            sheet.note(Text("accuracy-class-off-series", term=term))
    # A class c/d is a digital instrument's, and a pointer between two marks cannot be read exactly.
    marks = graduation(scale) if scale and accuracy.form is not Form.TWO_TERM else None
    if marks and reading is not None and not marks.division_of(reading) % 1:
        sheet.given(_reading(unit))
        draw = partial(instrument_figure, accuracy, scale, unit, reading, None, "")
        sheet.heading(Text("accuracy-class-heading-dial"))
        sheet.add(Picture("dial", Text("accuracy-class-dial"), draw, Role.PROMPT))
        instruments.read_dial(sheet.together(), marks, reading)
    sheet.heading(Text("accuracy-class-heading-errors"))
    sheet.remark(Text("accuracy-class-meaning", form=accuracy.form, mark=accuracy.mark))
    error = instruments.errors(sheet.together(), instrument, reading).value
    if reading is not None:
        result = write_result(sheet, (reading,), error, unit)
        sheet.summarise(joined("x = ", sheet.solution.steps["result"].step.reader.phrase(result)))
        if not reading:
            sheet.note(Text("accuracy-class-zero-relative"))
    sheet.summarise(*_errors(sheet))
    return error


def _errors(sheet: Sheet, prefix: str = "") -> list[Phrase]:
    found = {key: sheet.solution.steps.get(prefix + key) for key in ("absolute", "relative")}
    return [
        Text(f"accuracy-class-summary-{key}", value=one.step.reader.phrase(one.value), second=len(prefix))
        for key, one in found.items()
        if one
    ]


TASK = Task(
    "accuracy-class",
    order=186,
    inputs=(CLASS, RANGE, UNIT, _reading(None), CLASS2, RANGE2, WANTED),
    method=method,
    table=generated(instrument_variant),
    generate=instrument_variant,
)
