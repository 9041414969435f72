"""Designs the mode converter of Chen and others, "Validation and characterization of algorithms and software for photonics
inverse design" (2024), has Meep run the polygons, and times an iteration of each program on one thread.

    python3 tests/references/converter.py [path of huygens]

Needs Debian's python3-meep, python3-matplotlib and python3-scipy, and autograd from PyPI. Lengths are in µm for Meep.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

os.environ["OMP_NUM_THREADS"] = "1"

import autograd.numpy as differentiable  # noqa: E402
import matplotlib.path  # noqa: E402
import meep  # noqa: E402
import meep.adjoint  # noqa: E402
import numpy  # noqa: E402

ROOT = Path(__file__).resolve().parents[2]
HUYGENS = sys.argv[1] if len(sys.argv) > 1 else ROOT / "target/release/huygens"
SCENE = json.loads((ROOT / "examples/mode-converter.json").read_text())
# The least feature and the search's cell in nm, the most iterations, and the reflection's weight in the goal.
DESIGNS = [(100, 25, 200, 0.5), (64, 16, 300, 0.3)]
FREQUENCIES = [1000 / own for own in SCENE["monitors"]["out"]["wavelengths"]]
OXIDE, SILICON = meep.Medium(epsilon=2.25), meep.Medium(epsilon=12.25)
SIDE, PORT, SOURCE = 1.6, 1.05, -1.125
# Meep's cells in a µm for the check, and the samples across each at which the polygons are tested.
FINE, SAMPLES = 125, 6


def optimize(feature, cell, runs, weight, folder):
    goal = f"out.modes.1.s_forward.amplitude@min - {weight} * in.modes.0.s_backward.amplitude@max"
    scene = {**SCENE, "domain": {**SCENE["domain"], "cell": cell}, "goal": {"maximize": goal}}
    command = [HUYGENS, "optimize", "-", "--set", f"feature={feature}", "--runs", str(runs), "--threads", "1", "--out", folder]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, text=True, **pipes) as child:
        child.stdin.write(json.dumps(scene))
        child.stdin.close()
        told = [(int(line.split()[1][:-1]), time.perf_counter()) for line in child.stderr if line.startswith("iteration")]
        report = json.load(child.stdout)
    # The last iterations are on the scene's own grid, and the first on a coarser one.
    (first, start), (last, end) = told[-3], told[-1]
    return report, (end - start) / (last - first)


def silicon_shares(scene):
    """At Meep's nodes, from one edge of the square to the other. For Ez the mean permittivity is the right one."""
    count = round(SIDE * FINE) + 1
    along = ((numpy.arange(count * SAMPLES) + 0.5) / SAMPLES - count / 2) * 1000 / FINE
    points = numpy.stack(numpy.meshgrid(along, along, indexing="ij"), -1).reshape(-1, 2)
    inside = (abs(points[:, 0]) > 500 * SIDE) & (abs(points[:, 1]) < 200)
    for polygon in (own for own in scene["objects"] if own["shape"] == "polygon"):
        for loop in [polygon["points"], *polygon.get("holes", [])]:
            inside ^= matplotlib.path.Path(loop).contains_points(points)
    return inside.reshape(count, SAMPLES, count, SAMPLES).mean((1, 3))


def simulation(resolution, absorber, design):
    pulse = meep.GaussianSource(numpy.mean(FREQUENCIES), fwidth=0.2 * numpy.mean(FREQUENCIES))
    source = meep.EigenModeSource(pulse, meep.Vector3(SOURCE), size=meep.Vector3(y=2), eig_parity=meep.ODD_Z)
    guide = meep.Block(meep.Vector3(meep.inf, 0.4), material=SILICON)
    size = meep.Vector3(*(own / 1000 + 2 * absorber for own in SCENE["domain"]["size"]))
    return meep.Simulation(
        size, resolution, geometry=[guide, design], sources=[source], boundary_layers=[meep.PML(absorber)], default_material=OXIDE
    )


def confirm(scene):
    """The worst transmission and reflection, as amplitudes."""
    shares = silicon_shares(scene)

    def medium(point):
        column, row = (round(own * FINE) + len(shares) // 2 for own in (point.x, point.y))
        is_inside = 0 <= column < len(shares) and 0 <= row < len(shares)
        share = shares[column, row] if is_inside else numpy.clip((0.2 - abs(point.y)) * FINE + 0.5, 0, 1)
        return meep.Medium(epsilon=2.25 + 10 * share)

    side = (len(shares) + 4) / FINE
    into, out = mode_amplitudes(meep.Block(meep.Vector3(side, side), material=medium))
    # Meep's modes are not those of its grid, so even the plain guide seems to reflect a little.
    plain, _ = mode_amplitudes(meep.Block(meep.Vector3(side, 0.4), material=SILICON))
    reflected = into[0, :, 1] / into[0, :, 0] - plain[0, :, 1] / plain[0, :, 0]
    print("  (Meep's plain guide seems to reflect {:.1f} dB)".format(20 * numpy.log10(max(abs(plain[0, :, 1] / plain[0, :, 0])))))
    return min(abs(out[1, :, 0] / into[0, :, 0])), max(abs(reflected))


def mode_amplitudes(design):
    """At each port, by mode, frequency and direction."""
    run = simulation(FINE, 0.8, design)
    regions = [meep.ModeRegion(meep.Vector3(x), meep.Vector3(y=2)) for x in (-PORT, PORT)]
    monitors = [run.add_mode_monitor(FREQUENCIES, own) for own in regions]
    run.run(until_after_sources=meep.stop_when_dft_decayed(1e-9))
    return [run.get_eigenmode_coefficients(own, [1, 2], eig_parity=meep.ODD_Z).alpha for own in monitors]


def meep_seconds(scene, cell):
    """A forward and an adjoint run with the gradient, on the finished design, with Huygens' cell and absorber."""
    shares, resolution = silicon_shares(scene)[::2, ::2], 1000 / cell
    grid = meep.MaterialGrid(meep.Vector3(*shares.shape), OXIDE, SILICON, weights=shares, do_averaging=False)
    square = meep.Vector3(SIDE, SIDE)
    run = simulation(resolution, 10 / resolution, meep.Block(square, material=grid))
    lines = [meep.Volume(meep.Vector3(x), meep.Vector3(y=2)) for x in (-PORT, PORT)]
    modes = [meep.adjoint.EigenmodeCoefficient(run, line, mode, eig_parity=meep.ODD_Z) for line, mode in zip(lines, (1, 2))]
    problem = meep.adjoint.OptimizationProblem(
        simulation=run,
        objective_functions=lambda into, out: differentiable.abs(out / into),
        objective_arguments=modes,
        design_regions=[meep.adjoint.DesignRegion(grid, volume=meep.Volume(size=square))],
        frequencies=FREQUENCIES,
        decay_by=1e-6,
    )
    problem.update_design([shares.ravel()])
    start = time.perf_counter()
    problem.forward_run()
    problem.adjoint_run()
    runs = time.perf_counter() - start
    problem.calculate_gradient()
    return runs, time.perf_counter() - start


def decibels(amplitudes):
    return "transmission {:.3f} dB, reflection {:.1f} dB".format(*20 * numpy.log10(amplitudes))


meep.verbosity(0)
for feature, cell, runs, weight in DESIGNS:
    with tempfile.TemporaryDirectory() as folder:
        report, seconds = optimize(feature, cell, runs, weight, folder)
        best = json.loads(Path(folder, "best.json").read_text())
    print(f"{feature} nm asked for, {report['best']['least_feature']} nm found, {report['runs']} iterations")
    print("  Huygens:", decibels([own["value"] for own in report["best"]["terms"]]), flush=True)
    print("  Meep:   ", decibels(confirm(best)), flush=True)
    both, whole = meep_seconds(best, cell)
    print(f"  An iteration: {seconds:.2f} s. Meep's two runs: {both:.2f} s, and {whole:.2f} s with its gradient", flush=True)
