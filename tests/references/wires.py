"""Compares the gallery's wire antennas with NEC-2, and prints a table.

    python3 tests/references/wires.py [path of huygens]

Needs nec2c. The decks below repeat the scenes at their default parameters, in millimetres.
"""

import json
import math
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
GIGAHERTZ = [0.95, 1.0, 1.05]
RADIUS = 0.5


def upright(tag, x, length, segments):
    return f"GW {tag} {segments} {x} 0 {-length / 2} {x} 0 {length / 2} {RADIUS}"


# By scene: its wires, and the segment of wire 1 that is fed. That segment is as long as the scene's port.
DECKS = {
    "half-wave-dipole": ([upright(1, 0, 142, 29)], 15),
    "loop-antenna": ([f"GA 1 36 {160 / math.pi} -5 355 {RADIUS}"], 1),
    "yagi-3d": (
        [upright(1, -60, 138, 23), upright(2, -120, 146, 23)] + [upright(3 + k, 60 * k, 128, 23) for k in range(3)],
        12,
    ),
}


def nec(wires, fed, gigahertz):
    """The impedance, the directivity in dBi, and the main lobe over its opposite in dB."""
    cards = ["CE", *wires, "GS 0 0 0.001", "GE 0", "EK", f"EX 0 1 {fed} 0 1 0", f"FR 0 1 0 0 {1000 * gigahertz} 0"]
    with tempfile.TemporaryDirectory() as folder:
        deck, listing = Path(folder, "in.nec"), Path(folder, "out.txt")
        deck.write_text("\n".join([*cards, "RP 0 1 360 1000 90 0 0 1", "EN", ""]))
        subprocess.run(["nec2c", "-i", deck, "-o", listing], check=True)
        text = listing.read_text()
    feed = text.split("ANTENNA INPUT PARAMETERS")[1].splitlines()[3].split()
    rows = re.findall(r"^ +90\.00 +\S+ +\S+ +\S+ +(\S+)", text.split("RADIATION PATTERNS")[1], re.MULTILINE)
    gains = [float(gain) for gain in rows]
    lobe = gains.index(max(gains))
    return complex(float(feed[6]), float(feed[7])), gains[lobe], gains[lobe] - gains[(lobe + 180) % 360]


def huygens(program, name):
    """The same for each frequency."""
    scene = json.loads((ROOT / "examples" / f"{name}.json").read_text())
    scene["monitors"] = {kind: {"type": kind, "frequencies": GIGAHERTZ} for kind in ("port", "far_field")}
    scene["theory"] = []
    run = subprocess.run([program, "run", "-"], input=json.dumps(scene), stdout=subprocess.PIPE, text=True, check=True)
    port, far = (json.loads(run.stdout)["monitors"][kind] for kind in ("port", "far_field"))
    impedances = map(complex, port["resistance"], port["reactance"])
    return zip(impedances, (10 * math.log10(value) for value in far["max_directivity"]), far["front_to_back_db"])


def main():
    program = sys.argv[1] if len(sys.argv) > 1 else ROOT / "target/release/huygens"
    print("| Scene | GHz | Impedance, Ω | NEC-2 | Directivity, dBi | NEC-2 | Front to back, dB | NEC-2 |")
    print("| --- " * 8 + "|")
    for name, (wires, fed) in DECKS.items():
        for gigahertz, own in zip(GIGAHERTZ, huygens(program, name)):
            pairs = zip(own, nec(wires, fed, gigahertz), (".1f", ".2f", ".1f"))
            cells = [format(value, style) for *both, style in pairs for value in both]
            print(f"| {name} | {gigahertz} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
