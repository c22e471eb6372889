"""A question in words, the verdicts on its answers, and its help."""

import re
from collections.abc import Iterable, Sequence
from decimal import ROUND_DOWN, Context, Decimal
from typing import Any

from markupsafe import Markup

from bot.conversation.markup import bold, code, italic, lines, paragraphs
from bot.tutoring import working
from engine.model.entries import Step
from engine.model.marking import UNKNOWN_CAUSE, Mark, Outcome, narrowed_margin
from engine.model.progress import Rung
from engine.model.readers import Choice, Number, Reader
from engine.model.rungs import helpful_formula
from engine.notation.units import PERCENT
from engine.text import Figures, Phrase, Say, Text, significant


def title(text: Text, symbol: Phrase | None, reader: Reader[Any], say: Say) -> Markup:
    """What is asked for, with its symbol and its unit."""
    asked = [say(symbol)] if symbol else []
    if isinstance(reader, Number) and reader.unit:
        asked.append(say(reader.unit))
    if not symbol:
        return bold(", ".join([say(text), *asked]))
    return lines(say(text) + ":", bold(", ".join(asked) + " = ?"))


def wording(steps: Sequence[Step[Any]], say: Say) -> Markup:
    """One value, or several to be sent at once."""
    first, margins = steps[0], [_margin(step, say) for step in steps]
    notes: list[str | None] = list(dict.fromkeys(_attribute(step, "ask", say) for step in steps))
    if first.answer is None:
        notes.append(say.text("step-figure-lacking"))
    if len(set(margins)) == 1 and margins[0]:
        notes.append(italic(say.text("step-margin", margin=margins[0])))
    if len(steps) == 1:
        own = _attribute(first, "question", say)
        return lines(bold(own) if own else title(first.title, first.name, first.reader, say), *notes)
    listing = [
        _listed(number, step, margin if len(set(margins)) > 1 else None, say)
        for number, (step, margin) in enumerate(zip(steps, margins, strict=True), start=1)
    ]
    if all(isinstance(step.reader, Choice) and step.reader.options() for step in steps):
        # An example would be taken for the answer.
        return lines(*listing, *notes, italic(say.text("step-form-options")))
    form = "; ".join(say(_example(step, place)) for place, step in enumerate(steps))
    if not form.strip("…; "):
        return lines(*listing, *notes, italic(say.text("step-form-bare")))
    return lines(*listing, *notes, italic(say.text("step-form")) + " " + code(form))


def _example(step: Step[Any], place: int) -> Phrase:
    """Made-up numbers fall along the row, so that a pair stands in its order."""
    reader = step.reader
    if not isinstance(reader, Number):
        return reader.example()
    number = Decimal(11 * (9 - place % 9)) + Decimal(
        "0.125" if reader.places else "0.5" if reader.margin else 0
    )
    is_lower = reader.signed and step.pair and step.key == step.pair[1]
    return Figures(-number if is_lower else number, reader.signed)


def _listed(number: int, step: Step[Any], margin: str | None, say: Say) -> Markup:
    unit = step.reader.unit if isinstance(step.reader, Number) else None
    what = f"{say(step.title)} " + bold(say(step.name)) if step.name else bold(say(step.title))
    if own := _attribute(step, "question", say):
        what, unit = bold(own), None
    return f"{number}) " + what + (f", {say(unit)}" if unit else "") + (f" (±{margin})" if margin else "")


def _margin(step: Step[Any], say: Say) -> str | None:
    reader = step.reader
    if not isinstance(reader, Number) or not reader.margin or step.judge or step.answer is None:
        return None
    narrowed = narrowed_margin(step)
    if reader.margin.percent and step.right:
        percent = _cut_short(100 * narrowed / abs(step.right)) if narrowed else None
        return say.text("step-percent", percent=min(reader.margin.percent, percent or 100))
    amount = _cut_short(narrowed) if narrowed else significant(Decimal(reader.margin.amount), 2)
    if reader.unit == PERCENT:
        return say.text("step-points", points=amount)
    return say(reader.exactly(amount)).lstrip("+")


def _cut_short(margin: Decimal) -> Decimal:
    return Context(1, ROUND_DOWN).plus(margin)


def verdicts(marks: Sequence[Mark], say: Say) -> Markup:
    """What several values have in common is said once, under the last of them."""
    names = [say(mark.step.name) for mark in marks]
    remarks = [_remarks(mark, say) for mark in marks]
    shown: list[str | None] = []
    for place, mark in enumerate(marks):
        shown.append(
            _headline(
                mark, say, titled=names.count(names[place]) > 1 or (not names[place] and len(marks) > 1)
            )
        )
        shown += remarks[place] if remarks[place : place + 1] != remarks[place + 1 : place + 2] else []
    setbacks = (lines(say(mark.setback.why), say.text("mark-setback")) for mark in marks if mark.setback)
    return paragraphs(lines(*shown), *setbacks)


def _headline(mark: Mark, say: Say, titled: bool) -> str:
    step, outcome = mark.step, mark.outcome
    if outcome in (Outcome.HELPED, Outcome.REVEALED):
        return help_text(step, Rung(mark.answer), say)
    if mark.value is None:
        return say.text("mark-unreadable", why=mark.why or "")
    read = working.as_typed(step.reader, mark.value, say)
    if step.name:
        read = working.named(step, read, say)
    if titled:
        title = say(step.title)
        is_symbol = re.match("[A-Z][a-z]{0,3} ?[=0-9]", title)
        read = f"{read} ({title if is_symbol else title[:1].lower() + title[1:]})"
    is_taken = outcome is Outcome.RIGHT and (
        step.answer is None or (mark.why and (step.judge or _has_other_sign(mark)))
    )
    return say.text("mark-taken" if is_taken else f"mark-{outcome}", answer=read)


def _has_other_sign(mark: Mark) -> bool:
    return isinstance(mark.value, Decimal) and mark.value * mark.step.right < 0


def _remarks(mark: Mark, say: Say) -> list[str]:
    if mark.why is None or mark.value is None:
        return []
    if mark.outcome is not Outcome.WRONG:
        return [italic(say(mark.why)) if mark.outcome is Outcome.RIGHT else say(mark.why)]
    name = "" if mark.why.key == UNKNOWN_CAUSE else bold(say(mark.why) + ".") + " "
    remarks = [name + say(mark.why.attribute("why"))]
    if mark.or_why:
        remarks.append(
            say.text("mark-or") + " " + bold(say(mark.or_why) + ".") + " " + say(mark.or_why.attribute("why"))
        )
    return remarks


def help_text(step: Step[Any], rung: Rung, say: Say) -> Markup:
    parts: list[str | None]
    if rung is Rung.IDEA:
        parts = [_attribute(step, "idea", say)]
    elif rung is Rung.METHOD:
        parts = [
            working.equation(step, say, numbers=False) if helpful_formula(step) else None,
            _attribute(step, "rule", say),
        ]
    elif rung is Rung.NUMBERS:
        parts = [
            working.equation(step, say) if helpful_formula(step) else None,
            _attribute(step, "numbers", say),
        ]
    else:
        parts = [working.named(step, say(step.reader.phrase(step.right)), say)]
    about = f" · {say(step.name)}" if step.name and rung is not Rung.ANSWER else ""
    return lines(bold(say.text(f"rung-{rung}") + about), *parts)


def tables(steps: Iterable[Step[Any]], say: Say) -> Markup:
    """Each once, with its source and any warning."""
    found: dict[Markup, Step[Any]] = {}
    for step in steps:
        if step.table:
            found.setdefault(working.table(step.table(), say), step)
    return paragraphs(
        *(
            lines(
                table,
                italic(say(step.source)) if step.source else None,
                say.text("step-table-given") if step.unverified else None,
            )
            for table, step in found.items()
        )
    )


def _attribute(step: Step[Any], name: str, say: Say) -> str | None:
    text = step.title.attribute(name)
    return say(text) if say.knows(text.key) else None
