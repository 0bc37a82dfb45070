"""Who may ask, from where, and how much they may send. docs/web.md gives the reasons."""

from collections.abc import Callable
from dataclasses import dataclass
from hmac import compare_digest
from ipaddress import ip_address

from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from asna import limits
from asna.text import Text

LOOPBACK = "127.0.0.1"
API = "/api/"
_OWN_NAMES = (LOOPBACK, "localhost", "[::1]")
_FORM_BYTES = limits.MEGABYTE
UPLOAD_BYTES = 4 * limits.PHOTO_BYTES
_TOKEN_SECONDS = 7 * 24 * 3600
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    # A verdict that the Back button brought from a cache could be an old one.
    "Cache-Control": "no-store",
}

_FOREIGN_HOST = Text(
    "asna does not answer to this host name. Use the address that it printed.",
    "O asna não responde a este nome de anfitrião. Use o endereço que ele indicou.",
)
_NO_TOKEN = Text(
    "Scan the QR code that asna printed on the computer. It changes each time that asna starts.",
    "Leia o código QR que o asna mostrou no computador. O código muda sempre que o asna arranca.",
)
_CROSS_SITE = Text(
    "This was sent from another site, so nothing was changed.",
    "Este pedido veio de outro sítio, pelo que nada foi alterado.",
)
_TOO_LARGE = Text(
    "This is over the limit of {size} MB. Send less at a time.",
    "Isto excede o limite de {size} MB. Envie menos de cada vez.",
)


class Denied(HTTPException):
    """A request that is turned down, with the reason in both languages."""

    def __init__(self, status: int, reason: Text) -> None:
        super().__init__(status, reason.render())
        self.reason = reason


@dataclass(frozen=True)
class Lan:
    """The address at which other devices reach this one, and the token that lets them in."""

    address: str
    token: str


@dataclass(frozen=True)
class Guards:
    """ASGI middleware. `refuse` words a refusal for whoever asked."""

    app: ASGIApp
    lan: Lan | None
    refuse: Callable[[Request, Denied], Response]

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        request = Request(scope)
        try:
            self._check_host(request)
            welcome = self._admit(request)
            _check_origin(request)
            receive = _limited(request, receive)
        except Denied as denied:
            welcome = self.refuse(request, denied)
        await (welcome or self.app)(scope, receive, _with_headers(send))

    def _check_host(self, request: Request) -> None:
        """A page whose name has been pointed at this machine still sends its own name."""
        host = request.headers.get("host", "").lower()
        name, _, port = host.rpartition(":")
        known = (*_OWN_NAMES, self.lan.address) if self.lan else _OWN_NAMES
        if host not in known and not (name in known and port.isascii() and port.isdigit() and int(port[:6]) < 2**16):
            raise Denied(421, _FOREIGN_HOST)

    def _admit(self, request: Request) -> Response | None:
        """The QR code's address is answered by moving its token into a cookie, and so out of the address bar."""
        if not self.lan:
            return None
        # A browser shares cookies among the ports of a host.
        cookie, token = f"asna-token-{request.url.port or 80}", self.lan.token
        if request.method == "GET" and _same(request.query_params.get("token"), token):
            welcome = RedirectResponse("/", 303)
            welcome.set_cookie(cookie, token, max_age=_TOKEN_SECONDS, httponly=True, samesite="lax")
            return welcome
        bearer = request.headers.get("authorization", "").removeprefix("Bearer ")
        if _is_local(request) or _same(request.cookies.get(cookie), token) or _same(bearer, token):
            return None
        raise Denied(401, _NO_TOKEN)


def _same(given: str | None, token: str) -> bool:
    return compare_digest((given or "").encode(errors="replace"), token.encode())


def _is_local(request: Request) -> bool:
    try:
        return request.client is not None and ip_address(request.client.host).is_loopback
    except ValueError:
        return False


def _check_origin(request: Request) -> None:
    """Browsers name the page behind every post. A request that names none is a program's, and forged by no page."""
    if request.method in ("GET", "HEAD"):
        return
    own = f"{request.url.scheme}://{request.headers['host']}".lower()
    site, origin = request.headers.get("sec-fetch-site", "none"), request.headers.get("origin", own)
    if site not in ("same-origin", "none") or origin.lower() != own:
        raise Denied(403, _CROSS_SITE)


def _limited(request: Request, receive: Receive) -> Receive:
    """Refuses by the stated length before reading anything, and by the real one while reading."""
    path = request.url.path
    most = limits.TEXT_FILE_BYTES if path.startswith(API) else UPLOAD_BYTES if path.endswith("/photos") else _FORM_BYTES
    too_large = Denied(413, _TOO_LARGE.fill(size=most / limits.MEGABYTE))
    stated = request.headers.get("content-length", "")
    if stated.isascii() and stated.isdigit() and int(stated[:20]) > most:
        raise too_large
    received = 0

    async def counted() -> Message:
        nonlocal received
        message = await receive()
        received += len(message.get("body", b""))
        if received > most:
            raise too_large
        return message

    return counted


def _with_headers(send: Send) -> Send:
    async def sent(message: Message) -> None:
        if message["type"] == "http.response.start":
            headers = MutableHeaders(scope=message)
            for name, value in _HEADERS.items():
                headers.setdefault(name, value)
        await send(message)

    return sent
