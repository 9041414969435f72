import json
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from ._run import check
from ._scenario import Parameters, Scenario, load

if TYPE_CHECKING:
    from ._widget import Simulator

SITE = Path(__file__).parent / "_site"


def show(
    scenario: Scenario,
    parameters: Parameters = None,
    *,
    editable: bool = False,
    panels: str = "about field sliders pattern plots",
    lang: Literal["en", "uk", "ru", "es", "de", "zh"] = "en",
    theme: Literal["light", "dark", "auto"] = "light",
) -> "Simulator":
    """The live simulator, for a notebook. It runs in the browser, and needs no network.

    Its `scenario` follows what the user changes, and assigning to it shows another.
    """
    # Importing IPython takes a second, which a script need not pay.
    from ._widget import Simulator

    if not SITE.is_dir():
        raise RuntimeError(
            "This copy of huygens was built without the page. Install Node.js, and pip install it again."
        )
    document = load(scenario, parameters)
    check(document)
    names = json.loads((SITE / "scripts.json").read_text(encoding="utf-8"))
    wanted = [name for name in names if not name.startswith("language-") or name == f"language-{lang}.js"]
    attributes = {"autoplay": "", "panels": panels, "lang": lang, "theme": theme} | (
        {"editable": ""} if editable else {}
    )
    scripts = [(SITE / name).read_text(encoding="utf-8") for name in wanted]
    return Simulator(scenario=document, _attributes=attributes, _scripts=scripts)
