//! The runs of the grid that one model takes.
//!
//! A slanted plane wave between periodic sides takes a pass for each frequency. Sweeps over the angle, the shift of a
//! dip with the last medium's index, and the columns of a scattering matrix take more.

use huygens_model::vector::{across, add, cross, dot, length, scale, unit, unit_along};
use huygens_model::{Medium, Model, MonitorKind, Point, Wave, has_all_solvers};

use crate::Settings;
use crate::band::distinct_frequencies;
use crate::bloch::slanted_axis;

/// The most passes that one model may take.
pub const MAX_PASSES: usize = 5000;
/// The rise in refractive index from which a dip's shift is taken.
pub const INDEX_STEP: f64 = 0.01;

/// What a pass changes in the model, its frequencies aside.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variant {
    Own,
    /// Only this monitor, with the wave turned to one of its angles, or the last medium's index raised, or both.
    Sweep {
        monitor: usize,
        angle: Option<usize>,
        raised: bool,
    },
    /// Only the port with this number is driven, and only scattering matrices are measured.
    Port(usize),
}

/// A variant, and the only frequency that its monitors have.
pub type PassKind = (Variant, Option<f64>);

/// The numbers of [`Model::ports`].
pub fn ports(model: &Model) -> impl Iterator<Item = usize> {
    model.ports().into_iter().map(|own| own.0)
}

/// All but those of ports. The list ends soon after [`MAX_PASSES`].
pub fn passes(model: &Model) -> Vec<PassKind> {
    let apart = |variant: Variant, frequencies: &[f64]| -> Vec<PassKind> {
        let split = slanted_axis(model).is_some() && !frequencies.is_empty();
        if split { frequencies.iter().map(|&own| (variant, Some(own))).collect() } else { vec![(variant, None)] }
    };
    let mut passes = apart(Variant::Own, &distinct_frequencies(model));
    for (monitor, own) in model.monitors.iter().enumerate() {
        let MonitorKind::ReflectionTransmission { angles, sensitivity } = &own.kind else { continue };
        for raised in [false, true].into_iter().filter(|raised| *sensitivity || !raised) {
            if raised && own.frequencies.len() > 2 {
                passes.extend(apart(Variant::Sweep { monitor, angle: None, raised }, &own.frequencies));
            }
            for &frequency in own.frequencies.iter().take(MAX_PASSES) {
                let turned = |angle| (Variant::Sweep { monitor, angle: Some(angle), raised }, Some(frequency));
                passes.extend((0..angles.len()).map(turned).take((MAX_PASSES + 1).saturating_sub(passes.len())));
            }
        }
    }
    passes
}

/// The model with at most one frequency in every spectrum, and then with the waveform left to be chosen for it.
pub fn narrowed(model: &Model, frequency: Option<f64>) -> Model {
    let mut model = model.clone();
    if let Some(frequency) = frequency {
        for monitor in &mut model.monitors {
            if !monitor.frequencies.is_empty() || matches!(monitor.kind, MonitorKind::Probe { .. }) {
                monitor.frequencies = vec![frequency];
            }
        }
        model.waveform = None;
    }
    model
}

/// In 3D: the unit vector along a structure that the wave's angle leans towards. A wave that falls square on leans
/// along the first of x and y that is not `normal`.
pub fn leaning(wave: &Wave, normal: usize) -> Point {
    let along = across(wave.direction, unit_along(normal));
    if length(along) > 1e-9 { unit(along) } else { unit_along(usize::from(normal == 0)) }
}

/// Turns a wave in its plane of incidence, and keeps its parts of s and p.
fn turn(wave: &mut Wave, normal: usize, angle: f64) {
    let along = leaning(wave, normal);
    let way = scale(unit_along(normal), wave.direction[normal].signum());
    let (s, direction) = (cross(way, along), add(scale(way, angle.cos()), scale(along, angle.sin())));
    let [old_p, p] = [wave.direction, direction].map(|own| cross(s, own));
    wave.polarization = wave.polarization.map(|part| add(scale(s, dot(part, s)), scale(p, dot(part, old_p))));
    wave.direction = direction;
}

/// The model of a pass after the first.
pub fn varied(model: &Model, first: &Settings, (variant, frequency): PassKind) -> Model {
    let mut model = narrowed(model, frequency);
    let (Variant::Sweep { monitor, angle, raised }, Some(normal)) = (variant, first.normal) else { return model };
    model.monitors = vec![model.monitors.swap_remove(monitor)];
    if let (Some(angle), MonitorKind::ReflectionTransmission { angles, .. }) = (angle, &model.monitors[0].kind) {
        if has_all_solvers() && model.domain.is_volume() {
            turn(&mut model.waves[0], normal, angles[angle]);
        } else {
            let direction = &mut model.waves[0].direction;
            direction[normal] = direction[normal].signum() * angles[angle].cos();
            direction[1 - normal] = angles[angle].sin();
        }
    }
    if let Some(last) = first.exit_medium.as_ref().filter(|_| raised) {
        // Wherever else that medium is, as in a film's pores, it changes too.
        let index = last.complex_index(first.frequency).re;
        let raised =
            Medium { epsilon: last.epsilon + INDEX_STEP * (2.0 * index + INDEX_STEP) / last.mu, ..last.clone() };
        model.media_mut().filter(|medium| *medium == last).for_each(|medium| *medium = raised.clone());
    }
    model
}
