"""How much one person, one address and everybody may ask for. A lecture hall may share one address."""

import math
import time
from collections.abc import Hashable
from http import HTTPStatus

from bot.conversation.events import MAX_FILE_BYTES
from bot.delivery.allowance import Allowance
from bot.web.refusals import Denied

MAX_BODY = 32 * 1024
# Seconds in which a body must arrive: a message, and a file.
BODY_WITHIN = 20
FILE_WITHIN = 180
# Bytes of all the files that are on their way at once.
UPLOADS = 2 * MAX_FILE_BYTES
CONNECTIONS = 6000
STREAMS = 3000
STREAMS_PER_ADDRESS = 1500
# A browser opens six connections to a host, and each of its tabs would keep one.
STREAMS_PER_SESSION = 3
STREAMS_PER_PERSON = 8
# Each is a burst, and then the seconds for each one more.
RATES = {
    "requests": (10_000, 0.002),
    "messages": (60, 1.0),
    "files": (120, 0.5),
    "gradebooks": (60, 1.0),
    "clocks": (60, 1.0),
    "accounts": (600, 10.0),
    "all-accounts": (3000, 2.0),
}


class Rates:
    def __init__(self) -> None:
        self._allowances = {name: Allowance(*rate) for name, rate in RATES.items()}

    def spend(self, name: str, key: Hashable = None) -> None:
        """Raises Denied, with how long to wait, if that is one too many."""
        allowance, now = self._allowances[name], time.monotonic()
        if (wait := math.ceil(allowance.wait(key, now))) > 0:
            cause = "web-many-accounts" if name.endswith("accounts") else "web-too-fast"
            raise Denied(HTTPStatus.TOO_MANY_REQUESTS, cause, seconds=wait)
        allowance.spend(key, now)
