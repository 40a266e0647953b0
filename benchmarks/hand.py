"""A mouse on a page that no test driver watches.

While Playwright is attached, the browser copies every message of a kernel to it, pictures and all, and its mouse
waits for the page at each move. Both compete with what is measured. So Playwright only sets a page up, and then leaves.
"""

import json
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import websocket
from playwright.sync_api import Page, sync_playwright

from course_lib.cli.servers import LOOPBACK
from tools.lab_driver import NO_CHROMIUM, PATIENCE_S, QUIET_FLAGS, find_chromium, free_port, serving

_PERIOD_S = 1 / 125  # As a USB mouse reports.
_FLAGS = (
    "--headless",
    "--window-size=1100,1040",
    "--no-first-run",
    "--no-sandbox",
    "--no-proxy-server",
    "--disable-component-update",
    "--disable-dev-shm-usage",
    "--disable-extensions",
)


class Hand:
    """On one tab, over a bare DevTools line."""

    def __init__(self, line: websocket.WebSocket) -> None:
        self._line, self._numbers = line, count()

    def evaluate(self, expression: str) -> Any:
        reply = self._ask("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        if "exceptionDetails" in reply:
            raise RuntimeError(reply["result"].get("description"))
        return reply["result"].get("value")

    def wait_until(self, expression: str) -> None:
        deadline = time.monotonic() + PATIENCE_S
        while not self.evaluate(expression):
            if time.monotonic() > deadline:
                raise TimeoutError(expression)
            time.sleep(0.2)

    def bring_to_front(self) -> None:
        self._ask("Page.bringToFront")

    def drag(self, x: float, y: float, pixels: float, seconds: float) -> float:
        """To the right, at a steady speed. Gives the `time.time()` at which it set off."""
        mouse, held = "Input.dispatchMouseEvent", {"y": y, "button": "left", "buttons": 1}
        self._ask(mouse, type="mouseMoved", x=x, y=y)
        self._ask(mouse, type="mousePressed", x=x, clickCount=1, **held)
        set_off, done = time.time(), 0.0
        while done < 1:
            time.sleep(-(time.time() - set_off) % _PERIOD_S)
            done = min((time.time() - set_off) / seconds, 1)
            self._post(mouse, type="mouseMoved", x=x + done * pixels, **held)
        self._ask(mouse, type="mouseReleased", x=x + pixels, y=y, button="left", clickCount=1)
        return set_off

    def _post(self, method: str, **params: Any) -> int:
        self._line.send(json.dumps({"id": (number := next(self._numbers)), "method": method, "params": params}))
        return number

    def _ask(self, method: str, **params: Any) -> Any:
        number = self._post(method, **params)
        while (reply := json.loads(self._line.recv())).get("id") != number:
            pass
        if "error" in reply:
            raise RuntimeError(f"{method}: {reply['error']}")
        return reply["result"]


class Desk:
    """A Chromium that outlives its driver."""

    def __init__(self, port: int, closing_down: ExitStack) -> None:
        self._port, self._closing_down = port, closing_down
        playwright = closing_down.enter_context(sync_playwright())
        self._driven = playwright.chromium.connect_over_cdp(f"http://{LOOPBACK}:{port}")

    def new_page(self) -> Page:
        page = self._driven.contexts[0].new_page()
        page.set_default_timeout(PATIENCE_S * 1000)
        return page

    def hand_over(self, *pages: Page) -> list[Hand]:
        """A hand on each. Playwright leaves, so no `Page` works after this."""
        infos = [page.context.new_cdp_session(page).send("Target.getTargetInfo")["targetInfo"] for page in pages]
        self._driven.close()
        return [self._hand_on(info["targetId"]) for info in infos]

    def _hand_on(self, target: str) -> Hand:
        address = f"ws://{LOOPBACK}:{self._port}/devtools/page/{target}"
        line = websocket.create_connection(address, PATIENCE_S, suppress_origin=True, http_no_proxy=[LOOPBACK])
        return Hand(self._closing_down.enter_context(closing(line)))


@contextmanager
def open_desk() -> Iterator[Desk]:
    program, port = find_chromium(), free_port()
    if not program:
        raise RuntimeError(NO_CHROMIUM)
    with ExitStack() as stack:
        profile = stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True))
        command = [program, *QUIET_FLAGS, *_FLAGS, f"--user-data-dir={profile}", f"--remote-debugging-port={port}"]
        stack.enter_context(serving([*command, "about:blank"], port, {}, Path(profile, "chromium.log")))
        yield Desk(port, stack)
