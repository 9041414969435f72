//! The library, and the way from a file to a material.

mod database;
mod fit;
mod formats;
mod headings;
mod library;
mod lines;
mod tables;

use huygens_materials::{Fitted, Import, ImportOptions, import};

#[track_caller]
fn fitted_with(file: impl AsRef<[u8]>, change: impl Fn(&mut ImportOptions)) -> Fitted {
    let mut options = ImportOptions::default();
    change(&mut options);
    match import(file.as_ref(), &options) {
        Ok(Import::Fitted(fitted)) => *fitted,
        other => panic!("{other:?} from {}", String::from_utf8_lossy(file.as_ref())),
    }
}

/// Reads a file, and spends no time on poles.
#[track_caller]
fn read(file: impl AsRef<[u8]>) -> Fitted {
    fitted_with(file, |options| options.max_poles = Some(0))
}

/// Reads what lies between two wavelengths in nm.
#[track_caller]
fn read_band(file: impl AsRef<[u8]>, band: [f64; 2]) -> Fitted {
    fitted_with(file, |options| (options.max_poles, options.band) = (Some(0), Some(band.map(hertz))))
}

fn hertz(nanometers: f64) -> f64 {
    299_792_458e9 / nanometers
}

/// n = 1.5 and k = 0.25 at 500 nm, and 1.125 and 2 at 1250 nm.
#[track_caller]
fn assert_has_the_two_rows(fitted: &Fitted) {
    let found = [&fitted.measured.wavelengths[..], &fitted.measured.n, &fitted.measured.k].concat();
    assert_near(&found, &[1250e-9, 500e-9, 1.125, 1.5, 2.0, 0.25], 1e-6);
}

#[track_caller]
fn assert_noted(fitted: &Fitted, words: &str) {
    assert!(fitted.notes.iter().any(|note| note.contains(words)), "{words} is not in {:?}", fitted.notes);
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, place: &str, words: &str) {
    let refusal = import(file.as_ref(), &ImportOptions::default()).expect_err(words);
    assert!(refusal.place == place && refusal.to_string().contains(words), "{refusal}");
}

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    let near = |(found, expected): (&f64, &f64)| (found - expected).abs() <= tolerance * expected.abs();
    assert!(found.len() == expected.len() && found.iter().zip(expected).all(near), "{found:?} is not {expected:?}");
}
