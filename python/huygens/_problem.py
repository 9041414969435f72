import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._design import Array, Optimum, goal_of, optimum_of
from ._errors import warn
from ._scenario import Parameters, Scenario, text_of


class Problem:
    """A scenario's goal as a function of its design region's pixels, for an optimiser of your own.

    Pixels go from 0 for the first material to 1 for the second. They are filtered and projected before the solver sees
    them. They may be flat or of `shape`, and a gradient comes back in their form.

    >>> found = scipy.optimize.minimize(problem.cost, problem.start, jac=True, bounds=problem.bounds, method="L-BFGS-B")
    """

    def __init__(
        self,
        scenario: Scenario,
        *,
        maximize: str | None = None,
        minimize: str | None = None,
        seed: int = 1,
        parameters: Parameters = None,
        threads: int | None = None,
    ) -> None:
        goal = goal_of(maximize, minimize, (), None, seed)
        self._native = _native.Problem(text_of(scenario, parameters), goal, threads)

    @property
    def shape(self) -> tuple[int, int]:
        """Rows from the lowest y, and columns from the lowest x."""
        columns, rows = self._native.counts
        return rows, columns

    @property
    def start(self) -> Array:
        """The blank region, flat."""
        return np.array(self._native.start)

    @property
    def bounds(self) -> list[tuple[float, float]]:
        return [(0.0, 1.0)] * (self.shape[0] * self.shape[1])

    def _flat(self, pixels: ArrayLike) -> list[float]:
        if np.ndim(pixels) != 1 and np.shape(pixels) != self.shape:
            raise ValueError(f"The pixels have the shape {np.shape(pixels)}. Give them flat, or as {self.shape}.")
        return list(np.ravel(pixels).astype(float, casting="same_kind").tolist())

    def value_and_gradient(self, pixels: ArrayLike, sharpness: float = 8) -> tuple[float, Array]:
        """From one forward and one adjoint run. `sharpness` goes from 1, for a grey design, to infinity."""
        value, gradient = self._native.evaluate(self._flat(pixels), sharpness)
        return value, np.reshape(gradient, np.shape(pixels))

    def cost(self, pixels: ArrayLike, sharpness: float = 8) -> tuple[float, Array]:
        """The same, with the sign that suits a minimiser."""
        value, gradient = self.value_and_gradient(pixels, sharpness)
        return (-value, -gradient) if self._native.maximizes else (value, gradient)

    def penalty(self, pixels: ArrayLike) -> tuple[float, Array]:
        """What features and gaps below `min_feature` cost, and its gradient. It takes no run."""
        value, gradient = self._native.penalty(self._flat(pixels))
        return value, np.reshape(gradient, np.shape(pixels))

    def finish(self, pixels: ArrayLike) -> Optimum:
        """Makes polygons of the pixels, and runs those on a finer grid. It warns if a feature is too small."""
        optimum = optimum_of(self._native.finish(self._flat(pixels)))
        warn(optimum.warnings)
        return optimum
