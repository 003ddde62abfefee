"""As a program written for `nencho preview` uses it: with no token but the `base` that /state gave."""

import hashlib
from pathlib import Path

import pytest

import nencho
from support import BOTH, pdf_text, spec_for, write

CRUDE = "fuel_prices.2025-03.crude"


@pytest.fixture
def call(visit):
    program = visit(write(BOTH))

    def called(path, edits=None, **body):
        return program.post(path, json={"edits": edits or {}, **body}, headers={})

    called.get = program.get
    return called


def test_the_front_page_is_the_months(call):
    assert f'name="{CRUDE}"' in call.get("/").text
    assert call.get("/font/bold").data.startswith(b"OTTO")


def test_state_gives_the_document_the_fields_and_the_problems(call):
    state = call("/state", {CRUDE: "８３，９５３"}, view="customer-notice").json
    assert state["views"] == ["press-release", "customer-notice", "diff"] and "お客さま各位" in state["html"]
    assert "▲8円38銭" in state["html"] and state["stamp"] == call.get("/stamp").json["stamp"]
    fields = {field["id"]: field for field in state["fields"]}
    assert {"month", "issued", "subsidy.high", "subsidy.programme", "surcharge", "remarks"} < set(fields)
    assert set(fields[CRUDE]) == {"id", "keys", "group", "label", "value", "placeholder"}
    (problem,) = call("/state", {CRUDE: "739530"}).json["problems"]
    assert (problem["field"], problem["severity"]) == (CRUDE, "error")


def test_save_needs_the_base_that_state_gave(call):
    base, stamp = call("/state").json["base"], call.get("/stamp").json
    for forged in ("", hashlib.sha256(BOTH.encode()).hexdigest()):
        assert call("/save", {CRUDE: "74000"}, base=forged).status_code == 409
    assert call("/save", {CRUDE: "739530"}, base=base).status_code == 422
    assert call("/save", {CRUDE: "74000"}, base=base).json == {}
    assert Path("spec.yaml").read_text(encoding="utf-8") == BOTH.replace("73953", "74000")
    assert call("/save", {CRUDE: "74001"}, base=base).status_code == 409 and call.get("/stamp").json != stamp


def test_pdf_is_of_the_unsaved_edits(call):
    answer = call("/pdf", {CRUDE: "83953"}, view="press-release")
    assert (
        "▲8円38銭" in pdf_text(answer.data)
        and "press-release-2025-03.pdf" in answer.headers["Content-Disposition"]
    )
    assert call("/pdf", view="other").status_code == 422


def test_they_respect_the_seal(call):
    nencho.build("spec.yaml", seal=True, pdf=False)
    state = call("/state").json
    assert state["sealed"] and "sealed" in call("/save", {CRUDE: "74000"}, base=state["base"]).json["message"]
    assert call("/pdf", {CRUDE: "74000"}, view="press-release").status_code == 422
    write(spec_for("2025-04"))
    assert call("/save", {"month": "2025-03"}, base=call("/state").json["base"]).status_code == 422


def test_only_the_forms_fields_can_be_set_and_a_value_stays_a_value(call):
    shown = call("/state", {"profile": "other.yaml", "remarks": 'x"]\nissuer: 乙'}).json
    assert "サンプル電力株式会社" in shown["html"] and "issuer: 乙" in shown["html"]


def test_a_spec_that_cannot_be_read_shows_its_error(call):
    write("month: [")
    shown = call("/state").json
    assert shown["html"] is None and shown["problems"][0]["text"].startswith("spec.yaml:1:")
    assert "spec.yaml line 1" in call.get("/").text
