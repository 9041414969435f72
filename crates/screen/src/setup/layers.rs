//! The model's media at one frequency.

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::spanning;
use huygens_model::{Material, Medium, Model, Refusal, refuse, refuse_if};
use num_complex::Complex64;

use crate::layered::{Floor, LayerMedium, Stack};

/// A loss tangent below this, which fitted glass and water have, counts as none.
const NO_LOSS: f64 = 1e-6;

fn layer_medium(medium: &Medium, frequency: f64) -> LayerMedium {
    let clean = |value: Complex64| if -value.im < NO_LOSS * value.re { value.re.into() } else { value };
    LayerMedium { epsilon: clean(medium.permittivity(frequency)), mu: clean(medium.permeability(frequency)) }
}

/// With a level at each of `heights`, and lengths in units of `unit` metres.
pub fn stack(model: &Model, heights: &[f64], frequency: f64, unit: f64) -> Stack {
    let domain = &model.domain;
    let (mut levels, mut media) = (vec![0.0], vec![layer_medium(&domain.background, frequency)]);
    for (medium, thickness) in &domain.layers {
        levels.push(levels[levels.len() - 1] - thickness / unit);
        media.push(layer_medium(medium, frequency));
    }
    let (floor, below) = match &domain.substrate {
        None => (Floor::Open, media[0]),
        Some(Material::Medium(medium)) => (Floor::Open, layer_medium(medium, frequency)),
        Some(Material::Pec | Material::Metal { .. }) => (Floor::Pec, media[media.len() - 1]),
        Some(Material::Pmc) => (Floor::Pmc, media[media.len() - 1]),
    };
    media.push(below);
    let is_free = domain.layers.is_empty() && domain.substrate.is_none();
    if is_free {
        levels[0] = heights[0] / unit;
    }
    let heights: Vec<f64> = heights.iter().map(|height| height / unit).collect();
    Stack { wavenumber: TAU * frequency / LIGHT_SPEED * unit, levels, media, floor, is_free }.with_levels(&heights)
}

/// `side` is 0 for a wave from above, and 1 from below.
pub fn check(model: &Model, frequency: f64, side: usize) -> Result<(), Refusal> {
    let (domain, at) = (&model.domain, spanning([frequency; 2]));
    let substrate = if let Some(Material::Medium(medium)) = &domain.substrate { Some(medium) } else { None };
    let layers = domain.layers.iter().enumerate().map(|(index, layer)| (format!("layers[{index}].material"), &layer.0));
    let outer = [("background".to_owned(), &domain.background)];
    for (key, medium) in outer.into_iter().chain(layers).chain(substrate.map(|own| ("substrate".to_owned(), own))) {
        let (place, own) = (format!("domain.{key}"), layer_medium(medium, frequency));
        refuse_if!(!medium.is_plain(), place, screen_medium_not_plain);
        // Plasmons may run backwards, or slower than any wave in the media, and the Hankel path would miss their poles.
        refuse_if!(!(own.epsilon.is_finite() && own.epsilon.re > own.epsilon.im), place, screen_plasmonic_medium, at);
        if !own.is_lossless() && (key == "background" || key == "substrate" && side == 1) {
            refuse!(place, screen_lossy_incidence, at);
        }
    }
    if side == 1 && substrate.is_none() && domain.substrate.is_some() {
        let place = format!("sources[{}].direction", model.waves[0].entry);
        refuse!(place, screen_wave_from_conductor);
    }
    Ok(())
}
