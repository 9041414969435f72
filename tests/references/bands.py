"""Compares band diagrams with MPB's, and prints a table.

    python3 tests/references/bands.py [path of huygens]

Needs mpb. Huygens chooses its own grid, and MPB has 192 points a period.
"""

import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RESOLUTION = 192
BANDS = 8


def circle(center, radius, epsilon):
    return {"shape": "circle", "center": center, "radius": radius, "material": {"epsilon": epsilon}}


def box(center, size, rotation, epsilon):
    return {"shape": "box", "center": center, "size": size, "rotation": rotation, "material": {"epsilon": epsilon}}


# Each is a lattice, the background's permittivity, and the objects.
CRYSTALS = {
    "Rods, r = 0.2a, ε = 8.9": ("square", 1, [circle([0.013, 0.027], 0.2, 8.9)]),
    "Veins 0.165a wide, ε = 8.9": ("square", 8.9, [box([0.4, 0.31], [0.835, 0.835], 0, 1)]),
    "A turned bar and a rod": ("square", 2, [box([0.43, -0.2], [0.5, 0.23], 25, 11), circle([-0.1, 0.35], 0.17, 6)]),
    "Holes, r = 0.3a, ε = 12": ("hexagonal", 12, [circle([0.41, 0.23], 0.3, 1)]),
    "Holes, r = 0.48a, ε = 13": ("hexagonal", 13, [circle([0, 0], 0.48, 1)]),
    "Honeycomb of rods, r = 0.14a, ε = 12": ("hexagonal", 1, [circle([0, y / math.sqrt(12)], 0.14, 12) for y in (-1, 1)]),
}


def by_huygens(program, lattice, background, objects, polarization):
    domain = {"size": [1, 1], "lattice": lattice, "boundaries": "periodic", "polarization": polarization}
    scenario = {
        "version": 1,
        "domain": domain | {"background": {"epsilon": background}},
        "objects": objects,
        "monitors": {"b": {"type": "bands", "count": BANDS, "between": 1}},
    }
    done = subprocess.run([program, "run", "-"], input=json.dumps(scenario), capture_output=True, text=True, check=True)
    return json.loads(done.stdout)


def vector(x, y, basis="lattice"):
    return f"(cartesian->{basis} (vector3 {x} {y} 0))"


def geometric_object(own):
    common = f"(center {vector(*own['center'])}) (material (make dielectric (epsilon {own['material']['epsilon']})))"
    if own["shape"] == "circle":
        return f"(make cylinder {common} (radius {own['radius']}) (height infinity))"
    cos, sin = math.cos(math.radians(own["rotation"])), math.sin(math.radians(own["rotation"]))
    axes = f"(e1 {vector(cos, sin)}) (e2 {vector(-sin, cos)})"
    return f"(make block {common} {axes} (size {own['size'][0]} {own['size'][1]} infinity))"


def by_mpb(bands, background, objects, polarization):
    """In units of c/a, at the wave vectors of a result of Huygens."""
    x, y = bands["lattice_vectors"][1]
    control = f"""
        (set! geometry-lattice (make lattice (size 1 1 no-size) (basis1 1 0) (basis2 {x} {y})))
        (set! default-material (make dielectric (epsilon {background})))
        (set! geometry (list {" ".join(map(geometric_object, objects))}))
        (set! k-points (list {" ".join(vector(*k, "reciprocal") for k in bands["wave_vectors"])}))
        (set! resolution {RESOLUTION}) (set! num-bands {BANDS + 1}) (set! tolerance 1e-6)
        (run-{"tm" if polarization == "Ez" else "te"})"""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "crystal.ctl").write_text(control)
        printed = subprocess.run(["mpb", "crystal.ctl"], cwd=folder, capture_output=True, text=True, check=True).stdout
    rows = [line.split(", ") for line in printed.splitlines() if "freqs:" in line]
    return [[float(cell) for cell in row[6 : 6 + BANDS]] for row in rows[1:]]


def main():
    program = sys.argv[1] if len(sys.argv) > 1 else ROOT / "target/release/huygens"
    print("| Crystal | Lattice | Ez | Hz |\n| --- | --- | --- | --- |")
    for name, (lattice, background, objects) in CRYSTALS.items():
        cells = []
        for polarization in ("Ez", "Hz"):
            result = by_huygens(program, lattice, background, objects, polarization)
            bands = result["monitors"]["b"]
            points = zip(bands["frequencies"], by_mpb(bands, background, objects, polarization), strict=True)
            pairs = [pair for own, other in points for pair in zip(own, other, strict=True) if pair[0] > 0]
            error = max(abs(own / bands["lattice_frequency"] / other - 1) for own, other in pairs)
            cells.append(f"{100 * error:.2f} % on {math.isqrt(result['run']['cells'])}²")
        print(f"| {name} | {lattice} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
