//! Random scenes that have an exact answer or a symmetry. Each has a few seeds here, and many among the ignored tests.

mod lines;
mod slabs;
mod symmetry;
mod wires;

use serde_json::{Value, json};

pub struct Dice(u64);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// One of a family of scenes, whose numbers may be close together.
    fn of_scene(number: u64) -> Self {
        Self(number.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15))
    }

    pub fn evenly(&mut self, low: f64, high: f64) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        low + (high - low) * (self.0 >> 11) as f64 / (1u64 << 53) as f64
    }

    /// Evenly in the logarithm.
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low * (high / low).powf(self.evenly(0.0, 1.0))
    }

    fn below(&mut self, count: usize) -> usize {
        self.evenly(0.0, count as f64) as usize
    }

    /// For 2 to 4 GHz. The classes are clear, lossy, conducting, Debye, Drude and Lorentz.
    pub fn material(&mut self, class: usize) -> Value {
        let with_pole = |epsilon: f64, pole: Value| json!({"epsilon": epsilon, "poles": [pole]});
        match class % 6 {
            0 => json!({"epsilon": self.between(1.5, 10.0)}),
            1 => json!({"epsilon": self.between(2.0, 12.0), "conductivity": self.between(0.003, 0.5)}),
            2 => json!({"conductivity": self.between(2.0, 1e7)}),
            3 => with_pole(
                4.0,
                json!({"type": "debye", "strength": self.between(5.0, 40.0), "relaxation_time": self.between(1e-11, 1e-10)}),
            ),
            4 => with_pole(
                2.0,
                json!({"type": "drude", "plasma": self.between(8.0, 20.0), "damping": self.between(0.05, 0.6)}),
            ),
            _ => with_pole(
                2.0,
                json!({"type": "lorentz", "strength": self.between(0.3, 2.0), "resonance": self.between(2.5, 7.0), "damping": self.between(0.3, 1.0)}),
            ),
        }
    }
}

/// Counts scenes. None may be wrong without a warning, nine in ten must be right, and few of those may warn.
#[derive(Default)]
pub struct Tally {
    all: usize,
    right: usize,
    warned: usize,
    silent: Vec<String>,
}

impl Tally {
    pub fn add(&mut self, scene: &Value, result: &Value, miss: f64, limit: f64) {
        let (is_right, warns) = (miss < limit, result["warnings"] != json!([]));
        println!("scene {}: {miss:.1e} {}", self.all, result["warnings"][0]["code"]);
        self.silent.extend((!is_right && !warns).then(|| format!("off by {miss} without a warning: {scene}")));
        self.all += 1;
        self.right += usize::from(is_right);
        self.warned += usize::from(is_right && warns);
    }

    #[track_caller]
    pub fn check(self) {
        let Self { all, right, warned, silent } = self;
        println!("of {all} random scenes {right} are right, and {warned} of those warn");
        assert!(silent.is_empty(), "{}", silent.join("\n"));
        assert!(10 * right >= 9 * all && 10 * warned <= right);
    }
}
