"""One explorer in use: where its controls stand, and the HTML that follows from that.

A front builds what `describe` lists, calls a method for each thing that the reader does, and shows the `View` that
comes back. Both are data that JSON can carry.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypedDict

from course_lib.core.errors import CourseError
from course_lib.core.fronts import Fronted
from course_lib.core.notation import rich
from course_lib.core.solution import as_html, as_markdown
from course_lib.language import joined, tr
from course_lib.storage.tables import holding_tables

from . import readout
from .controls import Description

if TYPE_CHECKING:
    from .explorer import Explorer, Scene


class Layout(TypedDict):
    style: str
    title: str
    """HTML, like the style."""
    controls: list[Description]
    buttons: dict[str, str]
    """The text of each, by the name of the method that it calls."""


class View(TypedDict):
    positions: dict[str, float]
    frame: str
    """HTML: the picture with its key values and verdicts, or why there is none."""
    paused: bool
    can_pause: bool
    can_explain: bool
    solution: dict[str, str]
    """By media type: Markdown with LaTeX, and HTML that needs no typesetting. Empty while it is closed."""


class Panel(Fronted):
    front_name = "explorer.PanelFront"
    shown: Scene | CourseError

    def __init__(self, explorer: Explorer, start: Mapping[str, Any]) -> None:
        self._explorer, self._start = explorer, start
        self._paused = self._explained = self._animated = False
        self._height = 300
        self._stand_at(start)

    def describe(self) -> Layout:
        buttons = {"reset": tr("Reset"), "explain": tr("Full solution"), "pause": tr("Stop motion")}
        return {
            "style": readout.STYLE,
            "title": rich(self._explorer.title),
            "controls": [control.describe(self._start[control.name]) for control in self._explorer.controls],
            "buttons": {name: str(text) for name, text in buttons.items()},
        }

    def move(self, positions: Mapping[str, object]) -> View:
        """The controls that are not named stay where they are, and so do all if one position does not exist."""
        try:
            moved = {name: self._explorer.control(name).setting_at(at) for name, at in positions.items()}
        except CourseError as error:
            self.shown = error
        else:
            self._stand_at(self.settings | moved)
        return self.view()

    def reset(self) -> View:
        self._stand_at(self._start)
        return self.view()

    def pause(self, paused: bool) -> View:
        self._paused = paused
        return self.view()

    def explain(self, explained: bool) -> View:
        self._explained = explained
        return self.view()

    def view(self) -> View:
        solution: dict[str, str] = {}
        if isinstance(self.shown, CourseError):
            frame = readout.impossible(self.shown, self._height)
        else:
            result, picture = self.shown
            svg = picture.svg(inline=True, motion=not self._paused, styled=False)
            frame = f'<div style="text-align:center">{svg}</div>{readout.live(result, self._explorer.values)}'
            self._height, self._animated = picture.height, "<animate" in svg
            if self._explained:
                solution = {"text/markdown": str(as_markdown(result)), "text/html": as_html(result)}
        return {
            "positions": {one.name: one.position_of(self.settings[one.name]) for one in self._explorer.controls},
            "frame": frame,
            "paused": self._paused,
            "can_pause": self._paused or self._animated,
            "can_explain": not isinstance(self.shown, CourseError),
            "solution": solution,
        }

    def still(self) -> str:
        """The HTML that stands in for the controls where nothing runs."""
        picture = "" if isinstance(self.shown, CourseError) else self.shown[1]._repr_html_()
        return (
            f"<p><b>{rich(self._explorer.title)}</b></p>{picture}<p>{'<br>'.join(map(rich, self._lines()))}</p>"
            f'<p class="cl-run-me"><i>{rich(tr("Run the notebook to get the sliders."))}</i></p>'
        )

    def __repr__(self) -> str:
        return joined([self._explorer.title, *self._lines()], "\n")

    def _lines(self) -> list[str]:
        if isinstance(self.shown, CourseError):
            return [str(self.shown)]
        return readout.plain(self.shown[0], self._explorer.values)

    def _stand_at(self, settings: Mapping[str, Any]) -> None:
        self.settings = dict(settings)
        # Typesetting at every move would freeze the page, so the solution closes until asked for again.
        self._explained = False
        try:
            with holding_tables():
                self.shown = self._explorer.scene(**settings)
        except CourseError as error:
            self.shown = error
