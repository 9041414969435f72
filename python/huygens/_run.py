"""Single runs."""

import json
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _native
from ._errors import warn
from ._progress import Progress, reporter
from ._scenario import Parameters, Scenario, text_of

if TYPE_CHECKING:
    import skrf


def with_arrays(value: Any) -> Any:
    """Turns lists of numbers into arrays, of as many axes as their lengths allow. A missing number becomes NaN."""
    if isinstance(value, dict):
        return {key: each if key == "warnings" else with_arrays(each) for key, each in value.items()}
    if not isinstance(value, list):
        return value
    kinds = set(map(type, value))
    if kinds <= {int, float, type(None)}:
        return np.array(value, dtype=int if kinds == {int} else float)
    items = [with_arrays(each) for each in value]
    is_block = all(isinstance(each, np.ndarray) and each.shape == items[0].shape for each in items)
    return np.stack(items) if is_block else items


class Result(dict[str, Any]):
    """The keys of a result, with NumPy arrays for lists of numbers."""

    hertz: float
    """The scenario's unit of frequency."""

    def to_network(self, monitor: str | None = None) -> "skrf.Network":
        """An `s_parameters` or a `port` monitor, for scikit-rf. Without a name, the only one there is."""
        try:
            import skrf
        except ImportError as error:
            raise ImportError("to_network needs scikit-rf: pip install scikit-rf") from error
        monitors = self["monitors"]
        matrices, ports = ([name for name, each in monitors.items() if key in each] for key in ("s", "s11"))
        if monitor is None and len(matrices or ports) == 1:
            [monitor] = matrices or ports
        if monitor not in matrices + ports:
            raise ValueError(f"Name an s_parameters or a port monitor. This result has {matrices + ports or 'none'}.")
        own = monitors[monitor]
        phasors, impedances = (
            (own["s"], own["reference_impedances"]) if "s" in own else (own["s11"], own["reference_impedance"])
        )
        order = np.argsort(own["frequencies"])
        s = (phasors["amplitude"] * np.exp(1j * np.radians(phasors["phase"])))[order]
        frequency = skrf.Frequency.from_f(own["frequencies"][order] * self.hertz, unit="Hz")
        # By frequency and port: a plain list would be misread where there are as many of the one as of the other.
        z0 = np.tile(impedances, (len(order), 1))
        network = skrf.Network(frequency=frequency, s=s.reshape(*z0.shape, -1), z0=z0, name=monitor)
        network.port_names = own.get("ports") or [own["port"]]
        return network


def check(scenario: Scenario, parameters: Parameters = None) -> dict[str, Any]:
    """Checks a scenario in full without running it, and gives its plan: grid, cost and warnings."""
    return dict(with_arrays(json.loads(_native.check(text_of(scenario, parameters)))))


def run(
    scenario: Scenario, parameters: Parameters = None, *, threads: int | None = None, progress: Progress = True
) -> Result:
    """Runs a scenario to its end, with other values for some of its parameters."""
    with reporter(progress, "Running") as tell:
        text, hertz = _native.run(text_of(scenario, parameters), threads, tell)
    result = Result(with_arrays(json.loads(text)))
    result.hertz = hertz
    warn(result["warnings"])
    return result


def verify(
    scenario: Scenario,
    parameters: Parameters = None,
    *,
    seconds: float = 30,
    finest: float | None = None,
    second_solver: bool = True,
    threads: int | None = None,
    progress: Progress = True,
) -> dict[str, Any]:
    """Runs a scenario on several grids, and gives each headline number an error bar or says that it has not converged.

    The grids take about `seconds` together, unless `finest` says how many times smaller the finest cell is to be.
    """
    if not seconds > 0 or (finest is not None and not 1.2 <= finest <= 8):
        raise ValueError("Give seconds above 0, and finest from 1.2 to 8.")
    with reporter(progress, "Checking") as tell:
        text = _native.verify(text_of(scenario, parameters), seconds, finest, second_solver, threads, tell)
    report = dict(with_arrays(json.loads(text)))
    warn(report["warnings"])
    return report
