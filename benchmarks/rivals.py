"""The three things that are dragged. They run in the kernel, and each picture names the slider's step that it shows."""

from dataclasses import replace
from typing import Any

import ipywidgets

from course_lib.explore.kit.explorer import Explorer, Scene, all_explorers

from .heaviest import Sweep
from .pyplot_twin import twin


def _marked(sweep: Sweep) -> Explorer:
    explorer = all_explorers()[sweep.explorer]
    steps = {settings[sweep.slider]: step for step, settings in enumerate(sweep.positions())}

    def scene(**settings: Any) -> Scene:
        result, picture = explorer.scene(**settings)
        picture.alt = f"step={steps[settings[sweep.slider]]}; {picture.alt}"
        return result, picture

    return replace(explorer, scene=scene)


def ours(sweep: Sweep) -> Any:
    return _marked(sweep)(**sweep.positions()[0])


def floor(sweep: Sweep) -> Any:
    """A bare widget that sends the same SVG, drawn beforehand. It takes its styles from `ours`, on the same page."""
    scene = _marked(sweep).scene
    pictures = [scene(**settings)[1].svg(inline=True, styled=False) for settings in sweep.positions()]
    slider, view = ipywidgets.IntSlider(0, max=len(pictures) - 1), ipywidgets.HTML(pictures[0]).add_class("cl-view")
    slider.observe(lambda change: setattr(view, "value", pictures[change.new]), "value")
    return ipywidgets.VBox([slider, view]).add_class("cl-panel")


def baseline(sweep: Sweep) -> Any:
    return twin(all_explorers()[sweep.explorer], sweep.positions())
