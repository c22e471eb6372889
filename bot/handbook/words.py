"""The reader of intent, with the words of every language: people mix them."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from bot.conversation.language import LANGUAGES, message_ids, speak
from engine.handbook.contents import TABLES, TERMS
from engine.handbook.meanings import Card, Definition
from engine.handbook.passages import Passage, Passages
from engine.handbook.reader import Reader
from engine.intent.vocabulary import family
from engine.quiz.topics import TOPICS
from engine.tasks import all_tasks
from engine.text import Say

# Any other list of words is a cue.
_FAMILIES = ("task", "short", "idle", "proviso", "harmless", "setting", "talk")


@cache
def reader() -> Reader:
    names: defaultdict[str, list[str]] = defaultdict(list)
    harmless: defaultdict[str, list[str]] = defaultdict(list)
    for say in map(speak, LANGUAGES):
        for meaning, listing in _listings(say):
            own = (
                harmless[meaning.removeprefix("harmless-")]
                if family(meaning) == "harmless"
                else names[meaning]
            )
            own += [name.strip() for name in listing.split(",")]
    return Reader(names, harmless, Passages(_passages(), names["cue-question"], names["idle-generic"]), speak)


def _passages() -> Iterator[Passage]:
    for say in map(speak, LANGUAGES):
        for term in TERMS.values():
            names = [say(term.name), *say(term.name.attribute("words")).split(",")]
            yield Passage(Definition((term,)), names, say(term.name.attribute("text")))
        for topic in TOPICS.values():
            yield Passage(Card(topic), [say(topic.title)], say(topic.card))


def _listings(say: Say) -> Iterator[tuple[str, str]]:
    for key in message_ids(say.language, "words-"):
        name = key.removeprefix("words-")
        if name == "ordinals":
            yield from (
                (f"ordinal-{number}", word) for number, word in enumerate(say.text(key).split(","), 1)
            )
        elif name.startswith("about-"):
            # Words of a task's subject that are not the task's name.
            yield from ((meaning, say.text(key)) for meaning in (name, name.replace("about", "task", 1)))
        else:
            yield name if family(name) in _FAMILIES and "-" in name else f"cue-{name}", say.text(key)
    for task in all_tasks():
        yield f"task-{task.id}", say(task.title)
    titles = {f"term-{term.id}": term.name for term in TERMS.values()}
    for meaning, title in (titles | {f"table-{table.id}": table.title for table in TABLES.values()}).items():
        yield meaning, say(title).replace(",", "")
        yield meaning, say(title.attribute("words"))
