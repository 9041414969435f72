//! Conductors' edges, corners and flat faces, as they slide across a cell.

use std::f64::consts::{PI, TAU};

use huygens_numerics::dense::Lu;
use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::*;
use crate::three_d::{layer, plane_wave};

/// Shares of a cell, with some just beside a node.
const SHIFTS: [f64; 8] = [0.0, 0.0005, 0.02, 0.25, 0.5, 0.7, 0.98, 0.9995];
const PERIOD: f64 = 10.0;
const FREQUENCY: f64 = 8.0;

/// Conducting bars with slits between them, in a wave that meets them squarely.
#[derive(Clone, Copy)]
struct Grating {
    slit: f64,
    thickness: f64,
    /// Whether E runs along the bars.
    is_along: bool,
}

impl Grating {
    /// The transmittance, by matching the slit's modes to the Floquet orders.
    fn exact(self) -> f64 {
        const MODES: usize = 60;
        let (orders, sinc) =
            ((MODES as f64 * PERIOD / self.slit).round() as i32, |x: f64| if x == 0.0 { 1.0 } else { x.sin() / x });
        let normal = |across: f64| Complex64::from((TAU * FREQUENCY / C).powi(2) - across * across).sqrt();
        let admittance = |across: f64| if self.is_along { normal(across) } else { normal(across).inv() };
        let modes: Vec<f64> =
            (0..MODES).map(|number| (2 * number + usize::from(self.is_along)) as f64 * PI / self.slit).collect();
        let overlaps = |across: f64| -> Vec<f64> {
            let norm = |mode: f64| (self.slit / PERIOD / if mode == 0.0 { 4.0 } else { 2.0 }).sqrt();
            modes
                .iter()
                .map(|&mode| {
                    [across - mode, across + mode].map(|own| sinc(own * self.slit / 2.0)).iter().sum::<f64>()
                        * norm(mode)
                })
                .collect()
        };
        let mut outside = vec![vec![Complex64::ZERO; MODES]; MODES];
        for across in (-orders..=orders).map(|order| TAU * f64::from(order) / PERIOD) {
            let (own, admittance) = (overlaps(across), admittance(across));
            (0..MODES * MODES)
                .for_each(|at| outside[at / MODES][at % MODES] += admittance * own[at / MODES] * own[at % MODES]);
        }
        let incident = overlaps(0.0);
        // With a magnetic and with an electric wall in the bars' middle plane.
        let [even, odd] = [-1.0, 1.0].map(|sign| {
            let mut rows = outside.clone();
            for (number, &mode) in modes.iter().enumerate() {
                let passed = sign * (Complex64::I * normal(mode) * self.thickness.max(1e-9)).exp();
                rows[number][number] += admittance(mode) * (1.0 + passed) / (1.0 - passed);
            }
            let drive: Vec<Complex64> = incident.iter().map(|own| admittance(0.0) * own).collect();
            Lu::new(rows).solve(&drive).iter().zip(&incident).map(|(field, own)| field * own).sum::<Complex64>()
        });
        (even - odd).norm_sqr()
    }

    /// The error of what passes, or with E across the bars of what comes back: the smaller of the two.
    fn error(self, scene: Value) -> f64 {
        let monitors = json!({"monitors": {"rt": {"type": "reflection_transmission", "frequencies": [FREQUENCY]}}});
        let found = numbers(&run(with(scene, monitors))["rt"]["transmittance"])[0];
        (found - self.exact()) / if self.is_along { self.exact() } else { 1.0 - self.exact() }
    }

    /// A PMC in the other polarization does the same.
    fn in_2d(self, cell: f64, center: [f64; 2], material: &str) -> f64 {
        let polarization = if self.is_along == (material == "pec") { "Ez" } else { "Hz" };
        self.error(json!({
            "domain": {"size": [20, PERIOD], "cell": cell, "polarization": polarization, "boundaries": {"y": "periodic"}},
            "objects": [{"shape": "box", "center": center, "size": [self.thickness, PERIOD - self.slit], "material": material}],
            "sources": [{"type": "plane_wave", "direction": 0}],
        }))
    }

    /// The bars' normal is `[x, y]`, and the domain one period along each axis.
    fn in_3d(self, cell: f64, shift: f64, [x, y]: [f64; 2], material: &str) -> f64 {
        let size = [PERIOD / x, if y == 0.0 { 2.0 * cell } else { PERIOD / y }, 20.0];
        let bar = json!({
            "shape": "box", "center": [shift, 0, shift], "size": [PERIOD - self.slit, size[0].hypot(size[1]) * if y == 0.0 { 1.0 } else { 2.0 }, self.thickness],
            "rotation": y.atan2(x).to_degrees(), "material": material,
        });
        self.error(json!({
            "domain": {"size": size, "cell": cell, "boundaries": {"x": "periodic", "y": "periodic"}},
            "objects": [bar],
            "sources": plane_wave([0.0, 0.0, 1.0], if self.is_along == (material == "pec") { [-y, x, 0.0] } else { [x, y, 0.0] }),
        }))
    }
}

#[test]
fn the_reference_has_the_closed_form_for_strips_as_wide_as_their_slits() {
    // Baldwin and Heins, "On the diffraction of a plane wave by an infinite plane grating".
    let x = PERIOD * FREQUENCY / C / 2.0;
    let angle: f64 = (1..100_000).map(|n| (x / (f64::from(n) - 0.5)).asin() - (x / f64::from(n)).asin()).sum();
    let found = [true, false].map(|is_along| Grating { slit: PERIOD / 2.0, thickness: 0.0, is_along }.exact());
    below("mode matching", largest([found[0], 1.0 - found[1]].map(|own| own / angle.sin().powi(2) - 1.0)), 4e-3);
}

/// What passes goes with the fourth power of the slit's width or more, so 3 % is a twentieth of a cell at each edge.
#[test]
fn a_grating_is_right_wherever_its_edges_fall() {
    let mut errors = [Vec::new(), Vec::new()];
    for (shift, is_along) in SHIFTS.into_iter().flat_map(|shift| [(shift, true), (shift, false)]) {
        let grating = |slit: f64, thickness: f64| Grating { slit, thickness, is_along };
        let cases = [
            (grating(6.0 - shift, 0.0), 0.0),
            (grating(6.0, 1.0 + shift), 0.0),
            (grating(6.0, shift), 0.0),
            (grating(6.0, 2.0), shift / 2.0),
        ];
        for (grating, moved) in cases {
            errors[0].push(grating.in_2d(0.5, [moved; 2], "pec"));
            errors[1].push(grating.in_3d(0.5, moved, [1.0, 0.0], "pec"));
        }
    }
    let [flat, solid] = errors.map(largest);
    below("sliding bars in 2D", flat, 0.04);
    below("sliding bars in 3D", solid, 0.04);
}

#[test]
fn a_grating_converges_to_second_order() {
    for (thickness, is_along) in [(0.0, true), (0.0, false), (2.3, true), (2.3, false)] {
        let grating = Grating { slit: 5.87, thickness, is_along };
        let worst =
            |cell: f64| largest([0.03, 0.3, 0.55, 0.8].map(|shift| grating.in_2d(cell, [shift * cell; 2], "pec")));
        assert!(
            order(
                &format!("bars of {thickness} mm, E along them: {is_along}"),
                &[2.0, 1.0, 0.5].map(|own| worst(own * PERIOD / 16.0))
            ) > 1.5
        );
    }
}

#[test]
fn magnetic_conductors_and_slanted_bars_are_corrected_too() {
    for (thickness, is_along) in [(0.0, true), (0.0, false), (2.3, true), (2.3, false)] {
        let grating = Grating { slit: 5.87, thickness, is_along };
        below("PMC in 2D", grating.in_2d(0.5, [0.13, 0.07], "pmc").abs(), 0.03);
        below("PMC in 3D", grating.in_3d(0.5, 0.0, [1.0, 0.0], "pmc").abs(), 0.03);
        // With E along a slanted edge, the faces that borrow area there move it by a fifteenth of a cell.
        below("slanted", grating.in_3d(0.7, 0.0, [0.6, 0.8], "pec").abs(), if is_along { 0.1 } else { 0.02 });
    }
}

/// The cross-section of a conductor over that of Rayleigh's formula, less 1. Its polarizabilities are in mm³.
fn rayleigh_error(body: Value, [electric, magnetic]: [f64; 2]) -> f64 {
    let found = run(json!({
        "domain": {"size": [16, 16, 16], "cell": 1, "pml_layers": 6, "symmetry": {"x": "pec", "y": "pmc"}},
        "objects": [with(json!({"center": [0, 0, 0], "material": "pec"}), body)],
        "sources": plane_wave([0.0, 0.0, 1.0], json!([1, 0, 0])),
        "monitors": {"cs": {"type": "cross_sections", "frequencies": [1.5]}},
    }));
    let wanted = (TAU * 1.5 / C).powi(4) / (6.0 * PI) * (electric.powi(2) + magnetic.powi(2));
    numbers(&found["cs"]["scattering"])[0] / wanted - 1.0
}

/// The cross-section goes with the sixth power of the size.
#[test]
fn a_cube_a_square_and_a_disc_grow_smoothly() {
    let errors = |of: &dyn Fn(f64) -> f64| largest([0.0, 0.002, 0.3, 0.7, 0.998].map(of));
    // From Sihvola and others, "Polarizabilities of platonic solids", and Mansfield, Douglas and Garboczi, "Intrinsic
    // viscosity and the electrical polarizability of arbitrarily shaped objects".
    let cube = |side: f64| {
        rayleigh_error(
            json!({"shape": "box", "size": [side, side, side]}),
            [3.6442, 1.6383].map(|own| own * side.powi(3)),
        )
    };
    below("cube of 6 cells", errors(&|shift| cube(6.0 + 2.0 * shift)), 0.045);
    let square =
        |side: f64| rayleigh_error(json!({"shape": "box", "size": [side, side, 0]}), [1.04 * side.powi(3), 0.0]);
    below("square of 8 cells", errors(&|shift| square(8.0 + 2.0 * shift)), 0.06);
    let disc = |radius: f64| {
        let points: Vec<_> = (0..120)
            .map(|number| Complex64::from_polar(radius, f64::from(number) * TAU / 120.0))
            .map(|own| [own.re, own.im])
            .collect();
        rayleigh_error(json!({"shape": "prism", "points": points, "height": 0}), [16.0 / 3.0 * radius.powi(3), 0.0])
    };
    below("disc of 8 cells", errors(&|shift| disc(4.0 + shift)), 0.06);
}

#[test]
fn a_cavity_rings_alike_however_it_lies() {
    let wanted = C / 2.0 * 0.1f64.hypot(0.125);
    let error = |cell: f64, shift: f64, rotation: [i32; 3]| {
        let found = run(json!({
            "domain": {"size": [16, 16, 16], "cell": cell, "boundaries": "pec"},
            "objects": [layer(-99.0, 99.0, "pec"), {"shape": "box", "center": [shift, shift, shift], "size": [10, 8, 6], "rotation": rotation, "material": "vacuum"}],
            "sources": [{"type": "point", "position": [1.1, 0.7, 0.4], "component": "Ez"}],
            "monitors": {"modes": {"type": "resonances", "position": [-1.3, 0.9, 0.2], "frequencies": [21, 27]}},
            "stop": {"steps": (1500.0 / cell) as u64},
        }));
        error(&found["modes"]["frequencies"], &[wanted])
    };
    below("moved cavity", largest(SHIFTS.map(|shift| error(1.0, shift, [0; 3]))), 6e-3);
    let errors = [1.0, 0.5]
        .map(|cell| largest([[0, 0, 2], [0, 0, 45], [5, 3, 7], [20, 35, 50]].map(|turn| error(cell, 0.1, turn))));
    assert!(order("turned cavity", &errors) > 1.8);
    below("turned cavity", errors[1], 2.5e-3);
}

/// A port in the middle of a line sees half its impedance. The cells are flat, and a substrate touches the edges.
#[test]
fn a_microstrip_has_its_impedance_at_any_width() {
    let (height, epsilon) = (0.794, 2.2);
    let errors = [1.599, 1.6, 1.9, 2.3].map(|width: f64| {
        let found = run(json!({
            "domain": {"size": [8, 12, 4.24], "cell": [0.4, 0.4, 0.265], "boundaries": {"z-": "pec"}, "symmetry": {"y": "pmc"}},
            "objects": [layer(-2.12, height - 2.12, json!({"epsilon": epsilon})), {"shape": "box", "center": [0, 0, height - 2.12], "size": [8, width, 0], "material": "pec"}],
            "sources": [{"type": "port", "from": [0, 0, -2.12], "to": [0, 0, height - 2.12]}],
            "monitors": {"feed": {"type": "port", "frequencies": [3]}},
        }));
        // Hammerstad and Jensen, "Accurate models for microstrip computer-aided design".
        let u = width / height;
        let effective = (epsilon + 1.0) / 2.0 + (epsilon - 1.0) / 2.0 * (1.0 + 10.0 / u).powf(-0.564 * ((epsilon - 0.9) / (epsilon + 3.0f64)).powf(0.053));
        let shape = 6.0 + (TAU - 6.0) * (-(30.666 / u).powf(0.7528)).exp();
        let wanted = 59.96 * (shape / u + (1.0 + 4.0 / (u * u)).sqrt()).ln() / effective.sqrt();
        2.0 * numbers(&found["feed"]["resistance"])[0] / wanted - 1.0
    });
    below("microstrip", largest(errors), 0.02);
    below("its step at a plane of the grid", (errors[0] - errors[1]).abs(), 3e-3);
}
