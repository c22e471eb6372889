"""Thread designations as people type them."""

import re
from dataclasses import replace
from decimal import Decimal

from engine.errors import NotDefined, Refusal, Unreadable
from engine.notation.letters import clean, latin, quoted
from engine.notation.numbers import decimal
from engine.notation.patterns import NUMBER, STANDARD_NAMED, TIMES
from engine.subjects.threads import tables
from engine.subjects.threads.formulas import Thread
from engine.subjects.threads.tables import ThreadClass
from engine.text import Text

_LEAD_WORD = re.compile(r"^(?:резьба|болт|гайка|шпилька|thread|bolt|nut|stud):? ", re.IGNORECASE)
_LEFT_HAND = re.compile(r"[ -]*(?:L[HН]|лев(?:ая)?\.?)", re.IGNORECASE)
_METRIC = re.compile(
    rf"[MМmм] ?(?P<d>{NUMBER})(?:{TIMES}(?:[PР]h ?(?P<lead>{NUMBER}) ?[PР] ?)?(?P<pitch>{NUMBER})"
    rf"(?: ?\([PР] ?(?P<inner>{NUMBER})\))?)?(?P<rest>.*)"
)
_CLASS = r"[0-9]{1,2}[^\W\d_]{1,2}(?:[0-9][^\W\d_])?(?: ?\([1-9]\))?"
_REST = re.compile(
    rf"(?:[ -]+(?P<first>{_CLASS})(?:(?P<between> ?[/\\|:] ?|[ -]+)(?P<second>{_CLASS}))?"
    rf"(?:[ -]+(?P<length>{NUMBER}))?)?(?:[ -]+(?P<group>[SNLsnl]))?"
)
_CLASS_PARTS = re.compile(r"([0-9]+)([^\W\d_]+)(?:([0-9])([^\W\d_]))? ?(?:\(([0-9])\))?")
_INCHES = r"(?:[0-9]{1,2}[ -](?=[0-9]+/))?[0-9]{1,2}(?:/[1-9][0-9]?)?"
_OTHER_KINDS = {
    "trapezoidal": re.compile(rf"(?:[TТ][rрp]|трап\.?) ?{NUMBER}.*", re.IGNORECASE),
    "buttress": re.compile(rf"S ?{NUMBER}{TIMES}[0-9].*"),
    # G7 is a hole's class, so a pipe thread needs a fraction, an inch mark or a size that is no usual grade.
    "pipe": re.compile(
        rf"(?=.*(?:[0-9]/[0-9]|[\"”″′']|-[ABАВ]$|труб|NPT|BSP)|[GR][cp]? ?[12]$)"
        rf"(?:(?:G|R[cp]?|[KК]|NPTF?|BSP[PT]?|труб\.?) ?|(?=.*(?:NPT|BSP))){_INCHES}(?![0-9]).*",
        re.IGNORECASE,
    ),
    "inch": re.compile(
        rf"(?=.*(?:(?<![a-z])(?:UN[CFE]*|BS[WF])\b|[\"”″]|′′"
        rf"|^[0-9 ]+/[0-9]+ ?- ?[0-9]+$))(?:(?:UN[CFE]*|BS[WF]|W) ?)?"
        rf"(?:#|No\.? ?)?{_INCHES}(?![0-9.,])(?: ?[\"”″′'])?.*",
        re.IGNORECASE,
    ),
}
_MAX_LENGTH = 120


def _bare(text: str) -> str:
    # Normalising would run a whole number into its fraction: 1½ into 11/2.
    text = clean(re.sub(r"(?<=[0-9])(?=[¼½¾⅛⅜⅝⅞])", " ", text))
    return STANDARD_NAMED.sub("", _LEAD_WORD.sub("", text)).strip(" .,;!")


def looks_like_thread(text: str) -> bool:
    """Whether a message was meant as a thread of any kind. M7/h6 and m6 are classes without a size."""
    text = _bare(text)
    if re.fullmatch(r"m[4-7]|[MМ][5-8] ?[/-] ?[a-zа-я]{1,2}[0-9]{1,2}", text):
        return False
    return bool(_METRIC.match(text)) or any(kind.fullmatch(text) for kind in _OTHER_KINDS.values())


def parse_thread(text: str) -> Thread:
    """The designation as it is written, whether or not the standards have such a thread."""
    text = _bare(text)
    unreadable = Unreadable("thread-unreadable", text=quoted(text))
    if len(text) > _MAX_LENGTH:
        raise unreadable
    _refuse_other_kinds(text)
    text, left_marks = _LEFT_HAND.subn(" ", text)
    size = _METRIC.fullmatch(text.strip())
    rest = _REST.fullmatch(size["rest"]) if size else None
    if not size or not rest or (rest["length"] and (rest["group"] or not decimal(rest["length"]))):
        raise unreadable
    lead, pitch = (size["pitch"], size["inner"]) if size["inner"] else (size["lead"], size["pitch"])
    thread = Thread(
        decimal(size["d"]),
        decimal(pitch) if pitch else None,
        engagement=decimal(rest["length"]) if rest["length"] else (rest["group"] or "N").upper(),
        left_hand=bool(left_marks),
        lead=decimal(lead) if lead else None,
    )
    if not rest["first"]:
        return thread
    if not rest["second"]:
        only = read_thread_class(rest["first"])
        return replace(thread, nut=only) if only.is_nut else replace(thread, bolt=only)
    nut_is_small, bolt_is_capital = rest["first"].islower(), rest["second"].isupper()
    if nut_is_small and bolt_is_capital:
        raise Refusal("thread-nut-first")
    recased = nut_is_small or bolt_is_capital
    # `5g 6g` is likelier one class than a fit in the wrong case.
    if recased and not rest["between"].strip(" -"):
        raise unreadable
    nut, bolt = read_thread_class(rest["first"], True), read_thread_class(rest["second"], False)
    return replace(thread, nut=nut, bolt=bolt, notes=(Text("thread-recased"),) if recased else ())


def read_thread(text: str) -> Thread:
    """A standard thread in standard form. With no classes written, it has those of medium quality.

    >>> str(read_thread("М12х1LH–6Н/6g")), str(read_thread("m20*2,5 7g6g"))
    ('M12×1-6H/6g-LH', 'M20-7g6g')
    """
    thread = parse_thread(text)
    if not thread.classes:
        nut, bolt = ("5H", "6h") if thread.d <= Decimal("1.4") else ("6H", "6g")
        notes = (Text("thread-classes-assumed", fit=f"{nut}/{bolt}"),)
        thread = replace(thread, nut=read_thread_class(nut), bolt=read_thread_class(bolt), notes=notes)
    thread.check()
    if thread.pitch and not thread.lead and thread.pitch == tables.coarse_pitch(thread.d):
        notes = (Text("thread-coarse-not-written", pitch=thread.pitch),)
        thread = replace(thread, pitch=None, notes=thread.notes + notes)
    return thread


def read_thread_class(text: str, is_nut: bool | None = None) -> ThreadClass:
    """One class. Where it is known to be a nut's or a bolt's, its case does not matter."""
    text = clean(text).replace(" ", "").rstrip(".")
    match = _CLASS_PARTS.fullmatch(text) if re.fullmatch(_CLASS, text) else None
    if not match or (is_nut is None and not (text.isupper() or text.islower())):
        raise Unreadable("thread-not-a-class", text=quoted(text))
    is_nut = text.isupper() if is_nut is None else is_nut

    def letter(typed: str) -> str:
        found = latin(typed.upper() if is_nut or typed.isupper() else typed)
        if not found.isascii():
            raise Unreadable("designation-not-latin", letter=typed)
        return found.upper() if is_nut else found.lower()

    grade, crest_grade = int(match[1]), int(match[3] or match[1])
    return ThreadClass(grade, letter(match[2]), crest_grade, letter(match[4] or match[2]), int(match[5] or 1))


def _refuse_other_kinds(text: str) -> None:
    for kind, pattern in _OTHER_KINDS.items():
        if pattern.fullmatch(text):
            raise NotDefined("thread-not-metric", kind=kind, text=quoted(text))
