//! The flat layers of a periodic scene, for the transfer-matrix answer that is shown beside the simulated one.

use std::f64::consts::FRAC_PI_2;

use huygens_model::analysis::layered;
use huygens_model::vector::{cross, dot, unit_along};
use huygens_model::{Boundary, Material, Medium, Model, Polarization, Variation};

use crate::passes::leaning;

/// What a plane wave meets, in order.
pub struct Stack {
    incidence: Medium,
    layers: Vec<(Material, f64)>,
    exit: Material,
    /// The share of the wave's power that is s-polarized.
    s_share: f64,
}

impl Stack {
    /// The wave's angle from `normal`, radians. In 2D it has a sign.
    pub fn angle(model: &Model, normal: usize) -> f64 {
        let direction = model.waves[0].direction;
        match model.domain.is_volume() {
            true => direction[normal].abs().min(1.0).acos(),
            false => direction[1 - normal].atan2(direction[normal].abs()),
        }
    }

    /// From each layer's ends along `normal`, later ones covering earlier ones. `None` if the wave starts in a
    /// conductor, or a layer is graded, nonlinear or a sheet that matters.
    pub fn new(model: &Model, normal: usize, flat: &[([f64; 2], &Material)]) -> Option<Self> {
        let (domain, wave) = (&model.domain, model.waves.first()?);
        let (way, sideways) = (wave.direction[normal].signum(), cross(leaning(wave, normal), unit_along(normal)));
        let s_share = match domain.is_volume() {
            is_volume if flat.iter().any(|([low, high], own)| low == high && (is_volume || own.is_pec())) => {
                return None;
            }
            true => wave.polarization.iter().map(|&part| dot(part, sideways).powi(2)).sum(),
            false => f64::from(u8::from(domain.polarization == Polarization::Ez)),
        };
        let half = domain.size[normal] / 2.0;
        let inside =
            flat.iter().flat_map(|layer| layer.0).map(|end| way * end).filter(|end| end.abs() < half * (1.0 - 1e-9));
        let mut ends: Vec<f64> = inside.chain([-half, half]).collect();
        ends.sort_by(f64::total_cmp);
        let background = Material::Medium(domain.background.clone());
        let mut layers = Vec::new();
        for pair in ends.windows(2) {
            let middle = way * (pair[0] + pair[1]) / 2.0;
            let top = flat.iter().rfind(|([low, high], _)| (*low..=*high).contains(&middle));
            let mut material = top.map_or(&background, |layer| layer.1).clone();
            if let Material::Medium(medium) = &mut material {
                match &mut medium.variation {
                    Some(Variation::Graded(_)) => return None,
                    // The transfer matrices take the normal along x.
                    Some(Variation::Anisotropic { rotation, .. }) => *rotation -= normal as f64 * FRAC_PI_2,
                    None => {}
                }
                (medium.kerr == 0.0).then_some(())?;
            }
            layers.push((material, pair[1] - pair[0]));
        }
        let Material::Medium(incidence) = layers[0].0.clone() else { return None };
        // The last layer stays in the list, since the simulation takes the transmittance at the domain's far edge.
        let exit = match domain.boundaries[normal][usize::from(way > 0.0)] {
            Boundary::Pec => Material::Pec,
            Boundary::Pmc => Material::Pmc,
            _ => layers[layers.len() - 1].0.clone(),
        };
        layers.remove(0);
        Some(Self { incidence, layers, exit, s_share })
    }

    /// Reflectance and transmittance, if they are finite.
    pub fn shares(&self, frequency: f64, angle: f64) -> Option<[f64; 2]> {
        let mut sums = [0.0; 2];
        for (polarization, weight) in [(Polarization::Ez, self.s_share), (Polarization::Hz, 1.0 - self.s_share)] {
            if weight != 0.0 {
                let own = layered::shares(&self.incidence, &self.layers, &self.exit, polarization, frequency, angle);
                sums = [0, 1].map(|side| sums[side] + weight * own[side]);
            }
        }
        sums.iter().all(|share| share.is_finite()).then_some(sums)
    }
}
