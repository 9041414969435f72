use std::f64::consts::TAU;

use huygens_materials::{Curves, library};
use huygens_model::constants::{EPSILON_0, LIGHT_SPEED};
use num_complex::Complex64;

use crate::assert_near;

fn permittivity(name: &str, frequency: f64) -> Complex64 {
    let entry = library::find(name).unwrap();
    assert!((entry.valid[0] * 0.999..=entry.valid[1] * 1.001).contains(&frequency), "{name}");
    entry.medium().permittivity(frequency)
}

#[test]
fn optical_materials_have_their_published_indices() {
    // Name, µm, n, k and the error allowed in ε.
    let rows = [
        ("ag-johnson", 0.4133, 0.05, 2.275, 0.03),
        ("ag-johnson", 0.8211, 0.04, 5.727, 0.03),
        ("au-johnson", 0.4714, 1.31, 1.849, 0.04),
        ("au-johnson", 0.6595, 0.14, 3.697, 0.04),
        ("ag-rakic", 12.398, 17.485, 76.626, 2e-4),
        ("ag-rakic", 0.24797, 0.44265, 1.1737, 2e-4),
        ("au-rakic", 0.24797, 1.0941, 1.5478, 2e-4),
        ("au-rakic", 6.1992, 5.0974, 38.118, 2e-4),
        ("al-rakic", 247.97, 472.20, 523.02, 2e-4),
        ("cu-rakic", 12.398, 11.985, 79.048, 2e-4),
        ("silicon", 0.55, 4.077, 0.027968, 1.5e-3),
        ("silicon-infrared", 1.55, 3.4777, 0.0, 1e-4),
        ("silica", 0.5876, 1.45846, 0.0, 1e-5),
        ("bk7", 0.5876, 1.5168, 0.0, 1e-5),
        ("water", 0.55, 1.333, 0.0, 1e-3),
    ];
    for (name, micrometers, n, k, tolerance) in rows {
        let error = (permittivity(name, LIGHT_SPEED * 1e6 / micrometers) / Complex64::new(n, -k).powi(2) - 1.0).norm();
        assert!(error < tolerance, "{name} at {micrometers} µm is off by {error}");
    }
}

#[test]
fn radio_materials_have_their_published_permittivities() {
    let muscle = permittivity("muscle", 9e8);
    assert_near(&[muscle.re, -muscle.im * TAU * 9e8 * EPSILON_0], &[55.03, 0.943], 0.008);
    let ptfe = permittivity("ptfe", 1e10);
    assert_near(&[ptfe.re], &[2.08], 4e-5);
    assert_near(&[-ptfe.im / ptfe.re], &[4e-4], 0.012);
    let board = 4.27 + 0.14 * (Complex64::new(1e12, TAU * 1e9) / Complex64::new(1e4, TAU * 1e9)).log10();
    assert!((permittivity("fr4", 1e9) / board - 1.0).norm() < 0.0012);
    assert_near(&[permittivity("water-microwave", 1e9).re], &[78.2], 0.002);
}

#[test]
fn every_material_is_passive_and_has_its_own_name() {
    for entry in library::all() {
        let curves = Curves::of(&entry.medium(), entry.valid);
        assert!(curves.n.len() == 401 && curves.epsilon_loss.iter().all(|&loss| loss >= 0.0), "{}", entry.name);
        assert!(entry.valid[0] < entry.valid[1] && entry.medium().epsilon >= 1.0);
        assert_eq!(library::find(entry.name), Some(entry));
    }
}
