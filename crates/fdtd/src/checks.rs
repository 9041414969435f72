//! Refuses sources, media and monitors that do not go together.

use huygens_model::{Model, MonitorKind, Refusal, Solid, WaveKind, Waveform};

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
    let has_wires =
        !model.lumped.is_empty() || model.bodies.iter().any(|body| matches!(body.solid, Solid::Wire { .. }));
    if let Some(wave) =
        model.waves.first().filter(|_| is_slanted && (!has_lone_plane_wave(model) || has_wires || is_nonlinear))
    {
        let cause = if model.domain.is_volume() {
            "a plane wave at an angle to periodic sides must be the only source, in a linear scene without wires"
        } else {
            "a plane wave at an angle to periodic sides must be the only source, in a linear scene"
        };
        return Err(Refusal::new(format!("sources[{}]", wave.entry), cause, "Turn it square on, or remove the rest"));
    }
    for monitor in &model.monitors {
        let (cause, cure) = match monitor.kind {
            MonitorKind::Resonances { .. } if is_continuous || is_slanted => {
                ("it listens to the ringing after one broad pulse", "Use a pulse, and no slanted plane wave")
            }
            MonitorKind::Probe { .. } | MonitorKind::Resonances { .. } => continue,
            _ if is_nonlinear && !is_continuous && !monitor.frequencies.is_empty() => (
                "in a Kerr medium a pulse's spectrum is not the response to a steady wave",
                "Use a continuous waveform, or a probe for the pulse's own spectrum",
            ),
            _ => continue,
        };
        return Err(Refusal::new(format!("monitors.{}", monitor.name), cause, cure));
    }
    Ok(())
}
