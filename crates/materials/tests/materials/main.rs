//! The library, and the way from a file to a material.

mod database;
mod fit;
mod library;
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
