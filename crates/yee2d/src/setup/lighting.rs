//! What incident waves ask of a run: a head start for the signal, and between periodic sides a Bloch phase.

use std::f64::consts::TAU;

use huygens_fdtd::periods::{Orders, narrow_signal, slanted_axis};
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{Boundary, Material, Model, MonitorKind, Refusal, Warning, WaveKind, Waveform};

use super::{Setup, waveform};
use crate::grid::oriented;
use crate::substance::Open;
use crate::waves::{Incident, PlaneWave};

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
                self.signal = narrow_signal(&self.model, &self.signal, self.frequency, ends[0].1.min(ends[1].1));
            }
            self.cpml.indices[normal] = ends.map(|end| end.0);
            if self.grid.bloch != [0.0; 2] {
                self.cpml.narrow(&self.grid);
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
                return (self.cpml.indices[plane.normal][side], f64::INFINITY);
            };
            let mut orders = Orders::default();
            for (number, &frequency) in frequencies.iter().enumerate() {
                let (own, sideways) =
                    (medium.wavenumber(frequency, grid), plane.wave_vector(frequency, grid)[1 - plane.normal]);
                for order in -most..=most {
                    let sine = (sideways + spacing * f64::from(order)).abs() / own;
                    orders.note(&[order], sine, frequency, (number < reported).then_some(&mut *warnings));
                }
            }
            let index = medium.wavenumber(self.frequency, grid) * LIGHT_SPEED / (TAU * self.frequency);
            (index * orders.cosine(), orders.gap)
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
}
