//! A plane wave on periodic sides: its Bloch phase, and the diffraction orders that the CPML must absorb.
//!
//! A fixed Bloch phase means a fixed angle at only one frequency, so a slanted wave takes a pass for each.

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::hertz;
use huygens_model::signal::Signal;
use huygens_model::{Boundary, Model, Point, Warning, WaveKind, Waveform, warning};

use crate::{Grid, Settings};

/// An order whose cosine is below this runs along the CPML, which then sends some of it back.
const GRAZING: f64 = 0.06;
/// A pulse keeps this many standard deviations from the nearest cut-off, but is at least the given share of its
/// frequency wide.
const CLEARANCE: f64 = 3.6;
const NARROWEST: f64 = 1.0 / 150.0;

/// A periodic axis along which a plane wave runs at an angle, if there is one.
pub fn slanted_axis(model: &Model) -> Option<usize> {
    let is_slanted = |&axis: &usize| {
        model.domain.boundaries[axis][0] == Boundary::Periodic
            && model.waves.iter().any(|wave| wave.kind == WaveKind::Plane && wave.direction[axis].abs() > 1e-9)
    };
    (0..3).find(is_slanted)
}

/// A scene's only plane wave, as the grid carries it. Frequencies are in Hz and wavenumbers in 1/m.
pub struct PeriodicWave<'a> {
    pub wave_vector: &'a dyn Fn(f64) -> Point,
    /// By side of [`Settings::normal`] and frequency: the medium's wavenumber, if waves leave through it.
    pub exit_wavenumber: &'a dyn Fn(usize, f64) -> Option<f64>,
    /// Orders are followed this far along each axis. Flat layers excite only order 0.
    pub most_orders: i32,
}

impl PeriodicWave<'_> {
    /// Fits the CPML to the orders and, if the wave is slanted, the Bloch phase and the signal to the wave.
    pub fn fit<const N: usize>(&self, settings: &mut Settings, grid: &mut Grid<N>, warnings: &mut Vec<Warning>) {
        let (middle, mut gap) = (settings.frequency, f64::INFINITY);
        for side in 0..2 {
            let Some((normal, own)) = settings.normal.zip((self.exit_wavenumber)(side, middle)) else { continue };
            let across = [1, 2].map(|by| (normal + by) % N);
            let reach =
                [0, 1].map(|own| if own + 1 < N { self.most_orders.min(grid.axes[across[own]].cells / 2) } else { 0 });
            let (mut orders, model) = (Orders { cosines: [1.0, 0.0], gap }, &settings.model);
            let reported = model.monitors.iter().flat_map(|monitor| &monitor.frequencies).map(|&own| (own, true));
            for (frequency, is_reported) in reported.chain([(middle, false)]) {
                let (vector, wavenumber) = ((self.wave_vector)(frequency), (self.exit_wavenumber)(side, frequency));
                for order in (-reach[1]..=reach[1]).flat_map(|c| (-reach[0]..=reach[0]).map(move |b| [b, c])) {
                    let along =
                        |own: usize| vector[across[own]] + TAU * f64::from(order[own]) / model.domain.size[across[own]];
                    let sine = (0..N - 1).map(along).fold(0.0, f64::hypot) / wavenumber.unwrap_or(own);
                    orders.note(&order[..N - 1], sine, frequency, is_reported.then_some(&mut *warnings));
                }
            }
            let cosine = (orders.cosines[0].max(GRAZING) * orders.cosines[1].max(GRAZING)).sqrt();
            (settings.cpml.indices[normal][side], gap) = (own * LIGHT_SPEED / (TAU * middle) * cosine, orders.gap);
        }
        if slanted_axis(&settings.model).is_some() {
            let vector = (self.wave_vector)(middle);
            for axis in (0..N).filter(|&axis| grid.axes[axis].is_periodic()) {
                grid.bloch[axis] = -vector[axis] * settings.model.domain.size[axis];
            }
            settings.cpml.narrow(middle, grid.time_step);
            // With the Bloch phase fixed, waves at a cut-off stand still and would never leave.
            let width = (gap / CLEARANCE).clamp(NARROWEST * middle, middle / 5.0);
            match settings.model.waveform {
                Some(Waveform::Continuous { ramp: Some(_), .. }) => {}
                Some(Waveform::Continuous { .. }) => settings.set_signal(&Signal::continuous(middle, 0.8 / width)),
                _ => settings.set_signal(&Signal::pulse(middle, width)),
            }
        }
    }
}

/// How the diffraction orders meet one side's CPML.
struct Orders {
    /// The least and the largest cosine of those that matter.
    cosines: [f64; 2],
    /// How far the nearest frequency at which one grazes it is from the run's, Hz.
    gap: f64,
}

impl Orders {
    /// Takes in an order whose angle has this sine, which is above 1 if it does not travel. If it grazes, that goes
    /// into `warnings`.
    fn note(&mut self, order: &[i32], sine: f64, frequency: f64, warnings: Option<&mut Vec<Warning>>) {
        let cosine = (1.0 - sine * sine).abs().sqrt();
        if sine < 1.0 || order.iter().all(|&number| number == 0) {
            self.cosines = [self.cosines[0].min(cosine), self.cosines[1].max(cosine.min(1.0))];
        }
        self.gap = self.gap.min((1.0 - sine).abs() * frequency);
        if let Some(warnings) =
            warnings.filter(|known| cosine < GRAZING && known.iter().all(|own| own.code != "grazing_order"))
        {
            let order = order.iter().map(i32::to_string).collect::<Vec<_>>().join(", ");
            warnings.push(warning!("grazing_order", "sources", grazing_order, frequency = hertz(frequency), order));
        }
    }
}
