//! The nine dispersion formulas of the refractiveindex.info database.

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::span;
use huygens_model::{Message, Refusal, message, refusal};

use super::series::Reading;
use super::text::{at_line, lines_named, quoted};
use super::unit::MICROMETER;

/// Steps in which a formula is worked out.
const STEPS: u32 = 150;

pub struct Formula<'a> {
    pub line: usize,
    pub number: &'a str,
    pub coefficients: Vec<f64>,
    /// In µm.
    pub range: [f64; 2],
}

impl Formula<'_> {
    /// The index over the formula's range. Some ranges hold a pole, beside which there is no real index, and then it is
    /// worked out over `band` alone, which is in Hz.
    pub fn readings(&self, band: Option<[f64; 2]>, notes: &mut Vec<Message>) -> Result<Vec<Reading>, Refusal> {
        let whole = self.over(self.range)?;
        let asked = band.map_or([0.0, f64::MAX], |[low, high]| [high, low].map(|end| 1e6 * LIGHT_SPEED / end));
        let [shortest, longest] = [self.range[0].min(self.range[1]), self.range[0].max(self.range[1])];
        let range = [asked[0].max(shortest), asked[1].min(longest)];
        if whole.iter().all(|reading| reading.value.is_ok()) || range[0] >= range[1] {
            return Ok(whole);
        }
        let readings = self.over(range)?;
        let Some(fault) = readings.iter().find_map(|reading| reading.value.as_ref().err()) else { return Ok(readings) };
        // A band with an open end asks for as much as there is.
        match readings.split(|reading| reading.value.is_err()).max_by_key(|stretch| stretch.len()) {
            Some([first, .., last]) if range != asked => {
                let band = span([last, first].map(|end| MICROMETER.hertz(end.position)));
                notes.push(message!(import_part_of_formula, line = lines_named(&[self.line]), fault = *fault, band));
                self.over([first.position, last.position])
            }
            _ => Err(refusal!(at_line(self.line), import_formula_fails_in_band, cause = *fault)),
        }
    }

    fn over(&self, [from, to]: [f64; 2]) -> Result<Vec<Reading>, Refusal> {
        let unknown = || refusal!(at_line(self.line), import_unknown_formula, number = quoted(self.number));
        let reading = |step: u32| {
            let position = if step == STEPS { to } else { from * (to / from).powf(f64::from(step) / f64::from(STEPS)) };
            let value = Some(index(self.number, &self.coefficients, position).ok_or_else(unknown)?)
                .filter(|index| (0.0..f64::INFINITY).contains(index))
                .ok_or_else(|| message!(import_formula_fails, wavelength = format!("{position:.4}")));
            Ok(Reading { line: self.line, position, value })
        };
        (0..=STEPS).map(reading).collect()
    }
}

/// The refractive index at a wavelength in µm, or `None` if there is no formula of that number.
fn index(formula: &str, coefficients: &[f64], wavelength: f64) -> Option<f64> {
    // The database counts from C1, and leaves out trailing zeros.
    let c = |number: usize| coefficients.get(number - 1).copied().unwrap_or(0.0);
    // A term with a zero factor may have any denominator.
    let term = |number: usize, shape: f64| if c(number) == 0.0 { 0.0 } else { c(number) * shape };
    let pairs = |first: usize, shape: &dyn Fn(f64) -> f64| {
        (first..=coefficients.len()).step_by(2).map(|number| term(number, shape(c(number + 1)))).sum::<f64>()
    };
    let square = wavelength * wavelength;
    let power = |exponent| wavelength.powf(exponent);
    Some(match formula {
        "1" => (1.0 + c(1) + pairs(2, &|pole| square / (square - pole * pole))).sqrt(),
        "2" => (1.0 + c(1) + pairs(2, &|pole| square / (square - pole))).sqrt(),
        "3" => (c(1) + pairs(2, &power)).sqrt(),
        "4" => {
            let pole = |first: usize| term(first, power(c(first + 1)) / (square - c(first + 2).powf(c(first + 3))));
            (c(1) + pole(2) + pole(6) + pairs(10, &power)).sqrt()
        }
        "5" => c(1) + pairs(2, &power),
        "6" => 1.0 + c(1) + pairs(2, &|pole| 1.0 / (pole - 1.0 / square)),
        "7" => {
            let near = 1.0 / (square - 0.028);
            c(1) + near * (c(2) + near * c(3)) + square * (c(4) + square * (c(5) + square * c(6)))
        }
        "8" => {
            let polarizability = c(1) + term(2, square / (square - c(3))) + c(4) * square;
            ((1.0 + 2.0 * polarizability) / (1.0 - polarizability)).sqrt()
        }
        "9" => {
            let offset = wavelength - c(5);
            (c(1) + term(2, 1.0 / (square - c(3))) + term(4, offset / (offset * offset + c(6)))).sqrt()
        }
        _ => return None,
    })
}
