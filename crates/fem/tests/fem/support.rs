//! Models in metres, and ways to judge their errors.

use std::f64::consts::TAU;

use huygens_fem::{Family, Setup, Study};
use huygens_model::constants::{EPSILON_0, LIGHT_SPEED};
use huygens_model::{
    Boundary, Domain, Material, Medium, Method, Model, Monitor, MonitorKind, Object, Polarization, Shape, Stop,
};

/// A hollow guide with a monitor of `count` modes.
pub fn guide([width, height]: [f64; 2], cell: impl Into<Option<f64>>, count: usize) -> Model {
    let domain = Domain {
        graded: None,
        size: [width, height, 0.0],
        cell: cell.into(),
        aspect: [1.0; 3],
        symmetry: [None; 3],
        layers: Vec::new(),
        substrate: None,
        polarization: Polarization::Hz,
        background: Medium::VACUUM,
        boundaries: [[Boundary::Pec; 2]; 3],
        lattice: huygens_model::Lattice::Square,
        pml_layers: None,
        passive_layers: false,
        smoothing: true,
    };
    Model {
        method: Method::Fem,
        domain,
        objects: Vec::new(),
        bodies: Vec::new(),
        design: None,
        wave_ports: Vec::new(),
        lumped: Vec::new(),
        densities: Vec::new(),
        sources: Vec::new(),
        waves: Vec::new(),
        waveform: None,
        monitors: vec![Monitor { name: "m".into(), kind: MonitorKind::Modes { count }, frequencies: Vec::new() }],
        stop: Stop::Decay { decay_db: -60.0, max_steps: None, is_default: true },
    }
}

pub fn with(mut model: Model, shape: Shape, material: Material) -> Model {
    model.objects.push(Object { entry: model.objects.len(), shape, z: 0.0, material });
    model
}

pub fn rectangle([left, right]: [f64; 2], [bottom, top]: [f64; 2]) -> Shape {
    let center = [(left + right) / 2.0, (bottom + top) / 2.0, 0.0];
    Shape::Box { center, size: [right - left, top - bottom, 0.0], rotation: 0.0 }
}

pub fn circle([x, y]: [f64; 2], radius: f64) -> Shape {
    Shape::Ellipse { center: [x, y, 0.0], radii: [radius; 2], rotation: 0.0 }
}

pub fn medium(epsilon: f64) -> Medium {
    Medium { epsilon, ..Medium::VACUUM }
}

pub fn dielectric(epsilon: f64) -> Material {
    Material::Medium(medium(epsilon))
}

/// A medium with the permittivity `real` − j·`loss` at the vacuum wavenumber `k`.
pub fn lossy(real: f64, loss: f64, k: f64) -> Medium {
    Medium { conductivity: loss * k * LIGHT_SPEED * EPSILON_0, ..medium(real) }
}

pub fn hertz(wavenumber: f64) -> f64 {
    wavenumber * LIGHT_SPEED / TAU
}

pub fn solve(model: Model) -> Study {
    let mut study = Study::new(Setup::new(model, 1 << 30).unwrap(), 1).unwrap();
    (0..study.setup.steps()).for_each(|_| study.step().unwrap());
    study
}

/// The cut-offs as vacuum wavenumbers.
pub fn cutoffs(study: &Study) -> Vec<f64> {
    study.modes.iter().filter(|mode| mode.family != Family::Tem).map(|mode| mode.cutoff / hertz(1.0)).collect()
}

/// The largest relative error.
#[track_caller]
pub fn error(found: &[f64], exact: &[f64]) -> f64 {
    assert_eq!(found.len(), exact.len(), "{found:?} against {exact:?}");
    assert!(found.iter().all(|value| value.is_finite()), "{found:?}");
    found.iter().zip(exact).map(|(found, exact)| (found / exact - 1.0).abs()).fold(0.0, f64::max)
}

/// Requires an error below `bound` with the cell `fine`, and second order from a cell four times as large.
#[track_caller]
pub fn assert_second_order(fine: f64, bound: f64, error: impl Fn(f64) -> f64) {
    let errors = [4.0 * fine, fine].map(error);
    let order = (errors[0] / errors[1]).log2() / 2.0;
    println!("errors {errors:?}, order {order:.2}");
    assert!(errors[1] < bound && (1.7..2.4).contains(&order), "errors {errors:?}, order {order}");
}

/// The zeros of a smooth function between two bounds.
pub fn zeros(from: f64, to: f64, function: impl Fn(f64) -> f64) -> Vec<f64> {
    let at = |step: u32| from + (to - from) * f64::from(step) / 4000.0;
    let brackets = (0..4000).map(|step| (at(step), at(step + 1))).filter(|&(a, b)| function(a) * function(b) < 0.0);
    let halved = |(a, b): (f64, f64), _| {
        let middle = (a + b) / 2.0;
        if function(a) * function(middle) <= 0.0 { (a, middle) } else { (middle, b) }
    };
    brackets.map(|bracket| (0..50).fold(bracket, halved).0).collect()
}
