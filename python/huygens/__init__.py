"""Huygens, an electromagnetic wave laboratory. A scenario is a dict, the path of a file, or a shared link.

>>> result = huygens.run(huygens.example("cardioid"))
>>> result["monitors"]["far"]["directivity"]
"""

from ._design import Layout, Optimum, Sweep, optimize, sweep
from ._errors import ResultWarning, ScenarioError
from ._problem import Problem
from ._run import Result, check, run, verify
from ._scenario import Scenario, example, examples, link, load
from ._show import show

__all__ = [
    "Layout",
    "Optimum",
    "Problem",
    "Result",
    "ResultWarning",
    "Scenario",
    "ScenarioError",
    "Sweep",
    "check",
    "example",
    "examples",
    "link",
    "load",
    "optimize",
    "run",
    "show",
    "sweep",
    "verify",
]
