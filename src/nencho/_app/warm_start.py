"""What the app gets ready as it starts, so that neither the first screen nor the first PDF has to wait."""

import threading

from flask import Flask

from nencho._base.i18n import LANGUAGES
from nencho._workspace.rendering import warm_up

_BROWSER_SECONDS = 5
"""How long a browser may take to ask for the first page."""
_QUIET_SECONDS = 0.4


def warm_home(app: Flask, address: str) -> bool:
    """Draw the home page for nobody. It returns whether the workspace has months to list."""
    client = app.test_client(use_cookies=False)
    answers = [client.get(f"/home?lang={language}", base_url=address) for language in LANGUAGES]
    return all(answer.status_code == 200 for answer in answers)


class RendererLoader(threading.Thread):
    """Loads the PDF renderer in the background. That slows whatever is being answered meanwhile."""

    def __init__(self, app: Flask) -> None:
        super().__init__(daemon=True)
        self.after_first_screen = False
        self._answered = threading.Event()
        app.teardown_request(lambda _error: self._answered.set())

    def run(self) -> None:
        patience: float = _BROWSER_SECONDS
        self._answered.clear()
        while self.after_first_screen and self._answered.wait(patience):
            self._answered.clear()
            patience = _QUIET_SECONDS
        warm_up()
