from pathlib import Path

import anywidget
import traitlets


class Simulator(anywidget.AnyWidget):
    """A `<huygens-sim>` element."""

    _esm = (Path(__file__).parent / "widget.js").read_text(encoding="utf-8")
    scenario = traitlets.Dict().tag(sync=True)
    _attributes = traitlets.Dict().tag(sync=True)
    _scripts = traitlets.List(traitlets.Unicode()).tag(sync=True)

    def __repr__(self) -> str:
        # The usual one lists the scripts, and would put megabytes into the notebook.
        return f"Simulator({self.scenario.get('title', '')!r})"
