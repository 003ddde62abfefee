"""Whatever comes in place of the series, or stands in its way. Every listener is the test's own."""

import shutil
import ssl
import subprocess
import threading
from base64 import b64encode
from pathlib import Path

import pytest
from customs_site import AUTUMN, listening, reply, series, tunnel_to

import made_up
from made_up import JANUARY, prices
from support import cli, snapshot

BODY = series(AUTUMN)
PAGE = "<html><body>メンテナンス中です</body></html>".encode()
CHUNKED = {"Content_Length": None, "Transfer_Encoding": "chunked"}


def fetch(*options):
    spec = made_up.spec("2030-01.yaml", month=JANUARY, fuel_prices={JANUARY: prices(80_000)})
    return cli("next", spec, "--fetch", *options)


def failure():
    """The message of a fetch that gives the way by hand, and writes nothing."""
    result = fetch()
    assert result.status == 2 and list(snapshot(Path())) == ["2030-01.yaml"]
    assert "in a browser" in result.err and "--trade" in result.err and "fetched.csv" not in result.err
    return result.err


def succeeds():
    return fetch().status == 0 and "crude: 81000" in Path("2030-02.yaml").read_text(encoding="utf-8")


def chunk(data):
    return b"%x\r\n%s\r\n" % (len(data), data)


FAILURES = {
    "not found": (reply(PAGE, 404), "an error page came in place of the file (error 404)"),
    "the series under an error": (reply(BODY, 500), "(error 500)"),
    "a part": (reply(BODY, 206), "(error 206)"),
    "blocked": (reply(PAGE, 403), "refused the download"),
    "a page under 200": (reply(PAGE), "error or sign-in page"),
    "noise": (reply(bytes(range(256)) * 9), "something else came"),
    "a broken workbook": (reply(b"PK\x03\x04" + BODY), "something else came"),
    "no reply": (b"", "connection to the site failed"),
    "no HTTP": (b"220 hello\r\n", "connection to the site failed"),
    "empty": (reply(), "only 0 bytes"),
    "headers alone": (reply(series({})), "too small"),
    "the first rows": (reply(series({"1988/01": 15_000})), "too small"),
    "cut between rows": (
        reply(series({"2006/07": 50_000}) + b"\r\n" * 60_000, Content_Length=None),
        "broke off",
    ),
    "exports": (reply(BODY.replace("輸入".encode("cp932"), "輸出".encode("cp932"))), "export statistics"),
    "a damaged figure": (reply(BODY.replace(b"93000", b"9x000")), "line 6"),
    "an impossible price": (reply(series(dict.fromkeys(AUTUMN, 80))), "cannot be used"),
    "shorter than stated": (reply(BODY, Content_Length=len(BODY) + 1), "broke off"),
    "longer than stated": (reply(BODY, Content_Length=len(BODY) - 3), "broke off"),
    "cut in a number, with no length": (reply(BODY[:-3], Content_Length=None), "broke off"),
    "cut in a row, with its length": (reply(BODY + b"2029/12,1000,9"), "broke off"),
    "no last chunk": (reply(chunk(BODY), **CHUNKED), "broke off"),
    "stated to be huge": (reply(BODY, Content_Length=10**10), "limit of 10 MB"),
    "sent round in a circle": (reply(status=302, Location="/again"), "too many times"),
    "sent nowhere": (reply(status=302), "(error 302)"),
}


@pytest.mark.parametrize("name", FAILURES)
def test_a_bad_reply_gets_a_plain_message(customs, name):
    answer, cause = FAILURES[name]
    customs.replies = [answer]
    assert cause in failure()


@pytest.mark.parametrize(
    "replies",
    [
        pytest.param([reply(BODY, Content_Length=None)], id="no length"),
        pytest.param([reply(BODY.rstrip())], id="no last line end"),
        pytest.param([reply(chunk(BODY[:99]) + chunk(BODY[99:]) + chunk(b""), **CHUNKED)], id="chunks"),
        pytest.param([reply(status=301, Location="/moved.csv"), reply(BODY)], id="moved"),
    ],
)
def test_a_whole_reply_is_taken_however_it_is_sent(customs, replies):
    customs.replies = replies
    assert succeeds()


def without_end(start, part, pause):
    """A reply that goes on for as long as it is read, and an event that is set when it no longer is."""
    dropped = threading.Event()

    def answer(connection):
        try:
            connection.sendall(start)
            while not dropped.wait(pause):
                connection.sendall(part)
        finally:
            dropped.set()

    return answer, dropped


@pytest.mark.parametrize("length", [None, 100])
def test_an_endless_body_stops_at_the_limit(customs, length):
    answer, _dropped = without_end(reply(Content_Length=length), b"0" * 1_000_000, 0)
    customs.replies = [answer]
    assert "limit of 10 MB" in failure()


@pytest.mark.parametrize(
    ("start", "part"),
    [(b"", b""), (b"HTTP/1.1 200 -\r\nX: ", b"x"), (reply(Content_Length=None), b"x")],
    ids=["silence", "headers", "body"],
)
def test_a_reply_that_trickles_stops_at_the_limit(customs, monkeypatch, start, part):
    monkeypatch.setattr("nencho._routine.fetching.SECONDS", 0.3)
    answer, dropped = without_end(start, part, 0.02)
    customs.replies = [answer]
    assert "within 0.3 seconds" in failure()
    assert not part or dropped.wait(30)
    dropped.set()


def test_a_file_is_never_opened_by_its_address(customs, monkeypatch, tmp_path):
    (tmp_path / "series.csv").write_bytes(BODY)
    file_url = (tmp_path / "series.csv").as_uri()
    customs.replies = [reply(status=302, Location=file_url)]
    assert "not safe to follow" in failure()
    for url in (file_url, "", "http://127.0.0.1:port/", f"http://name:secret@{customs.address}/"):
        monkeypatch.setenv("NENCHO_CUSTOMS_URL", url)
        assert "NENCHO_CUSTOMS_URL is not an http or https address" in failure()


def test_the_message_is_japanese_too(customs):
    customs.replies = [reply(PAGE, 503)]
    assert "エラー 503" in fetch("--lang", "ja").err


@pytest.fixture
def proxy(monkeypatch):
    with listening() as site:
        for name in ("no_proxy", "NO_PROXY"):
            monkeypatch.delenv(name, raising=False)
        for name in ("http_proxy", "https_proxy"):
            monkeypatch.setenv(name, f"http://{site.address}")
        yield site


def test_a_password_in_the_proxys_address_is_sent_to_it_and_never_shown(customs, proxy, monkeypatch):
    monkeypatch.setenv("http_proxy", f"http://clerk:secret@{proxy.address}")
    proxy.replies = [reply(PAGE, 407)]
    assert "secret" not in failure()
    assert b"Proxy-Authorization: Basic " + b64encode(b"clerk:secret") in proxy.headers


def test_the_systems_proxy_is_used(customs, proxy):
    assert succeeds() and proxy.requests == [f"GET {customs.url}"] and customs.requests == []


@pytest.mark.parametrize("scheme", ["http", "https"])
@pytest.mark.parametrize(("status", "cause"), [(407, "asks for a sign-in"), (403, "refused the download")])
def test_a_proxys_refusal_is_named(customs, proxy, monkeypatch, scheme, status, cause):
    monkeypatch.setenv("NENCHO_CUSTOMS_URL", f"{scheme}://{customs.address}/")
    proxy.replies = [reply(PAGE, status)]
    assert cause in failure()


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    if not shutil.which("openssl"):
        pytest.skip("needs openssl")
    folder = tmp_path_factory.mktemp("tls")
    command = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=test "
        "-addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out certificate.pem"
    )
    subprocess.run(command.split(), cwd=folder, check=True, capture_output=True)
    return folder / "certificate.pem"


@pytest.fixture
def secure(customs, certificate, monkeypatch):
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, certificate.with_name("key.pem"))
    with listening(tls) as site:
        monkeypatch.setenv("NENCHO_CUSTOMS_URL", site.url)
        yield site


def test_a_certificate_must_be_one_that_the_system_trusts(secure, certificate, proxy, monkeypatch):
    proxy.replies = [tunnel_to(secure)]
    assert "certificate is not trusted" in failure()
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    monkeypatch.setenv("NENCHO_CUSTOMS_URL", secure.url.replace("127.0.0.1", "localhost"))
    assert "certificate is not trusted" in failure()
    monkeypatch.setenv("NENCHO_CUSTOMS_URL", secure.url)
    assert succeeds() and proxy.requests[-1] == f"CONNECT {secure.address}"


def test_https_is_never_left_for_http(secure, customs, certificate, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    secure.replies = [reply(status=302, Location=customs.url)]
    assert "not safe to follow" in failure() and customs.requests == []
