"""The live site as a student meets it. Waking Python is what costs time, so each test tells a longer story."""

import json
import threading
from collections import Counter

from playwright.sync_api import expect

from course_lib.cli.main import main
from course_lib.explore.spur import meshing_pair
from course_lib.practice.forms import exercise
from course_lib.practice.store import workspace_store
from tools.lab_driver import PATIENCE_S

expect.set_options(timeout=PATIENCE_S * 1000)
START, EXERCISES = "course/notebooks/00_start_here.html", "course/exercises/01_transmissions.html"
FULL = "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }"
BLOCKED = "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('', 'SecurityError') }})"
# The site forbids the `eval` that the driver's own waiting needs.
UNTIL_IMAGES_MOVE = """async wanted => {
    const move = () => [...document.querySelectorAll("img[src^='data:image/svg']")]
        .some(image => atob(image.src.split(",")[1]).includes("<animate"))
    for (let turn = 0; move() !== wanted; turn++) {
        if (turn > 600) throw new Error(`Images move: ${move()}`)
        await new Promise(later => setTimeout(later, 100))
    }
}"""
IS_SOON_PAUSED = """async (svg, wanted) => {
    for (let turn = 0; svg.animationsPaused() !== wanted && turn < 600; turn++) {
        await new Promise(later => setTimeout(later, 100))
    }
    return svg.animationsPaused()
}"""


def opened(context, url, script=""):
    page = context.new_page()
    if script:
        page.add_init_script(script)
    page.goto(url)
    return page


def form(page, exercise_id):
    return page.locator(".cl-form", has=page.get_by_text(f"Exercise {exercise_id}"))


def answer(shown, text, place=0):
    shown.get_by_role("textbox").nth(place).fill(text)
    shown.get_by_role("textbox").nth(place).press("Enter")


def press(shown, label):
    shown.get_by_role("button", name=label).click()


def saved_file(page, path):
    with page.expect_download() as download:
        press(page, "Save progress to a file")
    download.value.save_as(path)
    return path


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_first_visit_on_a_phone_then_offline_then_a_new_version(server, phone):
    python, numpy = (server.held.setdefault(name, threading.Event()) for name in ("wasm.bin", "numpy.bin"))
    start, in_motion = server.folder / START, meshing_pair().shown[1]._repr_html_()
    start.write_bytes(start.read_bytes().replace(b"</main>", f"{in_motion}</main>".encode()))
    page = opened(phone, server.url + START)
    panel, bicycle = page.locator(".cl-panel").first, form(page, "1-D")
    expect(page.locator("#live-notice")).to_contain_text("Waking up")
    expect(panel.locator("img")).to_be_visible()
    page.evaluate(UNTIL_IMAGES_MOVE, False)
    bicycle.get_by_role("textbox").first.fill("20")
    page.reload()
    expect(bicycle.get_by_role("textbox").first).to_have_value("20")
    press(bicycle, "Check")
    panel.get_by_role("slider").first.press("Home")

    python.set()
    here = exercise("1-D")
    here.act("type", "n2", "20")
    here.act("check")
    assert "upside down" in here.marks["n2"].explanation
    expect(bicycle.locator(".cl-note.cl-wrong").first).to_contain_text("upside down")
    answer(bicycle, "3,0 1/s")
    expect(bicycle).to_contain_text("Solved")
    at_first = server.sent
    server.sent = [path for path in server.sent if "/live/" in path and path.endswith(".bin")]
    server.sent = list(dict.fromkeys(server.sent))  # The reload cut the first downloads short.

    numpy.set()
    teeth = panel.get_by_role("textbox").first
    expect(panel.locator("svg.cl")).to_contain_text(f"= {teeth.input_value()}")
    expect(panel).to_contain_text("fails")
    teeth.fill("23,0")
    teeth.press("Enter")
    expect(panel.locator("svg.cl")).to_contain_text("= 23")
    panel.get_by_role("slider").first.press("ArrowRight")
    expect(panel.locator("svg.cl")).to_contain_text("= 24")
    press(panel, "Full solution")
    expect(panel.locator("table mjx-container").first).to_be_visible()
    assert fits(page)
    press(panel, "Reset")
    expect(teeth).to_have_value("18")
    page.evaluate(UNTIL_IMAGES_MOVE, True)
    for event, is_paused in (("pointerdown", True), ("pointerup", False)):
        panel.get_by_role("slider").first.dispatch_event(event)
        assert panel.locator("svg.cl svg").first.evaluate(IS_SOON_PAUSED, is_paused) == is_paused
    press(panel, "Stop motion")
    expect(panel.locator("animateTransform")).to_have_count(0)

    expect(page.locator("#offline")).to_contain_text("works offline")
    assert [path for path in (*at_first, *server.sent) if "/cs/" in path or path.endswith("-cs.bin")] == []
    page.goto(server.url + EXERCISES)
    expect(form(page, "1-D")).to_contain_text("Solved")
    assert [path for path, times in Counter(server.sent).items() if times > 1] == []

    server.is_down = True
    phone.set_offline(True)
    page.reload()
    bicycle = form(page, "1-D")
    expect(bicycle.get_by_role("textbox").first).to_have_value("3,0 1/s")
    page.get_by_role("link", name="Česky").click()
    expect(page.locator("#live-notice")).to_contain_text("not on this device yet")
    press(page, "Close")
    press(bicycle, "Same problem, new numbers")
    expect(bicycle.get_by_role("textbox").first).to_have_value("")
    for label in ("Hint", "Next hint", "Next hint", "Whole solution"):
        press(bicycle, label)
        expect(bicycle.locator("xpath=..")).to_have_attribute("aria-busy", "false")
    expect(bicycle.locator(".cl-revealed mjx-container").first).to_be_visible()
    quiz = form(page, "1-1")
    quiz.get_by_role("combobox").first.select_option(index=1)
    press(quiz, "Check")
    expect(quiz.locator(".cl-verdict")).to_have_count(1)
    assert fits(page)

    site = server.folder / "course"
    start.write_bytes(start.read_bytes().replace(b"</h1>", b", second edition</h1>", 1))
    listed = f'"{START.removeprefix("course/")}": "'.encode()
    (site / "offline.js").write_bytes((site / "offline.js").read_bytes().replace(listed, listed + b"2", 1))
    server.is_down = False
    phone.set_offline(False)
    page.goto(server.url + START)
    expect(page.locator("h1")).to_contain_text("second edition")
    expect(page.locator("#offline")).to_contain_text("works offline")
    server.is_down = True
    page.reload()
    expect(page.locator("h1")).to_contain_text("second edition")
    expect(form(page, "1-D").get_by_role("combobox")).to_have_value("1")


def test_two_tabs_a_full_storage_and_the_way_to_a_workspace_and_back(server, phone, tmp_path):
    link = f"{server.url}course/task/#1-C,1-D,2-1"
    one = opened(phone, link)
    answer(form(one, "1-C"), "2,325")
    expect(form(one, "1-C")).to_contain_text("Right so far: 1 of 2")
    expect(form(one, "2-1").locator("svg.cl")).to_be_visible()
    two = opened(phone, link)
    answer(form(two, "1-C"), "619", place=1)
    expect(form(one, "1-C")).to_contain_text("Solved")
    two.close()

    one.evaluate(f"() => {{ {FULL} }}")
    answer(form(one, "1-D"), "180")
    expect(form(one, "1-D")).to_contain_text("Solved")
    expect(form(one, "1-D")).to_contain_text("storage is full or blocked")
    press(one, "Close")
    assert main(["progress", "--load", str(saved_file(one, tmp_path / "phone.json"))]) == 0
    assert [workspace_store().load(name).rounds[0].solved for name in ("1-C", "1-D")] == [True, True]
    one.close()

    exercise("1-1").act("write", "words", "Řemen <b>prokluzuje</b>")
    assert main(["progress", "--save", str(tmp_path / "lab.json")]) == 0
    page = opened(phone, f"{server.url}course/task/#1-1,1-D,<i>9-99</i>", BLOCKED)
    expect(page.locator("#task")).to_contain_text("There is no exercise")
    assert page.locator("#task .live-status i").count() == 0
    page.locator("[type=file]").set_input_files({"name": "photo.jpg", "mimeType": "image/jpeg", "buffer": b"\xff\xd8"})
    expect(page.locator("#progress-file")).to_contain_text("photo.jpg is damaged or is no saved progress")
    page.locator("[type=file]").set_input_files(tmp_path / "lab.json")
    expect(form(page, "1-1").locator("textarea")).to_have_value("Řemen <b>prokluzuje</b>")
    expect(form(page, "1-D")).to_contain_text("Solved")
    expect(page.locator("#progress-file")).to_contain_text("storage is full or blocked")
    press(page, "Close")
    assert json.loads(saved_file(page, tmp_path / "again.json").read_bytes())["exercises"].keys() == {
        "1-1",
        "1-C",
        "1-D",
    }


def test_a_download_that_was_cut_short_is_named_and_what_was_typed_stays(server, phone):
    (pack,) = server.folder.rglob("*-course.bin")
    pack.write_bytes(pack.read_bytes()[:-100])
    page = opened(phone, server.url + EXERCISES)
    expect(page.locator("#live-notice")).to_contain_text("could not be downloaded")
    answer(form(page, "1-D"), "180")
    with page.expect_navigation():
        press(page, "Reload")
    expect(form(page, "1-D").get_by_role("textbox").first).to_have_value("180")


def test_a_page_opened_from_a_disk_can_be_read_and_says_so(built, phone):
    page = opened(phone, (built / START).as_uri())
    expect(page.locator("#live-notice")).to_contain_text("opened from a disk")
    expect(page.locator(".live img").first).to_be_visible()
    expect(page.locator("mjx-container").first).to_be_attached()
