"""An explorer's panel in ipywidgets."""

from collections.abc import Callable
from functools import partial
from typing import Any

import ipywidgets as w

from course_lib.explore.kit.controls import Description
from course_lib.explore.kit.panel import Panel, View
from course_lib.language import decimal_mark

from .bundle import widget_bundle

# Two rules spare a drag the rest of the chapter. A readout in the flow would have all cells laid out at each step.
# And a slider copies its cursor to the page's body when pressed, where any but `auto` restyles everything.
_STYLE = """<style>
.cl-panel{border:1px solid var(--jp-border-color2);border-radius:10px;padding:10px 14px;max-width:900px}
.cl-panel .widget-html-content{line-height:1.45;width:100%;font-size:14px}
.cl-panel .widget-label{text-align:left}
.cl-panel .widget-gridbox .widget-label{white-space:normal;line-height:1.05;height:auto;align-self:center;
overflow:visible}
.cl-panel .widget-slider{padding-right:60px}
.cl-panel .widget-readout{position:absolute;right:0;bottom:0;contain:strict;width:56px;min-width:0;padding:0}
.cl-panel .noUi-target,.cl-panel .noUi-target *{cursor:auto}
.cl-panel .slider-container{margin-left:0;margin-right:6px}
.cl-panel .widget-dropdown>select{appearance:auto;background-image:none;padding-right:4px;border-radius:6px}
.cl-panel>.widget-hbox{flex-wrap:wrap}
.cl-panel .jupyter-button{border-radius:6px;width:auto;min-width:var(--jp-widgets-inline-width-short)}
@media (max-width:520px){.cl-panel .widget-gridbox>*{flex-wrap:wrap;height:auto}
.cl-panel .widget-gridbox .widget-label{width:100%!important;line-height:2}.cl-panel .slider-container{margin-left:8px}
.cl-panel .widget-readout{bottom:-8px}}
.cl-sub{font-size:78%;vertical-align:-.3em;line-height:0}
.cl-panel :focus-visible{outline:2px solid var(--jp-brand-color1)!important;outline-offset:2px}
.cl-view{contain:content}
</style>"""
_COLUMNS = {"grid_template_columns": "repeat(auto-fit, minmax(min(390px, 100%), 1fr))", "grid_gap": "0 16px"}


def framed(title: str, *children: Any, style: str = "") -> Any:
    """`title` is HTML."""
    return w.VBox([w.HTML(f"{_STYLE}{style}<b>{title}</b>"), *children]).add_class("cl-panel")


def _input(control: Description, position: float) -> Any:
    common = {
        "value": position,
        # A widget's label loses its <sub> tags, but keeps a span.
        "description": control["label"].replace("<sub>", '<span class="cl-sub">').replace("</sub>", "</span>"),
        "description_allow_html": True,
        "tooltip": control["tooltip"] or None,
        "style": {"description_width": "210px"},
        "layout": {"width": "auto", "min_width": "0"},
    }
    stops = control["stops"]
    if control["type"] == "switch":
        return w.Dropdown(options=stops, **common)
    # A number can be typed into this kind of slider, but it writes a decimal point in any language.
    if "step" in control and (decimal_mark() == "." or not control["decimals"]):
        shown = f".{control['decimals']}f"
        return w.FloatSlider(min=stops[0][1], max=stops[-1][1], step=control["step"], readout_format=shown, **common)
    return w.SelectionSlider(options=stops, **common)


class PanelFront:
    def __init__(self, panel: Panel) -> None:
        self._panel, self._showing = panel, False
        layout, view = panel.describe(), panel.view()
        self.inputs = {one["name"]: _input(one, view["positions"][one["name"]]) for one in layout["controls"]}
        self.frame = w.HTML().add_class("cl-view")
        self.reset = w.Button(description=layout["buttons"]["reset"], icon="undo")
        self.explain = w.ToggleButton(description=layout["buttons"]["explain"], icon="list-ol")
        self.pause = w.ToggleButton(description=layout["buttons"]["pause"], icon="pause")
        self.solution = w.Output()
        self.widget = framed(
            layout["title"],
            w.GridBox(list(self.inputs.values()), layout=_COLUMNS),
            self.frame,
            w.HBox([self.reset, self.explain, self.pause]),
            self.solution,
            style=layout["style"],
        )
        self._show(view)
        for name, widget in self.inputs.items():
            self._on_change(widget, partial(self._move, name))
        self._on_change(self.explain, panel.explain)
        self._on_change(self.pause, panel.pause)
        self.reset.on_click(lambda _: self._show(panel.reset()))

    def _move(self, name: str, position: float) -> View:
        return self._panel.move({name: position})

    def _on_change(self, widget: Any, act: Callable[[Any], View]) -> None:
        def changed(change: Any) -> None:
            if not self._showing:
                self._show(act(change.new), widget)

        widget.observe(changed, "value")

    def _show(self, view: View, in_hand: Any = None) -> None:
        self._showing = True
        try:
            self.frame.value = view["frame"]
            for name, widget in self.inputs.items():
                # Setting the slider that is being dragged would pull it back.
                if widget is not in_hand:
                    widget.value = view["positions"][name]
            self.pause.value, self.pause.layout.display = view["paused"], None if view["can_pause"] else "none"
            self.explain.value, self.explain.disabled = bool(view["solution"]), not view["can_explain"]
            data = {"text/markdown": view["solution"].get("text/markdown")}
            output = {"output_type": "display_data", "data": data, "metadata": {}}
            self.solution.outputs = (output,) if view["solution"] else ()
        finally:
            self._showing = False

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return widget_bundle(self.widget, repr(self._panel), self._panel.still())
