//! Fits the CPML to the scene and, with a plane wave, the Bloch phase and the signal too.

use std::f64::consts::TAU;

use huygens_fdtd::Settings;
use huygens_fdtd::bloch::PeriodicWave;
use huygens_fdtd::resolution::wave_index;
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{Body, Material, Model, Warning};

use crate::grid::{Grid, others, with};
use crate::scene::{Scene, Tracer, drawn_out, limits};
use crate::wave::{Beam, Incidence, is_layer};

/// Cells in the shortest wavelength that are left where the CPML is stretched most, and the most that it is.
const STRETCHED_CELLS: f64 = 20.0;
const MAX_STRETCH: f64 = 20.0;
/// See [`huygens_fdtd::Cpml::face_shifts`].
const FACE_SHIFT: f64 = 1.0 / 6.0;
/// Diffraction orders are followed this far along each axis.
const MAX_ORDERS: i32 = 12;

/// Whether a conductor runs out through a side. A line's wave may be far longer than the domain, and a layer with a
/// face shift would absorb it in its last cells alone. One lone plane of metal guides no such wave.
fn has_line(model: &Model, axis: usize, side: usize, frequency: f64) -> bool {
    let conducts = |body: &&Body| match &body.material {
        Material::Medium(medium) => Some(medium.complex_index(frequency)).is_some_and(|n| -n.im > 0.7 * n.re),
        _ => true,
    };
    let leaves = |body: &&Body| {
        let bounds = drawn_out(body.solid.bounds(), &limits(model));
        bounds.is_some_and(|bounds| bounds[axis][side].is_infinite()) && !is_layer(body, axis, model)
    };
    let walls = others(axis).iter().flat_map(|&own| model.domain.boundaries[own]).filter(|own| own.is_wall()).count();
    match model.bodies.iter().filter(conducts).filter(leaves).collect::<Vec<_>>()[..] {
        [] => false,
        [only] => walls > 0 || !others(axis).iter().any(|&normal| is_layer(only, normal, model)),
        _ => true,
    }
}

pub fn tune(
    settings: &mut Settings,
    grid: &mut Grid,
    scene: &Scene,
    (incidences, beams): (&[Incidence], &[Beam]),
    warnings: &mut Vec<Warning>,
) {
    let middle = settings.frequency;
    if grid.axes.iter().all(|axis| axis.has_cpml()) {
        let shift = |axis, side| if has_line(&settings.model, axis, side, middle) { 0.0 } else { FACE_SHIFT };
        settings.cpml.face_shifts = [0, 1, 2].map(|axis| [0, 1].map(|side| shift(axis, side)));
    } else {
        let densest = scene.media().map(|open| wave_index(&open.medium, middle)).fold(0.0, f64::max);
        let cells = LIGHT_SPEED / (settings.sampling.signal.band(1.0)[1] * densest * grid.coarsest()[2]);
        settings.cpml.stretch = (cells / STRETCHED_CELLS).clamp(1.0, MAX_STRETCH);
    }
    if let [incidence] = incidences {
        let (model, normal) = (&settings.model, incidence.sole_axis);
        let media = [0, 1].map(|side| {
            let normal = normal.filter(|&normal| grid.axes[normal].layers[side] > 0)?;
            let point = with([0.25; 3], normal, grid.inner()[normal][side] + side as f64 - 0.5);
            let medium = &scene.open(Tracer::new(scene).fill(point))?.medium;
            let index = medium.complex_index(middle);
            (-index.im < 0.01 * index.re).then_some(medium)
        });
        let is_flat =
            |normal: usize| model.bodies.iter().all(|body| is_layer(body, normal, model)) && model.lumped.is_empty();
        let wave = PeriodicWave {
            wave_vector: &|frequency| incidence.wave_vector(frequency, scene),
            exit_wavenumber: &|side, frequency| {
                Some(TAU * frequency / LIGHT_SPEED * media[side]?.complex_index(frequency).re)
            },
            most_orders: if normal.is_some_and(is_flat) { 0 } else { MAX_ORDERS },
        };
        settings.normal = normal;
        settings.exit_medium = normal.and_then(|normal| {
            let side = usize::from(incidence.wave.direction[normal] > 0.0);
            let point = with([0.25; 3], normal, grid.inner()[normal][side] + side as f64 - 0.5);
            Some(scene.open(Tracer::new(scene).fill(point))?.medium.clone())
        });
        wave.fit(settings, &mut grid.0, warnings);
    }
    let leads = incidences.iter().map(|own| own.lead(scene, middle));
    settings.delay(leads.chain(beams.iter().map(|own| own.passage(scene, middle)[0])).fold(0.0, f64::max));
}
