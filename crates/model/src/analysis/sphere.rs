//! A plane wave on a sphere, by Mie's series as in Bohren and Huffman, "Absorption and scattering of light by small
//! particles", chapter 4.

use std::f64::consts::TAU;

use huygens_numerics::bessel;
use num_complex::Complex64;

use crate::constants::LIGHT_SPEED;
use crate::{Material, Medium};

/// The scattering and the extinction cross-section in m², for a radius in metres and a frequency in Hz.
///
/// The background must be lossless. The material's variation and Kerr effect are ignored.
pub fn areas(background: &Medium, material: &Material, radius: f64, frequency: f64) -> [f64; 2] {
    let vacuum_size = TAU * frequency / LIGHT_SPEED * radius;
    let size = vacuum_size * background.complex_index(frequency).re;
    if size <= 0.0 {
        return [0.0; 2];
    }
    let last = (size + 6.0 * size.cbrt()) as usize + 3;
    let admittance = |medium: &Medium| medium.complex_index(frequency) / medium.permeability(frequency);
    // For each order, then the electric and the magnetic multipole: the Riccati–Bessel function just outside the
    // surface and its slope, up to a common factor.
    let (node, crest) = ([Complex64::ZERO, Complex64::ONE], [Complex64::ONE, Complex64::ZERO]);
    let surface: Vec<[[Complex64; 2]; 2]> = match material {
        Material::Medium(medium) | Material::Metal { medium, .. } => {
            let contrast = admittance(medium) / admittance(background);
            let inside = logarithmic_derivatives(last, vacuum_size * medium.complex_index(frequency));
            inside.into_iter().map(|slope| [[contrast, slope], [Complex64::ONE, contrast * slope]]).collect()
        }
        Material::Pec => vec![[crest, node]; last + 1],
        Material::Pmc => vec![[node, crest]; last + 1],
    };
    let outside = logarithmic_derivatives(last, size.into());
    let (sin, cos) = size.sin_cos();
    // χ, which is -x·y(x), of the order before and of this one. Upward recurrence is stable for it.
    let mut irregular = [-sin, cos];
    let mut areas = [0.0; 2];
    for order in 1..=last {
        irregular = [irregular[1], (2 * order - 1) as f64 / size * irregular[1] - irregular[0]];
        let irregular_slope = irregular[0] - order as f64 / size * irregular[1];
        // ψ from the Wronskian, as its own upward recurrence loses every digit on a small sphere.
        let regular = 1.0 / (outside[order].re * irregular[1] - irregular_slope);
        let wave = Complex64::new(regular, irregular[1]);
        let wave_slope = Complex64::new(regular * outside[order].re, irregular_slope);
        for [field, slope] in surface[order] {
            let coefficient = (field * wave_slope.re - slope * wave.re) / (field * wave_slope - slope * wave);
            let weight = TAU * (2 * order + 1) as f64 * (radius / size).powi(2);
            if coefficient.is_finite() {
                areas[0] += weight * coefficient.norm_sqr();
                areas[1] += weight * coefficient.re;
            }
        }
    }
    areas
}

/// ψ′(z)/ψ(z) for the orders 0 to `last`, where ψ is z·j(z), which goes as √z·J(z) of half an order more.
fn logarithmic_derivatives(last: usize, z: Complex64) -> Vec<Complex64> {
    bessel::logarithmic_derivatives(0.5, last, z).into_iter().map(|derivative| derivative + 0.5 / z).collect()
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::Pole;

    /// A wavenumber of 1 rad/m.
    const FREQUENCY: f64 = LIGHT_SPEED / TAU;

    #[track_caller]
    fn assert_near(found: f64, expected: f64, tolerance: f64) {
        assert!((found / expected - 1.0).abs() < tolerance, "{found} is not {expected}");
    }

    fn in_vacuum(material: Material, radius: f64) -> [f64; 2] {
        areas(&Medium::VACUUM, &material, radius, FREQUENCY)
    }

    #[test]
    fn a_small_metal_sphere_in_water_follows_rayleigh() {
        let metal =
            Medium { poles: vec![Pole::Drude { plasma: 3.0 * FREQUENCY, damping: FREQUENCY }], ..Medium::VACUUM };
        let (water, radius) = (Medium { epsilon: 1.777, ..Medium::VACUUM }, 1e-4f64);
        let ratio = metal.permittivity(FREQUENCY) / water.epsilon;
        let dipole = 4.0 * PI * radius.powi(3) * (ratio - 1.0) / (ratio + 2.0);
        let [scattering, extinction] = areas(&water, &Material::Medium(metal), radius, FREQUENCY);
        assert_near(scattering, water.epsilon.powi(2) * dipole.norm_sqr() / (6.0 * PI), 1e-6);
        assert_near(extinction, -water.index() * dipole.im, 1e-6);
    }

    #[test]
    fn the_glass_sphere_of_bohren_and_huffman() {
        // Their appendix A: index 1.55, radius 0.525 µm, wavelength 0.6328 µm.
        let size = TAU * 0.525 / 0.6328;
        for area in in_vacuum(Material::Medium(Medium { epsilon: 1.55 * 1.55, ..Medium::VACUUM }), size) {
            assert_near(area / (PI * size * size), 3.105_43, 1e-5);
        }
    }

    #[test]
    fn conductors_small_and_large_and_their_duals() {
        assert_near(in_vacuum(Material::Pec, 1e-3)[0], 10.0 / 3.0 * PI * 1e-18, 1e-5);
        assert_near(in_vacuum(Material::Pec, 300.0)[1], 2.0 * PI * 9e4, 3e-3);
        assert_near(in_vacuum(Material::Pmc, PI)[0], in_vacuum(Material::Pec, PI)[0], 1e-12);
        let copper = Material::Medium(Medium { conductivity: 6e7, ..Medium::VACUUM });
        assert_near(in_vacuum(copper, PI)[0], in_vacuum(Material::Pec, PI)[0], 1e-4);
        let [electric, magnetic] = [(4.0, 1.5), (1.5, 4.0)]
            .map(|(epsilon, mu)| in_vacuum(Material::Medium(Medium { epsilon, mu, ..Medium::VACUUM }), 2.0)[0]);
        assert_near(electric, magnetic, 1e-12);
    }
}
