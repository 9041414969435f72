"""Runs the filter and the patch of Sheen and others in Huygens and in openEMS on finer and finer grids, and prints the
dips that each finds and the time that it takes on one thread.

    python3 tests/references/boards.py [path of huygens]

Needs a built site and Debian's python3-openems. Its model is made from the same scene: boxes on a ground plane, and ports with a width.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy

# Debian's openEMS still uses these names, which NumPy has dropped.
numpy.float, numpy.int, numpy.complex = float, int, complex

from CSXCAD import ContinuousStructure  # noqa: E402
from openEMS import openEMS  # noqa: E402

ROOT = Path(__file__).resolve().parents[2]
# Each scene, the port at which its dips show, and the band that they are sought in, GHz.
BOARDS = [("examples/low-pass-filter.json", 1, [6.5, 8.8]), ("tests/references/line-fed-patch.json", 0, [7, 8])]
# Huygens' `refinement`, and openEMS's cell at the edges of the metal, mm.
REFINEMENTS = [1, 1.5, 2]
EDGE_CELLS = [0.4, 0.2, 0.1]
# Huygens' uniform cells, mm. Each puts a plane of the grid on the metal.
UNIFORM_CELLS = [0.794 / 2, 0.794 / 3, 0.794 / 4]
IN_CHROMIUM = """
const browser = await (await import("./tests/bench/measure.js")).openBrowser();
console.log((await browser.run(process.argv[1])).wall);
await browser.close();
"""
ABSORBER_CELLS = 8


def corners(scene, box):
    size = [scene["parameters"][side]["value"] if isinstance(side, str) else side for side in box["size"]]
    return [numpy.array(box["center"]) + way * numpy.array(size) / 2 for way in (-1, 1)]


def mesh_lines(scene, axis, cell):
    """A third of a cell inside each edge of the metal and two thirds outside. A line's end keeps to its port."""
    sheets = [corners(scene, box) for box in scene["objects"][1:]]
    ports = {port["from"][axis] for port in scene["sources"] if axis == 1}
    lines = set(ports)
    for sheet in sheets:
        for corner, outwards in zip(sheet, (-1, 1)):
            is_covered = any(own is not sheet and own[0][axis] <= corner[axis] <= own[1][axis] for own in sheets)
            if corner[axis] not in ports and not (axis == 1 and is_covered and sheet is not sheets[0]):
                lines |= {corner[axis] + outwards * cell * share for share in (-1 / 3, 2 / 3)}
    return sorted(lines)


def open_ems(scene, receiver, hertz, cell):
    solver, structure = openEMS(NrTS=500_000, EndCriteria=10 ** (scene["stop"]["decay_db"] / 10)), ContinuousStructure()
    solver.SetGaussExcite(8e9, 7e9)
    solver.SetBoundaryCond([f"PML_{ABSORBER_CELLS}"] * 4 + ["PEC", f"PML_{ABSORBER_CELLS}"])
    solver.SetCSX(structure)
    mesh, half, largest = structure.GetGrid(), numpy.array(scene["domain"]["size"]) / 2, min(1, 4 * cell)
    mesh.SetDeltaUnit(1e-3)
    low, high = corners(scene, scene["objects"][0])
    beyond = half + ABSORBER_CELLS * largest
    for axis in (0, 1):
        mesh.AddLine("xy"[axis], [-beyond[axis], *mesh_lines(scene, axis, cell), beyond[axis]])
    layers = max(3, round((high[2] - low[2]) / cell))
    mesh.AddLine("z", [*numpy.linspace(low[2], high[2], layers + 1), high[2] + (high[2] - low[2]) / layers, beyond[2]])
    mesh.SmoothMeshLines("all", largest, 1.4)
    board = structure.AddMaterial("board", epsilon=scene["objects"][0]["material"]["epsilon"])
    board.AddBox([-beyond[0], -beyond[1], low[2]], [beyond[0], beyond[1], high[2]], priority=0)
    metal = structure.AddMetal("metal")
    for box in scene["objects"][1:]:
        start, stop = corners(scene, box)
        metal.AddBox([*start[:2], high[2]], [*stop[:2], high[2]], priority=10)
    ports = []
    for number, port in enumerate(scene["sources"]):
        (x, y, _), aside = port["from"], port["width"][0] / 2
        ends = [x - aside, y, low[2]], [x + aside, y, high[2]]
        ports.append(solver.AddLumpedPort(number + 1, 50, *ends, "z", float(number == 0), priority=5))
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        terminal = os.dup(1)
        os.dup2(log.fileno(), 1)
        solver.Run(folder, verbose=0, numThreads=1)
        os.dup2(terminal, 1)
        for port in ports:
            port.CalcPort(folder, hertz)
        os.chdir(ROOT)
    return abs(ports[receiver].uf_ref / ports[0].uf_inc)


def with_monitor(scene, receiver, hertz, grid):
    """Only the first port is driven, as in openEMS: a probe across the other one shows the same dips as S21."""
    band = {"type": "port", "frequencies": [1, *(hertz / 1e9), 15]}
    if receiver > 0:
        ends = scene["sources"][receiver]
        band |= {"type": "probe", "position": list((numpy.array(ends["from"]) + ends["to"]) / 2)}
    return scene | {"domain": scene["domain"] | grid, "monitors": {"m": band}, "theory": []}


def chromium_seconds(scene):
    with tempfile.NamedTemporaryFile("w") as file:
        json.dump(scene, file)
        file.flush()
        return float(subprocess.check_output(["node", "--input-type=module", "-e", IN_CHROMIUM, file.name], cwd=ROOT))


def huygens(scene, receiver, hertz, grid):
    scene = with_monitor(scene, receiver, hertz, grid)
    command = [sys.argv[1] if len(sys.argv) > 1 else ROOT / "target/release/huygens", "run", "-", "--threads", "1"]
    run = subprocess.run(command, input=json.dumps(scene), capture_output=True, text=True, check=True)
    found = json.loads(run.stdout)["monitors"]["m"]
    return numpy.array((found["spectrum"]["Ez"] if receiver > 0 else found["s11"])["amplitude"][1:-1])


def dips(hertz, sizes):
    """The vertices of the parabolas through the power at each minimum."""
    power = sizes**2
    for at in numpy.flatnonzero((power[1:-1] < power[:-2]) & (power[1:-1] <= power[2:])) + 1:
        before, least, after = power[at - 1 : at + 2]
        yield hertz[at] + (hertz[1] - hertz[0]) * (before - after) / (2 * (before - 2 * least + after))


def main():
    print("| Scene | Solver | Dips, GHz | Seconds |", "| --- " * 4 + "|", sep="\n")
    for path, receiver, band in BOARDS:
        scene, hertz = json.loads((ROOT / path).read_text()), 1e9 * numpy.linspace(*band, 93)
        runs = [(f"Huygens, refinement {own}", huygens, {"refinement": own}) for own in REFINEMENTS]
        runs += [(f"Huygens, uniform {own:.2f} mm", huygens, {"grid": "uniform", "cell": own}) for own in UNIFORM_CELLS]
        runs += [(f"openEMS, {own} mm at the edges", open_ems, own) for own in EDGE_CELLS]
        for name, solve, fineness in runs:
            start = time.perf_counter()
            found = ", ".join(f"{dip / 1e9:.3f}" for dip in dips(hertz, solve(scene, receiver, hertz, fineness)))
            print(f"| {Path(path).stem} | {name} | {found} | {time.perf_counter() - start:.1f} |", flush=True)
        seconds = chromium_seconds(with_monitor(scene, receiver, hertz, {}))
        print(f"| {Path(path).stem} | Huygens in Chromium, refinement 1 | | {seconds:.1f} |", flush=True)


if __name__ == "__main__":
    main()
