//! What incident waves ask of a run: a head start for the signal, and between periodic sides a Bloch phase.

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::hertz;
use huygens_model::signal::Signal;
use huygens_model::{Boundary, Material, Model, MonitorKind, Refusal, Warning, WaveKind, Waveform};

use super::{Setup, waveform};
use crate::grid::oriented;
use crate::substance::Open;
use crate::waves::{Incident, PlaneWave};

/// An order whose cosine is below this runs along the absorber, which then sends some of it back.
const GRAZING: f64 = 0.06;
/// A pulse keeps this many standard deviations from the nearest cut-off, but is at least the given share of its
/// frequency wide.
const CLEARANCE: f64 = 3.6;
const NARROWEST: f64 = 1.0 / 150.0;

/// The periodic axis along which a plane wave runs at an angle, if one does.
pub fn slanted_axis(model: &Model) -> Option<usize> {
    let is_slanted = |&axis: &usize| {
        model.domain.boundaries[axis][0] == Boundary::Periodic
            && model.waves.iter().any(|wave| wave.kind == WaveKind::Plane && wave.direction[axis].abs() > 1e-9)
    };
    (0..2).find(is_slanted)
}

/// The checks on which sources and monitors go together.
pub fn check_company(model: &Model) -> Result<(), Refusal> {
    let lone_plane = matches!(&model.waves[..], [wave] if wave.kind == WaveKind::Plane) && model.sources.is_empty();
    let nonlinear = model.media().any(|medium| medium.kerr > 0.0);
    let continuous = matches!(model.waveform, Some(Waveform::Continuous { .. }));
    let sweeps =
        |kind: &MonitorKind| matches!(kind, MonitorKind::ReflectionTransmission { angles, .. } if !angles.is_empty());
    let slanted = slanted_axis(model).is_some() || model.monitors.iter().any(|monitor| sweeps(&monitor.kind));
    if let Some(wave) = model.waves.first().filter(|_| slanted && (!lone_plane || nonlinear)) {
        let cause = "a plane wave at an angle to periodic sides must be the only source, in a linear scene";
        return Err(Refusal::new(format!("sources[{}]", wave.entry), cause, "Turn it square on, or remove the rest"));
    }
    let sides = model.domain.boundaries;
    let closed = (0..2).any(|axis| sides[axis].iter().all(|side| !side.is_open()));
    for monitor in &model.monitors {
        let refuse = |cause: &str, cure: &str| Err(Refusal::new(format!("monitors.{}", monitor.name), cause, cure));
        let is_response = !matches!(monitor.kind, MonitorKind::Probe { .. } | MonitorKind::Resonances { .. });
        match monitor.kind {
            MonitorKind::CrossSections | MonitorKind::ReflectionTransmission { .. }
                if !lone_plane || model.waves[0].amplitude == 0.0 =>
            {
                return refuse("it needs one plane wave as the only source", "Use a plane_wave, or a flux monitor");
            }
            MonitorKind::CrossSections if closed => {
                return refuse(
                    "between periodic sides or walls nothing scatters freely",
                    "Use reflection_transmission",
                );
            }
            MonitorKind::ReflectionTransmission { .. } if !closed => {
                let cure = "Make the two sides beside the wave \"periodic\", or use cross_sections for a single object";
                return refuse("it needs a structure that goes on for ever", cure);
            }
            MonitorKind::ReflectionTransmission { .. }
                if sweeps(&monitor.kind) && !sides.as_flattened().contains(&Boundary::Periodic) =>
            {
                return refuse("its angles need periodic sides", "Make the two sides beside the wave \"periodic\"");
            }
            MonitorKind::BoundaryReflection if !model.waves.is_empty() => {
                return refuse("it measures the echo of point and line sources only", "Use one of those, or remove it");
            }
            MonitorKind::Resonances { .. } if continuous || slanted => {
                return refuse(
                    "it listens to the ringing after one broad pulse",
                    "Use a pulse, and no slanted plane wave",
                );
            }
            _ if nonlinear && !continuous && is_response && !monitor.frequencies.is_empty() => {
                let cause = "in a Kerr medium a pulse's spectrum is not the response to a steady wave";
                return refuse(cause, "Use a continuous waveform, or a probe for the pulse's own spectrum");
            }
            _ => {}
        }
    }
    Ok(())
}

impl Setup {
    /// Places the incident waves, and fits the signal, the grid's phase and the absorber to them.
    pub(super) fn light(&mut self, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
        let Some(cuts) = &self.cuts else { return Ok(()) };
        let mut frequencies = vec![self.frequency];
        frequencies.extend(waveform::reported_band(&self.model).into_iter().flatten());
        for wave in &self.model.waves {
            self.incidents.push(Incident::new(wave, &frequencies, (cuts, &self.scene, &self.grid), warnings)?);
        }
        if let [Incident::Plane(plane)] = &self.incidents[..]
            && self.grid.axes[1 - plane.normal].is_periodic()
        {
            let (normal, ends) = (plane.normal, self.periodic_ends(plane, warnings));
            if slanted_axis(&self.model).is_some() {
                let along = &self.grid.axes[1 - normal];
                self.grid.bloch[1 - normal] =
                    -plane.wave_vector(self.frequency, &self.grid)[1 - normal] * along.step * along.cells as f64;
                self.signal = self.narrow_signal(ends.iter().map(|end| end.1).fold(f64::INFINITY, f64::min));
            }
            self.absorber.indices[normal] = ends.map(|end| end.0);
            if self.grid.bloch != [0.0; 2] {
                self.absorber.narrow(&self.grid);
            }
        }
        let leads =
            self.model.waves.iter().zip(&self.incidents).map(|(wave, own)| own.lead(wave, self.frequency, &self.grid));
        self.signal = self.signal.clone().delayed(leads.fold(0.0, f64::max));
        Ok(())
    }

    /// For each end of the axis across a period: the index to tune its absorber to, and how far the nearest frequency
    /// at which an order grazes it is from the run's, Hz.
    fn periodic_ends(&self, plane: &PlaneWave, warnings: &mut Vec<Warning>) -> [(f64, f64); 2] {
        let (grid, along) = (&self.grid, &self.grid.axes[1 - plane.normal]);
        // Flat layers excite no other order than the wave's own.
        let most = if self.scene.is_uniform_along(1 - plane.normal) { 0 } else { along.cells as i32 / 2 };
        let spacing = TAU / (along.step * along.cells as f64);
        let mut frequencies: Vec<f64> =
            self.model.monitors.iter().flat_map(|monitor| monitor.frequencies.clone()).collect();
        let reported = frequencies.len();
        frequencies.push(self.frequency);
        let passes = |medium: &Open, frequency: f64| {
            let [link, node] = medium.constants(frequency, grid);
            (link * node).im.abs() < 0.02 * (link * node).re
        };
        [0, 1].map(|side| {
            let point = oriented(plane.normal, grid.inner()[plane.normal][side], along.inner()[0] + 0.25);
            let medium = self.scene.medium_at(point).filter(|medium| passes(medium, self.frequency));
            let Some(medium) = medium.filter(|_| grid.axes[plane.normal].sides[side].is_open()) else {
                return (self.absorber.indices[plane.normal][side], f64::INFINITY);
            };
            let (mut cosines, mut gap) = ([1.0f64, 0.0], f64::INFINITY);
            for (number, &frequency) in frequencies.iter().enumerate() {
                let (own, sideways) =
                    (medium.wavenumber(frequency, grid), plane.wave_vector(frequency, grid)[1 - plane.normal]);
                for order in -most..=most {
                    let sine = (sideways + spacing * f64::from(order)).abs() / own;
                    let cosine = (1.0 - sine * sine).abs().sqrt();
                    if sine < 1.0 || order == 0 {
                        cosines = [cosines[0].min(cosine), cosines[1].max(cosine.min(1.0))];
                    }
                    gap = gap.min((1.0 - sine).abs() * frequency);
                    if cosine < GRAZING
                        && number < reported
                        && warnings.iter().all(|known| known.code != "grazing_order")
                    {
                        let cause = format!(
                            "at {} order {order} runs along the structure, so the result there is less exact",
                            hertz(frequency)
                        );
                        warnings.push(Warning::new(
                            "grazing_order",
                            "sources",
                            cause,
                            "Move that frequency or angle a little",
                        ));
                    }
                }
            }
            let index = medium.wavenumber(self.frequency, grid) * LIGHT_SPEED / (TAU * self.frequency);
            (index * (cosines[0].max(GRAZING) * cosines[1].max(GRAZING)).sqrt(), gap)
        })
    }

    /// The axis across the layers that the one plane wave meets.
    pub fn normal_axis(&self) -> usize {
        self.plane_wave().1.normal
    }

    /// What the plane wave leaves the domain through.
    pub fn exit_material(&self) -> &Material {
        let plane = self.plane_wave().1;
        let (side, inner) = (usize::from(plane.direction[plane.normal] > 0.0), self.grid.inner());
        self.scene.material(oriented(
            plane.normal,
            inner[plane.normal][side] + side as f64 - 0.5,
            inner[1 - plane.normal][0] + 0.25,
        ))
    }

    /// With the phase along the period fixed, waves at a cut-off `gap` away stand still and would never leave.
    fn narrow_signal(&self, gap: f64) -> Signal {
        let width = (gap / CLEARANCE).clamp(NARROWEST * self.frequency, self.frequency / 5.0);
        match self.model.waveform {
            Some(Waveform::Continuous { ramp: Some(_), .. }) => self.signal.clone(),
            Some(Waveform::Continuous { .. }) => Signal::continuous(self.frequency, 0.8 / width),
            _ => Signal::pulse(self.frequency, width),
        }
    }
}
