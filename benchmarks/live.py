"""The live site in Chromium: from cold beside bare Pyodide, and a drag beside the same drag in JupyterLab."""

import json
import shutil
import statistics
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, Page

from course_lib.core.fronts import RECIPE
from course_lib.explore.kit.explorer import all_explorers
from course_lib.site import contents
from course_lib.site.building import build_site
from course_lib.site.live import runtime
from course_lib.site.live.files import live_files
from course_lib.site.pages import page_html
from tools.lab_driver import chromium, new_page, running_lab
from tools.pyodide_for_tests import runtime_folder
from tools.site_server import Server, serving

from .drag import Track, in_cell, in_turns, run_rivals
from .hand import open_desk
from .heaviest import Sweep, heaviest
from .measuring import Row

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
_GRIP = """(cell, place, way) => {
    const track = cell.querySelectorAll('input[type=range]')[place].getBoundingClientRect(), halfThumb = 8
    const reach = way * (track.width / 2 - halfThumb)
    return [track.x + track.width / 2 - reach, track.y + track.height / 2, 2 * reach]
}"""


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


def _open_alone(page: Page, server: Server, sweep: Sweep) -> None:
    """A page of the live site that holds nothing but the explorer."""
    positions = sweep.positions()
    panel = all_explorers()[sweep.explorer](**positions[0])
    output = {"data": {"text/html": panel.still()}, "metadata": {RECIPE: panel.recipe}}
    alone = contents.Page.of(
        "notebooks/drag.ipynb", [{"cell_type": "code", "source": "", "metadata": {}, "outputs": [output]}]
    )
    live = live_files(runtime.from_folder(runtime_folder()))
    (server.folder / alone.path(".html")).write_text(page_html(alone, [alone], live), encoding="utf-8")
    # The course must not be fetched for offline use in the middle of a drag.
    page.add_init_script("navigator.serviceWorker.register = () => new Promise(() => {})")
    page.add_init_script(f"{_NAME_STEPS}({json.dumps([sweep.slider, [at[sweep.slider] for at in positions]])})")
    page.goto(server.url + alone.path(".html"))
    page.locator(".cl-view svg").first.wait_for()


def _drag_row(server: Server, workspace: Path, sweep: Sweep) -> Row:
    with open_desk() as desk, running_lab(desk.new_page(), workspace) as lab:
        run_rivals(lab, sweep, ["ours"])
        _open_alone(page := desk.new_page(), server, sweep)
        on_site, in_lab = desk.hand_over(page, lab.page)
        live = Track(on_site, "document.querySelector('.live')", sweep.place(), sweep.steps(), _GRIP)
        ours, theirs = in_turns([live, in_cell(in_lab, 0, sweep.place(), sweep)])
    what = f"Lag in a drag of the heaviest drawing (`{sweep.explorer}`), beside JupyterLab"
    return Row(what, ours.lag_ms, theirs.lag_ms, 1)


def rows() -> Iterator[Row]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        site, workspace = Path(folder, "site"), Path(folder, "workspace")
        build_site(site, solutions=False, runtime=lambda: runtime.from_folder(runtime_folder()))
        shutil.copytree(runtime_folder(), site / "bare")
        (site / "bare" / "index.html").write_text(_BARE_PAGE, encoding="utf-8")
        (site / "bare" / "worker.js").write_text(_BARE_WORKER, encoding="utf-8")
        workspace.mkdir()
        with serving(site) as server:
            with chromium() as browser:
                yield from _cold_rows(browser, server)
            yield _drag_row(server, workspace, heaviest()["drawing", "milliseconds"])
