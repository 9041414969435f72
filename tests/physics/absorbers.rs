//! Lines, guides and evanescent tails that run into the absorbing layers.

use std::f64::consts::TAU;

use huygens_numerics::bessel::hankel2;
use num_complex::Complex64;
use serde_json::json;

use crate::support::*;

/// A root of an analytic function, by the secant method.
fn root(f: impl Fn(Complex64) -> Complex64, guess: Complex64) -> Complex64 {
    let (mut a, mut b) = (guess, guess * 1.001);
    while (a - b).norm() > 1e-10 * b.norm() {
        (a, b) = (b, b - f(b) * (b - a) / (f(b) - f(a)));
    }
    b
}

#[test]
fn a_line_that_leaves_a_small_domain_is_matched_at_low_frequency() {
    let found = run(json!({
        "domain": {"size": [5, 9, 8], "cell": 0.5, "boundaries": {"x-": "pec"}, "symmetry": {"z": "pmc"}},
        "objects": [{"shape": "box", "center": [-1, -448, 0], "size": [0, 900, 4], "material": "pec"}],
        "sources": [{"type": "port", "from": [-2.5, 2, 0], "to": [-1, 2, 0]}],
        "monitors": {"port": {"type": "port", "frequencies": [0.4, 0.8, 1.6]}},
    }));
    // Hammerstad's formula for a microstrip in air. The strip's edges limit the agreement.
    let (ratio, resistance) = (4.0f64 / 1.5, &found["port"]["resistance"]);
    let impedance = 376.73 / (ratio + 1.393 + 0.667 * (ratio + 1.444).ln());
    below("against the formula", error(resistance, &[impedance; 3]), 0.1);
    below("against frequency", error(resistance, &[numbers(resistance)[0]; 3]), 0.01);
}

#[test]
fn a_whispering_gallery_mode_keeps_its_q_beside_the_absorber() {
    let (index, order, radius) = (3.0, 9, 10.0);
    // The mismatch of the logarithmic derivatives at the rim. For a high Q its root lies next to the real axis.
    let mismatch = |size: f64| {
        let (inner, outer) = (hankel2(order + 1, index * size), hankel2(order + 1, size));
        index * inner[order - 1].re / inner[order].re - outer[order - 1] / outer[order]
    };
    let size = root(|size| mismatch(size.re).re.into(), 4.0.into()).re;
    let slope = (mismatch(size + 1e-6) - mismatch(size - 1e-6)).re / 2e-6;
    let (frequency, q) = (size * C / (TAU * radius), (size * slope / (2.0 * mismatch(size).im)).abs());
    let found = run(json!({
        "domain": {"size": [22, 22], "cell": 0.2},
        "objects": [{"shape": "circle", "center": [0.03, -0.07], "radius": radius, "material": {"index": index}}],
        "sources": [{"type": "point", "position": [8.6, 0]}],
        "waveform": {"type": "pulse", "frequency": frequency, "bandwidth": 0.15 * frequency},
        "monitors": {"modes": {"type": "resonances", "position": [8.5, 0.1], "frequencies": [0.995 * frequency, 1.005 * frequency]}},
    }));
    println!("Q of {q:.0}: {}", found["modes"]["q"]);
    below("Q", (largest(numbers(&found["modes"]["q"])) / q - 1.0).abs(), 0.06);
}

#[test]
fn a_gap_plasmon_leaves_without_an_echo() {
    let (gap, frequencies) = (24.0, [450.0, 600.0]);
    let probe = |y: f64| json!({"type": "probe", "position": [0, y], "frequencies": frequencies});
    let found = run_anyway(json!({
        "units": {"length": "nm", "frequency": "THz"},
        "domain": {"size": [160, 280], "cell": 4, "polarization": "Hz"},
        "objects": [
            {"shape": "box", "center": [0, 0], "size": [900, 900], "material": {"epsilon": 4, "poles": [{"type": "drude", "plasma": 2100, "damping": 6}]}},
            {"shape": "box", "center": [0, 0], "size": [gap, 900], "material": {"epsilon": 2}},
        ],
        "sources": [{"type": "point", "position": [0, -80]}],
        "monitors": {"near": probe(50.0), "far": probe(120.0)},
    }));
    let [near, far] = ["near", "far"].map(|name| phasors(&found[name]["spectrum"]["Hz"]));
    for (number, frequency) in frequencies.into_iter().enumerate() {
        // The units' product is a thousandth of that of millimetres and gigahertz.
        let (wavenumber, metal) = (
            TAU * frequency / (1e3 * C),
            4.0 - 2100f64.powi(2) / Complex64::new(frequency * frequency, -6.0 * frequency),
        );
        let mismatch = |index: Complex64| {
            let (inside, outside) = ((index * index - 2.0).sqrt(), (index * index - metal).sqrt());
            (inside * wavenumber * gap / 2.0).tanh() * inside / 2.0 + outside / metal
        };
        let passage = (-Complex64::I * root(mismatch, 2.6.into()) * wavenumber * 70.0).exp();
        below("from probe to probe", (far[number] / near[number] / passage - 1.0).norm(), 0.02);
    }
}
