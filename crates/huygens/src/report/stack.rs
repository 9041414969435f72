//! The flat layers of a periodic scene, for the transfer-matrix answer that is shown beside the simulated one.

use std::f64::consts::FRAC_PI_2;

use huygens_model::analysis::layered;
use huygens_model::{Boundary, Material, Medium, Model, Polarization, Shape, Variation};

/// What a plane wave meets, in order.
pub struct Stack {
    incidence: Medium,
    layers: Vec<(Material, f64)>,
    exit: Material,
    polarization: Polarization,
    /// Whether the scene has nothing else.
    pub is_whole: bool,
}

/// A shape's ends along `normal`, if it is a box right across the period.
fn as_layer(shape: &Shape, normal: usize, period: f64) -> Option<[f64; 2]> {
    let Shape::Box { center, size, rotation } = shape else { return None };
    let (along, slack) = (1 - normal, 1e-9 * period);
    // Its copies one period to either side count too.
    let spans = size[along] >= period - slack && center[along].abs() <= period + (size[along] - period) / 2.0 + slack;
    (spans && rotation.sin().abs() < 1e-12).then(|| [-0.5, 0.5].map(|end| center[normal] + end * size[normal]))
}

impl Stack {
    /// `None` if the wave starts in a conductor or a layer is graded or nonlinear.
    pub fn new(model: &Model, normal: usize) -> Option<Self> {
        let flat: Vec<_> = model
            .objects
            .iter()
            .filter_map(|object| {
                Some((as_layer(&object.shape, normal, model.domain.size[1 - normal])?, &object.material))
            })
            .collect();
        Self::of(model, normal, &flat, flat.len() == model.objects.len())
    }

    /// The same from each layer's ends along `normal`, later ones covering earlier ones.
    pub fn of(model: &Model, normal: usize, flat: &[([f64; 2], &Material)], is_whole: bool) -> Option<Self> {
        let (domain, way) = (&model.domain, model.waves.first()?.direction[normal].signum());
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
        Some(Self { incidence, layers, exit, polarization: domain.polarization, is_whole })
    }

    /// Reflectance and transmittance.
    pub fn shares(&self, frequency: f64, angle: f64) -> [f64; 2] {
        self.shares_of(self.polarization, frequency, angle)
    }

    /// The same for s-polarized light, as Ez, or p-polarized, as Hz.
    pub fn shares_of(&self, polarization: Polarization, frequency: f64, angle: f64) -> [f64; 2] {
        layered::shares(&self.incidence, &self.layers, &self.exit, polarization, frequency, angle)
    }
}
