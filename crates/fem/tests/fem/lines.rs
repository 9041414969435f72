//! The impedance of lines with an inner conductor.

use std::f64::consts::{FRAC_PI_2, TAU};

use huygens_model::constants::ETA_0;
use huygens_model::{Boundary, Material, Medium, Model};

use crate::support::*;

fn impedance(model: Model) -> f64 {
    let study = solve(model);
    assert_eq!(study.tem_modes(), 1);
    study.modes[0].line.unwrap().impedance()
}

/// The complete elliptic integral of the first kind, from the arithmetic-geometric mean.
fn elliptic(modulus: f64) -> f64 {
    FRAC_PI_2
        / (0..12)
            .fold((1.0, (1.0 - modulus * modulus).sqrt()), |(a, b): (f64, f64), _| ((a + b) / 2.0, (a * b).sqrt()))
            .0
}

/// Bowman's conformal map gives 10.234 092 6 ε₀ for sides in the ratio of two.
#[test]
fn a_square_coaxial_line_converges_at_second_order() {
    assert_second_order(0.02, 2.5e-4, |cell| {
        let line = with(guide([1.0; 2], cell, 1), rectangle([-0.25, 0.25], [-0.25, 0.25]), Material::Pec);
        error(&[impedance(line)], &[ETA_0 / 10.234_092_6])
    });
}

fn round(cell: impl Into<Option<f64>>) -> Model {
    let block = with(guide([2.0; 2], cell, 1), rectangle([-1.0, 1.0], [-1.0, 1.0]), Material::Pec);
    with(block, circle([0.0; 2], 1.0), dielectric(1.0))
}

#[test]
fn round_lines_hold_with_a_thin_or_an_eccentric_wire() {
    let exact =
        |radius: f64, offset: f64| ETA_0 / TAU * ((1.0 + radius * radius - offset * offset) / (2.0 * radius)).acosh();
    let miss = |model, radius, offset: f64| {
        error(
            &[impedance(with(model, circle([0.6 * offset, 0.8 * offset], radius), Material::Pec))],
            &[exact(radius, offset)],
        )
    };
    // The polygons of the two circles err in opposite senses, so what is left follows no clean order.
    assert!(miss(round(0.1), 0.3, 0.37) < 1e-3 && miss(round(0.025), 0.3, 0.37) < 2e-4);
    assert!(miss(round(None), 0.01, 0.0) < 6e-4);
}

#[test]
fn a_sleeve_adds_its_epsilon_in_series_and_its_mu_too() {
    let sleeve = with(round(0.04), circle([0.0; 2], 0.6), Material::Medium(Medium { mu: 2.0, ..medium(5.0) }));
    let mut model = with(sleeve, circle([0.0; 2], 0.25), Material::Pec);
    model.monitors[0].frequencies = vec![hertz(0.01)];
    let study = solve(model);
    let (line, inner, outer) = (study.modes[0].line.unwrap(), (0.6f64 / 0.25).ln(), (1.0f64 / 0.6).ln());
    let (series, magnetic) = (inner / 5.0 + outer, 2.0 * inner + outer);
    let exact = [ETA_0 / TAU * (series * magnetic).sqrt(), magnetic / series];
    assert!(error(&[line.impedance(), line.effective_permittivity()], &exact) < 2e-4);
    // The hybrid solver, which shares no matrix with the static one, finds the same wave at a low frequency.
    assert!(error(&[(study.branches[0][0].im / 0.01).powi(2)], &[line.effective_permittivity()]) < 5e-5);
}

/// Cohn's formula is exact for a strip without thickness between endless planes.
#[test]
fn a_stripline_and_its_half_behind_a_magnetic_wall_hold() {
    let (sech, tanh) = (1.0 / (FRAC_PI_2 * 0.73).cosh(), (FRAC_PI_2 * 0.73).tanh());
    let exact = ETA_0 / 4.0 * elliptic(sech) / elliptic(tanh);
    assert_second_order(0.04, 1e-3, |cell| {
        error(
            &[impedance(with(guide([6.0, 1.0], cell, 1), rectangle([-0.365, 0.365], [0.0; 2]), Material::Pec))],
            &[exact],
        )
    });
    let mut half = with(guide([3.0, 1.0], 0.04, 1), rectangle([-2.0, -1.135], [0.0; 2]), Material::Pec);
    half.domain.boundaries[0][0] = Boundary::Pmc;
    assert!(error(&[impedance(half)], &[2.0 * exact]) < 1.2e-3);
}

#[test]
fn a_conductor_that_touches_the_wall_makes_no_line_and_two_wires_make_two() {
    let ridge = solve(with(guide([1.0; 2], 0.1, 1), rectangle([-0.1, 0.1], [-0.5, 0.0]), Material::Pec));
    assert!(ridge.tem_modes() == 0 && ridge.modes[0].line.is_none());
    let one = with(guide([1.0; 2], 0.05, 1), circle([-0.2, 0.0], 0.1), Material::Pec);
    let pair = solve(with(one, circle([0.2, 0.0], 0.1), Material::Pec));
    assert_eq!(pair.tem_modes(), 2);
    assert!(error(&[pair.modes[0].line.unwrap().impedance()], &[pair.modes[1].line.unwrap().impedance()]) < 1e-6);
}
