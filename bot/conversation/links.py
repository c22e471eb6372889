"""Links into the web end. The secret follows a #, so no browser or preview sends it to a server's log."""

import re

from bot.conversation.events import Attachment
from bot.conversation.turn import Setup
from bot.storage.web_access import SECRET

_SECRET_IN_A_LINK = re.compile(f"/#{SECRET.pattern}")


def web_link(setup: Setup, secret: str) -> str:
    return f"{setup.web_url}/#{secret}"


def qr_code(link: str) -> Attachment:
    return Attachment("qr", {"link": link}, "qr.png")


def has_secret(text: str) -> bool:
    return _SECRET_IN_A_LINK.search(text) is not None


def without_secrets(text: str) -> str:
    """
    >>> without_secrets("https://example.org/#" + "5e" * 20)
    'https://example.org/#…'
    """
    return _SECRET_IN_A_LINK.sub("/#…", text)
