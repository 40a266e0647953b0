from nbformat.v4 import new_code_cell

from tools.lab_driver import write_notebook

_PAUSED = "panel => [...panel.querySelectorAll('svg.cl svg')].map(svg => svg.animationsPaused())"
_NOTE_STATUSES = """() => {
    window.statuses = []
    jupyterapp.shell.currentWidget.sessionContext.statusChanged.connect((_, status) => statuses.push(status))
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
    page.mouse.down()
    page.mouse.move(handle.bounding_box()["x"] + 60, handle.bounding_box()["y"])
    lab.settle()
    assert held.locator("svg.cl").get_attribute("aria-label") != before
    assert set(held.evaluate(_PAUSED) + other.evaluate(_PAUSED)) == {True}
    page.mouse.up()
    assert set(held.evaluate(_PAUSED) + other.evaluate(_PAUSED)) == {False}

    lab.settle()
    page.evaluate(_NOTE_STATUSES)
    lab.notebook.get_by_role("button", name="slow").click()
    page.wait_for_function("statuses.length")
    (lab.workspace / "seen").touch()
    page.wait_for_function("statuses.length > 1")
    assert page.evaluate("statuses") == ["busy", "idle"]
