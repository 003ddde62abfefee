import html
import re
from pathlib import Path

import pytest
from installing import install

from nencho._app.server import create_app
from nencho._workspace.workspace import Workspace

HERE = "http://127.0.0.1:8765"


class Visitor:
    """Uses the app as its script does: it posts edits, and reads the screen that comes back."""

    def __init__(self, workspace):
        self.client = create_app(workspace, 8765).test_client()
        self.token = self.client.application.extensions["nencho"].token

    def get(self, url, **options):
        return self.client.get(url, base_url=HERE, **options)

    def post(self, url, headers=None, **options):
        headers = {"X-Nencho-Token": self.token} if headers is None else headers
        return self.client.post(url, base_url=HERE, headers=headers, **options)

    def open(self, url, edits=None):
        answer = self.post(url, json={"edits": edits or {}})
        assert answer.status_code == 200, answer.json
        self.url, self.html = url, answer.json["html"]
        self.text = " ".join(html.unescape(re.sub(r"<[^>]*>", " ", self.html)).split())
        self.seen = dict(re.findall(r'data-(base|stamp)="([^"]*)"', self.html))
        return self

    def act(self, action, edits=None, **values):
        return self.post(self.url, json={"edits": edits or {}, "action": action, **self.seen, **values})

    def do(self, action, edits=None, **values):
        answer = self.act(action, edits, **values)
        assert answer.status_code == 200, answer.json
        return self.open(answer.json.get("go", self.url))

    def drop(self, kind, data, name="file.csv"):
        url = f"/upload/{kind}/" + re.sub(r"^/(month|(settings|steps)/\w+)/", "", self.url)
        answer = self.post(url, data=data, query_string={"name": name, "base": self.seen.get("base", "")})
        self.open(self.url)
        return answer

    @property
    def asked(self):
        return re.findall(r'id="row-([^"]+)" class="[^"]* asked', self.html)

    @property
    def findings(self):
        return re.findall(r'id="finding-([^"]+)" class="note finding', self.html)


@pytest.fixture
def visit():
    """The app on the test's folder; or, given a spec, as `nencho preview` opens it."""
    return lambda spec=None, root=".": Visitor(
        Workspace.around(spec, Path("output")) if spec else Workspace.at(Path(root))
    )


@pytest.fixture
def offline_page(browser):
    """Offline, and with no error in any script."""
    page, requests, errors = browser.new_page(viewport={"width": 1366, "height": 768}), [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    yield page
    page.close()
    assert errors == [] and all(url.startswith(("http://127.0.0.1:", "data:")) for url in requests)


@pytest.fixture(scope="session")
def wheel(tmp_path_factory):
    return install("wheel", tmp_path_factory.mktemp("wheel"))
