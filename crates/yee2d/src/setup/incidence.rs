//! Places incident waves, and refuses the monitors that they do not suit.

use huygens_fdtd::band::reported_band;
use huygens_fdtd::bloch::PeriodicWave;
use huygens_fdtd::checks::{has_lone_plane_wave, sweeps_angles};
use huygens_model::{Boundary, Material, Model, MonitorKind, Refusal, Warning, refuse};

use super::Setup;
use crate::grid::oriented;
use crate::waves::Incident;

pub fn check_monitors(model: &Model) -> Result<(), Refusal> {
    let sides = model.domain.boundaries;
    let closed = (0..2).any(|axis| sides[axis].iter().all(|side| !side.is_open()));
    for monitor in &model.monitors {
        let place = monitor.place();
        match monitor.kind {
            MonitorKind::CrossSections | MonitorKind::ReflectionTransmission { .. }
                if !has_lone_plane_wave(model) || model.waves[0].amplitude == 0.0 =>
            {
                refuse!(place, needs_lone_plane_wave);
            }
            MonitorKind::CrossSections if closed => refuse!(place, scattering_between_walls),
            MonitorKind::ReflectionTransmission { .. } if !closed => refuse!(place, needs_endless_structure),
            MonitorKind::ReflectionTransmission { .. }
                if sweeps_angles(&monitor.kind) && !sides.as_flattened().contains(&Boundary::Periodic) =>
            {
                refuse!(place, angles_need_period);
            }
            MonitorKind::BoundaryReflection if !model.waves.is_empty() => refuse!(place, echo_of_wave),
            _ => {}
        }
    }
    Ok(())
}

impl Setup {
    /// Also fits the signal, the Bloch phase and the CPML to them.
    pub(super) fn place_waves(&mut self, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
        let Self { settings, grid, scene, cuts: Some(cuts), incidents, .. } = self else { return Ok(()) };
        let mut frequencies = vec![settings.frequency];
        frequencies.extend(reported_band(&settings.model).into_iter().flatten());
        for wave in &settings.model.waves {
            incidents.push(Incident::new(wave, &frequencies, (cuts, scene, grid), warnings)?);
        }
        if let [Incident::Plane(plane)] = &incidents[..] {
            let (normal, inner, fixed) = (plane.normal, grid.inner(), &grid.clone());
            let beyond = |side: usize, by: f64| oriented(normal, inner[normal][side] + by, inner[1 - normal][0] + 0.25);
            let exit = usize::from(plane.direction[normal] > 0.0);
            if let Material::Medium(medium) = scene.material(beyond(exit, exit as f64 - 0.5)) {
                settings.exit_medium = Some(medium.clone());
            }
            settings.normal = Some(normal);
            let media = [0, 1].map(|side| {
                let medium = scene.medium_at(beyond(side, 0.0)).filter(|_| grid.axes[normal].sides[side].is_open())?;
                let [link, node] = medium.constants(settings.frequency, grid);
                ((link * node).im.abs() < 0.02 * (link * node).re).then_some(medium)
            });
            let wave = PeriodicWave {
                wave_vector: &|frequency| {
                    let [x, y] = plane.wave_vector(frequency, fixed);
                    [x, y, 0.0]
                },
                exit_wavenumber: &|side, frequency| Some(media[side].as_ref()?.wavenumber(frequency, fixed)),
                most_orders: if scene.is_uniform_along(1 - normal) { 0 } else { i32::MAX },
            };
            if grid.axes[1 - normal].is_periodic() {
                wave.fit(settings, grid, warnings);
            }
        }
        let leads =
            settings.model.waves.iter().zip(incidents).map(|(wave, own)| own.lead(wave, settings.frequency, grid));
        settings.delay(leads.fold(0.0, f64::max));
        Ok(())
    }
}
