"""What every request passes: the checks of Host, Origin and rate, and the headers of its answer."""

import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress
from http import HTTPStatus
from ipaddress import IPv6Address, ip_address, ip_network
from urllib.parse import urlsplit

from aiohttp import hdrs, web
from multidict import istr

from bot.conversation.language import speak
from bot.settings import Settings
from bot.web.limits import Rates
from bot.web.reading import language_of
from bot.web.refusals import Denied, not_found
from engine.errors import Refusal

log = logging.getLogger(__name__)

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
    " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
    " require-trusted-types-for 'script'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Robots-Tag": "noindex",
    "Server": "Dopusk",
}


class Gate:
    def __init__(self, settings: Settings, rates: Rates) -> None:
        self._url = settings.public_url
        self._is_proxied = settings.web_url is not None
        self._rates = rates
        self.is_secure = self._url.startswith("https:")
        secure = {"Strict-Transport-Security": "max-age=15552000"} if self.is_secure else {}
        # Each open connection keeps its last headers. Plain names would be copied for each, at 3 kB.
        self._headers = {istr(name): value for name, value in (_HEADERS | secure).items()}

    @web.middleware
    async def guard(
        self, request: web.Request, handler: Callable[[web.Request], Awaitable[web.StreamResponse]]
    ) -> web.StreamResponse:
        try:
            self._check(request)
            return await handler(request)
        except Denied as error:
            denied = error
        except web.HTTPException:
            denied = not_found()
        except Refusal as refusal:
            said = speak(language_of(request))(refusal.text)
            return web.Response(status=HTTPStatus.UNPROCESSABLE_ENTITY, text=said)
        except Exception:
            log.exception("A request from a browser failed")
            denied = Denied(HTTPStatus.INTERNAL_SERVER_ERROR, "web-fault")
        headers = {"Retry-After": str(denied.seconds)} if denied.seconds else {}
        said = speak(language_of(request))(denied.text)
        return web.Response(status=denied.status, text=said, headers=headers)

    async def add_headers(self, _: web.Request, response: web.StreamResponse) -> None:
        response.headers.update(self._headers)
        response.headers.setdefault(hdrs.CACHE_CONTROL, "no-store")

    def _check(self, request: web.Request) -> None:
        self._rates.spend("requests", self.address_of(request))
        origin = self._origin_at(request.headers.get("Host", "").lower())
        if origin is None:
            raise Denied(HTTPStatus.MISDIRECTED_REQUEST, "web-wrong-host", url=self._url)
        # A browser names the origin of all but its own page's GET and HEAD.
        unnamed = origin if request.method in ("GET", "HEAD") else None
        if request.headers.get("Origin", unnamed) != origin:
            raise Denied(HTTPStatus.FORBIDDEN, "web-wrong-origin", url=self._url)

    def _origin_at(self, host: str) -> str | None:
        """Our own origin, if `host` is ours."""
        ours = self._url.partition("://")[2]
        if host in (ours, f"{ours}:{443 if self.is_secure else 80}"):
            return self._url
        # With no public address, also any that another site cannot point at us through its own DNS.
        with suppress(ValueError):
            name = urlsplit(f"//{host}").hostname or ""
            if not self._is_proxied and (name == "localhost" or ip_address(name)):
                return f"http://{host}"
        return None

    def address_of(self, request: web.Request) -> str:
        """A proxy is believed only if it is near, and only for the address that it saw itself."""
        try:
            address = ip_address(request.remote or "")
            if self._is_proxied and address.is_private and "X-Forwarded-For" in request.headers:
                address = ip_address(request.headers.getall("X-Forwarded-For")[-1].rpartition(",")[2].strip())
        except ValueError:
            return ""
        if isinstance(address, IPv6Address):
            # One subscriber has a whole /64.
            return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False))
        return str(address)
