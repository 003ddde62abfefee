from pathlib import Path

import pytest

from nencho._preview.server import create_app
from nencho._preview.session import Session
from support import SMALLEST, write

HERE = "http://127.0.0.1:8765"


@pytest.fixture
def client():
    return create_app(Session(write(SMALLEST), Path("output")), 8765).test_client()


def state(client, **edits):
    return client.post("/state", json={"edits": edits}, base_url=HERE).json


@pytest.mark.parametrize(
    "headers",
    [{"Host": "other.example:8765"}, {"Host": "127.0.0.1:1"}, {"Origin": "http://other.example"},
     {"Origin": "null"}, {"Origin": "http://127.0.0.1:1"}, {"Sec-Fetch-Site": "cross-site"}],
)  # fmt: skip
def test_other_origins_and_host_names_are_refused(client, headers):
    body = {"edits": {"issued": "2025-01-31"}, "base": state(client)["base"]}
    assert client.get("/", base_url=HERE, headers=headers).status_code == 403
    assert client.post("/save", json=body, base_url=HERE, headers=headers).status_code == 403
    assert Path("spec.yaml").read_text(encoding="utf-8") == SMALLEST
    assert client.post("/save", json=body, base_url=HERE, headers={"Origin": HERE}).status_code == 200


@pytest.mark.parametrize("path", ["/spec.yaml", "/static/../index.html", "/static/%2e%2e/%2e%2e/server.py"])
def test_no_file_but_its_own_is_served(client, path):
    assert client.get(path, base_url=HERE).status_code == 404


def test_only_the_forms_fields_can_be_set_and_a_value_stays_a_value(client):
    shown = state(client, profile="other.yaml", remarks='x"]\nissuer: 乙')
    assert "サンプル電力株式会社" in shown["html"] and "issuer: 乙" in shown["html"]


def test_a_spec_that_cannot_be_read_shows_its_error(client):
    write("month: [")
    shown = state(client)
    assert shown["html"] is None and shown["problems"][0]["text"].startswith("spec.yaml:1:")
