"""Real JupyterLab under headless Chromium, for the browser tests and for screenshots."""

import json
import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal
from urllib.error import HTTPError
from urllib.parse import quote

import nbformat
import psutil
from playwright.sync_api import Browser, Locator, Page, sync_playwright

from course_lib.cli.servers import LOOPBACK, lab_arguments, server_environment

PATIENCE_S = 300
NO_CHROMIUM = "Chromium is not on PATH; install it, or set COURSE_CHROMIUM to its program."
NOTEBOOK = ".jp-NotebookPanel:not(.lm-mod-hidden) .jp-Notebook"
_PANEL = "window.jupyterapp.shell.currentWidget"
QUIET_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]


def find_chromium() -> str | None:
    chosen = os.environ.get("COURSE_CHROMIUM")
    names = [chosen] if chosen else ["chromium", "chromium-browser", "google-chrome", "chrome", "msedge"]
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=find_chromium(), args=QUIET_FLAGS, timeout=PATIENCE_S * 1000
        )
        try:
            yield browser
        finally:
            browser.close()


def new_page(browser: Browser, *, dark: bool = False, width: int = 1100, height: int = 900) -> Page:
    page = browser.new_page(viewport={"width": width, "height": height}, color_scheme="dark" if dark else "light")
    page.set_default_timeout(PATIENCE_S * 1000)
    return page


def write_notebook(path: Path, *cells: Any) -> None:
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(nbformat.v4.new_notebook(cells=list(cells), metadata={"kernelspec": kernel}), path)


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        return int(probe.getsockname()[1])


def fetch(url: str) -> str:
    """A page of a local server, never through a proxy."""
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())
    with opener.open(url, timeout=PATIENCE_S) as reply:
        return str(reply.read().decode("utf-8"))


def private_jupyter(folder: Path) -> dict[str, str]:
    """Variables that keep a server's settings, layout and trust apart from the user's own."""
    names = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"]
    return {name: str(folder / name.lower()) for name in names}


@contextmanager
def serving(command: Sequence[str], port: int, environment: Mapping[str, str], log: Path) -> Iterator[None]:
    """Run a server until the block ends, then end it and whatever it started."""
    with log.open("wb") as output:
        process = subprocess.Popen(
            command,
            env={**os.environ, **environment},
            cwd=log.parent,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
    try:
        deadline = time.monotonic() + PATIENCE_S
        while not _listens(port):
            if process.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"The server did not start:\n{log.read_text(encoding='utf-8')}")
            time.sleep(0.2)
        yield
    finally:
        family = []
        with suppress(psutil.NoSuchProcess):
            parent = psutil.Process(process.pid)
            family = [parent, *parent.children(recursive=True)]
        for member in family:
            with suppress(psutil.NoSuchProcess):
                member.kill()
        process.wait()


def _listens(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((LOOPBACK, port)) == 0


class Lab:
    """One browser tab on one server. `page` is Playwright's; paths are relative to `workspace`."""

    def __init__(self, page: Page, workspace: Path, url: str, token: str) -> None:
        self.page, self.workspace, self.url, self.token = page, workspace, url, token

    @property
    def notebook(self) -> Locator:
        return self.page.locator(NOTEBOOK)

    def open(self, path: str) -> None:
        self._path = path
        self.page.goto(f"{self.url}/lab/tree/{quote(path)}?reset&token={self.token}")
        self.page.wait_for_function(
            f"path => window.jupyterapp && {_PANEL}?.context?.path === path && {_PANEL}.context.isReady",
            arg=path,
        )
        self.page.evaluate("async () => { await jupyterapp.restored; jupyterapp.shell.collapseLeft() }")
        self.page.locator("#jupyterlab-splash").wait_for(state="detached")
        self.settle()

    def reload(self) -> None:
        """Load the page again; what was not saved is lost, and the kernel lives on."""
        self.open(self._path)

    def run_all(self) -> None:
        self.page.evaluate("async () => { await jupyterapp.commands.execute('notebook:run-all-cells') }")
        self.settle()

    def restart_kernel(self) -> None:
        self.page.evaluate(f"async () => {{ await {_PANEL}.sessionContext.restartKernel() }}")
        self.settle()

    def save(self) -> None:
        self.page.evaluate(f"async () => {{ await {_PANEL}.context.save() }}")

    def settle(self) -> None:
        """Wait until the kernel has answered everything, and widgets, maths and pictures are drawn."""
        self.page.wait_for_function(f"{_PANEL}.sessionContext.session?.kernel?.connectionStatus === 'connected'")
        # The kernel works in order, so the reply to an empty request comes after all earlier work. A widget
        # holds its next message back until the last is answered, hence the second round.
        for _ in range(2):
            self.page.evaluate(
                f"""async () => {{
                    const kernel = {_PANEL}.sessionContext.session.kernel
                    await kernel.requestExecute({{code: '', silent: true}}).done
                }}"""
            )
            self.page.evaluate(_UNTIL_STILL, NOTEBOOK)

    def sliders(self, label: str | None = None) -> Locator:
        """The handles of all sliders, or of those whose label contains `label`."""
        return self.notebook.locator(".widget-slider", has_text=label).locator(".noUi-handle")

    def move_slider(self, handle: Locator, to: Literal["min", "max"] | int) -> None:
        """Move one of `sliders()` by keyboard: to an end, or by a number of steps."""
        if isinstance(to, int):
            keys = ["ArrowRight" if to > 0 else "ArrowLeft"] * abs(to)
        else:
            keys = ["Home" if to == "min" else "End"]
        for key in keys:
            handle.press(key)
        self.settle()

    def errors(self) -> list[str]:
        """Every traceback, message on standard error, broken widget and formula that failed to typeset."""
        faults = self.notebook.locator(
            "[data-mime-type='application/vnd.jupyter.stderr'],"
            " [data-mime-type='application/vnd.jupyter.error'], .jupyter-widgets-error-widget, mjx-merror"
        )
        dead = self.notebook.locator(".jp-OutputArea-output").get_by_text("Error displaying widget")
        return faults.or_(dead).all_text_contents()


# Still means: nothing is loading, and no element has come or gone for a few frames.
_UNTIL_STILL = """async selector => {
    const root = document.querySelector(selector)
    const pause = () => new Promise(done => setTimeout(() => requestAnimationFrame(done), 60))
    const rawMaths = () => [...root.querySelectorAll('.jp-RenderedLatex, .jp-RenderedMarkdown')]
        .some(node => /\\$[^$]+\\$/.test(node.textContent) && !node.querySelector('mjx-container, code'))
    const loading = () => root.textContent.includes('Loading widget...') || rawMaths()
        || [...root.querySelectorAll('img')].some(image => !image.complete)
    for (let still = 0, last = -1, turn = 0; still < 3 && turn < 400; turn++) {
        await pause()
        const count = root.getElementsByTagName('*').length
        still = count === last && !loading() ? still + 1 : 0
        last = count
    }
    await document.fonts.ready
}"""


@contextmanager
def running_lab(page: Page, workspace: Path, *, all_drawn: bool = True) -> Iterator[Lab]:
    """JupyterLab on `workspace`, set up as `course start` does. With `all_drawn` it draws cells out of view too."""
    port, token = free_port(), secrets.token_hex(16)
    with TemporaryDirectory(prefix="course-lab-", ignore_cleanup_errors=True) as name:
        private = Path(name)
        if all_drawn:
            _write_setting(private, "notebook-extension/tracker", {"windowingMode": "none", "scrollPastEnd": False})
        _write_setting(private, "docmanager-extension/plugin", {"autosave": False})
        environment = server_environment(workspace) | private_jupyter(private)
        environment |= {"JUPYTER_TOKEN": token, "JUPYTERLAB_SETTINGS_DIR": str(private / "settings")}
        command = [sys.executable, "-m", "jupyterlab", *lab_arguments(workspace, port)]
        command += ["--no-browser", "--expose-app-in-browser"]
        with serving(command, port, environment, private / "server.log"):
            page.on("dialog", lambda dialog: dialog.accept())
            yield Lab(page, workspace, f"http://{LOOPBACK}:{port}", token)


def _write_setting(private: Path, plugin: str, values: dict[str, Any]) -> None:
    path = private / "settings" / "@jupyterlab" / f"{plugin}.jupyterlab-settings"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(values), encoding="utf-8")


@contextmanager
def course_start(command: Sequence[str | Path], scratch: Path) -> Iterator[tuple[str, str]]:
    """Run a `course start` command line, and give the server's address and its token."""
    port, log = free_port(), scratch / "server.log"
    arguments = [*map(str, command), "--no-browser", f"--port={port}"]
    with serving(arguments, port, private_jupyter(scratch), log):
        url = f"http://{LOOPBACK}:{port}"
        # Any answer at all shows that the server has got past printing its address.
        with suppress(HTTPError):
            fetch(f"{url}/login")
        printed = re.findall(r"\.ipynb\?token=(\w+)", log.read_text(encoding="utf-8"))
        yield url, printed[0]
