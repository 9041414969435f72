//! A plane wave on a circular cylinder, by the Bessel series.

use std::f64::consts::TAU;

use huygens_numerics::bessel::{hankel2, logarithmic_derivatives};
use num_complex::Complex64;

use crate::constants::LIGHT_SPEED;
use crate::{Material, Medium, Polarization};

/// The scattering and the extinction width, in metres like `radius`.
///
/// The background must be lossless. The material's variation and Kerr effect are ignored.
pub fn widths(
    background: &Medium,
    material: &Material,
    radius: f64,
    polarization: Polarization,
    frequency: f64,
) -> [f64; 2] {
    let vacuum_size = TAU * frequency / LIGHT_SPEED * radius;
    let size = vacuum_size * background.complex_index(frequency).re;
    if size <= 0.0 {
        return [0.0; 2];
    }
    let last = (size + 6.0 * size.cbrt()) as usize + 3;
    let admittance = |medium: &Medium| {
        medium.complex_index(frequency)
            / match polarization {
                Polarization::Ez => medium.permeability(frequency),
                Polarization::Hz => medium.permittivity(frequency),
            }
    };
    // For each order, the field just outside the surface and its slope, up to a common factor.
    let surface: Vec<[Complex64; 2]> = match (material, polarization) {
        (Material::Medium(medium) | Material::Metal { medium, .. }, _) => {
            let contrast = admittance(medium) / admittance(background);
            let inside = logarithmic_derivatives(0.0, last, vacuum_size * medium.complex_index(frequency));
            inside.iter().map(|derivative| [Complex64::ONE, contrast * derivative]).collect()
        }
        (Material::Pec, Polarization::Ez) | (Material::Pmc, Polarization::Hz) => {
            vec![[Complex64::ZERO, Complex64::ONE]; last + 1]
        }
        _ => vec![[Complex64::ONE, Complex64::ZERO]; last + 1],
    };
    let outgoing = hankel2(last + 1, size);
    let mut widths = [0.0; 2];
    for (order, [field, slope]) in surface.into_iter().enumerate() {
        let wave = outgoing[order];
        let wave_slope = order as f64 / size * wave - outgoing[order + 1];
        let coefficient = (field * wave_slope.re - slope * wave.re) / (field * wave_slope - slope * wave);
        let weight = if order == 0 { 4.0 } else { 8.0 } * radius / size;
        widths[0] += weight * coefficient.norm_sqr();
        widths[1] += weight * coefficient.re;
    }
    widths
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::Polarization::{Ez, Hz};
    use crate::Pole;

    /// A wavenumber of 1 rad/m.
    const FREQUENCY: f64 = LIGHT_SPEED / TAU;

    fn in_vacuum(material: Material, radius: f64, polarization: Polarization) -> [f64; 2] {
        widths(&Medium::VACUUM, &material, radius, polarization, FREQUENCY)
    }

    #[track_caller]
    fn assert_near(found: f64, expected: f64, tolerance: f64) {
        assert!((found / expected - 1.0).abs() < tolerance, "{found} is not {expected}");
    }

    #[test]
    fn a_thin_metal_rod_follows_rayleigh() {
        let metal =
            Medium { poles: vec![Pole::Drude { plasma: 3.0 * FREQUENCY, damping: FREQUENCY }], ..Medium::VACUUM };
        let (epsilon, radius) = (metal.permittivity(FREQUENCY), 1e-4);
        let area = PI * radius * radius;
        for (polarization, dipole, share) in
            [(Ez, epsilon - 1.0, 4.0), (Hz, 2.0 * (epsilon - 1.0) / (epsilon + 1.0), 8.0)]
        {
            let [scattering, extinction] = in_vacuum(Material::Medium(metal.clone()), radius, polarization);
            assert_near(scattering, (area * dipole).norm_sqr() / share, 1e-5);
            assert_near(extinction, -area * dipole.im, 1e-5);
        }
    }

    #[test]
    fn a_large_conductor_removes_twice_its_shadow() {
        // Wu's expansion in the size to the power -2/3.
        let edge = f64::powf(400.0, -2.0 / 3.0);
        assert_near(in_vacuum(Material::Pec, 400.0, Ez)[1], 1600.0 * (1.0 + 0.498_077 * edge), 1e-4);
        assert_near(in_vacuum(Material::Pec, 400.0, Hz)[0], 1600.0 * (1.0 - 0.432_120 * edge), 1e-4);
        assert_eq!(in_vacuum(Material::Pmc, 3.0, Hz), in_vacuum(Material::Pec, 3.0, Ez));
    }

    #[test]
    fn copper_is_nearly_perfect_and_glass_absorbs_nothing() {
        let copper = Material::Medium(Medium { conductivity: 6e7, ..Medium::VACUUM });
        assert_near(in_vacuum(copper, 5.0, Hz)[0], in_vacuum(Material::Pec, 5.0, Hz)[0], 1e-4);
        let [scattering, extinction] =
            in_vacuum(Material::Medium(Medium { epsilon: 4.0, ..Medium::VACUUM }), 200.0, Hz);
        assert_near(scattering, extinction, 1e-10);
    }
}
