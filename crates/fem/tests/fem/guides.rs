//! Cut-offs and dispersion. Whole lists are compared, so a spurious or a missing mode shifts the rest and fails.

use std::f64::consts::PI;

use huygens_fem::Family;
use huygens_model::{Boundary, Material, Medium, Model, Pole, Shape, Variation};
use num_complex::Complex64;

use crate::support::*;

fn lowest(mut values: Vec<f64>, count: usize) -> Vec<f64> {
    values.sort_by(f64::total_cmp);
    values[..count].to_vec()
}

/// `copies` tells how many modes have these counts of half waves.
fn rectangular([a, b]: [f64; 2], count: usize, copies: impl Fn(u32, u32) -> usize) -> Vec<f64> {
    let pairs = (0..40).flat_map(|m| (0..40).map(move |n| (m, n)));
    lowest(
        pairs.flat_map(|(m, n)| vec![PI * (f64::from(m) / a).hypot(f64::from(n) / b); copies(m, n)]).collect(),
        count,
    )
}

fn te_and_tm(m: u32, n: u32) -> usize {
    usize::from(m > 0) + usize::from(n > 0)
}

#[test]
fn a_rectangular_guide_has_its_modes_and_no_others() {
    let size = [22.86e-3, 10.16e-3];
    assert_second_order(0.254e-3, 5e-4, |cell| {
        error(&cutoffs(&solve(guide(size, cell, 8))), &rectangular(size, 8, te_and_tm))
    });
    let study = solve(guide(size, None, 8));
    assert!(error(&cutoffs(&study), &rectangular(size, 8, te_and_tm)) < 5e-4 && study.warnings.is_empty());
    let names: Vec<&str> = study.modes.iter().map(|mode| mode.name.as_str()).collect();
    assert_eq!(names, ["TE10", "TE20", "TE01", "TE11", "TM11", "TE30", "TE21", "TM21"]);
}

#[test]
fn repeated_cutoffs_come_as_often_as_they_occur_and_unmixed() {
    let study = solve(guide([1.0; 2], 1.0 / 48.0, 30));
    assert!(error(&cutoffs(&study), &rectangular([1.0; 2], 30, te_and_tm)) < 4e-3);
    assert_eq!([&study.modes[0].name, &study.modes[1].name], ["TE10", "TE01"]);
    assert!(study.modes[0].transverse[0].iter().all(|ex| ex.abs() < 1e-6));

    // Two septa make four equal guides.
    let halves = with(guide([2.0; 2], 0.05, 12), rectangle([0.0; 2], [-1.0, 1.0]), Material::Pec);
    let study = solve(with(halves, rectangle([-1.0, 1.0], [0.0; 2]), Material::Pec));
    assert!(error(&cutoffs(&study), &rectangular([1.0; 2], 12, |m, n| 4 * te_and_tm(m, n))) < 2e-3);
    assert_eq!(study.warnings[0].code, "separate_guides");
}

#[test]
fn magnetic_walls_give_the_dual_guide() {
    let mut model = guide([1.0, 0.45], 0.02, 6);
    model.domain.boundaries = [[Boundary::Pmc; 2]; 3];
    let study = solve(model);
    assert!(error(&cutoffs(&study), &rectangular([1.0, 0.45], 6, te_and_tm)) < 1.5e-3);
    assert_eq!((study.modes[0].family, study.tem_modes()), (Family::Tm, 0));
}

#[test]
fn a_circular_guide_off_the_centre_converges_at_second_order() {
    let zeros = [1.841_184, 1.841_184, 2.404_826, 3.054_237, 3.054_237, 3.831_706, 3.831_706, 3.831_706];
    assert_second_order(0.03, 8e-4, |cell| {
        let block = with(guide([2.3, 2.2], cell, 8), rectangle([-2.0, 2.0], [-2.0, 2.0]), Material::Pec);
        error(&cutoffs(&solve(with(block, circle([0.071, -0.033], 1.0), dielectric(1.0)))), &zeros)
    });
}

#[test]
fn a_slanted_sheet_parts_a_square_into_two_triangles() {
    let exact = rectangular([1.0; 2], 10, |m, n| 2 * (usize::from(m > 0 && m >= n) + usize::from(m > n && n > 0)));
    // A dielectric of ε = 1 shifts the lines, so that the sheet misses the nodes.
    let shifted = with(guide([1.0; 2], 0.02, 10), rectangle([-0.5, 0.137], [-0.5, 0.5]), dielectric(1.0));
    let septum = Shape::Line { points: vec![[-0.5, -0.5], [0.5, 0.5]], width: 0.0 };
    assert!(error(&cutoffs(&solve(with(shifted, septum, Material::Pec))), &exact) < 1.2e-3);
}

/// The eigenvalues are those of Dauge's benchmark for Maxwell's equations, and of Trefethen and Betcke. Without grading
/// the corner would hold the order down to 4/3, and nodal elements would miss the first altogether.
#[test]
fn grading_keeps_second_order_at_the_corner_of_an_l() {
    let exact = [1.475_621_82, 3.534_031_37, 9.639_723_84, PI * PI, PI * PI, 11.389_479_4].map(f64::sqrt);
    let found =
        |cell| cutoffs(&solve(with(guide([2.0; 2], cell, 6), rectangle([0.0, 1.0], [0.0, 1.0]), Material::Pec)));
    assert_second_order(0.03, 5e-4, |cell| error(&found(cell), &exact));
    assert!(error(&found(0.06)[..1], &exact[..1]) < 2e-5);
}

const SIZE: [f64; 2] = [1.0, 0.43];
const SLAB: f64 = 0.371;

fn loaded(cell: f64, count: usize, slab: Medium) -> Model {
    with(guide(SIZE, cell, count), rectangle([-0.5, SLAB - 0.5], [-1.0, 1.0]), Material::Medium(slab))
}

/// Transverse resonance across the slab and the air, for the modes without Ex (LSE) and those without Hx (LSM).
/// `along` is the sum of β² and the square of the wavenumber along y.
fn resonance(k: f64, along: Complex64, [epsilon, mu]: [Complex64; 2], is_lse: bool) -> Complex64 {
    let [p, q] = [epsilon * mu, Complex64::ONE].map(|square| (square * k * k - along).sqrt());
    let (a, b) = (p * SLAB, q * (SIZE[0] - SLAB));
    match is_lse {
        true => mu * a.sin() / p * b.cos() + b.sin() / q * a.cos(),
        false => p * a.sin() * b.cos() / epsilon + q * b.sin() * a.cos(),
    }
}

/// The zeros of all families, each by the square of its wavenumber along y and by whether it is LSE.
fn of_all_families(zeros: impl Fn(f64, bool) -> Vec<f64>, count: usize) -> Vec<f64> {
    let families = (0..6).flat_map(|n| [(n, true), (n, false)]).filter(|&(n, is_lse)| is_lse || n > 0);
    lowest(families.flat_map(|(n, is_lse)| zeros((f64::from(n) * PI / SIZE[1]).powi(2), is_lse)).collect(), count)
}

#[test]
fn a_slab_with_epsilon_and_mu_gives_the_cutoffs_of_transverse_resonance() {
    let slab = [4.0, 1.5].map(Complex64::from);
    let exact = of_all_families(|y, lse| zeros(0.1, 12.0, |k| resonance(k, y.into(), slab, lse).re), 10);
    assert_second_order(0.0125, 2e-3, |cell| {
        error(&cutoffs(&solve(loaded(cell, 10, Medium { mu: 1.5, ..medium(4.0) }))), &exact)
    });
}

#[test]
fn hybrid_modes_travel_and_decay_as_transverse_resonance_says() {
    let (k, slab) = (4.6, [4.0, 1.0].map(Complex64::from));
    // By rising γ², from the travelling modes to the decaying ones.
    let exact = of_all_families(|y, lse| zeros(-90.0, 200.0, |g| resonance(k, (y - g).into(), slab, lse).re), 7);
    assert!(exact[1] < 0.0 && exact[6] > 0.0);
    assert_second_order(0.015, 3e-3, |cell| {
        let mut model = loaded(cell, 7, medium(4.0));
        model.monitors[0].frequencies = vec![hertz(k)];
        let squares = solve(model).branches[0].iter().map(|gamma| (gamma * gamma).re).collect::<Vec<_>>();
        squares.iter().zip(&exact).map(|(found, exact)| (found - exact).abs() / (4.0 * k * k)).fold(0.0, f64::max)
    });
}

#[test]
fn a_lossy_slab_attenuates_as_transverse_resonance_says() {
    let (k, slab) = (4.6, [Complex64::new(4.0, -0.6), Complex64::new(1.0, -0.1)]);
    let magnetic_conductivity = 0.1 * k * huygens_model::constants::ETA_0;
    let mut model = loaded(0.02, 2, Medium { magnetic_conductivity, ..lossy(4.0, 0.6, k) });
    model.monitors[0].frequencies = vec![hertz(k)];
    let study = solve(model);
    for (&found, (y, is_lse)) in study.branches[0].iter().zip([(0.0, true), ((PI / SIZE[1]).powi(2), false)]) {
        let miss = |gamma: Complex64| resonance(k, y - gamma * gamma, slab, is_lse);
        let exact = (0..20).fold(found, |gamma, _| gamma - miss(gamma) * 1e-7 / (miss(gamma + 1e-7) - miss(gamma)));
        assert!(
            error(&[found.re, found.im], &[exact.re, exact.im]) < 3e-3 && exact.re > 0.5,
            "{found} against {exact}"
        );
    }
    assert_eq!(study.warnings[0].code, "lossy_cutoff");
}

#[test]
fn one_lossy_medium_gives_the_textbook_attenuation() {
    let mut model = guide(SIZE, 0.02, 1);
    model.domain.background = lossy(2.0, 0.002, 4.0);
    model.monitors[0].frequencies = vec![hertz(4.0)];
    let (gamma, beta) = (solve(model).branches[0][0], (32.0 - PI * PI).sqrt());
    assert!(error(&[gamma.re, gamma.im], &[32.0 * 0.001 / (2.0 * beta), beta]) < 1.5e-4);
}

#[test]
fn each_cutoff_takes_the_permittivity_at_its_own_frequency() {
    let slab =
        Medium { poles: vec![Pole::Lorentz { strength: 2.0, resonance: hertz(11.0), damping: 0.0 }], ..medium(2.0) };
    let at = |k: f64| [slab.permittivity(hertz(k)), Complex64::ONE];
    let exact = of_all_families(|y, lse| zeros(0.1, 7.0, |k| resonance(k, y.into(), at(k), lse).re), 4);
    assert!(error(&cutoffs(&solve(loaded(0.02, 4, slab.clone()))), &exact) < 1.5e-3);
}

#[test]
fn a_crystal_shows_each_field_its_own_permittivity() {
    let variation = Some(Variation::Anisotropic { principal: [2.0, 3.0, 5.0], rotation: PI / 2.0 });
    let filling = Material::Medium(Medium { variation, ..medium(5.0) });
    let found = cutoffs(&solve(with(guide([1.0, 0.7], 0.02, 3), rectangle([-1.0, 1.0], [-1.0, 1.0]), filling)));
    assert!(
        error(&found, &[PI / 2f64.sqrt(), PI * 1f64.hypot(1.0 / 0.7) / 5f64.sqrt(), PI / 0.7 / 3f64.sqrt()]) < 6e-4
    );
}

/// Turning a scene by a right angle changes every cut of the mesh, and must not change the modes.
#[test]
fn overlapping_shapes_at_any_angle_give_the_same_modes_when_turned() {
    for seed in 3..=6 {
        let found = [false, true].map(|is_turned| {
            let mut draw = (1..).map(|index: u32| (f64::from(index * index * seed) * 0.618_033_988_7).fract());
            let mut model = guide([1.0; 2], if is_turned { 0.02 } else { 0.0235 }, 3);
            for index in 0..4 {
                let [x, y, a, b, angle] = std::array::from_fn(|_| draw.next().unwrap());
                let center =
                    if is_turned { [0.4 - 0.8 * y, 0.8 * x - 0.4, 0.0] } else { [0.8 * x - 0.4, 0.8 * y - 0.4, 0.0] };
                let rotation = PI * (angle + if is_turned { 0.5 } else { 0.0 });
                let shape = match (index + seed) % 2 {
                    0 => Shape::Ellipse { center, radii: [0.08 + a / 5.0, 0.08 + b / 5.0], rotation },
                    _ => Shape::Box {
                        center,
                        size: [0.1 + a / 3.0, if index == 3 { 0.0 } else { 0.1 + b / 3.0 }, 0.0],
                        rotation,
                    },
                };
                model = with(model, shape, if index < 2 { dielectric(2.0 + f64::from(index)) } else { Material::Pec });
            }
            cutoffs(&solve(model))
        });
        assert!(error(&found[0], &found[1]) < 2e-3, "seed {seed}: {found:?}");
    }
}
