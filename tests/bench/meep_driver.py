"""Steps one of the benchmark's scenes in Meep, and prints the `run` part of a result.

The grid, absorber, objects, sources, far-field box and count of steps are the scene's. Only stepping is timed.
It reads what those scenes use: millimetres and gigahertz, dielectric circles, point sources, Ez.
"""

import json
import sys
import time

import meep

LIGHT_SPEED = 299.792458  # mm GHz
ABSORBER_CELLS = 10


def far_field_box(width, height):
    """Four sides, two cells inside the absorber."""
    x, y = width / 2 - 2, height / 2 - 2
    sides = [((sign * x, 0), (0, 2 * y), sign) for sign in (1, -1)]
    sides += [((0, sign * y), (2 * x, 0), sign) for sign in (1, -1)]
    return [meep.Near2FarRegion(meep.Vector3(*at), meep.Vector3(*size), weight=sign) for at, size, sign in sides]


def main(path):
    with open(path, encoding="utf-8") as file:
        scene = json.load(file)
    cell = scene["domain"]["cell"]  # Meep's unit of length

    def place(point):
        return meep.Vector3(point[0] / cell, point[1] / cell)

    width, height = (round(side / cell) for side in scene["domain"]["size"])
    frequency = scene["monitors"]["far"]["frequencies"][0] * cell / LIGHT_SPEED
    pulse = meep.GaussianSource(frequency, fwidth=frequency)
    grid = meep.Vector3(width + 2 * ABSORBER_CELLS, height + 2 * ABSORBER_CELLS)

    meep.verbosity(0)
    simulation = meep.Simulation(
        cell_size=grid,
        resolution=1,
        boundary_layers=[meep.PML(ABSORBER_CELLS)],
        geometry=[
            meep.Cylinder(rod["radius"] / cell, center=place(rod["center"]), material=meep.Medium(**rod["material"]))
            for rod in scene.get("objects", [])
        ],
        sources=[meep.Source(pulse, meep.Ez, place(source["position"])) for source in scene["sources"]],
    )
    simulation.add_near2far([frequency], *far_field_box(width, height))
    simulation.init_sim()
    simulation.run(until=0)  # creates the monitors

    steps = scene["stop"]["steps"]
    start = time.perf_counter()
    for _ in range(steps):
        simulation.fields.step()
    seconds = time.perf_counter() - start
    print(json.dumps({"run": {"cells": round(grid.x * grid.y), "steps": steps, "seconds": seconds, "threads": 1}}))


if __name__ == "__main__":
    main(sys.argv[1])
