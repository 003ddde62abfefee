"""Approval and handover: the names that sealing asks for, and the zip that a clerk files."""

from flask import Blueprint, Response, abort

from nencho._api.approval import NAME_LIMIT, read_person
from nencho._api.verify import StoredMonth
from nencho._app.app_state import app_state
from nencho._app.download_names import download_name, zip_name
from nencho._app.files import attachment
from nencho._app.messages import plain_message
from nencho._app.screens import Posted
from nencho._app.words import say
from nencho._base.problems import InputError, Problem
from nencho._workspace.approvals import last_approval
from nencho._workspace.bundle import handover_bundle, handover_files
from nencho._workspace.records import record_of
from nencho._workspace.workspace import Entry

routes = Blueprint("handover", __name__)
_ROLES = ("prepared_by", "approved_by")


def posted_names(posted: Posted) -> dict[str, str]:
    """By role. The dialog posts both, and another program may post neither."""
    names = {}
    for role in _ROLES:
        if role in posted.values:
            try:
                names[role] = read_person(posted[role])
            except ValueError as error:
                cause = plain_message(Problem(error.args[0]))
                message = say("approval.wrong", role=say(f"approval.{role}"), cause=cause)
                raise InputError(Problem(message, field=role)) from None
    return names


@routes.app_template_global()
def name_fields(entry: Entry) -> list[tuple[str, str, int]]:
    """Each role, with last time's name and the most characters that a name may have."""
    last = last_approval(entry.folder.parent)
    return [(role, getattr(last, role, None) or "", NAME_LIMIT) for role in _ROLES]


def _name_in_zip(stored: StoredMonth, file: str) -> str:
    return download_name(file, stored.month, stored.revision or 1)


@routes.app_template_global()
def handover_names(stored: StoredMonth) -> list[str]:
    return [_name_in_zip(stored, file) for file in handover_files(stored)]


@routes.get("/handover/<path:name>")
def archive(name: str) -> Response:
    entry = app_state().entry(name)
    stored = entry.stored
    if stored is None or not entry.sealed:
        abort(404)
    data = handover_bundle(stored, lambda file: _name_in_zip(stored, file), entry.spec)
    record = record_of(stored)
    return attachment(data, zip_name(record.release.issuer, stored.month, record.revision), "application/zip")
