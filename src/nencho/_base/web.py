"""One download, through the system's proxy and with its certificates, within limits of time and size.

This is the only module that connects to another machine.
"""

import re
import socket
import ssl
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from contextvars import copy_context
from http import HTTPStatus
from http.client import HTTPConnection, HTTPException, HTTPResponse, HTTPSConnection, IncompleteRead
from typing import Any, NamedTuple
from urllib import request
from urllib.error import URLError
from urllib.parse import urljoin, urlsplit

from nencho._base.i18n import _
from nencho._base.resources import VERSION

_REDIRECTS = (301, 302, 303, 307, 308)
_MOST_REDIRECTS = 5
_HEADERS = {"User-Agent": f"nencho/{VERSION}", "Cache-Control": "no-cache"}
"""A proxy's copy of last week would be a month behind."""
_TUNNEL_STATUS = re.compile(r"Tunnel connection failed: ([0-9]{3})")
"""Python gives a proxy's refusal of an https address only as this text."""


class DownloadFailed(Exception):
    """`cause` is a message for the user. It quotes nothing that the other side sent."""

    def __init__(self, cause: str) -> None:
        super().__init__(cause)
        self.cause = cause


class WebReply(NamedTuple):
    body: bytes
    has_length: bool
    """Whether the server said where the body ends. If not, a broken connection looks like the end."""


def is_web_address(url: str) -> bool:
    """Whether it is an http or https address, with a host and no password."""
    with suppress(ValueError):
        parts = urlsplit(url)
        _port = parts.port  # It raises for one that is no number.
        is_plain = url.isascii() and url.isprintable() and " " not in url and "@" not in parts.netloc
        return is_plain and parts.scheme in ("http", "https") and bool(parts.hostname)
    return False


def _tls_context() -> ssl.SSLContext:
    """It trusts the system's certificates, which on Windows include those that a company installs."""
    context = ssl.create_default_context()
    # From Python 3.13 on, this would refuse many companies' own authorities over a missing extension.
    context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    return context


class _Handler(request.AbstractHTTPHandler):
    """Opens http and https addresses, and can break off whatever it is still reading."""

    http_request = https_request = request.AbstractHTTPHandler.do_request_

    def __init__(self) -> None:
        super().__init__()
        self._sockets: list[socket.socket] = []

    def _noting_socket(self, kind: type[HTTPConnection]) -> Callable[..., HTTPConnection]:
        def response(sock: socket.socket, *arguments: Any, **options: Any) -> HTTPResponse:
            self._sockets.append(sock)
            return HTTPResponse(sock, *arguments, **options)

        def connection(host: str, **options: Any) -> HTTPConnection:
            made = kind(host, **options)
            made.response_class = response  # type: ignore[assignment]
            return made

        return connection

    def http_open(self, asked: request.Request) -> HTTPResponse:
        return self.do_open(self._noting_socket(HTTPConnection), asked)

    def https_open(self, asked: request.Request) -> HTTPResponse:
        return self.do_open(self._noting_socket(HTTPSConnection), asked, context=_tls_context())

    def break_off(self) -> None:
        for sock in self._sockets:
            with suppress(OSError):
                sock.shutdown(socket.SHUT_RDWR)


def _too_slow(seconds: float) -> str:
    return _("the download did not finish within {limit} seconds", limit=seconds)


def cut_short() -> str:
    return _("the download broke off before the end of the file")


def _refusal(status: int) -> str:
    if status == HTTPStatus.PROXY_AUTHENTICATION_REQUIRED:
        return _("your network's proxy asks for a sign-in, which nencho cannot give")
    if status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
        return _("the site or your network refused the download (error {status})", status=status)
    return _("an error page came in place of the file (error {status})", status=status)


def _cause_of(error: object, seconds: float) -> str:
    if isinstance(error, URLError):
        return _cause_of(error.reason, seconds)
    if isinstance(error, ssl.SSLCertVerificationError):
        return _("the site's certificate is not trusted on this computer, so nothing was downloaded")
    if isinstance(error, TimeoutError):
        return _too_slow(seconds)
    if isinstance(error, IncompleteRead):
        return cut_short()
    if refused := _TUNNEL_STATUS.match(str(error)):
        return _refusal(int(refused[1]))
    return _("the connection to the site failed; this computer may be offline, or your network may block it")


def _redirected(url: str, location: str) -> str:
    target = urljoin(url, location)
    loses_encryption = urlsplit(url).scheme == "https" and urlsplit(target).scheme != "https"
    if loses_encryption or not is_web_address(target):
        raise DownloadFailed(_("the site sent nencho on to an address that is not safe to follow"))
    return target


def _read(response: HTTPResponse, megabytes: int) -> WebReply:
    limit = megabytes * 1_000_000
    too_large = DownloadFailed(_("the reply is over the limit of {limit} MB", limit=megabytes))
    declared = response.length
    if declared is not None and declared > limit:
        raise too_large
    # Reading on until the server closes shows a length that was stated too short.
    response.length = None
    body = bytearray()
    while part := response.read1(65536):
        body += part
        if len(body) > limit:
            raise too_large
        if len(body) == declared and body.endswith(b"\n"):
            break
    if declared is not None and len(body) != declared:
        raise DownloadFailed(cut_short())
    return WebReply(bytes(body), has_length=declared is not None or bool(response.chunked))


def _get(handler: _Handler, url: str, seconds: float, megabytes: int) -> WebReply:
    """Python's usual opener would also open files and FTP, and read a redirect's body without a limit."""
    opener = request.OpenerDirector()
    for each in (request.ProxyHandler(), handler, request.UnknownHandler()):
        opener.add_handler(each)
    for _hop in range(1 + _MOST_REDIRECTS):
        with opener.open(request.Request(url, headers=_HEADERS), timeout=seconds) as response:
            if response.status == HTTPStatus.OK:
                return _read(response, megabytes)
            if response.status not in _REDIRECTS or "Location" not in response.headers:
                raise DownloadFailed(_refusal(response.status))
            url = _redirected(url, response.headers["Location"])
    raise DownloadFailed(_("the site sent nencho on to another address too many times"))


def get(url: str, *, seconds: float, megabytes: int) -> WebReply:
    """The whole reply, or DownloadFailed.

    A socket's own timeout starts again with each byte, and does not cover looking up a name. So the download
    runs in a thread, and this one keeps the time.
    """
    handler = _Handler()
    outcome: Future[WebReply] = Future()

    def download() -> None:
        try:
            outcome.set_result(_get(handler, url, seconds, megabytes))
        except (OSError, HTTPException, ValueError) as error:
            outcome.set_exception(DownloadFailed(_cause_of(error, seconds)))
        except Exception as error:
            outcome.set_exception(error)

    thread = threading.Thread(target=copy_context().run, args=(download,), daemon=True)
    deadline = time.monotonic() + seconds
    thread.start()
    try:
        while thread.is_alive():
            if time.monotonic() > deadline:
                raise DownloadFailed(_too_slow(seconds))
            thread.join(0.1)  # On Windows, Ctrl+C does not end a long wait.
    finally:
        handler.break_off()
    return outcome.result()
