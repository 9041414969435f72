//! The nine dispersion formulas of the refractiveindex.info database.

/// The refractive index at a wavelength in µm, or `None` if there is no formula of that number.
pub fn index(formula: &str, coefficients: &[f64], wavelength: f64) -> Option<f64> {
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
