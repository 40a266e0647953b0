from nbformat.v4 import new_code_cell

from course_lib.cli.servers import JUPYTER_FILES
from course_lib.explore.kit.explorer import all_explorers
from tools.lab_driver import write_notebook

_PAUSED = "panel => [...panel.querySelectorAll('svg.cl svg')].map(svg => svg.animationsPaused())"
_NOTE_STATUSES = """() => {
    window.statuses = []
    jupyterapp.shell.currentWidget.sessionContext.statusChanged.connect((_, status) => statuses.push(status))
}"""
_IN_HAND = next(JUPYTER_FILES.rglob("in_hand.js")).read_text(encoding="utf-8")
_HEIGHTS = """async ([script, heights]) => {
    const { takeInHand } = await import(`data:text/javascript,${encodeURIComponent(script)}`)
    const view = document.querySelector("div"), found = []
    takeInHand(view)
    for (const height of heights) {
        view.innerHTML = `<section style="height:${height}px"></section>`
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)
        found.push(view.offsetHeight)
    }
    return found
}"""
# Gives the frames that differ from what the browser makes of their text.
_PATCH_ALL = """async ([script, frames]) => {
    const { takeInHand } = await import(`data:text/javascript,${encodeURIComponent(script)}`)
    const [patched, fresh] = document.querySelectorAll("div")
    takeInHand(patched)
    return frames.flatMap((frame, at) => {
        patched.innerHTML = fresh.innerHTML = frame
        return patched.isEqualNode(fresh) && patched.innerHTML.length === fresh.innerHTML.length ? [] : [at]
    })
}"""
_GEARS = "from course_lib.explore.spur import meshing_pair\nmeshing_pair()"
# The button works until the test has seen the kernel busy.
_BUTTON = """import ipywidgets, pathlib, time
slow = ipywidgets.Button(description="slow")
@slow.on_click
def wait(_):
    while not pathlib.Path("seen").exists():
        time.sleep(0.05)
slow"""


def test_a_held_slider_stills_the_pictures_and_long_work_still_shows_as_busy(lab):
    write_notebook(lab.workspace / "drag.ipynb", *map(new_code_cell, (_BUTTON, _GEARS, _GEARS)))
    lab.open("drag.ipynb")
    lab.run_all()
    page, (held, other) = lab.page, lab.notebook.locator(".cl-panel").all()

    before = held.locator("svg.cl").get_attribute("aria-label")
    (handle := held.locator(".noUi-handle").first).hover()
    picture = held.locator("svg.cl").element_handle()
    page.mouse.down()
    page.mouse.move(handle.bounding_box()["x"] + 60, handle.bounding_box()["y"])
    lab.settle()
    assert held.locator("svg.cl").get_attribute("aria-label") != before
    assert picture.evaluate("svg => svg.isConnected")
    assert set(held.evaluate(_PAUSED) + other.evaluate(_PAUSED)) == {True}
    assert page.evaluate("document.body.style.cursor") == "auto"
    page.mouse.up()
    for panel in (held, other):
        page.wait_for_function(f"panel => !({_PAUSED})(panel).includes(true)", arg=panel.element_handle())

    lab.settle()
    page.evaluate(_NOTE_STATUSES)
    lab.notebook.get_by_role("button", name="slow").click()
    page.wait_for_function("statuses.length")
    (lab.workspace / "seen").touch()
    page.wait_for_function("statuses.length > 1")
    assert page.evaluate("statuses") == ["busy", "idle"]


def test_a_picture_patched_in_a_drag_is_the_picture_that_was_sent(page):
    frames = []
    for name in ("spur.meshing_pair", "planetary.fit_the_planets", "helical.slanting", "spur.map_of_shifts"):
        panel = (explorer := all_explorers()[name])()
        frames += [
            panel.move({control.name: control.position_of(end)})["frame"]
            for control in explorer.controls
            for end in (*control.ends, control.start)
        ]
        frames.append(panel.move({explorer.controls[0].name: "no number"})["frame"])
    assert "cl-impossible" in frames[-1]
    page.set_content("<div></div><div></div>")
    assert page.evaluate(_PATCH_ALL, [_IN_HAND, frames]) == []


def test_the_page_does_not_jump_back_until_the_slider_is_let_go(page):
    page.set_content("<div></div>")
    assert page.evaluate(_HEIGHTS, [_IN_HAND, [100, 160, 120]]) == [100, 160, 160]
    page.dispatch_event("div", "pointerup")
    page.wait_for_function("document.querySelector('div').offsetHeight === 120")
