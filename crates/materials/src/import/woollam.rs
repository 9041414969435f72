//! Woollam's material files. One that holds a table is read as any other: its lines "eV" and "E1E2" are titles that
//! name the unit and the columns. One that holds a model must not be, since its rows are parameters.

use huygens_model::{Refusal, refusal};

use super::heading::title::Title;
use super::text::{at_line, quoted};

/// As the second or third line has them, without blanks and marks.
const MODELS: &str = "cauchy cauchyurbach cauchyextended sellmeier genosc genosc2 oscillator lorentz tauclorentz \
    codylorentz drude harmonic gaussian psemi parametricsemiconductor bspline ema graded simplegraded uniaxial biaxial \
    anisotropic alloy composition temperature user userdefined";

pub fn refuse_model(text: &str) -> Result<(), Refusal> {
    let is_model = |(_, line): &(usize, &str)| {
        let name: String = line.to_lowercase().chars().filter(|letter| !" \t-_".contains(*letter)).collect();
        MODELS.split(' ').any(|model| model == name)
    };
    let Some((index, model)) = text.lines().enumerate().take(3).skip(1).find(is_model) else { return Ok(()) };
    // Above headings, it is a table's title.
    let names_columns = |line: &str| {
        let title = Title::read(line);
        title.names_constant() && title.phrases.iter().any(|phrase| phrase.is_position())
    };
    if text.lines().skip(index).take(5).any(names_columns) {
        return Ok(());
    }
    Err(refusal!(at_line(index), woollam_model, model = quoted(model.trim())))
}
