//! Refuses sources, media and monitors that do not go together.

use huygens_model::{Model, MonitorKind, Refusal, Solid, WaveKind, Waveform, message, refuse, refuse_if};

use crate::bloch::slanted_axis;

/// Whether a monitor turns the wave through some angles.
pub fn sweeps_angles(kind: &MonitorKind) -> bool {
    matches!(kind, MonitorKind::ReflectionTransmission { angles, .. } if !angles.is_empty())
}

/// Whether one plane wave is the only source, ports aside.
pub fn has_lone_plane_wave(model: &Model) -> bool {
    matches!(&model.waves[..], [wave] if wave.kind == WaveKind::Plane) && model.sources.is_empty()
}

pub(crate) fn check(model: &Model) -> Result<(), Refusal> {
    let is_nonlinear = model.media().any(|medium| medium.kerr > 0.0);
    let is_continuous = matches!(model.waveform, Some(Waveform::Continuous { .. }));
    let is_slanted = slanted_axis(model).is_some() || model.monitors.iter().any(|monitor| sweeps_angles(&monitor.kind));
    let has_wires = !model.lumped.is_empty()
        || !model.wave_ports.is_empty()
        || model.bodies.iter().any(|body| matches!(body.solid, Solid::Wire { .. }));
    if let Some(wave) =
        model.waves.first().filter(|_| is_slanted && (!has_lone_plane_wave(model) || has_wires || is_nonlinear))
    {
        let place = format!("sources[{}]", wave.entry);
        refuse_if!(model.domain.is_volume(), place, slanted_wave_not_alone_3d);
        refuse!(place, slanted_wave_not_alone);
    }
    for monitor in &model.monitors {
        let message = match monitor.kind {
            MonitorKind::Resonances { .. } if is_continuous || is_slanted => {
                message!(resonances_need_pulse)
            }
            MonitorKind::Probe { .. } | MonitorKind::Resonances { .. } => continue,
            _ if is_nonlinear && !is_continuous && !monitor.frequencies.is_empty() => message!(kerr_pulse_response),
            _ => continue,
        };
        return Err(message.at(monitor.place()));
    }
    Ok(())
}
