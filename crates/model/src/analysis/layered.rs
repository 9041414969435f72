//! A plane wave on a stack of flat layers, by transfer matrices.
//!
//! The stack's normal is x, which matters only for an anisotropic medium. Grading and the Kerr effect are ignored.

use std::f64::consts::TAU;

use num_complex::Complex64;

use crate::constants::LIGHT_SPEED;
use crate::{Material, Medium, Polarization, Variation};

const J: Complex64 = Complex64::I;

/// The forward wave in one medium. Wavenumbers are in units of the vacuum's.
struct LayerWave {
    /// The wavenumber along the normal, less `drift`.
    normal: Complex64,
    /// What a tilted tensor adds to the wavenumbers of the forward and the backward wave alike.
    drift: Complex64,
    /// μ for Ez, ε for Hz.
    weight: Complex64,
}

impl LayerWave {
    fn new(medium: &Medium, polarization: Polarization, frequency: f64, along: f64) -> Self {
        let (principal, rotation) = match medium.variation {
            Some(Variation::Anisotropic { principal, rotation }) => (principal, rotation),
            _ => ([medium.epsilon; 3], 0.0),
        };
        let [first, second, zz] = principal.map(|epsilon| medium.permittivity(frequency) - medium.epsilon + epsilon);
        let mu = medium.permeability(frequency);
        let (square, drift, weight) = match polarization {
            Polarization::Ez => (zz * mu - along * along, Complex64::ZERO, mu),
            Polarization::Hz => {
                let (sin, cos) = rotation.sin_cos();
                let (xx, xy) = (first * cos * cos + second * sin * sin, (first - second) * sin * cos);
                let weight = first * second / xx;
                (weight * (mu - along * along / xx), -xy * along / xx, weight)
            }
        };
        // The forward wave fades, or else carries power forwards.
        let root = square.sqrt();
        let fades = root.im.abs() > 1e-14 * root.re.abs();
        let backward = if fades { root.im > 0.0 } else { (root / weight).re < 0.0 };
        Self { normal: if backward { -root } else { root }, drift, weight }
    }

    /// The tangential field in the plane over the field out of it.
    fn admittance(&self) -> Complex64 {
        self.normal / self.weight
    }
}

/// The reflectance, and the share of the power that enters `exit`.
///
/// Each layer comes with its thickness in metres. `angle` is in radians from the normal, in `incidence`, which must be
/// lossless and isotropic. Ez is s-polarized and Hz p-polarized.
pub fn shares(
    incidence: &Medium,
    layers: &[(Material, f64)],
    exit: &Material,
    polarization: Polarization,
    frequency: f64,
    angle: f64,
) -> [f64; 2] {
    let along = incidence.complex_index(frequency).re * angle.sin();
    let layer_wave = |medium: &Medium| LayerWave::new(medium, polarization, frequency, along);
    // The field out of the plane and the tangential one in it, on the face of a half-space.
    let face = |material: &Material| match (material, polarization) {
        (Material::Medium(medium) | Material::Metal { medium, .. }, _) => [Complex64::ONE, layer_wave(medium).admittance()],
        (Material::Pec, Polarization::Ez) | (Material::Pmc, Polarization::Hz) => [Complex64::ZERO, Complex64::ONE],
        _ => [Complex64::ONE, Complex64::ZERO],
    };
    let mut fields = face(exit);
    let mut power = (fields[0].conj() * fields[1]).re;
    for (material, thickness) in layers.iter().rev() {
        let Some(medium) = material.medium() else {
            (fields, power) = (face(material), 0.0);
            continue;
        };
        let (wave, depth) = (layer_wave(medium), TAU * frequency / LIGHT_SPEED * thickness);
        let phase = wave.normal * depth;
        // cos(phase) and j·sin(phase)/phase, each times exp(-j·phase), so that a thick metal cannot overflow them.
        let round_trip = (-2.0 * J * phase).exp();
        let cos = (1.0 + round_trip) / 2.0;
        let sinc = if phase.norm() < 1e-6 { J + phase } else { (1.0 - round_trip) / (2.0 * phase) };
        let [out, tangential] = fields;
        fields = [
            cos * out + sinc * depth * wave.weight * tangential,
            sinc * phase * wave.admittance() * out + cos * tangential,
        ];
        let size = fields[0].norm() + fields[1].norm();
        fields = fields.map(|field| field / size);
        power *= (2.0 * (wave.normal + wave.drift).im * depth).exp() / (size * size);
    }
    let admittance = layer_wave(incidence).admittance();
    let [incident, reflected] = [1.0, -1.0].map(|sign| (admittance * fields[0] + sign * fields[1]).norm_sqr());
    [reflected / incident, (4.0 * admittance.re * power / incident).max(0.0)]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Polarization::{Ez, Hz};
    use crate::constants::ETA_0;

    /// A vacuum wavelength of 1 m.
    const FREQUENCY: f64 = LIGHT_SPEED;

    fn glass(index: f64) -> Medium {
        Medium { epsilon: index * index, ..Medium::VACUUM }
    }

    fn from_vacuum(layers: &[(Material, f64)], exit: Medium, polarization: Polarization, angle: f64) -> [f64; 2] {
        shares(&Medium::VACUUM, layers, &Material::Medium(exit), polarization, FREQUENCY, angle)
    }

    #[track_caller]
    fn assert_shares(found: [f64; 2], expected: [f64; 2]) {
        assert!((0..2).all(|i| (found[i] - expected[i]).abs() < 1e-9), "{found:?} is not {expected:?}");
    }

    #[test]
    fn one_face_follows_fresnel() {
        let (angle, refracted) = (0.9, (0.9f64.sin() / 1.5).asin());
        let s = (f64::sin(angle - refracted) / f64::sin(angle + refracted)).powi(2);
        let p = (f64::tan(angle - refracted) / f64::tan(angle + refracted)).powi(2);
        assert_shares(from_vacuum(&[], glass(1.5), Ez, angle), [s, 1.0 - s]);
        assert_shares(from_vacuum(&[], glass(1.5), Hz, angle), [p, 1.0 - p]);
        assert_shares(from_vacuum(&[], Medium { mu: 2.25, ..Medium::VACUUM }, Ez, angle), [p, 1.0 - p]);
    }

    #[test]
    fn quarter_wave_pairs_make_a_mirror() {
        let layers: Vec<_> = [2.3, 1.4].repeat(4).iter().map(|&n| (Material::Medium(glass(n)), 0.25 / n)).collect();
        let load = 1.5 * f64::powi(2.3 / 1.4, 8);
        let reflectance = ((1.0 - load) / (1.0 + load)).powi(2);
        assert_shares(from_vacuum(&layers, glass(1.5), Hz, 0.0), [reflectance, 1.0 - reflectance]);
    }

    #[test]
    fn light_tunnels_through_a_narrow_gap_only() {
        let through = |gap, angle| {
            let layers = [(Material::Medium(Medium::VACUUM), gap)];
            shares(&glass(1.5), &layers, &Material::Medium(glass(1.5)), Ez, FREQUENCY, angle)
        };
        let (k, kappa) = (1.5 * f64::cos(1.0), ((1.5 * f64::sin(1.0)).powi(2) - 1.0).sqrt());
        let passed = 1.0 / (1.0 + ((k * k + kappa * kappa) / (2.0 * k * kappa) * (TAU * kappa * 0.2).sinh()).powi(2));
        assert_shares(through(0.2, 1.0), [1.0 - passed, passed]);
        assert_shares(through(1e5, 1.0), [1.0, 0.0]);
        let critical = 1.0 / (1.0 + 1.25 * (TAU * 0.1).powi(2));
        assert_shares(through(0.2, f64::asin(1.0 / 1.5)), [1.0 - critical, critical]);
    }

    #[test]
    fn a_thick_metal_acts_as_a_half_space() {
        let metal = Medium { conductivity: 1e4, ..Medium::VACUUM };
        let index = metal.complex_index(FREQUENCY);
        let reflectance = ((1.0 - index) / (1.0 + index)).norm_sqr();
        assert_shares(from_vacuum(&[(Material::Medium(metal), 50.0)], glass(1.0), Hz, 0.0), [reflectance, 0.0]);
    }

    #[test]
    fn a_matched_sheet_absorbs_all_where_a_wall_puts_the_field() {
        let sheet = (Material::Medium(Medium { conductivity: 1e12 / ETA_0, ..Medium::VACUUM }), 1e-12);
        for polarization in [Ez, Hz] {
            for (wall, gap, reflectance) in
                [(Material::Pec, 0.25, 0.0), (Material::Pmc, 0.5, 0.0), (Material::Pec, 0.5, 1.0)]
            {
                let layers = [sheet.clone(), (Material::Medium(Medium::VACUUM), gap), (wall, 0.0)];
                assert_shares(from_vacuum(&layers, glass(2.0), polarization, 0.0), [reflectance, 0.0]);
            }
        }
    }

    #[test]
    fn each_polarization_sees_its_own_axis_of_a_crystal() {
        let variation = Some(Variation::Anisotropic { principal: [4.0, 9.0, 16.0], rotation: TAU / 4.0 });
        let crystal = Medium { epsilon: 16.0, variation, ..Medium::VACUUM };
        assert_shares(from_vacuum(&[], crystal.clone(), Ez, 0.0), [0.36, 0.64]);
        assert_shares(from_vacuum(&[], crystal, Hz, 0.0), [1.0 / 9.0, 8.0 / 9.0]);
    }
}
