"""A stand-in for the customs service on loopback, and a made-up series for it to serve."""

import socket
import socketserver
import threading
from contextlib import contextmanager, suppress
from datetime import datetime

AUTUMN = {"2029/09": 70_000, "2029/10": 80_000, "2029/11": 93_000}
"""Crude in the three months that 2030-02 averages, which come to 81,000."""
ON_THE_DAY = "2029-12-27T10:15:00+09:00"
"""Offices close after Friday 28 December, so this is the last working day but one."""
A_WEEK_EARLY = "2029-12-20T10:15:00+09:00"


def series(crude_by_month):
    """Each month imports 1,000 of each fuel, so a value in thousands of yen is also its price."""
    rows = ["《世界》  【月別】  （輸入）,,,,,,", "概況品コード,'30301',,'3050103',,'3010105',"]
    rows.append(",数量,金額,数量,金額,数量,金額")
    for month, crude in crude_by_month.items():
        rows.append(f"{month},1000,{crude},1000,100000,1000,20000" if crude else f"{month},-,-,-,-,-,-")
    return "".join(f"{row}\r\n" for row in rows).encode("cp932")


def reply(body=b"", status=200, **headers):
    """A reply as it is sent. A header that is None is left out."""
    stated = {"Content_Length": len(body)} | headers
    lines = [f"{name.replace('_', '-')}: {value}\r\n" for name, value in stated.items() if value is not None]
    return f"HTTP/1.1 {status} -\r\n{''.join(lines)}\r\n".encode() + body


class _Answer(socketserver.StreamRequestHandler):
    def handle(self):
        site = self.server
        with suppress(OSError):
            site.requests.append(self.rfile.readline().decode().rpartition(" ")[0])
            while header := self.rfile.readline().strip():
                site.headers.append(header)
            answer = site.replies.pop(0) if len(site.replies) > 1 else site.replies[0]
            if callable(answer):
                answer(self.connection)
            else:
                self.wfile.write(answer)


class Site(socketserver.ThreadingTCPServer):
    """Gives its `replies` in turn, and the last from then on. A reply is bytes, or a function of a socket."""

    daemon_threads = True

    def __init__(self, tls=None):
        super().__init__(("127.0.0.1", 0), _Answer)
        if tls:
            self.socket = tls.wrap_socket(self.socket, server_side=True)
        self.address = f"127.0.0.1:{self.server_address[1]}"
        self.url = f"{'https' if tls else 'http'}://{self.address}/d61ma.csv"
        self.replies = [reply(series(AUTUMN))]
        self.requests = []
        self.headers = []

    def serve(self, crude_by_month):
        self.replies = [reply(series(crude_by_month))]


@contextmanager
def listening(tls=None):
    with Site(tls) as site:
        threading.Thread(target=site.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield site
        finally:
            site.shutdown()


def tunnel_to(site):
    """A proxy's reply to CONNECT. It leads to that site, whatever was asked for."""

    def pass_on(source, target):
        with suppress(OSError):
            while data := source.recv(65536):
                target.sendall(data)

    def tunnel(client):
        with socket.create_connection(site.server_address) as server:
            client.sendall(b"HTTP/1.1 200 -\r\n\r\n")
            threading.Thread(target=pass_on, args=(client, server), daemon=True).start()
            pass_on(server, client)

    return tunnel


def set_clock(monkeypatch, time):
    monkeypatch.setattr("nencho._routine.fetching.now", lambda: datetime.fromisoformat(time))
