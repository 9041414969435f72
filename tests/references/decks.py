"""Runs NEC decks through `huygens import` and through NEC-2, and prints a table.

    python3 tests/references/decks.py [path of huygens] [name of a deck]...

Needs nec2c.
"""

import json
import math
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOIL = "GE 1; GN 2 0 0 0 13 .005"
YAGI = "GW 1 41 0 -5.03 {0} 0 5.03 {0} .0125; GW 2 41 -3 -5.3 {0} -3 5.3 {0} .0125; GW 3 41 3.4 -4.7 {0} 3.4 4.7 {0} .0125"

# Cards with semicolons between them, and the frequency in MHz.
DECKS = {
    "Dipole": ("GW 1 41 -5.1 0 0 5.1 0 0 .002; GE 0; EX 0 1 21 0 1 0", 14.2),
    "Dipole 7 m over soil": (f"GW 1 41 -5.1 0 7 5.1 0 7 .002; {SOIL}; EX 0 1 21 0 1 0", 14.2),
    "Dipole 2 m over soil": (f"GW 1 41 -5.1 0 2 5.1 0 2 .002; {SOIL}; EX 0 1 21 0 1 0", 14.2),
    "Dipole for 160 m over moist soil": ("GW 1 41 0 -39 15 0 39 15 .001; GE 1; GN 2 0 0 0 20 .03; EX 0 1 21 0 1 0", 1.85),
    "Dipole five wavelengths over soil": (f"GW 1 21 0 -.49 10 0 .49 10 .003; {SOIL}; EX 0 1 11 0 1 0", 145),
    "Upright dipole over soil": (f"GW 1 41 0 0 2 0 0 12.2 .002; {SOIL}; EX 0 1 21 0 1 0", 14.2),
    "Upright dipole over the sea": ("GW 1 41 0 0 2 0 0 12.2 .002; GE 1; GN 2 0 0 0 81 5; EX 0 1 21 0 1 0", 14.2),
    "Yagi 10 m over soil": (f"{YAGI.format(10)}; {SOIL}; EX 0 1 21 0 1 0; LD 5 0 0 0 2.5e7", 14.2),
    "Inverted V over soil": (
        f"GW 1 31 0 .2 12 0 8.9 7 .001; GX 1 010; GW 3 1 0 -.2 12 0 .2 12 .001; {SOIL}; EX 0 3 1 0 1 0",
        7.1,
    ),
    "Four raised radials over soil": (
        f"GW 1 21 0 0 3 5.2 0 3 .002; GR 1 4; GW 5 21 0 0 3 0 0 8.2 .002; {SOIL}; EX 0 5 1 0 1 0",
        14.2,
    ),
    "Loaded monopole": ("GW 1 31 0 0 0 0 0 7 .005; GE 1; GN 1; EX 0 1 1 0 1 0; LD 0 1 12 12 3 7e-6", 7.1),
    "Loop": ("GA 1 48 .35 -3.75 356.25 .002; GE 0; EX 0 1 1 0 1 0", 145),
    "Folded dipole": (
        "GW 1 41 0 -.47 0 0 .47 0 .002; GW 2 41 0 -.47 .04 0 .47 .04 .002; GW 3 2 0 .47 0 0 .47 .04 .002;"
        " GW 4 2 0 -.47 0 0 -.47 .04 .002; GE 0; EX 0 1 21 0 1 0",
        145,
    ),
    "Helix": (
        "GH 1 120 .22 1.1 .16 .16 .16 .16 .002; GM 0 0 0 0 0 0 0 .06; GW 2 3 .16 0 0 .16 0 .06 .002; GE 1; GN 1;"
        " EX 0 2 1 0 1 0",
        300,
    ),
    "Two feeds in quadrature": ("GW 1 41 0 0 -5.1 0 0 5.1 .002; GM 1 1 0 0 0 5; GE 0; EX 0 1 21 0 1 0; EX 0 2 21 0 0 1", 14.2),
}


def nec(deck):
    """The first feed's impedance, and the highest gain in dBi."""
    with tempfile.TemporaryDirectory() as folder:
        cards, listing = Path(folder, "in.nec"), Path(folder, "out.txt")
        cards.write_text(deck)
        subprocess.run(["nec2c", "-i", cards, "-o", listing], check=True)
        text = listing.read_text()
    feed = text.split("ANTENNA INPUT PARAMETERS")[1].splitlines()[3].split()
    gains = re.findall(r"^ +\d+\.\d0 +\S+ +\S+ +\S+ +(\S+)", text.split("RADIATION PATTERNS")[1], re.MULTILINE)
    return complex(float(feed[6]), float(feed[7])), max(map(float, gains))


def huygens(program, deck):
    """The same, and the codes of its warnings."""
    for command in ("import", "run"):
        deck = subprocess.run([program, command, "-"], input=deck, stdout=subprocess.PIPE, text=True, check=True).stdout
    result = json.loads(deck)
    feed, far = (result["monitors"][name] for name in ("feed", "far"))
    codes = ", ".join(warning["code"] for warning in result["warnings"])
    return complex(feed["resistance"][0], feed["reactance"][0]), 10 * math.log10(far["max_gain"][0]), codes


def main():
    program = sys.argv[1] if len(sys.argv) > 1 else ROOT / "target/release/huygens"
    print("| Deck | Impedance, Ω | NEC-2 | Gain, dBi | NEC-2 | Warnings |")
    print("| --- " * 6 + "|")
    for name in sys.argv[2:] or DECKS:
        cards, megahertz = DECKS[name]
        deck = "\n".join(["CE", *cards.split("; "), f"FR 0 1 0 0 {megahertz} 0", "RP 0 361 72 1000 0 0 .5 5", "EN", ""])
        (impedance, gain, codes), wanted = huygens(program, deck), nec(deck)
        print(f"| {name} | {impedance:.1f} | {wanted[0]:.1f} | {gain:.2f} | {wanted[1]:.2f} | {codes} |", flush=True)


if __name__ == "__main__":
    main()
