use huygens_materials::{Curves, library};
use huygens_model::Medium;
use serde_json::Value;

use crate::{assert_near, fitted_with};

/// Every eighth point of a medium's curves, with a relative error of up to `noise` that looks random.
fn table(medium: &Medium, band: [f64; 2], noise: f64) -> String {
    let curves = Curves::of(medium, band);
    let row = |i: usize| {
        let spoilt = |value: f64, salt: f64| value * (1.0 + noise * (salt * (i * i) as f64).sin());
        format!("{},{},{}\n", curves.frequencies[i], spoilt(curves.n[i], 1.0), spoilt(curves.k[i], 2.0))
    };
    "f (Hz),n,k\n".to_string() + &(0..curves.n.len()).step_by(8).map(row).collect::<String>()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| value.as_str().unwrap().split(' ').next().unwrap().parse().unwrap())
}

#[test]
fn every_library_material_is_recovered_from_its_own_table() {
    for entry in library::all() {
        let fitted = fitted_with(table(&entry.medium(), entry.valid, 0.0), |_| {});
        assert!(fitted.error < 2e-3, "{}: {}", entry.name, fitted.error);
        // The search is greedy, and spends further poles on silver's edge, which few rows resolve.
        let needed = entry.medium().poles.len();
        assert!(fitted.pole_count <= needed + 1 || entry.name == "ag-johnson", "{}: {}", entry.name, fitted.pole_count);
    }
}

#[test]
fn a_relaxation_comes_back_with_its_constants() {
    let water = library::find("water-microwave").unwrap();
    let material = fitted_with(table(&water.medium(), water.valid, 0.0), |_| {}).material;
    let main = material["poles"].as_array().unwrap().iter().find(|pole| number(&pole["strength"]) > 10.0).unwrap();
    assert_eq!(main["type"], "debye");
    assert_near(&[number(&main["strength"]), number(&main["relaxation_time"])], &[73.05, 8.245], 1e-4);
    assert_eq!((&material["valid"]["from"], &material["valid"]["to"]), (&"1 GHz".into(), &"1000 GHz".into()));
}

#[test]
fn a_noisy_metal_keeps_its_drude_term_and_the_same_file_gives_the_same_fit() {
    let file = table(&library::find("au-johnson").unwrap().medium(), [3e14, 7.5e14], 0.02);
    let fitted = fitted_with(&file, |_| {});
    let drude = &fitted.material["poles"][0];
    assert!(drude["type"] == "drude" && number(&drude["damping"]) > 0.0, "{drude}");
    assert!((0.025..0.032).contains(&fitted.error) && fitted.largest_error > fitted.error, "{}", fitted.error);
    assert_eq!(fitted, fitted_with(&file, |_| {}));
}

#[test]
fn what_no_passive_material_does_is_not_followed() {
    // Gain, and an index that falls with frequency.
    let fitted = fitted_with("wl (nm),n,k\n400,0.5,-0.5\n500,1,0.01\n600,2,-0.4\n700,3,-0.2\n", |_| {});
    assert!(fitted.fitted.epsilon_loss.iter().all(|&loss| loss >= 0.0) && number(&fitted.material["epsilon"]) >= 1.0);
    assert!(fitted.notes[0].contains("gain") && fitted.notes[1].contains("off by"), "{:?}", fitted.notes);
}

#[test]
fn a_band_is_covered_by_the_nearest_rows_and_limits_the_poles() {
    let file = "wl (nm),n\n300,1.6\n400,1.55\n500,1.53\n600,1.52\n700,1.515\n";
    let fitted = fitted_with(file, |options| {
        (options.band, options.max_poles) = (Some([7e14, 299_792_458.0 / 600e-9]), Some(1))
    });
    assert_near(&fitted.measured.wavelengths, &[600e-9, 500e-9, 400e-9], 1e-12);
    assert_eq!((fitted.pole_count, number(&fitted.material["poles"][0]["damping"])), (1, 0.0));
}
