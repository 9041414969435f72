//! Fits the absorber to the band and, on a period, the absorber, the grid's phase and the signal to the plane wave.

use std::f64::consts::TAU;

use huygens_fdtd::periods::{Orders, narrow_signal, slanted_axis};
use huygens_fdtd::resolution::wave_index;
use huygens_fdtd::{cpml, waveform};
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::signal::Signal;
use huygens_model::{Model, Warning};

use crate::compile::Cpml;
use crate::grid::{Grid, block, others, with};
use crate::media::index;
use crate::scene::{Scene, Tracer};
use crate::wave::{Incidence, is_layer};

/// Cells in the shortest wavelength that are left where the absorber is stretched most, and the most that it is.
const STRETCHED_CELLS: f64 = 20.0;
const MOST_STRETCH: f64 = 20.0;
/// See [`Cpml::opening`].
const OPENING: f64 = 1.0 / 6.0;
/// Orders are followed this far along each axis.
const MOST_ORDERS: i32 = 12;

pub struct Tuned {
    pub cpml: Cpml,
    pub signal: Signal,
    /// The middle of the band, Hz.
    pub frequency: f64,
    /// See [`Grid::bloch`].
    pub bloch: [f64; 3],
}

/// The wave vector of the grid's incident wave, 1/m.
fn wave_vector(incidence: &Incidence, frequency: f64, scene: &Scene) -> [f64; 3] {
    let constants = scene.medium(incidence.entry).constants(frequency, scene.grid.time_step);
    let wavenumber = scene.grid.wave(frequency, index(constants), incidence.wave.direction).0.re;
    incidence.wave.direction.map(|cosine| cosine * wavenumber)
}

/// The index of the medium at one end of the axis across a period, and how the orders meet the absorber there.
fn orders(
    incidence: &Incidence,
    (normal, side): (usize, usize),
    middle: f64,
    (model, scene): (&Model, &Scene),
    warnings: &mut Vec<Warning>,
) -> Option<(f64, Orders)> {
    let grid: &Grid = &scene.grid;
    let point = with([0.25; 3], normal, f64::from(grid.axes[normal].inner()[side]) + side as f64 - 0.5);
    let medium = &scene.open(Tracer::new(scene).fill(point))?.medium;
    Some(medium.complex_index(middle))
        .filter(|index| -index.im < 0.01 * index.re && grid.axes[normal].layers[side] > 0)?;
    // Flat layers excite no other order than the wave's own.
    let most = if model.bodies.iter().all(|body| is_layer(body, normal, model)) && model.lumped.is_empty() {
        0
    } else {
        MOST_ORDERS
    };
    let (mut orders, reported) = (
        Orders::default(),
        model.monitors.iter().flat_map(|monitor| monitor.frequencies.iter().map(|&own| (own, true))),
    );
    for (frequency, is_reported) in reported.chain([(middle, false)]) {
        let (vector, wavenumber) = (
            wave_vector(incidence, frequency, scene),
            TAU * frequency / LIGHT_SPEED * medium.complex_index(frequency).re,
        );
        let reach = |axis: usize| most.min(grid.axes[axis].cells / 2);
        let [b, c] = others(normal);
        for order in block([-reach(b)..reach(b) + 1, -reach(c)..reach(c) + 1, 0..1]) {
            let along = |axis: usize, number: i32| vector[axis] + TAU * f64::from(number) / model.domain.size[axis];
            let sine = along(b, order[0]).hypot(along(c, order[1])) / wavenumber;
            orders.note(&order[..2], sine, frequency, is_reported.then_some(&mut *warnings));
        }
    }
    Some((medium.complex_index(middle).re, orders))
}

pub fn tune(
    model: &Model,
    scene: &Scene,
    incidences: &[Incidence],
    mut signal: Signal,
    warnings: &mut Vec<Warning>,
) -> Tuned {
    let (grid, [lowest, frequency]) = (&scene.grid, waveform::lowest_and_middle(model, &signal));
    let index = wave_index(&model.domain.background, frequency);
    let shifts = cpml::shifts(index * model.domain.size.into_iter().fold(0.0, f64::max), lowest, signal.has_dc());
    let mut cpml = Cpml {
        indices: [[index; 2]; 3],
        shifts: shifts.map(|shift| shift * grid.time_step),
        opening: 0.0,
        stretch: 1.0,
    };
    if grid.axes.iter().all(|axis| axis.is_open()) {
        cpml.opening = OPENING;
    } else {
        let densest = scene.media().map(|open| wave_index(&open.medium, frequency)).fold(index, f64::max);
        let cells = LIGHT_SPEED / (signal.band(1.0)[1] * densest * grid.axes[2].step);
        cpml.stretch = (cells / STRETCHED_CELLS).clamp(1.0, MOST_STRETCH);
    }
    let (mut bloch, mut gap) = ([0.0; 3], f64::INFINITY);
    if let [incidence] = incidences {
        for place in incidence.sole_axis.into_iter().flat_map(|normal| [(normal, 0), (normal, 1)]) {
            let Some((index, orders)) = orders(incidence, place, frequency, (model, scene), warnings) else { continue };
            (cpml.indices[place.0][place.1], gap) = (index * orders.cosine(), gap.min(orders.gap));
        }
        if slanted_axis(model).is_some() {
            let vector = wave_vector(incidence, frequency, scene);
            bloch = [0, 1, 2]
                .map(|axis| if grid.axes[axis].is_periodic() { -vector[axis] * model.domain.size[axis] } else { 0.0 });
            signal = narrow_signal(model, &signal, frequency, gap);
            // At one frequency no lower one limits α, and there is often a strong evanescent wave.
            cpml.shifts = [0.6 * TAU * frequency * grid.time_step; 2];
            cpml.indices = cpml.indices.map(|sides| sides.map(|index| index / 1.3));
        }
    }
    let lead = incidences.iter().map(|own| own.lead(scene, frequency)).fold(0.0, f64::max);
    Tuned { cpml, signal: signal.delayed(lead), frequency, bloch }
}
