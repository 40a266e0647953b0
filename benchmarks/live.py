"""The live site in Chromium: from cold beside bare Pyodide, and a drag beside the same drag in JupyterLab."""

import json
import shutil
import statistics
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from nbformat.v4 import new_code_cell
from playwright.sync_api import Browser, Page

from course_lib.core.fronts import RECIPE
from course_lib.explore.kit.controls import Switch
from course_lib.explore.kit.explorer import all_explorers
from course_lib.site import contents
from course_lib.site.building import build_site
from course_lib.site.live import runtime
from course_lib.site.live.files import live_files
from course_lib.site.pages import page_html
from tools.lab_driver import PATIENCE_S, Lab, new_page, running_lab, write_notebook
from tools.pyodide_for_tests import runtime_folder
from tools.site_server import Server, serving

from .drag import SWEEP_S, Seen, in_cell, there_and_back
from .hand import Hand, hand_on_chromium
from .heaviest import Sweep, heaviest
from .measuring import ROOT, Row

_ROUNDS = 3
_MOST_MEGABYTES = 7
# The first chapter's exercises, and those of the chapter that has most.
_EXERCISES = ("exercises/01_transmissions.html", "exercises/06a_spur_gears.html")

_BARE_PAGE = """<p id="printed" hidden>Printed</p><script>
const worker = new Worker("worker.js" + location.search, {type: "module"})
worker.onmessage = () => printed.hidden = false
</script>"""
_BARE_WORKER = """import {loadPyodide} from "./pyodide.mjs"
const packages = location.search ? ["numpy"] : []
const pyodide = await loadPyodide({packages, stdout: line => line === "printed" && postMessage(line)})
pyodide.runPython(packages.map(name => `import ${name}; `).join("") + "print('printed')")"""

# Each picture names the step that it shows, as those of `rivals.py` do.
_NAME_STEPS = """(([slider, stops]) => {
    const parse = JSON.parse
    JSON.parse = text => {
        const reply = parse(text), view = reply?.value
        if (!view?.frame) return reply
        view.frame = view.frame.replace('aria-label="', `$&step=${stops.indexOf(view.positions[slider])}; `)
        return reply
    }
})"""


def _first_answer(page: Page) -> None:
    field = page.locator(".cl-numbers input").first
    field.fill("1")
    field.press("Enter")
    page.locator(".cl-verdict").first.wait_for()


def _first_slider(page: Page) -> None:
    page.get_by_role("slider").first.press("ArrowRight")
    page.locator(".live[aria-busy=false] .cl-view svg").first.wait_for()


def _printed(page: Page) -> None:
    page.locator("#printed").wait_for()


def _cold(browser: Browser, server: Server, path: str, finish: Callable[[Page], None]) -> tuple[float, list[str]]:
    """The milliseconds and the files that a browser with empty caches takes."""
    page = new_page(browser)
    server.sent.clear()
    start = time.perf_counter()
    page.goto(server.url + path, wait_until="commit")
    finish(page)
    taken = 1000 * (time.perf_counter() - start), list(server.sent)
    page.context.close()
    return taken


def _cold_rows(browser: Browser, server: Server) -> Iterator[Row]:
    visits = [
        ("bare/", _printed),
        *((path, _first_answer) for path in _EXERCISES),
        ("bare/?numpy", _printed),
        ("notebooks/00_start_here.html", _first_slider),
    ]
    runs = list(zip(*([_cold(browser, server, *visit) for visit in visits] for _ in range(_ROUNDS)), strict=True))
    bare, *answers, with_numpy, slider = (statistics.median(taken for taken, _ in run) for run in runs)
    for path, taken in zip(_EXERCISES, answers, strict=True):
        yield Row(f"Cold page to the first marked answer (`{path}`), beside bare Pyodide", taken, bare, 1.5)
    bare_size, *sizes = (server.gzipped_bytes(min((files for _, files in run), key=len)) / 1e6 for run in runs[:3])
    what = f"Its download, gzipped; the target is {_MOST_MEGABYTES} MB"
    yield Row(what, max(sizes), bare_size, _MOST_MEGABYTES / bare_size, "MB")
    yield Row("Cold page to the first live slider, beside bare Pyodide with NumPy", slider, with_numpy, 1.5)


def _drag_row(hand: Hand, server: Server, lab: Lab, sweep: Sweep) -> Row:
    explorer, positions = all_explorers()[sweep.explorer], sweep.positions()
    place = [one.name for one in explorer.controls if not isinstance(one, Switch)].index(sweep.slider)
    setup = f"import sys; sys.path.insert(0, {str(ROOT)!r})\nfrom benchmarks.rivals import Sweep, ours\n"
    write_notebook(lab.workspace / "drag.ipynb", new_code_cell(f"{setup}ours({sweep!r})"))
    lab.open("drag.ipynb")
    lab.run_all()
    cell = lab.notebook.locator(".jp-CodeCell").first

    panel = explorer(**positions[0])
    output = {"data": {"text/html": panel.still()}, "metadata": {RECIPE: panel.recipe}}
    alone = contents.Page.of(
        "notebooks/drag.ipynb", [{"cell_type": "code", "source": "", "metadata": {}, "outputs": [output]}]
    )
    live = live_files(runtime.from_folder(runtime_folder()))
    (server.folder / alone.path(".html")).write_text(page_html(alone, [alone], live), encoding="utf-8")
    # The driver's waiting needs `eval`, and the course must not be fetched for offline use in the middle of a drag.
    page = hand.browser.new_page(viewport=lab.page.viewport_size, bypass_csp=True, service_workers="block")
    page.set_default_timeout(PATIENCE_S * 1000)
    page.add_init_script(f"{_NAME_STEPS}({json.dumps([sweep.slider, [at[sweep.slider] for at in positions]])})")
    page.goto(server.url + alone.path(".html"))
    page.locator(".cl-view svg").first.wait_for()
    track = page.get_by_role("slider").nth(place).bounding_box()
    assert track
    half_thumb = 8

    def drag(way: int) -> float:
        reach = track["width"] / 2 - half_thumb
        x, y = track["x"] + track["width"] / 2 - way * reach, track["y"] + track["height"] / 2
        return hand.drag(page, x, y, 2 * way * reach, SWEEP_S)

    ours, theirs = list[Seen](), list[Seen]()
    for _ in range(_ROUNDS):
        theirs += in_cell(hand, cell, place, len(positions) - 1)
        ours += there_and_back(page.locator(".live"), drag, len(positions) - 1)
    lag, baseline = (statistics.median(seen.lag_ms for seen in drags) for drags in (ours, theirs))
    return Row(f"Lag in a drag of the heaviest drawing (`{sweep.explorer}`), beside JupyterLab", lag, baseline, 1)


def rows() -> Iterator[Row]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder, hand_on_chromium() as hand:
        site, workspace = Path(folder, "site"), Path(folder, "workspace")
        build_site(site, solutions=False, runtime=lambda: runtime.from_folder(runtime_folder()))
        shutil.copytree(runtime_folder(), site / "bare")
        (site / "bare" / "index.html").write_text(_BARE_PAGE, encoding="utf-8")
        (site / "bare" / "worker.js").write_text(_BARE_WORKER, encoding="utf-8")
        workspace.mkdir()
        with serving(site) as server:
            yield from _cold_rows(hand.browser, server)
            sweep = heaviest()["drawing", "milliseconds"]
            with running_lab(new_page(hand.browser), workspace) as lab:
                yield _drag_row(hand, server, lab, sweep)
