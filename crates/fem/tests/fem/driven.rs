//! The test of Kurochka and Lozovskaya: E = (−cos πx sin πy, sin πx cos πy) in the unit square.

use std::f64::consts::{PI, TAU};
use std::sync::Arc;

use huygens_fem::Study;
use huygens_model::constants::{EPSILON_0, ETA_0};
use huygens_model::{Density, Material, Medium, Model, Monitor, MonitorKind};
use num_complex::Complex64;

use crate::support::*;

/// With the origin in the square's corner, as in the paper.
fn exact([x, y]: [f64; 2]) -> [f64; 2] {
    [-(PI * x).cos() * (PI * y).sin(), (PI * x).sin() * (PI * y).cos()]
}

/// The square with the current that drives that field at the wavenumber `k`, and a probe at each point.
fn square(cell: f64, k: f64, medium: Medium, points: &[[f64; 2]]) -> Model {
    let (epsilon, mu) = (medium.permittivity(hertz(k)), medium.permeability(hertz(k)));
    let scale = Complex64::I * (2.0 * PI * PI / mu - k * k * epsilon) / (k * ETA_0);
    let mut model = guide([1.0; 2], cell, 1);
    model.domain.background = medium;
    model.densities =
        vec![Density { entry: 0, at: Arc::new(move |[x, y, _]| exact([x + 0.5, y + 0.5]).map(|e| scale * e)) }];
    let kinds = points.iter().map(|[x, y]| MonitorKind::Probe { position: [x - 0.5, y - 0.5, 0.0] });
    let kinds = kinds.chain([MonitorKind::FieldMap { component: None }]);
    model.monitors = kinds.map(|kind| Monitor { name: "p".into(), kind, frequencies: vec![hertz(k)] }).collect();
    model
}

fn fields(study: &Study, monitor: usize) -> &[[Complex64; 3]] {
    &study.responses[monitor][0].as_ref().unwrap().fields
}

/// The largest error over the map of the first `parts` of Ex, Ey and Hz, each over its own peak.
fn map_error(study: &Study, k: f64, mu: Complex64, parts: usize) -> f64 {
    let [xs, ys] = study.picture_axes();
    let points = ys.iter().flat_map(|y| xs.iter().map(move |x| [x + 0.5, y + 0.5]));
    let misses = points.zip(fields(study, study.responses.len() - 1)).flat_map(|(point @ [x, y], found)| {
        let hz = found[2] * k * ETA_0 * mu / (Complex64::I * TAU);
        [found[0] - exact(point)[0], found[1] - exact(point)[1], hz - (PI * x).cos() * (PI * y).cos()]
            .into_iter()
            .take(parts)
    });
    misses.map(Complex64::norm).fold(0.0, f64::max)
}

#[test]
fn twenty_by_twenty_elements_give_the_papers_table() {
    let points = [[0.1, 0.1], [0.1, 0.3], [0.3, 0.1], [0.5, 0.5]];
    let table = [[-0.294, 0.294], [-0.770, 0.182], [-0.182, 0.769], [0.0, 0.0]];
    let study = solve(square(0.05, 1.0, Medium::VACUUM, &points));
    assert_eq!(study.elements(), 400);
    for (index, row) in table.into_iter().enumerate() {
        for (found, printed) in fields(&study, index)[0].into_iter().zip(row) {
            println!("{:?}: {found:.4} against {printed}", points[index]);
            assert!((found - printed).norm() <= 0.01 * f64::abs(printed) + 1e-9, "{found} against {printed}");
        }
    }
    let anywhere = map_error(&study, 1.0, Complex64::ONE, 2);
    println!("largest error of E anywhere: {anywhere}");
    assert!(anywhere < 0.01 && study.warnings.is_empty());
}

#[test]
fn the_field_converges_at_second_order_with_and_without_loss() {
    let absorber = Medium { mu: 1.4, magnetic_conductivity: 0.5 * 3.0 * ETA_0, ..lossy(2.5, 2.5, 3.0) };
    for medium in [Medium::VACUUM, absorber] {
        let mu = medium.permeability(hertz(3.0));
        assert_second_order(1.0 / 48.0, 3e-3, |cell| {
            map_error(&solve(square(cell, 3.0, medium.clone(), &[])), 3.0, mu, 3)
        });
    }
}

#[test]
fn the_current_delivers_what_the_medium_absorbs() {
    let medium = lossy(2.0, 0.7, 2.0);
    let balance = solve(square(0.025, 2.0, medium.clone(), &[])).responses[0][0].as_ref().unwrap().balance;
    // The mean of |E|² is a half.
    assert!(
        error(&[balance.power, balance.electric_energy], &[medium.conductivity / 4.0, EPSILON_0 * 2.0 / 8.0]) < 3e-3
    );
}

#[test]
fn a_dielectric_keeps_tangential_e_and_normal_d_and_a_conductor_shorts_tangential_e() {
    let points = [[0.3 - 1e-6, 0.42], [0.3 + 1e-6, 0.42], [0.6, 0.45]];
    let plate =
        with(square(0.0125, 1.0, Medium::VACUUM, &points), rectangle([-0.2, 0.3], [-0.3, 0.3]), dielectric(4.0));
    let study = solve(with(plate, rectangle([0.1, 0.2], [-0.15, 0.1]), Material::Pec));
    let [outside, inside, on_metal] = [0, 1, 2].map(|probe| fields(&study, probe)[0]);
    assert!(
        error(&[outside[0].re, outside[1].re], &[4.0 * inside[0].re, inside[1].re]) < 0.01,
        "{outside:?} {inside:?}"
    );
    assert!(on_metal[1].norm() < 1e-9 && on_metal[0].norm() > 0.01, "{on_metal:?}");
}

#[test]
fn a_frequency_beside_a_resonance_warns() {
    let study = solve(square(0.05, 1.003 * PI * 2f64.sqrt(), Medium::VACUUM, &[]));
    assert_eq!(study.warnings[0].code, "near_resonance");
}
