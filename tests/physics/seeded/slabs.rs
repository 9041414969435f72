//! Flat layers at any angle of incidence, against transfer matrices.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde_json::{Value, json};

use super::{Dice, Tally};
use crate::support::*;
use crate::three_d::{layer, plane_wave};

const BAND: [f64; 2] = [2.5, 4.0];

struct Stack {
    /// Each layer's thickness and material, as the wave meets them.
    layers: Vec<(f64, Value)>,
    /// Where the last one ends, and whether on PEC.
    end: f64,
    is_backed: bool,
    degrees: f64,
    is_s: bool,
}

impl Stack {
    /// The reflectance and the transmittance.
    fn exact(&self, frequency: f64) -> [f64; 2] {
        let wave = |epsilon: Complex64| {
            let normal = (epsilon - self.degrees.to_radians().sin().powi(2)).sqrt();
            let normal = if normal.im > 0.0 { -normal } else { normal };
            (normal, if self.is_s { 1.0 / normal } else { normal / epsilon })
        };
        let outside = wave(Complex64::ONE).1;
        let (mut impedance, mut passed) = if self.is_backed { Default::default() } else { (outside, Complex64::ONE) };
        for (thickness, material) in self.layers.iter().rev() {
            let (normal, own) = wave(permittivity(material, frequency));
            let passage = (-Complex64::I * TAU * frequency / C * normal * thickness).exp();
            let echo = (impedance - own) / (impedance + own);
            passed *= passage * (1.0 + echo) / (1.0 + echo * passage * passage);
            impedance = own * (1.0 + echo * passage * passage) / (1.0 - echo * passage * passage);
        }
        let reflection = (impedance - outside) / (impedance + outside);
        [reflection.norm_sqr(), (passed * (1.0 + reflection)).norm_sqr()]
    }

    fn scene(&self, dimensions: usize, cell: Option<f64>) -> Value {
        let place = |from: f64, to: f64, material: Value| {
            if dimensions == 2 { slab(from, to, material) } else { layer(from, to, material) }
        };
        let (mut objects, mut at) = (Vec::new(), self.end);
        objects.extend(self.is_backed.then(|| place(at, at + 8.0, json!("pec"))));
        for (thickness, material) in self.layers.iter().rev() {
            objects.push(place(at - thickness, at, material.clone()));
            at -= thickness;
        }
        let ((sin, cos), length, period) =
            (self.degrees.to_radians().sin_cos(), 2.0 * (24.0 - at).ceil(), cell.unwrap_or(1.0));
        let own = match dimensions {
            2 => json!({
                "domain": {"size": [length, period], "polarization": if self.is_s { "Ez" } else { "Hz" }, "boundaries": {"y": "periodic"}},
                "sources": [{"type": "plane_wave", "direction": self.degrees}],
            }),
            _ => json!({
                "domain": {"size": [period, period, length], "boundaries": {"x": "periodic", "y": "periodic"}},
                "sources": plane_wave([sin, 0.0, cos], if self.is_s { "s" } else { "p" }),
            }),
        };
        let domain = cell.map_or(json!({}), |cell| json!({"cell": cell}));
        with(
            own,
            json!({"domain": domain, "objects": objects, "monitors": {"rt": {"type": "reflection_transmission", "frequencies": BAND}}}),
        )
    }
}

/// With every setting left to the solver, within 3 % of the incident power.
fn survey(numbers: impl Iterator<Item = u64>) {
    let mut tally = Tally::default();
    for number in numbers {
        let mut dice = Dice::of_scene(number);
        let layers =
            (0..=dice.below(3)).map(|place| (dice.between(0.05, 15.0), dice.material(number as usize + 5 * place)));
        let stack = Stack {
            layers: layers.collect(),
            end: dice.evenly(0.0, 2.0),
            is_backed: dice.below(3) == 0,
            degrees: dice.evenly(-30.0, 60.0).max(0.0),
            is_s: dice.below(2) == 0,
        };
        let scene = stack.scene(2 + dice.below(2), None);
        let result = attempt(scene.clone()).unwrap_or_else(|error| panic!("{error}: {scene}"));
        let miss = |(side, key): (usize, &str)| {
            distance(&result["monitors"]["rt"][key], &BAND.map(|own| stack.exact(own)[side]))
        };
        tally.add(&scene, &result, largest([(0, "reflectance"), (1, "transmittance")].map(miss)), 0.03);
    }
    tally.check();
}

#[test]
fn a_few_random_stacks_are_right_or_warn() {
    survey(4..12);
}

#[test]
#[ignore = "takes minutes"]
fn many_random_stacks_are_right_or_warn() {
    survey((0..4).chain(12..200));
}

#[test]
fn a_coat_on_a_conductor_absorbs_alike_wherever_it_lies() {
    let material = json!({"epsilon": 4, "conductivity": 2});
    for (dimensions, ends) in [2, 3].map(|dimensions| (dimensions, [0.0, 0.25, 1.0, 1.3])) {
        for (&end, thickness) in ends.iter().flat_map(|end| [0.9, 2.0, 4.6].map(|thickness| (end, thickness))) {
            for (degrees, is_s) in [(0.0, true), (0.0, false), (50.0, false)] {
                let stack = Stack { layers: vec![(thickness, material.clone())], end, is_backed: true, degrees, is_s };
                let changes = json!({"domain": {"size": if dimensions == 2 { json!([60, 2]) } else { json!([2, 2, 60]) }}, "stop": {"decay_db": -100}});
                let found = numbers(&run(with(stack.scene(dimensions, Some(2.0)), changes))["rt"]["reflectance"]);
                // At an angle the field along the conductor bends at the surface of the coat.
                let miss = (1.0 - found[1]) / (1.0 - stack.exact(BAND[1])[0]) - 1.0;
                below(
                    &format!("{dimensions}D, {thickness} at {end}, {degrees}°: absorbed"),
                    miss.abs(),
                    if degrees > 0.0 { 0.15 } else { 0.04 },
                );
            }
        }
    }
}
