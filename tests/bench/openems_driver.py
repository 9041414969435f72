"""Steps the benchmark's sphere in openEMS on one thread, and prints the `run` part of a result.

The grid, absorber, sphere, plane wave, frequencies and count of steps are the scene's. The transforms are taken on a
box round the wave's region. The seconds are those that openEMS reports for its steps.
"""

import json
import os
import re
import sys
import tempfile

import numpy

# Debian's openEMS still uses these names, which NumPy has dropped.
numpy.float, numpy.int, numpy.complex = float, int, complex

from CSXCAD import ContinuousStructure  # noqa: E402
from openEMS import openEMS  # noqa: E402

ABSORBER_CELLS = 10


def build(scene):
    cell, (body,), (monitor,) = scene["domain"]["cell"], scene["objects"], scene["monitors"].values()
    band = monitor["frequencies"]
    hertz = 1e12 * numpy.linspace(band["from"], band["to"], band["count"])
    solver, structure = openEMS(NrTS=scene["stop"]["steps"], EndCriteria=1e-30), ContinuousStructure()
    solver.SetGaussExcite(hertz.mean(), hertz.mean())
    solver.SetBoundaryCond([f"PML_{ABSORBER_CELLS}"] * 6)
    solver.SetCSX(structure)
    mesh, half = structure.GetGrid(), numpy.array(scene["domain"]["size"]) / 2
    mesh.SetDeltaUnit(1e-9)
    for axis, reach in zip("xyz", half + ABSORBER_CELLS * cell):
        mesh.AddLine(axis, numpy.arange(-reach, reach + cell / 2, cell))
    structure.AddMaterial("glass", epsilon=body["material"]["epsilon"]).AddSphere(body["center"], body["radius"])
    wave = structure.AddExcitation("wave", exc_type=10, exc_val=[1, 0, 0])
    wave.SetPropagationDir([0, 0, 1])
    wave.SetFrequency(hertz.mean())
    wave.AddBox(3 * cell - half, half - 3 * cell)
    solver.CreateNF2FFBox(start=cell - half, stop=half - cell, frequency=hertz)
    return solver


def main(path):
    with open(path, encoding="utf-8") as file:
        solver = build(json.load(file))
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as log:
        terminal = os.dup(1)
        os.dup2(log.fileno(), 1)
        solver.Run(folder, verbose=0, numThreads=1)
        os.dup2(terminal, 1)
        os.chdir("/")
        log.seek(0)
        steps, cells, seconds = re.search(r"Time for (\d+) iterations with (\S+) cells : (\S+) sec", log.read()).groups()
    print(json.dumps({"run": {"cells": float(cells), "steps": int(steps), "seconds": float(seconds), "threads": 1}}))


if __name__ == "__main__":
    main(sys.argv[1])
