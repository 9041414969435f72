//! A fitted material beside its measurement.

use std::io;

use huygens_materials::{Curves, Fitted};
use huygens_model::display;

use crate::chart::{self, Curve};
use crate::table::Table;

/// Hands `save` the measured and the fitted constants as CSV, and both together as SVG.
pub fn export_fit(fitted: &Fitted, mut save: impl FnMut(&str, &[u8]) -> io::Result<()>) -> io::Result<()> {
    let is_optical = fitted.measured.frequencies.last().is_some_and(|&highest| display::is_optical(highest));
    let (quantity, unit) = if is_optical { ("Wavelength", "nm") } else { ("Frequency", "GHz") };
    let positions = |curves: &Curves| -> Vec<f64> {
        let (values, scale) = if is_optical { (&curves.wavelengths, 1e9) } else { (&curves.frequencies, 1e-9) };
        values.iter().map(|value| value * scale).collect()
    };
    let both = [("measured", &fitted.measured), ("fitted", &fitted.fitted)].map(|(name, curves)| {
        let columns = [("n", &curves.n), ("k", &curves.k), ("ε′", &curves.epsilon_real), ("ε″", &curves.epsilon_loss)];
        (name, positions(curves), columns)
    });
    for (name, x, columns) in &both {
        let start = Table::default().with(quantity, unit, x.clone());
        let table = columns.iter().fold(start, |table, (label, values)| table.with(label, "", values.to_vec()));
        save(&format!("{name}.csv"), &table.sorted().csv()?)?;
    }
    for (column, stem) in ["n", "k", "epsilon-real", "epsilon-loss"].into_iter().enumerate() {
        let curves = [1, 0].map(|which| {
            let (label, x, columns) = &both[which];
            Curve { label, x, y: columns[column].1, is_reference: which == 0 }
        });
        let title = format!("{}: the error in ε is {:.2} % RMS", both[0].2[column].0, 100.0 * fitted.error);
        save(&format!("{stem}.svg"), chart::svg(&title, &format!("{quantity} ({unit})"), &curves).as_bytes())?;
    }
    Ok(())
}
