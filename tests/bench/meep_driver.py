"""Steps one of the benchmark's scenes in Meep, and prints the `run` part of a result.

The grid, absorber, objects, monitor's box, frequencies and count of steps are the scene's. Only stepping is timed.
It reads what those scenes use: circles and spheres of a dielectric, a Drude metal or Rakić's silver; point sources of
Ez with a far field; and a plane wave, which is a sheet of current here, with cross-sections, which are a box of fluxes.
A scene without a count of steps runs until its energy has fallen by 60 dB, and does so twice: Meep gets cross-sections
by taking away a run without the objects.
"""

import json
import sys
import time

import meep
import meep.materials

# In the scene's length unit times its frequency unit.
LIGHT_SPEED = {("mm", "GHz"): 299.792458, ("nm", "THz"): 299792.458}
ABSORBER_CELLS = 10


def box(region, sides):
    """The faces of a box two cells inside the absorber."""
    for axis, side in enumerate(sides):
        for sign in (1, -1):
            center = [sign * (side / 2 - 2) if other == axis else 0 for other in range(len(sides))]
            size = [0 if other == axis else length - 4 for other, length in enumerate(sides)]
            yield region(meep.Vector3(*center), meep.Vector3(*size), weight=sign)


def listed(frequencies):
    if isinstance(frequencies, list):
        return frequencies
    low, high, count = (frequencies[key] for key in ("from", "to", "count"))
    return [low + (high - low) * index / (count - 1) for index in range(count)]


def medium(material, per_frequency):
    if material == "ag-rakic":
        # The library's frequencies are per micrometre.
        scale = 299.792458 * per_frequency
        rescaled = [
            type(pole)(frequency=pole.frequency * scale, gamma=pole.gamma * scale, sigma_diag=pole.sigma_diag)
            for pole in meep.materials.Ag.E_susceptibilities
        ]
        return meep.Medium(E_susceptibilities=rescaled)
    poles = [
        meep.DrudeSusceptibility(frequency=pole["plasma"] * per_frequency, gamma=pole["damping"] * per_frequency, sigma=1)
        for pole in material.get("poles", [])
    ]
    return meep.Medium(epsilon=material.get("epsilon", 1), E_susceptibilities=poles)


def main(path):
    with open(path, encoding="utf-8") as file:
        scene = json.load(file)
    cell = scene["domain"]["cell"]  # Meep's unit of length
    per_frequency = cell / LIGHT_SPEED[scene["units"]["length"], scene["units"]["frequency"]]

    def place(point):
        return meep.Vector3(*(coordinate / cell for coordinate in point))

    sides = [round(side / cell) for side in scene["domain"]["size"]]
    grid = meep.Vector3(*(side + 2 * ABSORBER_CELLS for side in sides))
    (monitor,) = scene["monitors"].values()
    frequencies = [frequency * per_frequency for frequency in listed(monitor["frequencies"])]
    middle = (frequencies[0] + frequencies[-1]) / 2
    pulse = meep.GaussianSource(middle, fwidth=middle)
    if monitor["type"] == "far_field":
        sources = [meep.Source(pulse, meep.Ez, place(source["position"])) for source in scene["sources"]]
    elif len(sides) == 2:
        sources = [meep.Source(pulse, meep.Ey, meep.Vector3(1 - sides[0] / 2), size=meep.Vector3(y=grid.y))]
    else:
        sources = [meep.Source(pulse, meep.Ex, meep.Vector3(z=1 - sides[2] / 2), size=meep.Vector3(grid.x, grid.y))]
    shape = meep.Cylinder if len(sides) == 2 else meep.Sphere

    def run(bodies):
        """The steps taken, and their seconds."""
        simulation = meep.Simulation(
            cell_size=grid,
            resolution=1,
            boundary_layers=[meep.PML(ABSORBER_CELLS)],
            geometry=[
                shape(own["radius"] / cell, center=place(own["center"]), material=medium(own["material"], per_frequency))
                for own in bodies
            ],
            sources=sources,
        )
        if monitor["type"] == "far_field":
            simulation.add_near2far(frequencies, *box(meep.Near2FarRegion, sides))
        else:
            simulation.add_flux(frequencies, *box(meep.FluxRegion, sides))
        simulation.init_sim()
        simulation.run(until=0)  # creates the monitors
        start = time.perf_counter()
        if "stop" in scene:
            for _ in range(scene["stop"]["steps"]):
                simulation.fields.step()
        else:
            simulation.run(until_after_sources=meep.stop_when_energy_decayed(1 / middle, 1e-6))
        return simulation.fields.t, time.perf_counter() - start

    meep.verbosity(0)
    if "stop" not in scene:
        run([])
    steps, seconds = run(scene.get("objects", []))
    cells = round(grid.x * grid.y * (grid.z or 1))
    print(json.dumps({"run": {"cells": cells, "steps": steps, "seconds": seconds, "threads": 1}}))


if __name__ == "__main__":
    main(sys.argv[1])
