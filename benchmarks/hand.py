"""A mouse that does not wait for the page.

Playwright's own makes several round trips through the page for each move with a button down. On a busy page it
reports some 15 times a second, late, and its work competes with what is measured. This one only posts its moves.
"""

import json
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import count

import websocket
from playwright.sync_api import Browser, Page

from course_lib.cli.servers import LOOPBACK
from tools.lab_driver import chromium, free_port

_PERIOD_S = 1 / 125  # As a USB mouse reports.


@dataclass(frozen=True)
class Hand:
    browser: Browser
    devtools_port: int

    def drag(self, page: Page, x: float, y: float, pixels: float, seconds: float) -> float:
        """To the right, at a steady speed. Gives the `time.time()` at which it set off."""
        with closing(self._line_to(page)) as line:
            page.mouse.move(x, y)
            page.mouse.down()
            set_off, done, numbers = time.time(), 0.0, count()
            while done < 1:
                time.sleep(-(time.time() - set_off) % _PERIOD_S)
                done = min((time.time() - set_off) / seconds, 1)
                move = {"type": "mouseMoved", "x": x + done * pixels, "y": y, "button": "left", "buttons": 1}
                line.send(json.dumps({"id": next(numbers), "method": "Input.dispatchMouseEvent", "params": move}))
            for _ in range(next(numbers)):  # The button must not come up ahead of a move.
                line.recv()
            page.mouse.up()
        return set_off

    def _line_to(self, page: Page) -> websocket.WebSocket:
        session = page.context.new_cdp_session(page)
        target = session.send("Target.getTargetInfo")["targetInfo"]["targetId"]
        session.detach()
        address = f"ws://{LOOPBACK}:{self.devtools_port}/devtools/page/{target}"
        return websocket.create_connection(address, suppress_origin=True, http_no_proxy=[LOOPBACK])


@contextmanager
def hand_on_chromium() -> Iterator[Hand]:
    port = free_port()
    with chromium(f"--remote-debugging-port={port}") as browser:
        yield Hand(browser, port)
