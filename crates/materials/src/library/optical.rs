//! Materials from the ultraviolet to the infrared.

use huygens_model::Pole;
use huygens_model::constants::{HERTZ_PER_EV, LIGHT_SPEED};

use super::{Entry, micrometers};

const RAKIC: &str = "A. D. Rakić, A. B. Djurišić, J. M. Elazar and M. L. Majewski, Optical properties of metallic \
    films for vertical-cavity optoelectronic devices, Appl. Opt. 37, 5271 (1998)";

const JOHNSON: &str = "Fitted to P. B. Johnson and R. W. Christy, Optical constants of the noble metals, \
    Phys. Rev. B 6, 4370 (1972)";

/// Newton's method, since `f64::sqrt` cannot make a constant.
const fn root(square: f64) -> f64 {
    let (mut root, mut round) = (1.0, 0);
    while round < 30 {
        (root, round) = ((root + square / root) / 2.0, round + 1);
    }
    root
}

/// A Lorentz-Drude model as Rakić et al. print it, in eV: ωp, then (f, Γ, ω) for each term. The first has ω = 0.
const fn lorentz_drude<const N: usize>(plasma: f64, terms: [(f64, f64, f64); N]) -> [Pole; N] {
    let (mut poles, mut index) = ([drude(root(terms[0].0) * plasma, terms[0].1); N], 1);
    while index < N {
        let (weight, damping, resonance) = terms[index];
        poles[index] = lorentz(weight * plasma * plasma / (resonance * resonance), resonance, damping);
        index += 1;
    }
    poles
}

/// Frequencies in eV.
const fn drude(plasma: f64, damping: f64) -> Pole {
    Pole::Drude { plasma: plasma * HERTZ_PER_EV, damping: damping * HERTZ_PER_EV }
}

/// Frequencies in eV.
const fn lorentz(strength: f64, resonance: f64, damping: f64) -> Pole {
    Pole::Lorentz { strength, resonance: resonance * HERTZ_PER_EV, damping: damping * HERTZ_PER_EV }
}

/// strength·λ²/(λ² - wavelength²), in µm.
const fn sellmeier(strength: f64, wavelength: f64) -> Pole {
    Pole::Lorentz { strength, resonance: LIGHT_SPEED * 1e6 / wavelength, damping: 0.0 }
}

pub static ENTRIES: &[Entry] = &[
    Entry {
        name: "ag-johnson",
        title: "Silver, as measured",
        source: JOHNSON,
        valid: micrometers(0.3, 1.937),
        epsilon: 3.36909,
        conductivity: 0.0,
        poles: &[
            drude(9.23492, 0.0162954),
            lorentz(0.0272663, 3.95662, 0.12081),
            lorentz(0.0755322, 4.10967, 0.129966),
            lorentz(0.396309, 4.40544, 0.0),
            lorentz(0.293983, 4.85113, 11.6642),
        ],
    },
    Entry {
        name: "au-johnson",
        title: "Gold, as measured",
        source: JOHNSON,
        valid: micrometers(0.3, 1.937),
        epsilon: 4.08094,
        conductivity: 0.0,
        poles: &[
            drude(8.76973, 0.061051),
            lorentz(0.431409, 2.67324, 0.442625),
            lorentz(0.669265, 3.04284, 0.643507),
            lorentz(0.79784, 3.58198, 0.90176),
            lorentz(0.987674, 4.26331, 0.92409),
        ],
    },
    Entry {
        name: "ag-rakic",
        title: "Silver, Lorentz-Drude model",
        source: RAKIC,
        valid: micrometers(0.248, 12.4),
        epsilon: 1.0,
        conductivity: 0.0,
        poles: &lorentz_drude(
            9.01,
            [
                (0.845, 0.048, 0.0),
                (0.065, 3.886, 0.816),
                (0.124, 0.452, 4.481),
                (0.011, 0.065, 8.185),
                (0.840, 0.916, 9.083),
                (5.646, 2.419, 20.29),
            ],
        ),
    },
    Entry {
        name: "au-rakic",
        title: "Gold, Lorentz-Drude model",
        source: RAKIC,
        valid: micrometers(0.248, 6.2),
        epsilon: 1.0,
        conductivity: 0.0,
        poles: &lorentz_drude(
            9.03,
            [
                (0.760, 0.053, 0.0),
                (0.024, 0.241, 0.415),
                (0.010, 0.345, 0.830),
                (0.071, 0.870, 2.969),
                (0.601, 2.494, 4.304),
                (4.384, 2.214, 13.32),
            ],
        ),
    },
    Entry {
        name: "al-rakic",
        title: "Aluminium, Lorentz-Drude model",
        source: RAKIC,
        valid: micrometers(0.062, 248.0),
        epsilon: 1.0,
        conductivity: 0.0,
        poles: &lorentz_drude(
            14.98,
            [
                (0.523, 0.047, 0.0),
                (0.227, 0.333, 0.162),
                (0.050, 0.312, 1.544),
                (0.166, 1.351, 1.808),
                (0.030, 3.382, 3.473),
            ],
        ),
    },
    Entry {
        name: "cu-rakic",
        title: "Copper, Lorentz-Drude model",
        source: RAKIC,
        valid: micrometers(0.207, 12.4),
        epsilon: 1.0,
        conductivity: 0.0,
        poles: &lorentz_drude(
            10.83,
            [
                (0.575, 0.030, 0.0),
                (0.061, 0.378, 0.291),
                (0.104, 1.056, 2.957),
                (0.723, 3.213, 5.300),
                (0.638, 4.305, 11.18),
            ],
        ),
    },
    Entry {
        name: "silicon",
        title: "Silicon at 300 K, visible",
        source: "Fitted to M. A. Green, Self-consistent optical parameters of intrinsic silicon at 300 K including \
            temperature coefficients, Sol. Energy Mater. Sol. Cells 92, 1305 (2008)",
        valid: micrometers(0.4, 1.0),
        epsilon: 3.63812,
        conductivity: 0.0,
        poles: &[
            lorentz(0.0390207, 2.48597, 0.610514),
            lorentz(0.207339, 3.02168, 0.393539),
            lorentz(0.334509, 3.199, 0.0862455),
            lorentz(7.53273, 3.74853, 0.0),
        ],
    },
    Entry {
        name: "silicon-infrared",
        title: "Silicon in the infrared, without loss",
        source: "Fitted to the formula of Tatian (1984) for the measurements of Salzberg and Villa (1957)",
        valid: micrometers(1.36, 11.0),
        epsilon: 3.29895,
        conductivity: 0.0,
        poles: &[lorentz(8.37271, 3.64659, 0.0)],
    },
    Entry {
        name: "water",
        title: "Water at 25 °C, visible, without loss",
        source: "Fitted to G. M. Hale and M. R. Querry, Optical constants of water in the 200-nm to 200-µm wavelength \
            region, Appl. Opt. 12, 555 (1973)",
        valid: micrometers(0.3, 1.0),
        epsilon: 1.04368,
        conductivity: 0.0,
        poles: &[lorentz(0.0139372, 0.756662, 0.0), lorentz(0.720141, 15.2938, 0.0)],
    },
    Entry {
        name: "silica",
        title: "Fused silica at 20 °C, without loss",
        source: "I. H. Malitson, Interspecimen comparison of the refractive index of fused silica, \
            J. Opt. Soc. Am. 55, 1205 (1965)",
        valid: micrometers(0.21, 3.71),
        epsilon: 1.0,
        conductivity: 0.0,
        poles: &[sellmeier(0.6961663, 0.0684043), sellmeier(0.4079426, 0.1162414), sellmeier(0.8974794, 9.896161)],
    },
    Entry {
        name: "bk7",
        title: "N-BK7 crown glass at 20 °C, without loss",
        source: "SCHOTT optical glass catalogue (2017)",
        valid: micrometers(0.3, 2.5),
        epsilon: 1.0,
        conductivity: 0.0,
        poles: &[
            sellmeier(1.03961212, root(0.00600069867)),
            sellmeier(0.231792344, root(0.0200179144)),
            sellmeier(1.01046945, root(103.560653)),
        ],
    },
];
