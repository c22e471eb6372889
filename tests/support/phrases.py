"""Scoring a corpus of phrases, each sent by a new student. docs/handbook.md describes its labels."""

import json
import re
from decimal import Decimal
from itertools import count
from pathlib import Path

from bot.conversation.language import speak
from bot.handbook.words import reader
from engine.handbook.meanings import Definition, LookUp, Place, Work
from engine.notation.stems import stem

RIGHT, ASKED_BACK, NOT_UNDERSTOOD, WRONG = OUTCOMES = ("right", "asked back", "not understood", "wrong")
CORPUS = Path(__file__).parent.parent / "bot" / "handbook" / "phrases.jsonl"
RU = speak("ru")
_TOKENS = {
    "@good": r"(?<!не )годе?но?\b",
    "@rework": "— исправимый брак",
    "@scrap": "неисправимый брак",
    "@clearance": "Посадка с зазором",
    "@transition": "Переходная посадка",
    "@interference": "Посадка с натягом",
}
_SCREENS = {
    "start": ("greeting", "menu"),
    "help": ("help", "score", "lost"),
    "tasks": ("tasks", "variant", "practise", "solve"),
    "quiz": ("theory",),
    "lang": ("english", "russian", "language"),
}
_ASIDES = {
    "why": "aside-kept",
    "help": "aside-kept",
    "table": "excerpt-tolerances",
    "back": "aside-back",
    "skip": "aside-skip",
    "give-up": "aside-give-up",
    "menu": "menu-title",
}
_ids = count(10_000)


def corpus(path=CORPUS):
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()]


async def outcome(world, phrase):
    """What became of it, and the reply."""
    student = world.user(next(_ids))
    if phrase["kind"] == "aside":
        await student.send("/task fit 12")
        reply = await student.send(phrase["text"])
        is_right = RU.text(_ASIDES[phrase["want"][0]]) in reply
        return RIGHT if is_right else NOT_UNDERSTOOD if reply.startswith("🤔") else WRONG, reply
    reply = await student.send(phrase["text"])
    return await _at_the_menu(world, student, phrase, reply), reply


async def _at_the_menu(world, student, phrase, reply):
    kind, want = phrase["kind"], phrase["want"]
    understanding = reader().understand(phrase["text"])
    if not understanding.is_sure:
        return RIGHT if kind == "none" else NOT_UNDERSTOOD
    meaning, *others = understanding.meanings
    ((state,),) = await world.rows("SELECT state FROM people WHERE id = ?", student.id)
    asks = others or state == "guided" or getattr(meaning, "lacks", None)
    if not others and _is_wanted(kind, want, meaning, reply):
        return RIGHT
    if kind == "ask" and (asks or isinstance(meaning, Work)):
        return RIGHT
    return ASKED_BACK if asks else WRONG


def _is_wanted(kind, want, meaning, reply):
    match kind, meaning:
        case "answer", _:
            answer = reply.partition("\n")[2] if reply.startswith("🔎") else ""
            return all(holds(answer, one) for one in want)
        case "term", Definition(terms):
            names = [f"{RU(term.name)}, {RU(term.name.attribute('words'))}".split(",") for term in terms]
            return all(any(_stems(one) == _stems(name) for own in names for name in own) for one in want)
        case "table", LookUp(table):
            return all(one.casefold() in RU(table.title).casefold() for one in want)
        case "table", Place(cue):
            return cue in ("table", "glossary") and not want
        case "task", Work(task, variant):
            return [task or "", *([str(variant)] if variant is not None else [])] == want
        case "screen", Place(cue):
            return cue in _SCREENS.get(want[0], want)
        case "none", _:
            # A refusal that names its cause.
            return getattr(meaning, "task", None) == ""
    return False


def _stems(name):
    return sorted(map(stem, re.findall(r"\w+", name)))


def holds(answer, wanted):
    if wanted in _TOKENS:
        return bool(re.search(_TOKENS[wanted], answer))
    if re.fullmatch(r"[0-9.]+", wanted):
        numbers = re.findall(r"(?<![\w,])[0-9]+(?:,[0-9]+)?|(?<=×)[0-9]+", answer)
        values = {Decimal(number.replace(",", ".")) for number in numbers}
        # Odds are labelled by their whole part.
        return Decimal(wanted) in values | {value // 1 for value in values if "%" in answer}
    return wanted in answer
