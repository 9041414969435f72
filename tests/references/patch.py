"""Compares the gallery's microstrip patch with openEMS, and prints a table.

    python3 tests/references/patch.py [path of huygens]

Needs Debian's python3-openems. The model below repeats the scene at its default parameters, in millimetres.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy

# Debian's openEMS still uses these names, which NumPy has dropped.
numpy.float, numpy.int, numpy.complex = float, int, complex

from CSXCAD import ContinuousStructure  # noqa: E402
from openEMS import openEMS  # noqa: E402

ROOT = Path(__file__).resolve().parents[2]
HEIGHT = 1.524
HERTZ = numpy.linspace(2.1e9, 2.8e9, 701)
# Cells at the patch's edges, for openEMS.
EDGE_CELLS = [1.0, 0.5]


def build(edge_cell):
    """The structure with its port. Mesh lines lie a third of a cell inside and two thirds outside the patch's edges."""
    solver, structure = openEMS(NrTS=200_000, EndCriteria=1e-4), ContinuousStructure()
    solver.SetGaussExcite(2.45e9, 1e9)
    solver.SetBoundaryCond(["PML_8"] * 6)
    solver.SetCSX(structure)
    mesh = structure.GetGrid()
    mesh.SetDeltaUnit(1e-3)
    for axis, edge, others in (("x", 16, [-6]), ("y", 20, [0])):
        near = [edge + edge_cell * offset for offset in (-4 / 3, -1 / 3, 2 / 3, 5 / 3)] + [30, 110]
        mesh.AddLine(axis, near + [-line for line in near] + others)
    mesh.AddLine("z", [-90, 90, *numpy.linspace(-HEIGHT, 0, 4), HEIGHT / 3])
    mesh.SmoothMeshLines("all", 5, 1.4)
    structure.AddMaterial("substrate", epsilon=3.38, kappa=0.00046).AddBox([-30, -30, -HEIGHT], [30, 30, 0], priority=0)
    metal = structure.AddMetal("metal")
    metal.AddBox([-30, -30, -HEIGHT], [30, 30, -HEIGHT], priority=10)
    metal.AddBox([-16, -20, 0], [16, 20, 0], priority=10)
    return solver, solver.AddLumpedPort(1, 50, [-6, 0, -HEIGHT], [-6, 0, 0], "z", 1.0, priority=5)


def open_ems(edge_cell):
    """The impedance over the band, and the directivity at 2.45 GHz."""
    solver, port = build(edge_cell)
    box = solver.CreateNF2FFBox(start=[-45, -45, -20], stop=[45, 45, 20], frequency=[2.45e9])
    with tempfile.TemporaryDirectory() as folder:
        solver.Run(folder, verbose=0, numThreads=1)
        port.CalcPort(folder, HERTZ)
        far = box.CalcNF2FF(folder, 2.45e9, numpy.arange(-10.0, 11.0), [0.0])
        os.chdir(ROOT)
    return port.uf_tot / port.if_tot, far.Dmax[0]


def huygens(program):
    scene = json.loads((ROOT / "examples/patch-antenna.json").read_text())
    scene["monitors"]["feed"]["frequencies"] = {"from": HERTZ[0] / 1e9, "to": HERTZ[-1] / 1e9, "count": len(HERTZ)}
    scene["monitors"]["far"]["frequencies"] = [2.45]
    run = subprocess.run([program, "run", "-"], input=json.dumps(scene), stdout=subprocess.PIPE, text=True, check=True)
    feed, far = (json.loads(run.stdout)["monitors"][name] for name in ("feed", "far"))
    return numpy.array(feed["resistance"]) + 1j * numpy.array(feed["reactance"]), far["max_directivity"][0]


def row(name, impedance, directivity):
    """The resonance is where the resistance peaks, which the feed's own inductance hardly moves."""
    peak = numpy.argmax(impedance.real)
    width = numpy.ptp(HERTZ[impedance.real > impedance.real[peak] / 2])
    figures = f"{HERTZ[peak] / 1e9:.3f} | {impedance.real[peak]:.1f} | {HERTZ[peak] / width:.0f}"
    return f"| {name} | {figures} | {10 * numpy.log10(directivity):.2f} |"


def main():
    rows = [row("Huygens", *huygens(sys.argv[1] if len(sys.argv) > 1 else ROOT / "target/release/huygens"))]
    rows += [row(f"openEMS, {cell} mm at the edges", *open_ems(cell)) for cell in EDGE_CELLS]
    print("| Solver | Resonance, GHz | Resistance there, Ω | Q | Directivity, dBi |", "| --- " * 5 + "|", *rows, sep="\n")


if __name__ == "__main__":
    main()
