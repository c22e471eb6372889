"""A problem that is set for several sizes or fits at once, as one problem for each."""

import re
from itertools import pairwise

# Those in which one designation is the whole problem.
TASKS = ("fit", "gauges", "thread", "transition")
_MOST = 4
_SIDE = r"(?:(?i:отверсти\w+|вал\w{0,2}|посадк\w+|болт\w{0,2}|гайк\w+|hole|shaft) )?"
_CLASS = r"[A-Za-zНКМРЕ][Ssc]?[0-9]{1,2}"
_CLASSES = rf"{_CLASS}(?: ?/ ?{_CLASS})?(?!\w)"
_DEVIATION = r"[+±-]0[.,][0-9]+"
_SIZE = r"(?:[Ø⌀∅] ?)?[1-9][0-9]*(?:[.,][0-9]+)? ?"
_THREAD = r"[MМ][0-9]+(?:[x×х][0-9.,]+)?-[0-9]\w+(?:/[0-9]\w+)?"
_ITEM = re.compile(
    rf"(?<![\w.,/×=-]){_SIDE}(?:{_THREAD}|(?P<size>{_SIZE})(?:{_CLASSES}|{_DEVIATION}(?: ?/? ?{_DEVIATION})?)"
    rf"|(?P<bare>{_CLASS} ?/ ?{_CLASS})(?!\w))"
)
_JOINING = re.compile(r"(?:[ ,;.]|\b(?:и|and|для)\b|\b\w\))+$")


def one_by_one(text: str) -> list[str]:
    """Empty if there is no list. Whatever follows an item, up to the next, goes with it.

    >>> one_by_one("Зазоры 40 H7/f7 и H8/e8?")
    ['Зазоры 40 H7/f7?', 'Зазоры 40 H8/e8?']
    """
    found = list(_ITEM.finditer(text))
    if not 1 < len(found) <= _MOST:
        return []
    items = [_JOINING.sub("", text[one.start() : other.start()]) for one, other in pairwise(found)]
    end = found[-1].end()
    if items[0] != found[0][0]:
        stop = re.compile(r"[.?](?![0-9])|$").search(text, end)
        end = stop.start() if stop else end
    items.append(text[found[-1].start() : end])
    size = ""
    for place, one in enumerate(found):
        size = one["size"] or size
        items[place] = (size if one["bare"] else "") + items[place]
    return [text[: found[0].start()] + item + text[end:] for item in items]
