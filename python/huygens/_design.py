"""Sweeps and searches."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._errors import warn
from ._progress import Progress, reporter
from ._scenario import Parameters, Scenario, text_of

Array = NDArray[np.float64]

Vary = str | Sequence[str] | Mapping[str, str | Iterable[float | str]]
"""Ranges as on the command line, such as `"d=10:50:21"`, or each parameter's name with its range or its values."""


def _listed(names: str | Sequence[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def _ranges(vary: Vary, between: str) -> list[str]:
    if not isinstance(vary, Mapping):
        return _listed(vary)
    return [f"{name}={own if isinstance(own, str) else between.join(map(str, own))}" for name, own in vary.items()]


def goal_of(
    maximize: str | None, minimize: str | None, vary: Vary, runs: int | None, seed: int
) -> tuple[str | None, str | None, list[str], int | None, int]:
    if maximize is not None and minimize is not None:
        raise ValueError("Give maximize or minimize, not both.")
    if (runs is not None and runs < 1) or not 0 <= seed < 2**32:
        raise ValueError("Give runs of at least 1, and a seed from 0 to 4294967295.")
    return maximize, minimize, _ranges(vary, ":"), runs, seed


@dataclass(frozen=True)
class Sweep:
    """The points of a sweep."""

    axes: dict[str, Array]
    """Each parameter's values."""
    numbers: dict[str, Array]
    """Each number, with an axis for each parameter in that order. NaN where a point failed or lacks it."""
    failures: dict[tuple[int, ...], str]
    """Why a point has no result, by its index."""
    warnings: dict[tuple[int, ...], list[dict[str, str]]]


@dataclass(frozen=True)
class Layout:
    """A design region's pattern, in the scenario's length unit."""

    polygons: list[list[Array]] = field(repr=False)
    """Of the second material: each one's outline, and then its holes."""
    least_feature: float
    gds: bytes = field(repr=False)
    svg: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg


@dataclass(frozen=True)
class Optimum:
    """The best design found."""

    scenario: dict[str, Any] = field(repr=False)
    value: float
    """The goal in that scenario's result. For a design region, that of its polygons on a finer grid."""
    warnings: list[dict[str, str]]
    history: Array = field(repr=False)
    """The goal at each run of the search."""
    parameters: dict[str, float] = field(default_factory=dict)
    terms: list[float] = field(default_factory=list)
    """For a design region: each number that the goal is the sum of, without its weight."""
    layout: Layout | None = None


def optimum_of(text: str) -> Optimum:
    found = json.loads(text)
    if layout := found.get("layout"):
        polygons = [[np.array(loop, dtype=float) for loop in loops] for loops in layout["polygons"]]
        found["layout"] = Layout(polygons, layout["least_feature"], bytes(layout["gds"]), layout["svg"])
    return Optimum(**found | {"history": np.array(found["history"], dtype=float)})


def sweep(
    scenario: Scenario,
    vary: Vary,
    numbers: str | Sequence[str] = (),
    *,
    parameters: Parameters = None,
    threads: int | None = None,
    progress: Progress = True,
) -> Sweep:
    """Runs a scenario for each value of one or two parameters. Without `numbers`, it records the headline ones."""
    with reporter(progress, "Sweeping") as tell:
        text = _native.sweep(text_of(scenario, parameters), _ranges(vary, ","), _listed(numbers), threads, tell)
    found = json.loads(text)
    axes = {
        own["name"]: np.array(axis, dtype=float) for own, axis in zip(found["variables"], found["axes"], strict=True)
    }
    shape = [len(axis) for axis in axes.values()]
    # The first parameter changes fastest from point to point.
    points = {tuple(map(int, np.unravel_index(own["index"], shape, order="F"))): own for own in found["points"]}
    rows = np.array([points[index]["numbers"] for index in np.ndindex(*shape)], dtype=float)
    table = rows.T.reshape(-1, *shape)
    failures = {index: own["failure"] for index, own in sorted(points.items()) if "failure" in own}
    doubts = {index: own["warnings"] for index, own in sorted(points.items()) if own["warnings"]}
    warn({each["code"]: each for own in doubts.values() for each in own}.values())
    for first in list(failures.values())[:1]:
        warn([{"message": f"{len(failures)} of {len(points)} points failed, the first with: {first}"}])
    return Sweep(axes, {own["name"]: row for own, row in zip(found["measures"], table, strict=True)}, failures, doubts)


def optimize(
    scenario: Scenario,
    *,
    maximize: str | None = None,
    minimize: str | None = None,
    vary: Vary = (),
    runs: int | None = None,
    seed: int = 1,
    parameters: Parameters = None,
    threads: int | None = None,
    progress: Progress = True,
) -> Optimum:
    """Finds a design region's pattern by gradients, or else the parameters' values by trial.

    What is not given comes from the scenario's `goal`. A mapping for `vary` gives each parameter's two bounds.
    """
    goal = goal_of(maximize, minimize, vary, runs, seed)
    with reporter(progress, "Optimising") as tell:
        optimum = optimum_of(_native.optimize(text_of(scenario, parameters), goal, threads, tell))
    warn(optimum.warnings)
    return optimum
